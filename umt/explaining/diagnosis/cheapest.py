"""Among the skeleton's derivations of a text, the one with the fewest faults."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import lru_cache
from itertools import product, starmap
from typing import NamedTuple, TypeAlias

from umt.engine.grammar import CHOICE, WORD, Rule
from umt.engine.graphs import components
from umt.engine.parsing.forest import Forest
from umt.explaining.diagnosis.agreement import Profile, outcomes
from umt.explaining.diagnosis.findings import Span
from umt.explaining.diagnosis.naming import Naming
from umt.explaining.diagnosis.skeleton import Skeleton
from umt.lexicon.entries import SELECTOR, Entry, Feature
from umt.limits import Budget

_REMEMBERED = 20_000
_STEPS_PER_CHECK = 4


class Cost(NamedTuple):
    """How faulty an analysis is, compared in this order.

    `splits` counts the clashes between words that make a correct phrase by themselves, as "den
    Hund" does after "hilft". `rank` is higher for attributes and labels listed later. The last is
    the sum of the entries' numbers, so that earlier entries win a tie.
    """

    clashes: int
    marked: int
    splits: int
    rank: int
    distance: int
    size: int
    entries: int


class Analysis(NamedTuple):
    """A derivation with its cost. In the lattice its head has `span`, and its exponent `word`."""

    entry: Entry
    children: tuple["Analysis", ...]
    span: Span
    word: Span
    cost: Cost


class _Search(NamedTuple):
    """What holds for one search: the most clashes, the budget, and where correct phrases stand."""

    most: int
    budget: Budget
    is_in_phrase: Callable[[Span], bool]


_Table: TypeAlias = dict[Profile, Analysis]
_Outcomes: TypeAlias = list[tuple[Profile, int, int, int]]


class Weigher:
    """Counts the faults of the derivations in a forest of the skeleton."""

    def __init__(self, skeleton: Skeleton, naming: Naming) -> None:
        self._skeleton, self._naming = skeleton, naming
        self._ranks = {name: rank for rank, name in enumerate(naming.ranges)}
        self._outcomes = lru_cache(_REMEMBERED)(self._checked)

    def cheapest(
        self,
        forest: Forest,
        roots: Sequence[int],
        wanted: Sequence[Feature],
        most: int,
        budget: Budget,
        is_in_phrase: Callable[[Span], bool],
    ) -> Analysis | None:
        """The best analysis as one of the `wanted` categories, with at most `most` clashes.

        `is_in_phrase` tells whether a span of the lattice lies within a correct phrase.
        """
        search = _Search(most, budget, is_in_phrase)
        tables: dict[int, _Table] = {}

        def parts(node: int) -> list[int]:
            return [part for _, arguments in forest.productions[node] for part in arguments]

        for members, cyclic in components(roots, parts):
            tables |= {node: {} for node in members}
            while sum(self._improve(forest, node, tables, search) for node in members):
                if not cyclic:
                    break
        found = [
            whole
            for root in roots
            for category in wanted
            if category.name == forest.grammar.nonterminals[forest.places[root][0]][0][0].name
            for whole in self._as_utterance(tables[root], category)
            if whole.cost.clashes <= most
        ]
        return min(found, key=lambda analysis: analysis.cost, default=None)

    def _as_utterance(self, table: _Table, category: Feature) -> Iterator[Analysis]:
        """Each analysis under a silent head that selects the start category.

        So the attributes of that category can clash too.
        """
        top = Entry("", (category._replace(kind=SELECTOR), Feature("", "")))
        for profile, analysis in table.items():
            for _, clashes, rank, distance in self._weighed(top, (profile,)):
                cost = _total(Cost(clashes, 0, 0, rank, distance, 0, 0), [analysis])
                yield Analysis(top, (analysis,), analysis.span, (0, 0), cost)

    def _improve(
        self, forest: Forest, node: int, tables: dict[int, _Table], search: _Search
    ) -> bool:
        """Enter a node's best analysis for each profile, and tell whether any is new."""
        table, improved = tables[node], False
        for index, arguments in forest.productions[node]:
            rule = forest.grammar.rules[index]
            options = [list(tables[argument].items()) for argument in arguments]
            found: Iterable[tuple[Profile, Analysis]]
            if rule.entry == CHOICE:
                found = options[0]
            else:
                spans = _spans(forest, node, rule, arguments)
                found = self._projected(rule.entry, options, spans, search)
            for profile, analysis in found:
                if profile not in table or analysis.cost < table[profile].cost:
                    table[profile], improved = analysis, True
        return improved

    def _projected(
        self,
        number: int,
        options: list[list[tuple[Profile, Analysis]]],
        spans: tuple[Span, Span],
        search: _Search,
    ) -> Iterator[tuple[Profile, Analysis]]:
        """The analyses that an entry makes of each choice of analyses for its arguments."""
        most, budget, is_in_phrase = search
        entry = self._skeleton.grammar.lexicon.entries[number]
        gap_rank = max(0, number - self._skeleton.first_gap)
        for chosen in product(*options):
            budget.spend()
            children = tuple([analysis for _, analysis in chosen])
            left = most - sum([child.cost.clashes for child in children])
            if left < 0:
                continue
            budget.spend(_STEPS_PER_CHECK)
            for profile, clashes, rank, distance in self._outcomes(number, *[p for p, _ in chosen]):
                if clashes <= left:
                    is_split = clashes and _joins(spans[0], children) and is_in_phrase(spans[0])
                    faults = (clashes, not entry.preferred, clashes if is_split else 0)
                    own = Cost(*faults, rank + gap_rank, distance, 1, number)
                    yield profile, Analysis(entry, children, *spans, _total(own, children))

    def _checked(self, number: int, *arguments: Profile) -> _Outcomes:
        return self._weighed(self._skeleton.grammar.lexicon.entries[number], arguments)

    def _weighed(self, entry: Entry, arguments: Sequence[Profile]) -> _Outcomes:
        return [
            (
                profile,
                len(clashes),
                sum(self._ranks[name] for name, _, _ in clashes),
                sum(starmap(self._naming.distance, clashes)),
            )
            for profile, clashes in outcomes(entry.features, arguments, self._naming.ranges)
        ]


def _joins(span: Span, children: Sequence[Analysis]) -> bool:
    """Whether a phrase puts words together, and does not just pass on those of one part."""
    return span[0] < span[1] and all(child.span != span for child in children)


def _spans(forest: Forest, node: int, rule: Rule, arguments: Sequence[int]) -> tuple[Span, Span]:
    """The span of a node's head chain, and that of the exponent in it."""

    def span_of(part: int, chain: int) -> Span:
        return next((begin, end) for read, begin, end in forest.places[part][1] if read == chain)

    chain = next(chain for chain, pieces in enumerate(rule.layout) if WORD in pieces)
    pieces, (begin, end) = rule.layout[chain], span_of(node, chain)
    others = [span_of(arguments[piece[0]], piece[1]) for piece in pieces if piece != WORD]
    edges = [begin, *(edge for span in others for edge in span), end]
    place = 2 * pieces.index(WORD)
    return span_of(node, 0), (edges[place], edges[place + 1])


def _total(own: Cost, children: Sequence[Analysis]) -> Cost:
    return Cost(*map(sum, zip(own, *[child.cost for child in children], strict=True)))
