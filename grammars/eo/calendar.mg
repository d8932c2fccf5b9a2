# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januaro :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Februaro :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Marto :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
Aprilo :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
Majo :: time.month ; month(5)
~Maj. | ~Maj :: time.month.short ; month(5)
Junio :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Julio :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Aŭgusto :: time.month ; month(8)
~Aŭg. | ~Aŭg :: time.month.short ; month(8)
Septembro :: time.month ; month(9)
~Sep. | ~Sep :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(9)
Oktobro :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Novembro :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Decembro :: time.month ; month(12)
~Dec. | ~Dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

lundo :: time.weekday ; weekday(1)
~lu. :: time.weekday.short ; weekday(1)
mardo :: time.weekday ; weekday(2)
~ma. :: time.weekday.short ; weekday(2)
merkredo :: time.weekday ; weekday(3)
~me. :: time.weekday.short ; weekday(3)
ĵaŭdo :: time.weekday ; weekday(4)
~ĵa. :: time.weekday.short ; weekday(4)
vendredo :: time.weekday ; weekday(5)
~ve. :: time.weekday.short ; weekday(5)
sabato :: time.weekday ; weekday(6)
~sa. :: time.weekday.short ; weekday(6)
dimanĉo :: time.weekday ; weekday(7)
~di. :: time.weekday.short ; weekday(7)

hieraŭ :: time.day ; days(-1)
hodiaŭ :: time.day ; days(0)
morgaŭ :: time.day ; days(1)
nun :: time.moment ; now
pasinta semajno :: time.relative ; weeks(-1)
nuna semajno :: time.relative ; weeks(0)
venonta semajno :: time.relative ; weeks(1)
pasinta monato :: time.relative ; months(-1)
nuna monato :: time.relative ; months(0)
venonta monato :: time.relative ; months(1)
pasinta jarkvarono :: time.relative ; quarters(-1)
nuna jarkvarono :: time.relative ; quarters(0)
venonta jarkvarono :: time.relative ; quarters(1)
pasinta jaro :: time.relative ; years(-1)
nuna jaro :: time.relative ; years(0)
venonta jaro :: time.relative ; years(1)
~pasinta lundo :: time.next.day ; weekday(1) & direction(-1)
~ĉi tiu lundo :: time.next.day ; weekday(1) & direction(0)
~venonta lundo :: time.next.day ; weekday(1) & direction(1)
~pasinta mardo :: time.next.day ; weekday(2) & direction(-1)
~ĉi tiu mardo :: time.next.day ; weekday(2) & direction(0)
~venonta mardo :: time.next.day ; weekday(2) & direction(1)
~pasinta merkredo :: time.next.day ; weekday(3) & direction(-1)
~ĉi tiu merkredo :: time.next.day ; weekday(3) & direction(0)
~venonta merkredo :: time.next.day ; weekday(3) & direction(1)
~pasinta ĵaŭdo :: time.next.day ; weekday(4) & direction(-1)
~ĉi tiu ĵaŭdo :: time.next.day ; weekday(4) & direction(0)
~venonta ĵaŭdo :: time.next.day ; weekday(4) & direction(1)
~pasinta vendredo :: time.next.day ; weekday(5) & direction(-1)
~ĉi tiu vendredo :: time.next.day ; weekday(5) & direction(0)
~venonta vendredo :: time.next.day ; weekday(5) & direction(1)
~pasinta sabato :: time.next.day ; weekday(6) & direction(-1)
~ĉi tiu sabato :: time.next.day ; weekday(6) & direction(0)
~venonta sabato :: time.next.day ; weekday(6) & direction(1)
~pasinta dimanĉo :: time.next.day ; weekday(7) & direction(-1)
~ĉi tiu dimanĉo :: time.next.day ; weekday(7) & direction(0)
~venonta dimanĉo :: time.next.day ; weekday(7) & direction(1)

~sekundo | ~sekundoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundo | ~sekundoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minuto | ~minutoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto | ~minutoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~horo | ~horoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~horo | ~horoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~tago | ~tagoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~tago | ~tagoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~semajno | ~semajnoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~semajno | ~semajnoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~monato | ~monatoj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~monato | ~monatoj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~jaro | ~jaroj :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~jaro | ~jaroj :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~atm :: time.meridiem ; pm(0)
~ptm :: time.meridiem ; pm(1)
~je :: time.at

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~post :: time.cldr.word1
~antaŭ :: time.cldr.word2

@words month januaro jan. jan februaro feb. feb marto mar. mar aprilo apr. apr majo maj. maj
@words month junio jun. jun julio jul. jul aŭgusto aŭg. aŭg septembro oktobro okt. okt novembro
@words month nov. nov decembro dec. dec
@words weekday lundo lu. mardo ma. merkredo me. ĵaŭdo ĵa. vendredo ve. sabato sa. dimanĉo di.
