# Hindi times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"

@spelling ंब म्ब
@spelling हफ़् हफ्

# What is said: सात बजे, सात बजकर तीस मिनट. Where the text has बजे: साढ़े सात, सात पैंतीस.

बजे   :: =time.nothing =cardinal.0..24 time.said.clock                     ; λ_ h. hour(h)
मिनट  :: =time.nothing =cardinal.0..59 time.said.minutes                   ; λ_ m. minute(m)
सेकंड  :: =time.nothing =cardinal.0..59 time.said.seconds                   ; λ_ s. second(s)
बजकर  :: =time.said.minutes =cardinal.0..24 time.said.timed                ; λm h. hour(h) & m
ε     :: =time.said.timed time.said.clock
ε     :: =time.said.seconds =time.said.timed time.said.clock               ; both
पूर्वाह्न :: =time.said.clock time.said.half                                   ; λc. c & pm(0)
अपराह्न :: =time.said.clock time.said.half                                   ; λc. c & pm(1)
ε     :: =time.said.half time.sure
ε     :: =time.said.clock time.clock
ε     :: =time.cldr.date time.date
ε     :: =time.cldr.month time.spoken
ε     :: =time.cldr.early time.spoken
को    :: =time.timed =time.fixed time.point                                ; both

ε    :: =cardinal.10..59 time.said.minute
शून्य  :: =cardinal.0..9 time.said.minute
ε    :: =cardinal.0..24 time.spoken.marked[style=bare]                     ; hour
ε    :: =time.said.minute =cardinal.0..24 time.spoken.marked[style=bare]   ; λm h. time(h, m)
ε    :: =time.said.minute =time.said.minute =cardinal.0..24 time.spoken.marked[style=bare]  ; λs m h. time(h, m, s)
ε    :: =time.half time.spoken.marked[style=half]

# Clock times. सवा is a quarter more, साढ़े a half more and पौने a quarter less.

साढ़े | ~साड़े   :: =cardinal.3..12 time.half  ; λh. time(h, 30)
डेढ़           :: time.half                  ; time(1, 30)
ढाई | ~अढ़ाई   :: time.half                  ; time(2, 30)
~ε            :: =time.half time.clock.part
~सवा          :: =cardinal.1..12 time.clock.part  ; λh. time(h, 15)
~पौने | ~पौना  :: =cardinal.1..12 time.clock.part  ; λh. time(h, -15)
~सवा          :: time.clock.part                  ; time(1, 15)
~पौन | ~पौने   :: time.clock.part                  ; time(12, 45)
~ε            :: =time.clock.part time.clock.bare

~बजे | ~बजा | ~बज :: time.oclock
~ε :: =time.oclock =time.clock.part time.clock                 ; both
~ε :: =time.oclock =time.minute =time.hour time.clock          ; λ_ m h. time(h, m)
~ε :: =time.oclock =time.clock.packed time.clock               ; both
~": ␣" :: =figures.00..59 =time.hour.figures time.clock.spaced ; λm h. h & minute(m)
~ε :: =time.oclock =time.clock.spaced time.clock               ; both
~शून्य | ~ज़ीरो :: time.nought
~मिनट         :: time.minutes

~बजकर | ~"बज कर" | ~"बज के" | ~बजके :: time.struck
~बजे                                :: time.struck.plain
~ε :: =cardinal.1..59 =time.struck =time.hour time.clock                       ; λm _ h. time(h, m)
~ε :: =time.said.minutes =time.struck =time.hour time.clock.minutes            ; λm _ h. hour(h) & m
~ε :: =time.said.minutes =time.struck.plain =time.hour time.clock.minutes      ; λm _ h. hour(h) & m
~ε :: =time.clock.minutes time.clock
~ε :: =time.said.seconds =time.clock.minutes time.clock                        ; both
~ε :: =time.said.seconds =time.struck =time.hour time.clock                    ; λs _ h. time(h, 0) & s
~"बजने में" | ~"बजने से" :: =time.count.any =time.hour time.clock                  ; λm h. time(h, -m)

~लगभग | ~करीब | ~क़रीब | ~तकरीबन | ~ठीक :: time.about
~पूर्वाह्न | ~एएम | ~"ए एम" | ~"ए.एम." | ~"ए. एम." | ~"a.m." :: time.meridiem  ; pm(0)
~अपराह्न | ~पीएम | ~"पी एम" | ~"पी.एम." | ~"पी. एम." | ~"p.m." :: time.meridiem  ; pm(1)
~पूर्वाह्न :: time.meridiem.before  ; pm(0)
~अपराह्न :: time.meridiem.before  ; pm(1)
~"आधी रात" | ~"मध्य रात्रि" :: time.named  ; midnight
~मध्याह्न                   :: time.named  ; noon

# Parts of the day. In "आज शाम दो लोग" the number is no hour.

@drop ε :: =time.clock.led =time.part.any time.timed

~सवेरे | ~सबेरे | ~प्रातः | ~प्रात:काल | ~"सुबह सुबह" :: time.part.marked  ; part(4, 12)
~तड़के | ~भोर                   :: time.part.marked  ; part(3, 7)
~"दोपहर बाद" | ~दुपहर           :: time.part.marked  ; part(12, 16)
~सायं | ~सायंकाल | ~संध्या         :: time.part.marked  ; part(16, 20)
~रात्रि | ~"देर रात"             :: time.part.marked  ; part(20, 4)
~को | ~में                      :: time.within.part
~के | ~की                      :: time.of

~ε  :: =time.within.part =time.part.marked time.part      ; both
~ε  :: =time.part.any time.daytime
~ε  :: =time.of =time.part.marked time.daytime            ; both
~"दिन में" | ~"दिन के" :: time.daytime                       ; part(10, 17)
~ε  :: =time.sure =time.daytime time.timed                ; both
~ε  :: =time.sure =time.about =time.daytime time.timed    ; all3
~ε  :: =time.sure =time.daytime =time.about time.timed    ; all3
~ε  :: =time.clock.bare =time.daytime time.timed          ; both
~ε  :: =time.clock.hour =time.daytime time.part.hour      ; both
~ε  :: =time.part.hour time.spoken.closing
~ε  :: =time.part.hour =time.fixed time.spoken.closing    ; both
~इस :: =time.part.marked time.point                       ; λp. days(0) & p

# Days.

~फरवरी             :: time.month  ; month(2)
~अप्रेल              :: time.month  ; month(4)
~अक्तूबर             :: time.month  ; month(10)
~जन   :: time.month.short  ; month(1)
~फ़र   :: time.month.short  ; month(2)
~जुल   :: time.month.short  ; month(7)
~अग   :: time.month.short  ; month(8)
~सित  :: time.month.short  ; month(9)
~अक्टू  :: time.month.short  ; month(10)
~नव   :: time.month.short  ; month(11)
~दिस  :: time.month.short  ; month(12)

~मंडे                                  :: time.weekday  ; weekday(1)
~ट्यूज़डे                                :: time.weekday  ; weekday(2)
~वेडनेसडे                               :: time.weekday  ; weekday(3)
~बृहस्पतिवार | ~वीरवार | ~गुरूवार | ~थर्सडे :: time.weekday  ; weekday(4)
~फ़्राइडे                                :: time.weekday  ; weekday(5)
~शनिचर | ~सैटरडे                        :: time.weekday  ; weekday(6)
~इतवार | ~संडे                          :: time.weekday  ; weekday(7)

~"बीते कल" | ~"बीता कल" | ~"पिछले कल" | ~"पिछले दिन" :: time.day  ; days(-1)
~"आने वाले कल" | ~"आने वाला कल" | ~"अगले दिन"       :: time.day  ; days(1)
~"पिछली रात" | ~"बीती रात"                        :: time.day  ; days(-1) & part(20, 4)
~अभी | ~"इसी वक़्त" | ~"इस समय" | ~"इस वक़्त" | ~"इस वक्त" :: time.moment  ; now

~अगले | ~अगला | ~अगली | ~आगामी | ~"आने वाले" | ~"आने वाला" | ~"आने वाली" :: time.next  ; 1
~इस | ~इसी                                                       :: time.next  ; 0
~पिछले | ~पिछला | ~पिछली | ~बीते | ~गत                                :: time.next  ; -1
~हफ़्ते | ~हफ़्ता | ~सप्ताह :: time.grain  ; weeks
~महीने | ~महीना | ~माह  :: time.grain  ; months
~साल | ~वर्ष            :: time.grain  ; years
~साल | ~वर्ष            :: time.year_word
~सप्ताहांत | ~वीकेंड | ~वीकएंड :: time.weekend  ; weekend
~आखिरी | ~आख़िरी | ~अंतिम  :: time.last
~तिमाही                :: time.quarter_word
~तारीख | ~तारीख़         :: time.date.word
~सन | ~सन् | ~साल | ~वर्ष :: time.during

~ε  :: =time.month.day time.date
~ε  :: =time.of.year =time.month.day time.date                 ; both
~ε  :: =time.date.word =time.number.day time.its.day           ; both
~ε  :: =time.its.day time.date
~ε  :: =time.its.day =time.relative time.date                  ; both
~ε  :: =time.weekday =time.number.day time.numbered.weekday    ; both
~ε  :: =time.numbered.weekday time.fixed
~ε  :: =time.month =time.some.year time.period                 ; both
~ε  :: =time.day.month =time.other.year time.date              ; both
~ε  :: =time.other.year time.some.year
~ε  :: =time.of =time.other.year time.some.year                ; both
~ε  :: =time.of =time.year time.some.year                      ; both
~महीने | ~माह :: =time.nothing =time.month time.period           ; both
~में  :: =time.nothing =figures.1900..2099 time.spoken           ; λ_ y. year(y)

# The longer period comes first: मई का पहला सोमवार, अगले हफ़्ते के मंगलवार.

~का | ~के | ~की | ~में :: =time.nothing =time.within time.owner     ; both
~ε   :: =time.its.day =time.owner time.date                     ; both
~ε   :: =time.number.day =time.owner time.spoken.closing        ; both
~ε   :: =time.weekday =time.place =time.owner time.date         ; λw n p. p & w & nth(n)
~दिन :: =time.nothing =time.place =time.owner time.date         ; λ_ n p. p & day(n)
~हफ़्ते | ~हफ़्ता | ~सप्ताह :: =time.nothing =time.place =time.owner time.period  ; λ_ n p. p & week(n)
~ε   :: =time.quarter.year =time.some.year time.period          ; both
~के | ~का | ~में :: =time.weekday.any =time.relative time.next.day  ; both
~ε   :: =time.weekend =time.relative time.period                ; both

# A day with a time.

~को | ~के | ~की | ~"के दिन" :: time.then
~ε :: =time.hours =time.then =time.when.any time.point          ; all3
~ε :: =time.part.any =time.then =time.fixed time.point          ; all3
~को :: =time.nothing =time.weekday.short time.spoken            ; both
~को :: =time.nothing =time.short time.spoken                    ; both
~को :: =time.nothing =time.month.day time.spoken                ; both

# Counting from now, or from a day.

~में | ~बाद | ~"के बाद" | ~"के अंदर" | ~"के भीतर" :: time.ahead
~पहले | ~पूर्व                                 :: time.ago
~से :: time.from.after
~ε :: =time.ahead =duration =time.from.after =time.point time.shifted  ; λ_ d _ t. shift(d) & anchor(t)
~ε :: =time.ago =duration =time.from.after =time.point time.shifted    ; λ_ d _ t. shift(-d) & anchor(t)
~ε :: =time.ahead =duration =time.of =time.point time.shifted          ; λ_ d _ t. shift(d) & anchor(t)
~ε :: =time.ago =duration =time.of =time.point time.shifted            ; λ_ d _ t. shift(-d) & anchor(t)
~ε :: =duration =time.from.after =time.fixed time.shifted              ; λd _ t. shift(d) & anchor(t)
~अगले | ~"आने वाले" :: time.coming
~पिछले | ~बीते     :: time.bygone
~में :: =time.nothing =duration =time.coming time.interval  ; λ_ d _. since(now) & lasting(d)
~में :: =time.nothing =duration =time.bygone time.interval  ; λ_ d _. since(shift(-d)) & until(now)
~तक | ~"के लिए" :: =time.nothing =duration =time.from.after =time.point time.interval  ; λ_ d _ t. since(t) & lasting(d)

# Intervals: सुबह नौ से शाम पाँच बजे तक.

~से | ~"से लेकर" | ~− :: time.through
~और              :: time.both
~तक | ~"के बीच" | ~"के दौरान" :: time.up_to

@paradigm span FIRST LAST
  ~ε :: ={LAST} =time.through ={FIRST} time.span  ; λb _ a. since(a) & until(b)
  ~ε :: ={LAST} =time.both ={FIRST} time.pair     ; λb _ a. since(a) & until(b)

~ε :: =time.point time.start
~ε :: =time.part.hour time.start
~ε :: =time.part.hour =time.fixed time.start  ; both
~ε :: =time.end.bare =time.fixed time.bare.start  ; both
~ε :: =time.end.bare =time.then =time.fixed time.bare.start  ; all3
~ε :: =time.end.bare time.bare.start

@row span time.start      time.timed
@row span time.start      time.fixed
@row span time.start      time.day.time
@row span time.start      time.month
@row span time.bare.start time.timed
@row span time.number.day time.date

~ε       :: =time.span time.interval
~ε       :: =time.up_to =time.span time.interval    ; both
~ε       :: =time.up_to =time.point =time.through =time.start time.interval  ; λ_ b _ a. since(a) & until(b)
~"के बीच" :: =time.nothing =time.pair time.interval  ; both

~से | ~"से लेकर" | ~"के बाद से" :: time.bound  ; since
~"के बाद"                    :: time.bound  ; after
~तक                         :: time.bound  ; until
~"से पहले" | ~"के पहले"         :: time.bound  ; before
~ε :: =time.bound =time.point time.interval  ; λf t. f(t)

# What umt cannot give.

~IST | ~GMT | ~UTC | ~EST | ~PST | ~आईएसटी | ~जीएमटी :: time.zone
~दिवाली | ~दीवाली | ~दीपावली | ~होली | ~ईद | ~क्रिसमस | ~दशहरा | ~रक्षाबंधन | ~नरसों | ~तरसों :: time.holiday
~"स्वतंत्रता दिवस" | ~"गणतंत्र दिवस" | ~"नए साल" :: time.holiday
~ε :: =time.holiday =time.owner time.fixed  ; λ_ _. unknown
~हर | ~प्रत्येक :: =time.weekday time.fixed    ; λ_. unknown
~हर | ~प्रत्येक :: =time.date time.fixed       ; λ_. unknown
~"हर महीने" | ~"हर महीने की" | ~"हर साल" :: =time.date time.fixed  ; λ_. unknown
~"के अंत" | ~"के आखिर" | ~"की शुरुआत" | ~"के शुरू" | ~"के मध्य" | ~"की गर्मियों" | ~"की सर्दियों" :: time.vague.after

# कल is yesterday and tomorrow, and परसों two days either way. The nearest verb that follows decides,
# or one just before. With none in sight they look ahead.

@words past था थी थे थीं गया गई गयी गए गये हुआ हुई हुए आया आई आए आये किया मिला मिली मिले दिया लिया
@words past देखा खाया भेजा भेजी कहा बताया खरीदा खरीदी पहुँचा पहुंचा लौटा जीता हारा
@words then था थी थे थीं है हैं और लेकिन पर तो कि क्या तब उसे वह वो
@words coming है हैं होगा होगी *ेगा *ेगी *ेंगे *ेंगी *एगा *एगी *एंगे *एँगे *ंगा *ंगी *ँगा *ँगी

@never   [past:*कल*|past:*परसों*]
@never   <past> [time:*कल*|time:*परसों*] <end>
@numeral <past> [past:*कल*|past:*परसों*] <end>

@paradigm verb AT
  @never   [time:*कल*|time:*परसों*] {AT} <past> <end>|<then>
  @numeral [past:*कल*|past:*परसों*] {AT} <past> <end>|<then>
  @numeral [time:*कल*|time:*परसों*] {AT} <coming>
  @never   [past:*कल*|past:*परसों*] {AT} <coming>

@row verb "<word> <word> <word> <word> <word> <word>"
@row verb "<word> <word> <word> <word> <word>"
@row verb "<word> <word> <word> <word>"
@row verb "<word> <word> <word>"
@row verb "<word> <word>"
@row verb "<word>"
@row verb <space>

# These say which of the two is meant.

@numeral [past:बीते-कल*|past:बीता-कल*|past:पिछले-कल*]

# These count from an event, and not from now: मीटिंग से दस मिनट पहले.

@never से|के [time:*मिनट-पहले|time:*घंटे-पहले|time:*दिन-पहले|time:*मिनट-बाद|time:*घंटे-बाद|time:*दिन-बाद]
@never [time:*-पहले] याद

@lone [time:अब|time:अभी]
@when [time.marked:*] का|के-लिए अलार्म -> time
