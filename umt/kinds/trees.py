"""The derivation tree of a kind's value, in which each numeral is one word."""

from dataclasses import replace

from umt import limits
from umt.engine.compiling.compiler import compile_lexicon
from umt.engine.grammar import Grammar
from umt.explaining.derivations import trees
from umt.explaining.trees.tree import Tree
from umt.kinds.numerals import is_numeral_token, place_token
from umt.kinds.reading import Meant, numbers_of
from umt.lexicon.entries import Entry, Feature, Setting
from umt.utterances.reader import Reader


def tree_of(grammar: Grammar, text: str, meant: Meant) -> Tree | None:
    """The tree of one reading: that of a small lexicon which has just the entries for it."""
    (_, prefix, numerals), form = meant.path, meant.sense.form
    budget = limits.Budget(limits.MEANING_STEPS, "finding a meaning")
    derivations = prefix.derivations(form)
    derivation = next(d for d in derivations if d.meanings(budget) == (meant.sense.term,))
    places = [place_token(place) for place in range(1, len(numerals) + 1)]
    typed = {p: text[own.start : own.end] for p, own in zip(places, numerals, strict=True)}
    numbers = dict(zip(places, numbers_of(numerals).values(), strict=True))
    entries = []
    for node in derivation.preorder():
        if (used := grammar.entry_of(node.rule)) and used.exponent not in places:
            features = tuple(map(_without_agreement, used.features))
            if is_numeral_token(used.exponent):
                place = node.children[0].exponents(grammar)[0]
                entries.append(Entry(typed[place], features[1:], numbers[place]))
            else:
                term = grammar.written[grammar.origins[node.rule.entry]].term
                entries.append(Entry(used.exponent, features, term))
    exponents = derivation.exponents(grammar)
    words = [typed.get(own, own) for own in exponents if own in typed or not is_numeral_token(own)]
    small = replace(
        grammar.lexicon,
        entries=tuple(dict.fromkeys(entries)),
        forms=tuple(own for own in grammar.lexicon.forms if own.name == form),
        settings=(Setting("join", (" ",)),),
    )
    tree = next(trees(Reader(compile_lexicon(small)), " ".join(words), [form]), None)
    return tree and replace(tree, utterance=text, value=meant.value, form=meant.sense.kind)


def _without_agreement(feature: Feature) -> Feature:
    """The feature without the attributes that reading ignores, whose values would mislead."""
    kept = (pair for pair in feature.attributes if pair[0] not in ("form", "plural"))
    return feature._replace(attributes=tuple(kept))
