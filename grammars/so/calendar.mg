# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Janaayo | ~Jannaayo :: time.month ; month(1)
~Jan. | ~Jan :: time.month.short ; month(1)
Febraayo :: time.month ; month(2)
~Feb. | ~Feb :: time.month.short ; month(2)
Maarso :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
Abriil :: time.month ; month(4)
~Abr. | ~Abr :: time.month.short ; month(4)
Maayo :: time.month ; month(5)
~May. | ~May :: time.month.short ; month(5)
Juun :: time.month ; month(6)
~Jun. | ~Jun :: time.month.short ; month(6)
Luulyo :: time.month ; month(7)
~Lul. | ~Lul :: time.month.short ; month(7)
Agosto | ~Ogosto :: time.month ; month(8)
~Ogs. | ~Ogs :: time.month.short ; month(8)
Sebtembar | ~Sebteembar :: time.month ; month(9)
~Seb. | ~Seb :: time.month.short ; month(9)
Oktoobar :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Noofeembar :: time.month ; month(11)
~Nof. | ~Nof :: time.month.short ; month(11)
Diseembar :: time.month ; month(12)
~Dis. | ~Dis :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Isniin :: time.weekday ; weekday(1)
~Isn. | ~Isn :: time.weekday.short ; weekday(1)
Talaado :: time.weekday ; weekday(2)
~Tldo. | ~Tldo :: time.weekday.short ; weekday(2)
Arbaco :: time.weekday ; weekday(3)
~Arbc. | ~Arbc :: time.weekday.short ; weekday(3)
Khamiis :: time.weekday ; weekday(4)
~Khms. | ~Khms :: time.weekday.short ; weekday(4)
Jimco :: time.weekday ; weekday(5)
~Jmc. | ~Jmc :: time.weekday.short ; weekday(5)
Sabti :: time.weekday ; weekday(6)
~Sbti. | ~Sbti :: time.weekday.short ; weekday(6)
Axad :: time.weekday ; weekday(7)
~Axd. | ~Axd :: time.weekday.short ; weekday(7)

Shalay :: time.day ; days(-1)
Maanta :: time.day ; days(0)
Berri :: time.day ; days(1)
Imika :: time.moment ; now
Toddobaadkii hore :: time.relative ; weeks(-1)
Usbuucan :: time.relative ; weeks(0)
Toddobaadka danbe :: time.relative ; weeks(1)
Bishii hore :: time.relative ; months(-1)
Bishan :: time.relative ; months(0)
Bisha danbe :: time.relative ; months(1)
Rubucii hore :: time.relative ; quarters(-1)
Rubucan :: time.relative ; quarters(0)
Rubuca danbe :: time.relative ; quarters(1)
Sannadkii hore :: time.relative ; years(-1)
Sannadkan :: time.relative ; years(0)
Sannadka danbe :: time.relative ; years(1)
~Isniintii hore :: time.next.day ; weekday(1) & direction(-1)
~Isniintan :: time.next.day ; weekday(1) & direction(0)
~Isniinta danbe :: time.next.day ; weekday(1) & direction(1)
~Talaadadii hore :: time.next.day ; weekday(2) & direction(-1)
~Talaadadan :: time.next.day ; weekday(2) & direction(0)
~Talaadada xigta :: time.next.day ; weekday(2) & direction(1)
~Arbacadii hore :: time.next.day ; weekday(3) & direction(-1)
~Arbacadan :: time.next.day ; weekday(3) & direction(0)
~Arbacada danbe :: time.next.day ; weekday(3) & direction(1)
~Khamiistii hore :: time.next.day ; weekday(4) & direction(-1)
~Khamiistan :: time.next.day ; weekday(4) & direction(0)
~Khamiista danbe :: time.next.day ; weekday(4) & direction(1)
~Jimcihii hore :: time.next.day ; weekday(5) & direction(-1)
~Jimcahan :: time.next.day ; weekday(5) & direction(0)
~Jimcaha danbe :: time.next.day ; weekday(5) & direction(1)
~Sabtidii hore :: time.next.day ; weekday(6) & direction(-1)
~Sabtidan :: time.next.day ; weekday(6) & direction(0)
~Sabtida danbe :: time.next.day ; weekday(6) & direction(1)
~Axadii hore :: time.next.day ; weekday(7) & direction(-1)
~Axadan :: time.next.day ; weekday(7) & direction(0)
~Axada danbe :: time.next.day ; weekday(7) & direction(1)

~ilbiriqsi :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~ilbiriqsi kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~daqiiqad | ~daqiidadood :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~daqiiqad kahor | ~daqiiqadood kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~saacad | ~saacadood :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~saacad kahor | ~saacadood kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~maalin | ~maalmood :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~maalin kahor | ~maalmood kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~toddobaad :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~toddobaad kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~bil | ~bilood :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~bil kahor | ~bilood kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~sannad | ~sannadood :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~sannad kahor | ~sannadood kahor :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~GH :: time.meridiem ; pm(0)
~GD :: time.meridiem ; pm(1)
~ee :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month janaayo jannaayo jan. jan febraayo feb. feb maarso mar. mar abriil abr. abr maayo
@words month may. may juun jun. jun luulyo lul. lul agosto ogosto ogs. ogs sebtembar sebteembar
@words month seb. seb oktoobar okt. okt noofeembar nof. nof diseembar dis. dis
@words weekday isniin isn. isn talaado tldo. tldo arbaco arbc. arbc khamiis khms. khms jimco jmc.
@words weekday jmc sabti sbti. sbti axad axd. axd
