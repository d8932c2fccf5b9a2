"""The arguments of Prolog features as attributes, so that they match where they would unify.

`=d(N), c(N, finite)` becomes `=d[d1=N] c[c1=N, c2=finite]`.
"""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import TypeAlias

from lark import Token

from umt.errors import LexiconError
from umt.lexicon.entries import LICENSEE, LICENSOR, Feature, Lexicon, Setting, is_variable
from umt.lexicon.formats.mg_writer import as_symbol

Attribute: TypeAlias = tuple[str, tuple[str, ...]]
_Features: TypeAlias = tuple[Feature, ...]

# No attribute that is written has this in its name. It marks a place until the file is read.
_PLACE = "#"
_UNNAMED = "Any_"


def unnamed(mark: str) -> str:
    """The name for a variable such as `_` or `_X`, which is left out if it occurs only once."""
    return _UNNAMED + mark


def argument_value(functor: Token, arguments: Sequence[str]) -> str:
    """An argument as one value. A variable begins with a capital, and nothing else does."""
    if any(map(is_variable, arguments)):
        cause = "a variable inside an argument is not supported; make it an argument of its own"
        raise LexiconError(cause, None, functor.line, functor.column)
    name = str(functor)
    if functor.type == "QUOTED":
        name = f"'{name}'" if is_variable(name) else name
    elif name.startswith("_"):
        name = unnamed(name[1:] or str(functor.start_pos))
    return as_symbol(f"{name}({'·'.join(arguments)})" if arguments else name)


def by_place(arguments: Sequence[Attribute | str]) -> list[Attribute]:
    """Each argument that has no name, named after its place for now."""
    return [
        (f"{_PLACE}{place}", (argument,)) if isinstance(argument, str) else argument
        for place, argument in enumerate(arguments, 1)
    ]


def with_places_named(lexicon: Lexicon) -> Lexicon:
    """The lexicon with an attribute for each place. `d` and `d(x)` become different features."""
    lists = [*(e.features for e in lexicon.entries), *((f.category,) for f in lexicon.forms)]
    arities: dict[tuple[bool, str], set[int]] = defaultdict(set)
    for feature in {feature for features in lists for feature in features}:
        arities[_functor(feature)].add(_arity(feature))
    if not any(map(any, arities.values())):
        return lexicon

    def named(features: _Features) -> _Features:
        uses = Counter(values[0] for feature in features for _, values in feature.attributes)
        return tuple(_named(f, len(arities[_functor(f)]) > 1, uses) for f in features)

    entries = tuple(entry._replace(features=named(entry.features)) for entry in lexicon.entries)
    forms = tuple(form._replace(category=named((form.category,))[0]) for form in lexicon.forms)
    places = {_place_name(f, n) for fs in lists for f in fs for n, _ in f.attributes if _PLACE in n}
    declared = _ranges([named(features) for features in lists], places)
    return replace(lexicon, entries=entries, forms=forms, settings=(*lexicon.settings, *declared))


def _functor(feature: Feature) -> tuple[bool, str]:
    return feature.kind in (LICENSOR, LICENSEE), _stem(feature)


def _stem(feature: Feature) -> str:
    return feature.name.removeprefix(">").strip("≈")


def _arity(feature: Feature) -> int:
    return sum(_PLACE in name for name, _ in feature.attributes)


def _place_name(feature: Feature, name: str) -> str:
    return as_symbol(name.replace(_PLACE, _stem(feature)))


def _named(feature: Feature, shows_arity: bool, uses: Counter[str]) -> Feature:
    attributes = sorted(
        (_place_name(feature, name), values)
        for name, values in feature.attributes
        if not (values[0].startswith(_UNNAMED) and uses[values[0]] == 1)
    )
    arity = f"/{_arity(feature)}" if shows_arity and _arity(feature) else ""
    return Feature(feature.kind, feature.name + arity, tuple(attributes))


def _ranges(lists: list[_Features], places: set[str]) -> Iterator[Setting]:
    """An `@attribute` for each place that gets more values by sharing a variable with others."""
    linked = {place: {place} for place in places}
    values: dict[str, set[str]] = defaultdict(set)
    for features in lists:
        first_place: dict[str, str] = {}
        for name, (value, *_) in (a for f in features for a in f.attributes if a[0] in places):
            if is_variable(value):
                group = linked[name] | linked[first_place.setdefault(value, name)]
                linked |= dict.fromkeys(group, group)
            else:
                values[name].add(value)
    for place in sorted(places):
        shared = {value for other in linked[place] for value in values[other]}
        if shared != values[place]:
            yield Setting("attribute", (place, *sorted(shared)))
