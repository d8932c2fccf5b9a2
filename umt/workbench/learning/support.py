"""How far the rules learned from a table may be trusted, where no teacher can test them.

A rule covers multipliers and remainders with as many digits as it was seen with. If the
construction has several rules or exceptions, the multiplier's last digit, or the remainder's first,
must have been seen too. Powers prove nothing: "ten thousand" does not tell how 2,000 is said.
"""

from collections.abc import Sequence

from umt.workbench.learning.conditions import Condition, Construction
from umt.workbench.learning.number_sets import (
    EMPTY,
    NumberSet,
    magnitude,
    scaled,
    set_of,
    span,
    sums,
    union,
)
from umt.workbench.learning.rules import Rule


def supported(
    construction: Construction,
    rules: Sequence[Rule],
    regular: Sequence[int],
    irregular: Sequence[int],
) -> NumberSet:
    """The numbers that the rules may say, given the examples that they do and do not explain."""
    radix, base, is_sum = construction
    telling = [n for n in regular if n != radix ** magnitude(n, radix)]
    # The base itself and the teens go their own way in most languages.
    odd = [n for n in irregular if n != base and n >= 2 * radix]
    if len(telling) < max(2, len(odd)):
        return EMPTY
    is_uniform = len(rules) == 1 and not odd
    parts = {construction.parts(number)[-1] for number in telling}
    alike = union(_like(part, radix, is_sum, is_uniform) for part in parts)
    if not is_sum:
        one = EMPTY if base in regular else span(1, 1, radix)
        if base in irregular and all(part % radix**2 != 1 for part in parts):
            one |= Condition(1, radix**2, 1, 1).among(alike, radix)
        return scaled(alike - one, base) | set_of(regular, radix)
    multipliers = span(1, base - 1, radix)
    doubtful = {n // base for n in irregular} | ({1} if base == radix else set())
    multipliers -= set_of(doubtful - {n // base for n in regular}, radix)
    return sums(scaled(multipliers, base), alike)


def _like(part: int, radix: int, is_remainder: bool, is_uniform: bool) -> NumberSet:
    unit = radix ** magnitude(part, radix)
    as_long = span(unit, unit * radix - 1, radix)
    if is_remainder and unit > radix:
        # Some languages have a connector only before round hundreds.
        is_round = part % radix**2 == 0
        as_long = Condition(1, radix**2, 0, 0, is_negated=not is_round).among(as_long, radix)
    if is_uniform:
        return as_long
    unit = unit if is_remainder else 1
    digit = part // unit % radix
    alike = Condition(unit, unit * radix, digit, digit).among(as_long, radix)
    if is_remainder:
        return alike
    is_teen = part // radix % radix == 1
    return Condition(radix, radix**2, 1, 1, is_negated=not is_teen).among(alike, radix)
