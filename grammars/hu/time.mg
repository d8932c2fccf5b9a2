# Hungarian clock times and days of the month, where they differ from CLDR's plain patterns.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

# nyolc óra öt perc. Before "óra" and "perc", two is "két".

ε         :: =cardinal.0..1 time.said.count
két       :: time.said.count  ; 2
ε         :: =cardinal.3..59 time.said.count
~kettő    :: time.said.count  ; 2
óra       :: =time.nothing =time.said.count time.said.hour     ; λ_ h. hour(h)
perc      :: =time.nothing =time.said.count time.said.minutes  ; λ_ m. minute(m)
másodperc :: =time.nothing =time.said.count time.said.seconds  ; λ_ s. second(s)
ε         :: =time.said.hour time.said.clock
ε         :: =time.said.minutes =time.said.hour time.said.clock                     ; both
ε         :: =time.said.seconds =time.said.minutes =time.said.hour time.said.clock  ; all3

# A day is an ordinal that its month owns: május harmadika.

@drop ε :: =time.cldr.date time.date
@drop "\-," :: =time.said.clock =time.cldr.date time.spoken

~ε    :: =time.cldr.date time.date
ε     :: =time.said.date time.date
"\-," :: =time.said.clock =time.said.date time.spoken  ; both

@paradigm days WORD N
  {WORD}       :: time.said.day  ; day({N})
  tizen{WORD}  :: time.said.day  ; day(1{N})
  huszon{WORD} :: time.said.day  ; day(2{N})

@row days harmadika   3
@row days negyedike   4
@row days ötödike     5
@row days hatodika    6
@row days hetedike    7
@row days nyolcadika  8
@row days kilencedike 9

elseje          :: time.said.day  ; day(1)
másodika        :: time.said.day  ; day(2)
tizedike        :: time.said.day  ; day(10)
tizenegyedike   :: time.said.day  ; day(11)
tizenkettedike  :: time.said.day  ; day(12)
huszadika       :: time.said.day  ; day(20)
huszonegyedike  :: time.said.day  ; day(21)
huszonkettedike :: time.said.day  ; day(22)
harmincadika    :: time.said.day  ; day(30)
harmincegyedike :: time.said.day  ; day(31)

ε :: =time.said.day =time.month.said time.said.date                           ; both
ε :: =time.said.day =time.month.said =numbering-year.100..9999 time.said.date   ; λd m y. d & m & year(y)

# Each part of a written date has a point: 2010. április 1., 2010. 04. 01.

~"." | ~". ␣" :: =time.nothing =figures.1000..2999 time.pointed.year  ; λ_ y. year(y)
~"." | ~". ␣" :: =time.nothing =figures.1..12 time.pointed.month      ; λ_ m. month(m)
~"."          :: =time.nothing =figures.1..31 time.pointed.day        ; λ_ d. day(d)
~ε :: =ordinal.1..31 =time.month.any time.said.date                          ; λd m. m & day(d)
~ε :: =time.pointed.day =time.month.any time.pointed                         ; both
~ε :: =time.pointed =time.pointed.year time.pointed.date                     ; both
~ε :: =time.pointed.day =time.pointed.month =time.pointed.year time.pointed.date  ; all3
~ε :: =time.pointed time.pointed.date
~ε :: =time.pointed.date time.date
~ε :: =time.pointed.date time.written
