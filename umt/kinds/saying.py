"""The words for a value of a kind.

An outline fits if some numbers make its term mean the value, and no better reading differs. A noun
of unknown gender has selectors for each form, and is said only if they all come out alike: "fünf",
but not "ein" or "eine".
"""

import json
import re
from bisect import bisect_right
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import cached_property
from itertools import count
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.errors import LimitExceeded, OutOfRange, UnknownForm
from umt.kinds.amount import ANY_CURRENCY, Amount
from umt.kinds.meanings import AMOUNT, DIAL, Impossible, fields_of, splits, variable
from umt.kinds.numerals import (
    CARDINAL,
    FIGURES,
    Placed,
    Selector,
    bounds_of,
)
from umt.kinds.outlines import Given, Outline, Outlines
from umt.kinds.reading import SPACE_AMONG_DIGITS, KindReader, Meant, Path
from umt.kinds.time import Time, are_alike
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Term
from umt.utterances.folding import MINUS
from umt.utterances.writing import Writer
from umt.values import Value, to_value

# Says a number in a form, or in the default form. It raises OutOfRange or UnknownForm.
SayNumber: TypeAlias = Callable[[Value, str | None], str]

_UNWRITTEN = "\u00ad"
# In a plural rule: "mod 100 not in 12..14,20".
_COMPARISON = re.compile(r"(?:(?:mod|%) (\d+) )?(?:not )?(?:is not|is|in|within|!?=) ([\d.,]+)")


class Manner(NamedTuple):
    """How a value is to be said, where its context asks for more than `say` does.

    `attributes` choose among the kind's phrases, `say` declines each numeral, and `plurals` has the
    category that a noun takes instead of each. With `loosely`, a better reading may differ,
    and with `guess` a noun of unknown gender has the first.
    """

    attributes: tuple[tuple[str, str], ...] = ()
    say: SayNumber | None = None
    plurals: Mapping[str, str] = {}
    loosely: bool = False
    guess: bool = False


_PLAINLY = Manner()


class _Plurals:
    """CLDR's plural `rules`, with the categories of the `first` whole numbers.

    Whole numbers that no rule tells apart are worked out once.
    """

    def __init__(self, rules: dict[str, str], first: Sequence[str]) -> None:
        # For each modulus, and 0 for none, the least number above all that it is compared with.
        self._rules, self._above = rules, {0: 1}
        for modulus, numbers in _COMPARISON.findall(" ".join(rules.values())):
            highest = max(map(int, re.findall(r"\d+", numbers)))
            own = int(modulus or 0)
            self._above[own] = max(self._above.get(own, 0), highest + 1)
        self._known = {self._key(number): category for number, category in enumerate(first)}

    def __call__(self, number: Value) -> str:
        if type(number) is not int or number < 0:
            return self._category(number)
        key = self._key(number)
        return self._known.get(key) or self._known.setdefault(key, self._category(number))

    def _key(self, number: int) -> tuple[int, ...]:
        return tuple([min(number % m if m else number, top) for m, top in self._above.items()])

    @cached_property
    def _category(self) -> Callable[[Value], str]:
        from babel.plural import PluralRule

        return PluralRule(self._rules)


class KindSayer:
    """Says the kinds of one grammar. `say` gives the words of a numeral."""

    def __init__(self, reader: KindReader, say: SayNumber) -> None:
        self._reader, self._say, self._outlines = reader, say, Outlines(reader.shapes)
        self._lexicon = reader.shapes.grammar.lexicon
        self._writer = Writer(self._lexicon)
        self._bounds = bounds_of(reader.shapes.selectors.values())

    def utterances(
        self,
        value: Value,
        kind: str,
        manner: Manner = _PLAINLY,
        form: str = "spoken",
        accepted: bool = False,
    ) -> Iterator[str]:
        """The utterances of a value, the best first: in preferred words, or `accepted` ones too."""
        form, say = f"{kind}.{form}", manner.say or self._say
        for wanted in _variants(value):
            for outline in self._outlines_for(value, wanted, form, manner, accepted):
                for numbers in self._solutions(form, outline, wanted):
                    rows = self._agreeing(outline, numbers, manner.plurals)
                    if rows and self._means(value, form, outline, rows[0], numbers, manner.loosely):
                        rows = rows[:1] if manner.guess else rows
                        yield from filter(None, [self._text(outline, rows, numbers, say)])

    def table(self, kind: str) -> Iterator[tuple[Value, str]]:
        """Every value with its utterances in preferred words, one of each outline in turn."""
        form = f"{kind}.spoken"
        outlines = self._outlines.preferred(form, None)
        pending = deque((outline, _tuples(outline.rows[0])) for outline in outlines)
        misses = 0
        while pending:
            outline, tuples = pending.popleft()
            if (numbers := next(tuples, None)) is not None:
                if (misses := misses + 1) > limits.TABLE_MISSES + len(pending):
                    raise LimitExceeded(f"{misses} tries in a row gave no {kind} that can be said")
                pending.append((outline, tuples))
                rows = self._agreeing(outline, numbers, {})
                meant = self._read_back(form, outline, rows[0], numbers) if rows else []
                value = meant[0].value if meant else None
                is_sure = value is not None and _is_meant(value, meant, False)
                if is_sure and (text := self._text(outline, rows, numbers, self._say)):
                    misses = 0
                    yield value, text

    def forms_of(self, unit: str) -> tuple[str, ...]:
        """The forms that a unit's noun may ask of its number. None if it has no name."""
        for outline in self._of_unit(unit, f"{AMOUNT}.spoken"):
            if len(outline.rows[0]) == 1:
                return tuple(dict.fromkeys(row[0].form for row in outline.rows))
        return ()

    @cached_property
    def plural(self) -> Callable[[Value], str]:
        """What gives the plural category of a number."""
        return _Plurals(*json.loads(self._lexicon.last_of("plurals", "[{}, []]")))

    def _of_unit(self, unit: str, form: str) -> list[Outline]:
        given = Given(units=frozenset([unit]))
        return [] if unit == ANY_CURRENCY else self._outlines.preferred(form, given)

    def _outlines_for(
        self, value: Value, wanted: Value, form: str, manner: Manner, accepted: bool
    ) -> Iterable[Outline]:
        if isinstance(value, Amount):
            return [
                own for own in self._of_unit(value.unit, form) if len(own.rows[0]) == len(wanted)
            ]
        if not isinstance(wanted, dict):
            return self._outlines.preferred(form, Given(), manner.attributes)
        if accepted:
            return self._outlines.accepted(form, wanted)
        return self._outlines.preferred(form, self._outlines.given(form, wanted), manner.attributes)

    def _means(
        self,
        value: Value,
        form: str,
        outline: Outline,
        row: Sequence[Selector],
        numbers: Sequence[Value],
        loosely: bool,
    ) -> bool:
        """Whether an outline with these numbers is read as the value.

        For a whole amount in one numeral, that is the same for all between the same two bounds.
        """
        is_plain = type(value) is Amount and type(value.value) is int and numbers == (value.value,)
        key = (
            (bisect_right(self._bounds, value.value), loosely) if is_plain and value.value else None
        )
        if key is None or key not in outline.verdicts:
            meant = self._read_back(form, outline, row, numbers)
            if key is None:
                return _is_meant(value, meant, loosely)
            outline.verdicts[key] = _is_meant(value, meant, loosely)
        return outline.verdicts[key]

    def _terms(self, form: str, outline: Outline) -> list[Term]:
        """What an outline means, with a variable for each numeral."""
        prefix, selectors = self._outlines.root(form), iter(outline.rows[0])
        for word in outline.words:
            prefix = prefix.after_words(word) if word else prefix.after((next(selectors).token,))
        return [sense.term for sense in prefix.senses]

    def _solutions(self, form: str, outline: Outline, wanted: Value) -> Iterator[tuple[Value, ...]]:
        places = range(1, len(outline.rows[0]) + 1)
        if isinstance(wanted, tuple):
            yield wanted
            return
        # A numeral that the term ignores is one fixed word, such as the zero in "seven zero five".
        fixed = {variable(p): own.low or 0 for p, own in zip(places, outline.rows[0], strict=True)}
        for term in self._terms(form, outline):
            with suppress(IllTyped, Impossible):
                for numbers in self._reader.meanings.solutions(
                    form.partition(".")[0], term, wanted
                ):
                    yield tuple(to_value((fixed | numbers)[variable(place)]) for place in places)

    def _agreeing(
        self, outline: Outline, numbers: Sequence[Value], plurals: Mapping[str, str]
    ) -> list[tuple[Selector, ...]]:
        """The rows whose selectors take the numbers, and have their plural categories."""
        agrees = any(selector.plural for selector in outline.rows[0])
        own = (
            [plurals.get(p, p) for p in map(self.plural, numbers)]
            if agrees
            else [""] * len(numbers)
        )
        return [
            row
            for row in outline.rows
            if all(
                selector.plural == plural
                if selector.plural
                else selector.takes(_placed(selector, number))
                for selector, number, plural in zip(row, numbers, own, strict=True)
            )
        ]

    def _read_back(
        self, form: str, outline: Outline, row: Sequence[Selector], numbers: Sequence[Value]
    ) -> list[Meant]:
        """The readings of an outline with these numbers, the best first."""
        numerals = tuple(map(_placed, row, numbers))
        prefix, left = self._outlines.root(form), iter(numerals)
        for word in outline.words:
            if word:
                prefix = prefix.after_words(word)
            elif following := prefix.after_numeral(next(left)):
                prefix = following
            else:
                return []
        found = self._reader.meant(Path(0, prefix, numerals), " ".join(outline.words))
        return sorted(found, key=lambda meant: meant.standing)

    def _text(
        self,
        outline: Outline,
        rows: Sequence[Sequence[Selector]],
        numbers: Sequence[Value],
        say: SayNumber,
    ) -> str | None:
        """The utterance, if it is the same for all the rows."""
        try:
            texts = {
                tuple(_said(s, n, say) for s, n in zip(row, numbers, strict=True)) for row in rows
            }
        except (OutOfRange, UnknownForm):
            return None
        if len(texts) != 1:
            return None
        left, text = iter(texts.pop()), ""
        for word in outline.words:
            # An unwritten boundary at the edge of a word joins it to its neighbour.
            word = word.replace(MINUS, "-").replace(SPACE_AMONG_DIGITS, " ") or next(left)
            text = (text.rstrip() if word[0] == _UNWRITTEN else text) + self._writer.piece(word)
            text = text.rstrip() if word[-1] == _UNWRITTEN else text
        return self._writer.finish(text)


def _variants(value: Value) -> Iterator[Value]:
    """The numbers or fields by which a value may be said, the most natural first."""
    if isinstance(value, Amount):
        yield from splits(value)
    elif not isinstance(value, Time):
        yield fields_of(value) or value
    else:
        said = value.said
        if value.since and value.until:
            yield said | {name: _on_the_hour(said[name]) for name in ("since", "until")}
        if (plain := _on_the_hour(value)) != value:
            yield plain.said
        yield said
        if value.hour is not None and value.minute:
            hour = 1 if value.hour == 12 and not value.dial else value.hour + 1
            yield said | {"hour": hour, "minute": value.minute - 60}


def _on_the_hour(time: Time) -> Time:
    """The time without its minutes, if they are zero."""
    return replace(time, minute=None) if time.minute == 0 and time.second is None else time


def _plain(value: Value) -> Value:
    """What must be the same in a value that is read back. No words tell the dial or ":00".

    A part of the day that has the hour tells its half: seven in the evening is seven pm.
    """
    if not isinstance(value, Time):
        return value
    said = {name: _plain(own) for name, own in value.said.items() if name != DIAL}
    if value.hour and value.hour <= 12 and value.earliest is not None and value.latest:
        halves = [pm for pm in (0, 1) if value.earliest <= value.hour % 12 + 12 * pm < value.latest]
        if len(halves) == 1:
            del said["earliest"], said["latest"]
            said["pm"] = halves[0]
    return {name: own for name, own in said.items() if (name, own) != ("minute", 0)}


def _is_meant(value: Value, meant: Sequence[Meant], loosely: bool) -> bool:
    """Whether the value is among the best readings. An amount must be the only one."""
    best = [own.value for own in meant if loosely or own.standing == meant[0].standing]
    if isinstance(value, Amount) and not loosely:
        return set(best) == {value}
    return _plain(value) in map(_plain, best) or any(are_alike(value, own) for own in best)


def _placed(selector: Selector, number: Value) -> Placed:
    """The numeral that a selector says for a number, as it is read."""
    if selector.family == FIGURES or selector.written == FIGURES:
        width = max(len(str(number)), selector.width) if type(number) is int else 0
        return Placed(0, 0, number, CARDINAL, True, width)
    return Placed(0, 0, number, selector.family)


def _said(selector: Selector, number: Value, say: SayNumber) -> str:
    """The numeral of a selector. Only whole numbers agree in gender."""
    if selector.family == FIGURES or selector.written == FIGURES:
        return str(number).zfill(selector.width) if type(number) is int else say(number, FIGURES)
    return say(number, selector.form if isinstance(number, int | str) else None)


def _tuples(row: Sequence[Selector]) -> Iterator[tuple[int, ...]]:
    """Each row of whole numbers that the selectors take, the smallest sums first."""
    lows = [selector.low or 0 for selector in row]
    rooms = [None if s.high is None else s.high - low for s, low in zip(row, lows, strict=True)]

    def with_sum(place: int, total: int) -> Iterator[tuple[int, ...]]:
        if place == len(row):
            yield from [()] if not total else ()
            return
        room = rooms[place]
        for own in range(1 + (total if room is None else min(total, room))):
            yield from ((lows[place] + own, *rest) for rest in with_sum(place + 1, total - own))

    for total in count() if None in rooms else range(sum(filter(None, rooms)) + 1):
        yield from with_sum(0, total)
