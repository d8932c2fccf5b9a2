# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ጃንዋሪ :: time.month ; month(1)
~ጃን :: time.month.short ; month(1)
ፌብሩዋሪ :: time.month ; month(2)
~ፌብ :: time.month.short ; month(2)
ማርች :: time.month ; month(3)
ኤፕሪል :: time.month ; month(4)
~ኤፕሪ :: time.month.short ; month(4)
ሜይ :: time.month ; month(5)
ጁን :: time.month ; month(6)
ጁላይ :: time.month ; month(7)
ኦገስት :: time.month ; month(8)
~ኦገስ :: time.month.short ; month(8)
ሴፕቴምበር :: time.month ; month(9)
~ሴፕቴ :: time.month.short ; month(9)
ኦክቶበር :: time.month ; month(10)
~ኦክቶ :: time.month.short ; month(10)
ኖቬምበር :: time.month ; month(11)
~ኖቬም :: time.month.short ; month(11)
ዲሴምበር :: time.month ; month(12)
~ዲሴም :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ሰኞ :: time.weekday ; weekday(1)
ማክሰኞ :: time.weekday ; weekday(2)
~ማክሰ :: time.weekday.short ; weekday(2)
ረቡዕ :: time.weekday ; weekday(3)
ሐሙስ :: time.weekday ; weekday(4)
ዓርብ :: time.weekday ; weekday(5)
ቅዳሜ :: time.weekday ; weekday(6)
እሑድ :: time.weekday ; weekday(7)

ከትናንት ወዲያ :: time.day ; days(-2)
ትናንት :: time.day ; days(-1)
ዛሬ :: time.day ; days(0)
ነገ :: time.day ; days(1)
ከነገ ወዲያ :: time.day ; days(2)
አሁን :: time.moment ; now
ያለፈው ሳምንት :: time.relative ; weeks(-1)
በዚህ ሳምንት :: time.relative ; weeks(0)
የሚቀጥለው ሳምንት :: time.relative ; weeks(1)
ያለፈው ወር :: time.relative ; months(-1)
በዚህ ወር :: time.relative ; months(0)
የሚቀጥለው ወር :: time.relative ; months(1)
የመጨረሻው ሩብ :: time.relative ; quarters(-1)
ይህ ሩብ :: time.relative ; quarters(0)
የሚቀጥለው ሩብ :: time.relative ; quarters(1)
ያለፈው ዓመት :: time.relative ; years(-1)
በዚህ ዓመት :: time.relative ; years(0)
የሚቀጥለው ዓመት :: time.relative ; years(1)
~ያለፈው ሰኞ :: time.next.day ; weekday(1) & direction(-1)
~የአሁኑ ሰኞ :: time.next.day ; weekday(1) & direction(0)
~የሚቀጥለው ሰኞ :: time.next.day ; weekday(1) & direction(1)
~ያለፈው ማክሰኞ :: time.next.day ; weekday(2) & direction(-1)
~የአሁኑ ማክሰኞ :: time.next.day ; weekday(2) & direction(0)
~የሚቀጥለው ማክሰኞ :: time.next.day ; weekday(2) & direction(1)
~ያለፈው ረቡዕ :: time.next.day ; weekday(3) & direction(-1)
~የአሁኑ ረቡዕ :: time.next.day ; weekday(3) & direction(0)
~የሚቀጥለው ረቡዕ :: time.next.day ; weekday(3) & direction(1)
~ያለፈው ሐሙስ :: time.next.day ; weekday(4) & direction(-1)
~የአሁኑ ሐሙስ :: time.next.day ; weekday(4) & direction(0)
~የሚቀጥለው ሐሙስ :: time.next.day ; weekday(4) & direction(1)
~ያለፈው ዓርብ :: time.next.day ; weekday(5) & direction(-1)
~የአሁኑ ዓርብ :: time.next.day ; weekday(5) & direction(0)
~የሚቀጥለው ዓርብ :: time.next.day ; weekday(5) & direction(1)
~ያለፈው ቅዳሜ :: time.next.day ; weekday(6) & direction(-1)
~የአሁኑ ቅዳሜ :: time.next.day ; weekday(6) & direction(0)
~የሚቀጥለው ቅዳሜ :: time.next.day ; weekday(6) & direction(1)
~ያለፈው እሑድ :: time.next.day ; weekday(7) & direction(-1)
~የአሁኑ እሑድ :: time.next.day ; weekday(7) & direction(0)
~የሚቀጥለው እሑድ :: time.next.day ; weekday(7) & direction(1)

~ሰከንድ ውስጥ | ~ሰከንዶች ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~ሰከንድ በፊት | ~ሰከንዶች በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(second(-n))
~ደቂቃ ውስጥ | ~ደቂቃዎች ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~ደቂቃ በፊት | ~ደቂቃዎች በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(minute(-n))
~ሰዓት ውስጥ | ~ሰዓቶች ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ሰዓት በፊት | ~ሰዓቶች በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(hour(-n))
~ቀን ውስጥ | ~ቀናት ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ቀን በፊት | ~ቀናት በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(day(-n))
~ሳምንት ውስጥ | ~ሳምንታት ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~ሳምንት በፊት | ~ሳምንታት በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(week(-n))
~ወር ውስጥ | ~ወራት ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~ወር በፊት | ~ወራት በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(month(-n))
~ዓመታት ውስጥ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ዓመት በፊት | ~ዓመታት በፊት :: =time.nothing =cardinal.1..9999 =time.cldr.word2 time.shifted ; λ_ n _. shift(year(-n))

~ጥዋት :: time.meridiem.before ; pm(0)
~ከሰዓት :: time.meridiem.before ; pm(1)
~ቀትር :: time.named ; noon
~እኩለ ሌሊት :: time.named ; midnight
~ሌሊት :: time.part.marked ; part(0, 6)
~በሌሊት :: time.part ; part(0, 6)
~ጥዋት :: time.part.marked ; part(6, 12)
~ከሰዓት :: time.part.marked ; part(12, 18)
~ምሽት :: time.part.marked ; part(18, 24)
~በምሽት :: time.part ; part(18, 24)

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~በ :: time.cldr.word1
~ከ :: time.cldr.word2

@words month ጃንዋሪ ጃን ፌብሩዋሪ ፌብ ማርች ኤፕሪል ኤፕሪ ሜይ ጁን ጁላይ ኦገስት ኦገስ ሴፕቴምበር ሴፕቴ ኦክቶበር ኦክቶ ኖቬምበር ኖቬም
@words month ዲሴምበር ዲሴም
@words weekday ሰኞ ማክሰኞ ማክሰ ረቡዕ ሐሙስ ዓርብ ቅዳሜ እሑድ
