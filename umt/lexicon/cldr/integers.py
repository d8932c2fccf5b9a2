"""A category for each rule set over each set of natural numbers that the rules call it with."""

from collections.abc import Iterator, Sequence
from functools import partial
from itertools import islice, pairwise, product
from typing import NamedTuple

from umt.lexicon.cldr.numbers import HIGHEST, NATURAL, POSITIVE, ZERO, Numbers
from umt.lexicon.cldr.phrases import EntryWriter, Gap, Item, Template, X, Y, link, scaled
from umt.lexicon.cldr.rules import (
    NumberRule,
    Part,
    Plural,
    Role,
    Rulebook,
    RuleSet,
    Substitution,
    roles,
)
from umt.lexicon.entries import CATEGORY, Feature
from umt.meaning.terms import Term

# A faulty rule gives several numbers the words of one. Up to this many are read so, too.
_CONFUSED = 100
_POWERS_OF_TEN = {10**exponent for exponent in range(1, 19)}


class Made(NamedTuple):
    """A category that was made for these numbers, and the `blocks` that it takes in silently."""

    category: Feature
    numbers: Numbers
    blocks: Sequence[Numbers]


class Integers:
    """The categories of whole numbers, such as `cardinal.1..99`, each made on demand.

    A rule set is cut into blocks at its powers of ten. Only a block's category has words, and
    that of a wider range has a silent entry for each block, so that ranges share their entries.
    """

    def __init__(self, book: Rulebook, writer: EntryWriter) -> None:
        self.book = book
        self.writer = writer
        self.made: dict[str, list[Made]] = {name: [] for name in book.sets}
        self._known: dict[tuple[str, Numbers], Feature | None] = {}
        self._counts: set[str] = set()
        self._classes = {kind: NATURAL.split(rule) for kind, rule in book.plurals.items()}

    def category(self, name: str | None, numbers: Numbers) -> Feature | None:
        """The category of what a rule set says for the numbers; None if it has no words."""
        if name is None or not numbers:
            return None
        if (name, numbers) not in self._known:
            self._known[name, numbers] = None  # A rule that calls itself says nothing.
            self._known[name, numbers] = self._make(self.book.sets[name], numbers)
        return self._known[name, numbers]

    def count(self, name: str, numbers: Numbers, kind: str = "cardinal") -> dict[str, Feature]:
        """The category of a multiplier for each plural class. They differ only in an attribute."""
        label = f"{name}.{self._describe(numbers)}.count"
        counts = {}
        for plural_class, members in self._classes[kind].items():
            if share := numbers & members:
                counts[plural_class] = Feature(CATEGORY, label, (("plural", (plural_class,)),))
                if label not in self._counts:
                    blocks = _blocks(self.book.sets[name], share)
                    links = [link(self.category(name, block)) for block in blocks]
                    self.writer.add(counts[plural_class], links)
                    self.made[name].append(Made(counts[plural_class], share, blocks))
        self._counts.add(label)
        return counts

    def with_quotient(
        self, parts: Sequence[Part], quotients: Numbers
    ) -> Iterator[list[Item | Substitution]]:
        """The parts with a gap for the quotient, once for each text that agrees with it."""
        plural = next((part for part in parts if isinstance(part, Plural)), None)
        target = _target(parts, Role.QUOTIENT)
        if plural is None:
            yield _filled(parts, self.category(target, quotients))
        elif target is None:
            plural_class = self.book.plurals[plural.kind](quotients.low)
            yield _filled(parts, None, plural.text(plural_class))
        else:
            counts = self.count(target, quotients, plural.kind)
            for text in dict.fromkeys(map(plural.text, counts)):
                classes = tuple(name for name in counts if plural.text(name) == text)
                count = counts[classes[0]]._replace(attributes=(("plural", classes),))
                yield _filled(parts, count, text)

    def _make(self, rule_set: RuleSet, numbers: Numbers) -> Feature | None:
        blocks = _blocks(rule_set, numbers)
        if len(blocks) > 1:
            phrases = [link(self.category(rule_set.name, block)) for block in blocks]
        else:
            blocks = []
            phrases = [p for span in rule_set.spans(numbers) for p in self._phrases(*span)]
            phrases += self._accepted(rule_set, numbers, phrases)
        label = f"{rule_set.name}.{self._describe(numbers)}"
        category = self.writer.define(label, phrases)
        if category and not any(category == phrase.linked for phrase in phrases):
            self.made[rule_set.name].append(Made(category, numbers, blocks))
        return category

    def _accepted(
        self, rule_set: RuleSet, numbers: Numbers, said: list[Template]
    ) -> list[Template]:
        """The merely accepted phrases that a rule set's alternatives add to those `said`.

        A phrase whose words do not mean the number is left out.
        """
        found = {
            (tuple(phrase.items), phrase.meaning): phrase._replace(preferred=False)
            for rule, reach in rule_set.alternatives
            if reach.low <= numbers.high and numbers.low <= reach.high and numbers & reach
            for phrase in self._phrases(rule, numbers & reach)
            if phrase.preferred
        }
        for phrase in said if found else ():
            found.pop((tuple(phrase.items), phrase.meaning), None)
        return list(found.values())

    def _describe(self, numbers: Numbers) -> str:
        if numbers.is_interval:
            return str(numbers)
        interval = Numbers(numbers.low, numbers.high)
        classes = (item for kind in self._classes.values() for item in kind.items())
        named = (name for name, members in classes if members & interval == numbers)
        return f"{numbers}.{next(named, 'some')}"

    def _phrases(self, rule: NumberRule, numbers: Numbers) -> Iterator[Template]:
        if Role.SAME in roles(rule.parts):
            bare = rule.rollback if rule.rollback and rule.rollback.base == rule.base else None
            shares = numbers.split(lambda n: n % rule.divisor == 0) if bare else {False: numbers}
            for is_multiple, share in shares.items():
                own = bare if bare and is_multiple else rule
                is_same = Role.SAME in roles(own.parts)
                yield from self._same(own, share) if is_same else self._phrases(own, share)
            return
        first, last = rule.base // rule.divisor, numbers.high // rule.divisor
        if Role.QUOTIENT not in roles(rule.parts) and last - first >= _CONFUSED:
            numbers &= Numbers(0, (first + 1) * rule.divisor - 1)
        for quotients, remainders in numbers.divided(rule.divisor):
            if rule.rollback and 0 in remainders:
                yield from self._multiples(rule.rollback, rule.divisor, quotients)
                remainders &= POSITIVE
            if remainders:
                yield from self._product(rule, quotients, remainders)

    def _multiples(self, rule: NumberRule, divisor: int, quotients: Numbers) -> Iterator[Template]:
        if rule.divisor == divisor and Role.SAME not in roles(rule.parts):
            yield from self._product(rule, quotients, ZERO)
            return
        for quotient in islice(quotients, _CONFUSED):
            yield from self._phrases(rule, Numbers(quotient * divisor, quotient * divisor))

    def _product(
        self, rule: NumberRule, quotients: Numbers, remainders: Numbers
    ) -> Iterator[Template]:
        """The phrases of a rule that mean divisor*quotient + remainder.

        Where the rule does not say the quotient or the remainder, its words mean that of its base
        value.
        """
        said = roles(rule.parts)
        quotient, remainder = divmod(rule.base, rule.divisor)
        values = product(
            [(X, True)] if Role.QUOTIENT in said else _unsaid(quotients, quotient),
            [(Y, True)] if Role.REMAINDER in said else _unsaid(remainders, remainder),
        )
        rest = Gap(self.category(_target(rule.parts, Role.REMAINDER), remainders), Y)
        rows = [
            [rest if isinstance(item, Substitution) else item for item in row]
            for row in self.with_quotient(rule.parts, quotients)
        ]
        for ((q, right_q), (r, right_r)), row in product(values, rows):
            yield Template(row, scaled(rule.divisor, q, r), right_q and right_r)

    def _same(self, rule: NumberRule, numbers: Numbers) -> Iterator[Template]:
        """The phrases of a rule that hands the whole number to one substitution.

        What its other substitutions say becomes fixed text.
        """
        index, carrier = self._carrier(rule, numbers)
        before, after = rule.parts[:index], rule.parts[index + 1 :]

        def around(number: int) -> tuple[str | None, ...]:
            return tuple(self.book.joined(side, rule.divisor, number) for side in (before, after))

        fixed = all(isinstance(part, str) for part in before + after)
        shares = {around(numbers.low): numbers} if fixed else numbers.split(around)
        for (left, right), share in shares.items():
            if left is not None and right is not None:
                gap = Gap(self.category(carrier.target, share))
                yield Template([item for item in (left, gap, right) if item])

    def _carrier(self, rule: NumberRule, numbers: Numbers) -> tuple[int, Substitution]:
        calls = [
            (index, part)
            for index, part in enumerate(rule.parts)
            if isinstance(part, Substitution) and part.role is Role.SAME
        ]

        def variety(call: tuple[int, Substitution]) -> int:
            return len(set(map(partial(self.book.text, call[1], rule.divisor), numbers.samples())))

        return max(calls, key=variety) if len(calls) > 1 else calls[0]


def _blocks(rule_set: RuleSet, numbers: Numbers) -> list[Numbers]:
    cuts = [rule.base for rule in rule_set.rules if rule.base in _POWERS_OF_TEN]
    cuts = [0, *(cut for cut in cuts if numbers.low < cut <= numbers.high), HIGHEST + 1]
    return list(filter(None, (numbers & Numbers(low, end - 1) for low, end in pairwise(cuts))))


def _unsaid(numbers: Numbers, meant: int) -> list[tuple[Term, bool]]:
    """The numbers that get the same words, each with whether the words mean it."""
    return [(number, number == meant) for number in islice(numbers, _CONFUSED)]


def _target(parts: Sequence[Part], role: Role) -> str | None:
    calls = (part for part in parts if isinstance(part, Substitution) and part.role is role)
    return next((call.target for call in calls), None)


def _filled(
    parts: Sequence[Part], quotient: Feature | None, agreeing: str = ""
) -> list[Item | Substitution]:
    def fill(part: Part) -> Item | Substitution:
        if isinstance(part, Substitution) and part.role is Role.QUOTIENT:
            return Gap(quotient, X)
        return agreeing if isinstance(part, Plural) else part

    return list(map(fill, parts))
