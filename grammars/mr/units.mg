# Marathi amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

रुपया          :: currency[plural=one]    ; rupee
रुपये           :: currency[plural=other]  ; rupee
~रुपयांना | ~रुपयांचा | ~रुपयांची | ~रुपयांचे | ~रुपयांत :: currency                ; rupee
~रूपये          :: currency                ; rupee
डॉलर | ~डॉलर्स :: currency                ; dollar
पाऊंड | ~पौंड   :: currency                ; sterling
~रु | ~"रु."    :: sign                    ; rupee

पैसा :: subunit[plural=one]    ; paisa
पैसे  :: subunit[plural=other]  ; paisa
सेंट  :: subunit                ; cent

ε    :: =coins =money amount  ; and
~आणि :: and

टक्का                          :: unit[plural=one]    ; percent
टक्के                           :: unit[plural=other]  ; percent
~टक्क्यांनी                      :: unit                ; percent
~मिनिटं | ~मिनिटांत | ~मिनिटांनी :: unit                ; minute
~तासांत | ~तासांनी              :: unit                ; hour
~वर्षं | ~वर्षांनी                :: unit                ; year
~किलो                         :: unit                ; kilogram
पाउंड | "पाउंड वजन"             :: unit                ; pound

"अर्धा तास" :: measure  ; hour(1/2)
"पाव तास"  :: measure  ; hour(1/4)

# Ranges.

ते :: range.to
