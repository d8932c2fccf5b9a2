# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

jaanuar :: time.month ; month(1)
~jaan. | ~jaan :: time.month.short ; month(1)
veebruar :: time.month ; month(2)
~veebr. | ~veebr :: time.month.short ; month(2)
märts :: time.month ; month(3)
aprill :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
mai :: time.month ; month(5)
juuni :: time.month ; month(6)
juuli :: time.month ; month(7)
august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
september :: time.month ; month(9)
~sept. | ~sept :: time.month.short ; month(9)
oktoober :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
detsember :: time.month ; month(12)
~dets. | ~dets :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

esmaspäev :: time.weekday ; weekday(1)
teisipäev :: time.weekday ; weekday(2)
kolmapäev :: time.weekday ; weekday(3)
neljapäev :: time.weekday ; weekday(4)
reede :: time.weekday ; weekday(5)
laupäev :: time.weekday ; weekday(6)
pühapäev :: time.weekday ; weekday(7)

üleeile :: time.day ; days(-2)
eile :: time.day ; days(-1)
täna :: time.day ; days(0)
homme :: time.day ; days(1)
ülehomme :: time.day ; days(2)
nüüd :: time.moment ; now
eelmine nädal :: time.relative ; weeks(-1)
käesolev nädal :: time.relative ; weeks(0)
järgmine nädal :: time.relative ; weeks(1)
eelmine kuu :: time.relative ; months(-1)
käesolev kuu :: time.relative ; months(0)
järgmine kuu :: time.relative ; months(1)
eelmine kvartal :: time.relative ; quarters(-1)
käesolev kvartal :: time.relative ; quarters(0)
järgmine kvartal :: time.relative ; quarters(1)
eelmine aasta :: time.relative ; years(-1)
käesolev aasta :: time.relative ; years(0)
järgmine aasta :: time.relative ; years(1)
~eelmine esmaspäev :: time.next.day ; weekday(1) & direction(-1)
~käesolev esmaspäev :: time.next.day ; weekday(1) & direction(0)
~järgmine esmaspäev :: time.next.day ; weekday(1) & direction(1)
~eelmine teisipäev :: time.next.day ; weekday(2) & direction(-1)
~käesolev teisipäev :: time.next.day ; weekday(2) & direction(0)
~järgmine teisipäev :: time.next.day ; weekday(2) & direction(1)
~eelmine kolmapäev :: time.next.day ; weekday(3) & direction(-1)
~käesolev kolmapäev :: time.next.day ; weekday(3) & direction(0)
~järgmine kolmapäev :: time.next.day ; weekday(3) & direction(1)
~eelmine neljapäev :: time.next.day ; weekday(4) & direction(-1)
~käesolev neljapäev :: time.next.day ; weekday(4) & direction(0)
~järgmine neljapäev :: time.next.day ; weekday(4) & direction(1)
~eelmine reede :: time.next.day ; weekday(5) & direction(-1)
~käesolev reede :: time.next.day ; weekday(5) & direction(0)
~järgmine reede :: time.next.day ; weekday(5) & direction(1)
~eelmine laupäev :: time.next.day ; weekday(6) & direction(-1)
~käesolev laupäev :: time.next.day ; weekday(6) & direction(0)
~järgmine laupäev :: time.next.day ; weekday(6) & direction(1)
~eelmine pühapäev :: time.next.day ; weekday(7) & direction(-1)
~käesolev pühapäev :: time.next.day ; weekday(7) & direction(0)
~järgmine pühapäev :: time.next.day ; weekday(7) & direction(1)

~sekundi pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~sekundi eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minuti pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~minuti eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~tunni pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~tunni eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~päeva pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~päeva eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~nädala pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~nädala eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~kuu pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~kuu eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~aasta pärast :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~aasta eest :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~keskpäeval | ~keskpäev :: time.named ; noon
~keskööl | ~kesköö :: time.named ; midnight
~hommik :: time.part.marked ; part(5, 12)
~hommikul :: time.part ; part(5, 12)
~pärastlõuna :: time.part.marked ; part(12, 18)
~pärastlõunal :: time.part ; part(12, 18)
~õhtu :: time.part.marked ; part(18, 23)
~õhtul :: time.part ; part(18, 23)
~öö :: time.part.marked ; part(23, 5)
~öösel :: time.part ; part(23, 5)
~kell :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing

@words month jaanuar jaan. jaan veebruar veebr. veebr märts aprill apr. apr mai juuni juuli
@words month august aug. aug september sept. sept oktoober okt. okt november nov. nov detsember
@words month dets. dets
@words weekday esmaspäev teisipäev kolmapäev neljapäev reede laupäev pühapäev
