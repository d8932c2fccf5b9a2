"""The syntax of one line of an `.mg` file."""

import re
import unicodedata
from contextlib import suppress
from functools import cache, lru_cache
from importlib.resources import files
from typing import Any, NamedTuple, TypeAlias

from lark import Lark, Token, v_args

from umt.errors import LexiconError
from umt.lexicon.entries import (
    ADJOIN_RIGHT,
    CAPITAL,
    CATEGORY,
    HOP_LEFT,
    HOP_RIGHT,
    RAISE_RIGHT,
    Entry,
    Feature,
    Form,
    Setting,
    is_variable,
)
from umt.meaning.syntax import (
    BAR_AS_OR,
    TERM_GRAMMAR,
    TermBuilder,
    describe_in_term,
    parse_line,
    shallow,
)
from umt.meaning.terms import Name, Term


class Start(NamedTuple):
    """The directive `@start`."""

    category: Feature


class Definition(NamedTuple):
    """The directive `@define`."""

    name: Name
    term: Term


class Drop(NamedTuple):
    """The directive `@drop`. With no features it drops every entry of the exponent."""

    exponent: str
    features: tuple[Feature, ...]


Line: TypeAlias = list[Entry] | Start | Form | Definition | Drop | Setting

_ESCAPES = {"^": CAPITAL, "-": "\u00ad", "t": "\t", '"': '"', "\\": "\\"}
_SUFFIXES = {"<=": RAISE_RIGHT, "=>": HOP_RIGHT, "==>": HOP_RIGHT, "≈": ADJOIN_RIGHT}


def read_probability(token: Token | None) -> float:
    """The number in `[0.5]`; 1 if there is none."""
    with suppress(ValueError):
        if 0 <= (probability := float(token[1:-1]) if token else 1.0) <= 1:
            return probability
    raise LexiconError(
        f"{token} is no probability from 0 to 1", column=token.column if token else None
    )


def _unquote(token: Token) -> str:
    def unescape(match: re.Match[str]) -> str:
        escape = match[1]
        if len(escape) == 5 and not 0xD800 <= int(escape[1:], 16) < 0xE000:
            return chr(int(escape[1:], 16))
        if escape not in _ESCAPES:
            raise LexiconError(f"\\{escape} is no escape", column=token.column)
        return _ESCAPES[escape]

    if token.type != "STRING":
        return str(token)
    return re.sub(r"\\(u[0-9a-fA-F]{4}|.)", unescape, token[1:-1])


def _category(feature: Feature) -> Feature:
    if feature.kind != CATEGORY:
        raise LexiconError(f"{feature} is no category")
    if not all(values for _, values in feature.attributes):
        raise LexiconError(f"an attribute of {feature.name} has no value")
    if any(is_variable(values[0]) for _, values in feature.attributes):
        raise LexiconError(f"{feature} has a variable, which only an entry may have")
    return feature


@v_args(inline=True)
class LineBuilder(TermBuilder):
    """Makes a statement of each rule of mg.lark."""

    def entry(self, *parts: Any) -> list[Entry]:
        features = tuple(part for part in parts if isinstance(part, Feature))
        term = None if parts[-1] is None else shallow(parts[-1])
        exponents = parts[: len(parts) - len(features) - 2]
        probability = read_probability(parts[-2])
        return [
            Entry(text, features, term, preferred, probability=probability)
            for text, preferred in exponents
        ]

    def exponent(self, accepted: Token | None, *words: Token) -> tuple[str, bool]:
        text = " ".join(map(_unquote, words))
        return "" if text == "ε" and words[0].type == "WORD" else text, accepted is None

    def feature(self, kind: Token | None, name: Token, *attributes: Any) -> Feature:
        if len(dict(attributes)) < len(attributes):
            raise LexiconError(f"{name} has the same attribute twice", column=name.column)
        sign = HOP_LEFT if kind == "<==" else str(kind or CATEGORY)
        return Feature(sign, str(name), tuple(sorted(attributes)))

    def suffixed(self, name: Token, *parts: Any) -> Feature:
        *attributes, sign = parts
        if sign not in _SUFFIXES:
            cause = f"{name}= (selection to the left) is not supported; select with ={name}"
            cause += ": each phrase after the first stands on the left, and so does a mover"
            raise LexiconError(cause, None, column=name.column)
        return self.feature(None, name, *attributes)._replace(kind=_SUFFIXES[sign])

    def attribute(self, name: Token, *values: Token) -> tuple[str, tuple[str, ...]]:
        if len(values) > 1 and any(map(is_variable, values)):
            raise LexiconError("a variable cannot be one of several values", column=name.column)
        return str(name), tuple(map(str, values))

    def bundle(self, name: Token) -> tuple[str, tuple[str, ...]]:
        """A bundle's name as an attribute with no values, which stands until it is written out."""
        return str(name), ()

    def start(self, category: Feature) -> Start:
        return Start(_category(category))

    def form(self, name: Token, category: Feature, rank: Token | None) -> Form:
        if rank and not re.fullmatch("asked|[1-9][0-9]?", rank):
            raise LexiconError('a rank is "asked" or a number from 1 to 99', column=rank.column)
        return Form(str(name), _category(category), None if rank == "asked" else int(rank or 1))

    def define(self, name: Name, term: Term) -> Definition:
        return Definition(name, shallow(term))

    def drop(self, exponent: tuple[str, bool], *features: Feature) -> Drop:
        return Drop(exponent[0], features)

    def setting(self, name: Token, *values: Token) -> Setting:
        return Setting(name[1:], tuple(map(_unquote, values)))


def _describe(missed: set[str]) -> str:
    if "_IS" in missed:
        return '"::" between the exponent and its features'
    if "WORD" in missed:
        return "an exponent (ε if it is silent)"
    if "RSQB" in missed:
        return '"," or "]" after the attribute'
    if "SEMICOLON" in missed or "KIND" in missed:
        return 'a feature, or ";" and a term'
    if "EQUAL" in missed:
        return '"="'
    if "VALUE" in missed:
        return "a word, or text in closed quotes"
    return "a name" if "SYMBOL" in missed else describe_in_term(missed)


@cache
def line_parser(grammar_file: str, builder: type[TermBuilder], additions: str = "") -> Lark:
    """The parser for a kind of line that may have terms in it."""
    grammar = files("umt.lexicon.formats").joinpath(grammar_file).read_text(encoding="utf-8")
    return Lark(
        grammar + TERM_GRAMMAR + additions, start="line", parser="lalr", transformer=builder()
    )


# Patterns are read for every language, and overlays twice.
@lru_cache(maxsize=4096)
def read_line(line: str) -> Line | None:
    """What the line says; None if it is blank or a comment."""
    if line.lstrip()[:1] in ("", "#"):
        return None
    parser = line_parser("mg.lark", LineBuilder, BAR_AS_OR)
    statement: Line = parse_line(parser, unicodedata.normalize("NFC", line), _describe)
    return statement
