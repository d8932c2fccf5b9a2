# Czech as it is spoken and typed: fractions, places as one number, and no accents.

@include cldr
@include decimals
@include long-places
@include digit-pairs
@include dozens
@include fractions
@include tenths
@include years
@form fraction fraction.number 4
@form compound compound asked
ε :: =joined.1..199 compound
@spelling ó o
@unaccented

@variant sedm sedum
@variant osm osum
@variant čtyři čtyry

ε   :: =cardinal-feminine.1..99.count[plural=P] fraction.numerator[agree=P]
" " :: =part-one.2..1000 fraction.denominator[agree=one]
" " :: =part-few.2..1000 fraction.denominator[agree=few]
" " :: =part-other.2..1000 fraction.denominator[agree=other]

" celá " | " celé " | " celých " :: fraction.and  ; 0

" a půl"    :: fraction.addend                   ; 1/2
" a půl"    :: number.share                      ; 1/2
~půl        :: number.multiplier[sort=fraction]  ; 1/2
~čtvrt      :: number.multiplier[sort=fraction]  ; 1/4
~" milionu" :: scale.1000000                     ; 10^6
" set"      :: year.hundred                      ; 0
@lone [jednou|set|paty|pata|patou|sta|druhy]

~" tis" | ~" tis\-." :: scale.1000        ; 1000
~" mil\-."           :: scale.1000000     ; 10^6
~" mld" | ~" mld\-." :: scale.1000000000  ; 10^9

" tucet" | " tucty" | " tuctů" :: dozens.dozen     ; 0
tucet                          :: number.unsigned  ; 12

@lone [tucet]

@variant tisíc tisíců
