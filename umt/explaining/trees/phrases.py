"""A derivation replayed, one operation at a time."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from typing import TypeVar

from umt.engine.compiling.cuts import argument, chains_of, cut_of
from umt.engine.compiling.operations import combine, move
from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar, Nonterminal, Piece, Rule
from umt.errors import LimitExceeded
from umt.lexicon.entries import ADJUNCTS, CATEGORY, LICENSOR, Entry, Feature
from umt.meaning.arithmetic import IllTyped
from umt.meaning.printing import show
from umt.meaning.reduction import reduce
from umt.meaning.terms import IDENTITY, Apply, Slot, Term
from umt.meaning.tidying import readable

Value = TypeVar("Value")
_LONGEST_WORDS = 64


@dataclass(eq=False, slots=True)
class Phrase:
    """An entry, an operation on `parts`, or with neither a phrase that is only predicted.

    For each chain, `layout` and `template` tell how its words and meaning come from the parts.
    In a phrase grammar it has a `name` and a `meaning` in place of features and a template.
    """

    features: Nonterminal
    entry: Entry | None = None
    operation: str = ""
    parts: tuple["Phrase", ...] = ()
    layout: tuple[tuple[Piece, ...], ...] = ()
    template: tuple[Term, ...] = ()
    name: str = ""
    meaning: str = ""

    @property
    def sign(self) -> str:
        """Stabler's mark for a phrase that is lexical, derived, or may be either."""
        return "::" if self.entry else ":" if self.parts else "·"

    @property
    def kind(self) -> str:
        """The nonterminal, such as `⟨: +k d, -k⟩`."""
        return self.name or f"⟨{self.sign} {', '.join(map(spell, self.features))}⟩"


def spell(features: Sequence[Feature]) -> str:
    return " ".join(map(str, features))


def replay(grammar: Grammar, derivation: Derivation, compact: bool = False) -> list[Phrase]:
    """The phrases of a derivation, one for each entry and operation.

    Each comes after its parts, so that the last is the whole and nothing need recurse.
    """
    phrases: list[Phrase] = []
    finished: list[Phrase] = []
    for node in reversed(list(derivation.preorder())):
        arguments = [finished.pop() for _ in node.children]
        if entry := entry_with_term(grammar, node.rule):
            phrases += project(grammar, node.rule, entry, arguments)
        elif node.is_gap:
            phrases.append(Phrase(grammar.nonterminals[node.rule.phrase]))
        finished.append(phrases[-1])
    return _without_renamings(phrases) if compact else phrases


def _without_renamings(phrases: list[Phrase]) -> list[Phrase]:
    """The phrases without entries like `ε :: =x y`, which add no word and no meaning.

    What such an entry merges takes its place.
    """
    stand_ins: dict[Phrase, Phrase] = {}
    for phrase in phrases:
        phrase.parts = tuple(stand_ins.get(part, part) for part in phrase.parts)
        entry = phrase.parts[0].entry if phrase.operation == "merge 1" else None
        is_bare = entry and not entry.exponent and entry.term is None and len(entry.features) == 2
        if is_bare and phrase.features[0][0].kind == CATEGORY and not cut_of(phrase.features):
            stand_ins[phrase] = stand_ins[phrase.parts[0]] = phrase.parts[1]
    return [phrase for phrase in phrases if phrase not in stand_ins]


def entry_with_term(grammar: Grammar, rule: Rule) -> Entry | None:
    entry = grammar.entry_of(rule)
    return entry and entry._replace(term=grammar.written[grammar.origins[rule.entry]].term)


def project(
    grammar: Grammar, rule: Rule, entry: Entry, arguments: Sequence[Phrase]
) -> list[Phrase]:
    """The rule's entry, and what it becomes with each feature that it checks."""
    at_merge = grammar.lexicon.applies_at_merge
    phrases = [Phrase((entry.features,), entry)]
    upcoming = iter(arguments)
    while (kind := phrases[-1].features[0][0].kind) != CATEGORY:
        parts = (phrases[-1],) if kind == LICENSOR else (phrases[-1], next(upcoming))
        wanted, ((own, *licensees), *movers) = phrases[-1].features[0][0], parts[-1].features
        if kind != LICENSOR and not wanted.matches(own):
            # A gap bears the name of the first selector that took its phrases, maybe another.
            parts[-1].features = ((wanted._replace(kind=CATEGORY), *licensees), *movers)
        host, *taken = (
            argument(place, part.features, lexical=part.entry is not None)
            for place, part in enumerate(parts)
        )
        step = combine(host, taken[0], at_merge) if taken else move(host, at_merge)
        assert step, "the compiler took this step"
        # Until an adjunct has joined its phrase, it has no head that anything could reach.
        is_whole = entry.category.kind in ADJUNCTS and kind not in ADJUNCTS
        cut = None if is_whole else cut_of(grammar.nonterminals[rule.phrase])
        features, layout, template = zip(*chains_of(step.result, cut), strict=True)
        phrases.append(Phrase(features, None, step.operation, parts, layout, template))
    return phrases


def words(phrases: Sequence[Phrase]) -> dict[Phrase, list[str]]:
    """The words of each chain. Long ones lose their middle."""
    found: dict[Phrase, list[str]] = {}
    for phrase in phrases:
        if phrase.entry:
            found[phrase] = [phrase.entry.word if phrase.entry.exponent.strip() else ""]
            continue
        chains = ([found[phrase.parts[p]][chain] for p, chain in row] for row in phrase.layout)
        found[phrase] = [shorten(" ".join(filter(None, said)), _LONGEST_WORDS) for said in chains]
    return found


def shorten(text: str, longest: int) -> str:
    return text if len(text) <= longest else f"{text[: longest // 2]}…{text[-longest // 2 :]}"


def written_term(entry: Entry) -> str:
    return "" if entry.term is None else show(readable(entry.term))


def meanings(phrases: Sequence[Phrase]) -> dict[Phrase, list[Term | None]]:
    """The reduced meaning of each chain; None where it has none."""

    def applied(function: Term | None, given: Term | None) -> Term | None:
        if function is not None and given is not None:
            with suppress(IllTyped, LimitExceeded):
                return reduce(Apply(function, given))
        return None

    def own(entry: Entry) -> Term | None:
        return IDENTITY if entry.term is None else entry.term

    return _compose(phrases, own, applied)


def unreduced(phrases: Sequence[Phrase]) -> str:
    """The terms of the entries as they are applied to each other. The identity is left out."""

    def applied(function: str | None, given: str | None) -> str | None:
        if function and function.startswith("λ"):
            function = f"({function})"
        return f"{function}({given or show(IDENTITY)})" if function else given

    def own(entry: Entry) -> str:
        return "" if entry.term == IDENTITY else written_term(entry)

    return _compose(phrases, own, applied)[phrases[-1]][0] or show(IDENTITY)


def _compose(
    phrases: Sequence[Phrase],
    own: Callable[[Entry], Value | None],
    applied: Callable[[Value | None, Value | None], Value | None],
) -> dict[Phrase, list[Value | None]]:
    found: dict[Phrase, list[Value | None]] = {}

    def fill(template: Term, parts: Sequence[Phrase]) -> Value | None:
        if isinstance(template, Apply):
            return applied(fill(template.function, parts), fill(template.argument, parts))
        if isinstance(template, Slot):
            return found[parts[template.argument]][template.chain]
        return None  # Under `@apply merge` a mover has given its meaning away.

    for phrase in phrases:
        filled = [fill(template, phrase.parts) for template in phrase.template]
        found[phrase] = [own(phrase.entry)] if phrase.entry else filled
    return found
