"""The words for a value of a kind.

The generator lists the outlines that the value's fields and units allow: words, with selectors for
the numerals. An outline fits if some numbers make its term mean the value, and no better reading
differs. A noun of unknown gender has selectors for each form, and is said only if they all come
out alike: "fünf", but not "ein" or "eine".
"""

import json
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, lru_cache
from itertools import count, islice
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.engine.generating.generator import Generator, Phrase
from umt.engine.grammar import Rule, productive
from umt.errors import OutOfRange, TooManySteps, UnknownForm
from umt.kinds.amount import ANY_CURRENCY, Amount, is_unit
from umt.kinds.meanings import AMOUNT, Impossible, fields_of, splits, variable
from umt.kinds.numerals import CARDINAL, FIGURES, MOST_NUMERALS, Placed, Selector, place_token
from umt.kinds.reading import SPACE_AMONG_DIGITS, KindReader, Meant, Path
from umt.kinds.time import Time
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Apply, Name, Term, subterms
from umt.utterances.folding import MINUS
from umt.utterances.writing import Writer
from umt.values import Value, to_value

# Says a number in a form, or in the default form. It raises OutOfRange or UnknownForm.
SayNumber: TypeAlias = Callable[[Value, str | None], str]
_Pairs: TypeAlias = frozenset[tuple[str, Value]]

_UNWRITTEN = "\u00ad"


class Outline(NamedTuple):
    """An utterance with "" for each numeral, and each row of selectors that it has there."""

    words: tuple[str, ...]
    rows: list[tuple[Selector, ...]]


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


class _Needs(NamedTuple):
    """The fields and units that a rule names, and the fields to which it gives a constant."""

    rule: Rule
    names: frozenset[str]
    constants: _Pairs


class KindSayer:
    """Says the kinds of one grammar. `say` gives the words of a numeral."""

    def __init__(self, reader: KindReader, say: SayNumber) -> None:
        self._reader, self._say, self._meanings = reader, say, reader.meanings
        self._grammar = reader.reader.grammar
        self._writer = Writer(self._grammar.lexicon)
        self._outlines = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_outlines)
        self._needs = lru_cache(None)(self._list_needs)

    def utterances(
        self,
        value: Value,
        kind: str,
        manner: Manner = _PLAINLY,
        form: str = "spoken",
        accepted: bool = False,
    ) -> Iterator[str]:
        """Those in preferred words, the best first, or else those with `accepted` ones too."""
        form = f"{kind}.{form}"
        for wanted in _variants(value):
            for outline in self._outlines_for(value, wanted, form, manner.attributes, accepted):
                for numbers in self._solutions(form, outline, wanted):
                    rows = self._agreeing(outline, numbers, manner.plurals)
                    meant = self._read_back(form, outline, rows[0], numbers) if rows else []
                    if _is_meant(value, meant, manner.loosely):
                        rows = rows[:1] if manner.guess else rows
                        if text := self._text(outline, rows, numbers, manner.say or self._say):
                            yield text

    def table(self, kind: str) -> Iterator[tuple[Value, str]]:
        """Every value with its utterances in preferred words, a few of each outline in turn."""
        form = f"{kind}.spoken"
        rules = [needs.rule for needs in self._needs(form, False)[0]]
        pending = deque(
            (outline, _tuples(outline.rows[0])) for outline in self._generate(form, rules, (), None)
        )
        while pending:
            outline, tuples = pending.popleft()
            if (numbers := next(tuples, None)) is not None:
                pending.append((outline, tuples))
                rows = self._agreeing(outline, numbers, {})
                meant = self._read_back(form, outline, rows[0], numbers) if rows else []
                value = meant[0].value if meant else None
                is_sure = value is not None and _is_meant(value, meant, False)
                if is_sure and (text := self._text(outline, rows, numbers, self._say)):
                    yield value, text

    def forms_of(self, unit: str) -> tuple[str, ...]:
        """The forms that a unit's noun may ask of its number. None if it has no name."""
        for outline in self._outlines_for(Amount(1, unit), (), f"{AMOUNT}.spoken", (), False):
            if len(outline.rows[0]) == 1:
                return tuple(dict.fromkeys(row[0].form for row in outline.rows))
        return ()

    @cached_property
    def plural(self) -> Callable[[Value], str]:
        """What gives the plural category of a number."""
        from babel.plural import PluralRule

        return PluralRule(json.loads(self._grammar.lexicon.last_of("plurals", "{}")))

    def _outlines_for(
        self,
        value: Value,
        wanted: Value,
        form: str,
        attributes: tuple[tuple[str, str], ...],
        accepted: bool,
    ) -> list[Outline]:
        if isinstance(value, Amount):
            units = frozenset([value.unit]) - {ANY_CURRENCY}
            return (
                self._outlines(form, attributes, accepted, None, units, frozenset(), frozenset())
                if units
                else []
            )
        pairs = frozenset(_pairs(wanted)) if isinstance(wanted, dict) else frozenset()
        units = frozenset(own.unit for _, own in pairs if isinstance(own, Amount))
        fields = frozenset(wanted) - {"dial"} if isinstance(wanted, dict) else None
        names, constants = (
            frozenset(name for name, _ in pairs),
            pairs & self._needs(form, accepted)[1],
        )
        return self._outlines(
            form, attributes, accepted, fields, units, names | {"dial"}, constants
        )

    def _list_outlines(
        self,
        form: str,
        attributes: tuple[tuple[str, str], ...],
        accepted: bool,
        fields: frozenset[str] | None,
        units: frozenset[str],
        names: frozenset[str],
        constants: _Pairs,
    ) -> list[Outline]:
        """The outlines with just these `fields`, of the rules that name only what is given."""
        rules = [
            needs.rule
            for needs in self._needs(form, accepted)[0]
            if not needs.names.isdisjoint(units)
            or (needs.names <= names and needs.constants <= constants)
        ]
        found = self._generate(form, rules, attributes, fields)
        return sorted(found, key=lambda own: len(" ".join(own.words))) if fields is None else found

    def _list_needs(self, form: str, accepted: bool) -> tuple[list[_Needs], _Pairs]:
        """What each rule below a form names, and all the constants among that."""
        grammar = self._grammar if accepted else self._grammar.preferred_part
        fields = {name for declared in self._meanings.records.values() for name in declared}
        left_out = set(map(place_token, range(2, MOST_NUMERALS + 1)))
        if ".spoken" in form:
            selectors = self._reader.selectors.values()
            left_out |= {own.token for own in selectors if FIGURES in (own.family, own.written)}
        found = []
        for phrase in grammar.below(self._reader.reader.phrases(self._forms(form))):
            for rule in grammar.rules_of[phrase]:
                if grammar.exponent(rule) not in left_out:
                    parts = list(subterms(rule.meanings[0]))
                    named = (part.text for part in parts if isinstance(part, Name))
                    constants = frozenset(
                        (part.function.text, part.argument)
                        for part in parts
                        if isinstance(part, Apply) and isinstance(part.function, Name)
                        if part.function.text in fields - {"dial"} and type(part.argument) is int
                    )
                    found.append(
                        _Needs(
                            rule,
                            frozenset(
                                n for n in named if n in fields or is_unit(n) or n == "unknown"
                            ),
                            constants,
                        )
                    )
        return found, frozenset().union(*(needs.constants for needs in found))

    def _forms(self, form: str) -> tuple[str, ...]:
        """A form with its variants. An amount is said only in words that are always found."""
        is_amount = form.startswith(f"{AMOUNT}.")
        return tuple(
            name
            for name in self._grammar.starts
            if name == form or (name.startswith(f"{form}.") and not is_amount)
        )

    def _generate(
        self,
        form: str,
        rules: Sequence[Rule],
        attributes: tuple[tuple[str, str], ...],
        fields: frozenset[str] | None,
    ) -> list[Outline]:
        """The outlines of these rules. Phrases with the attributes go before those with none."""
        grammar, selectors = self._grammar, self._reader.selectors
        generator, kind = Generator(grammar.with_rules(productive(rules))), form.partition(".")[0]
        groups: dict[bool, list[int]] = {False: [], True: []}
        for phrase in self._reader.reader.phrases(self._forms(form)):
            own = grammar.nonterminals[phrase][0][0].attributes
            if all(dict(attributes).get(name) in values for name, values in own):
                groups[not own].append(phrase)
        found: dict[tuple[str, ...], Outline] = {}
        for phrases in filter(None, groups.values()):
            with suppress(TooManySteps):
                for phrase in islice(generator.generate(phrases, None), limits.LISTED_OUTLINES):
                    if fields is None or self._has_fields(kind, phrase, fields):
                        words = [word for word in phrase.words[0] if word != place_token(1)]
                        row = tuple(selectors[word] for word in words if word in selectors)
                        key = tuple(
                            "" if w in selectors and selectors[w].plural else w for w in words
                        )
                        blank = tuple("" if word in selectors else word for word in words)
                        found.setdefault(key, Outline(blank, [])).rows.append(row)
        return list(found.values())

    def _has_fields(self, kind: str, phrase: Phrase, fields: frozenset[str]) -> bool:
        with suppress(IllTyped, Impossible):
            return {name for name, _ in self._meanings.fields(phrase.meanings[0], kind)} - {
                "dial"
            } == fields
        return False

    def _terms(self, form: str, outline: Outline) -> list[Term]:
        """What an outline means, with a variable for each numeral."""
        prefix, selectors = self._reader.root(self._forms(form)), iter(outline.rows[0])
        for word in outline.words:
            for step in (
                self._reader.vocabulary.tokenize(word) if word else [(next(selectors).token,)]
            ):
                prefix = prefix.after(step)
        return [sense.term for sense in prefix.senses]

    def _solutions(self, form: str, outline: Outline, wanted: Value) -> Iterator[tuple[Value, ...]]:
        places = range(1, len(outline.rows[0]) + 1)
        if isinstance(wanted, tuple):
            yield from [wanted] if len(wanted) == len(places) else ()
            return
        # A numeral that the term ignores is one fixed word, such as the zero in "seven zero five".
        fixed = {variable(p): own.low or 0 for p, own in zip(places, outline.rows[0], strict=True)}
        for term in self._terms(form, outline):
            with suppress(IllTyped, Impossible):
                for numbers in self._meanings.solutions(form.partition(".")[0], term, wanted):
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
        prefix, left = self._reader.root(self._forms(form)), iter(numerals)
        for word in outline.words:
            if word:
                for token in self._reader.vocabulary.tokenize(word):
                    prefix = prefix.after(token)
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
        if value.minute == 0 and value.second is None:
            yield {name: own for name, own in said.items() if name != "minute"}
        yield said
        if value.hour is not None and value.minute:
            hour = 1 if value.hour == 12 and not value.dial else value.hour + 1
            yield said | {"hour": hour, "minute": value.minute - 60}


def _pairs(fields: dict[str, Value]) -> Iterator[tuple[str, Value]]:
    for name, value in fields.items():
        yield name, value
        yield from _pairs(fields_of(value))


def _plain(value: Value) -> Value:
    """What must be the same in a value that is read back. No words tell the dial or ":00"."""
    if not isinstance(value, Time):
        return value
    said = {name: _plain(own) for name, own in value.said.items() if name != "dial"}
    return {name: own for name, own in said.items() if (name, own) != ("minute", 0)}


def _is_meant(value: Value, meant: Sequence[Meant], loosely: bool) -> bool:
    """Whether the value is among the best readings. An amount must be the only one."""
    best = [own.value for own in meant if loosely or own.standing == meant[0].standing]
    if isinstance(value, Amount) and not loosely:
        return set(best) == {value}
    return _plain(value) in map(_plain, best)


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
