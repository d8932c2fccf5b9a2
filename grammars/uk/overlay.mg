# Ukrainian as it is spoken: "одна" and "один" left out before a scale word, and fractions.

@include cldr
@include decimals
@include long-places
@include digit-pairs
@include dozens
@include fractions
@include tenths
@form fraction fraction.number 4
@form compound compound asked
ε :: =joined.1..999 compound

@variant тисяча тисячу

# The collective numerals.

~двоє    :: cardinal-neuter  ; 2
~троє    :: cardinal-neuter  ; 3
~четверо :: cardinal-neuter  ; 4
~пʼятеро :: cardinal-neuter  ; 5
~шестеро :: cardinal-neuter  ; 6
~семеро  :: cardinal-neuter  ; 7

~ε :: cardinal-masculine.1..999.count[plural=one]  ; 1
~ε :: cardinal-feminine.1..999.count[plural=one]   ; 1

ε   :: =cardinal-feminine.1..99.count[plural=one] fraction.numerator[agree=one]
ε   :: =cardinal-feminine.1..99.count[plural=few|many] fraction.numerator[agree=other]
" " :: =part-one.2..1000 fraction.denominator[agree=one]
" " :: =part-other.2..1000 fraction.denominator[agree=other]

~" третина" | ~" третини"       :: fraction.denominator               ; 3
~" чверть" | ~" чверті"         :: fraction.denominator               ; 4
" цілих " | " ціла " | " цілі " :: fraction.and                       ; 0
" цілих і " | " ціла і " | " цілі і " | " і " :: fraction.and                       ; 0
~" десяті"                      :: fraction.denominator[agree=other]  ; 10
~" соті"                        :: fraction.denominator[agree=other]  ; 100
~" тисячні"                     :: fraction.denominator[agree=other]  ; 1000
~ε                              :: =cardinal-feminine.100..999 fraction.numerator[size=large]
" з половиною"                  :: fraction.addend                    ; 1/2
півтора | ~півтори              :: fraction.mixed                     ; 3/2
~пів                            :: number.multiplier[sort=fraction]   ; 1/2

~" тис" | ~" тис\-."                  :: scale.1000        ; 1000
~" млн" | ~" млн\-." | ~" мільйона"   :: scale.1000000     ; 10^6
~" млрд" | ~" млрд\-." | ~" мільярда" :: scale.1000000000  ; 10^9

к :: figures.thousand-letter  ; 0

" дюжина" | " дюжини" | " дюжин" :: dozens.dozen         ; 0
дюжина                           :: number.unsigned      ; 12
"крапка " | "кома "              :: decimals.bare-point  ; 0

# "2к" is also a flat of two rooms.

@lone  [дюжина]
@never [крапка-*|кома-*|*-к|1к|2к|3к|4к]
