"""The trees of one derivation: its operations, what they build, and a phrase grammar's phrases."""

from collections.abc import Collection, Sequence
from itertools import count

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.evaluation import Meanings, evaluate
from umt.engine.grammar import WORD, Grammar
from umt.lexicon.entries import CATEGORY
from umt.meaning.printing import show
from umt.render.nodes import Detail, Node
from umt.render.phrases import Phrase, meanings, spell, words, written_term


def derivation_tree(phrases: Sequence[Phrase], has_terms: bool, compact: bool) -> Node:
    said, meant = words(phrases), meanings(phrases) if has_terms else {}
    nodes: dict[Phrase, Node] = {}
    for number, phrase in enumerate(phrases):
        if entry := phrase.entry:
            detail = Detail("", f":: {spell(entry.features)}", written_term(entry))
            nodes[phrase] = Node("word", entry.word, [], [detail], phrase=number)
        elif compact and _only_renames(phrase):
            nodes[phrase] = nodes[phrase.parts[1]]
        else:
            terms = meant.get(phrase) or [None] * len(phrase.features)
            details = [
                Detail(chain or "ε", f": {spell(features)}", "" if term is None else show(term))
                for chain, features, term in zip(said[phrase], phrase.features, terms, strict=True)
            ]
            children = [nodes[part] for part in phrase.parts]
            nodes[phrase] = Node("operation", phrase.operation, children, details, phrase=number)
    return nodes[phrases[-1]]


def _only_renames(phrase: Phrase) -> bool:
    """Whether this merges an entry like `ε :: =x y`, which adds no word and no meaning."""
    entry = phrase.parts[0].entry if phrase.operation == "merge 1" else None
    return bool(entry and not entry.exponent and entry.term is None and len(entry.features) == 2)


def derived_tree(phrases: Sequence[Phrase], compact: bool) -> Node:
    """In X-bar notation. A mover stands where it lands, and leaves a trace wherever it has been."""
    heads: dict[Phrase, Node] = {}
    movers: dict[Phrase, dict[str, Node]] = {}
    indices = count(1)
    for number, phrase in enumerate(phrases):
        moving = movers[phrase] = {n: m for part in phrase.parts for n, m in movers[part].items()}
        if phrase.entry:
            children = [Node("word", phrase.entry.word)]
        elif compact and _only_renames(phrase):
            heads[phrase] = heads[phrase.parts[1]]
            continue
        else:
            host = phrase.parts[0]
            if phrase.operation == "merge 3":
                heads[phrase.parts[1]].index = next(indices)
            children = [heads[host], _sister(phrase, heads, moving)]
            children = children if host.entry else children[::-1]
        heads[phrase] = Node("category", _projection(phrase), children, phrase=number)
    return heads[phrases[-1]]


def _sister(phrase: Phrase, heads: dict[Phrase, Node], moving: dict[str, Node]) -> Node:
    """What the operation puts beside its host. `moving` is brought up to date."""
    host, *taken = phrase.parts
    if taken:
        sister, licensees = heads[taken[0]], taken[0].features[0][1:]
    else:
        name = host.features[0][0].name
        sister = moving.pop(name)
        licensees = next(chain[1:] for chain in host.features[1:] if chain[0].name == name)
    if not licensees:
        return sister
    moving[licensees[0].name] = sister
    return Node("trace", "t", index=sister.index)


def _projection(phrase: Phrase) -> str:
    head = phrase.features[0]
    name = next(feature.name for feature in head if feature.kind == CATEGORY)
    return name + ("P" if head[0].kind == CATEGORY else "" if phrase.entry else "′")


def phrase_tree(grammar: Grammar, derivation: Derivation, shown: Collection[str]) -> Node:
    """Only phrases of the `shown` categories. The others leave their words to the nearest."""
    meant = _rule_meanings(derivation) if grammar.has_terms else {}
    top = Node("category", grammar.nonterminals[derivation.rule.phrase][0][0].name)
    # A chain of a derivation, or None for its word, and the node that it goes into.
    pending: list[tuple[Derivation, int | None, Node]] = [(derivation, 0, top)]
    while pending:
        tree, chain, parent = pending.pop()
        entry = grammar.entry_of(tree.rule)
        if chain is None:
            if entry and entry.exponent.strip():
                parent.children.append(Node("word", entry.word))
            continue
        if entry and chain == 0 and entry.category.name in shown:
            details = [Detail(meaning=show(meaning)) for meaning in meant.get(tree, ())[:1]]
            parent.children.append(parent := Node("category", str(entry.category), [], details))
        for piece in reversed(tree.rule.layout[chain]):
            inner = (tree, None) if piece == WORD else (tree.children[piece[0]], piece[1])
            pending.append((*inner, parent))
    is_wrapped = len(top.children) == 1 and top.children[0].role == "category"
    return top.children[0] if is_wrapped else top


def _rule_meanings(derivation: Derivation) -> dict[Derivation, Meanings]:
    budget = limits.Budget(limits.MEANING_STEPS, "finding the meanings in a tree")
    found: dict[Derivation, Meanings] = {}
    for tree in reversed(list(derivation.preorder())):
        found[tree] = evaluate(tree.rule, [found[child] for child in tree.children], budget) or ()
    return found
