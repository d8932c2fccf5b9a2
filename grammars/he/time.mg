# Hebrew clock times and days of the month, where they differ from CLDR's plain patterns.

@include "calendar.mg"
@include "../patterns/plain-time.mg"

# With "עשר" for the minutes, 1:10 would sound like eleven.

@drop ε :: =numbering.10..59 time.said.minute

ε     :: =numbering.11..59 time.said.minute
ועשרה :: time.said.minute  ; 10

# שש וחצי, רבע לשמונה, בשעה שבע.

~"ב\-"                 :: =time.sure time.timed
~בשעה | ~השעה          :: =time.clock.any time.sure
~"ו\-"                 :: time.after_hour
~"ל\-"                 :: time.to
~דקות                  :: time.minutes
~חצי                   :: time.quarter  ; 30
~רבע                   :: time.quarter  ; 15
~דקה                   :: time.quarter  ; 1

# The day of a month is masculine.

@drop ε :: =time.cldr.date time.date
@drop "\-," :: =time.said.clock =time.cldr.date time.spoken

~ε    :: =time.cldr.date time.date
ε     :: =time.said.date time.date
"\-," :: =time.said.clock =time.said.date time.spoken  ; both

"ב\-" | ~"ל\-" :: =time.month.said =cardinal-masculine-standalone.1..31 time.said.day  ; λm d. m & day(d)
ε  :: =time.said.day time.said.date
ε  :: =numbering-year.100..9999 =time.said.day time.said.date  ; λy d. d & year(y)

# These parts of the day follow a bare hour.

~"לפנות בוקר" :: time.part.hourly  ; part(3, 6)
