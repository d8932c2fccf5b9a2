# Russian amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine cardinal-neuter
@words unread г. л.

@words cardinal-masculine units доллар доллара долларов рубль рубля рублей фунт фунта фунтов франк франка франков
@words cardinal-masculine юань юаня юаней динар динара динаров дирхам дирхама дирхамов риал риала риалов песо тенге
@words cardinal-masculine злотый злотых злотого шекель шекеля шекелей сом сома сомов манат маната манатов лари
@words cardinal-feminine  millisecond second minute week mile tonne ounce pint cup fluid-ounce tablespoon teaspoon
@words cardinal-feminine  mile-per-hour kilocalorie иена иены иен рупия рупии рупий крона кроны крон лира лиры лир
@words cardinal-feminine  гривна гривны гривен вона воны вон

рубль                        :: currency[form=cardinal-masculine, plural=one]        ; ruble
рубля                        :: currency[form=cardinal-masculine, plural=few|other]  ; ruble
рублей                       :: currency[form=cardinal-masculine, plural=many]       ; ruble
~рублю | ~рублём | ~рубле | ~рублям | ~рублями :: currency[form=cardinal-masculine]                    ; ruble
~рублях                      :: currency[form=cardinal-masculine]                    ; ruble
~рублем                      :: currency[form=cardinal-masculine]                    ; ruble
~доллару | ~долларом | ~долларе | ~долл | ~"долл." :: currency[form=cardinal-masculine]                    ; dollar
~гривне | ~гривной | ~гривнам | ~гривнами | ~гривнах :: currency[form=cardinal-feminine]                     ; UAH
~гривня | ~гривни | ~гривень :: currency[form=cardinal-feminine]                     ; UAH
~йена | ~йены | ~йен         :: currency[form=cardinal-feminine]                     ; JPY
~шекель | ~шекеля | ~шекелей :: currency[form=cardinal-masculine]                    ; ILS
~лари                        :: currency[form=cardinal-masculine]                    ; GEL
доллар                       :: currency[form=cardinal-masculine, plural=one]        ; dollar
доллара                      :: currency[form=cardinal-masculine, plural=few|other]  ; dollar
долларов                     :: currency[form=cardinal-masculine, plural=many]       ; dollar
~долларам | ~долларами | ~долларах | ~бакс | ~бакса :: currency[form=cardinal-masculine]                    ; dollar
~баксов                      :: currency[form=cardinal-masculine]                    ; dollar
евро                         :: currency[form=cardinal-masculine]                    ; EUR
фунт                         :: currency[form=cardinal-masculine, plural=one]        ; sterling
фунта                        :: currency[form=cardinal-masculine, plural=few|other]  ; sterling
фунтов                       :: currency[form=cardinal-masculine, plural=many]       ; sterling
~"фунт стерлингов" | ~"фунта стерлингов" | ~"фунтов стерлингов" :: currency[form=cardinal-masculine]                    ; GBP
гривна                       :: currency[form=cardinal-feminine, plural=one]         ; UAH
гривны                       :: currency[form=cardinal-feminine, plural=few|other]   ; UAH
гривен                       :: currency[form=cardinal-feminine, plural=many]        ; UAH
~гривну                      :: currency[form=cardinal-feminine]                     ; UAH
тенге                        :: currency[form=cardinal-masculine]                    ; KZT
~руб | ~"руб." | ~"р." | ~р  :: sign                                                 ; ruble
~грн | ~"грн."               :: sign                                                 ; UAH

копейка                                :: subunit[form=cardinal-feminine, plural=one]         ; kopek
копейки                                :: subunit[form=cardinal-feminine, plural=few|other]   ; kopek
копеек                                 :: subunit[form=cardinal-feminine, plural=many]        ; kopek
~копейку | ~копейками | ~коп | ~"коп." :: subunit[form=cardinal-feminine]                     ; kopek
цент                                   :: subunit[form=cardinal-masculine, plural=one]        ; cent
цента                                  :: subunit[form=cardinal-masculine, plural=few|other]  ; cent
центов                                 :: subunit[form=cardinal-masculine, plural=many]       ; cent
пенс                                   :: subunit[form=cardinal-masculine, plural=one]        ; λn. GBP(n/100)
пенса                                  :: subunit[form=cardinal-masculine, plural=few|other]  ; λn. GBP(n/100)
пенсов                                 :: subunit[form=cardinal-masculine, plural=many]       ; λn. GBP(n/100)
~пенни                                 :: subunit[form=cardinal-masculine]                    ; λn. GBP(n/100)
~евроцент | ~евроцента | ~евроцентов   :: subunit[form=cardinal-masculine]                    ; λn. EUR(n/100)
~ц | ~"к."                             :: cent_word                                           ; cents

ε  :: =coins =money amount  ; and
~и :: and

год                                   :: dated[form=cardinal-masculine, plural=one]        ; year
года                                  :: dated[form=cardinal-masculine, plural=few|other]  ; year
~году | ~годам | ~годами | ~годах     :: dated[form=cardinal-masculine]                    ; year
лет                                   :: unit[form=cardinal-masculine, plural=many]        ; year
грамм                                 :: unit[form=cardinal-masculine, plural=one]         ; gram
грамма                                :: unit[form=cardinal-masculine, plural=few|other]   ; gram
граммов                               :: unit[form=cardinal-masculine, plural=many]        ; gram
килограмм                             :: unit[form=cardinal-masculine, plural=one]         ; kilogram
килограмма                            :: unit[form=cardinal-masculine, plural=few|other]   ; kilogram
килограммов                           :: unit[form=cardinal-masculine, plural=many]        ; kilogram
~кило                                 :: unit[form=cardinal-masculine]                     ; kilogram
"фунт веса"                           :: unit[form=cardinal-masculine, plural=one]         ; pound
"фунта веса"                          :: unit[form=cardinal-masculine, plural=few|other]   ; pound
"фунтов веса"                         :: unit[form=cardinal-masculine, plural=many]        ; pound
фунт                                  :: unit[form=cardinal-masculine, plural=one]         ; pound
фунта                                 :: unit[form=cardinal-masculine, plural=few|other]   ; pound
фунтов                                :: unit[form=cardinal-masculine, plural=many]        ; pound
~дню | ~днём | ~дням | ~днями | ~днях :: unit[form=cardinal-masculine]                     ; day
~сутки | ~суток                       :: unit[form=cardinal-masculine]                     ; day
~неделю | ~неделе | ~неделям | ~неделями | ~неделях :: unit[form=cardinal-feminine]                      ; week
~месяцу | ~месяцем | ~месяце | ~месяцам | ~месяцами :: unit[form=cardinal-masculine]                     ; month
~месяцах                              :: unit[form=cardinal-masculine]                     ; month
~"градус по Цельсию" | ~"градуса по Цельсию" | ~"градусов по Цельсию" :: unit[form=cardinal-masculine]                     ; celsius
~проценту | ~процентом | ~проценте | ~проценты | ~процентам :: unit[form=cardinal-masculine]                     ; percent
~процентами | ~процентах              :: unit[form=cardinal-masculine]                     ; percent
~часу | ~часом | ~часе | ~часы | ~часам :: unit[form=cardinal-masculine]                     ; hour
~часами | ~часах                      :: unit[form=cardinal-masculine]                     ; hour
~метру | ~метром | ~метре | ~метры | ~метрам :: unit[form=cardinal-masculine]                     ; meter
~метрами | ~метрах                    :: unit[form=cardinal-masculine]                     ; meter
~километру | ~километром | ~километре | ~километры | ~километрам :: unit[form=cardinal-masculine]                     ; kilometer
~километрами | ~километрах            :: unit[form=cardinal-masculine]                     ; kilometer
~сантиметру | ~сантиметром | ~сантиметре | ~сантиметры | ~сантиметрам :: unit[form=cardinal-masculine]                     ; centimeter
~сантиметрами | ~сантиметрах          :: unit[form=cardinal-masculine]                     ; centimeter
~литру | ~литром | ~литре | ~литры | ~литрам :: unit[form=cardinal-masculine]                     ; liter
~литрами | ~литрах                    :: unit[form=cardinal-masculine]                     ; liter
~градусу | ~градусом | ~градусе | ~градусы | ~градусам :: unit[form=cardinal-masculine]                     ; degree
~градусами | ~градусах                :: unit[form=cardinal-masculine]                     ; degree
~секунду | ~секунде | ~секундой | ~секундам | ~секундами :: unit[form=cardinal-feminine]                      ; second
~секундах                             :: unit[form=cardinal-feminine]                      ; second
~минуту | ~минуте | ~минутой | ~минутам | ~минутами :: unit[form=cardinal-feminine]                      ; minute
~минутах                              :: unit[form=cardinal-feminine]                      ; minute
~тонну | ~тонне | ~тонной | ~тоннам | ~тоннами :: unit[form=cardinal-feminine]                      ; tonne
~тоннах                               :: unit[form=cardinal-feminine]                      ; tonne
чашка                                 :: unit[form=cardinal-feminine, plural=one]          ; cup
чашки                                 :: unit[form=cardinal-feminine, plural=few|other]    ; cup
чашек                                 :: unit[form=cardinal-feminine, plural=many]         ; cup
галлон                                :: unit[form=cardinal-masculine, plural=one]         ; gallon
галлона                               :: unit[form=cardinal-masculine, plural=few|other]   ; gallon
галлонов                              :: unit[form=cardinal-masculine, plural=many]        ; gallon
пинта                                 :: unit[form=cardinal-feminine, plural=one]          ; pint
пинты                                 :: unit[form=cardinal-feminine, plural=few|other]    ; pint
пинт                                  :: unit[form=cardinal-feminine, plural=many]         ; pint

~сек | ~"сек." :: symbol  ; second
~"мин."        :: symbol  ; minute
~°С            :: symbol  ; celsius
~ч             :: letter  ; hour
~м             :: letter  ; meter
~г             :: letter  ; gram
~л             :: letter  ; liter
~т             :: letter  ; tonne

полчаса                           :: measure  ; hour(1/2)
"четверть часа"                   :: measure  ; hour(1/4)
~полминуты                        :: measure  ; minute(1/2)
~полпроцента                      :: measure  ; percent(1/2)
~полгода                          :: measure  ; year(1/2)
~"пол\-литра"                     :: measure  ; liter(1/2)
~"пол\-кило" | ~"пол\-килограмма" :: measure  ; kilogram(1/2)
~час                              :: measure  ; hour(1)
~"с половиной"                    :: and_half
~мороза | ~"ниже нуля"            :: below_zero
~метр | ~метра                    :: meters   ; meter

@never в|к|до|с|после [hour:*] утра|вечера|дня|ночи
@never [gram:19*г|gram:20*г] <end>
@never между [amount:*-и-*]

# A unit with no number is one of it: через минуту, неделю назад.

~секунда | ~секунду | ~секундочку          :: measure  ; second(1)
~минута | ~минуту | ~минутка | ~минутку | ~минуточку | ~минуточка :: measure  ; minute(1)
~часик | ~часок | ~часочек                 :: measure  ; hour(1)
~день | ~сутки                             :: measure  ; day(1)
~неделя | ~неделю                          :: measure  ; week(1)
~месяц                                     :: measure  ; month(1)
~год                                       :: measure  ; year(1)
~грамм                                     :: measure  ; gram(1)
~килограмм | ~кило | ~кг                   :: measure  ; kilogram(1)
~литр                                      :: measure  ; liter(1)
~"пол часа"                                :: measure  ; hour(1/2)
~"пол\-дня"                                :: measure  ; day(1/2)
~"пол\-месяца"                             :: measure  ; month(1/2)
~"пол\-метра"                              :: measure  ; meter(1/2)
~"пол\-километра"                          :: measure  ; kilometer(1/2)
~пол :: number[size=fraction, written=article]         ; 1/2

~"четверть часа" :: unit[form=cardinal-feminine]  ; λn. minute(15*n)
~четверти :: =hour_noun =cardinal.2..4[written=figures] measure  ; λ_ n. minute(15*n)
~часа :: hour_noun
~минутка | ~минутки | ~минуток | ~минутку | ~минуточки | ~минуточек | ~минуточку :: unit[form=cardinal-feminine]  ; minute
~секундочки | ~секундочек :: unit[form=cardinal-feminine]  ; second
~часик | ~часика | ~часиков | ~часочка | ~часочков | ~часочек :: unit[form=cardinal-masculine]  ; hour
~денек | ~денька | ~деньков :: unit[form=cardinal-masculine]  ; day
~гр | ~"гр." :: symbol  ; gram
~"мили" | ~милю | ~милях :: unit[form=cardinal-feminine]  ; mile

# Ranges.

до :: range.to
~от :: range.from
~между :: range.between
~и :: range.and
"как минимум" | ~минимум | ~"по крайней мере" | ~"хотя бы" | ~свыше | ~выше | ~дороже :: range.above
~более | ~больше | ~"более чем" | ~"больше чем" :: range.above
"как максимум" | ~максимум | ~ниже | ~дешевле :: range.below
~менее | ~меньше | ~"менее чем" | ~"меньше чем" :: range.below
~"и более" | ~"или более" | ~"и больше" | ~"или больше" | ~"и выше" | ~"и старше" :: range.above.after
~"и менее" | ~"или менее" | ~"или меньше" | ~"и ниже" :: range.below.after
~не :: range.not
~от :: =amount range.spoken  ; low
~до :: =money range.spoken   ; high
