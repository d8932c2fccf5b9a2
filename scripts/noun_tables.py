"""Write grammars/TAG/nouns.mg, which tells a word's gender, number and case from its ending.

    pip install -e ".[nouns]"     # and the Debian packages below
    python scripts/noun_tables.py [TAG…]

A dictionary analyses the frequent words of a language (noun_sources.py). The table is the set of
endings and whole words that gives those analyses at the least cost, where each entry has a price,
a frequent word counts for more than a rare one, and a wrong answer costs more than `unknown`.

Each table is measured on the words that the dictionary analyses. An answer is right if it has the
dictionary's analyses and no others, wider if it has more, partial if it lacks some and wrong if it
has none of them; `adj` and `def` are not compared. A printed row has the number of entries, and
then right / wider / unknown / partial / wrong in percent: for all words by frequency, and for
unseen words by type and by frequency. Unseen words are those of a tenth of the lemmas, which a
second table is derived without. Last comes the share of them that get only wrong genders, by type.
A few words rule the unseen figures by frequency: no ending tells that French "de" is no noun, so
the shipped tables list such words whole. docs/verbalizing.md sums the figures up.

The dictionaries, with the Debian packages that they need:

    ar              Arramooz
    ca, es          Apertium: lttoolbox apertium-spa-cat
    cs              Hunspell, FreeDict: hunspell hunspell-cs dict-freedict-eng-ces
    de              Wiktionary, with parts of speech from HanTa
    fi              Voikko: libvoikko1 voikko-fi
    fr              Lexique, Dicollecte: hunspell-fr-classical
    he              Hspell: hspell
    it, ro, sv, uk  Apertium: lttoolbox apertium-srd-ita apertium-es-ro apertium-swe-dan
                    apertium-rus-ukr
    pl              Morfeusz 2
    pt              Hunspell: hunspell hunspell-pt-pt
    ru              OpenCorpora, through pymorphy3
"""

import dataclasses
import re
import sys
import textwrap
import zlib
from collections import Counter, defaultdict
from collections.abc import Iterable
from functools import cache
from pathlib import Path

import babel
import numpy as np
import wordfreq
from noun_sources import FUNCTION, MOST_FREQUENT, NONE, SOURCES, Reading

Label = frozenset[str]  # the analyses of a word, such as {"f.sg.gen", "f.pl.nom"}
Table = dict[str, Label]

GRAMMARS = Path(__file__).parent.parent / "grammars"
UNKNOWN: Label = frozenset({"unknown"})
WORDS, MOST_ENTRIES, MOST_BYTES, LINE = 60_000, 3000, 60_000, 200
# A word this frequent that the dictionary lacks is a name or an abbreviation: it is `unknown`.
VERY_FREQUENT = 3000
# A lexeme that has less than this share of a word's uses is left out.
LIKELY = 0.1
# Weights grow more slowly than frequencies, so that the many rare words shape the endings.
DAMPING = 0.6
# Nouns follow numbers more often than other words, and units and months more often still.
NOUN_WEIGHT, UNIT_WEIGHT = 3, 15
# An ending also answers for words that were never seen, so it needs more evidence than a word.
ENDING_PRICE = 1.3
OUTCOMES = ("right", "wider", "unknown", "partial", "wrong")

HEADER = """\
The gender, number and case of a word, by its ending. docs/verbalizing.md has the format.
Derived from {credit}, and from the frequencies of wordfreq (Robyn Speer, CC BY-SA 4.0).
Written by `python scripts/noun_tables.py {tag}`; do not edit."""


@dataclasses.dataclass(frozen=True)
class Word:
    """A word with its likeliest lemma, its likely analyses and its frequency."""

    text: str
    lemma: str
    label: Label
    frequency: float
    weight: float  # how much a mistake in it counts


def main(tags: list[str]) -> None:
    print("| language | entries | all words | unseen, by type | unseen, by frequency | gender |")
    print(f"Each cell: {' / '.join(OUTCOMES)}, in percent.")
    for tag in tags or sorted(SOURCES):
        write_and_measure(tag, labelled_words(tag, *read_dictionary(tag)))


def write_and_measure(tag: str, words: list[Word]) -> None:
    """Write the largest table that keeps to the limits, and print how good it is."""
    fitter, weights = Fitter(words), sorted(word.weight for word in words)
    too_low, price = weights[-len(words) // 2], weights[-MOST_ENTRIES // 3]
    for _ in range(7):
        table = fitter.table(middle := (too_low * price) ** 0.5)
        if len(table) <= MOST_ENTRIES and len(file_text(tag, table).encode()) <= MOST_BYTES:
            price = middle
        else:
            too_low = middle
    table = fitter.table(price)
    draft = GRAMMARS / tag / "nouns.tmp"
    draft.write_bytes(file_text(tag, table).encode())
    draft.replace(draft.with_suffix(".mg"))

    unseen = [word for word in words if is_held_out(word)]
    trial = Fitter([word for word in words if not is_held_out(word)]).table(price)
    cells = figures(table, words, 1), figures(trial, unseen, 0), figures(trial, unseen, 1)
    print(f"| {tag} | {len(table)} | {' | '.join(cells)} | {wrong_genders(trial, unseen)} |")


def is_held_out(word: Word) -> bool:
    """Whether the word's lemma is in the tenth that the trial table does not see."""
    return zlib.crc32(word.lemma.encode()) % 10 == 0


def read_dictionary(tag: str) -> tuple[dict[str, float], dict[str, list[Reading]]]:
    """The frequency of each frequent word, and the readings that the dictionary has for it."""
    listed = wordfreq.get_frequency_dict(tag)
    source = SOURCES[tag]
    words = [word for word in wordfreq.top_n_list(tag, WORDS) if source.letters.fullmatch(word)]
    readings: dict[str, list[Reading]] = defaultdict(list)
    for word, reading in source.read(words):
        if reading not in readings[word]:
            readings[word].append(reading)
    spellings = dict.fromkeys([*words, *readings])
    return {word: listed[word.casefold()] for word in spellings}, dict(readings)


def labelled_words(
    tag: str, frequencies: dict[str, float], readings: dict[str, list[Reading]]
) -> list[Word]:
    """Each word with the analyses of its likely lexemes. After a number, a noun beats a verb."""
    shares = lexeme_shares(frequencies, readings, SOURCES[tag].rounds)
    units = {max(shares[name], key=shares[name].get) for name in unit_names(tag) & readings.keys()}
    words = []
    for rank, (text, frequency) in enumerate(frequencies.items()):
        if text not in readings:
            if rank < VERY_FREQUENT:
                words.append(Word(text, text, UNKNOWN, frequency, frequency**DAMPING))
            continue
        share = shares[text]
        likeliest = max(share, key=share.__getitem__)
        likely = {lexeme for lexeme in share if share[lexeme] >= LIKELY} | {likeliest}
        label = frozenset(each.analysis for each in readings[text] if each.lexeme in likely)
        label = UNKNOWN if label >= UNKNOWN else label - {NONE} or label
        if rank < MOST_FREQUENT and any(each.kind == FUNCTION for each in readings[text]):
            label = frozenset({NONE})
        weight = frequency**DAMPING
        if any(not each.startswith(("adj", NONE, "unknown")) for each in label):
            weight *= UNIT_WEIGHT if likeliest in units else NOUN_WEIGHT
        words.append(Word(text, likeliest[0], label, frequency, weight))
    return words


def unit_names(tag: str) -> set[str]:
    """The words in CLDR's names of units, currencies and months."""
    locale = babel.Locale(tag)
    names = [*locale.currencies.values(), *locale.months["format"]["wide"].values()]
    names += [lengths.get("long", "") for lengths in locale.unit_display_names.values()]
    return set(re.findall(r"\w+", " ".join(names).lower()))


def lexeme_shares(
    frequencies: dict[str, float], readings: dict[str, list[Reading]], rounds: int
) -> dict[str, Counter]:
    """The share of each word's uses that each of its lexemes has, by expectation maximisation.

    A reading is as likely as its lexeme is frequent, times how often lexemes of that kind take
    that form. So Polish "lat" is a form of "rok", whose other forms are frequent, more than of
    "lato".
    """
    odds = {word: [each.odds for each in found] for word, found in readings.items()}
    for _ in range(rounds):
        lexemes, forms, kinds = defaultdict(float), defaultdict(float), defaultdict(float)
        for word, found in readings.items():
            scale = frequencies[word] / sum(odds[word])
            for each, value in zip(found, odds[word], strict=True):
                lexemes[each.lexeme] += value * scale
                forms[each.kind, each.form] += value * scale
                kinds[each.kind] += value * scale
        for word, found in readings.items():
            if len(found) > 1:
                odds[word] = [
                    lexemes[each.lexeme] * forms[each.kind, each.form] / kinds[each.kind]
                    for each in found
                ]
    shares: dict[str, Counter] = defaultdict(Counter)
    for word, found in readings.items():
        total = sum(odds[word])
        for each, value in zip(found, odds[word], strict=True):
            shares[word][each.lexeme] += value / total
    return shares


@cache
def inflections(label: Label) -> frozenset[frozenset[str]]:
    """The analyses as sets of tags, without `adj` and `def`."""
    return frozenset(frozenset(each.split(".")) - {"adj", "def"} for each in label)


@cache
def genders(label: Label) -> frozenset[str]:
    """The genders that a numeral would show: in the oblique plural, only `pers` is one."""
    found: set[str] = set()
    for tags in inflections(label):
        is_oblique = "pl" in tags and tags & {"gen", "dat", "acc", "ins", "loc"}
        if "pers" in tags or not is_oblique:
            found |= {"pers"} & tags or {"m", "f", "n", "c"} & tags
        elif "gen" in tags:
            found.add("impersonal")
    return frozenset(found)


@cache
def marked(label: Label, tag: str) -> frozenset[bool]:
    """For the label's analyses, whether they have the tag."""
    return frozenset(tag in each.split(".") for each in label)


def outcome(answer: Label, truth: Label) -> str:
    """How the table's answer compares with the dictionary's: one of OUTCOMES."""
    if answer == UNKNOWN:
        return "unknown"
    given, wanted = inflections(answer), inflections(truth)
    if given >= wanted:
        return "right" if given == wanted else "wider"
    return "partial" if given & wanted else "wrong"


def cost(answer: Label, truth: Label) -> float:
    """The harm of an answer, where `unknown` costs 1."""
    if UNKNOWN in (answer, truth):
        return float(answer != truth)
    result = outcome(answer, truth)
    if result == "wrong":
        return 6
    harm = {"right": 0, "wider": 0.15, "partial": 0.6}[result]
    harm += 0.02 * len(inflections(answer) - inflections(truth))
    harm += 0.45 * bool(genders(answer) - genders(truth))
    harm += 2 * bool(genders(truth) - genders(answer))
    harm += 0.3 * (marked(answer, "adj") != marked(truth, "adj"))
    return harm + (marked(answer, "def") != marked(truth, "def"))


def candidate_labels(words: list[Word]) -> list[Label]:
    """What an ending may say: `unknown`, a common label, or all that is common for some ending."""
    words = [word for word in words if True not in marked(word.label, "def")]
    labels = Counter(word.label for word in words)
    by_ending: dict[str, Counter] = defaultdict(Counter)
    for word in words:
        if NONE not in word.label and word.label != UNKNOWN:
            for length in (1, 2, 3):
                by_ending[word.text[-length:]][word.label] += 1
    unions: Counter = Counter()
    for found in by_ending.values():
        total = found.total()
        for least in (0.04, 0.15):
            if common := [label for label, count in found.items() if count >= least * total]:
                unions[frozenset().union(*common)] += total
    chosen = [label for label, _ in labels.most_common(150) + unions.most_common(150)]
    return list(dict.fromkeys([UNKNOWN, *chosen]))


class Fitter:
    """Finds the cheapest table for some words, by dynamic programming over their endings."""

    def __init__(self, words: list[Word]) -> None:
        self.words, self.labels = words, candidate_labels(words)
        self.costs = {
            truth: np.array([cost(answer, truth) for answer in self.labels], dtype=np.float32)
            for truth in {word.label for word in words}
        }

    def table(self, price: float) -> Table:
        """The cheapest table if each entry costs `price`."""
        choices: dict[str, tuple[int, np.ndarray]] = {}
        self._least_costs("", self.words, price, choices)
        table: Table = {}
        for word in self.words:
            inherited = 0
            for start in range(len(word.text) - 1, -1, -1):
                if (ending := word.text[start:]) in choices:
                    best, pays = choices[ending]
                    if pays[inherited]:
                        inherited, table["*" + ending] = best, self.labels[best]
            if self.costs[word.label][inherited] * word.weight > price:
                table[word.text] = word.label
        return table

    def _least_costs(
        self, ending: str, words: list[Word], price: float, choices: dict
    ) -> np.ndarray:
        """The least cost of the words with this ending, for each label of a shorter ending.

        `choices` gets the ending's best label, and after which labels its entry is worth the price.
        """
        groups = defaultdict(list)
        for word in words:
            groups[word.text[-len(ending) - 1 :]].append(word)
        total = np.zeros(len(self.labels), dtype=np.float32)
        for longer, group in groups.items():
            if len(group) == 1:
                total += np.minimum(self.costs[group[0].label] * group[0].weight, price)
            else:
                total += self._least_costs(longer, group, price, choices)
        if not ending or len(groups) == 1:
            return total
        with_entry = total.min() + price * ENDING_PRICE
        choices[ending] = int(total.argmin()), total > with_entry
        return np.minimum(total, with_entry)


def look_up(table: Table, word: str) -> Label:
    """The analyses of the whole word, or else of its longest ending."""
    entries = [word, *("*" + word[start:] for start in range(len(word)))]
    return next((table[entry] for entry in entries if entry in table), UNKNOWN)


def figures(table: Table, words: Iterable[Word], exponent: int) -> str:
    """The percentage of each outcome, by type (exponent 0) or by frequency (exponent 1)."""
    found: Counter = Counter()
    for word in words:
        if word.label != UNKNOWN:
            found[outcome(look_up(table, word.text), word.label)] += word.frequency**exponent
    return " / ".join(f"{100 * found[each] / found.total():.1f}" for each in OUTCOMES)


def wrong_genders(table: Table, words: Iterable[Word]) -> str:
    """Of the words that have a gender, the percentage that get only other genders."""
    wrong = []
    for word in words:
        labels = word.label, look_up(table, word.text)
        wanted, given = (set(re.findall(r"\b[mfnc]\b", " ".join(label))) for label in labels)
        if wanted:
            wrong.append(bool(given) and not given & wanted)
    return f"{100 * sum(wrong) / len(wrong):.1f}" if wrong else "-"


def file_text(tag: str, table: Table) -> str:
    """The table as a lexicon file."""
    header = HEADER.format(tag=tag, credit=SOURCES[tag].credit)
    lines = [f"# {line}" for part in header.splitlines() for line in textwrap.wrap(part, 98)]
    lines.append("")
    entries = defaultdict(list)
    for entry, label in table.items():
        entries[",".join(sorted(label))].append(entry)
    for analyses, listed in sorted(entries.items()):
        head = f"@table noun {analyses} "
        parts = textwrap.wrap(" ".join(sorted(listed)), max(LINE - len(head), 40))
        lines += [head + part for part in parts]
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    main(sys.argv[1:])
