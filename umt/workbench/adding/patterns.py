"""The kinds of words that a lexicon has, for a menu."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace

from umt.explaining.diagnosis.naming import Naming
from umt.lexicon.entries import Feature, Lexicon, is_variable
from umt.workbench.adding.entries import own_words


@dataclass
class Pattern:
    """A class of words: their features with the variables, and what the lexicon calls them.

    `open` has the places of each attribute that words state.
    """

    features: tuple[Feature, ...]
    words: dict[str, None] = field(default_factory=dict)
    open: dict[str, set[int]] = field(default_factory=dict)
    name: str = ""

    def __str__(self) -> str:
        return " ".join(feature.signed(feature.name) for feature in self.features)

    def filled(self, answers: Mapping[tuple[int, str], str]) -> str:
        """The features, with the values for each place and attribute that has any."""
        features = []
        for place, feature in enumerate(self.features):
            stated = [(name, (v,)) for (at, name), v in answers.items() if at == place and v]
            features.append(feature._replace(attributes=(*feature.attributes, *stated)))
        return " ".join(map(str, features))


def patterns(lexicon: Lexicon) -> list[Pattern]:
    """The classes that `@wordclass` names, in its order; without it all, the largest first."""
    found: dict[tuple[Feature, ...], Pattern] = {}
    for entry in own_words(lexicon):
        features = tuple(
            f._replace(attributes=tuple(a for a in f.attributes if is_variable(a[1][0])))
            for f in entry.features
        )
        pattern = found.setdefault(features, Pattern(features))
        pattern.words[entry.word] = None
        for place, feature in enumerate(entry.features):
            for name, values in feature.attributes:
                if not is_variable(values[0]):
                    pattern.open.setdefault(name, set()).add(place)
    largest_first = sorted(found.values(), key=lambda pattern: -len(pattern.words))
    labels = Naming(lexicon).labels
    for pattern in largest_first:
        pattern.name = labels.get(pattern.features[0], "") if len(pattern.features) == 1 else ""
    by_features = {str(pattern): pattern for pattern in reversed(largest_first)}
    named = [
        replace(by_features[written], name=name)
        for name, *features in lexicon.all_of("wordclass")
        if (written := " ".join(features)) in by_features
    ]
    return named or largest_first
