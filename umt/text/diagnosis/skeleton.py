"""A grammar without the attributes that may be blamed, so that it reads faulty texts too."""

from dataclasses import replace
from functools import cache

from umt.engine.grammar import CHOICE, WORD, Grammar, Nonterminal, Rule
from umt.engine.predictions import Predictions
from umt.lexicon.entries import CATEGORY, Entry, Feature
from umt.text.diagnosis.naming import Naming
from umt.text.reader import Reader

# The exponent and token of a phrase that is missing. Folding lets no text have it.
GAP = "\u2063"


class Skeleton:
    """Its entries are those of the lexicon as written, variables and all, and then the gaps."""

    def __init__(self, reader: Reader, naming: Naming) -> None:
        grammar = reader.grammar
        nonterminals, self._erased = _erase(grammar, naming.fixed)
        entries = list(grammar.written)
        rules: dict[Rule, None] = {}
        for rule in grammar.rules:
            phrase, *arguments = (self._erased[part] for part in (rule.phrase, *rule.arguments))
            entry_index = CHOICE if rule.entry == CHOICE else grammar.origins[rule.entry]
            if entry_index != CHOICE or [phrase] != arguments:
                rules[Rule(phrase, entry_index, tuple(arguments), rule.layout, (), None)] = None
        self.first_gap = len(entries)
        categories = [Feature(CATEGORY, chains[0][0].name) for chains in nonterminals]
        entries += [
            Entry(GAP, (category,)) for category in naming.labels or dict.fromkeys(categories)
        ]
        rules |= dict.fromkeys(_gap_rules(entries, self.first_gap, nonterminals))
        lexicon = replace(grammar.lexicon, entries=tuple(entries))
        origins = range(len(entries))
        self.grammar = Grammar(
            lexicon, origins, nonterminals, list(rules), {}, False, (), lambda: entries
        )
        tokens = reader.vocabulary.tokens_of | {GAP: (GAP,)}
        self.predictions = Predictions(self.grammar, tokens.__getitem__)

    def phrases(self, originals: tuple[int, ...]) -> list[int]:
        return [self._erased[phrase] for phrase in originals]


def _erase(grammar: Grammar, fixed: set[str]) -> tuple[list[Nonterminal], list[int]]:
    """The nonterminals that are left, and which of them each of the grammar's becomes."""

    @cache
    def bare(chain: tuple[Feature, ...]) -> tuple[Feature, ...]:
        return tuple(
            feature._replace(attributes=tuple(a for a in feature.attributes if a[0] in fixed))
            for feature in chain
        )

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
