# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

јануар :: time.month ; month(1)
~јан. | ~јан :: time.month.short ; month(1)
фебруар :: time.month ; month(2)
~феб. | ~феб :: time.month.short ; month(2)
март :: time.month ; month(3)
~мар. | ~мар :: time.month.short ; month(3)
април :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
мај :: time.month ; month(5)
јун :: time.month ; month(6)
јул :: time.month ; month(7)
август :: time.month ; month(8)
~авг. | ~авг :: time.month.short ; month(8)
септембар :: time.month ; month(9)
~сеп. | ~сеп :: time.month.short ; month(9)
октобар :: time.month ; month(10)
~окт. | ~окт :: time.month.short ; month(10)
новембар :: time.month ; month(11)
~нов. | ~нов :: time.month.short ; month(11)
децембар :: time.month ; month(12)
~дец. | ~дец :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

понедељак :: time.weekday ; weekday(1)
~пон. | ~пон :: time.weekday.short ; weekday(1)
уторак :: time.weekday ; weekday(2)
~уто. | ~уто :: time.weekday.short ; weekday(2)
среда :: time.weekday ; weekday(3)
~сре. | ~сре :: time.weekday.short ; weekday(3)
четвртак :: time.weekday ; weekday(4)
~чет. | ~чет :: time.weekday.short ; weekday(4)
петак :: time.weekday ; weekday(5)
субота :: time.weekday ; weekday(6)
~суб. | ~суб :: time.weekday.short ; weekday(6)
недеља | ~нед. | ~нед :: time.weekday.short ; weekday(7)

прекјуче :: time.day ; days(-2)
јуче :: time.day ; days(-1)
данас :: time.day ; days(0)
сутра :: time.day ; days(1)
прекосутра :: time.day ; days(2)
сада :: time.moment ; now
прошле недеље :: time.relative ; weeks(-1)
ове недеље :: time.relative ; weeks(0)
следеће недеље :: time.relative ; weeks(1)
прошлог месеца :: time.relative ; months(-1)
овог месеца :: time.relative ; months(0)
следећег месеца :: time.relative ; months(1)
прошлог квартала :: time.relative ; quarters(-1)
овог квартала :: time.relative ; quarters(0)
следећег квартала :: time.relative ; quarters(1)
прошле године :: time.relative ; years(-1)
ове године :: time.relative ; years(0)
следеће године :: time.relative ; years(1)
~прошлог понедељка :: time.next.day ; weekday(1) & direction(-1)
~у понедељак :: time.next.day ; weekday(1) & direction(0)
~следећег понедељка :: time.next.day ; weekday(1) & direction(1)
~прошлог уторка :: time.next.day ; weekday(2) & direction(-1)
~у уторак :: time.next.day ; weekday(2) & direction(0)
~следећег уторка :: time.next.day ; weekday(2) & direction(1)
~прошле среде :: time.next.day ; weekday(3) & direction(-1)
~у среду :: time.next.day ; weekday(3) & direction(0)
~следеће среде :: time.next.day ; weekday(3) & direction(1)
~прошлог четвртка :: time.next.day ; weekday(4) & direction(-1)
~у четвртак :: time.next.day ; weekday(4) & direction(0)
~следећег четвртка :: time.next.day ; weekday(4) & direction(1)
~прошлог петка :: time.next.day ; weekday(5) & direction(-1)
~у петак :: time.next.day ; weekday(5) & direction(0)
~следећег петка :: time.next.day ; weekday(5) & direction(1)
~прошле суботе :: time.next.day ; weekday(6) & direction(-1)
~у суботу :: time.next.day ; weekday(6) & direction(0)
~следеће суботе :: time.next.day ; weekday(6) & direction(1)
~прошле недеље :: time.next.day ; weekday(7) & weeks(-1)
~у недељу :: time.next.day ; weekday(7) & direction(0)
~следеће недеље :: time.next.day ; weekday(7) & weeks(1)

~секунду | ~секунде | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~секунде | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~минут | ~минута :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~минута :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~сат | ~сата | ~сати :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~сата | ~сати :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~дан | ~дана :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~дана :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~недељу | ~недеље | ~недеља :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~недеље | ~недеља :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~месец | ~месеца | ~месеци :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~месеца | ~месеци :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~годину | ~године | ~година :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~године | ~година :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~подне :: time.named ; noon
~поноћ :: time.named ; midnight
~јутро :: time.part.marked ; part(6, 12)
~ујутру :: time.part ; part(6, 12)
~поподне :: time.part.marked ; part(12, 18)
~по подне :: time.part ; part(12, 18)
~вече :: time.part.marked ; part(18, 21)
~увече :: time.part ; part(18, 21)
~ноћ :: time.part.marked ; part(21, 6)
~ноћу :: time.part ; part(21, 6)

ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~"." :: =time.nothing =numbering-year.1000..9999 =time.month.said time.cldr.month ; λ_ y m. year(y) & m
ε | ~"." :: =time.nothing =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~за :: time.cldr.word1
~пре :: time.cldr.word2

@words month јануар јан. јан фебруар феб. феб март мар. мар април апр. апр мај јун јул август
@words month авг. авг септембар сеп. сеп октобар окт. окт новембар нов. нов децембар дец. дец
@words weekday понедељак пон. пон уторак уто. уто среда сре. сре четвртак чет. чет петак субота
@words weekday суб. суб недеља нед. нед
