# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

جانڤیە :: time.month ; month(1)
فئڤریە :: time.month ; month(2)
مارس :: time.month ; month(3)
آڤریل :: time.month ; month(4)
مئی :: time.month ; month(5)
جوٙأن :: time.month ; month(6)
جوٙلا :: time.month ; month(7)
آگوست :: time.month ; month(8)
سئپتامر :: time.month ; month(9)
ئوکتوڤر :: time.month ; month(10)
نوڤامر :: time.month ; month(11)
دئسامر :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

دیروٙز :: time.day ; days(-1)
أمروٙ :: time.day ; days(0)
شوٙصوٙ :: time.day ; days(1)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both

@words month جانڤیە فئڤریە مارس آڤریل مئی جوٙأن جوٙلا آگوست سئپتامر ئوکتوڤر نوڤامر دئسامر
