# English times: what CLDR lacks. docs/times.md lists the slots.

@include "calendar.mg"

# What is said: seven thirty pm, seven oh five, seven o'clock, August fourteenth, twenty twenty-five.

ε       :: =cardinal.10..59 time.said.minute
oh      :: =cardinal.1..9 time.said.minute
ε       :: =time.said.minute =cardinal.0..24 time.said.clock  ; λm h. time(h, m)
am      :: time.said.half                                     ; pm(0)
pm      :: time.said.half                                     ; pm(1)
ε       :: =time.said.half =time.said.clock time.sure         ; both
ε       :: =time.said.half =cardinal.1..12 time.sure          ; λp h. hour(h) & p
ε       :: =time.said.clock time.clock.bare
ε       :: =time.said.oclock =cardinal.1..12 time.clock       ; λ_ h. hour(h)
hundred :: =time.nothing =cardinal.13..24 time.clock.bare     ; λ_ h. hour(h)
o'clock :: time.said.oclock
ε       :: time.nothing

ε     :: =ordinal.1..31 =time.month.said time.said.day  ; λd m. m & day(d)
ε     :: =time.said.day time.date
"\-," :: =numbering-year.1..9999 =time.said.day time.date  ; λy d. d & year(y)
at    :: =time.timed =time.fixed time.point                ; both

# Clock times.

~at | ~"@" :: time.at
~about | ~around :: time.about
~sharp | ~ish :: time.exactly
~o'clock | ~oclock :: time.oclock
~oh | ~o | ~zero :: time.nought
~minute | ~minutes :: time.minutes
~past | ~after :: time.past
~to | ~till | ~before :: time.to
~quarter | ~"a quarter" :: time.quarter  ; 15
~"half past" :: =time.full time.clock    ; λh. h & minute(30)
~a.m. | ~a.m | ~"a m" :: time.meridiem   ; pm(0)
~p.m. | ~p.m | ~"p m" :: time.meridiem   ; pm(1)
~midday :: time.named ; noon
~tonight :: time.day  ; days(0) & part(18, 24)

# Days.

~on :: time.on
~of | ~in :: time.of
~the :: time.the
~next :: time.next ; 1
~this :: time.next ; 0
~last :: time.next ; -1
~last :: time.last
~week :: time.grain ; weeks
~month :: time.grain ; months
~year :: time.year_word
~weekend :: time.weekend ; weekend
~in :: time.in
~ago :: time.ago
~"from now" :: time.ahead
~after | ~from :: time.later_than
~before :: time.earlier_than

# Intervals.

~for :: time.for
~from :: time.from
~to | ~till | ~until | ~through :: time.till
~between :: time.between
~and :: time.and
~since :: time.opens ; since
~after :: time.opens ; after
~until | ~till :: time.opens ; until
~before :: time.opens ; before

~EST | ~PST | ~UTC | ~GMT :: time.zone

@when for|to|until|by [time.marked:*-*] <end> -> time
