# The words for times in Mandarin and Cantonese, in both scripts. A language includes its
# calendar.mg, drops what CLDR has wrong, includes this, and gives the words that it says.

@include "large-first-time.mg"

# What is said: 下午两点零五分.

@paradigm says HOUR
  {HOUR} :: =time.nothing =cardinal-alternate2.0..24 time.said.hour        ; λ_ h. hour(h)
  {HOUR} :: =time.nothing =cardinal-alternate2.1..11 time.said.early_hour  ; λ_ h. hour(h)

零 :: time.said.nought
分 :: =time.nothing =numbering.10..59 time.said.minute                  ; λ_ m. minute(m)
分 :: =time.nothing =numbering.1..9 =time.said.nought time.said.minute  ; λ_ m _. minute(m)
分 :: =time.nothing =numbering.0 time.said.minute                       ; λ_ m. minute(m)
秒 :: =time.nothing =numbering.0..59 time.said.second                   ; λ_ s. second(s)
到 :: time.said.till
上午 :: time.said.am
下午 :: time.said.pm
年 :: =time.nothing =numbering-year.1..9999 time.said.year  ; λ_ y. year(y)
月 :: =time.nothing =numbering.1..12 time.said.month        ; λ_ m. month(m)
日 :: =time.nothing =numbering.1..31 time.said.day          ; λ_ d. day(d)

# Clock times. Cantonese counts five minutes as a 字: 三點三, 三點踏三 and 三點三個字 are 3:15.

~点 | ~點 | ~点钟 | ~點鐘 | ~点鐘 | ~时 | ~時 :: time.hour_mark
~分 | ~分钟 | ~分鐘 :: time.minute_mark
~秒 :: time.second_mark
~半 | ~半钟 | ~半鐘 :: time.half
~整 | ~正 | ~左右 | ~前后 | ~前後 | ~许 | ~許 | ~钟 | ~鐘 :: time.rough
~大约 | ~大約 | ~大概 :: time.about
~零 | ~〇 | ~过 | ~過 | ~过了 :: time.and_minutes
~一刻 | ~1刻 | ~一刻钟 :: time.quarters  ; 15
~两刻 | ~兩刻 | ~二刻    :: time.quarters  ; 30
~三刻 | ~3刻             :: time.quarters  ; 45
~差 :: time.lacking
~个字 | ~個字 :: time.fives
~踏 | ~搭 :: time.step

~ε :: =time.counted.minute =time.and_minutes time.more.minutes  ; both
~ε :: =time.quarters time.more.minutes                          ; minute
~ε :: =time.quarters =time.and_minutes time.more.minutes        ; λm _. minute(m)
~ε :: =cardinal.10..59 time.more.minutes                        ; minute
~ε :: =figures.00..09 time.more.minutes                         ; minute
~ε :: =time.fives =cardinal.1..11 time.more.minutes             ; λ_ n. minute(5*n)
~ε :: =cardinal.1..11 =time.step time.more.minutes              ; λn _. minute(5*n)
~ε :: =time.more.minutes =time.counted.hour time.clock          ; both
~ε :: =time.counted.second =time.and_minutes time.more.seconds  ; both
~ε :: =time.counted.second time.more.seconds
~ε :: =time.more.seconds =time.more.minutes =time.counted.hour time.clock    ; all3
~ε :: =time.more.seconds =time.counted.minute =time.counted.hour time.clock  ; all3
~ε :: =cardinal.1..9 =time.and_minutes =time.counted.hour time.clock.bare    ; λm _ h. h & minute(m)
~ε :: =time.clock.bare =time.fixed time.single                               ; both

~ε :: =time.quarters time.lacked
~ε :: =time.minute_mark =cardinal.1..29 time.lacked                  ; λ_ m. m
~ε :: =time.lacked =time.lacking =time.counted.hour time.clock       ; λm _ h. h & minute(-m)
~ε :: =cardinal.1..29 =time.lacking =time.counted.hour time.clock    ; λm _ h. h & minute(-m)
~ε :: =time.counted.hour =time.lacked =time.lacking time.clock       ; λh m _. h & minute(-m)
~到 :: =time.counted.hour =time.lacks time.clock                      ; λh m. h & minute(-m)
~ε :: =time.lacked =time.lacking time.lacks                          ; λm _. m

~正午 :: time.named  ; noon
~午夜 | ~子夜 :: time.named        ; midnight

~上午 | ~上昼 | ~上晝 :: time.meridiem.before                  ; pm(0)
~下午 | ~下昼 | ~下晝 | ~晏昼 | ~晏晝 | ~午后 | ~午後 :: time.meridiem.before  ; pm(1)
~上午 | ~上昼 | ~上晝 :: time.half_day                         ; part(6, 12)
~下午 | ~下昼 | ~下晝 | ~晏昼 | ~晏晝 | ~午后 | ~午後 :: time.half_day  ; part(12, 18)

~凌晨 :: time.part                                     ; part(0, 6)
~早上 | ~早晨 | ~清晨 | ~一早 | ~清早 | ~朝早 | ~朝頭早 :: time.part  ; part(4, 12)
~早 | ~晨 :: time.part.marked                          ; part(4, 12)
~中午 :: time.part                                     ; part(11, 14)
~傍晚 | ~黄昏 | ~黃昏 :: time.part                      ; part(17, 20)
~晚上 | ~晚间 | ~晚間 | ~夜晚 | ~晚黑 :: time.part       ; part(18, 24)
~晚 :: time.part.marked                                ; part(18, 24)
~夜里 | ~夜裡 | ~夜裏 | ~夜间 | ~夜間 | ~深夜 | ~半夜 :: time.part  ; part(21, 5)
~午夜 | ~夜 :: time.part.marked                        ; part(21, 5)

# Days.

~今天 | ~今日 | ~今儿 | ~今儿个 | ~本日 :: time.day                    ; days(0)
~明天 | ~明日 | ~明儿 | ~明儿个 | ~听日 | ~聽日 :: time.day             ; days(1)
~后天 | ~後天 | ~后日 | ~後日 :: time.day                              ; days(2)
~大后天 | ~大後天 | ~大后日 | ~大後日 :: time.day                       ; days(3)
~昨天 | ~昨日 | ~昨儿 | ~寻日 | ~尋日 | ~琴日 | ~噚日 :: time.day        ; days(-1)
~前天 | ~前日 :: time.day                                             ; days(-2)
~大前天 | ~大前日 :: time.day                                          ; days(-3)
~今早 | ~今晨 | ~今朝 :: time.day                                      ; days(0) & part(4, 12)
~明早 | ~明晨 | ~听朝 | ~聽朝 :: time.day                               ; days(1) & part(4, 12)
~今晚 | ~今夜 | ~今晚上 :: time.day                                    ; days(0) & part(18, 24)
~明晚 | ~明晚上 | ~听晚 | ~聽晚 :: time.day                             ; days(1) & part(18, 24)
~昨晚 | ~昨夜 | ~昨晚上 | ~寻晚 | ~尋晚 | ~琴晚 :: time.day              ; days(-1) & part(18, 24)
~前晚 :: time.day                                                     ; days(-2) & part(18, 24)
~现在 | ~現在 | ~此时 | ~此時 | ~此刻 | ~而家 | ~依家 | ~宜家 :: time.moment  ; now

# The day of the week is a word here and no numeral, so that `replace` keeps 周三.

~周 | ~週 | ~星期 | ~礼拜 | ~禮拜 :: time.week_mark
~一 | ~1 :: time.of.week  ; weekday(1)
~二 | ~2 :: time.of.week  ; weekday(2)
~三 | ~3 :: time.of.week  ; weekday(3)
~四 | ~4 :: time.of.week  ; weekday(4)
~五 | ~5 :: time.of.week  ; weekday(5)
~六 | ~6 :: time.of.week  ; weekday(6)
~日 | ~天 :: time.of.week  ; weekday(7)
~ε :: =time.of.week =time.week_mark time.weekday  ; both
~周末 | ~週末 :: time.weekend  ; weekend

~这 | ~這 | ~这个 | ~這個 | ~这一 | ~這一 | ~本 | ~今 | ~今个 | ~今個 | ~呢个 | ~呢個 :: time.this  ; 0
~下 | ~下个 | ~下個 | ~下一 | ~下一个 | ~下一個 :: time.this  ; 1
~上 | ~上个 | ~上個 | ~上一 | ~上一个 | ~上一個 :: time.this  ; -1
~下下 | ~下下个 | ~下下個 :: time.this  ; 2
~上上 | ~上上个 | ~上上個 :: time.this  ; -2
~月 :: time.calendar_unit              ; months
~季度 :: time.calendar_unit            ; quarters
~ε :: =time.week_mark time.calendar_unit          ; λ_. weeks
~ε :: =time.calendar_unit =time.this time.relative  ; λu n. u(n)
~ε :: =time.weekday =time.this time.next.day      ; λw n. w & weeks(n)
~ε :: =time.weekend =time.this time.period        ; λw n. w & weeks(n)

~今年 | ~本年 :: time.relative          ; years(0)
~明年 | ~下一年 | ~出年 :: time.relative ; years(1)
~去年 | ~上一年 | ~旧年 | ~舊年 :: time.relative  ; years(-1)
~后年 | ~後年 :: time.relative          ; years(2)
~前年 :: time.relative                  ; years(-2)

~年 :: time.year_mark
~ε :: =time.year_mark =cardinal.0..9[written=words] =cardinal.0..9[written=words] time.any.year  ; λ_ b a. year(10*a + b)
~民国 | ~民國 :: time.era  ; 1911
~月份 :: =time.nothing =cardinal.1..12 time.month  ; λ_ m. month(m)
~元月 :: time.month                                ; month(1)
~日 | ~号 | ~號 :: time.day_mark
~ε :: =time.number.day time.fixed
~ε :: =cardinal.1..31 =time.above.day time.spoken.closing  ; λd m. m & day(d)
~ε :: =time.daytime =cardinal.1..31 =time.a.month time.single  ; λt d m. m & day(d) & t
~的 | ~嘅 :: time.down
~最后一天 | ~最後一天 | ~最后一日 | ~最後一日 :: time.last_day
~第一天 :: =time.nothing =time.above.day time.date  ; λ_ m. m & day(1)
~个 | ~個 :: time.nth_mark
~最后一个 | ~最後一個 | ~最后一 | ~最後一 :: time.final
~上旬 :: time.thirds  ; since(day(1)) & until(day(10))
~中旬 :: time.thirds  ; since(day(11)) & until(day(20))
~下旬 :: time.thirds  ; since(day(21)) & until(day(-1))
~季度 | ~季 :: =time.nothing =ordinal.1..4 time.quarter_of_year  ; λ_ n. quarter(n)
~季度 :: =time.nothing =cardinal.1..4 time.quarter_of_year       ; λ_ n. quarter(n)
~每 | ~每个 | ~每個 | ~每天 | ~每日 | ~每月 | ~每个月 | ~每個月 | ~每年 | ~逢 :: time.every

# Durations from now, and intervals.

~后 | ~後 | ~以后 | ~以後 | ~之后 | ~之後 | ~过后 | ~過後 :: time.ahead
~前 | ~以前 | ~之前 :: time.ago
~再过 | ~再過 :: time.in
~过 | ~過 :: =duration time.spoken.marked  ; shift
~内 | ~內 | ~以内 | ~以內 | ~之内 | ~之內 :: time.within_mark
~过去 | ~過去 | ~过去的 | ~過去的 | ~最近 | ~最近的 :: time.bygone
~未来 | ~未來 | ~未来的 | ~接下来 | ~接下來 | ~接下来的 | ~接下來的 | ~今后 | ~今後 :: time.coming
~到 | ~至 :: =time.shifted =time.moment time.span  ; λb a. since(a) & until(b)
~起 | ~开始 | ~開始 :: time.starting
~从 | ~從 | ~由 | ~自 :: time.lead_in
~到 | ~至 | ~直到 | ~一直到 | ~开始到 | ~開始到 | ~起至 :: time.up_to
~之间 | ~之間 | ~期间 | ~期間 | ~为止 | ~為止 | ~止 :: time.closer
~和 | ~与 | ~與 :: =time.single =time.single time.pair  ; λb a. since(a) & until(b)
~之间 | ~之間 :: =time.nothing =time.pair time.interval  ; both
~以前 | ~之前 :: time.open_end                   ; before
~以后 | ~以後 | ~之后 | ~之後 :: time.open_end    ; after
~以来 | ~以來 :: time.open_end                   ; since
~为止 | ~為止 :: time.open_end                   ; until
~前 :: time.open_round                          ; before
~后 | ~後 :: time.open_round                    ; after
~ε :: =time.year time.round
~ε :: =time.counted.minute =time.counted.hour time.clock.round  ; both
~直到 | ~截至 | ~截止到 :: =time.single time.interval  ; until

# What is not read.

~农历 | ~農曆 | ~阴历 | ~陰曆 | ~旧历 | ~舊曆 | ~公元前 | ~西元前 | ~闰 | ~閏 | ~那年 | ~当年 | ~當年 | ~同年 | ~次年 :: time.vague
~北京时间 | ~北京時間 | ~美东时间 | ~美東時間 | ~东部时间 | ~太平洋时间 | ~纽约时间 | ~伦敦时间 | ~东京时间 | ~格林威治时间 | ~UTC | ~GMT :: time.vague
~那天 | ~当天 | ~當天 | ~次日 | ~第二天 | ~前一天 | ~当晚 | ~當晚 :: time.vague
~初 | ~底 | ~末 | ~年初 | ~年底 | ~年末 | ~月初 | ~月底 | ~上半年 | ~下半年 | ~春天 | ~夏天 | ~秋天 | ~冬天 | ~春季 | ~夏季 | ~秋季 | ~冬季 :: time.stretch  ; unknown
~ε :: =time.holiday time.stretch  ; λ_. unknown
~春节 | ~春節 | ~除夕 | ~元旦 | ~元宵节 | ~元宵節 | ~清明节 | ~清明節 | ~端午节 | ~端午節 | ~中秋节 | ~中秋節 | ~国庆节 | ~國慶節 :: time.holiday
~圣诞节 | ~聖誕節 | ~平安夜 | ~情人节 | ~情人節 | ~劳动节 | ~勞動節 | ~感恩节 | ~感恩節 | ~大年初一 | ~大年三十 :: time.holiday
~UTC | ~GMT | ~EST | ~PST :: time.zone

# Ordinary words. 一点 is "a little", 点 also "point", and 号 numbers many things.

@words then 叫 喊 提醒 通知 再 给 給 帮 幫 就 关 關 开 開 起床 出发 出發 见 見 的闹钟 的鬧鐘 闹钟 鬧鐘
@words hour-digit 一 二 两 兩 三 四 五 六 七 八 九 十

@lone  [time:一点|time:一點|time:一时|time:一時|time:一日|time:一号|time:一號|time:宜家]
@when  在|到|是|于|於|约|約 [time:一点|time:一點] <end>|的|了|叫|提醒|开|開|见|見 -> time
@never [time:*天一点|time:*天一點|time:*上一点|time:*上一點|time:*午一点|time:*午一點|time:*晚一点|time:*晚一點] 都|也|儿|兒|点|點|不|没|沒|东西|東西
@never [time:*在一点|time:*在一點|time:*年一点|time:*年一點|time:*月一点|time:*月一點|time:*早一点|time:*早一點|time:*天晚一点|time:*天晚一點|time:晚一点|time:晚一點|time:*早一时]
@never [time:*点|time:*點] 建议|建議|意见|意見|要求|原因|理由|看法|内容|內容|好处|好處|体会|體會|注意|说明|說明|不同|区别|區別|一线|一線|伤害|傷害|积分|積分|几|幾
@never 第|这|這|那|以下|如下|以上|下面|涨了|漲了|跌了|上涨|上漲|下跌|有 [time:*点|time:*點]
@never [time:*时|time:*時] 代|期|区|區|速|段
@never 等于|等於|=|达到|達到|大于|大於|小于|小於 [time:*时|time:*時]
@never [time:*号|time:*號] 线|線|楼|樓|门|門|口|出口|房|床|桌|位|车|車|电池|電池|球|馆|館|厅|廳|院|窗口|站台|选手|選手|文件|航站|码|碼|机|機|柜|櫃|病|风球|風球|台风|颱風
@never 第|路|街|巷|弄|道|编号|編號|型号|型號 [time:*号|time:*號|time:*日]
@never [time:*日] 游|遊|三餐|元|圆|圓|币|幣
@never [time:周*|time:週*|time:每周*|time:每週*|time:星期*|time:*周一|time:*周三|time:*週一|time:*週三] 次|天|小时|小時|个|個|共|起|直|定|般|样|樣|些
@numeral [time:周*|time:週*|time:星期*|time:*周一|time:*周三|time:*週一|time:*週三] 天气|天氣
@never <hour-digit>|1..99|圆|圓 [time:周*|time:週*]
@numeral 周一|周二|周三|周四|周五|周六|週一|週二|週三|週四|週五|週六 [time:周*|time:週*]
@never [time:*周天|time:*週天|time:*星期天|time:*礼拜天] 气|氣
@never [time:*周日|time:*週日] 程|历|曆
@never [time:*早|time:*晚|time:*夜] 点|點|些|一点|一點|一些|饭|飯|餐|就|到|安|会|會
@never [time:早上|time:晚上|time:下午|time:上午|time:中午|time:早晨] 好 <end>
@never [time:下午] 茶
@never [time:*点|time:*點|time:*点钟|time:*點鐘] 方向|钟方向|鐘方向
@never [time:*月] 饼|餅|亮|球|光|薪|租|票
@never 发|發|出|表|体|體|实|實|呈|展 [time:现在*|time:現在*]
@never 说|說|证|證|聪|聰|文|发|發|光|透|表|声|聲 [time:明日*|time:明年*|time:明早*]
@never 以|之|目|提|年|月|天|如|至 [time:前年*|time:前天*|time:前日*|time:后年*|time:後年*|time:后天*|time:後天*|time:后日*|time:後日*]
@never 晚|早|马|馬|网|網|加 [time:上一*|time:上周*|time:上週*|time:上月*|time:上星期*]
@never 日|基|成|版|根|课|課|书|書 [time:本周*|time:本週*|time:本月*|time:本年*|time:本日*]
@never [time:后天|time:後天] 性|形成|培养|培養|因素
@never [time:*前] 往|面|进|進|去|来|來|台|夕|后|後
@never [time:*后|time:*後] 面|台|门|門|来|來
@when  [time.marked:*点零*|time.marked:*點零*|time.marked:过*|time.marked:過*] <then> -> time
@never 超|不|经|經|通|睡|去|用 [time:过*|time:過*]
