# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ledna | ~leden :: time.month ; month(1)
~led. | ~led :: time.month.short ; month(1)
února | ~únor :: time.month ; month(2)
~úno. | ~úno :: time.month.short ; month(2)
března | ~březen :: time.month ; month(3)
~bře. | ~bře :: time.month.short ; month(3)
dubna | ~duben :: time.month ; month(4)
~dub. | ~dub :: time.month.short ; month(4)
května | ~květen :: time.month ; month(5)
~kvě. | ~kvě :: time.month.short ; month(5)
června | ~červen :: time.month ; month(6)
~čvn. | ~čvn :: time.month.short ; month(6)
července | ~červenec :: time.month ; month(7)
~čvc. | ~čvc :: time.month.short ; month(7)
srpna | ~srpen :: time.month ; month(8)
~srp. | ~srp :: time.month.short ; month(8)
září :: time.month ; month(9)
~zář. | ~zář :: time.month.short ; month(9)
října | ~říjen :: time.month ; month(10)
~říj. | ~říj :: time.month.short ; month(10)
listopadu | ~listopad :: time.month ; month(11)
~lis. | ~lis :: time.month.short ; month(11)
prosince | ~prosinec :: time.month ; month(12)
~pro. :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

pondělí :: time.weekday ; weekday(1)
~po. :: time.weekday.short ; weekday(1)
úterý :: time.weekday ; weekday(2)
~út. | ~út :: time.weekday.short ; weekday(2)
středa :: time.weekday ; weekday(3)
~st. | ~st :: time.weekday.short ; weekday(3)
čtvrtek :: time.weekday ; weekday(4)
~čt. | ~čt :: time.weekday.short ; weekday(4)
pátek :: time.weekday ; weekday(5)
~pá. | ~pá :: time.weekday.short ; weekday(5)
sobota :: time.weekday ; weekday(6)
~so. | ~so :: time.weekday.short ; weekday(6)
neděle :: time.weekday ; weekday(7)
~ne. :: time.weekday.short ; weekday(7)

předevčírem :: time.day ; days(-2)
včera :: time.day ; days(-1)
dnes :: time.day ; days(0)
zítra :: time.day ; days(1)
pozítří :: time.day ; days(2)
nyní :: time.moment ; now
minulý týden :: time.relative ; weeks(-1)
tento týden :: time.relative ; weeks(0)
příští týden :: time.relative ; weeks(1)
minulý měsíc :: time.relative ; months(-1)
tento měsíc :: time.relative ; months(0)
příští měsíc :: time.relative ; months(1)
minulé čtvrtletí :: time.relative ; quarters(-1)
toto čtvrtletí :: time.relative ; quarters(0)
příští čtvrtletí :: time.relative ; quarters(1)
minulý rok :: time.relative ; years(-1)
tento rok :: time.relative ; years(0)
příští rok :: time.relative ; years(1)
~minulé pondělí :: time.next.day ; weekday(1) & direction(-1)
~toto pondělí :: time.next.day ; weekday(1) & direction(0)
~příští pondělí :: time.next.day ; weekday(1) & direction(1)
~minulé úterý :: time.next.day ; weekday(2) & direction(-1)
~toto úterý :: time.next.day ; weekday(2) & direction(0)
~příští úterý :: time.next.day ; weekday(2) & direction(1)
~minulou středu :: time.next.day ; weekday(3) & direction(-1)
~tuto středu :: time.next.day ; weekday(3) & direction(0)
~příští středu :: time.next.day ; weekday(3) & direction(1)
~minulý čtvrtek :: time.next.day ; weekday(4) & direction(-1)
~tento čtvrtek :: time.next.day ; weekday(4) & direction(0)
~příští čtvrtek :: time.next.day ; weekday(4) & direction(1)
~minulý pátek :: time.next.day ; weekday(5) & direction(-1)
~tento pátek :: time.next.day ; weekday(5) & direction(0)
~příští pátek :: time.next.day ; weekday(5) & direction(1)
~minulou sobotu :: time.next.day ; weekday(6) & direction(-1)
~tuto sobotu :: time.next.day ; weekday(6) & direction(0)
~příští sobotu :: time.next.day ; weekday(6) & direction(1)
~minulou neděli :: time.next.day ; weekday(7) & direction(-1)
~tuto neděli :: time.next.day ; weekday(7) & direction(0)
~příští neděli :: time.next.day ; weekday(7) & direction(1)

~sekundu | ~sekundy | ~sekund :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundou | ~sekundami | ~sekundy :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minutu | ~minuty | ~minut :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minutou | ~minutami | ~minuty :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~hodinu | ~hodiny | ~hodin :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hodinou | ~hodinami | ~hodiny :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~den | ~dny | ~dne | ~dní :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dnem | ~dny | ~dne :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~týden | ~týdny | ~týdne | ~týdnů :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~týdnem | ~týdny | ~týdne :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~měsíc | ~měsíce | ~měsíců :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~měsícem | ~měsíci | ~měsíce :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~rok | ~roky | ~roku | ~let :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~rokem | ~lety | ~roku :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~dop. | ~dop :: time.meridiem ; pm(0)
~odp. | ~odp :: time.meridiem ; pm(1)
~poledne :: time.named ; noon
~půlnoc :: time.named ; midnight
~ráno :: time.part.marked ; part(4, 9)
~dopoledne | ~dop. :: time.part.marked ; part(9, 12)
~odpoledne | ~odp. :: time.part.marked ; part(12, 18)
~večer | ~več. :: time.part.marked ; part(18, 22)
~noc | ~v n. :: time.part.marked ; part(22, 4)
~v noci :: time.part ; part(22, 4)
~v :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
leden :: time.cldr.alone ; month(1)
únor :: time.cldr.alone ; month(2)
březen :: time.cldr.alone ; month(3)
duben :: time.cldr.alone ; month(4)
květen :: time.cldr.alone ; month(5)
červen :: time.cldr.alone ; month(6)
červenec :: time.cldr.alone ; month(7)
srpen :: time.cldr.alone ; month(8)
září :: time.cldr.alone ; month(9)
říjen :: time.cldr.alone ; month(10)
listopad :: time.cldr.alone ; month(11)
prosinec :: time.cldr.alone ; month(12)
ε :: =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~za :: time.cldr.word1
~před :: time.cldr.word2

@words month ledna leden led. led února únor úno. úno března březen bře. bře dubna duben dub. dub
@words month května květen kvě. kvě června červen čvn. čvn července červenec čvc. čvc srpna srpen
@words month srp. srp září zář. zář října říjen říj. říj listopadu listopad lis. lis prosince
@words month prosinec pro.
@words weekday pondělí po. úterý út. út středa st. st čtvrtek čt. čt pátek pá. pá sobota so. so
@words weekday neděle ne.
