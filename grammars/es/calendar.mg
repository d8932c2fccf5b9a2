# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

enero :: time.month ; month(1)
~ene. | ~ene :: time.month.short ; month(1)
febrero :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marzo :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
abril :: time.month ; month(4)
~abr. | ~abr :: time.month.short ; month(4)
mayo :: time.month ; month(5)
~may. | ~may :: time.month.short ; month(5)
junio :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
julio :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
agosto :: time.month ; month(8)
~ago. | ~ago :: time.month.short ; month(8)
septiembre :: time.month ; month(9)
~sept. | ~sept :: time.month.short ; month(9)
octubre :: time.month ; month(10)
~oct. | ~oct :: time.month.short ; month(10)
noviembre :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
diciembre :: time.month ; month(12)
~dic. | ~dic :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

lunes :: time.weekday ; weekday(1)
~lun. | ~lun :: time.weekday.short ; weekday(1)
martes :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
miércoles :: time.weekday ; weekday(3)
~mié. | ~mié :: time.weekday.short ; weekday(3)
jueves :: time.weekday ; weekday(4)
~jue. | ~jue :: time.weekday.short ; weekday(4)
viernes :: time.weekday ; weekday(5)
~vie. | ~vie :: time.weekday.short ; weekday(5)
sábado :: time.weekday ; weekday(6)
~sáb. | ~sáb :: time.weekday.short ; weekday(6)
domingo :: time.weekday ; weekday(7)
~dom. | ~dom :: time.weekday.short ; weekday(7)

anteayer :: time.day ; days(-2)
ayer :: time.day ; days(-1)
hoy :: time.day ; days(0)
mañana :: time.day ; days(1)
pasado mañana :: time.day ; days(2)
ahora :: time.moment ; now
la semana pasada :: time.relative ; weeks(-1)
esta semana :: time.relative ; weeks(0)
la próxima semana :: time.relative ; weeks(1)
el mes pasado :: time.relative ; months(-1)
este mes :: time.relative ; months(0)
el próximo mes :: time.relative ; months(1)
el trimestre pasado :: time.relative ; quarters(-1)
este trimestre :: time.relative ; quarters(0)
el próximo trimestre :: time.relative ; quarters(1)
el año pasado :: time.relative ; years(-1)
este año :: time.relative ; years(0)
el próximo año :: time.relative ; years(1)
~el lunes pasado :: time.next.day ; weekday(1) & direction(-1)
~este lunes :: time.next.day ; weekday(1) & direction(0)
~el próximo lunes :: time.next.day ; weekday(1) & direction(1)
~el martes pasado :: time.next.day ; weekday(2) & direction(-1)
~este martes :: time.next.day ; weekday(2) & direction(0)
~el próximo martes :: time.next.day ; weekday(2) & direction(1)
~el miércoles pasado :: time.next.day ; weekday(3) & direction(-1)
~este miércoles :: time.next.day ; weekday(3) & direction(0)
~el próximo miércoles :: time.next.day ; weekday(3) & direction(1)
~el jueves pasado :: time.next.day ; weekday(4) & direction(-1)
~este jueves :: time.next.day ; weekday(4) & direction(0)
~el próximo jueves :: time.next.day ; weekday(4) & direction(1)
~el viernes pasado :: time.next.day ; weekday(5) & direction(-1)
~este viernes :: time.next.day ; weekday(5) & direction(0)
~el próximo viernes :: time.next.day ; weekday(5) & direction(1)
~el sábado pasado :: time.next.day ; weekday(6) & direction(-1)
~este sábado :: time.next.day ; weekday(6) & direction(0)
~el próximo sábado :: time.next.day ; weekday(6) & direction(1)
~el domingo pasado :: time.next.day ; weekday(7) & direction(-1)
~este domingo :: time.next.day ; weekday(7) & direction(0)
~el próximo domingo :: time.next.day ; weekday(7) & direction(1)

~segundo | ~segundos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~segundo | ~segundos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minuto | ~minutos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto | ~minutos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~hora | ~horas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hora | ~horas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~día | ~días :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~día | ~días :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~semana | ~semanas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~semana | ~semanas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mes | ~meses :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mes | ~meses :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~año | ~años :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~año | ~años :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~a. m. | ~a. m :: time.meridiem ; pm(0)
~p. m. | ~p. m :: time.meridiem ; pm(1)
~del mediodía | ~mediodía :: time.named ; noon
~madrugada :: time.part.marked ; part(0, 6)
~de la madrugada :: time.part ; part(0, 6)
~de la mañana :: time.part ; part(6, 12)
~tarde :: time.part.marked ; part(12, 20)
~de la tarde :: time.part ; part(12, 20)
~noche :: time.part.marked ; part(20, 24)
~de la noche :: time.part ; part(20, 24)
~a las :: time.at

de :: =numbering-year.1000..9999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.date ; λy m _ d. year(y) & m & day(d)
de :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
de :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
de :: =numbering-year.100..999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.early ; λy m _ d. year(y) & m & day(d)
ε :: time.nothing
~dentro de :: time.cldr.word1
~hace :: time.cldr.word2
de :: time.cldr.word3

@words month enero ene. ene febrero feb. feb marzo mar. mar abril abr. abr mayo may. may junio
@words month jun. jun julio jul. jul agosto ago. ago septiembre sept. sept octubre oct. oct
@words month noviembre nov. nov diciembre dic. dic
@words weekday lunes lun. lun martes mar. mar miércoles mié. mié jueves jue. jue viernes vie. vie
@words weekday sábado sáb. sáb domingo dom. dom
