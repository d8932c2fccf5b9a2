# Marathi clock times, where they differ from CLDR's plain patterns.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

# सात वाजून तीस मिनिटे. Where the text has वाजता, only the numbers are said.

मिनिटे :: =time.nothing =cardinal.0..59 time.said.minutes        ; λ_ m. minute(m)
सेकंद  :: =time.nothing =cardinal.0..59 time.said.seconds        ; λ_ s. second(s)
वाजता :: =time.nothing =cardinal.0..24 time.said.clock          ; λ_ h. hour(h)
वाजून  :: =time.said.minutes =cardinal.0..24 time.said.timed     ; λm h. hour(h) & m
ε     :: =time.said.timed time.said.clock
ε     :: =time.said.seconds =time.said.timed time.said.clock    ; both
ε     :: =cardinal.0..24 time.spoken.marked[style=bare]                    ; hour
ε     :: =time.said.minute =cardinal.0..24 time.spoken.marked[style=bare]  ; λm h. time(h, m)

# साडे is a half more, सव्वा a quarter more and पावणे a quarter less.

~साडे   :: =cardinal.3..12 time.clock.part  ; λh. time(h, 30)
~सव्वा   :: =cardinal.1..12 time.clock.part  ; λh. time(h, 15)
~पावणे  :: =cardinal.1..12 time.clock.part  ; λh. time(h, -15)
~दीड   :: time.clock.part                  ; time(1, 30)
~अडीच  :: time.clock.part                  ; time(2, 30)
~ε     :: =time.clock.part time.clock.bare
~ε     :: =time.oclock =time.clock.part time.clock  ; both

~वाजता | ~वाजले | ~वाजला      :: time.oclock
~वाजून                       :: time.after_hour
~मिनिटे | ~मिनिट | ~मिनिटांनी    :: time.minutes
~"\-ला" :: =time.count =time.hour time.clock  ; λm h. time(h, -m)
