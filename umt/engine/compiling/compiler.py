"""From a lexicon to its MCFG, with each rule's meaning reduced once.

The closure tells which phrases there are. A rule is one way for one entry to check all its
features: `zig :: =d +k d ; λx. 10*x` gives ⟨d⟩(x "zig") ← ⟨d -k⟩(x), which means 10*x. Its
term is beta-reduced, and sympy collects the arithmetic that is left into a sum of multiples.
"""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache, cached_property
from typing import TypeAlias

from umt import limits
from umt.engine.compiling.closure import Closure, Features, State
from umt.engine.compiling.collector import collector_paused
from umt.engine.compiling.cuts import CUTS, argument, chains_of, marked, with_overt_heads
from umt.engine.compiling.operations import Chain, Expression, combine, move
from umt.engine.grammar import CHOICE, WORD, Fault, Grammar, Nonterminal, Rule, Start, productive
from umt.errors import LexiconError, LexiconTooLarge, LimitExceeded
from umt.lexicon.attributes import instances
from umt.lexicon.entries import ADJUNCTS, RAISE_LEFT, RAISE_RIGHT, Entry, Feature, Form, Lexicon
from umt.lexicon.features import feature_fault
from umt.meaning.algebra import linear_form
from umt.meaning.arithmetic import IllTyped
from umt.meaning.reduction import reduce
from umt.meaning.syntax import shallow
from umt.meaning.terms import IDENTITY, Linear, Slot, Term

_OWN_MEANING = Slot(*WORD)
# What each feature takes: an offer to merge, a phrase to adjoin to, or None for a move.
_Path: TypeAlias = tuple[Nonterminal | None, ...]
# A nonterminal is known by the phrases that it stands for, one or a choice, and by their cut.
_Key: TypeAlias = tuple[tuple[Nonterminal, ...], Feature | None]
_Meanings: TypeAlias = tuple[tuple[Term, ...], tuple[Linear, ...] | None]


def compile_lexicon(lexicon: Lexicon) -> Grammar:
    """The lexicon's grammar. Raises LexiconError if it is malformed or too large."""
    _validate(lexicon)
    try:
        with collector_paused():
            return _Compiler(lexicon).grammar()
    except LimitExceeded as error:
        if isinstance(error, LexiconError) and error.file:
            raise
        raise LexiconTooLarge(str(error), lexicon.name) from None


def _validate(lexicon: Lexicon) -> None:
    fault_of = cache(feature_fault)
    for entry in lexicon.entries:
        if fault := fault_of(entry.features):
            raise LexiconError(f"{entry.word}: {fault}", entry.file, entry.line)
    if not lexicon.entries:
        raise LexiconError("the lexicon has no entries", lexicon.name)
    if not lexicon.forms:
        cause = "there is no start category; add @start (startCategory in Prolog), or give --start"
        raise LexiconError(cause, lexicon.name)
    categories = {entry.category.name for entry in lexicon.entries}
    for form in lexicon.forms:
        if form.category.name not in categories:
            raise LexiconError(f"no entry has the start category {form.category}", lexicon.name)


class _Compiler:
    """One compilation. It walks down from the start categories, to make only useful rules."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.lexicon = lexicon
        self.has_terms = lexicon.has_terms
        self.applies_at_merge = lexicon.applies_at_merge
        self.origins_of: dict[Features, list[int]] = defaultdict(list)
        for origin, features in instances(lexicon):
            self.origins_of[features].append(origin)
        self.closure = Closure(self.origins_of, [form.category for form in lexicon.forms])
        self.numbers: dict[_Key, int] = {}
        self.agenda: list[_Key] = []
        self.nonterminals: list[Nonterminal] = []
        self.entries: dict[tuple[int, Features], int] = {}
        self.meanings: dict[tuple[tuple[Term, ...], Term], _Meanings] = {}
        self.faults: dict[Fault, None] = {}

    def grammar(self) -> Grammar:
        starts: dict[str, Start] = {}
        for form in self.lexicon.forms:
            earlier = starts[form.name].phrases if form.name in starts else ()
            starts[form.name] = Start(form.rank, (*earlier, *self.utterance_phrases(form)))
        rules: list[Rule] = []
        most = limits.GRAMMAR_RULES + len(self.lexicon.entries)
        for number, key in enumerate(self.agenda):
            for rule in self.rules(number, *key):
                rules.append(rule)
                if len(rules) > most:
                    raise LimitExceeded(f"it compiles to more than {most:,} rules")
        written = self.lexicon.entries
        in_order = sorted(self.entries)
        place = {self.entries[key]: index for index, key in enumerate(in_order)} | {CHOICE: CHOICE}
        rules = [Rule(rule.phrase, place[rule.entry], *rule[2:]) for rule in rules]
        used = tuple(written[i]._replace(features=f, term=None) for i, f in in_order)
        return Grammar(
            replace(self.lexicon, entries=used, definitions={}),
            [origin for origin, _ in in_order],
            self.nonterminals,
            productive(rules),
            starts,
            self.has_terms,
            list(self.faults),
            lambda: written,
        )

    @cached_property
    def overt(self) -> set[Nonterminal]:
        entries = self.lexicon.entries
        spoken = [f for f, own in self.origins_of.items() if any(entries[i].exponent for i in own)]
        return with_overt_heads(self.closure, spoken)

    def utterance_phrases(self, form: Form) -> Iterator[int]:
        for phrase in self.closure.phrases[form.category.name]:
            if len(phrase) == len(phrase[0]) == 1 and form.category.matches(phrase[0][0]):
                yield self.number([phrase], phrase)

    def number(
        self, phrases: Sequence[Nonterminal], offer: Nonterminal, cut: Feature | None = None
    ) -> int:
        key = (tuple(phrases), cut)
        if key not in self.numbers:
            self.numbers[key] = len(self.agenda)
            self.agenda.append(key)
            self.nonterminals.append(marked(offer if len(phrases) > 1 else phrases[0], cut))
        return self.numbers[key]

    def rules(
        self, number: int, phrases: tuple[Nonterminal, ...], cut: Feature | None
    ) -> Iterator[Rule]:
        if len(phrases) > 1:
            yield from (self.choice(number, phrase, cut) for phrase in phrases)
            return
        for features, path in self.paths(phrases[0]):
            arguments, chains = self.project(features, path, cut)
            layout = tuple(chain.words for chain in chains)
            template = tuple(chain.meaning for chain in chains)
            for origin in self.origins_of[features]:
                try:
                    meanings = self.reduced(template, self.lexicon.entries[origin])
                except IllTyped as fault:
                    self.faults[Fault(origin, str(fault))] = None
                    continue
                entry = self.entries.setdefault((origin, features), len(self.entries))
                yield Rule(number, entry, arguments, layout, *meanings)

    def choice(self, number: int, phrase: Nonterminal, cut: Feature | None) -> Rule:
        chains = chains_of(argument(0, marked(phrase, cut)), cut)
        layout = tuple(chain.words for chain in chains)
        meanings = _with_linear_forms(tuple(chain.meaning for chain in chains))
        return Rule(number, CHOICE, (self.number([phrase], phrase, cut),), layout, *meanings)

    def paths(self, phrase: Nonterminal) -> Iterator[tuple[Features, _Path]]:
        """Each list of features that projects this phrase, with each way that it does."""
        sources = self.closure.sources
        ends = [State(phrase), State(phrase, lexical=True)]
        pending: list[tuple[State, _Path]] = [(end, ()) for end in ends if end in sources]
        while pending:
            state, path = pending.pop()
            if state.lexical:
                yield state.chains[0], path
            pending += [(source, (offer, *path)) for source, offer in reversed(sources[state])]

    def project(
        self, features: Features, path: _Path, cut: Feature | None
    ) -> tuple[tuple[int, ...], tuple[Chain, ...]]:
        """The arguments of an entry that takes this path, and the chains that it ends with."""
        expression = Expression(Chain(features, (WORD,), _OWN_MEANING), lexical=True)
        arguments: list[int] = []
        for feature, offer in zip(features, path, strict=False):
            if offer:
                # The head of a phrase with an adjunct is that of the phrase.
                adjoins = feature.kind in ADJUNCTS
                phrases = [offer] if adjoins else self.closure.offers[offer]
                inner = cut if adjoins else CUTS.get(feature.kind)
                if feature.kind in (RAISE_LEFT, RAISE_RIGHT) and self.overt.isdisjoint(phrases):
                    inner = None
                taken = argument(len(arguments), marked(offer, inner))
                arguments.append(self.number(phrases, offer, inner))
                step = combine(expression, taken, self.applies_at_merge)
            else:
                step = move(expression, self.applies_at_merge)
            assert step, "the closure took this step"
            expression = step.result
        return tuple(arguments), chains_of(expression, cut)

    def reduced(self, template: tuple[Term, ...], entry: Entry) -> _Meanings:
        if not self.has_terms:
            return (0,) * len(template), (Linear(0, ()),) * len(template)
        term = IDENTITY if entry.term is None else entry.term
        if (template, term) not in self.meanings:
            try:
                meanings = tuple(
                    shallow(reduce(meaning, lambda slot: term if slot == _OWN_MEANING else slot))
                    for meaning in template
                )
            except LimitExceeded as error:
                raise LexiconTooLarge(f"{entry.word}: {error}", entry.file, entry.line) from None
            self.meanings[template, term] = _with_linear_forms(meanings)
        return self.meanings[template, term]


def _with_linear_forms(meanings: tuple[Term, ...]) -> _Meanings:
    forms = tuple(form for form in map(linear_form, meanings) if form)
    return meanings, forms if len(forms) == len(meanings) else None
