# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

de gener | ~gener :: time.month ; month(1)
~de gen. | ~de gen | ~gen. | ~gen :: time.month.short ; month(1)
de febrer | ~febrer :: time.month ; month(2)
~de febr. | ~de febr | ~febr. | ~febr :: time.month.short ; month(2)
de març | ~març :: time.month ; month(3)
d’abril | ~abril :: time.month ; month(4)
~d’abr. | ~d’abr | ~abr. | ~abr :: time.month.short ; month(4)
de maig | ~maig :: time.month ; month(5)
de juny | ~juny :: time.month ; month(6)
de juliol | ~juliol :: time.month ; month(7)
~de jul. | ~de jul | ~jul. | ~jul :: time.month.short ; month(7)
d’agost | ~agost :: time.month ; month(8)
~d’ag. | ~d’ag | ~ag. | ~ag :: time.month.short ; month(8)
de setembre | ~setembre :: time.month ; month(9)
~de set. | ~de set :: time.month.short ; month(9)
~set. | ~set :: =time.nothing =figures.1..31 time.day.month ; λ_ d. day(d) & month(9)
d’octubre | ~octubre :: time.month ; month(10)
~d’oct. | ~d’oct | ~oct. | ~oct :: time.month.short ; month(10)
de novembre | ~novembre :: time.month ; month(11)
~de nov. | ~de nov | ~nov. | ~nov :: time.month.short ; month(11)
de desembre | ~desembre :: time.month ; month(12)
~de des. | ~de des | ~des. :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

dilluns :: time.weekday ; weekday(1)
~dl. | ~dl :: time.weekday.short ; weekday(1)
dimarts :: time.weekday ; weekday(2)
~dt. | ~dt :: time.weekday.short ; weekday(2)
dimecres :: time.weekday ; weekday(3)
~dc. | ~dc :: time.weekday.short ; weekday(3)
dijous :: time.weekday ; weekday(4)
~dj. | ~dj :: time.weekday.short ; weekday(4)
divendres :: time.weekday ; weekday(5)
~dv. | ~dv :: time.weekday.short ; weekday(5)
dissabte :: time.weekday ; weekday(6)
~ds. | ~ds :: time.weekday.short ; weekday(6)
diumenge :: time.weekday ; weekday(7)
~dg. | ~dg :: time.weekday.short ; weekday(7)

abans-d’ahir :: time.day ; days(-2)
ahir :: time.day ; days(-1)
avui :: time.day ; days(0)
demà :: time.day ; days(1)
demà passat :: time.day ; days(2)
ara :: time.moment ; now
la setmana passada :: time.relative ; weeks(-1)
aquesta setmana :: time.relative ; weeks(0)
la setmana que ve :: time.relative ; weeks(1)
el mes passat :: time.relative ; months(-1)
aquest mes :: time.relative ; months(0)
el mes que ve :: time.relative ; months(1)
el trimestre passat :: time.relative ; quarters(-1)
aquest trimestre :: time.relative ; quarters(0)
el trimestre que ve :: time.relative ; quarters(1)
l’any passat :: time.relative ; years(-1)
enguany :: time.relative ; years(0)
l’any que ve :: time.relative ; years(1)
~dilluns passat :: time.next.day ; weekday(1) & direction(-1)
~aquest dilluns :: time.next.day ; weekday(1) & direction(0)
~dilluns que ve :: time.next.day ; weekday(1) & direction(1)
~dimarts passat :: time.next.day ; weekday(2) & direction(-1)
~aquest dimarts :: time.next.day ; weekday(2) & direction(0)
~dimarts que ve :: time.next.day ; weekday(2) & direction(1)
~dimecres passat :: time.next.day ; weekday(3) & direction(-1)
~aquest dimecres :: time.next.day ; weekday(3) & direction(0)
~dimecres que ve :: time.next.day ; weekday(3) & direction(1)
~dijous passat :: time.next.day ; weekday(4) & direction(-1)
~aquest dijous :: time.next.day ; weekday(4) & direction(0)
~dijous que ve :: time.next.day ; weekday(4) & direction(1)
~divendres passat :: time.next.day ; weekday(5) & direction(-1)
~aquest divendres :: time.next.day ; weekday(5) & direction(0)
~divendres que ve :: time.next.day ; weekday(5) & direction(1)
~dissabte passat :: time.next.day ; weekday(6) & direction(-1)
~aquest dissabte :: time.next.day ; weekday(6) & direction(0)
~dissabte que ve :: time.next.day ; weekday(6) & direction(1)
~diumenge passat :: time.next.day ; weekday(7) & direction(-1)
~aquest diumenge :: time.next.day ; weekday(7) & direction(0)
~diumenge que ve :: time.next.day ; weekday(7) & direction(1)

~segon | ~segons :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~segon | ~segons :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~minut | ~minuts :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minut | ~minuts :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~hora | ~hores :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~hora | ~hores :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~dia | ~dies :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~dia | ~dies :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~setmana | ~setmanes :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~setmana | ~setmanes :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~mes | ~mesos :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~mes | ~mesos :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~any | ~anys :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~any | ~anys :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~a. m. | ~a. m :: time.meridiem ; pm(0)
~p. m. | ~p. m :: time.meridiem ; pm(1)
~mitjanit :: time.named ; midnight
~matinada :: time.part.marked ; part(0, 6)
~matí :: time.part.marked ; part(6, 12)
~migdia :: time.part.marked ; part(12, 13)
~tarda :: time.part.marked ; part(13, 19)
~vespre :: time.part.marked ; part(19, 21)
~nit :: time.part.marked ; part(21, 24)
~a les :: time.at

del :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
~ε :: =time.month.said time.cldr.alone
gener :: time.cldr.alone ; month(1)
febrer :: time.cldr.alone ; month(2)
març :: time.cldr.alone ; month(3)
abril :: time.cldr.alone ; month(4)
maig :: time.cldr.alone ; month(5)
juny :: time.cldr.alone ; month(6)
juliol :: time.cldr.alone ; month(7)
agost :: time.cldr.alone ; month(8)
setembre :: time.cldr.alone ; month(9)
octubre :: time.cldr.alone ; month(10)
novembre :: time.cldr.alone ; month(11)
desembre :: time.cldr.alone ; month(12)
del :: =numbering-year.1000..9999 =time.cldr.alone time.cldr.month ; λy m. year(y) & m
del :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~d’aquí a :: time.cldr.word1
~fa :: time.cldr.word2

@words month de-gener gener de-gen. de-gen gen. gen de-febrer febrer de-febr. de-febr febr. febr
@words month de-març març d’abril abril d’abr. d’abr abr. abr de-maig maig de-juny juny de-juliol
@words month juliol de-jul. de-jul jul. jul d’agost agost d’ag. d’ag ag. ag de-setembre setembre
@words month de-set. de-set d’octubre octubre d’oct. d’oct oct. oct de-novembre novembre de-nov.
@words month de-nov nov. nov de-desembre desembre de-des. de-des des.
@words weekday dilluns dl. dl dimarts dt. dt dimecres dc. dc dijous dj. dj divendres dv. dv
@words weekday dissabte ds. ds diumenge dg. dg
