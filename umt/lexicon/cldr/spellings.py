"""The spellings of a rule: its text with each choice in braces, and with endings written out.

    %%end: 0: {i|og};
    %spellout-ordinal: 5: pet=%%end=;

gives "peti", which is said, and "petog". Each is one morpheme, so "pet i" is not read.
"""

import re
from collections.abc import Iterator, Mapping
from itertools import islice

from umt.errors import LexiconTooLarge
from umt.lexicon.cldr.rule_text import WrittenRule, WrittenSet

RULE_SPELLINGS = 500

_CHOICE = re.compile(r"\{([^{}]*\|[^{}]*)\}")
_CALL = re.compile(r"=%%?([\w-]+)=")
_PLURAL_CLASS = re.compile(r"\$\(\w+,(\w+\{[^{}]*\})*\w+$")


class Spellings:
    """Spells rules out. An ending is a private rule set whose only rule is a text for 0 and up."""

    def __init__(self, sets: Mapping[str, WrittenSet]) -> None:
        self._endings = {
            name: rule.body
            for name, found in sets.items()
            if len(found.rules) == 1 and not found.public
            for rule in found.rules
            if rule.base == 0 and not re.search("[←→=$]", rule.body)
        }

    def of(self, rule: WrittenRule) -> list[str]:
        """Each spelling of a rule's text. The one that is said comes first."""
        body = _CALL.sub(lambda call: self._endings.get(call[1], call[0]), rule.body)
        bodies = list(islice(_chosen(body), RULE_SPELLINGS + 1))
        if len(bodies) > RULE_SPELLINGS:
            cause = f"the rule has more than {RULE_SPELLINGS} spellings"
            raise LexiconTooLarge(cause, rule.file, rule.line)
        return list(dict.fromkeys(bodies))


def _chosen(body: str) -> Iterator[str]:
    if not (choice := _CHOICE.search(body)):
        yield body
        return
    before, after = body[: choice.start()], body[choice.end() :]
    # The braces of a plural class stay.
    shape = "{{{}}}" if _PLURAL_CLASS.search(before) else "{}"
    for text in choice[1].split("|"):
        yield from _chosen(before + shape.format(text) + after)
