# Dutch times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"

# What is said: negentien uur dertig, drie mei tweeduizendzevenentwintig om zeven uur.

uur :: time.oclock
ε   :: =time.oclock =cardinal.0..24 time.said.hour  ; λ_ h. hour(h)
ε   :: =time.said.hour time.clock
ε   :: =cardinal.1..59 =time.said.hour time.clock   ; λm h. h & minute(m)
ε   :: =time.said.seconds =time.said.start time.clock  ; both
en  :: =time.said.second time.said.seconds
ε   :: =time.said.minute =time.said.hour time.said.start  ; both

@paradigm counted FIELD ONE OTHER
  {ONE}   :: time.said.{FIELD}.one
  {OTHER} :: time.said.{FIELD}.other
  ε :: =time.said.{FIELD}.other =cardinal.0 time.said.{FIELD}      ; λ_ n. {FIELD}(n)
  ε :: =time.said.{FIELD}.one =cardinal.1 time.said.{FIELD}        ; λ_ n. {FIELD}(n)
  ε :: =time.said.{FIELD}.other =cardinal.2..59 time.said.{FIELD}  ; λ_ n. {FIELD}(n)

@row counted minute minuut  minuten
@row counted second seconde seconden

ε  :: =time.cldr.date time.date
ε  :: =time.cldr.month time.period
ε  :: =time.cldr.early time.spoken.marked
tot :: =time.clock =time.clock time.spoken  ; λb a. since(a) & until(b)
om :: =time.clock =time.fixed time.point  ; both

# What is written: 14:05 uur. Digits with a colon or a point are those of a 24-hour clock.

~ε :: =time.oclock =time.clock.figures time.written       ; both
~ε :: =time.oclock =time.clock.pointed time.written       ; both
~ε :: =time.hour_letter =time.clock.figures time.written  ; both
~ε :: =time.hour_letter =time.clock.pointed time.written  ; both
~u :: =figures.00..59 =time.hour.figures time.written     ; λm h. h & minute(m)
~− :: =time.clock.figures =time.clock.figures time.hours.figures  ; λb a. since(a) & until(b)
~ε :: =time.hours.figures time.written
~ε :: =time.oclock =time.hours.figures time.written       ; both
~ε :: =figures.1..12 time.hour.figures                    ; λh. hour(h) & dial(24)

# Clock times.

~"@" | ~tegen | ~rond | ~"rond de klok van" | ~omstreeks | ~"precies om" | ~"om precies" | ~klokslag :: time.at
~ongeveer | ~circa | ~"ca." | ~ca | ~"een uur of" :: time.about
~precies | ~stipt :: time.exactly
~u | ~h :: time.hour_letter
~nul :: time.nought
~minuut | ~minuten | ~min :: time.minutes
~over | ~na :: time.past
~voor :: time.to
~half :: time.half_to
~kwart | ~"een kwart" | ~kwartier | ~"een kwartier" :: time.quarter  ; 15
~"het middaguur" | ~middaguur | ~"rond de middag" :: time.named      ; noon
~pm :: time.meridiem  ; pm(1)
~am :: time.meridiem  ; pm(0)

~ε :: =time.full =time.to =time.count.bare time.spoken.closing  ; λh _ m. h & minute(-m)
~ε :: =time.minute =time.said.hour time.clock                   ; λm h. h & minute(m)
~ε :: =time.said.start time.clock
~"." :: =figures.00..59 =figures.13..23 time.clock              ; λm h. time(h, m)

# Parts of the day.

@drop nacht ::

@paradigm part NOUN HOURS
  ~"'s {NOUN}s" | ~"s {NOUN}s" | ~s{NOUN}s | ~"in de {NOUN}" :: time.part  ; part({HOURS})
  ~"\-{NOUN}" :: time.part.after  ; part({HOURS})
  ~van{NOUN} | ~"deze {NOUN}" :: time.day     ; days(0) & part({HOURS})
  ~gister{NOUN} :: time.day                   ; days(-1) & part({HOURS})

@row part ochtend "6, 12"
@row part morgen  "6, 12"
@row part middag  "12, 18"
@row part avond   "18, 24"

~"'s nachts" | ~"s nachts" | ~snachts | ~"in de nacht" :: time.part  ; part(0, 6)
~"\-nacht" :: time.part.after                                        ; part(21, 6)
~"\-vroeg" :: time.part.after                                        ; part(5, 9)
~vannacht | ~"deze nacht" | ~"komende nacht" :: time.day             ; days(0) & part(21, 6)
~"afgelopen nacht" | ~"vorige nacht" | ~gisternacht :: time.day      ; days(-1) & part(21, 6)
~"tussen de middag" :: time.part                                     ; part(12, 14)
~"in de namiddag" | ~"'s namiddags" :: time.part                     ; part(12, 18)
~"in de voormiddag" :: time.part                                     ; part(8, 12)
~"\-namiddag" :: time.part.after                                     ; part(12, 18)
~"\-voormiddag" :: time.part.after                                   ; part(8, 12)

# Days.

~gister :: time.day                        ; days(-1)
~eergister :: time.day                     ; days(-2)
~heden :: time.day                         ; days(0)
~zojuist | ~"op dit moment" | ~momenteel | ~meteen :: time.moment  ; now
~"sept." | ~sept :: time.month.short       ; month(9)
~"maa." :: time.weekday.short              ; weekday(1)
~"din." | ~"dins." | ~dins :: time.weekday.short  ; weekday(2)
~"woe." | ~woe | ~"woens." :: time.weekday.short  ; weekday(3)
~"don." | ~"dond." :: time.weekday.short   ; weekday(4)
~"vrij." | ~"vrijd." :: time.weekday.short ; weekday(5)
~"zat." :: time.weekday.short              ; weekday(6)
~"zon." :: time.weekday.short              ; weekday(7)

~op :: time.on
~van :: time.of
~in | ~"in het jaar" | ~"in de maand" :: time.during
~de | ~het :: time.the
~dag :: time.day_word
~week :: time.week_word
~kwartaal :: time.quarter_word
~week :: time.grain      ; weeks
~maand :: time.grain     ; months
~kwartaal :: time.grain  ; quarters
~jaar :: time.year_word
~weekend | ~weekeinde :: time.weekend   ; weekend
~"van de maand" :: time.of.period       ; months(0)
~"van de maand" :: time.of.relative
~"van het jaar" :: time.of.period       ; years(0)
~laatste :: time.last
~voorlaatste :: time.place              ; -2

# "Volgende vrijdag" is that of next week, and "komende vrijdag" the first after today.

@drop ε :: =time.weekday.any =time.next time.next.day

~volgende | ~volgend | ~"de volgende" :: time.next.week  ; 1
~komende | ~komend | ~aanstaande | ~aanstaand | ~aankomende | ~aankomend | ~"a.s." :: time.next.first  ; 1
~"de komende" | ~"deze komende" | ~"deze aankomende" | ~eerstvolgende :: time.next.first  ; 1
~deze | ~dit :: time.next.first                                                           ; 0
~vorige | ~vorig | ~afgelopen | ~"de afgelopen" | ~"de vorige" | ~verleden :: time.next.first  ; -1
~aanstaande | ~"a.s." :: time.next.after  ; 1
~jongstleden | ~"jl." :: time.next.after  ; -1
~ε :: =time.next.first time.next
~ε :: =time.next.week time.next
~ε :: =time.weekday.any =time.next.week time.next.day   ; λd n. d & weeks(n)
~ε :: =time.weekday.any =time.next.first time.next.day  ; λd n. d & direction(n)

~ε :: =time.month.day time.spoken.closing
~ε :: =time.month.day =time.link =time.month.day time.interval  ; λb _ a. since(a) & until(b)
~ε :: =time.of.year =time.month.day time.date                 ; both
~ε :: =cardinal.13..31 =time.weekday.any time.numbered        ; λd w. w & day(d)
~ε :: =time.numbered time.spoken.closing
~ε :: =time.clock.any =time.lead =time.numbered time.point    ; all3

~over | ~in | ~"over ongeveer" | ~"over precies" | ~"over zo'n" :: time.in
~geleden | ~terug :: time.ago
~later | ~"vanaf nu" :: time.ahead
~na :: time.later_than
~voor :: time.earlier_than

# Intervals.

~voor | ~gedurende :: time.for
~van | ~vanaf :: time.from
~tot | ~"tot en met" | ~"t/m" | ~"tot aan" :: time.till
~tussen | ~"tussen de" :: time.between
~en :: time.and
~binnen | ~"de komende" | ~"de volgende" | ~komende :: time.coming
~"de afgelopen" | ~"de laatste" | ~afgelopen :: time.bygone
~sinds :: time.opens                                             ; λt. since(t & direction(-1))
~vanaf | ~"op zijn vroegst" | ~"niet eerder dan" :: time.opens   ; since
~na :: time.opens                                                ; after
~tot | ~"tot en met" | ~"t/m" | ~uiterlijk | ~"op zijn laatst" :: time.opens  ; until
~"eerder dan" :: time.opens                                      ; before
~"op zijn vroegst" :: time.opens.after                           ; since
~"op zijn laatst" :: time.opens.after                            ; until

# What is not read.

~CET | ~CEST | ~UTC | ~GMT | ~EST | ~PST | ~"Nederlandse tijd" | ~"lokale tijd" :: time.zone
~Kerst | ~Kerstmis | ~kerstavond | ~kerstdag | ~Pasen | ~Pinksteren | ~Hemelvaart :: time.holiday
~Koningsdag | ~Sinterklaas | ~oudejaarsavond | ~nieuwjaar | ~nieuwjaarsdag | ~"Goede Vrijdag" :: time.holiday
~Bevrijdingsdag | ~Moederdag | ~Vaderdag | ~Valentijnsdag | ~carnaval :: time.holiday
~lente | ~voorjaar | ~zomer | ~herfst | ~najaar | ~winter :: time.holiday
~elke | ~iedere | ~elk | ~ieder | ~behalve | ~"behalve op" | ~begin | ~eind | ~medio | ~half :: time.vague
~"begin van" | ~"eind van" | ~"einde van" | ~"eind van de" | ~"einde van de" | ~"begin van de" :: time.vague
~maandags | ~dinsdags | ~woensdags | ~donderdags | ~vrijdags | ~zaterdags | ~zondags :: time.vague
~daarna | ~daarop | ~daarvoor | ~erna | ~ervoor :: time.vague.after

# Ordinary words, and the words beside which a bare number is a time.

@words onward met bij in op aan naar voor om en of maar dat wakker opstaan is was ben heb moet kom
@words onward ik we graag alsjeblieft alstublieft weer thuis te terug

@never gaat|ging [time:over-*]
@when [time.closing:*] <onward> -> time
@when wekker|alarm|herinnering voor|op [time.marked:*] <end>|zetten -> time
@when voor|op [time.marked:de-*] <end>|<onward> -> time
@never [time:*-een] <word>
@when  [time:*half-een|time:*kwart-over-een|time:*kwart-voor-een] -> time
@never [time:*-uur-*] personen|mensen|keer|euro
@never [time:in-##00] *en|*s
@never [time:een-uur]
@never versie|nummer|artikel|hoofdstuk|paragraaf [time:#*]
@never goede|goeie|hele|de|een|die|elke [time:morgen]
@never gaat|ging|draait|vraagt|vroeg|verhoog|verlaag [time.closing:om-*]
@never [time.closing:ongeveer-*|time.closing:circa-*|time.closing:tegen-*]
@never duurt|duurde|sliep|slaap|kost|wacht|wachtte|werkte|lang|gedurende|per|nog|slechts|maar|elke [time:*-uur]
@never timer|kookwekker voor|van|op [time:*-uur]
@never [time:*-uur] lang|durende|per|slaap|geslapen|gewerkt|rijden|lopen|vliegen|wachten
