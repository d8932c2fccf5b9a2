"""Which rules take part in an utterance that has a meaning.

The grammar is run on kinds of meaning instead of meanings: every number is NUMBER, and whatever
is symbolic or too large to follow is ANYTHING. So a rule that is found useless is useless.
"""

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias, TypeVar

from umt import limits
from umt.engine.evaluation import Meanings
from umt.engine.grammar import CHOICE, Grammar, Rule
from umt.engine.graphs import components
from umt.errors import LimitExceeded
from umt.meaning.arithmetic import IllTyped
from umt.meaning.reduction import reduce
from umt.meaning.terms import CONSTANTS, Lambda, Name, Operation, Term, replace_leaves, subterms

ANYTHING = Name("anything")
NUMBER = Operation("neg", (ANYTHING,))  # Like a number, it cannot be applied.
_MOST_KINDS = 12
_LARGEST_FUNCTION = 60

Kind = TypeVar("Kind", bound=Hashable)
Node: TypeAlias = tuple[int, Meanings]


class Way(NamedTuple):
    rule: Rule
    parts: tuple[Node, ...]


def bottom_up(
    rules: Sequence[Rule], combine: Callable[[Rule, tuple[Kind, ...]], Kind | None]
) -> Iterator[tuple[Rule, tuple[Kind, ...], Kind | None]]:
    """Each rule with each choice of kinds for its arguments, and what `combine` makes of them."""
    users: dict[int, list[tuple[Rule, int]]] = defaultdict(list)
    for rule in rules:
        for position, argument in enumerate(rule.arguments):
            users[argument].append((rule, position))
    kinds: dict[int, dict[Kind, None]] = defaultdict(dict)
    budget = limits.Budget(limits.WORKBENCH_STEPS, "following the lexicon's meanings")
    agenda: list[tuple[Rule, tuple[Kind, ...]]] = [(r, ()) for r in rules if not r.arguments]
    for rule, parts in agenda:
        kind = combine(rule, parts)
        yield rule, parts, kind
        if kind is None or kind in kinds[rule.phrase]:
            continue
        kinds[rule.phrase][kind] = None
        for user, position in users[rule.phrase]:
            choices: list[Iterable[Kind]] = [kinds[argument] for argument in user.arguments]
            choices[position] = [kind]
            for choice in product(*choices):
                budget.spend()
                agenda.append((user, choice))


class Usage:
    """The part of a grammar that utterances with a meaning use.

    `ways` is that grammar, with a nonterminal for each phrase and kind of meaning.

    `failures` has each rule with the kinds of argument that it cannot take, and the cause.
    """

    def __init__(self, grammar: Grammar) -> None:
        self.grammar = grammar
        self.failures: list[tuple[Rule, tuple[Meanings, ...], str]] = []
        self.kinds: dict[int, dict[Meanings, None]] = defaultdict(dict)
        self._results: dict[tuple[Meanings, tuple[Meanings, ...]], Meanings | str] = {}
        ways: dict[Node, list[Way]] = defaultdict(list)
        for rule, parts, kind in bottom_up(grammar.rules, self._combine):
            if kind:
                ways[rule.phrase, kind].append(
                    Way(rule, (*zip(rule.arguments, parts, strict=True),))
                )
        roots = [root for form in grammar.starts for root in self.roots(form)]
        self.ways = {node: ways[node] for node in _below(roots, ways)}
        useful = {id(way.rule) for ways in self.ways.values() for way in ways}
        self.rules = [rule for rule in grammar.rules if id(rule) in useful]
        self.origins = {grammar.origins[r.entry] for r in self.rules if r.entry != CHOICE}

    def roots(self, form: str) -> list[Node]:
        phrases, is_reading = self.grammar.starts[form].phrases, self.grammar.is_reading
        return [(p, kind) for p in phrases for kind in self.kinds[p] if is_reading(kind[0])]

    def below(self, node: Node) -> Iterator[Node]:
        return (part for way in self.ways[node] for part in way.parts)

    def _combine(self, rule: Rule, parts: tuple[Meanings, ...]) -> Meanings | None:
        key = (rule.meanings, parts)
        if key not in self._results:
            self._results[key] = _result(*key)
        result = self._results[key]
        if isinstance(result, str):
            self.failures.append((rule, parts, result))
            return None
        known = self.kinds[rule.phrase]
        if result not in known and len(known) >= _MOST_KINDS:
            result = (ANYTHING,) * len(result)
        known[result] = None
        return result


def _below(roots: list[Node], ways: dict[Node, list[Way]]) -> Iterator[Node]:
    for nodes, _ in components(roots, lambda node: (p for way in ways[node] for p in way.parts)):
        yield from nodes


def _result(meanings: Meanings, parts: tuple[Meanings, ...]) -> Meanings | str:
    """The kinds that a rule gives, or why it gives none."""
    try:
        return tuple(
            _kind(reduce(meaning, lambda slot: parts[slot.argument][slot.chain]))
            for meaning in meanings
        )
    except IllTyped as fault:
        return str(fault)
    except LimitExceeded:
        return (ANYTHING,) * len(meanings)


def _kind(meaning: Term) -> Term:
    if isinstance(meaning, (*CONSTANTS, Operation)):
        return NUMBER
    if isinstance(meaning, Lambda) and sum(1 for _ in subterms(meaning)) <= _LARGEST_FUNCTION:
        return replace_leaves(meaning, lambda t, _: NUMBER if isinstance(t, CONSTANTS) else t)
    return ANYTHING
