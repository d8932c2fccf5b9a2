# Times in Chinese, Japanese and Korean, which go from the year down to the second and give each
# number its counter. A language includes its calendar.mg and this, and has the line `@row counted`.

@include "../../semantics/time.mg"

@optional time.down time.lead_in time.closer time.open_end time.open_round time.every time.stretch
@optional time.short_of time.thirds time.nth_mark time.era time.within_mark time.rough

# A bare number is no hour, day or year in these languages: 下午一起 is not one in the afternoon.
# Nor does a day follow its clock time.

@paradigm counted
  @drop ε :: =cardinal.0..24 time.hour
  @drop ε :: =ordinal.1..31 time.nth.day
  @drop ε :: =cardinal.1..31 time.number.day
  @drop ε :: =numbering-year.1000..2199 time.year
  @drop ε :: =cardinal.0..31 time.no.hour
  @drop ε :: =time.when.any time.on.when
  @drop "," :: =time.when.any time.on.when

@optional time.hour time.nth.day time.no.hour time.on.when

# A larger part and a smaller one, perhaps with a word such as の between them.

@paradigm down RESULT LARGE SMALL
  ~ε :: ={SMALL} ={LARGE} {RESULT}             ; both
  ~ε :: ={SMALL} =time.down ={LARGE} {RESULT}  ; all3

# Clock times. A `round` one can take "before" without counting minutes back from its hour.

~ε :: =time.hour_mark =cardinal.0..24 time.counted.hour        ; λ_ h. hour(h)
~ε :: =time.hour_mark =figures.00..09 time.counted.hour        ; λ_ h. hour(h)
~ε :: =time.minute_mark =cardinal.0..59 time.counted.minute    ; λ_ m. minute(m)
~ε :: =time.second_mark =cardinal.0..59 time.counted.second    ; λ_ s. second(s)

~ε :: =time.counted.hour time.clock.round
~ε :: =time.half =time.counted.hour time.clock.round                       ; λ_ h. h & minute(30)
~ε :: =time.minute_mark =cardinal.21..59 =time.counted.hour time.clock.round  ; λ_ m h. h & minute(m)
~ε :: =time.clock.figures time.clock.round
~ε :: =time.clock.round time.clock
~ε :: =time.counted.minute =time.counted.hour time.clock                   ; both
~ε :: =time.counted.second =time.counted.minute =time.counted.hour time.clock  ; all3
~ε :: =time.short_of =time.minute_mark =cardinal.1..20 =time.counted.hour time.clock  ; λ_ _ m h. h & minute(-m)
~ε :: =time.rough =time.clock time.clock.rough                             ; both

~am | ~a.m. | ~a.m :: time.latin  ; pm(0)
~pm | ~p.m. | ~p.m :: time.latin  ; pm(1)
~a :: time.initial                ; pm(0)
~p :: time.initial                ; pm(1)
~ε :: =time.latin =time.clock.figures time.latin.clock    ; both
~ε :: =time.latin =figures.1..12 time.latin.clock         ; λp h. hour(h) & p
~ε :: =time.initial =time.clock.figures time.sure         ; both
~ε :: =time.latin =time.clock time.sure                   ; both
~ε :: =time.latin.clock time.sure
~ε :: =time.latin.clock time.written

# A `half_day` such as 下午 is a part of the day by itself, and before a clock time a meridiem.

~ε :: =time.meridiem.before time.daypart
~ε :: =time.part.any time.daypart
@row down time.timed time.daypart time.clock.any
@row down time.timed time.daypart time.clock.rough
~ε :: =time.clock.rough time.timed
~ε :: =time.timed time.daytime
~ε :: =time.part.any time.daytime
~ε :: =time.half_day time.daytime

# Dates.

~ε :: =time.year_mark =numbering-year.1..9999 time.any.year  ; λ_ y. year(y)
~ε :: =time.year_mark =numbering-year.1900..2099 time.year   ; λ_ y. year(y)
~ε :: =time.year_mark =cardinal.1..199 =time.era time.year   ; λ_ n e. year(e + n)
~ε :: =time.year time.any.year
~ε :: =time.year time.period
~ε :: =time.day_mark =cardinal.1..31 time.number.day         ; λ_ d. day(d)
~ε :: =time.last_day time.month.end                          ; λ_. day(-1)

~ε :: =time.any.year time.above.month
~ε :: =time.relative time.above.month
~ε :: =time.month time.a.month
@row down time.a.month time.above.month time.month
~ε :: =time.a.month time.period
~ε :: =time.a.month time.above.day
~ε :: =time.relative time.above.day

@row down time.date   time.above.day   time.number.day
@row down time.date   time.above.day   time.month.end
@row down time.period time.above.day   time.thirds
@row down time.period time.above.month time.quarter_of_year
@row down time.period time.relative    time.weekend
@row down time.next.day time.relative  time.weekday.any
~ε :: =time.quarter_of_year time.period
~ε :: =time.month.end time.fixed

~ε :: =ordinal.1..5 time.which
~ε :: =time.nth_mark =ordinal.1..5 time.which  ; λ_ n. n
~ε :: =time.final time.which                   ; λ_. -1
~ε :: =time.weekday.any =time.which time.which.day  ; λw n. w & nth(n)
~ε :: =time.week_mark =time.which time.which.week   ; λ_ n. week(n)
@row down time.date   time.above.day time.which.day
@row down time.period time.above.day time.which.week

~ε :: =time.weekday.any time.its.weekday
~"," :: =time.weekday.any time.its.weekday
@row down time.fixed time.date       time.its.weekday
@row down time.fixed time.number.day time.weekday
@row down time.fixed time.day        time.date
~ε :: =time.bracketed =time.date time.fixed   ; both
~ε :: =time.bracketed =time.short time.fixed  ; both
~"(" :: =time.weekday.any time.opened
~ε :: =time.shut =time.opened time.bracketed  ; both
~")" :: time.shut

# With the year first, a date in digits that has none begins with its month.

~ε :: =time.short.mdy time.short
~ε :: =time.day./ =time.month./ =figures.00..99 time.figures  ; λd m y. d & m & year(y)
~/ :: =figures.1..12 =figures.1900..2099 time.year.month       ; λm y. year(y) & month(m)
~/ :: =figures.1900..2099 =figures.1..12 time.year.month       ; λy m. year(y) & month(m)
~− :: =figures.01..09 =figures.1900..2099 time.year.month      ; λm y. year(y) & month(m)
~− :: =figures.1900..2099 =figures.01..09 time.year.month      ; λy m. year(y) & month(m)
~ε :: =time.year.month time.period
~ε :: =time.year.month time.written

# Any one time, as opposed to an interval. What recurs has the periods of each occurrence.

~ε :: =time.fixed time.placed
~ε :: =time.period time.placed
~ε :: =time.timed time.placed
~ε :: =time.part time.placed
~ε :: =time.half_day time.placed
@row down time.placed time.when.any time.daytime
~ε :: =time.placed time.single
~ε :: =time.when time.single
~ε :: =time.single time.spoken

~ε :: =time.single =time.every time.spoken                ; both
~ε :: =time.shifted =time.starting =time.fixed time.when  ; λs _ t. s & anchor(t)
~ε :: =time.shifted =time.starting =time.fixed =time.lead_in time.when  ; λs _ t _. s & anchor(t)
@row down time.when time.shifted time.weekday
~ε :: =time.shifted =time.down =time.fixed time.when      ; λs _ t. s & anchor(t)

# Intervals. A counter that is said once serves both ends: 三到五点.

~"~" | ~〜 :: time.dash
~ε :: =time.up_to time.joint
~ε :: =time.dash time.joint

~ε :: =cardinal.0..24 time.uncounted.hour                     ; hour
~ε :: =cardinal.0..24 =time.daypart time.uncounted.hour       ; λh p. p & hour(h)
~ε :: =time.uncounted.hour time.uncounted
@row down time.uncounted time.when.any time.uncounted.hour

~ε :: =time.placed =time.up_to =time.single time.span         ; λb _ a. since(a) & until(b)
~ε :: =time.when =time.dash =time.when time.span              ; λb _ a. since(a) & until(b)
~ε :: =time.timed =time.joint =time.uncounted time.span       ; λb _ a. since(a) & until(b)
~ε :: =time.month =time.joint =cardinal.1..12 time.span       ; λb _ a. since(month(a)) & until(b)
~ε :: =time.number.day =time.joint =cardinal.1..31 =time.above.day time.span  ; λb _ d m. since(m & day(d)) & until(b)
~ε :: =time.short =time.joint =time.short time.span           ; λb _ a. since(a) & until(b)
~ε :: =duration =time.starting =time.single time.span         ; λd _ t. since(t) & lasting(d)

~ε :: =time.span time.led.span
~ε :: =time.span =time.lead_in time.led.span                  ; both
~ε :: =time.span =time.lead_in =time.fixed time.led.span      ; all3
~ε :: =time.led.span time.interval
~ε :: =time.closer =time.led.span time.interval               ; both

~ε :: =time.open_end =time.single time.interval               ; λf t. f(t)
~ε :: =time.open_end =time.single =time.lead_in time.interval ; λf t _. f(t)
~ε :: =time.within_mark =duration time.interval               ; λ_ d. since(now) & until(shift(d))

~ε :: =time.clock.round time.round.hours
@row down time.round.hours time.daypart time.clock.round
~ε :: =time.round.hours time.round
~ε :: =time.date time.round
~ε :: =time.weekday time.round
~ε :: =time.next.day time.round
~ε :: =time.named time.round
@row down time.round time.when.any time.round.hours
~ε :: =time.open_round =time.round time.interval              ; λf t. f(t)

# A stretch of a period that has no exact ends, such as its beginning or its summer, is not read.

@row down time.spoken time.period time.stretch

# What is said. A language gives each number with its counter.

@paradigm said RESULT HOUR
  ε :: ={HOUR} {RESULT}
  ε :: =time.said.minute ={HOUR} {RESULT}                    ; both
  ε :: =time.said.second =time.said.minute ={HOUR} {RESULT}  ; all3

@row said time.said.clock   time.said.hour
@row said time.said.morning time.said.early_hour

ε :: =time.said.clock time.said.time
ε :: =time.said.morning =time.said.am time.said.time  ; λc _. c & pm(0)
ε :: =time.said.clock =time.said.pm time.said.time    ; λc _. c & pm(1)

ε :: =time.said.day =time.said.month time.said.date                  ; both
ε :: =time.said.day =time.said.month =time.said.year time.said.date  ; all3
ε :: =time.said.date time.said.when
ε :: =time.weekday =time.said.date time.said.when                    ; both
ε :: =time.weekday time.said.when
ε :: =time.day time.said.when
ε :: =time.weekday =time.relative time.said.when                     ; both

ε :: =time.said.time time.spoken
ε :: =time.said.when time.spoken
ε :: =time.said.time =time.said.when time.spoken    ; both
ε :: =time.said.month time.spoken
ε :: =time.said.month =time.said.year time.spoken   ; both
ε :: =time.relative time.spoken
ε :: =time.moment time.spoken

@include "clock-spans.mg"
