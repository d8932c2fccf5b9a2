# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

جنوری :: time.month ; month(1)
فروری :: time.month ; month(2)
مارچ :: time.month ; month(3)
اپریل :: time.month ; month(4)
مئ :: time.month ; month(5)
جون :: time.month ; month(6)
جولائی :: time.month ; month(7)
اگست :: time.month ; month(8)
ستمبر :: time.month ; month(9)
اکتوبر :: time.month ; month(10)
نومبر :: time.month ; month(11)
دسمبر :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

پیر :: time.weekday ; weekday(1)
منگل :: time.weekday ; weekday(2)
بُدھ :: time.weekday ; weekday(3)
جمعرات :: time.weekday ; weekday(4)
جمعہ :: time.weekday ; weekday(5)
ہفتہ :: time.weekday.short ; weekday(6)
اتوار :: time.weekday ; weekday(7)

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)

@words month جنوری فروری مارچ اپریل مئ جون جولائی اگست ستمبر اکتوبر نومبر دسمبر
@words weekday پیر منگل بُدھ جمعرات جمعہ ہفتہ اتوار
