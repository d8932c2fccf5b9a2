# Polish times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"
@include "../patterns/slavic-time.mg"

# What is said: piętnasta trzydzieści, trzeciego maja dwa tysiące dwudziestego siódmego roku.

ε    :: =ordinal-masculine-genitive.1..9999 time.said.year  ; year
roku :: time.said.year_word
i    :: =time.said.count time.said.seconds
@row counted time.said.count cardinal-feminine sekunda sekundy sekund

@row date nominative   ordinal-masculine-genitive
@row date genitive     ordinal-masculine-genitive
@row date accusative   ordinal-masculine
@row date instrumental ordinal-masculine-instrumental
@row date locative     ordinal-masculine-instrumental

@row year genitive     ordinal-masculine-genitive     roku
@row year accusative   ordinal-masculine              rok
@row year instrumental ordinal-masculine-instrumental rokiem
@row year locative     ordinal-masculine-instrumental roku

@paradigm hour CASE NOUN
  {NOUN} :: =time.said.clock.{CASE} time.spoken.marked[case={CASE}, noun=yes]

@row ordinal-clock nominative   ordinal-feminine
@row ordinal-clock genitive     ordinal-feminine-genitive
@row ordinal-clock accusative   ordinal-feminine-accusative
@row ordinal-clock instrumental ordinal-feminine-accusative
@row ordinal-clock locative     ordinal-feminine-genitive
@row hours od do
@row hour nominative   godzina
@row hour genitive     godziny
@row hour accusative   godzinę
@row hour instrumental godziną
@row hour locative     godzinie

ε :: =time.said.clock.nominative time.spoken.marked
ε :: =time.said.day.genitive time.said.date
ε :: =time.said.year_word =time.said.year =time.said.day.genitive time.said.date  ; all3
ε :: =time.said.date time.date
o :: =time.said.clock.locative =time.said.date time.spoken  ; both
o :: =time.said.clock.locative =time.day time.spoken        ; both
o :: =time.said.clock.locative =time.weekday time.spoken    ; both
ε :: =time.said.year_word =time.said.year =time.cldr.alone time.spoken  ; all3

# What is written with an abbreviation, which `verbalize` says in full.

~r. | ~r        :: time.year.short
~r. | ~r | ~roku :: time.year.after
~ε :: =time.year.short =figures.1..2199 time.written  ; λ_ y. year(y)
~ε :: =time.year.after =time.figures time.written     ; both
~godz. | ~godz :: =time.clock.figures time.written
~godz. | ~godz :: =time.clock.pointed time.written
~godz. | ~godz :: =figures.0..24 time.written         ; hour

@paradigm roman-month LETTERS NUMBER
  ~{LETTERS} :: =figures.1000..2199 =figures.1..31 time.written  ; λy d. year(y) & month({NUMBER}) & day(d)

@row roman-month II 2
@row roman-month III 3
@row roman-month IV 4
@row roman-month V 5
@row roman-month VI 6
@row roman-month VII 7
@row roman-month VIII 8
@row roman-month IX 9
@row roman-month X 10
@row roman-month XI 11
@row roman-month XII 12

# Clock times. The hour is an ordinal: o siódmej, wpół do ósmej, za kwadrans dziewiąta.

# A selector would read every gender, and take the day "piątego" for an hour.

@paradigm nth-hour STEM NUMBER
  ~{STEM}a | ~{STEM}ej | ~{STEM}ą :: time.feminine  ; {NUMBER}

@row nth-hour pierwsz 1
@row nth-hour trzeci 3
@row nth-hour czwart 4
@row nth-hour piąt 5
@row nth-hour szóst 6
@row nth-hour siódm 7
@row nth-hour ósm 8
@row nth-hour dziewiąt 9
@row nth-hour dziesiąt 10
@row nth-hour jedenast 11
@row nth-hour dwunast 12
@row nth-hour trzynast 13
@row nth-hour czternast 14
@row nth-hour piętnast 15
@row nth-hour szesnast 16
@row nth-hour siedemnast 17
@row nth-hour osiemnast 18
@row nth-hour dziewiętnast 19
@row nth-hour dwudziest 20
~druga | ~drugiej | ~drugą :: time.feminine  ; 2
~"dwudziesta\-pierwsza" | ~"dwudziestej\-pierwszej" | ~"dwudziestą\-pierwszą" :: time.feminine  ; 21
~"dwudziesta\-druga" | ~"dwudziestej\-drugiej" | ~"dwudziestą\-drugą" :: time.feminine  ; 22
~"dwudziesta\-trzecia" | ~"dwudziestej\-trzeciej" | ~"dwudziestą\-trzecią" :: time.feminine  ; 23
~"dwudziesta\-czwarta" | ~"dwudziestej\-czwartej" | ~"dwudziestą\-czwartą" :: time.feminine  ; 24

~ε :: =ordinal.1..24[written=figures] time.feminine
~ε :: =time.feminine time.hour
~ε :: =time.feminine time.nth.hour  ; hour
~ε :: =time.nth.hour =time.day time.spoken.closing  ; both
~ε :: =time.nth.hour =time.weekday time.point  ; both
~ε :: =figures.1..24 time.any.hour  ; hour
~ε :: =time.nth.hour time.any.hour

~godzina | ~godzinie | ~godziny | ~godzinę | ~godziną | ~godz. | ~godz :: time.hour_word
~ε :: =time.any.hour =time.hour_word time.clock       ; both
~ε :: =time.clock.bare =time.hour_word time.clock     ; both
~ε :: =time.clock.figures =time.hour_word time.clock  ; both
~godzina | ~godzinie :: =time.nothing =time.nth.hour time.clock.bare  ; both

~o | ~"tak o" :: time.at
~około | ~koło | ~ok. | ~"mniej więcej" | ~"gdzieś" :: time.about
~równo | ~punktualnie | ~dokładnie | ~punkt :: time.about
~punktualnie :: time.exactly
~zero :: time.nought
~minuta | ~minuty | ~minut | ~minutę | ~min :: time.minutes
~po :: time.past
~przed :: time.to
~kwadrans :: time.quarter  ; 15
~kwadrans :: time.to_hour  ; 15
~za :: time.lacking

~"wpół do" | ~"w pół do" | ~"pół do" :: =time.any.hour time.half  ; λh. h & minute(-30)
~ε :: =time.half time.clock
~"pół po" :: =time.nth.hour time.clock                               ; λh. h & minute(30)
~do :: =time.any.hour =time.to_hour time.clock                       ; λh m. h & minute(-m)
~ε :: =time.any.hour =time.count =time.lacking time.clock            ; λh m _. h & minute(-m)
~ε :: =time.nth.hour =time.count.bare =time.lacking time.clock       ; λh m _. h & minute(-m)
~"kwadrans przed południem" :: time.clock                            ; noon & minute(-15)
~"kwadrans po południu" :: time.clock                                ; noon & minute(15)

~"samo południe" | ~"w samo południe" :: time.named  ; noon
~północ | ~północy | ~północą :: time.named.marked   ; midnight
~południa :: time.named.marked                       ; noon
~przed | ~do :: =time.named.marked time.spoken.closing  ; before
~"po północy" :: time.spoken.closing                    ; after(midnight)
~ε :: =time.named.marked time.end.bare
~północy :: =time.nothing =time.about time.clock        ; λ_ _. midnight

# "na" names the hour for which something is set, but "na cztery" is also for four.

~na :: =time.sure time.timed
~na :: =time.clock.bare time.loose
~na :: =time.nth.hour time.loose
~na :: =figures.5..24 time.then.hours  ; hour
~ε  :: =time.nth.hour =time.opens time.spoken.closing    ; λt f. f(t)
~ε  :: =time.clock.bare =time.opens time.spoken.closing  ; λt f. f(t)
~ε  :: =time.nth.hour =time.till =time.nth.hour =time.from time.interval  ; λb _ a _. since(a) & until(b)
~ε  :: =time.nth.hour =time.and =time.nth.hour =time.between time.interval  ; λb _ a _. since(a) & until(b)

# Parts of the day.

@drop rano ::
~rano | ~"z rana" | ~rankiem | ~"z samego rana" :: time.part  ; part(4, 12)
~"nad ranem" :: time.part                       ; part(3, 7)
~rana | ~ranek | ~poranek :: time.part.marked   ; part(4, 12)
@drop "po południu" ::
~przedpołudniem :: time.part                    ; part(10, 12)
~"po południu" | ~popołudniu | ~popołudniem :: time.part  ; part(12, 18) & pm(1)
~"w południe" :: time.midday                    ; part(11, 16)
~ε :: =time.midday =time.clock.any time.sure    ; both
~"na wieczór" | ~"pod wieczór" | ~"w wieczór" :: time.part  ; part(18, 21)
~wieczora :: time.part.hourly                   ; part(18, 21)
~nocą :: time.part                              ; part(21, 6)
~"tego wieczoru" | ~"tego wieczora" | ~"dzisiejszego wieczoru" :: time.day  ; days(0) & part(18, 21)
~"tej nocy" | ~"dzisiejszej nocy" :: time.day   ; days(0) & part(21, 6)
~"tego ranka" | ~"dzisiejszego ranka" :: time.day  ; days(0) & part(4, 12)
~"zeszłej nocy" | ~"ostatniej nocy" :: time.day ; days(-1) & part(21, 6)
~ε :: =time.day =time.clock.hour time.spoken.marked  ; both

# Days, and their other cases.

~dziś | ~"dzisiejszego dnia" | ~"dnia dzisiejszego" | ~"w dniu dzisiejszym" :: time.day  ; days(0)
~jutra | ~jutrem | ~"dnia jutrzejszego" | ~"w dniu jutrzejszym" :: time.day  ; days(1)
~"po jutrze" | ~pojutrza :: time.day  ; days(2)
~popojutrze :: time.day               ; days(3)
~dzisiejszy | ~dzisiejsza | ~dzisiejsze | ~dzisiejszą | ~dzisiejszego | ~dzisiejszej :: time.day  ; days(0)
~jutrzejszy | ~jutrzejsza | ~jutrzejsze | ~jutrzejszą | ~jutrzejszego | ~jutrzejszej :: time.day  ; days(1)
~wczorajszy | ~wczorajsza | ~wczorajsze | ~wczorajszą | ~wczorajszego | ~wczorajszej :: time.day  ; days(-1)
~"w tej chwili" | ~"w tym momencie" :: time.moment  ; now

~poniedziałku | ~poniedziałkiem :: time.weekday  ; weekday(1)
~wtorku | ~wtorkiem             :: time.weekday  ; weekday(2)
~środę | ~środy | ~środzie | ~środą :: time.weekday  ; weekday(3)
~czwartku | ~czwartkiem         :: time.weekday  ; weekday(4)
~piątku | ~piątkiem             :: time.weekday  ; weekday(5)
~sobotę | ~soboty | ~sobocie | ~sobotą :: time.weekday  ; weekday(6)
~niedzielę | ~niedzieli | ~niedzielą   :: time.weekday  ; weekday(7)
~pn. | ~pn     :: time.weekday.short  ; weekday(1)
~wto. | ~wto | ~wtr. :: time.weekday.short  ; weekday(2)
~śro. | ~śro   :: time.weekday.short  ; weekday(3)
~pią. | ~pią   :: time.weekday.short  ; weekday(5)
~nd. | ~nd | ~ndz. | ~ndz :: time.weekday.short  ; weekday(7)

@drop ε :: =time.cldr.month time.period
@drop ε :: =time.month time.month.said
@row genitive-month stycznia 1
@row genitive-month lutego 2
@row genitive-month marca 3
@row genitive-month kwietnia 4
@row genitive-month maja 5
@row genitive-month czerwca 6
@row genitive-month lipca 7
@row genitive-month sierpnia 8
@row genitive-month września 9
@row genitive-month października 10
@row genitive-month listopada 11
@row genitive-month grudnia 12

@paradigm month LOCATIVE INSTRUMENTAL NUMBER
  ~{LOCATIVE} | ~{INSTRUMENTAL} :: time.month  ; month({NUMBER})

@row month styczniu styczniem 1
@row month lutym lutym 2
@row month marcu marcem 3
@row month kwietniu kwietniem 4
@row month maju majem 5
@row month czerwcu czerwcem 6
@row month lipcu lipcem 7
@row month sierpniu sierpniem 8
@row month wrześniu wrześniem 9
@row month październiku październikiem 10
@row month listopadzie listopadem 11
@row month grudniu grudniem 12

~ε :: =ordinal.1000..2199 time.year                  ; year
~ε :: =time.year.after =ordinal.1000..2199 time.year ; λ_ y. year(y)
~ε :: =time.year.after =cardinal.1000..2199 time.year ; λ_ y. year(y)
~ε :: =time.year.after =time.figures time.date       ; both
~rok | ~roku :: =time.nothing =ordinal.1000..2199 time.period  ; λ_ y. year(y)
~rok | ~roku :: =time.nothing =figures.1900..2199 time.period  ; λ_ y. year(y)
~rok | ~roku :: =ordinal.1000..2199 time.period      ; year
~rok | ~roku :: =figures.1900..2199 time.period      ; year
~ε :: =time.month.day time.spoken.closing
~ε :: =time.month.day =time.weekday.any time.spoken.closing  ; both
~"," :: =time.month.day =time.weekday.any time.spoken.closing  ; both
@row plain time.spoken.closing time.month.day time.month.day
@row plain time.spoken.closing time.month.day time.number.day
~ε :: =time.of.year =time.month.day time.date  ; both
~"za tydzień w" | ~"za tydzień we" :: =time.weekday.any time.fixed  ; λw. w & weeks(1)

~w | ~we | ~na | ~dnia | ~"w dniu" :: time.on
~w | ~we :: time.of
~w | ~we :: time.during
~dzień | ~dnia :: time.day_word
~tydzień | ~tygodniu :: time.week_word
~kwartał | ~kwartale :: time.quarter_word

@paradigm adjective STEM MEANING
  ~{STEM}y | ~{STEM}a | ~{STEM}e | ~{STEM}ą | ~{STEM}ego | ~{STEM}ej | ~{STEM}ym :: time.next  ; {MEANING}

@row adjective przyszł 1
@row adjective następn 1
@row adjective kolejn 1
@row adjective zeszł -1
@row adjective ubiegł -1
@row adjective minion -1
@row adjective bieżąc 0
@row adjective obecn 0
~poprzedni | ~poprzednia | ~poprzednią | ~poprzedniego | ~poprzedniej | ~poprzednim :: time.next  ; -1
~ostatni | ~ostatnia | ~ostatnią | ~ostatniego | ~ostatniej | ~ostatnim :: time.next  ; -1
~ostatni | ~ostatnia | ~ostatnią | ~ostatniego | ~ostatniej | ~ostatnim :: time.last
~ten | ~ta | ~tę | ~tą | ~tego | ~tej | ~tym :: time.next  ; 0
~najbliższy | ~najbliższa | ~najbliższą | ~najbliższego | ~najbliższej :: time.nearest
~ε :: =time.weekday.any =time.nearest time.next.day  ; both
~ε :: =time.weekend =time.nearest time.period        ; both

~tydzień | ~tygodnia | ~tygodniu   :: time.grain  ; weeks
~miesiąc | ~miesiąca | ~miesiącu   :: time.grain  ; months
~kwartał | ~kwartału | ~kwartale   :: time.grain  ; quarters
~rok | ~roku                       :: time.grain  ; years
~rok | ~roku                       :: time.year_word
~weekend | ~weekendu | ~weekendzie :: time.weekend  ; weekend

~za | ~"za jakieś" | ~"za około" :: time.in
~temu :: time.ago
~"w ciągu" | ~"w przeciągu" | ~"przez najbliższe" | ~"w ciągu najbliższych" :: time.coming
~ostatnie | ~ostatnich | ~"w ciągu ostatnich" :: time.bygone
~"od teraz" | ~"od dziś" | ~"od dzisiaj" | ~później | ~potem :: time.ahead
~po :: time.later_than
~przed :: time.earlier_than

# Intervals.

~przez :: time.for
~od :: time.from
~do | ~"aż do" :: time.till
~między | ~pomiędzy :: time.between
~a | ~i :: time.and
~od :: time.opens  ; since
~po :: time.opens  ; after
~do | ~"aż do" | ~"najpóźniej do" :: time.opens  ; until
~przed :: time.opens  ; before

# What is not read, and makes the time beside it unknown.

~UTC | ~GMT | ~CET | ~CEST | ~EST | ~PST | ~"czasu wschodniego" | ~"czasu nowojorskiego" | ~"czasu londyńskiego" :: time.zone
~Wielkanoc | ~Wielkanocy | ~Wielkanocą | ~Wigilia | ~Wigilię | ~Wigilii | ~Wigilią :: time.holiday
~"Boże Narodzenie" | ~"Bożego Narodzenia" | ~"Bożym Narodzeniu" | ~"Bożym Narodzeniem" :: time.holiday
~Sylwestra | ~"Nowy Rok" | ~"Nowego Roku" | ~"Nowym Roku" | ~"Boże Ciało" | ~święta | ~świętach | ~świętami :: time.holiday
~"Wielki Piątek" | ~"Wielki Czwartek" | ~"Wielką Sobotę" | ~"tłusty czwartek" | ~"czarny piątek" :: time.holiday
~"lany poniedziałek" | ~"poniedziałek wielkanocny" | ~"niedziela palmowa" | ~"środa popielcowa" :: time.holiday
~po | ~przed :: =time.holiday time.vague.after
~"o tej porze" | ~"o tej samej porze" | ~miesiąca | ~"każdego miesiąca" :: time.vague.after
~koniec | ~końca | ~końcu | ~początek | ~początku | ~połowie | ~połowy :: time.vague
~każdy | ~każdą | ~każdego | ~każdej | ~co | ~"co drugi" | ~"co drugą" | ~codziennie :: time.vague
~"po następnym" | ~"po następnej" :: =time.nothing =time.weekday time.fixed  ; λ_ _. unknown

# An ordinal after "o" or "na" is an hour if it is feminine, and no noun follows.

@when [time.closing:*ej|time.closing:*ą|time.closing:o-*-*] <noun:none>|<weekday> -> time
@when [time.closing:o-#|time.closing:o-##] w|we|na|do|i|że|żeby|aby|się|<weekday> -> time
@when budzik|alarm|budzenie|przypomnienie|spotkanie|pobudkę na [time.marked:*] <end>|<noun:none> -> time
@never na [time.marked:*ego|time.marked:*ty|time.marked:*szy|time.marked:*gi|time.marked:*ci]
@never [time.closing:*ego|time.closing:*emu|time.closing:*ym|time.closing:*im|time.closing:*ych]
@never [time.closing:po-*sze|time.closing:po-*gie|time.closing:po-*cie|time.closing:po-*te|time.closing:na-*sze|time.closing:na-*gie]
@never wzrósł|wzrosła|wzrosło|wzrosły|spadł|spadła|spadło|spadły|zwiększ|zmniejsz|więcej|mniej|podnieś|obniż [time.closing:o-*]
