# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

януари :: time.month ; month(1)
~яну. | ~яну :: time.month.short ; month(1)
февруари :: time.month ; month(2)
~фев. | ~фев :: time.month.short ; month(2)
март :: time.month ; month(3)
април :: time.month ; month(4)
~апр. | ~апр :: time.month.short ; month(4)
май :: time.month ; month(5)
юни :: time.month ; month(6)
юли :: time.month ; month(7)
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
~пн. | ~пн :: time.weekday.short ; weekday(1)
вторник :: time.weekday ; weekday(2)
~вт. | ~вт :: time.weekday.short ; weekday(2)
сряда :: time.weekday ; weekday(3)
~ср. | ~ср :: time.weekday.short ; weekday(3)
четвъртък :: time.weekday ; weekday(4)
~чт. | ~чт :: time.weekday.short ; weekday(4)
петък :: time.weekday ; weekday(5)
~пт. | ~пт :: time.weekday.short ; weekday(5)
събота :: time.weekday ; weekday(6)
~сб. | ~сб :: time.weekday.short ; weekday(6)
неделя :: time.weekday ; weekday(7)
~нд. | ~нд :: time.weekday.short ; weekday(7)

онзи ден :: time.day ; days(-2)
вчера :: time.day ; days(-1)
днес :: time.day ; days(0)
утре :: time.day ; days(1)
вдругиден :: time.day ; days(2)
сега :: time.moment ; now
предходната седмица :: time.relative ; weeks(-1)
тази седмица :: time.relative ; weeks(0)
следващата седмица :: time.relative ; weeks(1)
предходен месец :: time.relative ; months(-1)
този месец :: time.relative ; months(0)
следващ месец :: time.relative ; months(1)
предходно тримесечие :: time.relative ; quarters(-1)
това тримесечие :: time.relative ; quarters(0)
следващо тримесечие :: time.relative ; quarters(1)
миналата година :: time.relative ; years(-1)
тази година :: time.relative ; years(0)
следващата година :: time.relative ; years(1)
~предходният понеделник :: time.next.day ; weekday(1) & direction(-1)
~този понеделник :: time.next.day ; weekday(1) & direction(0)
~следващият понеделник :: time.next.day ; weekday(1) & direction(1)
~предходният вторник :: time.next.day ; weekday(2) & direction(-1)
~този вторник :: time.next.day ; weekday(2) & direction(0)
~следващият вторник :: time.next.day ; weekday(2) & direction(1)
~предходната сряда :: time.next.day ; weekday(3) & direction(-1)
~тази сряда :: time.next.day ; weekday(3) & direction(0)
~следващата сряда :: time.next.day ; weekday(3) & direction(1)
~предходният четвъртък :: time.next.day ; weekday(4) & direction(-1)
~този четвъртък :: time.next.day ; weekday(4) & direction(0)
~следващият четвъртък :: time.next.day ; weekday(4) & direction(1)
~предходният петък :: time.next.day ; weekday(5) & direction(-1)
~този петък :: time.next.day ; weekday(5) & direction(0)
~следващият петък :: time.next.day ; weekday(5) & direction(1)
~предходната събота :: time.next.day ; weekday(6) & direction(-1)
~тази събота :: time.next.day ; weekday(6) & direction(0)
~следващата събота :: time.next.day ; weekday(6) & direction(1)
~предходната неделя :: time.next.day ; weekday(7) & direction(-1)
~тази неделя :: time.next.day ; weekday(7) & direction(0)
~следващата неделя :: time.next.day ; weekday(7) & direction(1)

~секунда | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~секунда | ~секунди :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~минута | ~минути :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~минута | ~минути :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~час | ~часа :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~час | ~часа :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~ден | ~дни :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ден | ~дни :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~седмица | ~седмици :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~седмица | ~седмици :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~месец | ~месеца :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~месец | ~месеца :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~година | ~години :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~година | ~години :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~пр.об. | ~пр.об | ~am :: time.meridiem ; pm(0)
~сл.об. | ~сл.об | ~pm :: time.meridiem ; pm(1)
~полунощ :: time.named ; midnight
~сутринта :: time.part.marked ; part(4, 11)
~на обяд :: time.part.marked ; part(11, 14)
~следобед :: time.part.marked ; part(14, 18)
~вечерта :: time.part.marked ; part(18, 22)
~през нощта :: time.part.marked ; part(22, 4)
~в :: time.at

ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λ_ y m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~г. | ~г :: =time.nothing =numbering-year.1000..9999 =time.month.said time.cldr.month ; λ_ y m. year(y) & m
ε | ~г. | ~г :: =time.nothing =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λ_ y m d. year(y) & m & day(d)
ε :: time.nothing
~след :: time.cldr.word1
~преди :: time.cldr.word2

@words month януари яну. яну февруари фев. фев март април апр. апр май юни юли август авг. авг
@words month септември сеп. сеп октомври окт. окт ноември ное. ное декември дек. дек
@words weekday понеделник пн. пн вторник вт. вт сряда ср. ср четвъртък чт. чт петък пт. пт събота
@words weekday сб. сб неделя нд. нд
