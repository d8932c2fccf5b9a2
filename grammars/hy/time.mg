# Armenian clock times, where they differ from CLDR's plain patterns.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

# հինգ անց երեսուն, վեցին տասը պակաս.

ε     :: =cardinal.0..24 time.said.clock                                ; hour
անց   :: =cardinal.1..59 =time.said.hour time.said.past                 ; λm h. time(h, m)
ε     :: =time.said.past time.said.clock
ε     :: =time.said.minute =time.said.minute =cardinal.0..24 time.said.clock  ; λs m h. time(h, m, s)

~ε    :: =time.said.past time.clock
~ժամը :: time.at
~"անց կես" :: =time.nothing =time.hour time.clock                       ; λ_ h. time(h, 30)
~"\-ին" | ~"\-սին" :: time.towards
~պակաս :: =time.nothing =cardinal.1..29 =time.towards =time.hour time.clock  ; λ_ m _ h. time(h, -m)

# Before "անց" two, nine and ten end in ն.

ε      :: =cardinal.0..1 time.said.hour
երկուսն :: time.said.hour  ; 2
ε      :: =cardinal.3..8 time.said.hour
ինն    :: time.said.hour  ; 9
տասն   :: time.said.hour  ; 10
ε      :: =cardinal.11..24 time.said.hour
~ε     :: =time.hour time.said.hour
