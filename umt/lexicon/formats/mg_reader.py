"""Reading `.mg` files."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from itertools import takewhile

from umt import limits
from umt.errors import LexiconError, LexiconTooLarge, quoted
from umt.lexicon.entries import DEFAULT_FORM, Entry, Feature, Form, Lexicon, Paradigm, Setting
from umt.lexicon.features import same_features, with_signs_read
from umt.lexicon.formats.bundles import Bundles
from umt.lexicon.formats.mg_lines import Definition, Drop, Line, Start, read_line
from umt.lexicon.formats.paradigms import filled, paradigm
from umt.lexicon.settings import checked_setting
from umt.meaning.syntax import shallow
from umt.meaning.terms import Name, Term, replace_leaves, subterms

FORMAT = 1


@contextmanager
def at_line(file: str, line: int) -> Iterator[None]:
    """Give a place to each LexiconError that has none."""
    try:
        yield
    except LexiconError as error:
        if error.line:
            raise
        raise type(error)(error.cause, file, line, error.column) from None


def read_mg(text: str, file: str, include: Callable[[str], Lexicon]) -> Lexicon:
    """The lexicon of an `.mg` file's text. `include` reads the one that an `@include` names."""
    draft = Draft(file, include)
    lines, passed = text.split("\n"), 0
    for number, line in enumerate(lines, 1):
        with at_line(file, number):
            statement = read_line(line) if number > passed else None
            if isinstance(statement, Setting) and statement.name == "paradigm":
                body = list(takewhile(lambda below: below[:1] in " \t\r", lines[number:]))
                declared = paradigm(statement.values, [own for own in body if own.strip()])
                draft.paradigms[statement.values[0]], passed = declared, number + len(body)
            elif statement:
                draft.add(statement, number)
    draft.mark_whole_words()
    return draft.finish()


class Draft:
    """A lexicon while its lines are read."""

    def __init__(self, file: str, include: Callable[[str], Lexicon]) -> None:
        self.file = file
        self.include = include
        self.entries: list[Entry] = []
        self.settings: list[Setting] = []
        self.start: Form | None = None
        self.included_forms: list[Form] = []
        self.forms: list[Form] = []
        self.definitions: dict[str, Term] = {}
        self.paradigms: dict[str, Paradigm] = {}
        self.sources: dict[str, str] = {}
        self.has_whole_words = False
        self.bundles = Bundles()

    def add(self, statement: Line, line: int) -> None:
        match statement:
            case list(entries):
                term = None if entries[0].term is None else self.expand(entries[0].term)
                features = self.bundles.written_out(entries[0].features)
                self.entries += (
                    entry._replace(features=features, term=term, file=self.file, line=line)
                    for entry in entries
                )
            case Start(category):
                if self.start:
                    raise LexiconError("there is a @start already; use @form for a second one")
                self.start = Form(DEFAULT_FORM, category)
            case Form():
                self.forms.append(statement)
            case Definition(name, body):
                self.definitions[name.text] = self.expand(body)
            case Drop(exponent, features):
                self.drop(exponent, self.bundles.written_out(features))
            case Setting("include", (name,)):
                self.absorb(self.include(name))
            case Setting("include"):
                raise LexiconError('write it as @include NAME, or @include "FILE"')
            case Setting("row", values):
                for own in filter(None, map(read_line, filled(self.paradigms, values))):
                    if isinstance(own, Setting) and own.name in ("row", "paradigm"):
                        raise LexiconError(f"a paradigm cannot have a @{own.name} in it")
                    self.add(own, line)
            case Setting("bundle", values):
                self.bundles.define(values)
            case Setting("format", values):
                if values != (str(FORMAT),):
                    raise LexiconError(f"this version of umt reads @format {FORMAT} only")
            case Setting("tokens" | "morphemes" as matching, ()):
                self.has_whole_words = matching == "tokens"
            case Setting("morphemes"):
                raise LexiconError("write it as @morphemes")
            case Setting(directive, values):
                self.settings.append(checked_setting(directive, values))

    def expand(self, term: Term) -> Term:
        """The term with each defined name written out."""
        names = [leaf.text for leaf in subterms(term) if isinstance(leaf, Name)]
        used = [self.definitions[name] for name in names if name in self.definitions]
        if not used:
            return term
        size = 0
        for definition in used:
            size += sum(1 for _ in subterms(definition))
            if size > limits.LINE_LENGTH:
                raise LexiconTooLarge(f"the term has more than {limits.LINE_LENGTH:,} parts")

        def written_out(leaf: Term, _: int) -> Term:
            return self.definitions.get(leaf.text, leaf) if isinstance(leaf, Name) else leaf

        return shallow(replace_leaves(term, written_out))

    def drop(self, exponent: str, features: tuple[Feature, ...]) -> None:
        kept = [
            entry
            for entry in self.entries
            if entry.exponent.lstrip("\u00ad").strip() != exponent.lstrip("\u00ad").strip()
            or (features and not same_features(entry.features, features))
        ]
        if len(kept) == len(self.entries):
            raise LexiconError(f"there is no such entry for {quoted(exponent or 'ε')} to drop")
        self.entries = kept

    def absorb(self, other: Lexicon) -> None:
        # Hashing terms is slow, and only a file that is included twice can repeat an entry.
        twice = {e.file for e in self.entries} & {e.file for e in other.entries}
        known = {entry for entry in self.entries if entry.file in twice}
        self.entries += (e for e in other.entries if e.file not in twice or e not in known)
        self.settings += (setting for setting in other.settings if setting.name != "tokens")
        if other.whole_words:
            self.settings.append(Setting("tokens", tuple(sorted(other.whole_words))))
        self.included_forms += other.forms
        self.definitions |= other.definitions
        self.paradigms |= other.paradigms
        self.sources |= other.sources

    def mark_whole_words(self) -> None:
        """Apply `@tokens` to this file's own entries. Included ones keep their own matching."""
        if not self.has_whole_words:
            return
        whole = {word for name, words in self.settings if name == "tokens" for word in words}
        others = {entry.exponent for entry in self.entries if entry.file != self.file}
        others -= {"", *whole}
        own = []
        for index, entry in enumerate(self.entries):
            if entry.file == self.file and entry.exponent:
                # A boundary that is not written tells the word from an included morpheme like it.
                while entry.exponent in others:
                    entry = entry._replace(exponent="\u00ad" + entry.exponent)
                self.entries[index] = entry
                own.append(entry.exponent)
        if own or not others:
            self.settings.append(Setting("tokens", tuple(dict.fromkeys(own)) if others else ()))

    def finish(self) -> Lexicon:
        forms = [*([self.start] if self.start else self.included_forms), *self.forms]
        # The first mention of a form gives its rank, and the default form beats all others.
        ranks = {form.name: 1 if form.rank == 0 else form.rank for form in reversed(forms)}
        ranks |= {form.name: 0 for form in forms[:1]}
        return Lexicon(
            self.file,
            with_signs_read(self.entries, forms),
            tuple(dict.fromkeys(form._replace(rank=ranks[form.name]) for form in forms)),
            tuple(reversed(dict.fromkeys(reversed(self.settings)))),
            self.sources,
            self.definitions,
            self.paradigms,
        )
