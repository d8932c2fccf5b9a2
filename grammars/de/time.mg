# German times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"

# What is said: ein Uhr fünf, dritter Mai zweitausendsiebenundzwanzig um neunzehn Uhr.

Uhr :: time.oclock
ε   :: =time.oclock =cardinal-masculine.0..24 time.said.hour  ; λ_ h. hour(h)
ε   :: =time.said.hour time.clock
ε   :: =numbering.1..59 =time.said.hour time.clock            ; λm h. h & minute(m)
ε   :: =time.said.seconds =time.said.minutes =time.said.hour time.clock  ; all3

@paradigm counted FIELD ONE OTHER
  "eine {ONE}" :: time.said.{FIELD}s                      ; {FIELD}(1)
  {OTHER}      :: time.said.{FIELD}.noun
  ε :: =time.said.{FIELD}.noun =numbering.0 time.said.{FIELD}s      ; λ_ n. {FIELD}(n)
  ε :: =time.said.{FIELD}.noun =numbering.2..59 time.said.{FIELD}s  ; λ_ n. {FIELD}(n)

@row counted minute Minute  Minuten
@row counted second Sekunde Sekunden

# The day's ending follows the case: dritter Mai, am dritten Mai, and after "der" dritte Mai.

@paradigm date FORM RESULT
  ε  :: =time.month ={FORM}.1..31 time.said.{FORM}                   ; λm d. m & day(d)
  ε  :: =numbering-year.1000..9999 =time.month ={FORM}.1..31 time.said.{FORM}  ; λy m d. year(y) & m & day(d)
  ε  :: =time.said.{FORM} {RESULT}
  um :: =time.clock =time.said.{FORM} {RESULT}                       ; both

@row date ordinal-r time.spoken
@row date ordinal-n time.spoken[case=dative|accusative|genitive]
@row date ordinal   time.spoken[case=nominative]

ε  :: =numbering-year.1000..9999 =time.month time.period   ; λy m. m & year(y)
ε  :: =numbering-year.100..999 =time.month =ordinal-r.1..31 time.spoken.marked  ; λy m d. year(y) & m & day(d)
bis :: =time.clock =time.clock time.spoken                 ; λb a. since(a) & until(b)
um :: =time.clock =time.fixed time.point                   ; both

# What is written: 14:05 Uhr. Digits with a colon or a point are those of a 24-hour clock.

@drop ε :: =time.clock.figures time.written
 ε :: =time.oclock =time.clock.figures time.written  ; both
~ε :: =time.oclock =time.clock.pointed time.written  ; both
~ε :: =time.clock.figures time.written
~ε :: =time.pointed time.written.marked
~− :: =time.clock.figures =time.clock.figures time.hours.figures  ; λb a. since(a) & until(b)
~ε :: =time.hours.figures time.written
~ε :: =time.oclock =time.hours.figures time.written               ; both
~ε :: =figures.1..12 time.hour.figures  ; λh. hour(h) & dial(24)

# Clock times.

~"@" | ~gegen | ~"so um" | ~"so gegen" | ~"um Punkt" | ~Punkt | ~"genau um" | ~"um genau" :: time.at
~etwa | ~ungefähr | ~circa | ~zirka | ~"ca." | ~ca :: time.about
~h :: time.hour_letter
~null :: time.nought
~Minute | ~Minuten | ~"Min." | ~Min :: time.minutes
~nach :: time.past
~vor :: time.to
~halb :: time.half_to
~viertel | ~"ein Viertel" :: time.quarter  ; 15

~ε :: =time.full =time.to =time.count.bare time.spoken.closing  ; λh _ m. h & minute(-m)
~"fünf vor" :: =time.full time.clock                        ; λh. h & minute(-5)
~"zehn vor" :: =time.full time.clock                        ; λh. h & minute(-10)
~"zwanzig vor" :: =time.full time.clock                     ; λh. h & minute(-20)
~ε :: =time.minute =time.said.hour time.clock               ; λm h. h & minute(m)
~ε :: =time.said.minutes =time.said.hour time.clock         ; both
~und :: =time.said.minutes =time.said.hour time.clock       ; both
~und :: =time.said.seconds time.said.seconds
~dreiviertel | ~"drei viertel" :: =time.full time.clock     ; λh. h & minute(-15)
~viertel :: =time.hour time.clock.bare                      ; λh. hour(h) & minute(-45)
~mitternachts :: time.named                                 ; midnight
~ε :: =time.noon =time.at time.timed                        ; both
~ε :: =time.noon =time.opens time.interval                  ; λt f. f(t)
~Mittag :: time.noon                                        ; noon

# Parts of the day. "Morgen" is one only after a day, as in "heute Morgen" and "Montagmorgen".

@drop nacht ::
@drop vormittag ::
@drop vormittags ::
@drop mittag ::
@drop mittags ::

@paradigm part NOUN HOURS
  ~{NOUN}s | ~"\-{NOUN}s" | ~"am {NOUN}" :: time.part  ; part({HOURS})
  ~"\-{NOUN}" :: time.part.after                       ; part({HOURS})

@row part morgen         "5, 10"
@row part frühmorgen     "5, 10"
@row part vormittag      "8, 12"
@row part mittag         "12, 14"
@row part nachmittag     "13, 18"
@row part spätnachmittag "13, 18"
@row part abend          "18, 24"
@row part spätabend      "18, 24"

~vormittag :: time.part.marked  ; part(8, 12)
~mittag :: time.part.marked     ; part(12, 14)
~nacht :: time.part.marked      ; part(21, 6)
~"in der Nacht" :: time.part    ; part(0, 5)
~"\-nacht" :: time.part.after   ; part(21, 6)
~früh :: time.part.hourly       ; part(5, 10)
~"\-früh" :: time.part.after    ; part(5, 10)
~"in der Früh" | ~"in der Frühe" | ~"früh morgens" | ~"am frühen Morgen" :: time.part  ; part(5, 10)
~"am frühen Nachmittag" :: time.part  ; part(13, 15)
~"am späten Nachmittag" :: time.part  ; part(16, 18)
~"am frühen Abend" :: time.part       ; part(17, 20)
~"am späten Abend" | ~"spät abends" :: time.part  ; part(21, 24)
~"diesen Abend" :: time.day           ; days(0) & part(18, 24)
~"diesen Nachmittag" :: time.day      ; days(0) & part(13, 18)
~"diesen Morgen" :: time.day          ; days(0) & part(5, 10)
~"diese Nacht" | ~"kommende Nacht" :: time.day    ; days(0) & part(21, 6)
~"letzte Nacht" | ~"vergangene Nacht" :: time.day ; days(-1) & part(21, 6)

# Days.

~Jänner :: time.month       ; month(1)
~Feber :: time.month        ; month(2)
~"Mrz." | ~Mrz :: time.month.short  ; month(3)
~Sonnabend :: time.weekday  ; weekday(6)
~vorvorgestern :: time.day  ; days(-3)
~überübermorgen :: time.day ; days(3)
~heut | ~"heutigen Tag" :: time.day  ; days(0)
~"morgigen Tag" :: time.day ; days(1)
~sofort | ~"gerade eben" | ~"genau jetzt" | ~"im Moment" | ~"zur Zeit" | ~zurzeit :: time.moment  ; now

~am | ~zum :: time.on
~der | ~den | ~dem | ~das | ~die :: time.the
~des | ~der :: time.of
~im | ~"im Jahr" | ~"im Jahre" | ~"im Monat" | ~"in der" | ~"des Jahres" :: time.during
~Tag :: time.day_word
~Woche | ~Kalenderwoche | ~KW :: time.week_word
~Quartal :: time.quarter_word
~Woche :: time.grain                        ; weeks
~Monat | ~Monats :: time.grain              ; months
~Quartal | ~Quartals :: time.grain          ; quarters
~Jahr | ~Jahres :: time.year_word
~Wochenende :: time.weekend                 ; weekend
~"des Monats" | ~"im Monat" :: time.of.period   ; months(0)
~"des Monats" :: time.of.relative
~"des Jahres" :: time.of.period                 ; years(0)

~"nach dem nächsten" :: time.next.after  ; 2

@paradigm adjective STEM RESULT MEANING
  ~{STEM}e | ~{STEM}en | ~{STEM}er | ~{STEM}es | ~{STEM}em :: {RESULT}  ; {MEANING}

@row adjective übernächst time.next 2
@row adjective nächst     time.next 1
@row adjective kommend    time.next 1
@row adjective dies       time.next 0
@row adjective letzt      time.next -1
@row adjective vergangen  time.next -1
@row adjective vorig      time.next -1
@row adjective vorletzt   time.next -2
@row adjective letzt      time.place -1
@row adjective vorletzt   time.place -2

# A date in digits that ends in its point, and a month as an ordinal: 15.2., der siebte vierte.

~"." :: time.point.sign
~ε :: =time.point.sign =time.short.pointed time.pointed       ; both
~ε :: =time.month.. =figures.1..31 time.short.pointed         ; λm d. m & day(d)
~ε :: =time.pointed time.date
~ε :: =time.pointed =time.on time.fixed                       ; both
~ε :: =time.date =time.the time.dated                         ; both
~ε :: =ordinal.1..12 =ordinal.1..31 time.short                ; λm d. month(m) & day(d)
~ε :: =time.year =ordinal.1..12 =ordinal.1..31 time.date      ; λy m d. y & month(m) & day(d)
~ε :: =time.nth.day =time.on time.the.day                     ; both
~ε :: =time.nth.day =time.on time.on.doubtful                 ; both
~ε :: =time.month.day time.spoken.closing

~in | ~"in etwa" | ~"in ungefähr" | ~"in circa" | ~"in zirka" | ~"in ca." | ~"in ca" | ~"in genau" :: time.in
~vor | ~"vor etwa" | ~"vor ungefähr" | ~"vor circa" | ~"vor ca." | ~"vor genau" :: time.back
~später | ~"ab jetzt" | ~"von jetzt an" :: time.ahead
~nach :: time.later_than
~vor :: time.earlier_than

# Intervals.

~für :: time.for
~von | ~vom | ~ab | ~"ab dem" :: time.from
~bis | ~"bis zum" | ~"bis zur" | ~"bis um" | ~"bis einschließlich" | ~"auf den" :: time.till
~zwischen | ~"zwischen dem" :: time.between
~und | ~"und dem" :: time.and
~"in den nächsten" | ~"in den kommenden" | ~"die nächsten" | ~"die kommenden" | ~innerhalb | ~"innerhalb von" :: time.coming
~"in den letzten" | ~"in den vergangenen" | ~"die letzten" | ~"der letzten" :: time.bygone
~seit | ~"seit dem" :: time.opens  ; λt. since(t & direction(-1))
~ab | ~"ab dem" | ~frühestens | ~"frühestens am" :: time.opens  ; since
~nach | ~"nach dem" :: time.opens  ; after
~bis | ~"bis zum" | ~"bis zur" | ~spätestens | ~"spätestens am" | ~"bis spätestens" :: time.opens  ; until
~vor | ~"vor dem" :: time.opens    ; before
~frühestens :: time.opens.after    ; since
~spätestens :: time.opens.after    ; until
~"/" :: =time.date =time.nth.day time.interval  ; λb a. since(a) & until(b)
~seit :: =duration time.interval                ; λd. since(shift(-d))

# What is not read.

~MEZ | ~MESZ | ~CET | ~CEST | ~UTC | ~GMT | ~EST | ~PST | ~Ortszeit | ~"deutscher Zeit" :: time.zone
~Weihnachten | ~Heiligabend | ~Silvester | ~Neujahr | ~Ostern | ~Pfingsten | ~Karfreitag :: time.holiday
~Ostersonntag | ~Ostermontag | ~Pfingstmontag | ~Himmelfahrt | ~Nikolaus | ~Halloween :: time.holiday
~Muttertag | ~Vatertag | ~Valentinstag | ~Allerheiligen | ~Advent | ~Rosenmontag :: time.holiday
~Frühling | ~Frühjahr | ~Sommer | ~Herbst | ~Winter :: time.holiday
~jeden | ~jeder | ~jedes | ~jede | ~jedem | ~"jeden zweiten" | ~"immer am" | ~außer | ~"außer am" :: time.vague
~Anfang | ~Mitte | ~Ende | ~"Anfang der" | ~"Mitte der" | ~"Ende der" | ~"Anfang des" | ~"Ende des" :: time.vague
~montags | ~dienstags | ~mittwochs | ~donnerstags | ~freitags | ~samstags | ~sonntags :: time.vague
~darauf | ~danach | ~davor | ~zuvor :: time.vague.after

# Ordinary words, and the words beside which a bare number is a time.

@words onward mit bei beim in im an am auf aus zu zum zur für und oder ein ab los bitte wecken
@words onward aufstehen erinnern stellen treffen ist war habe hab haben muss kommt komme geht da
@words onward daran dass mich uns wieder schon noch nicht ich wir beginnt zurück
@words morning guten guter schönen einen einem der den dem des ein jeden am diesem nächsten frühen

@when [time.closing:*] <onward> -> time
@when Wecker|Alarm|Termin|Erinnerung|Tisch auf|für [time.marked:*] <end>|stellen|ein -> time
@when Tisch|Termin für [time.marked:#|time.marked:##|time.marked:zwei*|time.marked:drei*|time.marked:vier*|time.marked:fünf*|time.marked:sechs*|time.marked:sieben*|time.marked:acht*] -> never
@when für|auf [time.marked:den-*] <end>|<onward> -> time
@when es-ist|ist-es [time.marked:viertel-*] -> time
@never [time:*-ein|time:*-eine|time:*-einen|time:*-einem|time:*-einer|time:*-eines]
@never [time:*-Uhr-zwei|time:*-Uhr-drei|time:*-Uhr-vier|time:*-Uhr-#|time:*-Uhr-sechs|time:*-Uhr-acht] <capital>
@never [time:*-Uhr-*] Personen|Leute|Gäste|Mal|Euro
@when am|vom|zum|den|dem|der|bis|ab|seit|<weekday> [time:*#.#.|time:*#.##.] -> time
@never Kapitel|Abschnitt|Punkt|Ziffer|Version|Nummer|Nr. [time:#*]
@never [time:eine-Uhr|time:einer-Uhr]
@never <morning> [time:morgen]
@never Herr|Herrn|Frau|Familie [time:*]
@never erhöht|erhöhe|steigt|stieg|sinkt|sank|lauter|leiser|Lautstärke|gewann|verlor [time.closing:*]
@never [time:Woche-*] Tage|Stunden|mal
@never [time.closing:etwa-*|time.closing:ungefähr-*|time.closing:circa-*|time.closing:ca*|time.closing:zirka-*]
