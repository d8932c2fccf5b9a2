"""Step 3: give each inlined production the features and the term that put its words in order."""

from collections.abc import Sequence
from typing import NamedTuple

from umt.engine.grammar import WORD, Grammar, Piece
from umt.lexicon.entries import LICENSOR, SELECTOR, Feature
from umt.lexicon.formats.mg_writer import unused_name
from umt.meaning.terms import Slot, Term, abstract
from umt.workbench.simplifying.inlining import Inlined
from umt.workbench.simplifying.silence import Shape

_SELECT = Feature(SELECTOR, "")
# The licensee of a first argument that must stand left of its head, where merge 1 cannot put it.
_LEFTWARD = "left"
_VARIABLES = "xyzuvw"


class Demand(NamedTuple):
    """A shape with the one licensee of each chain. It is "" if the chain does not move."""

    shape: Shape
    licensees: tuple[str, ...]


class Sketch(NamedTuple):
    """An entry whose category and selectors have no names yet."""

    exponent: str
    before: tuple[Feature, ...]
    licensee: str
    term: Term | None
    preferred: bool


class Realisation:
    """The features before the category, the term, and what each selector demands."""

    def __init__(self, grammar: Grammar, inlined: Inlined, demand: Demand) -> None:
        self.features: list[Feature] = []
        self._grammar = grammar
        self._inlined = inlined
        self._selected: list[int] = []
        host = demand.shape.host
        self._names = {
            pieces[0]: demand.licensees[chain]
            for chain, pieces in enumerate(inlined.layout)
            if pieces and chain != host
        }
        words = inlined.layout[host]
        left, right = words[: words.index(WORD)], words[words.index(WORD) + 1 :]
        self._landed = [*right, *reversed(left)]
        self._arrange(right, left)

    def _arrange(self, right: Sequence[Piece], left: Sequence[Piece]) -> None:
        for argument, _ in right:
            self._select(argument)
        for argument, shape in enumerate(self._inlined.arguments):
            if (argument, shape.host) in self._names:
                self._select(argument)
        for piece in reversed(left):
            argument, chain = piece
            host = self._inlined.arguments[argument].host
            if argument not in self._selected:
                is_specifier = chain == host and bool(self.features)
                self._select(argument)
                if is_specifier:
                    continue
                self._licensee((argument, host))
            self.features.append(Feature(LICENSOR, self._licensee(piece)))

    def _select(self, argument: int) -> None:
        self._selected.append(argument)
        self.features.append(_SELECT)

    def _licensee(self, piece: Piece) -> str:
        """The name of the licensee by which this piece moves.

        No two movers of an entry get the same name, so the shortest move constraint holds.
        """
        if piece not in self._names:
            argument, chain = piece
            last = self._grammar.nonterminals[self._inlined.arguments[argument].phrase][chain][-1]
            stem = last.name if last.kind else _LEFTWARD
            self._names[piece] = unused_name(stem, set(self._names.values()))
        return self._names[piece]

    @property
    def demands(self) -> tuple[Demand, ...]:
        def demand(argument: int) -> Demand:
            shape = self._inlined.arguments[argument]
            chains = range(len(shape.overt))
            return Demand(shape, tuple(self._names.get((argument, c), "") for c in chains))

        return tuple(map(demand, self._selected))

    @property
    def term(self) -> Term | None:
        if not self._grammar.has_terms:
            return None
        at_merge = self._grammar.lexicon.applies_at_merge
        taken = [(argument, 0) for argument in self._selected] if at_merge else self._landed
        term = self._inlined.meaning
        for position, piece in reversed(list(enumerate(taken))):
            term = abstract(Slot(*piece), term, _VARIABLES[position % len(_VARIABLES)])
        return term
