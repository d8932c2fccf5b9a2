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
~meter                          :: meters   ; meter

@never om [hour:*]

# Ranges.

tot :: range.to
~van :: range.from
~tussen :: range.between
~en :: range.and
