# Russian times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/slavic-time.mg"

# What is said: девятнадцать тридцать, третье мая две тысячи двадцать седьмого года.

ε    :: =ordinal-masculine-genitive.1..9999 time.said.year  ; year
года :: time.said.year_word
и    :: =time.said.count time.said.seconds
@row counted time.said.count cardinal-feminine секунда секунды секунд

@row date nominative   ordinal-neuter-genitive
@row date genitive     ordinal-neuter-genitive
@row date dative       ordinal-neuter-dative
@row date accusative   ordinal-neuter
@row date instrumental ordinal-neuter-instrumental
@row date locative     ordinal-neuter-locative

@row year nominative   ordinal-masculine              год
@row year genitive     ordinal-masculine-genitive     года
@row year dative       ordinal-masculine-dative       году
@row year accusative   ordinal-masculine              год
@row year instrumental ordinal-masculine-instrumental годом
@row year locative     ordinal-masculine-locative     году

@paradigm clock CASE HOUR MINUTE
  ε :: ={MINUTE}.10..59 time.said.minute.{CASE}
  ε :: ={MINUTE}.1..9 =numbering.0 time.said.minute.{CASE}  ; λm _. m
  ε :: =numbering.0 =numbering.0 time.said.minute.{CASE}    ; λm _. m
  ε :: =time.said.minute.{CASE} ={HOUR}.0..24 time.said.clock.{CASE}  ; λm h. time(h, m)
  ε :: =time.said.seconds =time.said.minute.{CASE} ={HOUR}.0..24 time.said.clock.{CASE}  ; λs m h. time(h, m, s)
  ε :: =time.said.hours.{CASE} time.said.full.{CASE}        ; hour
  ε :: =time.said.clock.{CASE} time.spoken.marked[case={CASE}]
  ε :: =time.said.full.{CASE} time.spoken.marked[case={CASE}]

@row clock nominative   cardinal-masculine              cardinal-feminine
@row clock genitive     cardinal-masculine-genitive     cardinal-feminine-genitive
@row clock dative       cardinal-masculine-dative       cardinal-feminine-dative
@row clock instrumental cardinal-masculine-instrumental cardinal-feminine-instrumental
@row counted time.said.hours.nominative   cardinal-masculine              час   часа   часов
@row counted time.said.hours.genitive     cardinal-masculine-genitive     часа  часов  часов
@row counted time.said.hours.dative       cardinal-masculine-dative       часу  часам  часам
@row counted time.said.hours.instrumental cardinal-masculine-instrumental часом часами часами
@row hours с до

ε :: =time.said.clock.nominative time.said.clock
ε :: =time.said.full.nominative time.said.clock
ε :: =time.said.clock time.spoken.marked
ε :: =time.said.day.accusative time.said.date
ε :: =time.said.year_word =time.said.year =time.said.day.accusative time.said.date  ; all3
ε :: =time.said.date time.date
в :: =time.said.clock =time.said.date time.spoken  ; both
в :: =time.said.clock =time.day time.spoken        ; both
в :: =time.said.clock =time.weekday time.spoken    ; both
ε :: =time.said.year_word =time.said.year =time.cldr.alone time.spoken  ; all3
год :: =time.nothing =ordinal-masculine.1000..2199 time.period  ; λ_ y. year(y)

# What is written with an abbreviation, which `verbalize` says in full. "500 г." may be grams.

~г. | ~г         :: time.year.short
~г. | ~г | ~года | ~год | ~году :: time.year.after
~г. :: =time.nothing =figures.1000..2199 time.written        ; λ_ y. year(y)
~ε  :: =time.year.short =figures.1..2199 time.written.marked ; λ_ y. year(y)
~ε  :: =time.year.− =time.name.− =figures.1..31 time.written ; λy m d. y & m & day(d)
~ε  :: =time.year.after =time.figures time.written           ; both

# Clock times. "пять часов" is also a length of time, and needs company.

~час | ~часа | ~часов | ~часам | ~часу | ~часами :: time.hour_word
~ч | ~ч. :: time.hour_letter
~ε :: =time.hour_word =time.hour time.hours.named  ; λ_ h. hour(h)
~ε :: =time.hours.named time.clock.hour
~ε :: =time.hour_word =time.clock.figures time.clock  ; both
~ε :: =time.minutes =cardinal.0..59 =time.hours.named time.hours.exact  ; λ_ m h. h & minute(m)
~ε :: =time.minute =time.hours.named time.clock.bare  ; λm h. h & minute(m)
~ε :: =time.hours.exact time.clock.bare
~ε :: =time.hours.named time.hours.told
~ε :: =time.hours.exact time.hours.told
~ε :: =time.hours.told =time.at time.timed         ; both
~ε :: =time.hours.told =time.opens time.spoken.closing  ; λt f. f(t)
~ε :: =time.clock.bare =time.opens time.spoken.closing  ; λt f. f(t)
~ε :: =time.hours.told =time.till =time.end.bare =time.from time.hours.between  ; λb _ a _. since(a) & until(b)
~в :: =time.hour =time.hour_word time.loose        ; λh _. hour(h)

~час | ~часу | ~часа :: time.one  ; hour(1)
~ε :: =time.part.any =time.one time.sure  ; both
~ε :: =time.minute =time.one time.clock.bare  ; λm h. h & minute(m)
~в :: =time.one time.then.hours

~в | ~во | ~к | ~ко :: time.at
~около | ~примерно | ~приблизительно | ~"где-то" | ~ровно :: time.about
~ровно :: time.exactly
~ноль :: time.nought
~минута | ~минуты | ~минут | ~минуту | ~мин :: time.minutes
~четверть | ~четверти :: time.quarter  ; 15
~полудня | ~полудню | ~полуднем :: time.named  ; noon
~полуночи | ~полуночью :: time.named           ; midnight

# Minutes into the nth hour, and minutes before an hour: полвосьмого, без пяти восемь.

~ε :: =ordinal.1..12[written=words] time.coming.hour  ; hour
~половина | ~половине | ~половины | ~половину | ~"пол\-" :: =time.coming.hour time.clock  ; λh. h & minute(-30)
~ε :: =time.coming.hour =time.count time.clock  ; λh m. h & minute(m - 60)
~без :: time.lacking
~ε :: =cardinal.1..12 time.next.hour  ; hour
~ε :: =time.one time.next.hour
~ε :: =time.named time.next.hour
~ε :: =time.next.hour =time.count.any =time.lacking time.clock  ; λh m _. h & minute(-m)

# "на" names the hour for which something is set, but "на четыре" is also for four.

~на :: =time.sure time.timed
~на :: =time.clock.bare time.loose
~на :: =cardinal.5..24 time.then.hours  ; hour

# Parts of the day. "три дня" and "две ночи" are lengths of time.

@drop утра ::
@drop вечера ::
@drop ночи ::
~утром | ~"с утра" | ~поутру :: time.part  ; part(4, 12)
~"рано утром" :: time.part                 ; part(4, 9)
~утра :: time.part.hourly                  ; part(4, 12)
~днем | ~днём :: time.part.hourly          ; part(12, 18)
~"после обеда" | ~"после полудня" | ~пополудни :: time.part  ; part(12, 18) & pm(1)
~"до обеда" | ~"до полудня" :: time.part   ; part(4, 12)
~"во второй половине дня" :: time.part       ; part(12, 18)
~"в первой половине дня" :: time.part        ; part(4, 12)
~"в обед" :: time.part                     ; part(12, 14)
~вечером :: time.part                      ; part(18, 22)
~вечера :: time.part.hourly                ; part(18, 22)
~ночью :: time.part                        ; part(22, 4)
~ночи :: time.part.hourly                  ; part(22, 4)
~дня :: time.daytime                       ; part(11, 18)
~ε :: =time.daytime =time.hours.told time.sure      ; both
~ε :: =time.daytime =time.clock time.sure           ; both
~ε :: =time.daytime =time.clock.bare time.sure      ; both
~ε :: =time.daytime =time.one time.sure             ; both
~ε :: =time.daytime =time.clock.hour =time.at time.timed  ; all3
~на :: =time.part.marked time.then.hours
~"этим утром" | ~"это утро" :: time.day      ; days(0) & part(4, 12)
~"этим вечером" | ~"этот вечер" :: time.day  ; days(0) & part(18, 22)
~"этой ночью" | ~"эту ночь" :: time.day      ; days(0) & part(22, 4)
~"прошлой ночью" :: time.day                 ; days(-1) & part(22, 4)

# Days, and their other cases.

~послепослезавтра :: time.day  ; days(3)
~позапозавчера :: time.day     ; days(-3)
~"сегодняшний день" | ~"сегодняшнего дня" :: time.day  ; days(0)
~"завтрашний день" | ~"завтрашнего дня" :: time.day    ; days(1)
~"вчерашний день" | ~"вчерашнего дня" :: time.day      ; days(-1)
~сегодняшний | ~сегодняшнее | ~сегодняшнюю :: =time.part.marked time.day  ; λp. days(0) & p
~завтрашний | ~завтрашнее | ~завтрашнюю :: =time.part.marked time.day    ; λp. days(1) & p
~"прямо сейчас" | ~"в данный момент" | ~"в настоящий момент" :: time.moment  ; now

@paradigm weekday STEM ONE TWO THREE NUMBER
  ~{STEM}{ONE} | ~{STEM}{TWO} | ~{STEM}{THREE} :: time.weekday  ; weekday({NUMBER})

@row weekday понедельник а у ом 1
@row weekday вторник а у ом 2
@row weekday сред у ы е 3
@row weekday четверг а у ом 4
@row weekday пятниц у ы е 5
@row weekday суббот у ы е 6
@row weekday воскресень я ю ем 7

@drop ε :: =time.cldr.month time.period
@drop ε :: =time.month time.month.said
@row genitive-month января 1
@row genitive-month февраля 2
@row genitive-month марта 3
@row genitive-month апреля 4
@row genitive-month мая 5
@row genitive-month июня 6
@row genitive-month июля 7
@row genitive-month августа 8
@row genitive-month сентября 9
@row genitive-month октября 10
@row genitive-month ноября 11
@row genitive-month декабря 12

@paradigm month LOCATIVE DATIVE INSTRUMENTAL NUMBER
  ~{LOCATIVE} | ~{DATIVE} | ~{INSTRUMENTAL} :: time.month  ; month({NUMBER})

@row month январе январю январем 1
@row month феврале февралю февралем 2
@row month марте марту мартом 3
@row month апреле апрелю апрелем 4
@row month мае маю маем 5
@row month июне июню июнем 6
@row month июле июлю июлем 7
@row month августе августу августом 8
@row month сентябре сентябрю сентябрем 9
@row month октябре октябрю октябрем 10
@row month ноябре ноябрю ноябрем 11
@row month декабре декабрю декабрем 12
~фев. | ~фев :: time.month.short  ; month(2)
~сен. | ~сен :: time.month.short  ; month(9)
~ноя. | ~ноя :: time.month.short  ; month(11)

~ε :: =ordinal.1000..2199 time.year                    ; year
~ε :: =time.year.after =ordinal.1000..2199 time.year.named  ; λ_ y. year(y)
~ε :: =time.year.after =figures.1000..2199 time.year.named  ; λ_ y. year(y)
~года :: =time.nothing =ordinal.1..99 time.of.year     ; λ_ y. year(y)
~ε :: =time.year.named time.year
~ε :: =time.year.named time.period
~ε :: =time.year.after =time.figures time.date         ; both
~числа | ~число | ~числу :: =time.nothing =time.number.day time.dated.day  ; both
~ε :: =time.dated.day time.date
~ε :: =time.of.relative =time.dated.day time.date      ; both
~ε :: =ordinal.1..31[written=words] time.spoken.marked  ; day
~"через неделю в" | ~"через неделю во" :: =time.weekday.any time.fixed  ; λw. w & weeks(1)

~в | ~во | ~на :: time.on
~к | ~ко :: =time.date time.spoken
~в | ~на :: time.of
~в :: time.during
~день :: time.day_word
~неделя | ~неделю | ~неделе :: time.week_word
~квартал | ~квартале :: time.quarter_word

@paradigm adjective STEM MASCULINE NEUTER GENITIVE FEMININE LOCATIVE MEANING
  ~{STEM}{MASCULINE} | ~{STEM}ая | ~{STEM}ую | ~{STEM}{NEUTER} :: time.next  ; {MEANING}
  ~{STEM}{GENITIVE} | ~{STEM}{FEMININE} | ~{STEM}{LOCATIVE} :: time.next     ; {MEANING}

@row adjective следующ ий ее его ей ем 1
@row adjective будущ ий ее его ей ем 1
@row adjective текущ ий ее его ей ем 0
@row adjective прошл ый ое ого ой ом -1
@row adjective предыдущ ий ее его ей ем -1
@row adjective минувш ий ее его ей ем -1
@row adjective позапрошл ый ое ого ой ом -2
~этот | ~эта | ~эту | ~это | ~этого | ~этой | ~этом | ~эти | ~этих :: time.next  ; 0
~следующие | ~следующих :: time.next  ; 1
~прошлые | ~прошлых :: time.next      ; -1
~последний | ~последняя | ~последнюю | ~последнее | ~последней | ~последние :: time.last
~ближайший | ~ближайшую | ~ближайшее | ~ближайшая | ~ближайшие :: time.nearest
~ε :: =time.weekday.any =time.nearest time.next.day  ; both
~ε :: =time.weekend =time.nearest time.period        ; both

~неделя | ~неделю | ~недели | ~неделе :: time.grain  ; weeks
~месяц | ~месяца | ~месяце            :: time.grain  ; months
~квартал | ~квартала | ~квартале      :: time.grain  ; quarters
~год | ~года | ~году                  :: time.grain  ; years
~год | ~года | ~году                  :: time.year_word
~выходные | ~выходных | ~выходным     :: time.weekend  ; weekend

~через | ~спустя | ~"через примерно" :: time.in
~назад | ~"тому назад" :: time.ago
~после :: time.later_than
~до :: time.earlier_than
~спустя :: time.ahead
~"в течение" | ~ближайшие | ~следующие | ~"в течение следующих" | ~"в течение ближайших" :: time.coming
~последние | ~прошедшие :: time.bygone

# Intervals.

~на :: time.for
~с | ~со :: time.from
~до | ~по :: time.till
~между :: time.between
~и :: time.and
~с | ~со | ~"начиная с" :: time.opens  ; since
~после | ~позже :: time.opens          ; after
~до | ~"не позже" | ~"не позднее" :: time.opens  ; until
~раньше | ~перед :: time.opens         ; before
~"не раньше" | ~"не ранее" :: time.opens  ; since
~"." :: =time.nothing =time.short.dmy time.short.closed  ; both
~ε :: =time.short time.first.day
~ε :: =time.short.closed time.first.day
~"." :: =time.nothing =figures.1..31 time.first.day  ; λ_ d. day(d)
@row plain    time.interval time.first.day time.figures
@row interval time.interval time.first.day time.figures
@row plain    time.spoken.marked time.first.day time.short
@row interval time.interval time.number.day time.day.month

# What is not read, and makes the time beside it unknown.

~UTC | ~GMT | ~CET | ~мск | ~"по Москве" | ~"по московскому времени" | ~"по Гринвичу" :: time.zone
~Пасха | ~Пасху | ~Пасхи | ~Пасхой | ~Рождество | ~Рождества | ~Рождеством :: time.holiday
~"Новый год" | ~"Нового года" | ~"Новым годом" | ~Масленицу | ~Масленицы | ~праздников | ~праздниками :: time.holiday
~"черная пятница" | ~"черную пятницу" | ~"чистый четверг" | ~"вербное воскресенье" | ~"страстную пятницу" :: time.holiday
~после | ~перед | ~до :: =time.holiday time.vague.after
~"в это же время" | ~"в то же время" | ~месяца | ~"каждого месяца" :: time.vague.after
~конец | ~конце | ~конца | ~концу | ~начало | ~начале | ~начала | ~середина | ~середине | ~середины :: time.vague
~каждый | ~каждую | ~каждое | ~каждого | ~каждые | ~"каждый день" | ~ежедневно :: time.vague

@when будильник|напоминание|встречу|встреча|запись на [time.marked:*] <end>|<noun:none> -> time
@when [time.closing:в-*-*] <noun:none> -> time
@never [time:#-ночи|time:две-ночи|time:три-ночи|time:четыре-ночи|time:на-#-ночи|time:на-две-ночи|time:на-три-ночи|time:на-четыре-ночи]
@never [time:одной-ночи|time:среды|time:среде|time:марту|time:маю]
@never окружающая|окружающую|внешняя|внешнюю|рабочая|рабочую [time:среда|time:среду]
@never [time:*-минут*-первый|time:*-минут*-первая|time:половина-*ой|time:половину-*ой|time:половине-*ой]
@never [time:*половин*-*го|time:четверть-*го|time:*-минут-*го] <noun:m.sg.gen>|<noun:n.sg.gen>
@when [time.closing:в-*] *ть|*ти|*ться|<weekday>|чтобы|у|с|мне|пожалуйста|надо|нужно|буду|будет -> time
@when меня|нас|приеду|будет|встреча|до|на [time.marked:*ого|time.marked:*его] <end> -> time
@never раз|раза [time:в-*]
@never [time.closing:в-од*|time.closing:в-*х|time.closing:в-*ти|time.closing:в-*ми]
