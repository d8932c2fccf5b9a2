# Arabic amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine-construct cardinal-feminine-construct
@unaccented

@words cardinal-masculine-construct units
@words cardinal-feminine-construct  millisecond second minute hour year inch foot yard ounce tablespoon teaspoon
@words cardinal-feminine-construct  celsius fahrenheit kelvin degree fluid-ounce

@define pounds = either(XXX, LBP, SYP, TRY)

دولار                  :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; dollar
دولارًا                 :: currency[form=cardinal-masculine-construct, plural=many]        ; dollar
دولارات                :: currency[form=cardinal-masculine-construct, plural=few]         ; dollar
~دولارا                :: currency[form=cardinal-masculine-construct]                     ; dollar
"دولار واحد"           :: money                                                 ; dollar(1)
"دولاران" | ~"دولارين" :: money                                                 ; dollar(2)

جنيه                 :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; sterling
جنيهًا                :: currency[form=cardinal-masculine-construct, plural=many]        ; sterling
جنيهات               :: currency[form=cardinal-masculine-construct, plural=few]         ; sterling
~جنيها               :: currency[form=cardinal-masculine-construct]                     ; sterling
"جنيه واحد"          :: money                                                 ; sterling(1)
"جنيهان" | ~"جنيهين" :: money                                                 ; sterling(2)

ريال                 :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; riyal
ريالًا                :: currency[form=cardinal-masculine-construct, plural=many]        ; riyal
ريالات               :: currency[form=cardinal-masculine-construct, plural=few]         ; riyal
~ريالا               :: currency[form=cardinal-masculine-construct]                     ; riyal
"ريال واحد"          :: money                                                 ; riyal(1)
"ريالان" | ~"ريالين" :: money                                                 ; riyal(2)

دينار                  :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; dinar
دينارًا                 :: currency[form=cardinal-masculine-construct, plural=many]        ; dinar
دنانير                 :: currency[form=cardinal-masculine-construct, plural=few]         ; dinar
~دينارا                :: currency[form=cardinal-masculine-construct]                     ; dinar
"دينار واحد"           :: money                                                 ; dinar(1)
"ديناران" | ~"دينارين" :: money                                                 ; dinar(2)

درهم                 :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; dirham
درهمًا                :: currency[form=cardinal-masculine-construct, plural=many]        ; dirham
دراهم                :: currency[form=cardinal-masculine-construct, plural=few]         ; dirham
~درهما               :: currency[form=cardinal-masculine-construct]                     ; dirham
"درهم واحد"          :: money                                                 ; dirham(1)
"درهمان" | ~"درهمين" :: money                                                 ; dirham(2)

ليرة                 :: currency[form=cardinal-feminine-construct, plural=zero|many|other]  ; pounds
ليرات                :: currency[form=cardinal-feminine-construct, plural=few]              ; pounds
"ليرة واحدة"         :: money                                                     ; pounds(1)
"ليرتان" | ~"ليرتين" :: money                                                     ; pounds(2)

"جنيه إسترليني"                        :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; GBP
"جنيهًا إسترلينيًا"                      :: currency[form=cardinal-masculine-construct, plural=many]        ; GBP
"جنيهات إسترلينية"                     :: currency[form=cardinal-masculine-construct, plural=few]         ; GBP
~"جنيه استرليني" | ~"جنيهات استرلينية" :: currency[form=cardinal-masculine-construct]                     ; GBP
"جنيه إسترليني واحد"                   :: money                                                 ; GBP(1)
"جنيهان إسترلينيان" | ~"جنيهين إسترلينيين" :: money                                                 ; GBP(2)

"دولار أمريكي"      :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; USD
"دولارًا أمريكيًا"    :: currency[form=cardinal-masculine-construct, plural=many]        ; USD
"دولارات أمريكية"   :: currency[form=cardinal-masculine-construct, plural=few]         ; USD
"دولار أمريكي واحد" :: money                                                 ; USD(1)
"دولاران أمريكيان" | ~"دولارين أمريكيين" :: money                                                 ; USD(2)

"جنيه مصري"                        :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; EGP
"جنيهًا مصريًا"                      :: currency[form=cardinal-masculine-construct, plural=many]        ; EGP
"جنيهات مصرية"                     :: currency[form=cardinal-masculine-construct, plural=few]         ; EGP
"جنيه مصري واحد"                   :: money                                                 ; EGP(1)
"جنيهان مصريان" | ~"جنيهين مصريين" :: money                                                 ; EGP(2)

"ريال سعودي"                         :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; SAR
"ريالًا سعوديًا"                       :: currency[form=cardinal-masculine-construct, plural=many]        ; SAR
"ريالات سعودية"                      :: currency[form=cardinal-masculine-construct, plural=few]         ; SAR
"ريال سعودي واحد"                    :: money                                                 ; SAR(1)
"ريالان سعوديان" | ~"ريالين سعوديين" :: money                                                 ; SAR(2)

"ريال قطري"                        :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; QAR
"ريالًا قطريًا"                      :: currency[form=cardinal-masculine-construct, plural=many]        ; QAR
"ريالات قطرية"                     :: currency[form=cardinal-masculine-construct, plural=few]         ; QAR
"ريال قطري واحد"                   :: money                                                 ; QAR(1)
"ريالان قطريان" | ~"ريالين قطريين" :: money                                                 ; QAR(2)

"ريال عماني"                         :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; OMR
"ريالًا عمانيًا"                       :: currency[form=cardinal-masculine-construct, plural=many]        ; OMR
"ريالات عمانية"                      :: currency[form=cardinal-masculine-construct, plural=few]         ; OMR
"ريال عماني واحد"                    :: money                                                 ; OMR(1)
"ريالان عمانيان" | ~"ريالين عمانيين" :: money                                                 ; OMR(2)

"دينار كويتي"                          :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; KWD
"دينارًا كويتيًا"                        :: currency[form=cardinal-masculine-construct, plural=many]        ; KWD
"دنانير كويتية"                        :: currency[form=cardinal-masculine-construct, plural=few]         ; KWD
"دينار كويتي واحد"                     :: money                                                 ; KWD(1)
"ديناران كويتيان" | ~"دينارين كويتيين" :: money                                                 ; KWD(2)

"دينار أردني"                          :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; JOD
"دينارًا أردنيًا"                        :: currency[form=cardinal-masculine-construct, plural=many]        ; JOD
"دنانير أردنية"                        :: currency[form=cardinal-masculine-construct, plural=few]         ; JOD
~"دينار اردني" | ~"دنانير اردنية"      :: currency[form=cardinal-masculine-construct]                     ; JOD
"دينار أردني واحد"                     :: money                                                 ; JOD(1)
"ديناران أردنيان" | ~"دينارين أردنيين" :: money                                                 ; JOD(2)

"دينار عراقي"                          :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; IQD
"دينارًا عراقيًا"                        :: currency[form=cardinal-masculine-construct, plural=many]        ; IQD
"دنانير عراقية"                        :: currency[form=cardinal-masculine-construct, plural=few]         ; IQD
"دينار عراقي واحد"                     :: money                                                 ; IQD(1)
"ديناران عراقيان" | ~"دينارين عراقيين" :: money                                                 ; IQD(2)

"دينار جزائري"      :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; DZD
"دينارًا جزائريًا"    :: currency[form=cardinal-masculine-construct, plural=many]        ; DZD
"دنانير جزائرية"    :: currency[form=cardinal-masculine-construct, plural=few]         ; DZD
"دينار جزائري واحد" :: money                                                 ; DZD(1)
"ديناران جزائريان" | ~"دينارين جزائريين" :: money                                                 ; DZD(2)

"دينار تونسي"                          :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; TND
"دينارًا تونسيًا"                        :: currency[form=cardinal-masculine-construct, plural=many]        ; TND
"دنانير تونسية"                        :: currency[form=cardinal-masculine-construct, plural=few]         ; TND
"دينار تونسي واحد"                     :: money                                                 ; TND(1)
"ديناران تونسيان" | ~"دينارين تونسيين" :: money                                                 ; TND(2)

"دينار بحريني"      :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; BHD
"دينارًا بحرينيًا"    :: currency[form=cardinal-masculine-construct, plural=many]        ; BHD
"دنانير بحرينية"    :: currency[form=cardinal-masculine-construct, plural=few]         ; BHD
"دينار بحريني واحد" :: money                                                 ; BHD(1)
"ديناران بحرينيان" | ~"دينارين بحرينيين" :: money                                                 ; BHD(2)

"درهم إماراتي"                      :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; AED
"درهمًا إماراتيًا"                    :: currency[form=cardinal-masculine-construct, plural=many]        ; AED
"دراهم إماراتية"                    :: currency[form=cardinal-masculine-construct, plural=few]         ; AED
~"درهم اماراتي" | ~"دراهم اماراتية" :: currency[form=cardinal-masculine-construct]                     ; AED
"درهم إماراتي واحد"                 :: money                                                 ; AED(1)
"درهمان إماراتيان" | ~"درهمين إماراتيين" :: money                                                 ; AED(2)

"درهم مغربي"                         :: currency[form=cardinal-masculine-construct, plural=zero|other]  ; MAD
"درهمًا مغربيًا"                       :: currency[form=cardinal-masculine-construct, plural=many]        ; MAD
"دراهم مغربية"                       :: currency[form=cardinal-masculine-construct, plural=few]         ; MAD
"درهم مغربي واحد"                    :: money                                                 ; MAD(1)
"درهمان مغربيان" | ~"درهمين مغربيين" :: money                                                 ; MAD(2)

"ليرة لبنانية"       :: currency[form=cardinal-feminine-construct, plural=zero|many|other]  ; LBP
"ليرات لبنانية"      :: currency[form=cardinal-feminine-construct, plural=few]              ; LBP
"ليرة لبنانية واحدة" :: money                                                     ; LBP(1)
"ليرتان لبنانيتان" | ~"ليرتين لبنانيتين" :: money                                                     ; LBP(2)

"ليرة سورية"                         :: currency[form=cardinal-feminine-construct, plural=zero|many|other]  ; SYP
"ليرات سورية"                        :: currency[form=cardinal-feminine-construct, plural=few]              ; SYP
"ليرة سورية واحدة"                   :: money                                                     ; SYP(1)
"ليرتان سوريتان" | ~"ليرتين سوريتين" :: money                                                     ; SYP(2)

يورو | ~أورو | ~اورو | ~يوروات            :: currency[form=cardinal-masculine-construct]  ; EUR
~شيكل | ~شيقل | ~شواكل | ~شواقل | ~شيكلات :: currency[form=cardinal-masculine-construct]  ; ILS
~"ج.م" | ~"ج.م."                          :: sign                               ; EGP
~"ر.س" | ~"ر.س."                          :: sign                               ; SAR
~"د.إ" | ~"د.إ."                          :: sign                               ; AED
~"د.ك" | ~"د.ك."                          :: sign                               ; KWD
~"ر.ق" | ~"ر.ق."                          :: sign                               ; QAR
~"د.أ" | ~"د.أ."                          :: sign                               ; JOD
~"ل.ل" | ~"ل.ل."                          :: sign                               ; LBP
~ين                                       :: currency[form=cardinal-masculine-construct]  ; JPY
~يوان                                     :: currency[form=cardinal-masculine-construct]  ; CNY

سنت            :: subunit[form=cardinal-masculine-construct, plural=zero|other]      ; cent
سنتات          :: subunit[form=cardinal-masculine-construct, plural=few]             ; cent
سنتًا           :: subunit[form=cardinal-masculine-construct, plural=many]            ; cent
~سنتا          :: subunit[form=cardinal-masculine-construct]                         ; cent
قرش            :: subunit[form=cardinal-masculine-construct, plural=zero|other]      ; λn. either(EGP, JOD, SDG)(n/100)
قروش           :: subunit[form=cardinal-masculine-construct, plural=few]             ; λn. either(EGP, JOD, SDG)(n/100)
قرشًا           :: subunit[form=cardinal-masculine-construct, plural=many]            ; λn. either(EGP, JOD, SDG)(n/100)
~قرشا          :: subunit[form=cardinal-masculine-construct]                         ; λn. either(EGP, JOD, SDG)(n/100)
هللة           :: subunit[form=cardinal-feminine-construct, plural=zero|many|other]  ; λn. SAR(n/100)
هللات          :: subunit[form=cardinal-feminine-construct, plural=few]              ; λn. SAR(n/100)
فلس            :: subunit[form=cardinal-masculine-construct, plural=zero|other]      ; fils
فلوس           :: subunit[form=cardinal-masculine-construct, plural=few]             ; fils
فلسًا           :: subunit[form=cardinal-masculine-construct, plural=many]            ; fils
~فلسا          :: subunit[form=cardinal-masculine-construct]                         ; fils
فلس            :: subunit[form=cardinal-masculine-construct, plural=zero|other]      ; λn. AED(n/100)
فلوس           :: subunit[form=cardinal-masculine-construct, plural=few]             ; λn. AED(n/100)
فلسًا           :: subunit[form=cardinal-masculine-construct, plural=many]            ; λn. AED(n/100)
بنس            :: subunit[form=cardinal-masculine-construct, plural=zero|other]      ; λn. GBP(n/100)
بنسات          :: subunit[form=cardinal-masculine-construct, plural=few]             ; λn. GBP(n/100)
بنسًا           :: subunit[form=cardinal-masculine-construct, plural=many]            ; λn. GBP(n/100)
"سنت واحد"     :: coins                                                    ; cent(1)
سنتان | ~سنتين :: later_coins                                              ; cent(2)

"و\-" :: =coins =money amount  ; and
~"و\-" :: and

# "In the hundred" is no noun, so a dual keeps its ن before it.

بالمئة | ~بالمائة | ~"في المئة" | ~"في المائة" | ~بالمية | ~"في المية" :: per_hundred  ; percent
~"فى المئة" | ~"فى المائة"                                             :: per_hundred  ; percent
ε  :: =per_hundred =cardinal-masculine measure  ; counted
~ε :: =per_hundred unit

~% | ~٪                                                                                     :: leading_symbol                 ; percent
~سنين                                                                                       :: unit[form=cardinal-feminine-construct]   ; year
~عام | ~عاما | ~أعوام                                                                       :: unit[form=cardinal-masculine-construct]  ; year
~كيلو | ~"كيلو غرام" | ~كيلوجرام                                                            :: unit[form=cardinal-masculine-construct]  ; kilogram
~جرام                                                                                       :: unit[form=cardinal-masculine-construct]  ; gram

~واحد | ~واحدة :: one                   ; 1
~ε             :: =one =unit measure    ; leading
~ε             :: =one =currency money  ; leading
"نصف ساعة"     :: measure               ; hour(1/2)
"ربع ساعة"     :: measure               ; hour(1/4)

# A fraction after "and" is a part of the unit, and a noun with no number is one: دينار ونصف.

~ε :: =number[size=fraction] =and and_part  ; λy. λ_. y
~ε :: =and_part =money amount               ; λy. λx. x + same(y)
~ε :: =and_part =measure amount             ; λy. λx. x + same(y)
~ε :: =and_part =currency amount            ; λy. λunit. unit(1 + y)
~ε :: =and_part =unit amount                ; λy. λunit. unit(1 + y)
~ε :: =later_coins =and and_coins           ; λy. λ_. y
~ε :: =and_coins =currency amount           ; λy. λunit. unit(1) + y

@numeral [*-واحد|*-واحدة]

# Duals and plurals that CLDR lacks.

كيلوغرام           :: unit[form=cardinal-masculine-construct, plural=zero|other]      ; kilogram
كيلوغرامًا          :: unit[form=cardinal-masculine-construct, plural=many]            ; kilogram
كيلوغرامات         :: unit[form=cardinal-masculine-construct, plural=few]             ; kilogram
"كيلوغرام واحد"    :: measure                                               ; kilogram(1)
"كيلوغرامان"       :: measure                                               ; kilogram(2)
لتر                :: unit[form=cardinal-masculine-construct, plural=zero|other]      ; liter
لترًا               :: unit[form=cardinal-masculine-construct, plural=many]            ; liter
لترات              :: unit[form=cardinal-masculine-construct, plural=few]             ; liter
"لتر واحد"         :: measure                                               ; liter(1)
"لتران"            :: measure                                               ; liter(2)
متر                :: unit[form=cardinal-masculine-construct, plural=zero|other]      ; meter
مترًا               :: unit[form=cardinal-masculine-construct, plural=many]            ; meter
أمتار              :: unit[form=cardinal-masculine-construct, plural=few]             ; meter
"متر واحد"         :: measure                                               ; meter(1)
"متران"            :: measure                                               ; meter(2)
كيلومتر            :: unit[form=cardinal-masculine-construct, plural=zero|other]      ; kilometer
كيلومترًا           :: unit[form=cardinal-masculine-construct, plural=many]            ; kilometer
كيلومترات          :: unit[form=cardinal-masculine-construct, plural=few]             ; kilometer
"كيلومتر واحد"     :: measure                                               ; kilometer(1)
"كيلومتران"        :: measure                                               ; kilometer(2)
سنتيمتر            :: unit[form=cardinal-masculine-construct, plural=zero|other]      ; centimeter
سنتيمترًا           :: unit[form=cardinal-masculine-construct, plural=many]            ; centimeter
سنتيمترات          :: unit[form=cardinal-masculine-construct, plural=few]             ; centimeter
"سنتيمتر واحد"     :: measure                                               ; centimeter(1)
"سنتيمتران"        :: measure                                               ; centimeter(2)
"درجة مئوية"       :: unit[form=cardinal-feminine-construct, plural=zero|many|other]  ; celsius
"درجات مئوية"      :: unit[form=cardinal-feminine-construct, plural=few]              ; celsius
"درجة مئوية واحدة" :: measure                                               ; celsius(1)
"درجتان مئويتان"   :: measure                                               ; celsius(2)

# Everyday names and abbreviations.

~كغ | ~كغم | ~كجم | ~"كيلو جرام"                :: unit  ; kilogram
~غم | ~جم | ~غرامات | ~جرامات | ~جراما | ~غراما :: unit  ; gram
~ملغ | ~ملغم | ~مجم | ~مليجرام | ~"ملي غرام" | ~"ملي جرام" :: unit  ; milligram
~"ملي لتر" | ~"ميلي لتر" | ~ميليلتر | ~مللتر    :: unit  ; milliliter
~"كيلو متر"                                     :: unit  ; kilometer
~سنتمتر | ~سنتي | ~سانتي                        :: unit  ; centimeter
~هكتوليتر                                       :: unit  ; hectoliter
~دقايق                                          :: unit  ; minute
~ثواني | ~ثوان                                  :: unit  ; second
~شهور                                           :: unit  ; month
~سلزيوس | ~سيلزيوس | ~"درجة سلزيوس" | ~"° سلزيوس" | ~"° مئوية" | ~مئوية :: unit  ; celsius
~فهرنهايت | ~"درجة فهرنهايت" | ~"° فهرنهايت"    :: unit  ; fahrenheit
~سينت                                           :: subunit  ; cent
~"تحت الصفر"                                    :: below_zero
~نص | ~نصف :: number[size=fraction, written=article]  ; 1/2
~ربع       :: number[size=fraction, written=article]  ; 1/4
~ثلث       :: number[size=fraction, written=article]  ; 1/3
~"ثلاثة أرباع الساعة" | ~"ساعة إلا ربع" :: measure    ; hour(3/4)

# A noun with no number is one, and its dual is two.

@paradigm dual STEM UNIT
  ~{STEM}ان | ~{STEM}ين :: measure  ; {UNIT}(2)

@row dual ثانيت    second
@row dual دقيقت    minute
@row dual ساعت     hour
@row dual يوم      day
@row dual أسبوع    week
@row dual شهر      month
@row dual سنت      year
@row dual عام      year
@row dual لتر      liter
@row dual متر      meter
@row dual كيلومتر  kilometer
@row dual غرام     gram
@row dual جرام     gram
@row dual كيلوغرام kilogram
@row dual درجت     degree

~ε :: =unit amount                      ; λunit. unit(1)
~ε :: =unit duration                    ; λunit. unit(1)
~ε :: =and_part =unit duration          ; λy. λunit. unit(1 + y)
~ε :: =and_part =measure duration       ; λy. λx. x + same(y)
~ε :: =and_measure =unit duration       ; λy. λunit. unit(1) + y
~ε :: =and_measure =unit amount         ; λy. λunit. unit(1) + y
~ε :: =measure =and and_measure         ; λy. λ_. y

# Ranges.

إلى | ~حتى | ~"ل\-"       :: range.to
~من                       :: range.from
~بين | ~"ما بين" | ~مابين :: range.between
~"و\-"                    :: range.and
"أكثر من" | ~"أعلى من" | ~فوق | ~"ما لا يقل عن" | ~"لا يقل عن" | ~"على الأقل" :: range.above
"أقل من" | ~تحت | ~"ما لا يزيد عن" | ~"لا يزيد عن" | ~"على الأكثر"            :: range.below
~"على الأقل" | ~"أو أكثر" | ~فأكثر | ~"فما فوق"   :: range.above.after
~"على الأكثر" | ~"أو أقل" | ~فأقل | ~"كحد أقصى"   :: range.below.after
~لا | ~ليس :: range.not
