"""ICU as an oracle, running the very rules that umt translates."""

import re
from xml.etree import ElementTree

import icu

from umt.lexicon.cldr.data import rule_files

_ASCII = str.maketrans("←→", "<>")


def formatter(tag, group="SpelloutRules"):
    """None if the locale's own file has no such rules."""
    lines = []
    root = ElementTree.parse(rule_files()[tag])
    for rule_set in root.iterfind(f".//*[@type='{group}']/ruleset"):
        if rule_set.get("type") == "lenient-parse":
            continue
        lines.append(("%%" if rule_set.get("access") else "%") + rule_set.get("type") + ":")
        for rule in rule_set:
            value = re.sub(r"(?<=\d),", "", rule.get("value"))
            radix = f"/{rule.get('radix').replace(',', '')}" if rule.get("radix") else ""
            lines.append(f"{value}{radix}: {rule.text.removesuffix(';').translate(_ASCII)};")
    locale = icu.Locale.forLanguageTag(tag)
    return icu.RuleBasedNumberFormat("\n".join(lines), locale) if lines else None


def speakers(tag, group="SpelloutRules"):
    """Each form's name, with a function that gives ICU's text. Use one before taking the next."""
    rules = formatter(tag, group)
    for index in range(rules.getNumberOfRuleSetNames() if rules else 0):
        name = rules.getRuleSetName(index)
        rules.setDefaultRuleSet(name)
        form = name.removeprefix("%spellout-").replace("%digits-", "figures-")
        yield form, lambda number: " ".join(rules.format(number).replace("\u00ad", "").split())
