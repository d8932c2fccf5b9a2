# French amounts: what CLDR lacks.

@include "../patterns/partitive-amounts.mg"
@words unread m. po pi
@words country-link de du

@words cardinal-masculine units euro euros dollar dollars franc francs yen yens yuan yuans rouble roubles peso pesos dinar dinars
@words cardinal-masculine dirham dirhams riyal riyals won wons réal réals zloty zlotys shekel shekels shilling shillings
@words cardinal-feminine  millisecond second minute hour week tonne ounce pint cup fluid-ounce tablespoon teaspoon acre
@words cardinal-feminine  kilocalorie livre livres roupie roupies couronne couronnes lire lires

dollar                               :: currency[form=cardinal-masculine, plural=one]    ; dollar
dollars                              :: currency[form=cardinal-masculine, plural=other]  ; dollar
franc                                :: currency[form=cardinal-masculine, plural=one]    ; franc
francs                               :: currency[form=cardinal-masculine, plural=other]  ; franc
yen                                  :: currency[form=cardinal-masculine, plural=one]    ; JPY
yens                                 :: currency[form=cardinal-masculine, plural=other]  ; JPY
yuan                                 :: currency[form=cardinal-masculine, plural=one]    ; CNY
yuans                                :: currency[form=cardinal-masculine, plural=other]  ; CNY
~"dollar américain" | ~"dollars américains" | ~"dollar US" | ~"dollars US" :: currency[form=cardinal-masculine]                ; USD
~"franc CFA" | ~"francs CFA" | ~FCFA :: currency[form=cardinal-masculine]                ; either(XOF, XAF)
~livre | ~livres                     :: currency[form=cardinal-feminine]                 ; sterling
~balles                              :: currency[form=cardinal-feminine]                 ; either(EUR, CHF)
~piastre | ~piastres                 :: currency[form=cardinal-feminine]                 ; CAD
~Md€ | ~Mds€                         :: large_sign                                       ; λn. EUR(10^9*n)
~M$                                  :: large_sign                                       ; λn. dollar(10^6*n)

centime                                :: subunit[form=cardinal-masculine, plural=one]    ; centime
centimes                               :: subunit[form=cardinal-masculine, plural=other]  ; centime
~"centime d'euro" | ~"centimes d'euro" :: subunit[form=cardinal-masculine]                ; λn. EUR(n/100)
~sou | ~sous                           :: subunit[form=cardinal-masculine]                ; λn. CAD(n/100)
~penny | ~pence                        :: subunit[form=cardinal-masculine]                ; λn. GBP(n/100)

# douze euros cinquante, but douze euros et cinq centimes.
ε          :: =number[size=pair, form=cardinal-masculine] =money amount  ; change
et         :: =coins =money amount                                       ; and
~et        :: and
de | ~"d'" :: of

# The preposition is elided before a vowel.
"d'euros"             :: of_currency  ; EUR
"d'heures"            :: of_unit      ; hour
"d'ans" | ~"d'années" :: of_unit      ; year
"d'onces"             :: of_unit      ; ounce
"d'hectares"          :: of_unit      ; hectare
"d'acres"             :: of_unit      ; acre

~pourcent | ~pourcents | ~"pour cents" | ~"pour 100" | ~"p. 100" | ~"p. cent" :: unit[form=cardinal-masculine]               ; percent
~kilo | ~kilos             :: unit[form=cardinal-masculine]               ; kilogram
~année | ~années           :: unit[form=cardinal-feminine]                ; year
"livre de poids" | livre   :: unit[form=cardinal-feminine, plural=one]    ; pound
"livres de poids" | livres :: unit[form=cardinal-feminine, plural=other]  ; pound
~"kilomètres heure" | ~"kilomètres à l'heure" :: unit[form=cardinal-masculine]               ; 'kilometer-per-hour'
~s                         :: letter                                      ; second

~sec | ~secs :: symbol  ; second
~mn | ~mins  :: symbol  ; minute
~celsius | ~"degrés centigrades" :: unit[form=cardinal-masculine]  ; celsius
~fahrenheit :: unit[form=cardinal-masculine]  ; fahrenheit

"une demi-heure" | ~"demi-heure"     :: measure                                 ; hour(1/2)
"un quart d'heure"                   :: measure                                 ; hour(1/4)
"trois quarts d'heure"               :: measure                                 ; hour(3/4)
~"quart d'heure" :: measure ; hour(1/4)
~"demi-litre" :: measure ; liter(1/2)
~"quart de litre" :: measure ; liter(1/4)
~"un demi" | ~"une demi"             :: number[size=fraction, written=article]  ; 1/2
~"et demi" | ~"et demie"             :: and_half
~"et quart"                          :: and_quarter
~"sous zéro" | ~"en dessous de zéro" :: below_zero
~mètre | ~mètres                     :: meters                                  ; meter

# A "livre" is a book, and "cent" is a hundred.
@lone    [*livre|*livres|*balles|*sous] <word>
@lone    [un-livre]
@numeral coûte|coûtent|coûté|payé|paie [*livre|*livres|*balles]
@never   à|vers|dès|il-est|demain|<weekday> [hour:*|minute:*heure*|minute:*h*#]
@never   entre [*-et-*]
@lone    [une-seconde] <word>

@never   [*-pour-100] <word>
@numeral [*-pour-100] de|du|des|en

~zéro :: nought

# "Sec" is also "dry", and the 80s are a decade.
@never [un-sec]
@never les|années [second:##s]

# A "quart" is seldom the unit.
@never <number> [hour:quart-*]
@never [quart:*quart|quart:*quarts]

# Ranges.

à | ~"jusqu'à" :: range.to
~de | ~"d'" :: range.from
~entre :: range.between
~et :: range.and
"au moins" | ~"plus de" | ~"plus d'" | ~"à partir de" | ~"au-dessus de" | ~"au-delà de" :: range.above
~minimum | ~"au minimum" | ~"supérieur à" | ~"supérieure à" | ~"plus que" :: range.above
"au plus" | ~"moins de" | ~"moins d'" | ~"jusqu'à" | ~"en dessous de" :: range.below
~"au-dessous de" | ~maximum | ~"au maximum" | ~"inférieur à" | ~"inférieure à" | ~"moins que" :: range.below
~"ou plus" | ~"et plus" | ~minimum | ~"au minimum" | ~"au moins" :: range.above.after
~"ou moins" | ~maximum | ~max | ~"au maximum" | ~"tout au plus" :: range.below.after
~pas | ~jamais :: range.not
@never pas|jamais|en|de [range:plus-*|range:moins-*]
@never [range:*-un|range:*-une] <word>

# No noun follows these, so a bare number before them counts minutes: une heure trente de route.
@numeral [amount.closing:*heure*] de|du|d'|pour|par|à|en|environ|avant|après|plus

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] et|mais|merci|s'il
@never   [amount.closing:*#h##] et
