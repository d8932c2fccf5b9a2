# Hebrew amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine

~שקל | ~שקלים | ~שח | ~ש״ח | ~"שקל חדש"     :: currency[form=cardinal-masculine]  ; ILS
~"שקלים חדשים"                              :: currency[form=cardinal-masculine]  ; ILS
~"ש\"ח" | ~"ש''ח"                           :: currency[form=cardinal-masculine]  ; ILS
~מש״ח | ~"מש\"ח"                            :: currency[form=cardinal-masculine]  ; λn. ILS(10^6*n)
~אשח | ~אש״ח | ~"אש\"ח"                     :: currency[form=cardinal-masculine]  ; λn. ILS(1000*n)
~דולר | ~דולרים                             :: currency[form=cardinal-masculine]  ; dollar
~יורו | ~אירו                               :: currency[form=cardinal-masculine]  ; EUR
~פאונד | ~"לירה שטרלינג" | ~"לירות שטרלינג" :: currency[form=cardinal-feminine]  ; GBP
~ליש״ט | ~"ליש\"ט" | ~פאונדים               :: currency[form=cardinal-feminine]  ; GBP
~"לירות מצריות"                             :: currency[form=cardinal-feminine]  ; EGP
~"לירות לבנוניות"                           :: currency[form=cardinal-feminine]  ; LBP
~"לירות סוריות"                             :: currency[form=cardinal-feminine]  ; SYP
~ין                                         :: currency[form=cardinal-masculine]  ; JPY
~אגורה | ~אגורות                            :: subunit   ; λn. ILS(n/100)
~סנט | ~סנטים                               :: subunit   ; cent
~ו                                          :: and

אחוזים | ~אחוז :: unit[form=cardinal-masculine, plural=two|other]  ; percent
"אחוז אחד"     :: measure                                          ; percent(1)

# One follows its noun.
~אחד | ~אחת :: one                   ; 1
~ε          :: =one =currency money  ; leading
~ε          :: =one =subunit coins   ; leading
~ε          :: =one =unit measure    ; leading

# A fraction after "and" is a part of the unit, and a noun with no number is one: שקל וחצי.

~ε :: =number[size=fraction] =and and_part  ; λy. λ_. y
~ε :: =and_part =money amount               ; λy. λx. x + same(y)
~ε :: =and_part =measure amount             ; λy. λx. x + same(y)
~ε :: =and_part =currency amount            ; λy. λunit. unit(1 + y)
~ε :: =and_part =unit amount                ; λy. λunit. unit(1 + y)
~ε :: =later_coins =and and_coins           ; λy. λ_. y
~ε :: =and_coins =currency amount           ; λy. λunit. unit(1) + y
~ε :: =currency amount                      ; λunit. unit(1)
~ε :: =subunit amount                       ; λunit. unit(1)

@numeral [*-אחד|*-אחת]

# A dual needs no number, and a half or a quarter stands before its unit.

~שעתיים   :: measure  ; hour(2)
~יומיים   :: measure  ; day(2)
~שבועיים  :: measure  ; week(2)
~חודשיים  :: measure  ; month(2)
~שנתיים   :: measure  ; year(2)
~חצי      :: number[size=fraction, written=article]  ; 1/2
~רבע      :: number[size=fraction, written=article]  ; 1/4
~קילו     :: unit     ; kilogram
~"ק\"ג"   :: unit     ; kilogram
~"ק\"מ"   :: unit     ; kilometer
~"ס\"מ"   :: unit     ; centimeter
~מטר      :: unit     ; meter
~"מתחת לאפס" :: below_zero

# Ranges.

עד                          :: range.to
~"מ\-"                      :: range.from
~בין                        :: range.between
~"ל\-" | ~לבין | ~"ו\-"     :: range.and
לפחות | ~מעל | ~"יותר מ\-" | ~"מעל ל\-"       :: range.above
"לכל היותר" | ~"פחות מ\-" | ~"מתחת ל\-"       :: range.below
~ומעלה | ~"או יותר" | ~לפחות :: range.above.after
~ומטה | ~"או פחות"           :: range.below.after
~לא :: range.not
