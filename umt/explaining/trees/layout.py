"""Where each node stands: subtrees are pushed together until their outlines touch.

The method is that of Reingold and Tilford, "Tidier drawings of trees" (1981).
"""

from collections.abc import Callable
from dataclasses import dataclass

from umt.explaining.trees.nodes import Node, walk


@dataclass(slots=True)
class _Outline:
    """The left and right edge at each level, the deepest first, to be moved by `shift`."""

    edges: list[tuple[float, float]]
    shift: float = 0

    def at(self, level: int) -> tuple[float, float]:
        left, right = self.edges[-1 - level]
        return left + self.shift, right + self.shift


def centres(root: Node, width: Callable[[Node], float], gap: float) -> dict[Node, float]:
    """The middle of each node, counted from the root's."""
    outlines: dict[Node, _Outline] = {}
    from_parent: dict[Node, float] = {}
    for node in (visit.node for visit in walk(root) if visit.leaving):
        whole, places = _Outline([]), []
        for child in node.children:
            whole, place = _put_beside(whole, outlines.pop(child), gap)
            places.append(place)
        middle = (places[0] + places[-1]) / 2 if places else 0
        from_parent |= {c: place - middle for c, place in zip(node.children, places, strict=True)}
        whole.shift -= middle
        whole.edges.append((-width(node) / 2 - whole.shift, width(node) / 2 - whole.shift))
        outlines[node] = whole
    found = {root: 0.0}
    for node in (visit.node for visit in walk(root) if not visit.leaving):
        found |= {child: found[node] + from_parent[child] for child in node.children}
    return found


def _put_beside(left: _Outline, right: _Outline, gap: float) -> tuple[_Outline, float]:
    """The outline of two subtrees side by side, and how far the right one had to move."""
    shared = range(min(len(left.edges), len(right.edges)))
    distance = max((left.at(level)[1] + gap - right.at(level)[0] for level in shared), default=0)
    right.shift += distance
    deeper = max(left, right, key=lambda outline: len(outline.edges))
    for level in shared:
        edges = (left.at(level)[0] - deeper.shift, right.at(level)[1] - deeper.shift)
        deeper.edges[-1 - level] = edges
    return deeper, distance
