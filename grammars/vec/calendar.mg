# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

jenaro :: time.month ; month(1)
~jen. | ~jen :: time.month.short ; month(1)
febraro :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marso :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
aprile :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
majo :: time.month ; month(5)
~maj. | ~maj :: time.month.short ; month(5)
jugno :: time.month ; month(6)
~jug. | ~jug :: time.month.short ; month(6)
lujo :: time.month ; month(7)
~luj. | ~luj :: time.month.short ; month(7)
agosto :: time.month ; month(8)
~ago. | ~ago :: time.month.short ; month(8)
setenbre :: time.month ; month(9)
~set. | ~set :: time.month.short ; month(9)
otobre :: time.month ; month(10)
~oto. | ~oto :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(10)
novenbre :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
dezenbre :: time.month ; month(12)
~dez. | ~dez :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

luni :: time.weekday ; weekday(1)
~lun. | ~lun :: time.weekday.short ; weekday(1)
marti :: time.weekday ; weekday(2)
~mar. | ~mar :: time.weekday.short ; weekday(2)
mèrcore :: time.weekday ; weekday(3)
~mer. | ~mer :: time.weekday.short ; weekday(3)
zoba :: time.weekday ; weekday(4)
~zob. | ~zob :: time.weekday.short ; weekday(4)
vènare :: time.weekday ; weekday(5)
~vèn. | ~vèn :: time.weekday.short ; weekday(5)
sabo :: time.weekday ; weekday(6)
~sab. | ~sab :: time.weekday.short ; weekday(6)
doménega :: time.weekday ; weekday(7)
~dom. | ~dom :: time.weekday.short ; weekday(7)

jeri :: time.day ; days(-1)
uncó :: time.day ; days(0)
doman :: time.day ; days(1)
deso :: time.moment ; now
la setemana pasada :: time.relative ; weeks(-1)
"‘sta setemana" :: time.relative ; weeks(0)
la setemana che vien :: time.relative ; weeks(1)
el meze pasà :: time.relative ; months(-1)
"‘sto meze" :: time.relative ; months(0)
el meze che vien :: time.relative ; months(1)
el trimestre pasà :: time.relative ; quarters(-1)
"‘sto trimestre" :: time.relative ; quarters(0)
el trimestre che vien :: time.relative ; quarters(1)
l’ano pasà :: time.relative ; years(-1)
"‘st’ano" :: time.relative ; years(0)
l’ano che vien :: time.relative ; years(1)
~luni pasà :: time.next.day ; weekday(1) & direction(-1)
~"‘sto luni" :: time.next.day ; weekday(1) & direction(0)
~luni che vien :: time.next.day ; weekday(1) & direction(1)
~marti pasà :: time.next.day ; weekday(2) & direction(-1)
~"‘sto marti" :: time.next.day ; weekday(2) & direction(0)
~marti che vien :: time.next.day ; weekday(2) & direction(1)
~mèrcore pasà :: time.next.day ; weekday(3) & direction(-1)
~"‘sto mèrcore" :: time.next.day ; weekday(3) & direction(0)
~mèrcore che vien :: time.next.day ; weekday(3) & direction(1)
~zoba pasà :: time.next.day ; weekday(4) & direction(-1)
~"‘sto zoba" :: time.next.day ; weekday(4) & direction(0)
~zoba che vien :: time.next.day ; weekday(4) & direction(1)
~vènare pasà :: time.next.day ; weekday(5) & direction(-1)
~"‘sto vènare" :: time.next.day ; weekday(5) & direction(0)
~vènare che vien :: time.next.day ; weekday(5) & direction(1)
~sabo pasà :: time.next.day ; weekday(6) & direction(-1)
~"‘sto sabo" :: time.next.day ; weekday(6) & direction(0)
~sabo che vien :: time.next.day ; weekday(6) & direction(1)
~doménega pasada :: time.next.day ; weekday(7) & direction(-1)
~"‘sta doménega" :: time.next.day ; weekday(7) & direction(0)
~doménega che vien :: time.next.day ; weekday(7) & direction(1)

~segondo | ~segondi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~segondo :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~segondi :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(second(-n))
~menuto | ~menuti :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~menuto :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~menuti :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(-n))
~ora | ~ore :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ora :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(hour(-n))
~ore :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(-n))
~dì :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dì :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~dì :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(day(-n))
~setemana | ~setemane :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~setemana :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(week(-n))
~setemane :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(week(-n))
~meze | ~mezi :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~meze :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~mezi :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(month(-n))
~ano | ~ani :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ano :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))
~ani :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(year(-n))

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~tenpo :: time.cldr.word1
~che’l ze :: time.cldr.word2
~che i ze :: time.cldr.word3
~che la ze :: time.cldr.word4
~che le ze :: time.cldr.word5

@words month jenaro jen. jen febraro feb. feb marso mar. mar aprile apr. apr majo maj. maj jugno
@words month jug. jug lujo luj. luj agosto ago. ago setenbre set. set otobre novenbre nov. nov
@words month dezenbre dez. dez
@words weekday luni lun. lun marti mar. mar mèrcore mer. mer zoba zob. zob vènare vèn. vèn sabo
@words weekday sab. sab doménega dom. dom
