"""Numerals from words to numbers and back, driven by Minimalist Grammar lexicons."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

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
from umt.lexicon import user_folder as _user_folder
from umt.loading import Source as _Source
from umt.loading import load
from umt.transducer import Transducer
from umt.utterances.reader import Reading
from umt.values import Value as _Value

if TYPE_CHECKING:
    from umt.explaining.hypotheses import Hypothesis
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.kinds.amount import Amount, Range
    from umt.kinds.meanings import Record
    from umt.kinds.periods import Period
    from umt.kinds.time import Time
    from umt.prose.listening import Heard, Listener
    from umt.prose.spans import Repair, Span
    from umt.prose.timestamps import TimedWord
    from umt.prose.verbalizer import Change
    from umt.utterances.completing import Completion
    from umt.workbench.checking.checker import check
    from umt.workbench.converting import convert
    from umt.workbench.learning import learn
    from umt.workbench.proofreading import proofread
    from umt.workbench.simplifying import simplify

__version__ = "0.1.0"
__all__ = [
    "Ambiguous",
    "Amount",
    "BadInput",
    "Change",
    "Completion",
    "Heard",
    "Hypothesis",
    "LexiconError",
    "LimitExceeded",
    "Listener",
    "NoParse",
    "OutOfRange",
    "Period",
    "Range",
    "Reading",
    "Record",
    "Repair",
    "Span",
    "Time",
    "TimedWord",
    "Trace",
    "Transducer",
    "Tree",
    "UmtError",
    "UnknownForm",
    "UnknownLexicon",
    "check",
    "convert",
    "learn",
    "lexicons",
    "load",
    "parse",
    "proofread",
    "say",
    "simplify",
]

# Names whose modules a warm `parse` has no time to import.
_LAZY: dict[str, str] = {
    "Amount": "umt.kinds.amount",
    "Change": "umt.prose.verbalizer",
    "Heard": "umt.prose.listening",
    "Listener": "umt.prose.listening",
    "Period": "umt.kinds.periods",
    "TimedWord": "umt.prose.timestamps",
    "Range": "umt.kinds.amount",
    "Record": "umt.kinds.meanings",
    "Time": "umt.kinds.time",
    "Completion": "umt.utterances.completing",
    "Hypothesis": "umt.explaining.hypotheses",
    "Repair": "umt.prose.spans",
    "Span": "umt.prose.spans",
    "Trace": "umt.explaining.trees.trace",
    "Tree": "umt.explaining.trees.tree",
    "check": "umt.workbench.checking.checker",
    "convert": "umt.workbench.converting",
    "learn": "umt.workbench.learning",
    "proofread": "umt.workbench.proofreading",
    "simplify": "umt.workbench.simplifying",
}


def __getattr__(name: str) -> Any:
    if name not in _LAZY:
        raise AttributeError(f"module 'umt' has no attribute {name!r}")
    return getattr(import_module(_LAZY[name]), name)


def __dir__() -> list[str]:
    return [*__all__, "__version__"]


def parse(
    text: str, lexicon: _Source = "de", form: str | None = None, *, repair: bool = False
) -> _Value:
    """The value of an utterance: an int, a Decimal, a Fraction, or a str of digits.

    Args:
        text: One whole utterance, in any case and spacing.
        lexicon: A language tag or a path, as for `load`.
        form: Such as "ordinal" or "year". With none, the usual forms are tried.
        repair: Read a text with one slip as the one nearest utterance.

    Raises:
        NoParse: The text is no utterance. The error tells where and why.
        Ambiguous: The best readings differ in value.

    >>> parse("three point one four", "en")
    Decimal('3.14')
    """
    return load(lexicon).parse(text, form, repair=repair)


def say(number: object, lexicon: _Source = "de", form: str | None = None) -> str:
    """The preferred utterance of a number, an amount or a term.

    Args:
        number: A number, an `Amount`, a `Range` or a time, or one of them or a term as text.
        lexicon: A language tag or a path, as for `load`.
        form: Such as "ordinal" or "year".

    Raises:
        OutOfRange: The lexicon has no words for it. The error tells its range.
        BadInput: It is no number, or the lexicon has no such form.

    >>> say(21, "en", "ordinal")
    'twenty-first'
    """
    return load(lexicon).say(number, form)


def lexicons() -> list[str]:
    """The names of the lexicons: the languages, the demonstrations, and the user's own.

    >>> "de" in lexicons()
    True
    """
    return sorted({*_catalog.names(), *_user_folder.lexicons()})
