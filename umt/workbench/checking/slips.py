"""Slips of the pen that leave an entry well formed, and change the language in silence."""

from collections import Counter, defaultdict
from collections.abc import Collection, Iterator
from difflib import get_close_matches

from umt.lexicon.attributes import attribute_values
from umt.lexicon.entries import CATEGORIES, LICENSEE, LICENSOR, Entry, Feature, Lexicon, is_variable
from umt.meaning.terms import (
    Apply,
    Lambda,
    Name,
    Operation,
    Term,
    ignores_variable,
    names,
    spine,
    subterms,
)
from umt.workbench.checking.entries import rule_files
from umt.workbench.checking.report import WARNING, Finding

_LIKE_SILENCE = frozenset(["ϵ", "𝜀", "𝜖", "∊", "∈", "∅", "[]", "[ ]", "''", "eps", "epsilon"])
# Single letters are all one slip apart, but only those of one run are taken for each other.
_RUNS_OF_VARIABLES = ("uvwxyz", "pq", "mn")
_ROUNDING = 0.011


def slips(lexicon: Lexicon, skipped_files: Collection[str]) -> Iterator[Finding]:
    """A warning for each slip, once for a line."""
    attributes, rules = _Attributes(lexicon), rule_files(lexicon)
    seen, totals = set(), _wrong_totals(lexicon)
    for entry in lexicon.entries:
        if not entry.line or entry.file in skipped_files:
            continue
        is_rule = entry.file in rules
        term = _term_of_rule(entry) if is_rule else entry.term
        found = [*attributes.slips(entry), *_free_names(term, lexicon.definitions)]
        if entry.exponent.strip() in _LIKE_SILENCE:
            message = f'"{entry.word}" is read as a word; write ε (U+03B5) for a silent entry'
            found.append(("not_silent", message))
        if (total := totals.pop(entry.category.name, None)) is not None:
            message = f"the probabilities of {entry.category.name} add up to {total:g}, not to 1"
            found.append(("probabilities", message))
        for kind, message in found:
            if (key := (entry.file, entry.line, message)) not in seen:
                seen.add(key)
                yield Finding.about(entry, WARNING, kind, message, is_rule)


def _wrong_totals(lexicon: Lexicon) -> dict[str, float]:
    """The sum for each category of a phrase grammar whose probabilities do not add up to 1."""
    own = {name for names in lexicon.all_of("phrases") for name in names}
    totals = {e.category.name: 0.0 for e in lexicon.entries if e.probability != 1}
    for entry in lexicon.entries if totals else ():
        if entry.category.name in totals:
            totals[entry.category.name] += entry.probability
    return {n: total for n, total in totals.items() if n in own and abs(total - 1) > _ROUNDING}


class _Attributes:
    """Where a lexicon uses each attribute."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._values = attribute_values(lexicon)
        self._lines: dict[str, set[tuple[str, int]]] = defaultdict(set)
        self._offered: dict[tuple[bool, str], set[str]] = defaultdict(set)
        self._meant = {name for name, *_ in lexicon.all_of("attribute")}
        self._meant |= {name for form in lexicon.forms for name, _ in form.category.attributes}
        for entry in lexicon.entries:
            for feature in entry.features:
                own = {name for name, _ in feature.attributes}
                for name in own:
                    self._lines[name].add((entry.file, entry.line))
                if feature.kind in CATEGORIES or feature.kind == LICENSEE:
                    self._offered[_place(feature)] |= own

    def slips(self, entry: Entry) -> Iterator[tuple[str, str]]:
        pairs = [(f, name, values[0]) for f in entry.features for name, values in f.attributes]
        uses = Counter(value for _, _, value in pairs)
        for feature, name, value in pairs:
            offered = self._offered.get(_place(feature))
            if len(self._lines[name]) == 1 and name not in self._meant:
                hint = _suggestion(name, self._lines.keys() - {name})
                yield "lone_attribute", f"nothing else has the attribute {name}{hint}"
            elif offered is not None and name not in offered and not is_variable(value):
                message = (
                    f"no {feature.name} has the attribute {name}, so every {feature.name} fits"
                )
                yield "lone_attribute", message + _suggestion(name, offered)
            is_value = len(value) > 1 and value.lower() in self._values.get(name, ())
            if is_variable(value) and (uses[value] == 1 or is_value):
                how = " that is used only once" if uses[value] == 1 else ""
                message = f"{value} is a variable{how}, so {name} may have any value"
                yield "lone_variable", f"{message}; a value begins with a small letter"


def _place(feature: Feature) -> tuple[bool, str]:
    return feature.kind in (LICENSOR, LICENSEE), feature.name


def _suggestion(name: str, others: Collection[str]) -> str:
    return "".join(f"; did you mean {near}?" for near in get_close_matches(name, sorted(others), 1))


def _term_of_rule(entry: Entry) -> Term | None:
    """The term that the author of a rule wrote, without the lambdas of its translation."""
    term = entry.term
    for _ in entry.features[1:]:
        term = term.body if isinstance(term, Lambda) else None
    return None if term is None else spine(term)[0]


def _free_names(term: Term | None, defined: Collection[str]) -> Iterator[tuple[str, str]]:
    if term is None or not (free := dict.fromkeys(name.text for name in names(term))):
        return
    parts = list(subterms(term))
    operands = {o for part in parts if isinstance(part, Operation) for o in part.operands}
    applied = {spine(part)[0] for part in parts if isinstance(part, Apply)}
    meant = {
        name: other
        for name in free
        for other in defined
        if len(other) > 3 and _is_slip(name, other)
    }
    for function in (part for part in parts if isinstance(part, Lambda)):
        is_unused = ignores_variable(function)
        for name in names(function.body):
            may_stand_in = is_unused and name not in applied
            if (is_unused and name in operands) or _is_near(name, function.hint, may_stand_in):
                meant[name.text] = function.hint
    for text, other in meant.items():
        yield "free_name", f"{text} is a free name, and stays symbolic; did you mean {other}?"


def _is_near(name: Name, variable: str, may_stand_in: bool) -> bool:
    """Whether a free name looks like a slip for this variable.

    A name `may_stand_in` where it is an argument, and the variable is not used at all.
    """
    if len(name.text) == len(variable) == 1 and name.text.lower() != variable.lower():
        in_one_run = any(name.text in run and variable in run for run in _RUNS_OF_VARIABLES)
        return name.text.isalpha() and (may_stand_in or in_one_run)
    # In `λn. on(n)` the name is a word, and the variable is where it should be.
    is_word = len(variable) == 1 and name.text.isalpha() and len(set(name.text.lower())) > 1
    return _is_slip(name.text, variable) and (may_stand_in or not is_word)


def _is_slip(one: str, other: str) -> bool:
    """Whether two names differ only in capitals, in one letter, or by two swapped letters."""
    short, long = sorted((one.lower(), other.lower()), key=len)
    start = next((i for i, letter in enumerate(short) if letter != long[i]), len(short))
    short, long = short[start:], long[start:]
    return long[1:] in (short, short[1:]) or (short[:2] == long[1::-1] and short[2:] == long[2:])
