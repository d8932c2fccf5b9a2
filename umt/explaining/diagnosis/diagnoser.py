"""The search for the smallest fault of a refused text."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from copy import copy
from dataclasses import replace
from functools import cache, cached_property
from typing import NamedTuple

from umt import limits
from umt.engine.parsing.chart import Chart
from umt.errors import LimitExceeded
from umt.explaining.diagnosis.blame import Blame
from umt.explaining.diagnosis.cheapest import Analysis, Weigher
from umt.explaining.diagnosis.findings import Diagnosis, Fault, Phrase, Span
from umt.explaining.diagnosis.naming import Naming
from umt.explaining.diagnosis.order import Shuffler
from umt.explaining.diagnosis.phrases import Inventory
from umt.explaining.diagnosis.refused_text import LAYERS, RefusedText
from umt.explaining.diagnosis.skeleton import Skeleton
from umt.utterances.reader import Attempt, Reader
from umt.utterances.vocabulary import Vocabulary


class _Search(NamedTuple):
    """How many phrases are missing, how many attributes may clash, and whether `~` may help."""

    gaps: int
    clashes: int
    may_be_marked: bool


_ONE_FAULT = (_Search(0, 1, True), _Search(1, 0, False))
# These come after a misplaced phrase. With much more leeway, any text would be some sentence.
_LESS_LIKELY = (
    _Search(0, 2, False),
    _Search(1, 0, True),
    _Search(0, 2, True),
    _Search(1, 1, True),
    _Search(0, 3, False),
    _Search(2, 0, False),
)


class Diagnoser:
    """Finds the faults of texts that one lexicon refuses.

    A lexicon of numerals is only searched for one clash, so that its refusals stay quick.
    """

    def __init__(self, reader: Reader) -> None:
        self._reader, grammar = reader, reader.grammar
        # The compiler has dropped each word that agrees with nothing, and such a word is at fault.
        whole = copy(grammar)
        whole.lexicon = replace(whole.lexicon, entries=(*whole.lexicon.entries, *whole.written))
        self._naming, self._vocabulary = Naming(whole.lexicon), Vocabulary(whole)
        counts = grammar.has_terms and any(
            rule.linear and not rule.arguments for rule in grammar.rules
        )
        self._sentences = bool(self._naming.labels) or not counts

    @cached_property
    def _inventory(self) -> Inventory:
        return Inventory(self._reader, self._vocabulary, self._naming)

    @cached_property
    def _skeleton(self) -> Skeleton:
        return Skeleton(self._reader.grammar, self._vocabulary, self._naming)

    @cached_property
    def _weigher(self) -> Weigher:
        return Weigher(self._skeleton, self._naming)

    def diagnose(self, text: str, attempt: Attempt, forms: Sequence[str]) -> Diagnosis:
        """The faults, entries and phrases of a text, as far as they are found within the limits."""
        refused = RefusedText(self._vocabulary, text, attempt)
        if len(refused.words) > limits.DIAGNOSED_WORDS:
            return Diagnosis()
        phrases: list[Phrase] = []
        if self._sentences:
            with suppress(LimitExceeded):
                for phrase in self._inventory.phrases(
                    refused, _budget(limits.DIAGNOSIS_STEPS // 2)
                ):
                    phrases.append(phrase)
        faults: list[Fault] = []
        if self._naming.ranges and refused.words and all(refused.words.values()):
            with suppress(LimitExceeded):
                faults = next(filter(None, self._explanations(refused, forms, phrases)), [])
        words = self._inventory.words(refused) if self._sentences else ()
        return Diagnosis(tuple(faults), tuple(words), tuple(phrases))

    def _explanations(
        self, refused: RefusedText, forms: Sequence[str], phrases: list[Phrase]
    ) -> Iterator[list[Fault]]:
        """The faults that each search finds, from the search for the smallest fault on."""
        steps = limits.DIAGNOSIS_STEPS if self._sentences else limits.NUMERAL_DIAGNOSIS_STEPS
        budget, starts = _budget(steps), self._reader.phrases(forms)
        wanted = [f.category for f in self._reader.grammar.lexicon.forms if f.name in forms]
        predictions, goals = self._skeleton.predictions, self._skeleton.phrases(starts)

        @cache
        def chart(gaps: int) -> Chart:
            return Chart(
                predictions, goals, refused.layered(gaps), LAYERS * refused.start, budget=budget
            )

        def is_in_phrase(span: Span) -> bool:
            begin, end = refused.span(span[0] // LAYERS, span[1] // LAYERS)
            return any(p.span[0] <= begin and end <= p.span[1] for p in phrases if p.attributes)

        @cache
        def analysis(gaps: int, clashes: int) -> Analysis | None:
            roots = chart(gaps).roots.get(LAYERS * refused.end + gaps, {}).values()
            forest = chart(gaps).forest
            return self._weigher.cheapest(forest, [*roots], wanted, clashes, budget, is_in_phrase)

        def searched(searches: Sequence[_Search]) -> Iterator[list[Fault]]:
            for gaps, clashes, may_be_marked in searches:
                if (found := analysis(gaps, clashes)) and (may_be_marked or not found.cost.marked):
                    yield Blame(found, refused, self._naming).faults()

        yield from searched(_ONE_FAULT if self._sentences else _ONE_FAULT[:1])
        if self._sentences:
            real = self._reader.parser.predictions
            yield Shuffler(
                refused, phrases, real, starts, _budget(limits.DIAGNOSIS_STEPS // 2)
            ).faults()
            yield from searched(_LESS_LIKELY)


def _budget(steps: int) -> limits.Budget:
    return limits.Budget(steps, "diagnosing this text")
