# Negative numbers and decimals, for a lexicon that has its own whole numbers. `umt learn` fills
# the slots. The result is number.signed. A word with no value of its own means 0.
#
# Slots:
#     number.whole                      the whole numbers
#     number.minus, number.minus-after  the word for the sign, before or after the number
#     number.point                      the word for the decimal sign
#     number.place, number.place-gap    the word for a digit after it, and what stands between two
#     number.places-as-one              the numbers that may be the places: "three point fourteen"
#     number.zero                       the word for each zero before such a number

ε :: =number.whole number.unsigned
ε :: =number.places =number.point =number.whole number.unsigned  ; λy. λw. λx. $point(x, y)

ε :: =number.unsigned number.signed
ε :: =number.unsigned =number.minus number.signed        ; λx. λw. -x
ε :: =number.minus-after =number.unsigned number.signed  ; λw. λx. -x

# The lexicon says which of these two is number.places, and whether the other is merely accepted.

ε :: =number.place number.one-by-one                                       ; λx. $digits(x)
ε :: =number.one-by-one =number.place-gap =number.place number.one-by-one  ; λy. λw. λx. $join($digits(x), y)

ε :: =number.places-as-one number.as-one                          ; λx. $digits(x)
ε :: =number.as-one =number.place-gap =number.zero number.as-one  ; λy. λw. λx. $join("0", y)
