# The structure of times and dates, which a language fills with its words: calendar.mg has those
# of CLDR, and time.mg the rest. The words of a phrase stand in the reverse order of its selectors.
#
# Slots, all optional. Each name begins with `time.`, and what the words mean follows a semicolon.
#     at on of the during               at, on, of, the, in
#     about exactly oclock minutes nought hour_letter
#                                       about, sharp, o'clock, minutes, oh, the h of 17h10
#     past to half_to                   ten past five, ten to five, halb acht
#     after_hour less                   cinco y diez, cinco menos diez
#     quarter                           a quarter, media ; its minutes
#     named                             noon ; a clock time
#     meridiem meridiem.before          pm, 下午 ; pm(1)
#     part part.marked part.after       in the morning; morning; heute Morgen ; part(6, 12)
#     part.hourly                       a marked part that follows an hour: de la noche
#     day day.marked moment             tomorrow; a doubtful word for a day; now ; a time
#     month month.short                 March, Mar ; month(3)
#     weekday weekday.short             Friday, Fri ; weekday(5)
#     next next.after                   next, prochain ; 1, 0 or -1
#     last                              the last Monday of May
#     grain weekend                     next week, next weekend ; weeks, weekend
#     day_word week_word quarter_word year_word
#                                       the first day, week 12, the third quarter, next year
#     in ahead back ago                 in …, … from now, vor …, … ago
#     later_than earlier_than           two days after, two days before
#     for coming bygone                 for an hour, the next two days, the last two days
#     from till between and             from, to, between, and
#     opens opens.after                 until, まで ; since, after, until or before
#     ordered.dmy ordered.mdy           the third of May, May third ; a date
#                                       `ordered` is the one of these that the region uses.
#     zone holiday vague vague.after    EST, Easter, every, after that ; nothing is found

@include "../../semantics/time.mg"

@optional time.month time.month.short time.weekday time.weekday.short time.day time.day.marked
@optional time.part time.part.marked time.meridiem time.meridiem.before time.moment time.named
@optional time.at time.on time.of time.the time.about time.exactly time.oclock time.minutes
@optional time.nought time.past time.to time.after_hour time.less time.quarter
@optional time.next time.next.after time.grain time.weekend time.last time.year_word
@optional time.in time.ago time.ahead time.back time.later_than time.earlier_than time.for
@optional time.from time.till time.between time.and time.opens time.opens.after
@optional time.zone time.holiday time.cldr.date time.cldr.month time.relative
@optional time.part.hourly
@optional time.half_to time.hour_letter time.part.after time.during time.coming time.bygone
@optional time.day_word time.week_word time.quarter_word time.vague time.vague.after
@optional time.ordered.dmy time.ordered.mdy time.cldr.early

# Clock times. One that is `bare` may be other numbers, and needs company or a context.

 ε :: =cardinal.0..24 time.hour
~ε :: =cardinal.10..59 time.minute
~ε :: =figures.00..09 time.minute
~ε :: =cardinal.0..9 =time.nought time.minute  ; λm _. m

~ε :: =time.hour time.clock.hour                  ; hour
~ε :: =time.minute =time.hour time.clock.bare     ; λm h. time(h, m)
~ε :: =time.oclock =time.hour time.clock          ; λ_ h. hour(h)
~ε :: =time.named time.clock

# Digits. A leading zero tells that the clock has 24 hours.

 ε      :: =figures.0..24 time.hour.figures                      ; hour
~ε      :: =figures.00..09 time.hour.figures                     ; λh. hour(h) & dial(24)
 "\-:\-" :: =figures.00..59 =time.hour.figures time.clock.figures  ; λm h. h & minute(m)
~": ␣"  :: =figures.00..59 =time.hour.figures time.clock.bare     ; λm h. h & minute(m)
~":"    :: =figures.00..59 time.seconds.figures                  ; second
~":"    :: =figures.00..59 time.minutes.figures                  ; minute
~ε      :: =time.seconds.figures =time.minutes.figures =time.hour.figures time.clock.figures  ; all3
~"."    :: =figures.00..59 =time.hour.figures time.clock.pointed  ; λm h. h & minute(m)
~ε      :: =time.clock.figures time.clock
~ε      :: =time.clock.pointed time.clock.bare
~ε      :: =time.oclock =time.clock.figures time.clock           ; both
~ε      :: =time.oclock =time.clock.pointed time.clock           ; both

# 17h10, and 730 or 1930 for a language that selects `packed`.

~ε :: =time.hour_letter =time.hour.figures time.clock.hour                  ; both
~ε :: =figures.00..59 =time.hour_letter =time.hour.figures time.clock       ; λm _ h. h & minute(m)
~ε :: =time.hour_letter =time.clock.figures time.clock                      ; both
~ε :: =time.hour_letter =time.clock.pointed time.clock                      ; both
~ε :: =figures.100..2400 time.clock.packed                                  ; packed

# Minutes counted from an hour. `past` and `to` have them first (ten to five), and `after_hour`
# and `less` have them last (cinco menos diez). A `quarter` is a word that means some minutes.

~ε :: =time.clock.hour time.full
~ε :: =time.oclock =time.hour time.full  ; λ_ h. hour(h)
~ε :: =time.named time.full

~ε :: =time.quarter time.count
~ε :: =time.minutes =cardinal.1..59 time.count  ; λ_ m. m
~ε :: =cardinal.1..29 time.count.bare

~ε :: =time.full =time.past =time.count time.clock                  ; λh _ m. h & minute(m)
~ε :: =time.full =time.past =time.count.bare time.clock             ; λh _ m. h & minute(m)
~ε :: =time.full =time.to =time.count time.clock                    ; λh _ m. h & minute(-m)
~ε :: =time.full =time.to =time.count.bare time.clock.bare          ; λh _ m. h & minute(-m)
~ε :: =time.named =time.to =time.count.bare time.clock              ; λh _ m. h & minute(-m)
~ε :: =time.count =time.after_hour =time.full time.clock            ; λm _ h. h & minute(m)
~ε :: =cardinal.1..59 =time.after_hour =time.full time.clock.bare   ; λm _ h. h & minute(m)
~ε :: =time.count =time.less =time.full time.clock                  ; λm _ h. h & minute(-m)
~ε :: =time.count.bare =time.less =time.full time.clock.bare        ; λm _ h. h & minute(-m)

# Half before an hour, and minutes counted from there: halb acht, fünf vor halb acht.

~ε :: =time.count time.count.any
~ε :: =time.count.bare time.count.any
~ε :: =time.full =time.half_to time.clock                             ; λh _. h & minute(-30)
~ε :: =time.full =time.half_to =time.to =time.count.any time.clock    ; λh _ _ m. h & minute(-30 - m)
~ε :: =time.full =time.half_to =time.past =time.count.any time.clock  ; λh _ _ m. h & minute(m - 30)

 ε :: =time.clock time.clock.any
 ε :: =time.clock.bare time.clock.any
 ε :: =time.clock.hour time.clock.any

# A `timed` phrase is surely a time of day. A `loose` one is a bare clock time after "at".
# A bare number before a marked part of the day counts it, unless that is `hourly`: one night.

~ε :: =time.part time.part.any
~ε :: =time.part.marked time.part.any
~ε :: =time.part.hourly time.part.marked

~ε :: =time.at time.lead
~ε :: =time.about time.lead
~ε :: =time.about =time.at time.lead  ; both
~ε :: =time.at =time.about time.lead  ; both

~ε :: =time.clock.any time.clock.led
~ε :: =time.clock.any =time.lead time.clock.led  ; both

 ε :: =time.clock time.sure
~ε :: =time.meridiem =time.clock.any time.sure                 ; both
~ε :: =time.clock.any =time.meridiem.before time.sure          ; both
~ε :: =time.part.any =time.clock time.sure                     ; both
~ε :: =time.part.any =time.clock.bare time.sure                ; both
~ε :: =time.part =time.clock.hour time.sure                    ; both
~ε :: =time.part.hourly =time.clock.hour time.sure             ; both
~ε :: =time.part.any =time.meridiem =time.clock.any time.sure  ; all3
~ε :: =time.exactly =time.clock.any time.sure                  ; both

 ε :: =time.sure time.timed
~ε :: =time.sure =time.lead time.timed                         ; both
~ε :: =time.part.marked =time.clock.hour =time.lead time.timed ; all3
~ε :: =time.clock.led =time.part.any time.timed                ; both
~ε :: =time.meridiem =time.clock.led =time.part.any time.timed ; all3
~ε :: =time.exactly =time.sure time.timed                      ; both
~ε :: =time.exactly =time.sure =time.lead time.timed           ; all3

~ε :: =time.clock.bare =time.lead time.loose  ; both
~ε :: =time.clock.hour =time.lead time.loose  ; both

# Days of the month, and years.

~ε :: =ordinal.1..31 time.nth.day                ; day
~ε :: =ordinal.1..31 =time.the time.the.day      ; λd _. day(d)
~ε :: =time.nth.day time.number.day
~ε :: =time.the.day time.number.day
~ε :: =cardinal.1..31 time.number.day            ; day
~ε :: =cardinal.1..31 =time.the time.number.day  ; λd _. day(d)

~ε   :: =numbering-year.1000..2199 time.year       ; year
~ε   :: =time.year time.of.year
~ε   :: =time.year =time.of time.of.year           ; both
~"," :: =time.year time.of.year
~ε   :: =time.other.year time.of.year
~ε   :: =time.other.year =time.of time.of.year     ; both

# Dates in digits. The locale decides which of the three orders is its `time.figures`; the other
# is read where the day is above 12. `short` ones have no year.

@paradigm figures SIGN
  ~"{SIGN}" :: =figures.1..31 time.day.{SIGN}                ; day
  ~"{SIGN}" :: =figures.13..31 time.late.{SIGN}              ; day
  ~"{SIGN}" :: =figures.1..12 time.month.{SIGN}              ; month
  ~"{SIGN}" :: =figures.1000..2999 time.year.{SIGN}          ; year
  ~"{SIGN}" :: =figures.00..99 time.year.{SIGN}              ; year
  ~ε :: =time.year.{SIGN} =time.month.{SIGN} =figures.1..31 time.figures.dmy     ; λy m d. y & m & day(d)
  ~ε :: =time.year.{SIGN} =time.day.{SIGN} =figures.1..12 time.figures.mdy       ; λy d m. y & d & month(m)
  ~ε :: =time.year.{SIGN} =time.month.{SIGN} =figures.13..31 time.figures        ; λy m d. y & m & day(d)
  ~ε :: =time.year.{SIGN} =time.late.{SIGN} =figures.1..12 time.figures          ; λy d m. y & d & month(m)
  ~ε :: =time.day.{SIGN} =time.month.{SIGN} =figures.1000..2999 time.figures     ; λd m y. d & m & year(y)
  ~ε :: =time.month.{SIGN} =figures.1..31 time.short.dmy     ; λm d. m & day(d)
  ~ε :: =time.day.{SIGN} =figures.1..12 time.short.mdy       ; λd m. d & month(m)
  ~ε :: =time.month.{SIGN} =figures.13..31 time.short        ; λm d. m & day(d)
  ~ε :: =time.late.{SIGN} =figures.1..12 time.short          ; λd m. d & month(m)
  ~"{SIGN}" :: =time.month.any time.name.{SIGN}
  ~ε :: =time.year.{SIGN} =time.name.{SIGN} =figures.1..31 time.date          ; λy m d. y & m & day(d)
  ~ε :: =time.year.{SIGN} =time.day.{SIGN} =time.month.any time.date          ; all3
  ~ε :: =time.day.{SIGN} =time.name.{SIGN} =figures.1000..2999 time.date      ; λd m y. d & m & year(y)
  ~ε :: =time.name.{SIGN} =figures.1..31 time.date                            ; λm d. m & day(d)
  ~ε :: =time.day.{SIGN} =time.month.any time.date                            ; both

@row figures /
@row figures .
@row figures −

~". ␣" :: =figures.1..12 time.month..      ; month
~". ␣" :: =figures.1000..2999 time.year..  ; year

# ISO 8601. A zone is not read, and then neither is the time.

~T         :: =time.clock.figures =time.figures time.stamp  ; λc d. d & c & dial(24)
~Z         :: time.offset                                   ; unknown
~"+" | ~−  :: =time.clock.figures time.offset               ; λ_. unknown
~ε         :: =time.offset =time.stamp time.spoken          ; both
~ε         :: =time.stamp time.spoken

# Dates in words.

~ε :: =time.month time.month.any
~ε :: =time.month.short time.month.any
~ε :: =time.month.any time.of.month
~ε :: =time.month.any =time.of time.of.month  ; both

~ε :: =time.of.month =time.number.day time.day.month  ; both
~ε :: =time.number.day =time.month.any time.month.day ; both
~ε :: =time.day.month time.date
~ε :: =time.of.year =time.day.month time.date         ; both
~ε :: =time.figures time.date
~ε :: =time.cldr.date time.date

# "next" means 1, "this" 0 and "last" -1. A `grain` is `days`, `weeks` and so on.

@paradigm relative NOUN RESULT MEANING
  ~ε :: ={NOUN} =time.next {RESULT}        ; λx n. {MEANING}
  ~ε :: =time.next.after ={NOUN} {RESULT}  ; λn x. {MEANING}

@row relative time.grain       time.relative "x(n)"
@row relative time.weekend     time.period   "x & weeks(n)"
@row relative time.month.any   time.period   "x & direction(n)"
@row relative time.day.month   time.date     "x & direction(n)"
@row relative time.short       time.date     "x & direction(n)"
@row relative time.weekday.any time.next.day "x & direction(n)"
@row relative time.year_word   time.other.year "years(n)"

~ε :: =time.weekday time.weekday.any
~ε :: =time.weekday.short time.weekday.any

 ε :: =time.month time.period
~ε :: =time.month.any =time.during time.period   ; both
~ε :: =time.year =time.during time.period        ; both
~ε :: =time.of.year =time.month.any time.period  ; both
~ε :: =time.cldr.month time.period
~ε :: =time.other.year time.relative
~ε :: =time.of.year =time.month.any =time.during time.period     ; all3
~ε :: =time.month.any =time.other.year time.period               ; both
~ε :: =time.month.any =time.during =time.other.year time.period  ; all3
 ε :: =time.relative time.period
~ε :: =time.weekend time.period

# A day within a longer period: the first Monday of May, Tuesday next week, the 20th of this month.

~ε :: =time.period time.within
~ε :: =time.month.short time.within
~ε :: =time.within =time.of time.of.period  ; both
~ε :: =time.within time.of.period
~ε :: =time.within =time.during time.of.period  ; both
~ε :: =time.year time.within

~ε :: =ordinal.1..5 time.place
~ε :: =time.last time.place                     ; λ_. -1
~ε :: =time.place time.the.place
~ε :: =time.place =time.the time.the.place      ; λn _. n

~ε :: =time.of.period =time.weekday.any =time.the.place time.date  ; λp w n. p & w & nth(n)
~ε :: =time.relative time.of.relative
~ε :: =time.relative =time.of time.of.relative                     ; both
~ε :: =time.of.relative =time.nth.day time.date                    ; both
~ε :: =time.of.relative =cardinal.1..31 =time.the time.date        ; λr d _. r & day(d)
~ε :: =time.of.relative =time.the.day time.date                    ; both
~ε :: =time.relative =time.of =cardinal.1..31 time.date            ; λr _ d. r & day(d)
~ε :: =time.of.relative =time.weekday.any time.next.day            ; both
~ε :: =time.weekday.any =time.relative time.next.day               ; both
~− :: =time.weekday =time.relative time.next.day                  ; both
~ε :: =time.weekday.any =time.on =time.relative time.next.day      ; all3

# The last day of May, its first week, week 12, and the third quarter.

~ε :: =time.of.period =time.day_word =time.the.place time.date      ; λp _ n. p & nth(n)
~ε :: =time.day_word =ordinal.6..31 time.day.named                  ; λ_ d. day(d)
~ε :: =time.day_word =ordinal.6..31 =time.the time.day.named        ; λ_ d _. day(d)
~ε :: =time.of.period =time.day.named time.date                     ; both
~ε :: =time.of.period =time.week_word =time.the.place time.period   ; λp _ n. p & week(n)
~ε :: =time.of.period =time.weekend =time.the.place time.period     ; λp w n. p & w & nth(n)
~ε :: =cardinal.1..53 =time.week_word time.week                     ; λn _. week(n)
~ε :: =time.quarter_word =time.the.place time.quarter.year          ; λ_ n. quarter(n)
~ε :: =time.of.year =time.quarter.year time.period                  ; both
~ε :: =time.of.year =time.week time.period                          ; both

# Durations are the amounts of patterns/amounts.mg.

~ε :: =duration =time.in time.shifted    ; λd _. shift(d)
~ε :: =time.ahead =duration time.shifted ; λ_ d. shift(d)
~ε :: =time.ago =duration time.shifted   ; λ_ d. shift(-d)
~ε :: =duration =time.back time.shifted  ; λd _. shift(-d)
~ε :: =time.ahead =duration =time.in time.shifted  ; λ_ d _. shift(d)

# Counted from another time: two days after May 3, the Monday before it, the second Monday after.

~ε :: =time.point =time.later_than =duration time.point    ; λt _ d. shift(d) & anchor(t)
~ε :: =time.point =time.earlier_than =duration time.point  ; λt _ d. shift(-d) & anchor(t)
~ε :: =time.fixed =time.later_than =duration time.shifted    ; λt _ d. shift(d) & anchor(t)
~ε :: =time.fixed =time.earlier_than =duration time.shifted  ; λt _ d. shift(-d) & anchor(t)

~ε :: =time.fixed =time.later_than =duration =time.in time.shifted  ; λt _ d _. shift(d) & anchor(t)

~ε :: =time.weekday =time.the time.the.weekday  ; both
~ε :: =time.fixed =time.later_than =time.the.weekday time.counted    ; λt _ w. w & direction(1) & anchor(t)
~ε :: =time.fixed =time.earlier_than =time.the.weekday time.counted  ; λt _ w. w & direction(-1) & anchor(t)
~ε :: =time.fixed =time.later_than =time.weekday =time.the.place time.counted  ; λt _ w n. w & direction(n) & anchor(t)

# Any day. A weekday or "tomorrow" may stand beside its date.

~ε   :: =time.date time.dated
~ε   :: =time.the.day time.dated
~ε   :: =time.nth.day time.dated
~ε   :: =time.short time.dated
~ε   :: =time.dated time.then.date
~"," :: =time.dated time.then.date
~ε   :: =time.dated =time.on time.then.date  ; both
~"," :: =time.weekday.any time.then.weekday
~")" :: time.bracket
~"(" :: =time.date time.opened.date
~"(" :: =time.weekday.any time.opened.weekday
~ε   :: =time.bracket =time.opened.date time.then.date        ; both
~ε   :: =time.bracket =time.opened.weekday time.then.weekday  ; both

 ε :: =time.date time.fixed
 ε :: =time.weekday time.fixed
~ε :: =time.next.day time.fixed
 ε :: =time.day time.fixed
 ε :: =time.moment time.fixed
~ε :: =time.holiday time.fixed                        ; λ_. unknown
~ε :: =time.then.date =time.weekday.any time.fixed    ; both
~ε :: =time.then.date =time.next.day time.fixed       ; both
~ε :: =time.weekday.any =time.date time.fixed         ; both
~ε :: =time.then.weekday =time.date time.fixed        ; both
~ε :: =time.then.date =time.day time.fixed            ; both
~ε :: =time.weekday =time.day time.fixed              ; both
~ε :: =time.part.after =time.day time.fixed           ; both
~ε :: =time.part.after =time.weekday time.fixed       ; both
~ε :: =time.part.after =time.next.day time.fixed      ; both

 ε :: =time.fixed time.when
 ε :: =time.period time.when
~ε :: =time.shifted time.when
~ε :: =time.counted time.when
~ε :: =time.shifted =time.weekday time.when  ; both
~ε :: =time.weekday =time.on =time.shifted time.when  ; all3
~ε :: =time.shifted =time.day time.when      ; both
~ε :: =time.shifted =time.month time.when    ; both

# With a time of day, a doubtful word for a day is a day: "sat at 5 pm".

 ε :: =time.when time.when.any
~ε :: =time.weekday.short time.when.any
~ε :: =time.day.marked time.when.any
~ε :: =time.the.day time.when.any
~ε :: =time.short time.when.any

~ε :: =time.the.day =time.on time.on.doubtful        ; both
~ε :: =time.short =time.on time.on.doubtful          ; both
~ε :: =time.weekday.short =time.on time.on.doubtful  ; both

~ε   :: =time.when.any time.on.when
~ε   :: =time.when.any =time.on time.on.when  ; both
~"," :: =time.when.any time.on.when

~ε   :: =time.timed time.hours
~ε   :: =time.loose time.hours
~ε   :: =time.hours.between time.hours
~ε   :: =time.hours time.then.hours
~"," :: =time.hours time.then.hours
~ε   :: =time.part.any time.then.hours

 ε :: =time.when time.point
 ε :: =time.timed time.point
~ε :: =time.part time.point
~ε :: =time.then.hours =time.when.any time.point   ; both
~ε :: =time.then.hours =time.on.doubtful time.point  ; both
~ε :: =time.date =time.clock.pointed time.point    ; both
~ε :: =time.on.when =time.hours time.point         ; both
~ε :: =time.on.when =time.part time.point          ; both
~ε :: =time.part.any =time.on.when =time.hours time.point  ; all3
~ε :: =time.day =time.clock.bare time.point        ; both
~ε :: =time.part.any =time.day =time.clock.bare time.point  ; all3
~ε :: =time.fixed =time.on =time.clock.bare time.point      ; all3
~ε :: =time.fixed =time.of =time.part.any time.point        ; all3

# Intervals. An end takes what it lacks from the other: 3 to 5 pm, the 13th to the 15th of July.
# A word of `opens` means `since`, `after`, `until` or `before`.

~− :: time.dash
~ε :: =time.till time.link
~ε :: =time.dash time.link

@paradigm interval RESULT FIRST LAST
  ~ε :: ={LAST} =time.link ={FIRST} =time.from {RESULT}    ; λb _ a _. since(a) & until(b)
  ~ε :: ={LAST} =time.and ={FIRST} =time.between {RESULT}  ; λb _ a _. since(a) & until(b)

@paradigm plain RESULT FIRST LAST
  ~ε :: ={LAST} =time.link ={FIRST} {RESULT}  ; λb _ a. since(a) & until(b)

~ε :: =time.sure time.end
~ε :: =time.clock.bare time.end.bare
~ε :: =time.clock.hour time.end.bare
~ε :: =time.clock.any =time.part.any time.end  ; both

@row interval time.hours.between time.end        time.end
@row interval time.hours.between time.end.bare   time.end
@row interval time.hours.between time.end        time.end.bare
@row interval time.hours.loose   time.end.bare   time.end.bare
@row interval time.interval      time.point      time.point
@row interval time.interval      time.number.day time.date
@row interval time.interval      time.date       time.number.day
@row plain    time.hours.between time.end        time.end
@row plain    time.interval      time.fixed      time.fixed
@row plain    time.interval      time.number.day time.date
@row plain    time.interval      time.date       time.number.day
@row interval time.interval      time.short      time.short
@row interval time.interval      time.number.day time.short
@row interval time.interval      time.month.any  time.month.any
@row interval time.interval      time.month.any  time.period
@row interval time.interval      time.the.day    time.the.day
@row plain    time.hours.between time.end.bare   time.end
@row plain    time.interval      time.month      time.month
@row plain    time.interval      time.day.time   time.day.time
@row plain    time.spoken.closing time.end       time.end.bare
@row plain    time.spoken.marked time.short      time.short
@row plain    time.spoken.marked time.number.day time.short

~ε :: =time.timed =time.when.any time.day.time  ; both

~ε :: =time.hours.between =time.part.any time.hours.between    ; both
~ε :: =time.hours.loose =time.part.any time.hours.between      ; both
~ε :: =time.hours.between =time.about time.hours               ; both
~ε :: =time.hours.loose time.then.hours
~ε :: =time.on.when =time.hours.loose time.point              ; both
~ε :: =time.hours.between time.interval
~ε :: =duration =time.for =time.point time.interval           ; λd _ t. since(t) & lasting(d)
~ε :: =time.timed =time.from =duration =time.for time.interval  ; λt _ d _. since(t) & lasting(d)
~ε :: =duration =time.coming time.interval                    ; λd _. since(now) & lasting(d)
~ε :: =duration =time.bygone time.interval                    ; λd _. since(shift(-d)) & until(now)

~ε :: =time.point =time.opens time.interval        ; λt f. f(t)
~ε :: =time.opens.after =time.point time.interval  ; λf t. f(t)
~ε :: =time.end =time.opens time.hours             ; λt f. f(t)
~ε :: =time.opens.after =time.end time.hours       ; λf t. f(t)
~ε :: =time.day =time.end.bare =time.opens time.interval  ; λd t f. d & f(t)
~ε :: =time.end.bare =time.opens time.then.hours   ; λt f. f(t)

# What is found: always, only where no word follows, and only where a context asks for a time.

 ε :: =time.point time.spoken
~ε :: =time.interval time.spoken

~ε :: =time.loose time.spoken.closing
~ε :: =time.clock.bare =time.when time.spoken.closing  ; both
~ε :: =time.on.doubtful time.spoken.closing
~ε :: =figures.32..99 =time.day.month time.spoken.closing           ; λy d. d & year(y)
~ε :: =figures.32..99 =time.of =time.day.month time.spoken.closing  ; λy _ d. d & year(y)
~ε :: =time.week time.spoken.closing

 ε :: =time.clock.bare time.spoken.marked
~ε :: =time.clock.hour time.spoken.marked
~ε :: =time.hours.loose time.spoken.marked
~ε :: =time.weekday.short time.spoken.marked
~ε :: =time.month.short time.spoken.marked
~ε :: =time.day.marked time.spoken.marked
~ε :: =time.part.marked time.spoken.marked
~ε :: =time.part.marked =time.clock.hour time.spoken.marked  ; both
~ε :: =time.the.day time.spoken.marked
~ε :: =time.short time.spoken.marked
~ε :: =time.year time.spoken.marked
~ε :: =time.when.any =time.on time.spoken.marked  ; both
~ε :: =time.on.when =time.clock.hour time.spoken.marked  ; both
~ε :: =time.part.any =time.on.when =time.clock.hour time.spoken.marked  ; all3
~ε :: =time.end.bare =time.opens time.spoken.marked      ; λt f. f(t)
~ε :: =time.quarter.year time.spoken.marked

# Phrases of which only a piece could be read. Nothing is found in them. A `vague` word changes a
# time in a way that no field holds: every Monday, the end of May.

~ε :: =time.point time.piece
~ε :: =time.interval time.piece
~ε :: =time.loose time.piece

@paradigm unread RESULT FIRST LAST
  ~ε :: ={LAST} ={FIRST} {RESULT}  ; λ_ _. unknown

~ε :: =cardinal.32..99 time.no.day
~ε :: =ordinal.32..99 time.no.day
~ε :: =cardinal.25..2400 =time.at time.no.hour
~ε :: =cardinal.0..31 time.no.hour

@row unread time.spoken         time.piece   time.zone
@row unread time.spoken         time.vague   time.piece
@row unread time.spoken         time.piece   time.vague.after
@row unread time.spoken         time.no.day  time.of.month
@row unread time.spoken.closing time.month   time.no.day
@row unread time.spoken.closing time.fixed   time.no.hour
@row unread time.fixed          time.next    time.holiday
@row unread time.fixed          time.holiday time.of.year
@row unread time.fixed          time.holiday time.weekday

# What `verbalize` reads, and of which `replace` writes the preferred.

 ε :: =time.clock.figures time.written
~ε :: =time.figures time.written
~ε :: =time.stamp time.written
~ε :: =time.clock.pointed time.written.marked
~ε :: =time.short time.written.marked
