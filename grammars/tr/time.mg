# Turkish times: what CLDR lacks. patterns/time.mg lists the slots.

@include "calendar.mg"

# What is said: saat on dokuz otuz, üç Mayıs iki bin yirmi yedi. Digits in a text get no "saat".

ε     :: =cardinal.10..59 time.said.minute
sıfır :: =cardinal.0..9 time.said.minute
ε     :: =cardinal.0..24 time.said.clock                                      ; hour
ε     :: =time.said.minute =cardinal.0..24 time.said.clock                    ; λm h. time(h, m)
ε     :: =time.said.minute =time.said.minute =cardinal.0..24 time.said.clock  ; λs m h. time(h, m, s)
saat  :: =time.said.clock time.spoken
saat  :: =time.said.clock =time.cldr.date time.spoken                         ; both
ε     :: =time.said.clock time.spoken.marked[style=bare]
ε     :: =time.cldr.date time.spoken
ε     :: =time.cldr.month time.spoken
ε     :: =time.cldr.early time.spoken
ε     :: =time.weekday time.spoken
ε     :: =time.relative time.spoken
ε     :: =time.moment time.spoken

~ε :: =time.said.minute =time.said.minute =cardinal.0..24 time.clock.bare  ; λs m h. time(h, m, s)

# Case endings. After digits and names they have an apostrophe.

@paradigm endings CASE A B C D
  ~"\-{A}" | ~"\-{B}" | ~"\-{C}" | ~"\-{D}" | ~"'{A}" | ~"'{B}" | ~"'{C}" | ~"'{D}" :: time.{CASE}

@row endings locative   de   da   te   ta
@row endings locative   deki daki teki taki
@row endings ablative   den  dan  ten  tan
@row endings dative     e    a    ye   ya
@row endings accusative i    ı    u    ü
@row endings accusative yi   yı   yu   yü
@row endings genitive   in   ın   un   ün
@row endings genitive   nin  nın  nun  nün
@row endings owned      i    ı    u    ü
@row endings owned      si   sı   su   sü
@row endings other      nde  nda  ndeki ndaki
@row endings ablative   nden ndan nden ndan
@row endings dative     ne   na   ne   na
@row endings other      ki   kü   dir  dır

~ε :: =time.locative time.case
~ε :: =time.dative time.case
~ε :: =time.ablative time.case
~ε :: =time.genitive time.case
~ε :: =time.other time.case

# Clock times. Before a vowel "dört" and "buçuk" end in another consonant.

~dörd         :: time.hour  ; 4
~"on dörd"    :: time.hour  ; 14
~"yirmi dörd" :: time.hour  ; 24

~saat          :: time.at
~saat          :: =time.clock.any time.sure
~"saat tam"    :: =time.clock.any time.sure
~sıfır         :: time.nought
~buçuk | ~buçuğ :: time.half
~ε             :: =time.half =time.hour time.clock.bare  ; λ_ h. time(h, 30)
~"saat yarım" | ~yarımda :: time.named                   ; hour(12) & minute(30)
~çeyrek        :: time.quarter                           ; 15
~dakika | ~dk  :: time.minutes
~am | ~"a.m." | ~öö :: time.meridiem                     ; pm(0)
~pm | ~"p.m." | ~ös :: time.meridiem                     ; pm(1)

~geçe | ~geçiyor | ~geçiyordu | ~geçerken :: time.passing
~kala | ~var | ~vardı | ~varken           :: time.lacking

~ε :: =time.count time.offset.minutes
~ε :: =time.count.bare time.offset.minutes
~ε :: =time.passing =time.offset.minutes =time.accusative =time.hour time.clock  ; λ_ m _ h. time(h, m)
~ε :: =time.lacking =time.offset.minutes =time.dative =time.hour time.clock      ; λ_ m _ h. time(h, -m)

~civarı | ~civarında | ~civarına | ~sularında | ~suları | ~sıralarında :: time.roughly
~gibi :: time.roughly
~için :: =time.nothing =time.day.hour time.spoken  ; both
~doğru :: =time.nothing =time.dative time.roughly  ; both

# Parts of the day. "öğlen" is noon by itself, and a part of the day before an hour.

@drop sabah ::
@drop akşam ::
@drop akşamüstü ::
@drop "öğleden önce" ::

~sabah | ~sabahı | ~sabahın        :: time.part.marked  ; part(6, 12)
~sabahleyin | ~"öğleden önce"      :: time.part         ; part(6, 12)
~"sabaha karşı" | ~"sabah erken"   :: time.part.marked  ; part(3, 7)
~"öğleden sonrası" | ~"öğlenden sonra" :: time.part.marked  ; part(12, 18)
~akşamüstü | ~"akşam üstü" | ~akşamüzeri | ~"akşam üzeri" | ~ikindi :: time.part.marked  ; part(16, 19)
~akşam | ~akşamı | ~akşamın        :: time.part.marked  ; part(18, 24)
~akşamleyin                        :: time.part         ; part(18, 24)
~gecesi | ~gecenin                 :: time.part.marked  ; part(21, 6)
~geceleyin                         :: time.part         ; part(21, 6)
~bu                                :: =time.part.any time.point  ; λp. days(0) & p
~öğlen | ~öğleyin | ~"öğle vakti"  :: time.named        ; noon
~geceyarısı                        :: time.named        ; midnight
~öğle | ~öğlen | ~öğleyin | ~gündüz :: time.midday      ; part(10, 17)

# In "bu akşam iki kişi" the number is no hour.

@drop ε :: =time.clock.led =time.part.any time.timed

~ε :: =time.part.any time.daytime
~ε :: =time.midday time.daytime
~ε :: =time.daytime time.today.part
~bu :: =time.daytime time.today.part                ; λp. days(0) & p
~bu :: =time.named time.point                       ; λp. days(0) & p
~ε :: =time.part.hour time.timed
~ε :: =time.clock.bare =time.daytime time.part.hour ; both
~ε :: =time.sure =time.daytime time.part.hour       ; both
~bu :: =time.part.hour time.point                   ; λp. days(0) & p

# An hour with no "saat" needs an ending or a postposition: yarın sabah yedide.

~ε :: =time.end.bare =time.today.part time.day.hour          ; both
~ε :: =time.end.bare =time.fixed time.day.hour               ; both
~ε :: =time.end.bare =time.daytime =time.fixed time.day.hour ; all3
~ε :: =time.point time.stem
~ε :: =time.day.hour time.stem

~ε :: =time.case =time.stem time.spoken                       ; both
~ε :: =time.case =time.interval time.spoken                   ; both
~ε :: =time.roughly =time.stem time.spoken                    ; both
~ε :: =time.locative =time.end.bare time.spoken               ; both
~ε :: =time.roughly =time.clock.bare time.spoken              ; both
~ε :: =time.roughly =time.clock.hour time.spoken.marked       ; both
~ε :: =time.dative =time.end.bare time.spoken.marked          ; both
~ε :: =time.day.hour time.spoken.closing
~ε :: =time.timed =time.locative =time.date time.point        ; all3
~ε :: =time.on.when =time.locative =time.timed time.point     ; all3

# Days. In "martın üçü" and "mart ayının ilk salısı" the period is a genitive.

~Pazar :: time.weekday  ; weekday(7)

~günü | ~gün :: time.day.word
~ayı         :: time.month.word
~yılı | ~senesi :: time.year.word
~tarihi      :: time.date.word

~ε :: =time.weekday time.weekday.named
~ε :: =time.day.word =time.weekday time.weekday.named  ; both
~ε :: =time.day.word =time.weekday time.fixed          ; both
~ε :: =time.day.word =time.next.day time.fixed         ; both
~ε :: =time.day.word =time.weekday =time.date time.fixed  ; all3
~ε :: =time.day.word =time.date time.fixed             ; both
~ε :: =time.date.word =time.date time.fixed            ; both
~ε :: =time.month.word =time.month time.period         ; both
~ε :: =time.month.word =time.month =time.next time.period  ; λ_ m n. m & direction(n)
~ε :: =time.year.word =time.year time.whole.year       ; both
~ε :: =time.whole.year time.period
~ε :: =time.locative =figures.1900..2099 time.spoken   ; λ_ y. year(y)
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date          ; both

~ε :: =time.year time.some.year
~ε :: =time.other.year time.some.year
~ε :: =time.whole.year time.some.year
~ε :: =time.genitive =time.whole.year time.some.year   ; both
~ε :: =time.genitive =time.other.year time.some.year   ; both
~ε :: =time.month =time.some.year time.period          ; both
~ε :: =time.month.word =time.month =time.some.year time.period  ; all3
~ε :: =time.day.month =time.other.year time.date       ; both

~ε    :: =time.genitive =time.period time.owner        ; both
~ε    :: =time.period time.owner
~ayın :: time.owner
~ocağın   :: time.owner  ; month(1)
~aralığın :: time.owner  ; month(12)
~dördü         :: time.its.day  ; day(4)
~"on dördü"    :: time.its.day  ; day(14)
~"yirmi dördü" :: time.its.day  ; day(24)
~ε    :: =time.owned =cardinal.1..31 time.its.day      ; λ_ d. day(d)
~ε    :: =time.day.word =time.place time.its.day       ; λ_ d. day(d)
~ε    :: =time.day.word =ordinal.6..31 time.its.day    ; λ_ d. day(d)
~ε    :: =time.its.day =time.owner time.date           ; both
~ε    :: =time.its.day =time.weekday time.fixed        ; both
~ε    :: =time.owned =time.weekday time.its.weekday    ; both
~ε    :: =time.weekday.named time.its.weekday
~ε    :: =time.its.weekday =time.place =time.owner time.date        ; λw n p. p & w & nth(n)
~ε    :: =time.its.weekday =time.genitive =time.relative time.next.day  ; all3
~haftası :: =time.nothing =time.place =time.owner time.period  ; λ_ n p. p & week(n)
~çeyreği :: =time.nothing =ordinal.1..4 =time.some.year time.period  ; λ_ n y. y & quarter(n)
~çeyrek | ~çeyreği :: time.quarter_word
~son | ~sonuncu :: time.last

~"dünden önceki gün" | ~"evvelki gün" | ~"dün değil evvelsi gün" :: time.day  ; days(-2)
~"dün değil evvelki gün" | ~"dünden önceki"                      :: time.day  ; days(-2)
~"bu gün"                                                        :: time.day  ; days(0)
~"yarından sonra" | ~"yarından sonraki gün" | ~"yarından sonraki" | ~öbürgün :: time.day  ; days(2)
~"yarın değil öbür gün"                                          :: time.day  ; days(2)
~"ertesi gün" | ~"sonraki gün"                                   :: time.day  ; days(1)
~"şu an" | ~"şu anda" | ~şuan | ~"hemen şimdi"                   :: time.moment  ; now

~gelecek | ~önümüzdeki | ~sonraki | ~"bir sonraki" | ~"bir dahaki" :: time.next  ; 1
~bu                                                                :: time.next  ; 0
~geçen | ~geçtiğimiz | ~önceki | ~"bir önceki" | ~geçenki          :: time.next  ; -1
~son     :: =time.weekday time.next.day  ; λw. w & direction(-1)
~haftaya :: time.relative                ; weeks(1)
~seneye  :: time.other.year              ; years(1)
~seneye  :: time.relative                ; years(1)
~hafta   :: time.grain                   ; weeks
~ay      :: time.grain                   ; months
~yıl | ~sene :: time.grain               ; years
~yıl | ~sene :: time.year_word
~"hafta sonu" | ~haftasonu :: time.weekend  ; weekend
~ε :: =time.weekend =time.relative time.period  ; both

# Counting from now, or from a day.

~sonra | ~sonrası | ~içinde | ~içerisinde :: time.ahead
~önce | ~öncesi | ~evvel                  :: time.ago
~ε :: =time.ahead =duration =time.ablative =time.point time.shifted  ; λ_ d _ t. shift(d) & anchor(t)
~ε :: =time.ago =duration =time.ablative =time.point time.shifted    ; λ_ d _ t. shift(-d) & anchor(t)
~"şu andan itibaren" | ~bundan :: =time.shifted time.when
~önümüzdeki | ~gelecek         :: time.coming
~son | ~geçtiğimiz | ~geçen    :: time.bygone
~ε :: =time.ahead =duration =time.coming time.interval  ; λ_ d _. since(now) & lasting(d)
~içinde :: =time.nothing =duration =time.bygone time.interval  ; λ_ d _. since(shift(-d)) & until(now)

# Intervals: dokuzdan on bire kadar, 3 ile 5 Mart arası.

~kadar | ~dek | ~değin                                 :: time.as_far
~ε :: =time.as_far =time.dative time.up_to             ; both
~ile | ~ila | ~ve | ~− | ~"'le" | ~"'la" | ~"\-le" | ~"\-la" | ~"\-yle" | ~"\-yla" :: time.with
~arası | ~arasında | ~arasına | ~arasındaki | ~"saatleri arasında" | ~"tarihleri arasında" :: time.amid

@paradigm span RESULT FIRST LAST
  ~ε :: =time.up_to ={LAST} =time.ablative ={FIRST} {RESULT}  ; λ_ b _ a. since(a) & until(b)
  ~ε :: =time.amid ={LAST} =time.with ={FIRST} {RESULT}       ; λ_ b _ a. since(a) & until(b)

@row span time.interval      time.stem       time.stem
@row span time.interval      time.stem       time.end.bare
@row span time.interval      time.number.day time.date
@row span time.interval      time.clock.bare time.end.bare
@row span time.spoken.marked time.end.bare   time.end.bare

~saat :: =time.dashed time.hours.between
~ε    :: =time.end.bare =time.dash =time.end.bare time.dashed  ; λb _ a. since(a) & until(b)

~itibaren | ~beri | ~"bu yana" :: time.onwards  ; since
~sonra | ~sonraki | ~sonraya   :: time.onwards  ; after
~önce | ~önceki | ~önceye | ~evvel :: time.onwards  ; before
~ε :: =time.onwards =time.ablative time.bound   ; λf _. f
~ε :: =time.up_to time.bound                    ; λ_. until
~ε :: =time.bound =time.stem time.interval      ; λf t. f(t)
~ε :: =time.bound =time.clock.bare time.interval      ; λf t. f(t)
~ε :: =time.bound =time.clock.hour time.spoken.marked ; λf t. f(t)

# What umt cannot give.

~TSİ | ~GMT | ~UTC | ~CET | ~EST | ~PST :: time.zone
~TSİ :: =time.stem time.spoken  ; λ_. unknown
~yılbaşı | ~noel | ~bayram | ~bayramı | ~ramazan | ~paskalya | ~arife | ~"anneler günü" :: time.holiday
~"babalar günü" | ~"sevgililer günü" | ~"bağımsızlık günü" :: time.holiday

~her :: =time.weekday.named time.fixed  ; λ_. unknown
~her :: =time.date time.fixed           ; λ_. unknown

~başı | ~ortası | ~sonu | ~başları | ~ortaları | ~sonları | ~yazı | ~kışı :: time.portion
~"ilk yarısı" | ~"ikinci yarısı" | ~ilkbaharı | ~sonbaharı                :: time.portion
~ε :: =time.portion =time.period time.when                ; λ_ _. unknown
~ε :: =time.portion =time.genitive =time.when time.point  ; λ_ _ _. unknown
~ε :: =time.holiday =time.genitive =time.when time.point  ; λ_ _ _. unknown

# Ordinary words: "bir de" is "and also", "onda" "in it", "pazar" a market and "ocak" a stove.

@words setting alarm* kur* uyandır* hatırlat* randevu* rezervasyon* toplantı* ertele*

@never [time:dünya|time:sıfırda|time:altına]
@never [time:bir-de|time:bir-da|time:birde|time:onda|time:on-da|time:ondaki|time:iki-de|time:üç-de]
@when  [time:birde|time:onda] <setting>|buluş* -> time
@never [time:*de|time:*da|time:*te|time:*ta] bir|1 <end>|oranında|ihtimal*
@never [time:ikide|time:üçte|time:dörtte|time:beşte|time:altıda|time:onda|time:#'*] biri*|ikisi*|üçü*|1..9
@never kanal|sayfa|numara|no|oda|bölüm|madde|seviye|yüzde|%|iphone|windows [time:*]
@lone  [time:pazarda|time:pazara|time:pazardan|time:pazarın|time:pazardaki]
@lone  [time:ocak|time:ocakta|time:ocaktaki|time:ocaktan|time:aralık|time:aralıkta]
@lone  [time:pazar] yeri*|payı*|araştırma*|alışveriş*
@lone  [time:öğle|time:öğlen] yemeğ*|arası*|tatil*|namaz*
@when  [time.marked:*e|time.marked:*a] <setting> -> time
@when  [time.marked:*e|time.marked:*a] bir alarm*|randevu*|hatırlatıcı* -> time
@when  alarmı|alarmımı|toplantıyı|randevuyu|randevumu [time.marked:*e|time.marked:*a] -> time
@when  [time.marked:*gibi|time.marked:*sularında] -> time
@when  [time.closing:*] alarmı* -> time
@when  [time.marked:*n-sonra|time.marked:*n-önce] -> time
@never [time:ondan-*|time:birden-*|time:altından-*|time:sıfırdan-*]

# These count from an event, and not from now: toplantıdan on dakika önce.

@never *den|*dan|*ten|*tan [time:*dakika-önce|time:*saat-önce|time:*gün-önce|time:*dakika-sonra|time:*saat-sonra]
@never [time:*-önce] hatırlat*|uyar*|haber-ver*
