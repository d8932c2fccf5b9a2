"""The shapes of utterances, which are what the engine parses for a kind.

A shape has the words of an utterance, and for each numeral the selectors that take it. Few shapes
occur, so each is parsed only once, and the numbers of an utterance then fill its terms.
"""

import json
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from functools import cached_property, lru_cache, reduce
from typing import NamedTuple

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.parsing.runs import Edges
from umt.kinds.amount import ANY_CURRENCY
from umt.kinds.meanings import AMOUNT, Meanings
from umt.kinds.numerals import (
    CARDINAL,
    FIGURES,
    MOST_NUMERALS,
    ORDINAL,
    Placed,
    Selector,
    bounds_of,
    is_numeral_token,
    place_token,
)
from umt.kinds.words import KindWords, Shape
from umt.lexicon.records import records_of, units_of
from umt.meaning.terms import Term
from umt.utterances.reader import Reader

# So many remembered steps over words count as one shape.
_WORDS_FOR_A_SHAPE = 20


class Sense(NamedTuple):
    """A meaning of a shape, in a form such as `time.spoken.marked`."""

    kind: str
    form: str
    rank: int
    term: Term


class Shapes:
    """The shapes of the grammar that a reader has, with its selectors, meanings and words."""

    def __init__(self, reader: Reader) -> None:
        self.reader, self.grammar, self.vocabulary = reader, reader.grammar, reader.vocabulary
        self.phrases, lexicon = reader.phrases, reader.grammar.lexicon
        home = lexicon.last_of("currency", ANY_CURRENCY)
        self.meanings = Meanings(records_of(lexicon), home, units_of(lexicon))
        self.words = KindWords(reader, self.meanings.is_unit)
        listed = json.loads(lexicon.last_of("selectors", "[]"))
        self.selectors = {fields[0]: Selector(*fields) for fields in listed}
        self._roots: dict[tuple[str, ...], Prefix] = {}
        self._size = 0
        self._forms = lru_cache(limits.LOADED_LEXICONS)(
            lambda names: tuple(form for form in reader.grammar.starts if form.startswith(names))
        )

    def forms(self, kinds: Iterable[str], manner: str = "") -> tuple[str, ...]:
        """The forms of these kinds: the "spoken" ones, the "written" ones, or both."""
        return self._forms(tuple([f"{kind}.{manner}" for kind in kinds]))

    def root(self, forms: tuple[str, ...]) -> "Prefix":
        """The empty prefix of these forms."""
        return self._roots.get(forms) or self._roots.setdefault(forms, Prefix(self, forms, ()))

    def grow(self, size: int = _WORDS_FOR_A_SHAPE) -> None:
        """Count a new prefix or step, and forget them all when they are too many."""
        self._size += size
        if self._size > limits.REMEMBERED_SHAPES * _WORDS_FOR_A_SHAPE:
            self._roots, self._size = {}, 0


class Prefix:
    """The beginning of a shape: the `words` and `selectors` that can follow, and its senses."""

    def __init__(self, shapes: Shapes, forms: tuple[str, ...], shape: Shape) -> None:
        self._shapes, self._forms, self.shape = shapes, forms, shape
        self._run = shapes.reader.parser.run(shapes.phrases(forms), _edges(shape))
        is_live = len(shape) in self._run.reached
        expected = self._run.expected(len(shape)) if is_live else set()
        self.is_whole = is_live and self._run.accepts(len(shape))
        self.words = frozenset(expected - shapes.selectors.keys())
        selectors = (shapes.selectors[token] for token in sorted(expected - self.words))
        self.selectors = tuple(selector for selector in selectors if not selector.plural)
        # The forms of numerals that are read only when they are asked for.
        usual = {CARDINAL, ORDINAL, FIGURES}
        self.asked = tuple(sorted({selector.family for selector in self.selectors} - usual))
        self._count = sum(is_numeral_token(tokens[0]) for tokens in shape) // 2
        self._next: dict[str | tuple[str, ...], Prefix] = {}
        self._bounds = bounds_of(self.selectors)
        self._after_class: dict[tuple[object, ...], Prefix | None] = {}
        # For an ordinary word, the length of each token that begins it, and the prefix after that.
        self.over: dict[str, list[tuple[int, Prefix]]] = {}

    def after(self, step: str | tuple[str, ...]) -> "Prefix":
        """The prefix after a word, or after a numeral that has the tokens of these selectors."""
        if (following := self._next.get(step)) is None:
            added = ((step,),) if isinstance(step, str) else (step, (place_token(self._count + 1),))
            following = self._next[step] = Prefix(self._shapes, self._forms, self.shape + added)
            self._shapes.grow()
        return following

    def after_words(self, exponent: str) -> "Prefix":
        """The prefix after the words of an entry."""
        return reduce(Prefix.after, self._shapes.vocabulary.tokenize(exponent), self)

    def after_numeral(self, numeral: Placed) -> "Prefix | None":
        """The prefix after a numeral. All that lie between the same two bounds have the same."""
        value = numeral.value
        size = len(value) if type(value) is str else value if type(value) is int else 0
        key = (type(value), bisect_right(self._bounds, size), *numeral[3:6])
        if key not in self._after_class:
            tokens = tuple(own.token for own in self.selectors if own.takes(numeral))
            is_taken = tokens and self._count < MOST_NUMERALS
            self._after_class[key] = self.after(tokens) if is_taken else None
        return self._after_class[key]

    def derivations(self, form: str) -> Iterator[Derivation]:
        reader = self._shapes.reader
        chart = reader.parser.chart(reader.phrases([form]), _edges(self.shape))
        return chart.derivations(len(self.shape))

    @cached_property
    def senses(self) -> tuple[Sense, ...]:
        starts = self._shapes.grammar.starts
        found = (
            Sense(form.partition(".")[0], form, starts[form].rank or 0, result.meaning)
            for result in (self._run.results(len(self.shape)) if self.is_whole else ())
            for form in self._forms
            if result.phrase in starts[form].phrases
        )
        return tuple(dict.fromkeys(found))

    @cached_property
    def unit(self) -> str | None:
        """The unit, if all that the shape means is that its one numeral counts it: ⟨n⟩ euros."""
        if len(self.senses) != 1 or self.senses[0].form != f"{AMOUNT}.spoken" or self._count != 1:
            return None
        unit = self._shapes.meanings.counted(self.senses[0].term)
        return unit if unit and not self._shapes.words.is_miscased(self.shape, unit, "") else None


def _edges(shape: Shape) -> Edges:
    return lambda at: [(token, at + 1) for tokens in shape[at : at + 1] for token in tokens]
