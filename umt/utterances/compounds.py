"""Where a numeral that is written as one word can be cut, so that its parts recur."""

from collections import Counter
from functools import cache

from umt.engine.grammar import Grammar
from umt.utterances.vocabulary import Vocabulary

_MOST_CUTS = 3
_BASES = {100, 1_000, 10_000}


def cutting_words(grammar: Grammar, vocabulary: Vocabulary) -> list[str]:
    """The morphemes, like "hundert", before which a compound can safely be cut.

    They are frequent, and no token can run across their beginning.
    """
    if grammar.lexicon.joiner or vocabulary.whole:
        return []
    uses: Counter[str] = Counter()
    usual = grammar.below(next(iter(grammar.starts.values())).phrases)
    rules = (rule for phrase in usual for rule in grammar.rules_of[phrase])
    for rule in filter(grammar.is_preferred, rules):
        word = grammar.exponent(rule).replace("\u00ad", "")
        if rule.linear and word.isalpha():
            constant, multiples = rule.linear[0]
            uses[word] += (constant in _BASES) + 2 * sum(m[2] in _BASES for m in multiples)
    tokens = set(vocabulary.spellings.tokens)
    frequent = (word for word, _ in (+uses).most_common(2 * _MOST_CUTS))
    safe = [w for w in frequent if not _straddled(vocabulary.folding.letters(w).text, tokens)]
    return safe[:_MOST_CUTS]


def _straddled(word: str, tokens: set[str]) -> bool:
    """Whether some way to read a text has a token run across the beginning of this word."""

    @cache
    def can_be_read(rest: str) -> bool:
        return any(fits(token, rest) for token in tokens)

    def fits(part: str, rest: str) -> bool:
        return part.startswith(rest) or (rest.startswith(part) and can_be_read(rest[len(part) :]))

    ends = (t[cut:] for t in tokens for cut in range(1, len(t)) if t[cut] == word[:1])
    return any(fits(end, word) for end in ends)
