# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

janvāris :: time.month ; month(1)
~janv. | ~janv :: time.month.short ; month(1)
februāris :: time.month ; month(2)
~febr. | ~febr :: time.month.short ; month(2)
marts :: time.month ; month(3)
aprīlis :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maijs :: time.month ; month(5)
jūnijs :: time.month ; month(6)
~jūn. | ~jūn :: time.month.short ; month(6)
jūlijs :: time.month ; month(7)
~jūl. | ~jūl :: time.month.short ; month(7)
augusts :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
septembris :: time.month ; month(9)
~sept. | ~sept :: time.month.short ; month(9)
oktobris :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
novembris :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembris :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

pirmdiena :: time.weekday ; weekday(1)
~pirmd. | ~pirmd :: time.weekday.short ; weekday(1)
otrdiena :: time.weekday ; weekday(2)
~otrd. | ~otrd :: time.weekday.short ; weekday(2)
trešdiena :: time.weekday ; weekday(3)
~trešd. | ~trešd :: time.weekday.short ; weekday(3)
ceturtdiena :: time.weekday ; weekday(4)
~ceturtd. | ~ceturtd :: time.weekday.short ; weekday(4)
piektdiena :: time.weekday ; weekday(5)
~piektd. | ~piektd :: time.weekday.short ; weekday(5)
sestdiena :: time.weekday ; weekday(6)
~sestd. | ~sestd :: time.weekday.short ; weekday(6)
svētdiena :: time.weekday ; weekday(7)
~svētd. | ~svētd :: time.weekday.short ; weekday(7)

aizvakar :: time.day ; days(-2)
vakar :: time.day ; days(-1)
šodien :: time.day ; days(0)
rīt :: time.day ; days(1)
parīt :: time.day ; days(2)
tagad :: time.moment ; now
pagājušajā nedēļā :: time.relative ; weeks(-1)
šajā nedēļā :: time.relative ; weeks(0)
nākamajā nedēļā :: time.relative ; weeks(1)
pagājušajā mēnesī :: time.relative ; months(-1)
šajā mēnesī :: time.relative ; months(0)
nākamajā mēnesī :: time.relative ; months(1)
pēdējais ceturksnis :: time.relative ; quarters(-1)
šis ceturksnis :: time.relative ; quarters(0)
nākamais ceturksnis :: time.relative ; quarters(1)
pagājušajā gadā :: time.relative ; years(-1)
šajā gadā :: time.relative ; years(0)
nākamajā gadā :: time.relative ; years(1)
~pagājušajā pirmdienā :: time.next.day ; weekday(1) & direction(-1)
~šajā pirmdienā :: time.next.day ; weekday(1) & direction(0)
~nākamajā pirmdienā :: time.next.day ; weekday(1) & direction(1)
~pagājušajā otrdienā :: time.next.day ; weekday(2) & direction(-1)
~šajā otrdienā :: time.next.day ; weekday(2) & direction(0)
~nākamajā otrdienā :: time.next.day ; weekday(2) & direction(1)
~pagājušajā trešdienā :: time.next.day ; weekday(3) & direction(-1)
~šajā trešdienā :: time.next.day ; weekday(3) & direction(0)
~nākamajā trešdienā :: time.next.day ; weekday(3) & direction(1)
~pagājušajā ceturtdienā :: time.next.day ; weekday(4) & direction(-1)
~šajā ceturtdienā :: time.next.day ; weekday(4) & direction(0)
~nākamajā ceturtdienā :: time.next.day ; weekday(4) & direction(1)
~pagājušajā piektdienā :: time.next.day ; weekday(5) & direction(-1)
~šajā piektdienā :: time.next.day ; weekday(5) & direction(0)
~nākamajā piektdienā :: time.next.day ; weekday(5) & direction(1)
~pagājušajā sestdienā :: time.next.day ; weekday(6) & direction(-1)
~šajā sestdienā :: time.next.day ; weekday(6) & direction(0)
~nākamajā sestdienā :: time.next.day ; weekday(6) & direction(1)
~pagājušajā svētdienā :: time.next.day ; weekday(7) & direction(-1)
~šajā svētdienā :: time.next.day ; weekday(7) & direction(0)
~nākamajā svētdienā :: time.next.day ; weekday(7) & direction(1)

~sekundēm | ~sekundes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundēm | ~sekundes :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minūtēm | ~minūtes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minūtēm | ~minūtes :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~stundām | ~stundas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~stundām | ~stundas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dienām | ~dienas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dienām | ~dienas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~nedēļām | ~nedēļas :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~nedēļām | ~nedēļas :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mēnešiem | ~mēneša :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mēnešiem | ~mēneša :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~gadiem | ~gada :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~gadiem | ~gada :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~priekšpusdienā | ~priekšpusdiena | ~priekšp. | ~priekšp :: time.meridiem ; pm(0)
~pēcpusdienā | ~pēcpusdiena | ~pēcp. | ~pēcp | ~pēcpusd. | ~pēcpusd :: time.meridiem ; pm(1)
~pusdienlaikā | ~pusdienlaiks :: time.named ; noon
~pusnaktī | ~pusnakts :: time.named ; midnight
~rīts :: time.part.marked ; part(6, 12)
~no rīta :: time.part ; part(6, 12)
~pēcpusdiena | ~pēcpusd. :: time.part.marked ; part(12, 18)
~pēcpusdienā :: time.part ; part(12, 18)
~vakars :: time.part.marked ; part(18, 23)
~vakarā :: time.part ; part(18, 23)
~nakts :: time.part.marked ; part(23, 6)
~naktī :: time.part ; part(23, 6)

ε :: =time.month.said =ordinal.1..31 =time.cldr.word3 =numbering-year.1000..9999 time.cldr.date ; λm d _ y. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε | ~". g." | ~g. | ~g :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =time.month.said =ordinal.1..31 =time.cldr.word3 =numbering-year.100..999 time.cldr.early ; λm d _ y. year(y) & m & day(d)
ε :: time.nothing
~pēc :: time.cldr.word1
~pirms :: time.cldr.word2
gada | ~". gada" :: time.cldr.word3

@words month janvāris janv. janv februāris febr. febr marts aprīlis apr. apr maijs jūnijs jūn.
@words month jūn jūlijs jūl. jūl augusts aug. aug septembris sept. sept oktobris okt. okt
@words month novembris nov. nov decembris dec. dec
@words weekday pirmdiena pirmd. pirmd otrdiena otrd. otrd trešdiena trešd. trešd ceturtdiena
@words weekday ceturtd. ceturtd piektdiena piektd. piektd sestdiena sestd. sestd svētdiena svētd.
@words weekday svētd
