"""From a text to its trees and traces."""

from collections.abc import Iterator, Sequence
from itertools import chain, islice

from umt import limits
from umt.engine.derivation import Derivation
from umt.errors import NoParse
from umt.explaining.refusal import refuse
from umt.explaining.trees.own_phrases import own_categories
from umt.explaining.trees.phrases import shorten
from umt.explaining.trees.trace import Trace, trace
from umt.explaining.trees.tree import Tree
from umt.meaning.terms import Term
from umt.utterances.capitals import best_spelt
from umt.utterances.reader import DERIVATIONS_COMPARED, Attempt, Reader, best_of
from umt.utterances.vocabulary import skip_gaps
from umt.values import to_value

_LONGEST_INPUT = 200


def trees(reader: Reader, text: str, forms: Sequence[str]) -> Iterator[Tree]:
    """Each derivation of a text as a tree. The first is one of the best reading."""
    return _shown(reader, text, reader.attempt(text, forms), forms)


def first_tree(reader: Reader, text: str, forms: Sequence[str]) -> Tree:
    return _first(reader, text, reader.attempt(text, forms), forms)


def first_trace(reader: Reader, text: str, forms: Sequence[str], compact: bool) -> Trace:
    attempt = reader.attempt(text, forms)
    try:
        tree = _first(reader, text, attempt, forms)
        return (tree.compact if compact else tree).trace()
    except NoParse as refusal:
        # Of attempts that get equally far, one in the first form is the likeliest to be meant.
        starts = filter(None, dict.fromkeys([reader.phrases(forms[:1]), reader.phrases(forms)]))
        charts = [reader.parser.chart(phrases, attempt.edges, attempt.start) for phrases in starts]
        if not charts:
            raise
        furthest = max(charts, key=lambda chart: chart.reached[-1]).furthest()
        inputs = inputs_left(reader, text, attempt, furthest)
        return trace(reader.grammar, furthest, inputs, refusal, compact)


def _shown(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Iterator[Tree]:
    found = _trees(reader, text, attempt, forms) if attempt.results else iter(())
    return _distinct(found) if own_categories(reader.grammar) else found


def _first(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Tree:
    if tree := next(_shown(reader, text, attempt, forms), None):
        return tree
    if attempt.results:
        raise NoParse("every derivation runs through a silent cycle", "no_meaning", 0)
    raise refuse(reader, text, attempt, forms)


def _trees(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Iterator[Tree]:
    grammar = reader.grammar
    by_rank = sorted(forms, key=lambda form: _rank(reader, form))
    for derivation in _best_first(reader, attempt, by_rank):
        form = form_of(reader, derivation, forms)
        value = to_value(_meaning(derivation)) if grammar.has_terms else None
        inputs = inputs_left(reader, text, attempt, derivation)
        yield Tree(grammar, derivation, text, value, form, inputs)


def form_of(reader: Reader, derivation: Derivation, forms: Sequence[str]) -> str:
    """The most usual of the forms that the derivation is an utterance of."""
    fitting = (f for f in forms if derivation.rule.phrase in reader.grammar.starts[f].phrases)
    return min(fitting, key=lambda form: _rank(reader, form))


def _distinct(found: Iterator[Tree]) -> Iterator[Tree]:
    """The trees that look different.

    Without their helper nodes, two derivations of a phrase grammar may be one tree.
    """
    budget = limits.Budget(limits.SKIPPED_TREES, "finding the next tree")
    seen = set()
    for tree in found:
        budget.spend()
        if (key := (tree.brackets(), tree.digits)) not in seen:
            seen.add(key)
            budget.renew()
            yield tree


def _rank(reader: Reader, form: str) -> tuple[bool, int]:
    rank = reader.grammar.starts[form].rank
    return rank is None, rank or 0


def _meaning(derivation: Derivation) -> Term:
    meanings = derivation.meanings(limits.Budget(limits.MEANING_STEPS, "finding a meaning"))
    assert meanings, "the forest yields well-typed trees only"
    return meanings[0]


def _best_first(reader: Reader, attempt: Attempt, forms: Sequence[str]) -> Iterator[Derivation]:
    grammar, readings = reader.grammar, reader.readings(attempt, forms)
    best = {reading.meaning for reading in best_of(readings)}
    may_be_accepted = readings[0].standing[1]

    def is_best(derivation: Derivation) -> bool:
        rules = (node.rule for node in derivation.preorder())
        is_worthy = may_be_accepted or all(map(grammar.is_preferred, rules))
        return bool(is_worthy) and (not grammar.has_terms or _meaning(derivation) in best)

    budget = limits.Budget(limits.SKIPPED_TREES, "finding the tree of the best reading")
    derivations = _as_typed_first(reader, attempt, reader.derivations(attempt, forms))
    passed: list[Derivation] = []
    for derivation in derivations:
        if is_best(derivation):
            return chain([derivation], passed, derivations)
        budget.spend()
        passed.append(derivation)
    return iter(passed)


def _as_typed_first(
    reader: Reader, attempt: Attempt, derivations: Iterator[Derivation]
) -> Iterator[Derivation]:
    """The derivations, those with the capitals of the text first.

    With no terms there are no readings to choose between "Bill" and "bill", so trees must.
    """
    grammar, exponents = reader.grammar, reader.vocabulary.tokens_of
    if grammar.has_terms or len({exponent.casefold() for exponent in exponents}) == len(exponents):
        return derivations
    first = list(islice(derivations, DERIVATIONS_COMPARED))
    best = best_spelt(first, grammar, reader.vocabulary.folding, attempt.folded, attempt.text)
    return chain(dict.fromkeys([*best, *first]), derivations)


def inputs_left(reader: Reader, text: str, attempt: Attempt, derivation: Derivation) -> list[str]:
    """What is left of the text at first, and after each exponent, as far as they match it."""
    # A respelled token may end in several places, so each place notes where it was reached from.
    layers = [{attempt.start: attempt.start}]
    for exponent in derivation.exponents(reader.grammar):
        layer = {place: place for place in layers[-1]}
        for token in reader.vocabulary.tokens_of[exponent]:
            edges = ((edge, source) for p, source in layer.items() for edge in attempt.edges(p))
            layer = {end: source for (found, end), source in edges if found == token}
        if not layer:
            break
        layers.append(layer)
    places = [max(layers[-1])]
    for layer in reversed(layers[1:]):
        places.append(layer[places[-1]])
    folded, origins = attempt.folded
    starts = (origins[skip_gaps(folded, place)] for place in reversed(places))
    rests = (text[start : origins[attempt.end]].strip() for start in starts)
    return [shorten(rest, _LONGEST_INPUT) for rest in rests]
