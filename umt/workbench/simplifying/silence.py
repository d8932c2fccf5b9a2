"""Step 1: tell the phrases apart by which of their chains are silent, and leave those out."""

from collections import defaultdict
from typing import NamedTuple

from umt import limits
from umt.engine.grammar import CHOICE, WORD, Piece, Rule
from umt.meaning.arithmetic import IllTyped
from umt.meaning.reduction import reduce
from umt.meaning.syntax import shallow
from umt.meaning.terms import Lambda, Slot, Term, replace_leaves
from umt.meaning.tidying import may_discard
from umt.workbench.checking.usage import Usage, bottom_up


class Obstacle(Exception):
    """The reason why no silent entry can be removed, where no single one is to blame."""


class Shape(NamedTuple):
    """A nonterminal, with the chains that have words and the meanings that depend on none."""

    phrase: int
    overt: tuple[bool, ...]
    meanings: tuple[Term | None, ...]
    preferred: bool = True

    @property
    def is_silent(self) -> bool:
        return not any(self.overt)

    @property
    def host(self) -> int:
        """The chain whose word heads the phrase once its silent heads are gone."""
        return self.overt.index(True)


class Production(NamedTuple):
    """A rule without its silent arguments and pieces. `origin` is its entry, or CHOICE."""

    origin: int
    arguments: tuple[Shape, ...]
    layout: tuple[tuple[Piece, ...], ...]
    meanings: tuple[Term, ...]
    preferred: bool


class Silence:
    """A grammar's phrases, told apart by which of their chains are silent.

    Entries in `kept` count as words. Those that must join them are added to `obstacles`.
    """

    def __init__(self, usage: Usage, kept: dict[int, str], obstacles: dict[int, str]) -> None:
        self.grammar = usage.grammar
        self.productions: dict[Shape, dict[Production, None]] = defaultdict(dict)
        self.shapes: dict[int, dict[Shape, None]] = defaultdict(dict)
        self._kept = kept
        self._obstacles = obstacles
        self._silent_meanings: dict[tuple[int, int], set[Term]] = defaultdict(set)
        for rule, _, shape in bottom_up(usage.rules, self._combine):
            if shape:
                self.shapes[rule.phrase][shape] = None

    def _combine(self, rule: Rule, parts: tuple[Shape, ...]) -> Shape | None:
        try:
            production = self._production(rule, parts)
        except IllTyped:
            return None
        overt = tuple(map(bool, production.layout))
        if not any(overt):
            shape = Shape(rule.phrase, overt, production.meanings, production.preferred)
        elif self.grammar.lexicon.applies_at_merge:  # The chains share one meaning.
            shape = Shape(rule.phrase, overt, (None,) * len(overt))
        else:
            pairs = zip(overt, production.meanings, strict=True)
            shape = Shape(rule.phrase, overt, tuple(None if o else term for o, term in pairs))
        if self._has_too_many_meanings(production.origin, shape):
            return None
        self.productions[shape][production] = None
        return shape

    def _has_too_many_meanings(self, origin: int, shape: Shape) -> bool:
        if origin == CHOICE or shape.meanings[0] is None:
            return False
        meanings = self._silent_meanings[origin, shape.phrase]
        meanings.add(shape.meanings[0])
        if len(meanings) <= limits.SILENT_MEANINGS:
            return False
        self._obstacles[origin] = (
            f"it makes silent phrases with more than {limits.SILENT_MEANINGS} meanings"
        )
        return True

    def _production(self, rule: Rule, parts: tuple[Shape, ...]) -> Production:
        origin = CHOICE if rule.entry == CHOICE else self.grammar.origins[rule.entry]
        spoken = [index for index, part in enumerate(parts) if not part.is_silent]
        pieces = {WORD: WORD} if self.grammar.exponent(rule) or origin in self._kept else {}
        for new, old in enumerate(spoken):
            pieces |= {(old, c): (new, c) for c, overt in enumerate(parts[old].overt) if overt}

        def fill(leaf: Term, _: int) -> Term:
            if not isinstance(leaf, Slot):
                return leaf
            known = parts[leaf.argument].meanings[leaf.chain]
            return Slot(spoken.index(leaf.argument), leaf.chain) if known is None else known

        meanings = [replace_leaves(meaning, fill) for meaning in rule.meanings]
        functions = (m for part in parts for m in part.meanings if isinstance(m, Lambda))
        if any(functions) and may_discard(meanings[0]):
            raise Obstacle("a silent function ignores a meaning that may be ill-typed")
        return Production(
            origin,
            tuple(parts[index] for index in spoken),
            tuple(tuple(pieces[p] for p in chain if p in pieces) for chain in rule.layout),
            tuple(shallow(reduce(meaning)) for meaning in meanings),
            self.grammar.is_preferred(rule) and all(part.preferred for part in parts),
        )
