"""A learned grammar as the text of a lexicon that a person can edit.

No entry is written twice: productions that several categories share become a category of their own,
which the others include with a silent entry. Categories are named for their ranges, and stand in
sections by the size of their numbers, each rule with an example.
"""

import json
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache
from itertools import chain, groupby
from typing import NamedTuple

from umt.errors import columns, printable
from umt.workbench.learning.productions import Category, Join, Production, Word

_LEAST_SHARED = 3
_WIDEST_COLUMN = 44


class _Range(NamedTuple):
    """The least and the greatest phrase of a production or category."""

    least: Word
    greatest: Word


@dataclass
class Additions:
    """What the other forms add to a lexicon of whole numbers.

    `slots` names the learned category that fills each slot of a pattern, `sections` has rows of
    entries under their headings, and `start` replaces the start category.
    """

    start: str | None = None
    directives: list[str] = field(default_factory=list)
    slots: dict[str, Category] = field(default_factory=dict)
    ordinals: Category = frozenset()
    sections: dict[str, list[tuple[str, ...]]] = field(default_factory=dict)


def write_lexicon(
    start: Category,
    limits: Sequence[int],
    remarks: Sequence[str],
    variants: Mapping[int, Sequence[str]],
    additions: Additions,
) -> str:
    """The lexicon of the category, with the remarks on top and a section up to each limit.

    The variants are merely accepted.
    """
    return _Writer(start, limits, additions).text(remarks, variants)


class _Writer:
    """Names the categories of one lexicon, and writes their entries."""

    def __init__(self, start: Category, limits: Sequence[int], additions: Additions) -> None:
        self._additions = additions
        self._start = start
        self._limits = limits
        self._range = cache(self._find_range)
        self._key = cache(self._sort_key)
        others = [slot for slot in additions.slots.values() if slot is not additions.ordinals]
        cardinal = _reachable([start, *others])
        ordinal = _reachable([additions.ordinals]) - cardinal if additions.ordinals else set()
        needed = cardinal | ordinal
        cardinal |= self._shared(cardinal)
        self._ordinal = (ordinal | self._shared(ordinal)) - cardinal
        ordered = sorted(cardinal, key=self._key) + sorted(self._ordinal, key=self._key)
        largest_first = sorted(ordered, key=len, reverse=True)
        self._contents = {category: _contents(category, largest_first) for category in ordered}
        used = needed.union(*(included for _, included in self._contents.values()))
        self._names = self._named([category for category in ordered if category in used])

    def text(self, remarks: Sequence[str], variants: Mapping[int, Sequence[str]]) -> str:
        start = self._names[self._start]
        lines = [f"# {printable(remark)}".rstrip() for remark in remarks]
        directives = dict.fromkeys(self._additions.directives)
        lines += ["", *(line for line in directives if not _is_form(line))]
        lines += [f"@start {self._additions.start or start}", *filter(_is_form, directives)]
        lines.append('@join ""')
        for limit, categories in groupby(self._names, self._section):
            lines += ["", f"# Numbers below {limit:,}" if limit else "# Ordinals"]
            blocks = [list(self._rows(category)) for category in categories]
            for is_single, alike in groupby(blocks, lambda block: len(block) == 1):
                for block in [list(chain(*alike))] if is_single else alike:
                    lines += ["", *_aligned(block)]
        rows = [
            (f"~{exponent(text)}", f":: {start}", f"; {number}")
            for number, texts in sorted(variants.items())
            for text in texts
        ]
        slots = [("ε", f":: ={self._names[c]} {slot}") for slot, c in self._additions.slots.items()]
        sections: dict[str, Sequence[Sequence[str]]] = {
            "Other answers, which are read but not said": rows,
            "The numbers for the forms": slots,
            **self._additions.sections,
        }
        for heading, section in sections.items():
            lines += ["", f"# {heading}", "", *_aligned(section)] if section else []
        return "\n".join(lines) + "\n"

    def _section(self, category: Category) -> int:
        """The limit of the category's section, or 0 for that of the ordinals."""
        return 0 if category in self._ordinal else self._limit_above(category)

    def _limit_above(self, category: Category) -> int:
        greatest = self._range(category).greatest.value
        return next((limit for limit in self._limits if greatest < limit), self._limits[-1])

    def _shared(self, categories: set[Category]) -> set[Category]:
        """The groups of productions of one section that stand together in several categories."""
        homes: dict[Production, set[Category]] = {}
        for category in categories:
            for production in category:
                homes.setdefault(production, set()).add(category)
        groups: dict[tuple[frozenset[Category], int], set[Production]] = {}
        for production, found in homes.items():
            if len(found) > 1:
                section = self._limit_above(frozenset([production]))
                groups.setdefault((frozenset(found), section), set()).add(production)
        return {frozenset(group) for group in groups.values() if len(group) >= _LEAST_SHARED}

    def _find_range(self, category: Category) -> _Range:
        ends = [end for production in category for end in self._ends(production)]
        return _Range(min(ends), max(ends))

    def _ends(self, production: Production) -> list[Word]:
        if isinstance(production, Word):
            return [production]
        return [
            Word(_value(production.term, x.value, y.value), x.text + production.connector + y.text)
            for x in self._range(production.left)
            for y in self._range(production.right)
        ]

    def _sort_key(self, category: Category) -> tuple[int, int, int, str]:
        least, greatest = self._range(category)
        ends = sorted(sorted(self._ends(production)) for production in category)
        return greatest.value, -least.value, -len(category), repr(ends)

    def _named(self, categories: list[Category]) -> dict[Category, str]:
        names, taken = {}, Counter[str]()
        for category in categories:
            least, greatest = (end.value for end in self._range(category))
            name = f"{least}" if least == greatest else f"{least}..{greatest}"
            name = ("o" if category in self._ordinal else "n") + name
            taken[name] += 1
            names[category] = name if taken[name] == 1 else f"{name}.v{taken[name]}"
        return names

    def _rows(self, category: Category) -> Iterator[Sequence[str]]:
        name = self._names[category]
        own, included = self._contents[category]
        for other in sorted(included, key=self._key):
            yield "ε", f":: ={self._names[other]} {name}"
        for production in sorted(own, key=lambda p: (isinstance(p, Join), sorted(self._ends(p)))):
            if isinstance(production, Word):
                yield exponent(production.text), f":: {name}", f"; {production.value}"
            else:
                left, right = self._names[production.left], self._names[production.right]
                example = min(self._ends(production))
                yield (
                    exponent(production.connector),
                    f":: ={right} ={left} {name}",
                    f"; λy. λx. {production.term}",
                    f"# {example.value} {printable(example.text.strip())}",
                )


def _reachable(starts: Sequence[Category]) -> set[Category]:
    found, waiting = set(), list(starts)
    while waiting:
        if (category := waiting.pop()) not in found:
            found.add(category)
            waiting += [c for p in category if isinstance(p, Join) for c in (p.left, p.right)]
    return found


def _is_form(directive: str) -> bool:
    return directive.startswith("@form")


def _value(term: str, x: int, y: int) -> int:
    return {"x + y": x + y, "x * y": x * y, "x - y": x - y, "y - x": y - x}[term]


def _contents(category: Category, largest_first: list[Category]) -> tuple[Category, list[Category]]:
    """A category as its own productions, and the other categories that it includes."""
    own, included = category, []
    for other in largest_first:
        if other <= own and other != category:
            own -= other
            included.append(other)
    return own, included


def exponent(text: str) -> str:
    """The text as an entry's exponent, in quotes unless it is one plain word."""
    # A line is normalised as it is read, so only escapes keep letters that are not composed.
    is_composed = unicodedata.is_normalized("NFC", text)
    is_word = all(unicodedata.category(letter)[0] in "LM" for letter in text)
    if is_word and is_composed and text != "ε":
        return text or "ε"
    escaped = (
        json.dumps(c, ensure_ascii=c <= "\uffff" and not (is_composed and c.isprintable()))[1:-1]
        for c in text
    )
    return f'"{"".join(escaped)}"'


def _aligned(rows: Sequence[Sequence[str]]) -> Iterator[str]:
    widths = [
        min(_WIDEST_COLUMN, max((columns(row[i]) for row in rows if len(row) > i + 1), default=0))
        for i in range(4)
    ]
    for row in rows:
        cells = (
            cell + " " * (width - columns(cell)) for cell, width in zip(row, widths, strict=False)
        )
        yield " ".join(cells).rstrip()
