"""How the entries of a kind select numerals: `=ordinal.1..31`, `=figures.00..59`, `=cardinal`.

Such a selector names a form of the language's numerals, and perhaps a range. The parser of kinds
takes a whole numeral as one token, which is followed by a token for its place in the utterance.
That second token means #1, #2 and so on, so one parse serves all numbers of the same shape.
"""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from umt.kinds.meanings import variable
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature
from umt.lexicon.marks import YEAR_FORM
from umt.lexicon.ranges import selection
from umt.meaning.terms import Name
from umt.values import Value

# The categories of what names a unit. One that stands before its number begins with `leading_`.
NOUNS, SYMBOLS = ("currency", "subunit", "unit", "dated"), ("sign", "code", "symbol", "letter")
CARDINAL, ORDINAL, FIGURES = "cardinal", "ordinal", "figures"
MOST_NUMERALS = 14
_PLACE = Feature(CATEGORY, "numeral.place")


class Placed(NamedTuple):
    """A numeral from `start` to `end`. Its `family` is cardinal, ordinal, or the form that read it.

    It is `in_figures` if it begins with digits, and `width` counts them if it has nothing else.
    """

    start: int
    end: int
    value: Value
    family: str
    in_figures: bool = False
    width: int = 0
    form: str = ""


class Selector(NamedTuple):
    """The numerals that a selector takes. It says them in `form`, and reads all of its `family`.

    `written` is words or figures, and `sort` whole, fraction or other. One that has a `plural`
    category only says: it lets a noun agree, which reading does not demand.
    """

    token: str
    form: str
    family: str
    low: int | None = None
    high: int | None = None
    width: int = 0
    written: str = ""
    sort: str = ""
    plural: str = ""

    def takes(self, numeral: Placed) -> bool:
        _, _, value, family, in_figures, width, _ = numeral
        own = self.family
        if family != own and not (family == CARDINAL and own in (FIGURES, YEAR_FORM)):
            return False
        if self.low is not None and self.high is not None:
            if isinstance(value, str):
                return self.low <= len(value) <= self.high
            if type(value) is not int or not self.low <= value <= self.high:
                return False
            if in_figures and not width and own in (FIGURES, YEAR_FORM):
                return False
        if self.width not in (0, width) or (own == FIGURES and not in_figures):
            return False
        if self.written and in_figures != (self.written == FIGURES):
            return False
        return not self.sort or self.sort == _sort(value)


def noun_of(entry: Entry) -> str:
    """The category of an entry that names a unit, on whichever side of its number. Else nothing."""
    name = entry.category.name.removeprefix("leading_")
    return name if name in NOUNS + SYMBOLS else ""


def selector_of(feature: Feature, forms: Sequence[str]) -> Selector | None:
    """What a feature selects, if it names one of the forms of the numerals."""
    form, low, high, width = selection(feature.name) or (feature.name, None, None, 0)
    family = form.partition("-")[0]
    if family in (CARDINAL, "numbering") and form != YEAR_FORM:
        family = CARDINAL
    elif ORDINAL in form.split("-"):
        family = ORDINAL
    else:
        family = form
    is_known = any(f"{own}-".startswith(f"{form}-") for own in forms)
    if not is_known and form not in (CARDINAL, ORDINAL, FIGURES, YEAR_FORM, "numbering"):
        return None
    own = {name: values[0] for name, values in feature.attributes}
    attributes = [own.get(name, "") for name in ("written", "sort", "plural")]
    token = ".".join([feature.name, *filter(None, attributes)]).replace("-", "_").lower()
    said = form if is_known or family in (ORDINAL, FIGURES) else forms[0]
    return Selector(f"<{token}>", said, family, low, high, width, *attributes)


def bounds_of(selectors: Iterable[Selector]) -> list[int]:
    """In order, the whole numbers at which one of the selectors begins or ceases to take them."""
    ranges = [(own.low or 0, own.high + 1) for own in selectors if own.high is not None]
    return sorted({0, *(end for ends in ranges for end in ends)})


def numeral_entry(selector: Selector) -> Entry:
    """The entry of a selector's token, whose category has the token's name."""
    category = Feature(CATEGORY, selector.token[1:-1])
    return Entry(selector.token, (_PLACE._replace(kind=SELECTOR), category))


def place_token(place: int) -> str:
    return f"<{place}>"


def place_entries() -> Iterator[Entry]:
    """The tokens for the places. Saying needs only the first, since it lists no meanings."""
    for place in range(1, MOST_NUMERALS + 1):
        yield Entry(place_token(place), (_PLACE,), Name(variable(place)), place == 1)


def is_numeral_token(token: str) -> bool:
    return len(token) > 2 and token[0] == "<" and token[-1] == ">"


def _sort(number: Value) -> str:
    if isinstance(number, Fraction):
        return "fraction"
    return "whole" if type(number) is int and number >= 0 else "other"
