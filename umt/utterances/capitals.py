"""Choosing between entries that differ only in capitals, such as "Sie" and "sie"."""

import unicodedata
from collections import defaultdict
from collections.abc import Sequence

from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar
from umt.utterances.folding import Folded, Folding


def best_spelt(
    derivations: Sequence[Derivation], grammar: Grammar, folding: Folding, typed: Folded, text: str
) -> list[Derivation]:
    """The derivations whose capitals best fit the text: that of "Sie" if "Sie" was typed.

    One is left out if another has the same morphemes and fits more of them.

    `typed` is the folding of `text`.
    """
    rivals: dict[tuple[str, ...], set[frozenset[int]]] = defaultdict(set)
    keys = []
    for derivation in derivations:
        morphemes = [m for word in derivation.exponents(grammar) for m in folding.morphemes(word)]
        tokens = tuple(token for token, _ in morphemes)
        keys.append((tokens, fitting := _as_typed(morphemes, typed, text)))
        rivals[tokens].add(fitting)
    return [
        derivation
        for derivation, (tokens, fitting) in zip(derivations, keys, strict=True)
        if not any(fitting < other for other in rivals[tokens])
    ]


def _as_typed(morphemes: list[tuple[str, str]], typed: Folded, text: str) -> frozenset[int]:
    """The places of the morphemes that the text writes as their entries do."""
    fitting, position = set(), 0
    for place, (token, written) in enumerate(morphemes):
        if (start := typed.text.find(token, position)) < 0:
            break
        position = start + len(token)
        found = text[typed.origins[start] : typed.origins[position]]
        if unicodedata.normalize("NFC", found) == unicodedata.normalize("NFC", written):
            fitting.add(place)
    return frozenset(fitting)
