# Thai says the unit after the hour and the minutes, since "สิบสี่สิบเอ็ด" would be 10:41 or 14:11.

@include "calendar.mg"
@include "../patterns/plain-time.mg"
@drop ε :: =time.said.minute =numbering.0..24 time.said.clock
@drop ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock

@paradigm part WORD FIELD LAST
  {WORD} :: =time.nothing =numbering.0..{LAST} time.named.{FIELD}  ; λ_ n. {FIELD}(n)

@row part นาฬิกา hour   24
@row part นาที   minute 59
@row part วินาที second 59

ε :: =time.named.hour time.said.clock
ε :: =time.named.minute =time.named.hour time.said.clock                     ; both
ε :: =time.named.second =time.named.minute =time.named.hour time.said.clock  ; all3
