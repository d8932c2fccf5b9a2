"""Write grammars/catalog.json and docs/languages.md, by compiling every built-in lexicon.

Run it after changing a built-in lexicon's forms or range: python scripts/list_languages.py
"""

import json
import re
from decimal import Decimal
from pathlib import Path

import umt
from umt.files import write_atomically
from umt.lexicon import catalog
from umt.lexicon.cldr.locale_data import babel_locale

ROOT = Path(__file__).resolve().parent.parent
INDEX, PAGE = ROOT / "grammars" / "catalog.json", ROOT / "docs" / "languages.md"

INTRODUCTION = """\
# Languages

`scripts/list_languages.py` writes this page. umt speaks and reads {count} locales in {forms} forms.
The lexicons {own} are its own. The others are translated from the rules of
the Unicode Consortium's [CLDR](https://cldr.unicode.org); see
[Adding or correcting a language](adding-a-language.md).

## Tags

| tag | lexicon | why |
|---|---|---|
| `fr-BE`, `fr_be` | `fr-BE` | Case and the kind of dash make no difference. |
| `pt-BR`, `de-AT`, `en_EN` | `pt`, `de`, `en` | The region has no rules of its own, or is unknown. |
| `pt-AO`, `es-MX`, `nb` | `pt-PT`, `es-419`, `no` | CLDR names this parent. |
| `zh-TW`, `sr-ME` | `zh-Hant`, `sr-Latn` | The region implies a script. |
| `iw`, `deu` | `he`, `de` | The code is an older or a longer one. |
| `es-AR`, `it-CH` | `es-AR`, `it-CH` | The parent's words, with the region's signs in digits. |
| `eu`, `az-Cyrl` | none | CLDR has no rules for the language or the script. |

Every region of German and English that is not in the table below has the digits of `de` or `en`.

## Forms

A form has the name of CLDR's rule set, without `spellout-`. The first, `numbering`, is the default.
With no form given, `parse` prefers it, then the other cardinals, then digits, then ordinals. It
reads years only when asked to.

Each language also has these forms, which the table leaves out:

| form | says | also reads |
|---|---|---|
| `figures` | `1234,5`, with the locale's decimal sign | groups (`1 234,5`), digits of any script, and scale words (`2,5 millions`, `18万5千`) |
| `figures-ordinal` | `1er`, `第1`, or else `1.` | groups |

`figures-ordinal-feminine` and the like exist where CLDR has them. After digits, a scale word may
have any case or number. A single digit after a scale word is refused, since `1万5` is 15,000 to
some and 10,005 to others.

## The table

The range is that of the default form, and a form that ends elsewhere has its highest number in
brackets. A range ends where CLDR falls back to digits. `umt lexicons TAG` gives each form's range.

| tag | language | up to | negatives | decimals | forms |
|---|---|---|---|---|---|
"""


def title(name: str) -> str:
    """A language's English name, or the first words of a demo's opening comment."""
    if not name.startswith("demo-"):
        return str(babel_locale(name).english_name)
    heading = catalog.shipped_files()[name].read_text(encoding="utf-8")
    return re.split(r"[,:.\n]", heading)[0].strip("# ")


def says(transducer: umt.Transducer, number: int | Decimal) -> str:
    return "yes" if next(transducer.utterances(number), None) else "no"


def highest(bounds: tuple[int | None, int | None] | None) -> str:
    if bounds is None:
        return "no integers"
    if bounds[1] is None:
        return "any"
    digits = len(str(bounds[1]))
    powers = {10**digits - 1: f"10^{digits} − 1", 10 ** (digits - 1): f"10^{digits - 1}"}
    return powers[bounds[1]] if digits > 6 and bounds[1] in powers else f"{bounds[1]:,}"


def row(name: str, transducer: umt.Transducer) -> str:
    usual = highest(transducer.range())
    ends = {form: highest(transducer.range(form)) for form in spoken_forms(transducer)}
    forms = ", ".join(f"`{f}`" if end == usual else f"`{f}` ({end})" for f, end in ends.items())
    cells = (title(name), usual, says(transducer, -1), says(transducer, Decimal("1.5")), forms)
    return f"| `{name}` | {' | '.join(cells)} |\n"


def spoken_forms(transducer: umt.Transducer) -> list[str]:
    return [form for form in transducer.forms if not form.startswith("figures")]


def generated() -> dict[Path, str]:
    """The text of each file."""
    lines, rows, forms = [], [], 0
    for name in catalog.names():
        transducer = umt.load(name)
        ranges = {form: transducer.range(form) for form in transducer.forms}
        known = json.dumps({"title": title(name), "forms": ranges}, ensure_ascii=False)
        lines.append(f'"{name}": {known}')
        if not name.startswith("demo-"):
            rows.append(row(name, transducer))
            forms += len(spoken_forms(transducer))
    own = ", ".join(f"`{n}`" for n in sorted(catalog.shipped_files()) if not n.startswith("demo-"))
    return {
        INDEX: "{\n" + ",\n".join(lines) + "\n}\n",
        PAGE: INTRODUCTION.format(count=len(rows), forms=forms, own=own) + "".join(rows),
    }


if __name__ == "__main__":
    for path, text in generated().items():
        write_atomically(path, text.encode())
