"""Paradigms: lines with slots, which each row fills with its own words.

@paradigm noun ONE MANY MEANING
  {ONE}  :: currency[plural=one]   ; {MEANING}
  {MANY} :: currency[plural=other] ; {MEANING}
@row noun euro euros EUR
"""

import re
from collections.abc import Sequence

from umt.errors import LexiconError, quoted
from umt.lexicon.entries import Paradigm

_SLOT = re.compile(r"\{(\w+)\}")


def paradigm(values: Sequence[str], lines: Sequence[str]) -> Paradigm:
    """The paradigm that a directive's values name, with the indented lines below it."""
    if not (values and lines):
        raise LexiconError("write it as @paradigm NAME SLOT…, with indented lines below it")
    slots = tuple(values[1:])
    if unknown := [slot for line in lines for slot in _SLOT.findall(line) if slot not in slots]:
        raise LexiconError(f"{{{unknown[0]}}} is no slot of {values[0]}; it has {' '.join(slots)}")
    return Paradigm(slots, tuple(lines))


def filled(paradigms: dict[str, Paradigm], values: Sequence[str]) -> list[str]:
    """The lines of one row, whose first value names its paradigm."""
    if not values:
        raise LexiconError("write it as @row PARADIGM VALUE…")
    name, *given = values
    if name not in paradigms:
        raise LexiconError(f"no @paradigm above is called {quoted(name)}")
    slots, lines = paradigms[name]
    if len(given) > len(slots):
        raise LexiconError(f"the row has {len(given)} values, and {name} has {' '.join(slots)}")
    fillings = dict(zip(slots, given, strict=False))
    if empty := [slot for slot in slots if not fillings.get(slot)]:
        raise LexiconError(f"the slot {empty[0]} of {name} is empty")
    return [_SLOT.sub(lambda slot: fillings[slot[1]], line) for line in lines]
