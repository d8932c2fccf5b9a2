# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Ionawr :: time.month ; month(1)
~Ion. | ~Ion :: time.month.short ; month(1)
Chwefror :: time.month ; month(2)
~Chwef. | ~Chwef | ~Chw. | ~Chw :: time.month.short ; month(2)
Mawrth :: time.month ; month(3)
~Maw. | ~Maw :: time.month.short ; month(3)
Ebrill :: time.month ; month(4)
~Ebr. | ~Ebr :: time.month.short ; month(4)
Mai :: time.month ; month(5)
Mehefin :: time.month ; month(6)
~Meh. | ~Meh :: time.month.short ; month(6)
Gorffennaf :: time.month ; month(7)
~Gorff. | ~Gorff | ~Gor. | ~Gor :: time.month.short ; month(7)
Awst :: time.month ; month(8)
Medi :: time.month ; month(9)
Hydref :: time.month ; month(10)
~Hyd. | ~Hyd :: time.month.short ; month(10)
Tachwedd :: time.month ; month(11)
~Tach. | ~Tach :: time.month.short ; month(11)
Rhagfyr :: time.month ; month(12)
~Rhag. | ~Rhag :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Dydd Llun :: time.weekday ; weekday(1)
~Llun. | ~Llun :: time.weekday.short ; weekday(1)
Dydd Mawrth :: time.weekday ; weekday(2)
~Maw. | ~Maw :: time.weekday.short ; weekday(2)
Dydd Mercher :: time.weekday ; weekday(3)
~Mer. | ~Mer :: time.weekday.short ; weekday(3)
Dydd Iau :: time.weekday ; weekday(4)
~Iau. | ~Iau :: time.weekday.short ; weekday(4)
Dydd Gwener :: time.weekday ; weekday(5)
~Gwen. | ~Gwen | ~Gwe. | ~Gwe :: time.weekday.short ; weekday(5)
Dydd Sadwrn :: time.weekday ; weekday(6)
~Sad. | ~Sad :: time.weekday.short ; weekday(6)
Dydd Sul :: time.weekday ; weekday(7)
~Sul. | ~Sul :: time.weekday.short ; weekday(7)

echdoe :: time.day ; days(-2)
ddoe :: time.day ; days(-1)
heddiw :: time.day ; days(0)
yfory :: time.day ; days(1)
drennydd :: time.day ; days(2)
nawr :: time.moment ; now
wythnos ddiwethaf :: time.relative ; weeks(-1)
yr wythnos hon :: time.relative ; weeks(0)
wythnos nesaf :: time.relative ; weeks(1)
mis diwethaf :: time.relative ; months(-1)
y mis hwn :: time.relative ; months(0)
mis nesaf :: time.relative ; months(1)
chwarter olaf :: time.relative ; quarters(-1)
chwarter hwn :: time.relative ; quarters(0)
chwarter nesaf :: time.relative ; quarters(1)
llynedd :: time.relative ; years(-1)
eleni :: time.relative ; years(0)
blwyddyn nesaf :: time.relative ; years(1)
~dydd Llun diwethaf :: time.next.day ; weekday(1) & direction(-1)
~dydd Llun yma :: time.next.day ; weekday(1) & direction(0)
~dydd Llun nesaf :: time.next.day ; weekday(1) & direction(1)
~dydd Mawrth diwethaf :: time.next.day ; weekday(2) & direction(-1)
~dydd Mawrth yma :: time.next.day ; weekday(2) & direction(0)
~dydd Mawrth nesaf :: time.next.day ; weekday(2) & direction(1)
~dydd Mercher diwethaf :: time.next.day ; weekday(3) & direction(-1)
~dydd Mercher yma :: time.next.day ; weekday(3) & direction(0)
~dydd Mercher nesaf :: time.next.day ; weekday(3) & direction(1)
~dydd Iau diwethaf :: time.next.day ; weekday(4) & direction(-1)
~dydd Iau yma :: time.next.day ; weekday(4) & direction(0)
~dydd Iau nesaf :: time.next.day ; weekday(4) & direction(1)
~dydd Gwener diwethaf :: time.next.day ; weekday(5) & direction(-1)
~dydd Gwener yma :: time.next.day ; weekday(5) & direction(0)
~dydd Gwener nesaf :: time.next.day ; weekday(5) & direction(1)
~dydd Sadwrn diwethaf :: time.next.day ; weekday(6) & direction(-1)
~dydd Sadwrn yma :: time.next.day ; weekday(6) & direction(0)
~dydd Sadwrn nesaf :: time.next.day ; weekday(6) & direction(1)
~dydd Sul diwethaf :: time.next.day ; weekday(7) & direction(-1)
~dydd Sul yma :: time.next.day ; weekday(7) & direction(0)
~dydd Sul nesaf :: time.next.day ; weekday(7) & direction(1)

~eiliad :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~eiliad yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~munud :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~munud yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~awr :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ymhen awr :: time.shifted ; shift(hour(1))
~awr yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~diwrnod :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ymhen diwrnod :: time.shifted ; shift(day(1))
~ymhen deuddydd :: time.shifted ; shift(day(2))
~diwrnod yn ôl | ~ddiwrnod yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~wythnos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~ymhen wythnos :: time.shifted ; shift(week(1))
~ymhen pythefnos :: time.shifted ; shift(week(2))
~wythnos yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~mis :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~ymhen mis :: time.shifted ; shift(month(1))
~ymhen deufis :: time.shifted ; shift(month(2))
~mis yn ôl | ~fis yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~o flynyddoedd | ~flynedd | ~blynedd | ~mlynedd :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ymhen blwyddyn :: time.shifted ; shift(year(1))
~o flynyddoedd yn ôl | ~flynedd yn ôl :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))
~blwyddyn yn ôl :: time.shifted ; shift(year(-1))

~yb :: time.meridiem ; pm(0)
~yh :: time.meridiem ; pm(1)
~canol dydd :: time.named ; noon
~canol nos :: time.named ; midnight
~y bore | ~bore :: time.part.marked ; part(0, 12)
~y prynhawn | ~prynhawn :: time.part.marked ; part(12, 18)
~yr hwyr :: time.part.marked ; part(18, 24)
~am :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~ymhen :: time.cldr.word1

@words month ionawr ion. ion chwefror chwef. chwef chw. chw mawrth maw. maw ebrill ebr. ebr mai
@words month mehefin meh. meh gorffennaf gorff. gorff gor. gor awst medi hydref hyd. hyd tachwedd
@words month tach. tach rhagfyr rhag. rhag
@words weekday dydd-llun llun. llun dydd-mawrth maw. maw dydd-mercher mer. mer dydd-iau iau. iau
@words weekday dydd-gwener gwen. gwen gwe. gwe dydd-sadwrn sad. sad dydd-sul sul. sul
