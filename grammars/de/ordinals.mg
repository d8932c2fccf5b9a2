# German ordinals. Only the last word is an ordinal, and the whole is written as one word.

@include arithmetic

erste              :: ordinal[below=100]  ; 1
zweite | ~zwote    :: ordinal2to99        ; 2
dritte             :: ordinal2to99        ; 3
vierte             :: ordinal2to99        ; 4
fünfte             :: ordinal2to99        ; 5
sechste            :: ordinal2to99        ; 6
siebte | ~siebente :: ordinal2to99        ; 7
achte              :: ordinal2to99        ; 8
neunte             :: ordinal2to99        ; 9

ε   :: =ten ordinal_base[suffix=te] -k
ε   :: =from11to19 ordinal_base[suffix=te] -k
ε   :: =from20to99 ordinal_base[suffix=ste] -k
te  :: =ordinal_base[suffix=te] +k ordinal2to99
ste :: =ordinal_base[suffix=ste] +k ordinal2to99
ε   :: =ordinal2to99 ordinal[below=100]

# After a scale word comes a smaller ordinal, or the bare suffix.

ε | ~und :: =ordinal[below=B] smaller[below=B]
ste      :: ordinal_rest  ; 0
ε        :: =smaller[below=B] ordinal_rest[below=B]

hundert  :: =ordinal_rest[below=100] =hundreds ordinal[below=1000]    ; scale(100)
tausend  :: =ordinal_rest[below=1000] =thousands ordinal[below=10^6]  ; scale(1000)
~hundert :: =ordinal_rest[below=100] =from11to19 ordinal_positive     ; scale(100)

# The suffix takes the bare stem of a noun (zwei-million-ste), a smaller ordinal the whole noun
# (zwei-millionen-erste).

ε           :: =thousands stem_count -k
~ε          :: =one[end=eine] stem_count -k
eine | ~ein :: ordinal_singular  ; 1

millionste   :: =stem_count +k ordinal[below=10^9]   ; λx. 10^6*x
milliardste  :: =stem_count +k ordinal[below=10^12]  ; λx. 10^9*x
billionste   :: =stem_count +k ordinal[below=10^15]  ; λx. 10^12*x
billiardste  :: =stem_count +k ordinal[below=10^18]  ; λx. 10^15*x
trillionste  :: =stem_count +k ordinal[below=10^21]  ; λx. 10^18*x
trilliardste :: =stem_count +k ordinal[below=10^24]  ; λx. 10^21*x

million     :: =smaller[below=10^6] =ordinal_singular ordinal[below=10^9]    ; scale(10^6)
millionen   :: =smaller[below=10^6] =plural ordinal[below=10^9]              ; scale(10^6)
milliarde   :: =smaller[below=10^9] =ordinal_singular ordinal[below=10^12]   ; scale(10^9)
milliarden  :: =smaller[below=10^9] =plural ordinal[below=10^12]             ; scale(10^9)
billion     :: =smaller[below=10^12] =ordinal_singular ordinal[below=10^15]  ; scale(10^12)
billionen   :: =smaller[below=10^12] =plural ordinal[below=10^15]            ; scale(10^12)
billiarde   :: =smaller[below=10^15] =ordinal_singular ordinal[below=10^18]  ; scale(10^15)
billiarden  :: =smaller[below=10^15] =plural ordinal[below=10^18]            ; scale(10^15)
trillion    :: =smaller[below=10^18] =ordinal_singular ordinal[below=10^21]  ; scale(10^18)
trillionen  :: =smaller[below=10^18] =plural ordinal[below=10^21]            ; scale(10^18)
trilliarde  :: =smaller[below=10^21] =ordinal_singular ordinal[below=10^24]  ; scale(10^21)
trilliarden :: =smaller[below=10^21] =plural ordinal[below=10^24]            ; scale(10^21)

ε :: =ordinal[below=100] ordinal[below=1000]
ε :: =ordinal[below=1000] ordinal[below=10^6]
ε :: =ordinal[below=10^6] ordinal[below=10^9]
ε :: =ordinal[below=10^9] ordinal[below=10^12]
ε :: =ordinal[below=10^12] ordinal[below=10^15]
ε :: =ordinal[below=10^15] ordinal[below=10^18]
ε :: =ordinal[below=10^18] ordinal[below=10^21]
ε :: =ordinal[below=10^21] ordinal[below=10^24]

# The stem in -e is the weak nominative; the other endings follow it.

ε        :: =ordinal[below=10^24] ordinal_positive
ε        :: =ordinal_positive ordinal_stem -e
"minus " :: =ordinal_positive ordinal_stem -e  ; negative
nullte   :: ordinal_stem -e                    ; 0

ε :: =ordinal_stem +e declined[ending=e]
n :: =ordinal_stem +e declined[ending=en]
r :: =ordinal_stem +e declined[ending=er]
s :: =ordinal_stem +e declined[ending=es]
m :: =ordinal_stem +e declined[ending=em]
