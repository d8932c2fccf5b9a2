# Swahili amounts: what CLDR lacks.

@include "../patterns/amounts.mg"
@attribute form cardinal
# The numeral takes a prefix after these nouns (miaka miwili), which the lexicon cannot say.
@words unread mwezi miezi mwaka miaka kikombe vikombe

# The noun comes first: shilingi mia tano.
@words leading currency
shilingi               :: leading_currency  ; either(TZS, KES, UGX)
dola                   :: leading_currency  ; dollar
yuro                   :: leading_currency  ; EUR
pauni                  :: leading_currency  ; sterling
"shilingi za Kenya"    :: leading_currency  ; KES
"shilingi za Tanzania" :: leading_currency  ; TZS
"shilingi za Uganda"   :: leading_currency  ; UGX
"dola za Marekani"     :: leading_currency  ; USD
senti                  :: leading_subunit   ; λn. either(TZS, KES, USD, EUR, XXX)(n/100)
~Sh | ~"Sh." | ~Shs    :: sign              ; either(TZS, KES, UGX)
~TSh                   :: sign              ; TZS
~KSh                   :: sign              ; KES

na  :: =coins =money amount  ; and
~na :: and

~mwezi | ~miezi :: leading_unit  ; month
~miaka          :: leading_unit  ; year
~masaa          :: leading_unit  ; hour
~kilo           :: leading_unit  ; kilogram
"mwezi mmoja"   :: measure       ; month(1)
"mwaka mmoja"   :: measure       ; year(1)
"nusu saa"      :: measure       ; hour(1/2)
"robo saa"      :: measure       ; hour(1/4)
~"na nusu"      :: and_half

@numeral [mwezi-mmoja|mwaka-mmoja]

# Ranges.

hadi :: range.to
