"""The syntax of one line of a phrase grammar (`.cfg`) or a transition network (`.rtn`)."""

import re
import unicodedata
from typing import NamedTuple, TypeAlias

from lark import Token, v_args

from umt.errors import LexiconError
from umt.lexicon.formats.mg_lines import line_parser, read_probability
from umt.meaning.syntax import TermBuilder, describe_in_term, parse_line, shallow
from umt.meaning.terms import Term

SILENT = "ε"
# In place of a category: the line has further alternatives for the rule above it.
FURTHER = "|"
_BRACKET = re.compile(r"\{|\[(?![0-9.eE-]+\])")
_OTHER_BRACKETS = (
    "write an option as X?, a repeat as X* or X+, and a choice as (X | Y); "
    "categories with attributes need an .mg lexicon"
)


class Word(NamedTuple):
    """A terminal."""

    text: str


class Group(NamedTuple):
    """A choice of sequences, which `repeat` (`?`, `*` or `+`) may make optional or repeated."""

    choices: tuple[tuple["Part", ...], ...]
    repeat: str = ""


# A category is just its name.
Part: TypeAlias = str | Word | Group


class Production(NamedTuple):
    """One alternative of a rule."""

    category: str
    parts: tuple[Part, ...]
    term: Term | None = None
    preferred: bool = True
    probability: float = 1.0


class Arc(NamedTuple):
    """A transition between two states of a network."""

    source: str
    label: Part
    target: str
    term: Term | None


class Axiom(NamedTuple):
    """The line `%start`."""

    category: str


Statement: TypeAlias = list[Production] | Arc | Axiom
_NOTHING = Group(((),))


def _sequence(parts: tuple[Part, ...]) -> tuple[Part, ...]:
    return tuple(part for part in parts if part != _NOTHING)


def _is_words(rule: Production) -> bool:
    return bool(rule.parts) and all(isinstance(part, Word) for part in rule.parts)


@v_args(inline=True)
class _StatementBuilder(TermBuilder):
    """Makes a statement of each rule of phrases.lark."""

    def rule(self, category: Token, *alternatives: Production) -> list[Production]:
        rules = [rule._replace(category=str(category)) for rule in alternatives]
        for place in reversed(range(len(rules) - 1)):
            rule, following = rules[place : place + 2]
            if rule.term is None and _is_words(rule) and _is_words(following):
                rules[place] = rule._replace(term=following.term)
        return rules

    def alternative(
        self,
        accepted: Token | None,
        parts: tuple[Part, ...],
        weight: Token | None,
        term: Term | None,
    ) -> Production:
        meaning = None if term is None else shallow(term)
        return Production("", parts, meaning, accepted is None, read_probability(weight))

    def sequence(self, *parts: Part) -> tuple[Part, ...]:
        return _sequence(parts)

    def group(self, *choices: tuple[Part, ...]) -> Group:
        return Group(choices)

    def bracketed(self, group: Group) -> Group:
        """A group in square brackets. With no choice in it, it is optional, as in grammar books."""
        return group._replace(repeat="?") if len(group.choices) == 1 else group

    def repeated(self, part: Part, repeat: Token) -> Group:
        return Group(part.choices if isinstance(part, Group) else ((part,),), str(repeat))

    def symbol(self, name: Token) -> Part:
        return _NOTHING if name == SILENT else str(name)

    def terminal(self, token: Token) -> Part:
        text = token[1:-1].strip()
        return Word(text) if text else _NOTHING

    def word_list(self, category: Token, *words: Token) -> list[Production]:
        if not words:
            raise LexiconError(f"the list for {category} has no words")
        return [Production(str(category), _sequence((self._listed(word),))) for word in words]

    def _listed(self, word: Token) -> Part:
        if word.type == "TERMINAL":
            return self.terminal(word)
        return _NOTHING if word == SILENT else Word(str(word))

    def arc(self, source: Token, label: Part, target: Token, term: Term | None) -> Arc:
        return Arc(str(source), label, str(target), None if term is None else shallow(term))

    def axiom(self, category: Token) -> Axiom:
        return Axiom(str(category))


def _describe(missed: set[str]) -> str:
    if "_ARROW" in missed:
        return '"->" for a rule, "=" for a word list, or the label of an arc'
    if "WORD" in missed:
        return "a word"
    if "TERMINAL" in missed:
        return 'a category, a word in closed quotes, or a ")" for each "("'
    if "SEMICOLON" in missed:
        return '"|", or ";" and a term'
    return "a category or a state" if "SYMBOL" in missed else describe_in_term(missed)


def read_statement(line: str) -> Statement:
    line = unicodedata.normalize("NFC", line)
    try:
        statement: Statement = parse_line(
            line_parser("phrases.lark", _StatementBuilder), line, _describe
        )
    except LexiconError as error:
        if error.column and _BRACKET.match(line, error.column - 1):
            raise LexiconError(_OTHER_BRACKETS, column=error.column) from None
        raise
    return statement
