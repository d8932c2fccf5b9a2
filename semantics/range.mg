# What a range means in any language. Each end is a number or an amount, and one may be missing.
# A bare number takes the unit of the other end: range(2, USD(3)) is range(USD(2), USD(3)).

@kind range(low, high)
