"""Filling in the variables of attributes, so that the compiler meets plain values only."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import product
from math import prod

from umt import limits
from umt.errors import LexiconError, LexiconTooLarge
from umt.lexicon.entries import Entry, Feature, Lexicon, is_variable

Features = tuple[Feature, ...]


def instances(lexicon: Lexicon) -> list[tuple[int, Features]]:
    """For each entry, by its index, each way to fill in its variables."""
    ranges = attribute_values(lexicon)
    filled: dict[Features, list[Features]] = {}
    for entry in lexicon.entries:
        if entry.features not in filled:
            filled[entry.features] = list(_fillings(entry, ranges))
    return [
        (index, features)
        for index, entry in enumerate(lexicon.entries)
        for features in filled[entry.features]
    ]


def attribute_values(lexicon: Lexicon) -> dict[str, list[str]]:
    """The values that each attribute is declared with, or else has anywhere."""
    declared: dict[str, dict[str, None]] = defaultdict(dict)
    for name, *listed in lexicon.all_of("attribute"):
        declared[name] |= dict.fromkeys(listed)
    seen: dict[str, dict[str, None]] = defaultdict(dict)
    for features in dict.fromkeys(
        [*(entry.features for entry in lexicon.entries), *((f.category,) for f in lexicon.forms)]
    ):
        for name, value in _mentions(features):
            if not is_variable(value):
                seen[name][value] = None
    return {name: list(values) for name, values in (seen | declared).items()}


def _mentions(features: Features) -> list[tuple[str, str]]:
    return [
        (name, v) for feature in features for name, values in feature.attributes for v in values
    ]


def _fillings(entry: Entry, ranges: dict[str, list[str]]) -> Iterator[Features]:
    mentions = _mentions(entry.features)
    uses = Counter(value for _, value in mentions)
    choices: dict[str, list[str]] = {}
    for name, value in mentions:
        known = ranges.get(name, [])
        if not is_variable(value):
            if value not in known:
                cause = f"{value} is no value of {name}; there are {', '.join(known)}"
                raise LexiconError(cause, entry.file, entry.line)
        elif uses[value] > 1 and known:  # Any other variable constrains nothing.
            choices[value] = [other for other in choices.get(value, known) if other in known]
    if prod(map(len, choices.values())) > limits.ENTRY_INSTANCES:
        cause = f"the variables can be filled in more than {limits.ENTRY_INSTANCES:,} ways"
        raise LexiconTooLarge(cause, entry.file, entry.line)
    for values in product(*choices.values()):
        binding = dict(zip(choices, values, strict=True))
        yield tuple(_filled(feature, binding) for feature in entry.features)


def _filled(feature: Feature, binding: dict[str, str]) -> Feature:
    attributes = tuple(
        (name, (binding[values[0]],) if values[0] in binding else values)
        for name, values in feature.attributes
        if values[0] in binding or not is_variable(values[0])
    )
    return Feature(feature.kind, feature.name, attributes)
