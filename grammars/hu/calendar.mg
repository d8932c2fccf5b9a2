# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

január :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
február :: time.month ; month(2)
~febr. | ~febr :: time.month.short ; month(2)
március :: time.month ; month(3)
~márc. | ~márc :: time.month.short ; month(3)
április :: time.month ; month(4)
~ápr. | ~ápr :: time.month.short ; month(4)
május :: time.month ; month(5)
~máj. | ~máj :: time.month.short ; month(5)
június :: time.month ; month(6)
~jún. | ~jún :: time.month.short ; month(6)
július :: time.month ; month(7)
~júl. | ~júl :: time.month.short ; month(7)
augusztus :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
szeptember :: time.month ; month(9)
~szept. | ~szept :: time.month.short ; month(9)
október :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
december :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

hétfő :: time.weekday ; weekday(1)
kedd :: time.weekday ; weekday(2)
szerda :: time.weekday ; weekday(3)
~Sze. | ~Sze :: time.weekday.short ; weekday(3)
csütörtök :: time.weekday ; weekday(4)
~Cs. | ~Cs :: time.weekday.short ; weekday(4)
péntek :: time.weekday ; weekday(5)
szombat :: time.weekday ; weekday(6)
~Szo. | ~Szo :: time.weekday.short ; weekday(6)
vasárnap :: time.weekday ; weekday(7)

tegnapelőtt :: time.day ; days(-2)
tegnap :: time.day ; days(-1)
ma :: time.day ; days(0)
holnap :: time.day ; days(1)
holnapután :: time.day ; days(2)
most :: time.moment ; now
előző hét :: time.relative ; weeks(-1)
ez a hét :: time.relative ; weeks(0)
következő hét :: time.relative ; weeks(1)
előző hónap :: time.relative ; months(-1)
ez a hónap :: time.relative ; months(0)
következő hónap :: time.relative ; months(1)
előző negyedév :: time.relative ; quarters(-1)
ez a negyedév :: time.relative ; quarters(0)
következő negyedév :: time.relative ; quarters(1)
előző év :: time.relative ; years(-1)
ez az év :: time.relative ; years(0)
következő év :: time.relative ; years(1)
~előző hétfő :: time.next.day ; weekday(1) & weeks(-1)
~ez a hétfő :: time.next.day ; weekday(1) & weeks(0)
~következő hétfő :: time.next.day ; weekday(1) & weeks(1)
~előző kedd :: time.next.day ; weekday(2) & direction(-1)
~ez a kedd :: time.next.day ; weekday(2) & direction(0)
~következő kedd :: time.next.day ; weekday(2) & direction(1)
~előző szerda :: time.next.day ; weekday(3) & direction(-1)
~ez a szerda :: time.next.day ; weekday(3) & direction(0)
~következő szerda :: time.next.day ; weekday(3) & direction(1)
~előző csütörtök :: time.next.day ; weekday(4) & direction(-1)
~ez a csütörtök :: time.next.day ; weekday(4) & direction(0)
~következő csütörtök :: time.next.day ; weekday(4) & direction(1)
~előző péntek :: time.next.day ; weekday(5) & direction(-1)
~ez a péntek :: time.next.day ; weekday(5) & direction(0)
~következő péntek :: time.next.day ; weekday(5) & direction(1)
~előző szombat :: time.next.day ; weekday(6) & direction(-1)
~ez a szombat :: time.next.day ; weekday(6) & direction(0)
~következő szombat :: time.next.day ; weekday(6) & direction(1)
~előző vasárnap :: time.next.day ; weekday(7) & direction(-1)
~ez a vasárnap :: time.next.day ; weekday(7) & direction(0)
~következő vasárnap :: time.next.day ; weekday(7) & direction(1)

~másodperc múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~másodperccel ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~perc múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~perccel ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~óra múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~órával ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~nap múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~nappal ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~hét múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~héttel ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~hónap múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~hónappal ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~év múlva :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~évvel ezelőtt :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~de. :: time.meridiem.before ; pm(0)
~du. | ~du :: time.meridiem.before ; pm(1)
~éjfél :: time.named ; midnight
~hajnal :: time.part.marked ; part(4, 6)
~reggel :: time.part.marked ; part(6, 9)
~délelőtt | ~de. :: time.part.marked ; part(9, 12)
~délután | ~du. :: time.part.marked ; part(12, 18)
~este :: time.part.marked ; part(18, 21)
~éjjel :: time.part.marked ; part(21, 4)

ε :: =ordinal.1..31 =time.month.said =time.cldr.word1 =numbering-year.1000..9999 time.cldr.date ; λd m _ y. year(y) & m & day(d)
ε :: =ordinal.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε | ~"." :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =ordinal.1..31 =time.month.said =time.cldr.word1 =numbering-year.100..999 time.cldr.early ; λd m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
ε | ~"." :: time.cldr.word1

@words month január jan. jan február febr. febr március márc. márc április ápr. ápr május máj.
@words month máj június jún. jún július júl. júl augusztus aug. aug szeptember szept. szept
@words month október okt. okt november nov. nov december dec. dec
@words weekday hétfő kedd szerda sze. sze csütörtök cs. cs péntek szombat szo. szo vasárnap
