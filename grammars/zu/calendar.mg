# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Januwari :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Februwari :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Mashi :: time.month ; month(3)
~Mas. | ~Mas :: time.month.short ; month(3)
Ephreli :: time.month ; month(4)
~Eph. | ~Eph :: time.month.short ; month(4)
Meyi :: time.month ; month(5)
~Mey. | ~Mey :: time.month.short ; month(5)
Juni :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Julayi :: time.month ; month(7)
~Jul. | ~Jul :: time.month.short ; month(7)
Agasti :: time.month ; month(8)
~Aga. | ~Aga :: time.month.short ; month(8)
Septhemba :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
Okthoba :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Novemba :: time.month ; month(11)
~Nov. | ~Nov :: time.month.short ; month(11)
Disemba :: time.month ; month(12)
~Dis. | ~Dis :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

UMsombuluko :: time.weekday ; weekday(1)
~Mso. | ~Mso :: time.weekday.short ; weekday(1)
ULwesibili :: time.weekday ; weekday(2)
~Bil. | ~Bil :: time.weekday.short ; weekday(2)
ULwesithathu :: time.weekday ; weekday(3)
~Tha. | ~Tha :: time.weekday.short ; weekday(3)
ULwesine :: time.weekday ; weekday(4)
~Sin. | ~Sin :: time.weekday.short ; weekday(4)
ULwesihlanu :: time.weekday ; weekday(5)
~Hla. | ~Hla :: time.weekday.short ; weekday(5)
UMgqibelo :: time.weekday ; weekday(6)
~Mgq. | ~Mgq :: time.weekday.short ; weekday(6)
ISonto :: time.weekday ; weekday(7)
~Son. | ~Son :: time.weekday.short ; weekday(7)

usuku olwandulela olwayizolo :: time.day ; days(-2)
izolo :: time.day ; days(-1)
namhlanje :: time.day ; days(0)
kusasa :: time.day ; days(1)
usuku olulandela olwakusasa :: time.day ; days(2)
manje :: time.moment ; now
iviki eledlule :: time.relative ; weeks(-1)
leli viki :: time.relative ; weeks(0)
iviki elizayo :: time.relative ; weeks(1)
inyanga edlule :: time.relative ; months(-1)
le nyanga :: time.relative ; months(0)
inyanga ezayo :: time.relative ; months(1)
ikota edlule :: time.relative ; quarters(-1)
le kota :: time.relative ; quarters(0)
ikota ezayo :: time.relative ; quarters(1)
onyakeni odlule :: time.relative ; years(-1)
kulo nyaka :: time.relative ; years(0)
unyaka ozayo :: time.relative ; years(1)
~uMsombuluko odlule :: time.next.day ; weekday(1) & direction(-1)
~kulo Msombuluko :: time.next.day ; weekday(1) & direction(0)
~uMsombuluko ozayo :: time.next.day ; weekday(1) & direction(1)
~uLwesibili oludlule :: time.next.day ; weekday(2) & direction(-1)
~kulo Lwesibili :: time.next.day ; weekday(2) & direction(0)
~uLwesibili oluzayo :: time.next.day ; weekday(2) & direction(1)
~uLwesithathu oludlule :: time.next.day ; weekday(3) & direction(-1)
~kulo Lwesithathu :: time.next.day ; weekday(3) & direction(0)
~uLwesithathu oluzayo :: time.next.day ; weekday(3) & direction(1)
~uLwesine oludlule :: time.next.day ; weekday(4) & direction(-1)
~kulo Lwesine :: time.next.day ; weekday(4) & direction(0)
~uLwesine oluzayo :: time.next.day ; weekday(4) & direction(1)
~uLwesihlanu oludlule :: time.next.day ; weekday(5) & direction(-1)
~kulo Lwesihlanu :: time.next.day ; weekday(5) & direction(0)
~uLwesihlanu oluzayo :: time.next.day ; weekday(5) & direction(1)
~uMgqibelo odlule :: time.next.day ; weekday(6) & direction(-1)
~kulo Mgqibelo :: time.next.day ; weekday(6) & direction(0)
~uMgqibelo ozayo :: time.next.day ; weekday(6) & direction(1)
~iSonto eledlule :: time.next.day ; weekday(7) & direction(-1)
~kuleli Sonto :: time.next.day ; weekday(7) & direction(0)
~iSonto elizayo :: time.next.day ; weekday(7) & direction(1)

~elizayo :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~ezayo :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(n))
~isekhondi eledlule | ~amasekhondi edlule :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~elizayo :: =time.nothing =cardinal.1..9999 =time.cldr.word3 time.shifted ; λ_ n _. shift(minute(n))
~ezayo :: =time.nothing =cardinal.1..9999 =time.cldr.word4 time.shifted ; λ_ n _. shift(minute(n))
~iminithi eledlule | ~amaminithi edlule :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~elizayo :: =time.nothing =cardinal.1..9999 =time.cldr.word5 time.shifted ; λ_ n _. shift(hour(n))
~ezayo :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(n))
~ihora eledlule :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~edlule :: =time.nothing =cardinal.1..9999 =time.cldr.word6 time.shifted ; λ_ n _. shift(hour(-n))
~oluzayo :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(n))
~ezizayo :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(n))
~olwedlule :: =time.nothing =cardinal.1..9999 =time.cldr.word7 time.shifted ; λ_ n _. shift(day(-n))
~ezedlule. :: =time.nothing =cardinal.1..9999 =time.cldr.word8 time.shifted ; λ_ n _. shift(day(-n))
~evikini elingu :: =cardinal.1..9999 time.shifted ; λn. shift(week(n))
~emavikini angu :: =cardinal.1..9999 time.shifted ; λn. shift(week(n))
~eledlule :: =time.nothing =cardinal.1..9999 =time.cldr.word9 time.shifted ; λ_ n _. shift(week(-n))
~edlule :: =time.nothing =cardinal.1..9999 =time.cldr.word10 time.shifted ; λ_ n _. shift(week(-n))
~enyangeni engu :: =cardinal.1..9999 time.shifted ; λn. shift(month(n))
~ezizayo :: =time.nothing =cardinal.1..9999 =time.cldr.word11 time.shifted ; λ_ n _. shift(month(n))
~inyanga edlule | ~izinyanga ezedlule :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ozayo :: =time.nothing =cardinal.1..9999 =time.cldr.word12 time.shifted ; λ_ n _. shift(year(n))
~ezayo :: =time.nothing =cardinal.1..9999 =time.cldr.word13 time.shifted ; λ_ n _. shift(year(n))
~unyaka odlule | ~iminyaka edlule :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~entathakusa :: time.part.marked ; part(0, 6)
~ekuseni :: time.part.marked ; part(6, 10)
~emini :: time.part.marked ; part(10, 13)
~ntambama :: time.part.marked ; part(13, 19)
~ebusuku :: time.part.marked ; part(19, 24)

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~kusekhondi elingu :: time.cldr.word1
~kumasekhondi angu :: time.cldr.word2
~kuminithi elingu :: time.cldr.word3
~kumaminithi angu :: time.cldr.word4
~ehoreni elingu :: time.cldr.word5
~emahoreni angu :: time.cldr.word6
~osukwini olungu :: time.cldr.word7
~ezinsukwini ezingu :: time.cldr.word8
~evikini elingu :: time.cldr.word9
~amaviki angu :: time.cldr.word10
~ezinyangeni ezingu :: time.cldr.word11
~onyakeni ongu :: time.cldr.word12
~eminyakeni engu :: time.cldr.word13

@words month januwari jan. jan februwari feb. feb mashi mas. mas ephreli eph. eph meyi mey. mey
@words month juni jun. jun julayi jul. jul agasti aga. aga septhemba sep. sep okthoba okt. okt
@words month novemba nov. nov disemba dis. dis
@words weekday umsombuluko mso. mso ulwesibili bil. bil ulwesithathu tha. tha ulwesine sin. sin
@words weekday ulwesihlanu hla. hla umgqibelo mgq. mgq isonto son. son
