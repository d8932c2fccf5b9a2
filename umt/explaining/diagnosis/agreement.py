"""Checking one entry's attributes against its arguments', where a clash only counts."""

from collections import Counter
from collections.abc import Iterator, Sequence
from itertools import product
from typing import NamedTuple, TypeAlias

from umt.lexicon.entries import ADJUNCTS, CATEGORY, LICENSEE, LICENSOR, Feature, is_variable

Values: TypeAlias = frozenset[str]
Attributes: TypeAlias = tuple[tuple[str, Values], ...]
# Each licensee that a mover has left, by name.
Mover: TypeAlias = tuple[tuple[str, Attributes], ...]
# An attribute, with the values on the two sides.
Clashes: TypeAlias = tuple[tuple[str, Values, Values], ...]
_Binding: TypeAlias = dict[str, Values]


class Profile(NamedTuple):
    """The attributes of a phrase's category and of all licensees in it. Its own come first."""

    category: Attributes
    licensees: Mover
    movers: frozenset[Mover]


def outcomes(
    features: Sequence[Feature], arguments: Sequence[Profile], ranges: dict[str, set[str]]
) -> Iterator[tuple[Profile, Clashes]]:
    """Each profile that the entry can project, with the attributes that clash on the way."""
    states: list[tuple[_Binding, Clashes]] = [({}, ())]
    movers: dict[str, Mover] = {}
    upcoming = iter(arguments)
    own = [feature for feature in features if feature.kind in (CATEGORY, LICENSEE)]
    for feature in features[: len(features) - len(own)]:
        if feature.kind != LICENSOR:
            offered, moving, inner = next(upcoming)
            movers |= {mover[0][0]: mover for mover in inner}
            moving = () if feature.kind in ADJUNCTS else moving
        else:
            offered, moving = movers[feature.name][0][1], movers.pop(feature.name)[1:]
        if moving:
            movers[moving[0][0]] = moving
        for name, theirs in offered:
            if mine := dict(feature.attributes).get(name):
                states = [new for state in states for new in _checked(*state, name, mine, theirs)]
    adjunct = [feature for feature in features if feature.kind in ADJUNCTS]
    for binding, clashes in states:
        for settled in _settled(binding, adjunct + own, ranges):
            (_, category), *rest = [(f.name, _filled(f, settled, ranges)) for f in adjunct + own]
            profile = Profile(category, tuple(rest), frozenset(movers.values()))
            yield _adjoined(profile, arguments[-1]) if adjunct else profile, clashes


def _adjoined(adjunct: Profile, host: Profile) -> Profile:
    """The profile of a phrase with an adjunct: its own, narrowed wherever the two agree."""
    category = dict(host.category)
    for name, values in adjunct.category:
        category[name] = (category.get(name, values) & values) or category[name]
    movers = adjunct.movers | ({adjunct.licensees} if adjunct.licensees else set())
    return Profile(tuple(sorted(category.items())), host.licensees, movers)


def _checked(
    binding: _Binding, clashes: Clashes, name: str, mine: tuple[str, ...], theirs: Values
) -> list[tuple[_Binding, Clashes]]:
    if not is_variable(variable := mine[0]):
        clash = (name, frozenset(mine), theirs)
        return [(binding, (*clashes, clash) if theirs.isdisjoint(mine) else clashes)]
    if shared := binding.get(variable, theirs) & theirs:
        return [(binding | {variable: shared}, clashes)]
    # Either side may be the wrong one, so the phrase goes on with each.
    clashes = (*clashes, (name, binding[variable], theirs))
    return [(either, clashes) for either in (binding, binding | {variable: theirs})]


def _settled(
    binding: _Binding, own: Sequence[Feature], ranges: dict[str, set[str]]
) -> Iterator[_Binding]:
    """Each binding with one value for every variable that the phrase shows twice.

    So the two places stay alike.
    """
    shown = [(name, values[0]) for f in own for name, values in f.attributes if name in ranges]
    uses = Counter(value for _, value in shown if is_variable(value))
    twice = {v: sorted(binding.get(v, ranges[name])) for name, v in shown if uses[v] > 1}
    for values in product(*twice.values()):
        yield binding | {v: frozenset([value]) for v, value in zip(twice, values, strict=True)}


def _filled(feature: Feature, binding: _Binding, ranges: dict[str, set[str]]) -> Attributes:
    return tuple(
        (name, binding[values[0]] if values[0] in binding else frozenset(values))
        for name, values in feature.attributes
        if name in ranges and (values[0] in binding or not is_variable(values[0]))
    )
