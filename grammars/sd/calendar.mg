# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

جنوري :: time.month ; month(1)
فيبروري :: time.month ; month(2)
مارچ :: time.month ; month(3)
اپريل :: time.month ; month(4)
مئي :: time.month ; month(5)
جون :: time.month ; month(6)
جولاءِ :: time.month ; month(7)
آگسٽ :: time.month ; month(8)
سيپٽمبر :: time.month ; month(9)
آڪٽوبر :: time.month ; month(10)
نومبر :: time.month ; month(11)
ڊسمبر :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

سومر :: time.weekday ; weekday(1)
اڱارو :: time.weekday ; weekday(2)
اربع :: time.weekday ; weekday(3)
خميس :: time.weekday ; weekday(4)
جمعو :: time.weekday ; weekday(5)
ڇنڇر :: time.weekday ; weekday(6)
آچر :: time.weekday ; weekday(7)

ڪل :: time.day ; days(-1)
اڄ :: time.day ; days(0)
سڀاڻي :: time.day ; days(1)
هاڻي :: time.moment ; now
پوئين هفتي :: time.relative ; weeks(-1)
هن هفتي :: time.relative ; weeks(0)
اڳين هفتي :: time.relative ; weeks(1)
پوئين مهيني :: time.relative ; months(-1)
هن مهيني :: time.relative ; months(0)
اڳين مهيني :: time.relative ; months(1)
پوئين ٽي ماهي :: time.relative ; quarters(-1)
هن ٽي ماهي :: time.relative ; quarters(0)
اڳين ٽي ماهي :: time.relative ; quarters(1)
~پوئين سومر :: time.next.day ; weekday(1) & direction(-1)
~هن سومر :: time.next.day ; weekday(1) & direction(0)
~اڳين سومر :: time.next.day ; weekday(1) & direction(1)
~پوئين اڱاري :: time.next.day ; weekday(2) & direction(-1)
~هن اڱاري :: time.next.day ; weekday(2) & direction(0)
~اڳين اڱاري :: time.next.day ; weekday(2) & direction(1)
~پوئين اربع :: time.next.day ; weekday(3) & direction(-1)
~هن اربع :: time.next.day ; weekday(3) & direction(0)
~اڳين اربع :: time.next.day ; weekday(3) & direction(1)
~پوئين خميس :: time.next.day ; weekday(4) & direction(-1)
~هن خميس :: time.next.day ; weekday(4) & direction(0)
~اڳين خميس :: time.next.day ; weekday(4) & direction(1)
~پوئين جمعي :: time.next.day ; weekday(5) & direction(-1)
~هن جمعي :: time.next.day ; weekday(5) & direction(0)
~اڳين جمعي :: time.next.day ; weekday(5) & direction(1)
~پوئين ڇنڇر :: time.next.day ; weekday(6) & direction(-1)
~هن ڇنڇر :: time.next.day ; weekday(6) & direction(0)
~اڳين ڇنڇر :: time.next.day ; weekday(6) & direction(1)
~پوئين آچر :: time.next.day ; weekday(7) & direction(-1)
~هن آچر :: time.next.day ; weekday(7) & direction(0)
~اڳين آچر :: time.next.day ; weekday(7) & direction(1)

~سيڪنڊ ۾ | ~سيڪنڊن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~سيڪنڊ پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~منٽن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~منٽ پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ڪلاڪ ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~ڪلاڪ پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ڏينهن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ڏينهن پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~هفتي ۾ | ~هفتن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~هفتو پهرين | ~هفتا پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~مهيني ۾ | ~مهينن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~مهينا پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~سال ۾ | ~سالن ۾ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~سال پهرين :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~صبح، منجهند | ~صبح :: time.meridiem ; pm(0)
~منجهند، شام | ~شام :: time.meridiem ; pm(1)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month جنوري فيبروري مارچ اپريل مئي جون جولاءِ آگسٽ سيپٽمبر آڪٽوبر نومبر ڊسمبر
@words weekday سومر اڱارو اربع خميس جمعو ڇنڇر آچر
