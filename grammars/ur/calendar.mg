# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

جنوری :: time.month ; month(1)
فروری :: time.month ; month(2)
مارچ :: time.month ; month(3)
اپریل :: time.month ; month(4)
مئی :: time.month ; month(5)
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
بدھ :: time.weekday ; weekday(3)
جمعرات :: time.weekday ; weekday(4)
جمعہ :: time.weekday ; weekday(5)
ہفتہ :: time.weekday.short ; weekday(6)
اتوار :: time.weekday ; weekday(7)

گزشتہ پرسوں :: time.day ; days(-2)
گزشتہ کل :: time.day ; days(-1)
آج :: time.day ; days(0)
آئندہ کل :: time.day ; days(1)
آنے والا پرسوں :: time.day ; days(2)
اب :: time.moment ; now
گزشتہ ہفتے :: time.relative ; weeks(-1)
اس ہفتہ :: time.relative ; weeks(0)
اگلے ہفتے :: time.relative ; weeks(1)
گزشتہ ماہ :: time.relative ; months(-1)
اس ماہ :: time.relative ; months(0)
اگلا مہینہ :: time.relative ; months(1)
گزشتہ سہ ماہی :: time.relative ; quarters(-1)
اس سہ ماہی :: time.relative ; quarters(0)
اگلے سہ ماہی :: time.relative ; quarters(1)
گزشتہ سال :: time.relative ; years(-1)
اس سال :: time.relative ; years(0)
اگلے سال :: time.relative ; years(1)
~گزشتہ پیر :: time.next.day ; weekday(1) & direction(-1)
~اس پیر :: time.next.day ; weekday(1) & direction(0)
~اگلے پیر :: time.next.day ; weekday(1) & direction(1)
~گزشتہ منگل :: time.next.day ; weekday(2) & direction(-1)
~اس منگل :: time.next.day ; weekday(2) & direction(0)
~اگلے منگل :: time.next.day ; weekday(2) & direction(1)
~گزشتہ بدھ :: time.next.day ; weekday(3) & direction(-1)
~اس بدھ :: time.next.day ; weekday(3) & direction(0)
~اگلے بدھ :: time.next.day ; weekday(3) & direction(1)
~گزشتہ جمعرات :: time.next.day ; weekday(4) & direction(-1)
~اس جمعرات :: time.next.day ; weekday(4) & direction(0)
~اگلے جمعرات :: time.next.day ; weekday(4) & direction(1)
~گزشتہ جمعہ :: time.next.day ; weekday(5) & direction(-1)
~اس جمعہ :: time.next.day ; weekday(5) & direction(0)
~اگلے جمعہ :: time.next.day ; weekday(5) & direction(1)
~گزشتہ سنیچر :: time.next.day ; weekday(6) & direction(-1)
~اس سنیچر :: time.next.day ; weekday(6) & direction(0)
~اگلے سنیچر :: time.next.day ; weekday(6) & direction(1)
~گزشتہ اتوار :: time.next.day ; weekday(7) & direction(-1)
~اس اتوار :: time.next.day ; weekday(7) & direction(0)
~اگلے اتوار :: time.next.day ; weekday(7) & direction(1)

~سیکنڈ میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~سیکنڈ پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~منٹ میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~منٹ پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~گھنٹے میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~گھنٹہ پہلے | ~گھنٹے پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~دن میں | ~دنوں میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~دن پہلے | ~دنوں پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ہفتہ میں | ~ہفتے میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ہفتہ پہلے | ~ہفتے پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~مہینہ میں | ~مہینے میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~مہینہ پہلے | ~مہینے پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~سال میں :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~سال پہلے :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~آدھی رات :: time.named ; midnight
~صبح :: time.part.marked ; part(4, 12)
~صبح میں :: time.part ; part(4, 12)
~دوپہر :: time.part.marked ; part(12, 16)
~دوپہر میں :: time.part ; part(12, 16)
~سہ پہر :: time.part.marked ; part(16, 18)
~شام :: time.part.marked ; part(18, 20)
~شام میں :: time.part ; part(18, 20)
~رات :: time.part.marked ; part(20, 4)
~رات میں :: time.part ; part(20, 4)
~کو :: time.at

"\-،" | ~ε :: =numbering-year.1..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: time.nothing

@words month جنوری فروری مارچ اپریل مئی جون جولائی اگست ستمبر اکتوبر نومبر دسمبر
@words weekday پیر منگل بدھ جمعرات جمعہ ہفتہ اتوار
