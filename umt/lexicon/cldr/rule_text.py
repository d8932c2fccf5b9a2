"""Rule sets as they are written, in ICU's rule text or in CLDR's XML.

    %spellout-ordinal-(masculine,feminine):
        1: prim(o,a);
        2: {second|segund}(o,a);

The round brackets make this two rule sets, and the braces give a merely accepted spelling. These,
comments and the marks `...`, `~` and `!` are umt's additions: see docs/adding-a-language.md.
"""

import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from typing import NamedTuple
from xml.etree import ElementTree

from umt.errors import LexiconError, quoted

ACCEPTED, CORRECTING = "~", "!"
SPECIAL = ("-x", "x.x", "x,x", "0.x", "0,x", "x.0", "x,0", "Inf", "NaN")

_WORDS, _DIGIT_ORDINALS = "SpelloutRules", "OrdinalRules"
_NOT_RULES = ("lenient-parse", "post-process")
_AMENDS = "..."
_COMMENT = re.compile(r"(^|(?<=[;:]) )[ \t]*(#(?![,#0])|//).*", re.MULTILINE)
_HEADER = re.compile(r"(!?)(%%?)([\w(),\s-]+):\s*")
_DESCRIPTOR = re.compile(rf"([~!]?)({'|'.join(map(re.escape, SPECIAL))}|[0-9][0-9,. /]*>*):\s*")
_BASE = re.compile(r"([0-9]{1,30})(?:/([0-9]{1,30}))?(>*)")
_PARADIGM = re.compile(r"(?<!\$)\(([^()]*,[^()]*)\)")
_ARROWS = str.maketrans("<>", "←→")


class WrittenRule(NamedTuple):
    """A rule's text. `base` is a number, or one of SPECIAL; `mark` is ACCEPTED or CORRECTING."""

    base: int | str
    divisor: int
    body: str
    mark: str = ""
    file: str = ""
    line: int = 0


@dataclass
class WrittenSet:
    """A rule set's text. `former` is the rule set of that name which this one took the place of."""

    name: str
    public: bool
    in_digits: bool
    rules: list[WrittenRule] = field(default_factory=list)
    amends: bool = False
    correcting: bool = False
    former: "WrittenSet | None" = None


def read_rule_text(text: str, file: str, in_digits: bool = False) -> list[WrittenSet]:
    """The rule sets of ICU's rule text. Those named `%digits-…` write digits."""
    sets: list[WrittenSet] = []
    for line, statement in _statements(text, file):
        if header := _HEADER.match(statement):
            name = "".join(header[3].split())
            writes_digits = in_digits or name.startswith(("digits-", "dord"))
            sets.append(WrittenSet(name, header[2] == "%", writes_digits))
            sets[-1].correcting = bool(header[1])
            line, statement = line + header[0].count("\n"), statement[header.end() :]
        elif not sets:
            sets.append(WrittenSet("spellout-numbering", True, in_digits))
        if statement == _AMENDS:
            sets[-1].amends = True
        elif sets[-1].name not in _NOT_RULES:
            sets[-1].rules.append(_rule(statement, sets[-1].rules, file, line))
    return [member for found in sets if found.name not in _NOT_RULES for member in _paradigm(found)]


def read_rule_xml(xml: bytes | str, file: str) -> list[WrittenSet]:
    """The rule sets for words and for ordinals in digits, from either of CLDR's two layouts."""
    try:
        root = ElementTree.fromstring(xml)
    except ElementTree.ParseError as error:
        raise LexiconError(f"this is no well-formed XML: {error}", file) from None
    sets: list[WrittenSet] = []
    for group in root.iter("rulesetGrouping"):
        if group.get("type") in (_WORDS, _DIGIT_ORDINALS):
            in_digits = group.get("type") == _DIGIT_ORDINALS
            if text := group.findtext("rbnfRules", "").strip():
                sets += read_rule_text(text, file, in_digits)
            else:
                kept = (e for e in group.iter("ruleset") if e.get("type") not in _NOT_RULES)
                sets += (_element(element, in_digits, file) for element in kept)
    return sets


def _element(element: ElementTree.Element, in_digits: bool, file: str) -> WrittenSet:
    found = WrittenSet(element.get("type", ""), "access" not in element.attrib, in_digits)
    for rule in element.iter("rbnfrule"):
        descriptor = "/".join(filter(None, (rule.get("value"), rule.get("radix"))))
        body = (rule.text or "").strip(" \n\t").removesuffix(";")
        found.rules.append(_rule(f"{descriptor}: {body}", found.rules, file, 0))
    return found


def _statements(text: str, file: str) -> Iterator[tuple[int, str]]:
    """What stands before each semicolon, with the line that it starts on."""
    *statements, rest = _COMMENT.sub("", unicodedata.normalize("NFC", text)).split(";")
    line = 1
    for statement in statements:
        start = len(statement) - len(statement.lstrip())
        yield line + statement.count("\n", 0, start), statement[start:].replace("\\-", "\u00ad")
        line += statement.count("\n")
    if rest.strip():
        line += rest.count("\n", 0, len(rest) - len(rest.lstrip()))
        raise LexiconError("a rule must end with a semicolon", file, line)


def _rule(statement: str, before: list[WrittenRule], file: str, line: int) -> WrittenRule:
    """The rule that a statement writes.

    A rule without a descriptor is for the number after that of the rule before.
    """
    if match := _DESCRIPTOR.match(statement):
        mark, descriptor, body = match[1], match[2], statement[match.end() :]
    else:
        bases = (r.base for r in reversed(before) if isinstance(r.base, int) and r.mark != ACCEPTED)
        mark, descriptor, body = "", str(next(bases, -1) + 1), statement
    if re.search(r"\n\s*(!?%[%\w]|[~!]?[0-9])[^\s:]*:", body):
        raise LexiconError("a rule must end with a semicolon", file, line)
    # An apostrophe protects the space after it.
    body = body.removeprefix("'").translate(_ARROWS)
    if descriptor in SPECIAL:
        return WrittenRule(descriptor, 1, body, mark, file, line)
    parts = _BASE.fullmatch(re.sub("[,. ]", "", descriptor))
    if not parts or int(parts[2] or 10) < 2:
        raise LexiconError(f"{quoted(descriptor)} is no base value like 100 or 80/20", file, line)
    base, radix, divisor = int(parts[1]), int(parts[2] or 10), 1
    while divisor * radix <= base:
        divisor *= radix
    return WrittenRule(base, max(divisor // radix ** len(parts[3]), 1), body, mark, file, line)


def _paradigm(written: WrittenSet) -> Iterator[WrittenSet]:
    """One rule set for each item of the list in the name, with that item of every list.

    Empty brackets stand for the list in the name.
    """
    listed = _PARADIGM.search(written.name)
    if not listed:
        yield written
        return
    size = listed[1].count(",") + 1
    for rule in written.rules:
        for items in _PARADIGM.findall(rule.body):
            if items.count(",") + 1 != size:
                cause = f"({items}) needs {size} items, as the name of its rule set has"
                raise LexiconError(cause, rule.file, rule.line)
    for index in range(size):
        own = _chosen(listed[0], index)
        rules = [r._replace(body=_chosen(r.body, index).replace("()", own)) for r in written.rules]
        yield replace(written, name=_chosen(written.name, index).rstrip("-"), rules=rules)


def _chosen(text: str, index: int) -> str:
    return _PARADIGM.sub(lambda items: items[1].split(",")[index], text)
