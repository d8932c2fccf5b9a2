"""Which meanings could become part of a given term.

Reduction never changes what a free name is applied to, but for the variables in it. So on the way
to `like(ann, bo)` a phrase may mean `λx. like(x, bo)`, and `λx. like(x, ann)` is of use only if
something throws it away.
"""

from collections import Counter, defaultdict
from collections.abc import Iterable

from umt.meaning.terms import (
    CONSTANTS,
    Apply,
    Bound,
    Lambda,
    Name,
    Operation,
    Slot,
    Term,
    apply,
    children,
    names,
    spine,
    subterms,
)

# Stands for whatever cannot be part of the target. No lexicon can have this name.
STRAY = Name("")


class Target:
    """A reduced term that is to be said."""

    def __init__(self, term: Term) -> None:
        self.numbers = list(dict.fromkeys(t for t in subterms(term) if isinstance(t, CONSTANTS)))
        self._names = Counter(names(term))
        self._parts: dict[tuple[object, int], dict[Term, None]] = defaultdict(dict)
        for part in subterms(term):
            self._parts[_outline(part)][part] = None

    def pruned(self, meaning: Term, is_matched: bool = False) -> Term:
        """The meaning with STRAY for each part that the target cannot have."""
        head, arguments = spine(meaning)
        if isinstance(head, Lambda):
            return Lambda(self.pruned(head.body, is_matched), head.hint)
        is_fixed = isinstance(head, Name) or (isinstance(head, Operation) and not _is_open(head))
        if is_fixed and not is_matched:
            parts = self._parts.get(_outline(meaning), {})
            if meaning in parts:
                return meaning
            if not any(_may_become(meaning, part, 0) for part in parts):
                return STRAY
        if isinstance(head, Operation):
            return Operation(head.operator, tuple(self.pruned(o, is_fixed) for o in head.operands))
        return apply(head, *(self.pruned(argument, is_fixed) for argument in arguments))

    def has_room(self, meanings: Iterable[Term]) -> bool:
        """Whether the target has each name as often as these meanings have it together."""
        return Counter(name for meaning in meanings for name in names(meaning)) <= self._names


def _outline(term: Term) -> tuple[object, int]:
    head, arguments = spine(term)
    return head.operator if isinstance(head, Operation) else head, len(arguments)


def _is_open(operation: Operation) -> bool:
    """Whether an operation has a variable or a slot, and so may yet become a number."""
    return any(isinstance(leaf, Bound | Slot) for leaf in subterms(operation))


def _may_become(pattern: Term, part: Term, inner: int) -> bool:
    """Whether filling in a pattern's slots and variables could make it this part of a term.

    The variables of the `inner` nearest lambdas stay; any other may become anything.
    """
    head = spine(pattern)[0]
    if isinstance(head, Slot) or (isinstance(head, Bound) and head.index >= inner):
        return True
    if isinstance(head, Operation) and _is_open(head):
        return True
    if not isinstance(pattern, Apply | Lambda | Operation):
        return pattern == part
    if type(pattern) is not type(part) or len(children(pattern)) != len(children(part)):
        return False
    if isinstance(pattern, Operation) and _outline(pattern) != _outline(part):
        return False
    inner += isinstance(pattern, Lambda)
    pairs = zip(children(pattern), children(part), strict=True)
    return all(_may_become(mine, theirs, inner) for mine, theirs in pairs)
