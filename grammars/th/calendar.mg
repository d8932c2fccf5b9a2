# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

มกราคม :: time.month ; month(1)
~ม.ค. | ~ม.ค :: time.month.short ; month(1)
กุมภาพันธ์ :: time.month ; month(2)
~ก.พ. | ~ก.พ :: time.month.short ; month(2)
มีนาคม :: time.month ; month(3)
~มี.ค. | ~มี.ค :: time.month.short ; month(3)
เมษายน :: time.month ; month(4)
~เม.ย. | ~เม.ย :: time.month.short ; month(4)
พฤษภาคม :: time.month ; month(5)
~พ.ค. | ~พ.ค :: time.month.short ; month(5)
มิถุนายน :: time.month ; month(6)
~มิ.ย. | ~มิ.ย :: time.month.short ; month(6)
กรกฎาคม :: time.month ; month(7)
~ก.ค. | ~ก.ค :: time.month.short ; month(7)
สิงหาคม :: time.month ; month(8)
~ส.ค. | ~ส.ค :: time.month.short ; month(8)
กันยายน :: time.month ; month(9)
~ก.ย. | ~ก.ย :: time.month.short ; month(9)
ตุลาคม :: time.month ; month(10)
~ต.ค. | ~ต.ค :: time.month.short ; month(10)
พฤศจิกายน :: time.month ; month(11)
~พ.ย. | ~พ.ย :: time.month.short ; month(11)
ธันวาคม :: time.month ; month(12)
~ธ.ค. | ~ธ.ค :: time.month.short ; month(12)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

วันจันทร์ :: time.weekday ; weekday(1)
~จันทร์ :: time.weekday.short ; weekday(1)
วันอังคาร :: time.weekday ; weekday(2)
~อังคาร :: time.weekday.short ; weekday(2)
วันพุธ :: time.weekday ; weekday(3)
~พุธ :: time.weekday.short ; weekday(3)
วันพฤหัสบดี :: time.weekday ; weekday(4)
~พฤหัส :: time.weekday.short ; weekday(4)
วันศุกร์ :: time.weekday ; weekday(5)
~ศุกร์ :: time.weekday.short ; weekday(5)
วันเสาร์ :: time.weekday ; weekday(6)
~เสาร์ :: time.weekday.short ; weekday(6)
วันอาทิตย์ :: time.weekday ; weekday(7)
~อาทิตย์ :: time.weekday.short ; weekday(7)

เมื่อวานซืน :: time.day ; days(-2)
เมื่อวาน :: time.day ; days(-1)
วันนี้ :: time.day ; days(0)
พรุ่งนี้ :: time.day ; days(1)
มะรืนนี้ :: time.day ; days(2)
ขณะนี้ :: time.moment ; now
สัปดาห์ที่แล้ว :: time.relative ; weeks(-1)
สัปดาห์นี้ :: time.relative ; weeks(0)
สัปดาห์หน้า :: time.relative ; weeks(1)
เดือนที่แล้ว :: time.relative ; months(-1)
เดือนนี้ :: time.relative ; months(0)
เดือนหน้า :: time.relative ; months(1)
ไตรมาสที่แล้ว :: time.relative ; quarters(-1)
ไตรมาสนี้ :: time.relative ; quarters(0)
ไตรมาสหน้า :: time.relative ; quarters(1)
ปีที่แล้ว :: time.relative ; years(-1)
ปีนี้ :: time.relative ; years(0)
ปีหน้า :: time.relative ; years(1)
~จันทร์ที่แล้ว :: time.next.day ; weekday(1) & direction(-1)
~จันทร์นี้ :: time.next.day ; weekday(1) & direction(0)
~จันทร์หน้า :: time.next.day ; weekday(1) & direction(1)
~อังคารที่แล้ว :: time.next.day ; weekday(2) & direction(-1)
~อังคารนี้ :: time.next.day ; weekday(2) & direction(0)
~อังคารหน้า :: time.next.day ; weekday(2) & direction(1)
~พุธที่แล้ว :: time.next.day ; weekday(3) & direction(-1)
~พุธนี้ :: time.next.day ; weekday(3) & direction(0)
~พุธหน้า :: time.next.day ; weekday(3) & direction(1)
~พฤหัสที่แล้ว :: time.next.day ; weekday(4) & direction(-1)
~พฤหัสนี้ :: time.next.day ; weekday(4) & direction(0)
~พฤหัสหน้า :: time.next.day ; weekday(4) & direction(1)
~ศุกร์ที่แล้ว :: time.next.day ; weekday(5) & direction(-1)
~ศุกร์นี้ :: time.next.day ; weekday(5) & direction(0)
~ศุกร์หน้า :: time.next.day ; weekday(5) & direction(1)
~เสาร์ที่แล้ว :: time.next.day ; weekday(6) & direction(-1)
~เสาร์นี้ :: time.next.day ; weekday(6) & direction(0)
~เสาร์หน้า :: time.next.day ; weekday(6) & direction(1)
~วันอาทิตย์ที่แล้ว :: time.next.day ; weekday(7) & direction(-1)
~วันอาทิตย์นี้ :: time.next.day ; weekday(7) & direction(0)
~วันอาทิตย์หน้า :: time.next.day ; weekday(7) & direction(1)

~วินาที :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~วินาทีที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~นาที :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~นาทีที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~ชั่วโมง :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~ชั่วโมงที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~วัน :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~วันที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~สัปดาห์ :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~สัปดาห์ที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~เดือน :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~เดือนที่ผ่านมา :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~ปี :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~ปีที่แล้ว :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~ก่อนเที่ยง :: time.meridiem ; pm(0)
~หลังเที่ยง :: time.meridiem ; pm(1)
~เที่ยง :: time.named ; noon
~เที่ยงคืน :: time.named ; midnight
~ในตอนเช้า | ~ตอนเช้า :: time.part.marked ; part(6, 12)
~ในตอนบ่าย | ~ตอนบ่าย :: time.part.marked ; part(12, 13)
~บ่าย :: time.part.marked ; part(13, 16)
~ในตอนเย็น | ~ตอนเย็น :: time.part.marked ; part(16, 18)
~ค่ำ :: time.part.marked ; part(18, 21)
~กลางคืน :: time.part.marked ; part(21, 6)
~เวลา :: time.at

ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
ε :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~ในอีก :: time.cldr.word1

@words month มกราคม ม.ค. ม.ค กุมภาพันธ์ ก.พ. ก.พ มีนาคม มี.ค. มี.ค เมษายน เม.ย. เม.ย พฤษภาคม พ.ค.
@words month พ.ค มิถุนายน มิ.ย. มิ.ย กรกฎาคม ก.ค. ก.ค สิงหาคม ส.ค. ส.ค กันยายน ก.ย. ก.ย ตุลาคม
@words month ต.ค. ต.ค พฤศจิกายน พ.ย. พ.ย ธันวาคม ธ.ค. ธ.ค
@words weekday วันจันทร์ จันทร์ วันอังคาร อังคาร วันพุธ พุธ วันพฤหัสบดี พฤหัส วันศุกร์ ศุกร์
@words weekday วันเสาร์ เสาร์ วันอาทิตย์ อาทิตย์
