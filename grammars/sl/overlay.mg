# Slovene as it is spoken and typed.

@include cldr
@include decimals
@include fractions
@include spaced-groups
@form fraction fraction.number 4
@unaccented

" in pol" :: fraction.addend                   ; 1/2
" in pol" :: number.share                      ; 1/2
~pol      :: number.multiplier[sort=fraction]  ; 1/2

# Abbreviations after digits.

~" mio"            :: scale.1000000     ; 10^6
~" mlrd" | ~" mrd" :: scale.1000000000  ; 10^9

# ICU still writes these Croatian words.

@variant tisoč tisuću
@variant milijon milijun
@variant dvesto dvjesto
