"""Write grammars/TAG/calendar.mg: the words that CLDR has for dates and times, as entries.

    pip install -e ".[words]"
    npm install cldr-dates-full cldr-core
    python scripts/calendar_words.py node_modules [TAG…]

The entries fill the slots of grammars/patterns/time.mg. A name that is also a number word, or by
the lists of wordfreq mostly another word, goes to a slot that is found only in company. A regional
lexicon gets a file only if it differs from its parent's.
"""

import itertools
import json
import re
import statistics
import sys
import textwrap
import unicodedata
from collections import defaultdict
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Any

import wordfreq
from wordfreq.preprocess import preprocess_text

import umt
from umt.files import write_atomically
from umt.files.data import GRAMMARS
from umt.lexicon import catalog
from umt.lexicon.formats.mg_lines import read_line
from umt.lexicon.locales.locale_data import lineage

HEADER = """\
# Words for dates and times from CLDR {version} (Unicode, Inc., under the Unicode License).
# scripts/calendar_words.py writes this file.

@include "../patterns/time.mg"
"""

# The lists of wordfreq whose names differ from the language's.
LISTS = {"bs": "sh", "hr": "sh", "sr": "sh", "no": "nb", "nn": "nb"}
UNSPACED = {"ja", "yue", "zh"}
# A name that is so many times as frequent as its peers is mostly another word.
EXCESS = 4.5
# An abbreviation with this Zipf frequency is an everyday word, as German "so" is.
EVERYDAY = 5.5
# Names that are often another word although their frequency does not show it: a market.
DOUBTFUL = {"tr": {"Pazar"}}
# Periods that are also points of the compass, or to which CLDR gives the hours of another word.
LEFT_OUT = {
    "ar": {"في الصباح", "في المساء"},
    "fil": {"umaga", "ng umaga", "madaling-araw"},
    "hu": {"dél"},
    "ko": {"아침"},
    "pl": {"północ", "południe"},
    "uk": {"північ"},
}

CONTEXTS = ("format", "stand-alone")
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri", "sat", "sun")
UNITS = ("second", "minute", "hour", "day", "week", "month", "year")
COMMAS = ",،"
GLUE = "\\-"

# The exponents that may stand in one place, as they are written in an entry.
Words = tuple[str, ...]
# A selected category, and the variable for its meaning.
Slot = tuple[str, str]


def main(folder: Path, tags: list[str]) -> None:
    languages = [name for name in umt.lexicons() if not name.startswith("demo-")]
    for tag in tags or languages:
        text = Calendar(folder, tag).text()
        parent = next((name for name in lineage(tag)[1:] if name in languages), None)
        path = GRAMMARS / tag / "calendar.mg"
        if "-" in tag and parent and (is_unused(tag) or text == Calendar(folder, parent).text()):
            path.unlink(missing_ok=True)
            continue
        for line in text.splitlines():
            read_line(line)
        path.parent.mkdir(exist_ok=True)
        write_atomically(path, text.encode())


def is_unused(tag: str) -> bool:
    """Whether a region has the time.mg of a parent, which includes the parent's calendar."""
    own, *parents = ((GRAMMARS / name / "time.mg").exists() for name in lineage(tag))
    return any(parents) and not own


def read(path: Path) -> Any:
    """A file of CLDR's, with ordinary spaces, points and dashes, and no direction marks."""
    text = re.sub("[\u061c\u200b\u200e\u200f\u202a-\u202e]", "", path.read_text(encoding="utf-8"))
    plain = str.maketrans("\u00a0\u2009\u202f\u2024\u2013", "   .\u2212")
    return json.loads(unicodedata.normalize("NFC", text).translate(plain))


def dates(folder: Path, tag: str) -> tuple[Any, Any]:
    """The locale's Gregorian calendar, and its fields with their relative words."""
    calendar, fields = (
        read(folder / "cldr-dates-full" / "main" / tag / name)["main"][tag]["dates"]
        for name in ("ca-gregorian.json", "dateFields.json")
    )
    return calendar["calendars"]["gregorian"], fields["fields"]


def exponent(text: str) -> str:
    return f'"{text}"' if re.search(r'^\W|[\\|#"]', text) else text or "ε"


def words(said: str | None, accepted: Iterable[str] = ()) -> Words:
    """The exponents for a text that is said and others that are read, each once."""
    found = {} if said is None else {said.replace(GLUE, "").lower(): exponent(said)}
    for text in accepted:
        found.setdefault(text.lower(), "~" + exponent(text))
    return tuple(found.values())


def small(text: str) -> str:
    return text.replace("İ", "i").lower()


def letters(text: str) -> int:
    return sum(unicodedata.category(c)[0] in "LM" for c in text)


def is_letter(text: str) -> bool:
    """Whether the text is one letter. A wide character, such as 朝, is a word."""
    return letters(text) < 2 and unicodedata.east_asian_width(text[0]) != "W"


def unambiguous(pairs: Iterable[tuple[str, Any]]) -> dict[Any, list[str]]:
    """The texts of each meaning, but for those that have several meanings."""
    listed, meanings, texts = list(pairs), defaultdict(set), defaultdict(list)
    for text, meaning in listed:
        meanings[text.lower()].add(meaning)
    for text, meaning in listed:
        if len(meanings[text.lower()]) == 1:
            texts[meaning].append(text)
    return texts


def numbered(names: Sequence[str]) -> str | None:
    """The pattern of names that are a number with a word, such as "{0}月"."""
    patterns = {name.replace(str(n), "{0}") for n, name in enumerate(names, 1)}
    return patterns.pop() if len(patterns) == 1 else None


def around(pattern: str) -> tuple[str, str]:
    before, _, after = pattern.partition("{0}")
    return before.strip(" -"), after.strip(" -")


def merged(spans: set[tuple[int, int]]) -> tuple[int, int] | None:
    """The one span of hours that these make up, if they touch."""
    hours = {(start + n) % 24 for start, end in spans for n in range((end - start) % 24)}
    starts = [hour for hour in hours if (hour - 1) % 24 not in hours]
    return (starts[0], (starts[0] + len(hours) - 1) % 24 + 1) if len(starts) == 1 else None


class Calendar:
    """The lines of one language's calendar.mg."""

    def __init__(self, folder: Path, tag: str) -> None:
        self.folder, self.tag, self.language = folder, tag, tag.partition("-")[0]
        self.calendar, self.fields = dates(folder, tag)
        self.root, self.root_fields = dates(folder, "und")
        self.transducer, self.forms = umt.load(tag), catalog.summary(tag).forms
        self.lines: list[str] = []
        self.helpers: dict[Words, str] = {}
        self.classes: dict[str, list[str]] = defaultdict(list)

    def text(self) -> str:
        sections = (self.months, self.weekdays, self.days, self.shifts, self.periods, self.patterns)
        for section in sections:
            self.lines.append("")
            section()
        for exponents, category in self.helpers.items():
            self.add(exponents, category)
        self.lines.append("")
        for name, members in self.classes.items():
            listed = dict.fromkeys(small(member).replace(" ", "-") for member in members)
            lines = textwrap.wrap(" ".join(listed), 84, break_on_hyphens=False)
            self.lines += [f"@words {name} {line}" for line in lines]
        version = read(self.folder / "cldr-dates-full" / "package.json")["version"]
        text = HEADER.format(version=version) + "\n".join(self.lines) + "\n"
        return re.sub("\n{3,}", "\n\n", text)

    def add(self, exponents: Words, features: str, term: str = "") -> None:
        if exponents:
            self.lines.append(f"{' | '.join(exponents)} :: {features}{term and ' ; '}{term}")

    def phrase(
        self, gaps: Sequence[Words], slots: Sequence[Slot], category: str, term: str
    ) -> None:
        """Add the entry for slots with words before, between and after them.

        A head has one phrase on its right, so the other words get categories of their own.
        """
        if gaps[-1]:
            gaps, slots = [*gaps, ()], [*slots, (self.helper(("ε",), "time.nothing"), "_")]
        selected: list[Slot] = []
        for gap, slot in zip(gaps, slots[:-1], strict=False):
            selected += [(self.helper(gap), "_"), slot] if gap else [slot]
        categories, variables = zip(*reversed([*selected, slots[-1]]), strict=True)
        features = " ".join([*(f"={name}" for name in categories), category])
        self.add(gaps[-2] or ("ε",), features, f"λ{' '.join(variables)}. {term}")

    def helper(self, exponents: Words, name: str = "") -> str:
        return self.helpers.setdefault(exponents, name or f"time.cldr.word{len(self.helpers)}")

    def glued(self, text: str, left: bool, right: bool) -> str:
        """The text of a pattern, glued to the neighbours that it has no space towards."""
        bare = text.strip()
        if not bare or self.language in UNSPACED:
            return bare
        return GLUE * (left and text[0] != " ") + bare + GLUE * (right and text[-1] != " ")

    def is_number(self, text: str) -> bool:
        return any(isinstance(reading.value, int) for reading in self.transducer.readings(text))

    def frequency(self, text: str) -> float | None:
        """The Zipf frequency of a single word. None if wordfreq cannot tell."""
        name = LISTS.get(self.language, self.language)
        if name not in wordfreq.available_languages() or re.search("[ -]", text):
            return None
        found = wordfreq.get_frequency_dict(name).get(preprocess_text(text, name))  # type: ignore[arg-type]
        return wordfreq.freq_to_zipf(found) if found else 0

    def is_doubtful(self, text: str, usual: float) -> bool:
        """Whether a name is a number, the word for a week, or far more frequent than its peers."""
        if text in DOUBTFUL.get(self.language, ()):
            return True
        is_week = text.lower() == self.fields["week"]["displayName"].lower()
        frequency = self.frequency(text)
        excess = 10 ** (frequency - usual) if frequency and usual else 1
        return is_week or excess > EXCESS or self.is_number(text)

    def spellings(self, abbreviation: str) -> list[str]:
        """An abbreviation with and without a point, unless that is a letter or an everyday word."""
        bare = abbreviation.rstrip(".")
        frequency, is_cased = self.frequency(bare), bare.lower() != bare.upper()
        is_word = (is_cased and len(bare) < 3) if frequency is None else frequency >= EVERYDAY
        pointed = [bare + "."] if is_cased or bare != abbreviation else []
        return [] if letters(bare) < 2 else pointed + [bare] * (not is_word)

    def tables(self, kind: str, width: str) -> list[list[str]]:
        """The names of months or days in each context, unless they are only the root's."""
        keys = WEEKDAYS if kind == "days" else [str(n) for n in range(1, 13)]
        found = (self.calendar[kind][context][width] for context in CONTEXTS)
        return [
            [table[key] for key in keys]
            for table in found
            if self.language == "en" or table != self.root[kind]["format"][width]
        ]

    def names(self, field: str, wide: list[list[str]], short: list[list[str]]) -> None:
        """Add the names of months or of weekdays. The first table has those that are said."""
        medians = [statistics.median(self.frequency(name) or 0 for name in table) for table in wide]
        doubtful = {
            name for table in wide for name in table if self.is_doubtful(name, max(medians))
        }
        full = {name.lower() for table in wide for name in table}
        abbreviations = unambiguous(
            (text, n)
            for table in short
            for n, name in enumerate(table, 1)
            if name.lower() not in full
            for text in self.spellings(name)
        )
        for n, names in enumerate(zip(*wide, strict=True), 1):
            said, term = names[0], f"{field}({n})"
            sure = [name for name in names if name not in doubtful]
            self.add(words(said if said in sure else None, sure), f"time.{field}", term)
            numbers = [text for text in abbreviations[n] if self.is_number(text.rstrip("."))]
            others = [t for t in (*names, *abbreviations[n]) if t not in (*sure, *numbers)]
            self.add(words(None if said in sure else said, others), f"time.{field}.short", term)
            if field == "month" and said in doubtful:
                self.add(words(said), "time.month.said", term)
            if field == "month" and numbers:
                # French "3 sept." is a date, and "vingt sept" is none.
                day, gaps = ("figures.1..31", "d"), [(), words(None, numbers)]
                self.phrase(gaps, [day], "time.day.month", f"day(d) & {term}")
            self.classes[field] += [*names, *(t for t in abbreviations[n] if t not in numbers)]

    def months(self) -> None:
        wide, short = self.tables("months", "wide"), self.tables("months", "abbreviated")
        # Chinese spells its wide names out, but writes dates with the numbered ones.
        is_numbered = "MMM" not in self.calendar["dateFormats"]["long"] or numbered(wide[0])
        if not is_numbered:
            self.names("month", wide, [table for table in short if not numbered(table)])
        form = "cardinal" if "cardinal" in self.forms else "numbering"
        patterns = {p.lower(): None for table in wide + short if (p := numbered(table))}
        for index, pattern in enumerate(patterns):
            before, _, after = pattern.partition("{0}")
            category, gaps = (
                "time.month.short",
                [words(None, [t] * bool(t)) for t in around(pattern)],
            )
            if is_numbered and not index:
                texts = (self.glued(before, False, True), self.glued(after, True, False))
                category, gaps = "time.month", [words(text or None) for text in texts]
            self.phrase(gaps, [(f"{form}.1..12", "m")], category, "month(m)")
        self.classes["month"] += [n for t in wide + short if is_numbered or numbered(t) for n in t]
        self.add(("ε",), "=time.month time.month.said")
        self.add(("~ε",), "=time.month.short time.month.said")

    def weekdays(self) -> None:
        self.names("weekday", self.tables("days", "wide"), self.tables("days", "abbreviated"))

    def relative(self, field: str) -> dict[int, str]:
        """The words for this, the next and the last of a field. The root's are English."""
        return {
            int(key.removeprefix("relative-type-")): text
            for key, text in self.fields[field].items()
            if re.fullmatch("relative-type--?[0-2]", key)
            and (self.language == "en" or text != self.root_fields[field].get(key))
        }

    def days(self) -> None:
        for n, text in self.relative("day").items():
            self.add(words(text), "time.day" + ".marked" * self.is_number(text), f"days({n})")
        self.add(words(self.relative("second").get(0)), "time.moment", "now")
        for term, texts in unambiguous(
            (text, f"{field}s({n})")
            for field in ("week", "month", "quarter", "year")
            for n, text in self.relative(field).items()
        ).items():
            self.add(words(texts[0]), "time.relative", term)
        plain = {name.lower() for name in self.classes["weekday"]}
        weeks = self.relative("week")

        def placed(text: str, n: int) -> str:
            """Dutch "volgende week maandag" names the week, and not the first Monday."""
            return f"weeks({n})" if n in weeks and small(weeks[n]) in text else f"direction({n})"

        for term, texts in unambiguous(
            (text, f"weekday({day}) & {placed(small(text), n)}")
            for day, field in enumerate(WEEKDAYS, 1)
            for n, text in self.relative(field).items()
            if text.lower() not in plain and abs(n) < 2
        ).items():
            self.add(words(None, texts), "time.next.day", term)

    def shifts(self) -> None:
        """Add "in {0} days" and "{0} days ago". A singular or a dual may have no numeral."""
        found = []
        for unit, (tense, sign) in itertools.product(UNITS, (("future", ""), ("past", "-"))):
            for key, pattern in self.fields[unit][f"relativeTime-type-{tense}"].items():
                text, plural = pattern.replace(" ({0})", ""), key.rpartition("-")[2]
                count = "n" if "{0}" in text else {"one": "1", "two": "2"}.get(plural)
                if count and not re.match(r"[-+−] ?\{0\}", text):
                    found.append((text, f"shift({unit}({sign}{count}))"))
        for term, patterns in unambiguous(found).items():
            if "{0}" not in patterns[0]:
                self.add(words(None, patterns), "time.shifted", term)
                continue
            endings = defaultdict(list)
            for before, after in map(around, patterns):
                endings[before, bool(after)].append(after)
            for (before, _), afters in endings.items():
                gaps = [words(None, filter(None, texts)) for texts in ([before], afters)]
                self.phrase(gaps, [("cardinal.1..9999", "n")], "time.shifted", term)

    def periods(self) -> None:
        """Add am and pm, noon and midnight, the parts of the day, and the word for "at"."""
        supplement = read(self.folder / "cldr-core" / "supplemental" / "dayPeriods.json")
        rules = supplement["supplemental"]["dayPeriodRuleSet"].get(self.language, {})
        periods = self.calendar["dayPeriods"]
        tables = [periods[c][width] for width in ("wide", "abbreviated") for c in CONTEXTS]

        def named(key: str, among: Sequence[Any] = tables) -> list[str]:
            texts = (table[key] for table in among if key in table and not is_letter(table[key]))
            left_out = LEFT_OUT.get(self.language, ())
            return [text for text in texts if text not in left_out and not self.is_number(text)]

        # With a clock of 24 hours the root's AM is no word of the language, or another: am Montag.
        clock = self.calendar["dateTimeFormats"]["availableFormats"]["hm"]
        has_twelve = "h" in self.calendar["timeFormats"]["short"].replace("'h'", "")
        inherited = () if has_twelve else self.root["dayPeriods"]["format"]["wide"].values()
        category = "time.meridiem" + ".before" * bool(re.match("[aB]", clock))
        halves = unambiguous(
            (spelling, pm)
            for pm, key in enumerate(("am", "pm"))
            for text in named(key)
            if text not in inherited
            for spelling in (self.spellings(text) if text.endswith(".") else [text])
        )
        for pm, texts in halves.items():
            self.add(words(None, texts), category, f"pm({pm})")

        spans = defaultdict(set)
        for key, rule in rules.items():
            for text in named(key) if "_from" in rule else ():
                spans[small(text)].add((int(rule["_from"][:2]), int(rule["_before"][:2])))
        taken = {*spans, *(small(text) for texts in halves.values() for text in texts)}
        for key in ("noon", "midnight"):
            texts = [text for text in named(key, tables[:2]) if small(text) not in taken]
            self.add(words(None, (text for text in texts if "." not in text)), "time.named", key)

        # "mañana a las tres" is tomorrow, and "три дня" are three days.
        counted = self.fields["day"]["relativeTime-type-future"].values()
        days = {*self.relative("day").values(), *(around(pattern)[1] for pattern in counted)}
        days.add(self.fields["day"]["displayName"])
        inflected, alone = ({small(text) for text in table.values()} for table in tables[:2])
        parts = defaultdict(list)
        for text in spans:
            if (span := merged(spans[text])) and text not in map(small, days):
                parts[span, text in inflected - alone].append(text)
        for (span, is_sure), texts in sorted(parts.items()):
            self.add(words(None, texts), "time.part" + ".marked" * (not is_sure), f"part{span}")

        # Words after the time show that the other belongs to the date, as in Hindi.
        joining = self.calendar["dateTimeFormats-atTime"]["standard"]["long"].replace("'", "")
        if match := re.fullmatch(r"(?:\{1\},? )?([^{]+) \{0\}(?: \{1\})?", joining):
            self.add(words(None, [match[1], match[1].rstrip(".")]), "time.at")

    def patterns(self) -> None:
        """Add the locale's long dates, with and without a year, and its month with a year."""
        available = self.calendar["dateTimeFormats"]["availableFormats"]
        long = available.get("yMMMMd", self.calendar["dateFormats"]["long"])
        short = available["MMMMd"]
        if short == self.root["dateTimeFormats"]["availableFormats"]["MMMMd"]:
            short = "d MMMM" if long.startswith("d") else short
        orders = [self.pattern(pattern, "time.cldr.date") for pattern in (long, short)]
        orders.append(self.pattern(available["yMMMM"], "time.cldr.month"))
        self.pattern(long, "time.cldr.early", "100..999")
        if any(re.search("[ML]d", order) for order in orders):
            self.add(("~ε",), "=time.month.day time.date")
            self.add(("~ε",), "=time.of.year =time.month.day time.date", "both")

    def pattern(self, pattern: str, category: str, years: str = "") -> str:
        """Add the entry for a pattern of CLDR's, and return the order of its fields."""
        order, texts = "", [""]
        # The word after a month's number is a part of the month's name.
        pattern = re.sub("(?<!M)M[^M]", "MMMM", pattern)
        for quoted, field, other in re.findall(r"'([^']*)'|([yMLd])\2*|(.)", pattern):
            if field:
                order += field
                texts.append("")
            texts[-1] += quoted + other
        year = "numbering-year" if "numbering-year" in self.forms else "numbering"
        # A small number is a year only with a word that says so: 15年, but not "February 15".
        is_named = "y" in order and re.match(r"[^\W\d]", texts[order.find("y") + 1])
        years = years or ("1..9999" if is_named else "1000..9999")
        slots = {"y": (f"{year}.{years}", "y"), "d": ("numbering.1..31", "d")}
        slots["M"] = ("time.month.said", "m")
        slots["L"] = (self.months_alone(), "m") if "L" in order else slots["M"]
        after_day = order.find("d") + 1
        has_ordinal = any(form.startswith("ordinal") for form in self.forms)
        if after_day and texts[after_day].startswith((".", "-")) and has_ordinal:
            slots["d"], texts[after_day] = ("ordinal.1..31", "d"), " " + texts[after_day][1:]
        gaps = [self.literal(text, n > 0, n < len(order)) for n, text in enumerate(texts)]
        if "yd" in order and gaps[1][:1] in ((), ("ε",)):
            # With no pause, the day would add to the year.
            gaps[1] = (exponent(f"{GLUE},"), "~ε", *gaps[1][1:])
        terms = [("y", "year(y)"), ("M", "m"), ("L", "m"), ("d", "day(d)")]
        term = " & ".join(part for field, part in terms if field in order)
        self.phrase(gaps, [slots[field] for field in order], category, term)
        return order

    def months_alone(self) -> str:
        """The category that says the stand-alone names of months: март, and not марта."""
        inflected, alone = self.tables("months", "wide")
        if [*map(small, inflected)] == [*map(small, alone)]:
            return "time.month.said"
        if (line := "~ε :: =time.month.said time.cldr.alone") not in self.lines:
            self.lines.append(line)
            for n, name in enumerate(alone, 1):
                self.add(words(name), "time.cldr.alone", f"month({n})")
        return "time.cldr.alone"

    def literal(self, text: str, left: bool, right: bool) -> Words:
        """The words between two fields. Abbreviations, and endings in brackets, are only read."""
        text = text.replace("-", " ")
        if not text.strip():
            return ()
        said = re.sub(r"\(\w+\)| ?\w*\.", "", text)
        spellings = [full := re.sub("[()]", "", text), full.removeprefix(". "), said]
        for signs in (r"\.", f"[{COMMAS}]"):
            spellings += [re.sub(signs, "", spelling) for spelling in spellings]
        return words(self.glued(said, left, right), map(str.strip, spellings))


if __name__ == "__main__":
    if len(sys.argv) < 2:
        sys.exit(__doc__)
    main(Path(sys.argv[1]), sys.argv[2:])
