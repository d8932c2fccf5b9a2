# What the amounts of all languages share. A language's units.mg includes this and adds its words;
# CLDR's names are added to both. See docs/amounts.md.
#
# Categories:
#     currency, subunit, unit
#         Nouns such as "dollar", "cent" and "mile". `form` is the form of their number, and
#         `plural` their plural category. A `leading_currency` stands before its number, and so on.
#     sign, code, symbol
#         $, USD and km.
#     letter, large_sign
#         What follows only digits: the "m" of 5m, and M€.
#     dated
#         A word for years that after 1900 to 2099 names a year, and no duration.
#     nationality, nationality_after
#         An adjective that decides the currency, such as "Canadian".
#     number
#         The numerals, with `size` (`digit`, `pair`, `year`, `whole`, `fraction`, `other`) and
#         `written` (`figures`, `words`).
#     money, coins, measure
#         A number with one noun: "five dollars", "ten cents", "two miles".
#     amount, closing, worded
#         Whole amounts. A `closing` one is found only where no word follows, and `replace` leaves a
#         `worded` one in words.
#     range.to, range.from, range.between, range.and, range.above, range.below, range.not
#         The words of ranges.mg. With `.after` they follow their numbers.

@include "ranges.mg"

@optional leading_currency leading_subunit leading_unit leading_symbol dated scaled worded
@optional nationality nationality_after no_cents and nought and_half and_quarter below_zero meters
@optional counting_noun of unit

 ε :: =amount amount.spoken
~ε :: =closing amount.spoken.closing  # found only where no word follows
~ε :: =worded amount.spoken.worded    # `replace` keeps its words

# The numerals that are read. Those that are said have a `form` and a `plural` category instead.

@paradigm numbers WRITTEN
  ~ε :: =cardinal.1..9[written={WRITTEN}] number[size=digit, written={WRITTEN}]
  ~ε :: =cardinal.10..99[written={WRITTEN}] number[size=pair, written={WRITTEN}]
  ~ε :: =cardinal.1900..2099[written={WRITTEN}] number[size=year, written={WRITTEN}]
  ~ε :: =cardinal.0[written={WRITTEN}] number[size=whole, written={WRITTEN}]
  ~ε :: =cardinal.100..1899[written={WRITTEN}] number[size=whole, written={WRITTEN}]
  ~ε :: =cardinal.2100..[written={WRITTEN}] number[size=whole, written={WRITTEN}]
  ~ε :: =cardinal[sort=fraction, written={WRITTEN}] number[size=fraction, written={WRITTEN}]
  ~ε :: =cardinal[sort=other, written={WRITTEN}] number[size=other, written={WRITTEN}]

@row numbers words
@row numbers figures

@define counted = λunit. λn. unit(n)
@define leading = λn. λunit. unit(n)
@define and     = λy. λx. x + y
@define change  = λy. λx. x + cents(y)
@define half    = λ_. λx. x + same(1/2)

# A noun agrees with its number.

ε :: =currency[plural=P, form=F] =number[plural=P, form=F] money         ; counted
ε :: =subunit[plural=P, form=F] =number[plural=P, form=F] coins          ; counted
ε :: =unit[plural=P, form=F] =number[plural=P, form=F] measure           ; counted
ε :: =number[plural=P, form=F] =leading_currency[plural=P, form=F] money  ; leading
ε :: =number[plural=P, form=F] =leading_subunit[plural=P, form=F] coins  ; leading
ε :: =number[plural=P, form=F] =leading_unit[plural=P, form=F] measure   ; leading

# With a number like 2024, a `dated` noun names a year and no duration.

ε :: =dated[plural=P, form=F] =number[plural=P, form=F, size=digit|pair|whole|fraction|other] measure  ; counted

# Signs and codes stand on either side. A unit of one `letter` follows digits only.

~ε :: =sign =number[written=figures|words] money      ; counted
~ε :: =code =number[written=figures|words] priced     ; counted
~ε :: =number[written=figures|words] =sign prefixed   ; leading
~ε :: =number[written=figures|words] =code prefixed   ; leading
~ε :: =scaled =sign prefixed                          ; leading
~ε :: =scaled =code prefixed                          ; leading
~ε :: =prefixed priced
~− :: =prefixed amount                                ; λx. -x
~ε :: =symbol =number[written=figures|words] measure  ; counted
~ε :: =letter =number[written=figures] measure        ; counted
~ε :: =number[written=figures|words] =leading_symbol measure                 ; leading
~ε :: =number[written=figures, size=digit|pair|whole|other] =currency closing  ; leading

# A language may give adjectives that decide among the currencies of one name: svenske kroner.

~ε :: =currency =nationality national        ; λ_. λunit. unit
~ε :: =nationality_after =currency national  ; λunit. λ_. unit
~ε :: =national =number money                ; counted

~k | ~к :: thousand                                                ; 1000
~ε      :: =thousand =figures number[size=other, written=figures]  ; λy. λx. x*y

# A language may give the `no_cents` after a round price: 10,- kr.

~ε :: =no_cents =figures number[size=other, written=figures]  ; λ_. λx. x

# Parts. A language gives the word between them as `and`, and says `coins` after `money` as it likes.

ε  :: =money amount
~ε :: =priced amount
ε  :: =coins amount
ε  :: =measure amount

~ε :: =money sum
~ε :: =priced sum
~ε :: =coins later_coins
~ε :: =cent_word =number[size=digit|pair] later_coins  ; counted
~ε :: =later_coins rest
~ε :: =later_coins =and rest                           ; λy. λ_. y
~"," :: =later_coins rest
~ε :: =rest =sum amount                                ; and

~ε :: =number[size=pair] =money amount         ; change
~ε :: =number[size=digit] =money closing       ; change
~ε :: =cardinal.100..999 =money closing        ; change
~ε :: =number[size=digit|pair] =and bare_rest  ; λy. λ_. y
~ε :: =bare_rest =sum closing                  ; change

# A language may give the `nought` before one digit of change: zwei Euro null fünf.

~ε :: =number[size=digit] =nought small_change  ; λy. λ_. y
~ε :: =small_change =money amount               ; change

~ε :: =measure part
~ε :: =measure =and part            ; λy. λ_. y
~"," :: =measure part
~ε :: =measure =comma_and part      ; λy. λ_. y
~"," :: =and comma_and
~ε :: =part =measure two_parts      ; and
~ε :: =part =two_parts three_parts  ; and
~ε :: =part =three_parts amount     ; and
~ε :: =two_parts amount
~ε :: =three_parts amount

# A bare number counts the next smaller unit: une heure trente, one hour and ten.

~ε :: =cardinal.1..59 =measure with_bare       ; λy. λx. x + next(y)
~ε :: =cardinal.1..59 =and =measure with_bare  ; λy. λ_. λx. x + next(y)
~ε :: =with_bare closing

# What a time takes as its duration: in two hours and ten minutes.

 ε :: =measure duration
~ε :: =two_parts duration
~ε :: =three_parts duration
~ε :: =and_half =measure duration     ; half
~ε :: =and_quarter =measure duration  ; λ_. λx. x + same(1/4)
~ε :: =cardinal.10..59 =measure duration  ; λy. λx. x + next(y)

# What a language may fill: "and a half" after the unit, "below zero", and "one meter eighty".

~ε :: =and_half =measure amount                  ; half
~ε :: =and_half =money amount                    ; half
~ε :: =and_quarter =measure amount               ; λ_. λx. x + same(1/4)
~ε :: =leading_measure =minus amount             ; λx. λ_. -x
~ε :: =below_zero =measure amount                ; λ_. λx. -x
~ε :: =number[written=figures|words] =leading_unit leading_measure    ; leading
~ε :: =number[written=figures|words] =leading_symbol leading_measure  ; leading
~− :: minus
~ε :: =meters =number[size=digit] metric_height  ; counted
~ε :: =number[size=pair] =metric_height amount   ; λy. λx. x + same(0.01*y)

# A length for each unit of time is a speed, and no length: 5 km/s.

@never [amount.spoken:*m|amount.spoken:*mi|amount.spoken:*ft] /s|/sec|/min|/h|/hr

# The currencies that share a name. The locale's own is meant if it is listed, and otherwise the
# first. XXX is no particular currency. Each language reads what their names in CLDR have in common.

@define dollar   = either(USD, AUD, CAD, NZD, SGD, HKD, TWD, BBD, BMD, BND, BSD, BZD, FJD, GYD, JMD, KYD, LRD, NAD, SBD, SRD, TTD, XCD)
@define sterling = either(GBP, EGP, LBP, SYP, SDG, SSP, FKP, GIP, SHP)
@define rupee    = either(INR, PKR, LKR, NPR, MUR, SCR)
@define franc    = either(CHF, XOF, XAF, XPF, CDF, BIF, DJF, GNF, KMF, RWF)
@define peso     = either(XXX, MXN, ARS, CLP, COP, CUP, DOP, PHP, UYU)
@define dinar    = either(XXX, KWD, JOD, BHD, IQD, DZD, LYD, TND, RSD)
@define riyal    = either(XXX, SAR, QAR, OMR, YER, IRR)
@define crown    = either(XXX, SEK, NOK, DKK, ISK, CZK)
@define shilling = either(XXX, KES, TZS, UGX, SOS)
@define dirham   = either(AED, MAD)
@define ruble    = either(RUB, BYN)
@define won      = either(KRW, KPW)
@define lira     = either(TRY)
@define yen      = either(JPY)
@define yuan     = either(CNY)
@define zloty    = either(PLN)
@define forint   = either(HUF)
@define hryvnia  = either(UAH)
@define shekel   = either(ILS)
@define baht     = either(THB)
@define ringgit  = either(MYR)
@define rupiah   = either(IDR)
@define naira    = either(NGN)
@define tenge    = either(KZT)
@define tugrik   = either(MNT)

# Subunits. One that ends in XXX is also read after any other currency.

@define cent    = λn. either(USD, EUR, AUD, CAD, NZD, SGD, HKD, ZAR, KES, TZS, LKR, JMD, TTD, XCD, NAD, XXX)(n/100)
@define centavo = λn. either(USD, EUR, BRL, MXN, ARS, COP, CUP, DOP, BOB, GTQ, HNL, NIO, PHP, MZN, CAD, AUD, XXX)(n/100)
@define centime = λn. either(EUR, CHF, MAD, DZD, XXX)(n/100)
@define penny   = λn. either(GBP, USD, CAD)(n/100)
@define paisa   = λn. either(INR, PKR, NPR, BDT)(n/100)
@define kopek   = λn. either(RUB, UAH, BYN)(n/100)
@define ore     = λn. either(XXX, SEK, NOK, DKK)(n/100)
@define fils    = λn. either(KWD, BHD, JOD, IQD)(n/1000)

# Signs, and names that are understood everywhere.

~$ :: sign  ; either(USD, AUD, CAD, NZD, SGD, HKD, TWD, MXN, ARS, CLP, COP, CUP, DOP, UYU, BBD, BMD, BND, BSD, BZD, FJD, GYD, JMD, KYD, LRD, NAD, SBD, SRD, TTD, XCD)

~£           :: sign  ; sterling
~¥           :: sign  ; either(JPY, CNY)
~€           :: sign  ; EUR
~₹           :: sign  ; INR
~Rs | ~"Rs." :: sign  ; rupee
~₩           :: sign  ; won
~₽           :: sign  ; RUB
~₺           :: sign  ; TRY
~₴           :: sign  ; UAH
~₪           :: sign  ; ILS
~₫ | ~VN$    :: sign  ; VND
~฿           :: sign  ; THB
~₦           :: sign  ; NGN
~₱           :: sign  ; PHP
~₸           :: sign  ; KZT
~₾           :: sign  ; GEL
~₮           :: sign  ; MNT
~৳           :: sign  ; BDT
~zł          :: sign  ; PLN
~Kč          :: sign  ; CZK
~RM          :: sign  ; MYR
~Rp | ~"Rp." :: sign  ; IDR
~R$          :: sign  ; BRL
~US$ | ~$US  :: sign  ; USD
~A$ | ~AU$   :: sign  ; AUD
~C$ | ~CA$   :: sign  ; CAD
~NZ$         :: sign  ; NZD
~HK$         :: sign  ; HKD
~S$          :: sign  ; SGD
~NT$         :: sign  ; TWD
~MX$         :: sign  ; MXN
~usd         :: code  ; USD
~eur         :: code  ; EUR
~gbp         :: code  ; GBP
~chf         :: code  ; CHF
~jpy         :: code  ; JPY
~cny | ~rmb  :: code  ; CNY
~inr         :: code  ; INR
~aud         :: code  ; AUD
~cad         :: code  ; CAD
~nzd         :: code  ; NZD
~hkd         :: code  ; HKD
~sgd         :: code  ; SGD
~dkk         :: code  ; DKK
~pln         :: code  ; PLN
~czk         :: code  ; CZK
~huf         :: code  ; HUF
~uah         :: code  ; UAH
~brl         :: code  ; BRL
~mxn         :: code  ; MXN
~krw         :: code  ; KRW
~aed         :: code  ; AED
~myr         :: code  ; MYR
~egp         :: code  ; EGP
~kwd         :: code  ; KWD
~qar         :: code  ; QAR
~lbp         :: code  ; LBP
~bgn         :: code  ; BGN

~M€ :: large_sign                  ; λn. EUR(10^6*n)
~ε  :: =large_sign =figures money  ; counted

~euro | ~euros            :: currency   ; EUR
~dollar | ~dollars        :: currency   ; dollar
~rupee | ~rupees          :: currency   ; rupee
~pound | ~pounds          :: currency   ; sterling
~zloty | ~zlotys          :: currency   ; PLN
~shekel | ~shekels        :: currency   ; ILS
~penny | ~pence           :: subunit    ; λn. GBP(n/100)
~¢                        :: subunit    ; cent
~c | ~ct | ~cent | ~cents :: cent_word  ; cents

~%                :: symbol  ; percent
~٪                :: symbol  ; percent
~‰                :: symbol  ; permille
~°                :: symbol  ; degree
~°C | ~"° C" | ~℃ :: symbol  ; celsius
~°F | ~"° F" | ~℉ :: symbol  ; fahrenheit
~ºC               :: letter  ; celsius
~ºF               :: letter  ; fahrenheit
~ms               :: letter  ; millisecond
~min              :: symbol  ; minute
~h                :: letter  ; hour
~mm               :: letter  ; millimeter
~cm               :: symbol  ; centimeter
~m                :: letter  ; meter
~km               :: symbol  ; kilometer
~ft               :: letter  ; foot
~mg               :: symbol  ; milligram
~g                :: letter  ; gram
~kg               :: symbol  ; kilogram
~oz               :: letter  ; ounce
~lb | ~lbs        :: symbol  ; pound
~ml               :: symbol  ; milliliter
~cl               :: letter  ; centiliter
~dl               :: letter  ; deciliter
~hl               :: letter  ; hectoliter
~l | ~L           :: letter  ; liter
~m² | ~m2         :: symbol  ; 'square-meter'
~km² | ~km2       :: symbol  ; 'square-kilometer'
~m³ | ~m3         :: symbol  ; 'cubic-meter'
~"km/h" | ~kmh    :: symbol  ; 'kilometer-per-hour'
~mph              :: symbol  ; 'mile-per-hour'
~"m/s"            :: symbol  ; 'meter-per-second'
~W                :: letter  ; watt
~kW               :: symbol  ; kilowatt
~kWh              :: symbol  ; 'kilowatt-hour'
~kcal             :: symbol  ; kilocalorie
~V                :: letter  ; volt
~kB               :: symbol  ; kilobyte
~MB               :: symbol  ; megabyte
~GB               :: symbol  ; gigabyte
~TB               :: symbol  ; terabyte

# Codes that are also words or names.
@lone [ALL:ALL*|TOP:TOP*|CUP:CUP*|AMD:AMD*|PHP:PHP*|SOS:SOS*|MAD:MAD*|BOB:BOB*|PEN:PEN*|GEL:GEL*]
