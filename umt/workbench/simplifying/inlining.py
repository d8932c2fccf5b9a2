"""Step 2: inline each silent head into the entry of the last word that it dominates."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple, TypeAlias

from umt import limits
from umt.engine.grammar import CHOICE, WORD, Piece
from umt.engine.graphs import components
from umt.meaning.arithmetic import IllTyped
from umt.meaning.reduction import reduce
from umt.meaning.syntax import shallow
from umt.meaning.terms import Apply, Slot, Term, abstract, replace_leaves
from umt.meaning.tidying import may_discard
from umt.workbench.simplifying.silence import Production, Shape, Silence

# A shape, and the chain of it whose word is to be the head.
Target: TypeAlias = tuple[Shape, int]
# A cycle that has not closed after so many rounds is taken to go on for ever.
_ROUNDS = 2
_INNER = Slot(-2, 0)


class Inlined(NamedTuple):
    """A production with a word of its own, which stands in the host chain."""

    origin: int
    arguments: tuple[Shape, ...]
    layout: tuple[tuple[Piece, ...], ...]
    meaning: Term


class Inlining:
    """The grammar with each silent head folded into a production that has a word.

    `inlined` has the productions of each target, and tells whether each is preferred.
    """

    def __init__(self, silence: Silence, roots: Iterable[Shape], obstacles: dict[int, str]) -> None:
        self.inlined: dict[Target, dict[Inlined, bool]] = {}
        self._silence = silence
        self._obstacles = obstacles
        self._at_merge = silence.grammar.lexicon.applies_at_merge
        self._above: dict[Target, list[tuple[Target, Production]]] = defaultdict(list)
        # Each new production comes with the silent rules that were inlined into it.
        self._agenda: list[tuple[Target, Inlined, bool, tuple[tuple[Target, int], ...]]] = []
        targets = [(root, 0) for root in roots]
        for target in targets:
            if target not in self.inlined:
                self.inlined[target] = {}
                targets += self._explore(target)
        self._find_recursion()
        if not obstacles:
            self._fold_upwards()

    def _explore(self, target: Target) -> list[Target]:
        """Start on the target's productions, and give the targets that they need."""
        shape, host = target
        needed = []
        for production in self._silence.productions[shape]:
            arguments = [(argument, argument.host) for argument in production.arguments]
            if WORD in production.layout[0]:
                origin, shapes, layout, meanings, preferred = production
                self._add(target, Inlined(origin, shapes, layout, meanings[0]), preferred, ())
            else:
                index, chain = production.layout[host][-1]
                if chain and production.arguments[index].overt[0]:
                    self._obstacles[production.origin] = (
                        "it puts a phrase in front of words that moved out of that phrase"
                    )
                    continue
                arguments[index] = (production.arguments[index], chain)
                self._above[arguments[index]].append((target, production))
            needed += arguments
        return needed

    def _find_recursion(self) -> None:
        """Note as obstacles the silent entries of a cycle that takes in a phrase each time.

        Removing those would need entries without end.
        """
        for targets, _ in components(self.inlined, lambda t: (edge[0] for edge in self._above[t])):
            cycle = set(targets)
            for below in targets:
                for target, outer in self._above[below]:
                    if target in cycle and len(outer.arguments) > 1:
                        self._obstacles[outer.origin] = (
                            "it can apply again and again, each time to one more phrase"
                        )

    def _add(
        self, target: Target, new: Inlined, preferred: bool, trail: tuple[tuple[Target, int], ...]
    ) -> None:
        known = self.inlined[target].get(new)
        if known is not None and known >= preferred:
            return
        if sum(visited == target for visited, _ in trail) > _ROUNDS:
            origin = next(origin for _, origin in reversed(trail) if origin != CHOICE)
            self._obstacles[origin] = (
                "it can apply again and again, and changes the meaning each time"
            )
            return
        self.inlined[target][new] = preferred
        self._agenda.append((target, new, preferred, trail))

    def _fold_upwards(self) -> None:
        budget = limits.Budget(limits.WORKBENCH_STEPS, "inlining the silent entries")
        for below, inner, preferred, trail in self._agenda:
            for target, outer in self._above[below]:
                budget.spend()
                if outer.origin not in self._obstacles and (
                    new := self._fold(target, outer, inner)
                ):
                    longer = (*trail, (target, outer.origin))
                    self._add(target, new, preferred and outer.preferred, longer)

    def _fold(self, target: Target, outer: Production, inner: Inlined) -> Inlined | None:
        """`outer` with `inner` in place of the argument that ends its host chain."""
        host = target[1]
        index, inner_host = outer.layout[host][-1]

        def pieces(argument: int, chain: int) -> tuple[Piece, ...]:
            if argument == index:
                return inner.layout[chain]
            return ((len(inner.arguments) + argument - (argument > index), chain),)

        def slot(leaf: Term, _: int) -> Term:
            if not isinstance(leaf, Slot):
                return leaf
            if leaf.argument == index and (self._at_merge or leaf.chain == inner_host):
                return _INNER
            return Slot(*pieces(leaf.argument, leaf.chain)[0])

        context = replace_leaves(outer.meanings[0 if self._at_merge else host], slot)
        meaning = self._plug(context, inner.meaning, outer.origin)
        if meaning is None:
            return None
        return Inlined(
            inner.origin,
            inner.arguments + outer.arguments[:index] + outer.arguments[index + 1 :],
            tuple(tuple(p for piece in chain for p in pieces(*piece)) for chain in outer.layout),
            meaning,
        )

    def _plug(self, context: Term, meaning: Term, origin: int) -> Term | None:
        if context == _INNER:
            return meaning
        whole = Apply(abstract(_INNER, context), meaning)
        if may_discard(whole):
            self._obstacles[origin] = "its term ignores a meaning that may be ill-typed"
        try:
            return shallow(reduce(whole))
        except IllTyped:
            return None
