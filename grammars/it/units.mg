# Italian amounts: what CLDR lacks.

@include "../patterns/partitive-amounts.mg"
@words country-link di

@words cardinal-masculine units dollaro dollari franco franchi yen yuan rublo rubli peso pesos dinaro dinari dirham
@words cardinal-masculine rial won real złoty fiorino fiorini scellino scellini
@words cardinal-feminine  hour week yard tonne ounce pound pint cup fluid-ounce kilocalorie
@words cardinal-feminine  sterlina sterline rupia rupie corona corone lira lire

euro          :: currency[form=cardinal-masculine]                ; EUR
dollaro       :: currency[form=cardinal-masculine, plural=one]    ; dollar
dollari       :: currency[form=cardinal-masculine, plural=other]  ; dollar
sterlina      :: currency[form=cardinal-feminine, plural=one]     ; sterling
sterline      :: currency[form=cardinal-feminine, plural=other]   ; sterling
yen           :: currency[form=cardinal-masculine]                ; JPY
yuan          :: currency[form=cardinal-masculine]                ; CNY
~"dollaro americano" | ~"dollari americani" | ~"dollari USA" :: currency[form=cardinal-masculine]                ; USD
~lira | ~lire :: currency[form=cardinal-feminine]                 ; ITL
~euri         :: currency[form=cardinal-masculine]                ; EUR

centesimo :: subunit[form=cardinal-masculine, plural=one]    ; λn. either(EUR, USD, CHF, XXX)(n/100)
centesimi :: subunit[form=cardinal-masculine, plural=other]  ; λn. either(EUR, USD, CHF, XXX)(n/100)
~"centesimo di euro" | ~"centesimi di euro" :: subunit[form=cardinal-masculine]                ; λn. EUR(n/100)

e          :: =coins =money amount       ; and
~e         :: and
di | ~"d'" :: of
~e         :: =number[size=pair] with_cents
~ε         :: =with_cents =money amount  ; change

"per cento" | ~percento         :: unit[form=numbering]           ; percent
~chilo | ~chili | ~kilo | ~kili :: unit[form=cardinal-masculine]  ; kilogram
~tonnellata | ~tonnellate       :: unit[form=cardinal-feminine]   ; tonne
~"grado centigrado" | ~"gradi centigradi" :: unit[form=cardinal-masculine]  ; celsius
~"chilometri all'ora"           :: unit[form=cardinal-masculine]  ; 'kilometer-per-hour'
~s                              :: letter                         ; second

~sec :: symbol  ; second
~celsius | ~centigradi :: unit[form=cardinal-masculine]  ; celsius
~fahrenheit :: unit[form=cardinal-masculine]  ; fahrenheit

"un'ora"                             :: measure                                 ; hour(1)
"un'oncia"                           :: measure                                 ; ounce(1)
"mezz'ora" | ~"mezza ora" | ~mezzora :: measure                                 ; hour(1/2)
"un quarto d'ora"                    :: measure                                 ; hour(1/4)
"tre quarti d'ora"                   :: measure                                 ; hour(3/4)
~mezzo | ~mezza                      :: number[size=fraction, written=article]  ; 1/2
~"e mezzo" | ~"e mezza"              :: and_half
~"e un quarto"                       :: and_quarter
~"sotto zero"                        :: below_zero
~metro | ~metri | ~"metro e" | ~"metri e" :: meters                                  ; meter

@numeral [un'ora]
@never   tra|fra [*euro-e-*]
@lone    [un-secondo] <word>

~zero | ~"e zero" :: nought

# A "quarto" is seldom a quart.
@never [quart:*quarto|quart:*quarti]

# Ranges.

a | ~"fino a" | ~ai :: range.to
~da | ~dai :: range.from
~tra | ~fra | ~"tra i" | ~"fra i" :: range.between
~e | ~"e i" :: range.and
almeno | ~"più di" | ~oltre | ~minimo | ~"come minimo" | ~"a partire da" | ~sopra | ~"sopra i" :: range.above
~"superiore a" | ~"maggiore di" | ~"al di sopra di" :: range.above
"al massimo" | ~"meno di" | ~"fino a" | ~massimo | ~sotto | ~"sotto i" :: range.below
~"inferiore a" | ~"minore di" | ~"al di sotto di" :: range.below
~"o più" | ~"in su" | ~"come minimo" :: range.above.after
~"o meno" | ~"in giù" | ~"al massimo" :: range.below.after
~non | ~mai :: range.not
@never non|mai [range:più-*|range:meno-*]
@never [range:*-un|range:*-una|range:*-uno] <word>
@never [range:sotto-zero|range:sopra-zero]

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] ma|per-favore|grazie|fa
