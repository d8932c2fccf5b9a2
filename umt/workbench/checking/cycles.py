"""Recursion in the useful grammar: cycles that add words, and cycles that add none."""

from collections.abc import Callable, Iterator

from umt.engine.grammar import CHOICE
from umt.engine.graphs import components
from umt.workbench.checking.usage import Node, Usage, Way


class Cycles:
    """The recursion in a grammar. `endless` has the phrases with infinitely many utterances."""

    def __init__(self, usage: Usage) -> None:
        self._usage = usage
        self._order = list(components(usage.ways, usage.below))
        self._spoken = self._closure(
            lambda way, found: self._has_word(way) or any(part in found for part in way.parts)
        )
        self._silent = self._closure(
            lambda way, found: not self._has_word(way) and all(part in found for part in way.parts)
        )
        self.endless: set[Node] = set()
        for nodes, _ in self._order:
            inside = set(nodes)
            if any(self._grows(way, inside) for node in nodes for way in usage.ways[node]):
                self.endless |= inside

    def _has_word(self, way: Way) -> bool:
        return bool(self._usage.grammar.exponent(way.rule).strip())

    def _closure(self, holds: Callable[[Way, set[Node]], bool]) -> set[Node]:
        """The phrases that have a way for which `holds`, as a least fixed point."""
        found: set[Node] = set()
        for nodes, _ in self._order:
            while fresh := [
                node
                for node in nodes
                if node not in found and any(holds(way, found) for way in self._usage.ways[node])
            ]:
                found.update(fresh)
        return found

    def _grows(self, way: Way, cycle: set[Node]) -> bool:
        return any(
            part in self.endless
            or (part in cycle and (self._has_word(way) or not self._spoken.isdisjoint(others)))
            for part, others in _each_part(way)
        )

    def _silent_steps(self, node: Node) -> Iterator[tuple[Way, Node]]:
        for way in self._usage.ways[node]:
            if not self._has_word(way):
                yield from (
                    (way, p) for p, others in _each_part(way) if self._silent >= set(others)
                )

    def silent(self) -> list[tuple[int, ...]]:
        """For each cycle that can add no word, the indices of its entries."""
        origins = self._usage.grammar.origins
        found = set()
        steps = {node: list(self._silent_steps(node)) for node in self._usage.ways}
        for nodes, cyclic in components(steps, lambda node: (part for _, part in steps[node])):
            if cyclic:
                inside = set(nodes)
                entries = {w.rule.entry for n in nodes for w, part in steps[n] if part in inside}
                found.add(tuple(sorted({origins[entry] for entry in entries - {CHOICE}})))
        return sorted(found)


def _each_part(way: Way) -> Iterator[tuple[Node, tuple[Node, ...]]]:
    for index, part in enumerate(way.parts):
        yield part, way.parts[:index] + way.parts[index + 1 :]
