"""A translated language with the common patterns, and the overlay and marks of its folder."""

import re
from collections.abc import Callable, Iterator
from dataclasses import replace
from pathlib import Path
from typing import TypeAlias

from umt.errors import LexiconError
from umt.lexicon import catalog
from umt.lexicon.cldr.numbers import NATURAL, Numbers
from umt.lexicon.cldr.rules import delegate
from umt.lexicon.cldr.slots import without_unfilled
from umt.lexicon.cldr.translation import Translation
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature, Lexicon
from umt.lexicon.locales.locale_data import lineage

_RANGE = re.compile(r"([^.]+)\.([0-9]{1,30})(?:\.\.([0-9]{1,30}))?(\.count)?")


# Reads a file in which `@include cldr` means the given lexicon.
OverlayReader: TypeAlias = Callable[[Path, Lexicon], Lexicon]


def read_language(tag: str, read_overlay: OverlayReader) -> Lexicon:
    """The built-in lexicon of a locale that has rules."""
    lexicon = with_overlays(Translation(tag), _files("overlay.mg", tag), read_overlay)
    return with_marks(lexicon, _files("marks.mg", tag), read_overlay)


def with_marks(lexicon: Lexicon, paths: list[Path], read_overlay: OverlayReader) -> Lexicon:
    """The lexicon with the settings of these files of marks."""
    for path in paths:
        marks = read_overlay(path, lexicon)
        settings, sources = lexicon.settings + marks.settings, lexicon.sources | marks.sources
        lexicon = replace(lexicon, settings=settings, sources=sources)
    return lexicon


def with_overlays(
    translation: Translation, overlays: list[Path], read_overlay: OverlayReader
) -> Lexicon:
    """The translation with the common patterns and then each overlay laid over it."""

    def overlaid() -> Lexicon:
        lexicon = translation.lexicon()
        for path in (catalog.PATTERNS / "common.mg", *overlays):
            lexicon = read_overlay(path, lexicon)
            if not translation.sources.keys() <= lexicon.sources.keys():
                raise LexiconError("an overlay must start with @include cldr", path.name)
        return lexicon

    lexicon, size = overlaid(), len(translation.writer.entries)
    linker = _Linker(translation)
    for entry in filter(linker.is_added, lexicon.entries):
        linker.selecting(entry)
    if len(translation.writer.entries) > size:
        lexicon = overlaid()  # @drop and @variant must reach the categories that were just made.
    entries = (linked for entry in lexicon.entries for linked in linker.linked(entry))
    lexicon = replace(lexicon, entries=tuple(entries))
    return replace(lexicon, entries=tuple(without_unfilled(lexicon, _optional(translation))))


def _optional(translation: Translation) -> Callable[[Entry], bool]:
    """Whether an entry is only there for a pattern, which the language may leave unused."""
    entries = translation.writer.entries
    core, later = entries[: translation.core], entries[translation.core :]
    names = {entry.category.name for entry in later} - {entry.category.name for entry in core}
    features = {entry.features for entry in later}
    return lambda entry: (
        entry.file.startswith("grammars/patterns/")
        or entry.category.name in names
        or (entry.file == translation.writer.file and entry.features in features)
    )


def _files(file: str, tag: str) -> list[Path]:
    """The files of this name in the folders of a language and its parents, parents first."""
    paths = (catalog.GRAMMARS / name / file for name in reversed(lineage(tag)))
    return [path for path in paths if path.is_file()]


class _Linker:
    """Connects the entries of overlays and patterns to the categories of a translation."""

    def __init__(self, translation: Translation) -> None:
        self.translation = translation
        self.sets = translation.book.sets
        self.integers = translation.integers

    def is_added(self, entry: Entry) -> bool:
        return entry.file != self.translation.writer.file

    def linked(self, entry: Entry) -> Iterator[Entry]:
        """The entry, once for each category that it extends."""
        if not self.is_added(entry):
            yield entry
            return
        features = self.selecting(entry)
        for category in self._extended(entry):
            own = tuple(category if f.kind == CATEGORY else f for f in features)
            yield entry._replace(features=own)

    def selecting(self, entry: Entry) -> list[Feature]:
        """The entry's features, after making each category of the translation that it selects."""
        return [self._named(f, entry) if f.kind == SELECTOR else f for f in entry.features]

    def _named(self, feature: Feature, entry: Entry) -> Feature:
        forms = self.translation.categories
        name, _, part = feature.name.partition(".")
        makers: dict[str, Callable[[str], Feature | None]] = {
            "": forms.start,
            "decimal": forms.decimal,
            "places": forms.places,
            "groups": forms.groups,
        }
        if ranged := self._range(feature, entry):
            if part.endswith(".count"):
                found = next(iter(self.integers.count(*ranged).values()), feature)
            else:
                found = self.integers.category(*ranged) or feature
        elif name in self.sets and part in makers:
            found = makers[part](name) or feature
        else:
            found = feature
        return feature._replace(name=found.name)

    def _range(self, feature: Feature, entry: Entry) -> tuple[str, Numbers] | None:
        match = _RANGE.fullmatch(feature.name)
        if not match or match[1] not in self.sets:
            return None
        numbers = Numbers(int(match[2]), int(match[3] or match[2]))
        if not numbers or numbers & NATURAL != numbers:
            cause = f"{feature.name} needs a range from low to high within {NATURAL}"
            raise LexiconError(cause, entry.file, entry.line)
        return match[1], numbers

    def _extended(self, entry: Entry) -> list[Feature]:
        """The smallest categories that cover the range which the entry's category names."""
        ranged = self._range(entry.category, entry)
        if not ranged or entry.category.attributes:
            return [self._named(entry.category, entry)]
        name, numbers = self._delegated(*ranged)
        covering = [made for made in self.integers.made[name] if numbers & made.numbers == numbers]
        covered = {made.numbers for made in covering if not made.blocks}
        smallest = [made.category for made in covering if covered.isdisjoint(made.blocks)]
        return smallest or [entry.category]

    def _delegated(self, name: str, numbers: Numbers) -> tuple[str, Numbers]:
        """The rule set that has the words, if this one hands the whole range on."""
        match list(self.sets[name].spans(numbers)):
            case [(rule, share)] if share == numbers and (other := delegate(rule.parts)):
                return self._delegated(other, numbers)
        return name, numbers
