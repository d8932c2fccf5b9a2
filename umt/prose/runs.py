"""Runs of number words among ordinary ones: how most numerals of a text are found.

The text is cut at its spaces, and each word has a remembered kind. A run of words that morphemes
spell goes to the reader whole. If that reads it, and the words around it are ordinary, only its
marks are left to decide. Any other run is for the `Search` to try place by place.

    please send two hundred and five to my sister
    .      .    w   w       w   w    .  .  .
"""

import re
from typing import TypeAlias

from umt.lexicon.marks import LONE, NEVER
from umt.memory import WordMemory
from umt.prose.figures import is_ordinal
from umt.prose.language import LAST, ORDINARY, PARTICLE, SHORT_WORD, SPELLED, Language
from umt.prose.numerals import TAGS
from umt.prose.options import PLAIN, Options
from umt.values import Value, to_value

# A run of words that are not ordinary. The group is there if they may be one numeral.
_RUN = re.compile(
    f"{PARTICLE}?([{SPELLED}{PARTICLE}]*[{SPELLED}{LAST}]){PARTICLE}?(?![^{ORDINARY}])|[^{ORDINARY}]+"
)

# The indexes of a run's first word and of that after it; the same without its particles, or -1;
# whether it has a stop; and whether the word after it has another run behind it.
Run: TypeAlias = tuple[int, int, int, int, bool, bool]
# The words of a numeral, its value, its form, whether that is an ordinal, and its digits; and its
# marks, if one of them may tell against it.
Whole: TypeAlias = tuple[str, Value, str, bool, str, int]


@WordMemory
def runs(kinds: str) -> list[Run]:
    """The runs in a row of words of these kinds. No numeral begins among particles alone."""
    found: list[Run] = []
    for run in _RUN.finditer(kinds):
        if run[0].strip(PARTICLE):
            is_between = kinds[run.end() + 1 : run.end() + 2] not in ORDINARY
            found.append((*run.span(), *run.span(1), LAST in run[0], is_between))
    return found


def begins_nothing(language: Language, words: list[str], index: int, options: Options) -> bool:
    """Whether it is known that no numeral begins in a word that is a run by itself.

    A long word is usually a numeral, so it is scanned only once the reader has refused it.
    """
    openings, word = language.numerals.scanner.openings, words[index]
    if len(word) > SHORT_WORD and word not in openings:
        return False
    if not openings[word]:
        return True
    if not language.is_fragment[word] or options.sequences or options.repair:
        return False
    return index + 1 < len(words) and language.is_inert(words[index + 1])


def read_whole(language: Language, words: list[str], run: Run, options: Options) -> Whole | None:
    """The numeral that is a run but for a particle at its ends, if no neighbour matters."""
    first, last, begin, after, has_stop, is_between = run
    if begin < 0 or (first and not language.is_clear[words[first - 1]]):
        return None
    typed, numerals, mark = " ".join(words[begin:after]), language.numerals, ","
    if has_stop:
        typed, mark = typed[:-1], typed[-1]
        if after < last or (mark != "," and numerals.words.after(typed).expects(mark)):
            return None
    elif after < last and not language.stands_apart[f"{words[after - 1]} {words[after]}"]:
        return None
    if last < len(words) and mark == ",":
        # An ordinary word may still be a slip before a number word, or a letter of a code.
        if is_between or options.sequences:
            if not language.is_inert(words[last]):
                return None
        elif not language.is_clear[words[last]]:
            return None
    may_be_name = begin and typed[0].isupper()
    if may_be_name or not (best := numerals.words.best(typed)):
        return None
    value, form, _, _ = best
    if type(value) is not int:
        value = to_value(value)
    contexts, ordinal = language.contexts, is_ordinal(form)
    marks = contexts.conditions(typed, TAGS[ordinal])
    figures = language.figures.write(value, form) or typed
    return typed, value, form, ordinal, figures, marks if marks & contexts.doubting else 0


def replaced_runs(language: Language, line: str) -> str | None:
    """What `replace` gives for a line with no options, if each run is read whole or is no numeral.

    This spares the offsets and spans that a search keeps.
    """
    words = line.split(" ")
    for run in reversed(runs["".join(map(language.kind, words))]):
        first, last, begin, after, has_stop, _ = run
        if last == first + 1 and begins_nothing(language, words, first, PLAIN):
            continue
        if not (whole := read_whole(language, words, run, PLAIN)):
            return None
        typed, _, _, _, figures, marks = whole
        if marks:
            start = len("".join(words[:begin])) + begin
            verdict = language.contexts.verdict(marks, line, start, start + len(typed))
            if verdict == NEVER:
                return None
            figures = typed if verdict == LONE else figures
        words[begin:after] = [figures + words[after - 1][-1] if has_stop else figures]
    return " ".join(words)
