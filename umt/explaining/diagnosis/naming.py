"""What a lexicon calls its categories and attributes."""

from collections.abc import Collection

from umt.lexicon.entries import Feature, Lexicon, is_variable
from umt.lexicon.features import read_category


class Naming:
    """A lexicon's labels and attributes.

    `ranges` has each attribute that may be blamed, the likeliest first, with its values.
    """

    def __init__(self, lexicon: Lexicon) -> None:
        self.labels = {read_category(written): label for written, label in lexicon.all_of("label")}
        self.fixed = {name for names in lexicon.all_of("fixed") for name in names}
        self.own_categories = {name for names in lexicon.all_of("phrases") for name in names}
        self.own_categories |= {category.name for category in self.labels}
        ranges = {name: set(values) for name, *values in lexicon.all_of("attribute")}
        for features in dict.fromkeys(entry.features for entry in lexicon.entries):
            for name, values in (pair for feature in features for pair in feature.attributes):
                ranges.setdefault(name, set()).update(v for v in values if not is_variable(v))
        self.ranges = {
            name: values for name, values in ranges.items() if values and name not in self.fixed
        }
        self._declared: dict[str, list[str]] = {}
        for name, *listed in lexicon.all_of("attribute"):
            self._declared.setdefault(name, []).extend(listed)

    def label(self, category: Feature) -> str | None:
        return next((text for known, text in self.labels.items() if known.matches(category)), None)

    def is_shown(self, category: str) -> bool:
        return category in self.own_categories or not self.own_categories

    def ordered(self, name: str, values: Collection[str]) -> list[str]:
        """The values in the order in which they were declared."""
        return sorted(values, key=lambda value: (self._place(name, value), value))

    def distance(self, name: str, some: Collection[str], others: Collection[str]) -> int:
        """How far apart the closest of two sets of values are declared.

        Neighbours are more easily mixed up.
        """
        return min(abs(self._place(name, a) - self._place(name, b)) for a in some for b in others)

    def _place(self, name: str, value: str) -> int:
        declared = self._declared.get(name, [])
        return declared.index(value) if value in declared else 0


def with_article(noun: str) -> str:
    return f"{'an' if noun[:1].lower() in 'aeiou' else 'a'} {noun}"
