"""A grammar without the attributes that may be blamed, so that it reads faulty texts too."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from dataclasses import replace
from functools import cache
from typing import TypeAlias

from umt.engine.grammar import CHOICE, WORD, Grammar, Nonterminal, Rule
from umt.engine.parsing.predictions import Predictions
from umt.explaining.diagnosis.naming import Naming
from umt.lexicon.entries import CATEGORY, Entry, Feature
from umt.utterances.vocabulary import Vocabulary

# The exponent and token of a phrase that is missing. Folding lets no text have it.
GAP = "\u2063"
_Chain: TypeAlias = tuple[Feature, ...]


class Skeleton:
    """The grammar with its attributes erased, and a gap that stands for any missing phrase.

    Its entries are those of the lexicon as written, variables and all, and then the gaps.
    """

    def __init__(self, grammar: Grammar, vocabulary: Vocabulary, naming: Naming) -> None:
        @cache
        def bare(chain: _Chain) -> _Chain:
            return tuple(
                f._replace(attributes=tuple(a for a in f.attributes if a[0] in naming.fixed))
                for f in chain
            )

        nonterminals, self._erased = _erase(grammar, bare)
        entries = list(grammar.written)
        rules = list(dict.fromkeys(self._rules(grammar, bare)))
        self.first_gap = len(entries)
        categories = [Feature(CATEGORY, chains[0][0].name) for chains in nonterminals]
        entries += [Entry(GAP, (gap,)) for gap in naming.labels or dict.fromkeys(categories)]
        rules += _gap_rules(entries, self.first_gap, nonterminals)
        lexicon, origins = replace(grammar.lexicon, entries=tuple(entries)), range(len(entries))
        self.grammar = Grammar(lexicon, origins, nonterminals, rules, {}, False, (), entries.copy)
        tokens = vocabulary.tokens_of | {GAP: (GAP,)}
        self.predictions = Predictions(self.grammar, tokens.__getitem__)

    def phrases(self, originals: tuple[int, ...]) -> list[int]:
        return [self._erased[phrase] for phrase in originals]

    def _rules(self, grammar: Grammar, bare: Callable[[_Chain], _Chain]) -> Iterator[Rule]:
        """The grammar's rules with their attributes erased.

        A word has no rules where nothing agrees with it, so it gets those of entries like it.
        """
        alike: dict[_Chain, dict[Rule, None]] = defaultdict(dict)
        for rule in grammar.rules:
            phrase, *arguments = (self._erased[part] for part in (rule.phrase, *rule.arguments))
            erased = Rule(phrase, CHOICE, tuple(arguments), rule.layout, (), None)
            if rule.entry != CHOICE:
                origin = grammar.origins[rule.entry]
                alike[bare(grammar.written[origin].features)][erased] = None
                yield erased._replace(entry=origin)
            elif [phrase] != arguments:
                yield erased
        for origin, entry in enumerate(grammar.written):
            if entry.exponent:
                yield from (rule._replace(entry=origin) for rule in alike[bare(entry.features)])


def _erase(
    grammar: Grammar, bare: Callable[[_Chain], _Chain]
) -> tuple[list[Nonterminal], list[int]]:
    """The nonterminals that are left, and which of them each of the grammar's becomes."""
    erased = [tuple(map(bare, chains)) for chains in grammar.nonterminals]
    numbers: dict[frozenset[Nonterminal], int] = {}
    nonterminals: list[Nonterminal] = []
    became = []
    for chains, rules in zip(erased, grammar.rules_of, strict=True):
        # A choice is known by what it chooses from, and is none if that is all the same now.
        members = {erased[rule.arguments[0]] for rule in rules if rule.entry == CHOICE} or {chains}
        became.append(numbers.setdefault(frozenset(members), len(numbers)))
        if len(numbers) > len(nonterminals):
            nonterminals.append(chains if len(members) > 1 else members.pop())
    return nonterminals, became


def _gap_rules(entries: list[Entry], first: int, nonterminals: list[Nonterminal]) -> list[Rule]:
    gaps: dict[str, list[int]] = {}
    for index in range(first, len(entries)):
        gaps.setdefault(entries[index].category.name, []).append(index)
    return [
        Rule(phrase, index, (), ((WORD,),), (), None)
        for phrase, (head, *movers) in enumerate(nonterminals)
        if len(head) == 1 and not movers
        for index in gaps.get(head[0].name, ())
    ]
