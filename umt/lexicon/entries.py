"""What a lexicon is, whichever file format it came from."""

import os
import re
from dataclasses import dataclass, field
from typing import NamedTuple

from umt.meaning.terms import Term

SELECTOR, LICENSOR, CATEGORY, LICENSEE = "=", "+", "", "-"
DEFAULT_FORM = "default"
# In an exponent, this makes the next letter of the utterance a capital. Files spell it `\^`.
CAPITAL = "\x0e"


class Feature(NamedTuple):
    """`attributes` pairs each name with the values it may have, or with one variable."""

    kind: str
    name: str
    attributes: tuple[tuple[str, tuple[str, ...]], ...] = ()

    def __str__(self) -> str:
        inside = ", ".join(f"{name}={'|'.join(values)}" for name, values in self.attributes)
        return self.kind + self.name + (f"[{inside}]" if inside else "")

    def matches(self, other: "Feature") -> bool:
        """Whether the names are the same and no attribute clashes. Variables must be filled in."""
        if self.name != other.name:
            return False
        theirs = dict(other.attributes)
        return all(
            not set(values).isdisjoint(theirs.get(name, values)) for name, values in self.attributes
        )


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

    @property
    def word(self) -> str:
        """The exponent as messages and trees show it."""
        plain = self.exponent.replace(CAPITAL, "").replace("\u00ad", "")
        return plain.strip() or ("␣" if plain else "ε")

    @property
    def category(self) -> Feature:
        return next(feature for feature in self.features if feature.kind == CATEGORY)


class Form(NamedTuple):
    """A named start category. A lower rank wins; with no rank it is read only when asked for."""

    name: str
    category: Feature
    rank: int | None = 0


class Setting(NamedTuple):
    """A directive that holds for the whole lexicon, such as `@spelling ü ue`."""

    name: str
    values: tuple[str, ...]


@dataclass(frozen=True)
class Lexicon:
    """`forms` starts with the default; `sources` has the digest of each file that was read."""

    name: str
    entries: tuple[Entry, ...]
    forms: tuple[Form, ...]
    settings: tuple[Setting, ...] = ()
    sources: dict[str, str] = field(default_factory=dict, compare=False)
    definitions: dict[str, Term] = field(default_factory=dict, compare=False)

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


def feature_fault(features: tuple[Feature, ...]) -> str | None:
    """Why these features cannot be an entry's, if they cannot."""
    kinds = "".join(feature.kind or "c" for feature in features)
    if re.fullmatch(r"(=[=+]*)?c-*", kinds):
        return None
    if kinds.count("c") != 1:
        return f"an entry needs exactly one category, and this has {kinds.count('c') or 'none'}"
    before, after = kinds.split("c")
    if "-" in before:
        return "a licensee (-) must come after the category"
    if after.strip("-"):
        return "selectors (=) and licensors (+) must come before the category"
    return "a licensor (+) needs a selector (=) before it"
