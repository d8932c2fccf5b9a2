"""What a lexicon calls its categories and attributes."""

import re
from collections.abc import Iterable

from umt.lexicon.entries import CATEGORY, Feature, Lexicon


class Naming:
    """`ranges` has each attribute that may be blamed, the likeliest first, with its values."""

    def __init__(self, lexicon: Lexicon) -> None:
        self.labels = {read_category(written): label for written, label in lexicon.all_of("label")}
        self.fixed = {name for names in lexicon.all_of("fixed") for name in names}
        self.own_categories = {name for names in lexicon.all_of("phrases") for name in names}
        self.own_categories |= {category.name for category in self.labels}
        ranges = {name: set(values) for name, *values in lexicon.all_of("attribute")}
        for features in dict.fromkeys(entry.features for entry in lexicon.entries):
            for name, values in (pair for feature in features for pair in feature.attributes):
                ranges.setdefault(name, set()).update(values)
        self.ranges = {name: values for name, values in ranges.items() if name not in self.fixed}
        self._declared = [value for _, *values in lexicon.all_of("attribute") for value in values]

    def label(self, category: Feature) -> str | None:
        return next((text for known, text in self.labels.items() if known.matches(category)), None)

    def is_shown(self, category: str) -> bool:
        return category in self.own_categories or not self.own_categories

    def ordered(self, values: Iterable[str]) -> list[str]:
        """The values in the order in which they were declared."""
        declared = [value for value in dict.fromkeys(self._declared) if value in values]
        return declared + sorted(set(values) - set(declared))


def read_category(written: str) -> Feature:
    name, _, inside = written.partition("[")
    pairs = re.findall(r"([^\s,=]+)\s*=\s*([^\s,\]]+)", inside)
    return Feature(CATEGORY, name, tuple((key, tuple(v.split("|"))) for key, v in pairs))


def with_article(noun: str) -> str:
    return f"{'an' if noun[:1].lower() in 'aeiou' else 'a'} {noun}"
