"""Reading a lexicon by name or path, with the reader that its format needs."""

import os
import re
from dataclasses import replace
from pathlib import Path

from umt import limits
from umt.errors import BadInput, LexiconError, LexiconTooLarge, check_names
from umt.files import decode
from umt.files.data import GRAMMARS
from umt.lexicon import catalog
from umt.lexicon.entries import CATEGORY, DEFAULT_FORM, Feature, Form, Lexicon
from umt.lexicon.formats.corpus_reader import HEADING, read_corpus
from umt.lexicon.formats.mg_reader import read_mg
from umt.lexicon.formats.phrase_reader import is_phrase_grammar, read_phrases
from umt.lexicon.formats.prolog_reader import is_prolog, read_prolog
from umt.lexicon.marks import SCALE_LETTER, words_of
from umt.lexicon.ranges import with_ranges
from umt.lexicon.sources import digest, locate, read_bytes
from umt.lexicon.variants import with_variants

_RULES = re.compile(r"\s*(<\?xml\s|<ldml>|%%?(spellout|digits)-[\w-]+:\s)")


def read_lexicon(source: str | os.PathLike[str], start: str | None = None) -> Lexicon:
    """The entries as they are written: not yet checked, with variables not yet filled in."""
    check_names(start=start)
    place = locate(source)
    return with_ranges(with_start(replace(_Reading().read(place), name=str(place)), start))


def with_start(lexicon: Lexicon, start: str | None) -> Lexicon:
    if start:
        return replace(lexicon, forms=(Form(DEFAULT_FORM, Feature(CATEGORY, start)),))
    return lexicon


def read_draft(text: str, path: Path) -> Lexicon:
    """The lexicon that the file would be with this text in it."""
    return with_ranges(_Reading(around=(os.path.abspath(path),)).read_text(text, path))


class _Reading:
    """One reading of a lexicon with all that it includes. An overlay's `base` is called cldr."""

    def __init__(self, base: Lexicon | None = None, around: tuple[str, ...] = ()) -> None:
        self.base = base
        self.open = list(around)
        self.done: dict[str, Lexicon] = {}

    def read(self, place: str | Path) -> Lexicon:
        if isinstance(place, Path):
            return self.read_file(place)
        if place in catalog.shipped_files():
            return self.read_file(catalog.shipped_files()[place])
        from umt.lexicon.cldr.overlays import read_language  # Babel is slow to import.

        return read_language(place, self.read_overlay)

    def read_overlay(self, path: Path, base: Lexicon) -> Lexicon:
        return _Reading(base, tuple(self.open)).read_file(path)

    def read_file(self, path: Path) -> Lexicon:
        data, identity = read_bytes(path), os.path.abspath(path)
        if identity in self.open:
            raise LexiconError(f"{path.name} includes itself")
        if len(self.open) > limits.INCLUDE_DEPTH:
            raise LexiconTooLarge(f"includes nest more than {limits.INCLUDE_DEPTH} deep")
        if identity not in self.done:
            self.open.append(identity)
            try:
                lexicon = self.read_text(decode(data), path)
            except BadInput as error:
                raise LexiconError(str(error), _label(path)) from None
            finally:
                self.open.pop()
            sources = lexicon.sources | {identity: digest(data)}
            self.done[identity] = replace(lexicon, sources=sources)
        return self.done[identity]

    def read_text(self, text: str, path: Path) -> Lexicon:
        if is_rules(text, path.suffix):
            from umt.lexicon.cldr.rule_file import read_rule_file

            return read_rule_file(text, path, self.read_overlay)
        if is_phrase_grammar(text, path.suffix):
            return read_phrases(text, _label(path), lambda name: self.include(name, path.parent))
        if is_prolog(text, path.suffix):
            return read_prolog(text, _label(path))
        if HEADING.search(text):
            return read_corpus(text, _label(path))
        lexicon = read_mg(text, _label(path), lambda name: self.include(name, path.parent))
        if lexicon.all_of("figures") and not words_of(lexicon, SCALE_LETTER):
            usual = self.read_file(catalog.PATTERNS / "scale-letters.mg")
            lexicon = replace(lexicon, settings=(*lexicon.settings, *usual.settings))
        return with_variants(lexicon) if lexicon.all_of("variant") else lexicon

    def include(self, name: str, folder: Path) -> Lexicon:
        if name == "cldr":
            # An overlay with no rules beside it lies over the language that its folder names.
            return self.base or self.read(catalog.resolve(folder.absolute().name))
        if "." in name or "/" in name:
            return self.read_file(folder / name)
        for shared in (catalog.SEMANTICS, catalog.PATTERNS):
            if (shared / f"{name}.mg").is_file():
                return self.read_file(shared / f"{name}.mg")
        return self.read(catalog.resolve(name))


def is_rules(text: str, suffix: str) -> bool:
    """Whether this is ICU's rule text or CLDR's XML."""
    return suffix.lower() == ".rbnf" or bool(_RULES.match(text))


def _label(path: Path) -> str:
    """How messages name the file. Where the package is installed is nobody's business."""
    path = Path(os.path.normpath(path)) if path.is_relative_to(GRAMMARS) else path
    for folder in (GRAMMARS, catalog.SEMANTICS):
        if path.is_relative_to(folder):
            return path.relative_to(folder.parent).as_posix()
    return str(path)
