"""From words to digits: `find`, `replace` and `repair` for one lexicon."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, lru_cache
from typing import TYPE_CHECKING

from umt import limits
from umt.errors import BadInput, UnknownForm, quoted
from umt.lexicon.marks import SEQUENCE, YEAR
from umt.prose.language import Language
from umt.prose.options import PLAIN, Options
from umt.prose.runs import replaced_runs
from umt.prose.search import Search
from umt.prose.spans import Repair, Span
from umt.utterances.boundaries import is_unspaced, lazy_pattern
from umt.utterances.reader import Reader, Reading, checked_text
from umt.values import Number

if TYPE_CHECKING:
    from umt.kinds.compiled import Kinds
    from umt.prose.kinds import KindChooser, KindSearch

_CHARACTERS_TO_CHECKPOINT = 8_192
_WORD = lazy_pattern(r"([^\s。！？]*)(?:(\s+)|([。！？]))?")
# So far from the end of a stream a settled place is looked for.
_RECENT = 400


class Finder(Language):
    """Runs the searches that the methods of `Transducer` with the same names explain.

    `names` lists the lexicon's kinds, and `kinds` compiles them.
    """

    def __init__(
        self,
        reader: Reader,
        say: Callable[[Number, str], str],
        names: Callable[[], Sequence[str]],
        kinds: Callable[[], "Kinds"],
    ) -> None:
        super().__init__(reader, say)
        self._names, self._kinds = names, kinds
        self._named = lru_cache(limits.LOADED_LEXICONS)(self._list_kinds)
        self._lexicon_name = reader.grammar.lexicon.short_name

    @cached_property
    def kind_chooser(self) -> "KindChooser":
        from umt.prose.kinds import KindChooser

        return KindChooser(self, self._kinds())

    def find(self, text: str, options: Options) -> list[Span]:
        return list(self._spans(text, options))

    def replace(self, text: str, options: Options) -> str:
        is_line = type(text) is str and len(text) <= _CHARACTERS_TO_CHECKPOINT and "\n" not in text
        if is_line and options is PLAIN and (written := replaced_runs(self, text)):
            return written
        return replaced(text, self._spans(text, options))

    def repair(self, text: str, read: Callable[[str], list[Reading]]) -> Repair | None:
        """The one change that makes an utterance of a refused text. `read` gives readings."""
        from umt.prose.repairing import repair_utterance

        return repair_utterance(text, self.neighbours, self.probes, read)

    def search(self, options: Options) -> "Search | KindSearch":
        """A new search for the numerals, and for the kinds that the options ask for."""
        if not isinstance(threshold := options.threshold, (int, float, Decimal, Fraction)):
            raise BadInput(f"the threshold is a number, not {type(threshold).__name__}")
        if isinstance(threshold, Decimal) and threshold.is_nan():
            raise BadInput("the threshold is a number, not NaN")
        if not (options.kinds or options.amounts):
            return Search(self, options)
        asked = options.kinds
        if not hasattr(asked, "__iter__"):
            raise BadInput(f'kinds are a set of names, or "all", not {type(asked).__name__}')
        names = (asked,) if isinstance(asked, str) else tuple(map(str, asked)) if asked else ()
        kinds = self._named((*names, "amount") if options.amounts else names)
        if SEQUENCE in kinds:
            options, kinds = options._replace(sequences=True), kinds - {SEQUENCE}
        return self.kind_chooser.search(options, kinds) if kinds else Search(self, options)

    def _list_kinds(self, names: tuple[str, ...]) -> frozenset[str]:
        """The kinds that some names ask for. An unknown one is refused."""
        known = [*self._names(), SEQUENCE]
        for name in set(names) - {*known, "all", "number", YEAR}:
            cause = f"{self._lexicon_name} has no kind {quoted(name)}"
            raise UnknownForm(f"{cause}; it has {', '.join(known)}")
        return frozenset(known if "all" in names else names) - {"number"}

    def _spans(self, text: str, options: Options) -> Iterable[Span]:
        search = self.search(options)
        if len(checked_text(text)) <= _CHARACTERS_TO_CHECKPOINT:
            return search.spans(text, len(text))
        return _in_pieces(search, text)


class Replacing:
    """The pass of `replace` over a text that comes in chunks."""

    def __init__(self, finder: Finder, options: Options) -> None:
        self._finder, self._search, self._last_written = finder, finder.search(options), ""
        self._reach = max(finder.contexts.reach, 1)
        self.shift = self._search.shift
        self._is_inert: Callable[[str], bool] = finder.is_inert
        if not isinstance(self._search, Search):
            self._reach = max(self._reach, finder.kind_chooser.contexts.reach)
            self._is_inert = self._search.is_inert

    @property
    def position(self) -> int:
        return self._search.position

    def settled(self, text: str) -> int:
        """The end of the last word that is neither in a value nor in an open one's context."""
        settled = self.position
        begin = max(settled, len(text) - _RECENT)
        calm = self._reach if begin == settled else -1
        for found in _WORD.finditer(text, begin):
            word, gap, full_stop = found.groups()
            if not (gap or full_stop):
                break
            is_inert = not word or (self._is_inert(word) and not any(map(is_unspaced, word)))
            calm = self._reach if full_stop else calm + bool(word) if is_inert else 0
            settled = found.end() if calm >= self._reach else settled
        return settled

    def rewritten(self, text: str, stop: int) -> str:
        begin = self.position
        spans = self._search.spans(text, stop)
        written = replaced(text, spans, begin, self.position, self._last_written)
        self._last_written = written[-1:] or self._last_written
        return written


def replaced(
    text: str, spans: Iterable[Span], begin: int = 0, stop: int | None = None, last: str = ""
) -> str:
    """A part of the text with its spans in digits. `last` is what was written before it."""
    parts: list[str] = []
    for start, end, words, _, _, _, figures in spans:
        if figures != words:
            kept = text[begin:start]
            # Digits that touch would be another number.
            if (kept or last)[-1:].isdecimal() and figures[0].isdecimal():
                kept += " "
            if text[end : end + 1].isdecimal() and figures[-1].isdecimal():
                figures += " "
            parts += (kept, figures)
            begin, last = end, figures
    parts.append(text[begin:stop])
    return "".join(parts)


def _in_pieces(search: "Search | KindSearch", text: str) -> Iterator[Span]:
    """The spans of a long text, whose search can be stopped on the way."""
    while search.position < len(text):
        limits.checkpoint.get()()
        yield from search.spans(text, min(search.position + _CHARACTERS_TO_CHECKPOINT, len(text)))
