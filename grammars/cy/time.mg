# Welsh times. A pause parts the hour from its minutes: "dau ddeg tri deg" is both 20:30 and 23:10.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

"\-," :: =time.said.minute time.said.paused  ; λm. m
ε :: =time.said.paused =numbering.0..24 time.said.clock                    ; λm h. time(h, m)
ε :: =time.said.second =time.said.paused =numbering.0..24 time.said.clock  ; λs m h. time(h, m) & s
