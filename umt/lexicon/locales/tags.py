"""Which lexicon a language tag means: BCP 47 (`zh-yue`) or a POSIX locale (`sr_RS.UTF-8@latin`)."""

import json
import re
from collections.abc import Collection
from difflib import get_close_matches

from babel import Locale, localedata
from babel.core import get_global

from umt.errors import UnknownLexicon, quoted
from umt.files.data import GRAMMARS
from umt.lexicon.locales.locale_data import babel_locale, digit_format, lineage, usual_script
from umt.lexicon.locales.rule_files import ROOT

_TAG = re.compile(
    r"(?P<language>[a-z]{2,3})(-(?P<member>[a-z]{3}))?(-(?P<script>[a-z]{4}))?"
    r"(-(?P<region>[a-z]{2}|[0-9]{3}))?(-(?P<variant>[a-z0-9]{4,8}))?"
    r"(-[a-z](-[a-z0-9]{1,8})+|(\.[a-z0-9-]+)?(@(?P<modifier>[a-z]+))?)"
)
_LIKENESS = 0.8
_LONGEST_TAG = 100


def resolve_tag(tag: str, names: Collection[str], translated: Collection[str]) -> str:
    """The lexicon for a tag, which is usually its nearest parent among `names`.

    Where the tag's region writes digits in another way, a translated language keeps the region
    (`es-AR`), and any other takes a sibling lexicon with those digits.
    grammars/regions.json names the lexicon for a parent's regions, by their decimal sign.
    """
    locale = _normalised(tag.lower().replace("_", "-")[: _LONGEST_TAG + 1])
    parents = lineage(locale) if locale and len(tag) <= _LONGEST_TAG else []
    nearest = next((parent for parent in parents if parent in names), None)
    if nearest is None:
        raise _unknown(tag, locale, names)
    described = (parent for parent in parents if localedata.exists(parent.replace("-", "_")))
    digits = digit_format(regional := next(described, nearest))
    regions = json.loads((GRAMMARS / "regions.json").read_bytes())
    for parent in parents[: parents.index(nearest) + 1]:
        if (chosen := regions.get(parent, {}).get(digits.decimal_signs[0])) in names:
            return str(chosen)
    if digits == digit_format(nearest):
        return nearest
    if nearest in translated:
        return regional
    siblings = (name for name in names if name.startswith(f"{nearest}-"))
    return next((name for name in siblings if digit_format(name) == digits), nearest)


def _normalised(tag: str) -> str | None:
    """The tag in today's codes, with a script only if it is not the language's usual one."""
    parts = _TAG.fullmatch(tag)
    if not parts or (parts["variant"] and parts["variant"].upper() not in Locale("en").variants):
        return None
    code = parts["member"] or parts["language"]  # The member of a macrolanguage: zh-yue.
    language, *implied = get_global("language_aliases").get(code, code).split("_")
    if parts["member"] and not _is_member(language, parts["language"]):
        return None
    scripts = Locale("en").scripts.items() if parts["modifier"] else ()
    implied[:0] = [script for script, title in scripts if title.lower() == parts["modifier"]]
    region = (parts["region"] or next((s for s in implied if s.isupper()), "")).upper()
    region = get_global("territory_aliases").get(region, [region])[0]
    script = (parts["script"] or next((s for s in implied if s.istitle()), "")).title()
    script = script or usual_script(language, region) or ""
    unusual = script if script != usual_script(language) else ""
    return "-".join(filter(None, (language, unusual, region)))


def _is_member(member: str, language: str) -> bool:
    """Whether the first language is the second, or one that may be its variety: yue of zh."""
    likely = get_global("likely_subtags")
    own, other = (likely.get(code, code).split("_")[1:] for code in (member, language))
    return member == language or bool(own and other and own[0][:3] == other[0][:3] != "Lat")


def _unknown(tag: str, locale: str | None, names: Collection[str]) -> UnknownLexicon:
    message = f"there is no language or built-in lexicon {quoted(tag)}"
    title = _title(tag[:_LONGEST_TAG], locale, names)
    if title:
        message += f": umt has no rules for the numerals of {title}"
    if guesses := dict.fromkeys(_guesses(tag[:_LONGEST_TAG].lower(), names, bool(title))):
        message += f"; did you mean {' or '.join(guesses)}?"
    return UnknownLexicon(f'{message} ("umt lexicons" lists them all)')


def _title(tag: str, locale: str | None, names: Collection[str]) -> str | None:
    """The English name of a real language without a lexicon, if the tag is its code or name."""
    if locale and localedata.exists(locale.replace("-", "_")):
        return None if locale in (ROOT, "und") else babel_locale(locale).english_name
    titles = Locale("en").languages
    named = (code for code, title in titles.items() if tag.lower() in (code, title.lower()))
    code = next(named, "und")
    return None if code == "und" or _nearest(code.replace("_", "-"), names) else str(titles[code])


def _guesses(tag: str, names: Collection[str], is_language: bool) -> list[str]:
    """What an unknown tag may stand for: its language, a country's language, or a similar name.

    The tag of a real language gets no similar names, and nor does a code of up to three letters.
    """
    first = re.split("[-_.@]", tag)[0]
    if first in names:
        return [first]
    if is_language:
        return []
    spoken = get_global("likely_subtags").get(f"und_{first.upper()}", "").partition("_")[0]
    if spoken and (nearest := _nearest(spoken, names)):
        return [nearest]
    if len(tag) <= 3:
        return []
    known = {name.lower(): name for name in names}
    for code, title in Locale("en").languages.items():
        if nearest := _nearest(code.replace("_", "-"), names):
            known[title.lower()] = nearest
    for name in filter(localedata.exists, names):
        known[str(babel_locale(name).display_name).lower()] = name
    close = [tag] if tag in known else get_close_matches(tag, known, cutoff=_LIKENESS)
    return [known[match] for match in close]


def _nearest(locale: str, names: Collection[str]) -> str | None:
    return next((parent for parent in lineage(locale) if parent in names), None)
