# Spanish times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/romance-time.mg"

# What is said: tres de mayo de dos mil veintisiete a las siete y treinta de la tarde. "Veinte y
# cinco" would be one number, so that is "veinte cero cinco". In a text the article is already there.

@row dates numbering de
@row counted minute cardinal-masculine minutos  minuto  minutos
@row counted second cardinal-masculine segundos segundo segundos

y :: =time.said.seconds =time.said.minutes time.said.rest  ; both

@paradigm clock HOURS RESULT LINK
  ε      :: =cardinal-feminine.{HOURS} {RESULT}                        ; hour
  y      :: =numbering.10..59 =cardinal-feminine.{HOURS} {RESULT}      ; λm h. time(h, m)
  {LINK} :: =numbering.1..9 =cardinal-feminine.{HOURS} {RESULT}        ; λm h. time(h, m)

@paradigm article ARTICLE CLOCK
  ε             :: ={CLOCK} time.spoken.marked[article=none]
  {ARTICLE}     :: ={CLOCK} time.spoken.marked
  "a {ARTICLE}" :: ={CLOCK} time.said.at

@paradigm half CLOCK RESULT WORDS PM
  {WORDS} :: =time.nothing ={CLOCK} {RESULT}        ; λ_ c. c & pm({PM})

@row clock 1     time.said.1     y
@row clock 2..5  time.said.2-5   y
@row clock 6..7  time.said.6-7   y
@row clock 8..9  time.said.8-11  y
@row clock 10    time.said.8-11  cero
@row clock 11    time.said.8-11  y
@row clock 12    time.said.12    y
@row clock 13..19 time.said.late y
@row clock 20    time.said.late  cero
@row clock 21..24 time.said.late y

@row half time.said.1    time.said.one   "de la madrugada" 0
@row half time.said.2-5  time.said.other "de la madrugada" 0
@row half time.said.6-7  time.said.other "de la mañana"    0
@row half time.said.8-11 time.said.other "de la mañana"    0
@row half time.said.12   time.said.other "de la noche"     0
@row half time.said.12   time.said.other "del mediodía"    1
@row half time.said.1    time.said.one   "de la tarde"     1
@row half time.said.2-5  time.said.other "de la tarde"     1
@row half time.said.6-7  time.said.other "de la tarde"     1
@row half time.said.8-11 time.said.other "de la noche"     1

ε :: =time.said.1 time.said.one
ε :: =time.said.2-5 time.said.other
ε :: =time.said.6-7 time.said.other
ε :: =time.said.8-11 time.said.other
ε :: =time.said.12 time.said.other
ε :: =time.said.late time.said.other
horas :: =time.nothing =numbering.0 time.said.other                        ; λ_ h. hour(h)
y     :: =numbering.1..59 =numbering.0 time.said.other                     ; λm h. time(h, m)
horas :: =time.said.rest =cardinal-feminine.2..24 time.said.other          ; λr h. hour(h) & r
horas :: =time.said.rest =numbering.0 time.said.other                      ; λr h. hour(h) & r
hora  :: =time.said.rest =cardinal-feminine.1 time.said.one                ; λr h. hour(h) & r

@row article la  time.said.one
@row article las time.said.other
@when [time:*] -> article=none

~ε :: =time.meridiem =time.clock.figures time.written  ; both
~ε :: =time.meridiem =time.clock.pointed time.written  ; both
~ε :: =time.meridiem =figures.1..12 time.written       ; λp h. hour(h) & p

# Clock times.

@drop "del mediodía" :: time.named
~"medio día" :: time.named                     ; noon
~medianoche | ~"media noche" :: time.named     ; midnight
~horas | ~hora :: time.hour_word
~hs | ~hrs | ~"hrs." | ~hr :: time.hour_letter
~las | ~la :: time.hour.the
~"a la" | ~"para las" | ~"para la" | ~"sobre las" | ~"sobre la" | ~"hacia las" | ~"hacia la" | ~"como a las" :: time.at
~"a eso de las" | ~"a eso de la" | ~"alrededor de las" | ~"alrededor de la" | ~"cerca de las" | ~"@" :: time.at
~a | ~al | ~"a eso del" | ~"hacia el" | ~"sobre el" | ~"para el" :: time.at.named
~"en punto" :: time.exactly
~cero | ~zero :: time.nought
~minuto | ~minutos | ~min :: time.minutes
~y | ~con :: time.after_hour
~menos :: time.less
~"para las" | ~"para la" | ~"para el" :: time.before_hour
~cuarto | ~"un cuarto" :: time.quarter  ; 15
~media :: time.quarter                  ; 30
~"tres cuartos" :: time.quarter         ; 45
~am | ~a.m. | ~a.m | ~"a. m." | ~"a m" :: time.meridiem  ; pm(0)
~pm | ~p.m. | ~p.m | ~"p. m." | ~"p m" :: time.meridiem  ; pm(1)

# Parts of the day. "Mañana" is one only with its article.

@paradigm part NOUN HOURS
  @drop "de la {NOUN}" :: time.part
  ~"de la {NOUN}" :: time.part.hourly                 ; part({HOURS})
  ~"por la {NOUN}" | ~"en la {NOUN}" :: time.part     ; part({HOURS})
  ~"a la {NOUN}" :: time.part.marked                  ; part({HOURS})
  ~"esta {NOUN}" :: time.day                          ; days(0) & part({HOURS})
  ~"la {NOUN}" :: time.part.of                        ; part({HOURS})

@row part madrugada "0, 6"
@row part mañana    "6, 12"
@row part tarde     "12, 20"
@row part noche     "20, 24"

~ε :: =time.when.any =time.of =time.part.of time.point  ; all3
~"de madrugada" :: time.part                   ; part(0, 6)
~"del mediodía" | ~"del medio día" :: time.part.hourly  ; part(12, 16)
~"del día" :: time.meridiem.day                ; part(8, 18)
~ε :: =time.meridiem.day =time.clock.any =time.lead time.timed  ; all3
~anoche :: time.day                            ; days(-1) & part(20, 24)
~anteanoche | ~antenoche :: time.day           ; days(-2) & part(20, 24)
~"este mediodía" :: time.point                 ; days(0) & noon

# Days.

~setiembre :: time.month                       ; month(9)
~sep | ~"sep." :: time.month.short             ; month(9)
~"antes de ayer" | ~antier :: time.day         ; days(-2)
~"el día de hoy" | ~"hoy mismo" :: time.day    ; days(0)
~"el día de mañana" | ~"mañana mismo" :: time.day  ; days(1)
~"el día siguiente" | ~"al día siguiente" :: time.day.marked  ; days(1)
~"el día anterior" :: time.day.marked          ; days(-1)
~"ahora mismo" | ~ahorita | ~"en este momento" | ~"en este instante" | ~inmediatamente :: time.moment  ; now
~ya :: time.spoken.marked                      ; now
~"el día siguiente al" | ~"el día después del" :: time.following  ; days(1)
~"la víspera del" | ~"el día antes del" :: time.following         ; days(-1)
~"semana del" | ~"la semana del" :: time.following                ; weeks(0)

~el | ~"para el" | ~para | ~"el día" :: time.on
~el | ~la :: time.the
~el :: time.day.the
~del :: =cardinal.1..31 time.of.day  ; day
~ε :: =time.of.day =time.timed time.spoken.closing  ; both
~° :: =time.nothing =figures.1 time.number.day  ; λ_ d. day(d)
~día | ~"el día" :: time.day.noun
~de | ~del | ~"de la" | ~"del mes de" | ~"del año" :: time.of
~en | ~"en el" | ~"en el mes de" | ~"en el año" :: time.during
~día :: time.day_word
~semana :: time.week_word
~trimestre :: time.quarter_word
~semana | ~"la semana" :: time.grain        ; weeks
~mes | ~"el mes" :: time.grain              ; months
~trimestre | ~"el trimestre" :: time.grain  ; quarters
~año | ~"el año" :: time.year_word
~"fin de semana" | ~finde :: time.weekend   ; weekend
~"del mes" :: time.of.period                ; months(0)
~"del mes" :: time.of.relative              ; months(0)

~próximo | ~próxima | ~"el próximo" | ~"la próxima" | ~"este próximo" | ~siguiente | ~"la siguiente" :: time.next  ; 1
~este | ~esta :: time.next  ; 0
~pasado | ~pasada | ~"el pasado" | ~"la pasada" :: time.next  ; -1
~próximo | ~próxima | ~siguiente | ~"que viene" | ~"que entra" | ~entrante :: time.next.after  ; 1
~actual | ~"en curso" :: time.next.after  ; 0
~pasado | ~pasada | ~anterior :: time.next.after  ; -1
~antepasado | ~antepasada :: time.next.after      ; -2
~último | ~última :: time.last
~este :: time.this
~ε :: =time.next.after =time.weekday =time.this time.next.day  ; λn w _. w & direction(n)

~en | ~"dentro de" | ~"en unos" | ~"en unas" | ~"dentro de unos" | ~"dentro de unas" | ~"de aquí a" :: time.in
~hace | ~"hace unos" | ~"hace unas" :: time.back
~atrás :: time.ago
~después | ~"más tarde" | ~"a partir de ahora" | ~"desde ahora" :: time.ahead
~ε :: =time.fixed =time.later_than =duration =time.in time.shifted  ; λt _ d _. shift(d) & anchor(t)
~"después de" | ~"después del" | ~"después de las" | ~"a partir de" | ~"a partir del" :: time.later_than
~"antes de" | ~"antes del" | ~"antes de las" :: time.earlier_than

# Intervals.

~durante | ~por :: time.for
~de | ~del | ~desde | ~"desde el" | ~"a partir de" | ~"a partir del" :: time.from
~a | ~al :: time.upto
~hasta | ~"hasta el" :: time.till
~entre | ~"entre el" :: time.between
~y | ~"y el" :: time.and
~desde | ~"desde el" | ~"a partir de" | ~"a partir del" :: time.opens  ; since
~"después de" | ~"después del" :: time.opens  ; after
~hasta | ~"hasta el" | ~"a más tardar el" | ~"como muy tarde el" :: time.opens  ; until
~"antes del" :: time.opens                    ; before
~"antes de" :: time.opens.weak                ; before
~"desde hace" :: =duration time.interval      ; λd. since(shift(-d))

@paradigm hours THE
  ~"de {THE}" | ~"desde {THE}" :: time.hour.from
  ~"a {THE}" | ~"hasta {THE}" :: time.hour.upto
  ~"entre {THE}" :: time.hour.between
  ~"y {THE}" :: time.hour.and
  ~"desde {THE}" | ~"a partir de {THE}" :: time.hour.opens  ; since
  ~"después de {THE}" :: time.hour.opens                    ; after
  ~"hasta {THE}" :: time.hour.opens                         ; until
  ~"antes de {THE}" :: time.hour.opens                      ; before

@row hours la
@row hours las
~y | ~"y el" :: time.hour.and
~"hasta el" | ~al :: time.hour.upto

# What is not read.

~cada | ~"todos los" | ~los | ~excepto | ~"excepto el" | ~"salvo el" | ~"menos el" :: time.vague

@paradigm vague NOUN
  ~"{NOUN} de" | ~"{NOUN} del" | ~"{NOUN} de la" :: time.vague

@row vague principios
@row vague principio
@row vague comienzos
@row vague primeros
@row vague mediados
@row vague finales
@row vague final
@row vague fines
@row vague fin

~UTC | ~GMT | ~CET | ~EST | ~PST | ~"hora de Madrid" | ~"hora de México" | ~"hora de Nueva York" :: time.zone
~"hora de Londres" | ~"hora del este" | ~"hora del Pacífico" | ~"hora peninsular" | ~"hora española" :: time.zone
~sábados | ~domingos :: time.fixed  ; unknown
~Navidad | ~Nochebuena | ~Nochevieja | ~"Año Nuevo" | ~Pascua | ~"Semana Santa" | ~Reyes | ~Halloween :: time.holiday
~"viernes santo" | ~"jueves santo" | ~"sábado santo" | ~"viernes negro" | ~"domingo de ramos" | ~"miércoles de ceniza" :: time.holiday
~ε :: =time.holiday =time.of =time.weekday time.fixed  ; λ_ _ _. unknown

# Ordinary words, and the words beside which a bare hour or day is a time.

@words lasting durante dura duró duran cada tarda
@words of de del
@words monthly mes este-mes próximo-mes
@words guest personas persona adultos niños comensales veces

@when son|es|eran|era|serán|será|sean|dieron [time.marked:las-*|time.marked:la-una*] <end>|<noun=none> -> time
@when alarma|reunión|cita|tren|autobús|vuelo|clase|sesión|noticias de [time.marked:las-*|time.marked:la-una*] <end>|<noun=none> -> time
@when para|es|hasta [time.marked:el-*] <end> -> time
@never la|una|cada|esa|aquella|toda|media|misma|buena [time:mañana|time:manana]
@never para|somos|de-las [time:*-para-la*]
@never [time:*-y-media|time:*-y-cuarto] <noun=f.pl>|de-kilo|de-litro
@never [time.closing:el-mar|time.closing:para-el-mar|time.closing:para-mar|time.closing:para-#/#]
@never Santo|San|don|señor|llamo|llama|a|con [time:domingo|time:julio]
@never [time:julio|time:domingo] <capital>
@never [time:hoy] en-día|día
@never por [time:ahora]
@never [time:ahora] bien
