# The structure of ranges, which a language's units.mg fills with its words. See docs/amounts.md.

@include "../../semantics/range.mg"

@optional range.to range.from range.between range.and range.to.after range.between.after
@optional range.above range.below range.above.after range.below.after range.not range.not.after

 ε :: =numbering range.end
 ε :: =amount range.end

~− | ~"~" | ~〜 :: range.dash
~ε :: =range.end =range.dash =range.end range.written  ; λb _ a. range(a, b)
~ε :: =range.end =range.dash =range.end range.plain    ; λb _ a. range(a, b)
~ε :: =range.end =range.to =range.end range.plain      ; λb _ a. range(a, b)
 ε :: =range.end =range.to =numbering range.plain      ; λb _ a. range(a, b)
 ε :: =measure =range.to =measure range.plain          ; λb _ a. range(a, b)
~ε :: =range.end =range.and =range.end range.pair      ; λb _ a. range(a, b)

 ε :: =range.plain range.spoken
~ε :: =range.plain =range.from range.spoken          ; λr _. r
~ε :: =range.plain =range.between range.spoken       ; λr _. r
~ε :: =range.pair =range.between range.spoken        ; λr _. r
~ε :: =range.to.after =range.plain range.spoken      ; λ_ r. r
~ε :: =range.to.after =range.plain =range.from range.spoken  ; λ_ r _. r
~ε :: =range.between.after =range.plain range.spoken ; λ_ r. r
~ε :: =range.between.after =range.pair range.spoken  ; λ_ r. r

# Open ranges. The words `after` follow their number: ten or more.

ε :: =range.end =range.above range.spoken        ; λa _. low(a)
ε :: =range.end =range.below range.spoken        ; λb _. high(b)
ε :: =range.above.after =range.end range.spoken  ; λ_ a. low(a)
ε :: =range.below.after =range.end range.spoken  ; λ_ b. high(b)

# A negation turns an open range round: not more than ten.

~ε :: =range.end =range.below =range.not range.spoken              ; λa _ _. low(a)
~ε :: =range.end =range.above =range.not range.spoken              ; λb _ _. high(b)
~ε :: =range.not.after =range.below.after =range.end range.spoken  ; λ_ _ a. low(a)
~ε :: =range.not.after =range.above.after =range.end range.spoken  ; λ_ _ b. high(b)
