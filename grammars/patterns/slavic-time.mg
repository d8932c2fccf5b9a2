# How Slavic languages say dates and clock times, in the case that a context asks for. A time.mg
# includes this after its calendar.mg, and fills `time.said.year` and `time.said.year_word`.
#
# With `noun=yes` the written form had the word for "year" or "hour", which is then said too.

ε :: =cardinal-feminine.10..59 time.said.minute
ε :: =numbering.0..9 =numbering.0 time.said.minute  ; λm _. m

# The day is an ordinal in this FORM. The month and the year stay in the genitive.

@paradigm date CASE FORM
  ε :: =time.month.said ={FORM}.1..31 time.said.day.{CASE}  ; λm d. m & day(d)
  ε :: =time.said.day.{CASE} time.spoken.marked[case={CASE}]
  ε :: =time.said.year =time.said.day.{CASE} time.spoken.marked[case={CASE}, noun=no]  ; both
  ε :: =time.said.year_word =time.said.year =time.said.day.{CASE} time.spoken.marked[case={CASE}, noun=yes]  ; all3

# A year with its noun, which was written short: w 1998 r.

@paradigm year CASE FORM NOUN
  {NOUN} :: =time.nothing ={FORM}.1..2199 time.spoken.marked[case={CASE}, noun=yes]  ; λ_ y. year(y)

# The hour as a feminine ordinal, in Polish and Ukrainian.

@paradigm ordinal-clock CASE FORM
  ε :: ={FORM}.1..24 time.said.clock.{CASE}                    ; hour
  ε :: =time.said.minute ={FORM}.1..24 time.said.clock.{CASE}  ; λm h. time(h, m)
  ε :: =time.said.minute =numbering.0 time.said.clock.{CASE}   ; λm h. time(h, m)
  ε :: =time.said.seconds =time.said.minute ={FORM}.1..24 time.said.clock.{CASE}  ; λs m h. time(h, m, s)
  ε :: =time.said.seconds =time.said.minute =numbering.0 time.said.clock.{CASE}   ; λs m h. time(h, m, s)
  ε :: =time.said.clock.{CASE} time.spoken.marked[case={CASE}, noun=no]

# A noun that agrees with its number.

@paradigm counted RESULT FORM ONE FEW MANY
  {ONE}  :: =time.nothing ={FORM}[plural=one] {RESULT}   ; λ_ n. n
  {FEW}  :: =time.nothing ={FORM}[plural=few] {RESULT}   ; λ_ n. n
  {MANY} :: =time.nothing ={FORM}[plural=many] {RESULT}  ; λ_ n. n
  ~{ONE} | ~{FEW} | ~{MANY} :: =time.nothing =cardinal.0..59 {RESULT}  ; λ_ n. n

# Opening hours, 8:00–16:00, are said with the words FROM and TILL and in the genitive.

@paradigm hours FROM TILL
  {FROM} :: =time.said.clock.genitive time.said.since  ; since
  {TILL} :: =time.said.clock.genitive time.said.until  ; until
  ε :: =time.said.until =time.said.since time.spoken   ; both
  ~− :: =time.clock.figures =time.clock.figures time.written  ; λb a. since(a) & until(b)

# Where a context asks for a time, 7.05 is a clock time rather than the seventh of May.

ε :: =time.clock.pointed time.written.marked

# A month in the genitive belongs to a day: "od 3 do 5 maja" has no hours in it.

@paradigm genitive-month WORD NUMBER
  @drop {WORD} :: time.month
  {WORD} :: time.month.genitive  ; month({NUMBER})

@optional time.month.genitive
 ε :: =time.month.genitive time.month.said
~ε :: =time.month.genitive time.month.short
~ε :: =time.month.genitive =time.opens time.interval  ; λt f. f(t)
