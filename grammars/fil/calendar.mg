# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Enero :: time.month ; month(1)
~Ene. | ~Ene :: time.month.short ; month(1)
Pebrero :: time.month ; month(2)
~Peb. | ~Peb :: time.month.short ; month(2)
Marso :: time.month ; month(3)
~Mar. | ~Mar :: time.month.short ; month(3)
Abril :: time.month ; month(4)
~Abr. | ~Abr :: time.month.short ; month(4)
Mayo :: time.month ; month(5)
~May. :: time.month.short ; month(5)
Hunyo :: time.month ; month(6)
~Hun. | ~Hun :: time.month.short ; month(6)
Hulyo :: time.month ; month(7)
~Hul. | ~Hul :: time.month.short ; month(7)
Agosto :: time.month ; month(8)
~Ago. | ~Ago :: time.month.short ; month(8)
Setyembre :: time.month ; month(9)
~Set. | ~Set :: time.month.short ; month(9)
Oktubre :: time.month ; month(10)
~Okt. | ~Okt :: time.month.short ; month(10)
Nobyembre :: time.month ; month(11)
~Nob. | ~Nob :: time.month.short ; month(11)
Disyembre :: time.month ; month(12)
~Dis. | ~Dis :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Lunes :: time.weekday ; weekday(1)
~Lun. | ~Lun :: time.weekday.short ; weekday(1)
Martes :: time.weekday ; weekday(2)
~Mar. | ~Mar :: time.weekday.short ; weekday(2)
Miyerkules :: time.weekday ; weekday(3)
~Miy. | ~Miy :: time.weekday.short ; weekday(3)
Huwebes :: time.weekday ; weekday(4)
~Huw. | ~Huw :: time.weekday.short ; weekday(4)
Biyernes :: time.weekday ; weekday(5)
~Biy. | ~Biy :: time.weekday.short ; weekday(5)
Sabado :: time.weekday ; weekday(6)
~Sab. | ~Sab :: time.weekday.short ; weekday(6)
Linggo | ~Lin. | ~Lin :: time.weekday.short ; weekday(7)

Araw bago ang kahapon :: time.day ; days(-2)
kahapon :: time.day ; days(-1)
ngayong araw :: time.day ; days(0)
bukas :: time.day ; days(1)
Samakalawa :: time.day ; days(2)
ngayon :: time.moment ; now
nakalipas na linggo :: time.relative ; weeks(-1)
sa linggong ito :: time.relative ; weeks(0)
susunod na linggo :: time.relative ; weeks(1)
nakaraang buwan :: time.relative ; months(-1)
ngayong buwan :: time.relative ; months(0)
susunod na buwan :: time.relative ; months(1)
nakaraang quarter :: time.relative ; quarters(-1)
ngayong quarter :: time.relative ; quarters(0)
susunod na quarter :: time.relative ; quarters(1)
nakaraang taon :: time.relative ; years(-1)
ngayong taon :: time.relative ; years(0)
susunod na taon :: time.relative ; years(1)
~nakaraang Lunes :: time.next.day ; weekday(1) & direction(-1)
~ngayong Lunes :: time.next.day ; weekday(1) & direction(0)
~susunod na Lunes :: time.next.day ; weekday(1) & direction(1)
~nakaraang Martes :: time.next.day ; weekday(2) & direction(-1)
~ngayong Martes :: time.next.day ; weekday(2) & direction(0)
~susunod na Martes :: time.next.day ; weekday(2) & direction(1)
~nakaraang Miyerkules :: time.next.day ; weekday(3) & direction(-1)
~ngayong Miyerkules :: time.next.day ; weekday(3) & direction(0)
~susunod na Miyerkules :: time.next.day ; weekday(3) & direction(1)
~nakaraang Huwebes :: time.next.day ; weekday(4) & direction(-1)
~ngayong Huwebes :: time.next.day ; weekday(4) & direction(0)
~susunod na Huwebes :: time.next.day ; weekday(4) & direction(1)
~nakaraang Biyernes :: time.next.day ; weekday(5) & direction(-1)
~ngayong Biyernes :: time.next.day ; weekday(5) & direction(0)
~susunod na Biyernes :: time.next.day ; weekday(5) & direction(1)
~nakaraang Sabado :: time.next.day ; weekday(6) & direction(-1)
~ngayong Sabado :: time.next.day ; weekday(6) & direction(0)
~susunod na Sabado :: time.next.day ; weekday(6) & direction(1)
~nakaraang linggo :: time.next.day ; weekday(7) & direction(-1)
~sa Linggo :: time.next.day ; weekday(7) & direction(0)
~susunod na Linggo :: time.next.day ; weekday(7) & weeks(1)

~segundo :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~segundo ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~minuto :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~minuto ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~oras :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~oras ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~araw :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~araw ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~linggo :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~linggo ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~buwan :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~buwan ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~taon :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~taon ang nakalipas :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~tanghaling-tapat :: time.named ; noon
~hatinggabi :: time.named ; midnight
~hapon :: time.part.marked ; part(12, 16)
~ng hapon :: time.part ; part(12, 16)
~gabi :: time.part.marked ; part(16, 24)
~ng gabi :: time.part ; part(16, 24)
~nang :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing
~sa :: time.cldr.word1

@words month enero ene. ene pebrero peb. peb marso mar. mar abril abr. abr mayo may. hunyo hun.
@words month hun hulyo hul. hul agosto ago. ago setyembre set. set oktubre okt. okt nobyembre
@words month nob. nob disyembre dis. dis
@words weekday lunes lun. lun martes mar. mar miyerkules miy. miy huwebes huw. huw biyernes biy.
@words weekday biy sabado sab. sab linggo lin. lin
