"""Every error that umt raises on purpose."""

import unicodedata
from collections.abc import Callable, Sequence
from typing import Any


class UmtError(Exception):
    """The root of umt's errors. `kind` names the cause for programs."""

    kind = "error"

    def __reduce__(self) -> tuple[Any, ...]:
        # Subclasses have their own signatures, and errors must survive a trip between processes.
        return _restore, (type(self), self.args, self.__dict__)


def _restore(cls: type[UmtError], args: tuple[Any, ...], state: dict[str, Any]) -> UmtError:
    error = cls.__new__(cls)
    error.args = args
    error.__dict__.update(state)
    return error


_EXPLAIN = "_explain"
_DETAILS = {
    "args",
    "kind",
    "position",
    "expected",
    "suggestion",
    "diagnosis",
    "with_entries",
    "__reduce_ex__",
}


class NoParse(UmtError):
    """The text is no utterance.

    `kind` names the cause, `position` counts code points of the text as given, `expected` has the
    words that could stand there, and `suggestion` is an utterance that may have been meant.
    """

    def __init__(
        self,
        message: str,
        kind: str,
        position: int,
        expected: Sequence[str] = (),
        suggestion: str | None = None,
    ) -> None:
        super().__init__(message)
        self.kind = kind
        self.position = position
        self.expected = tuple(expected)
        self.suggestion = suggestion

    @classmethod
    def deferred(cls, explain: Callable[[], "NoParse"]) -> "NoParse":
        """A refusal that is explained when someone looks at it, since most callers only catch it.

        It then turns into the error that `explain` gives.
        """
        error = cls.__new__(cls)
        error.__dict__[_EXPLAIN] = explain
        return error

    def explain(self) -> None:
        """Work out the details now, if that has been deferred."""
        if explain := self.__dict__.get(_EXPLAIN):
            error = explain()
            self.__dict__.update(error.__dict__)
            self.args, self.__class__ = error.args, type(error)
            self.__dict__.pop(_EXPLAIN, None)

    def __getattribute__(self, name: str) -> Any:
        if name in _DETAILS:
            self.explain()
        return super().__getattribute__(name)

    def __str__(self) -> str:
        return str(self.args[0])

    def __repr__(self) -> str:
        arguments = self.args
        return f"{type(self).__name__}({', '.join(map(repr, arguments))})"


class Ambiguous(UmtError):
    """The best readings differ in value."""

    kind = "ambiguous"

    def __init__(self, message: str, values: Sequence[Any]) -> None:
        super().__init__(message)
        self.values = tuple(values)


class OutOfRange(UmtError):
    """The lexicon has no words for the number."""

    kind = "out_of_range"


class BadInput(UmtError, ValueError):
    """An argument is not what it must be: no number, no text, a file that cannot be decoded."""

    kind = "bad_input"


class UnknownForm(BadInput):
    """The lexicon has no such form."""

    kind = "unknown_form"


class LimitExceeded(UmtError):
    """The input, or the work that it takes, passes one of the limits in `umt.limits`."""

    kind = "limit_exceeded"


class TooManySteps(LimitExceeded):
    """A budget of work is spent."""


class LexiconError(UmtError):
    """A lexicon cannot be read or compiled. `line` and `column` count from 1."""

    kind = "lexicon_error"

    def __init__(
        self,
        cause: str,
        file: str | None = None,
        line: int | None = None,
        column: int | None = None,
    ) -> None:
        place = ":".join(str(part) for part in (file, line, column) if part)
        super().__init__(f"{place}: {cause}" if place else cause)
        self.cause = cause
        self.file = file
        self.line = line
        self.column = column


class UnknownLexicon(LexiconError):
    """No language, built-in lexicon or file has that name."""

    kind = "unknown_lexicon"


class LexiconTooLarge(LexiconError, LimitExceeded):
    """A lexicon passes a limit."""

    kind = "limit_exceeded"


def check_names(**names: object) -> None:
    """Refuse each of these arguments that is neither a name nor None."""
    for argument, name in names.items():
        if not isinstance(name, str | None):
            raise BadInput(f"`{argument}` is a name, not {type(name).__name__}")


def quoted(text: str, width: int = 60) -> str:
    """A user's text, safe to put into a message for a terminal or a log."""
    return f'"{printable(text if len(text) <= width else text[:width] + "…")}"'


def printable(text: str) -> str:
    """The text with a stand-in for each control character, so that offsets hold."""
    if text.isprintable():
        return text
    return "".join(c if c.isprintable() or c in _JOINERS else _stand_in(c) for c in text)


def columns(text: str) -> int:
    """How wide the text is in a terminal."""
    spacing = (c for c in set(text) if unicodedata.category(c) not in ("Mn", "Me", "Cf"))
    return sum(
        text.count(c) * (2 if unicodedata.east_asian_width(c) in "WF" else 1) for c in spacing
    )


_JOINERS = "\u00ad\u200b\u200c\u200d"


def _stand_in(character: str) -> str:
    return " " if character.isspace() else "\ufffd"
