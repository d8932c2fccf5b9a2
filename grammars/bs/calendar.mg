# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
mart :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
april :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maj :: time.month ; month(5)
juni :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
juli :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
septembar :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
oktobar :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
novembar :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembar :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ponedjeljak :: time.weekday ; weekday(1)
~pon. | ~pon :: time.weekday.short ; weekday(1)
utorak :: time.weekday ; weekday(2)
~uto. | ~uto :: time.weekday.short ; weekday(2)
srijeda :: time.weekday ; weekday(3)
~sri. | ~sri :: time.weekday.short ; weekday(3)
četvrtak :: time.weekday ; weekday(4)
~čet. | ~čet :: time.weekday.short ; weekday(4)
petak :: time.weekday ; weekday(5)
subota :: time.weekday ; weekday(6)
~sub. | ~sub :: time.weekday.short ; weekday(6)
nedjelja :: time.weekday ; weekday(7)
~ned. | ~ned :: time.weekday.short ; weekday(7)

prekjučer :: time.day ; days(-2)
jučer :: time.day ; days(-1)
danas :: time.day ; days(0)
sutra :: time.day ; days(1)
prekosutra :: time.day ; days(2)
sada :: time.moment ; now
prošle sedmice :: time.relative ; weeks(-1)
ove sedmice :: time.relative ; weeks(0)
sljedeće sedmice :: time.relative ; weeks(1)
prošli mjesec :: time.relative ; months(-1)
ovaj mjesec :: time.relative ; months(0)
sljedeći mjesec :: time.relative ; months(1)
posljednji kvartal :: time.relative ; quarters(-1)
ovaj kvartal :: time.relative ; quarters(0)
sljedeći kvartal :: time.relative ; quarters(1)
prošle godine :: time.relative ; years(-1)
ove godine :: time.relative ; years(0)
sljedeće godine :: time.relative ; years(1)
~prošli ponedjeljak :: time.next.day ; weekday(1) & direction(-1)
~ovaj ponedjeljak :: time.next.day ; weekday(1) & direction(0)
~sljedeći ponedjeljak :: time.next.day ; weekday(1) & direction(1)
~prošli utorak :: time.next.day ; weekday(2) & direction(-1)
~ovaj utorak :: time.next.day ; weekday(2) & direction(0)
~sljedeći utorak :: time.next.day ; weekday(2) & direction(1)
~prošla srijeda :: time.next.day ; weekday(3) & direction(-1)
~ova srijeda :: time.next.day ; weekday(3) & direction(0)
~sljedeća srijeda :: time.next.day ; weekday(3) & direction(1)
~prošli četvrtak :: time.next.day ; weekday(4) & direction(-1)
~ovaj četvrtak :: time.next.day ; weekday(4) & direction(0)
~sljedeći četvrtak :: time.next.day ; weekday(4) & direction(1)
~prošli petak :: time.next.day ; weekday(5) & direction(-1)
~ovaj petak :: time.next.day ; weekday(5) & direction(0)
~sljedeći petak :: time.next.day ; weekday(5) & direction(1)
~prošla subota :: time.next.day ; weekday(6) & direction(-1)
~ova subota :: time.next.day ; weekday(6) & direction(0)
~sljedeća subota :: time.next.day ; weekday(6) & direction(1)
~prošla nedjelja :: time.next.day ; weekday(7) & direction(-1)
~ova nedjelja :: time.next.day ; weekday(7) & direction(0)
~sljedeća nedjelja :: time.next.day ; weekday(7) & direction(1)

~sekundu | ~sekunde | ~sekundi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundu | ~sekunde | ~sekundi :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minutu | ~minute | ~minuta :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutu | ~minute | ~minuta :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~sat | ~sata | ~sati :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~sat | ~sata | ~sati :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dan | ~dana :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dan | ~dana :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~sedmicu | ~sedmice | ~sedmica :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~sedmicu | ~sedmice | ~sedmica :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mjesec | ~mjeseca | ~mjeseci :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mjesec | ~mjeseca | ~mjeseci :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~godinu | ~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~godinu | ~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~prijepodne | ~a. m. | ~a. m :: time.meridiem ; pm(0)
~popodne | ~p. m. | ~p. m :: time.meridiem ; pm(1)
~podne :: time.named ; noon
~ponoć :: time.named ; midnight
~ujutro :: time.part.marked ; part(4, 12)
~poslijepodne :: time.part.marked ; part(12, 18)
~navečer :: time.part.marked ; part(18, 21)
~po noći :: time.part.marked ; part(21, 4)
~u :: time.at

ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said time.cldr.month ; λ_ y m. year(y) & m
ε | ~"." :: =time.nothing =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~za :: time.cldr.word1
~prije :: time.cldr.word2

@words month januar jan. jan februar feb. feb mart mar. mar april apr. apr maj juni jun. jun juli
@words month jul. jul august aug. aug septembar sep. sep oktobar okt. okt novembar nov. nov
@words month decembar dec. dec
@words weekday ponedjeljak pon. pon utorak uto. uto srijeda sri. sri četvrtak čet. čet petak subota
@words weekday sub. sub nedjelja ned. ned
