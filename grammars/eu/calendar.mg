# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

urtarrila :: time.month ; month(1)
~urt. | ~urt :: time.month.short ; month(1)
otsaila :: time.month ; month(2)
~ots. | ~ots :: time.month.short ; month(2)
martxoa :: time.month ; month(3)
~mar. | ~mar :: time.month.short ; month(3)
apirila :: time.month ; month(4)
~api. | ~api :: time.month.short ; month(4)
maiatza :: time.month ; month(5)
~mai. | ~mai :: time.month.short ; month(5)
ekaina :: time.month ; month(6)
~eka. | ~eka :: time.month.short ; month(6)
uztaila :: time.month ; month(7)
~uzt. | ~uzt :: time.month.short ; month(7)
abuztua :: time.month ; month(8)
~abu. | ~abu :: time.month.short ; month(8)
iraila :: time.month ; month(9)
~ira. | ~ira :: time.month.short ; month(9)
urria :: time.month ; month(10)
~urr. | ~urr :: time.month.short ; month(10)
azaroa :: time.month ; month(11)
~aza. | ~aza :: time.month.short ; month(11)
abendua :: time.month ; month(12)
~abe. | ~abe :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

astelehena :: time.weekday ; weekday(1)
~al. :: time.weekday.short ; weekday(1)
asteartea :: time.weekday ; weekday(2)
~ar. :: time.weekday.short ; weekday(2)
asteazkena :: time.weekday ; weekday(3)
~az. :: time.weekday.short ; weekday(3)
osteguna :: time.weekday ; weekday(4)
~og. :: time.weekday.short ; weekday(4)
ostirala :: time.weekday ; weekday(5)
~or. :: time.weekday.short ; weekday(5)
larunbata :: time.weekday ; weekday(6)
~lr. :: time.weekday.short ; weekday(6)
igandea :: time.weekday ; weekday(7)
~ig. :: time.weekday.short ; weekday(7)

herenegun :: time.day ; days(-2)
atzo :: time.day ; days(-1)
gaur :: time.day ; days(0)
bihar :: time.day ; days(1)
etzi :: time.day ; days(2)
orain :: time.moment ; now
aurreko astean :: time.relative ; weeks(-1)
aste honetan :: time.relative ; weeks(0)
hurrengo astean :: time.relative ; weeks(1)
aurreko hilabetean :: time.relative ; months(-1)
hilabete honetan :: time.relative ; months(0)
hurrengo hilabetean :: time.relative ; months(1)
aurreko hiruhilekoa :: time.relative ; quarters(-1)
hiruhileko hau :: time.relative ; quarters(0)
hurrengo hiruhilekoa :: time.relative ; quarters(1)
iaz :: time.relative ; years(-1)
aurten :: time.relative ; years(0)
hurrengo urtean :: time.relative ; years(1)
~aurreko astelehenean :: time.next.day ; weekday(1) & direction(-1)
~astelehen honetan :: time.next.day ; weekday(1) & direction(0)
~hurrengo astelehenean :: time.next.day ; weekday(1) & direction(1)
~aurreko asteartean :: time.next.day ; weekday(2) & direction(-1)
~astearte honetan :: time.next.day ; weekday(2) & direction(0)
~hurrengo asteartean :: time.next.day ; weekday(2) & direction(1)
~aurreko asteazkenean :: time.next.day ; weekday(3) & direction(-1)
~asteazken honetan :: time.next.day ; weekday(3) & direction(0)
~hurrengo asteazkenean :: time.next.day ; weekday(3) & direction(1)
~aurreko ostegunean :: time.next.day ; weekday(4) & direction(-1)
~ostegun honetan :: time.next.day ; weekday(4) & direction(0)
~hurrengo ostegunean :: time.next.day ; weekday(4) & direction(1)
~aurreko ostiralean :: time.next.day ; weekday(5) & direction(-1)
~ostiral honetan :: time.next.day ; weekday(5) & direction(0)
~hurrengo ostiralean :: time.next.day ; weekday(5) & direction(1)
~aurreko larunbatean :: time.next.day ; weekday(6) & direction(-1)
~larunbat honetan :: time.next.day ; weekday(6) & direction(0)
~hurrengo larunbatean :: time.next.day ; weekday(6) & direction(1)
~aurreko igandean :: time.next.day ; weekday(7) & direction(-1)
~igande honetan :: time.next.day ; weekday(7) & direction(0)
~hurrengo igandean :: time.next.day ; weekday(7) & direction(1)

~segundo barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~segundo :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(-n))
~minutu barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~minutu :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(-n))
~ordu barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~ordu :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(-n))
~egun barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~egun :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(-n))
~aste barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~aste :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(-n))
~hilabete barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~hilabete :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(-n))
~urte barru :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~urte :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(-n))

~gauerdia :: time.named ; midnight
~goizaldea | ~goizald. | ~goiz. :: time.part.marked ; part(0, 6)
~goizaldeko :: time.part ; part(0, 6)
~goiza :: time.part.marked ; part(6, 12)
~goizeko :: time.part ; part(6, 12)
~eguerdia | ~eguerd. :: time.part.marked ; part(12, 14)
~eguerdiko :: time.part ; part(12, 14)
~arratsaldea | ~arrats. :: time.part.marked ; part(14, 19)
~arratsaldeko :: time.part ; part(14, 19)
~iluntzea | ~iluntz. :: time.part.marked ; part(19, 21)
~iluntzeko :: time.part ; part(19, 21)
~gaua :: time.part.marked ; part(21, 24)
~gaueko :: time.part ; part(21, 24)

ε | ~a :: =time.nothing =numbering.1..31 =time.cldr.word3 =time.month.said =time.cldr.word2 =numbering-year.1000..9999 time.cldr.date ; λ_ d _ m _ y. year(y) & m & day(d)
ε | ~a :: =time.nothing =numbering.1..31 =time.cldr.word3 =time.month.said time.cldr.date ; λ_ d _ m. m & day(d)
"\-ko" | ~eko :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε | ~a :: =time.nothing =numbering.1..31 =time.cldr.word3 =time.month.said =time.cldr.word2 =numbering-year.100..999 time.cldr.early ; λ_ d _ m _ y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~duela :: time.cldr.word1
"\-ko" | ~eko :: time.cldr.word2
"\-ren" :: time.cldr.word3

@words month urtarrila urt. urt otsaila ots. ots martxoa mar. mar apirila api. api maiatza mai.
@words month mai ekaina eka. eka uztaila uzt. uzt abuztua abu. abu iraila ira. ira urria urr. urr
@words month azaroa aza. aza abendua abe. abe
@words weekday astelehena al. asteartea ar. asteazkena az. osteguna og. ostirala or. larunbata lr.
@words weekday igandea ig.
