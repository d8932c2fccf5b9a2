"""Numerals from words to numbers and back, driven by Minimalist Grammar lexicons."""

from importlib import import_module
from typing import Any

from umt.errors import (
    Ambiguous,
    BadInput,
    LexiconError,
    LimitExceeded,
    NoParse,
    OutOfRange,
    UmtError,
    UnknownForm,
    UnknownLexicon,
)
from umt.lexicon import catalog as _catalog
from umt.loading import Source as _Source
from umt.loading import load
from umt.text.reader import Reading
from umt.transducer import Transducer
from umt.values import Number as _Number
from umt.values import Value as _Value

__version__ = "0.1.0"
__all__ = [
    "Ambiguous",
    "BadInput",
    "LexiconError",
    "LimitExceeded",
    "NoParse",
    "OutOfRange",
    "Reading",
    "Transducer",
    "UmtError",
    "UnknownForm",
    "UnknownLexicon",
    "lexicons",
    "load",
    "parse",
    "say",
]

# Names whose modules import Lark or sympy, which a warm `parse` must not.
_LAZY: dict[str, str] = {
    "Completion": "umt.text.completing",
    "Span": "umt.text.search.choosing",
    "check": "umt.checking.checker",
    "convert": "umt.lexicon.converting",
    "proofread": "umt.proofreading",
    "simplify": "umt.simplifying",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'umt' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def parse(text: str, lexicon: _Source = "de", form: str | None = None) -> _Value:
    """The value of an utterance. Raises NoParse or Ambiguous."""
    return load(lexicon).parse(text, form)


def say(number: _Number, lexicon: _Source = "de", form: str | None = None) -> str:
    """The preferred utterance of a number. Raises OutOfRange."""
    return load(lexicon).say(number, form)


def lexicons() -> list[str]:
    """The names of the built-in lexicons."""
    return _catalog.names()
