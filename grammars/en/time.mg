# English times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"

# What is said: seven thirty pm, seven oh five, seven o'clock, fourteen thirty.

ε       :: =cardinal.10..59 time.said.minute
oh      :: =cardinal.1..9 time.said.minute
ε       :: =time.said.minute =cardinal.0..24 time.said.clock  ; λm h. time(h, m)
am      :: time.said.half                                     ; pm(0)
pm      :: time.said.half                                     ; pm(1)
ε       :: =time.said.half =time.said.clock time.sure         ; both
ε       :: =time.said.half =cardinal.1..12 time.sure          ; λp h. hour(h) & p
ε       :: =time.said.clock time.clock.bare
o'clock :: time.oclock
ε       :: =time.oclock =cardinal.0..24 time.clock            ; λ_ h. hour(h)

# Other ways that `utterances` lists.

half    :: time.said.half.hour  ; 30
quarter :: time.said.quarter    ; 15
past    :: =cardinal.1..12 =time.said.half.hour time.clock  ; λh m. time(h, m)
past    :: =cardinal.1..12 =time.said.quarter time.clock    ; λh m. time(h, m)
to      :: =cardinal.1..12 =time.said.quarter time.clock    ; λh m. time(h, -m)

# With seconds: seven thirty and five seconds pm, seven o'clock and one second.

seconds      :: time.said.noun
"one second" :: time.said.seconds                                    ; second(1)
ε            :: =time.said.noun =cardinal.0 time.said.seconds        ; λ_ s. second(s)
ε            :: =time.said.noun =cardinal.2..59 time.said.seconds    ; λ_ s. second(s)
ε            :: =time.oclock =cardinal.0..24 time.said.start         ; λ_ h. time(h, 0)
ε            :: =time.said.clock time.said.start
and          :: =time.said.seconds =time.said.start time.said.exact  ; both
ε            :: =time.said.half =time.said.exact time.sure           ; both
ε            :: =time.said.exact time.clock

# August fourteenth, twenty twenty-five. The region chooses the order that is said.

ε     :: =ordinal.1..31 =time.month.said time.ordered.mdy    ; λd m. m & day(d)
of    :: =time.month.said time.said.month
the   :: time.said.the
ε     :: =time.said.month =ordinal.1..31 =time.said.the time.ordered.dmy  ; λm d _. m & day(d)
ε     :: =time.ordered time.date
"\-," :: =numbering-year.1000..9999 =time.ordered time.date  ; λy d. d & year(y)
"\-," :: =numbering-year.100..999 =time.ordered time.spoken.marked  ; λy d. d & year(y)
ε     :: =numbering-year.1000..2199 =time.month.said time.period  ; λy m. m & year(y)
at    :: =time.timed =time.fixed time.point                  ; both
at    :: =time.said.clock =time.fixed time.point             ; both

# 10:00 am has no "o'clock".

ε :: =cardinal.1..12 time.spoken.marked[half=follows]  ; hour

@when [time:*:00|time:*.00] am|pm|a.m|p.m|a.-m|p.-m -> half=follows

# Opening hours: 9:00-17:30.

~−  :: =time.clock.figures =time.clock.figures time.written  ; λb a. since(a) & until(b)
ε   :: =time.said.clock time.said.end
ε   :: =time.oclock =cardinal.0..24 time.said.end            ; λ_ h. hour(h)
to  :: =time.said.end =time.said.end time.spoken             ; λb a. since(a) & until(b)

# Clock times.

~"@" | ~"right at" :: time.at
~about | ~around | ~round | ~approximately | ~roughly | ~exactly | ~precisely | ~like :: time.near
~about | ~around | ~approximately :: time.about
~ε :: =time.near =time.at time.lead  ; both
~sharp | ~"\-ish" | ~"on the dot" :: time.exactly
~oclock | ~"o clock" | ~"o' clock" :: time.oclock
~oh | ~o | ~zero :: time.nought
~minute | ~minutes | ~min | ~mins :: time.minutes
~past | ~after :: time.past
~to | ~till | ~til | ~before :: time.to

# "Two to four" may name two hours, so it is no clock time. Round minutes need no noun.
@drop ε :: =time.full =time.to =time.count.bare time.clock.bare
~ε :: =cardinal.5 time.count.short
~ε :: =cardinal.10 time.count.short
~ε :: =cardinal.13..29 time.count.short
~ε :: =time.full =time.to =time.count.short time.clock.bare  ; λh _ m. h & minute(-m)
~ε :: =cardinal.1..4 time.count.doubtful
~ε :: =cardinal.6..9 time.count.doubtful
~ε :: =cardinal.11..12 time.count.doubtful
~ε :: =time.full =time.to =time.count.doubtful time.clock.bare  ; λ_ _ _. unknown

~quarter | ~"a quarter" :: time.quarter  ; 15
~h :: time.hour_letter
~a.m. | ~a.m | ~"a m" | ~"a. m." | ~"a. m" | ~"in the am" :: time.meridiem  ; pm(0)
~p.m. | ~p.m | ~"p m" | ~"p. m." | ~"p. m" | ~"in the pm" :: time.meridiem  ; pm(1)
~midday | ~"mid day" | ~"twelve noon" | ~"12 noon" | ~"high noon" :: time.named  ; noon
~"twelve midnight" | ~"12 midnight" | ~"mid night" :: time.named                 ; midnight
~noon :: time.meridiem.named      ; pm(1)
~midnight :: time.meridiem.named  ; hour(12) & part(21, 24)
~a :: time.meridiem.letter        ; pm(0)
~p :: time.meridiem.letter        ; pm(1)

~"half past" :: =time.full time.clock                               ; λh. h & minute(30)
~half :: =cardinal.1..12 time.clock.bare                            ; λh. time(h, 30)
~"quarter of" | ~"a quarter of" :: =cardinal.1..12 time.clock.bare  ; λh. time(h, -15)
~ε :: =time.meridiem.named =time.clock.figures time.sure            ; both
~ε :: =time.meridiem.named =time.oclock =time.hour time.sure        ; λp _ h. hour(h) & p
~ε :: =time.meridiem.letter =time.clock.figures time.spoken.closing ; both
~ε :: =time.meridiem.letter =time.clock.figures time.clock.bare     ; both
~ε :: =time.meridiem.letter =time.hour.figures time.clock.hour      ; both
~ε :: =time.oclock =time.said.clock time.clock                      ; both
~ε :: =time.minutes =time.said.clock time.clock.bare                ; both
~ε :: =time.meridiem =time.clock.packed time.sure                   ; both
~ε :: =time.part =time.clock.packed =time.at time.timed             ; all3
~ε :: =time.clock.packed =time.at time.spoken.marked                ; both
~ε :: =time.clock.packed =time.at =time.fixed time.spoken.closing   ; all3
~ε :: =time.exactly =time.clock.packed =time.at time.timed          ; all3
~ε :: =time.clock.bare =time.nought time.military                   ; λc _. c & dial(24)
~ε :: =cardinal.100..900 =time.nought time.military                 ; λn _. packed(n) & dial(24)
~ε :: =time.hours_word =time.military =time.at time.timed           ; all3
~ε :: =time.military =time.at time.loose                            ; both

~hours :: time.hours_word
~ε :: =time.hours_word =cardinal.100..2400 =time.at time.timed      ; λ_ n _. packed(n) & dial(24)
~ε :: =time.hours_word =time.said.clock =time.at time.timed         ; all3

# Alone, "nineteen thirty" is a clock time and no year.

@drop ε :: =time.year time.spoken.marked

~ε :: =figures.1000..2199 time.spoken.marked  ; year

# "Ten to five pm" is a clock time, and "three to five pm" an interval.

@drop ε :: =time.end =time.link =time.end.bare time.hours.between

~ε :: =cardinal.1..4 time.early.hour      ; hour
~ε :: =cardinal.6..9 time.early.hour      ; hour
~ε :: =cardinal.11..12 time.early.hour    ; hour
~ε :: =time.clock.bare time.early.hour
~until | ~through | ~thru :: time.through
~ε :: =time.dash time.through

@row plain time.hours.between time.early.hour time.end

~ε :: =time.end =time.link =time.early.hour =time.at time.hours.between  ; λb _ a _. since(a) & until(b)
~ε :: =time.end =time.through =time.end.bare time.hours.between  ; λb _ a. since(a) & until(b)

# Parts of the day.

~"in the night" | ~"at nighttime" :: time.part  ; part(21, 24)
~"in morning" :: time.part                      ; part(0, 12)
~"in afternoon" | ~"in the after noon" :: time.part  ; part(12, 18)
~"in evening" :: time.part                      ; part(18, 21)
~"early morning" | ~"early in the morning" | ~"in the early morning" :: time.part  ; part(4, 9)
~"late morning" | ~"in the late morning" :: time.part        ; part(10, 12)
~"early afternoon" | ~"in the early afternoon" :: time.part  ; part(12, 15)
~"late afternoon" | ~"in the late afternoon" :: time.part    ; part(15, 18)
~"early evening" | ~"in the early evening" :: time.part      ; part(17, 19)
~"late evening" | ~"in the late evening" | ~"late at night" | ~"late night" :: time.part  ; part(21, 24)
~lunchtime | ~"lunch time" | ~"at lunchtime" :: time.part    ; part(12, 14)
~tonight | ~tonite | ~"this night" :: time.day  ; days(0) & part(18, 24)
~"last night" :: time.day                       ; days(-1) & part(18, 24)
~"this morning" :: time.day                     ; days(0) & part(0, 12)
~"this afternoon" :: time.day                   ; days(0) & part(12, 18)
~"this evening" :: time.day                     ; days(0) & part(18, 21)

# Days.

~tmrw | ~tmr | ~tomorow | ~tommorow | ~tommorrow | ~tomorrows :: time.day  ; days(1)
~todays :: time.day                                                  ; days(0)
~"day after tomorrow" | ~"the day after tomorrow" :: time.day        ; days(2)
~"day before yesterday" | ~"the day before yesterday" :: time.day    ; days(-2)
~"right now" | ~"just now" | ~"at the moment" | ~"at this time" | ~"at present" :: time.moment  ; now
~"at this moment" | ~"at the present time" | ~"at the minute" | ~immediately :: time.moment     ; now
~"Sept." | ~Sept :: time.month.short             ; month(9)
~"Tues." | ~Tues :: time.weekday                 ; weekday(2)
~Tue :: time.weekday                             ; weekday(2)
~Weds :: time.weekday.short                      ; weekday(3)
~Thurs | ~Thur | ~Thu | ~"Thurs." :: time.weekday  ; weekday(4)
~Fri :: time.weekday                             ; weekday(5)

~on :: time.on
~of :: time.of
~in | ~"in the month of" | ~"in the year" :: time.during
~the :: time.the
~day :: time.day_word
~week :: time.week_word
~quarter :: time.quarter_word
~week :: time.grain     ; weeks
~month :: time.grain    ; months
~quarter :: time.grain  ; quarters
~year :: time.year_word
~weekend | ~"week end" :: time.weekend  ; weekend
~"the weekend" :: time.period           ; weekend
~"of the month" | ~"in the month" :: time.of.period  ; months(0)
~"of the month" :: time.of.relative
~"of the year" :: time.of.period        ; years(0)
~last :: time.last
~"second last" | ~"second to last" | ~"2nd last" | ~penultimate :: time.place  ; -2
~"third last" | ~"third to last" | ~"3rd last" :: time.place                   ; -3
~Q :: =figures.1..4 time.quarter.year   ; quarter

~coming | ~upcoming | ~"this coming" | ~"this upcoming" | ~"the coming" :: time.next.first  ; 1
~"the upcoming" | ~"this next" :: time.next.first                                          ; 1
~this | ~current | ~"the current" :: time.next.first                                       ; 0
~last | ~past | ~previous | ~"this past" | ~"the past" | ~"the previous" :: time.next.first  ; -1
~ε :: =time.next.first time.next
~ε :: =time.next.week time.next
~"after next" :: time.next.after   ; 2
~"before last" :: time.next.after  ; -2
~"the week after next" :: time.relative   ; weeks(2)
~"the week before last" :: time.relative  ; weeks(-2)

# "Next Friday" is that of next week, and "this coming Friday" the first after today.

@drop next Monday ::
@drop next Tuesday ::
@drop next Wednesday ::
@drop next Thursday ::
@drop next Friday ::
@drop next Saturday ::
@drop next Sunday ::
@drop ε :: =time.weekday.any =time.next time.next.day

~next | ~"the next" | ~following | ~"the following" :: time.next.week  ; 1
~ε :: =time.weekday.any =time.next.week time.next.day                  ; λd n. d & weeks(n)
~ε :: =time.weekday.any =time.next.first time.next.day                 ; λd n. d & direction(n)

~ε :: =time.of.year =time.month.day time.date             ; both
~ε :: =time.number.day =time.month.any =time.year time.date  ; all3
~ε :: =time.month.day =time.on time.then.date             ; both
~ε :: =cardinal.13..31 =time.weekday.any time.spoken.closing  ; λd w. w & day(d)
~"'" :: =figures.00..99 time.of.year                      ; year
~"\-'s" :: time.possessive
~ε :: =time.possessive =time.when time.spoken             ; both
~ε :: =time.weekday =time.possessive =time.relative time.next.day  ; all3
~"the week of" | ~"week of" :: =time.date time.period     ; λd. weeks(0) & anchor(d)
~"the week of" | ~"week of" :: =time.the.day time.period  ; λd. weeks(0) & anchor(d)
~ε :: =time.meridiem =time.fixed time.spoken.closing      ; both
~ε :: =time.weekday =time.said.clock time.point           ; both
~ε :: =time.next.day =time.said.clock time.point          ; both
~on :: =ordinal.3..31 time.on.doubtful                    ; day
~after :: =duration time.spoken.marked                    ; shift
~"the next hour" :: time.interval                         ; since(now) & lasting(hour(1))
~for :: =time.timed =time.fixed time.point                ; both
~for :: =time.fixed =time.timed time.point                ; both
~for :: =time.fixed =time.loose time.point                ; both
~by :: =time.timed =time.fixed time.point                 ; both

~in | ~"in about" | ~"in around" | ~"in exactly" | ~"in another" :: time.in
~ago :: time.ago
~"from now" | ~hence | ~later | ~time | ~"' time" | ~"'s time" :: time.onward
~"from now" | ~hence | ~later :: time.ahead
~ε :: =time.onward =duration =time.in time.shifted  ; λ_ d _. shift(d)
~after | ~from :: time.later_than
~before :: time.earlier_than
~"the day after" | ~"day after" :: =time.date time.shifted    ; λt. shift(day(1)) & anchor(t)
~"the day before" | ~"day before" :: =time.date time.shifted  ; λt. shift(day(-1)) & anchor(t)

# Intervals.

~for :: time.for
~from | ~between | ~"in between" | ~"starting at" | ~"starting from" :: time.from
~to | ~till | ~til | ~until | ~untill | ~through | ~thru :: time.till
~between | ~"in between" :: time.between
~and :: time.and
~"the next" | ~next | ~"the coming" | ~within | ~"within the next" :: time.coming
~"the last" | ~"the past" | ~last | ~past :: time.bygone
~since :: time.opens                              ; λt. since(t & direction(-1))
~"no earlier than" | ~"not before" :: time.opens  ; since
~after | ~"later than" :: time.opens              ; after
~until | ~till | ~til | ~untill | ~"no later than" | ~"up until" :: time.opens  ; until
~before | ~"earlier than" | ~"prior to" :: time.opens  ; before
~onwards | ~onward | ~"at the earliest" | ~"or later" :: time.opens.after  ; since
~"at the latest" | ~"or earlier" :: time.opens.after   ; until

# What is not read.

~EST | ~EDT | ~CST | ~CDT | ~MST | ~MDT | ~PST | ~PDT | ~UTC | ~GMT | ~BST | ~CET | ~CEST :: time.zone
~IST | ~JST | ~AEST | ~ET | ~PT | ~CT | ~eastern | ~pacific | ~"eastern time" | ~"pacific time" :: time.zone
~"eastern standard time" | ~"pacific standard time" | ~"central time" | ~"mountain time" :: time.zone
~"London time" | ~"UK time" | ~"New York time" | ~"Tokyo time" | ~"your time" :: time.zone
~"e s t" | ~"p s t" | ~"g m t" | ~"u t c" | ~"c s t" :: time.zone
~Christmas | ~Xmas | ~"Christmas Eve" | ~"Christmas Day" | ~Easter | ~Thanksgiving | ~Halloween :: time.holiday
~"New Year" | ~"New Year's" | ~"New Year's Eve" | ~"New Year's Day" | ~"Boxing Day" :: time.holiday
~"Good Friday" | ~"Black Friday" | ~"Cyber Monday" | ~"Ash Wednesday" | ~"Palm Sunday" :: time.holiday
~"Labor Day" | ~"Memorial Day" | ~"Independence Day" | ~"Valentine's Day" | ~"May Day" :: time.holiday
~"Mother's Day" | ~"Father's Day" | ~Hanukkah | ~Passover | ~Ramadan | ~Diwali :: time.holiday
~spring | ~summer | ~autumn | ~winter | ~"the fall" :: time.holiday
~every | ~each | ~"every other" | ~"every second" | ~except | ~"except on" | ~closest | ~"ides of" :: time.vague
~early | ~late | ~mid | ~"end of" | ~"end of the" | ~"beginning of" | ~"start of" | ~"middle of" :: time.vague
~"the day after" | ~"the day before" | ~"the night before" | ~"the week after" | ~"the week before" :: time.vague
~"days from" | ~"weeks from" | ~"days after" | ~"days before" | ~"hours before" | ~"hours after" :: time.vague
~"after that" | ~"before that" | ~"of every month" | ~"of each month" | ~BC | ~"B.C." :: time.vague.after

@paradigm plural DAY NUMBER
  ~{DAY}s :: time.vague
  ~"on {DAY}s" :: time.vague.after
  ~"{DAY}s from now" :: =time.nothing =cardinal.1..9 time.counted  ; λ_ n. weekday({NUMBER}) & direction(n)
  ~"{DAY}s ago" :: =time.nothing =cardinal.1..9 time.counted       ; λ_ n. weekday({NUMBER}) & direction(-n)

@row plural Monday    1
@row plural Tuesday   2
@row plural Wednesday 3
@row plural Thursday  4
@row plural Friday    5
@row plural Saturday  6
@row plural Sunday    7

# Ordinary words, and the words beside which a bare number is a time.

@words onward to with for at on in and or but so if then please that about because near instead
@words onward I I'll we you he she they it is was will would works sounds called titled named
@words onward every each daily from when
@words alarm alarm alarms reminder reminders wake-up-call wake-me-up wake-me it's it-is time-is
@words varying increase increased decrease decreased rated priced valued stands stood aged look looking
@words varying volume brightness temperature thermostat score

@when [time.closing:*] <onward> -> time
@when for|to|until|by [time.marked:*-*ty|time.marked:*-*ty-five|time.marked:*-fifteen|time.marked:*-oh-*] <end>|please -> time
@when open|work|works|working|available|free|busy|meeting|me [time.marked:from-*|time.marked:between-*] <end> -> time
@when for|by|until|till|is|it's [time.marked:the-*] <end>|please|at|with -> time
@when me|up|off|alarm|reminder [time.marked:after-*s|time.marked:after-*hour|time.marked:after-*minute] -> time
@when my|the|a [time.marked:*-*ty|time.marked:*-*ty-five|time.marked:*-fifteen] alarm|meeting|appointment|train|flight|bus -> time
@when <alarm> for|to|at|by [time.marked:*] <end>|<onward> -> time
@never <alarm> for|to|at [time.marked:####]
@when <alarm> [time.marked:at-*] <end>|<onward> -> time
@when it's|it-is|time-is [time.marked:*-to-*|time.marked:half-*] <end> -> time
@when [time.marked:*-tonight|time.marked:*-this-evening|time.marked:*-this-morning|time.marked:*-this-afternoon] -> time
@when table|reservation|party|room|tickets|seats for|of [time.marked:*-tonight|time.marked:*-this-*] -> never
@when [time.marked:until-*|time.marked:till-*] <end>|please -> time
@never <varying> [time.closing:*]
@never [time.closing:about-*|time.closing:around-*|time.closing:approximately-*]
@when  come|arrive|leave|meet|there|home|back|up|you|me [time.closing:about-*|time.closing:around-*] <end> -> time
@never [time:*-may] I|we|you|he|she|they|be|not|have|also|well|as|need|want|seem|think|say|come
@never [time:one-may|time:this-may|time:may-one|time:this-march|time:this-sat|time:*-sun|time:last-sat] <word>
@when  [time:this-may|time:this-march] <onward> -> time
@never [time:this-may] I|we|you|he|she|they
@never [time:march] on|forward|through|into|down|off|towards|against
@never long|protest|the|a|to|will|may|must|we|they|I|you [time:march]
@never Mr|Mrs|Ms|Miss|aunt|call|text|email|tell|ask|with|named [time:April|time:June|time:August]
@never for|of [time:*-january|time:*-february|time:*-march|time:*-april|time:*-may|time:*-june|time:*-july|time:*-august|time:*-september|time:*-october|time:*-november|time:*-december] 1..31|<ordinal>|the
@never [time:*-at-one] of
@never [time:in-##00] *s|people
@never will|would|should|can|to|only|may|might|that|they [time:last-*s]
@never good [time:morning|time:afternoon|time:evening|time:night]
