# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januaarip | ~januaari :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februaarip | ~februaari :: time.month ; month(2)
~febr. | ~febr :: time.month.short ; month(2)
marsip | ~marsi :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
apriilip | ~apriili :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maajip | ~maaji :: time.month ; month(5)
~maj. | ~maj :: time.month.short ; month(5)
juunip | ~juuni :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
juulip | ~juuli :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
aggustip | ~aggusti :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
septembarip | ~septembari :: time.month ; month(9)
~sept. | ~sept :: time.month.short ; month(9)
oktobarip | ~oktobari :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
novembarip | ~novembari :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembarip | ~decembari :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ataasinngorneq :: time.weekday ; weekday(1)
~ata. | ~ata :: time.weekday.short ; weekday(1)
marlunngorneq :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
pingasunngorneq :: time.weekday ; weekday(3)
~pin. | ~pin :: time.weekday.short ; weekday(3)
sisamanngorneq :: time.weekday ; weekday(4)
~sis. | ~sis :: time.weekday.short ; weekday(4)
tallimanngorneq :: time.weekday ; weekday(5)
~tal. | ~tal :: time.weekday.short ; weekday(5)
arfininngorneq :: time.weekday ; weekday(6)
~arf. | ~arf :: time.weekday.short ; weekday(6)
sapaat :: time.weekday ; weekday(7)
~sap. | ~sap :: time.weekday.short ; weekday(7)

~sekundi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundi siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minutsi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutsi siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~nalunaaquttap-akunnera :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~nalunaaquttap-akunnera siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~ulloq unnuarlu :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ulloq unnuarlu siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~sapaatip-akunnera :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~sapaatip-akunnera siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~qaammat :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~qaammat siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~ukioq :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ukioq siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~om :: time.cldr.word1
~for :: time.cldr.word2

@words month januaarip januaari jan. jan februaarip februaari febr. febr marsip marsi mar. mar
@words month apriilip apriili apr. apr maajip maaji maj. maj juunip juuni jun. jun juulip juuli
@words month jul. jul aggustip aggusti aug. aug septembarip septembari sept. sept oktobarip
@words month oktobari okt. okt novembarip novembari nov. nov decembarip decembari dec. dec
@words weekday ataasinngorneq ata. ata marlunngorneq mar. mar pingasunngorneq pin. pin
@words weekday sisamanngorneq sis. sis tallimanngorneq tal. tal arfininngorneq arf. arf sapaat sap.
@words weekday sap
