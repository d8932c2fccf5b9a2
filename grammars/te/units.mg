# Telugu amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-attributive

రూపాయలు                      :: currency[plural=other]  ; rupee
~రూపాయల | ~రూపాయలకు | ~రూపాయిలు :: currency                ; rupee
డాలర్లు                       :: currency[plural=other]  ; dollar
~డాలరు | ~డాలర్ల               :: currency                ; dollar
~రూ | ~"రూ."                :: sign                    ; rupee

పైసలు  :: subunit[plural=other]  ; paisa
~పైసల  :: subunit                ; paisa
సెంట్లు :: subunit[plural=other]  ; cent

ε     :: =coins =money amount  ; and
~మరియు :: and

~నిమిషాల | ~నిమిషాల్లో   :: unit  ; minute
~గంటల | ~గంటల్లో   :: unit  ; hour
~రోజుల            :: unit  ; day
~సంవత్సరాల | ~ఏళ్లు :: unit  ; year
~కిలో | ~కిలోలు      :: unit  ; kilogram

అరగంట | ~"అర గంట" :: measure  ; hour(1/2)

రూపాయి :: currency[plural=one]  ; rupee
డాలర్  :: currency[plural=one]  ; dollar
పైసా   :: subunit[plural=one]   ; paisa
సెంట్  :: subunit[plural=one]   ; cent

# Ranges.

నుండి :: range.to
