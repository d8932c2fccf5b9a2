# Dutch amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal
@words unread el frank

euro | ~"euro's"        :: currency  ; EUR
dollar | ~bucks         :: currency  ; dollar
pond                    :: currency  ; sterling
~gulden                 :: currency  ; NLG
~ponden                 :: currency  ; sterling
~roepie | ~roepies      :: currency  ; rupee
~frank | ~franken       :: currency  ; franc
~"Amerikaanse dollars"  :: currency  ; USD
~"Canadese dollars"     :: currency  ; CAD
~"Australische dollars" :: currency  ; AUD
cent | ~centen | ~cents :: subunit   ; cent
~eurocent               :: subunit   ; λn. EUR(n/100)

# twaalf euro vijftig, but twaalf euro en vijf cent.
ε   :: =number[size=pair] =money amount  ; change
en  :: =coins =money amount              ; and
~en :: and

~nul :: nought

~kilo                           :: unit     ; kilogram
~percent | ~procenten | ~"per cent" | ~pct :: unit     ; percent
~uren                           :: unit     ; hour
~jaren                          :: unit     ; year
"een half uur" | ~"een halfuur" :: measure  ; hour(1/2)
"een kwartier"                  :: measure  ; hour(1/4)
~kwartier | ~kwartieren | ~kwartiertje :: unit  ; λn. minute(15*n)
~halfuur | ~halfuurtje | ~"half uurtje" | ~"een halfuurtje" | ~"een half uurtje" :: measure  ; hour(1/2)
~uurtje | ~uurtjes              :: unit     ; hour
~minuutje | ~minuutjes          :: unit     ; minute
~secondes                       :: unit     ; second
~sec                            :: symbol   ; second
~s                              :: letter   ; second
~liters                         :: unit     ; liter
~meters                         :: unit     ; meter
~kilometers                     :: unit     ; kilometer
~centimeters                    :: unit     ; centimeter
~"kilo's"                       :: unit     ; kilogram
~gr                             :: symbol   ; gram
~ons                            :: unit     ; λn. gram(100*n)
~mijlen                         :: unit     ; mile
~Celsius                        :: symbol   ; celsius
~Fahrenheit                     :: symbol   ; fahrenheit
~half | ~halve                  :: =unit measure  ; λunit. unit(1/2)
~"en een half" | ~"en een halve" :: and_half
~ε :: =unit =and_half =cardinal.1..99 measure     ; λunit _ n. unit(n + 1/2)
~"onder nul"                    :: below_zero
~meter                          :: meters   ; meter

@never om [hour:*]

# Ranges.

tot :: range.to
~van :: range.from
~tussen :: range.between
~en | ~"en de" | ~"en ongeveer" :: range.and
~"tussen de" :: range.between
~à | ~"tot en met" | ~"t/m" | ~"tot ongeveer" :: range.to

minstens :: range.above
~"meer dan" | ~boven | ~"boven de" | ~minimaal | ~"ten minste" | ~tenminste | ~"hoger dan" | ~"langer dan" :: range.above
~"groter dan" :: range.above
hoogstens :: range.below
~"minder dan" | ~onder | ~"onder de" | ~maximaal | ~hooguit | ~"ten hoogste" | ~"lager dan" | ~"korter dan" :: range.below
~"kleiner dan" :: range.below
~"of meer" :: range.above.after
~"of minder" :: range.below.after
~niet | ~nooit :: range.not

# "een" is mostly the article.
@never [range:*-een] <word>
@never half [hour:*]

# A bare last number counts none of these words, and so belongs to the amount.

@numeral [amount.closing:*] maar|alstublieft|alsjeblieft|graag|lang|geleden|later
