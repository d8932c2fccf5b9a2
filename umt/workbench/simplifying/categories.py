"""Step 4: make a category for each set of phrases that a selector of the new entries takes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import TypeAlias

from umt import limits
from umt.engine.grammar import Grammar
from umt.lexicon.entries import Lexicon
from umt.workbench.simplifying.inlining import Inlining
from umt.workbench.simplifying.realising import Demand, Realisation, Sketch
from umt.workbench.simplifying.silence import Shape

# A category offers the phrases of several demands.
Category: TypeAlias = frozenset[Demand]
# An entry with the number of the category that each of its selectors asks for.
Member: TypeAlias = tuple[Sketch, tuple[int, ...]]
_Draft: TypeAlias = tuple[Sketch, tuple[Category, ...]]


class Categories:
    """The categories of the new lexicon, made as selectors need them.

    `members` has the entries of each category by its number, and `origins` tells for each new entry
    which written one its word comes from.
    """

    def __init__(self, grammar: Grammar, inlining: Inlining, written: Lexicon) -> None:
        self.members: list[list[Member]] = []
        self.stems: list[str] = []
        self.origins: dict[Sketch, int] = {}
        self._grammar = grammar
        self._inlining = inlining
        self._written = written
        self._numbers: dict[Category, int] = {}
        self._agenda: list[Category] = []
        self._budget = limits.Budget(limits.WORKBENCH_STEPS, "making the new entries")

    def add(self, shapes: Iterable[Shape]) -> int:
        """The number of the category for these whole phrases, made with all that it selects."""
        number = self._number(frozenset(Demand(shape, ("",)) for shape in shapes))
        while len(self.members) < len(self._agenda):
            demands = sorted(self._agenda[len(self.members)], key=repr)
            self.stems.append(self._stem(demands))
            sketches = _factored([pair for demand in demands for pair in self._sketches(demand)])
            self.members.append([(s, tuple(map(self._number, slots))) for s, slots in sketches])
        return number

    def _number(self, category: Category) -> int:
        if category not in self._numbers:
            self._numbers[category] = len(self._agenda)
            self._agenda.append(category)
        return self._numbers[category]

    def _stem(self, demands: list[Demand]) -> str:
        return self._grammar.nonterminals[demands[0].shape.phrase][0][0].name if demands else ""

    def _sketches(self, demand: Demand) -> Iterator[_Draft]:
        shape = demand.shape
        if shape.is_silent:
            term = shape.meanings[0] if self._grammar.has_terms else None
            sketch = Sketch("", (), "", term, shape.preferred)
            self.origins.setdefault(sketch, len(self._written.entries))
            yield sketch, ()
            return
        for inlined, preferred in self._inlining.inlined[shape, shape.host].items():
            self._budget.spend()
            made = Realisation(self._grammar, inlined, demand)
            exponent, licensee = self._written.entries[inlined.origin].exponent, demand.licensees
            sketch = Sketch(exponent, (*made.features,), licensee[shape.host], made.term, preferred)
            self.origins.setdefault(sketch, inlined.origin)
            yield sketch, tuple(frozenset([wanted]) for wanted in made.demands)


def _factored(drafts: list[_Draft]) -> list[_Draft]:
    """One entry in place of all those that differ only in what one selector takes."""
    for position in range(max((len(slots) for _, slots in drafts), default=0)):
        groups: dict[_Draft, set[Demand]] = defaultdict(set)
        for sketch, slots in drafts:
            others = slots[:position] + slots[position + 1 :]
            groups[sketch, others].update(*slots[position : position + 1])
        drafts = [
            (
                sketch,
                (*others[:position], frozenset(taken), *others[position:]) if taken else others,
            )
            for (sketch, others), taken in groups.items()
        ]
    return list(dict.fromkeys(drafts))
