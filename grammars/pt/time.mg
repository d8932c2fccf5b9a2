# Portuguese times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/romance-time.mg"

# What is said: primeiro de maio de dois mil e vinte e sete às dezenove horas e trinta.

@row dates ordinal-masculine de
@row counted minute cardinal-masculine minutos  minuto  minutos
@row counted second cardinal-masculine segundos segundo segundos

ε :: =numbering.1..59 time.said.rest                       ; minute
e :: =time.said.seconds =time.said.minutes time.said.rest  ; both

@paradigm clock HOURS NOUN AT
  {NOUN}     :: =time.nothing =cardinal-feminine.{HOURS} time.said.{HOURS}    ; λ_ h. hour(h)
  "{NOUN} e" :: =time.said.rest =cardinal-feminine.{HOURS} time.said.{HOURS}  ; λr h. hour(h) & r
  ε          :: =time.said.{HOURS} time.spoken.marked
  {AT}       :: =time.said.{HOURS} time.said.at

@row clock 0     horas às
@row clock 1     hora  à
@row clock 2..24 horas às

~ε :: =time.hour_word =time.clock.figures time.written  ; both
~ε :: =time.hour_letter =figures.0..24 time.written     ; λ_ h. hour(h)

# Clock times. From thirteen on, hours with "h" are seldom a duration.

~horas | ~hora :: time.hour_word
~hs | ~hrs | ~hr :: time.hour_letter
~ε :: =time.hour_letter =figures.13..23 time.clock  ; λ_ h. hour(h)
~à | ~"para as" | ~"para a" | ~pras | ~"pra as" | ~pelas | ~"por volta das" | ~"por volta da" | ~"lá pelas" :: time.at
~"cerca das" | ~"perto das" | ~"em torno das" | ~"@" :: time.at
~ao | ~"para o" | ~pro | ~pelo | ~"por volta do" :: time.at.named
~"em ponto" :: time.exactly
~zero :: time.nought
~minuto | ~minutos | ~min :: time.minutes
~e :: time.after_hour
~menos :: time.less
~"para as" | ~"para a" | ~"para o" | ~pras | ~pra | ~pro | ~"pra as" :: time.before_hour
~para :: =time.named =time.round time.clock  ; λh m. h & minute(-m)
~"um quarto" | ~quarto :: time.quarter  ; 15
~meia :: time.quarter                   ; 30
~"três quartos" :: time.quarter         ; 45
~am | ~a.m. :: time.meridiem            ; pm(0)
~pm | ~p.m. :: time.meridiem            ; pm(1)
~meiodia :: time.named                  ; noon
~meianoite :: time.named                ; midnight

# Parts of the day.

@paradigm part NOUN HOURS
  @drop "da {NOUN}" ::
  ~"da {NOUN}" | ~"na {NOUN}" :: time.part.hourly                 ; part({HOURS})
  ~"de {NOUN}" | ~"pela {NOUN}" | ~"à {NOUN}" :: time.part        ; part({HOURS})
  ~"esta {NOUN}" | ~"essa {NOUN}" | ~"nesta {NOUN}" | ~"nessa {NOUN}" | ~"desta {NOUN}" :: time.day  ; days(0) & part({HOURS})

@row part madrugada "0, 6"
@row part manhã     "6, 12"
@row part tarde     "12, 19"
@row part noite     "19, 24"

~cedo :: time.part.after  ; part(6, 12)
~"noite passada" | ~"na noite passada" :: time.day  ; days(-1) & part(19, 24)

# Days. Without "feira" a weekday is an ordinal, so of the days of a month only the first is one.

@drop ε :: =ordinal.1..31 time.nth.day
~ε :: =ordinal.1 time.nth.day  ; day

~segunda :: time.weekday.short  ; weekday(1)
~terça :: time.weekday                      ; weekday(2)
~quarta :: time.weekday.short               ; weekday(3)
~quinta :: time.weekday.short               ; weekday(4)
~sexta :: time.weekday.short                ; weekday(5)
~dez. :: =time.nothing =time.of =cardinal.1..31 time.day.month  ; λ_ _ d. day(d) & month(12)
~na :: =time.weekday.short time.weekday.short
~feira | ~"f." :: time.feira
~ε :: =time.feira =ordinal.2..6[written=figures] time.weekday  ; λ_ n. weekday(n - 1)
~ε :: =time.part.after =time.weekday.short time.fixed          ; both

~"antes de ontem" :: time.day  ; days(-2)
~"hoje mesmo" :: time.day      ; days(0)
~"o dia seguinte" | ~"no dia seguinte" :: time.day.marked  ; days(1)
~"o dia anterior" | ~"no dia anterior" :: time.day.marked  ; days(-1)
~"agora mesmo" | ~imediatamente | ~"neste momento" | ~"nesse momento" | ~"neste instante" | ~"nesse instante" :: time.moment  ; now
~já :: time.spoken.marked  ; now
~"véspera do" | ~"véspera de" :: time.following  ; days(-1)
~"semana do" | ~"semana de" :: time.following    ; weeks(0)

~em | ~no | ~na | ~para | ~pra | ~"para o" | ~"para a" | ~pro :: time.on
~o :: time.the
~o :: time.day.the
~° :: =time.nothing =figures.1 time.number.day  ; λ_ d. day(d)
~dia | ~"o dia" | ~"no dia" :: time.day.noun
~de | ~do | ~da | ~"do mês de" | ~"do ano de" :: time.of
~em | ~"no mês de" | ~"no ano de" :: time.during
~dia :: time.day_word
~semana :: time.week_word
~trimestre :: time.quarter_word
~semana :: time.grain     ; weeks
~mês :: time.grain        ; months
~trimestre :: time.grain  ; quarters
~ano :: time.year_word
~"fim de semana" | ~"final de semana" :: time.weekend  ; weekend
~"do mês" :: time.of.period    ; months(0)
~"do mês" :: time.of.relative  ; months(0)

~próximo | ~próxima | ~"no próximo" | ~"na próxima" :: time.next  ; 1
~este | ~esta | ~esse | ~essa | ~neste | ~nesta | ~nesse | ~nessa | ~deste | ~desta | ~desse | ~dessa :: time.next  ; 0
~último | ~última | ~anterior | ~passado | ~passada :: time.next  ; -1
~próximo | ~próxima | ~"que vem" | ~seguinte :: time.next.after  ; 1
~atual | ~corrente :: time.next.after  ; 0
~passado | ~passada | ~anterior :: time.next.after  ; -1
~retrasado | ~retrasada :: time.next.after          ; -2
~último | ~última :: time.last

~em | ~"daqui a" | ~daqui | ~"dentro de" | ~"daqui a uns" | ~"daqui a umas" :: time.in
~há | ~faz | ~"há cerca de" | ~"há uns" | ~"há umas" :: time.back
~atrás :: time.ago
~ε :: =time.ago =duration =time.back time.shifted  ; λ_ d _. shift(-d)
~depois | ~"mais tarde" | ~"a partir de agora" :: time.ahead
~"depois de" | ~"depois do" | ~"depois da" | ~"depois das" | ~após | ~"a partir de" :: time.later_than
~"antes de" | ~"antes do" | ~"antes da" | ~"antes das" :: time.earlier_than

# Intervals.

~durante | ~por :: time.for
~de | ~do | ~da | ~desde | ~"a partir de" | ~"a partir do" :: time.from
~a | ~ao :: time.upto
~até | ~"até a" | ~"até ao" | ~"até o" :: time.till
~entre :: time.between
~e :: time.and
~desde | ~"a partir de" | ~"a partir do" | ~"a partir da" :: time.opens  ; since
~"depois do" | ~"depois da" | ~após :: time.opens                       ; after
~"depois de" :: time.opens.weak                                         ; after
~até | ~"até a" | ~"até ao" | ~"até o" :: time.opens                    ; until
~"antes do" | ~"antes da" :: time.opens                                 ; before
~"antes de" :: time.opens.weak                                          ; before
~ε :: =time.weekday.any =time.upto =time.weekday.any =time.from time.interval  ; λb _ a _. since(a) & until(b)
~ε :: =time.weekday.short =time.opens time.spoken.closing               ; λt f. f(t)

~das | ~"desde as" :: time.hour.from
~às | ~"até às" | ~até | ~ao :: time.hour.upto
~"entre as" | ~"entre a" :: time.hour.between
~"e as" | ~"e a" | ~"e o" | ~e :: time.hour.and
~"desde as" | ~"a partir das" :: time.hour.opens  ; since
~"depois das" | ~"após as" :: time.hour.opens     ; after
~"até às" :: time.hour.opens                      ; until
~"antes das" :: time.hour.opens                   ; before

# What is not read.

~cada | ~todo | ~toda | ~"todos os" | ~"todas as" | ~exceto :: time.vague

@paradigm vague NOUN
  ~"{NOUN} de" | ~"{NOUN} do" | ~"{NOUN} da" | ~{NOUN} :: time.vague

@row vague início
@row vague começo
@row vague meados
@row vague final
@row vague fim

~UTC | ~GMT | ~BRT | ~"horário de Brasília" | ~"no horário de Brasília" | ~"hora de Lisboa" :: time.zone
~"horário de Lisboa" | ~"horário de Nova York" | ~"horário de Londres" :: time.zone
~"às segundas" | ~terças | ~"às quartas" | ~"às quintas" | ~"às sextas" | ~sábados | ~domingos | ~feiras :: time.fixed  ; unknown
~Natal | ~Páscoa | ~Carnaval | ~"Ano Novo" | ~Réveillon | ~Finados | ~"sexta-feira santa" :: time.holiday
~"quarta-feira de cinzas" | ~"domingo de ramos" :: time.holiday
~ε :: =time.holiday =time.of =time.weekday time.fixed  ; λ_ _ _. unknown

# Ordinary words, and the words beside which a bare hour or an ordinal is a time. Accents are often
# left out, but "a duas", "as duas" and "a tarde" are other words.

@words lasting durante dura durou cada por
@words of de do deste
@words monthly mês próximo-mês
@words guest pessoas pessoa adultos crianças lugares vezes

@when são|é|eram|era|serão [time.marked:*-e-*|time.marked:*-menos-*|time.marked:*-hora*] <end> -> time
@when alarme|despertador|reunião|consulta|trem|comboio|ônibus|voo das [time.marked:*] <end>|<noun=none> -> time
@when alarme|despertador para|pra [time.marked:*] <end> -> time
@when [time.marked:segunda|time.marked:quarta|time.marked:quinta|time.marked:sexta] <end>|eu|tenho|tem|vou -> time
@never a|da|pela|uma|minha|sua [time.marked:segunda|time.marked:quarta|time.marked:quinta|time.marked:sexta]
@never [time.closing:*-segunda|time.closing:*-quarta|time.closing:*-quinta|time.closing:*-sexta|time:terça] <noun=f.sg>|vez|parte
@never [time.closing:a-*|time.closing:para-a-uma|time.closing:as-duas|time.closing:*-mar|time.closing:*-ter|time.closing:para-#/#|time.closing:pra-#/#]
@never [time:a-*-hora|time:a-*-horas] de|do|da|daqui
@never para|somos|das [time:*-para-a*|time:*-pras-*]
@never [time:*-e-meia] <noun=f.pl>
@never [time:marco]
@never [time:hoje] em-dia
@never ele|ela|você|filho|filha|pai|mãe|hoje|amanhã [time:faz-*-anos]
