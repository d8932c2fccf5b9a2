# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

sausio | ~sausis :: time.month ; month(1)
~saus. | ~saus :: time.month.short ; month(1)
vasario | ~vasaris :: time.month ; month(2)
~vas. | ~vas :: time.month.short ; month(2)
kovo | ~kovas :: time.month ; month(3)
~kov. | ~kov :: time.month.short ; month(3)
balandžio | ~balandis :: time.month ; month(4)
~bal. | ~bal :: time.month.short ; month(4)
gegužės | ~gegužė :: time.month ; month(5)
~geg. | ~geg :: time.month.short ; month(5)
birželio | ~birželis :: time.month ; month(6)
~birž. | ~birž :: time.month.short ; month(6)
liepos | ~liepa :: time.month ; month(7)
~liep. | ~liep :: time.month.short ; month(7)
rugpjūčio | ~rugpjūtis :: time.month ; month(8)
~rugp. | ~rugp :: time.month.short ; month(8)
rugsėjo | ~rugsėjis :: time.month ; month(9)
~rugs. | ~rugs :: time.month.short ; month(9)
spalio | ~spalis :: time.month ; month(10)
~spal. | ~spal :: time.month.short ; month(10)
lapkričio | ~lapkritis :: time.month ; month(11)
~lapkr. | ~lapkr :: time.month.short ; month(11)
gruodžio | ~gruodis :: time.month ; month(12)
~gruod. | ~gruod :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

pirmadienis :: time.weekday ; weekday(1)
~pr. | ~pr :: time.weekday.short ; weekday(1)
antradienis :: time.weekday ; weekday(2)
~an. | ~an :: time.weekday.short ; weekday(2)
trečiadienis :: time.weekday ; weekday(3)
~tr. | ~tr :: time.weekday.short ; weekday(3)
ketvirtadienis :: time.weekday ; weekday(4)
~kt. | ~kt :: time.weekday.short ; weekday(4)
penktadienis :: time.weekday ; weekday(5)
~pn. | ~pn :: time.weekday.short ; weekday(5)
šeštadienis :: time.weekday ; weekday(6)
~št. | ~št :: time.weekday.short ; weekday(6)
sekmadienis :: time.weekday ; weekday(7)
~sk. | ~sk :: time.weekday.short ; weekday(7)

užvakar :: time.day ; days(-2)
vakar :: time.day ; days(-1)
šiandien :: time.day ; days(0)
rytoj :: time.day ; days(1)
poryt :: time.day ; days(2)
dabar :: time.moment ; now
praėjusią savaitę :: time.relative ; weeks(-1)
šią savaitę :: time.relative ; weeks(0)
kitą savaitę :: time.relative ; weeks(1)
praėjusį mėnesį :: time.relative ; months(-1)
šį mėnesį :: time.relative ; months(0)
kitą mėnesį :: time.relative ; months(1)
praėjęs ketvirtis :: time.relative ; quarters(-1)
šis ketvirtis :: time.relative ; quarters(0)
kitas ketvirtis :: time.relative ; quarters(1)
praėjusiais metais :: time.relative ; years(-1)
šiais metais :: time.relative ; years(0)
kitais metais :: time.relative ; years(1)
~praėjusį pirmadienį :: time.next.day ; weekday(1) & direction(-1)
~šį pirmadienį :: time.next.day ; weekday(1) & direction(0)
~kitą pirmadienį :: time.next.day ; weekday(1) & direction(1)
~praėjusį antradienį :: time.next.day ; weekday(2) & direction(-1)
~šį antradienį :: time.next.day ; weekday(2) & direction(0)
~kitą antradienį :: time.next.day ; weekday(2) & direction(1)
~praėjusį trečiadienį :: time.next.day ; weekday(3) & direction(-1)
~šį trečiadienį :: time.next.day ; weekday(3) & direction(0)
~kitą trečiadienį :: time.next.day ; weekday(3) & direction(1)
~praėjusį ketvirtadienį :: time.next.day ; weekday(4) & direction(-1)
~šį ketvirtadienį :: time.next.day ; weekday(4) & direction(0)
~kitą ketvirtadienį :: time.next.day ; weekday(4) & direction(1)
~praėjusį penktadienį :: time.next.day ; weekday(5) & direction(-1)
~šį penktadienį :: time.next.day ; weekday(5) & direction(0)
~kitą penktadienį :: time.next.day ; weekday(5) & direction(1)
~praėjusį šeštadienį :: time.next.day ; weekday(6) & direction(-1)
~šį šeštadienį :: time.next.day ; weekday(6) & direction(0)
~kitą šeštadienį :: time.next.day ; weekday(6) & direction(1)
~praėjusį sekmadienį :: time.next.day ; weekday(7) & direction(-1)
~šį sekmadienį :: time.next.day ; weekday(7) & direction(0)
~kitą sekmadienį :: time.next.day ; weekday(7) & direction(1)

~sekundės | ~sekundžių :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundę | ~sekundes | ~sekundės | ~sekundžių :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minutės | ~minučių :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutę | ~minutes | ~minutės | ~minučių :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~valandos | ~valandų :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~valandą | ~valandas | ~valandos | ~valandų :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dienos | ~dienų :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dieną | ~dienas | ~dienos | ~dienų :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~savaitės | ~savaičių :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~savaitę | ~savaites | ~savaitės | ~savaičių :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mėnesio | ~mėnesių :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mėnesį | ~mėnesius | ~mėnesio | ~mėnesių :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~metų :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~metus | ~metų :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~priešpiet :: time.meridiem ; pm(0)
~popiet :: time.meridiem ; pm(1)
~perpiet | ~vidurdienis :: time.named ; noon
~vidurnaktis :: time.named ; midnight
~naktis :: time.part.marked ; part(0, 6)
~rytas :: time.part.marked ; part(6, 12)
~popietė :: time.part ; part(12, 18)
~vakaras :: time.part.marked ; part(18, 24)

ε | ~d. | ~d :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word3 =numbering-year.1000..9999 time.cldr.date ; λ_ d m _ y. year(y) & m & day(d)
ε | ~d. | ~d :: =time.nothing =numbering.1..31 =time.month.said time.cldr.date ; λ_ d m. m & day(d)
~ε :: =time.month.said time.cldr.alone
sausis :: time.cldr.alone ; month(1)
vasaris :: time.cldr.alone ; month(2)
kovas :: time.cldr.alone ; month(3)
balandis :: time.cldr.alone ; month(4)
gegužė :: time.cldr.alone ; month(5)
birželis :: time.cldr.alone ; month(6)
liepa :: time.cldr.alone ; month(7)
rugpjūtis :: time.cldr.alone ; month(8)
rugsėjis :: time.cldr.alone ; month(9)
spalis :: time.cldr.alone ; month(10)
lapkritis :: time.cldr.alone ; month(11)
gruodis :: time.cldr.alone ; month(12)
ε | ~m. | ~m :: =time.cldr.alone =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε | ~d. | ~d :: =time.nothing =numbering.1..31 =time.month.said =time.cldr.word3 =numbering-year.100..999 time.cldr.early ; λ_ d m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~po :: time.cldr.word1
~prieš :: time.cldr.word2
ε | ~m. | ~m :: time.cldr.word3

@words month sausio sausis saus. saus vasario vasaris vas. vas kovo kovas kov. kov balandžio
@words month balandis bal. bal gegužės gegužė geg. geg birželio birželis birž. birž liepos liepa
@words month liep. liep rugpjūčio rugpjūtis rugp. rugp rugsėjo rugsėjis rugs. rugs spalio spalis
@words month spal. spal lapkričio lapkritis lapkr. lapkr gruodžio gruodis gruod. gruod
@words weekday pirmadienis pr. pr antradienis an. an trečiadienis tr. tr ketvirtadienis kt. kt
@words weekday penktadienis pn. pn šeštadienis št. št sekmadienis sk. sk
