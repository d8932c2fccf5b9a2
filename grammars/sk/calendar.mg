# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

januára | ~január :: time.month ; month(1)
~jan. | ~jan :: time.month.short ; month(1)
februára | ~február :: time.month ; month(2)
~feb. | ~feb :: time.month.short ; month(2)
marca | ~marec :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
apríla | ~apríl :: time.month ; month(4)
~apr. | ~apr :: time.month.short ; month(4)
mája | ~máj :: time.month ; month(5)
júna | ~jún :: time.month ; month(6)
júla | ~júl :: time.month ; month(7)
augusta | ~august :: time.month ; month(8)
~aug. | ~aug :: time.month.short ; month(8)
septembra | ~september :: time.month ; month(9)
~sep. | ~sep :: time.month.short ; month(9)
októbra | ~október :: time.month ; month(10)
~okt. | ~okt :: time.month.short ; month(10)
novembra | ~november :: time.month ; month(11)
~nov. | ~nov :: time.month.short ; month(11)
decembra | ~december :: time.month ; month(12)
~dec. | ~dec :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

pondelok :: time.weekday ; weekday(1)
~po. :: time.weekday.short ; weekday(1)
utorok :: time.weekday ; weekday(2)
~ut. | ~ut :: time.weekday.short ; weekday(2)
streda :: time.weekday ; weekday(3)
~st. | ~st :: time.weekday.short ; weekday(3)
štvrtok :: time.weekday ; weekday(4)
~št. | ~št :: time.weekday.short ; weekday(4)
piatok :: time.weekday ; weekday(5)
~pi. | ~pi :: time.weekday.short ; weekday(5)
sobota :: time.weekday ; weekday(6)
~so. :: time.weekday.short ; weekday(6)
nedeľa :: time.weekday ; weekday(7)
~ne. | ~ne :: time.weekday.short ; weekday(7)

predvčerom :: time.day ; days(-2)
včera :: time.day ; days(-1)
dnes :: time.day ; days(0)
zajtra :: time.day ; days(1)
pozajtra :: time.day ; days(2)
teraz :: time.moment ; now
minulý týždeň :: time.relative ; weeks(-1)
tento týždeň :: time.relative ; weeks(0)
budúci týždeň :: time.relative ; weeks(1)
minulý mesiac :: time.relative ; months(-1)
tento mesiac :: time.relative ; months(0)
budúci mesiac :: time.relative ; months(1)
minulý štvrťrok :: time.relative ; quarters(-1)
tento štvrťrok :: time.relative ; quarters(0)
budúci štvrťrok :: time.relative ; quarters(1)
minulý rok :: time.relative ; years(-1)
tento rok :: time.relative ; years(0)
budúci rok :: time.relative ; years(1)
~minulý pondelok :: time.next.day ; weekday(1) & direction(-1)
~tento pondelok :: time.next.day ; weekday(1) & direction(0)
~budúci pondelok :: time.next.day ; weekday(1) & direction(1)
~minulý utorok :: time.next.day ; weekday(2) & direction(-1)
~tento utorok :: time.next.day ; weekday(2) & direction(0)
~budúci utorok :: time.next.day ; weekday(2) & direction(1)
~minulú stredu :: time.next.day ; weekday(3) & direction(-1)
~túto stredu :: time.next.day ; weekday(3) & direction(0)
~budúcu stredu :: time.next.day ; weekday(3) & direction(1)
~minulý štvrtok :: time.next.day ; weekday(4) & direction(-1)
~tento štvrtok :: time.next.day ; weekday(4) & direction(0)
~budúci štvrtok :: time.next.day ; weekday(4) & direction(1)
~minulý piatok :: time.next.day ; weekday(5) & direction(-1)
~tento piatok :: time.next.day ; weekday(5) & direction(0)
~budúci piatok :: time.next.day ; weekday(5) & direction(1)
~minulú sobotu :: time.next.day ; weekday(6) & direction(-1)
~túto sobotu :: time.next.day ; weekday(6) & direction(0)
~budúcu sobotu :: time.next.day ; weekday(6) & direction(1)
~minulú nedeľu :: time.next.day ; weekday(7) & direction(-1)
~túto nedeľu :: time.next.day ; weekday(7) & direction(0)
~budúcu nedeľu :: time.next.day ; weekday(7) & direction(1)

~sekundu | ~sekundy | ~sekúnd :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~sekundou | ~sekundami | ~sekundy :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minútu | ~minúty | ~minút :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minútou | ~minútami | ~minúty :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~hodinu | ~hodiny | ~hodín :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hodinou | ~hodinami :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~deň | ~dni | ~dňa | ~dní :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dňom | ~dňami | ~dňa :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~týždeň | ~týždne | ~týždňa | ~týždňov :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~týždňom | ~týždňami | ~týždňa :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mesiac | ~mesiace | ~mesiaca | ~mesiacov :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mesiacom | ~mesiacmi | ~mesiaca :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~rok | ~roky | ~roka | ~rokov :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~rokom | ~rokmi | ~roka :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~napoludnie | ~poludnie :: time.named ; noon
~o polnoci | ~polnoc :: time.named ; midnight
~ráno :: time.part.marked ; part(4, 9)
~dopoludnie | ~dopol. :: time.part.marked ; part(9, 12)
~dopoludnia :: time.part ; part(9, 12)
~popoludnie | ~popol. :: time.part.marked ; part(12, 18)
~popoludní :: time.part ; part(12, 18)
~večer :: time.part.marked ; part(18, 22)
~noc :: time.part.marked ; part(22, 4)
~v noci :: time.part ; part(22, 4)
~o :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =ordinal.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =ordinal.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
január :: time.cldr.alone ; month(1)
február :: time.cldr.alone ; month(2)
marec :: time.cldr.alone ; month(3)
apríl :: time.cldr.alone ; month(4)
máj :: time.cldr.alone ; month(5)
jún :: time.cldr.alone ; month(6)
júl :: time.cldr.alone ; month(7)
august :: time.cldr.alone ; month(8)
september :: time.cldr.alone ; month(9)
október :: time.cldr.alone ; month(10)
november :: time.cldr.alone ; month(11)
december :: time.cldr.alone ; month(12)
ε :: =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =ordinal.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~o :: time.cldr.word1
~pred :: time.cldr.word2

@words month januára január jan. jan februára február feb. feb marca marec mar. mar apríla apríl
@words month apr. apr mája máj júna jún júla júl augusta august aug. aug septembra september sep.
@words month sep októbra október okt. okt novembra november nov. nov decembra december dec. dec
@words weekday pondelok po. utorok ut. ut streda st. st štvrtok št. št piatok pi. pi sobota so.
@words weekday nedeľa ne. ne
