"""Cycles in directed graphs."""

from collections.abc import Callable, Hashable, Iterable, Iterator
from typing import TypeVar

Node = TypeVar("Node", bound=Hashable)


def components(
    roots: Iterable[Node], successors: Callable[[Node], Iterable[Node]]
) -> Iterator[tuple[list[Node], bool]]:
    """Strongly connected components, successors first, and whether each has a cycle (Tarjan)."""
    depth: dict[Node, int] = {}
    done: set[Node] = set()
    looped: set[Node] = set()
    stack: list[Node] = []
    for root in roots:
        path: list[tuple[Node, int, Iterator[Node]]] = []
        node: Node | None = None if root in done else root
        while node is not None or path:
            if node is not None:
                depth[node] = len(stack)
                path.append((node, len(stack), iter(successors(node))))
                stack.append(node)
            current, position, rest = path[-1]
            node = None
            for successor in rest:
                if successor not in depth:
                    node = successor
                    break
                if successor not in done:
                    depth[current] = min(depth[current], depth[successor])
                    looped.add(successor)
            else:
                path.pop()
                if depth[current] < position:
                    depth[path[-1][0]] = min(depth[path[-1][0]], depth[current])
                else:
                    members = stack[position:]
                    del stack[position:]
                    done.update(members)
                    yield members, current in looped
