"""What CLDR gives for amounts: the names and symbols of units, and each region's money."""

import re
import unicodedata
from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from babel import Locale, localedata
from babel.core import get_global, parse_locale
from babel.numbers import get_territory_currencies, list_currencies

from umt.kinds.amount import ANY_CURRENCY, UNITS
from umt.kinds.meanings import EITHER
from umt.kinds.numerals import noun_of
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature, Lexicon
from umt.lexicon.locales.locale_data import babel_locale
from umt.lexicon.marks import words_of
from umt.meaning.terms import Name, Term, apply, spine

_ROOT = Locale("root")
_NO_NAME = re.compile(r"[\d(（/.%‰°٪॰]")
# So many letters of a country's name begin its adjective: Japan, japanisch.
_STEM = 3
# Their names count other things too: three gold medals.
_METALS = ("XAU", "XAG", "XPT", "XPD")
_REGION = re.compile(r"[a-z]{2,3}(?:[-_][a-z]{4})?[-_]([a-z]{2})(?![a-z0-9])", re.IGNORECASE)


class Noun(NamedTuple):
    """Words that stand `before` and `after` a number of one of the `units`.

    `kind` is currency, unit, sign (of a currency), code or symbol (of a unit). It is said with
    numbers of the categories in `plurals`. A `fixed` number is part of the word, as in a dual.
    """

    kind: str
    before: str
    after: str
    units: tuple[str, ...]
    plurals: tuple[str, ...] = ()
    fixed: int | None = None


def foreign_region(tag: str, language: str) -> str | None:
    """The tag's region, if it pays in another currency than the language's usual region."""
    found = _REGION.match(tag)
    region = found[1].upper() if found else None
    is_foreign = home_currency(language, region) not in (ANY_CURRENCY, home_currency(language))
    return region if is_foreign else None


def home_currency(language: str, region: str | None = None) -> str:
    """The currency of the region, or else of the one where most speakers of the language live."""
    code, own_region, script = parse_locale(language, "-")[:3]
    likely = get_global("likely_subtags")
    usual = parse_locale(likely.get(f"{code}_{script}") or likely.get(code, "und"))[1]
    currencies = get_territory_currencies(region or own_region or usual or "ZZ")
    return str(currencies[0]) if currencies else ANY_CURRENCY


def locale_of(language: str, region: str | None) -> Locale:
    """The region's own locale if CLDR has one, so that $ is its dollar."""
    code, _, script = parse_locale(language, "-")[:3]
    regional = "_".join(filter(None, (code, script, region)))
    is_known = region and localedata.exists(regional)
    return Locale.parse(regional) if is_known else babel_locale(language)


def plural_categories(locale: Locale) -> list[str]:
    return sorted({*locale.plural_form.tags, "other"})


def unit_patterns(locale: Locale, unit: str, length: str) -> dict[str, str]:
    """For each plural category, a pattern like "{0} minutes"."""
    # Babel has no public way to list these.
    found = locale._data["unit_patterns"].get(f"{UNITS[unit].category}-{unit}", {}).get(length, {})
    listed = {plural: found.get(plural, found.get("other")) for plural in plural_categories(locale)}
    return {plural: plain(pattern) for plural, pattern in listed.items() if pattern}


def plain(pattern: str) -> str:
    """The pattern with ordinary spaces and no marks of direction."""
    return re.sub(r"\s", " ", re.sub("[\u200e\u200f\u061c]", "", pattern))


def currency_sign(locale: Locale, code: str) -> str:
    """The locale's sign for a currency, or its code where it has none that can be seen."""
    sign = plain(locale.currency_symbols.get(code, code))
    return sign if any(unicodedata.category(c)[0] not in "CZ" for c in sign) else code


def unit_nouns(locale: Locale) -> Iterator[Noun]:
    for unit in UNITS:
        international = {*unit_patterns(_ROOT, unit, "short").values()}
        names = {
            plural: pattern
            for plural, pattern in unit_patterns(locale, unit, "long").items()
            if pattern not in international and not _NO_NAME.search(pattern.replace("{0}", ""))
        }
        yield from _nouns("unit", unit, names)
        others = {*unit_patterns(locale, unit, "short").values()} - {*names.values()}
        for pattern in sorted(others - international):
            before, number, after = pattern.partition("{0}")
            # One letter is too often a word. The shared pattern has those of the SI.
            if number and (sum(map(str.isalpha, before + after)) != 1 or "°" in after):
                yield Noun("symbol", before.strip(), after.strip(), (unit,))


def currency_nouns(locale: Locale) -> Iterator[Noun]:
    order = locale._data["currency_unit_patterns"].get("other", "{0} {1}")
    for code in sorted(list_currencies() - {ANY_CURRENCY}):
        yield Noun("code", "", code, (code,))
        if code in _METALS:
            continue
        if (sign := currency_sign(locale, code)) != code:
            yield Noun("sign", "", sign, (code,))
        patterns = {
            plural: locale._data["currency_unit_patterns"].get(plural, order).replace("{1}", name)
            for plural, name in _currency_names(locale, code).items()
        }
        yield from _nouns("currency", code, patterns)


def everyday_nouns(locale: Locale, codes: Sequence[str], links: Sequence[str]) -> Iterator[Noun]:
    """What the names of currencies share, alone and with a country: dollar, Canada dollar.

    With `links` the country comes last, after one of them: dólar de Singapur.
    """
    for plural in plural_categories(locale):
        names = {code: _currency_names(locale, code).get(plural, "") for code in codes}
        words = [_words_but_country(locale, code, name) for code, name in names.items() if name]
        counts = Counter(word for name in words for word in name)
        common = [word for word, count in counts.items() if 2 * count > len(words)]
        if len(common) == 1 and len(common[0]) > 2:
            yield Noun("currency", "", common[0], tuple(codes))
            for code in codes:
                if (country := locale.territories.get(code[:2])) and not _NO_NAME.search(country):
                    linked = [f"{common[0]} {link} {country}" for link in links]
                    for name in linked or [f"{country} {common[0]}"]:
                        yield Noun("currency", "", name, (code,))


def _currency_names(locale: Locale, code: str) -> dict[str, str]:
    counted = locale._data["currency_names_plural"].get(code, {})
    other = counted.get("other") or locale.currencies.get(code, code)
    names = {plural: plain(counted.get(plural, other)) for plural in plural_categories(locale)}
    return {p: name for p, name in names.items() if name != code and not _NO_NAME.search(name)}


def _words_but_country(locale: Locale, code: str, name: str) -> set[str]:
    stems = tuple(word[:_STEM] for word in _bare(locale.territories.get(code[:2], "")).split())
    words = re.split("[ -]", name.lower())
    return {word for word in words if not _bare(word).startswith(stems)}


def _bare(text: str) -> str:
    letters = unicodedata.normalize("NFD", text.casefold())
    return "".join(letter for letter in letters if not unicodedata.combining(letter))


def _nouns(kind: str, unit: str, patterns: Mapping[str, str]) -> Iterator[Noun]:
    plurals: dict[str, list[str]] = defaultdict(list)
    for plural, pattern in patterns.items():
        plurals[pattern].append(plural)
    for pattern, listed in plurals.items():
        before, number, after = pattern.partition("{0}")
        if number:
            yield Noun(kind, before.strip(), after.strip(), (unit,), tuple(listed))
        elif fixed := {"one": 1, "two": 2}.get(listed[0]):
            yield Noun(kind, "", pattern, (unit,), tuple(listed), fixed)


def unit_entries(
    locale: Locale, own: Lexicon, plurals: Sequence[str], forms: Sequence[str]
) -> Iterator[Entry]:
    """CLDR's nouns as entries, which agree with numerals in these plural categories and forms."""
    nouns = [*unit_nouns(locale), *currency_nouns(locale)]
    everyday: dict[str, Noun] = {}
    links = words_of(own, "country-link")
    for codes in filter(None, map(_listed, own.definitions.values())):
        for noun in everyday_nouns(locale, codes, links):
            everyday.setdefault(noun.after, noun)
    writer = _Writer(own, plurals, forms)
    return (e for noun in _merged([*nouns, *everyday.values()]) for e in writer.entries(noun))


def category(name: str, **attributes: Iterable[str]) -> Feature:
    """The category with those of the attributes that have values."""
    listed = sorted((attribute, tuple(values)) for attribute, values in attributes.items())
    return Feature(CATEGORY, name, tuple(pair for pair in listed if pair[1]))


def _listed(term: Term) -> list[str]:
    """The currencies of `either(…)`."""
    head, names = spine(term)
    return [name.text for name in names if isinstance(name, Name)] if head == EITHER else []


def _merged(nouns: list[Noun]) -> Iterator[Noun]:
    """Where CLDR has one name for several currencies, the locale decides or none is meant."""
    meant: dict[tuple[str, str], dict[str, None]] = {}
    for noun in nouns:
        if noun.kind == "currency" and noun.plurals:
            meant.setdefault((noun.before, noun.after.casefold()), {})[noun.units[0]] = None
    for noun in nouns:
        units = tuple(meant.get((noun.before, noun.after.casefold()), ()))
        if noun.kind != "currency" or not units:
            yield noun
        elif noun.plurals:
            yield noun._replace(units=(ANY_CURRENCY, *units)) if len(units) > 1 else noun


class _Writer:
    """Turns CLDR's nouns into entries, where the language's `own` entries leave room for them."""

    def __init__(self, own: Lexicon, plurals: Sequence[str], forms: Sequence[str]) -> None:
        self._plurals = plurals
        nouns = [e for e in own.entries if noun_of(e)]
        self._own: dict[tuple[bool, str], list[Entry]] = {}
        for entry in nouns:
            key = (_is_money(entry.category.name), entry.exponent.casefold())
            self._own.setdefault(key, []).append(entry)
        self._named = {entry.term for entry in nouns if entry.preferred}
        classes = own.all_of("words")
        self._dropped = {word for name, *words in classes if name == "unread" for word in words}
        self._leading = {word for name, *words in classes if name == "leading" for word in words}
        self._forms = [
            (name, {word.casefold() for word in words}) for name, *words in classes if name in forms
        ]

    def entries(self, noun: Noun) -> Iterator[Entry]:
        words = f"{noun.before} {noun.after}".strip()
        names = [Name(unit) for unit in noun.units]
        term = names[0] if len(names) == 1 else apply(EITHER, *names)
        plurals = [plural for plural in noun.plurals if plural in self._plurals]
        rivals = [] if noun.fixed else self._own.get((_is_money(noun.kind), words.casefold()), [])
        is_taken = any(own.preferred or own.term != term or not plurals for own in rivals)
        if is_taken or words in self._dropped or (noun.plurals and not plurals):
            return
        is_said = bool(plurals) and term not in self._named
        agreement = {"plural": plurals, "form": self._form(noun, words)}
        whole = category("money" if noun.kind == "currency" else "measure")
        if noun.fixed:
            yield Entry(words, (whole,), apply(term, noun.fixed), is_said)
        elif noun.before and noun.after:
            closing = category(f"closing.{noun.units[0]}.{'.'.join(plurals)}")
            counted = category(f"counted.{closing.name}")
            number = _selector(category("number", **agreement))
            yield Entry(noun.after, (closing,), term, is_said)
            yield Entry("", (_selector(closing), number, counted))
            yield Entry(noun.before, (_selector(counted), whole), None, is_said)
        else:
            name = (
                f"leading_{noun.kind}" if noun.before or noun.kind in self._leading else noun.kind
            )
            yield Entry(words, (category(name, **agreement),), term, is_said)

    def _form(self, noun: Noun, words: str) -> list[str]:
        """The form of a noun's number: the last class of `@words` with its unit or a word of it."""
        keys = {*re.split("[ -]", words.casefold()), noun.units[0].casefold()}
        keys.add("units" if noun.units[0] in UNITS else "currencies")
        return [form for form, listed in self._forms if keys & listed][-1:]


def _is_money(kind: str) -> bool:
    return kind.removeprefix("leading_") in ("currency", "subunit", "sign", "code")


def _selector(feature: Feature) -> Feature:
    return feature._replace(kind=SELECTOR)
