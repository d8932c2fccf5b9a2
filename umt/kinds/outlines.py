"""The outlines of a kind: its utterances with selectors in the place of the numerals.

The generator lists them from the rules that name only what a value has. For 12.50 EUR those are the
rules of euros and of no unit, which give "⟨cardinal⟩ euros and ⟨cardinal⟩ cents" and a few more.
"""

from collections.abc import Iterable, Iterator
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from umt import limits
from umt.engine.generating.generator import Generator
from umt.engine.grammar import Rule, productive
from umt.errors import TooManySteps
from umt.kinds.amount import Amount
from umt.kinds.meanings import AMOUNT, DIAL, UNKNOWN, Impossible, by_identity, fields_of
from umt.kinds.numerals import FIGURES, MOST_NUMERALS, Selector, place_token
from umt.kinds.shapes import Prefix, Shapes
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Apply, Name, Term, subterms
from umt.values import Value


@dataclass(eq=False)
class Outline:
    """An utterance with "" for each numeral, and each row of selectors that it has there.

    The rows differ only in agreement. `verdicts` is for whoever says the outline to remember in.
    """

    words: tuple[str, ...]
    rows: list[tuple[Selector, ...]]
    verdicts: dict[object, bool] = field(default_factory=dict)


class Given(NamedTuple):
    """What a value has, or what a rule needs it to have: units, fields, and their constants.

    `own_fields` are those of the value itself, without those of its parts. An amount has none.
    """

    names: frozenset[str] = frozenset()
    constants: frozenset[tuple[str, Value]] = frozenset()
    units: frozenset[str] = frozenset()
    own_fields: frozenset[str] | None = None


class Outlines:
    """Lists the outlines of one grammar's kinds, in a form such as `time.spoken`."""

    def __init__(self, shapes: Shapes) -> None:
        self._shapes, self._grammar = shapes, shapes.grammar
        self._fields = {name for own in shapes.meanings.records.values() for name in own}
        self._rules = lru_cache(None)(self._list_rules)
        self._variants = lru_cache(None)(self._list_variants)
        self.preferred = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_preferred)

    def root(self, form: str) -> Prefix:
        """The empty prefix of all that is said in a form."""
        return self._shapes.root(self._variants(form))

    def given(self, form: str, fields: dict[str, Value]) -> Given:
        """What a record with these fields has, of all that the rules of a form tell apart."""
        pairs = frozenset(_pairs(fields))
        units = frozenset(own.unit for _, own in pairs if isinstance(own, Amount))
        constants = frozenset(pair for pair in pairs if type(pair[1]) is int)
        known = self._rules(form, False)[1]
        names = frozenset(name for name, _ in pairs) | {DIAL}
        return Given(names, constants & known, units, frozenset(fields) - {DIAL})

    def accepted(self, form: str, fields: dict[str, Value]) -> Iterator[Outline]:
        """Lazily, a record's outlines that may have accepted words, those with the fewest first."""
        given = self.given(form, fields)._replace(constants=frozenset(_pairs(fields)))
        listed = islice(self._listed(form, given, (), True), limits.ACCEPTED_OUTLINES)
        return (Outline(words, [row]) for words, row in listed)

    def _list_preferred(
        self, form: str, given: Given | None, attributes: tuple[tuple[str, str], ...] = ()
    ) -> list[Outline]:
        """The outlines in preferred words that fit what is given, or all. Short amounts lead."""
        found: dict[object, Outline] = {}
        for words, row in self._listed(form, given, attributes, False):
            key = (words, *(own for own in row if not own.plural))
            found.setdefault(key, Outline(words, [])).rows.append(row)
        is_amount = given is not None and given.own_fields is None
        return sorted(found.values(), key=lambda own: is_amount and len(" ".join(own.words)))

    def _listed(
        self, form: str, given: Given | None, attributes: Iterable[tuple[str, str]], accepted: bool
    ) -> Iterator[tuple[tuple[str, ...], tuple[Selector, ...]]]:
        """The words and selectors of each phrase. Those with the attributes go first."""
        grammar, selectors, wanted = self._grammar, self._shapes.selectors, dict(attributes)
        rules = [
            rule
            for rule, needs in self._rules(form, accepted)[0]
            if given is None
            or not needs.names.isdisjoint(given.units)
            or (needs.names <= given.names and needs.constants <= given.constants)
        ]
        generator = Generator(grammar.with_rules(productive(rules)))
        with_attributes: dict[bool, list[int]] = {True: [], False: []}
        for phrase in self._shapes.phrases(self._variants(form)):
            own = grammar.nonterminals[phrase][0][0].attributes
            if all(wanted.get(name) in values for name, values in own):
                with_attributes[bool(own)].append(phrase)
        for phrases in filter(None, with_attributes.values()):
            with suppress(TooManySteps):
                for found in islice(generator.generate(phrases, None), limits.LISTED_OUTLINES):
                    if given is None or self._has_fields(form, found.meanings[0], given):
                        words = [word for word in found.words[0] if word != place_token(1)]
                        row = tuple(selectors[word] for word in words if word in selectors)
                        yield tuple("" if word in selectors else word for word in words), row

    def _has_fields(self, form: str, term: Term, given: Given) -> bool:
        """Whether a term gives just the fields that a value has."""
        if given.own_fields is None:
            return True
        with suppress(IllTyped, Impossible):
            fields = self._shapes.meanings.fields(term, form.partition(".")[0])
            return {name for name, _ in fields} - {DIAL} == given.own_fields
        return False

    def _list_rules(
        self, form: str, accepted: bool
    ) -> tuple[list[tuple[Rule, Given]], frozenset[tuple[str, Value]]]:
        """The rules below a form, each with what it needs, and all the constants among that."""
        grammar = self._grammar if accepted else self._grammar.preferred_part
        left_out = set(map(place_token, range(2, MOST_NUMERALS + 1)))
        if form.endswith(".spoken"):
            selectors = self._shapes.selectors.values()
            left_out |= {own.token for own in selectors if FIGURES in (own.family, own.written)}
        needs_of = by_identity(self._needs)
        found = [
            (rule, needs_of(rule.meanings[0]))
            for phrase in grammar.below(self._shapes.phrases(self._variants(form)))
            for rule in grammar.rules_of[phrase]
            if grammar.exponent(rule) not in left_out
        ]
        return found, frozenset().union(*(needs.constants for _, needs in found))

    def _needs(self, term: Term) -> Given:
        """The units and fields that a term names, and the fields to which it gives a constant."""
        names, constants, is_unit = set(), set(), self._shapes.meanings.is_unit
        for part in subterms(term):
            match part:
                case Name(name) if name in self._fields or is_unit(name) or part == UNKNOWN:
                    names.add(name)
                case Apply(Name(name), int(number)) if name in self._fields and name != DIAL:
                    constants.add((name, number))
        return Given(frozenset(names), frozenset(constants))

    def _list_variants(self, form: str) -> tuple[str, ...]:
        """A form with its variants. An amount is said only in words that are always found."""
        kind, _, manner = form.partition(".")
        return tuple(n for n in self._shapes.forms([kind], manner) if n == form or kind != AMOUNT)


def _pairs(fields: dict[str, Value]) -> Iterator[tuple[str, Value]]:
    """Each field with its value, and those of the values that are records."""
    for name, value in fields.items():
        yield name, value
        yield from _pairs(fields_of(value))
