"""Contexts: the directives that tell what is meant in running text, by the words around it."""

import re
from itertools import chain
from typing import NamedTuple

from umt.errors import LexiconError, quoted
from umt.lexicon.entries import Lexicon

NUMERAL, LONE, NEVER = VERDICTS = ("numeral", "lone", "never")
YEAR_FORM, DIGITS_FORM = "numbering-year", "digits"
# The kind of years that are said in two halves, and the reading that asks for one.
YEAR = "year"
# The kind of phone numbers and codes.
SEQUENCE = "sequence"
# In the brackets of a mark, this is any numeral of the form for years.
A_YEAR = f"<{YEAR_FORM}>"
# The class of words that are no numerals, though they look like one or have one in them.
ORDINARY = "ordinary"
# The class of words that are written as one with the next, as "and" is in Arabic and Hebrew.
PROCLITIC = "proclitic"
# The class of words after which a dash before digits is a sign, in a script with no spaces.
BEFORE_SIGN = "before-sign"
# The class of scale words that lie beyond the lexicon's range.
TOO_LARGE = "too-large"
# The class of letters that are a scale only as a capital right after digits.
SCALE_LETTER = "scale-letter"
WHEN, READING, _ARROW = "when", "reading", "->"
BUILT_IN_CLASSES = (
    *(A_YEAR, "<capital>", "<end>", "<hyphen>", "<number>"),
    *("<ordinal>", "<sentence>", "<space>", "<word>"),
)
# `<noun:f.pl>` is a word with such an analysis in a `@table`, `<noun=f>` one with no other.
ANALYSED = re.compile(r"<([\w-]+)([:=])([\w.-]+)>")

# The alternatives for one place in a pattern.
Slot = tuple[str, ...]


class Mark(NamedTuple):
    """What holds for a value of `focus`, where the words `before` and `after` surround it.

    `results` has at most one `reading`, and attributes such as `case`. In a mark that `is_cased`,
    a word with a capital matches only with that capital.
    """

    results: dict[str, str]
    before: tuple[Slot, ...]
    focus: Slot
    after: tuple[Slot, ...]
    is_cased: bool = False


def focus_index(directive: str, values: tuple[str, ...]) -> int:
    """Which of a mark's values is in brackets. A mark with a wrong shape is refused."""
    pattern, results = _halves(directive, values)
    places = [i for i, value in enumerate(pattern) if value.startswith("[") and value.endswith("]")]
    is_sound = len(places) == 1 and all(all(_alternatives(value)) for value in pattern)
    if directive != WHEN and not is_sound:
        raise LexiconError(f"write it as @{directive} BEFORE… [NUMERAL] AFTER…, with | for choices")
    named = [result.rpartition("=")[0] for result in results]
    if not (is_sound and results and len(set(named)) == len(named)):
        usage = "@when BEFORE… [VALUE] AFTER… -> READING ATTRIBUTE=VALUE…"
        raise LexiconError(f"write it as {usage}, with | for choices")
    return places[0]


def marks_of(lexicon: Lexicon) -> list[Mark]:
    """The lexicon's contexts in their order, with the classes of `@words` written out."""
    classes: dict[str, list[str]] = {name: [name] for name in BUILT_IN_CLASSES}
    for name, *words in lexicon.all_of("words"):
        classes.setdefault(f"<{name}>", []).extend(words)
    tables = {name for name, *_ in lexicon.all_of("table")}

    def members(word: str) -> list[str]:
        if word.startswith("<") and word.endswith(">") and word not in classes:
            if not (analysed := ANALYSED.fullmatch(word)):
                raise LexiconError(f"no @words names the class {quoted(word)}", lexicon.short_name)
            if analysed[1] not in tables:
                raise LexiconError(f"no @table is called {analysed[1]}", lexicon.short_name)
        return classes.get(word, [word])

    marks = []
    for directive, values in lexicon.settings:
        if directive in VERDICTS or directive == WHEN:
            pattern, listed = _halves(directive, values)
            slots = [tuple(m for word in _alternatives(v) for m in members(word)) for v in pattern]
            pairs = (result.rpartition("=") for result in listed)
            results = {name or READING: value for name, _, value in pairs}
            at = focus_index(directive, values)
            before, after = tuple(slots[:at]), tuple(slots[at + 1 :])
            marks.append(Mark(results, before, slots[at], after, directive == WHEN))
    return marks


def ordinary_words(lexicon: Lexicon) -> frozenset[str]:
    """The members of the class `ordinary`, in small letters."""
    return frozenset(words_of(lexicon, ORDINARY))


def proclitics(lexicon: Lexicon) -> tuple[str, ...]:
    """The members of the class `proclitic`, the longest first."""
    return tuple(sorted(words_of(lexicon, PROCLITIC), key=len, reverse=True))


def words_of(lexicon: Lexicon, name: str) -> list[str]:
    """The members of a class, in small letters."""
    lists = (values[1:] for values in lexicon.all_of("words") if values[0] == name)
    return list(map(str.lower, chain.from_iterable(lists)))


def _halves(directive: str, values: tuple[str, ...]) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """A mark's pattern and its results. `@lone PATTERN` is short for `@when PATTERN -> lone`."""
    if directive != WHEN:
        return values, (directive,)
    arrow = values.index(_ARROW) if _ARROW in values else len(values)
    return values[:arrow], values[arrow + 1 :]


def _alternatives(value: str) -> list[str]:
    return ["*"] if value == "[]" else value.removeprefix("[").removesuffix("]").split("|")
