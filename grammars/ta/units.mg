# Tamil amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal-attributive

ரூபாய் | ~ரூபாய்கள் | ~ரூபாய்க்கு | ~ரூபா :: currency                ; rupee
டாலர்                                 :: currency[plural=one]    ; dollar
டாலர்கள்                               :: currency[plural=other]  ; dollar
~ரூ | ~"ரூ."                         :: sign                    ; rupee

பைசா | ~காசு | ~காசுகள் :: subunit  ; paisa
சென்ட்                   :: subunit  ; cent

ε      :: =coins =money amount  ; and
~மற்றும் :: and

~சதவிகிதம் | ~விழுக்காடு                :: unit    ; percent
~"மணி நேரம்"                           :: unit    ; hour
~வினாடி | ~வினாடிகள் | ~நொடி | ~நொடிகள் :: unit    ; second
~வருடம் | ~வருடங்கள்                     :: unit    ; year
~கிலோ                                 :: unit    ; kilogram
டிகிரி                                :: unit    ; degree
பவுண்டு | "பவுண்டு எடை"                 :: unit    ; pound
~"கி.மீ" | ~"கி.மீ."                    :: symbol  ; kilometer

மணிக்கு   :: =at_speed measure
கிலோமீட்டர் :: kilometers                    ; 'kilometer-per-hour'
ε        :: =kilometers =number at_speed  ; counted

"அரை மணிநேரம்" | ~"அரை மணி நேரம்" :: measure  ; hour(1/2)

# Ranges.

முதல் :: range.to
