"""What a translation gives to the shared patterns, and the removal of what no language fills.

A slot is a category that a pattern selects and leaves to others, such as `number.minus`.
grammars/patterns/common.mg lists those that are filled here.
"""

from collections import defaultdict
from collections.abc import Callable, Container, Iterator, Sequence

from umt.lexicon.cldr.figures import SPACED
from umt.lexicon.cldr.forms import Forms
from umt.lexicon.cldr.numbers import HIGHEST, Numbers
from umt.lexicon.cldr.phrases import Gap, Template, X, Y, Z, link
from umt.lexicon.cldr.rules import (
    FIGURES,
    Part,
    Parts,
    Role,
    RuleSet,
    Substitution,
    delegate,
    roles,
)
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature, Lexicon
from umt.lexicon.locales.locale_data import DigitFormat
from umt.meaning.terms import Operation

_COUNTS, _SHORT = Numbers(1, 999), Numbers(0, 999_999)
# Of a language's cardinals, so many of the first may count a scale word: one for each gender.
_COUNTING_FORMS = 4


def slot(name: str, **attributes: str) -> Feature:
    return Feature(CATEGORY, name, tuple((key, (value,)) for key, value in attributes.items()))


class Slots:
    """Fills the slots from the `cardinals`, the default first. Their words name the `scales`."""

    def __init__(
        self,
        forms: Forms,
        cardinals: Sequence[RuleSet],
        digits: DigitFormat,
        scales: Container[int],
    ) -> None:
        self.forms, self.integers, self.book = forms, forms.integers, forms.integers.book
        self.cardinals, self.digits, self.scales = cardinals, digits, scales
        self.default = cardinals[0].name

    def phrases(self) -> Iterator[tuple[Feature, Template]]:
        for name, words in self._words():
            for index, word in enumerate(dict.fromkeys(words)):
                yield slot(name), Template([word], 0, not index)
        yield from self._links()
        for exponent in range(2, len(str(HIGHEST))):
            yield from self._scaled(10**exponent)

    def _words(self) -> Iterator[tuple[str, list[str]]]:
        signs = [rule.parts for rule in self.forms.signs(self.default)]
        yield "number.minus", [str(p[0]) for p in signs if len(p) == 2 and isinstance(p[0], str)]
        yield "number.minus-after", [p[1] for p in signs if len(p) == 2 and isinstance(p[1], str)]
        points = [parts for parts in self._decimals(self.default) if len(parts) == 3]
        yield "number.point", [parts[1] for parts in points if isinstance(parts[1], str)]
        is_unspaced = any(Role.UNSPACED_PLACES in roles(parts) for parts in points)
        yield "digits.gap", ["" if is_unspaced else " "]
        yield "number.and", list(filter(None, map(self._connector, (100, 1000, 10**6))))
        yield "figures.sign", list(self.digits.decimal_signs)
        yield "figures.other-sign", [s for s in ".," if s not in self.digits.decimal_signs]

    def _decimals(self, name: str) -> Iterator[Parts]:
        rule_set = self.book.sets[name]
        for parts in [rule.parts for rule in rule_set.decimals or rule_set.rules[:1]]:
            if other := delegate(parts):
                yield from self._decimals(other)
            elif rule_set.decimals and parts and _is_digit_by_digit(parts[-1], name):
                yield parts

    def _connector(self, scale: int) -> str:
        """What stands between a scale word and a small rest: the "and" of "a hundred and seven"."""
        whole, head, rest = map(self._text, (2 * scale + 7, 2 * scale, 7))
        between = whole.removeprefix(head).removesuffix(rest)
        fits = head + between + rest == whole and between.strip(" -\u00ad")
        return between if fits else ""

    def _text(self, number: int) -> str:
        if number > HIGHEST:
            return ""
        return self.book.text(Substitution(Role.SAME, self.default), 1, number) or ""

    def _links(self) -> Iterator[tuple[Feature, Template]]:
        category = self.integers.category
        digit = "digit" if "digit" in self.book.sets else self.default
        yield slot("digits.digit"), link(category(digit, Numbers(0, 9)))
        yield slot("figures.natural"), link(category(FIGURES, _SHORT))
        yield slot("figures.short-decimal"), link(self.forms.decimal(FIGURES, _SHORT))
        yield slot("figures.count"), link(category(FIGURES, _COUNTS))
        unround = Numbers(1000, _SHORT.high).split(lambda number: number % 100 > 0)[True]
        yield slot("number.unround"), link(category(self.default, unround))
        if "\u202f" not in self.digits.group_signs:
            yield slot("figures.multiplier"), link(category(SPACED, _SHORT))
        for rule_set in self.cardinals[:_COUNTING_FORMS]:
            yield slot("number.count"), link(category(rule_set.name, _COUNTS))
            small = self.forms.decimal(rule_set.name, Numbers(0, _COUNTS.high))
            yield slot("number.multiplier", sort="decimal"), link(small)
        # A form without decimals would say 0.5 by a pattern, as "0.0005 thousand".
        lacks_decimals = not self.forms.decimal(self.default)
        takers = (
            s.name for s in self.cardinals[:2] if lacks_decimals or self.forms.decimal(s.name)
        )
        for start in dict.fromkeys(map(self.forms.start, takers)):
            if start:
                yield start, link(slot("number.other"), preferred=False)

    def _scaled(self, scale: int) -> Iterator[tuple[Feature, Template]]:
        """The phrases of a count before one scale word, each with the slot that it fills.

        Each scale has its own entries, so that the generator only divides by a constant.
        """
        word, share = Gap(slot(f"scale.{scale}"), Z), Gap(slot("number.share"), Y)
        # "Two point five hundred" is left alone, as it may be 2.500.
        sort = {"sort": "fraction"} if scale == 100 else {}
        times = Operation("*", (scale, X))
        if scale not in self.scales:  # An overlay may have a word for it.
            small = self.forms.decimal(FIGURES, Numbers(0, _COUNTS.high))
            for digits in (slot("figures.count"), small):
                yield slot("figures.scaled"), Template([Gap(digits), word], times)
        # What is merely accepted must not take a form beyond the range of its rules.
        fits = {"number": self._text(scale * _COUNTS.high), FIGURES: scale * _SHORT.high < HIGHEST}
        for kind in filter(fits.get, fits):
            multiplier, count = Gap(slot(f"{kind}.multiplier", **sort)), Gap(slot(f"{kind}.count"))
            yield slot(f"{kind}.scaled"), Template([multiplier, word], times)
            if scale > 100:
                meaning = Operation("*", (scale, Operation("+", (X, Y))))
                yield slot(f"{kind}.scaled"), Template([count, word, share], meaning)


def _is_digit_by_digit(places: Part, name: str) -> bool:
    """Whether the places are said by the rule set itself, and not as tenths or hundredths."""
    return isinstance(places, Substitution) and places.target in (None, name)


def without_unfilled(lexicon: Lexicon, is_optional: Callable[[Entry], bool]) -> list[Entry]:
    """The entries, but for the optional ones that no utterance can have."""
    optional = list(filter(is_optional, lexicon.entries))
    fixed = [entry for entry in lexicon.entries if not is_optional(entry)]
    filled = {entry.category.name for entry in fixed}
    complete: dict[str, list[Entry]] = defaultdict(list)
    while ready := [entry for entry in optional if filled.issuperset(_selected(entry))]:
        optional = [entry for entry in optional if not filled.issuperset(_selected(entry))]
        for entry in ready:
            complete[entry.category.name].append(entry)
        filled.update(complete)
    wanted = [form.category.name for form in lexicon.forms]
    wanted += {name for entry in fixed for name in _selected(entry)}
    kept: set[Entry] = set()
    for name in wanted:
        for entry in complete.pop(name, ()):
            kept.add(entry)
            wanted += _selected(entry)
    return [entry for entry in lexicon.entries if not is_optional(entry) or entry in kept]


def _selected(entry: Entry) -> list[str]:
    return [feature.name for feature in entry.features if feature.kind == SELECTOR]
