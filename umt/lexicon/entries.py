"""What a lexicon is, whichever file format it came from."""

import os
from dataclasses import dataclass, field
from typing import NamedTuple

from umt.meaning.terms import Term

SELECTOR, LICENSOR, CATEGORY, LICENSEE = "=", "+", "", "-"
# Selectors that put the selected head left or right of their own (`=>v`, `v<=`), or their own left
# or right of the selected one (`<=v`, `v=>`). A kind that begins with "_" follows the name.
RAISE_LEFT, RAISE_RIGHT, HOP_LEFT, HOP_RIGHT = "=>", "_<=", "<=", "_=>"
# In place of a category: the phrase adjoins on the left (`≈n`) or on the right (`n≈`).
ADJOIN_LEFT, ADJOIN_RIGHT = "≈", "_≈"
SELECTORS = frozenset({SELECTOR, RAISE_LEFT, RAISE_RIGHT, HOP_LEFT, HOP_RIGHT})
ADJUNCTS = frozenset({ADJOIN_LEFT, ADJOIN_RIGHT})
CATEGORIES = ADJUNCTS | {CATEGORY}
DEFAULT_FORM = "default"
# In an exponent, this makes the next letter of the utterance a capital. Files spell it `\^`.
CAPITAL = "\x0e"


class Feature(NamedTuple):
    """A syntactic feature, such as `=d[case=dative]`.

    `attributes` pairs each name with the values it may have, or with one variable.
    """

    kind: str
    name: str
    attributes: tuple[tuple[str, tuple[str, ...]], ...] = ()

    def __str__(self) -> str:
        inside = ", ".join(f"{name}={'|'.join(values)}" for name, values in self.attributes)
        return self.signed(self.name + (f"[{inside}]" if inside else ""))

    def signed(self, text: str) -> str:
        """The text with this feature's sign before or after it."""
        return text + self.kind[1:] if self.kind.startswith("_") else self.kind + text

    def matches(self, other: "Feature") -> bool:
        """Whether the names are the same and no attribute clashes. Variables must be filled in."""
        if self.name != other.name:
            return False
        if self.attributes == other.attributes:
            return True
        theirs = dict(other.attributes)
        for name, values in self.attributes:
            if (others := theirs.get(name, values)) != values and set(values).isdisjoint(others):
                return False
        return True

    def narrowed(self, other: "Feature") -> "Feature":
        """This feature with only those values that a matching one allows too."""
        attributes = dict(self.attributes)
        for name, values in other.attributes:
            attributes[name] = tuple([v for v in attributes.get(name, values) if v in values])
        return self._replace(attributes=tuple(sorted(attributes.items())))


def is_variable(value: str) -> bool:
    return value[0].isupper()


class Entry(NamedTuple):
    """A lexical item. An empty exponent is silent; no term is the identity."""

    exponent: str
    features: tuple[Feature, ...]
    term: Term | None = None
    preferred: bool = True
    file: str = ""
    line: int = 0
    probability: float = 1.0

    @property
    def word(self) -> str:
        """The exponent as messages and trees show it."""
        plain = self.exponent.replace(CAPITAL, "").replace("\u00ad", "")
        return plain.strip() or ("␣" if plain else "ε")

    @property
    def category(self) -> Feature:
        """The entry's category, or for an adjunct the feature that stands in its place."""
        return next(feature for feature in self.features if feature.kind in CATEGORIES)


class Form(NamedTuple):
    """A named start category. A lower rank wins; with no rank it is read only when asked for."""

    name: str
    category: Feature
    rank: int | None = 0


class Setting(NamedTuple):
    """A directive that holds for the whole lexicon, such as `@spelling ü ue`."""

    name: str
    values: tuple[str, ...]


class Paradigm(NamedTuple):
    """Lines of a lexicon with named `slots` in them, for rows of like entries."""

    slots: tuple[str, ...]
    lines: tuple[str, ...]


@dataclass(frozen=True)
class Lexicon:
    """Entries with their start categories and settings.

    `forms` starts with the default; `sources` has the digest of each file that was read.
    """

    name: str
    entries: tuple[Entry, ...]
    forms: tuple[Form, ...]
    settings: tuple[Setting, ...] = ()
    sources: dict[str, str] = field(default_factory=dict, compare=False)
    definitions: dict[str, Term] = field(default_factory=dict, compare=False)
    paradigms: dict[str, Paradigm] = field(default_factory=dict, compare=False)

    @property
    def short_name(self) -> str:
        """The name without its folders, for messages that may leave this machine."""
        return os.path.basename(self.name)

    def all_of(self, name: str) -> list[tuple[str, ...]]:
        return [setting.values for setting in self.settings if setting.name == name]

    def last_of(self, name: str, default: str) -> str:
        return next((values[0] for values in reversed(self.all_of(name))), default)

    @property
    def joiner(self) -> str:
        return self.last_of("join", " ")

    @property
    def applies_at_merge(self) -> bool:
        return self.last_of("apply", "move") == "merge"

    @property
    def has_terms(self) -> bool:
        return any(entry.term is not None for entry in self.entries)

    @property
    def whole_words(self) -> frozenset[str]:
        """The exponents that match only whole words of a text. A bare `@tokens` means all."""
        listed = self.all_of("tokens")
        if () in listed:
            return frozenset(entry.exponent for entry in self.entries) - {""}
        return frozenset(exponent for exponents in listed for exponent in exponents)
