# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

មករា :: time.month ; month(1)
កុម្ភៈ :: time.month ; month(2)
មីនា :: time.month ; month(3)
មេសា :: time.month ; month(4)
ឧសភា :: time.month ; month(5)
មិថុនា :: time.month ; month(6)
កក្កដា :: time.month ; month(7)
សីហា :: time.month ; month(8)
កញ្ញា :: time.month ; month(9)
តុលា :: time.month ; month(10)
វិច្ឆិកា :: time.month ; month(11)
ធ្នូ :: time.month ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

ច័ន្ទ | ~ចន្ទ :: time.weekday ; weekday(1)
អង្គារ :: time.weekday ; weekday(2)
ពុធ :: time.weekday ; weekday(3)
ព្រហស្បតិ៍ :: time.weekday ; weekday(4)
~ព្រហ :: time.weekday.short ; weekday(4)
សុក្រ :: time.weekday ; weekday(5)
សៅរ៍ :: time.weekday ; weekday(6)
អាទិត្យ :: time.weekday ; weekday(7)

ម្សិលម៉្ងៃ :: time.day ; days(-2)
ម្សិលមិញ :: time.day ; days(-1)
ថ្ងៃនេះ :: time.day ; days(0)
ថ្ងៃស្អែក :: time.day ; days(1)
ខានស្អែក :: time.day ; days(2)
ឥឡូវ :: time.moment ; now
សប្ដាហ៍មុន :: time.relative ; weeks(-1)
សប្ដាហ៍នេះ :: time.relative ; weeks(0)
សប្ដាហ៍ក្រោយ :: time.relative ; weeks(1)
ខែមុន :: time.relative ; months(-1)
ខែនេះ :: time.relative ; months(0)
ខែក្រោយ :: time.relative ; months(1)
ត្រីមាសមុន :: time.relative ; quarters(-1)
ត្រីមាសនេះ :: time.relative ; quarters(0)
ត្រីមាសក្រោយ :: time.relative ; quarters(1)
ឆ្នាំមុន :: time.relative ; years(-1)
ឆ្នាំនេះ :: time.relative ; years(0)
ឆ្នាំក្រោយ :: time.relative ; years(1)
~ថ្ងៃចន្ទមុន :: time.next.day ; weekday(1) & direction(-1)
~ថ្ងៃចន្ទនេះ :: time.next.day ; weekday(1) & direction(0)
~ថ្ងៃចន្ទក្រោយ :: time.next.day ; weekday(1) & direction(1)
~ថ្ងៃអង្គារមុន :: time.next.day ; weekday(2) & direction(-1)
~ថ្ងៃអង្គារនេះ :: time.next.day ; weekday(2) & direction(0)
~ថ្ងៃអង្គារក្រោយ :: time.next.day ; weekday(2) & direction(1)
~ថ្ងៃពុធមុន :: time.next.day ; weekday(3) & direction(-1)
~ថ្ងៃពុធនេះ :: time.next.day ; weekday(3) & direction(0)
~ថ្ងៃពុធក្រោយ :: time.next.day ; weekday(3) & direction(1)
~ថ្ងៃព្រហស្បតិ៍មុន :: time.next.day ; weekday(4) & direction(-1)
~ថ្ងៃព្រហស្បតិ៍នេះ :: time.next.day ; weekday(4) & direction(0)
~ថ្ងៃព្រហស្បតិ៍ក្រោយ :: time.next.day ; weekday(4) & direction(1)
~ថ្ងៃសុក្រមុន :: time.next.day ; weekday(5) & direction(-1)
~ថ្ងៃសុក្រនេះ :: time.next.day ; weekday(5) & direction(0)
~ថ្ងៃសុក្រក្រោយ :: time.next.day ; weekday(5) & direction(1)
~ថ្ងៃសៅរ៍មុន :: time.next.day ; weekday(6) & direction(-1)
~ថ្ងៃសៅរ៍នេះ :: time.next.day ; weekday(6) & direction(0)
~ថ្ងៃសៅរ៍ក្រោយ :: time.next.day ; weekday(6) & direction(1)
~ថ្ងៃអាទិត្យមុន :: time.next.day ; weekday(7) & direction(-1)
~ថ្ងៃអាទិត្យនេះ :: time.next.day ; weekday(7) & direction(0)
~ថ្ងៃអាទិត្យក្រោយ :: time.next.day ; weekday(7) & direction(1)

~វិនាទីទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(n))
~វិនាទីមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~នាទីទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(n))
~នាទីមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ម៉ោង :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ម៉ោងមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ថ្ងៃទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(n))
~ថ្ងៃមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~សប្ដាហ៍ទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(n))
~សប្ដាហ៍មុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~ខែទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(n))
~ខែមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ឆ្នាំទៀត :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(n))
~ឆ្នាំមុន :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~AM :: time.meridiem ; pm(0)
~PM :: time.meridiem ; pm(1)
~ថ្ងៃត្រង់ :: time.named ; noon
~អធ្រាត្រ :: time.named ; midnight
~ព្រឹក :: time.part.marked ; part(0, 12)
~នៅពេលព្រឹក :: time.part ; part(0, 12)
~រសៀល :: time.part.marked ; part(12, 18)
~នៅពេលរសៀល :: time.part ; part(12, 18)
~ល្ងាច :: time.part.marked ; part(18, 21)
~នៅពេលល្ងាច :: time.part ; part(18, 21)
~យប់ :: time.part.marked ; part(21, 24)
~នៅពេលយប់ :: time.part ; part(21, 24)
~នៅម៉ោង :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~ក្នុងរយៈពេល :: time.cldr.word1

@words month មករា កុម្ភៈ មីនា មេសា ឧសភា មិថុនា កក្កដា សីហា កញ្ញា តុលា វិច្ឆិកា ធ្នូ
@words weekday ច័ន្ទ ចន្ទ អង្គារ ពុធ ព្រហស្បតិ៍ ព្រហ សុក្រ សៅរ៍ អាទិត្យ
