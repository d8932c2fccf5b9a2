"""Reading lexicons in Prolog: `[zig] :: ([=c1, +zi, c2], abst(x, '10X'(x))).`"""

import re
import unicodedata
from dataclasses import replace
from functools import cache
from importlib.resources import files
from typing import Any, NamedTuple

from lark import Lark, Token, UnexpectedCharacters, UnexpectedInput, v_args

from umt.errors import LexiconError, quoted
from umt.lexicon.entries import DEFAULT_FORM, Entry, Feature, Form, Lexicon, Setting, is_variable
from umt.lexicon.features import with_signs_read
from umt.lexicon.formats.mg_lines import LineBuilder, Start
from umt.lexicon.formats.mg_reader import at_line
from umt.lexicon.formats.mg_writer import as_symbol
from umt.lexicon.formats.prolog_arguments import (
    argument_value,
    by_place,
    unnamed,
    with_places_named,
)
from umt.lexicon.formats.prolog_terms import PrologTermBuilder, unquote
from umt.lexicon.settings import checked_setting
from umt.meaning.pasted import pasted_dash
from umt.meaning.syntax import shallow
from umt.meaning.terms import Term

_CLAUSE = re.compile(r"^[ \t]*(startCategory\(|:-\s*op\(|\[.*?\][ \t]*::\s*[(\[])", re.MULTILINE)
_EXPECTED = {
    "_START": "an entry [word] :: [features], or startCategory(category)",
    "_IS": '"::" between the exponent and its features',
    "WORD": "a word",
    "INTEGER": "a term",
    "SYMBOL": "a name",
    "RSQB": '"," or "]"',
    "RPAR": '")"',
    "LSQB": '"[" and a list',
    "COMMA": '","',
    "EQUAL": '"="',
}


class _DefaultForm(NamedTuple):
    """The fact `defaultForm(name)`."""

    name: str


def is_prolog(text: str, suffix: str) -> bool:
    if suffix.lower() in (".pl", ".pro", ".prolog"):
        return True
    return suffix.lower() != ".mg" and bool(_CLAUSE.search(text))


def read_prolog(text: str, file: str) -> Lexicon:
    clauses = _parse(unicodedata.normalize("NFC", text), file)
    default = next((c.name for c in clauses if isinstance(c, _DefaultForm)), DEFAULT_FORM)
    forms = [Form(default, c.category) for c in clauses if isinstance(c, Start)]
    forms += (clause for clause in clauses if isinstance(clause, Form))
    lexicon = Lexicon(
        file,
        tuple(clause._replace(file=file) for clause in clauses if isinstance(clause, Entry)),
        tuple(dict.fromkeys(f._replace(rank=0) if f.name == forms[0].name else f for f in forms)),
        tuple(clause for clause in clauses if isinstance(clause, Setting)),
    )
    lexicon = with_places_named(lexicon)
    return replace(lexicon, entries=with_signs_read(lexicon.entries, lexicon.forms))


def _parse(text: str, file: str) -> list[object]:
    parser, line = _parser().parse_interactive(text), 1
    try:
        for token in parser.iter_parse():
            line = token.line or line
        clauses: list[object] = parser.feed_eof().children  # type: ignore[no-untyped-call]
    except UnexpectedInput as error:
        raise _syntax_error(error, text, file, line) from None
    except LexiconError as error:
        with at_line(file, error.line or line):
            raise type(error)(error.cause, column=error.column) from None
    return clauses


def _syntax_error(error: UnexpectedInput, text: str, file: str, last_line: int) -> LexiconError:
    missed = error.allowed if isinstance(error, UnexpectedCharacters) else error.expected  # type: ignore[attr-defined]
    expected = next((words for name, words in _EXPECTED.items() if name in missed), '"("')
    if getattr(getattr(error, "token", None), "type", None) == "$END":
        return LexiconError(f"expected {expected}, found the end of the file", file, last_line)
    found = quoted(text[error.pos_in_stream :].partition("\n")[0].strip(), 20)
    cause = pasted_dash(found[1]) or f"expected {expected}, found {found}"
    return LexiconError(cause, file, error.line, error.column)


@v_args(inline=True)
class _ClauseBuilder(PrologTermBuilder, LineBuilder):
    """Makes a clause of each rule of prolog.lark, checked as a line of an `.mg` file is."""

    def item(
        self, words: Entry, features: tuple[Feature, ...], term: Term | None, accepted: Token | None
    ) -> Entry:
        meaning = None if term is None else shallow(term)
        return words._replace(features=features, term=meaning, preferred=accepted is None)

    def words(self, bracket: Token, *words: Token) -> Entry:
        return Entry(" ".join(map(unquote, words)), (), line=bracket.line or 0)

    def features(self, *features: Feature) -> tuple[Feature, ...]:
        return features

    def feature(self, kind: Token | None, name: Token, *arguments: Any) -> Feature:
        feature: Feature = super().feature(kind, name, *by_place(arguments))
        return feature

    def argument(self, functor: Token, *arguments: str) -> str:
        return argument_value(functor, arguments)

    def start(self, category: Feature) -> Start:
        """The clause `startCategory`. A variable among its arguments leaves that place open."""
        open_places = tuple(
            (name, (unnamed(name),) if is_variable(values[0]) else values)
            for name, values in category.attributes
        )
        super().start(category._replace(attributes=()))
        return Start(category._replace(attributes=open_places))

    def text(self, token: Token) -> Token:
        return token.update(value=unquote(token))

    def symbol(self, text: Token) -> Token:
        if not text:
            raise LexiconError("a name cannot be empty", None, text.line, text.column)
        return text

    def plain(self, symbol: Token) -> Token:
        if as_symbol(symbol) != symbol:
            cause = f"{quoted(symbol)} cannot name a form, an attribute or a value"
            raise LexiconError(cause, None, symbol.line, symbol.column)
        return symbol

    def default_form(self, name: Token) -> _DefaultForm:
        return _DefaultForm(str(name))

    def setting_fact(self, name: Token, *values: Token) -> Setting:
        return checked_setting(str(name), tuple(map(str, values)))

    def prolog_directive(self, text: Token) -> None:
        """Skip a directive, which is never run. Refuse it if skipping would lose entries."""
        code = re.sub(r"%.*", "", text)
        if re.search(r"\]\s*::|startCategory\(", code):
            raise LexiconError("the directive lacks its final period", None, text.line)
        if re.match(r".-\s*(include\(|consult\(|\[)", code):
            raise LexiconError("a lexicon in Prolog cannot load other files", None, text.line)


@cache
def _parser() -> Lark:
    grammar = files("umt.lexicon.formats").joinpath("prolog.lark").read_text(encoding="utf-8")
    return Lark(grammar, start="file", parser="lalr", transformer=_ClauseBuilder())
