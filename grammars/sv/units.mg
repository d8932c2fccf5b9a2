# Swedish amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-reale cardinal-neuter
@words cardinal-reale  units krona kronor dollar euro franc yen yuan rupie rupier
@words cardinal-neuter day year milligram gram kilogram tonne pound ounce pund

krona                 :: currency[form=cardinal-reale, plural=one]    ; either(SEK, NOK, DKK, ISK)
kronor                :: currency[form=cardinal-reale, plural=other]  ; either(SEK, NOK, DKK, ISK)
~kr | ~"kr." | ~spänn :: currency[form=cardinal-reale]                ; either(SEK, NOK, DKK, ISK)
dollar                :: currency[form=cardinal-reale]                ; dollar
pund                  :: currency[form=cardinal-neuter]               ; sterling
~won                  :: currency[form=cardinal-reale]                ; won
~"amerikansk dollar" | ~"amerikanska dollar" | ~"US dollar" :: currency[form=cardinal-reale]                ; USD
~kroner               :: currency[form=cardinal-reale]                ; NOK
~tkr                  :: large_sign                                   ; λn. SEK(1000*n)
~mkr | ~mnkr          :: large_sign                                   ; λn. SEK(10^6*n)
~mdkr                 :: large_sign                                   ; λn. SEK(10^9*n)

öre | ~ören | ~øre :: subunit[form=cardinal-neuter]               ; λn. either(SEK, NOK, DKK)(n/100)
cent               :: subunit[form=cardinal-reale]                ; cent
penny              :: subunit[form=cardinal-reale, plural=one]    ; λn. GBP(n/100)
pence              :: subunit[form=cardinal-reale, plural=other]  ; λn. GBP(n/100)

och  :: =coins =money amount  ; and
~och :: and

~noll :: nought

dag                               :: unit[form=cardinal-reale, plural=one]    ; day
dagar                             :: unit[form=cardinal-reale, plural=other]  ; day
~kilo                             :: unit[form=cardinal-neuter]               ; kilogram
"en halvtimme" | ~"en halv timme" :: measure                                  ; hour(1/2)
"en kvart"                        :: measure                                  ; hour(1/4)

@numeral <end> [komma-*]

# Ranges.

till :: range.to
~från :: range.from
~mellan :: range.between
~och :: range.and
