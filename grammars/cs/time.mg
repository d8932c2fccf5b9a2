# How Czech times are said: devatenáct třicet, třetího května dva tisíce dvacet sedm.

@include "calendar.mg"
@include "../patterns/slavic-time.mg"

ε    :: =numbering-year.1..9999 time.said.year  ; year
roku :: time.said.year_word

@row date nominative   ordinal-masculine-genitive
@row date genitive     ordinal-masculine-genitive

@paradigm clock CASE HOUR
  ε :: =time.said.minute ={HOUR}.0..24 time.said.clock.{CASE}  ; λm h. time(h, m)
  ε :: =time.said.minute =time.said.minute ={HOUR}.0..24 time.said.clock.{CASE}  ; λs m h. time(h, m, s)
  ε :: =time.said.clock.{CASE} time.spoken.marked[case={CASE}]

@row clock nominative   cardinal-feminine
@row clock genitive     cardinal-feminine-genitive
@row clock dative       cardinal-feminine-dative
@row clock accusative   cardinal-feminine-accusative
@row clock instrumental cardinal-feminine-instrumental
@row clock locative     cardinal-feminine-locative
@row hours od do

ε :: =time.said.clock.nominative time.spoken.marked
ε :: =time.said.day.genitive time.said.date
ε :: =time.said.year =time.said.day.genitive time.said.date  ; both
ε :: =time.said.date time.date
v :: =time.said.clock.nominative =time.said.date time.spoken  ; both
ε :: =time.cldr.month time.spoken

~v | ~ve :: time.at
