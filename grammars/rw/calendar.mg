# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

Mutarama :: time.month ; month(1)
~Mut. | ~Mut :: time.month.short ; month(1)
Gashyantare :: time.month ; month(2)
~Gas. | ~Gas :: time.month.short ; month(2)
Werurwe :: time.month ; month(3)
~Wer. | ~Wer :: time.month.short ; month(3)
Mata :: time.month ; month(4)
~Mat. | ~Mat :: time.month.short ; month(4)
Gicurasi :: time.month ; month(5)
~Gic. | ~Gic :: time.month.short ; month(5)
Kamena :: time.month ; month(6)
~Kam. | ~Kam :: time.month.short ; month(6)
Nyakanga :: time.month ; month(7)
~Nya. | ~Nya :: time.month.short ; month(7)
Kanama :: time.month ; month(8)
~Kan. | ~Kan :: time.month.short ; month(8)
Nzeri :: time.month ; month(9)
~Nze. | ~Nze :: time.month.short ; month(9)
Ukwakira :: time.month ; month(10)
~Ukw. | ~Ukw :: time.month.short ; month(10)
Ugushyingo :: time.month ; month(11)
~Ugu. | ~Ugu :: time.month.short ; month(11)
Ukuboza :: time.month ; month(12)
~Uku. | ~Uku :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Kuwa mbere :: time.weekday ; weekday(1)
~Mbe. | ~Mbe :: time.weekday.short ; weekday(1)
Kuwa kabiri :: time.weekday ; weekday(2)
~Kab. | ~Kab :: time.weekday.short ; weekday(2)
Kuwa gatatu :: time.weekday ; weekday(3)
~Gtu. | ~Gtu :: time.weekday.short ; weekday(3)
Kuwa kane :: time.weekday ; weekday(4)
~Kan. | ~Kan :: time.weekday.short ; weekday(4)
Kuwa gatanu :: time.weekday ; weekday(5)
~Gnu. | ~Gnu :: time.weekday.short ; weekday(5)
Kuwa gatandatu :: time.weekday ; weekday(6)
~Gnd. | ~Gnd :: time.weekday.short ; weekday(6)
Ku cyumweru :: time.weekday ; weekday(7)
~Cyu. | ~Cyu :: time.weekday.short ; weekday(7)

ejo :: time.day ; days(-1)
uyu munsi :: time.day ; days(0)
ejo :: time.day ; days(1)
icyumweru gishize :: time.relative ; weeks(-1)
iki cyumweru :: time.relative ; weeks(0)
icyumweru gitaha :: time.relative ; weeks(1)
ukwezi gushize :: time.relative ; months(-1)
uku kwezi :: time.relative ; months(0)
ukwezi gutaha :: time.relative ; months(1)
umwaka ushize :: time.relative ; years(-1)
uyu mwaka :: time.relative ; years(0)
umwaka utaha :: time.relative ; years(1)
~Ku Cyumweru hashize :: time.next.day ; weekday(7) & direction(-1)
~kuri iki Cyumweru :: time.next.day ; weekday(7) & weeks(0)
~Ku Cyumweru hazaza :: time.next.day ; weekday(7) & direction(1)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both

@words month mutarama mut. mut gashyantare gas. gas werurwe wer. wer mata mat. mat gicurasi gic.
@words month gic kamena kam. kam nyakanga nya. nya kanama kan. kan nzeri nze. nze ukwakira ukw.
@words month ukw ugushyingo ugu. ugu ukuboza uku. uku
@words weekday kuwa-mbere mbe. mbe kuwa-kabiri kab. kab kuwa-gatatu gtu. gtu kuwa-kane kan. kan
@words weekday kuwa-gatanu gnu. gnu kuwa-gatandatu gnd. gnd ku-cyumweru cyu. cyu
