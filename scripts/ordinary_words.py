"""Write grammars/TAG/ordinary.mg, and report the numerals that are often other words.

    pip install -e ".[words]"
    python scripts/ordinary_words.py [TAG…]

The words come from the frequency lists of wordfreq. A language that puts spaces gets its frequent
words that are one slip from a number word, such as "fine". One that does not gets its words with a
numeral in them, such as 二进制. Run this again when a lexicon has gained words.

The report has two lists to read through. Numerals that are much more frequent than their English
counterparts have another meaning, and need a mark in marks.mg. Frequent words that were taken for
forms of a number word stay suspect, unless marks.mg adds them to the class `ordinary`.
"""

import copy
import dataclasses
import gzip
import itertools
import os.path
import sys
import textwrap
import unicodedata
from collections.abc import Iterator

import msgpack
import wordfreq

import umt
from umt.files import write_atomically
from umt.files.data import GRAMMARS
from umt.lexicon.marks import NUMERAL, ORDINARY, READING
from umt.prose.neighbours import WORD
from umt.utterances.boundaries import is_spaced

# The lists whose names differ from the lexicon's. A language with no list has no ordinary.mg.
LISTS = {"bs": "sh", "hr": "sh", "sr-Latn": "sh", "no": "nb", "zh-Hant": "zh"}
FREQUENT = 30_000
# Nearly every string that is one slip from a very short word is a word, so rarer ones count too.
KNOWN, SHORT = 100_000, 4
# So many first letters in common, or one slip in so long a word, make it a form of the numeral.
SHARED_STEM, LONG_WORD = 5, 8
LONGEST_ENDING, IDIOM = 2, 4
EXCESS = 1.8

HEADER = """\
# Frequent words that {what}.
# scripts/ordinary_words.py writes this file from the lists of wordfreq (Robyn Speer, CC BY-SA 4.0).

"""


def main(tags: list[str]) -> None:
    for tag in tags or sorted(path.parent.name for path in GRAMMARS.glob("*/ordinary.mg")):
        transducer = without_list(umt.load(tag))
        words = wordfreq.top_n_list(LISTS.get(tag, tag), 10**6)
        if tag == "zh-Hant":
            words = list(traditional(words))
        if is_spaced(transducer.say(3)[0]):
            what, found = "are one slip from a number word", near_numerals(tag, transducer, words)
        else:
            what, found = "have a numeral in them", around_numerals(transducer, words)
        lines = textwrap.wrap(" ".join(listed := sorted(set(found))), 60, break_on_hyphens=False)
        text = HEADER.format(what=what) + "".join(f"@words {ORDINARY} {line}\n" for line in lines)
        write_atomically(GRAMMARS / tag / "ordinary.mg", text.encode())
        print(f"{tag}: {len(listed)} ordinary words", flush=True)
        print(f"{tag}: often no number:", *homographs(tag, transducer, words[:FREQUENT]))


def without_list(transducer: umt.Transducer) -> umt.Transducer:
    """The transducer as it is with no ordinary words."""
    grammar = copy.copy(transducer.grammar)
    settings = grammar.lexicon.settings
    kept = tuple(s for s in settings if (s.name, s.values[:1]) != ("words", (ORDINARY,)))
    grammar.lexicon = dataclasses.replace(grammar.lexicon, settings=kept)
    return umt.Transducer(grammar)


def near_numerals(tag: str, transducer: umt.Transducer, words: list[str]) -> Iterator[str]:
    """The words that would be taken for slips, but for those that are forms of a numeral."""
    finder, related = transducer.finder, []
    finder.neighbours.shortest = 3
    has_sharp_s = "ß" in transducer.say(30)
    for rank, word in enumerate(words[:KNOWN]):
        if (rank >= FREQUENT and len(word) > SHORT + 1) or not WORD.fullmatch(word):
            continue
        for spelling in spellings(word, has_sharp_s):
            judged = finder.neighbours.judge(spelling)
            if not judged or not judged.mends:
                continue
            if rank >= FREQUENT and max(map(len, judged.mends)) > SHORT:
                continue
            if not any(is_form_of(transducer, spelling, mend) for mend in judged.mends):
                yield spelling
            elif not judged.is_number_word:
                related.append(spelling)
    listed = umt.load(tag).finder.neighbours.ordinary
    print(f"{tag}: taken for forms of a number word:", *(w for w in related if w not in listed))


def spellings(word: str, has_sharp_s: bool) -> set[str]:
    """The word, and how it may have been written before wordfreq folded it."""
    if word.endswith("σ"):
        return {word[:-1] + "ς"}
    return {word, word.replace("ss", "ß")} if has_sharp_s else {word}


def is_form_of(transducer: umt.Transducer, word: str, mend: str) -> bool:
    """Whether a frequent word is an inflection or a spelling of a number word."""
    probes, contexts = transducer.finder.probes, transducer.finder.numerals.contexts
    scale, numeral = probes.scale(mend), probes.read(mend)
    if not (scale or (numeral and type(numeral.value) is int)):
        return False
    is_usual = scale and mend[:-1] in probes.said(2 * scale)
    marks = contexts.conditions(mend if numeral else f"{probes.said(2)} {mend}")
    verdicts = (m.results.get(READING) for n, m in enumerate(contexts.marks) if marks >> n & 1)
    if not is_usual and any(verdict != NUMERAL for verdict in verdicts):
        return False
    if len(word) > SHORT and unaccented(word) == unaccented(mend):
        return True
    # Too many words are derived from the first numbers: unit, quarter, week, primary.
    if not scale and (numeral.ordinal or numeral.value <= 10):
        return False
    shared = next(n for n in range(len(mend), -1, -1) if word.startswith(mend[:n]))
    if shared >= max(SHARED_STEM, len(mend) - 1):
        return len(word) - shared <= LONGEST_ENDING
    return len(mend) >= LONG_WORD and mend in transducer.finder.neighbours.speller.near(word)


def unaccented(word: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFD", word) if not unicodedata.combining(c))


def around_numerals(transducer: umt.Transducer, words: list[str]) -> Iterator[str]:
    """The words that have a numeral in them, and are more than a number with its counter."""
    classes: dict[str, list[str]] = {}
    for name, *members in transducer.grammar.lexicon.all_of("words"):
        classes.setdefault(name, []).extend(members)
    counters = (*classes.get("unit", ()), *classes.get("counter", ()))
    counted = {counter[:end] for counter in counters for end in range(len(counter) + 1)}
    counted |= {counter + word for counter in counters for word in classes.get("after-unit", ())}
    for rank, word in enumerate(words):
        if not word.isalpha() or (rank >= FREQUENT * 2 and len(word) != IDIOM):
            continue
        spans = transducer.find(word, lone=rank < FREQUENT // 2)
        if not spans or (rank >= FREQUENT * 2 and len(spans) == 1):
            continue
        first, rest = spans[0], word[spans[0].end :]
        is_count = rest in counted or (len(first.text) > 1 and rest.startswith(counters))
        if first.start or not is_count:
            yield word


def traditional(words: list[str]) -> Iterator[str]:
    """The words in traditional characters. wordfreq's table also has rare ones, as Big5 has not."""
    path = os.path.join(os.path.dirname(wordfreq.__file__), "data", "_chinese_mapping.msgpack.gz")
    with gzip.open(path) as file:
        simplified = msgpack.load(file, raw=False, strict_map_key=False)
    older: dict[str, list[str]] = {}
    for code, simple in simplified.items():
        if is_common(chr(code)):
            older.setdefault(simple, []).append(chr(code))
    for word in words:
        choices = [older.get(c, []) + [c] * is_common(c) or [c] for c in word]
        yield from map("".join, itertools.islice(itertools.product(*choices), 4))


def is_common(character: str) -> bool:
    """Whether the character is in the first level of Big5."""
    return b"\xa4" <= character.encode("big5", "ignore") < b"\xc7"


def homographs(tag: str, transducer: umt.Transducer, words: list[str]) -> Iterator[str]:
    """Each such numeral, with how many times too frequent it is, and ! if it always counts."""
    english, finder = umt.load("en"), transducer.finder
    frequencies = wordfreq.get_frequency_dict(LISTS.get(tag, tag))
    for word in filter(frequencies.__contains__, words):
        numeral = finder.probes.read(word) if not word[0].isdecimal() else None
        if not numeral or type(numeral.value) is not int or not 0 <= numeral.value < 10**13:
            continue
        said = english.say(numeral.value, "ordinal" if numeral.ordinal else None)
        expected = wordfreq.word_frequency(said.removeprefix("one "), "en") or 1e-7
        if (excess := frequencies[word] / expected) > EXCESS:
            yield f"{word}={numeral.value}×{excess:.0f}{'' if numeral.conditions else '!'}"


if __name__ == "__main__":
    main(sys.argv[1:])
