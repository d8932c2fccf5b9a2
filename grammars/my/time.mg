# Burmese says a word after the hour, since "နှစ်ဆယ် တစ်ဆယ်" would be 20:10 or 21:10.

@include "calendar.mg"
@include "../patterns/plain-time.mg"
@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

နာရီ :: =time.said.minute =numbering.0..24 time.said.start  ; λm h. time(h, m)
ε :: =time.said.start time.said.clock
ε :: =time.said.second =time.said.start time.said.clock  ; both
