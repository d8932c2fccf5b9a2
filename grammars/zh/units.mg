# Chinese amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@join ""
@attribute form cardinal-alternate2 cardinal
@words cardinal-alternate2 units 美元 欧元 英镑 日元

@drop ε :: =number[size=digit] =money closing

元                                          :: currency[form=cardinal-alternate2]  ; either(CNY, TWD, HKD, MOP, SGD)
~块 | ~塊 | ~块钱 | ~塊錢 | ~圆             :: currency                            ; either(CNY, TWD, HKD, MOP, SGD)
~圓 | ~元钱 | ~元整 | ~蚊                   :: currency                            ; either(CNY, TWD, HKD, MOP, SGD)
~元人民币 | ~块人民币 | ~人民幣 | ~元人民幣 :: currency                            ; CNY
~美金 | ~美刀                               :: currency                            ; USD
~港币 | ~港幣 | ~港元 | ~港纸               :: currency                            ; HKD
~台币 | ~台幣 | ~新台幣 | ~新臺幣           :: currency                            ; TWD
~日圆 | ~日圓 | ~日币 | ~日幣               :: currency                            ; JPY
~歐元 | ~欧                                 :: currency                            ; EUR
~英鎊 | ~镑                                 :: currency                            ; GBP
~韓元 | ~韩币                               :: currency                            ; KRW
~卢布 | ~盧布                               :: currency                            ; ruble
~卢比 | ~盧比                               :: currency                            ; rupee
~澳元 | ~澳币 | ~澳幣                       :: currency                            ; AUD
~加元 | ~加币 | ~加幣                       :: currency                            ; CAD
~新元 | ~新币 | ~新幣                       :: currency                            ; SGD
~法郎                                       :: currency                            ; franc
~比索 | ~披索                               :: currency                            ; peso
~里拉                                       :: currency                            ; lira
~克朗                                       :: currency                            ; crown
~泰銖 | ~铢 | ~銖                           :: currency                            ; THB
~澳門幣 | ~澳门币 | ~澳門元 | ~葡币 | ~葡幣 :: currency                            ; MOP
~人民币 | ~人民幣                           :: sign                                ; CNY
~港币 | ~港幣                               :: sign                                ; HKD
~台币 | ~台幣 | ~新台币 | ~新台幣 | ~新臺幣 :: sign                                ; TWD

# After a currency's name, 元 only counts it: 新台幣三百元.

~元 | ~圆 | ~圓 | ~元整 | ~块 | ~塊 | ~蚊 :: piece
~ε                                        :: =piece =prefixed priced  ; λ_. λx. x

# 三元五角二分; a bare last digit counts the next smaller coin: 五块五, 三毛五.

角 | ~毛 | ~毛钱 | ~毛錢 :: tenths                             ; λn. either(CNY, TWD, HKD)(n/10)
分                       :: hundredths                         ; λn. either(CNY, TWD, HKD)(n/100)
~分钱 | ~分錢            :: subunit                            ; λn. either(CNY, TWD, HKD)(n/100)
~毫 | ~毫子              :: tenths                             ; λn. either(HKD, MOP, CNY)(n/10)
~毫半                    :: tenths                             ; λn. either(HKD, MOP, CNY)(n/10 + 1/20)
~仙                      :: subunit                            ; λn. either(HKD, MOP)(n/100)
美分                     :: subunit[form=cardinal-alternate2]  ; λn. USD(n/100)
~欧分                    :: subunit                            ; λn. EUR(n/100)
~便士                    :: subunit                            ; λn. GBP(n/100)

ε         :: =tenths =number[size=digit, form=cardinal] dimes             ; counted
ε         :: =hundredths =number[size=digit, form=cardinal] pennies       ; counted
~ε        :: =tenths =number[size=digit, form=cardinal-alternate2] dimes  ; counted
ε         :: =dimes amount
ε         :: =dimes =money with_dimes                                     ; and
ε         :: =with_dimes amount
ε         :: =pennies =with_dimes amount                                  ; and
ε         :: =pennies =dimes amount                                       ; and
ε         :: =coins =money amount                                         ; and
~ε        :: =pennies =money amount                                       ; and
零        :: =pennies =money amount                                       ; and
~零       :: =number[size=digit] =money amount                            ; change
~ε        :: =number[size=digit] =money amount                            ; λy. λx. x + cents(10*y)
~ε        :: =number[size=digit] =with_dimes amount                       ; change
~毛       :: =number[size=digit] =number[size=digit] amount               ; λy. λx. either(CNY, TWD, HKD)(x/10 + y/100)
~零 | ~又 :: and

# Shares. A discount names the share that is paid: 九折 is 90 percent, and 八五折 85.

"百\-分\-之" | ~"佰\-分\-之"          :: leading_unit[form=cardinal]                                          ; percent
"千\-分\-之"                          :: leading_unit[form=cardinal]                                          ; permille
~百 | ~佰                             :: number[size=whole, written=article]                                  ; 100
~"负\-百\-分\-之" | ~"負\-百\-分\-之" :: leading_symbol                                                       ; λn. percent(-n)
~"万\-分\-之" | ~"萬\-分\-之"         :: =number worded                                                       ; λn. percent(n/100)
~"十\-万\-分\-之" | ~"十\-萬\-分\-之" :: =number worded                                                       ; λn. percent(n/1000)
~"百\-万\-分\-之" | ~"百\-萬\-分\-之" :: =number worded                                                       ; λn. percent(n/10^4)
~"千\-万\-分\-之" | ~"千\-萬\-分\-之" :: =number worded                                                       ; λn. percent(n/10^5)
~"万\-万\-分\-之" | ~"萬\-萬\-分\-之" :: =number worded                                                       ; λn. percent(n/10^6)
~"亿\-分\-之" | ~"億\-分\-之"         :: =number worded                                                       ; λn. percent(n/10^6)
~"百\-分\-百"                         :: worded                                                               ; percent(100)
~半成                                 :: worded                                                               ; percent(5)
~"百\-分\-点" | ~"百\-分\-點"         :: points                                                               ; percent
~趴                                   :: unit                                                                 ; percent
~"个\-佰\-分\-点" | ~"個\-佰\-分\-點" :: points                                                               ; percent
~"负\-佰\-分\-之" | ~"負\-佰\-分\-之" :: leading_symbol                                                       ; λn. percent(-n)
~"个\-百\-分\-点" | ~"個\-百\-分\-點" :: points                                                               ; percent
~成 | ~折                             :: tenth                                                                ; λn. percent(10*n)
~折                                   :: discount                                                             ; percent
~成                                   :: tenth_and
~ε                                    :: =points =number worded                                               ; counted
~ε                                    :: =tenth =number[size=digit|other] worded                              ; counted
~ε                                    :: =discount =number[size=pair] worded                                  ; counted
~"十\-成" | ~"拾\-成" | ~"10\-成"     :: worded                                                               ; percent(100)
~"对\-折" | ~"對\-折" | ~半折         :: worded                                                               ; percent(50)
~ε                                    :: =tenth_and =number[size=digit] tens                                  ; λ_. λn. 10*n
~ε                                    :: =number[size=digit] =tens worded                                     ; λy. λx. percent(x + y)
~ε                                    :: =and_half =tens worded                                               ; λ_. λx. percent(x + 5)
~ε                                    :: =number[size=digit] =number[size=digit, written=words] two_digits    ; λy. λx. 10*x + y
~ε                                    :: =number[size=digit] =number[size=digit, written=figures] two_digits  ; λy. λx. 10*x + y
~ε                                    :: =discount =two_digits worded                                         ; counted

# Measures.

年            :: dated[form=cardinal-alternate2]                ; year
秒            :: unit[form=cardinal-alternate2]                 ; second
公斤          :: unit[form=cardinal-alternate2]                 ; kilogram
吨            :: unit[form=cardinal-alternate2]                 ; tonne
度            :: unit[form=cardinal]                            ; degree
~个小时 | ~个钟头 | ~小時 | ~個小時 | ~個鐘頭 :: unit                                           ; hour
~分鐘         :: unit                                           ; minute
~星期 | ~个星期 | ~個星期 | ~个礼拜 | ~週 :: unit                                           ; week
~個月         :: unit                                           ; month
~千米         :: unit                                           ; kilometer
~公尺         :: unit                                           ; meter
~公分 | ~釐米 :: unit                                           ; centimeter
~公升         :: unit                                           ; liter
~攝氏度       :: unit                                           ; celsius
~公里 | ~公裏 | ~公裡 :: unit ; kilometer
~英里 | ~英裏 | ~英裡 | ~英哩 | ~mile | ~miles :: unit ; mile
~英尺 | ~英呎 | ~呎 | ~foot | ~feet :: unit ; foot
~英寸 | ~英吋 | ~吋 | ~inch | ~inches :: unit ; inch
~码 | ~碼 | ~yard | ~yards :: unit ; yard
~厘米 :: unit ; centimeter
~公厘 | ~公釐 | ~毫米 :: unit ; millimeter
~公克 | ~克 :: unit ; gram
~千克 :: unit ; kilogram
~毫克 :: unit ; milligram
~升 :: unit ; liter
~毫升 | ~cc :: unit ; milliliter
~秒钟 | ~秒鐘 :: unit ; second
~钟头 | ~鐘頭 | ~个钟 | ~個鐘 :: unit ; hour
~礼拜 | ~禮拜 | ~個禮拜 :: unit ; week
~摄氏度 | ~摄氏° | ~攝氏° :: unit ; celsius
~华氏度 | ~華氏度 | ~华氏° | ~華氏° :: unit ; fahrenheit
~摄氏 | ~攝氏 :: temperature_scale ; celsius
~华氏 | ~華氏 :: temperature_scale ; fahrenheit
~度 | ~° :: degrees
~ε :: =degrees =number =temperature_scale measure ; λ_ n unit. unit(n)
~公里每小时   :: unit                                           ; 'kilometer-per-hour'
~斤           :: unit                                           ; λn. gram(500*n)
~两 | ~兩 :: taels ; λn. gram(50*n)
~ε :: =taels =cardinal.3..99 measure ; counted
~ε :: =taels =cardinal.1..9 =measure amount ; λunit n x. x + unit(n)
~个字 | ~個字 :: fives
~ε :: =fives =cardinal.1..11 closing ; λ_ n. minute(5*n)
~刻钟 | ~刻鐘 :: unit ; λn. minute(15*n)
~日 :: day_word
~ε :: =day_word =cardinal.1..99 closing ; λ_ n. day(n)
~分半 | ~分半钟 | ~分半鐘 | ~个半分钟 | ~個半分鐘 :: unit ; λn. minute(n + 1/2)
~个半钟 | ~個半鐘 | ~個半鐘頭 :: unit ; λn. hour(n + 1/2)
~个半星期 | ~個半星期 | ~个半礼拜 | ~個半禮拜 :: unit ; λn. week(n + 1/2)
~半个钟 | ~半個鐘 | ~半個鐘頭 :: measure ; hour(1/2)
~半个月 | ~半個月 :: measure ; month(1/2)
~半日 :: measure ; day(1/2)
~分           :: minutes                                        ; minute
~ε            :: =minutes =number[size=digit|pair] part         ; counted
~ε            :: =minutes =number[size=digit|pair] few_minutes  ; counted
~ε            :: =part =few_minutes amount                      ; and

半小时 | ~半个小时 | ~半个钟头 | ~半小時 | ~半個小時 :: measure                                    ; hour(1/2)
~一刻钟 | ~一刻鐘                 :: measure                                    ; hour(1/4)
~半                               :: number[size=fraction, written=article]     ; 1/2
~半                               :: and_half
~个半小时 | ~个半钟头 | ~個半小時 :: unit                                       ; λn. hour(n + 1/2)
~个半月 | ~個半月                 :: unit                                       ; λn. month(n + 1/2)
~零下                             :: =measure amount                            ; λx. -x
~米                               :: meters                                     ; meter
~ε                                :: =number[size=digit] =metric_height amount  ; λy. λx. x + same(0.1*y)

@words classifier 份 个 個 斤 张 張 件 本 瓶 包 只 条 條 杯 碗 盒 支 次 人 位 双 套
@words cut 石头 蛋糕 面包 肉 地 布 糖 钟 表 手表 砖 玻璃 饼干 巧克力 儿 去 走 吃 玩

@lone  [一块|一塊|一度|一成|一角|一毛|一杯|一元|十分|半天]
@numeral [一块|一塊|一元] <end>
@numeral <end> [一角|一毛] <end>
@never [*块|*塊] <cut>
@never [*块一|*塊一|*元一|*毛一|*块两|*塊兩|*元两|*块三|*元三] <classifier>
@never [*元] 素|化|旦|宵|件
@never [*成] 不变|为|功|员|立|本
@never [*角] 形|洲|度|色
@never [*周] 年|岁
@never [*年] 级|代
@never [*米] 饭
@never 第 [*]
@never 月 [day:*日]
@never [year:1###年]
@numeral [year:1#00年]
@never [year:*年] <numbered-month>
@never 民国|民國|公元|公元前|西元 [year:*年]
@words numbered-month 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月 一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月
@never [*码|*碼] 头|頭|事
@never [*升] 级|級|职|職|学|學
@never 百|千|万|萬|亿|億 [万分之*|萬分之*|亿分之*|億分之*|百万分之*|千万分之*]
@never [*毫] 安|瓦|伏|巴|米|升|克|秒|无|無|不
@never [*仙] 女|人|境|子|过海|過海
@never [*趴] 在|着|著|下
@never [半成] 品|年
@never [*十|*百|*千] 几|幾|好几|好幾
@never [十折|10折]

# Ranges.

到 :: range.to
~至 :: range.to
~从 | ~從 | ~由 :: range.from
~介于 | ~介於 :: range.between
~和 | ~与 | ~與 :: range.and
~之间 | ~之間 :: range.between.after
至少 | ~最少 | ~起码 | ~起碼 | ~超过 | ~超過 | ~多于 | ~多於 | ~多过 | ~多過 | ~大于 | ~大於 | ~高于 | ~高於 :: range.above
最多 | ~至多 | ~顶多 | ~頂多 | ~不到 | ~不足 | ~不满 | ~不滿 | ~少于 | ~少於 | ~少过 | ~少過 | ~小于 | ~小於 | ~低于 | ~低於 :: range.below
~以上 | ~或以上 | ~及以上 :: range.above.after
~以下 | ~或以下 | ~及以下 | ~以内 | ~以內 :: range.below.after
~不 | ~没 | ~没有 | ~沒 | ~沒有 | ~未 | ~不能 | ~不要 :: range.not
