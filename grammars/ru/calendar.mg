# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

января | ~январь :: time.month ; month(1)
~янв. | ~янв :: time.month.short ; month(1)
февраля | ~февраль :: time.month ; month(2)
~февр. | ~февр :: time.month.short ; month(2)
марта | ~март :: time.month ; month(3)
~мар. | ~мар :: time.month.short ; month(3)
апреля | ~апрель :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
мая | ~май :: time.month ; month(5)
июня | ~июнь :: time.month ; month(6)
~июн. | ~июн :: time.month.short ; month(6)
июля | ~июль :: time.month ; month(7)
~июл. | ~июл :: time.month.short ; month(7)
августа | ~август :: time.month ; month(8)
~авг. | ~авг :: time.month.short ; month(8)
сентября | ~сентябрь :: time.month ; month(9)
~сент. | ~сент :: time.month.short ; month(9)
октября | ~октябрь :: time.month ; month(10)
~окт. | ~окт :: time.month.short ; month(10)
ноября | ~ноябрь :: time.month ; month(11)
~нояб. | ~нояб :: time.month.short ; month(11)
декабря | ~декабрь :: time.month ; month(12)
~дек. | ~дек :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

понедельник :: time.weekday ; weekday(1)
~пн. | ~пн :: time.weekday.short ; weekday(1)
вторник :: time.weekday ; weekday(2)
~вт. | ~вт :: time.weekday.short ; weekday(2)
среда :: time.weekday ; weekday(3)
~ср. | ~ср :: time.weekday.short ; weekday(3)
четверг :: time.weekday ; weekday(4)
~чт. | ~чт :: time.weekday.short ; weekday(4)
пятница :: time.weekday ; weekday(5)
~пт. | ~пт :: time.weekday.short ; weekday(5)
суббота :: time.weekday ; weekday(6)
~сб. | ~сб :: time.weekday.short ; weekday(6)
воскресенье :: time.weekday ; weekday(7)
~вс. | ~вс :: time.weekday.short ; weekday(7)

позавчера :: time.day ; days(-2)
вчера :: time.day ; days(-1)
сегодня :: time.day ; days(0)
завтра :: time.day ; days(1)
послезавтра :: time.day ; days(2)
сейчас :: time.moment ; now
на прошлой неделе :: time.relative ; weeks(-1)
на этой неделе :: time.relative ; weeks(0)
на следующей неделе :: time.relative ; weeks(1)
в прошлом месяце :: time.relative ; months(-1)
в этом месяце :: time.relative ; months(0)
в следующем месяце :: time.relative ; months(1)
в прошлом квартале :: time.relative ; quarters(-1)
в текущем квартале :: time.relative ; quarters(0)
в следующем квартале :: time.relative ; quarters(1)
в прошлом году :: time.relative ; years(-1)
в этом году :: time.relative ; years(0)
в следующем году :: time.relative ; years(1)
~в прошлый понедельник :: time.next.day ; weekday(1) & direction(-1)
~в этот понедельник :: time.next.day ; weekday(1) & direction(0)
~в следующий понедельник :: time.next.day ; weekday(1) & direction(1)
~в прошлый вторник :: time.next.day ; weekday(2) & direction(-1)
~в этот вторник :: time.next.day ; weekday(2) & direction(0)
~в следующий вторник :: time.next.day ; weekday(2) & direction(1)
~в прошлую среду :: time.next.day ; weekday(3) & direction(-1)
~в эту среду :: time.next.day ; weekday(3) & direction(0)
~в следующую среду :: time.next.day ; weekday(3) & direction(1)
~в прошлый четверг :: time.next.day ; weekday(4) & direction(-1)
~в этот четверг :: time.next.day ; weekday(4) & direction(0)
~в следующий четверг :: time.next.day ; weekday(4) & direction(1)
~в прошлую пятницу :: time.next.day ; weekday(5) & direction(-1)
~в эту пятницу :: time.next.day ; weekday(5) & direction(0)
~в следующую пятницу :: time.next.day ; weekday(5) & direction(1)
~в прошлую субботу :: time.next.day ; weekday(6) & direction(-1)
~в эту субботу :: time.next.day ; weekday(6) & direction(0)
~в следующую субботу :: time.next.day ; weekday(6) & direction(1)
~в прошлое воскресенье :: time.next.day ; weekday(7) & direction(-1)
~в это воскресенье :: time.next.day ; weekday(7) & direction(0)
~в следующее воскресенье :: time.next.day ; weekday(7) & direction(1)

~секунду | ~секунды | ~секунд :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~секунду назад | ~секунды назад | ~секунд назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~минуту | ~минуты | ~минут :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~минуту назад | ~минуты назад | ~минут назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~час | ~часа | ~часов :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~час назад | ~часа назад | ~часов назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~день | ~дня | ~дней :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~день назад | ~дня назад | ~дней назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~неделю | ~недели | ~недель :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~неделю назад | ~недели назад | ~недель назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~месяц | ~месяца | ~месяцев :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~месяц назад | ~месяца назад | ~месяцев назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~год | ~года | ~лет :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~год назад | ~года назад | ~лет назад :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~полдень :: time.named ; noon
~полночь :: time.named ; midnight
~утро :: time.part.marked ; part(4, 12)
~утра :: time.part ; part(4, 12)
~вечер | ~веч. :: time.part.marked ; part(18, 22)
~вечера :: time.part ; part(18, 22)
~ночь :: time.part.marked ; part(22, 4)
~ночи :: time.part ; part(22, 4)
~в :: time.at

ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
январь :: time.cldr.alone ; month(1)
февраль :: time.cldr.alone ; month(2)
март :: time.cldr.alone ; month(3)
апрель :: time.cldr.alone ; month(4)
май :: time.cldr.alone ; month(5)
июнь :: time.cldr.alone ; month(6)
июль :: time.cldr.alone ; month(7)
август :: time.cldr.alone ; month(8)
сентябрь :: time.cldr.alone ; month(9)
октябрь :: time.cldr.alone ; month(10)
ноябрь :: time.cldr.alone ; month(11)
декабрь :: time.cldr.alone ; month(12)
ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λ_ y m. year(y) & m
ε | ~г. | ~г :: =time.nothing =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~через :: time.cldr.word1

@words month января январь янв. янв февраля февраль февр. февр марта март мар. мар апреля апрель
@words month апр. апр мая май июня июнь июн. июн июля июль июл. июл августа август авг. авг
@words month сентября сентябрь сент. сент октября октябрь окт. окт ноября ноябрь нояб. нояб
@words month декабря декабрь дек. дек
@words weekday понедельник пн. пн вторник вт. вт среда ср. ср четверг чт. чт пятница пт. пт суббота
@words weekday сб. сб воскресенье вс. вс
