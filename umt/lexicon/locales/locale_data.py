"""What Babel knows of a locale: its parents, its plural rules and how it writes digits."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from babel import Locale, UnknownLocaleError, localedata
from babel.core import get_global, parse_locale


class DigitFormat(NamedTuple):
    """How a locale writes digits.

    The usual sign comes first, then that of the locale's own script if it has another.
    `group_sizes` has the size of the last group of digits, and that of the others.
    """

    decimal_signs: tuple[str, ...]
    group_signs: tuple[str, ...]
    group_sizes: tuple[int, int]


def babel_locale(tag: str) -> Locale:
    """Babel's data for the tag, or for its nearest parent that has any, or else the root's."""
    known = (name for name in lineage(tag) if localedata.exists(name.replace("-", "_")))
    try:
        return Locale.parse(tag, sep="-")
    except (UnknownLocaleError, ValueError):
        return Locale.parse(next(known, "root"), sep="-")


def digit_format(tag: str) -> DigitFormat:
    locale = babel_locale(tag)
    systems = ("latn", locale.default_numbering_system, locale.other_numbering_systems["native"])
    tables = [locale.number_symbols[name] for name in systems if name in locale.number_symbols]
    decimal, group = (
        [_plain(table.get(kind, tables[0][kind])) for table in tables]
        for kind in ("decimal", "group")
    )
    return DigitFormat(
        tuple(dict.fromkeys(sign for sign in decimal if sign != group[0])),
        tuple(dict.fromkeys(sign for sign in group if sign != decimal[0])),
        locale.decimal_formats[None].grouping,
    )


def _plain(sign: str) -> str:
    """A digit sign as a lexicon spells it. Under `@figures`, U+202F stands for any space."""
    return "\u202f" if sign.isspace() else sign.replace("’", "'")


def compact_words(tag: str) -> Iterator[tuple[int, str]]:
    """The value and the word of each pattern like "0 millions", with the space before the word."""
    for patterns in babel_locale(tag).compact_decimal_formats["long"].values():
        for magnitude, pattern in patterns.items():
            match = re.fullmatch(r"(0+)(\s?)([^\s.'0]+)", pattern.pattern)
            # A language without such patterns has the root's K, M, G and T.
            if match and not (len(match[3]) == 1 and match[3].isascii()):
                yield int(magnitude) // 10 ** (len(match[1]) - 1), " " * len(match[2]) + match[3]


def usual_script(language: str, region: str | None = None) -> str | None:
    likely = get_global("likely_subtags")
    found = likely.get(f"{language}_{region}") or likely.get(language)
    return parse_locale(found)[2] if found else None


def lineage(tag: str) -> list[str]:
    """The tag and its parents, short of the root. A parent is never in another script."""
    language, *subtags = tag.split("-")
    if len(subtags) == 1 and subtags[0].istitle() and subtags[0] != usual_script(language):
        return [tag]
    parent = get_global("parent_exceptions").get(tag.replace("-", "_"), "").replace("_", "-")
    parent = parent or tag.rpartition("-")[0]
    return [tag, *lineage(parent)] if parent not in ("", "root") else [tag]
