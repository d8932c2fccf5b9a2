# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januar :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februar :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marec :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
april :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
maj :: time.month ; month(5)
junij :: time.month ; month(6)
~jun. | ~jun :: time.month.short ; month(6)
julij :: time.month ; month(7)
~jul. | ~jul :: time.month.short ; month(7)
avgust :: time.month ; month(8)
~avg. | ~avg :: time.month.short ; month(8)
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

ponedeljek :: time.weekday ; weekday(1)
~pon. | ~pon :: time.weekday.short ; weekday(1)
torek :: time.weekday ; weekday(2)
~tor. | ~tor :: time.weekday.short ; weekday(2)
sreda :: time.weekday ; weekday(3)
~sre. | ~sre :: time.weekday.short ; weekday(3)
četrtek :: time.weekday ; weekday(4)
~čet. | ~čet :: time.weekday.short ; weekday(4)
petek :: time.weekday ; weekday(5)
sobota :: time.weekday ; weekday(6)
~sob. | ~sob :: time.weekday.short ; weekday(6)
nedelja :: time.weekday ; weekday(7)
~ned. | ~ned :: time.weekday.short ; weekday(7)

predvčerajšnjim :: time.day ; days(-2)
včeraj :: time.day ; days(-1)
danes :: time.day ; days(0)
jutri :: time.day ; days(1)
pojutrišnjem :: time.day ; days(2)
zdaj :: time.moment ; now
prejšnji teden :: time.relative ; weeks(-1)
ta teden :: time.relative ; weeks(0)
naslednji teden :: time.relative ; weeks(1)
prejšnji mesec :: time.relative ; months(-1)
ta mesec :: time.relative ; months(0)
naslednji mesec :: time.relative ; months(1)
zadnje četrtletje :: time.relative ; quarters(-1)
to četrtletje :: time.relative ; quarters(0)
naslednje četrtletje :: time.relative ; quarters(1)
lani :: time.relative ; years(-1)
letos :: time.relative ; years(0)
naslednje leto :: time.relative ; years(1)
~prejšnji ponedeljek :: time.next.day ; weekday(1) & direction(-1)
~ta ponedeljek :: time.next.day ; weekday(1) & direction(0)
~naslednji ponedeljek :: time.next.day ; weekday(1) & direction(1)
~prejšnji torek :: time.next.day ; weekday(2) & direction(-1)
~ta torek :: time.next.day ; weekday(2) & direction(0)
~naslednji torek :: time.next.day ; weekday(2) & direction(1)
~prejšnjo sredo :: time.next.day ; weekday(3) & direction(-1)
~to sredo :: time.next.day ; weekday(3) & direction(0)
~naslednjo sredo :: time.next.day ; weekday(3) & direction(1)
~prejšnji četrtek :: time.next.day ; weekday(4) & direction(-1)
~ta četrtek :: time.next.day ; weekday(4) & direction(0)
~naslednji četrtek :: time.next.day ; weekday(4) & direction(1)
~prejšnji petek :: time.next.day ; weekday(5) & direction(-1)
~ta petek :: time.next.day ; weekday(5) & direction(0)
~naslednji petek :: time.next.day ; weekday(5) & direction(1)
~prejšnjo soboto :: time.next.day ; weekday(6) & direction(-1)
~to soboto :: time.next.day ; weekday(6) & direction(0)
~naslednjo soboto :: time.next.day ; weekday(6) & direction(1)
~prejšnjo nedeljo :: time.next.day ; weekday(7) & direction(-1)
~to nedeljo :: time.next.day ; weekday(7) & direction(0)
~naslednjo nedeljo :: time.next.day ; weekday(7) & direction(1)

~sekundo | ~sekundi | ~sekunde | ~sekund :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundo | ~sekundama | ~sekundami :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minuto | ~minuti | ~minute | ~minut :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto | ~minutama | ~minutami :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~uro | ~uri | ~ure | ~ur :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~uro | ~urama | ~urami :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dan | ~dneva | ~dni :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dnevom | ~dnevoma | ~dnevi :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~teden | ~tedna | ~tedne | ~tednov :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~tednom | ~tednoma | ~tedni :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mesec | ~meseca | ~mesece | ~mesecev :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mesecem | ~mesecema | ~meseci :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~leto | ~leti | ~leta | ~let :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~letom | ~letoma | ~leti :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~dop. | ~dop | ~dopoldne :: time.meridiem ; pm(0)
~pop. | ~pop | ~popoldne :: time.meridiem ; pm(1)
~opoldne | ~poldne :: time.named ; noon
~opolnoči | ~polnoč :: time.named ; midnight
~jutro | ~zjut. | ~jut. :: time.part.marked ; part(6, 10)
~zjutraj :: time.part ; part(6, 10)
~dopoldne :: time.part.marked ; part(10, 12)
~dopoldan | ~dop. :: time.part ; part(10, 12)
~popoldne :: time.part.marked ; part(12, 18)
~popoldan | ~pop. :: time.part ; part(12, 18)
~večer | ~zveč. | ~več. :: time.part.marked ; part(18, 22)
~zvečer :: time.part ; part(18, 22)
~noč :: time.part.marked ; part(22, 6)
~ponoči :: time.part ; part(22, 6)
~ob :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~čez :: time.cldr.word1
~pred :: time.cldr.word2

@words month januar jan. jan februar feb. feb marec mar. mar april apr. apr maj junij jun. jun
@words month julij jul. jul avgust avg. avg september sep. sep oktober okt. okt november nov. nov
@words month december dec. dec
@words weekday ponedeljek pon. pon torek tor. tor sreda sre. sre četrtek čet. čet petek sobota sob.
@words weekday sob nedelja ned. ned
