# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

जनवरी :: time.month ; month(1)
फेब्रुअरी :: time.month ; month(2)
मार्च :: time.month ; month(3)
अप्रिल :: time.month ; month(4)
मे :: time.month ; month(5)
जुन :: time.month ; month(6)
जुलाई :: time.month ; month(7)
अगस्ट :: time.month ; month(8)
सेप्टेम्बर :: time.month ; month(9)
अक्टोबर :: time.month ; month(10)
नोभेम्बर :: time.month ; month(11)
डिसेम्बर :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

सोमबार :: time.weekday ; weekday(1)
~सोम :: time.weekday.short ; weekday(1)
मङ्गलबार :: time.weekday ; weekday(2)
~मङ्गल :: time.weekday.short ; weekday(2)
बुधबार :: time.weekday ; weekday(3)
~बुध :: time.weekday.short ; weekday(3)
बिहिबार :: time.weekday ; weekday(4)
~बिहि :: time.weekday.short ; weekday(4)
शुक्रबार :: time.weekday ; weekday(5)
~शुक्र :: time.weekday.short ; weekday(5)
शनिबार :: time.weekday ; weekday(6)
~शनि :: time.weekday.short ; weekday(6)
आइतबार :: time.weekday ; weekday(7)
~आइत :: time.weekday.short ; weekday(7)

अस्ति :: time.day ; days(-2)
हिजो :: time.day ; days(-1)
आज :: time.day ; days(0)
भोलि :: time.day ; days(1)
पर्सि :: time.day ; days(2)
अहिले :: time.moment ; now
गत हप्ता :: time.relative ; weeks(-1)
यो हप्ता :: time.relative ; weeks(0)
आगामी हप्ता :: time.relative ; weeks(1)
गत महिना :: time.relative ; months(-1)
यो महिना :: time.relative ; months(0)
अर्को महिना :: time.relative ; months(1)
अघिल्लो सत्र :: time.relative ; quarters(-1)
यो सत्र :: time.relative ; quarters(0)
अर्को सत्र :: time.relative ; quarters(1)
गत वर्ष :: time.relative ; years(-1)
यो वर्ष :: time.relative ; years(0)
आगामी वर्ष :: time.relative ; years(1)
~गत सोमबार :: time.next.day ; weekday(1) & direction(-1)
~यो सोमबार :: time.next.day ; weekday(1) & direction(0)
~अर्को सोमबार :: time.next.day ; weekday(1) & direction(1)
~गत मंगलबार :: time.next.day ; weekday(2) & direction(-1)
~यो मंगलबार :: time.next.day ; weekday(2) & direction(0)
~अर्को मंगलबार :: time.next.day ; weekday(2) & direction(1)
~गत बुधबार :: time.next.day ; weekday(3) & direction(-1)
~यो बुधबार :: time.next.day ; weekday(3) & direction(0)
~अर्को बुधबार :: time.next.day ; weekday(3) & direction(1)
~गत बिहिबार :: time.next.day ; weekday(4) & direction(-1)
~यो बिहिबार :: time.next.day ; weekday(4) & direction(0)
~अर्को बिहिबार :: time.next.day ; weekday(4) & direction(1)
~गत शुक्रबार :: time.next.day ; weekday(5) & direction(-1)
~यो शुक्रबार :: time.next.day ; weekday(5) & direction(0)
~अर्को शुक्रबार :: time.next.day ; weekday(5) & direction(1)
~गत शनिबार :: time.next.day ; weekday(6) & direction(-1)
~यो शनिबार :: time.next.day ; weekday(6) & direction(0)
~अर्को शनिबार :: time.next.day ; weekday(6) & direction(1)
~गत आइतबार :: time.next.day ; weekday(7) & direction(-1)
~यो आइतबार :: time.next.day ; weekday(7) & direction(0)
~अर्को आइतबार :: time.next.day ; weekday(7) & direction(1)

~सेकेन्डमा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~सेकेन्ड पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~मिनेटमा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~मिनेट पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~घण्टामा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~घण्टा पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~दिनमा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~दिन पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~हप्तामा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~हप्ता पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~महिनामा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~महिना पहिले :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~वर्षमा :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~वर्ष अघि :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~पूर्वाह्न :: time.meridiem ; pm(0)
~अपराह्न :: time.meridiem ; pm(1)
~मध्यान्ह :: time.named ; noon
~मध्यरात :: time.named ; midnight
~बिहान :: time.part.marked ; part(4, 12)
~अपरान्ह :: time.part.marked ; part(12, 16)
~साँझ :: time.part.marked ; part(16, 19)
~बेलुकी :: time.part.marked ; part(19, 22)
~रात :: time.part.marked ; part(22, 4)

ε :: =numbering.1..31 =time.month.said =numbering-year.1000..9999 time.cldr.date ; λd m y. year(y) & m & day(d)
ε :: =numbering.1..31 =time.month.said time.cldr.date ; λd m. m & day(d)
ε :: =time.month.said =numbering-year.1000..9999 time.cldr.month ; λm y. year(y) & m
ε :: =numbering.1..31 =time.month.said =numbering-year.100..999 time.cldr.early ; λd m y. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month जनवरी फेब्रुअरी मार्च अप्रिल मे जुन जुलाई अगस्ट सेप्टेम्बर अक्टोबर नोभेम्बर डिसेम्बर
@words weekday सोमबार सोम मङ्गलबार मङ्गल बुधबार बुध बिहिबार बिहि शुक्रबार शुक्र शनिबार शनि आइतबार
@words weekday आइत
