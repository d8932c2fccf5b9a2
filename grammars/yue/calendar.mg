# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

月 :: =time.nothing =cardinal.1..12 time.month ; λ_ m. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

星期一 :: time.weekday ; weekday(1)
星期二 :: time.weekday ; weekday(2)
星期三 :: time.weekday ; weekday(3)
星期四 :: time.weekday ; weekday(4)
星期五 :: time.weekday ; weekday(5)
星期六 :: time.weekday ; weekday(6)
星期日 :: time.weekday ; weekday(7)

前天 :: time.day ; days(-2)
尋日 :: time.day ; days(-1)
今日 :: time.day ; days(0)
聽日 :: time.day ; days(1)
後天 :: time.day ; days(2)
宜家 :: time.moment ; now
上星期 :: time.relative ; weeks(-1)
今個星期 :: time.relative ; weeks(0)
下星期 :: time.relative ; weeks(1)
上個月 :: time.relative ; months(-1)
今個月 :: time.relative ; months(0)
下個月 :: time.relative ; months(1)
上一季 :: time.relative ; quarters(-1)
今季 :: time.relative ; quarters(0)
下一季 :: time.relative ; quarters(1)
舊年 :: time.relative ; years(-1)
今年 :: time.relative ; years(0)
下年 :: time.relative ; years(1)
~上星期一 :: time.next.day ; weekday(1) & weeks(-1)
~今個星期一 :: time.next.day ; weekday(1) & weeks(0)
~下星期一 :: time.next.day ; weekday(1) & weeks(1)
~上星期二 :: time.next.day ; weekday(2) & weeks(-1)
~今個星期二 :: time.next.day ; weekday(2) & weeks(0)
~下星期二 :: time.next.day ; weekday(2) & weeks(1)
~上星期三 :: time.next.day ; weekday(3) & weeks(-1)
~今個星期三 :: time.next.day ; weekday(3) & weeks(0)
~下星期三 :: time.next.day ; weekday(3) & weeks(1)
~上星期四 :: time.next.day ; weekday(4) & weeks(-1)
~今個星期四 :: time.next.day ; weekday(4) & weeks(0)
~下星期四 :: time.next.day ; weekday(4) & weeks(1)
~上星期五 :: time.next.day ; weekday(5) & weeks(-1)
~今個星期五 :: time.next.day ; weekday(5) & weeks(0)
~下星期五 :: time.next.day ; weekday(5) & weeks(1)
~上星期六 :: time.next.day ; weekday(6) & weeks(-1)
~今個星期六 :: time.next.day ; weekday(6) & weeks(0)
~下星期六 :: time.next.day ; weekday(6) & weeks(1)
~上星期日 :: time.next.day ; weekday(7) & weeks(-1)
~今個星期日 :: time.next.day ; weekday(7) & weeks(0)
~下星期日 :: time.next.day ; weekday(7) & weeks(1)

~秒後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~秒前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~分鐘後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~分鐘前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~小時後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~小時前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~日後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~日前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~個星期後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~個星期前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~個月後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~個月前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~年後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~年前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~上晝 :: time.meridiem.before ; pm(0)
~下晝 :: time.meridiem.before ; pm(1)
~午夜 :: time.named ; midnight
~凌晨 :: time.part.marked ; part(0, 5)
~清晨 :: time.part.marked ; part(5, 8)
~朝早 :: time.part.marked ; part(8, 12)
~中午 :: time.part.marked ; part(12, 13)
~下晝 :: time.part.marked ; part(13, 19)
~夜晚 :: time.part.marked ; part(19, 24)

日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.1..9999 time.cldr.date ; λ_ d m _ y. year(y) & m & day(d)
日 :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
年 :: =time.month.said =numbering-year.1..9999 time.cldr.month ; λm y. year(y) & m
日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λ_ d m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
年 :: time.cldr.word1

@words month 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月
@words weekday 星期一 星期二 星期三 星期四 星期五 星期六 星期日
