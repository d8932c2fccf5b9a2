# Amounts where a round million is a noun, and its unit follows a preposition: un millón de euros.
# The language gives that word as `of`.

@include "amounts.mg"
@attribute plural one other
@attribute form cardinal-masculine cardinal-feminine numbering

ε  :: =currency[plural=other] =of of_currency                     ; λy. λ_. y
ε  :: =unit[plural=other] =of of_unit                             ; λy. λ_. y
ε  :: =of_currency =counting_noun[form=cardinal-masculine] money  ; counted
ε  :: =of_unit =counting_noun[form=cardinal-masculine] measure    ; counted
~ε :: =of_currency =number[size=whole|other] money                ; counted
~ε :: =of_unit =number[size=whole|other] measure                  ; counted

# A fraction takes the preposition too, and a frost needs no unit: tres quintos de metro, diez bajo cero.

~ε :: =unit =of =number[size=fraction] measure  ; λunit _ n. unit(n)
~ε :: =below_zero =cardinal.1..99 amount        ; λ_ n. degree(-n)
