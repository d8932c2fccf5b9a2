"""The rule sets of a locale: CLDR's, with those of its folders' `rules.rbnf` laid over them."""

from collections.abc import Iterable
from dataclasses import replace

from umt.errors import LexiconError
from umt.files import decode
from umt.lexicon import catalog
from umt.lexicon.cldr.rule_text import ACCEPTED, WrittenSet, read_rule_text, read_rule_xml
from umt.lexicon.locales.locale_data import lineage
from umt.lexicon.locales.rule_files import ROOT, rule_files
from umt.lexicon.sources import digest, read_bytes


class Layers:
    """Rule sets by name, with the digests of the files that they come from."""

    def __init__(self) -> None:
        self.sets: dict[str, WrittenSet] = {}
        self.sources: dict[str, str] = {}
        self._from_cldr: set[str] = set()
        self._amendments: list[WrittenSet] = []

    @classmethod
    def of_locale(cls, tag: str) -> "Layers":
        """The rule sets of a locale, laid from its most general parent to the locale itself.

        For each, CLDR's rules come first and then those of its folder.
        """
        layers = cls()
        layers.inherit(ROOT)
        for name in reversed(lineage(tag)):
            if name != ROOT and name in rule_files():
                layers.inherit(name)
            if (path := catalog.GRAMMARS / name / catalog.RULES).is_file():
                layers.sources[str(path)] = digest(data := read_bytes(path))
                layers.lay(read_rule_text(decode(data), f"grammars/{name}/{path.name}"))
        return layers

    def lay(self, sets: Iterable[WrittenSet]) -> None:
        """Add these rule sets. Each amends or replaces one of the same name."""
        for new in sets:
            old = self.sets.get(new.name)
            if new.amends and not old:
                place = new.rules[0][-2:] if new.rules else ()
                raise LexiconError(f"there is no rule set %{new.name} to amend", *place)
            self._amendments += [new] if new.amends else []
            if old and old.in_digits and self._from_cldr == {old.name}:
                old = old if new.amends else None  # The root's "5." was never this language's.
            self.sets[new.name] = replace(_amended(old, new), former=old) if old else new

    def inherit(self, name: str) -> None:
        """Lay CLDR's rules of one locale over those of its parents.

        Its rules for words, or for digits, hide all the forms of that sort which the parents give.

        What a parent's folder amends is amended here too.
        """
        path = rule_files()[name]
        self.sources[str(path)] = digest(xml := read_bytes(path))
        # The root has no words: it falls back to digits.
        own = [found for found in read_rule_xml(xml, path.name) if found.in_digits or name != ROOT]
        groups = {found.in_digits for found in own}
        for hidden in self._from_cldr:
            if self.sets[hidden].in_digits in groups:
                self.sets[hidden] = replace(self.sets[hidden], public=False)
        for found in own:
            self.sets.pop(found.name, None)
            self.sets[found.name] = found
            self._from_cldr.add(found.name)
        for new in self._amendments:
            if any(found.name == new.name for found in own):
                old = self.sets[new.name]
                self.sets[new.name] = replace(_amended(old, new), former=old)


def _amended(old: WrittenSet, new: WrittenSet) -> WrittenSet:
    if not new.amends:
        return new
    replaced = {rule.base for rule in new.rules if rule.mark != ACCEPTED}
    if replaced & {"x.x", "x,x"}:
        replaced |= {"x.x", "x,x"}
    rules = [rule for rule in old.rules if rule.base not in replaced] + new.rules
    rules.sort(key=lambda rule: rule.base if isinstance(rule.base, int) else -1)
    return replace(new, rules=rules, in_digits=old.in_digits, public=old.public)
