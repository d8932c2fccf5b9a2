"""What a search of running text finds."""

from typing import Any, NamedTuple

from umt.lexicon.marks import SEQUENCE
from umt.values import Value


class Repair(NamedTuple):
    """A word with a slip in it, and the word that was read in its place.

    `start` and `end` are the offsets of `typed` in the whole text.
    """

    start: int
    end: int
    typed: str
    read: str

    def apply(self, text: str) -> str:
        """The whole text with the word mended."""
        return text[: self.start] + self.read + text[self.end :]


class _Fields(NamedTuple):
    start: int
    end: int
    text: str
    value: Value
    form: str
    ordinal: bool
    replacement: str


class Span(_Fields):
    """A number in a text. It unpacks into its first seven attributes.

    Attributes:
        start, end: Its offsets, in code points of the text as it was given.
        text: What stands there.
        value: An int, Decimal or Fraction; the string of a sequence; or the value of a kind.
        form: The lexicon's form in which it was read, or its kind.
        ordinal: Whether that form is an ordinal.
        replacement: What `replace` writes for it.
        repair: What `repair=True` had to change, and None for a sound numeral.
    """

    __module__ = "umt"

    repair: Repair | None = None

    @property
    def kind(self) -> str:
        """What the value is: "number", "sequence", "amount", "range", "time" or a user's kind."""
        if isinstance(self.value, str):
            return SEQUENCE
        return self.form if type(self.value).__module__ == "umt" else "number"

    def with_repair(self, repair: Repair | None) -> "Span":
        """A copy that tells of this repair."""
        span = Span(*self)
        if repair:
            span.repair = repair
        return span

    def _replace(self, /, **fields: Any) -> "Span":
        return super()._replace(**fields).with_repair(self.repair)

    def __repr__(self) -> str:
        fields = super().__repr__()
        return f"{fields[:-1]}, repair={self.repair!r})" if self.repair else fields
