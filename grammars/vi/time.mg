# Vietnamese times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/clock-spans.mg"

# An hour has its "giờ", since "ba chiều" is 3D. An ordinal is a weekday and no day of the month.

@drop ε :: =cardinal.0..24 time.hour
@drop ε :: =ordinal.1..31 time.nth.day
@drop ε :: =cardinal.1..31 time.number.day
@drop ε :: =ordinal.1..5 time.place
@optional time.hour time.nth.day time.place

# CLDR has capitals for a calendar's headings.

@paradigm weekday NAME CLDR FIGURE
  @drop "{CLDR}" ::
  "{NAME}" :: time.weekday  ; weekday({FIGURE})

@row weekday "thứ hai" "Thứ Hai" 1
@row weekday "thứ ba" "Thứ Ba" 2
@row weekday "thứ tư" "Thứ Tư" 3
@row weekday "thứ năm" "Thứ Năm" 4
@row weekday "thứ sáu" "Thứ Sáu" 5
@row weekday "thứ bảy" "Thứ Bảy" 6
@row weekday "chủ nhật" "Chủ Nhật" 7

~thứ :: =figures.2..7 time.weekday  ; λn. weekday(n - 1)
~"thứ bẩy" :: time.weekday          ; weekday(6)
~"chúa nhật" :: time.weekday        ; weekday(7)

@paradigm day CLDR NAME OFFSET
  @drop "{CLDR}" ::
  "{NAME}" :: time.day  ; days({OFFSET})

@row day "Hôm kia" "hôm kia" -2
@row day "Hôm qua" "hôm qua" -1
@row day "Hôm nay" "hôm nay" 0
@row day "Ngày mai" "ngày mai" 1
@row day "Ngày kia" "ngày kia" 2

# What is said: bảy giờ năm phút, ngày ba tháng tư năm hai nghìn.

giờ  :: =time.nothing =numbering.0..24 time.said.hour    ; λ_ h. hour(h)
phút :: =time.nothing =numbering.0..59 time.said.minute  ; λ_ m. minute(m)
giây :: =time.nothing =numbering.0..59 time.said.second  ; λ_ s. second(s)
ε :: =time.said.hour time.said.clock
ε :: =time.said.minute =time.said.hour time.said.clock                    ; both
ε :: =time.said.second =time.said.minute =time.said.hour time.said.clock  ; all3

@drop tháng ::
~tháng :: =cardinal.1..12 time.month        ; month
~"tháng tư" :: time.month                   ; month(4)
~"tháng giêng" :: time.month                ; month(1)
tháng :: =numbering.1..3 time.said.month    ; month
tháng :: =numbering.5..12 time.said.month   ; month
"tháng tư" :: time.said.month               ; month(4)
ngày :: =numbering.1..31 time.said.day      ; day
năm  :: =numbering.1..9999 time.said.year   ; year
ε :: =time.said.month =time.said.day time.said.date                  ; both
ε :: =time.said.year =time.said.month =time.said.day time.said.date  ; all3

đến :: time.said.till
ε :: =time.said.clock time.spoken
ε :: =time.said.date time.spoken
ε :: =time.said.month time.spoken
ε :: =time.said.year =time.said.month time.spoken  ; both
ε :: =time.said.date =time.said.clock time.spoken  ; both
ε :: =time.fixed =time.said.clock time.spoken      ; both
ε :: =time.said.date =time.weekday time.spoken     ; both

# Clock times: 7 giờ 5, 7h05, 7 giờ rưỡi, 8 giờ kém 15.

~giờ :: time.hour_mark
~h | ~g :: time.hour_sign
~phút | ~p | ~ph :: time.minutes
~giây | ~s :: time.second_mark
~ε :: =time.hour_mark =cardinal.0..24 time.counted_hour   ; λ_ h. hour(h)
~ε :: =time.hour_mark =figures.00..09 time.counted_hour   ; λ_ h. hour(h) & dial(24)
~ε :: =time.hour_sign =time.hour.figures time.signed_hour ; both
~ε :: =time.counted_hour time.whole
~ε :: =time.signed_hour time.whole
~ε :: =time.whole time.clock
~ε :: =time.whole time.full
~ε :: =cardinal.10..59 time.more                          ; minute
~ε :: =cardinal.5 time.more                               ; minute
~ε :: =figures.0..9 time.more                             ; minute
~ε :: =time.minutes =cardinal.1..9 =time.nought time.more ; λ_ m _. minute(m)
~linh | ~lẻ | ~không :: time.nought
~ε :: =time.minutes =cardinal.0..59 time.more             ; λ_ m. minute(m)
~ε :: =cardinal.1..9 =time.nought time.more               ; λm _. minute(m)
~rưỡi :: time.more                                        ; minute(30)
~ε :: =time.second_mark =cardinal.0..59 time.more_seconds ; λ_ s. second(s)
~ε :: =time.more_seconds =time.whole time.clock           ; λs h. h & minute(0) & s
~ε :: =time.more =time.whole time.clock                   ; both
~ε :: =time.more_seconds =time.more =time.whole time.clock  ; all3
~rưỡi :: =time.nothing =cardinal.1..12 time.clock.bare    ; λ_ h. hour(h) & minute(30)
~kém :: =cardinal.1..29 time.lacking                      ; λm. minute(-m)
~ε :: =time.minutes =time.lacking time.lacking_minutes    ; both
~ε :: =time.lacking =time.whole time.clock                ; both
~ε :: =time.lacking_minutes =time.whole time.clock        ; both
~ε :: =figures.1..12 time.clock.hour                      ; hour
~am | ~a.m. :: time.meridiem                              ; pm(0)
~pm | ~p.m. :: time.meridiem                              ; pm(1)
~vào | ~"vào lúc" | ~hồi | ~"vào hồi" :: time.at
~khoảng | ~tầm | ~đúng :: time.about
~đúng :: time.exactly

~ε :: =figures.00..59 =time.signed_hour time.written.hours  ; λm h. h & minute(m)
~ε :: =time.written.hours time.written
~ε :: =time.minutes =time.written.hours time.written        ; both
~ε :: =time.signed_hour time.written.marked
~ε :: =time.figures =time.day_mark time.written            ; both
~ε :: =time.short =time.day_mark time.written              ; both
~tháng :: =figures.1..12 time.written                       ; month
~tháng :: =time.month.year time.written
~/ :: =figures.1000..2999 =figures.1..12 time.month.year    ; λy m. year(y) & month(m)
~tháng :: =time.month.year time.period

# The parts of the day, which are wider than in CLDR.

@drop trưa ::
@drop tối ::
@drop đêm ::
~trưa :: time.part.hourly                 ; part(11, 14)
~tối :: time.part.marked                  ; part(18, 24)
~đêm | ~khuya :: time.part.marked         ; part(21, 4)
~"buổi sáng" :: time.part                 ; part(4, 12)
~"sáng sớm" | ~"rạng sáng" :: time.part   ; part(3, 7)
~"buổi trưa" :: time.part                 ; part(11, 14)
~"buổi chiều" :: time.part                ; part(12, 18)
~"chiều tối" :: time.part                 ; part(17, 20)
~"buổi tối" :: time.part                  ; part(18, 24)
~"ban đêm" | ~"buổi đêm" :: time.part     ; part(21, 4)
~"giữa trưa" | ~"chính ngọ" :: time.named ; noon

# Days. A part of the day stands before its day, which may be short: tối mai, 8 giờ sáng nay.

~"ngày hôm nay" | ~"bữa nay" :: time.day  ; days(0)
~"ngày hôm qua" | ~"bữa qua" :: time.day  ; days(-1)
~"ngày hôm kia" :: time.day               ; days(-2)
~"ngày mốt" :: time.day                   ; days(2)
~mai :: time.day.marked                   ; days(1)
~nay :: time.short_day                    ; days(0)
~mai :: time.short_day                    ; days(1)
~mốt :: time.short_day                    ; days(2)
~qua :: time.short_day                    ; days(-1)
~"ngay bây giờ" | ~"hiện tại" | ~"lúc này" | ~"ngay lúc này" :: time.moment  ; now

~ε :: =time.short_day =time.part.any time.parted  ; both
~ε :: =time.fixed =time.part.any time.parted      ; both
~ε :: =time.short =time.part.any time.parted      ; both
~ε :: =time.parted time.point
~ε :: =time.parted time.on.when
~ε :: =time.hours =time.parted time.point         ; both
~ε :: =time.parted =time.clock.bare time.point    ; both
~ε :: =time.parted =time.loose time.point         ; both

~ngày | ~"ngày mùng" | ~"ngày mồng" | ~mùng | ~mồng | ~hôm :: time.day_mark
~ε :: =cardinal.1..31 =time.day_mark time.marked_day  ; λd _. day(d)
~ε :: =time.marked_day time.number.day
~ε :: =time.month.any =cardinal.1..31 time.day.month  ; λm d. m & day(d)
~"tháng này" :: =time.nothing =cardinal.1..31 time.date  ; λ_ d. months(0) & day(d)
~ε :: =time.of.relative =time.marked_day time.date    ; both
~ε :: =time.marked_day time.fixed
~ε :: =time.marked_day time.dated
~ε :: =time.figures =time.day_mark time.date          ; both
~ε :: =time.short =time.day_mark time.date            ; both
~ngày | ~hôm | ~mỗi :: =time.weekday time.fixed
~ngày | ~hôm :: =time.next.day time.fixed
~"hàng tuần" | ~"hằng tuần" | ~"mỗi tuần" :: =time.nothing =time.weekday time.fixed  ; both
~"hàng tháng" | ~"hằng tháng" :: =time.nothing =time.marked_day time.fixed          ; both
~vào :: time.on
~của :: time.of
~năm :: =numbering-year.1000..2199 time.named_year    ; year
~ε :: =time.named_year time.of.year
~ε :: =time.named_year time.period
~"năm nay" :: time.other.year                         ; years(0)
~"năm sau" | ~"năm tới" | ~"sang năm" :: time.other.year  ; years(1)
~"năm ngoái" | ~"năm trước" :: time.other.year        ; years(-1)
~ε :: =time.other.year time.relative

~tới | ~"sắp tới" | ~"tiếp theo" | ~"kế tiếp" :: time.next.after  ; 1
~này :: time.next.after                       ; 0
~"vừa rồi" | ~"vừa qua" | ~rồi :: time.next.after  ; -1
~tuần :: time.grain                           ; weeks
~tháng :: time.grain                          ; months
~quý :: time.grain                            ; quarters
~"tuần sau nữa" :: time.relative              ; weeks(2)
~"tuần trước nữa" :: time.relative            ; weeks(-2)
~"cuối tuần" :: time.weekend                  ; weekend
~"cuối tuần sau" :: time.period               ; weekend & weeks(1)
~"cuối tuần trước" :: time.period             ; weekend & weeks(-1)
~quý :: =cardinal.1..4 time.quarter.year      ; quarter

~"đầu tiên" :: time.which                     ; 1
~"cuối cùng" :: time.which                    ; -1
~ε :: =ordinal.1..5 time.which
~ngày :: =time.which time.which.day           ; day
~tuần :: =time.which time.which.week          ; week
~ε :: =time.which =time.weekday time.which.day  ; λn w. w & nth(n)
~ε :: =time.month time.of.a.month
~ε :: =time.of.year =time.month time.of.a.month ; both
~"tháng này" :: time.of.a.month               ; months(0)
~"tháng sau" | ~"tháng tới" :: time.of.a.month  ; months(1)
~của | ~trong | ~ε :: =time.of.a.month =time.which.day time.date     ; both
~của | ~trong | ~ε :: =time.of.a.month =time.which.week time.period  ; both

# Durations from now, and intervals.

~sau | ~"trong vòng" :: time.in
~nữa | ~sau :: time.ahead
~trước | ~"trước đây" :: time.ago
~"cách đây" :: time.back
~trong :: =time.more_time time.shifted
~nữa :: =time.nothing =duration time.more_time  ; λ_ d. shift(d)
~tới | ~"sắp tới" :: =time.nothing =duration time.interval  ; λ_ d. since(now) & lasting(d)
~qua | ~"vừa qua" :: =time.nothing =duration time.interval  ; λ_ d. since(shift(-d)) & until(now)
~trong :: time.for
~từ :: time.from
~đến | ~tới | ~"cho đến" | ~"cho tới" :: time.till
~giữa :: time.between
~và :: time.and
~"kể từ" :: time.opens                 ; since
~trước :: time.opens                   ; before
~"cho đến" | ~"cho tới" | ~"đến hết" :: time.opens  ; until
~"trở đi" :: time.opens.after          ; since
~ε :: =time.end =time.till =cardinal.0..24 time.hours.between             ; λb _ h. since(hour(h)) & until(b)
~ε :: =time.end =time.till =cardinal.0..24 =time.from time.hours.between  ; λb _ h _. since(hour(h)) & until(b)

~ε :: =time.end =time.till =time.end =time.from time.ends  ; λb _ a _ d. since(a & d) & until(b & d)
~ε :: =time.end =time.till =time.end time.ends             ; λb _ a d. since(a & d) & until(b & d)
~ε :: =time.fixed =time.ends time.interval                 ; λd f. f(d)
~ε :: =time.short_day =time.ends time.interval             ; λd f. f(d)

~ε :: =time.date =time.till =cardinal.1..31 =time.from time.interval  ; λb _ d _. since(day(d)) & until(b)

# "sau hai giờ" is in two hours, and "sau hai giờ chiều" after two o'clock.

~sau :: =time.passed time.interval                 ; after
~ε :: =time.fixed time.passed
~ε :: =time.clock.figures time.passed
~ε :: =time.signed_hour time.passed
~ε :: =time.more =time.signed_hour time.passed     ; both
~ε :: =time.part.any =time.clock time.passed       ; both
~ε :: =time.parted =time.clock time.passed         ; both
~ε :: =time.fixed =time.clock time.passed          ; both

# What is not read.

~đầu | ~cuối | ~giữa | ~"mùa xuân" | ~"mùa hè" | ~"mùa thu" | ~"mùa đông" | ~"nửa đầu" | ~"nửa cuối" :: time.stretch
~ε :: =time.period =time.stretch time.spoken  ; λ_ _. unknown
~"âm lịch" | ~"hôm sau" | ~"hôm đó" | ~"hôm ấy" | ~"hôm trước" | ~"ngày hôm sau" | ~"năm đó" | ~tết :: time.vague.after
~"giờ Việt Nam" | ~"giờ Hà Nội" | ~"giờ địa phương" | ~"giờ Mỹ" | ~UTC | ~GMT | ~EST | ~PST | ~JST :: time.zone
~"giáng sinh" | ~Noel | ~tết | ~"giao thừa" | ~"trung thu" | ~"quốc khánh" :: time.holiday

# The weekdays are ordinals too, and "giờ" also counts hours.

@words ordered lần người tầng cái chiếc con đứa bài bản câu chương trang phần tập hàng hạng đứng xếp vị-trí thế-kỷ thế-hệ thế-chiến
@words ordered năm tháng tuần vòng hiệp bước điều lớn cao nhiều bên ngôi mùa kỳ lượt dòng mục đợt thế-giới giải bàn đời nhà phòng

@never <ordered> [time:thứ-*]
@numeral tuần [time:thứ-*] <number>|lúc|1..24
@never [time:thứ-*] thế-giới|liên-tiếp|trong-số|trong-danh-sách
@never [time:ngày-thứ-*] của|liên-tiếp
@never mất|trong|suốt|dài|mỗi|được|hơn|gần|kéo-dài|hẹn-giờ|đợi|chờ|thêm [time:*giờ|time:*giờ-*phút|time:*giờ-rưỡi]
@never [time:*giờ] đồng-hồ|liền|một-ngày|mỗi-ngày|bay
@never mỗi|một|hàng|hằng|cả|nửa|mấy|vài [time:tháng-*|time:ngày-*]
@never [time:*tháng-một|time:*tháng-hai|time:*tháng-ba|time:ngày-một|time:ngày-hai|time:ngày-ba|time:ngày-#|time:*tháng-#] lần|bữa|viên|đêm|buổi
@never 1..99 [time:ngày-*]
@never [time:*năm-một|time:*năm-hai] <number>
@never [time:*ngày-bay|time:ngày-sau|time:*hôm-sau|time:*ngày-nam|time:*ngày-tam]
@lone  [time:ngày-một|time:ngày-năm|time:hôm-năm]
@never [time:*#g|time:*#-g]
@numeral lúc|hồi|từ|đến [time:*#g]
@numeral [time:lúc-*#g]
@when [time:#h|time:##h] -> time
@when trong|mất|suốt|sau|mỗi [time:#h|time:##h] -> never

# With fewer accents, the parts of the day are other words: tôi is "I", and sang "to cross".

@never [time:*-tôi|time:*-tôi-*|time:tôi-*|time:*-đem|time:*-đem-*|time:đem-*|time:*-sang|time:*-sang-*|time:sang-*]
@numeral [time:*gio-sang|time:*gio-sang-*|time:*#h-sang*|time:sang-mai*|time:sang-nay*|time:sang-năm|time:*-sang-năm]

# These parts of the day follow a bare hour.

~sáng  :: time.part.hourly  ; part(4, 12)
~chiều :: time.part.hourly  ; part(12, 18)
