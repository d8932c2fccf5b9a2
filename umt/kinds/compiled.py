"""A lexicon's kinds, compiled together: their grammar with its reader, sayer and writer."""

from collections.abc import Callable, Iterator
from contextlib import suppress
from datetime import date, time
from functools import cached_property
from itertools import chain, islice
from typing import TYPE_CHECKING

from umt import limits
from umt.engine.compiling import cache
from umt.engine.grammar import Grammar
from umt.errors import UmtError
from umt.kinds.amount import Amount
from umt.kinds.meanings import AMOUNT, TIME, kind_of
from umt.kinds.numerals import bounds_of
from umt.kinds.reading import KindReader, NumeralsAt
from umt.kinds.time import Time, times_for
from umt.lexicon.language import language_of
from umt.lexicon.marks import words_of
from umt.lexicon.sources import digest
from umt.utterances.reader import Reader
from umt.values import Value

if TYPE_CHECKING:
    from umt.kinds.saying import KindSayer, SayNumber
    from umt.kinds.writing import KindWriter

_EVERYDAY = ("5 XXX", "12.50 XXX", "20 minute", "2..5", "07:05", "19:30", "2027-05-03")


class Kinds:
    """The kinds that go with a grammar of `numerals`. It is thread-safe.

    `region` decides what a dollar is, and the order of a date in digits. The other arguments are
    those of the numerals.
    """

    def __init__(
        self,
        numerals: Grammar,
        region: str | None,
        numerals_at: NumeralsAt,
        is_inert: Callable[[str], bool],
        say_number: "SayNumber",
    ) -> None:
        self.say_number, tag = say_number, language_of(numerals.lexicon)
        fillers = words_of(numerals.lexicon, "filler")
        key, self.grammar, states = _compiled(numerals, tag, region)
        reader = Reader(self.grammar, states)
        self.reader = KindReader(reader, numerals_at, is_inert, fillers)
        self._locale = tag or "root", region
        if not states:
            self._prime()
            cache.keep_states(key, self.grammar, reader.dump(self.reader.words.dump()))

    @cached_property
    def sayer(self) -> "KindSayer":
        from umt.kinds.saying import KindSayer

        return KindSayer(self.reader, self.say_number)

    @cached_property
    def writer(self) -> "KindWriter":
        from umt.kinds.writing import KindWriter

        return KindWriter(self.reader, lambda: self.sayer, *self._locale)

    def _prime(self) -> None:
        """Take the automaton's steps for everyday values, so that the cache has them."""
        from umt.kinds.notation import value_in

        reader, forms = self.reader, self.reader.shapes.forms
        records, texts = list(reader.meanings.records), []
        money = self.grammar.lexicon.last_of("currency", "")
        if not (limits.PRIMING_STEPS and money):
            return

        def said(value: Value) -> Iterator[str]:
            with suppress(UmtError):
                yield from islice(self.sayer.utterances(value, kind_of(value) or TIME), 1)

        for text in _EVERYDAY:
            given = value_in(text := text.replace("XXX", money))
            values = times_for(given) if isinstance(given, time | date) else [given]
            texts += [text, *chain.from_iterable(map(said, values))]
        texts += [*said(Time(weekday=5)), *said(Time(days=1))]
        # Numbers between two bounds of the selectors take the same steps.
        for number in bounds_of(reader.shapes.selectors.values())[1:]:
            priced = self.writer.with_symbol(amount := Amount(number, money), str)
            texts += [priced, *priced.split(), str(number), *said(amount)]
        amounts = forms([AMOUNT])
        for asked in (amounts, (*amounts, *forms(records, "written")), forms([AMOUNT, *records])):
            for text in texts:
                list(reader.readings(text, reader.paths(text, 0, asked)))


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
