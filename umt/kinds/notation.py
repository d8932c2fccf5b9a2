"""The texts that `say` takes for the values of kinds, in every language alike."""

from collections.abc import Collection
from datetime import date, datetime, time

from umt.errors import BadInput, quoted
from umt.kinds.amount import Amount, Range
from umt.kinds.meanings import TIME, kind_of
from umt.utterances.boundaries import lazy_pattern

_NUMBER = r"[-+−]?\.?[0-9](?:[0-9/]|\.(?!\.))*"
_AMOUNT = lazy_pattern(rf"\s*({_NUMBER})\s+([A-Za-z][A-Za-z-]*)\s*")
_END = rf"\s*(?:{_NUMBER}(?:\s+[A-Za-z][A-Za-z-]*)?)?\s*"
_RANGE = lazy_pattern(rf"({_END})\.\.({_END})")
_CLOCK = lazy_pattern(r"\s*\d\d?:\d\d(:\d\d)?\s*")
_DATE = lazy_pattern(r"\s*\d{4}-\d\d-\d\d([T ]\d\d:\d\d(:\d\d)?)?\s*")


def value_in(text: str, units: Collection[str] = ()) -> Amount | Range | time | date | None:
    """The value that a text such as "12.50 EUR", "2..5", "19:30" or "2027-05-03" writes.

    `units` are those that the lexicon declares.
    """
    if amount := _AMOUNT.fullmatch(text):
        return Amount(amount[1], amount[2], declared=amount[2] in units)
    if ends := _RANGE.fullmatch(text):
        low, high = (value_in(end, units) or end.strip() or None for end in ends.groups())
        return Range(low, high)  # type: ignore[arg-type]
    try:
        if _CLOCK.fullmatch(text):
            return time(*map(int, text.split(":")))  # type: ignore[arg-type]
        if day := _DATE.fullmatch(text):
            return (datetime if day[1] else date).fromisoformat(text.strip())
    except ValueError as error:
        raise BadInput(f"{quoted(text)} is no time: {error}") from None
    return None


def kind_to_say(given: object, units: Collection[str] = ()) -> str | None:
    """The kind of a value or of its text. None for a number or a term."""
    value = value_in(given, units) if isinstance(given, str) else given
    return TIME if isinstance(value, time | date) else kind_of(value)
