# German amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-masculine cardinal-feminine cardinal-neuter

@words cardinal-masculine units Dollar Franken Franc Yen Yuan Rubel Peso Dinar Dirham Rial Riyal Real Rand Won Baht
@words cardinal-masculine Złoty Forint Leu Lew Schekel Schilling Ringgit Dong Naira Taka Sol
@words cardinal-neuter    percent permille year milligram gram kilogram pound pint watt kilowatt volt kelvin Pfund
@words cardinal-neuter    kilobyte megabyte gigabyte terabyte
@words cardinal-feminine  millisecond second minute hour week mile tonne ounce gallon cup fluid-ounce mile-per-hour
@words cardinal-feminine  kilowatt-hour kilocalorie Krone Rupie Rupiah Lira Mark Hrywnja Kuna Peseta Drachme

Euro                    :: currency[form=cardinal-masculine]  ; EUR
Dollar                  :: currency[form=cardinal-masculine]  ; dollar
Franken                 :: currency[form=cardinal-masculine]  ; CHF
Pfund                   :: currency[form=cardinal-neuter]     ; sterling
Yen                     :: currency[form=cardinal-masculine]  ; JPY
Yuan                    :: currency[form=cardinal-masculine]  ; CNY
~Mark | ~"D-Mark" | ~DM :: currency[form=cardinal-feminine]   ; DEM
~"Fr." | ~"SFr."        :: sign                               ; CHF
~TEUR | ~T€             :: large_sign                         ; λn. EUR(1000*n)

# CLDR has these adjectives in the nominative only.
~amerikanischen | ~amerikanische       :: nationality  ; USD
~australischen                         :: nationality  ; AUD
~kanadischen                           :: nationality  ; CAD
~britischen | ~englischen | ~englische :: nationality  ; GBP
~schwedischen                          :: nationality  ; SEK
~norwegischen                          :: nationality  ; NOK
~dänischen                             :: nationality  ; DKK
~tschechischen                         :: nationality  ; CZK
~polnischen                            :: nationality  ; PLN
~türkischen                            :: nationality  ; TRY
~russischen                            :: nationality  ; RUB
~indischen                             :: nationality  ; INR
~japanischen                           :: nationality  ; JPY
~chinesischen                          :: nationality  ; CNY

Cent      :: subunit[form=cardinal-masculine]                ; cent
Rappen    :: subunit[form=cardinal-masculine]                ; λn. CHF(n/100)
Penny     :: subunit[form=cardinal-masculine, plural=one]    ; λn. GBP(n/100)
Pence     :: subunit[form=cardinal-masculine, plural=other]  ; λn. GBP(n/100)
~Cents    :: subunit                                         ; cent
~Eurocent :: subunit[form=cardinal-masculine]                ; λn. EUR(n/100)
~Pfennig  :: subunit[form=cardinal-masculine]                ; λn. DEM(n/100)

# zwölf Euro fünfzig, but zwölf Euro und fünf Cent.
und               :: =coins =money amount                                       ; and
ε                 :: =number[size=pair, form=cardinal-masculine] =money amount  ; change
~und              :: and
~null             :: nought
~","              :: =measure part
~", −" | ~", − −" :: no_cents

~Tagen | ~Tages      :: unit[form=cardinal-masculine]  ; day
~Prozenten | ~Prozente | ~"vom Hundert" | ~"v. H." :: unit[form=cardinal-neuter]     ; percent
~Monaten | ~Monats   :: unit[form=cardinal-masculine]  ; month
~Jahren | ~Jahres    :: unit[form=cardinal-neuter]     ; year
~Metern              :: unit[form=cardinal-masculine]  ; meter
~Kilometern          :: unit[form=cardinal-masculine]  ; kilometer
~Zentimetern         :: unit[form=cardinal-masculine]  ; centimeter
~Millimetern         :: unit[form=cardinal-masculine]  ; millimeter
~Litern              :: unit[form=cardinal-masculine]  ; liter
~Quadratmetern | ~qm :: unit[form=cardinal-masculine]  ; 'square-meter'
~Kilo                :: unit[form=cardinal-neuter]     ; kilogram
~Stundenkilometer | ~Stundenkilometern | ~"Kilometern pro Stunde" :: unit[form=cardinal-masculine]  ; 'kilometer-per-hour'
~Hektolitern         :: unit[form=cardinal-masculine]  ; hectoliter
~Millilitern         :: unit[form=cardinal-masculine]  ; milliliter
~Kilos               :: unit[form=cardinal-neuter]     ; kilogram
~Zentner | ~Zentnern :: unit[form=cardinal-masculine]  ; λn. kilogram(50*n)
~Viertelstunden :: unit[form=cardinal-feminine]  ; λn. minute(15*n)
~"Min." | ~Minütchen :: symbol                         ; minute
~"Std." | ~Stündchen :: symbol                         ; hour
~"Sek."              :: symbol                         ; second
~"° Celsius" | ~Celsius | ~"Grad C" :: symbol          ; celsius
~Fahrenheit          :: symbol                         ; fahrenheit
~Std                 :: symbol                         ; hour
~Sek                 :: symbol                         ; second
~s                   :: letter                         ; second
~t                   :: letter                         ; tonne
~ha                  :: letter                         ; hectare

Pfund           :: unit[form=cardinal-neuter]  ; pound
"Pfund Gewicht" :: unit[form=cardinal-neuter]  ; pound

"eine halbe Stunde"      :: measure  ; hour(1/2)
"eine Viertelstunde"     :: measure  ; hour(1/4)
"eine Dreiviertelstunde" :: measure  ; hour(3/4)
~"einer Viertelstunde" | ~Viertelstunde :: measure  ; hour(1/4)
~"einer Dreiviertelstunde" | ~Dreiviertelstunde :: measure  ; hour(3/4)

# halber Liter, fünf und eine halbe Minute, zwei weitere Minuten.

~halb | ~halbe | ~halber | ~halben | ~halbes :: =unit measure  ; λunit. unit(1/2)
~viertel :: =unit measure                                      ; λunit. unit(1/4)
~"und eine halbe" | ~"und ein halber" | ~"und einen halben" | ~"und ein halbes" | ~"und einer halben" :: and_half
~ε :: =unit =and_half =cardinal.1..99 measure                  ; λunit _ n. unit(n + 1/2)
~weitere | ~weiteren | ~zusätzliche | ~volle | ~ganze :: =unit further_unit
~ε :: =further_unit =number[written=figures|words] measure     ; counted

~Meter        :: meters  ; meter
~"unter null" :: below_zero

@never   wiegt|wiege|wog|wiegen [GBP:*Pfund]
@never   [GBP:*Pfund] Mehl|Butter|Zucker|Kaffee|Hackfleisch|Fleisch|Kartoffeln|Äpfel|Tomaten|schwer
@never   zwischen [*-und-*]
@numeral zwischen [*-und-*] und
@lone    [eines-Tages]

# Ranges.

bis :: range.to
~von :: range.from
~zwischen :: range.between
~und | ~"und etwa" | ~"und ungefähr" | ~"und ca." :: range.and
~"bis etwa" | ~"bis ungefähr" | ~"bis ca." | ~"bis zu" :: range.to

mindestens :: range.above
~über | ~"mehr als" | ~wenigstens | ~"größer als" | ~"länger als" | ~"höher als" :: range.above
höchstens :: range.below
~unter | ~"weniger als" | ~maximal | ~"bis zu" | ~"kleiner als" | ~"kürzer als" :: range.below
~"oder mehr" | ~"und mehr" | ~aufwärts :: range.above.after
~"oder weniger" :: range.below.after
~nicht | ~nie | ~niemals :: range.not

# "unter drei Augen" and "über zwei Brücken" name no range.
@never [range:über-*|range:unter-*] Augen|Ecken|Umständen|Dach|anderem
@never [range:über-ein|range:über-eine|range:über-einen|range:über-einem|range:über-einer|range:unter-ein|range:unter-eine|range:unter-einem|range:unter-einer|range:unter-einen]

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] und|aber|bitte|danke|groß|lang|hoch|tief|breit|später|früher
