# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Janairu :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Faburairu :: time.month ; month(2)
~Fab. | ~Fab :: time.month.short ; month(2)
Maris :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
Afirilu :: time.month ; month(4)
~Afi. | ~Afi :: time.month.short ; month(4)
Mayu :: time.month ; month(5)
~May. | ~May :: time.month.short ; month(5)
Yuni :: time.month ; month(6)
~Yun. | ~Yun :: time.month.short ; month(6)
Yuli :: time.month ; month(7)
~Yul. | ~Yul :: time.month.short ; month(7)
Agusta :: time.month ; month(8)
~Agu. | ~Agu :: time.month.short ; month(8)
Satumba :: time.month ; month(9)
~Sat. | ~Sat :: time.month.short ; month(9)
Oktoba :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Nuwamba :: time.month ; month(11)
~Nuw. | ~Nuw :: time.month.short ; month(11)
Disamba :: time.month ; month(12)
~Dis. | ~Dis :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Litinin :: time.weekday ; weekday(1)
~Lit. | ~Lit :: time.weekday.short ; weekday(1)
Talata :: time.weekday ; weekday(2)
~Tal. | ~Tal :: time.weekday.short ; weekday(2)
Laraba :: time.weekday ; weekday(3)
~Lar. | ~Lar :: time.weekday.short ; weekday(3)
Alhamis :: time.weekday ; weekday(4)
~Alh. | ~Alh :: time.weekday.short ; weekday(4)
Jummaʼa :: time.weekday ; weekday(5)
~Jum. | ~Jum :: time.weekday.short ; weekday(5)
Asabar :: time.weekday ; weekday(6)
~Asa. | ~Asa :: time.weekday.short ; weekday(6)
Lahadi :: time.weekday ; weekday(7)
~Lah. | ~Lah :: time.weekday.short ; weekday(7)

jiya :: time.day ; days(-1)
yau :: time.day ; days(0)
gobe :: time.day ; days(1)
yanzu :: time.moment ; now
satin da ya gabata :: time.relative ; weeks(-1)
wannan satin :: time.relative ; weeks(0)
sati na gaba :: time.relative ; weeks(1)
watan da ya gabata :: time.relative ; months(-1)
wannan watan :: time.relative ; months(0)
wata na gaba :: time.relative ; months(1)
kwatan karshe :: time.relative ; quarters(-1)
wannan kwatan :: time.relative ; quarters(0)
kwata na gaba :: time.relative ; quarters(1)
bara :: time.relative ; years(-1)
bana :: time.relative ; years(0)
badi :: time.relative ; years(1)
~Litinin din da ta gabata :: time.next.day ; weekday(1) & direction(-1)
~wannan Litinin din :: time.next.day ; weekday(1) & direction(0)
~Litinin mai zuwa :: time.next.day ; weekday(1) & direction(1)
~Talata da ta gabata :: time.next.day ; weekday(2) & direction(-1)
~wannan Talata :: time.next.day ; weekday(2) & direction(0)
~Talata mai zuwa :: time.next.day ; weekday(2) & direction(1)
~Laraba da ta gabata :: time.next.day ; weekday(3) & direction(-1)
~wannan Larabar :: time.next.day ; weekday(3) & direction(0)
~Laraba mai zuwa :: time.next.day ; weekday(3) & direction(1)
~Alhamis din da ya Gabata :: time.next.day ; weekday(4) & direction(-1)
~wannan Alhamis din :: time.next.day ; weekday(4) & direction(0)
~Alhamis din mai zuwa :: time.next.day ; weekday(4) & direction(1)
~Jumaʼa da ta gabata :: time.next.day ; weekday(5) & direction(-1)
~wannan Jumaʼar :: time.next.day ; weekday(5) & direction(0)
~Jumaʼa mai zuwa :: time.next.day ; weekday(5) & direction(1)
~Asabar din da ya gabata :: time.next.day ; weekday(6) & direction(-1)
~wannan Asabar din :: time.next.day ; weekday(6) & direction(0)
~Asabar mai zuwa :: time.next.day ; weekday(6) & direction(1)
~Lahadin da ya gabata :: time.next.day ; weekday(7) & direction(-1)
~wanan Lahadi :: time.next.day ; weekday(7) & direction(0)
~Lahadi mai zuwa :: time.next.day ; weekday(7) & direction(1)

~cikin dakika :: =cardinal.1..9999 time.shifted ; λn. shift(second(n))
~cikin dakiku :: =cardinal.1..9999 time.shifted ; λn. shift(second(n))
~da ta gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~cikin minti :: =cardinal.1..9999 time.shifted ; λn. shift(minute(n))
~cikin mintuna :: =cardinal.1..9999 time.shifted ; λn. shift(minute(n))
~da ya gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(minute(-n))
~cikin awa :: =cardinal.1..9999 time.shifted ; λn. shift(hour(n))
~cikin awanni :: =cardinal.1..9999 time.shifted ; λn. shift(hour(n))
~da ta gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(-n))
~a cikin kwanaki :: =cardinal.1..9999 time.shifted ; λn. shift(day(n))
~da ya gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(-n))
~a cikin mako :: =cardinal.1..9999 time.shifted ; λn. shift(week(n))
~a cikin makonni :: =cardinal.1..9999 time.shifted ; λn. shift(week(n))
~da ya gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(week(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(week(-n))
~a cikin watan :: =cardinal.1..9999 time.shifted ; λn. shift(month(n))
~a cikin watanni :: =cardinal.1..9999 time.shifted ; λn. shift(month(n))
~da ya gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(month(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word12 time.shifted ; λ_ n _. shift(month(-n))
~a shekarar :: =cardinal.1..9999 time.shifted ; λn. shift(year(n))
~a shekaru :: =cardinal.1..9999 time.shifted ; λn. shift(year(n))
~da ta gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word13 time.shifted ; λ_ n _. shift(year(-n))
~da suka gabata :: =time.nothing =cardinal.1..9999 =time.cldr.word14 time.shifted ; λ_ n _. shift(year(-n))

~Safiya | ~SF :: time.meridiem ; pm(0)
~Yamma | ~YM :: time.meridiem ; pm(1)
~da :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~dakika :: time.cldr.word1
~dakiku :: time.cldr.word2
~minti :: time.cldr.word3
~mintuna :: time.cldr.word4
~awa :: time.cldr.word5
~awanni :: time.cldr.word6
~kwana :: time.cldr.word7
~kwanaki :: time.cldr.word8
~mako :: time.cldr.word9
~makonni :: time.cldr.word10
~wata :: time.cldr.word11
~watanni :: time.cldr.word12
~shekara :: time.cldr.word13
~shekaru :: time.cldr.word14

@words month janairu jan. jan faburairu fab. fab maris mar. mar afirilu afi. afi mayu may. may
@words month yuni yun. yun yuli yul. yul agusta agu. agu satumba sat. sat oktoba okt. okt nuwamba
@words month nuw. nuw disamba dis. dis
@words weekday litinin lit. lit talata tal. tal laraba lar. lar alhamis alh. alh jummaʼa jum. jum
@words weekday asabar asa. asa lahadi lah. lah
