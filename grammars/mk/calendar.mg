# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

јануари :: time.month ; month(1)
~јан. | ~јан :: time.month.short ; month(1)
февруари :: time.month ; month(2)
~фев. | ~фев :: time.month.short ; month(2)
март :: time.month ; month(3)
~мар. | ~мар :: time.month.short ; month(3)
април :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
мај :: time.month ; month(5)
јуни :: time.month ; month(6)
~јун. | ~јун :: time.month.short ; month(6)
јули :: time.month ; month(7)
~јул. | ~јул :: time.month.short ; month(7)
август :: time.month ; month(8)
~авг. | ~авг :: time.month.short ; month(8)
септември :: time.month ; month(9)
~сеп. | ~сеп :: time.month.short ; month(9)
октомври :: time.month ; month(10)
~окт. | ~окт :: time.month.short ; month(10)
ноември :: time.month ; month(11)
~ное. | ~ное :: time.month.short ; month(11)
декември :: time.month ; month(12)
~дек. | ~дек :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

понеделник :: time.weekday ; weekday(1)
~пон. | ~пон :: time.weekday.short ; weekday(1)
вторник :: time.weekday ; weekday(2)
~вто. | ~вто :: time.weekday.short ; weekday(2)
среда :: time.weekday ; weekday(3)
~сре. | ~сре :: time.weekday.short ; weekday(3)
четврток :: time.weekday ; weekday(4)
~чет. | ~чет :: time.weekday.short ; weekday(4)
петок :: time.weekday ; weekday(5)
сабота :: time.weekday ; weekday(6)
~саб. | ~саб :: time.weekday.short ; weekday(6)
недела | ~нед. | ~нед :: time.weekday.short ; weekday(7)

завчера :: time.day ; days(-2)
вчера :: time.day ; days(-1)
денес :: time.day ; days(0)
утре :: time.day ; days(1)
задутре :: time.day ; days(2)
сега :: time.moment ; now
минатата седмица :: time.relative ; weeks(-1)
оваа седмица :: time.relative ; weeks(0)
следната седмица :: time.relative ; weeks(1)
минатиот месец :: time.relative ; months(-1)
овој месец :: time.relative ; months(0)
следниот месец :: time.relative ; months(1)
последното тримесечје :: time.relative ; quarters(-1)
ова тримесечје :: time.relative ; quarters(0)
следното тримесечје :: time.relative ; quarters(1)
лани :: time.relative ; years(-1)
оваа година :: time.relative ; years(0)
догодина :: time.relative ; years(1)
~минатиот понеделник :: time.next.day ; weekday(1) & direction(-1)
~овој понеделник :: time.next.day ; weekday(1) & direction(0)
~следниот понеделник :: time.next.day ; weekday(1) & direction(1)
~минатиот вторник :: time.next.day ; weekday(2) & direction(-1)
~овој вторник :: time.next.day ; weekday(2) & direction(0)
~следниот вторник :: time.next.day ; weekday(2) & direction(1)
~минатата среда :: time.next.day ; weekday(3) & direction(-1)
~оваа среда :: time.next.day ; weekday(3) & direction(0)
~следната среда :: time.next.day ; weekday(3) & direction(1)
~минатиот четврток :: time.next.day ; weekday(4) & direction(-1)
~овој четврток :: time.next.day ; weekday(4) & direction(0)
~следниот четврток :: time.next.day ; weekday(4) & direction(1)
~минатиот петок :: time.next.day ; weekday(5) & direction(-1)
~овој петок :: time.next.day ; weekday(5) & direction(0)
~следниот петок :: time.next.day ; weekday(5) & direction(1)
~минатата сабота :: time.next.day ; weekday(6) & direction(-1)
~оваа сабота :: time.next.day ; weekday(6) & direction(0)
~следната сабота :: time.next.day ; weekday(6) & direction(1)
~минатата недела :: time.next.day ; weekday(7) & direction(-1)
~оваа недела :: time.next.day ; weekday(7) & direction(0)
~следната недела :: time.next.day ; weekday(7) & direction(1)

~секунда | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~секунда | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~минута | ~минути :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~минута | ~минути :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~час | ~часа :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~час | ~часа :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~ден | ~дена :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ден | ~дена :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~седмица | ~седмици :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~седмица | ~седмици :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~месец | ~месеци :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~месец | ~месеци :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~година | ~години :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~година | ~години :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~претпл. | ~претпл :: time.meridiem ; pm(0)
~попл. | ~попл :: time.meridiem ; pm(1)
~напладне | ~пладне :: time.named ; noon
~полноќ :: time.named ; midnight
~ноќ :: time.part.marked ; part(0, 4)
~ноќе :: time.part ; part(0, 4)
~утро :: time.part.marked ; part(4, 10)
~наутро :: time.part ; part(4, 10)
~претпладне | ~претпл. :: time.part.marked ; part(10, 12)
~попладне | ~попл. :: time.part.marked ; part(12, 18)
~вечер :: time.part.marked ; part(18, 24)
~навечер :: time.part ; part(18, 24)
~во :: time.at

ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.month.said time.cldr.month ; λ_ y m. year(y) & m
ε | ~г. | ~г :: =time.nothing =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~за :: time.cldr.word1
~пред :: time.cldr.word2

@words month јануари јан. јан февруари фев. фев март мар. мар април апр. апр мај јуни јун. јун
@words month јули јул. јул август авг. авг септември сеп. сеп октомври окт. окт ноември ное. ное
@words month декември дек. дек
@words weekday понеделник пон. пон вторник вто. вто среда сре. сре четврток чет. чет петок сабота
@words weekday саб. саб недела нед. нед
