# How Czech times are said: devatenáct hodin třicet, třetího května dva tisíce dvacet sedm.

@include "calendar.mg"
@include "../patterns/slavic-time.mg"

ε    :: =numbering-year.1..9999 time.said.year  ; year
roku :: time.said.year_word
a    :: =time.said.count time.said.seconds
sekund  :: =time.nothing =cardinal-feminine.0 time.said.count      ; λ_ n. n
sekunda :: =time.nothing =cardinal-feminine.1 time.said.count      ; λ_ n. n
sekundy :: =time.nothing =cardinal-feminine.2..4 time.said.count   ; λ_ n. n
sekund  :: =time.nothing =cardinal-feminine.5..59 time.said.count  ; λ_ n. n

@row date nominative   ordinal-masculine-genitive
@row date genitive     ordinal-masculine-genitive

# The noun is said, since "devatenáct třicet" is also a year.

@paradigm clock CASE HOUR ONE FEW MANY
  {MANY} :: =time.nothing =numbering.0 time.said.hour.{CASE}   ; λ_ h. h
  {ONE}  :: =time.nothing ={HOUR}.1 time.said.hour.{CASE}      ; λ_ h. h
  {FEW}  :: =time.nothing ={HOUR}.2..4 time.said.hour.{CASE}   ; λ_ h. h
  {MANY} :: =time.nothing ={HOUR}.5..24 time.said.hour.{CASE}  ; λ_ h. h
  ε :: =time.said.hour.{CASE} time.said.clock.{CASE}           ; hour
  ε :: =time.said.minute =time.said.hour.{CASE} time.said.clock.{CASE}  ; λm h. time(h, m)
  ε :: =time.said.seconds =time.said.minute =time.said.hour.{CASE} time.said.clock.{CASE}  ; λs m h. time(h, m, s)
  ε :: =time.said.clock.{CASE} time.spoken.marked[case={CASE}]

@row clock nominative   cardinal-feminine               hodina hodiny hodin
@row clock genitive     cardinal-feminine-genitive      hodiny hodin hodin
@row clock dative       cardinal-feminine-dative        hodině hodinám hodinám
@row clock accusative   cardinal-feminine-accusative    hodinu hodiny hodin
@row clock instrumental cardinal-feminine-instrumental  hodinou hodinami hodinami
@row clock locative     cardinal-feminine-locative      hodině hodinách hodinách
@row hours od do

ε :: =time.said.clock.nominative time.spoken.marked
ε :: =time.said.day.genitive time.said.date
ε :: =time.said.year =time.said.day.genitive time.said.date  ; both
ε :: =time.said.date time.date
v :: =time.said.clock.nominative =time.said.date time.spoken  ; both
ε :: =time.cldr.month time.spoken

~v | ~ve :: time.at

@row genitive-month ledna 1
@row genitive-month února 2
@row genitive-month března 3
@row genitive-month dubna 4
@row genitive-month května 5
@row genitive-month června 6
@row genitive-month července 7
@row genitive-month srpna 8
@row genitive-month října 10
@row genitive-month listopadu 11
@row genitive-month prosince 12
ε :: =time.cldr.alone time.period

# "dvacet nula pět" is no year, and "dvacet jedna třicet" is not twenty and "jednatřicet".

@drop ε :: =time.year time.spoken.marked

~ε :: =figures.1000..2199 time.spoken.marked                       ; year
~ε :: =cardinal.20..50 =cardinal.21..23 time.said.clock.nominative  ; λm h. time(h, m) & dial(24)

# These parts of the day follow a bare hour.

~ráno      :: time.part.hourly  ; part(4, 9)
~dopoledne :: time.part.hourly  ; part(9, 12)
~odpoledne :: time.part.hourly  ; part(12, 18)
~večer     :: time.part.hourly  ; part(18, 22)
