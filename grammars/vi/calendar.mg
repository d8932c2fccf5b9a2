# Words for dates and times from CLDR 48.2.0 (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"

tháng :: =cardinal.1..12 time.month ; λm. month(m)
~thg :: =cardinal.1..12 time.month.short ; λm. month(m)
ε :: =time.month time.month.said
~ε :: =time.month.short time.month.said

Thứ Hai :: time.weekday.short ; weekday(1)
Thứ Ba :: time.weekday.short ; weekday(2)
Thứ Tư :: time.weekday.short ; weekday(3)
Thứ Năm :: time.weekday.short ; weekday(4)
Thứ Sáu :: time.weekday.short ; weekday(5)
Thứ Bảy :: time.weekday.short ; weekday(6)
Chủ Nhật :: time.weekday ; weekday(7)
~CN. | ~CN :: time.weekday.short ; weekday(7)

Hôm kia :: time.day ; days(-2)
Hôm qua :: time.day ; days(-1)
Hôm nay :: time.day ; days(0)
Ngày mai :: time.day ; days(1)
Ngày kia :: time.day ; days(2)
bây giờ :: time.moment ; now
tuần trước :: time.relative ; weeks(-1)
tuần này :: time.relative ; weeks(0)
tuần sau :: time.relative ; weeks(1)
tháng trước :: time.relative ; months(-1)
tháng này :: time.relative ; months(0)
tháng sau :: time.relative ; months(1)
quý trước :: time.relative ; quarters(-1)
quý này :: time.relative ; quarters(0)
quý sau :: time.relative ; quarters(1)
năm ngoái :: time.relative ; years(-1)
năm nay :: time.relative ; years(0)
năm sau :: time.relative ; years(1)
~Thứ Hai tuần trước :: time.next.day ; weekday(1) & weeks(-1)
~Thứ Hai tuần này :: time.next.day ; weekday(1) & weeks(0)
~Thứ Hai tuần sau :: time.next.day ; weekday(1) & weeks(1)
~Thứ Ba tuần trước :: time.next.day ; weekday(2) & weeks(-1)
~Thứ Ba tuần này :: time.next.day ; weekday(2) & weeks(0)
~Thứ Ba tuần sau :: time.next.day ; weekday(2) & weeks(1)
~Thứ Tư tuần trước :: time.next.day ; weekday(3) & weeks(-1)
~Thứ Tư tuần này :: time.next.day ; weekday(3) & weeks(0)
~Thứ Tư tuần sau :: time.next.day ; weekday(3) & weeks(1)
~Thứ Năm tuần trước :: time.next.day ; weekday(4) & weeks(-1)
~Thứ Năm tuần này :: time.next.day ; weekday(4) & weeks(0)
~Thứ Năm tuần sau :: time.next.day ; weekday(4) & weeks(1)
~Thứ Sáu tuần trước :: time.next.day ; weekday(5) & weeks(-1)
~Thứ Sáu tuần này :: time.next.day ; weekday(5) & weeks(0)
~Thứ Sáu tuần sau :: time.next.day ; weekday(5) & weeks(1)
~Thứ Bảy tuần trước :: time.next.day ; weekday(6) & weeks(-1)
~Thứ Bảy tuần này :: time.next.day ; weekday(6) & weeks(0)
~Thứ Bảy tuần sau :: time.next.day ; weekday(6) & weeks(1)
~Chủ Nhật tuần trước :: time.next.day ; weekday(7) & weeks(-1)
~Chủ Nhật tuần này :: time.next.day ; weekday(7) & weeks(0)
~Chủ Nhật tuần sau :: time.next.day ; weekday(7) & weeks(1)

~giây nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(second(n))
~giây trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(second(-n))
~phút nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(minute(n))
~phút trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(minute(-n))
~giờ nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(hour(n))
~giờ trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(hour(-n))
~ngày nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(day(n))
~ngày trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(day(-n))
~tuần nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(week(n))
~tuần trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(week(-n))
~tháng nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(month(n))
~tháng trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(month(-n))
~năm nữa :: =time.nothing =cardinal.1..9999 =time.cldr.word1 time.shifted ; λ_ n _. shift(year(n))
~năm trước :: =time.nothing =cardinal.1..9999 time.shifted ; λ_ n. shift(year(-n))

~SA :: time.meridiem ; pm(0)
~CH :: time.meridiem ; pm(1)
~trưa :: time.named ; noon
~nửa đêm :: time.named ; midnight
~sáng :: time.part.marked ; part(4, 12)
~chiều :: time.part.marked ; part(12, 18)
~tối :: time.part.marked ; part(18, 21)
~đêm :: time.part.marked ; part(21, 4)
~lúc :: time.at

"\-," | ~ε :: =numbering-year.1000..9999 =time.month.said =numbering.1..31 time.cldr.date ; λy m d. year(y) & m & day(d)
ε :: =time.month.said =numbering.1..31 time.cldr.date ; λm d. m & day(d)
năm :: =numbering-year.1000..9999 =time.month.said time.cldr.month ; λy m. year(y) & m
"\-," | ~ε :: =numbering-year.100..999 =time.month.said =numbering.1..31 time.cldr.early ; λy m d. year(y) & m & day(d)
ε :: time.nothing
~sau :: time.cldr.word1

@words month tháng-1 tháng-2 tháng-3 tháng-4 tháng-5 tháng-6 tháng-7 tháng-8 tháng-9 tháng-10
@words month tháng-11 tháng-12 thg-1 thg-2 thg-3 thg-4 thg-5 thg-6 thg-7 thg-8 thg-9 thg-10
@words month thg-11 thg-12
@words weekday thứ-hai thứ-ba thứ-tư thứ-năm thứ-sáu thứ-bảy chủ-nhật cn. cn
