"""Reading terms with Lark."""

import re
from collections.abc import Callable
from functools import cache
from typing import Any

from lark import Lark, Token, Transformer, UnexpectedInput, v_args

from umt import limits
from umt.errors import LexiconError, LexiconTooLarge, quoted
from umt.files.data import SEMANTICS
from umt.meaning.arithmetic import PRIMITIVES, too_many_digits
from umt.meaning.pasted import pasted_dash
from umt.meaning.terms import (
    AND,
    EXISTS,
    FOR_ALL,
    IMPLIES,
    NOT,
    OR,
    Digits,
    Lambda,
    Name,
    Operation,
    Point,
    Term,
    abstract,
    apply,
    depth,
)

TERM_GRAMMAR = (SEMANTICS / "term.lark").read_text(encoding="utf-8")
BAR_AS_OR = '\n%extend OR: "|"\n'
_CONNECTIVES = {"AND": AND, "OR": OR, "IMPLIES": IMPLIES}


def _operation(operator: str) -> Callable[..., Term]:
    return lambda self, *operands: Operation(operator, operands)


def _short(literal: Token) -> str:
    if len(literal) > limits.NUMBER_DIGITS:
        raise LexiconTooLarge(str(too_many_digits()), column=literal.column)
    return str(literal)


@v_args(inline=True)
class TermBuilder(Transformer[Token, Any]):
    """Makes a term of each rule of term.lark."""

    add, subtract = _operation("+"), _operation("-")
    multiply, divide = _operation("*"), _operation("/")
    raise_to, negate = _operation("^"), _operation("neg")

    def operator(self, sign: Token) -> str:
        return str(sign)

    def prefixed(self, operator: str, left: Term, right: Term) -> Term:
        return Operation(operator, (left, right))

    def arguments(self, *terms: Term) -> tuple[Term, ...]:
        return terms

    def minus_brackets(self, first: Term, *parts: Any) -> Term:
        """`-(x)(y)` as a difference, unless it can only be an application that is negated."""
        *lists, exponent = parts
        arguments = [argument for listed in lists for argument in listed]
        if len(arguments) == 1 and exponent is None and not isinstance(first, Lambda):
            return Operation("-", (first, arguments[0]))
        call = apply(first, *arguments)
        return Operation("neg", (call if exponent is None else Operation("^", (call, exponent)),))

    def function(self, *parts: Any) -> Term:
        body: Term = parts[-1]
        for variable in reversed(parts[:-1]):
            body = abstract(variable, shallow(body))
        return body

    def quantified(self, sign: Token, *parts: Any) -> Term:
        body: Term = parts[-1]
        for variable in reversed(parts[:-1]):
            quantifier = EXISTS if sign in ("∃", "exists") else FOR_ALL
            body = apply(quantifier, abstract(variable, shallow(body)))
        return body

    def connective(self, left: Term, sign: Token, right: Term) -> Term:
        return apply(_CONNECTIVES[sign.type], left, right)

    def logical_not(self, operand: Term) -> Term:
        return apply(NOT, operand)

    def application(self, function: Term, *arguments: Term) -> Term:
        return apply(function, *arguments)

    def name(self, token: Token) -> Name:
        return Name(re.sub(r"\\(.)", r"\1", token[1:-1]) if token[0] == "'" else str(token))

    def integer(self, token: Token) -> int:
        return int(_short(token))

    def decimal(self, token: Token) -> Point:
        whole, places = _short(token).split(".")
        return Point(f"{int(whole)}.{places}")

    def digits(self, token: Token) -> Digits:
        return Digits(_short(token)[1:-1])

    def primitive(self, name: Token, *operands: Term) -> Term:
        if name not in PRIMITIVES:
            known = ", ".join(PRIMITIVES)
            raise LexiconError(f"{name} is no primitive; there are {known}", column=name.column)
        if len(operands) != PRIMITIVES[name]:
            raise LexiconError(f"{name} takes {PRIMITIVES[name]} argument(s)", column=name.column)
        return Operation(str(name), operands)


def shallow(term: Term) -> Term:
    if depth(term) > limits.TERM_DEPTH:
        raise LexiconTooLarge(f"the term nests more than {limits.TERM_DEPTH} deep")
    return term


def parse_line(parser: Lark, line: str, describe: Callable[[set[str]], str]) -> Any:
    """Run a parser on one line. `describe` puts the terminals that it missed into words."""
    if len(line) > limits.LINE_LENGTH:
        raise LexiconTooLarge(f"the line is longer than {limits.LINE_LENGTH:,} characters")
    try:
        return parser.parse(line)
    except UnexpectedInput as error:
        token = getattr(error, "token", None)
        at_end = token is not None and token.type == "$END"
        column = len(line.rstrip()) + 1 if at_end else error.column
        found = "the end of the line" if at_end else quoted(line[column - 1 :].strip(), 20)
        # The error's own list has every terminal that may follow anywhere in the grammar.
        missed = error.interactive_parser.accepts()  # type: ignore[no-untyped-call]
        cause = f"expected {describe(missed)}, found {found}"
        cause = pasted_dash(line[column - 1 : column]) or cause
        raise LexiconError(cause, column=column) from None


def describe_in_term(missed: set[str]) -> str:
    if "INTEGER" in missed:
        return "a term"
    if "DOT" in missed:
        return 'a "." after the variable'
    if "NAME" in missed:
        return "a name"
    return 'an operator or ")"' if "RPAR" in missed else "an operator"


@cache
def _parser() -> Lark:
    return Lark(TERM_GRAMMAR + BAR_AS_OR, start="term", parser="lalr", transformer=TermBuilder())


def read_term(text: str) -> Term:
    """The term that the text spells, not yet reduced. Raises LexiconError."""
    return shallow(parse_line(_parser(), text, describe_in_term))
