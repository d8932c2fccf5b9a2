# English amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal
@words unread c deg

dollar  :: currency[plural=one]    ; dollar
dollars :: currency[plural=other]  ; dollar
euro    :: currency[plural=one]    ; EUR
euros   :: currency[plural=other]  ; EUR
pound   :: currency[plural=one]    ; sterling
pounds  :: currency[plural=other]  ; sterling
rupee   :: currency[plural=one]    ; rupee
rupees  :: currency[plural=other]  ; rupee
yen     :: currency                ; JPY
yuan    :: currency                ; CNY
won     :: currency                ; won

~buck | ~bucks                         :: currency  ; dollar
~quid | ~"pounds sterling" | ~"pound sterling" :: currency  ; GBP
~"American dollar" | ~"American dollars" | ~"U.S. dollar" | ~"U.S. dollars" :: currency  ; USD
~renminbi                              :: currency  ; CNY
~rouble | ~roubles                     :: currency  ; ruble
~rial | ~rials | ~riyal | ~riyals      :: currency  ; riyal
~ringgit | ~ringgits                   :: currency  ; MYR
~"Malaysia ringgit" | ~"Malaysia ringgits" :: currency  ; MYR
~lira | ~liras | ~lire                 :: currency  ; TRY
~krona | ~kronor                       :: currency  ; SEK
~krone | ~kroner | ~crowns             :: currency  ; crown
~rand                                  :: currency  ; ZAR
~reais                                 :: currency  ; BRL
~taka                                  :: currency  ; BDT
~dong                                  :: currency  ; VND
~yens                                  :: currency  ; JPY
~yuans                                 :: currency  ; CNY
~leva | ~levs                          :: currency  ; BGN
~lei                                   :: currency  ; either(RON, MDL)
~kuna | ~kunas                         :: currency  ; HRK
~lari                                  :: currency  ; GEL
~tögrög | ~tögrögs | ~togrog | ~togrogs | ~tugrug | ~tugrugs :: currency  ; MNT
~"new shekel" | ~"new shekels" | ~"Israeli shekel" | ~"Israeli shekels" :: currency  ; ILS
~"Qatar riyal" | ~"Qatar riyals"       :: currency  ; QAR
~"Aussie dollar" | ~"Aussie dollars"   :: currency  ; AUD
~NIS                                   :: code      ; ILS
~"Emirati dirham" | ~"Emirati dirhams" :: currency  ; AED
~grand                                 :: currency  ; λn. either(USD, GBP, EUR, AUD, CAD, NZD)(1000*n)
~LE | ~"L.E" | ~"L.E."                 :: code      ; EGP

cent                                  :: subunit[plural=one]                                            ; cent
cents                                 :: subunit[plural=other]                                          ; cent
penny                                 :: subunit[plural=one]                                            ; λn. GBP(n/100)
pence                                 :: subunit[plural=other]                                          ; λn. GBP(n/100)
paisa                                 :: subunit[plural=one]                                            ; paisa
paise                                 :: subunit[plural=other]                                          ; paisa
~pennies                              :: subunit                                                        ; penny
"euro cent"                           :: subunit[plural=one]                                            ; λn. EUR(n/100)
"euro cents"                          :: subunit[plural=other]                                          ; λn. EUR(n/100)
~"US cent" | ~"US cents"              :: subunit                                                        ; λn. USD(n/100)
~centime | ~centimes                  :: subunit                                                        ; centime
~centavo | ~centavos                  :: subunit                                                        ; centavo
~kopek | ~kopeks | ~kopeck | ~kopecks :: subunit                                                        ; kopek
~sen | ~sens                          :: subunit                                                        ; λn. either(MYR, IDR)(n/100)
~fils                                 :: subunit                                                        ; fils
~nickel | ~nickels                    :: subunit                                                        ; λn. dollar(n/20)
~dime | ~dimes                        :: subunit                                                        ; λn. dollar(n/10)
~p                                    :: cent_word                                                      ; cents
~p                                    :: pence_letter                                                   ; λn. GBP(n/100)
~ε                                    :: =pence_letter =number[size=digit|pair, written=figures] coins  ; counted

and             :: =coins =money amount  ; and
~and            :: and
~"," | ~", and" :: =measure part

~oh | ~o | ~zero :: nought

# $5m, $3bn.
~m | ~mn | ~mm :: scale_letter                   ; 10^6
~b             :: scale_letter                   ; 10^9
~tn            :: scale_letter                   ; 10^12
~ε             :: =scale_letter =figures scaled  ; λy. λx. x*y

~"per cent" | ~"per cents" | ~percents | ~pct :: unit    ; percent
~secs                              :: symbol  ; second
~mins                              :: symbol  ; minute
~hrs                               :: symbol  ; hour
~metre | ~metres                   :: unit    ; meter
~kilometre | ~kilometres | ~kms    :: unit    ; kilometer
~centimetre | ~centimetres         :: unit    ; centimeter
~millimetre | ~millimetres         :: unit    ; millimeter
~litre | ~litres                   :: unit    ; liter
~millilitre | ~millilitres         :: unit    ; milliliter
~"square metre" | ~"square metres" :: unit    ; 'square-meter'
~kilo | ~kilos | ~kgs              :: unit    ; kilogram
~tonne | ~tonnes                   :: unit    ; tonne
~mi                                :: letter  ; mile
~yd | ~yds                         :: letter  ; yard
~gal                               :: letter  ; gallon
~tbsp                              :: symbol  ; tablespoon
~tsp                               :: symbol  ; teaspoon
~"fl oz"                           :: symbol  ; 'fluid-ounce'
~"miles an hour" | ~"mile an hour" :: unit    ; 'mile-per-hour'
~"kilometers an hour" | ~"kilometres an hour" | ~"kilometres per hour" | ~kph :: unit    ; 'kilometer-per-hour'
~Celsius | ~centigrade | ~"degrees centigrade" | ~"degrees C" :: unit    ; celsius
~Fahrenheit | ~"degrees F"         :: unit    ; fahrenheit

~hectolitre | ~hectolitres         :: unit    ; hectoliter
~decilitre | ~decilitres           :: unit    ; deciliter
~centilitre | ~centilitres         :: unit    ; centiliter
~gramme | ~grammes                 :: unit    ; gram
~sec                               :: unit    ; second
~hr                                :: unit    ; hour
~fortnight | ~fortnights           :: unit    ; λn. week(2*n)
~mls                               :: symbol  ; milliliter
~cms                               :: symbol  ; centimeter
~mgs                               :: symbol  ; milligram
~gs | ~gm | ~gms                   :: letter  ; gram
~ltr | ~ltrs                       :: symbol  ; liter
~yr | ~yrs                         :: symbol  ; year
~"° Celsius" | ~"deg C" | ~"degree C"    :: symbol  ; celsius
~"° Fahrenheit" | ~"deg F" | ~"degree F" :: symbol  ; fahrenheit
~in | ~″                           :: inch_sign  ; inch
~ε :: =inch_sign =number[written=figures] closing  ; counted

# "five pounds" is money, so the weight says which it is.
pound              :: unit[plural=one]    ; pound
pounds             :: unit[plural=other]  ; pound
"pound in weight"  :: unit[plural=one]    ; pound
"pounds in weight" :: unit[plural=other]  ; pound

# an hour, half an hour, three quarters of a mile, two hours and a half, six foot two.

~a | ~an :: number[size=digit, written=article]  ; 1

"half an hour"              :: measure  ; hour(1/2)
"a quarter of an hour"      :: measure  ; hour(1/4)
"three quarters of an hour" :: measure  ; hour(3/4)

~a | ~an | ~"of a" | ~"of an" :: =unit of_unit
~a | ~an | ~"of a" | ~"of an" :: =currency of_unit
~ε                            :: =of_unit =number[size=fraction] measure  ; counted
~quarter | ~"a quarter"       :: number[size=fraction, written=article]   ; 1/4
~fourth | ~"a fourth"         :: number[size=fraction, written=article]   ; 1/4
~of                           :: =unit of_unit
~"and a half" | ~"and half" | ~"and an half" :: and_half
~"and a quarter"              :: and_quarter
~"hour and a half"            :: measure                                  ; hour(3/2)

# one and quarter hour, two and a quarter of an hour.

~"and quarter" | ~"and a quarter" | ~"and one quarter" :: and_part  ; 1/4
~"and three quarter" | ~"and three quarters"           :: and_part  ; 3/4
~"and half" | ~"and an half" | ~"and a half"           :: and_part  ; 1/2
~ε :: =and_part =cardinal.1..99 mixed_count  ; and
~ε :: =of_unit =mixed_count measure          ; counted
~ε :: =unit =mixed_count measure             ; counted

# five more minutes, a couple of hours.

~more | ~extra | ~additional | ~further | ~fewer | ~less | ~full | ~whole :: =unit further_unit
~ε :: =further_unit =number[written=figures|words] measure  ; counted
~"a couple of" | ~"a couple" | ~"couple of" :: =unit rough  ; λunit. unit(2)
~ε :: =rough worded
~ε :: =rough duration

~foot | ~feet :: feet                                      ; foot
~ε            :: =feet =number[size=digit] height          ; counted
~ε            :: =number[size=digit|pair] =height closing  ; λy. λx. x + inch(y)

~"below zero" :: below_zero
~ε :: =below_zero =number[written=figures|words] worded  ; λ_ n. degree(-n)

@words weighing weigh weighs weighed weighing lost lose gained gain
@words spanning for in within after about around than only just wait takes took take costs cost

@never   [inch:*in] <number>
@never   <weighing> [GBP:*pound|GBP:*pounds]
@never   [GBP:*pound|GBP:*pounds] of|heavier|lighter|overweight
@never   between [*-and-*]
@numeral between [*-and-*] and
@never   in|by|since [19*|20*] <number>
@never   [USD:*-*ty|USD:*-*teen|USD:*-ten] times|people|years|more
@lone    [*-second] <word>
@lone    [*-won]
@numeral [*-won] <end>
@numeral [*-second] <end>|<timed>
@lone    [*ty-second] <end>
@lone    [*-grand] <word>
@numeral [*-grand] a|an|for|on|in|per|and|to|or
@numeral <spanning> [a-*|an-*] <end>|ago|later|or|and|please
@numeral [a-dollar|a-euro|a-cent]
@lone    [one-day]
@numeral <spanning> [one-day]

# Ranges.

to :: range.to
~from :: range.from
~between :: range.between
~and :: range.and
~through | ~"up to" | ~"to about" | ~"to around" | ~"to approximately" :: range.to
~"and about" | ~"and around" | ~"and approximately" :: range.and

~over | ~above | ~"more than" | ~"greater than" :: range.above
~exceeding | ~"in excess of" | ~"higher than" | ~"longer than" | ~"larger than" | ~"a minimum of" :: range.above
"at least" :: range.above
~under | ~below | ~"less than" | ~"fewer than" | ~"lower than" :: range.below
~"up to" :: range.below
~"shorter than" | ~"smaller than" | ~"cheaper than" | ~"a maximum of" :: range.below
"at most" :: range.below
~"or more" | ~"and up" | ~"and above" | ~"or above" :: range.above.after
~"or less" | ~"or fewer" | ~"or below" | ~"and under" :: range.below.after
~not | ~no | ~never :: range.not

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] and|but|please|thanks|tall|long|high|deep|wide|ago|later|earlier
@never   [amount.closing:*#h##] and
