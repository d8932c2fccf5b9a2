# Spanish amounts: what CLDR lacks.

@include "../patterns/partitive-amounts.mg"
@words unread m. tza
@words country-link de "de las"

@words cardinal-masculine units euro euros dólar dólares peso pesos franco francos yen yenes yuan yuanes rublo rublos real reales
@words cardinal-masculine dinar dinares dírham dírhams rial riales sol soles bolívar bolívares boliviano bolivianos
@words cardinal-masculine colón colones quetzal quetzales guaraní guaraníes balboa balboas córdoba córdobas lempira lempiras
@words cardinal-masculine won wons esloti eslotis séquel séqueles chelín chelines
@words cardinal-feminine  hour week inch yard mile tonne ounce pint cup fluid-ounce tablespoon teaspoon hectare
@words cardinal-feminine  mile-per-hour kilocalorie libra libras rupia rupias corona coronas lira liras grivna grivnas

dólar                                    :: currency[form=cardinal-masculine, plural=one]    ; dollar
dólares                                  :: currency[form=cardinal-masculine, plural=other]  ; dollar
peso                                     :: currency[form=cardinal-masculine, plural=one]    ; peso
pesos                                    :: currency[form=cardinal-masculine, plural=other]  ; peso
libra                                    :: currency[form=cardinal-feminine, plural=one]     ; sterling
libras                                   :: currency[form=cardinal-feminine, plural=other]   ; sterling
yen                                      :: currency[form=cardinal-masculine, plural=one]    ; JPY
yenes                                    :: currency[form=cardinal-masculine, plural=other]  ; JPY
yuan                                     :: currency[form=cardinal-masculine, plural=one]    ; CNY
yuanes                                   :: currency[form=cardinal-masculine, plural=other]  ; CNY
~"dólar americano" | ~"dólares americanos" :: currency[form=cardinal-masculine]                ; USD
~"dólar de Hong Kong" | ~"dólares de Hong Kong" :: currency[form=cardinal-masculine]                ; HKD
~won | ~wones                            :: currency[form=cardinal-masculine]                ; won
~peseta | ~pesetas | ~pta | ~ptas | ~pts :: currency[form=cardinal-feminine]                 ; ESP
~pt                                      :: currency[form=cardinal-feminine]                 ; ESP
~marco | ~marcos                         :: currency[form=cardinal-masculine]                ; DEM
~real | ~reales                          :: currency[form=cardinal-masculine]                ; BRL
~sol | ~soles | ~"nuevo sol" | ~"nuevos soles" :: currency[form=cardinal-masculine]                ; PEN
~florín | ~florines                      :: currency[form=cardinal-masculine]                ; either(XXX, HUF, AWG)
~escudo | ~escudos                       :: currency[form=cardinal-masculine]                ; either(XXX, CVE)
~bolívar | ~bolívares                    :: currency[form=cardinal-masculine]                ; VES
~bolivianos | ~"peso boliviano" | ~"pesos bolivianos" :: currency[form=cardinal-masculine]                ; BOB
~colón | ~colones                        :: currency[form=cardinal-masculine]                ; CRC
~quetzal | ~quetzales                    :: currency[form=cardinal-masculine]                ; GTQ
~guaraní | ~guaraníes                    :: currency[form=cardinal-masculine]                ; PYG
~balboa | ~balboas                       :: currency[form=cardinal-masculine]                ; PAB
~córdoba | ~córdobas                     :: currency[form=cardinal-masculine]                ; NIO
~lempira | ~lempiras                     :: currency[form=cardinal-masculine]                ; HNL

céntimo                                  :: subunit[form=cardinal-masculine, plural=one]    ; λn. either(EUR, PEN, CHF, CRC, VES, XXX)(n/100)
céntimos                                 :: subunit[form=cardinal-masculine, plural=other]  ; λn. either(EUR, PEN, CHF, CRC, VES, XXX)(n/100)
centavo                                  :: subunit[form=cardinal-masculine, plural=one]    ; λn. either(USD, MXN, ARS, COP, CUP, DOP, BOB, GTQ, HNL, NIO, BRL, CAD, XXX)(n/100)
centavos                                 :: subunit[form=cardinal-masculine, plural=other]  ; λn. either(USD, MXN, ARS, COP, CUP, DOP, BOB, GTQ, HNL, NIO, BRL, CAD, XXX)(n/100)
penique                                  :: subunit[form=cardinal-masculine, plural=one]    ; λn. GBP(n/100)
peniques                                 :: subunit[form=cardinal-masculine, plural=other]  ; λn. GBP(n/100)
~"céntimo de euro" | ~"céntimos de euro" :: subunit[form=cardinal-masculine]                ; λn. EUR(n/100)
~"centavo de dólar" | ~"centavos de dólar" :: subunit[form=cardinal-masculine]                ; λn. dollar(n/100)
~chon | ~chones                          :: subunit[form=cardinal-masculine]                ; λn. won(n/100)

con       :: =coins =money amount       ; and
~con | ~y :: and
de        :: of
~con      :: =number[size=pair] with_cents
~ε        :: =with_cents =money amount  ; change

~cero | ~"con cero" :: nought

"por ciento"              :: unit[form=numbering]                        ; percent
~"por cien" | ~porciento  :: unit[form=numbering]                        ; percent
~kilo | ~kilos            :: unit[form=cardinal-masculine]               ; kilogram
libra | "libra de peso"   :: unit[form=cardinal-feminine, plural=one]    ; pound
libras | "libras de peso" :: unit[form=cardinal-feminine, plural=other]  ; pound
~"grado centígrado" | ~"grados centígrados" :: unit[form=cardinal-masculine]               ; celsius
~"kilómetros a la hora"   :: unit[form=cardinal-masculine]               ; 'kilometer-per-hour'
~s                        :: letter                                      ; second

~seg | ~segs :: symbol  ; second
~mins        :: symbol  ; minute
~celsius | ~centígrados :: unit[form=cardinal-masculine]  ; celsius
~fahrenheit :: unit[form=cardinal-masculine]  ; fahrenheit

"media hora"            :: measure                                 ; hour(1/2)
~"ciento por ciento"    :: measure                                 ; percent(100)
"un cuarto de hora"     :: measure                                 ; hour(1/4)
"tres cuartos de hora"  :: measure                                 ; hour(3/4)
~"cuarto de hora" :: measure ; hour(1/4)
~"minuto y medio" :: measure ; minute(3/2)
~"kilo y medio" :: measure ; kilogram(3/2)
~"litro y medio" :: measure ; liter(3/2)
~"hora y media"         :: measure                                 ; hour(3/2)
~medio | ~media         :: number[size=fraction, written=article]  ; 1/2
~"y medio" | ~"y media" :: and_half
~"y cuarto"             :: and_quarter
~"bajo cero"            :: below_zero
~metro | ~metros        :: meters                                  ; meter

@never pesa|peso|pesaba [GBP:*libra|GBP:*libras]
@never [GBP:*libra|GBP:*libras] de
@never entre [*-y-*]
@lone  [un-segundo] <word>

@lone [un-marco|un-real|un-sol|*-escudo|*-escudos]

# Before these units, "con" is the decimal sign and "sobre" the line of a fraction.
@numeral [percent:*-con-*|percent:*-medios-*|percent:*-cuartos-*|percent:*-sobre-*|*-con-*-euros|*-con-*-pesos|*-con-*-dólares|*-con-*-grados]

@numeral <end> [coma-*|punto-*]

# A "cuarto" is seldom a quart, and hours after their article are a clock time.
@never <number> [hour:cuarto-*]
@never [quart:*cuarto|quart:*cuartos]
@never a-las|son-las [hour:*|minute:*hora*]

# Ranges.

a | ~hasta :: range.to
~de | ~desde :: range.from
~entre :: range.between
~y :: range.and
~ε :: =amount =range.and =amount =range.from range.spoken  ; λb _ a _. range(a, b)
"al menos" | ~"más de" | ~"por lo menos" | ~"como mínimo" | ~mínimo | ~"a partir de" :: range.above
~"por encima de" | ~"superior a" | ~"mayor que" | ~"mayor de" | ~"mayores de" | ~"un mínimo de" :: range.above
"como máximo" | ~"menos de" | ~hasta | ~máximo | ~"como mucho" | ~"a lo sumo" :: range.below
~"por debajo de" | ~"inferior a" | ~"menor que" | ~"menor de" | ~"menores de" | ~"un máximo de" :: range.below
~"o más" | ~"como mínimo" | ~"por lo menos" | ~"en adelante" :: range.above.after
~"o menos" | ~"como máximo" | ~"como mucho" | ~máximo :: range.below.after
~no | ~nunca :: range.not
@never no|nunca [range:más-*|range:menos-*]
@never [range:*-un|range:*-una] <word>
@never [range:hasta-1###|range:hasta-20##|range:a-partir-de-1###|range:a-partir-de-20##]

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] pero|por-favor|gracias
