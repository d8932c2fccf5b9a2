# Arabic times, with the words of Egypt, the Levant and the Gulf. patterns/time.mg lists the slots.

@include "calendar.mg"

# What is said: الساعة السابعة وعشرون دقيقة مساءً, الثالث من مايو عام ألفين وسبعة وعشرين.
# Digits in a text get no الساعة.

@paradigm said NAME HOUR DAY COUNT DUAL
  ε            :: ={HOUR}.2..24 time.{NAME}.hour          ; hour
  الواحدة      :: time.{NAME}.hour                                        ; hour(1)
  صفر          :: time.{NAME}.hour                                        ; hour(0)
  "دقيقة واحدة" :: time.{NAME}.minutes                                    ; minute(1)
  دقيقت{DUAL}  :: time.{NAME}.minutes                                     ; minute(2)
  دقائق        :: =time.nothing =cardinal-feminine.3..10 time.{NAME}.minutes        ; λ_ m. minute(m)
  دقيقة        :: =time.nothing ={COUNT}.11..59 time.{NAME}.minutes ; λ_ m. minute(m)
  "ثانية واحدة" :: time.{NAME}.seconds                                    ; second(1)
  ثانيت{DUAL}  :: time.{NAME}.seconds                                     ; second(2)
  ثوانٍ         :: =time.nothing =cardinal-feminine.3..10 time.{NAME}.seconds        ; λ_ s. second(s)
  ثانية        :: =time.nothing ={COUNT}.11..59 time.{NAME}.seconds ; λ_ s. second(s)
  ε            :: =time.{NAME}.hour time.{NAME}.clock
  "و\-"        :: =time.{NAME}.minutes =time.{NAME}.hour time.{NAME}.timed  ; both
  ε            :: =time.{NAME}.timed time.{NAME}.clock
  "و\-"        :: =time.{NAME}.seconds =time.{NAME}.timed time.{NAME}.clock ; both
  "و\-"        :: =time.{NAME}.seconds =time.{NAME}.hour time.{NAME}.clock  ; λs h. h & minute(0) & s
  من           :: =time.month ={DAY}.1..31 time.{NAME}.day  ; λm d. m & day(d)
  ε            :: =time.{NAME}.day time.{NAME}.date
  عام          :: =cardinal-masculine-genitive.1..9999 =time.{NAME}.day time.{NAME}.date  ; λy d. d & year(y)

@row said said     ordinal-feminine          ordinal-masculine          cardinal-feminine          ان
@row said governed ordinal-feminine-genitive ordinal-masculine-genitive cardinal-feminine-genitive ين

الساعة :: =time.said.clock time.named.clock
ε      :: =time.named.clock time.sure
ε      :: =time.meridiem =time.named.clock time.sure                 ; both
ε      :: =time.said.date time.date
في     :: =time.timed =time.fixed time.point                         ; both
عام    :: =cardinal-masculine-genitive.1..9999 =time.month time.period  ; λy m. m & year(y)
ε      :: =time.said.clock time.spoken.marked[style=bare, case=nominative]
ε      :: =time.governed.clock time.spoken.marked[style=bare, case=genitive]
~ε     :: =figures.1..24 time.written.marked  ; hour
ε      :: =time.governed.date time.spoken.marked[case=genitive]

# Clock times. An hour is a feminine ordinal, and in speech a cardinal.

@paradigm hour WORD N
  ~"ال{WORD}" :: time.hour  ; {N}
  ~"لل{WORD}" :: time.hour  ; {N}

@row hour واحدة 1
@row hour ثانية 2
@row hour ثالثة 3
@row hour رابعة 4
@row hour خامسة 5
@row hour سادسة 6
@row hour سابعة 7
@row hour ثامنة 8
@row hour تاسعة 9
@row hour عاشرة 10
@row hour "حادية عشرة" 11
@row hour "حادية عشر" 11
@row hour "ثانية عشرة" 12
@row hour "ثانية عشر" 12

~الوحدة | ~وحدة :: time.hour  ; 1

~الساعة | ~"تمام الساعة" | ~للساعة | ~بالساعة :: time.the.hour
~ε :: =time.clock.any =time.the.hour time.named.clock  ; both
~ε :: =time.part.any =time.named.clock time.sure       ; both
~ε :: =time.exactly =time.named.clock time.sure        ; both
~عند | ~"في تمام" | ~"عند تمام" | ~فى | ~على :: time.at
~حوالي | ~حوالى | ~"في حدود" | ~قرابة      :: time.about
~تماما | ~تمامًا | ~بالضبط | ~تقريبا | ~تقريبًا :: time.exactly

~"و\-"                 :: time.after_hour
~إلا                   :: time.less
~دقيقة | ~دقائق | ~دقايق :: time.minutes
~ربع | ~الربع | ~ربعًا   :: time.quarter  ; 15
~ثلث | ~الثلث | ~ثلثًا   :: time.quarter  ; 20
~نصف | ~النصف | ~نص | ~النص :: time.quarter  ; 30
~دقيقة                 :: time.quarter  ; 1
~دقيقتان | ~دقيقتين     :: time.quarter  ; 2
~ε :: =time.count.any =time.after_hour =time.quarter =time.after_hour =time.full time.clock  ; λm _ q _ h. h & minute(q + m)
~ε :: =time.count.any =time.less =time.quarter =time.after_hour =time.full time.clock        ; λm _ q _ h. h & minute(q - m)

# Parts of the day. صباحًا and مساءً are also "am" and "pm".

@drop صباحًا ::
@drop مساءً ::
@drop ليلاً ::
@drop ظهرًا ::
@drop "بعد الظهر" ::
@drop "منتصف الليل" ::
@drop ε :: =time.clock.led =time.part.any time.timed

صباحًا | ~صباحاً | ~ص                                :: time.meridiem  ; pm(0)
مساءً | ~مساء | ~مساءا | ~مساءًا | ~مساءاً | ~مسا      :: time.meridiem  ; pm(1)
~م                                                :: time.meridiem.letter  ; pm(1)
~ε :: =time.meridiem.letter =time.clock.figures time.sure  ; both
~ε :: =time.meridiem.letter =time.named.clock time.sure    ; both

~صباح | ~صباحًا | ~صباحاً | ~صبيحة          :: time.half.day  ; part(6, 12)
~مساء | ~مساءً | ~مساءا | ~مساءاً | ~عشية    :: time.half.day  ; part(18, 24)
~ظهر                                     :: time.half.day  ; part(11, 16)
~"بعد ظهر"                               :: time.half.day  ; part(12, 18)
~عصر                                     :: time.half.day  ; part(15, 18)
~فجر                                     :: time.half.day  ; part(3, 6)
~ليل                                     :: time.half.day  ; part(20, 6)

~الصباح | ~الصبح | ~"قبل الظهر" | ~"الصباح الباكر" :: time.part.hourly  ; part(6, 12)
~"في الصباح" | ~بالصباح | ~"من الصباح"            :: time.part         ; part(6, 12)
~الفجر | ~فجراً | ~"في الفجر"                      :: time.part.hourly  ; part(3, 6)
~ظهرًا | ~ظهراً | ~الظهر | ~الضهر | ~الظهيرة         :: time.part.hourly  ; part(11, 16)
~"بعد الظهر" | ~"بعد الضهر" | ~"بعد الظهيرة"       :: time.part         ; part(12, 18)
~عصرًا | ~عصراً | ~العصر | ~"بعد العصر"             :: time.part.hourly  ; part(15, 18)
~المغرب | ~"بعد المغرب"                          :: time.part.hourly  ; part(17, 21)
~المساء | ~المسا | ~العشاء | ~العشا               :: time.part.hourly  ; part(18, 24)
~"في المساء" | ~بالمساء | ~بالمسا                 :: time.part         ; part(18, 24)
~ليلاً | ~ليلًا | ~الليل                            :: time.part.hourly  ; part(20, 6)
~"في الليل" | ~بالليل | ~بليل                     :: time.part         ; part(20, 6)
~"بعد منتصف الليل"                               :: time.part.hourly  ; part(0, 4)
~"منتصف الليل" | ~"نص الليل" | ~"نصف الليل"        :: time.named        ; midnight
~"منتصف النهار" | ~"عند الظهر" | ~"عند الظهيرة"    :: time.named        ; noon

~الليلة | ~"هذه الليلة" | ~الليلادي     :: time.day  ; days(0) & part(18, 6)
~"هذا المساء"                         :: time.day  ; days(0) & part(18, 24)
~"هذا الصباح"                         :: time.day  ; days(0) & part(6, 12)
~"الليلة الماضية" | ~"ليلة أمس" | ~"ليلة البارحة" :: time.day  ; days(-1) & part(18, 6)
~"ليلة الغد" | ~"ليلة غد"              :: time.day  ; days(1) & part(18, 6)

~ε :: =time.fixed =time.half.day time.day.part          ; both
~ε :: =time.half.day =time.fixed time.day.part          ; both
~ε :: =time.day.part time.when
~من :: =time.day.part =time.clock.any time.point        ; both
~من :: =time.day.part =time.hours time.point            ; both
~ε :: =time.day.part =time.clock.any time.point         ; both
~ε :: =time.hours =time.part.any time.point             ; both
~ε :: =time.hours =time.part.any =time.fixed time.point ; all3
~ε :: =time.tonight =time.clock.hour time.point         ; both
~الليلة | ~"هذه الليلة" :: time.tonight                  ; days(0) & part(18, 6)
~"هذا المساء"          :: time.tonight                  ; days(0) & part(18, 24)

# Months: those of the Levant and the Maghreb, and by their number.

~"كانون الثاني" | ~"كانون ثاني" | ~جانفي :: time.month  ; month(1)
~شباط | ~فيفري                         :: time.month  ; month(2)
~آذار                                  :: time.month  ; month(3)
~نيسان | ~أفريل                        :: time.month  ; month(4)
~أيار | ~ماي                           :: time.month  ; month(5)
~حزيران | ~يونيه | ~جوان                :: time.month  ; month(6)
~تموز | ~يوليه | ~يوليوز | ~جويلية       :: time.month  ; month(7)
~غشت                                   :: time.month  ; month(8)
~آب | ~أوت                             :: time.month.short  ; month(8)
~أيلول | ~شتنبر                        :: time.month  ; month(9)
~"تشرين الأول" | ~"تشرين أول"           :: time.month  ; month(10)
~"تشرين الثاني" | ~"تشرين ثاني" | ~نونبر :: time.month  ; month(11)
~"كانون الأول" | ~"كانون أول" | ~دجنبر   :: time.month  ; month(12)

~شهر   :: =time.month.any time.month.named
~شهر   :: =cardinal.1..12 time.month.named  ; month
~الشهر :: =ordinal.1..12 time.month.named   ; month
~ε     :: =time.month.named time.month

# Days.

~الاتنين | ~التنين   :: time.weekday  ; weekday(1)
~الثلاثا | ~الثلوث   :: time.weekday  ; weekday(2)
~الأربعا | ~الأربع   :: time.weekday.short  ; weekday(3)
~الحد              :: time.weekday.short  ; weekday(7)
~اثنين    :: time.a.weekday  ; weekday(1)
~ثلاثاء   :: time.a.weekday  ; weekday(2)
~أربعاء   :: time.a.weekday  ; weekday(3)
~خميس     :: time.a.weekday  ; weekday(4)
~جمعة     :: time.a.weekday  ; weekday(5)
~سبت      :: time.a.weekday  ; weekday(6)
~أحد      :: time.a.weekday  ; weekday(7)

# Before a date, اليوم is "the day" as often as "today".

@drop ε :: =time.then.date =time.day time.fixed

~ε :: =time.date =time.day time.fixed  ; λd _. d

~يوم | ~ليوم | ~بيوم | ~نهار :: time.a.day
~ε :: =time.weekday.any =time.a.day time.fixed              ; both
~ε :: =time.next.day =time.a.day time.fixed                 ; both
~ε :: =time.then.date =time.weekday.any =time.a.day time.fixed  ; all3
~ε :: =time.date =time.a.day time.fixed                     ; both
~ε :: =time.short =time.a.day time.fixed                    ; both
~ε :: =time.day =time.a.day time.fixed                      ; both
~ε :: =time.number.day =time.a.day time.spoken.closing      ; both
~الموافق | ~بتاريخ | ~في | ~فى :: time.on
~من | ~في | ~فى | ~"ب\-" | ~"ل\-" :: time.of
~في | ~فى | ~خلال | ~"ب\-" :: time.during

~غد | ~الغد | ~غداً | ~بكرة | ~بكرا | ~باكر | ~باجر | ~غدوة | ~للغد | ~لغد | ~لبكرة :: time.day  ; days(1)
~"بعد غد" | ~"بعد غدا" | ~"بعد بكرة" | ~"بعد بكرا" | ~"بعد باكر" :: time.day  ; days(2)
~البارحة | ~البارح | ~امبارح | ~مبارح | ~الأمس | ~بالأمس       :: time.day  ; days(-1)
~"أول من أمس" | ~"أمس الأول" | ~"أول امبارح" | ~"أول البارحة"   :: time.day  ; days(-2)
~"قبل أمس" | ~"قبل الأمس" | ~"قبل البارحة" | ~"قبل امبارح"      :: time.day  ; days(-2)
~"هذا اليوم" | ~النهاردة | ~النهارده | ~انهاردة | ~لليوم | ~"لهذا اليوم" :: time.day  ; days(0)
~حالًا | ~حالاً | ~دلوقتي | ~هلأ | ~هلق | ~الحين | ~هسا | ~"في هذه اللحظة" :: time.moment  ; now

~"اليوم الذي" | ~"اليوم اللي" :: time.the.day.that
~ε :: =time.fixed =time.later_than =time.the.day.that time.shifted    ; λt _ _. shift(day(1)) & anchor(t)
~ε :: =time.fixed =time.earlier_than =time.the.day.that time.shifted  ; λt _ _. shift(day(-1)) & anchor(t)

~القادم | ~القادمة | ~المقبل | ~المقبلة | ~التالي | ~التالية | ~الجاي | ~الجاية | ~الياي :: time.next.after  ; 1
~"اللي جاي" | ~"اللي جاية" | ~الآتي                          :: time.next.after  ; 1
~الحالي | ~الحالية | ~الجاري | ~الجارية | ~ده | ~دي            :: time.next.after  ; 0
~الماضي | ~الماضية | ~الماض | ~الفائت | ~الفائتة | ~السابق | ~السابقة :: time.next.after  ; -1
~المنصرم | ~المنصرمة | ~"اللي فات" | ~"اللي فاتت"              :: time.next.after  ; -1
~"بعد القادم" | ~"بعد المقبل"                                :: time.next.after  ; 2
~"قبل الماضي"                                              :: time.next.after  ; -2
~هذا | ~هذه | ~لهذا | ~لهذه | ~هاد | ~هادا                    :: time.next        ; 0
~الأسبوع | ~للأسبوع | ~بالأسبوع :: time.grain  ; weeks
~الشهر | ~للشهر | ~بالشهر      :: time.grain  ; months
~السنة | ~العام               :: time.grain  ; years
~اليوم                       :: time.grain  ; days
~السنة | ~العام               :: time.year_word
~"نهاية الأسبوع" | ~"عطلة نهاية الأسبوع" | ~"الويك اند" | ~الويكند :: time.weekend  ; unknown
~"نهاية هذا الأسبوع" | ~"عطلة نهاية هذا الأسبوع"                :: time.period   ; unknown

~عام | ~سنة | ~العام | ~للعام :: =time.year time.whole.year
~ε :: =time.whole.year time.period
~ε :: =time.whole.year time.of.year
~ε :: =time.whole.year =time.of time.of.year  ; both
~ε :: =time.month.day time.date
~ε :: =time.of.year =time.month.day time.date ; both

# A place within a period: أول اثنين من مارس, الاثنين الأخير من مارس.

~آخر | ~الأخير | ~الأخيرة :: time.last
~يوم                    :: time.day_word
~أسبوع                  :: time.week_word
~ربع                    :: time.quarter_word
~ε   :: =time.a.weekday time.some.weekday
~يوم :: =time.a.weekday time.some.weekday
~ε     :: =time.of.period =time.some.weekday =time.place time.date  ; λp w n. p & w & nth(n)
~ε     :: =time.of.period =time.place =time.weekday time.nth.weekday  ; λp n w. p & w & nth(n)
~ε     :: =time.nth.weekday time.fixed
~ε     :: =time.relative =time.a.weekday time.next.day              ; both
~اليوم :: =time.day.within time.date
~ε     :: =time.of.period =ordinal.1..31 time.day.within            ; λp d. p & day(d)
~ε     :: =time.of.period =time.last time.day.within                ; λp _. p & day(-1)
~الأسبوع :: =time.week.within time.period
~ε     :: =time.of.period =time.place time.week.within              ; λp n. p & week(n)
~الربع :: =time.quarter.within time.period
~ε     :: =time.of.year =ordinal.1..4 time.quarter.within           ; λy n. y & quarter(n)
~من    :: =time.this.month =time.number.day time.date               ; both
~الشهر :: time.this.month
~منتصف | ~نصف | ~نص :: =time.month time.date                        ; λm. m & day(15)

# Counting from now, or from a day.

~بعد | ~خلال | ~"في خلال" | ~"في غضون" | ~كمان :: time.in
~"من الآن" | ~"من دلوقتي"                     :: time.ahead
~قبل | ~منذ                                  :: time.back
~من :: =duration time.spoken.closing          ; λd. shift(-d)
~مضت | ~مضى                                  :: time.ago
~بعد | ~من                                   :: time.later_than
~قبل                                         :: time.earlier_than
~ε :: =time.fixed =time.later_than =duration =time.in time.shifted    ; λt _ d _. shift(d) & anchor(t)
~من :: =time.point =time.before.by time.shifted                      ; λt d. shift(-d) & anchor(t)
~قبل :: =duration time.before.by

# Intervals.

~لمدة                                  :: time.for
~من | ~"ابتداء من" | ~"اعتبارا من"       :: time.from
~إلى | ~حتى | ~لغاية | ~لحد | ~وحتى      :: time.till
~بين | ~"ما بين"                        :: time.between
~"و\-"                                 :: time.and
~منذ | ~"ابتداء من" | ~"اعتبارا من" | ~"بدءا من" :: time.opens  ; since
~حتى | ~لغاية | ~بحلول                  :: time.opens  ; until

# بعد غد is a day, so "after" and "before" take no word such as "tomorrow".

~بعد :: time.beyond  ; after
~قبل :: time.beyond  ; before
~ε :: =time.timed time.limit
~ε :: =time.date time.limit
~ε :: =time.period time.limit
~ε :: =time.next.day time.limit
~ε :: =time.some.day time.limit
~ε :: =time.hours =time.some.day time.limit   ; both
~ε :: =time.weekday time.some.day
~يوم :: =time.weekday time.some.day
~يوم :: =time.next.day time.some.day
~ε :: =time.holiday time.limit                ; λ_. unknown
~ε :: =time.limit =time.beyond time.interval  ; λt f. f(t)
~ε :: =time.end =time.beyond time.then.hours  ; λt f. f(t)

# "And" is written onto the next word.

~"و\-" :: =time.fixed time.and.day
~ε     :: =time.and.day time.spoken
~ε     :: =time.hours =time.and.day time.spoken  ; both

# What umt cannot give. The weekend has other days from country to country.

~بتوقيت | ~غرينتش | ~GMT | ~UTC :: time.zone
~العيد | ~"عيد الفطر" | ~"عيد الأضحى" | ~"عيد الميلاد" | ~"عيد الفصح" | ~"رأس السنة" | ~رمضان :: time.holiday
~محرم | ~رجب | ~شعبان | ~شوال | ~"ذو الحجة" | ~"ذي الحجة" | ~"ذو القعدة" | ~"ذي القعدة" :: time.holiday
~ε :: =time.holiday =time.of =time.number.day time.fixed  ; λ_ _ _. unknown
~هـ | ~هجري | ~هجرية | ~"ق.م" | ~"قبل الميلاد" :: time.vague.after
~بداية | ~نهاية | ~أوائل | ~أواخر | ~مطلع | ~منتصف :: time.portion
~ε  :: =time.period =time.portion time.when  ; λ_ _. unknown
~كل | ~"كل يوم" :: =time.weekday.any time.fixed  ; λ_. unknown
~كل | ~"كل يوم" :: =time.a.weekday time.fixed    ; λ_. unknown

# Ordinary words: "the two", "the only one", "practised", a Nissan, and the "unit".

@lone [time:الاثنين|time:الأحد] معا|معًا|معاً|الصمد
@lone [time:مارس] ال*|حقه|ضغوطا|دورا
@lone سيارة|شركة [time:نيسان]
@never [time:في-الثانية|time:في-الواحدة|time:في-الوحدة|time:على-وحدة|time:على-الوحدة|time:على-#|time:على-##]
@lone [time:من-ثانية|time:من-م|time:من-س]
@never أكثر|اكثر|أقل|اقل [time:من-*]
@when منبه|المنبه|منبها|تنبيه [time:على-*] -> time

# This counts from an event, and not from now: قبل ساعة من الاجتماع.

@never [time:قبل-*|time:بعد-*ة|time:بعد-*ق|time:بعد-*ين|time:بعد-*ات|time:بعد-*ام] من ال*

# "Three and twenty" is 3:20 as well as 23:00. The night of Friday may be the one before it.

@never [time:*الساع*-ثلاثة-وعشرين|time:*الساع*-أربعة-وعشرين|time:*الساع*-اثنين-وعشرين]

~ليلة :: =time.weekday time.fixed  ; λ_. unknown
