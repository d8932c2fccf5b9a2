# The plain times with a pause after the hour, for a language in which two times would sound alike:
# Welsh "dau ddeg tri deg" is both 20:30 and 23:10.

@include "plain-time.mg"

@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

"\-," :: =time.said.minute time.said.paused  ; λm. m
ε :: =time.said.paused =numbering.0..24 time.said.clock                    ; λm h. time(h, m)
ε :: =time.said.second =time.said.paused =numbering.0..24 time.said.clock  ; λs m h. time(h, m) & s
