# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

January :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
February :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
March :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
April :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
May :: time.month.short ; month(5)
May :: time.month.said ; month(5)
June :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
July :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
August :: time.month ; month(8)
~Aug. | ~Aug :: time.month.short ; month(8)
September :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
October :: time.month ; month(10)
~Oct. | ~Oct :: time.month.short ; month(10)
November :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
December :: time.month ; month(12)
~Dec. | ~Dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Monday :: time.weekday ; weekday(1)
~Mon. | ~Mon :: time.weekday.short ; weekday(1)
Tuesday :: time.weekday ; weekday(2)
~Tue. | ~Tue :: time.weekday.short ; weekday(2)
Wednesday :: time.weekday ; weekday(3)
~Wed. | ~Wed :: time.weekday.short ; weekday(3)
Thursday :: time.weekday ; weekday(4)
~Thu. | ~Thu :: time.weekday.short ; weekday(4)
Friday :: time.weekday ; weekday(5)
~Fri. | ~Fri :: time.weekday.short ; weekday(5)
Saturday :: time.weekday ; weekday(6)
~Sat. | ~Sat :: time.weekday.short ; weekday(6)
Sunday :: time.weekday ; weekday(7)
~Sun. | ~Sun :: time.weekday.short ; weekday(7)

yesterday :: time.day ; days(-1)
today :: time.day ; days(0)
tomorrow :: time.day ; days(1)
now :: time.moment ; now
last week :: time.relative ; weeks(-1)
this week :: time.relative ; weeks(0)
next week :: time.relative ; weeks(1)
last month :: time.relative ; months(-1)
this month :: time.relative ; months(0)
next month :: time.relative ; months(1)
last quarter :: time.relative ; quarters(-1)
this quarter :: time.relative ; quarters(0)
next quarter :: time.relative ; quarters(1)
last year :: time.relative ; years(-1)
this year :: time.relative ; years(0)
next year :: time.relative ; years(1)
~last Monday :: time.next.day ; weekday(1) & direction(-1)
~this Monday :: time.next.day ; weekday(1) & direction(0)
~next Monday :: time.next.day ; weekday(1) & direction(1)
~last Tuesday :: time.next.day ; weekday(2) & direction(-1)
~this Tuesday :: time.next.day ; weekday(2) & direction(0)
~next Tuesday :: time.next.day ; weekday(2) & direction(1)
~last Wednesday :: time.next.day ; weekday(3) & direction(-1)
~this Wednesday :: time.next.day ; weekday(3) & direction(0)
~next Wednesday :: time.next.day ; weekday(3) & direction(1)
~last Thursday :: time.next.day ; weekday(4) & direction(-1)
~this Thursday :: time.next.day ; weekday(4) & direction(0)
~next Thursday :: time.next.day ; weekday(4) & direction(1)
~last Friday :: time.next.day ; weekday(5) & direction(-1)
~this Friday :: time.next.day ; weekday(5) & direction(0)
~next Friday :: time.next.day ; weekday(5) & direction(1)
~last Saturday :: time.next.day ; weekday(6) & direction(-1)
~this Saturday :: time.next.day ; weekday(6) & direction(0)
~next Saturday :: time.next.day ; weekday(6) & direction(1)
~last Sunday :: time.next.day ; weekday(7) & direction(-1)
~this Sunday :: time.next.day ; weekday(7) & direction(0)
~next Sunday :: time.next.day ; weekday(7) & direction(1)

~second | ~seconds :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~second ago | ~seconds ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minute | ~minutes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minute ago | ~minutes ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~hour | ~hours :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hour ago | ~hours ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~day | ~days :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~day ago | ~days ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~week | ~weeks :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~week ago | ~weeks ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~month | ~months :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~month ago | ~months ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~year | ~years :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~year ago | ~years ago :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~noon :: time.named ; noon
~midnight :: time.named ; midnight
~morning :: time.part.marked ; part(0, 12)
~in the morning :: time.part ; part(0, 12)
~afternoon :: time.part.marked ; part(12, 18)
~in the afternoon :: time.part ; part(12, 18)
~evening :: time.part.marked ; part(18, 21)
~in the evening :: time.part ; part(18, 21)
~night :: time.part.marked ; part(21, 24)
~at night :: time.part ; part(21, 24)
~at :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~in :: time.cldr.word1

@words month january jan. jan february feb. feb march mar. mar april apr. apr may june jun. jun
@words month july jul. jul august aug. aug september sep. sep october oct. oct november nov. nov
@words month december dec. dec
@words weekday monday mon. mon tuesday tue. tue wednesday wed. wed thursday thu. thu friday fri.
@words weekday fri saturday sat. sat sunday sun. sun
