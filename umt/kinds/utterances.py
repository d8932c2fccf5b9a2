"""Whole utterances of a kind: what `Transducer` does when a form names one."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from datetime import date, time
from functools import cached_property, lru_cache
from itertools import chain, islice, product
from typing import TYPE_CHECKING, TypeAlias

from umt import limits
from umt.errors import Ambiguous, BadInput, LimitExceeded, NoParse, OutOfRange, UmtError, quoted
from umt.kinds.amount import Amount
from umt.kinds.compiled import Kinds
from umt.kinds.meanings import AMOUNT, RANGE, TIME, Impossible, filled, kind_of, splits
from umt.kinds.notation import value_in
from umt.kinds.numerals import CARDINAL, FIGURES, ORDINAL, Selector
from umt.kinds.reading import Meant, Path, numbers_of
from umt.kinds.time import Time, times_for
from umt.meaning.arithmetic import IllTyped
from umt.utterances.boundaries import after_spaces, lazy_pattern
from umt.utterances.reader import Reading, checked_text
from umt.values import Value, to_term

if TYPE_CHECKING:
    from umt.explaining.hypotheses import Hypothesis
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.utterances.completing import Completion

_OPENING = lazy_pattern(r"""[\s"'“”„«»‘’(\[¿¡]*""")
_CLOSING = lazy_pattern(r"""[\s"'“”„«»‘’)\].,;:!?…。！？、،؟।]*""")
_EXAMPLES = {
    AMOUNT: '"12.50 EUR" or "5 minute"',
    RANGE: '"2..5" or "..10 USD"',
    TIME: '"19:30" or "2027-05-03"',
}
_MOST_EXPECTED = 30

_Bounds: TypeAlias = tuple[int | None, int | None]


class KindUtterances:
    """The utterances of one `kind`, with the methods that `Transducer` explains.

    `complete` and `whole_numbers` are the `complete` and `range` of the numerals.
    """

    def __init__(
        self,
        kinds: Kinds,
        kind: str,
        complete: Callable[[str, str], "Completion"],
        whole_numbers: Callable[[], _Bounds | None],
    ) -> None:
        self._kinds, self._kind, self._complete = kinds, kind, complete
        self._whole_numbers = whole_numbers
        self._reader, self._shapes = kinds.reader, kinds.reader.shapes
        self._forms = self._shapes.forms([kind])
        self._morphemes_after = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_morphemes)

    def value(self, text: str) -> Value:
        return self.reading(text).value

    def readings(self, text: str) -> list[Reading]:
        """A reading for each distinct value that the whole text means, the best first."""
        found = [meant for meant in self._whole(text) if meant.value is not None]
        readings: dict[Value, Reading] = {}
        for place, meant in enumerate(found):
            standing = (0 if meant.is_tied_with(found[0]) else place,)
            term = filled(meant.sense.term, numbers_of(meant.path.numerals))
            readings.setdefault(meant.value, Reading(meant.value, self._kind, term, standing))
        return list(readings.values())

    def reading(self, text: str) -> Reading:
        """The best reading. Raises NoParse or Ambiguous."""
        if not (readings := self.readings(text)):
            raise self.refusal(text)
        tied = [reading.value for reading in readings if reading.standing == readings[0].standing]
        if len(tied) > 1:
            raise Ambiguous(f"{quoted(text)} is ambiguous: {' or '.join(map(str, tied))}", tied)
        return readings[0]

    def trees(self, text: str) -> Iterator["Tree"]:
        """Lazily, a derivation of each reading, the best first. A numeral is one word in it."""
        from umt.kinds.trees import tree_of

        best = {meant.value: meant for meant in reversed(self._whole(text))}
        in_order = (best[reading.value] for reading in self.readings(text))
        return filter(None, (tree_of(self._shapes.grammar, text, meant) for meant in in_order))

    def tree(self, text: str) -> "Tree":
        if tree := next(self.trees(text), None):
            return tree
        raise self.refusal(text)

    def trace(self, text: str, compact: bool) -> "Trace":
        tree = self.tree(text)
        return (tree.compact if compact else tree).trace()

    def table(self, morphemes: bool) -> Iterator[tuple[Value, str]]:
        return self._kinds.sayer.table(self._kind)

    def range(self) -> _Bounds | None:
        """The least and greatest whole number that an entry selects and the numerals have."""
        grammar, selectors = self._shapes.grammar, self._shapes.selectors
        below = grammar.below(self._shapes.phrases(self._forms))
        words = {grammar.exponent(rule) for phrase in below for rule in grammar.rules_of[phrase]}
        taken = [selectors[word] for word in words & selectors.keys()]
        if not (taken and (bounds := self._whole_numbers())):
            return None
        ends = [
            (own.low, own.high) for own in taken if own.low is not None and own.high is not None
        ]
        if len(ends) < len(taken):
            return bounds
        low, high = min(ends)[0], max(high for _, high in ends)
        return low, high if bounds[1] is None else min(high, bounds[1])

    def complete(self, prefix: str) -> "Completion":
        """The value so far, and the words that can follow. Raises NoParse."""
        from umt.utterances.completing import Completion

        line, paths = self._paths(prefix)
        following: list[str] = []
        half_typed: dict[str, list[str]] = {}
        for path in reversed(paths):
            rest = line[path.end :].strip(" -")
            if " " not in rest:
                words = self._words_after(rest, path.prefix.words)
                (half_typed.setdefault(rest, []) if rest else following).extend(words)
            for morphemes, partial in self._numerals_after(rest, path.prefix.selectors):
                (half_typed.setdefault(partial, []) if partial else following).extend(morphemes)
        readings = self.readings(prefix) if paths[1:] else []
        partial = "" if following or readings else next((p for p, w in half_typed.items() if w), "")
        following = half_typed[partial] if partial else following
        if not (following or readings):
            raise NoParse.deferred(lambda: self.refusal(prefix))
        is_sure = len({r.value for r in readings if r.standing == readings[0].standing}) == 1
        spoken = [word for word in following if any(map(str.isalpha, word))] or following
        value = readings[0].value if is_sure else None
        return Completion(tuple(dict.fromkeys(spoken)), value, bool(readings), partial)

    def hypotheses(self, prefix: str, most: int) -> "list[Hypothesis]":
        """The top-down parser's hypotheses, in which the numerals mean #1, #2 and so on."""
        from umt.explaining.hypotheses import hypotheses

        line, paths = self._paths(prefix)
        shapes = (path.prefix.shape for path in paths if not line[path.end :].strip())
        rows = islice(
            (row for shape in shapes for row in product(*shape)), limits.LISTED_HYPOTHESES
        )
        reader, forms = self._shapes.reader, self._forms
        found = (own for row in rows for own in hypotheses(reader, " ".join(row), forms, most))
        return list(islice(found, most))

    def say(self, given: object, morphemes: bool = False) -> str:
        """The preferred utterance. Raises OutOfRange."""
        for text in self.utterances(given):
            return text
        name, value = self._shapes.grammar.lexicon.short_name, self._values(given)[-1]
        if not isinstance(value, Amount):
            raise OutOfRange(f"{name} has no words for the {self._kind} {value}")
        if not self._kinds.sayer.forms_of(value.unit):
            raise OutOfRange(f"{name} has no name for the unit {value.unit}")
        for number in chain.from_iterable(splits(value)):
            self._kinds.say_number(number, None)
        cause = "no words for that number are known to agree with the unit"
        raise OutOfRange(f"{name} cannot say {quoted(str(value))}: {cause}")

    def utterances(self, given: object, morphemes: bool = False) -> Iterator[str]:
        """Lazily, the preferred utterances and then the accepted ones, which an amount has not.

        An amount's accepted words do not agree: "twenty dollar".
        """
        values, passes = self._values(given), (False,) if self._kind == AMOUNT else (False, True)
        seen: set[str] = set()
        texts = (
            t
            for own in passes
            for v in values
            for t in self._kinds.sayer.utterances(v, self._kind, accepted=own)
        )
        if self._kind == RANGE:  # "two to three thousand" is not 2..3000.
            texts = (text for text in texts if values == [r.value for r in self.readings(text)[:1]])
        return (text for text in texts if text not in seen and not seen.add(text))  # type: ignore[func-returns-value]

    def refusal(self, text: str) -> NoParse:
        """The error that tells where and why the text is no value of the kind."""
        line, paths = self._paths(text)
        reach = max(path.end for path in paths)
        prefixes = [path.prefix for path in paths if path.end == reach]
        position, following = after_spaces(line, reach), set().union(*(p.words for p in prefixes))
        expected = [w for token, w in self._shapes.vocabulary.written.items() if token in following]
        is_amount, fault = self._kind == AMOUNT, "wrong_continuation"
        if position < len(line):
            cause = f"{quoted(line[position:].split(' ')[0])} does not fit here"
        elif any(prefix.is_whole for prefix in prefixes):
            cause = f"its parts do not {'add up to one' if is_amount else 'fit together'}"
        else:
            lacking = "unit" if any(path.numerals for path in paths) else "number"
            cause, fault = (
                f"it has no {lacking}" if is_amount else "it is not finished",
                "unfinished",
            )
        message = f"{quoted(text)} is no {self._kind}: {cause}"
        return NoParse(message, fault, position, expected[:_MOST_EXPECTED])

    def _values(self, given: object) -> list[Value]:
        """The values that may be said for what is given: a value, or its text."""
        kind, meanings = self._kind, self._shapes.meanings
        if isinstance(given, str):
            given = value_in(given, meanings.units) or self._of_term(given) or given
        if kind == TIME and isinstance(given, Time | time | date):
            return list(times_for(given))
        if kind_of(given) == kind or meanings.records.get(kind) == {}:
            return [given]
        example = _EXAMPLES.get(kind, f'"{kind}(1, 2)"')
        start = "an amount has a unit" if kind == AMOUNT else f"{quoted(str(given))} is no {kind}"
        raise BadInput(f"{start}; write it like {example}")

    def _of_term(self, text: str) -> Value:
        with suppress(BadInput, IllTyped, Impossible):
            term = to_term(text)
            return None if term is None else self._reader.meanings.value(self._kind, term, {})
        return None

    def _whole(self, text: str) -> list[Meant]:
        line, paths = self._paths(text)
        whole = [path for path in paths[1:] if _CLOSING.fullmatch(line, path.end)]
        return list(self._reader.readings(line, [paths[0], *whole]))

    def _paths(self, text: str) -> tuple[str, list[Path]]:
        if len(checked_text(text)) > limits.UTTERANCE_LENGTH:
            raise LimitExceeded(f"the text is longer than {limits.UTTERANCE_LENGTH:,} characters")
        line = re.sub("[\t\r\n]", " ", text)
        start = _OPENING.match(line).end()  # type: ignore[union-attr]
        return line, self._reader.paths(line, start, self._forms)

    def _words_after(self, begun: str, tokens: frozenset[str]) -> list[str]:
        """The tokens that go on from some letters, as written and in the lexicon's order."""
        vocabulary = self._shapes.vocabulary
        letters = vocabulary.folding.letters(begun).text
        fitting = (token for token in tokens if token.startswith(letters) and token != letters)
        return [vocabulary.written[token] for token in sorted(fitting, key=self._order.__getitem__)]

    @cached_property
    def _order(self) -> dict[str, int]:
        return {token: place for place, token in enumerate(self._shapes.vocabulary.written)}

    def _numerals_after(
        self, begun: str, selectors: Sequence[Selector]
    ) -> Iterator[tuple[list[str], str]]:
        """For each family of selectors, the morphemes that go on with a numeral in its range."""
        for family in dict.fromkeys(s.family for s in selectors if s.family != FIGURES):
            highs = [selector.high for selector in selectors if selector.family == family]
            yield self._morphemes_after(begun, family, None if None in highs else max(highs))  # type: ignore[type-var]

    def _list_morphemes(
        self, begun: str, family: str, highest: int | None
    ) -> tuple[list[str], str]:
        """The morphemes that can follow in a numeral up to `highest`, and the half-typed one."""
        try:
            completion = self._complete(begun, family)
        except UmtError:
            return [], ""
        head, following = begun.removesuffix(completion.partial), list(completion.next)
        if highest is not None and family in (CARDINAL, ORDINAL):
            following = [
                own
                for own in following
                if self._may_stay_below(f"{head} {own}".strip(), family, highest)
            ]
        return following, completion.partial

    def _may_stay_below(self, words: str, family: str, highest: int) -> bool:
        """Whether the words, or they and one more morpheme, are a whole number up to `highest`."""
        with suppress(UmtError):
            completion = self._complete(words, family)
            longer = (self._complete(f"{words} {own}", family) for own in completion.next)
            values = [completion] if completion.is_utterance else longer
            return any(type(own.value) is int and 0 <= own.value <= highest for own in values)
        return False
