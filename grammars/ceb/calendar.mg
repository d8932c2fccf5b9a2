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
~May. | ~May :: time.month.short ; month(5)
Hunyo :: time.month ; month(6)
~Hun. | ~Hun :: time.month.short ; month(6)
Hulyo :: time.month ; month(7)
~Hul. | ~Hul :: time.month.short ; month(7)
Agosto :: time.month ; month(8)
~Ago. | ~Ago :: time.month.short ; month(8)
Septiyembre :: time.month ; month(9)
~Sep. | ~Sep :: time.month.short ; month(9)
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
Domingo :: time.weekday ; weekday(7)
~Dom. | ~Dom :: time.weekday.short ; weekday(7)

gahapon :: time.day ; days(-1)
karong adlawa :: time.day ; days(0)
ugma :: time.day ; days(1)
miaging semana :: time.relative ; weeks(-1)
karong semanaha :: time.relative ; weeks(0)
sunod nga semana :: time.relative ; weeks(1)
miaging buwan :: time.relative ; months(-1)
karong buwana :: time.relative ; months(0)
sunod nga buwan :: time.relative ; months(1)
miaging tuig :: time.relative ; years(-1)
karong tuiga :: time.relative ; years(0)
sunod nga tuig :: time.relative ; years(1)

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~sa :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both

@words month enero ene. ene pebrero peb. peb marso mar. mar abril abr. abr mayo may. may hunyo
@words month hun. hun hulyo hul. hul agosto ago. ago septiyembre sep. sep oktubre okt. okt
@words month nobyembre nob. nob disyembre dis. dis
@words weekday lunes lun. lun martes mar. mar miyerkules miy. miy huwebes huw. huw biyernes biy.
@words weekday biy sabado sab. sab domingo dom. dom
