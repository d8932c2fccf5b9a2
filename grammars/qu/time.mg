# Quechua pauses after the hour, since "chunka tawa chunka hukniyuq" would be 10:41 or 14:11.

@include "calendar.mg"
@include "../patterns/plain-time.mg"
@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

"\-," :: =time.said.minute =numbering.0..24 time.said.start  ; λm h. time(h, m)
ε :: =time.said.start time.said.clock
ε :: =time.said.second =time.said.start time.said.clock  ; both
