# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

月 :: =time.nothing =cardinal.1..12 time.month ; λ_ m. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

星期一 :: time.weekday ; weekday(1)
~周一 :: time.weekday.short ; weekday(1)
星期二 :: time.weekday ; weekday(2)
~周二 :: time.weekday.short ; weekday(2)
星期三 :: time.weekday ; weekday(3)
~周三 :: time.weekday.short ; weekday(3)
星期四 :: time.weekday ; weekday(4)
~周四 :: time.weekday.short ; weekday(4)
星期五 :: time.weekday ; weekday(5)
~周五 :: time.weekday.short ; weekday(5)
星期六 :: time.weekday ; weekday(6)
~周六 :: time.weekday.short ; weekday(6)
星期日 :: time.weekday ; weekday(7)
~周日 :: time.weekday.short ; weekday(7)

前天 :: time.day ; days(-2)
昨天 :: time.day ; days(-1)
今天 :: time.day ; days(0)
明天 :: time.day ; days(1)
后天 :: time.day ; days(2)
现在 :: time.moment ; now
上周 :: time.relative ; weeks(-1)
本周 :: time.relative ; weeks(0)
下周 :: time.relative ; weeks(1)
上个月 :: time.relative ; months(-1)
本月 :: time.relative ; months(0)
下个月 :: time.relative ; months(1)
上季度 :: time.relative ; quarters(-1)
本季度 :: time.relative ; quarters(0)
下季度 :: time.relative ; quarters(1)
去年 :: time.relative ; years(-1)
今年 :: time.relative ; years(0)
明年 :: time.relative ; years(1)
~上周一 :: time.next.day ; weekday(1) & weeks(-1)
~本周一 :: time.next.day ; weekday(1) & weeks(0)
~下周一 :: time.next.day ; weekday(1) & weeks(1)
~上周二 :: time.next.day ; weekday(2) & weeks(-1)
~本周二 :: time.next.day ; weekday(2) & weeks(0)
~下周二 :: time.next.day ; weekday(2) & weeks(1)
~上周三 :: time.next.day ; weekday(3) & weeks(-1)
~本周三 :: time.next.day ; weekday(3) & weeks(0)
~下周三 :: time.next.day ; weekday(3) & weeks(1)
~上周四 :: time.next.day ; weekday(4) & weeks(-1)
~本周四 :: time.next.day ; weekday(4) & weeks(0)
~下周四 :: time.next.day ; weekday(4) & weeks(1)
~上周五 :: time.next.day ; weekday(5) & weeks(-1)
~本周五 :: time.next.day ; weekday(5) & weeks(0)
~下周五 :: time.next.day ; weekday(5) & weeks(1)
~上周六 :: time.next.day ; weekday(6) & weeks(-1)
~本周六 :: time.next.day ; weekday(6) & weeks(0)
~下周六 :: time.next.day ; weekday(6) & weeks(1)
~上周日 :: time.next.day ; weekday(7) & weeks(-1)
~本周日 :: time.next.day ; weekday(7) & weeks(0)
~下周日 :: time.next.day ; weekday(7) & weeks(1)

~秒钟后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~秒钟前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~分钟后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~分钟前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~小时后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~小时前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~天后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~天前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~周后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~周前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~个月后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~个月前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~年后 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~年前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~上午 :: time.meridiem.before ; pm(0)
~下午 :: time.meridiem.before ; pm(1)
~午夜 :: time.named ; midnight
~凌晨 :: time.part.marked ; part(0, 5)
~早上 :: time.part.marked ; part(5, 8)
~清晨 :: time.part ; part(5, 8)
~上午 :: time.part.marked ; part(8, 12)
~中午 :: time.part.marked ; part(12, 13)
~下午 :: time.part.marked ; part(13, 19)
~晚上 :: time.part.marked ; part(19, 24)

日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.1..9999 time.cldr.date ; λ_ d m _ y. year(y) & m & day(d)
日 :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
年 :: =time.month.said =numbering-year.1..9999 time.cldr.month ; λm y. year(y) & m
日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λ_ d m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
年 :: time.cldr.word1

@words month 一月 二月 三月 四月 五月 六月 七月 八月 九月 十月 十一月 十二月 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月
@words weekday 星期一 周一 星期二 周二 星期三 周三 星期四 周四 星期五 周五 星期六 周六 星期日 周日
