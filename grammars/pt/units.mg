# Portuguese amounts: what CLDR lacks.

@include "../patterns/partitive-amounts.mg"
@words country-link de da do

@words cardinal-masculine units dólar dólares peso pesos franco francos iene ienes yuan yuans rublo rublos dinar dinares
@words cardinal-masculine dirham dirhams rial riais won wons metical meticais kwanza kwanzas escudo escudos
@words cardinal-feminine  hour week inch yard mile tonne ounce cup fluid-ounce tablespoon teaspoon mile-per-hour
@words cardinal-feminine  kilocalorie libra libras rupia rupias coroa coroas lira liras

real                                     :: currency[form=cardinal-masculine, plural=one]    ; BRL
reais                                    :: currency[form=cardinal-masculine, plural=other]  ; BRL
euro                                     :: currency[form=cardinal-masculine, plural=one]    ; EUR
euros                                    :: currency[form=cardinal-masculine, plural=other]  ; EUR
dólar                                    :: currency[form=cardinal-masculine, plural=one]    ; dollar
dólares                                  :: currency[form=cardinal-masculine, plural=other]  ; dollar
libra                                    :: currency[form=cardinal-feminine, plural=one]     ; sterling
libras                                   :: currency[form=cardinal-feminine, plural=other]   ; sterling
iene                                     :: currency[form=cardinal-masculine, plural=one]    ; JPY
ienes                                    :: currency[form=cardinal-masculine, plural=other]  ; JPY
~peseta | ~pesetas | ~pta | ~ptas | ~pts :: currency[form=cardinal-feminine]                 ; ESP
~kwanza | ~kwanzas                       :: currency[form=cardinal-masculine]                ; AOA
~metical | ~meticais                     :: currency[form=cardinal-masculine]                ; MZN
~escudo | ~escudos                       :: currency[form=cardinal-masculine]                ; either(PTE, CVE)

centavo                                  :: subunit[form=cardinal-masculine, plural=one]    ; λn. either(BRL, USD, EUR, MXN, ARS, MZN, XXX)(n/100)
centavos                                 :: subunit[form=cardinal-masculine, plural=other]  ; λn. either(BRL, USD, EUR, MXN, ARS, MZN, XXX)(n/100)
cêntimo                                  :: subunit[form=cardinal-masculine, plural=one]    ; λn. either(EUR, AOA, XXX)(n/100)
cêntimos                                 :: subunit[form=cardinal-masculine, plural=other]  ; λn. either(EUR, AOA, XXX)(n/100)
~pence | ~pêni                           :: subunit[form=cardinal-masculine]                ; λn. GBP(n/100)
~"centavo de dólar" | ~"centavos de dólar" :: subunit[form=cardinal-masculine]                ; λn. dollar(n/100)
~"centavo de real" | ~"centavos de real" :: subunit[form=cardinal-masculine]                ; λn. BRL(n/100)
~"cêntimo de euro" | ~"cêntimos de euro" :: subunit[form=cardinal-masculine]                ; λn. EUR(n/100)

e         :: =coins =money amount  ; and
~e | ~com :: and
de        :: of

~porcento | ~"por cem"     :: unit[form=cardinal-masculine]               ; percent
~quilo | ~quilos           :: unit[form=cardinal-masculine]               ; kilogram
~quilómetro | ~quilómetros :: unit[form=cardinal-masculine]               ; kilometer
~tonelada | ~toneladas     :: unit[form=cardinal-feminine]                ; tonne
libra | "libra de peso"    :: unit[form=cardinal-feminine, plural=one]    ; pound
libras | "libras de peso"  :: unit[form=cardinal-feminine, plural=other]  ; pound
~"grau centígrado" | ~"graus centígrados" :: unit[form=cardinal-masculine]               ; celsius
~s                         :: letter                                      ; second

~seg | ~segs :: symbol  ; second
~mins        :: symbol  ; minute
~celsius | ~centígrados :: unit[form=cardinal-masculine]  ; celsius
~fahrenheit :: unit[form=cardinal-masculine]  ; fahrenheit

"meia hora"                    :: measure                                 ; hour(1/2)
"um quarto de hora"            :: measure                                 ; hour(1/4)
~"hora e meia"                 :: measure                                 ; hour(3/2)
~meio | ~meia                  :: number[size=fraction, written=article]  ; 1/2
~"e meio" | ~"e meia"          :: and_half
~"abaixo de zero" | ~negativos :: below_zero
~metro | ~metros | ~"metro e" | ~"metros e" :: meters                                  ; meter

@never entre [*-e-*]
@never às|das [hour:*|minute:*hora*|minute:*h*#]
@lone  [um-segundo] <word>

@lone  [um-escudo]
@never [*-por-cem] <word>

@numeral [percent:*-sobre-*]

~zero | ~"e zero" :: nought

# A "quarto" is seldom a quart.
@never [quart:*quarto|quart:*quartos]

# Ranges.

a | ~até :: range.to
~de | ~desde :: range.from
~entre :: range.between
~e :: range.and
"pelo menos" | ~"mais de" | ~"mais que" | ~"mais do que" | ~"no mínimo" :: range.above
~"ao menos" | ~"a partir de" | ~"acima de" | ~"superior a" | ~"maior que" | ~"maiores de" :: range.above
"no máximo" | ~"menos de" | ~"menos que" | ~"menos do que" | ~até :: range.below
~"abaixo de" | ~"inferior a" | ~"menor que" | ~"menores de" :: range.below
~"ou mais" | ~"no mínimo" :: range.above.after
~"ou menos" | ~"no máximo" :: range.below.after
~não | ~nunca :: range.not
@never não|nunca [range:mais-*|range:menos-*]
@never [range:*-um|range:*-uma] <word>
@never [range:abaixo-de-zero|range:acima-de-zero|range:até-1###|range:até-20##|range:a-partir-de-1###|range:a-partir-de-20##]

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] mas|por-favor|atrás
