"""A lexicon's kinds, for whole utterances: what `Transducer` does when a form names a kind."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace
from datetime import date, datetime, time
from functools import cached_property, lru_cache
from itertools import chain, islice, product
from typing import TYPE_CHECKING

from umt import limits
from umt.engine.compiling import cache
from umt.engine.grammar import Grammar
from umt.errors import Ambiguous, BadInput, LimitExceeded, NoParse, OutOfRange, UmtError, quoted
from umt.kinds.amount import Amount, Range
from umt.kinds.meanings import AMOUNT, RANGE, TIME, Impossible, filled, kind_of, splits
from umt.kinds.numerals import (
    CARDINAL,
    FIGURES,
    ORDINAL,
    Selector,
    bounds_of,
    is_numeral_token,
    place_token,
)
from umt.kinds.reading import KindReader, Meant, NumeralsAt, Path, after_spaces, numbers_of
from umt.kinds.time import Time, times_for
from umt.kinds.writing import KindWriter
from umt.lexicon.language import language_of
from umt.lexicon.marks import words_of
from umt.lexicon.sources import digest
from umt.meaning.arithmetic import IllTyped
from umt.utterances.boundaries import lazy_pattern
from umt.utterances.reader import Reader, Reading, checked_text
from umt.values import Value, to_term

if TYPE_CHECKING:
    from umt.explaining.hypotheses import Hypothesis
    from umt.explaining.trees.tree import Tree
    from umt.kinds.saying import KindSayer, SayNumber
    from umt.utterances.completing import Completion

_OPENING = lazy_pattern(r"""[\s"'“”„«»‘’(\[¿¡]*""")
_CLOSING = lazy_pattern(r"""[\s"'“”„«»‘’)\].,;:!?…。！？、،؟।]*""")
_NUMBER = r"[-+−]?\.?[0-9](?:[0-9/]|\.(?!\.))*"
_AMOUNT = lazy_pattern(rf"\s*({_NUMBER})\s+([A-Za-z][A-Za-z-]*)\s*")
_END = rf"\s*(?:{_NUMBER}(?:\s+[A-Za-z][A-Za-z-]*)?)?\s*"
_RANGE = lazy_pattern(rf"({_END})\.\.({_END})")
_CLOCK = lazy_pattern(r"\s*\d\d?:\d\d(:\d\d)?\s*")
_DATE = lazy_pattern(r"\s*\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?\s*")
_EXAMPLES = {
    AMOUNT: '"12.50 EUR" or "5 minute"',
    RANGE: '"2..5" or "..10 USD"',
    TIME: '"19:30" or "2027-05-03"',
}
_EVERYDAY = (
    *("5 XXX", "12.50 XXX", "20 minute", "2..5"),
    *("07:05", "19:30", "2027-05-03", "weekday(5)", "days(1)"),
)
_MOST_EXPECTED = 30
_WRONG = "wrong_continuation"


class Kinds:
    """Reads and says the kinds that go with a grammar of `numerals`. It is thread-safe.

    `region` decides what a dollar is, and the order of a date in digits. The other arguments are
    those of the numerals.
    """

    def __init__(
        self,
        numerals: Grammar,
        region: str | None,
        numerals_at: NumeralsAt,
        is_inert: Callable[[str], bool],
        say: "SayNumber",
        complete: Callable[[str, str | None], "Completion"],
    ) -> None:
        self._say, self._complete, tag = say, complete, language_of(numerals.lexicon)
        fillers = words_of(numerals.lexicon, "filler")
        key, self.grammar, states = _compiled(numerals, tag, region)
        self.reader = KindReader(Reader(self.grammar, states), numerals_at, is_inert, fillers)
        self.writer = KindWriter(self.reader, lambda: self.sayer, tag or "root", region)
        self._morphemes_after = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_morphemes)
        if not states:
            self._prime()
            cache.keep_states(key, self.grammar, self.reader.dump())

    @cached_property
    def sayer(self) -> "KindSayer":
        from umt.kinds.saying import KindSayer

        return KindSayer(self.reader, self._say)

    def readings(self, text: str, kind: str) -> list[Reading]:
        """A reading for each distinct value that the whole text means, the best first."""
        found = [meant for meant in self._whole(text, kind) if meant.value is not None]
        readings: dict[Value, Reading] = {}
        for place, meant in enumerate(found):
            standing = (0 if meant.is_tied_with(found[0]) else place,)
            term = filled(meant.sense.term, numbers_of(meant.path.numerals))
            readings.setdefault(meant.value, Reading(meant.value, kind, term, standing))
        return list(readings.values())

    def reading(self, text: str, kind: str) -> Reading:
        """The best reading. Raises NoParse or Ambiguous."""
        if not (readings := self.readings(text, kind)):
            raise self.refusal(text, kind)
        tied = [reading.value for reading in readings if reading.standing == readings[0].standing]
        if len(tied) > 1:
            raise Ambiguous(f"{quoted(text)} is ambiguous: {' or '.join(map(str, tied))}", tied)
        return readings[0]

    def trees(self, text: str, kind: str) -> Iterator["Tree"]:
        """Lazily, a derivation of each reading, the best first. A numeral is one word in it."""
        best = {meant.value: meant for meant in reversed(self._whole(text, kind))}
        in_order = (best[reading.value] for reading in self.readings(text, kind))
        return filter(None, (self._tree(text, meant) for meant in in_order))

    def complete(self, prefix: str, kind: str) -> "Completion":
        """The value so far, and the words that can follow. Raises NoParse."""
        from umt.utterances.completing import Completion

        line, paths = self._paths(prefix, kind)
        following: list[str] = []
        half_typed: dict[str, list[str]] = {}
        for path in reversed(paths):
            rest = line[path.end :].strip(" -")
            if " " not in rest:
                words = self._words_after(rest, path.prefix.words)
                (half_typed.setdefault(rest, []) if rest else following).extend(words)
            for morphemes, partial in self._numerals_after(rest, path.prefix.selectors):
                (half_typed.setdefault(partial, []) if partial else following).extend(morphemes)
        readings = self.readings(prefix, kind) if paths[1:] else []
        partial = "" if following or readings else next((p for p, w in half_typed.items() if w), "")
        following = half_typed[partial] if partial else following
        if not (following or readings):
            raise NoParse.deferred(lambda: self.refusal(prefix, kind))
        is_sure = len({r.value for r in readings if r.standing == readings[0].standing}) == 1
        spoken = [word for word in following if any(map(str.isalpha, word))] or following
        value = readings[0].value if is_sure else None
        return Completion(tuple(dict.fromkeys(spoken)), value, bool(readings), partial)

    def hypotheses(self, prefix: str, kind: str, most: int) -> "list[Hypothesis]":
        """The top-down parser's hypotheses, in which the numerals mean #1, #2 and so on."""
        from umt.explaining.hypotheses import hypotheses

        line, paths = self._paths(prefix, kind)
        shapes = (path.prefix.shape for path in paths if not line[path.end :].strip())
        rows = islice(
            (row for shape in shapes for row in product(*shape)), limits.LISTED_HYPOTHESES
        )
        reader, forms = self.reader.reader, self.reader.forms([kind])
        found = (own for row in rows for own in hypotheses(reader, " ".join(row), forms, most))
        return list(islice(found, most))

    def say(self, given: object, kind: str) -> str:
        """The preferred utterance. Raises OutOfRange."""
        for text in self.utterances(given, kind):
            return text
        name, value = self.grammar.lexicon.short_name, self._values(given, kind)[-1]
        if not isinstance(value, Amount):
            raise OutOfRange(f"{name} has no words for the {kind} {value}")
        if not self.sayer.forms_of(value.unit):
            raise OutOfRange(f"{name} has no name for the unit {value.unit}")
        for number in chain.from_iterable(splits(value)):
            self._say(number, None)
        cause = "no words for that number are known to agree with the unit"
        raise OutOfRange(f"{name} cannot say {quoted(str(value))}: {cause}")

    def utterances(self, given: object, kind: str) -> Iterator[str]:
        """Lazily, the preferred utterances and then the accepted ones, which an amount has not.

        An amount's accepted words do not agree: "twenty dollar".
        """
        values, passes = self._values(given, kind), (False,) if kind == AMOUNT else (False, True)
        seen: set[str] = set()
        texts = (
            t
            for own in passes
            for v in values
            for t in self.sayer.utterances(v, kind, accepted=own)
        )
        if kind == RANGE:  # "two to three thousand" is not 2..3000.
            texts = (
                text for text in texts if values == [r.value for r in self.readings(text, kind)[:1]]
            )
        return (text for text in texts if text not in seen and not seen.add(text))  # type: ignore[func-returns-value]

    def refusal(self, text: str, kind: str) -> NoParse:
        """The error that tells where and why the text is no value of the kind."""
        line, paths = self._paths(text, kind)
        reach = max(path.end for path in paths)
        prefixes = [path.prefix for path in paths if path.end == reach]
        position, following = after_spaces(line, reach), set().union(*(p.words for p in prefixes))
        expected = [w for token, w in self.reader.vocabulary.written.items() if token in following]
        if position < len(line):
            cause, fault = f"{quoted(line[position:].split(' ')[0])} does not fit here", _WRONG
        elif any(prefix.is_whole for prefix in prefixes):
            cause = (
                "its parts do not add up to one"
                if kind == AMOUNT
                else "its parts do not fit together"
            )
            fault = _WRONG
        else:
            lacking = "unit" if any(path.numerals for path in paths) else "number"
            cause, fault = (
                f"it has no {lacking}" if kind == AMOUNT else "it is not finished",
                "unfinished",
            )
        return NoParse(
            f"{quoted(text)} is no {kind}: {cause}", fault, position, expected[:_MOST_EXPECTED]
        )

    def _prime(self) -> None:
        """Take the automaton's steps for everyday values, so that the cache has them."""
        reader, kinds = self.reader, [AMOUNT, *self.reader.meanings.records]
        written = (*reader.forms([AMOUNT]), *reader.forms(kinds[1:], "written"))
        money = self.grammar.lexicon.last_of("currency", "")
        texts = []
        for value in _EVERYDAY if limits.PRIMING_STEPS and money else ():
            value = value.replace("XXX", money)
            with suppress(UmtError):
                kind = kind_to_say(value) or TIME
                said = (
                    t for v in self._values(value, kind) for t in self.sayer.utterances(v, kind)
                )
                texts += [value, *islice(said, 1)]
        # Numbers between two bounds of the selectors take the same steps.
        for number in bounds_of(reader.selectors.values())[1:] if texts else ():
            with suppress(UmtError):
                amount = Amount(number, money)
                priced = self.writer.with_symbol(amount, str)
                texts += [priced, *priced.split(), str(number), self.say(amount, AMOUNT)]
        for forms in (reader.forms([AMOUNT]), written, reader.forms(kinds)):
            for text in texts:
                list(reader.readings(text, reader.paths(text, 0, forms)))

    def _values(self, given: object, kind: str) -> list[Value]:
        """The values that may be said for what is given: a value, or its text."""
        if isinstance(given, str) and (value := value_in(given) or self._of_term(given, kind)):
            given = value
        if kind == TIME and isinstance(given, Time | time | date):
            return list(times_for(given))
        if kind_of(given) == kind or self.reader.meanings.records.get(kind) == {}:
            return [given]
        example = _EXAMPLES.get(kind, f'"{kind}(1, 2)"')
        start = "an amount has a unit" if kind == AMOUNT else f"{quoted(str(given))} is no {kind}"
        raise BadInput(f"{start}; write it like {example}")

    def _of_term(self, text: str, kind: str) -> Value:
        with suppress(BadInput, IllTyped, Impossible):
            term = to_term(text)
            return None if term is None else self.reader.meanings.value(kind, term, {})
        return None

    def _whole(self, text: str, kind: str) -> list[Meant]:
        line, paths = self._paths(text, kind)
        whole = [path for path in paths[1:] if _CLOSING.fullmatch(line, path.end)]
        return list(self.reader.readings(line, [paths[0], *whole]))

    def _paths(self, text: str, kind: str) -> tuple[str, list[Path]]:
        if len(checked_text(text)) > limits.UTTERANCE_LENGTH:
            raise LimitExceeded(f"the text is longer than {limits.UTTERANCE_LENGTH:,} characters")
        line = re.sub("[\t\r\n]", " ", text)
        start = _OPENING.match(line).end()  # type: ignore[union-attr]
        return line, self.reader.paths(line, start, self.reader.forms([kind]))

    def _words_after(self, begun: str, tokens: frozenset[str]) -> list[str]:
        """The tokens that go on from some letters, as written and in the lexicon's order."""
        vocabulary = self.reader.vocabulary
        letters = vocabulary.folding.letters(begun).text
        fitting = (token for token in tokens if token.startswith(letters) and token != letters)
        return [vocabulary.written[token] for token in sorted(fitting, key=self._order.__getitem__)]

    @cached_property
    def _order(self) -> dict[str, int]:
        return {token: place for place, token in enumerate(self.reader.vocabulary.written)}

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

    def _tree(self, text: str, meant: Meant) -> "Tree | None":
        """The tree of one reading: that of a small lexicon which has just the entries for it."""
        from umt.engine.compiling.compiler import compile_lexicon
        from umt.explaining.derivations import trees
        from umt.lexicon.entries import Entry, Setting

        grammar, (_, prefix, numerals), form = self.grammar, meant.path, meant.sense.form
        budget = limits.Budget(limits.MEANING_STEPS, "finding a meaning")
        derivations = prefix.derivations(form)
        derivation = next(d for d in derivations if d.meanings(budget) == (meant.sense.term,))
        numbers = dict(
            zip(
                map(place_token, range(1, 99)),
                zip(numerals, numbers_of(numerals).values(), strict=True),
                strict=False,
            )
        )
        entries, words = [], []
        for node in derivation.preorder():
            if (used := grammar.entry_of(node.rule)) and used.exponent not in numbers:
                term = grammar.written[grammar.origins[node.rule.entry]].term
                # Reading demands no agreement, so the values that a derivation has would mislead.
                features = tuple(
                    own._replace(
                        attributes=tuple(
                            p for p in own.attributes if p[0] not in ("form", "plural")
                        )
                    )
                    for own in used.features
                )
                if is_numeral_token(used.exponent):
                    numeral, term = numbers[node.children[0].exponents(grammar)[0]]
                    used, features = (
                        used._replace(exponent=text[numeral.start : numeral.end]),
                        features[1:],
                    )
                entries.append(Entry(used.exponent, features, term))
        for exponent in derivation.exponents(grammar):
            if exponent in numbers:
                words.append(text[slice(*numbers[exponent][0][:2])])
            elif not is_numeral_token(exponent):
                words.append(exponent)
        forms = tuple(own for own in grammar.lexicon.forms if own.name == form)
        small = replace(
            grammar.lexicon,
            entries=tuple(dict.fromkeys(entries)),
            forms=forms,
            settings=(Setting("join", (" ",)),),
        )
        tree = next(trees(Reader(compile_lexicon(small)), " ".join(words), [form]), None)
        return tree and replace(tree, utterance=text, value=meant.value, form=meant.sense.kind)


def value_in(text: str) -> Amount | Range | time | date | None:
    """The value that a text such as "12.50 EUR", "2..5", "19:30" or "2027-05-03" writes."""
    if amount := _AMOUNT.fullmatch(text):
        return Amount(amount[1], amount[2])
    if ends := _RANGE.fullmatch(text):
        low, high = (value_in(end) or end.strip() or None for end in ends.groups())
        return Range(low, high)  # type: ignore[arg-type]
    try:
        if _CLOCK.fullmatch(text):
            return time(*map(int, text.split(":")))  # type: ignore[arg-type]
        if day := _DATE.fullmatch(text):
            return (datetime if day[1] else date).fromisoformat(text.strip())
    except ValueError as error:
        raise BadInput(f"{quoted(text)} is no time: {error}") from None
    return None


def kind_to_say(given: object) -> str | None:
    """The kind of a value or of its text. None for a number or a term."""
    value = value_in(given) if isinstance(given, str) else given
    return TIME if isinstance(value, time | date) else kind_of(value)


def _compiled(numerals: Grammar, tag: str | None, region: str | None) -> tuple[str, Grammar, bytes]:
    """The key of the kinds in the cache, their grammar, and its stored states if it has any."""
    name = numerals.lexicon.name
    sources = (
        "" if name == tag else digest(ascii(sorted(numerals.lexicon.sources.items())).encode())
    )
    key = ascii((tag or "patterns", name, sources, region, *numerals.starts, "kinds"))
    if grammar := cache.fetch(key):
        return key, grammar, cache.fetch_states(key, grammar)
    from umt.engine.compiling.compiler import compile_lexicon
    from umt.kinds.entries import kinds_lexicon

    cache.keep(key, grammar := compile_lexicon(kinds_lexicon(numerals, tag, region)))
    return key, grammar, b""
