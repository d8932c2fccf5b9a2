"""Merge, move and adjunction on expressions.

Merge and move follow Stabler and Keenan, "Structural similarity" (2003); head movement and affix
hopping follow Stabler, "Recognizing head movement" (2001); adjunction follows Frey and Gärtner,
"On the treatment of scrambling and adjunction in minimalist grammars" (2002).
"""

from typing import Any, NamedTuple, TypeAlias

from umt.lexicon.entries import (
    ADJOIN_LEFT,
    ADJUNCTS,
    CATEGORY,
    HOP_LEFT,
    HOP_RIGHT,
    LICENSOR,
    RAISE_LEFT,
    RAISE_RIGHT,
    SELECTOR,
    SELECTORS,
    Feature,
)
from umt.meaning.terms import Apply, Term

_Words: TypeAlias = tuple[Any, ...]


class Chain(NamedTuple):
    """A head or a mover: the features left, the words (any objects), the unreduced meaning."""

    features: tuple[Feature, ...]
    words: _Words = ()
    meaning: Term = 0


class Expression(NamedTuple):
    """A head and its movers, which stand in the order of their first licensees' names.

    `core` is the slice of the head's words that is the head itself, with all heads joined to it.
    """

    head: Chain
    movers: tuple[Chain, ...] = ()
    lexical: bool = False
    core: tuple[int, int] = (0, 1)

    @property
    def chains(self) -> tuple[Chain, ...]:
        return (self.head, *self.movers)


class Step(NamedTuple):
    """An operation, such as "merge 3", and what it gives."""

    operation: str
    result: Expression


def merge(host: Expression, phrase: Expression, applies_at_merge: bool = False) -> Step | None:
    """The step in which the host selects the phrase, or None if their features do not match."""
    head, taken = host.head, phrase.head
    wanted, offered = head.features[0], taken.features[0]
    if wanted.kind not in SELECTORS or offered.kind != CATEGORY or not wanted.matches(offered):
        return None
    own, words, core, manner = head.words, taken.words, host.core, ""
    if wanted.kind != SELECTOR:
        own, words = _with_heads_joined(wanted.kind, own, phrase)
        core = (0, len(own))
        manner = " hopping" if wanted.kind in (HOP_LEFT, HOP_RIGHT) else " raising"
    rest, movers = head.features[1:], host.movers + phrase.movers
    applied = Apply(head.meaning, taken.meaning)
    if licensees := taken.features[1:]:
        kept, moved = (applied, 0) if applies_at_merge else (head.meaning, taken.meaning)
        mover = Chain(licensees, words, moved)
        return _step("merge 3" + manner, Chain(rest, own, kept), (*movers, mover), core)
    if host.lexical:
        return _step("merge 1" + manner, Chain(rest, own + words, applied), movers, core)
    return _step("merge 2", Chain(rest, words + own, applied), movers, _after(words, core))


def move(host: Expression, applies_at_merge: bool = False) -> Step | None:
    """The step in which the host's licensor checks a mover, or None if no mover fits."""
    head = host.head
    licensor, rest = head.features[0], head.features[1:]
    mover = next((m for m in host.movers if licensor.matches(m.features[0])), None)
    if licensor.kind != LICENSOR or mover is None:
        return None
    others = tuple(other for other in host.movers if other is not mover)
    if licensees := mover.features[1:]:
        moving = mover._replace(features=licensees)
        return _step("move 2", head._replace(features=rest), (*others, moving), host.core)
    meaning = head.meaning if applies_at_merge else Apply(head.meaning, mover.meaning)
    landed = Chain(rest, mover.words + head.words, meaning)
    return _step("move 1", landed, others, _after(mover.words, host.core))


def adjoin(adjunct: Expression, phrase: Expression, applies_at_merge: bool = False) -> Step | None:
    """The step in which the adjunct joins a phrase, or None if their features do not match.

    The phrase keeps its head, and its features as far as both agree.
    """
    own, head = adjunct.head, phrase.head
    wanted, offered = own.features[0], head.features[0]
    if wanted.kind not in ADJUNCTS or offered.kind != CATEGORY or not wanted.matches(offered):
        return None
    features = (offered.narrowed(wanted), *head.features[1:])
    movers, applied = adjunct.movers + phrase.movers, Apply(own.meaning, head.meaning)
    if licensees := own.features[1:]:
        kept, moved = (applied, 0) if applies_at_merge else (head.meaning, own.meaning)
        movers += (Chain(licensees, own.words, moved),)
        return _step("adjoin 2", Chain(features, head.words, kept), movers, phrase.core)
    before, after = (own.words, ()) if wanted.kind == ADJOIN_LEFT else ((), own.words)
    joined = Chain(features, before + head.words + after, applied)
    return _step("adjoin 1", joined, movers, _after(before, phrase.core))


def combine(host: Expression, phrase: Expression, applies_at_merge: bool = False) -> Step | None:
    """Merge or adjoin, whichever the host's first feature asks for."""
    operation = adjoin if host.head.features[0].kind in ADJUNCTS else merge
    return operation(host, phrase, applies_at_merge)


def _with_heads_joined(kind: str, own: _Words, phrase: Expression) -> tuple[_Words, _Words]:
    """The words of the selecting head and of the phrase, once one head has gone to the other."""
    words, (begin, end) = phrase.head.words, phrase.core
    before, core, after = words[:begin], words[begin:end], words[end:]
    joined = core + own if kind in (RAISE_LEFT, HOP_RIGHT) else own + core
    if kind in (RAISE_LEFT, RAISE_RIGHT):
        return joined, before + after
    return (), before + joined + after


def _after(words: _Words, core: tuple[int, int]) -> tuple[int, int]:
    return (core[0] + len(words), core[1] + len(words)) if words else core


def _step(
    operation: str, head: Chain, movers: tuple[Chain, ...], core: tuple[int, int]
) -> Step | None:
    """An operation's result with its movers in order; None if two have the same first licensee.

    That is the shortest move constraint.
    """
    if len(movers) > 1:
        by_licensee = {mover.features[0].name: mover for mover in movers}
        if len(by_licensee) < len(movers):
            return None
        movers = tuple(by_licensee[name] for name in sorted(by_licensee))
    return Step(operation, Expression(head, movers, False, core))
