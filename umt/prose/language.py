"""All that searches of running text know of one lexicon."""

from collections.abc import Callable, Iterable
from functools import cache, cached_property, lru_cache
from typing import TYPE_CHECKING, Any, Protocol

from umt import limits
from umt.errors import BadInput
from umt.lexicon.language import language_of
from umt.lexicon.marks import DIGITS_FORM, YEAR_FORM
from umt.prose.choosing import Chooser
from umt.prose.figures import Figures
from umt.prose.neighbours import Neighbours
from umt.prose.numerals import Numerals
from umt.prose.plain import PlainNumerals
from umt.prose.probes import Probes
from umt.prose.samples import Samples
from umt.utterances.reader import Reader
from umt.utterances.word_reader import WordReader
from umt.values import Number, Value

if TYPE_CHECKING:
    from umt.prose.formatting import Formatter
    from umt.prose.pieces import Pieces
    from umt.prose.sequences import Sequences


class AmountFinder(Protocol):
    """Finds numbers with their units. What `at` gives has an `end` and an `amount`."""

    def starts(self, text: str, begin: int, stop: int) -> Iterable[int]: ...

    def at(self, text: str, start: int, lone: bool) -> Any: ...

    def replacement(
        self, text: str, start: int, found: Any, formatted: bool, write: Callable[[Value], str]
    ) -> str: ...


class Language:
    """The parts that every search with a lexicon shares. It is thread-safe.

    Those that a plain sentence does not need are imported and made when they are first used.
    """

    def __init__(
        self,
        reader: Reader,
        say: Callable[[Number, str], str],
        amounts: Callable[[], AmountFinder] | None = None,
        samples: bytes = b"",
    ) -> None:
        lexicon, words = reader.grammar.lexicon, WordReader(reader, reader.unasked)
        self._reader, self._amounts = reader, amounts
        said = Samples(tuple(reader.grammar.starts), say, samples)
        self.figures = Figures(said)
        self.numerals = Numerals(reader, reader.unasked, self.figures)
        self.in_form = cache(self._in_form)
        self.probes = Probes(self.numerals, words, said)
        self.neighbours = Neighbours(reader, self.probes)
        articles = {word.casefold(): meant for word, meant in lexicon.all_of("article")}
        self.chooser = Chooser(self.numerals, self.in_form, self.neighbours, self.probes, articles)
        self.plain = PlainNumerals(words, self.numerals, self.figures, self.neighbours, self.probes)
        self.is_inert = lru_cache(limits.REMEMBERED_WORDS)(self._is_inert)

    @cached_property
    def pieces(self) -> "Pieces":
        from umt.prose.pieces import Pieces

        return Pieces(self.chooser, self.neighbours, self.probes, self.numerals.scanner)

    @cached_property
    def sequences(self) -> "Sequences":
        from umt.prose.sequences import Sequences

        return Sequences(self.chooser, self.in_form(DIGITS_FORM))

    @cached_property
    def amounts(self) -> AmountFinder:
        if self._amounts is None:
            raise BadInput("this lexicon has no amounts")
        return self._amounts()

    @cached_property
    def formatter(self) -> "Formatter":
        from umt.prose.formatting import Formatter

        return Formatter(self.figures, self.probes, language_of(self._reader.grammar.lexicon))

    def write_amount(self, text: str, start: int, found: Any, formatted: bool) -> str:
        """What `replace` writes for an amount that has been found."""

        def write(value: Value) -> str:
            if not formatted:
                return self.figures.write(value, "") or ""
            said = [text[begin:end] for begin, end, part in found.numerals if part.value == value]
            return self.formatter.write(value, *said[:1])

        return self.amounts.replacement(text, start, found, formatted, write)

    def may_be_year(self, text: str, start: int, end: int, form: str) -> bool:
        """Whether the marks say that a year stands here, or the lexicon has none that could."""
        has_marks = bool(self.numerals.contexts.of_years)
        return form == YEAR_FORM or not has_marks or self.chooser.is_year(text, start, end)

    def _is_inert(self, word: str) -> bool:
        """Whether what stands between two spaces can be no part of a numeral, sequence or slip."""
        return not self.numerals.scanner.openings(word) and self.neighbours.is_inert(word)

    def _in_form(self, form: str) -> Numerals | None:
        if form not in self._reader.grammar.starts:
            return None
        return Numerals(self._reader, [form], self.figures)
