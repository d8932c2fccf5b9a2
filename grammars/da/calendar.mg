# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marts :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
april :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maj :: time.month ; month(5)
juni :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
juli :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
september :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
oktober :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
december :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

mandag :: time.weekday ; weekday(1)
~man. :: time.weekday.short ; weekday(1)
tirsdag :: time.weekday ; weekday(2)
~tirs. | ~tirs :: time.weekday.short ; weekday(2)
onsdag :: time.weekday ; weekday(3)
~ons. | ~ons :: time.weekday.short ; weekday(3)
torsdag :: time.weekday ; weekday(4)
~tors. | ~tors :: time.weekday.short ; weekday(4)
fredag :: time.weekday ; weekday(5)
~fre. | ~fre :: time.weekday.short ; weekday(5)
lørdag :: time.weekday ; weekday(6)
~lør. | ~lør :: time.weekday.short ; weekday(6)
søndag :: time.weekday ; weekday(7)
~søn. | ~søn :: time.weekday.short ; weekday(7)

i forgårs :: time.day ; days(-2)
i går :: time.day ; days(-1)
i dag :: time.day ; days(0)
i morgen :: time.day ; days(1)
i overmorgen :: time.day ; days(2)
nu :: time.moment ; now
sidste uge :: time.relative ; weeks(-1)
denne uge :: time.relative ; weeks(0)
næste uge :: time.relative ; weeks(1)
sidste måned :: time.relative ; months(-1)
denne måned :: time.relative ; months(0)
næste måned :: time.relative ; months(1)
sidste kvartal :: time.relative ; quarters(-1)
dette kvartal :: time.relative ; quarters(0)
næste kvartal :: time.relative ; quarters(1)
sidste år :: time.relative ; years(-1)
i år :: time.relative ; years(0)
næste år :: time.relative ; years(1)
~sidste mandag :: time.next.day ; weekday(1) & direction(-1)
~sidste tirsdag :: time.next.day ; weekday(2) & direction(-1)
~sidste onsdag :: time.next.day ; weekday(3) & direction(-1)
~sidste torsdag :: time.next.day ; weekday(4) & direction(-1)
~sidste fredag :: time.next.day ; weekday(5) & direction(-1)
~sidste lørdag :: time.next.day ; weekday(6) & direction(-1)
~sidste søndag :: time.next.day ; weekday(7) & direction(-1)

~sekund | ~sekunder :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekund siden | ~sekunder siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minut | ~minutter :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minut siden | ~minutter siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~time | ~timer :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~time siden | ~timer siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dag | ~dage :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dag siden | ~dage siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~uge | ~uger :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~uge siden | ~uger siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~måned | ~måneder :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~måned siden | ~måneder siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~år :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~år siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~midnat :: time.named ; midnight
~nat :: time.part.marked ; part(0, 5)
~om natten :: time.part ; part(0, 5)
~morgen :: time.part.marked ; part(5, 10)
~om morgenen :: time.part ; part(5, 10)
~formiddag :: time.part.marked ; part(10, 12)
~om formiddagen :: time.part ; part(10, 12)
~eftermiddag :: time.part.marked ; part(12, 18)
~om eftermiddagen :: time.part ; part(12, 18)
~aften :: time.part.marked ; part(18, 24)
~om aftenen :: time.part ; part(18, 24)
~kl. | ~kl :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~om :: time.cldr.word1
~for :: time.cldr.word2

@words month januar jan. jan februar feb. feb marts mar. mar april apr. apr maj juni jun. jun
@words month juli jul. jul august aug. aug september sep. sep oktober okt. okt november nov. nov
@words month december dec. dec
@words weekday mandag man. tirsdag tirs. tirs onsdag ons. ons torsdag tors. tors fredag fre. fre
@words weekday lørdag lør. lør søndag søn. søn
