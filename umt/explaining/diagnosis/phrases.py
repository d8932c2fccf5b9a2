"""The entries of a text's words, and the largest phrases that they make."""

from collections import defaultdict
from collections.abc import Iterator
from typing import TypeAlias

from umt.engine.grammar import CHOICE
from umt.engine.parsing.chart import Chart
from umt.explaining.diagnosis.findings import Phrase, Span, Word
from umt.explaining.diagnosis.naming import Naming
from umt.explaining.diagnosis.refused_text import RefusedText
from umt.lexicon.entries import Feature
from umt.limits import Budget
from umt.utterances.reader import Reader
from umt.utterances.vocabulary import Vocabulary

_Reading: TypeAlias = dict[str, frozenset[str]]


class Inventory:
    """Lists what a refused text does have: the entries of its words, and its phrases."""

    def __init__(self, reader: Reader, vocabulary: Vocabulary, naming: Naming) -> None:
        grammar = reader.grammar
        self._naming, self._predictions = naming, reader.parser.predictions
        self._entries: dict[str, dict[str, None]] = defaultdict(dict)
        for entry in sorted(grammar.written, key=lambda e: (" " in e.word, len(e.features))):
            tokens = vocabulary.tokens_of[entry.exponent]
            features = " ".join(map(str, entry.features))
            for token in tokens:
                self._entries[token][
                    features if len(tokens) == 1 else f"{entry.word} :: {features}"
                ] = None
        self._categories = {
            phrase: head[0]
            for phrase, (head, *movers) in enumerate(grammar.nonterminals)
            if len(head) == 1 and not movers and naming.is_shown(head[0].name)
            if any(rule.entry != CHOICE for rule in grammar.rules_of[phrase][:1])
        }

    def words(self, refused: RefusedText) -> Iterator[Word]:
        for (begin, end), tokens in refused.words.items():
            span = refused.span(begin, end)
            entries = tuple(entry for token in tokens for entry in self._entries[token])
            yield Word(refused.written(span), span, entries)

    def phrases(self, refused: RefusedText, budget: Budget) -> Iterator[Phrase]:
        """The phrases of the text that are in no larger one.

        One with attributes yields only to another with attributes.
        """
        ends = {end for _, end in refused.words}
        covered = {False: 0, True: 0}
        for begin, word_end in refused.words:
            if word_end <= covered[True]:
                continue
            chart = Chart(
                self._predictions, list(self._categories), refused.edges, begin, budget=budget
            )
            for end in reversed(chart.reached):
                if end in ends and chart.roots[end]:
                    categories = [self._categories[root] for root in chart.roots[end]]
                    phrase = self._described(refused, (begin, end), categories)
                    telling = bool(phrase.attributes)
                    if end > covered[telling] and (telling or end > word_end):
                        yield phrase
                        covered[False] = max(covered[False], end)
                        covered[telling] = end

    def _described(self, refused: RefusedText, place: Span, categories: list[Feature]) -> Phrase:
        """A stretch of the text as a phrase, of the category that has most attributes."""
        naming = self._naming
        fullest = max(categories, key=lambda c: sum(n in naming.ranges for n, _ in c.attributes))
        readings = [
            {
                name: frozenset(values)
                for name, values in category.attributes
                if name in naming.ranges
            }
            for category in categories
            if category.name == fullest.name
        ]
        shown = (
            ", ".join(
                f"{name}={'|'.join(naming.ordered(name, reading[name]))}"
                for name, every in naming.ranges.items()
                if name in reading and (len(every) == 1 or reading[name] != every)
            )
            for reading in _merged(readings)
        )
        span = refused.span(*place)
        category = naming.label(fullest) or fullest.name
        return Phrase(refused.written(span), span, category, tuple(filter(None, shown)))


def _merged(readings: list[_Reading]) -> list[_Reading]:
    """The readings, with those that differ in only one attribute made one."""
    for name in dict.fromkeys(name for reading in readings for name in reading):
        alike: dict[frozenset[object], _Reading] = {}
        for reading in readings:
            rest = frozenset([name in reading, *(p for p in reading.items() if p[0] != name)])
            known = alike.setdefault(rest, dict(reading))
            if name in reading:
                known[name] |= reading[name]
        readings = list(alike.values())
    return readings
