"""Reading phrase grammars (`.cfg`) and transition networks (`.rtn`). A file may mix the two."""

import re
from collections.abc import Callable, Iterator
from typing import TypeAlias

from umt.errors import LexiconError
from umt.lexicon.entries import CATEGORY, DEFAULT_FORM, Feature, Form, Lexicon, Setting
from umt.lexicon.formats.mg_lines import Start, read_line
from umt.lexicon.formats.mg_reader import Draft, at_line
from umt.lexicon.formats.networks import arc_rules, checked_arc, entrance, network_of
from umt.lexicon.formats.phrase_entries import Translator
from umt.lexicon.formats.phrase_lines import FURTHER, Arc, Axiom, Production, read_statement

_SUFFIXES = (".cfg", ".pcfg", ".fcfg", ".rtn")
_RULE = re.compile(r"^[ \t]*[\w/^<>-]+[ \t]*(->|→)", re.MULTILINE)
# Each rule with its line and the user's category that it belongs to.
_Rules: TypeAlias = dict[Production, tuple[int, str]]


def is_phrase_grammar(text: str, suffix: str) -> bool:
    return suffix.lower() in _SUFFIXES or ("::" not in text and bool(_RULE.search(text)))


def read_phrases(text: str, file: str, include: Callable[[str], Lexicon]) -> Lexicon:
    """The lexicon of a phrase grammar or network. A line with `@` is a directive of `.mg`."""
    draft = Draft(file, include)
    draft.has_whole_words = True
    written: dict[Production | Arc, int] = {}
    above = None
    for number, line in _statement_lines(text):
        with at_line(file, number):
            if line.lstrip().startswith("@"):
                draft.add(read_line(line) or [], number)
                continue
            match read_statement(line):
                case Axiom(category):
                    draft.add(Start(Feature(CATEGORY, category)), number)
                case Arc() as arc:
                    written.setdefault(checked_arc(arc), number)
                    above = None
                case list(rules):
                    above = above if rules[0].category == FURTHER else rules[0].category
                    if above is None:
                        raise LexiconError('a line may start with "|" only below a rule')
                    for rule in rules:
                        written.setdefault(rule._replace(category=above), number)
    _translate(_as_rules(written, file), draft)
    draft.mark_whole_words()
    return draft.finish()


def _statement_lines(text: str) -> Iterator[tuple[int, str]]:
    """Each line with its number. A final backslash continues a line that has no comment."""
    first, parts = 0, list[str]()
    for number, line in enumerate([*text.split("\n"), ""], 1):
        first, line = first if parts else number, line.rstrip()
        if line.endswith("\\") and not re.search(r"(^|\s)#", line):
            parts.append(line[:-1])
            continue
        whole, parts = " ".join([*parts, line]), []
        if whole.lstrip()[:1] not in ("", "#"):
            yield first, whole


def _as_rules(written: dict[Production | Arc, int], file: str) -> _Rules:
    arcs = [arc for arc in written if isinstance(arc, Arc)]
    sources, targets = {arc.source for arc in arcs}, {arc.target for arc in arcs}
    rules: _Rules = {}
    for statement, line in written.items():
        if isinstance(statement, Production):
            rules.setdefault(statement, (line, statement.category))
            continue
        network = network_of(statement.source)
        with at_line(file, line):
            for rule in [entrance(network), *arc_rules(statement, sources, targets)]:
                rules.setdefault(rule, (line, network))
    return rules


def _translate(rules: _Rules, draft: Draft) -> None:
    included = draft.finish()
    own = dict.fromkeys(owner for _, owner in rules.values())
    if not own:
        if not included.entries:
            raise LexiconError("the grammar has no rules", draft.file)
        return
    foreign = {entry.category.name for entry in included.entries}
    foreign -= {name for names in included.all_of("phrases") for name in names}
    with_terms = included.has_terms or any(rule.term is not None for rule in rules)
    forms = [form for form in draft.included_forms if form.name not in own]
    translator = Translator(forms, with_terms=with_terms, spaced=not included.joiner)
    for rule, (line, owner) in rules.items():
        with at_line(draft.file, line):
            if rule.category in foreign:
                raise LexiconError(f"an included lexicon has the category {owner}; rename yours")
            for entry in translator.entries(rule, owner):
                draft.add([entry], line)
    draft.settings.append(Setting("phrases", tuple(own)))
    draft.start = draft.start or Form(DEFAULT_FORM, Feature(CATEGORY, next(iter(own))))
