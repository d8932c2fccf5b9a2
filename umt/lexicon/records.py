"""The directives `@kind`, which declares a kind of value as a record, and `@unit`."""

import re
from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from umt.errors import LexiconError, quoted
from umt.lexicon.entries import Lexicon

_DECLARATION = re.compile(r"([^\W\d]\w*)(?: ?\((.*)\))?")
_FIELD = re.compile(r" ?([^\W\d]\w*)(?: (?:(-?\d{1,30})\.\.(-?\d{1,30})|([^\W\d]\w*)))? ?")
_USAGE = "@kind NAME(FIELD LOW..HIGH, FIELD KIND, FIELD, …)"


class Field(NamedTuple):
    """A field of a record: a whole number of `bounds`, a value of `kind`, or any number."""

    bounds: range | None = None
    kind: str = ""


# For each kind, its fields in order.
Records: TypeAlias = dict[str, dict[str, Field]]


def declaration(values: Sequence[str]) -> tuple[str, dict[str, Field]]:
    """The kind and the fields that one directive names. A wrong shape is refused."""
    if not (declared := _DECLARATION.fullmatch(" ".join(values))):
        raise LexiconError(f"write it as {_USAGE}")
    fields = {}
    for written in declared[2].split(",") if declared[2] else ():
        if not (field := _FIELD.fullmatch(written)) or (field[2] and int(field[2]) > int(field[3])):
            raise LexiconError(f"{quoted(written.strip())} is no field; write it as {_USAGE}")
        bounds = range(int(field[2]), int(field[3]) + 1) if field[2] else None
        fields[field[1]] = Field(bounds, field[4] or "")
    return declared[1], fields


def records_of(lexicon: Lexicon) -> Records:
    """The kinds that a lexicon declares. Several directives may give one kind its fields."""
    records: Records = {}
    for kind, fields in map(declaration, lexicon.all_of("kind")):
        records.setdefault(kind, {}).update(fields)
    return records


def units_of(lexicon: Lexicon) -> frozenset[str]:
    """The units that a lexicon declares with `@unit`, beside those that all languages have."""
    return frozenset(name for names in lexicon.all_of("unit") for name in names)
