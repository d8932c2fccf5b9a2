# Japanese amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@join ""
@attribute form cardinal

円 | ~えん | ~圓        :: currency  ; JPY
ドル | ~どる            :: currency  ; dollar
ポンド                  :: currency  ; sterling
人民元 | ~元            :: currency  ; CNY
ウォン                  :: currency  ; won
ルピー                  :: currency  ; rupee
ルーブル                :: currency  ; ruble
~フラン                 :: currency  ; franc
バーツ                  :: currency  ; THB
~ペソ                   :: currency  ; peso
~アメリカドル | ~USドル :: currency  ; USD
~豪ドル                 :: currency  ; AUD
~加ドル                 :: currency  ; CAD
~台湾ドル | ~台湾元     :: currency  ; TWD
~ドン                   :: currency  ; VND
~リラ                   :: currency  ; lira

セント           :: subunit  ; cent
ペンス | ~ペニー :: subunit  ; λn. GBP(n/100)
銭               :: subunit  ; λn. JPY(n/100)

ε   :: =coins =money amount  ; and
~と :: and

年                                    :: dated                   ; year
~年間                                 :: unit                    ; year
~ヶ月 | ~ヵ月 | ~カ月 | ~ケ月 | ~箇月 :: unit                    ; month
~か月間 | ~ヶ月間                     :: unit                    ; month
日間 | ~日                            :: unit                    ; day
分 | ~分間                            :: unit                    ; minute
秒 | ~秒間                            :: unit                    ; second
~センチ                               :: unit                    ; centimeter
~パー | ~ぱーせんと | ~プロセント     :: unit                    ; percent
~"パ\-ー\-セ\-ン\-ト"                 :: unit                    ; percent
~ミリ                                 :: unit                    ; millimeter
カップ                                :: unit                    ; cup
ポンド | 重量ポンド                   :: unit                    ; pound
~度C                                  :: unit                    ; celsius
~摂氏 :: temperature_scale ; celsius
~華氏 :: temperature_scale ; fahrenheit
~度 | ~° :: degrees
~ε :: =degrees =number =temperature_scale measure ; λ_ n unit. unit(n)
~半年 :: measure ; month(6)
~cc :: unit ; milliliter
~時速                                 :: =at_speed measure
~キロ                                 :: kilo
~ε                                    :: =kilo =number at_speed  ; λ_. λn. 'kilometer-per-hour'(n)
~半                                   :: and_half
~氷点下 | ~零下                       :: =measure amount         ; λx. -x

# Tenths, hundredths and thousandths: 三割五分二厘 is 35.2 percent.

~割                   :: tenth                                   ; λn. 10*n
~分                   :: hundredth                               ; λn. n
~ε                    :: =tenth =number[size=digit|other] tens   ; counted
~"十\-割" | ~"10\-割" :: tens                                    ; 100
~ε                    :: =hundredth =number[size=digit] ones     ; counted
~半                   :: ones                                    ; 5
~ε                    :: =tens worded                            ; percent
~ε                    :: =ones =tens worded                      ; λy. λx. percent(x + y)
~厘                   :: thousandth                              ; λn. n/10
~ε                    :: =thousandth =number[size=digit] tenths  ; counted
~ε                    :: =tenths =tens worded                    ; λy. λx. percent(x + y)
~ε                    :: =tenths =ones =tens worded              ; λz. λy. λx. percent(x + y + z)

@lone  [十分|一度|一日|一元]
@never 時 [minute:*]
@never 月 [day:*]
@never [year:1###年]
@numeral [year:1#00年]
@never [year:*年] <numbered-month>
@never 令和|平成|昭和|大正|明治|西暦|紀元前 [year:*年]
@words numbered-month 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月 一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月
@never [*分] の|野|類|割
@never [*度] 目
@never [*年] 生|代|目
@never 第 [*]

# Ranges.

から :: range.to
~まで :: range.to.after
~の間 :: range.between.after
~と :: range.and
~少なくとも | ~最低 | ~最低でも :: range.above
~最大 | ~最大で | ~最高 | ~多くても | ~せいぜい :: range.below
以上 | ~超 | ~より多い | ~より多く | ~より上 | ~より高い | ~を超える :: range.above.after
以下 | ~未満 | ~以内 | ~より少ない | ~より下 | ~より安い :: range.below.after
