"""Write grammars/catalog.json and the table of docs/languages.md, by compiling every lexicon.

Run it after changing a built-in lexicon's forms or range:

    python scripts/list_languages.py [--outside FOLDER] [TAG ...]

With tags, only their lines are renewed. FOLDER has the outside data, corpora.tsv and uninum.tsv,
with the columns lexicon, kind, text, words and value. Without it the recorded figures stay.
"""

import argparse
import csv
import json
import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from functools import cache
from pathlib import Path

import umt
from umt.files import write_atomically
from umt.lexicon import catalog
from umt.lexicon.locales.locale_data import babel_locale, lineage

ROOT = Path(__file__).resolve().parent.parent
INDEX, PAGE = ROOT / "grammars" / "catalog.json", ROOT / "docs" / "languages.md"
HEADER = """\
| tag | language | up to | cardinals | ordinals | also | corpora | UniNum |
|---|---|---|---|---|---|---|---|
"""
DATA = ("corpora.tsv", "uninum.tsv")
# What a language has if its folder, or a parent's, has this file.
FILES = {"units": "units.mg", "times": "time.mg", "contexts": "contexts.mg"}

Row = dict[str, str]


def title(name: str) -> str:
    """A language's English name, or the first words of a demo's opening comment."""
    if not name.startswith("demo-"):
        return str(babel_locale(name).english_name)
    heading = catalog.shipped_files()[name].read_text(encoding="utf-8")
    return re.split(r"[,:.\n]", heading)[0].strip("# ")


def index_entry(name: str, transducer: umt.Transducer) -> str:
    ranges = {form: transducer.range(form) for form in transducer.forms}
    return json.dumps({"title": title(name), "forms": ranges}, ensure_ascii=False)


def highest(bounds: tuple[int | None, int | None] | None) -> str:
    """The end of a range. That of 999,999 is written as the power of ten after it."""
    if bounds is None or bounds[1] is None:
        return "any"
    end = bounds[1] + bounds[1] % 2
    return f"10^{len(str(end)) - 1}" if re.fullmatch("10{5,}", str(end)) else f"{bounds[1]:,}"


def says(transducer: umt.Transducer, number: int | Decimal | Fraction, form: str | None) -> bool:
    try:
        return bool(transducer.say(number, form))
    except (umt.OutOfRange, umt.UnknownForm):
        return False


def own_files(name: str) -> list[str]:
    """The features for which a language has words of its own, beyond CLDR's."""
    folders = [catalog.GRAMMARS / tag for tag in lineage(name)]
    return [own for own, file in FILES.items() if any((f / file).is_file() for f in folders)]


def description(name: str, transducer: umt.Transducer) -> list[str]:
    """The cells of the table that need no outside data."""
    kinds = Counter(form.partition("-")[0] for form in transducer.forms)
    ordinals = "–"
    if kinds["ordinal"]:
        ordinals = f"{kinds['ordinal']}, to {highest(transducer.range('ordinal'))}"
    features = [] if says(transducer, Decimal("-1.5"), None) else ["whole numbers only"]
    features += ["fractions"] * says(transducer, Fraction(2, 3), "fraction") + own_files(name)
    cardinals = str(kinds["cardinal"] or 1)
    also = ", ".join(features) or "–"
    return [f"`{name}`", title(name), highest(transducer.range()), cardinals, ordinals, also]


@cache
def numerals(path: Path) -> dict[str, list[Row]]:
    """The rows that hold a number or an ordinal, by the lexicon that their tag means."""
    found = defaultdict(list)
    with path.open(encoding="utf-8", newline="") as table:
        for row in csv.DictReader(table, delimiter="\t", quoting=csv.QUOTE_NONE):
            if row["kind"] in ("number", "ordinal"):
                try:
                    found[catalog.resolve(row["lexicon"])].append(row)
                except umt.UnknownLexicon:
                    continue
    return found


def values(transducer: umt.Transducer, row: Row) -> Iterator[list[Fraction]]:
    """What `parse` gives for the row's numeral, then `find`, then `find` with lone words."""
    text = row["text"]
    words = text if row["words"] == "=" else row["words"]
    if words == text:
        try:
            yield [
                Fraction(transducer.parse(text, "ordinal" if row["kind"] == "ordinal" else None))
            ]
        except umt.UmtError:
            yield []
    start = text.index(words)
    for lone in (False, True):
        spans = transducer.find(text, digits=True, lone=lone)
        yield [Fraction(s.value) for s in spans if s.start < start + len(words) and s.end > start]


def share_read(transducer: umt.Transducer, rows: list[Row]) -> str:
    def is_right(row: Row) -> bool:
        found, meant = next(filter(None, values(transducer, row)), []), Fraction(row["value"])
        # Some corpora hold floats.
        slack = abs(meant) / 10**9 if "." in row["value"] and len(row["value"]) > 12 else 0
        return len(found) == 1 and abs(found[0] - meant) <= slack

    return f"{sum(map(is_right, rows))}/{len(rows)}" if rows else "–"


def recorded_table() -> dict[str, list[str]]:
    lines = PAGE.read_text(encoding="utf-8").partition(HEADER)[2].splitlines()
    rows = ([cell.strip() for cell in line.strip("|").split("|")] for line in lines)
    return {cells[0].strip("`"): cells for cells in rows}


def renew(names: list[str], outside: Path | None) -> None:
    known = json.loads(INDEX.read_bytes())
    index = {name: json.dumps(entry, ensure_ascii=False) for name, entry in known.items()}
    table = recorded_table()
    data = [numerals(outside / file) for file in DATA] if outside else []
    for name in names:
        transducer = umt.load(name)
        index[name] = index_entry(name, transducer)
        if not name.startswith("demo-"):
            shares = [share_read(transducer, rows[name]) for rows in data]
            recorded = table.get(name, ["–"] * len(DATA))[-len(DATA) :]
            table[name] = description(name, transducer) + (shares or recorded)
    lines = (f'"{name}": {index[name]}' for name in catalog.names() if name in index)
    write_atomically(INDEX, ("{\n" + ",\n".join(lines) + "\n}\n").encode())
    rows = (f"| {' | '.join(table[name])} |\n" for name in catalog.names() if name in table)
    page = PAGE.read_text(encoding="utf-8").partition(HEADER)[0]
    write_atomically(PAGE, (page + HEADER + "".join(rows)).encode())


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__.partition("\n")[0])
    parser.add_argument("tags", nargs="*", metavar="TAG")
    parser.add_argument("--outside", type=Path, metavar="FOLDER")
    arguments = parser.parse_args()
    renew([catalog.resolve(tag) for tag in arguments.tags] or catalog.names(), arguments.outside)
