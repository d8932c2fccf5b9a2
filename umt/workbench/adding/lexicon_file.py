"""A lexicon file that takes new lines and keeps every byte that it had."""

import codecs
import os
import re
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from umt.engine.compiling.compiler import compile_lexicon
from umt.errors import BadInput, LexiconError, printable, quoted
from umt.files import decode, detect_encoding, write_atomically
from umt.lexicon.attributes import instances
from umt.lexicon.entries import Entry, Lexicon
from umt.lexicon.features import feature_fault
from umt.lexicon.formats.corpus_reader import HEADING
from umt.lexicon.formats.mg_writer import write_mg
from umt.lexicon.formats.phrase_reader import is_phrase_grammar
from umt.lexicon.formats.prolog_reader import is_prolog
from umt.lexicon.reading import read_draft, read_lexicon
from umt.lexicon.sources import locate, read_bytes
from umt.meaning.printing import show
from umt.meaning.terms import Name

_LINE = re.compile(r"[^\r\n]*(?:\r\n|\r|\n)|[^\r\n]+")


class Addition(NamedTuple):
    """The new lines, the number of the first, and whether any utterance can have the word."""

    lines: tuple[str, ...]
    line: int
    is_usable: bool


class LexiconFile:
    """A user's .mg, .cfg or .rtn file, read and ready to take new entries."""

    def __init__(self, source: str | os.PathLike[str]) -> None:
        path = locate(source)
        if not isinstance(path, Path):
            raise BadInput(f"{path} is built in; add to a file that starts with @include {path}")
        self.path, self._data = path, read_bytes(path)
        self.lexicon = read_lexicon(path)
        text = decode(self._data)
        self.has_rules = is_phrase_grammar(text, path.suffix)
        if not self.has_rules and (is_prolog(text, path.suffix) or HEADING.search(text)):
            raise BadInput("words go into .mg, .cfg and .rtn files; umt convert makes an .mg file")
        if not os.access(path, os.W_OK):
            raise BadInput(f"{printable(str(path))} is read-only")

    def add(self, entries: Sequence[Entry], *, dry_run: bool = False) -> Addition:
        entries = self._new(entries)
        lines = self._lines(entries)
        encoding = _exact_encoding(self._data)
        old = _LINE.findall(self._data.decode(encoding))
        ending = next((m[0] for line in old if (m := re.search(r"\r\n|\r|\n", line))), "\n")
        place = self._place(entries, len(old))
        before = "".join(old[:place])
        before += ending if before.strip("\ufeff") and before[-1] not in "\r\n" else ""
        text = before + "".join(line + ending for line in lines) + "".join(old[place:])
        try:
            data = text.encode(encoding)
        except UnicodeEncodeError as error:
            letter = quoted(text[error.start])
            raise BadInput(
                f"the file is {encoding}, which has no {letter}; save it as UTF-8"
            ) from None
        is_usable = self._validate(data, range(place + 1, place + 1 + len(lines)))
        if not dry_run:
            if read_bytes(self.path) != self._data:
                raise BadInput("the file has changed meanwhile; nothing was added")
            write_atomically(self.path, data)
        return Addition(tuple(lines), place + 1, is_usable)

    def _new(self, entries: Sequence[Entry]) -> list[Entry]:
        def essence(entry: Entry) -> object:
            term = None if entry.term == Name(entry.word) and self.has_rules else entry.term
            return entry.word, entry.features, term

        for entry in entries:
            if fault := feature_fault(entry.features):
                raise BadInput(fault)
        known = set(map(essence, self.lexicon.entries))
        new = {essence(entry): entry for entry in entries if essence(entry) not in known}
        if not new:
            raise BadInput(
                f"{self.lexicon.short_name} has this entry for {entries[0].word} already"
            )
        return list(new.values())

    def _lines(self, entries: list[Entry]) -> list[str]:
        if self.has_rules:
            return [_as_rule(entry) for entry in entries]
        return write_mg(Lexicon("", tuple(entries), ())).splitlines()

    def _place(self, entries: list[Entry], end: int) -> int:
        """The number of the line that new entries follow.

        It is that of the entries that were copied, or else of the last word of the category.
        """
        if self.has_rules:
            return end  # A line within a rule of several lines would change that rule.
        category = entries[0].category.name
        alike = [e for e in self.lexicon.entries if e.exponent and e.category.name == category]
        for neighbours in (entries, alike):
            if lines := [entry.line for entry in neighbours if self._is_here(entry)]:
                return max(lines)
        return end

    def _is_here(self, entry: Entry) -> bool:
        return entry.file == str(self.path)

    def _validate(self, data: bytes, lines: range) -> bool:
        """Raise unless the lexicon is sound with these new lines. Tell whether they are of use."""
        try:
            lexicon = read_draft(decode(data), self.path)
            new = {n for n, e in enumerate(lexicon.entries) if e.line in lines and self._is_here(e)}
            if not new:
                raise BadInput("the file would not read the new line as an entry")
            categories = {entry.category.name for entry in lexicon.entries}
            if not lexicon.forms or any(f.category.name not in categories for f in lexicon.forms):
                instances(lexicon)  # A lexicon that has just been begun does not compile yet.
                return False
            grammar = compile_lexicon(lexicon)
        except LexiconError as error:
            if error.line in lines:
                raise BadInput(f"nothing was added: {error.cause}") from None
            raise
        for fault in grammar.faults:
            if fault.origin in new:
                raise BadInput(
                    f"nothing was added: the term does not fit the features; {fault.cause}"
                )
        return not new.isdisjoint(grammar.origins)


def _exact_encoding(data: bytes) -> str:
    """The file's encoding, under a name that keeps a byte-order mark in the text.

    So the mark is written back as it was.
    """
    encoding = detect_encoding(data).removesuffix("-sig")
    if encoding in ("utf-16", "utf-32"):
        return f"{encoding}-{'le' if data.startswith(codecs.BOM_UTF16_LE) else 'be'}"
    return encoding


def _as_rule(entry: Entry) -> str:
    category, word = entry.category, entry.word
    if len(entry.features) > 1 or category.attributes:
        raise BadInput("a word of a phrase grammar has one plain category and nothing else")
    quote = next((mark for mark in "'\"" if mark not in word), None)
    if quote is None:
        raise BadInput("a word of a phrase grammar cannot have both kinds of quotes")
    term = "" if entry.term in (None, Name(word)) else f" ; {show(entry.term)}"
    return f"{category} -> {'' if entry.preferred else '~'}{quote}{word}{quote}{term}"
