"""The tree that a derivation builds, in X-bar notation, with a node for every operation.

What has moved stands where it lands, and leaves a trace wherever it has been.
"""

from collections.abc import Iterator, Sequence
from itertools import count

from umt.explaining.trees.nodes import Node
from umt.explaining.trees.phrases import Phrase
from umt.lexicon.entries import (
    ADJOIN_RIGHT,
    ADJUNCTS,
    CATEGORIES,
    HOP_LEFT,
    HOP_RIGHT,
    RAISE_LEFT,
    SELECTOR,
    SELECTORS,
)

SILENT = "ε"


def derived_tree(phrases: Sequence[Phrase]) -> Node:
    nodes: dict[Phrase, Node] = {}
    heads: dict[Phrase, Node] = {}
    movers: dict[Phrase, dict[str, Node]] = {}
    indices = count(1)
    for number, phrase in enumerate(phrases):
        moving = movers[phrase] = {n: m for part in phrase.parts for n, m in movers[part].items()}
        node = nodes[phrase] = Node("category", _projection(phrase), phrase=number)
        if phrase.entry:
            node.children, heads[phrase] = [Node("word", phrase.entry.word)], node
            continue
        host, other = phrase.parts[0], phrase.parts[-1]
        kind = host.features[0][0].kind
        if kind in ADJUNCTS:
            adjunct = _placed(_bare_adjunct(host, nodes[host]), host, moving, indices)
            node.children, heads[phrase] = [adjunct, nodes[other]], heads[other]
            node.children = node.children[:: -1 if kind == ADJOIN_RIGHT else 1]
            continue
        if kind in SELECTORS:
            if kind != SELECTOR:
                join_heads(kind, heads[host], _below_phrase(heads[other], other), indices)
            sister = _placed(nodes[other], other, moving, indices)
        else:
            sister = _moved(host, moving)
        node.children = [nodes[host], sister][:: 1 if host.entry else -1]
        heads[phrase] = heads[host]
    return nodes[phrases[-1]]


def join_heads(kind: str, selecting: Node, selected: Node, indices: Iterator[int]) -> None:
    """Move what one head holds to the other. In a silent head it takes the place of the ε."""
    hops = kind in (HOP_LEFT, HOP_RIGHT)
    source, target = (selecting, selected) if hops else (selected, selecting)
    if _is_empty(source):
        return
    if _is_empty(target) and len(source.children) == 1:
        moved = source.children[0]
    else:
        moved = Node("category", source.label, source.children)
    moved.index = moved.index or next(indices)
    pair = (
        [moved] if _is_empty(target) else [moved, Node("category", target.label, target.children)]
    )
    target.children = pair if kind in (RAISE_LEFT, HOP_LEFT) else pair[::-1]
    source.children = [Node("trace", "t", index=moved.index)]


def _is_empty(head: Node) -> bool:
    return all(child.role == "trace" or child.label == SILENT for child in head.children)


def _below_phrase(head: Node, phrase: Phrase) -> Node:
    """The node of a phrase's head, from which head movement takes its word.

    An entry that is a whole phrase, (vP laugh), first gets one: (vP (v laugh)).
    """
    name = phrase.features[0][0].name
    if head.label != name:
        head.children = [Node("category", name, head.children)]
        return head.children[0]
    return head


def _bare_adjunct(adjunct: Phrase, node: Node) -> Node:
    """The node of an adjunct, without a silent head like `ε :: =p v≈` that only adjoins it."""
    entry = adjunct.parts[0].entry if adjunct.operation == "merge 1" else None
    return node.children[1] if entry and not entry.exponent else node


def _placed(node: Node, phrase: Phrase, moving: dict[str, Node], indices: Iterator[int]) -> Node:
    """The node of a phrase that has just joined another, or its trace if it moves on."""
    if not (licensees := phrase.features[0][1:]):
        return node
    node.index = next(indices)
    moving[licensees[0].name] = node
    return Node("trace", "t", index=node.index)


def _moved(host: Phrase, moving: dict[str, Node]) -> Node:
    """The mover that the host checks, or its trace if it moves on."""
    node = moving.pop(host.features[0][0].name)
    if (following := next_licensee(host)) is None:
        return node
    moving[following] = node
    return Node("trace", "t", index=node.index)


def next_licensee(host: Phrase) -> str | None:
    """The name of the licensee that a mover has next, once the host's licensor has checked it."""
    name = host.features[0][0].name
    mover = next(chain for chain in host.features[1:] if chain[0].name == name)
    return mover[1].name if mover[1:] else None


def _projection(phrase: Phrase) -> str:
    head = phrase.features[0]
    category = next(feature for feature in head if feature.kind in CATEGORIES)
    level = "P" if head[0].kind in CATEGORIES else "" if phrase.entry else "′"
    return category.signed(category.name) + level
