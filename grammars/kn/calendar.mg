# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

ಜನವರಿ :: time.month ; month(1)
~ಜನ :: time.month.short ; month(1)
ಫೆಬ್ರವರಿ :: time.month ; month(2)
~ಫೆಬ್ರ :: time.month.short ; month(2)
ಮಾರ್ಚ್ :: time.month ; month(3)
ಏಪ್ರಿಲ್ :: time.month ; month(4)
~ಏಪ್ರಿ :: time.month.short ; month(4)
ಮೇ :: time.month ; month(5)
ಜೂನ್ :: time.month ; month(6)
ಜುಲೈ :: time.month ; month(7)
ಆಗಸ್ಟ್ :: time.month ; month(8)
~ಆಗ :: time.month.short ; month(8)
ಸೆಪ್ಟೆಂಬರ್ :: time.month ; month(9)
~ಸೆಪ್ಟೆಂ :: time.month.short ; month(9)
ಅಕ್ಟೋಬರ್ :: time.month ; month(10)
~ಅಕ್ಟೋ :: time.month.short ; month(10)
ನವೆಂಬರ್ :: time.month ; month(11)
~ನವೆಂ :: time.month.short ; month(11)
ಡಿಸೆಂಬರ್ :: time.month ; month(12)
~ಡಿಸೆಂ :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ಸೋಮವಾರ :: time.weekday ; weekday(1)
~ಸೋಮ :: time.weekday.short ; weekday(1)
ಮಂಗಳವಾರ :: time.weekday ; weekday(2)
~ಮಂಗಳ :: time.weekday.short ; weekday(2)
ಬುಧವಾರ :: time.weekday ; weekday(3)
~ಬುಧ :: time.weekday.short ; weekday(3)
ಗುರುವಾರ :: time.weekday ; weekday(4)
~ಗುರು :: time.weekday.short ; weekday(4)
ಶುಕ್ರವಾರ :: time.weekday ; weekday(5)
~ಶುಕ್ರ :: time.weekday.short ; weekday(5)
ಶನಿವಾರ :: time.weekday ; weekday(6)
~ಶನಿ :: time.weekday.short ; weekday(6)
ಭಾನುವಾರ :: time.weekday ; weekday(7)
~ಭಾನು :: time.weekday.short ; weekday(7)

ಮೊನ್ನೆ :: time.day ; days(-2)
ನಿನ್ನೆ :: time.day ; days(-1)
ಇಂದು :: time.day ; days(0)
ನಾಳೆ :: time.day ; days(1)
ನಾಡಿದ್ದು :: time.day ; days(2)
ಈಗ :: time.moment ; now
ಕಳೆದ ವಾರ :: time.relative ; weeks(-1)
ಈ ವಾರ :: time.relative ; weeks(0)
ಮುಂದಿನ ವಾರ :: time.relative ; weeks(1)
ಕಳೆದ ತಿಂಗಳು :: time.relative ; months(-1)
ಈ ತಿಂಗಳು :: time.relative ; months(0)
ಮುಂದಿನ ತಿಂಗಳು :: time.relative ; months(1)
ಹಿಂದಿನ ತ್ರೈಮಾಸಿಕ :: time.relative ; quarters(-1)
ಈ ತ್ರೈಮಾಸಿಕ :: time.relative ; quarters(0)
ಮುಂದಿನ ತ್ರೈಮಾಸಿಕ :: time.relative ; quarters(1)
ಹಿಂದಿನ ವರ್ಷ :: time.relative ; years(-1)
ಈ ವರ್ಷ :: time.relative ; years(0)
ಮುಂದಿನ ವರ್ಷ :: time.relative ; years(1)
~ಕಳೆದ ಸೋಮವಾರ :: time.next.day ; weekday(1) & direction(-1)
~ಈ ಸೋಮವಾರ :: time.next.day ; weekday(1) & direction(0)
~ಮುಂದಿನ ಸೋಮವಾರ :: time.next.day ; weekday(1) & direction(1)
~ಕಳೆದ ಮಂಗಳವಾರ :: time.next.day ; weekday(2) & direction(-1)
~ಈ ಮಂಗಳವಾರ :: time.next.day ; weekday(2) & direction(0)
~ಮುಂದಿನ ಮಂಗಳವಾರ :: time.next.day ; weekday(2) & direction(1)
~ಕಳೆದ ಬುಧವಾರ :: time.next.day ; weekday(3) & direction(-1)
~ಈ ಬುಧವಾರ :: time.next.day ; weekday(3) & direction(0)
~ಮುಂದಿನ ಬುಧವಾರ :: time.next.day ; weekday(3) & direction(1)
~ಕಳೆದ ಗುರುವಾರ :: time.next.day ; weekday(4) & direction(-1)
~ಈ ಗುರುವಾರ :: time.next.day ; weekday(4) & direction(0)
~ಮುಂದಿನ ಗುರುವಾರ :: time.next.day ; weekday(4) & direction(1)
~ಕಳೆದ ಶುಕ್ರವಾರ :: time.next.day ; weekday(5) & direction(-1)
~ಈ ಶುಕ್ರವಾರ :: time.next.day ; weekday(5) & direction(0)
~ಮುಂದಿನ ಶುಕ್ರವಾರ :: time.next.day ; weekday(5) & direction(1)
~ಕಳೆದ ಶನಿವಾರ :: time.next.day ; weekday(6) & direction(-1)
~ಈ ಶನಿವಾರ :: time.next.day ; weekday(6) & direction(0)
~ಮುಂದಿನ ಶನಿವಾರ :: time.next.day ; weekday(6) & direction(1)
~ಕಳೆದ ಭಾನುವಾರ :: time.next.day ; weekday(7) & direction(-1)
~ಈ ಭಾನುವಾರ :: time.next.day ; weekday(7) & direction(0)
~ಮುಂದಿನ ಭಾನುವಾರ :: time.next.day ; weekday(7) & direction(1)

~ಸೆಕೆಂಡ್‌ನಲ್ಲಿ | ~ಸೆಕೆಂಡ್‌ಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~ಸೆಕೆಂಡ್ ಹಿಂದೆ | ~ಸೆಕೆಂಡುಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~ನಿಮಿಷದಲ್ಲಿ | ~ನಿಮಿಷಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~ನಿಮಿಷದ ಹಿಂದೆ | ~ನಿಮಿಷಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ಗಂಟೆಯಲ್ಲಿ | ~ಗಂಟೆಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(n))
~ಗಂಟೆ ಹಿಂದೆ | ~ಗಂಟೆಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ದಿನದಲ್ಲಿ | ~ದಿನಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ದಿನದ ಹಿಂದೆ | ~ದಿನಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~ವಾರದಲ್ಲಿ | ~ವಾರಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~ವಾರದ ಹಿಂದೆ | ~ವಾರಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ತಿಂಗಳಲ್ಲಿ | ~ತಿಂಗಳುಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ತಿಂಗಳ ಹಿಂದೆ | ~ತಿಂಗಳುಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ವರ್ಷದಲ್ಲಿ | ~ವರ್ಷಗಳಲ್ಲಿ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~ವರ್ಷದ ಹಿಂದೆ | ~ವರ್ಷಗಳ ಹಿಂದೆ :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~ಮಧ್ಯ ರಾತ್ರಿ | ~ಮಧ್ಯರಾತ್ರಿ :: time.named ; midnight
~ಬೆಳಗ್ಗೆ :: time.part.marked ; part(6, 12)
~ಮಧ್ಯಾಹ್ನ :: time.part.marked ; part(12, 18)
~ಸಂಜೆ :: time.part.marked ; part(18, 21)
~ರಾತ್ರಿ :: time.part.marked ; part(21, 6)

"\-," | ~ε :: =numbering-year.1000..9999 =numbering.1..31 =time.month.said time.cldr.date ; λy d m. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =numbering.1..31 =time.month.said time.cldr.early ; λy d m. year(y) & m & day(d)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both
ε :: time.nothing

@words month ಜನವರಿ ಜನ ಫೆಬ್ರವರಿ ಫೆಬ್ರ ಮಾರ್ಚ್ ಏಪ್ರಿಲ್ ಏಪ್ರಿ ಮೇ ಜೂನ್ ಜುಲೈ ಆಗಸ್ಟ್ ಆಗ ಸೆಪ್ಟೆಂಬರ್
@words month ಸೆಪ್ಟೆಂ ಅಕ್ಟೋಬರ್ ಅಕ್ಟೋ ನವೆಂಬರ್ ನವೆಂ ಡಿಸೆಂಬರ್ ಡಿಸೆಂ
@words weekday ಸೋಮವಾರ ಸೋಮ ಮಂಗಳವಾರ ಮಂಗಳ ಬುಧವಾರ ಬುಧ ಗುರುವಾರ ಗುರು ಶುಕ್ರವಾರ ಶುಕ್ರ ಶನಿವಾರ ಶನಿ ಭಾನುವಾರ
@words weekday ಭಾನು
