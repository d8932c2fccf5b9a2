# German numerals. This page has the whole numbers below 10^24; those beside it have the rest.
# What is marked ~ is understood, but said only where nothing else fits.

@include arithmetic
@include roman
@include "ordinals.mg"
@include "decimals.mg"
@include "fractions.mg"
@include "scales.mg"
@include "mixed.mg"
@include "years.mg"
@include "figures.mg"
@include "marks.mg"
@join ""
@fixed below end ending kind of size start suffix zero
@spelling ß ss
@spelling ö oe
@spelling ü ue
@unaccented

@form numbering          cardinal[end=eins]
@form cardinal           cardinal[end=eins]
@form cardinal-masculine cardinal[end=ein]
@form cardinal-neuter    cardinal[end=ein]
@form cardinal-feminine  cardinal[end=eine]
@form cardinal-n         cardinal[end=einen]
@form cardinal-r         cardinal[end=einer]
@form cardinal-s         cardinal[end=eines]
@form cardinal-m         cardinal[end=einem]
@form figures            figures.number
@form decimal            signed[kind=decimal] 2
@form dozens             signed[kind=dozens] 2
@form ordinal            declined[ending=e] 3
@form ordinal-n          declined[ending=en] 3
@form ordinal-r          declined[ending=er] 3
@form ordinal-s          declined[ending=es] 3
@form ordinal-m          declined[ending=em] 3
@form figures-ordinal    ordinal_figures 3
@form fraction           signed[kind=fraction] 4
@form numbering-year     year asked
@form digits             code asked
@form roman              roman.numeral asked

# CLDR names the endings; these are the same by gender and case.

@form cardinal-masculine-genitive   cardinal[end=eines] asked
@form cardinal-masculine-dative     cardinal[end=einem] asked
@form cardinal-masculine-accusative cardinal[end=einen] asked
@form cardinal-feminine-genitive    cardinal[end=einer] asked
@form cardinal-feminine-dative      cardinal[end=einer] asked
@form cardinal-feminine-accusative  cardinal[end=eine]  asked
@form cardinal-neuter-genitive      cardinal[end=eines] asked
@form cardinal-neuter-dative        cardinal[end=einem] asked
@form cardinal-neuter-accusative    cardinal[end=ein]   asked

# Only a final 1 inflects, so each phrase tells by `end` which word that would be.

eins  :: one[end=eins]   ; 1
ein   :: one[end=ein]    ; 1
eine  :: one[end=eine]   ; 1
einen :: one[end=einen]  ; 1
einer :: one[end=einer]  ; 1
eines :: one[end=eines]  ; 1
einem :: one[end=einem]  ; 1

# The stem of a digit moves in front of its suffix: vier-zehn, vier-zig, or vier with none.

zwei | ~zwo :: stem[suffix=none] -k           ; 2
zwan        :: stem[suffix=zig] -k            ; 2
drei        :: stem[suffix=none|zehn|ßig] -k  ; 3
vier        :: stem[suffix=none|zehn|zig] -k  ; 4
fünf        :: stem[suffix=none|zehn|zig] -k  ; 5
~fuff       :: stem[suffix=zehn|zig] -k       ; 5
sechs       :: stem[suffix=none] -k           ; 6
sech        :: stem[suffix=zehn|zig] -k       ; 6
sieben      :: stem[suffix=none] -k           ; 7
sieb        :: stem[suffix=zehn|zig] -k       ; 7
acht        :: stem[suffix=none|zehn|zig] -k  ; 8
neun        :: stem[suffix=none|zehn|zig] -k  ; 9

ε     :: =stem[suffix=none] +k from2to9
zehn  :: ten                               ; 10
elf   :: from11to19                        ; 11
zwölf :: from11to19                        ; 12
zehn  :: =stem[suffix=zehn] +k from11to19  ; λx. 10 + x
zig   :: =stem[suffix=zig] +k tens         ; λx. 10*x
ßig   :: =stem[suffix=ßig] +k tens         ; λx. 10*x

# The units stand before the tens: zwei-und-vierzig.

ε   :: =one[end=ein] from1to9
ε   :: =from2to9 from1to9
und :: =tens =from1to9 from20to99  ; plus
ε   :: =tens from20to99

ε :: =from2to9 from2to99
ε :: =ten from2to99
ε :: =from11to19 from2to99
ε :: =from20to99 from2to99

# A scale word multiplies what is on its left and adds the rest on its right. The rest may be
# nothing or start with "und", and the "ein" of einhundert and eintausend may be left out.

ε        :: rest     ; 0
ε | ~und :: =number[below=B, end=E] rest[below=B, end=E]
~ε       :: dropped  ; 1

ε :: =from1to9 hundreds
ε :: =dropped hundreds
ε :: =number[below=1000, end=ein] thousands
ε :: =dropped thousands
~ε :: =from100to999[end=eins] thousands

hundert :: =rest[below=100, end=E] =hundreds from100to999[end=E]          ; scale(100)
tausend :: =rest[below=1000, end=E] =thousands number[below=10^6, end=E]  ; scale(1000)

# From a million up the scale words are feminine nouns, with a singular and a plural.

eine | ~einer                         :: singular                           ; 1
ε                                     :: =from2to99 plural
ε                                     :: =from100to999[end=eine] plural
~hundert                              :: =uninflected_one =hundreds plural  ; scale(100)
eins | ein | "und\-eins" | "und\-ein" :: uninflected_one                    ; 1

" Million "     :: =rest[below=10^6, end=E] =singular number[below=10^9, end=E]    ; scale(10^6)
" Millionen "   :: =rest[below=10^6, end=E] =plural number[below=10^9, end=E]      ; scale(10^6)
" Milliarde "   :: =rest[below=10^9, end=E] =singular number[below=10^12, end=E]   ; scale(10^9)
" Milliarden "  :: =rest[below=10^9, end=E] =plural number[below=10^12, end=E]     ; scale(10^9)
" Billion "     :: =rest[below=10^12, end=E] =singular number[below=10^15, end=E]  ; scale(10^12)
" Billionen "   :: =rest[below=10^12, end=E] =plural number[below=10^15, end=E]    ; scale(10^12)
" Billiarde "   :: =rest[below=10^15, end=E] =singular number[below=10^18, end=E]  ; scale(10^15)
" Billiarden "  :: =rest[below=10^15, end=E] =plural number[below=10^18, end=E]    ; scale(10^15)
" Trillion "    :: =rest[below=10^18, end=E] =singular number[below=10^21, end=E]  ; scale(10^18)
" Trillionen "  :: =rest[below=10^18, end=E] =plural number[below=10^21, end=E]    ; scale(10^18)
" Trilliarde "  :: =rest[below=10^21, end=E] =singular number[below=10^24, end=E]  ; scale(10^21)
" Trilliarden " :: =rest[below=10^21, end=E] =plural number[below=10^24, end=E]    ; scale(10^21)

# Each range includes the one before it.

ε :: =one[end=E] number[below=100, end=E]
ε :: =from2to99 number[below=100]
ε :: =from100to999[end=E] number[below=1000, end=E]
ε :: =number[below=100, end=E] number[below=1000, end=E]
ε :: =number[below=1000, end=E] number[below=10^6, end=E]
ε :: =number[below=10^6, end=E] number[below=10^9, end=E]
ε :: =number[below=10^9, end=E] number[below=10^12, end=E]
ε :: =number[below=10^12, end=E] number[below=10^15, end=E]
ε :: =number[below=10^15, end=E] number[below=10^18, end=E]
ε :: =number[below=10^18, end=E] number[below=10^21, end=E]
ε :: =number[below=10^21, end=E] number[below=10^24, end=E]

# Hundreds may be counted past ten, but only as the whole number: neunzehn-hundert-vier.

hundert :: =rest[below=100, end=E] =from11to19 from1100to1999[end=E]  ; scale(100)

ε                 :: =number[below=10^24, end=E] positive[end=E]
~ε                :: =from1100to1999[end=E] positive[end=E]
null              :: zero                              ; 0
ε                 :: =zero cardinal
~zweier | ~zweien :: cardinal[end=einer]               ; 2
~dreier | ~dreien :: cardinal[end=einer]               ; 3
ε                 :: =positive[end=E] cardinal[end=E]
"minus "          :: =positive[end=E] cardinal[end=E]  ; negative

# Zweier and Dreier are also nouns.
@lone [zweier|dreier]
