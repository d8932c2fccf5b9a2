"""The search for the smallest fault of a refused text."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
from functools import cached_property

from umt import limits
from umt.engine.chart import Chart
from umt.errors import LimitExceeded
from umt.text.diagnosis.blame import Blame
from umt.text.diagnosis.cheapest import Weigher
from umt.text.diagnosis.findings import Diagnosis, Fault, Phrase
from umt.text.diagnosis.naming import Naming
from umt.text.diagnosis.order import Shuffler
from umt.text.diagnosis.passage import Passage
from umt.text.diagnosis.phrases import Inventory
from umt.text.diagnosis.skeleton import Skeleton
from umt.text.reader import Reader

_MOST_CLASHES = 3


class Diagnoser:
    """It reads `sentences` unless the lexicon is one of numerals, which gets only its clashes."""

    def __init__(self, reader: Reader) -> None:
        self._reader, grammar = reader, reader.grammar
        self.naming = Naming(grammar.lexicon)
        counts = grammar.has_terms and any(
            rule.linear and not rule.arguments for rule in grammar.rules
        )
        self.sentences = bool(self.naming.labels) or not counts

    @cached_property
    def _inventory(self) -> Inventory:
        return Inventory(self._reader, self.naming)

    @cached_property
    def _skeleton(self) -> Skeleton:
        return Skeleton(self._reader, self.naming)

    @cached_property
    def _weigher(self) -> Weigher:
        return Weigher(self._skeleton, self.naming)

    def diagnose(self, passage: Passage, forms: Sequence[str]) -> Diagnosis:
        """What can be found within the limits."""
        phrases: list[Phrase] = []
        if self.sentences:
            with suppress(LimitExceeded):
                for phrase in self._inventory.phrases(passage, _budget()):
                    phrases.append(phrase)
        faults: list[Fault] = []
        if self.naming.ranges and passage.words and all(passage.words.values()):
            with suppress(LimitExceeded):
                faults = next(filter(None, self._explanations(passage, forms, phrases)), [])
        words = self._inventory.words(passage) if self.sentences else ()
        return Diagnosis(tuple(faults), tuple(words), tuple(phrases))

    def _explanations(
        self, passage: Passage, forms: Sequence[str], phrases: list[Phrase]
    ) -> Iterator[list[Fault]]:
        """The smallest first: one clash, one gap, one misplaced phrase, then several faults."""
        budget, starts = _budget(self.sentences), self._reader.phrases(forms)
        wanted = [f.category for f in self._reader.grammar.lexicon.forms if f.name in forms]

        def parsed(*, with_gap: bool) -> tuple[Chart, list[int]]:
            edges, goals = passage.doubled(with_gap=with_gap), self._skeleton.phrases(starts)
            chart = Chart(
                self._skeleton.predictions, goals, edges, 2 * passage.start, budget=budget
            )
            return chart, list(chart.roots.get(2 * passage.end + with_gap, {}).values())

        def blamed(chart: Chart, roots: list[int], clashes: int) -> list[Fault]:
            analysis = self._weigher.cheapest(chart.forest, roots, wanted, clashes, budget)
            if not analysis or (clashes == _MOST_CLASHES and analysis.cost.marked):
                return []  # With that much leeway, any text is some sentence.
            return Blame(analysis, passage, self.naming).faults()

        whole = parsed(with_gap=False)
        yield blamed(*whole, 1)
        if self.sentences:
            gapped = parsed(with_gap=True)
            yield blamed(*gapped, 0)
            predictions = self._reader.parser.predictions
            yield Shuffler(passage, phrases, predictions, starts, _budget()).faults()
            yield blamed(*whole, 2)
            yield blamed(*gapped, 1)
            yield blamed(*whole, _MOST_CLASHES)


def _budget(is_sentence: bool = True) -> limits.Budget:
    steps = limits.DIAGNOSIS_STEPS if is_sentence else limits.NUMERAL_DIAGNOSIS_STEPS
    return limits.Budget(steps, "diagnosing this text")
