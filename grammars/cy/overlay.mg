# "can" is a hundred only before a noun; it is also a can, and "cân" without its accent.

@include cldr
@lone [can]

# The older count goes by twenties, and its teens by ten and fifteen: un ar ddeg ar hugain is 31.

un                       :: older.unit  ; 1
dau | dwy                :: older.unit  ; 2
tri | tair :: older.unit  ; 3
pedwar | pedair :: older.unit  ; 4
" ar ddeg"               :: =end =older.unit older.teen  ; λe. λx. 10 + x
" ar bymtheg"            :: =end =older.unit older.teen  ; λe. λx. 15 + x
deuddeg | deuddeng       :: older.teen  ; 12
pymtheg | pymtheng | phymtheg :: older.teen  ; 15
deunaw                   :: older.teen  ; 18
deg | deng               :: older.rest  ; 10
ε                        :: =older.teen older.rest
ε                        :: =older.digit older.rest
ε                        :: =older.unit older.digit
ε                        :: =cardinal-masculine.5..9 older.digit

ε                                  :: =older.teen older
" ar hugain"                       :: =end =older.rest older  ; λe. λx. 20 + x
" a deugain"                       :: =end =older.rest older  ; λe. λx. 40 + x
"hanner cant a " | "hanner cant ac " | "hanner a " | "hanner ac " :: =older.digit older     ; λx. 50 + x
" a thrigain"                      :: =end =older.rest older  ; λe. λx. 60 + x
" a phedwar ugain"                 :: =end =older.rest older  ; λe. λx. 80 + x

~ε :: =older cardinal-masculine.11..99
~ε :: =older cardinal-masculine-before-consonant.11..99
~ε :: =older cardinal-feminine.11..99
~ε :: =older cardinal-feminine-before-consonant.11..99

# After hundreds, "a hanner" is half a hundred.

~"cant a hanner"                                          :: cardinal-masculine.150  ; 150
~" cant a hanner" | ~" gant a hanner" | ~" chant a hanner" :: =end =cardinal-masculine-before-consonant.2..9 cardinal-masculine.200..999  ; λe. λx. 100*x + 50

# After "a", a word begins with its aspirate.

@variant tri thri
@variant tair thair
@variant pedwar phedwar
@variant pedair phedair
@variant pump phump
@variant pum phum
@variant trigain thrigain
