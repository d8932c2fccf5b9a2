# What people say and write in Polish beyond the numbers of rules.rbnf.

@include cldr
@include arithmetic
@include decimals
@include long-places
@include digit-pairs
@include dozens
@include fractions
@include added-fractions
@include quotients
@unaccented
@spelling ł l
@form fraction fraction.number 3
@form compound joined.1..999 asked  # the first part of a word: pięcioletni
@form collective collective.said asked
ε :: =together.2..19 collective.said
@form collective-genitive collective-genitive.said asked
ε :: =together-genitive.2..19 collective-genitive.said

@variant dwóch dwu dwuch
@variant dwóm dwu
@variant dwiema dwoma
@variant stu stoma
@variant dwustu dwustoma

# In the instrumental the tens may stay in -u: dwudziestu dwoma.

@variant dwudziestoma dwudziestu
@variant trzydziestoma trzydziestu
@variant czterdziestoma czterdziestu
@variant pięćdziesięcioma pięćdziesięciu
@variant sześćdziesięcioma sześćdziesięciu
@variant siedemdziesięcioma siedemdziesięciu
@variant osiemdziesięcioma osiemdziesięciu
@variant dziewięćdziesięcioma dziewięćdziesięciu

~" tys" | ~" tys\-." :: scale.1000           ; 1000
~" mln"              :: scale.1000000        ; 10^6
~" mld"              :: scale.1000000000     ; 10^9
~" bln"              :: scale.1000000000000  ; 10^12

# The collective numerals: dwoje dzieci, z trojgiem.

~dwoje | ~dwojga | ~dwojgu | ~dwojgiem     :: cardinal-neuter  ; 2
~troje | ~trojga | ~trojgu | ~trojgiem     :: cardinal-neuter  ; 3
~czworo | ~czworga | ~czworgu | ~czworgiem :: cardinal-neuter  ; 4

pięcior                :: collective -k                    ; 5
sześcior               :: collective -k                    ; 6
siedmior               :: collective -k                    ; 7
ośmior                 :: collective -k                    ; 8
dziewięcior            :: collective -k                    ; 9
dziesięcior            :: collective -k                    ; 10
naścior                :: =end =teen.11..19 collective -k  ; λe. λx. x
~o | ~ga | ~gu | ~giem :: =collective +k cardinal-neuter

# Decimals: trzy przecinek czternaście, dwa kropka zero.

" przecinek " | ~" kropka " | ~" koma " :: number.point  ; 0

# Fractions are feminine: jedna piąta, dwie trzecie, pięć szóstych. A round numerator takes no
# denominator that could complete it, since "sto piątych" is an ordinal.

ε   :: =unround.1..9.count[plural=P] fraction.numerator[agree=P]
ε   :: =unround.10..999.count[plural=P] fraction.numerator[agree=P, size=large]
" " :: =ordinal-plural-genitive.3..1000 =cardinal-feminine.20..99.count[plural=many] fraction.simple      ; over
" " :: =ordinal-plural-genitive.100..1000 =cardinal-feminine.100..999.count[plural=many] fraction.simple  ; over

" "         :: =ordinal-feminine.2..10 fraction.denominator[agree=one]
" "         :: =ordinal-feminine.11..1000 fraction.denominator[agree=one, size=large]
" "         :: =ordinal-neuter.3..10 fraction.denominator[agree=few]
" "         :: =ordinal-neuter.11..99 fraction.denominator[agree=few, size=large]
~" setne"   :: fraction.denominator[agree=few]   ; 100
" "         :: =ordinal-neuter.101..1000 fraction.denominator[agree=few, size=large]
" "         :: =ordinal-plural-genitive.3..10 fraction.denominator[agree=many]
" "         :: =ordinal-plural-genitive.11..1000 fraction.denominator[agree=many, size=large]
~" drugie"  :: fraction.denominator[agree=few]   ; 2
~" drugich" :: fraction.denominator[agree=many]  ; 2

" dziesięcio\-tysięczn" :: power -k  ; 10^4
" stu\-tysięczn"        :: power -k  ; 10^5
" milionow"             :: power -k  ; 10^6
a                       :: =power +k fraction.denominator[agree=one, size=large]
e                       :: =power +k fraction.denominator[agree=few, size=large]
ych                     :: =power +k fraction.denominator[agree=many, size=large]

# In the other cases: jedną piątą, jednej piątej, dwóch trzecich.

~jedną  :: fraction.numerator[agree=accusative]  ; 1
~jednej :: fraction.numerator[agree=oblique]     ; 1
~ε      :: =cardinal-feminine-genitive.2..19 fraction.numerator[agree=genitive, size=large]

" "  :: =ordinal-feminine-accusative.2..100 fraction.denominator[agree=accusative, size=large]
" "  :: =ordinal-feminine-genitive.2..100 fraction.denominator[agree=oblique, size=large]
~" " :: =ordinal-plural-genitive.2..100 fraction.denominator[agree=genitive, size=large]

~pół | ~połowa :: fraction.word  ; 1/2
~ćwierć        :: fraction.word  ; 1/4

# Mixed numbers: półtora, dwa i pół, dwie całe i trzy siódme.

półtora | ~półtorej :: fraction.mixed[size=small]  ; 3/2
~ε                  :: =cardinal-feminine.0..999 fraction.whole[size=small]
" i pół"            :: fraction.addend             ; 1/2
" i pół"            :: number.share                ; 1/2
~" i " | ~" cała " | ~" cała i " | ~" całe " | ~" całe i " | ~" całych " | ~" całych i " :: fraction.and  ; 0

~" przez " | ~" łamane przez " | ~" podzielone przez " :: quotient.over  ; 0

" tuzin" | " tuziny" | " tuzinów" | " tuzina" :: dozens.dozen     ; 0
tuzin :: number.unsigned  ; 12
para  :: number.unsigned  ; 2

# Ordinals in digits with an ending, which people write although the point is the rule: 4-ty, 2-ga.

ε                  :: =figures.1..999999 ranked -k
-sz | -t | -st | -m | -n :: =ranked +k hard_stem -k
-g | -c | -ci      :: =ranked +k soft_stem -k
~y | ~a | ~e | ~ego | ~ej | ~emu | ~ą | ~ym | ~ych | ~ymi :: =hard_stem +k figures-ordinal
~i | ~a | ~ie | ~iego | ~iej | ~iemu | ~ą | ~im | ~ich | ~imi :: =soft_stem +k figures-ordinal
~-go               :: =ranked +k figures-ordinal

# In a sentence these words are more often no number.

@lone  [pół|połowa|ćwierć|tuzin|para]
@never [*-przez-*]
@never [jedna-druga|jedną-drugą|jednej-drugiej|dwie-drugie|trzy-drugie] <word>
