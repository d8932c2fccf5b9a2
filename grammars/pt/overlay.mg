# What people say and write in Portuguese beyond CLDR, in Brazil and Portugal alike.

@include cldr
@include arithmetic
@include decimals
@include long-places
@include place-groups
@include digit-pairs
@include dozens
@include fractions
@include spaced-groups
@include added-fractions
@include quotients
@unaccented
@form fraction fraction.number 2

@variant catorze quatorze
@variant três treis

~dezesseis | ~dezasseis :: cardinal-masculine.16  ; 16
~dezessete | ~dezassete :: cardinal-masculine.17  ; 17
~dezenove | ~dezanove   :: cardinal-masculine.19  ; 19

# 10^9 is "mil milhões" or "um bilhão". A bilião is 10^9 in Brazil and 10^12 in Portugal, so
# it is read only where CLDR has it.

ε :: rest  ; 0
ε :: =cardinal-masculine-with-e.1..999999 rest[below=10^6]
ε :: =cardinal-masculine-with-e.1..999999999 rest[below=10^9]

~" milhões"  :: =rest[below=10^6] =cardinal-masculine.1000..999999 cardinal-masculine  ; scale(10^6)
~"um bilhão" :: =rest[below=10^9] cardinal-masculine                                   ; λx. 10^9 + x
~" bilhões"  :: =rest[below=10^9] =cardinal-masculine.2..999 cardinal-masculine        ; scale(10^9)

" bilhão" | " bilhões" | " mil milhões" :: scale.1000000000                                 ; 10^9
~"negativo "                            :: number.minus                                     ; 0
" mi"                                   :: scale.1000000                                    ; 10^6
" bi"                                   :: scale.1000000000                                 ; 10^9
milhão                                  :: number.unsigned                                  ; 10^6
"milhão e meio"                         :: number.unsigned                                  ; 1500000
" quadrilhão" | " quadrilhões"          :: =end =cardinal-masculine.1..999 number.unsigned  ; λe. λx. 10^15*x
~hum                                    :: cardinal-masculine                               ; 1

# The same millions in an ordinal: três mil milionésimo.

~" milionésimo"               :: =end =cardinal-masculine.1000..999999 ordinal-masculine                          ; λe. λx. 10^6*x
~" milionésimo "              :: =ordinal-masculine.1..999999 =cardinal-masculine.1000..999999 ordinal-masculine  ; scale(10^6)
~" milhões " | ~" milhões e " :: =ordinal-masculine.1..999999 =cardinal-masculine.1000..999999 ordinal-masculine  ; scale(10^6)

# Portugal writes a point before an ordinal's ending: 3.º, 3.ª.

~".º" :: =end =figures.1..999999 figures-ordinal-masculine  ; λe. λx. x
~".ª" :: =end =figures.1..999999 figures-ordinal-feminine   ; λe. λx. x

# In a Brazilian telephone number, 6 is half a dozen.

~meia :: digits.digit  ; 6

# Decimals: três vírgula catorze dezesseis, dois ponto zero, vírgula cinco.

~" ponto "            :: number.point                           ; 0
"vírgula " | "ponto " :: decimals.bare-point                    ; 0
" e meio"             :: =end =numbering.1..99 number.unsigned  ; λe. λx. $point(x, "5")

"cento e "        :: places.hundreds  ; 100
"duzentos e "     :: places.hundreds  ; 200
"trezentos e "    :: places.hundreds  ; 300
"quatrocentos e " :: places.hundreds  ; 400
"quinhentos e "   :: places.hundreds  ; 500
"seiscentos e "   :: places.hundreds  ; 600
"setecentos e "   :: places.hundreds  ; 700
"oitocentos e "   :: places.hundreds  ; 800
"novecentos e "   :: places.hundreds  ; 900

# Fractions: um terço, três quartos, sete doze avos, dois milésimos.

um :: fraction.numerator[agree=one]  ; 1
ε  :: =cardinal-masculine.2..9 fraction.numerator[agree=other]
ε  :: =cardinal-masculine.10..999999 fraction.numerator[agree=other, size=large]
~ε :: =figures.count fraction.numerator[agree=other, size=large]

" " :: =part-one.2..10 fraction.denominator[agree=one]
" " :: =part-one.11..1000000000000 fraction.denominator[agree=one, size=large]
" " :: =part-other.2..10 fraction.denominator[agree=other]
" " :: =part-other.11..1000000000000 fraction.denominator[agree=other, size=large]

~ε :: =fraction.denominator[agree=other] =cardinal-masculine.1000000..999999999 fraction.unsigned  ; over

# With "parte" they are feminine: duas terças partes.

~uma             :: fraction.numerator[agree=part, size=large]                          ; 1
~ε               :: =cardinal-feminine.2..9 fraction.numerator[agree=parts, size=large]
" terça parte"   :: fraction.denominator[agree=part]                                    ; 3
" terças partes" :: fraction.denominator[agree=parts]                                   ; 3
" "              :: =ordinal-feminine.4..10 feminine_part[agree=part]
" "              :: =ordinal-feminine-plural.4..10 feminine_part[agree=parts]
" parte"         :: =end =feminine_part[agree=part] fraction.denominator[agree=part]    ; λe. λx. x
" partes"        :: =end =feminine_part[agree=parts] fraction.denominator[agree=parts]  ; λe. λx. x

~meio                          :: fraction.word      ; 1/2
~metade                        :: fraction.unsigned  ; 1/2
" e " | " com " | " inteiros e " | " inteiro e " :: fraction.and       ; 0
" e meio"                      :: fraction.addend    ; 1/2
" e meio" | " e meia"          :: number.share       ; 1/2
" de"                          :: fraction.of        ; 0
~" sobre " | ~" dividido por " :: quotient.over      ; 0

" dúzia" | " dúzias"   :: dozens.dozen       ; 0
meia | "uma meia"      :: dozens.multiplier  ; 1/2
ε                      :: =cardinal-feminine.1000..9999 dozens.count
" centena" | " centenas" :: =end =cardinal-feminine.1..9 number.unsigned  ; λe. λx. 100*x
" dezena" | " dezenas" :: dozens.ten         ; 0
" par" | " pares"      :: dozens.pair        ; 0
dúzia                  :: number.unsigned    ; 12
"dúzia e meia"         :: number.unsigned    ; 18

@never [*-par|*-pares]
@lone  [um-par|dúzia|duzia|milhao|*-dezena|*-dezenas|*-centena|*-centenas|metade|milhão|hum]

# In a sentence these words are more often no part of a number: rooms, means, times of day.

@never   [*-sobre-*|*-por-*|vírgula-*|ponto-*|negativo-*|*-meios|*-quartos]
@numeral [três-quartos] de|do|da|dos|das
@numeral [*-com-três-quartos|*-e-três-quartos]
@never   [um-*to|um-*vo|um-*mo|um-nono|*-um-*to|*-um-*vo|*-um-*mo] <word>
@numeral [um-*to|um-*vo|um-*mo|um-nono|*-um-*to|*-um-*vo|*-um-*mo] de|do|da|dos|das
@lone    [um-meio|um-quarto]
@numeral [um-quarto] do|da|dos|das
@never   às|as|das|são [*-e-um-quarto|*-e-três-quartos]
@never   [*-quartos|*-oitavos] de-final

# These plurals are seconds and days of the week.

@lone  [segundos|segundas|quartas|quintas|sextas]
@never [*-segundos]

# A letter after digits and a space is a word of its own.
@never [*-a|*-o|*-as|*-os]
