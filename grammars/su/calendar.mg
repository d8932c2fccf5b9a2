# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januari :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Pébruari :: time.month ; month(2)
~Péb. | ~Péb :: time.month.short ; month(2)
Maret :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
April :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
Méi :: time.month ; month(5)
Juni :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Juli :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Agustus :: time.month ; month(8)
~Ags. | ~Ags :: time.month.short ; month(8)
Séptémber :: time.month ; month(9)
~Sép. | ~Sép :: time.month.short ; month(9)
Oktober :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Nopémber :: time.month ; month(11)
~Nop. | ~Nop :: time.month.short ; month(11)
Désémber :: time.month ; month(12)
~Dés. | ~Dés :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Senén :: time.weekday ; weekday(1)
~Sen. | ~Sen :: time.weekday.short ; weekday(1)
Salasa :: time.weekday ; weekday(2)
~Sal. | ~Sal :: time.weekday.short ; weekday(2)
Rebo :: time.weekday ; weekday(3)
~Reb. | ~Reb :: time.weekday.short ; weekday(3)
Kemis :: time.weekday ; weekday(4)
~Kem. | ~Kem :: time.weekday.short ; weekday(4)
Jumaah :: time.weekday ; weekday(5)
~Jum. | ~Jum :: time.weekday.short ; weekday(5)
Saptu :: time.weekday ; weekday(6)
~Sap. | ~Sap :: time.weekday.short ; weekday(6)
Minggu | ~Mng. | ~Mng :: time.weekday.short ; weekday(7)

kamari :: time.day ; days(-1)
dinten ieu :: time.day ; days(0)
énjing :: time.day ; days(1)
taun kamari :: time.relative ; years(-1)
taun ieu :: time.relative ; years(0)
taun payun :: time.relative ; years(1)
~Minggu kamari :: time.next.day ; weekday(7) & direction(-1)
~Minggu ieu :: time.next.day ; weekday(7) & direction(0)
~Minggu payun :: time.next.day ; weekday(7) & direction(1)

~jam :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)

@words month januari jan. jan pébruari péb. péb maret mar. mar april apr. apr méi juni jun. jun
@words month juli jul. jul agustus ags. ags séptémber sép. sép oktober okt. okt nopémber nop. nop
@words month désémber dés. dés
@words weekday senén sen. sen salasa sal. sal rebo reb. reb kemis kem. kem jumaah jum. jum saptu
@words weekday sap. sap minggu mng. mng
