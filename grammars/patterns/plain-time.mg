# How times are said in a language that has no time.mg: a date as CLDR's long pattern has it, and a
# clock time as its hour and its minutes, "nineteen zero five".

ε :: =time.cldr.date time.date
ε :: =time.cldr.month time.period
ε :: =time.cldr.early time.spoken.marked

ε :: =numbering.10..59 time.said.minute
ε :: =numbering.0..9 =numbering.0 time.said.minute  ; λm _. m
ε :: =time.said.minute =numbering.0..24 time.said.clock  ; λm h. time(h, m)
ε :: =time.said.minute =time.said.minute =numbering.0..24 time.said.clock  ; λs m h. time(h, m, s)
ε :: =time.said.clock time.spoken.marked

"\-," :: =time.said.clock =time.cldr.date time.spoken  ; λc d. c & d

# An hour and its minutes may sound like a year or like one number, so these are read in digits only.

@drop ε :: =time.year time.spoken.marked
@drop ε :: =time.clock.hour time.spoken.marked

~ε :: =figures.1000..2199 time.spoken.marked  ; year
~ε :: =figures.0..24 time.spoken.marked       ; hour
