# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

xaneiro :: time.month ; month(1)
~xan. | ~xan :: time.month.short ; month(1)
febreiro :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marzo :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
abril :: time.month ; month(4)
~abr. | ~abr :: time.month.short ; month(4)
maio :: time.month ; month(5)
xuño :: time.month ; month(6)
xullo :: time.month ; month(7)
~xul. | ~xul :: time.month.short ; month(7)
agosto :: time.month ; month(8)
~ago. | ~ago :: time.month.short ; month(8)
setembro :: time.month ; month(9)
~set. | ~set :: time.month.short ; month(9)
outubro :: time.month ; month(10)
~out. | ~out :: time.month.short ; month(10)
novembro :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembro :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

luns :: time.weekday ; weekday(1)
martes :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
mércores :: time.weekday ; weekday(3)
~mér. | ~mér :: time.weekday.short ; weekday(3)
xoves :: time.weekday ; weekday(4)
~xov. | ~xov :: time.weekday.short ; weekday(4)
venres :: time.weekday ; weekday(5)
~ven. | ~ven :: time.weekday.short ; weekday(5)
sábado :: time.weekday ; weekday(6)
~sáb. | ~sáb :: time.weekday.short ; weekday(6)
domingo :: time.weekday ; weekday(7)
~dom. | ~dom :: time.weekday.short ; weekday(7)

antonte :: time.day ; days(-2)
onte :: time.day ; days(-1)
hoxe :: time.day ; days(0)
mañá :: time.day ; days(1)
pasadomañá :: time.day ; days(2)
agora :: time.moment ; now
a semana pasada :: time.relative ; weeks(-1)
esta semana :: time.relative ; weeks(0)
a próxima semana :: time.relative ; weeks(1)
o mes pasado :: time.relative ; months(-1)
este mes :: time.relative ; months(0)
o próximo mes :: time.relative ; months(1)
o trimestre pasado :: time.relative ; quarters(-1)
este trimestre :: time.relative ; quarters(0)
o próximo trimestre :: time.relative ; quarters(1)
o ano pasado :: time.relative ; years(-1)
este ano :: time.relative ; years(0)
o próximo ano :: time.relative ; years(1)
~o luns pasado :: time.next.day ; weekday(1) & direction(-1)
~este luns :: time.next.day ; weekday(1) & direction(0)
~o próximo luns :: time.next.day ; weekday(1) & direction(1)
~o martes pasado :: time.next.day ; weekday(2) & direction(-1)
~este martes :: time.next.day ; weekday(2) & direction(0)
~o próximo martes :: time.next.day ; weekday(2) & direction(1)
~o mércores pasado :: time.next.day ; weekday(3) & direction(-1)
~este mércores :: time.next.day ; weekday(3) & direction(0)
~o próximo mércores :: time.next.day ; weekday(3) & direction(1)
~o xoves pasado :: time.next.day ; weekday(4) & direction(-1)
~este xoves :: time.next.day ; weekday(4) & direction(0)
~o próximo xoves :: time.next.day ; weekday(4) & direction(1)
~o venres pasado :: time.next.day ; weekday(5) & direction(-1)
~este venres :: time.next.day ; weekday(5) & direction(0)
~o próximo venres :: time.next.day ; weekday(5) & direction(1)
~o sábado pasado :: time.next.day ; weekday(6) & direction(-1)
~este sábado :: time.next.day ; weekday(6) & direction(0)
~o próximo sábado :: time.next.day ; weekday(6) & direction(1)
~o domingo pasado :: time.next.day ; weekday(7) & direction(-1)
~este domingo :: time.next.day ; weekday(7) & direction(0)
~o próximo domingo :: time.next.day ; weekday(7) & direction(1)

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
~ano | ~anos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ano | ~anos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~a.m. | ~a.m :: time.meridiem ; pm(0)
~p.m. | ~p.m :: time.meridiem ; pm(1)
~medianoite :: time.named ; midnight
~madrugada :: time.part.marked ; part(0, 6)
~da madrugada :: time.part ; part(0, 6)
~da mañá :: time.part ; part(6, 12)
~mediodía :: time.part.marked ; part(12, 13)
~do mediodía :: time.part ; part(12, 13)
~tarde :: time.part.marked ; part(13, 21)
~da tarde :: time.part ; part(13, 21)
~noite :: time.part.marked ; part(21, 24)
~da noite :: time.part ; part(21, 24)

de :: =numbering-year.1000..9999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.date ; λy m _ d. year(y) & m & day(d)
de :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
de :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
de :: =numbering-year.100..999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.early ; λy m _ d. year(y) & m & day(d)
ε :: time.nothing
~en :: time.cldr.word1
~hai :: time.cldr.word2
de :: time.cldr.word3

@words month xaneiro xan. xan febreiro feb. feb marzo mar. mar abril abr. abr maio xuño xullo
@words month xul. xul agosto ago. ago setembro set. set outubro out. out novembro nov. nov
@words month decembro dec. dec
@words weekday luns martes mar. mar mércores mér. mér xoves xov. xov venres ven. ven sábado sáb.
@words weekday sáb domingo dom. dom
