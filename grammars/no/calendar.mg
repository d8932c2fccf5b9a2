# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
mars :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
april :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
mai :: time.month ; month(5)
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
desember :: time.month ; month(12)
~des. | ~des :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

mandag :: time.weekday ; weekday(1)
~man. :: time.weekday.short ; weekday(1)
tirsdag :: time.weekday ; weekday(2)
~tir. | ~tir :: time.weekday.short ; weekday(2)
onsdag :: time.weekday ; weekday(3)
~ons. | ~ons :: time.weekday.short ; weekday(3)
torsdag :: time.weekday ; weekday(4)
~tor. | ~tor :: time.weekday.short ; weekday(4)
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
nå :: time.moment ; now
forrige uke :: time.relative ; weeks(-1)
denne uken :: time.relative ; weeks(0)
neste uke :: time.relative ; weeks(1)
forrige måned :: time.relative ; months(-1)
denne måneden :: time.relative ; months(0)
neste måned :: time.relative ; months(1)
forrige kvartal :: time.relative ; quarters(-1)
dette kvartalet :: time.relative ; quarters(0)
neste kvartal :: time.relative ; quarters(1)
i fjor :: time.relative ; years(-1)
i år :: time.relative ; years(0)
neste år :: time.relative ; years(1)
~forrige mandag :: time.next.day ; weekday(1) & direction(-1)
~neste mandag :: time.next.day ; weekday(1) & direction(1)
~forrige tirsdag :: time.next.day ; weekday(2) & direction(-1)
~neste tirsdag :: time.next.day ; weekday(2) & direction(1)
~forrige onsdag :: time.next.day ; weekday(3) & direction(-1)
~neste onsdag :: time.next.day ; weekday(3) & direction(1)
~forrige torsdag :: time.next.day ; weekday(4) & direction(-1)
~neste torsdag :: time.next.day ; weekday(4) & direction(1)
~forrige fredag :: time.next.day ; weekday(5) & direction(-1)
~neste fredag :: time.next.day ; weekday(5) & direction(1)
~forrige lørdag :: time.next.day ; weekday(6) & direction(-1)
~neste lørdag :: time.next.day ; weekday(6) & direction(1)
~forrige søndag :: time.next.day ; weekday(7) & direction(-1)
~neste søndag :: time.next.day ; weekday(7) & direction(1)

~sekund | ~sekunder :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekund siden | ~sekunder siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minutt | ~minutter :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutt siden | ~minutter siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~time | ~timer :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~time siden | ~timer siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~døgn :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~døgn siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~uke | ~uker :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~uke siden | ~uker siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~måned | ~måneder :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~måned siden | ~måneder siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~år :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~år siden :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~a.m. | ~a.m :: time.meridiem ; pm(0)
~p.m. | ~p.m :: time.meridiem ; pm(1)
~midnatt :: time.named ; midnight
~natt :: time.part.marked ; part(0, 6)
~på natten :: time.part ; part(0, 6)
~morgen | ~morg. :: time.part.marked ; part(6, 10)
~på morgenen :: time.part ; part(6, 10)
~formiddag | ~form. :: time.part.marked ; part(10, 12)
~på formiddagen :: time.part ; part(10, 12)
~ettermiddag | ~etterm. :: time.part.marked ; part(12, 18)
~på ettermiddagen :: time.part ; part(12, 18)
~kveld :: time.part.marked ; part(18, 24)
~på kvelden :: time.part ; part(18, 24)
~kl. | ~kl :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~om :: time.cldr.word1
~for :: time.cldr.word2

@words month januar jan. jan februar feb. feb mars mar. mar april apr. apr mai juni jun. jun juli
@words month jul. jul august aug. aug september sep. sep oktober okt. okt november nov. nov
@words month desember des. des
@words weekday mandag man. tirsdag tir. tir onsdag ons. ons torsdag tor. tor fredag fre. fre lørdag
@words weekday lør. lør søndag søn. søn
