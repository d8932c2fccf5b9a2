"""The tree that a report shows for a correct sentence."""

from collections.abc import Iterable, Iterator

from umt.proofreading.verdicts import Verdict
from umt.render import views
from umt.render.nodes import Node, walk
from umt.render.phrases import replay
from umt.text.diagnosis.naming import Naming, read_category
from umt.transducer import Transducer


def with_trees(
    transducer: Transducer, verdicts: Iterable[Verdict]
) -> Iterator[tuple[Verdict, Node | None]]:
    naming = Naming(transducer.grammar.lexicon)
    for verdict in verdicts:
        yield verdict, None if verdict.error else _tree(transducer, naming, verdict.sentence.text)


def _tree(transducer: Transducer, naming: Naming, text: str) -> Node | None:
    """In the categories that the lexicon names, or else as it is derived."""
    if (tree := next(transducer.derivations(text), None)) is None:
        return None  # Its only meanings need a silent cycle.
    if not naming.own_categories:
        return views.derived_tree(replay(transducer.grammar, tree.derivation), compact=True)
    root = views.phrase_tree(transducer.grammar, tree.derivation, naming.own_categories)
    for node, _, _, leaving in walk(root):
        if leaving and node.role == "category":
            node.label = naming.label(read_category(node.label)) or node.label
    return root
