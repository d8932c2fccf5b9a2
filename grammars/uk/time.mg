# How Ukrainian times are said: девʼятнадцята тридцять, третє травня дві тисячі двадцять сьомого року.

@include "calendar.mg"
@include "../patterns/slavic-time.mg"

ε    :: =ordinal-masculine-genitive.1..9999 time.said.year  ; year
року :: time.said.year_word
і    :: =time.said.count time.said.seconds
@row counted time.said.count cardinal-feminine секунда секунди секунд

@row date nominative ordinal-masculine-genitive
@row date genitive   ordinal-masculine-genitive
@row date accusative ordinal-neuter
@row date instrumental ordinal-masculine-instrumental
@row year genitive   ordinal-masculine-genitive року
@row year accusative ordinal-masculine          рік
@row year instrumental ordinal-masculine-instrumental роком
@row year locative   ordinal-masculine-dative   році

@row ordinal-clock nominative   ordinal-feminine
@row ordinal-clock genitive     ordinal-feminine-genitive
@row ordinal-clock accusative   ordinal-feminine-accusative
@row ordinal-clock instrumental ordinal-feminine-instrumental
@row ordinal-clock locative     ordinal-feminine-dative
@row hours з до

ε :: =time.said.clock.nominative time.spoken.marked
ε :: =time.said.day.accusative time.said.date
ε :: =time.said.year_word =time.said.year =time.said.day.accusative time.said.date  ; all3
ε :: =time.said.date time.date
о :: =time.said.clock.locative =time.said.date time.spoken  ; both
ε :: =time.said.year_word =time.said.year =time.cldr.alone time.spoken  ; all3

~р. :: =time.nothing =figures.1000..2199 time.written    ; λ_ y. year(y)
~р. | ~року :: =time.nothing =time.figures time.written  ; both

# "сьома" is also a case of the cardinal.
~ε :: =time.said.minute =cardinal.7 time.said.clock.nominative  ; λm h. time(h, m)
~ε :: =time.said.seconds =time.said.minute =cardinal.7 time.said.clock.nominative  ; λs m h. time(h, m, s)

~о | ~об :: time.at
~о | ~об :: =time.said.clock.locative time.spoken.closing

@drop ε :: =time.month time.month.said
@row genitive-month січня 1
@row genitive-month лютого 2
@row genitive-month березня 3
@row genitive-month квітня 4
@row genitive-month травня 5
@row genitive-month червня 6
@row genitive-month липня 7
@row genitive-month серпня 8
@row genitive-month вересня 9
@row genitive-month жовтня 10
@row genitive-month листопада 11
@row genitive-month грудня 12
ε :: =time.cldr.alone time.period
