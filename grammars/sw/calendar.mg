# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januari :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Februari :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Machi :: time.month ; month(3)
~Mac. | ~Mac :: time.month.short ; month(3)
Aprili :: time.month ; month(4)
~Apr. | ~Apr :: time.month.short ; month(4)
Mei :: time.month ; month(5)
Juni :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Julai :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Agosti :: time.month ; month(8)
~Ago. | ~Ago :: time.month.short ; month(8)
Septemba :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
Oktoba :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Novemba :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Desemba :: time.month ; month(12)
~Des. | ~Des :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Jumatatu :: time.weekday ; weekday(1)
Jumanne :: time.weekday ; weekday(2)
Jumatano :: time.weekday ; weekday(3)
Alhamisi :: time.weekday ; weekday(4)
Ijumaa :: time.weekday ; weekday(5)
Jumamosi :: time.weekday ; weekday(6)
Jumapili :: time.weekday ; weekday(7)

juzi :: time.day ; days(-2)
jana :: time.day ; days(-1)
leo :: time.day ; days(0)
kesho :: time.day ; days(1)
kesho kutwa :: time.day ; days(2)
sasa hivi :: time.moment ; now
wiki iliyopita :: time.relative ; weeks(-1)
wiki hii :: time.relative ; weeks(0)
wiki ijayo :: time.relative ; weeks(1)
mwezi uliopita :: time.relative ; months(-1)
mwezi huu :: time.relative ; months(0)
mwezi ujao :: time.relative ; months(1)
robo ya mwaka iliyopita :: time.relative ; quarters(-1)
robo hii ya mwaka :: time.relative ; quarters(0)
robo ya mwaka inayofuata :: time.relative ; quarters(1)
mwaka uliopita :: time.relative ; years(-1)
mwaka huu :: time.relative ; years(0)
mwaka ujao :: time.relative ; years(1)
~Jumatatu iliyopita :: time.next.day ; weekday(1) & direction(-1)
~Jumatatu hii :: time.next.day ; weekday(1) & direction(0)
~Jumatatu ijayo :: time.next.day ; weekday(1) & direction(1)
~Jumanne iliyopita :: time.next.day ; weekday(2) & direction(-1)
~Jumanne hii :: time.next.day ; weekday(2) & direction(0)
~Jumanne ijayo :: time.next.day ; weekday(2) & direction(1)
~Jumatano iliyopita :: time.next.day ; weekday(3) & direction(-1)
~Jumatano hii :: time.next.day ; weekday(3) & direction(0)
~Jumatano ijayo :: time.next.day ; weekday(3) & direction(1)
~Alhamisi iliyopita :: time.next.day ; weekday(4) & direction(-1)
~Alhamisi hii :: time.next.day ; weekday(4) & direction(0)
~Alhamisi ijayo :: time.next.day ; weekday(4) & direction(1)
~Ijumaa iliyopita :: time.next.day ; weekday(5) & direction(-1)
~Ijumaa hii :: time.next.day ; weekday(5) & direction(0)
~Ijumaa ijayo :: time.next.day ; weekday(5) & direction(1)
~Jumamosi iliyopita :: time.next.day ; weekday(6) & direction(-1)
~Jumamosi hii :: time.next.day ; weekday(6) & direction(0)
~Jumamosi ijayo :: time.next.day ; weekday(6) & direction(1)
~Jumapili iliyopita :: time.next.day ; weekday(7) & direction(-1)
~Jumapili hii :: time.next.day ; weekday(7) & direction(0)
~Jumapili ijayo :: time.next.day ; weekday(7) & direction(1)

~baada ya sekunde :: =cardinal.1..9999 time.shifted ; λn. shift(second(n))
~iliyopita | ~zilizopita :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~baada ya dakika :: =cardinal.1..9999 time.shifted ; λn. shift(minute(n))
~iliyopita | ~zilizopita :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~baada ya saa :: =cardinal.1..9999 time.shifted ; λn. shift(hour(n))
~iliyopita | ~zilizopita :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(hour(-n))
~baada ya siku :: =cardinal.1..9999 time.shifted ; λn. shift(day(n))
~iliyopita | ~zilizopita :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(day(-n))
~baada ya wiki :: =cardinal.1..9999 time.shifted ; λn. shift(week(n))
~iliyopita | ~zilizopita :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(week(-n))
~baada ya mwezi :: =cardinal.1..9999 time.shifted ; λn. shift(month(n))
~baada ya miezi :: =cardinal.1..9999 time.shifted ; λn. shift(month(n))
~uliopita :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(month(-n))
~iliyopita :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(month(-n))
~baada ya mwaka :: =cardinal.1..9999 time.shifted ; λn. shift(year(n))
~baada ya miaka :: =cardinal.1..9999 time.shifted ; λn. shift(year(n))
~uliopita :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(year(-n))
~iliyopita :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(year(-n))

~saa sita za mchana :: time.named ; noon
~saa sita za usiku :: time.named ; midnight
~alfajiri :: time.part.marked ; part(4, 7)
~asubuhi :: time.part.marked ; part(7, 12)
~mchana | ~alasiri :: time.part.marked ; part(12, 16)
~jioni :: time.part.marked ; part(16, 19)
~usiku :: time.part.marked ; part(19, 4)

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~Sekunde :: time.cldr.word1
~dakika :: time.cldr.word2
~saa :: time.cldr.word3
~siku :: time.cldr.word4
~wiki :: time.cldr.word5
~mwezi :: time.cldr.word6
~miezi :: time.cldr.word7
~mwaka :: time.cldr.word8
~miaka :: time.cldr.word9

@words month januari jan. jan februari feb. feb machi mac. mac aprili apr. apr mei juni jun. jun
@words month julai jul. jul agosti ago. ago septemba sep. sep oktoba okt. okt novemba nov. nov
@words month desemba des. des
@words weekday jumatatu jumanne jumatano alhamisi ijumaa jumamosi jumapili
