"""The fast path of `say`: a whole number split by division, through the preferred rules.

It answers only where those rules give one text, and leaves all else to the generator.
"""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from umt.engine.bounds import Bounds
from umt.engine.domains import Span
from umt.engine.grammar import WORD, Rule

_REMEMBERED = 1_000


class Undecided(Exception):
    """The number has several derivations, or a rule that division cannot invert."""


class _Digit(NamedTuple):
    """An argument counts like a digit: its k-th value, first + k*step, adds k*stride."""

    stride: int
    first: int
    step: int
    speaker: "Speaker"


class _Plan(NamedTuple):
    """A rule with a `template` for the texts of its digits, or with none if it is Undecided."""

    span: Span
    digits: tuple[_Digit, ...]
    template: Callable[..., str] | None


class Speaker(dict[int, str | None]):
    """`speaker[n]` is the text of n as some nonterminals say it, or None if they cannot."""

    def __init__(self, plans: Callable[[], list[_Plan]]) -> None:
        self._plans = plans
        self._table: tuple[list[int], list[list[_Plan]]] | None = None

    def __missing__(self, number: int) -> str | None:
        starts, segments = self._table or self._tabulate()
        text = None
        for span, digits, template in segments[bisect_right(starts, number)]:
            if template is None:
                raise Undecided
            rest = number - span[0]
            parts = []
            for stride, first, step, speaker in digits:
                k, rest = divmod(rest, stride)
                if (part := speaker[first + k * step]) is None:
                    break
                parts.append(part)
            else:
                if not rest:
                    if text is not None and text != template(*parts):
                        raise Undecided
                    text = template(*parts)
        if -_REMEMBERED < number < _REMEMBERED:
            self[number] = text
        return text

    def _tabulate(self) -> tuple[list[int], list[list[_Plan]]]:
        plans = self._plans()
        starts = sorted({end for plan in plans for end in (plan.span.low, plan.span.high + 1)})
        segments: list[list[_Plan]] = [[] for _ in range(len(starts) + 1)]
        for plan in plans:
            first, last = (bisect_right(starts, end) for end in plan.span[:2])
            for segment in segments[first : last + 1]:
                segment.append(plan)
        self._table = (starts, segments)
        return self._table


class Speakers:
    """`bounds` are those of a grammar's preferred part. `piece` writes an exponent."""

    def __init__(self, bounds: Bounds, piece: Callable[[str], str]) -> None:
        self._bounds = bounds
        self._piece = piece
        self._speakers: dict[tuple[int, ...], Speaker] = {}

    def of(self, *phrases: int) -> Speaker:
        def plans() -> list[_Plan]:
            self._bounds.cover(phrases)
            return [plan for rule in self._rules(phrases) if (plan := self._plan(rule))]

        return self._speakers.setdefault(phrases, Speaker(plans))

    def _rules(self, phrases: Sequence[int]) -> Iterator[Rule]:
        """The rules of these phrases, looking through those that only pass a phrase on."""
        grammar = self._bounds.grammar
        found = list(dict.fromkeys(phrases))
        for phrase in found:
            for rule in grammar.rules_of[phrase]:
                if rule.linear != ((0, ((0, 0, 1),)),) or self._adds_words(rule):
                    yield rule
                elif rule.arguments[0] not in found:
                    found.append(rule.arguments[0])

    def _adds_words(self, rule: Rule) -> bool:
        grammar = self._bounds.grammar
        pieces = [piece for piece in rule.layout[0] if piece != WORD]
        return pieces != [(0, 0)] or bool(grammar.exponent(rule))

    def _plan(self, rule: Rule) -> _Plan | None:
        bounds = self._bounds
        span = bounds.of_term(rule.meanings[0], rule).whole
        if span is None:
            return None
        undecided = _Plan(span, (), None)
        factors = {argument: factor for argument, _, factor in (rule.linear or [(0, ())])[0][1]}
        if not rule.linear or any(chain for _, chain in rule.layout[0]):
            return undecided
        digits, low, high = {}, rule.linear[0].constant, rule.linear[0].constant
        for argument, phrase in enumerate(rule.arguments):
            domain, factor = bounds.domains[phrase][0], factors.get(argument, 0)
            own = domain.whole
            mixed = own is not domain.numbers and (abs(factor) != 1 or len(factors) > 1)
            if own is None or mixed or phrase in bounds.recursive:
                return undecided
            if not factor and (own.step or bounds.few[phrase] != [(own.low,)]):
                return undecided
            first, last = (own.low, own.high) if factor >= 0 else (own.high, own.low)
            step = own.step if factor >= 0 else -own.step
            low, high = low + factor * first, high + factor * last
            digits[argument] = (_Digit(factor * step, first, step, self.of(phrase)), last)
        order = sorted(digits, key=lambda argument: -digits[argument][0].stride)
        below = 0
        for digit, last in (digits[argument] for argument in reversed(order)):
            if digit.stride and digit.stride <= below:
                return undecided
            below += digit.stride * ((last - digit.first) // digit.step) if digit.step else 0
        # A constant argument has no stride. Dividing by more than the whole span finds k = 0.
        ordered = [digits[argument][0] for argument in order]
        ordered = [digit._replace(stride=digit.stride or high - low + 1) for digit in ordered]
        return _Plan(Span(low, high), tuple(ordered), self._template(rule, order))

    def _template(self, rule: Rule, order: list[int]) -> Callable[..., str]:
        word = self._piece(self._bounds.grammar.exponent(rule))
        word = word.replace("{", "{{").replace("}", "}}")
        pieces = (word if p == WORD else f"{{{order.index(p[0])}}}" for p in rule.layout[0])
        return "".join(pieces).format
