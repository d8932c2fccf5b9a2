"""A derivation of a phrase grammar in its author's categories, without the helpers between them."""

import re
from collections.abc import Collection, Sequence

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.evaluation import Meanings, evaluate
from umt.engine.grammar import WORD, Grammar
from umt.errors import quoted
from umt.explaining.trees.phrases import Phrase, entry_with_term, shorten
from umt.lexicon.entries import CATEGORY, Entry
from umt.meaning.printing import show
from umt.meaning.terms import Bound, Lambda, Name, Term, replace_leaves

_LONGEST_RULE = 80
# A letter that stands for a part while its rule's term is printed.
_HOLE = "ǂ"


def own_categories(grammar: Grammar) -> set[str]:
    """The categories that the author of a phrase grammar wrote. Other lexicons have none."""
    return {name for names in grammar.lexicon.all_of("phrases") for name in names}


def own_phrases(grammar: Grammar, derivation: Derivation, shown: Collection[str]) -> list[Phrase]:
    """The phrases of a derivation in the `shown` categories, each after its parts.

    A helper leaves its words to the nearest phrase above it.
    """
    meant = _meanings(derivation) if grammar.has_terms else {}
    top = _named(_category(grammar, derivation))
    found = [top]
    parts: dict[Phrase, list[Phrase]] = {top: []}
    # A chain of a derivation, or None for its word, and the phrase that it goes into.
    pending: list[tuple[Derivation, int | None, Phrase]] = [(derivation, 0, top)]
    while pending:
        tree, chain, parent = pending.pop()
        if part := _part(grammar, tree, chain, shown):
            found.append(part)
            parts[parent].append(part)
            if chain is not None and not tree.is_gap:
                part.meaning = show(meant[tree][0]) if tree in meant else ""
                parent, parts[part] = part, []
        for piece in reversed(tree.rule.layout[chain]) if chain is not None else ():
            if piece == WORD:
                pending.append((tree, None, parent))
            else:
                pending.append((tree.children[piece[0]], piece[1], parent))
    for phrase, inside in parts.items():
        _expand(phrase, inside)
    is_helper = [part.entry for part in top.parts] == [None]
    return found[is_helper:][::-1]


def own_term(grammar: Grammar, derivation: Derivation, shown: Collection[str]) -> str | None:
    """The author's terms, applied to each other. A phrase of an included lexicon is reduced."""
    meant = _meanings(derivation)
    written: dict[Derivation, str] = {}
    for tree in reversed(list(derivation.preorder())):
        if _category(grammar, tree) in shown or any(part in written for part in tree.children):
            if any(part not in written and part not in meant for part in tree.children):
                return None
            parts = [written.get(part) or show(meant[part][0]) for part in tree.children]
            entry = entry_with_term(grammar, tree.rule)
            text = _filled(entry.term, parts[::-1]) if entry and entry.term is not None else None
            if len(tree.rule.layout) > 1 or not (text or len(parts) == 1):
                return None
            written[tree] = text or parts[0]
    return written.get(derivation)


def _filled(term: Term, parts: Sequence[str]) -> str | None:
    """The term of a translated rule, with its parts in place of the translation's lambdas."""
    for _ in parts:
        if not isinstance(term, Lambda):
            return None
        term = term.body

    def hole(leaf: Term, lambdas: int) -> Term:
        match leaf:
            case Bound(index) if index >= lambdas:
                return Name(f"{_HOLE}{index - lambdas}")
        return leaf

    def part(match: re.Match[str]) -> str:
        text = parts[int(match[1])]
        return f"({text})(" if match[2] and text.startswith("λ") else text + match[2]

    return re.sub(rf"{_HOLE}(\d+)(\(?)", part, show(replace_leaves(term, hole)))


def _part(
    grammar: Grammar, tree: Derivation, chain: int | None, shown: Collection[str]
) -> Phrase | None:
    """What a chain or word shows as: a word, one of the author's phrases, or a phrase not begun.

    It is None for a helper.
    """
    entry = grammar.entry_of(tree.rule)
    if entry and chain is None and entry.exponent:
        return _named(quoted(entry.word), entry)
    if entry and chain == 0 and entry.category.name in shown:
        return _named(str(entry.category._replace(kind=CATEGORY)))
    return _named(_category(grammar, tree)) if tree.is_gap else None


def _category(grammar: Grammar, tree: Derivation) -> str:
    return grammar.nonterminals[tree.rule.phrase][0][0].name


def _named(name: str, entry: Entry | None = None) -> Phrase:
    return Phrase(((),), entry, name=name)


def _expand(phrase: Phrase, parts: list[Phrase]) -> None:
    body = " ".join(part.name for part in parts) or "ε"
    phrase.operation = shorten(f"{phrase.name} → {body}", _LONGEST_RULE)
    phrase.parts = tuple(parts)
    phrase.layout = (tuple((place, 0) for place in range(len(parts))),)


def _meanings(derivation: Derivation) -> dict[Derivation, Meanings]:
    """The meanings of those phrases of a derivation that are complete and mean something."""
    budget = limits.Budget(limits.MEANING_STEPS, "finding the meanings in a tree")
    found: dict[Derivation, Meanings] = {}
    for tree in reversed(list(derivation.preorder())):
        if all(child in found for child in tree.children) and (
            meanings := evaluate(tree.rule, [found[child] for child in tree.children], budget)
        ):
            found[tree] = meanings
    return found
