"""A derivation that can show itself."""

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace
from functools import cached_property, lru_cache
from math import prod
from typing import Any

from umt.engine.compiling import storage
from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar, Rule
from umt.explaining.trees import latex, plain, svg, views
from umt.explaining.trees.nodes import Detail, Node
from umt.explaining.trees.own_phrases import own_categories, own_phrases
from umt.explaining.trees.phrases import replay
from umt.explaining.trees.projections import projected_tree
from umt.explaining.trees.trace import Trace, trace
from umt.values import Value, digits


@dataclass(frozen=True, eq=False, repr=False)
class Tree:
    """One derivation of `utterance`. It prints as an outline, and draws itself in Jupyter.

    `inputs` has what is left of the utterance at first, and after each exponent.
    """

    grammar: Grammar
    derivation: Derivation
    utterance: str
    value: Value = None
    form: str = ""
    inputs: Sequence[str] = ()
    is_derived: bool = False
    is_compact: bool = False

    @property
    def label(self) -> str:
        """The root's operation, or in a derived tree or a phrase grammar its category."""
        return self._root.label

    @property
    def children(self) -> list[Node]:
        """The nodes below the root, each again with a `label` and `children`. Words have none."""
        return self._root.children

    @property
    def digits(self) -> str:
        return digits(self.value)

    @property
    def probability(self) -> float | None:
        """The product of the probabilities of its rules; None if the grammar gives none."""
        rules = (node.rule for node in self.derivation.preorder())
        return (
            prod(map(self.grammar.probability, rules)) if self.grammar.has_probabilities else None
        )

    @property
    def derived(self) -> "Tree":
        """The tree that the derivation builds, with a trace wherever a mover has been."""
        return replace(self, is_derived=True)

    @property
    def compact(self) -> "Tree":
        """The tree without the entries like `ε :: =x y`, which only rename a category."""
        return replace(self, is_compact=True)

    def text(self) -> str:
        return plain.outline(self._root)

    def brackets(self) -> str:
        return plain.brackets(self._root)

    def svg(self) -> str:
        return draw([self])

    def latex(self) -> str:
        return latex.qtree(self._root)

    def trace(self) -> Trace:
        return trace(self.grammar, self.derivation, self.inputs, None, self.is_compact)

    def __str__(self) -> str:
        return self.text()

    def __repr__(self) -> str:
        return f"Tree({self.utterance!r}, value={self.value!r}, form={self.form!r})"

    def __reduce__(self) -> tuple[Any, ...]:
        rules = [node.rule for node in self.derivation.preorder()]
        rest = [getattr(self, field.name) for field in fields(self)[2:]]
        return _restore, (_stored(self.grammar), rules, *rest)

    def _repr_svg_(self) -> str:
        return self.svg()

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(self.text())

    @cached_property
    def _root(self) -> Node:
        root = self._view()
        if self.probability is not None:
            root.details.append(Detail(f"p = {self.probability:.4g}"))
        return root

    def _view(self) -> Node:
        if shown := own_categories(self.grammar):
            return views.phrase_tree(own_phrases(self.grammar, self.derivation, shown))
        phrases = replay(self.grammar, self.derivation, self.is_compact)
        if self.is_derived:
            return projected_tree(phrases, self.grammar.lexicon)
        return views.derivation_tree(phrases, self.grammar.has_terms)


# The trees of one grammar share its bytes in a pickle, and the grammar again once they are opened.
_stored = lru_cache(1)(storage.dump)
_loaded = lru_cache(1)(storage.load)


def _restore(grammar: bytes, rules: list[Rule], *rest: Any) -> Tree:
    return Tree(_loaded(grammar), Derivation.from_preorder(rules), *rest)


def draw(trees: Sequence[Tree]) -> str:
    """One SVG picture of the trees of an utterance."""
    return svg.svg([tree._root for tree in trees], trees[0].utterance)
