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
jun :: time.month ; month(6)
jul :: time.month ; month(7)
avgust :: time.month ; month(8)
~avg. | ~avg :: time.month.short ; month(8)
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

ponedeljak :: time.weekday ; weekday(1)
~pon. | ~pon :: time.weekday.short ; weekday(1)
utorak :: time.weekday ; weekday(2)
~uto. | ~uto :: time.weekday.short ; weekday(2)
sreda :: time.weekday ; weekday(3)
~sre. | ~sre :: time.weekday.short ; weekday(3)
četvrtak :: time.weekday ; weekday(4)
~čet. | ~čet :: time.weekday.short ; weekday(4)
petak :: time.weekday ; weekday(5)
subota :: time.weekday ; weekday(6)
~sub. | ~sub :: time.weekday.short ; weekday(6)
nedelja | ~ned. | ~ned :: time.weekday.short ; weekday(7)

prekjuče :: time.day ; days(-2)
juče :: time.day ; days(-1)
danas :: time.day ; days(0)
sutra :: time.day ; days(1)
prekosutra :: time.day ; days(2)
sada :: time.moment ; now
prošle nedelje :: time.relative ; weeks(-1)
ove nedelje :: time.relative ; weeks(0)
sledeće nedelje :: time.relative ; weeks(1)
prošlog meseca :: time.relative ; months(-1)
ovog meseca :: time.relative ; months(0)
sledećeg meseca :: time.relative ; months(1)
prošlog kvartala :: time.relative ; quarters(-1)
ovog kvartala :: time.relative ; quarters(0)
sledećeg kvartala :: time.relative ; quarters(1)
prošle godine :: time.relative ; years(-1)
ove godine :: time.relative ; years(0)
sledeće godine :: time.relative ; years(1)
~prošlog ponedeljka :: time.next.day ; weekday(1) & direction(-1)
~u ponedeljak :: time.next.day ; weekday(1) & direction(0)
~sledećeg ponedeljka :: time.next.day ; weekday(1) & direction(1)
~prošlog utorka :: time.next.day ; weekday(2) & direction(-1)
~u utorak :: time.next.day ; weekday(2) & direction(0)
~sledećeg utorka :: time.next.day ; weekday(2) & direction(1)
~prošle srede :: time.next.day ; weekday(3) & direction(-1)
~u sredu :: time.next.day ; weekday(3) & direction(0)
~sledeće srede :: time.next.day ; weekday(3) & direction(1)
~prošlog četvrtka :: time.next.day ; weekday(4) & direction(-1)
~u četvrtak :: time.next.day ; weekday(4) & direction(0)
~sledećeg četvrtka :: time.next.day ; weekday(4) & direction(1)
~prošlog petka :: time.next.day ; weekday(5) & direction(-1)
~u petak :: time.next.day ; weekday(5) & direction(0)
~sledećeg petka :: time.next.day ; weekday(5) & direction(1)
~prošle subote :: time.next.day ; weekday(6) & direction(-1)
~u subotu :: time.next.day ; weekday(6) & direction(0)
~sledeće subote :: time.next.day ; weekday(6) & direction(1)
~prošle nedelje :: time.next.day ; weekday(7) & weeks(-1)
~u nedelju :: time.next.day ; weekday(7) & direction(0)
~sledeće nedelje :: time.next.day ; weekday(7) & weeks(1)

~sekundu | ~sekunde | ~sekundi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekunde | ~sekundi :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minut | ~minuta :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuta :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~sat | ~sata | ~sati :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~sata | ~sati :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dan | ~dana :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dana :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~nedelju | ~nedelje | ~nedelja :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~nedelje | ~nedelja :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mesec | ~meseca | ~meseci :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~meseca | ~meseci :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~godinu | ~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~godine | ~godina :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~podne :: time.named ; noon
~ponoć :: time.named ; midnight
~jutro :: time.part.marked ; part(6, 12)
~ujutru :: time.part ; part(6, 12)
~popodne :: time.part.marked ; part(12, 18)
~po podne :: time.part ; part(12, 18)
~veče :: time.part.marked ; part(18, 21)
~uveče :: time.part ; part(18, 21)
~noć :: time.part.marked ; part(21, 6)
~noću :: time.part ; part(21, 6)

ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said time.cldr.month ; λ_ y m. year(y) & m
ε | ~"." :: =time.nothing =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~za :: time.cldr.word1
~pre :: time.cldr.word2

@words month januar jan. jan februar feb. feb mart mar. mar april apr. apr maj jun jul avgust
@words month avg. avg septembar sep. sep oktobar okt. okt novembar nov. nov decembar dec. dec
@words weekday ponedeljak pon. pon utorak uto. uto sreda sre. sre četvrtak čet. čet petak subota
@words weekday sub. sub nedelja ned. ned
