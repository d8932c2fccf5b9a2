# Polish amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine cardinal-neuter

@words cardinal-masculine units dolar dolary dolarów dolara funt funty funtów funta frank franki franków franka
@words cardinal-masculine jen jeny jenów jena juan juany juanów juana rubel ruble rubli rubla forint forinty forintów forinta
@words cardinal-feminine  millisecond second minute hour foot mile tonne ounce cup fluid-ounce tablespoon teaspoon pint
@words cardinal-feminine  square-foot mile-per-hour kilowatt-hour kilocalorie
@words cardinal-feminine  korona korony koron rupia rupie rupii hrywna hrywny hrywien lira liry lir

złoty   :: currency[form=cardinal-masculine, plural=one]    ; PLN
złote   :: currency[form=cardinal-masculine, plural=few]    ; PLN
złotych :: currency[form=cardinal-masculine, plural=many]   ; PLN
złotego :: currency[form=cardinal-masculine, plural=other]  ; PLN
~złotówka | ~złotówki | ~złotówek | ~złotówkę :: currency[form=cardinal-feminine]                 ; PLN
dolar   :: currency[form=cardinal-masculine, plural=one]    ; dollar
dolary  :: currency[form=cardinal-masculine, plural=few]    ; dollar
dolarów :: currency[form=cardinal-masculine, plural=many]   ; dollar
dolara  :: currency[form=cardinal-masculine, plural=other]  ; dollar
euro    :: currency[form=cardinal-neuter]                   ; EUR
funt    :: currency[form=cardinal-masculine, plural=one]    ; sterling
funty   :: currency[form=cardinal-masculine, plural=few]    ; sterling
funtów  :: currency[form=cardinal-masculine, plural=many]   ; sterling
funta   :: currency[form=cardinal-masculine, plural=other]  ; sterling

grosz  :: subunit[form=cardinal-masculine, plural=one]    ; λn. PLN(n/100)
grosze :: subunit[form=cardinal-masculine, plural=few]    ; λn. PLN(n/100)
groszy :: subunit[form=cardinal-masculine, plural=many]   ; λn. PLN(n/100)
grosza :: subunit[form=cardinal-masculine, plural=other]  ; λn. PLN(n/100)
~gr    :: subunit[form=cardinal-masculine]                ; λn. PLN(n/100)
cent   :: subunit[form=cardinal-masculine, plural=one]    ; cent
centy  :: subunit[form=cardinal-masculine, plural=few]    ; cent
centów :: subunit[form=cardinal-masculine, plural=many]   ; cent
centa  :: subunit[form=cardinal-masculine, plural=other]  ; cent
pens   :: subunit[form=cardinal-masculine, plural=one]    ; λn. GBP(n/100)
pensy  :: subunit[form=cardinal-masculine, plural=few]    ; λn. GBP(n/100)
pensów :: subunit[form=cardinal-masculine, plural=many]   ; λn. GBP(n/100)
pensa  :: subunit[form=cardinal-masculine, plural=other]  ; λn. GBP(n/100)

ε  :: =coins =money amount  ; and
~i :: and

~procenta | ~procenty | ~procentów :: unit[form=cardinal-masculine]                 ; percent
~"proc." | ~proc                :: symbol                                        ; percent
~t                              :: letter                                        ; tonne
~ha                             :: symbol                                        ; hectare
~kilo                           :: unit[form=cardinal-masculine]                 ; kilogram
funt | "funt wagi"              :: unit[form=cardinal-masculine, plural=one]     ; pound
funty | "funty wagi"            :: unit[form=cardinal-masculine, plural=few]     ; pound
funtów | "funtów wagi"          :: unit[form=cardinal-masculine, plural=many]    ; pound
funta | "funta wagi"            :: unit[form=cardinal-masculine, plural=other]   ; pound
~sekundę | ~sekundach           :: unit[form=cardinal-feminine]                  ; second
~minutę | ~minutach | ~minutami :: unit[form=cardinal-feminine]                  ; minute
~godzinę | ~godzinie | ~godzinach | ~godzinami :: unit[form=cardinal-feminine]                  ; hour
~dniach | ~dniami               :: unit[form=cardinal-masculine]                 ; day
~tygodniach                     :: unit[form=cardinal-masculine]                 ; week
~miesiącach                     :: unit[form=cardinal-masculine]                 ; month
~latach | ~laty                 :: unit[form=cardinal-masculine]                 ; year
lata                            :: unit[form=cardinal-masculine, plural=few]     ; year
lat                             :: unit[form=cardinal-masculine, plural=many]    ; year
rok                             :: dated[form=cardinal-masculine, plural=one]    ; year
roku                            :: dated[form=cardinal-masculine, plural=other]  ; year

"pół godziny"            :: measure                                 ; hour(1/2)
kwadrans                 :: measure                                 ; hour(1/4)
~pół                     :: number[size=fraction, written=article]  ; 1/2
~"poniżej zera" | ~mrozu :: below_zero
~metr | ~metry           :: meters                                  ; meter

# A unit with no number is one of it: za godzinę, tydzień temu.

~sekunda | ~sekundę         :: measure  ; second(1)
~minuta | ~minutę | ~minutkę :: measure  ; minute(1)
~godzina | ~godzinę | ~godzinkę :: measure  ; hour(1)
~dzień | ~doba | ~dobę      :: measure  ; day(1)
~tydzień                    :: measure  ; week(1)
~miesiąc                    :: measure  ; month(1)
~rok                        :: measure  ; year(1)

~kwadrans | ~kwadranse | ~kwadransów | ~kwadransie :: unit[form=cardinal-masculine]  ; λn. minute(15*n)
~doba | ~dobę | ~doby | ~dób | ~dobach :: unit[form=cardinal-feminine]   ; day
~minutki | ~minutek | ~minutkę | ~minucie :: unit[form=cardinal-feminine]   ; minute
~godzinki | ~godzinek | ~godzinkę | ~"godz." | ~godz :: unit[form=cardinal-feminine]   ; hour
~sekundami | ~sekundzie | ~"sek." | ~sek :: unit[form=cardinal-feminine]   ; second
~dniu                       :: unit[form=cardinal-masculine]  ; day
~tygodniu | ~tygodniami     :: unit[form=cardinal-masculine]  ; week
~miesiącu | ~miesiącami     :: unit[form=cardinal-masculine]  ; month
~deko | ~deka | ~dag | ~dekagram | ~dekagramy | ~dekagramów :: unit[form=cardinal-masculine]  ; λn. gram(10*n)
~gram                       :: unit[form=cardinal-masculine]  ; gram
~złotymi | ~zeta | ~złociszy :: currency[form=cardinal-masculine]  ; PLN
~dolarami | ~dolarach | ~dolców | ~dolce :: currency[form=cardinal-masculine]  ; dollar
~"i pół"                    :: and_half

@paradigm cases STEM UNIT
  ~{STEM}ach | ~{STEM}ami | ~{STEM}om | ~{STEM}em :: unit[form=cardinal-masculine]  ; {UNIT}

@row cases metr meter
@row cases kilometr kilometer
@row cases centymetr centimeter
@row cases litr liter
@row cases gram gram
@row cases kilogram kilogram
@row cases procent percent

# Ranges.

do :: range.to
~od :: range.from
~między | ~pomiędzy :: range.between
~a | ~i :: range.and
"co najmniej" | ~przynajmniej | ~minimum | ~ponad | ~powyżej | ~"więcej niż" :: range.above
"co najwyżej" | ~najwyżej | ~maksymalnie | ~poniżej | ~"mniej niż" | ~niespełna :: range.below
~"lub więcej" | ~"i więcej" | ~"albo więcej" | ~wzwyż :: range.above.after
~"lub mniej" | ~"albo mniej" :: range.below.after
~nie :: range.not
