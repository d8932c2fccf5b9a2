# Numbers written in digits, for `@include figures`. The including lexicon adds its marks, and
# makes `figures.number` a form:
#
#     "."  :: =figures.string figures.places   # the decimal mark
#     ~"," :: =figures.three figures.group     # the mark before each group of three
#     ~"," :: =figures.two figures.pair        # the same before the pairs of 12,34,567

@include arithmetic
@figures

0 :: figures.zero     ; "0"
1 :: figures.nonzero  ; "1"
2 :: figures.nonzero  ; "2"
3 :: figures.nonzero  ; "3"
4 :: figures.nonzero  ; "4"
5 :: figures.nonzero  ; "5"
6 :: figures.nonzero  ; "6"
7 :: figures.nonzero  ; "7"
8 :: figures.nonzero  ; "8"
9 :: figures.nonzero  ; "9"

ε :: =figures.zero figures.one
ε :: =figures.nonzero figures.one
ε :: =figures.one =figures.one figures.two        ; joined
ε :: =figures.two =figures.one figures.three      ; joined
ε :: =figures.one figures.string
ε :: =figures.string =figures.one figures.string  ; joined

# A grouped number starts with no zero, so 0,500 is never five hundred.

ε :: =figures.nonzero figures.short
ε :: =figures.one =figures.nonzero figures.short    ; joined
ε :: =figures.short figures.leading
ε :: =figures.two =figures.nonzero figures.leading  ; joined
ε :: =figures.group figures.groups
ε :: =figures.groups =figures.group figures.groups  ; joined
ε :: =figures.group =figures.pair figures.pairs     ; joined
ε :: =figures.pairs =figures.pair figures.pairs     ; joined

ε :: =figures.string figures.natural                   ; λs. $number(s)
ε :: =figures.groups =figures.leading figures.natural  ; λy. λx. $number($join(x, y))
ε :: =figures.pairs =figures.short figures.natural     ; λy. λx. $number($join(x, y))

ε :: =figures.natural figures.unsigned
ε :: =figures.places =figures.natural figures.unsigned  ; decimal

ε :: =figures.unsigned figures.number
− :: =figures.unsigned figures.number  ; negative

# From 1 to 999, as before a scale word.

ε :: =figures.leading figures.count  ; λs. $number(s)
