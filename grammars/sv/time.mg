# Swedish times: those of any language, but with an ordinal for the day of a date.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

@drop ε :: =time.cldr.date time.date
~ε :: =time.cldr.date time.date
 ε :: =time.month.said =ordinal-reale.1..31 time.date  ; λm d. m & day(d)
 ε :: =numbering-year.1000..9999 =time.month.said =ordinal-reale.1..31 time.date  ; λy m d. year(y) & m & day(d)
