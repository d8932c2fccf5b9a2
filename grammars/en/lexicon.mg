# English numerals. This page has the whole numbers below 10^24; those beside it have the rest.
# What is marked ~ is understood, but said only where nothing else fits.

@include arithmetic
@include roman
@include "ordinals.mg"
@include "decimals.mg"
@include "fractions.mg"
@include "scales.mg"
@include "dozens.mg"
@include "lakhs.mg"
@include "mixed.mg"
@include "years.mg"
@include "figures.mg"
@include "marks.mg"
@join ""
@fixed below ending kind lead of size sort start style suffix tens

@form numbering         numeral[kind=cardinal, style=plain]
@form cardinal          numeral[kind=cardinal, style=plain]
@form numbering-verbose numeral[kind=cardinal, style=verbose]
@form cardinal-verbose  numeral[kind=cardinal, style=verbose]
@form figures           figures.number
@form decimal           signed[sort=decimal] 2
@form dozens            signed[sort=dozens] 2
@form ordinal           numeral[kind=ordinal, style=plain] 3
@form ordinal-verbose   numeral[kind=ordinal, style=verbose] 3
@form figures-ordinal   ordinal_figures 3
@form fraction          signed[sort=fraction] 4
@form numbering-year    year asked
@form hundreds          clipped asked
@form digits            code asked
@form roman             roman.numeral asked

# The stem of a digit moves in front of its suffix: six-teen, six-ty, or six with none.

one   :: one                              ; 1
two   :: stem[suffix=none] -k             ; 2
twen  :: stem[suffix=ty] -k               ; 2
three :: stem[suffix=none] -k             ; 3
thir  :: stem[suffix=teen|ty] -k          ; 3
four  :: stem[suffix=none|teen|th] -k     ; 4
for   :: stem[suffix=ty] -k               ; 4
five  :: stem[suffix=none] -k             ; 5
fif   :: stem[suffix=teen|ty|th] -k       ; 5
six   :: stem[suffix=none|teen|ty|th] -k  ; 6
seven :: stem[suffix=none|teen|ty|th] -k  ; 7
eight :: stem[suffix=none] -k             ; 8
eigh  :: stem[suffix=teen|ty|th] -k       ; 8
nine  :: stem[suffix=none|teen|ty] -k     ; 9

ε      :: =stem[suffix=none] +k from2to9
ε      :: =one from1to9[kind=cardinal|unround]
ε      :: =from2to9 from1to9[kind=cardinal|unround]
ten    :: ten                               ; 10
eleven :: from11to19                        ; 11
twelve :: from11to19                        ; 12
teen   :: =stem[suffix=teen] +k from11to19  ; λx. 10 + x
ty     :: =stem[suffix=ty] +k tens          ; λx. 10*x

# The last word makes a numeral a cardinal or an ordinal, and each phrase passes that `kind` up.
# A cardinal is also `unround` if nothing can be added to its last word.

"-" :: =from1to9[kind=K] =tens from11to99[kind=K]  ; plus
ε   :: =from11to19 from11to99[kind=cardinal|unround]
ε   :: =tens from11to99[kind=cardinal]

ε :: =from1to9[kind=K] from1to99[kind=K]
ε :: =ten from1to99[kind=cardinal]
ε :: =from11to99[kind=K] from1to99[kind=K]

# A scale word multiplies the count on its left and adds the rest on its right. The verbose style
# has "and" before a rest below 100 and a comma before a larger one.

ε                      :: rest[kind=cardinal]  ; 0
" " | ~" and "         :: =from1to99[kind=K] rest[kind=K, style=plain]
" and " | ~" "         :: =from1to99[kind=K] rest[kind=K, style=verbose]
" " | ~", " | ~" and " :: =large[below=B, kind=K, style=plain, lead=count] rest[below=B, kind=K, style=plain]
", " | ~" " | ~" and " :: =large[below=B, kind=K, style=verbose, lead=count] rest[below=B, kind=K, style=verbose]

# `lead` is what may stand for a leading "one": "a" (a hundred), nothing (hundredth), or only a count.

~a :: implied[lead=a]       ; 1
~ε :: implied[lead=a|none]  ; 1
ε  :: =from1to9[kind=cardinal] hundreds
ε  :: =implied[lead=L] hundreds[lead=L]
ε  :: =from1to99[kind=cardinal] count
ε  :: =implied[lead=L] count[lead=L]
ε  :: =large[below=1000, kind=cardinal, style=S, lead=L] count[style=S, lead=L]

" hundred"     :: =rest[below=100, kind=K, style=S] =hundreds[lead=L] large[below=1000, kind=K, style=S, lead=L]           ; scale(100)
" thousand"    :: =rest[below=1000, kind=K, style=S] =count[style=S, lead=L] large[below=10^6, kind=K, style=S, lead=L]    ; scale(1000)
" million"     :: =rest[below=10^6, kind=K, style=S] =count[style=S, lead=L] large[below=10^9, kind=K, style=S, lead=L]    ; scale(10^6)
" billion"     :: =rest[below=10^9, kind=K, style=S] =count[style=S, lead=L] large[below=10^12, kind=K, style=S, lead=L]   ; scale(10^9)
" trillion"    :: =rest[below=10^12, kind=K, style=S] =count[style=S, lead=L] large[below=10^15, kind=K, style=S, lead=L]  ; scale(10^12)
" quadrillion" :: =rest[below=10^15, kind=K, style=S] =count[style=S, lead=L] large[below=10^18, kind=K, style=S, lead=L]  ; scale(10^15)
" quintillion" :: =rest[below=10^18, kind=K, style=S] =count[style=S, lead=L] large[below=10^21, kind=K, style=S, lead=L]  ; scale(10^18)
" sextillion"  :: =rest[below=10^21, kind=K, style=S] =count[style=S, lead=L] large[below=10^24, kind=K, style=S, lead=L]  ; scale(10^21)

# Many speakers give a scale word a plural: three billions.

ε :: =from2to9 plural_count
ε :: =from10to99 plural_count
ε :: =large[below=1000, kind=cardinal, style=plain, lead=count] plural_count

~" hundreds"  :: =no_rest =from2to9 positive[kind=cardinal]                                           ; scale(100)
~" thousands" :: =rest[below=1000, kind=cardinal, style=plain] =plural_count positive[kind=cardinal]  ; scale(1000)
~" millions"  :: =rest[below=10^6, kind=cardinal, style=plain] =plural_count positive[kind=cardinal]  ; scale(10^6)
~" billions"  :: =rest[below=10^9, kind=cardinal, style=plain] =plural_count positive[kind=cardinal]  ; scale(10^9)
~" trillions" :: =no_rest =plural_count positive[kind=cardinal]                                       ; scale(10^12)
ε             :: no_rest                                                                              ; 0

# Older British usage counts millions into the thousands.

~" thousand million" | ~" thousand millions" :: =no_rest =count[style=plain, lead=a] positive[kind=cardinal]  ; scale(10^9)
~" thousand billion" | ~" thousand billions" :: =no_rest =count[style=plain, lead=a] positive[kind=cardinal]  ; scale(10^12)

# A large number is 100 or more. Each range includes the one before it.

ε :: =large[below=1000, kind=K, style=S, lead=L] large[below=10^6, kind=K, style=S, lead=L]
ε :: =large[below=10^6, kind=K, style=S, lead=L] large[below=10^9, kind=K, style=S, lead=L]
ε :: =large[below=10^9, kind=K, style=S, lead=L] large[below=10^12, kind=K, style=S, lead=L]
ε :: =large[below=10^12, kind=K, style=S, lead=L] large[below=10^15, kind=K, style=S, lead=L]
ε :: =large[below=10^15, kind=K, style=S, lead=L] large[below=10^18, kind=K, style=S, lead=L]
ε :: =large[below=10^18, kind=K, style=S, lead=L] large[below=10^21, kind=K, style=S, lead=L]
ε :: =large[below=10^21, kind=K, style=S, lead=L] large[below=10^24, kind=K, style=S, lead=L]

ε :: =from1to99[kind=K] positive[kind=K]
ε :: =large[below=10^24, kind=cardinal, style=S, lead=a] positive[kind=cardinal, style=S]

# Only as the whole number: hundreds counted past ten, and no comma in verbose numbers below 100,000.

~" hundred"  :: =rest[below=100, kind=K, style=S] =from11to99[kind=cardinal] positive[kind=K, style=S]                           ; scale(100)
" thousand " :: =large[below=1000, kind=K, style=verbose, lead=count] =from1to99[kind=cardinal] positive[kind=K, style=verbose]  ; scale(1000)

zero | ~nought | ~naught :: zero                                                 ; 0
~nil                     :: numeral[kind=cardinal]                               ; 0
ε                        :: =zero numeral[kind=cardinal]
ε                        :: =positive[kind=K, style=S] numeral[kind=K, style=S]
"minus " | ~"negative "  :: =positive[kind=K, style=S] numeral[kind=K, style=S]  ; negative
