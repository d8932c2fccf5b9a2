"""The start category of each rule set: its integers, its decimals and their negatives."""

from collections.abc import Callable, Iterator, Sequence

from umt.lexicon.cldr.digit_groups import digit_groups
from umt.lexicon.cldr.integers import Integers
from umt.lexicon.cldr.numbers import NATURAL, POSITIVE, Numbers
from umt.lexicon.cldr.phrases import Gap, Item, Template, X, Y, link
from umt.lexicon.cldr.rules import (
    DecimalRule,
    NumberRule,
    Part,
    Role,
    RuleSet,
    SignRule,
    Substitution,
    delegate,
    roles,
)
from umt.lexicon.entries import CATEGORY, Feature
from umt.meaning.terms import Operation

_DIGIT = Numbers(0, 9)
_NEGATED = Operation("neg", (X,))


class Forms:
    """Makes the categories `NAME`, `NAME.decimal`, `NAME.places` and `NAME.groups` on demand."""

    def __init__(self, integers: Integers) -> None:
        self.integers = integers
        self.sets = integers.book.sets
        self.writer = integers.writer
        self._known: dict[str, Feature | None] = {}

    def start(self, name: str) -> Feature | None:
        return self._define(name, lambda: self._signed(self.sets[name]))

    def decimal(self, name: str, wholes: Numbers = NATURAL) -> Feature | None:
        label = f"{name}.decimal" if wholes == NATURAL else f"{name}.decimal.{wholes}"
        return self._define(label, lambda: self._decimals(self.sets[name], wholes))

    def places(self, name: str, gap: str = " ") -> Feature | None:
        """The category of any number of digits, each said on its own."""
        label = f"{name}.places"
        if label not in self._known:
            digit, places = self.integers.category(name, _DIGIT), Feature(CATEGORY, label)
            first = Operation("$digits", (X,))
            more = Template([Gap(digit), gap, Gap(places, Y)], Operation("$join", (first, Y)))
            self._known[label] = self.writer.add(places, [Template([Gap(digit)], first), more])
        return self._known[label]

    def groups(self, name: str) -> Feature | None:
        """The category of any number of digits, said one by one or in pairs."""
        label = f"{name}.groups"
        if label not in self._known:
            self._known[label] = digit_groups(self.integers, name)
        return self._known[label]

    def signs(self, name: str) -> list[SignRule]:
        return [sign for sign, _ in self._negatives(self.sets[name], POSITIVE)]

    def _define(self, label: str, phrases: Callable[[], Iterator[Template]]) -> Feature | None:
        if label not in self._known:
            self._known[label] = self.writer.define(label, list(phrases()))
        return self._known[label]

    def _signed(self, rule_set: RuleSet) -> Iterator[Template]:
        is_bare = not (rule_set.signs or rule_set.decimals or rule_set.alternatives)
        if (other := _only_delegate(rule_set)) and is_bare:
            yield link(self.start(other))
            return
        decimal = self.decimal(rule_set.name)
        yield link(self.integers.category(rule_set.name, NATURAL))
        yield link(decimal)
        for (parts, preferred), numbers in self._negatives(rule_set, POSITIVE):
            [call] = (part for part in parts if isinstance(part, Substitution))
            whole = self.integers.category(call.target, numbers)
            for amount in (whole, decimal if 1 in numbers else None):
                yield Template(_around(parts, amount), _NEGATED, preferred)

    def _negatives(self, rule_set: RuleSet, numbers: Numbers) -> Iterator[tuple[SignRule, Numbers]]:
        """Each rule for the minus sign, with the numbers that it serves.

        A rule set with no such rule takes that of the rule set which its words start with.
        """
        if rule_set.signs:
            yield from ((sign, numbers) for sign in rule_set.signs)
            return
        for rule, share in rule_set.spans(numbers):
            other, ending = delegate(rule.parts[:1]), rule.parts[1:]
            if other and all(isinstance(part, str) for part in ending):
                for sign, inner in self._negatives(self.sets[other], share):
                    yield sign._replace(parts=(*sign.parts, *ending)), inner

    def _decimals(self, rule_set: RuleSet, wholes: Numbers) -> Iterator[Template]:
        is_said = any(rule.preferred for rule in rule_set.decimals)
        if not is_said and (other := _only_delegate(rule_set)):
            yield link(self.decimal(other, wholes))
        for rule in rule_set.decimals:
            if other := delegate(rule.parts):
                yield link(self.decimal(other, wholes), rule.preferred)
            elif Role.SAME not in roles(rule.parts):
                yield from self._decimal(rule_set, rule._replace(wholes=rule.wholes & wholes))

    def _decimal(self, rule_set: RuleSet, rule: DecimalRule) -> Iterator[Template]:
        meaning = Operation("$point", (X if Role.QUOTIENT in roles(rule.parts) else 0, Y))
        for row in self.integers.with_quotient(rule.parts, rule.wholes):
            items = [
                Gap(self._after_point(rule_set, item), Y)
                if isinstance(item, Substitution)
                else item
                for item in row
            ]
            yield Template(items, meaning, rule.preferred)

    def _after_point(self, rule_set: RuleSet, call: Substitution) -> Feature | None:
        if call.target in (None, rule_set.name):
            return self.places(rule_set.name, "" if call.role is Role.UNSPACED_PLACES else " ")
        rules = self.sets[str(call.target)].rules
        return self._define(
            f"{call.target}.places", lambda: (p for rule in rules for p in self._fraction(rule))
        )

    def _fraction(self, rule: NumberRule) -> Iterator[Template]:
        """The phrases of a rule in a fraction rule set, which mean the places after the point.

        The rule's base is the denominator, so leading zeros are kept.
        """
        width = len(str(rule.base)) - 1
        meaning = Operation("$pad", (X, width))
        if roles(rule.parts) == [Role.QUOTIENT]:
            for row in self.integers.with_quotient(rule.parts, Numbers(0, rule.base - 1)):
                yield Template(
                    [item for item in row if not isinstance(item, Substitution)], meaning
                )
            return
        [call] = (part for part in rule.parts if isinstance(part, Substitution))
        zero = self.integers.book.text(call, 1, 0)
        for length in range(1, width + 1):
            numerators = Numbers(10 ** (length - 1) if length > 1 else 0, 10**length - 1)
            items = _around(rule.parts, self.integers.category(call.target, numerators))
            yield Template([f"{zero} " * (width - length), *items], meaning)


def _only_delegate(rule_set: RuleSet) -> str | None:
    return delegate(rule_set.rules[0].parts) if len(rule_set.rules) == 1 else None


def _around(parts: Sequence[Part], category: Feature | None) -> list[Item]:
    """The texts of the parts, with the category in place of their substitution."""
    return [part if isinstance(part, str) else Gap(category) for part in parts]
