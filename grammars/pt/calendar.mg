# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

janeiro :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
fevereiro :: time.month ; month(2)
~fev. | ~fev :: time.month.short ; month(2)
março :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
abril :: time.month ; month(4)
~abr. | ~abr :: time.month.short ; month(4)
maio :: time.month ; month(5)
~mai. | ~mai :: time.month.short ; month(5)
junho :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
julho :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
agosto :: time.month ; month(8)
~ago. | ~ago :: time.month.short ; month(8)
setembro :: time.month ; month(9)
~set. | ~set :: time.month.short ; month(9)
outubro :: time.month ; month(10)
~out. | ~out :: time.month.short ; month(10)
novembro :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
dezembro :: time.month ; month(12)
~dez. | ~dez :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

segunda-feira :: time.weekday ; weekday(1)
~seg. | ~seg :: time.weekday.short ; weekday(1)
terça-feira :: time.weekday ; weekday(2)
~ter. :: time.weekday.short ; weekday(2)
quarta-feira :: time.weekday ; weekday(3)
~qua. | ~qua :: time.weekday.short ; weekday(3)
quinta-feira :: time.weekday ; weekday(4)
~qui. | ~qui :: time.weekday.short ; weekday(4)
sexta-feira :: time.weekday ; weekday(5)
~sex. | ~sex :: time.weekday.short ; weekday(5)
sábado :: time.weekday ; weekday(6)
~sáb. | ~sáb :: time.weekday.short ; weekday(6)
domingo :: time.weekday ; weekday(7)
~dom. | ~dom :: time.weekday.short ; weekday(7)

anteontem :: time.day ; days(-2)
ontem :: time.day ; days(-1)
hoje :: time.day ; days(0)
amanhã :: time.day ; days(1)
depois de amanhã :: time.day ; days(2)
agora :: time.moment ; now
semana passada :: time.relative ; weeks(-1)
esta semana :: time.relative ; weeks(0)
próxima semana :: time.relative ; weeks(1)
mês passado :: time.relative ; months(-1)
este mês :: time.relative ; months(0)
próximo mês :: time.relative ; months(1)
último trimestre :: time.relative ; quarters(-1)
este trimestre :: time.relative ; quarters(0)
próximo trimestre :: time.relative ; quarters(1)
ano passado :: time.relative ; years(-1)
este ano :: time.relative ; years(0)
próximo ano :: time.relative ; years(1)
~segunda-feira passada :: time.next.day ; weekday(1) & direction(-1)
~esta segunda-feira :: time.next.day ; weekday(1) & direction(0)
~próxima segunda-feira :: time.next.day ; weekday(1) & direction(1)
~terça-feira passada :: time.next.day ; weekday(2) & direction(-1)
~esta terça-feira :: time.next.day ; weekday(2) & direction(0)
~próxima terça-feira :: time.next.day ; weekday(2) & direction(1)
~quarta-feira passada :: time.next.day ; weekday(3) & direction(-1)
~esta quarta-feira :: time.next.day ; weekday(3) & direction(0)
~próxima quarta-feira :: time.next.day ; weekday(3) & direction(1)
~quinta-feira passada :: time.next.day ; weekday(4) & direction(-1)
~esta quinta-feira :: time.next.day ; weekday(4) & direction(0)
~próxima quinta-feira :: time.next.day ; weekday(4) & direction(1)
~sexta-feira passada :: time.next.day ; weekday(5) & direction(-1)
~esta sexta-feira :: time.next.day ; weekday(5) & direction(0)
~próxima sexta-feira :: time.next.day ; weekday(5) & direction(1)
~sábado passado :: time.next.day ; weekday(6) & direction(-1)
~este sábado :: time.next.day ; weekday(6) & direction(0)
~próximo sábado :: time.next.day ; weekday(6) & direction(1)
~domingo passado :: time.next.day ; weekday(7) & direction(-1)
~este domingo :: time.next.day ; weekday(7) & direction(0)
~próximo domingo :: time.next.day ; weekday(7) & direction(1)

~segundo | ~segundos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~segundo | ~segundos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minuto | ~minutos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto | ~minutos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~hora | ~horas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hora | ~horas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dia | ~dias :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dia | ~dias :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~semana | ~semanas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~semana | ~semanas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mês | ~meses :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mês | ~meses :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~ano | ~anos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ano | ~anos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~meio-dia :: time.named ; noon
~meia-noite :: time.named ; midnight
~madrugada :: time.part.marked ; part(0, 6)
~da madrugada :: time.part ; part(0, 6)
~manhã :: time.part.marked ; part(6, 12)
~da manhã :: time.part ; part(6, 12)
~tarde :: time.part.marked ; part(12, 19)
~da tarde :: time.part ; part(12, 19)
~noite :: time.part.marked ; part(19, 24)
~da noite :: time.part ; part(19, 24)
~às :: time.at

de :: =numbering-year.1000..9999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.date ; λy m _ d. year(y) & m & day(d)
de :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
de :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
de :: =numbering-year.100..999 =time.month.said =time.cldr.word3 =numbering.1..31 time.cldr.early ; λy m _ d. year(y) & m & day(d)
ε :: time.nothing
~em :: time.cldr.word1
~há :: time.cldr.word2
de :: time.cldr.word3

@words month janeiro jan. jan fevereiro fev. fev março mar. mar abril abr. abr maio mai. mai
@words month junho jun. jun julho jul. jul agosto ago. ago setembro set. set outubro out. out
@words month novembro nov. nov dezembro
@words weekday segunda-feira seg. seg terça-feira ter. quarta-feira qua. qua quinta-feira qui. qui
@words weekday sexta-feira sex. sex sábado sáb. sáb domingo dom. dom
