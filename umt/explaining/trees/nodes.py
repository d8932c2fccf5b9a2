"""A tree as it is shown, whichever tree it is and whatever the format."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal, NamedTuple

_SUBSCRIPTS = str.maketrans("0123456789", "₀₁₂₃₄₅₆₇₈₉")


class Detail(NamedTuple):
    """One chain of a phrase. Any part may be empty."""

    words: str = ""
    features: str = ""
    meaning: str = ""

    def __str__(self) -> str:
        return " ".join(filter(None, [*self[:2], self.meaning and f"; {self.meaning}"]))


@dataclass(eq=False, slots=True, repr=False)
class Node:
    """A node of a shown tree, with its `label` and `children`.

    `index` ties a mover to its traces, and `phrase` the node to the steps of a trace.
    """

    role: Literal["operation", "category", "word", "trace"]
    label: str
    children: list["Node"] = field(default_factory=list)
    details: list[Detail] = field(default_factory=list)
    index: int | None = None
    phrase: int | None = None

    @property
    def title(self) -> str:
        return self.label + str(self.index or "").translate(_SUBSCRIPTS)

    def __repr__(self) -> str:
        return f"<{self.role} {self.title}>"


class Visit(NamedTuple):
    """A moment in a walk through a tree: a node is entered, or left."""

    node: Node
    depth: int
    is_last: bool
    leaving: bool = False


def walk(root: Node) -> Iterator[Visit]:
    """Each node as it is entered and as it is left, without recursion."""
    pending = [Visit(root, 0, True)]
    while pending:
        yield (visit := pending.pop())
        if not visit.leaving:
            children = visit.node.children
            pending.append(visit._replace(leaving=True))
            pending += [Visit(c, visit.depth + 1, c is children[-1]) for c in reversed(children)]
