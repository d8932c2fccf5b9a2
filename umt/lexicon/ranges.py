"""Range selectors: `=cardinal.1..12` takes the phrases of `cardinal` that mean 1 to 12.

What stands before the range is a category, or else a form. Each such selector gets a silent entry
that passes a phrase on if its meaning lies within the range.
"""

import re
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from typing import NamedTuple

from umt.errors import LexiconError
from umt.lexicon.entries import ADJUNCTS, CATEGORY, SELECTOR, SELECTORS, Entry, Feature, Lexicon
from umt.meaning.terms import Bound, Lambda, Operation

_RANGE = re.compile(r"(.+?)\.([0-9]{1,30})(\.\.([0-9]{1,30})?)?")
_NO_BOUND = 10**100


class Selection(NamedTuple):
    """The whole numbers of `base` from `low` to `high`. In digits they have `width`, unless 0."""

    base: str
    low: int
    high: int
    width: int = 0


def selection(name: str) -> Selection | None:
    """What a name such as `cardinal.5`, `cardinal.1..12` or `cardinal.100..` selects."""
    if not (parts := _RANGE.fullmatch(name)):
        return None
    base, low, is_range, high = parts.groups()
    width = len(low) if low[0] == "0" and len(low) > 1 else 0
    return Selection(base, int(low), int(high or (_NO_BOUND if is_range else low)), width)


def reachable(entries: Sequence[Entry], starts: Iterable[str]) -> list[Entry]:
    """The entries that the phrases of these categories may be made of, by their names alone."""
    of_category = defaultdict(list)
    for entry in entries:
        names = (f.name for f in entry.features if f.kind == CATEGORY or f.kind in ADJUNCTS)
        of_category[next(names, "")].append(entry)
    found: list[Entry] = []
    for name in (wanted := list(starts)):
        found += (own := of_category.pop(name, []))
        selected = {f.name for entry in own for f in entry.features if f.kind in SELECTORS}
        wanted += [*selected, *(s.base for s in map(selection, selected) if s)]
    return found


def with_ranges(lexicon: Lexicon) -> Lexicon:
    """The lexicon with an entry for each range selector that its forms use."""
    features = {feature for entry in lexicon.entries for feature in entry.features}
    categories = {feature.name for feature in features if feature.kind == CATEGORY}
    unmatched = {f.name for f in features if f.kind in SELECTORS and f.name not in categories}
    ranges = {name: found for name in unmatched if (found := selection(name))}
    added: list[Entry] = []
    starts = [form.category.name for form in lexicon.forms]
    for entry in reachable(lexicon.entries, starts) if ranges else ():
        for name in (feature.name for feature in entry.features if feature.name in ranges):
            base, low, high, _ = ranges.pop(name)
            sources = [form.category for form in lexicon.forms if form.name == base]
            if base in categories:
                sources = [Feature(CATEGORY, base)]
            if (not sources and ".." in name) or low > high:
                cause = "its range is empty" if sources else f"{base} is no category or form"
                raise LexiconError(f"={name} matches nothing: {cause}", entry.file, entry.line)
            guard = Lambda(Operation("$within", (Bound(0), low, high)))
            for source in sources:
                own = (source._replace(kind=SELECTOR), Feature(CATEGORY, name))
                added.append(Entry("", own, guard, True, entry.file, entry.line))
    return replace(lexicon, entries=(*lexicon.entries, *added)) if added else lexicon
