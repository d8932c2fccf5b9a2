# Named terms, for `@include arithmetic`.
# A head meets the phrase on its right first, so in each term y stands right and x left.

@define plus     = λy. λx. x + y
@define minus    = λy. λx. x - y
@define times    = λy. λx. x * y
@define over     = λy. λx. x / y
@define negative = λx. -x

# scale(1000) is the meaning of "thousand" in "x thousand y".
@define scale    = λbase. λy. λx. base*x + y

# One string of digits after another.
@define joined   = λy. λx. $join(x, y)

# The digits of the number x, then the string of digits y.
@define prefixed = λy. λx. $join($digits(x), y)

# The decimal with the whole part x and the places y.
@define decimal  = λy. λx. $point(x, y)
