# How times are said in a language that has no time.mg: a date as CLDR's long pattern has it, and a
# clock time as its hour and its minutes, "nineteen zero five".

ε :: =time.cldr.date time.date
ε :: =time.cldr.month time.period
ε :: =time.cldr.early time.spoken.marked

ε :: =numbering.10..59 time.said.minute
ε :: =numbering.0..9 =numbering.0 time.said.minute  ; λm _. m
ε :: =time.said.minute =numbering.0..24 time.said.clock  ; λm h. time(h, m)
"\-," :: =time.said.minute time.said.second  ; second
ε :: =time.said.second =time.said.minute =numbering.0..24 time.said.clock  ; λs m h. time(h, m) & s

# It may sound like a year. This form goes before a year's, and is as little found in running text.

ε :: =time.said.clock time.spoken.worded
@lone [time.worded:*]

"\-," :: =time.said.clock =time.cldr.date time.spoken  ; λc d. c & d
