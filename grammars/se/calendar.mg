# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ođđajagemánnu :: time.month ; month(1)
~ođđj. | ~ođđj :: time.month.short ; month(1)
guovvamánnu :: time.month ; month(2)
~guov. | ~guov :: time.month.short ; month(2)
njukčamánnu :: time.month ; month(3)
~njuk. | ~njuk :: time.month.short ; month(3)
cuoŋománnu :: time.month ; month(4)
~cuo. | ~cuo :: time.month.short ; month(4)
miessemánnu :: time.month ; month(5)
~mies. | ~mies :: time.month.short ; month(5)
geassemánnu :: time.month ; month(6)
~geas. | ~geas :: time.month.short ; month(6)
suoidnemánnu :: time.month ; month(7)
~suoi. | ~suoi :: time.month.short ; month(7)
borgemánnu :: time.month ; month(8)
~borg. | ~borg :: time.month.short ; month(8)
čakčamánnu :: time.month ; month(9)
~čakč. | ~čakč :: time.month.short ; month(9)
golggotmánnu :: time.month ; month(10)
~golg. | ~golg :: time.month.short ; month(10)
skábmamánnu :: time.month ; month(11)
~skáb. | ~skáb :: time.month.short ; month(11)
juovlamánnu :: time.month ; month(12)
~juov. | ~juov :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

vuossárga :: time.weekday ; weekday(1)
~vuos. | ~vuos :: time.weekday.short ; weekday(1)
maŋŋebárga :: time.weekday ; weekday(2)
~maŋ. | ~maŋ :: time.weekday.short ; weekday(2)
gaskavahkku :: time.weekday ; weekday(3)
~gask. | ~gask :: time.weekday.short ; weekday(3)
duorasdat :: time.weekday ; weekday(4)
~duor. | ~duor :: time.weekday.short ; weekday(4)
bearjadat :: time.weekday ; weekday(5)
~bear. | ~bear :: time.weekday.short ; weekday(5)
lávvardat :: time.weekday ; weekday(6)
~láv. | ~láv :: time.weekday.short ; weekday(6)
sotnabeaivi :: time.weekday ; weekday(7)
~sotn. | ~sotn :: time.weekday.short ; weekday(7)

oovdebpeivvi :: time.day ; days(-2)
ikte :: time.day ; days(-1)
odne :: time.day ; days(0)
ihttin :: time.day ; days(1)
paijeelittáá :: time.day ; days(2)

~sekunda maŋŋilit | ~sekundda maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~sekunda árat | ~sekundda árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minuhta maŋŋilit | ~minuhtta maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~minuhta árat | ~minuhtta árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~diibmu maŋŋilit | ~diibmur maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~diibmu árat | ~diibmur árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~jándor maŋŋilit | ~jándor amaŋŋilit | ~jándora maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~jándor árat | ~jándora árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~vahku maŋŋilit | ~vahkku maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~vahku árat | ~vahkku árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~mánotbadji maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~mánotbadji árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~jahki maŋŋilit | ~jahkki maŋŋilit :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~jahki árat | ~jahkki árat :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~iđitbeaivet | ~iđitbeaivi | ~i.b. | ~i.b :: time.meridiem ; pm(0)
~eahketbeaivet | ~eahketbeaivi | ~e.b. | ~e.b :: time.meridiem ; pm(1)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month ođđajagemánnu ođđj. ođđj guovvamánnu guov. guov njukčamánnu njuk. njuk cuoŋománnu
@words month cuo. cuo miessemánnu mies. mies geassemánnu geas. geas suoidnemánnu suoi. suoi
@words month borgemánnu borg. borg čakčamánnu čakč. čakč golggotmánnu golg. golg skábmamánnu
@words month skáb. skáb juovlamánnu juov. juov
@words weekday vuossárga vuos. vuos maŋŋebárga maŋ. maŋ gaskavahkku gask. gask duorasdat duor. duor
@words weekday bearjadat bear. bear lávvardat láv. láv sotnabeaivi sotn. sotn
