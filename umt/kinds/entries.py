"""The entries of a lexicon's kinds: its language's files, CLDR's nouns, and a user's own lines."""

import json
import os
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from pathlib import Path

from babel import Locale

from umt.engine.grammar import Grammar
from umt.errors import LexiconError
from umt.kinds import cldr
from umt.kinds.cldr import category
from umt.kinds.meanings import AMOUNT
from umt.kinds.numerals import Selector, numeral_entry, place_entries, selector_of
from umt.lexicon.catalog import GRAMMARS, SEMANTICS, summary
from umt.lexicon.entries import (
    CATEGORIES,
    SELECTOR,
    SELECTORS,
    Entry,
    Feature,
    Form,
    Lexicon,
    Setting,
)
from umt.lexicon.locales.locale_data import lineage
from umt.lexicon.marks import VERDICTS, marks_of, words_of
from umt.lexicon.ranges import reachable, selection, with_ranges
from umt.lexicon.reading import read_draft
from umt.lexicon.records import records_of
from umt.lexicon.sources import digest

# Each file of a language's folder, with the pattern that stands in where there is none.
_FILES = {
    "units.mg": "amounts.mg",
    "calendar.mg": "time.mg",
    "time.mg": "plain-time.mg",
    "contexts.mg": "contexts.mg",
}
# What the kinds take over from the lexicon of numerals.
_INHERITED = ("spelling", "unaccented", "capital")
_OWN = ("kind", "unit", "when", "optional", "declined", "joint", "table")
# The plural categories of so many numbers are stored, which spares a warm run Babel's import.
_USUAL_COUNTS = 200
# The rank of each way in which a kind's category may end.
_VARIANTS = {"": 1, ".worded": 2, ".closing": 3, ".marked": 4}


def kinds_lexicon(numerals: Grammar, tag: str | None, region: str | None) -> Lexicon:
    """The lexicon of the kinds that go with a grammar of numerals, whose language is `tag`."""
    lexicon, forms = _files(tag), list(numerals.starts)
    entries, settings = list(lexicon.entries), _settings(numerals.lexicon, lexicon)
    entries += _own_entries(numerals)
    if tag:
        locale, counting = cldr.locale_of(tag, region), _counting_forms(lexicon, forms)
        own = replace(lexicon, entries=tuple(entries))
        entries += [*_agreeing(cldr.locale_of(tag, None), own, counting), *_date_order(locale)]
        settings.append(Setting("counting", tuple(counting)))
        if " " not in cldr.unit_patterns(locale, "minute", "long").get("other", " "):
            settings.insert(0, Setting("join", ("",)))
        settings.append(Setting("currency", (cldr.home_currency(tag, region),)))
        plurals = [locale.plural_form.rules, list(map(locale.plural_form, range(_USUAL_COUNTS)))]
        settings.append(Setting("plurals", (json.dumps(plurals),)))
    code = {str(path): digest(path.read_bytes()) for path in Path(__file__).parent.glob("*.py")}
    lexicon = replace(
        lexicon,
        name=numerals.lexicon.name,
        entries=tuple(dict.fromkeys(entries)),
        settings=tuple(settings),
        sources=numerals.lexicon.sources | lexicon.sources | code,
    )
    lexicon = replace(lexicon, forms=tuple(_forms(lexicon)))
    marks_of(lexicon)  # A faulty context is an error now, and not in the middle of a text.
    # A file with a @start of its own has lost forms that its language's entries name.
    named = [*forms, *(summary(tag).forms if tag else ())]
    return _checked(with_ranges(_with_numerals(lexicon, named)))


def _files(tag: str | None) -> Lexicon:
    """The language's files as one lexicon. A region's file stands in place of its language's."""
    names = []
    for file, pattern in _FILES.items() if tag else [("contexts.mg", "contexts.mg")]:
        own = (f"{name}/{file}" for name in (lineage(tag) if tag else ()))
        names.append(next((n for n in own if (GRAMMARS / n).is_file()), f"patterns/{pattern}"))
    if names[2:] and not names[2].startswith("patterns"):
        del names[1]  # A time.mg includes its calendar.mg, so that it can correct it.
    return read_draft("".join(f'@include "{name}"\n' for name in names), GRAMMARS / "kinds.mg")


def _settings(numerals: Lexicon, kinds: Lexicon) -> list[Setting]:
    """The settings of a language's kinds, and then those of a user's own file, which so win."""
    own = [
        setting
        for setting in numerals.settings
        if setting.name in _OWN
        or (setting.name in VERDICTS and re.search(r"[\[|][A-Za-z][\w.-]*:", " ".join(setting[1])))
    ]
    used = {
        name
        for _, values in (*kinds.settings, *own)
        for value in values
        if "<" in value
        for name in re.findall(r"<([^<>]+)>", value)
    }
    classes = [s for s in numerals.settings if s.name == "words" and s.values[0] in used]
    inherited = [setting for setting in numerals.settings if setting.name in _INHERITED]
    return [*inherited, *classes, *kinds.settings, *own]


def _own_entries(numerals: Grammar) -> list[Entry]:
    """The entries of a user's files that are no part of a numeral, and all that their kinds use."""
    shipped = (str(GRAMMARS), str(SEMANTICS))
    sources = [path for path in numerals.lexicon.sources if not path.startswith(shipped)]
    names = {os.path.basename(path) for path in sources if not path.endswith((".xml", ".rbnf"))}
    entries = [
        entry
        for entry in (numerals.written if names else ())
        if os.path.basename(entry.file) in names and not _is_shipped(entry.file)
    ]
    in_numerals = {numerals.written[origin] for origin in numerals.origins} if entries else set()
    declared = tuple(f"{kind}." for kind in records_of(numerals.lexicon))
    starts = [e.category.name for e in entries if e.category.name.startswith(declared)]
    in_kinds = set(reachable(entries, starts))
    return [entry for entry in entries if entry in in_kinds or entry not in in_numerals]


def _is_shipped(label: str) -> bool:
    """Whether an entry's file is one of the package, which messages name from its folder on."""
    return not os.path.isabs(label) and (GRAMMARS.parent / label).is_file()


def _counting_forms(lexicon: Lexicon, forms: Sequence[str]) -> list[str]:
    """The forms that a noun in the nominative may ask for: those declared, or those of a gender."""
    declared = {name: values for name, *values in lexicon.all_of("attribute")}
    gendered = re.compile(f"numbering|cardinal(-({'|'.join(words_of(lexicon, 'gender'))}))*")
    return declared.get("form") or list(filter(gendered.fullmatch, forms)) or [forms[0]]


def _agreeing(locale: Locale, own: Lexicon, counting: Sequence[str]) -> Iterator[Entry]:
    """CLDR's nouns, and for each form and plural category the numerals that agree with a noun."""
    plurals = cldr.plural_categories(locale)
    agreed = {name: values for name, *values in own.all_of("attribute")}.get("plural", plurals)
    yield from cldr.unit_entries(locale, own, agreed, counting)
    for form in counting:
        for plural in plurals:
            number = category("number", form=[form], plural=[plural], written=["words"])
            # A number of a category that nouns do not agree with is itself a noun: un millón.
            number = number if plural in agreed else category("counting_noun", form=[form])
            yield Entry("", (Feature(SELECTOR, form, (("plural", (plural,)),)), number))


def _date_order(locale: Locale) -> Iterator[Entry]:
    """The entries by which 3/4/2028 and 3/4 are read, and May 3 is said, in the locale's order."""
    long = locale.date_formats["long"].pattern
    said = "time.ordered.dmy" if long.find("d") < long.find("M") else "time.ordered.mdy"
    yield Entry("", (Feature(SELECTOR, said), category("time.ordered")))
    pattern = locale.date_formats["short"].pattern
    order = "dmy" if pattern.find("d") < pattern.find("M") else "mdy"
    for name in ("time.figures", "time.short")[pattern.find("y") < pattern.find("M") :]:
        yield Entry("", (Feature(SELECTOR, f"{name}.{order}"), category(name)), preferred=False)


def _forms(lexicon: Lexicon) -> Iterator[Form]:
    """The start categories that each kind has entries for."""
    categories = {entry.category.name for entry in lexicon.entries}
    for kind in (AMOUNT, *records_of(lexicon)):
        for manner in ("spoken", "written"):
            for variant, rank in _VARIANTS.items():
                if (name := f"{kind}.{manner}{variant}") in categories:
                    yield Form(name, category(name), rank)
        if kind != AMOUNT and not any(name.startswith(f"{kind}.spoken") for name in categories):
            raise LexiconError(f"no entry has the category {kind}.spoken", lexicon.short_name)


def _with_numerals(lexicon: Lexicon, forms: Sequence[str]) -> Lexicon:
    """The lexicon with an entry and a setting for each selector of numerals."""
    features = dict.fromkeys(feature for entry in lexicon.entries for feature in entry.features)
    categories = {feature.name for feature in features if feature.kind in CATEGORIES}
    linked: dict[Feature, Feature] = {}
    selectors: dict[Selector, None] = {}
    for feature in features:
        base = (selection(feature.name) or [feature.name])[0]
        is_free = feature.kind in SELECTORS and base not in categories
        if is_free and (selector := selector_of(feature, forms)):
            selectors[selector], linked[feature] = None, Feature(feature.kind, selector.token[1:-1])
    added = map(numeral_entry, selectors)
    entries = [
        entry._replace(features=tuple(linked.get(own, own) for own in entry.features))
        for entry in lexicon.entries
    ]
    settings = (*lexicon.settings, Setting("selectors", (json.dumps([*selectors]),)))
    return replace(lexicon, entries=(*entries, *added, *place_entries()), settings=settings)


def _checked(lexicon: Lexicon) -> Lexicon:
    """The lexicon, unless a kind has a selector that matches nothing and is not `@optional`."""
    known = {entry.category.name for entry in lexicon.entries}
    known.update(*lexicon.all_of("optional"))
    for entry in reachable(lexicon.entries, [form.name for form in lexicon.forms]):
        for feature in entry.features:
            if feature.kind in SELECTORS and feature.name not in known:
                cause = f"{feature} matches nothing: it is no category, and no form of the numerals"
                raise LexiconError(cause, entry.file, entry.line)
    return lexicon
