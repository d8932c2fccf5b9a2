"""The warning that a lexicon's meanings depend on when a mover's meaning is applied.

Unless a lexicon says otherwise, that is where the mover lands. In "who John likes", `λy x. like(x,
y)` then takes "John" for its object, although "who" was merged first. So the smallest utterance of
each rule with a mover is worked out both ways.
"""

from collections.abc import Iterator
from contextlib import suppress
from copy import copy
from dataclasses import replace
from itertools import pairwise

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar, Rule
from umt.errors import LimitExceeded, quoted
from umt.explaining.trees.phrases import Phrase, meanings, replay
from umt.lexicon.entries import LICENSEE, Entry, Setting
from umt.meaning.printing import show
from umt.utterances.writing import Writer
from umt.workbench.checking.report import WARNING, Finding
from umt.workbench.checking.usage import bottom_up


def mover_order(grammar: Grammar) -> Iterator[Finding]:
    """One warning, with an example, if `@apply merge` would give some utterance another meaning.

    A lexicon that has either kind of `@apply` has made its choice, and gets none.
    """
    lexicon = grammar.lexicon
    if not grammar.has_terms or lexicon.all_of("apply"):
        return
    at_merge = copy(grammar)
    at_merge.lexicon = replace(lexicon, settings=(*lexicon.settings, Setting("apply", ("merge",))))
    budget = limits.Budget(limits.WORKBENCH_STEPS // 10, "comparing the meanings of movers")
    with suppress(LimitExceeded):
        for tree in _utterances_with_movers(grammar):
            phrases, others = replay(grammar, tree), replay(at_merge, tree)
            budget.spend(len(phrases))
            meant, other = meanings(phrases)[phrases[-1]][0], meanings(others)[others[-1]][0]
            if other is not None and other != meant and grammar.is_reading(other):
                words = quoted(Writer(lexicon).write(tree.exponents(grammar)))
                message = (
                    "a mover's meaning is applied where it lands, not where it is merged, so"
                    f" {words} means {'nothing' if meant is None else show(meant)}; with @apply"
                    f" merge it means {show(other)}, and @apply move keeps it as it is"
                )
                yield Finding.about(_selecting(phrases), WARNING, "mover_order", message)
                return


def _utterances_with_movers(grammar: Grammar) -> Iterator[Derivation]:
    """For each rule that takes a mover or passes one on, a small utterance that uses it."""
    has_mover = [
        any(feature.kind == LICENSEE for chain in chains for feature in chain)
        for chains in grammar.nonterminals
    ]
    rules = [rule for rule in grammar.rules if any(has_mover[part] for part in rule.arguments)]
    if not rules:
        return
    smallest: dict[int, Derivation] = {}
    for rule, _, _ in bottom_up(grammar.rules, lambda *_: True):
        smallest.setdefault(rule.phrase, Derivation(rule, [smallest[p] for p in rule.arguments]))
    users = _first_users(grammar)
    for rule in (rule for rule in rules if rule.phrase in users):
        tree = Derivation(rule, [smallest[part] for part in rule.arguments])
        while user := users[tree.rule.phrase]:
            children = [smallest[part] for part in user.arguments]
            children[user.arguments.index(tree.rule.phrase)] = tree
            tree = Derivation(user, children)
        yield tree


def _first_users(grammar: Grammar) -> dict[int, Rule | None]:
    """For each nonterminal, the rule above it on a shortest way to a start, which has none."""
    starts = [phrase for start in grammar.starts.values() for phrase in start.phrases]
    users: dict[int, Rule | None] = dict.fromkeys(starts)
    for phrase in grammar.below(starts):
        for rule in grammar.rules_of[phrase]:
            for part in rule.arguments:
                users.setdefault(part, rule)
    return users


def _selecting(phrases: list[Phrase]) -> Entry:
    """The entry that takes a mover; for choice, one whose mover does not land at once."""
    taking = [
        (following.operation == "move 1", phrase)
        for phrase, following in pairwise(phrases)
        if phrase.operation.startswith(("merge 3", "adjoin 2"))
    ]
    phrase = min(taking, key=lambda pair: pair[0])[1]
    while not phrase.entry:
        phrase = phrase.parts[0]
    return phrase.entry
