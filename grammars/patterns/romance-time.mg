# What the times of French, Spanish, Italian and Portuguese share, beyond time.mg. A language includes
# its calendar.mg and then this, and fills these slots as well:
#
#     time.hour_word       heures, horas
#     time.hour.the        the article of an hour: las, le
#     time.hour.from, .upto, .between, .and, .opens    words that only an hour follows: dalle, alle
#     time.upto            "to" where it also means "at", so that it needs a "from": à, al
#     time.before_hour     diez para las ocho
#     time.day.the         the article of a day of the month; time.day.noun is the noun: día
#     time.following       a day or week that counts from a date: le lendemain du 3 mai
#     time.at.named        "at" before noon and midnight only: al mediodía
#     time.opens.weak      a word of `opens` that also begins the name of a day
#     <lasting>            a word before a duration; <guest>, a noun that a number after a time counts
#     <of>, <monthly>      the words by which a day goes on to its month: de | este mes

@include "time.mg"

@optional time.hour_word time.hour.the time.hour.from time.hour.upto time.hour.between time.hour.and
@optional time.hour.opens time.before_hour time.day.noun time.following time.at.named

# What is said. A language joins these parts to a `said.clock`, and says a day as `said.day`.

@paradigm counted FIELD FORM ZERO ONE OTHER
  {ZERO}  :: time.said.{FIELD}.zero
  {ONE}   :: time.said.{FIELD}.one
  {OTHER} :: time.said.{FIELD}.other
  ε :: =time.said.{FIELD}.zero ={FORM}.0 time.said.{FIELD}s       ; λ_ n. {FIELD}(n)
  ε :: =time.said.{FIELD}.one ={FORM}.1 time.said.{FIELD}s        ; λ_ n. {FIELD}(n)
  ε :: =time.said.{FIELD}.other ={FORM}.2..59 time.said.{FIELD}s  ; λ_ n. {FIELD}(n)

@paradigm dates FIRST OF
  ε    :: ={FIRST}.1 time.said.day                                   ; day
  ε    :: =numbering.2..31 time.said.day                             ; day
  {OF} :: =time.month =time.said.day time.said.month.day             ; both
  ε    :: =time.said.month.day time.said.date
  {OF} :: =numbering.1..9999 =time.said.month.day time.said.date     ; λy d. d & year(y)
  ε    :: =time.said.date time.spoken
  {OF} :: =numbering.1000..9999 =time.month time.spoken              ; λy m. m & year(y)

 ε :: =time.said.date time.said.when
 ε :: =time.weekday time.said.when
 ε :: =time.day time.said.when
 ε :: =time.said.date =time.weekday time.said.when  ; both
 ε :: =time.said.date =time.weekday time.spoken     ; both
 ε :: =time.said.at =time.said.when time.spoken     ; both

# An hour with its noun may be a duration, unless "at" or a day stands before it: ocho horas y diez.

~ε :: =time.hour_word =time.hour time.worded.hour                    ; λ_ h. hour(h)
~ε :: =time.hour_letter =time.hour.figures time.worded.hour          ; both
~ε :: =time.minute time.later.minutes                                ; minute
~ε :: =cardinal.1..9[written=words] time.later.minutes               ; minute
~ε :: =time.minutes =cardinal.0..59 time.later.minutes               ; λ_ m. minute(m)
~ε :: =time.later.minutes time.later
~ε :: =time.later.minutes =time.after_hour time.later                ; both
~ε :: =cardinal.1..9 =time.after_hour time.later                     ; λm _. minute(m)
~ε :: =time.quarter =time.after_hour time.later                      ; λm _. minute(m)
~ε :: =time.count.any =time.less time.later                          ; λm _. minute(-m)
~ε :: =time.said.seconds time.later.seconds
~ε :: =time.said.seconds =time.after_hour time.later.seconds         ; both
~ε :: =time.worded.hour time.worded
~ε :: =time.later =time.worded.hour time.worded                      ; both
~ε :: =time.later.seconds =time.later =time.worded.hour time.worded  ; all3
~ε :: =time.worded time.clock.bare
~ε :: =time.worded =time.lead time.timed                             ; both
~ε :: =time.worded =time.when.any time.point                         ; both
~ε :: =time.hour_word =time.clock.figures time.clock                 ; both
~ε :: =time.hour_word =time.clock.pointed time.clock.bare            ; both
~ε :: =time.named =time.at.named time.timed                          ; both
~ε :: =time.later =time.named =time.at.named time.timed              ; all3

# The minutes may follow the part of the day: las ocho de la noche menos cuarto.

~ε :: =time.meridiem time.half
~ε :: =time.part.any time.half
~ε :: =time.quarter =time.after_hour =time.half =time.full time.sure  ; λm _ p h. h & p & minute(m)
~ε :: =time.quarter =time.less =time.half =time.full time.sure        ; λm _ p h. h & p & minute(-m)

# Only round minutes count towards an hour, since "para cuatro para las ocho" books a table.

@paradigm round MINUTES
  ~ε :: =cardinal.{MINUTES} time.round

@row round 5
@row round 10
@row round 15
@row round 20
@row round 25

~ε :: =time.count time.round
~ε :: =time.full =time.before_hour =time.round time.clock  ; λh _ m. h & minute(-m)

# An article alone makes no clock time: las tres hermanas.

~ε :: =time.sure =time.hour.the time.timed                ; both
~ε :: =time.end.bare =time.hour.the time.spoken.marked    ; both
~ε :: =time.later =time.hour =time.hour.the time.spoken.closing  ; λm h _. hour(h) & m

# What is written: 18h30, 15:00 horas.

~ε :: =figures.00..59 =time.hour_letter =time.hour.figures time.lettered  ; λm _ h. h & minute(m)
~min | ~m :: time.minute_letter
~ε :: =time.lettered time.written
~ε :: =time.minute_letter =time.lettered time.written       ; both
~ε :: =time.minute_letter =time.lettered time.clock         ; both
~ε :: =time.hour_letter =time.clock.figures time.written    ; both
~ε :: =time.hour_letter =time.clock.pointed time.written.marked  ; both
~h :: time.hour_letter

# A day of the month is a cardinal: le 16, el día 16, viernes 16.

~ε :: =cardinal.1..31 =time.day.the time.the.day          ; λd _. day(d)
~ε :: =cardinal.1..31 =time.day.noun time.noun.day        ; λd _. day(d)
~ε :: =ordinal.1 =time.day.noun time.noun.day             ; λd _. day(d)
~ε :: =time.noun.day time.the.day
~ε :: =time.noun.day time.date
~ε :: =cardinal.1..31 =time.weekday.any time.weekday.day  ; λd w. w & day(d)
~ε :: =ordinal.1 =time.weekday.any time.weekday.day       ; λd w. w & day(d)
~ε :: =time.weekday.day time.number.day
~ε :: =time.weekday.day time.spoken.closing
~ε :: =time.weekday.day time.when.any
~ε :: =time.date =time.day.the time.fixed                 ; both
~ε :: =time.short =time.day.the time.when.any             ; both
~ε :: =time.date =time.weekday.short =time.day.the time.fixed  ; all3
~ε :: =time.month.day time.spoken.closing
~ε :: =figures.32..99 time.short.year                     ; year
~ε :: =time.short.year =time.of time.short.year           ; both
~ε :: =time.short.year =time.day.month time.spoken.closing  ; both
~ε :: =time.of.year =time.month.day time.date             ; both
~ε :: =time.year =time.of =cardinal.1..12 =time.of =time.number.day time.date  ; λy _ m _ d. d & month(m) & y
~ε :: =time.date =time.following time.when                ; λt f. f & anchor(t)

# "Of" joins a day to an hour or to its week: las ocho del viernes, la settimana prossima di martedì.

~ε :: =time.when.any =time.of time.on.when                    ; both
~ε :: =time.weekday =time.of =time.relative time.next.day     ; all3
~ε :: =time.sure =time.of time.then.hours                     ; both
~ε :: =time.hours =time.part.any =time.when.any time.point    ; all3

# Intervals.

@paradigm upto RESULT FIRST LAST
  ~ε :: ={LAST} =time.upto ={FIRST} =time.from {RESULT}  ; λb _ a _. since(a) & until(b)

@paradigm onto FIRST LAST
  ~ε :: ={LAST} =time.upto ={FIRST} time.interval  ; λb _ a. since(a) & until(b)

@row upto time.hours.between time.end        time.end
@row upto time.hours.between time.end.bare   time.end
@row upto time.hours.between time.end        time.end.bare
@row upto time.hours.upto    time.end.bare   time.end.bare
@row upto time.interval      time.fixed      time.fixed
@row upto time.interval      time.day.time   time.day.time
@row upto time.interval      time.number.day time.date
@row upto time.interval      time.number.day time.short
@row upto time.interval      time.short      time.short
@row upto time.interval      time.month.any  time.period
@row onto time.number.day time.date
@row onto time.date       time.date
@row onto time.number.day time.weekday.date
@row upto time.interval   time.number.day time.weekday.date
@row onto time.weekday    time.weekday

~ε :: =time.hours.upto time.then.hours
~ε :: =time.hours.upto time.spoken.marked
~ε :: =time.part.any =time.hours.upto time.hours.between  ; both
~ε :: =time.weekday =time.on =time.hours.upto time.point  ; all3
~ε :: =time.day =time.hours.upto time.point               ; both
~ε :: =time.date =time.weekday time.weekday.date  ; both
~ε :: =time.end time.end.any
~ε :: =time.end.bare time.end.any
~ε :: =time.from time.hour.from
~ε :: =time.end.any =time.hour.upto =time.end.any =time.hour.from time.hours.between     ; λb _ a _. since(a) & until(b)
~ε :: =time.end.any =time.hour.and =time.end.any =time.hour.between time.hours.between   ; λb _ a _. since(a) & until(b)
~ε :: =time.end =time.hour.opens time.hours.open       ; λt f. f(t)
~ε :: =time.end.bare =time.hour.opens time.hours.bare  ; λt f. f(t)
~ε :: =time.hours.open time.interval
~ε :: =time.hours.bare time.spoken.closing
~ε :: =time.hours.open time.hours
~ε :: =time.hours.bare time.hours

# Where these words begin the name of a day, that is meant: après-demain, antes de ayer.

~ε :: =time.point =time.opens.weak time.spoken.worded  ; λt f. f(t)

# A bare hour or day is meant before any word that it cannot count.

@when [time.closing:*] <noun=none>|<noun=sg>|<noun=adj.sg> -> time
@never [time.closing:*] <month>
@never [time.closing:*] <of> <month>|<monthly>
@never [time:*] <guest>
@never [time:*#-h-##] min|m
@never [time:*#-h-##-min|time:*#-h-##-m]
@never <lasting> [time:*-h*|time:*#h*]
