# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

"\-월" :: =time.nothing =numbering.1..12 time.month ; λ_ m. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

월요일 :: time.weekday ; weekday(1)
화요일 :: time.weekday ; weekday(2)
수요일 :: time.weekday ; weekday(3)
목요일 :: time.weekday ; weekday(4)
금요일 :: time.weekday ; weekday(5)
토요일 :: time.weekday ; weekday(6)
일요일 :: time.weekday ; weekday(7)

그저께 :: time.day ; days(-2)
어제 :: time.day ; days(-1)
오늘 :: time.day ; days(0)
내일 :: time.day ; days(1)
모레 :: time.day ; days(2)
지금 :: time.moment ; now
지난주 :: time.relative ; weeks(-1)
이번 주 :: time.relative ; weeks(0)
다음 주 :: time.relative ; weeks(1)
지난달 :: time.relative ; months(-1)
이번 달 :: time.relative ; months(0)
다음 달 :: time.relative ; months(1)
지난 분기 :: time.relative ; quarters(-1)
이번 분기 :: time.relative ; quarters(0)
다음 분기 :: time.relative ; quarters(1)
작년 :: time.relative ; years(-1)
올해 :: time.relative ; years(0)
내년 :: time.relative ; years(1)
~지난 월요일 :: time.next.day ; weekday(1) & direction(-1)
~이번 월요일 :: time.next.day ; weekday(1) & direction(0)
~다음 월요일 :: time.next.day ; weekday(1) & direction(1)
~지난 화요일 :: time.next.day ; weekday(2) & direction(-1)
~이번 화요일 :: time.next.day ; weekday(2) & direction(0)
~다음 화요일 :: time.next.day ; weekday(2) & direction(1)
~지난 수요일 :: time.next.day ; weekday(3) & direction(-1)
~이번 수요일 :: time.next.day ; weekday(3) & direction(0)
~다음 수요일 :: time.next.day ; weekday(3) & direction(1)
~지난 목요일 :: time.next.day ; weekday(4) & direction(-1)
~이번 목요일 :: time.next.day ; weekday(4) & direction(0)
~다음 목요일 :: time.next.day ; weekday(4) & direction(1)
~지난 금요일 :: time.next.day ; weekday(5) & direction(-1)
~이번 금요일 :: time.next.day ; weekday(5) & direction(0)
~다음 금요일 :: time.next.day ; weekday(5) & direction(1)
~지난 토요일 :: time.next.day ; weekday(6) & direction(-1)
~이번 토요일 :: time.next.day ; weekday(6) & direction(0)
~다음 토요일 :: time.next.day ; weekday(6) & direction(1)
~지난 일요일 :: time.next.day ; weekday(7) & direction(-1)
~이번 일요일 :: time.next.day ; weekday(7) & direction(0)
~다음 일요일 :: time.next.day ; weekday(7) & direction(1)

~초 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~초 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~분 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~분 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~시간 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~시간 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~일 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~일 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~주 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~주 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~개월 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~개월 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~년 후 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~년 전 :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~오전 :: time.meridiem.before ; pm(0)
~오후 :: time.meridiem.before ; pm(1)
~정오 :: time.named ; noon
~자정 :: time.named ; midnight
~오전 :: time.part.marked ; part(6, 12)
~오후 :: time.part.marked ; part(12, 18)
~저녁 :: time.part.marked ; part(18, 21)
~밤 :: time.part.marked ; part(21, 3)

"\-일" :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.1..9999 time.cldr.date ; λ_ d m _ y. year(y) & m & day(d)
"\-일" :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
"\-년" :: =time.month.said =numbering-year.1..9999 time.cldr.month ; λm y. year(y) & m
"\-일" :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λ_ d m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
"\-년" :: time.cldr.word1

@words month 1월 2월 3월 4월 5월 6월 7월 8월 9월 10월 11월 12월
@words weekday 월요일 화요일 수요일 목요일 금요일 토요일 일요일
