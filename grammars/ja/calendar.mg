# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

月 :: =time.nothing =cardinal.1..12 time.month ; λ_ m. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

月曜日 :: time.weekday ; weekday(1)
火曜日 :: time.weekday ; weekday(2)
水曜日 :: time.weekday ; weekday(3)
木曜日 :: time.weekday ; weekday(4)
金曜日 :: time.weekday ; weekday(5)
土曜日 :: time.weekday ; weekday(6)
日曜日 :: time.weekday ; weekday(7)

一昨日 :: time.day ; days(-2)
昨日 :: time.day ; days(-1)
今日 :: time.day ; days(0)
明日 :: time.day ; days(1)
明後日 :: time.day ; days(2)
今 :: time.moment ; now
先週 :: time.relative ; weeks(-1)
今週 :: time.relative ; weeks(0)
来週 :: time.relative ; weeks(1)
先月 :: time.relative ; months(-1)
今月 :: time.relative ; months(0)
来月 :: time.relative ; months(1)
前四半期 :: time.relative ; quarters(-1)
今四半期 :: time.relative ; quarters(0)
翌四半期 :: time.relative ; quarters(1)
昨年 :: time.relative ; years(-1)
今年 :: time.relative ; years(0)
来年 :: time.relative ; years(1)
~先週の月曜日 :: time.next.day ; weekday(1) & weeks(-1)
~今週の月曜日 :: time.next.day ; weekday(1) & weeks(0)
~来週の月曜日 :: time.next.day ; weekday(1) & weeks(1)
~先週の火曜日 :: time.next.day ; weekday(2) & weeks(-1)
~今週の火曜日 :: time.next.day ; weekday(2) & weeks(0)
~来週の火曜日 :: time.next.day ; weekday(2) & weeks(1)
~先週の水曜日 :: time.next.day ; weekday(3) & weeks(-1)
~今週の水曜日 :: time.next.day ; weekday(3) & weeks(0)
~来週の水曜日 :: time.next.day ; weekday(3) & weeks(1)
~先週の木曜日 :: time.next.day ; weekday(4) & weeks(-1)
~今週の木曜日 :: time.next.day ; weekday(4) & weeks(0)
~来週の木曜日 :: time.next.day ; weekday(4) & weeks(1)
~先週の金曜日 :: time.next.day ; weekday(5) & weeks(-1)
~今週の金曜日 :: time.next.day ; weekday(5) & weeks(0)
~来週の金曜日 :: time.next.day ; weekday(5) & weeks(1)
~先週の土曜日 :: time.next.day ; weekday(6) & weeks(-1)
~今週の土曜日 :: time.next.day ; weekday(6) & weeks(0)
~来週の土曜日 :: time.next.day ; weekday(6) & weeks(1)
~先週の日曜日 :: time.next.day ; weekday(7) & weeks(-1)
~今週の日曜日 :: time.next.day ; weekday(7) & weeks(0)
~来週の日曜日 :: time.next.day ; weekday(7) & weeks(1)

~秒後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~秒前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~分後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~分前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~時間後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~時間前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~日後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~日前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~週間後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~週間前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~か月後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~か月前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~年後 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~年前 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~午前 :: time.meridiem.before ; pm(0)
~午後 :: time.meridiem.before ; pm(1)
~正午 :: time.named ; noon
~真夜中 :: time.named ; midnight
~朝 :: time.part.marked ; part(4, 12)
~昼 :: time.part.marked ; part(12, 16)
~夕方 :: time.part.marked ; part(16, 19)
~夜 :: time.part.marked ; part(19, 23)
~夜中 :: time.part.marked ; part(23, 4)

日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.1..9999 time.cldr.date ; λ_ d m _ y. year(y) & m & day(d)
日 :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
年 :: =time.month.said =numbering-year.1..9999 time.cldr.month ; λm y. year(y) & m
日 :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λ_ d m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
年 :: time.cldr.word1

@words month 1月 2月 3月 4月 5月 6月 7月 8月 9月 10月 11月 12月
@words weekday 月曜日 火曜日 水曜日 木曜日 金曜日 土曜日 日曜日
