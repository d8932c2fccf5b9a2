# Romanian as it is spoken and typed: the cedilla or no diacritics, and fractions.

@include cldr
@include decimals
@include long-places
@include digit-pairs
@include dozens
@include fractions
@include spaced-groups
@form fraction fraction.number 4
@spelling ș ş
@unaccented

" negativ" :: number.minus-after  ; 0

# Before a noun, 1 is the article.

~un :: cardinal-masculine.1  ; 1
~o  :: cardinal-feminine     ; 1

@variant bilion trilion
@variant bilioane trilioane
@never   între [*-și-*]
@numeral între [*-și-*] și

o                              :: fraction.numerator[agree=one]      ; 1
ε                              :: =cardinal-feminine.2..19 fraction.numerator[agree=other]
" "                            :: =part-one.2..1000 fraction.denominator[agree=one]
" "                            :: =part-other.2..1000 fraction.denominator[agree=other]
~" sferturi"                   :: fraction.denominator[agree=other]  ; 4
~"un sfert"                    :: fraction.word                      ; 1/4
"o jumătate"                   :: fraction.word                      ; 1/2
~jumătate                      :: fraction.unsigned                  ; 1/2
~jumătate                      :: number.multiplier[sort=fraction]   ; 1/2
" de"                          :: fraction.of                        ; 0
" și jumătate" | ~" și jumate" :: fraction.addend                    ; 1/2
" și jumătate" | ~" și jumate" :: number.share                       ; 1/2
~"jumătate de milion"          :: number.unsigned                    ; 500000
@lone [un-sfert|o-jumătate|noua|prim]

~o                      :: dozens.count  ; 1
" duzină" | " duzini"   :: dozens.dozen  ; 0
" pereche" | " perechi" :: dozens.pair   ; 0
@never [*-pereche|*-perechi]
@lone  [o-pereche|jumătate|jumatate]

~" mie"             :: scale.1000        ; 1000
~" sute" | ~" sută" :: scale.100         ; 100
~" mil"             :: scale.1000000     ; 10^6
~" mld"             :: scale.1000000000  ; 10^9

# A last 1 or 2 often keeps its counting form before "de mii": douăzeci și unu de mii.

~" de mii"  :: =end =cardinal-masculine.20..999 cardinal-masculine.20000..999999                      ; λe. λx. 1000*x
~" de mii " :: =cardinal-masculine.1..999 =cardinal-masculine.20..999 cardinal-masculine.20000..999999  ; λy. λx. 1000*x + y
