"""The trees that a report shows for a correct sentence."""

from collections.abc import Iterable, Iterator
from itertools import islice

from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar
from umt.explaining.diagnosis.naming import Naming
from umt.explaining.trees import views
from umt.explaining.trees.nodes import Node, walk
from umt.explaining.trees.own_phrases import own_phrases
from umt.explaining.trees.phrases import replay
from umt.explaining.trees.plain import brackets
from umt.explaining.trees.projections import projected_tree
from umt.lexicon.features import read_category
from umt.transducer import Transducer
from umt.workbench.proofreading.verdicts import Verdict

_COMPARED, _SHOWN = 20, 3


def with_trees(
    transducer: Transducer, verdicts: Iterable[Verdict]
) -> Iterator[tuple[Verdict, list[Node]]]:
    """Each verdict with the trees to show for it.

    An ambiguous sentence gets those with the fewest merely accepted entries.
    """
    grammar = transducer.grammar
    naming = Naming(grammar.lexicon)
    for verdict in verdicts:
        found = () if verdict.error else transducer.derivations(verdict.sentence.text)
        derivations = [tree.derivation for tree in islice(found, _COMPARED)]
        marks = [sum(not grammar.is_preferred(n.rule) for n in d.preorder()) for d in derivations]
        best = [d for d, count in zip(derivations, marks, strict=True) if count == min(marks)]
        trees = {brackets(tree): tree for tree in (_tree(grammar, naming, d) for d in best)}
        yield verdict, list(trees.values())[:_SHOWN]


def _tree(grammar: Grammar, naming: Naming, derivation: Derivation) -> Node:
    """A derivation's tree in the categories that the lexicon names, or else its derived tree."""
    if not naming.own_categories:
        return projected_tree(replay(grammar, derivation, compact=True), grammar.lexicon)
    root = views.phrase_tree(own_phrases(grammar, derivation, naming.own_categories))
    for node, _, _, leaving in walk(root):
        if leaving and node.role == "category":
            node.label = naming.label(read_category(node.label)) or node.label
    return root
