# Lao says a word after the hour, since "ສິບສີ່ ສິບສາມ" would be 14:13 or 10:43.

@include "calendar.mg"
@include "../patterns/plain-time.mg"
@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

ໂມງ :: =time.said.minute =numbering.0..24 time.said.start  ; λm h. time(h, m)
ε :: =time.said.start time.said.clock
ε :: =time.said.second =time.said.start time.said.clock  ; both
