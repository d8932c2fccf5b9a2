# What every language with rules gets, before its overlay. The translation fills these slots from
# the rules, and an overlay may add to each. A word with no value of its own means 0.
#
#     number.minus, number.minus-after  the word for the sign, before or after the number
#     number.point                      the word for the decimal sign
#     number.and                        the word between a scale word and its rest
#     scale.1000, scale.1000000, …      the scale words, with their values
#     number.multiplier[sort=…]         a decimal or a fraction that may stand before a scale word
#     number.count, number.share        x and y in "x million and y"
#     number.unround                    the numbers from 1,001 to 999,999 that do not end in 00
#
# What goes into number.unsigned is accepted in the default form, with a sign or without.

@include scale-letters
@include cldr
@include digit-strings
@include roman
@include figures-and-words

@form digits digits.code asked
@form roman roman.numeral asked

ε :: =number.scaled number.unsigned
ε :: =number.unsigned number.other
ε :: =number.unsigned =number.minus number.other        ; λx. λw. -x
ε :: =number.minus-after =number.unsigned number.other  ; λw. λx. -x

ε :: =figures.places figures.string
ε :: =figures.places digits.code-in-figures

ε  :: =figures.scaled figures.other
~ε :: =figures.other figures
~− :: =figures.other figures  ; λx. -x

ε  :: =figures.0..999999999999999999 figures.signable
ε  :: =figures.decimal figures.signable
ε  :: =figures.other figures.signable
~ε :: =figures.signable =number.minus figures        ; λx. λw. -x
~ε :: =number.minus-after =figures.signable figures  ; λw. λx. -x

# 18 point 5, and either side in words. Where the word also tells the time, drop the first entry.

ε :: =number.point figures.point
ε :: =figures.places =figures.point =figures.natural figures.any-decimal    ; λy. λw. λx. $point(x, y)
ε :: =numbering.places =figures.point =figures.natural figures.any-decimal  ; λy. λw. λx. $point(x, y)
ε :: =figures.places =figures.point =numbering.0..999 figures.any-decimal   ; λy. λw. λx. $point(x, y)

ε :: =figures.any-decimal figures.multiplier[sort=decimal]
ε :: =figures.any-fraction figures.multiplier[sort=fraction]
ε :: =figures.0..9 figures.digit
