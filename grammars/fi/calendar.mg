# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

tammikuuta | ~tammikuu :: time.month ; month(1)
~tammi. | ~tammi :: time.month.short ; month(1)
helmikuuta | ~helmikuu :: time.month ; month(2)
~helmi. | ~helmi :: time.month.short ; month(2)
maaliskuuta | ~maaliskuu :: time.month ; month(3)
~maalis. | ~maalis :: time.month.short ; month(3)
huhtikuuta | ~huhtikuu :: time.month ; month(4)
~huhti. | ~huhti :: time.month.short ; month(4)
toukokuuta | ~toukokuu :: time.month ; month(5)
~touko. | ~touko :: time.month.short ; month(5)
kesäkuuta | ~kesäkuu :: time.month ; month(6)
~kesä. | ~kesä :: time.month.short ; month(6)
heinäkuuta | ~heinäkuu :: time.month ; month(7)
~heinä. | ~heinä :: time.month.short ; month(7)
elokuuta | ~elokuu :: time.month ; month(8)
~elo. | ~elo :: time.month.short ; month(8)
syyskuuta | ~syyskuu :: time.month ; month(9)
~syys. | ~syys :: time.month.short ; month(9)
lokakuuta | ~lokakuu :: time.month ; month(10)
~loka. | ~loka :: time.month.short ; month(10)
marraskuuta | ~marraskuu :: time.month ; month(11)
~marras. | ~marras :: time.month.short ; month(11)
joulukuuta | ~joulukuu :: time.month ; month(12)
~joulu. | ~joulu :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

maanantaina | ~maanantai :: time.weekday ; weekday(1)
~ma. | ~ma :: time.weekday.short ; weekday(1)
tiistaina | ~tiistai :: time.weekday ; weekday(2)
~ti. | ~ti :: time.weekday.short ; weekday(2)
keskiviikkona | ~keskiviikko :: time.weekday ; weekday(3)
~ke. | ~ke :: time.weekday.short ; weekday(3)
torstaina | ~torstai :: time.weekday ; weekday(4)
~to. | ~to :: time.weekday.short ; weekday(4)
perjantaina | ~perjantai :: time.weekday ; weekday(5)
~pe. | ~pe :: time.weekday.short ; weekday(5)
lauantaina | ~lauantai :: time.weekday ; weekday(6)
~la. | ~la :: time.weekday.short ; weekday(6)
sunnuntaina | ~sunnuntai :: time.weekday ; weekday(7)
~su. | ~su :: time.weekday.short ; weekday(7)

toissa päivänä :: time.day ; days(-2)
eilen :: time.day ; days(-1)
tänään :: time.day ; days(0)
huomenna :: time.day ; days(1)
ylihuomenna :: time.day ; days(2)
nyt :: time.moment ; now
viime viikolla :: time.relative ; weeks(-1)
tällä viikolla :: time.relative ; weeks(0)
ensi viikolla :: time.relative ; weeks(1)
viime kuussa :: time.relative ; months(-1)
tässä kuussa :: time.relative ; months(0)
ensi kuussa :: time.relative ; months(1)
viime neljännesvuonna :: time.relative ; quarters(-1)
tänä neljännesvuonna :: time.relative ; quarters(0)
ensi neljännesvuonna :: time.relative ; quarters(1)
viime vuonna :: time.relative ; years(-1)
tänä vuonna :: time.relative ; years(0)
ensi vuonna :: time.relative ; years(1)
~viime maanantaina :: time.next.day ; weekday(1) & direction(-1)
~tänä maanantaina :: time.next.day ; weekday(1) & direction(0)
~ensi maanantaina :: time.next.day ; weekday(1) & direction(1)
~viime tiistaina :: time.next.day ; weekday(2) & direction(-1)
~tänä tiistaina :: time.next.day ; weekday(2) & direction(0)
~ensi tiistaina :: time.next.day ; weekday(2) & direction(1)
~viime keskiviikkona :: time.next.day ; weekday(3) & direction(-1)
~tänä keskiviikkona :: time.next.day ; weekday(3) & direction(0)
~ensi keskiviikkona :: time.next.day ; weekday(3) & direction(1)
~viime torstaina :: time.next.day ; weekday(4) & direction(-1)
~tänä torstaina :: time.next.day ; weekday(4) & direction(0)
~ensi torstaina :: time.next.day ; weekday(4) & direction(1)
~viime perjantaina :: time.next.day ; weekday(5) & direction(-1)
~tänä perjantaina :: time.next.day ; weekday(5) & direction(0)
~ensi perjantaina :: time.next.day ; weekday(5) & direction(1)
~viime lauantaina :: time.next.day ; weekday(6) & direction(-1)
~tänä lauantaina :: time.next.day ; weekday(6) & direction(0)
~ensi lauantaina :: time.next.day ; weekday(6) & direction(1)
~viime sunnuntaina :: time.next.day ; weekday(7) & direction(-1)
~tänä sunnuntaina :: time.next.day ; weekday(7) & direction(0)
~ensi sunnuntaina :: time.next.day ; weekday(7) & direction(1)

~sekunnin päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~sekunti sitten | ~sekuntia sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minuutin päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~minuutti sitten | ~minuuttia sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~tunnin päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~tunti sitten | ~tuntia sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~päivän päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~päivä sitten | ~päivää sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~viikon päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~viikko sitten | ~viikkoa sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~kuukauden päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~kuukausi sitten | ~kuukautta sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~vuoden päästä :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~vuosi sitten | ~vuotta sitten :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~ap. | ~ap :: time.meridiem ; pm(0)
~ip. | ~ip :: time.meridiem ; pm(1)
~keskipäivällä | ~keskipäivä :: time.named ; noon
~keskiyöllä | ~keskiyö :: time.named ; midnight
~aamu :: time.part.marked ; part(5, 10)
~aamulla :: time.part ; part(5, 10)
~aamupäivä | ~aamup. :: time.part.marked ; part(10, 12)
~aamupäivällä :: time.part ; part(10, 12)
~iltapäivä | ~iltap. :: time.part.marked ; part(12, 18)
~iltapäivällä :: time.part ; part(12, 18)
~ilta :: time.part.marked ; part(18, 23)
~illalla :: time.part ; part(18, 23)
~yö :: time.part.marked ; part(23, 5)
~yöllä :: time.part ; part(23, 5)
~klo :: time.at

ε :: =numbering-year.1..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
tammikuu :: time.cldr.alone ; month(1)
helmikuu :: time.cldr.alone ; month(2)
maaliskuu :: time.cldr.alone ; month(3)
huhtikuu :: time.cldr.alone ; month(4)
toukokuu :: time.cldr.alone ; month(5)
kesäkuu :: time.cldr.alone ; month(6)
heinäkuu :: time.cldr.alone ; month(7)
elokuu :: time.cldr.alone ; month(8)
syyskuu :: time.cldr.alone ; month(9)
lokakuu :: time.cldr.alone ; month(10)
marraskuu :: time.cldr.alone ; month(11)
joulukuu :: time.cldr.alone ; month(12)
ε :: =numbering-year.1..9999 =time.cldr.alone time.cldr.month ; λy m. year(y) & m
ε :: time.nothing

@words month tammikuuta tammikuu tammi. tammi helmikuuta helmikuu helmi. helmi maaliskuuta
@words month maaliskuu maalis. maalis huhtikuuta huhtikuu huhti. huhti toukokuuta toukokuu touko.
@words month touko kesäkuuta kesäkuu kesä. kesä heinäkuuta heinäkuu heinä. heinä elokuuta elokuu
@words month elo. elo syyskuuta syyskuu syys. syys lokakuuta lokakuu loka. loka marraskuuta
@words month marraskuu marras. marras joulukuuta joulukuu joulu. joulu
@words weekday maanantaina maanantai ma. ma tiistaina tiistai ti. ti keskiviikkona keskiviikko ke.
@words weekday ke torstaina torstai to. to perjantaina perjantai pe. pe lauantaina lauantai la. la
@words weekday sunnuntaina sunnuntai su. su
