# Urdu amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal

روپیہ           :: currency[plural=one]    ; rupee
روپے            :: currency[plural=other]  ; rupee
~روپئے | ~روپوں :: currency                ; rupee
ڈالر | ~ڈالرز   :: currency                ; dollar
پاؤنڈ           :: currency                ; sterling
~ریال           :: currency                ; riyal
~درہم           :: currency                ; dirham

پیسہ :: subunit[plural=one]    ; paisa
پیسے :: subunit[plural=other]  ; paisa
سینٹ :: subunit                ; cent

ε    :: =coins =money amount  ; and
~اور :: and

~"فی صد" | ~فیصدی | ~پرسنٹ :: unit  ; percent
~گھنٹوں | ~گھنٹا           :: unit  ; hour
~دنوں                      :: unit  ; day
~برس | ~سالوں              :: unit  ; year
~کلو | ~کلوگرام            :: unit  ; kilogram
~کلومیٹر                   :: unit  ; kilometer
فٹ                         :: unit  ; foot

"آدھا گھنٹہ" | ~"آدھے گھنٹے" :: measure  ; hour(1/2)

# Ranges.

سے :: range.to
