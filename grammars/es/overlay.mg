# What people say and write in Spanish beyond the whole numbers of rules.rbnf.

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
@form fraction fraction.number 3

# A recogniser's splits, and the older spellings in three words.

@variant dieciséis "dieci séis" "diez y seis"
@variant dieci "diez y"
@variant veintidós "veinti dós" "veinte y dos" "veinte dos"
@variant veintitrés "veinti trés" "veinte y tres" "veinte tres"
@variant veinticuatro "veinti cuatro" "veinte y cuatro" "veinte cuatro"
@variant veinticinco "veinti cinco" "veinte y cinco" "veinte cinco"
@variant veintiséis "veinti séis" "veinte y seis" "veinte seis"
@variant veinti "veinte y" veinte
@variant doscientos "dos cientos" docientos
@variant trescientos "tres cientos" trecientos
@variant cuatrocientos "cuatro cientos"
@variant quinientos "cinco cientos"
@variant seiscientos "seis cientos"
@variant setecientos "sete cientos" "siete cientos"
@variant ochocientos "ocho cientos"
@variant novecientos "nove cientos" "nueve cientos"
@variant sete siete
@variant nove nueve

~dós       :: numbering.2            ; 2
~trés      :: numbering.3            ; 3
~séis      :: numbering.6            ; 6
~uno       :: cardinal-masculine.1   ; 1
~veintiuno :: cardinal-masculine.21  ; 21

ε                             :: =millardos.1000000000..999999999999 number.unsigned
millón                        :: number.unsigned   ; 10^6
billón                        :: number.unsigned   ; 10^12
"millón y medio"              :: number.unsigned   ; 1500000
"mil millones y medio"        :: number.unsigned   ; 1500000000
" millardo" | " millardos" | " mil millones" :: scale.1000000000  ; 10^9
~"negativo "                  :: number.minus      ; 0
~"doble "                     :: digits.double     ; 0
~"triple "                    :: digits.triple     ; 0

" millones y medio millón" :: =end =cardinal-masculine.2..999999 number.unsigned  ; λe. λx. 10^6*x + 500000

# Decimals: tres coma catorce dieciséis, doce con cincuenta, punto cinco.

~" con "                       :: number.point                                           ; 0
"coma " | "punto "             :: decimals.bare-point                                    ; 0
" con " | " coma " | " punto " :: =decimals.places =cardinal-feminine.1 number.unsigned  ; decimal
" y medio"                     :: =end =numbering.1..99 number.unsigned                  ; λe. λx. $point(x, "5")

"ciento "     :: places.hundreds                      ; 100
"cientos "    :: =end =hundreds_stem places.hundreds  ; λe. λx. 100*x
"quinientos " :: places.hundreds                      ; 500
ε             :: =numbering.2..4 hundreds_stem
seis          :: hundreds_stem                        ; 6
sete          :: hundreds_stem                        ; 7
ocho          :: hundreds_stem                        ; 8
nove          :: hundreds_stem                        ; 9

# Fractions: un tercio, tres veinteavos, dos milésimas, tres cuartas partes.

un   :: fraction.numerator[agree=o]  ; 1
~una :: fraction.numerator[agree=a]  ; 1
ε    :: =cardinal-masculine.2..9 fraction.numerator[agree=os]
ε    :: =cardinal-masculine.10..999999 fraction.numerator[agree=os, size=large]
~ε   :: =cardinal-feminine.2..999 fraction.numerator[agree=as, size=large]
~ε   :: =figures.count fraction.numerator[agree=os|as, size=large]

" " :: =part.2..10 part_stem[size=small] -k
" " :: =part.11..999999 part_stem[size=large] -k
o   :: =part_stem[size=Z] +k fraction.denominator[agree=o, size=Z]
os  :: =part_stem[size=Z] +k fraction.denominator[agree=os, size=Z]
~os :: =part_stem[size=large] +k fraction.denominator[agree=o, size=large]
~ε  :: =fraction.denominator[agree=os] =cardinal-masculine.1000000..999999999 fraction.unsigned  ; over

" "       :: =power_stem decimal_stem -k
o         :: =decimal_stem +k fraction.denominator[agree=o, size=large]
os        :: =decimal_stem +k fraction.denominator[agree=os, size=large]
a         :: =decimal_stem +k fraction.denominator[agree=a, size=large]
as        :: =decimal_stem +k fraction.denominator[agree=as, size=large]
" parte"  :: =end =feminine_ordinal fraction.denominator[agree=a, size=large]    ; λe. λx. x
" partes" :: =end =feminine_ordinals fraction.denominator[agree=as, size=large]  ; λe. λx. x
" "       :: =ordinal-feminine.3..100 feminine_ordinal
" "       :: =ordinal-feminine-plural.3..100 feminine_ordinals

décim           :: power_stem  ; 10
centésim        :: power_stem  ; 100
milésim         :: power_stem  ; 1000
diez\-milésim   :: power_stem  ; 10^4
cien\-milésim   :: power_stem  ; 10^5
millonésim      :: power_stem  ; 10^6
mil\-millonésim :: power_stem  ; 10^9
billonésim      :: power_stem  ; 10^12

~ε  :: =ordinal-masculine.13..999999999999 ordinal_part[agree=o]
~ε  :: =ordinal-masculine-plural.13..999999999999 ordinal_part[agree=os]
" " :: =ordinal_part[agree=A] fraction.denominator[agree=A, size=large]

# "doscientos tres milésimos" is 203/1000 before it is 200/3000.

" milésimos"    :: =end =cardinal-masculine.2..999999 number.unsigned  ; λe. λx. x/1000
" milésimas"    :: =end =cardinal-feminine.2..999 number.unsigned      ; λe. λx. x/1000
" millonésimos" :: =end =cardinal-masculine.2..999999 number.unsigned  ; λe. λx. x/10^6
" billonésimos" :: =end =cardinal-masculine.2..999999 number.unsigned  ; λe. λx. x/10^12
" millonésimas" :: =end =cardinal-feminine.2..999 number.unsigned      ; λe. λx. x/10^6

# The small parts in -avo take the whole count, as "quintos" does: "treinta y dos seisavos" is 32/6.

cincoavos :: small_avos  ; 5
seisavos  :: small_avos  ; 6
sieteavos :: small_avos  ; 7
ochoavos  :: small_avos  ; 8
nueveavos :: small_avos  ; 9
diezavos  :: small_avos  ; 10

" " :: =small_avos =cardinal-masculine.31..999 number.unsigned  ; over

~medio                  :: fraction.word      ; 1/2
" y " | " con "         :: fraction.and       ; 0
~" enteros " | ~" enteros y " | ~" enteros con " :: fraction.and       ; 0
~mitad | ~"una mitad"   :: fraction.unsigned  ; 1/2
" y medio"              :: fraction.addend    ; 1/2
" y medio" | " y media" :: number.share       ; 1/2
" y cuarto"             :: number.share       ; 1/4
" de"                   :: fraction.of        ; 0
~" sobre " | ~" entre " | ~" partido por " | ~" dividido por " :: quotient.over      ; 0

" docena" | " docenas" :: dozens.dozen       ; 0
media | "una media"    :: dozens.multiplier  ; 1/2
ε                      :: =cardinal-feminine.1000..9999 dozens.count
" decena" | " decenas" :: dozens.ten         ; 0
" par" | " pares"      :: dozens.pair        ; 0
docena                 :: number.unsigned    ; 12
"docena y media"       :: number.unsigned    ; 18

@never [*-par|*-pares]
@lone  [un-par|docena|*-decena|*-decenas|mitad|una-mitad|nono|nona|nonos|nonas]

# Ordinals in -avo, and in digits as people write them: 1º, 2da, 3er, 11vo.

~ε :: =part.11..99 avo_stem -k
o  :: =avo_stem +k ordinal-masculine
a  :: =avo_stem +k ordinal-feminine

ε                               :: =figures.1..999999 ranked -k
r | er | d | t | m | v | av | n :: =ranked +k ranked_stem -k
ε                               :: =figures.1..999999 ranked_stem -k
~o                              :: =ranked_stem +k figures-ordinal-masculine
~a                              :: =ranked_stem +k figures-ordinal-feminine
~os                             :: =ranked_stem +k figures-ordinal-masculine-plural
~as                             :: =ranked_stem +k figures-ordinal-feminine-plural
~1er | ~1\-er | ~1.er                  :: figures-ordinal-masculine-adjective  ; 1
~3er | ~3\-er | ~3.er                  :: figures-ordinal-masculine-adjective  ; 3

# In a sentence these are more often two numbers, means, rooms, rounds or times of day, and before a
# noun "un quinto" is an article and an ordinal.

@never   [*-sobre-*|*-entre-*|*-por-*|*-con-*|coma-*|punto-*|negativo-*|*-medios|*-cuartos]
@numeral [*-con-un-*|*-con-*-tercios|*-con-*-quintos|*-con-*avos|tres-cuartos|*-con-tres-cuartos|*-y-tres-cuartos]
@never   [un-*to|un-*vo|un-*mo|un-noveno|*-un-*to|*-un-*vo|*-un-*mo|*-un-noveno] <word>
@numeral [un-*to|un-*vo|un-*mo|un-noveno|*-un-*to|*-un-*vo|*-un-*mo|*-un-noveno] de|del|más|menos|es
@lone    [un-medio|un-cuarto|una-*ma]
@numeral [un-cuarto|una-*ma] de|del
@lone    [un-cuarto|tres-cuartos] de-hora
@never   [*-cuarto|*-cuartos|*-octavo|*-octavos] de-baño|de-hotel|de-final
@never   la|las [*-y-un-cuarto|*-y-tres-cuartos]

# A letter after digits and a space is a word of its own.
@never [*-a|*-o|*-os|*-no|*-nos|*-va|*-da]
