# Italian times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/romance-time.mg"

# What is said: primo maggio duemilaventisette alle diciannove e trenta. In a text the article is
# already there.

@row dates ordinal-masculine ε
@row counted minute cardinal-masculine minuti  minuto  minuti
@row counted second cardinal-masculine secondi secondo secondi

ε :: =numbering.1..59 time.said.rest                       ; minute
e :: =time.said.seconds =time.said.minutes time.said.rest  ; both

@paradigm clock HOURS THE AT
  ε     :: ={HOURS} time.said.{HOURS}                  ; hour
  e     :: =time.said.rest ={HOURS} time.said.{HOURS}  ; λr h. hour(h) & r
  ε     :: =time.said.{HOURS} time.spoken.marked[article=none]
  "{THE}" :: =time.said.{HOURS} time.spoken.marked
  "{AT}"  :: =time.said.{HOURS} time.said.at

@row clock numbering.0         "le ore" "alle ore"
@row clock cardinal-feminine.1 l'\-     all'\-
@row clock numbering.2..24     le       alle
@when [time:*] -> article=none

# Clock times.

~alle | ~"all'" | ~ore | ~"per le" | ~"per le ore" | ~"per l'" | ~"verso le" | ~"verso le ore" | ~"verso l'" :: time.at
~"intorno alle" | ~"intorno all'" | ~"attorno alle" | ~"@" :: time.at
~le | ~"l'" | ~"le ore" :: time.hour.the
~a | ~verso | ~per | ~"intorno a" :: time.at.named
~circa | ~"all'incirca" :: time.about
~"in punto" | ~precise | ~esatte | ~spaccate :: time.exactly
~zero :: time.nought
~minuto | ~minuti | ~min :: time.minutes
~e :: time.after_hour
~meno :: time.less
~"un quarto" | ~quarto :: time.quarter  ; 15
~mezza | ~mezzo :: time.quarter         ; 30
~"tre quarti" :: time.quarter           ; 45
~am | ~a.m. :: time.meridiem            ; pm(0)
~pm | ~p.m. :: time.meridiem            ; pm(1)
~mezzodì | ~"mezzo giorno" :: time.named  ; noon
~"mezza notte" :: time.named              ; midnight

~"un quarto alle" | ~"un quarto all'" | ~"un quarto a" :: =time.full time.clock  ; λh. h & minute(-15)
~ε :: =figures.00..09 =time.after_hour =time.full time.clock.bare  ; λm _ h. h & minute(m)
~ε :: =cardinal.1..9 =time.nought =time.after_hour =time.full time.clock.bare  ; λm _ _ h. h & minute(m)
~"," :: =figures.00..59 =time.hour.figures time.clock.comma        ; λm h. h & minute(m)
~ε :: =time.clock.comma =time.lead time.loose                      ; both

# Parts of the day.

@drop notte ::
@drop "di notte" ::
@drop "del pomeriggio" ::

~mattino :: time.part.marked                                         ; part(6, 12)
~"del mattino" | ~"della mattina" :: time.part.hourly                ; part(6, 12)
~"la mattina" | ~"al mattino" | ~"alla mattina" | ~"in mattinata" :: time.part  ; part(6, 12)
~"del pomeriggio" :: time.part.hourly                                ; part(12, 18)
~"il pomeriggio" | ~"nel pomeriggio" | ~"al pomeriggio" :: time.part ; part(12, 18)
~"della sera" :: time.part.hourly                                    ; part(18, 24)
~"la sera" | ~"alla sera" | ~"in serata" :: time.part                ; part(18, 24)
~notte | ~"la notte" | ~"nella notte" :: time.part.marked            ; part(21, 6)
~"della notte" | ~"di notte" :: time.part.hourly                     ; part(21, 6)
~"nel primo pomeriggio" :: time.part                                 ; part(13, 15)
~"nel tardo pomeriggio" :: time.part                                 ; part(17, 19)
~"in tarda mattinata" :: time.part                                   ; part(10, 12)
~"in tarda serata" :: time.part                                      ; part(21, 24)
~stamattina | ~stamani | ~stamane | ~"questa mattina" :: time.day    ; days(0) & part(6, 12)
~"questo pomeriggio" :: time.day                                     ; days(0) & part(12, 18)
~stasera | ~"questa sera" | ~"sta sera" :: time.day                  ; days(0) & part(18, 24)
~stanotte | ~"questa notte" :: time.day                              ; days(0) & part(21, 6)
~"la notte scorsa" | ~"la scorsa notte" :: time.day                  ; days(-1) & part(21, 6)
~domattina :: time.day                                               ; days(1) & part(6, 12)

# Days.

~sett | ~"sett." :: time.month.short  ; month(9)
~"dopo domani" :: time.day            ; days(2)
~altroieri | ~"l'altroieri" | ~"altro ieri" | ~"ieri l'altro" | ~avantieri :: time.day  ; days(-2)
~"in giornata" | ~"quest'oggi" :: time.day  ; days(0)
~"il giorno dopo" | ~"il giorno seguente" | ~"l'indomani" :: time.day.marked  ; days(1)
~"il giorno prima" | ~"il giorno precedente" :: time.day.marked               ; days(-1)
~adesso | ~"proprio ora" | ~immediatamente | ~"in questo momento" :: time.moment  ; now
~subito :: time.spoken.marked  ; now
~"il giorno dopo il" :: time.following    ; days(1)
~"il giorno prima del" :: time.following  ; days(-1)
~"settimana del" | ~"la settimana del" :: time.following  ; weeks(0)

~il | ~la | ~"l'" | ~"per il" | ~"per l'" | ~per :: time.on
~il | ~lo | ~la | ~"l'" :: time.the
~il :: time.day.the
~giorno | ~"il giorno" :: time.day.noun
~di | ~del | ~della | ~dello | ~"dell'" | ~"d'" | ~"del mese di" :: time.of
~a | ~ad | ~in | ~nel | ~"nel mese di" | ~"nell'anno" :: time.during
~giorno :: time.day_word
~settimana :: time.week_word
~trimestre :: time.quarter_word
~settimana | ~"la settimana" :: time.grain  ; weeks
~mese | ~"il mese" :: time.grain            ; months
~trimestre | ~"il trimestre" :: time.grain  ; quarters
~anno | ~"l'anno" :: time.year_word
~"fine settimana" | ~finesettimana | ~weekend | ~"week-end" :: time.weekend  ; weekend
~"del mese" :: time.of.period               ; months(0)
~"del mese" :: time.of.relative             ; months(0)
~° :: =time.nothing =figures.1 time.nth.day         ; λ_ d. day(d)
~° :: =time.nothing =figures.1..5 time.place        ; λ_ n. n

~prossimo | ~prossima | ~"il prossimo" | ~"la prossima" :: time.next  ; 1
~questo | ~questa | ~"quest'" :: time.next  ; 0
~scorso | ~scorsa | ~"lo scorso" | ~"la scorsa" :: time.next  ; -1
~prossimo | ~prossima | ~"che viene" | ~venturo | ~ventura | ~seguente | ~successivo | ~successiva :: time.next.after  ; 1
~corrente | ~"in corso" :: time.next.after  ; 0
~scorso | ~scorsa | ~passato | ~passata | ~precedente :: time.next.after  ; -1
~ultimo | ~ultima :: time.last

~tra | ~fra | ~in | ~"tra circa" | ~"fra circa" :: time.in
~fa :: time.ago
~dopo | ~"più tardi" | ~"da adesso" | ~"da ora" :: time.ahead
~dopo | ~"dopo il" | ~"dopo le" | ~"a partire da" :: time.later_than
~"prima di" | ~"prima del" | ~"prima delle" :: time.earlier_than

# Intervals.

~per :: time.for
~da | ~dal | ~"dall'" | ~"a partire da" | ~"a partire dal" :: time.from
~a | ~ad | ~al | ~"all'" :: time.upto
~"fino a" | ~"fino ad" | ~"fino al" | ~"fino all'" | ~"sino a" | ~"sino al" :: time.till
~tra | ~fra :: time.between
~e :: time.and
~da | ~dal | ~"a partire da" | ~"a partire dal" :: time.opens  ; since
~"dopo il" | ~"dopo la" :: time.opens  ; after
~dopo :: time.opens.weak  ; after
~"fino a" | ~"fino ad" | ~"fino al" | ~"fino alla" | ~entro | ~"entro il" | ~"entro la" :: time.opens  ; until
~"prima di" | ~"prima del" | ~"prima della" :: time.opens  ; before
~entro :: time.coming

@paradigm hours THE DA A DI
  ~"{DA}" :: time.hour.from
  ~"{A}" | ~"fino {A}" | ~"sino {A}" :: time.hour.upto
  ~"tra {THE}" | ~"fra {THE}" :: time.hour.between
  ~"e {THE}" :: time.hour.and
  ~"{DA}" | ~"a partire {DA}" :: time.hour.opens                ; since
  ~"dopo {THE}" :: time.hour.opens                              ; after
  ~"fino {A}" | ~"sino {A}" | ~"entro {THE}" :: time.hour.opens ; until
  ~"prima {DI}" :: time.hour.opens                              ; before

@row hours le       dalle       alle       delle
@row hours l'       dall'       all'       dell'
@row hours "le ore" "dalle ore" "alle ore" "delle ore"
~e :: time.hour.and
~ε :: =time.named =time.upto =time.end.any =time.hour.from time.hours.between  ; λb _ a _. since(a) & until(b)

# What is not read.

~ogni | ~"tutti i" | ~tranne | ~"tranne il" | ~eccetto | ~inizio | ~fine | ~metà :: time.vague
~"inizio di" | ~"inizio del" | ~"inizio della" | ~"fine di" | ~"fine del" | ~"fine della" | ~"metà di" :: time.vague
~"metà del" | ~"metà della" | ~"primi di" | ~"idi di" :: time.vague
~UTC | ~GMT | ~CET | ~CEST | ~"ora italiana" | ~"ora di Roma" | ~"ora di Londra" | ~"ora di New York" :: time.zone
~Natale | ~Pasqua | ~Pasquetta | ~Capodanno | ~Ferragosto | ~Epifania | ~Ognissanti | ~Halloween :: time.holiday
~"venerdì santo" | ~"giovedì santo" | ~"martedì grasso" | ~"giovedì grasso" | ~"lunedì dell'Angelo" :: time.holiday
~"domenica delle Palme" | ~"mercoledì delle Ceneri" :: time.holiday
~ε :: =time.holiday =time.of =time.weekday time.fixed  ; λ_ _ _. unknown

# Ordinary words, and the words beside which a bare hour or day is a time. "Ora" is also "hour".

@words lasting per dura durato ogni
@words of di del
@words monthly mese questo-mese prossimo-mese
@words guest persone persona adulti bambini posti volte

@when sono|è|erano|era|saranno [time.marked:le-*|time.marked:l'una*] <end>|<noun=none> -> time
@when sveglia|allarme|riunione|appuntamento|treno|volo delle|dell' [time.marked:*] <end>|<noun=none> -> time
@when per|è|entro [time.marked:il-*] <end> -> time
@never che|l'|un'|una|mezz'|mezza|ogni|quale|quell'|quest'|d'|all'|dell'|nell'|per|prima|ultima|stessa|<number> [time:ora]
@never [time:ora] di|locale|legale|solare|esatta
@never [time.closing:per-#/#|time.closing:il-mar|time.closing:il-dom]
@never <number> [time:ore-*]
@never [time:*-e-mezza|time:*-e-mezzo|time:*-e-un-quarto] <noun=pl>|di-litro|di-chilo
@never il|del|nel [time:mezzogiorno]
@never buona|buon [time:*]

# These parts of the day follow a bare hour.

~"di pomeriggio" :: time.part.hourly  ; part(12, 18)
