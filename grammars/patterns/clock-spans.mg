# Two clock times in digits with a dash between them, as `verbalize` says them: 9:00-11:30.
# A language gives `time.said.clock`, and the word between the two as `time.said.till`.

@include "../../semantics/time.mg"

~":" :: =figures.00..00 =time.hour.figures time.written.end  ; λ_ h. h
~":" :: =figures.01..59 =time.hour.figures time.written.end  ; λm h. h & minute(m)

~ε :: =time.written.end =time.dash =time.written.end time.written    ; λb _ a. since(a) & until(b)
 ε :: =time.said.clock =time.said.till =time.said.clock time.spoken  ; λb _ a. since(a) & until(b)
