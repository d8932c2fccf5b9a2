"""The words of `@tokens`, which match only whole words of a text."""

import re
import unicodedata

from umt.lexicon.entries import Lexicon
from umt.utterances.boundaries import has_no_word_edges
from umt.utterances.folding import Folding

_UNWRITTEN = re.compile("[\u00ad\u200b\u200c]")
# Ends the token of a whole word that the lexicon has as a morpheme too. No folded text has it.
WHOLE = "\u2060"


def whole_morphemes(lexicon: Lexicon, folding: Folding) -> dict[str, list[tuple[str, str]]]:
    """For each exponent of whole words, their tokens with the way that they are written."""
    if not (whole := lexicon.whole_words):
        return {}
    exponents = {entry.exponent for entry in lexicon.entries}
    loose = {token for other in exponents - whole for token, _ in folding.morphemes(other)}
    return {
        exponent: [
            (token + WHOLE * (token in loose), written)
            for token, written in folding.morphemes(_UNWRITTEN.sub("", exponent))
        ]
        for exponent in exponents & whole
    }


def is_word_edge(text: str, position: int) -> bool:
    """Whether the position is anywhere but between two letters of a word, or two digits."""
    if not 0 < position < len(text):
        return True
    before, after = text[position - 1], text[position]
    if unicodedata.category(after).startswith("M"):
        return False
    if before.isdigit() or after.isdigit():
        return before.isdigit() != after.isdigit()
    are_letters = all(unicodedata.category(c)[0] in "LM" for c in (before, after))
    return not are_letters or any(map(has_no_word_edges, before + after))
