# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ianuarie :: time.month ; month(1)
~ian. | ~ian :: time.month.short ; month(1)
februarie :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
martie :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
aprilie :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
mai :: time.month.short ; month(5)
mai :: time.month.said ; month(5)
iunie :: time.month ; month(6)
~iun. | ~iun :: time.month.short ; month(6)
iulie :: time.month ; month(7)
~iul. | ~iul :: time.month.short ; month(7)
august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
septembrie :: time.month ; month(9)
~sept. | ~sept :: time.month.short ; month(9)
octombrie :: time.month ; month(10)
~oct. | ~oct :: time.month.short ; month(10)
noiembrie :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembrie :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

luni | ~lun. | ~lun :: time.weekday.short ; weekday(1)
marți :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
miercuri :: time.weekday ; weekday(3)
~mie. | ~mie :: time.weekday.short ; weekday(3)
joi :: time.weekday ; weekday(4)
vineri :: time.weekday ; weekday(5)
~vin. | ~vin :: time.weekday.short ; weekday(5)
sâmbătă :: time.weekday ; weekday(6)
~sâm. | ~sâm :: time.weekday.short ; weekday(6)
duminică :: time.weekday ; weekday(7)
~dum. | ~dum :: time.weekday.short ; weekday(7)

alaltăieri :: time.day ; days(-2)
ieri :: time.day ; days(-1)
azi :: time.day ; days(0)
mâine :: time.day ; days(1)
poimâine :: time.day ; days(2)
acum :: time.moment ; now
săptămâna trecută :: time.relative ; weeks(-1)
săptămâna aceasta :: time.relative ; weeks(0)
săptămâna viitoare :: time.relative ; weeks(1)
luna trecută :: time.relative ; months(-1)
luna aceasta :: time.relative ; months(0)
luna viitoare :: time.relative ; months(1)
trimestrul trecut :: time.relative ; quarters(-1)
trimestrul acesta :: time.relative ; quarters(0)
trimestrul viitor :: time.relative ; quarters(1)
anul trecut :: time.relative ; years(-1)
anul acesta :: time.relative ; years(0)
anul viitor :: time.relative ; years(1)
~lunea trecută :: time.next.day ; weekday(1) & direction(-1)
~lunea aceasta :: time.next.day ; weekday(1) & direction(0)
~lunea viitoare :: time.next.day ; weekday(1) & direction(1)
~marțea trecută :: time.next.day ; weekday(2) & direction(-1)
~marțea aceasta :: time.next.day ; weekday(2) & direction(0)
~marțea viitoare :: time.next.day ; weekday(2) & direction(1)
~miercurea trecută :: time.next.day ; weekday(3) & direction(-1)
~miercurea aceasta :: time.next.day ; weekday(3) & direction(0)
~miercurea viitoare :: time.next.day ; weekday(3) & direction(1)
~joia trecută :: time.next.day ; weekday(4) & direction(-1)
~joia aceasta :: time.next.day ; weekday(4) & direction(0)
~joia viitoare :: time.next.day ; weekday(4) & direction(1)
~vinerea trecută :: time.next.day ; weekday(5) & direction(-1)
~vinerea aceasta :: time.next.day ; weekday(5) & direction(0)
~vinerea viitoare :: time.next.day ; weekday(5) & direction(1)
~sâmbăta trecută :: time.next.day ; weekday(6) & direction(-1)
~sâmbăta aceasta :: time.next.day ; weekday(6) & direction(0)
~sâmbăta viitoare :: time.next.day ; weekday(6) & direction(1)
~duminica trecută :: time.next.day ; weekday(7) & direction(-1)
~duminica aceasta :: time.next.day ; weekday(7) & direction(0)
~duminica viitoare :: time.next.day ; weekday(7) & direction(1)

~secundă | ~secunde | ~de secunde :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~secundă | ~secunde | ~de secunde :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minut | ~minute | ~de minute :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minut | ~minute | ~de minute :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~oră | ~ore | ~de ore :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~oră | ~ore | ~de ore :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~zi | ~zile | ~de zile :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~zi | ~zile | ~de zile :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~săptămână | ~săptămâni | ~de săptămâni :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~săptămână | ~săptămâni | ~de săptămâni :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~lună | ~luni | ~de luni :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~lună | ~luni | ~de luni :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~an | ~ani | ~de ani :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~an | ~ani | ~de ani :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~a.m. | ~a.m :: time.meridiem ; pm(0)
~p.m. | ~p.m :: time.meridiem ; pm(1)
~la amiază :: time.named ; noon
~la miezul nopții :: time.named ; midnight
~dimineața :: time.part.marked ; part(5, 12)
~după-amiaza :: time.part.marked ; part(12, 18)
~seara :: time.part.marked ; part(18, 22)
~noaptea :: time.part.marked ; part(22, 5)
~la :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~peste :: time.cldr.word1
~acum :: time.cldr.word2

@words month ianuarie ian. ian februarie feb. feb martie mar. mar aprilie apr. apr mai iunie iun.
@words month iun iulie iul. iul august aug. aug septembrie sept. sept octombrie oct. oct
@words month noiembrie nov. nov decembrie dec. dec
@words weekday luni lun. lun marți mar. mar miercuri mie. mie joi vineri vin. vin sâmbătă sâm. sâm
@words weekday duminică dum. dum
