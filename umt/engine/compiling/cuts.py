"""Phrases in two strings, for a selector that reaches their head.

A phrase is cut only where such a selector takes it. It then has one more chain, the last, with a
mark in place of features. For `=>v`, "often see the queen" is ⟨v, ^head⟩("often the queen", "see");
for `v=>` it is ⟨v, ^after⟩("often see", "the queen").
"""

from collections import defaultdict
from collections.abc import Collection

from umt.engine.compiling.closure import Closure, Features, State
from umt.engine.compiling.operations import Chain, Expression
from umt.engine.grammar import Nonterminal
from umt.lexicon.entries import ADJUNCTS, HOP_LEFT, HOP_RIGHT, RAISE_LEFT, RAISE_RIGHT, Feature
from umt.meaning.terms import Slot

_MARK = "^"
_HEAD, _AFTER, _BEFORE = (Feature(_MARK, name) for name in ("head", "after", "before"))
# The cut that each kind of selector needs.
CUTS = {RAISE_LEFT: _HEAD, RAISE_RIGHT: _HEAD, HOP_RIGHT: _AFTER, HOP_LEFT: _BEFORE}


def cut_of(phrase: Nonterminal) -> Feature | None:
    """The feature that marks where a phrase is cut, or None if it is in one piece."""
    return phrase[-1][0] if len(phrase) > 1 and phrase[-1][0].kind == _MARK else None


def marked(phrase: Nonterminal, cut: Feature | None) -> Nonterminal:
    return (*phrase, (cut,)) if cut else phrase


def chains_of(expression: Expression, cut: Feature | None) -> tuple[Chain, ...]:
    """The expression's chains. With a `cut`, the head's words are split between two of them."""
    if not cut:
        return expression.chains
    words, (begin, end) = expression.head.words, expression.core
    if cut == _HEAD:
        first, second = words[:begin] + words[end:], words[begin:end]
    else:
        place = end if cut == _AFTER else begin
        first, second = words[:place], words[place:]
    return (expression.head._replace(words=first), *expression.movers, Chain((cut,), second))


def argument(index: int, phrase: Nonterminal, lexical: bool = False) -> Expression:
    """A rule's argument as an expression, with a piece and a slot for each of its chains."""
    head, *movers = (
        Chain(features, ((index, chain),), Slot(index, chain))
        for chain, features in enumerate(phrase)
    )
    if cut := cut_of(phrase):
        head = head._replace(words=head.words + movers.pop().words)
    core = (1, 2) if cut in (_HEAD, _BEFORE) else (0, 1) if cut or lexical else (0, 0)
    return Expression(head, tuple(movers), lexical, core)


def with_overt_heads(closure: Closure, spoken: Collection[Features]) -> set[Nonterminal]:
    """The phrases whose head may have a word. To raise any other head, nothing need be cut.

    `spoken` has the features of the entries that are not silent.
    """
    passed_to: dict[State | Nonterminal, list[State]] = defaultdict(list)
    for state, sources in closure.sources.items():
        for source, offer in sources:
            kind = source.chains[0][0].kind
            if kind not in ADJUNCTS:
                passed_to[source].append(state)
            if offer and (kind in ADJUNCTS or CUTS.get(kind) == _HEAD):
                for phrase in [offer] if kind in ADJUNCTS else closure.offers[offer]:
                    passed_to[phrase].append(state)
    agenda = [State((features,), lexical=True) for features in spoken]
    for state in agenda:
        agenda += passed_to.pop(state, ())
        agenda += passed_to.pop(state.chains, ())
    return {state.chains for state in agenda}
