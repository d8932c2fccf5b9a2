# Korean amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-sinokorean cardinal-native-attributive
@words cardinal-sinokorean units currencies
@words cardinal-native-attributive hour cup tablespoon teaspoon
@join " "

원                 :: currency[form=cardinal-sinokorean]  ; won
달러 | ~불 | ~딸러 :: currency[form=cardinal-sinokorean]  ; dollar
유로               :: currency[form=cardinal-sinokorean]  ; EUR
엔                 :: currency[form=cardinal-sinokorean]  ; JPY
위안               :: currency[form=cardinal-sinokorean]  ; CNY
파운드             :: currency[form=cardinal-sinokorean]  ; sterling
루피               :: currency[form=cardinal-sinokorean]  ; rupee
루블               :: currency[form=cardinal-sinokorean]  ; ruble
~프랑              :: currency[form=cardinal-sinokorean]  ; franc
~페소              :: currency[form=cardinal-sinokorean]  ; peso
바트               :: currency[form=cardinal-sinokorean]  ; THB

~"일본 엔"                    :: currency  ; JPY
~"대만 달러" | ~"타이완 달러" :: currency  ; TWD
~"중국 위안" | ~위안화        :: currency  ; CNY
~"한국 원"                    :: currency  ; KRW

센트         :: subunit[form=cardinal-sinokorean]  ; cent
펜스 | ~페니 :: subunit[form=cardinal-sinokorean]  ; λn. GBP(n/100)

ε :: =coins =money amount  ; and

퍼센트 | ~프로 | ~퍼 | ~퍼센티지 :: unit[form=cardinal-sinokorean]          ; percent
년                               :: dated[form=cardinal-sinokorean]         ; year
~달                              :: unit[form=cardinal-native-attributive]  ; month
~주일                            :: unit[form=cardinal-sinokorean]          ; week
~센티 | ~센치                    :: unit[form=cardinal-sinokorean]          ; centimeter
~센치미터 | ~센티메터 :: unit[form=cardinal-sinokorean] ; centimeter
~메터 :: unit[form=cardinal-sinokorean] ; meter
~키로미터 | ~킬로메터 | ~키로메터 :: unit[form=cardinal-sinokorean] ; kilometer
~키로그램 :: unit[form=cardinal-sinokorean] ; kilogram
~미리미터 :: unit[form=cardinal-sinokorean] ; millimeter
~미리리터 | ~씨씨 | ~cc :: unit[form=cardinal-sinokorean] ; milliliter
~그람 :: unit[form=cardinal-sinokorean] ; gram
~마일즈 | ~mile | ~miles :: unit[form=cardinal-sinokorean] ; mile
~섭씨 :: temperature_scale ; celsius
~화씨 :: temperature_scale ; fahrenheit
~도 | ~° :: degrees
~ε :: =degrees =number =temperature_scale measure ; λ_ n unit. unit(n)
톤                               :: unit[form=cardinal-sinokorean]          ; tonne
파운드 | "파운드 무게"           :: unit[form=cardinal-sinokorean]          ; pound
퍼밀                             :: unit[form=cardinal-sinokorean]          ; permille
~하루                            :: measure                                 ; day(1)
~이틀                            :: measure                                 ; day(2)
~사흘                            :: measure                                 ; day(3)
~나흘                            :: measure                                 ; day(4)
~닷새 :: measure ; day(5)
~열흘 :: measure ; day(10)
~보름 :: measure ; day(15)
~반                              :: and_half
~반                              :: number[size=fraction, written=article]  ; 1/2
~영하                            :: =measure amount                         ; λx. -x

# Tenths, hundredths and thousandths: 삼할 이푼 오리 is 32.5 percent.


~할 :: =end =number[size=digit] tens    ; λe. λn. 10*n
~푼 :: =end =number[size=digit] ones    ; λe. λn. n
~리 :: =end =number[size=digit] tenths  ; λe. λn. n/10
ε   :: end                              ; 0
~ε  :: =tens worded                     ; percent
~ε  :: =ones =tens worded               ; λy. λx. percent(x + y)
~ε  :: =tenths =ones =tens worded       ; λz. λy. λx. percent(x + y + z)

# Words that are spelled like a numeral and a unit.
@lone [공원|구원|사원|일원|영원|이원|일일|오일|만일|이주|사주|일주|공주|구주|이분|구분|일부|백분|사도|구도|오도|일도|이도|조도|만도]
@lone [이불|일불|사불|조원|천도|만주|이년|백일|한달|이달|열도|영도|네도|세도|한도]
@never 월 [day:*]
@never [year:1###년]
@numeral [year:1#00년]
@never [year:*년] <numbered-month>
@words numbered-month 1월 2월 3월 4월 5월 6월 7월 8월 9월 10월 11월 12월 일월 이월 삼월 사월 오월 유월 칠월 팔월 구월 시월 십일월 십이월
@never 시 [minute:*]
@never [*분] 의|기
@never 제 [*]
@never [day:*] 본|반|부|정|행
@never [*할] 수|때|것|거|일|까|게|지|래|머니|아버지|인
@lone  [이할|일할|사할|구할|오할]
@lone  [*-할]
@numeral <end> [일원|이원] <end>

# 이십일 before a counter is 21, and not twenty days.
@never [day:*십일|day:*백일] <space> 명|개|원|살|세|번|회|층|호|권|장|마리|대|점|분|초|년|시|일|도|달러|퍼센트|프로|킬로|미터|인분|페이지|가지|건|곳
@never [day:*십일|day:*백일] 명|개|원|살|세|번|회|층|호|권|장|마리|점|분|초|년|시|일|달러|퍼센트|프로|킬로|미터|인분|페이지

# Ranges.

"\-에서" | ~부터 | ~내지 :: range.to
~까지 :: range.to.after
~사이 :: range.between.after
~와 | ~과 :: range.and
~최소 | ~최소한 | ~적어도 :: range.above
~최대 | ~많아야 :: range.below
이상 | ~초과 | ~넘게 | ~넘는 | ~"보다 많은" | ~"보다 많이" :: range.above.after
이하 | ~미만 | ~이내 | ~"보다 적은" | ~"보다 적게" :: range.below.after
