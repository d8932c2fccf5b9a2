"""The derived tree in the X-bar phrases that a lexicon names with `@projection`.

A grammar needs more categories and silent heads than a tree in a textbook has. With
`@projection V verb vp`, the silent head `ε :: =>verb =d vp` has no node: it carries on the phrase
of its verb, which gains a specifier. A silent head of no named phrase only passes its parts on.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from itertools import count

from umt.explaining.trees.derived import SILENT, derived_tree, join_heads, next_licensee
from umt.explaining.trees.nodes import Node, walk
from umt.explaining.trees.phrases import Phrase
from umt.lexicon.entries import (
    ADJOIN_RIGHT,
    ADJUNCTS,
    LICENSOR,
    RAISE_LEFT,
    RAISE_RIGHT,
    SELECTOR,
    SELECTORS,
    Entry,
    Feature,
    Lexicon,
)
from umt.lexicon.features import read_category

_BAR = "′"


@dataclass(frozen=True)
class _Built:
    """A phrase so far. `head` is the node from which head movement would take its words.

    While `remnant` names a licensee, the phrase is about to move over whatever joins it.
    """

    name: str | None = None
    nodes: tuple[Node, ...] = ()
    head: Node | None = None
    remnant: str | None = None
    movers: dict[str, tuple[Node, ...]] = field(default_factory=dict)


def projected_tree(phrases: Sequence[Phrase], lexicon: Lexicon) -> Node:
    """The derived tree in the phrases that the lexicon names.

    It is the plain derived tree if none are named, or they would put words out of order.
    """
    plain = derived_tree(phrases)
    if not lexicon.all_of("projection"):
        return plain
    nodes = _Projector(lexicon).nodes(phrases)
    root = nodes[0] if len(nodes) == 1 else Node("category", plain.label, list(nodes))
    return root if _words(root) == _words(plain) else plain


def _words(root: Node) -> list[str]:
    visited = (visit.node for visit in walk(root) if visit.leaving)
    return [node.label for node in visited if node.role == "word" and node.label != SILENT]


class _Projector:
    """Builds one tree, an operation at a time."""

    def __init__(self, lexicon: Lexicon) -> None:
        listed = lexicon.all_of("projection")
        self._names = [(read_category(text), name) for name, *texts in listed for text in texts]
        self._final = {name for names in lexicon.all_of("headfinal") for name in names}
        self._indices = count(1)
        self._number = 0

    def nodes(self, phrases: Sequence[Phrase]) -> tuple[Node, ...]:
        built: dict[Phrase, _Built] = {}
        for self._number, phrase in enumerate(phrases):
            if phrase.entry:
                built[phrase] = self._lexical(phrase.entry)
                continue
            host, other = phrase.parts[0], phrase.parts[-1]
            if host is other:
                built[phrase] = self._moved(host, built[host])
                continue
            movers = built[host].movers | built[other].movers
            own, taken = (replace(built[part], movers=movers) for part in (host, other))
            kind = host.features[0][0].kind
            if kind in ADJUNCTS:
                built[phrase] = self._joined(taken, own, host, kind == ADJOIN_RIGHT)
            elif host.entry:
                built[phrase] = self._with_complement(host.entry, own, taken, other)
            else:
                built[phrase] = self._joined(own, taken, other, own.remnant is not None)
        return self._closed(built[phrases[-1]])

    def _name(self, category: Feature) -> str | None:
        written = category._replace(name=category.signed(category.name))
        return next((name for known, name in self._names if known.matches(written)), None)

    def _node(self, label: str, *children: Node) -> Node:
        return Node("category", label, list(children), phrase=self._number)

    def _lexical(self, entry: Entry) -> _Built:
        name, word = self._name(entry.category), Node("word", entry.word)
        if not entry.exponent:
            return _Built(name)
        head = self._node(name, word) if name else None
        return _Built(name, (head or word,), head)

    def _with_complement(self, entry: Entry, own: _Built, taken: _Built, phrase: Phrase) -> _Built:
        kind, licensees = entry.features[0].kind, phrase.features[0][1:]
        raises = kind in (RAISE_LEFT, RAISE_RIGHT)
        is_lone = raises or sum(feature.kind in SELECTORS for feature in entry.features) == 1
        licensors = [(f.name,) for f in entry.features if f.kind == LICENSOR]
        stays = not licensees or tuple(f.name for f in licensees) in licensors
        if not entry.exponent and stays and (own.name == taken.name if own.name else is_lone):
            remnant = licensees[0].name if licensees else None
            return replace(taken, head=taken.head if raises else None, remnant=remnant)
        if own.name and not entry.exponent and (own.name in self._final or (raises and taken.head)):
            head = self._node(own.name, Node("word", SILENT))
            own = replace(own, nodes=(head,), head=head)
        if kind != SELECTOR and own.head and taken.head:
            join_heads(kind, own.head, taken.head, self._indices)
        return self._joined(own, taken, phrase, own.name not in self._final)

    def _joined(self, own: _Built, taken: _Built, phrase: Phrase, follows: bool) -> _Built:
        """The phrase after another is merged or adjoined.

        One that moves on leaves a trace there.
        """
        nodes = self._closed(taken)
        if licensees := phrase.features[0][1:]:
            own = replace(own, movers=own.movers | {licensees[0].name: nodes})
            nodes = self._trace(nodes)
        return self._extended(own, nodes, follows)

    def _moved(self, host: Phrase, own: _Built) -> _Built:
        name, movers = host.features[0][0].name, dict(own.movers)
        if name == own.remnant:
            return replace(own, remnant=None)
        nodes = movers.pop(name)
        if following := next_licensee(host):
            movers[following], nodes = nodes, self._trace(nodes)
        return self._extended(replace(own, movers=movers), nodes, own.remnant is not None)

    def _trace(self, mover: tuple[Node, ...]) -> tuple[Node, ...]:
        if not mover:
            return ()
        indexed = next((node for node in mover if node.children), mover[0])
        indexed.index = indexed.index or next(self._indices)
        return (Node("trace", "t", index=indexed.index),)

    def _extended(self, own: _Built, sisters: tuple[Node, ...], follow: bool) -> _Built:
        nodes = (*own.nodes, *sisters) if follow else (*sisters, *own.nodes)
        if own.name and sisters:
            nodes = (self._node(own.name + _BAR, *nodes),)
        return replace(own, nodes=nodes)

    def _closed(self, built: _Built) -> tuple[Node, ...]:
        """The phrase as a maximal projection."""
        if not (built.name and built.nodes):
            return built.nodes
        (top,) = built.nodes
        children = top.children if top.label == built.name + _BAR else [top]
        return (replace(top, label=f"{built.name}P", children=children),)
