"""The generator's counterpart of the automaton: a number taken apart through the preferred rules.

Each rule becomes a plan. A sum is undone by division: "x thousand y" takes 42,007 to 42 and 7. Any
other term is undone operator by operator: "x point y" takes 3.14 to 3 and "14". The speaker answers
only where the rules give one text, and leaves ties and searches to the generator.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial
from math import gcd
from typing import Any, NamedTuple, TypeAlias

from umt.engine.generating.bounds import Bounds
from umt.engine.generating.domains import Domain
from umt.engine.generating.splitting import Undecided as Undecided
from umt.engine.generating.splitting import splitter
from umt.engine.grammar import WORD, Rule
from umt.meaning.terms import Constant, Digits, Linear, Point, Slot

_REMEMBERED = 1_000
_LONGEST_DECIMAL = 60
_MOST_STRINGS = 5_000
_PASSES_ON = (Slot(0, 0),)


class _Digit(NamedTuple):
    """An argument of a sum that works like a digit of the result.

    Its k-th value is first + k*step, and adds k*stride to the sum.
    """

    stride: int
    first: int
    step: int
    speaker: "Speaker"


class _Plan(NamedTuple):
    """How one rule says the whole numbers low, low + grain, … high.

    The texts of its digits fill its template. With no digits, it may `say` the number otherwise.
    """

    low: int
    high: int
    grain: int
    digits: tuple[_Digit, ...]
    template: Callable[..., str]
    say: "_Say | None"


_Say: TypeAlias = Callable[[Any], str | None]


class Speaker(dict[int, str | None]):
    """A table, filled on demand, from a whole number to its text in some nonterminals.

    `speaker[n]` is None if they have no words for n.

    It raises Undecided where only the generator can tell.
    """

    __slots__ = ("_others", "_plans", "_sayers", "_strings", "_table")

    def __init__(
        self, plans: Callable[[], list[_Plan]], others: Callable[[type], list[_Say]]
    ) -> None:
        self._plans, self._others = plans, others
        self._table: tuple[list[int], list[list[_Plan]]] | None = None
        self._sayers: dict[type, list[_Say]] = {}
        self._strings: dict[str, str | None] = {}

    def __missing__(self, number: int) -> str | None:
        starts, segments = self._table or self._tabulate()
        text = None
        for low, _, grain, digits, template, say in segments[bisect_right(starts, number)]:
            rest = number - low
            if rest % grain:
                continue
            parts = []
            for stride, first, step, speaker in digits:
                if (part := speaker[first + rest // stride * step]) is None:
                    break
                parts.append(part)
                rest %= stride
            else:
                if say:
                    text = _only(text, say(number))
                elif not rest:
                    text = template(*parts) if text is None else _only(text, template(*parts))
        if -_REMEMBERED < number < _REMEMBERED:
            self[number] = text
        return text

    def say_decimal(self, number: float | Decimal) -> str | None:
        """The text of a float or Decimal; None if it has none, or is written with an exponent."""
        whole, _, places = (text := str(number)).partition(".")
        if len(text) > _LONGEST_DECIMAL or not whole.lstrip("-").isdigit():
            return None
        if not places or (places == "0" and type(number) is float):
            return self[int(whole)]
        return self.say(Point(text)) if places.isdigit() else None

    def say(self, value: Constant) -> str | None:
        """The text of any constant, or None if these nonterminals have no words for it."""
        if type(value) is int:
            return self[value]
        if type(value) is Digits and value.text in (strings := self._strings):
            return strings[value.text]
        if (sayers := self._sayers.get(type(value))) is None:
            sayers = self._sayers[type(value)] = self._others(type(value))
        text = None
        for say in sayers:
            if (own := say(value)) is not None:
                text = own if text is None else _only(text, own)
        if type(value) is Digits:
            if len(self._strings) > _MOST_STRINGS:
                self._strings = {}
            self._strings[value.text] = text
        return text

    def _tabulate(self) -> tuple[list[int], list[list[_Plan]]]:
        plans = self._plans()
        starts = sorted({end for plan in plans for end in (plan.low, plan.high + 1)})
        segments: list[list[_Plan]] = [[] for _ in range(len(starts) + 1)]
        for plan in plans:
            first, last = bisect_right(starts, plan.low), bisect_right(starts, plan.high)
            # As plain tuples they unpack faster.
            plain: Any = (*plan[:3], tuple(map(tuple, plan.digits)), *plan[4:])
            for segment in segments[first : last + 1]:
                segment.append(plain)
        self._table = (starts, segments)
        return self._table


def _only(text: str | None, other: str | None) -> str | None:
    if text is not None and other is not None and text != other:
        raise Undecided
    return other if text is None else text


class Speakers:
    """The maker of a `Speaker` for any nonterminals of the grammar that `bounds` describes.

    `piece` writes an exponent.
    """

    def __init__(self, bounds: Bounds, piece: Callable[[str], str]) -> None:
        self._bounds = bounds
        self._grammar = bounds.grammar
        self._piece = piece
        self._speakers: dict[tuple[int, ...], Speaker] = {}

    def of(self, *phrases: int) -> Speaker:
        if phrases not in self._speakers:
            speaker = Speaker(partial(self._plans, phrases), partial(self._others, phrases))
            self._speakers.setdefault(phrases, speaker)
        return self._speakers[phrases]

    def _plans(self, phrases: Sequence[int]) -> list[_Plan]:
        self._bounds.cover(phrases)
        return [plan for rule in self._rules(phrases) if (plan := self._plan(rule))]

    def _others(self, phrases: Sequence[int], kind: type) -> list[_Say]:
        """A sayer for each rule that may mean a decimal, a string of digits or a fraction."""
        self._bounds.cover(phrases)
        field = "points" if kind is Point else "lengths" if kind is Digits else "fractions"
        rules = self._rules(phrases, field)
        return [self._sayer(r) for r in rules if getattr(self._domain(r), field)]

    def _domain(self, rule: Rule) -> Domain:
        return self._bounds.of_term(rule.meanings[0], rule)

    def _sayer(self, rule: Rule) -> _Say:
        split = splitter(rule, self._bounds)
        speakers = [self.of(phrase).say for phrase in rule.arguments]
        word = {WORD[0]: self._piece(self._grammar.exponent(rule))}
        template = _template(rule, word, list(range(len(speakers))))

        def say(value: Constant) -> str | None:
            text = None
            for values in split(value):
                parts = []
                for speak, part in zip(speakers, values, strict=True):
                    if (said := speak(part)) is None:
                        break
                    parts.append(said)
                else:
                    text = template(*parts) if text is None else _only(text, template(*parts))
            return text

        return say

    def _rules(self, phrases: Sequence[int], field: str = "whole") -> Iterator[Rule]:
        """The rules of these phrases, looking through those that only pass a phrase on.

        Phrases whose domain lacks the field are left out.
        """
        found = list(dict.fromkeys(phrases))
        for phrase in found:
            if not getattr(self._bounds.domains[phrase][0], field):
                continue
            for rule in self._grammar.rules_of[phrase]:
                parts = [piece for piece in rule.layout[0] if piece != WORD]
                if rule.meanings != _PASSES_ON or parts != [(0, 0)] or self._grammar.exponent(rule):
                    yield rule
                elif rule.arguments[0] not in found:
                    found.append(rule.arguments[0])

    def _plan(self, rule: Rule) -> _Plan | None:
        span = self._domain(rule).whole
        if span is None:
            return None
        if rule.linear and not any(chain for _, chain in rule.layout[0]):
            try:
                return self._by_digits(rule, rule.linear[0])
            except Undecided:
                pass
        return _Plan(span.low, span.high, 1, (), str, self._sayer(rule))

    def _by_digits(self, rule: Rule, linear: Linear) -> _Plan | None:
        factors = {argument: factor for argument, _, factor in linear.multiples}
        fixed = {WORD[0]: self._piece(self._grammar.exponent(rule))}
        digits: list[tuple[_Digit, int, int]] = []
        low = linear.constant
        for argument, phrase in enumerate(rule.arguments):
            domain, factor = self._bounds.domains[phrase][0], factors.get(argument, 0)
            span = domain.whole
            only_whole = span is domain.numbers and not (domain.symbolic or domain.lengths)
            # A decimal or a fraction can make a whole number, unless it is only passed on.
            if not (only_whole or (abs(factor) == len(factors) == 1)):
                raise Undecided
            if span is None or phrase in self._bounds.recursive or (span.step and not factor):
                raise Undecided
            first, step = (span.low, span.step) if factor >= 0 else (span.high, -span.step)
            low += factor * first
            if step:
                width = abs(factor) * (span.high - span.low)
                digits.append(
                    (_Digit(factor * step, first, step, self.of(phrase)), width, argument)
                )
            elif (text := self.of(phrase)[first]) is None:
                return None
            else:
                fixed[argument] = text
        digits.sort(key=lambda found: -found[0].stride)
        below = 0
        for digit, width, _ in reversed(digits):
            if digit.stride <= below:
                raise Undecided
            below += width
        grain = gcd(*(digit.stride for digit, _, _ in digits)) or 1
        template = _template(rule, fixed, [argument for _, _, argument in digits])
        return _Plan(
            low, low + below, grain, tuple(digit for digit, _, _ in digits), template, None
        )


def _template(rule: Rule, fixed: dict[int, str], order: list[int]) -> Callable[..., str]:
    pieces = (
        fixed[part].replace("{", "{{").replace("}", "}}")
        if part in fixed
        else f"{{{order.index(part)}}}"
        for part, _ in rule.layout[0]
    )
    return "".join(pieces).format
