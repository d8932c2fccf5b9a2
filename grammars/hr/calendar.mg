# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

siječnja | ~siječanj :: time.month ; month(1)
~sij. | ~sij :: time.month.short ; month(1)
veljače | ~veljača :: time.month ; month(2)
~velj. | ~velj :: time.month.short ; month(2)
ožujka | ~ožujak :: time.month ; month(3)
~ožu. | ~ožu :: time.month.short ; month(3)
travnja | ~travanj :: time.month ; month(4)
~tra. | ~tra :: time.month.short ; month(4)
svibnja | ~svibanj :: time.month ; month(5)
~svi. :: time.month.short ; month(5)
lipnja | ~lipanj :: time.month ; month(6)
~lip. | ~lip :: time.month.short ; month(6)
srpnja | ~srpanj :: time.month ; month(7)
~srp. | ~srp :: time.month.short ; month(7)
kolovoza | ~kolovoz :: time.month ; month(8)
~kol. | ~kol :: time.month.short ; month(8)
rujna | ~rujan :: time.month ; month(9)
~ruj. | ~ruj :: time.month.short ; month(9)
listopada | ~listopad :: time.month ; month(10)
~lis. | ~lis :: time.month.short ; month(10)
studenoga | ~studeni :: time.month ; month(11)
~stu. | ~stu :: time.month.short ; month(11)
prosinca | ~prosinac :: time.month ; month(12)
~pro. | ~pro :: time.month.short ; month(12)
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
sad :: time.moment ; now
prošli tjedan :: time.relative ; weeks(-1)
ovaj tjedan :: time.relative ; weeks(0)
sljedeći tjedan :: time.relative ; weeks(1)
prošli mjesec :: time.relative ; months(-1)
ovaj mjesec :: time.relative ; months(0)
sljedeći mjesec :: time.relative ; months(1)
prošli kvartal :: time.relative ; quarters(-1)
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
~tjedan | ~tjedna | ~tjedana :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~tjedan | ~tjedna | ~tjedana :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mjesec | ~mjeseca | ~mjeseci :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mjesec | ~mjeseca | ~mjeseci :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~godinu | ~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~godinu | ~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~podne :: time.named ; noon
~ponoć :: time.named ; midnight
~ujutro :: time.part.marked ; part(4, 12)
~popodne :: time.part.marked ; part(12, 18)
~poslije podne :: time.part ; part(12, 18)
~navečer :: time.part.marked ; part(18, 21)
~noću :: time.part.marked ; part(21, 4)
~u :: time.at

ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
siječanj :: time.cldr.alone ; month(1)
veljača :: time.cldr.alone ; month(2)
ožujak :: time.cldr.alone ; month(3)
travanj :: time.cldr.alone ; month(4)
svibanj :: time.cldr.alone ; month(5)
lipanj :: time.cldr.alone ; month(6)
srpanj :: time.cldr.alone ; month(7)
kolovoz :: time.cldr.alone ; month(8)
rujan :: time.cldr.alone ; month(9)
listopad :: time.cldr.alone ; month(10)
studeni :: time.cldr.alone ; month(11)
prosinac :: time.cldr.alone ; month(12)
ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λ_ y m. year(y) & m
ε | ~"." :: =time.nothing =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~za :: time.cldr.word1
~prije :: time.cldr.word2

@words month siječnja siječanj sij. sij veljače veljača velj. velj ožujka ožujak ožu. ožu travnja
@words month travanj tra. tra svibnja svibanj svi. lipnja lipanj lip. lip srpnja srpanj srp. srp
@words month kolovoza kolovoz kol. kol rujna rujan ruj. ruj listopada listopad lis. lis studenoga
@words month studeni stu. stu prosinca prosinac pro. pro
@words weekday ponedjeljak pon. pon utorak uto. uto srijeda sri. sri četvrtak čet. čet petak subota
@words weekday sub. sub nedjelja ned. ned
