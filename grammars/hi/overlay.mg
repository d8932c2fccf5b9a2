# Hindi beyond its rules: regular spellings, halves and quarters, fractions, dozens and English.

@include cldr
@include lakh
@include fractions
@include quarters
@include quotients
@include decimals
@include digit-pairs
@include dozens
@include years

@form fraction fraction.number 4

# The nukta is often left out, and a nasal is written with a dot, a chandrabindu, a letter or not at all.

@spelling ज़ ज
@spelling फ़ फ
@spelling ड़ ड
@spelling ढ़ ढ
@spelling ाँ ां ा
@spelling ैं ैँ ै ें ैन्
@spelling ौं ौँ ौ ों
@spelling ीं ीँ ी
@spelling ें ेँ े
@spelling ंच न्च ञ्च

@spelling ीस िस
@spelling ईस इस
@spelling ट्ठ ठ्ठ ठ
@spelling ानबे ानवे ान्वे ानब्बे ानवें ाणवे
@spelling इक एक इक्
@spelling इक्य एक इक्क
@spelling उन उन् उं
@spelling छिय छ्य
@spelling चौर चोर
@spelling चौह चोह
@spelling हत्तर हतर
@spelling सठ सट
@spelling अड़ अड अठ अर
@spelling ंथ न्थ

@lone [नवा|नवी|नवे|छटा|छटे|छटी|छट्टी|पहिले|बहतर|बारा|दश]

# Scale words. Those above खरब are rare.

" और "             :: number.and                             ; 0
~" मिलियन"         :: scale.1000000                          ; 10^6
~bn | ~" bn"       :: scale.1000000000                       ; 10^9
~" बिलियन"         :: scale.1000000000                       ; 10^9
~" सैकड़ा" | ~" सैकड़े" :: =end =numbering.1..99 number.unsigned  ; λe. λx. 100*x
~" सहस्र"           :: =end =numbering.1..99 number.unsigned  ; λe. λx. 1000*x
" ट्रिलियन"         :: lakh.trillion                          ; 10^12
~" नील"            :: scale.10000000000000                   ; 10^13
~" पद्म" | ~" पदम"  :: scale.1000000000000000                 ; 10^15
" शंख"              :: shankh                                 ; 10^17

ε   :: above-kharab  ; 0
" " :: =numbering.1..9999999999999 above-kharab[below=nil|padma|shankh]
" " :: =numbering.10000000000000..999999999999999 above-kharab[below=padma|shankh]
" " :: =numbering.1000000000000000..99999999999999999 above-kharab[below=shankh]

~ε :: =above-kharab[below=nil] =scale.10000000000000 =numbering.1..99 numbering.10000000000000..999999999999999          ; λy. λw. λx. 10^13*x + y
~ε :: =above-kharab[below=padma] =scale.1000000000000000 =numbering.1..99 numbering.1000000000000000..99999999999999999  ; λy. λw. λx. 10^15*x + y
~ε :: =above-kharab[below=shankh] =shankh =numbering.1..9 numbering.100000000000000000..999999999999999999               ; λy. λw. λx. 10^17*x + y

# They are also indigo, a lotus and a conch, and अरब is Arab.

@never   [*-नील|*-पद्म|*-पदम|*-शंख] <word>
@numeral [*-नील|*-पद्म|*-पदम|*-शंख] रुपये|रुपए
@never   [*-अरब] देश|देशों|राष्ट्र|राष्ट्रों

# A large ordinal may end in a small one: एक सौ पहला. But सौ दूसरे are a hundred others.

~" सौ "   :: =ordinal-masculine.1..6 =numbering.1..9 ordinal-masculine   ; λy. λx. 100*x + y
~" हज़ार " :: =ordinal-masculine.1..4 =numbering.1..99 ordinal-masculine  ; λy. λx. 1000*x + y

ε :: =ordinal-feminine.1 last-feminine
ε :: =ordinal-feminine.3..6 last-feminine

~" सौ " :: =last-feminine =numbering.1..9 ordinal-feminine                            ; λy. λx. 100*x + y
~" सौ " :: =ordinal-masculine-oblique.3..6 =numbering.1..9 ordinal-masculine-oblique  ; λy. λx. 100*x + y

"दशमलव " :: decimals.bare-point  ; 0

# Halves and quarters.

"सवा " | ~"सावा "    :: quarters.quarter-more  ; 0
"साढ़े " | ~"साड़े " :: quarters.half-more     ; 0
"पौने " | ~"पौना "   :: quarters.quarter-less  ; 0
डेढ़                 :: quarters.one-and-half  ; 0
ढाई | ~अढ़ाई         :: quarters.two-and-half  ; 0

आधा | ~आधी | ~आधे            :: fraction.word  ; 1/2
~तिहाई                      :: fraction.word  ; 1/3
~चौथाई | ~पाव               :: fraction.word  ; 1/4
~"पौने एक"                   :: fraction.word  ; 3/4
~पौन | ~पौना | ~पौनी | ~पौने :: fraction.word  ; 3/4

# Thirds and quarters have nouns. Any other fraction is said with बटा.

ε        :: =numbering.1..2 fraction.numerator[agree=third|quarter]
ε        :: =numbering.3 fraction.numerator[agree=quarter]
" तिहाई" :: fraction.denominator[agree=third]    ; 3
" चौथाई" :: fraction.denominator[agree=quarter]  ; 4
~" आधा"  :: fraction.denominator[agree=half]     ; 2
ε        :: =numbering.1 fraction.numerator[agree=half]

" और " | " सही "                           :: fraction.and     ; 0
" और " | " सही " | " पूर्णांक "            :: quotient.and     ; 0
" बटा " | ~" बटे " | ~" बट्टा " | ~" बाय " :: quotient.over    ; 0
~" में से "                                :: quotient.out-of  ; 0

# "बीस का पाँचवाँ भाग" is the fifth part of twenty, and "दो पाँचवाँ भाग" two fifths.

ε :: =ordinal-masculine.3..999999999999999999 nth
ε :: =ordinal-masculine-oblique.3..999999999999999999 nth
ε :: =ordinal-feminine.3..999999999999999999 nth

" भाग" | " हिस्सा" | " हिस्से" | " अंश" :: part                 ; 0
ε                                       :: =nth nth-part
ε                                       :: =part =nth nth-part  ; λw. λx. x

~" का " | ~" की " | ~" के " :: =nth-part =quotient.numerator quotient.number     ; λy. λx. x / y
~" में "                     :: =nth-part-named =quotient.few quotient.number     ; λy. λx. x / y
ε                          :: =part =nth nth-part-named                         ; λw. λx. x
~" "                       :: =small-part =numbering.1..9 quotient.number       ; λy. λx. x / y
ε                          :: =part =ordinal-masculine.5..99 small-part         ; λw. λx. x
ε                          :: =part =ordinal-masculine-oblique.5..9 small-part  ; λw. λx. x

# In running text these words are mostly no fractions: "दस में से सात लोग", "बीस का पाँचवाँ दिन".

@never   [*-में-से-*]
@never   [*-का-*|*-की-*|*-के-*] <word>
@numeral [*-भाग|*-हिस्सा|*-हिस्से|*-अंश]

# Dozens and digits.

" दर्जन" | " डज़न" | " dozen" :: dozens.dozen     ; 0
~दर्जन                        :: number.unsigned  ; 12
ε                             :: =english.1..99 dozens.count

# After और the dozens are added: "तीन सौ और दो दर्जन" is 324.

@drop ε :: =number.count dozens.count

ε     :: =numbering.1..99 dozens.count
" सौ" :: =plain-rest =numbering.1..9 dozens.count  ; λy. λx. 100*x + y
ε     :: plain-rest                                ; 0
" "   :: =numbering.1..99 plain-rest
सौ    :: dozens.count                              ; 100

ε       :: =dozens.dozen =numbering.1..99 added-dozens      ; λw. λx. 12*x
" सौ"   :: =end =numbering.1..9 before-dozens               ; λe. λx. 100*x
" हज़ार" :: =end =numbering.1..99 before-dozens              ; λe. λx. 1000*x
" लाख"  :: =end =numbering.1..99 before-dozens              ; λe. λx. 10^5*x
" और "  :: =added-dozens =before-dozens number.unsigned     ; λy. λx. x + y

"डबल "    :: digits.double  ; 0
"ट्रिपल " :: digits.triple  ; 0

# English.

ε  :: =english.1..999999999 number.unsigned
~ε :: =english.1..9 digits.digit
~ε :: =english-million =english.1..999 number.unsigned  ; λw. λx. 10^6*x
~ε :: =english-billion =english.1..999 number.unsigned  ; λw. λx. 10^9*x
~ε :: =english-ordinal.1..39 ordinal-masculine

हंड्रेड | hundred                :: number.unsigned                                  ; 100
"हाफ़ डज़न" | "half dozen"      :: number.unsigned                                  ; 6
" पॉइंट " | " point "          :: =english-places =english.1..999 number.unsigned  ; λy. λx. $point(x, y)
~" एंड अ हाफ़" | ~" and a half" :: =end =english.1..99 fraction.unsigned            ; λe. λx. x + 1/2
~" थर्ड" | ~" third"           :: =end =english.1..2 fraction.unsigned             ; λe. λx. x / 3
~" फ़ोर्थ" | ~" fourth"         :: =end =english.1..3 fraction.unsigned             ; λe. λx. x / 4

ε   :: =english.1..9 english-place                    ; λx. $digits(x)
ε   :: =numbering.0 english-place                     ; λx. "0"
ε   :: =english-place english-places
" " :: =english-places =english-place english-places  ; λy. λx. $join(x, y)

" मिलियन" | " million" :: english-million  ; 0
" बिलियन" | " billion" :: english-billion  ; 0

st | nd | rd | th :: english-suffix                                              ; 0
~ε                :: =english-suffix =figures.natural figures-ordinal-masculine  ; λw. λx. x

@lone    [वन|टू|सेवन|एट|टेन|इलेवन|one|सेकंड|सेकेंड|सेकेण्ड|second]
@numeral [वन|टू|सेवन|एट|टेन|इलेवन|one] <number>
