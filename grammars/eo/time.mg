# Esperanto says a word after the hour, since "dek kvin dek tri" would be 15:13 or 10:53.

@include "calendar.mg"
@include "../patterns/plain-time.mg"
@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

kaj :: =time.said.minute =numbering.0..24 time.said.start  ; λm h. time(h, m)
ε :: =time.said.start time.said.clock
ε :: =time.said.second =time.said.start time.said.clock  ; both
