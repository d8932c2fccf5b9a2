"""Translating context-free rules into entries.

`A -> X Y Z` is the silent head `ε :: =Z =Y =X A`: a head finds its first phrase on its right and
each later one on its left. Words within a rule, and groups, get helper categories.
"""

from collections.abc import Iterator, Sequence

from umt import limits
from umt.errors import LexiconTooLarge
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature, Form
from umt.lexicon.formats.phrase_lines import Group, Part, Production, Word
from umt.meaning.syntax import shallow
from umt.meaning.terms import IDENTITY, Apply, Bound, Lambda, Name, Term, apply

_GROUP_DEPTH = limits.TERM_DEPTH


class Translator:
    """Turns rules into entries, and shares their helper categories.

    Rules may name `forms` as categories. `spaced` words carry their own spaces.
    """

    def __init__(self, forms: Sequence[Form], *, with_terms: bool, spaced: bool) -> None:
        self._forms: dict[str, list[Feature]] = {}
        for form in forms:
            self._forms.setdefault(form.name, []).append(form.category._replace(kind=SELECTOR))
        self._with_terms, self._spaced = with_terms, spaced
        self._helpers: dict[tuple[Part, bool], str] = {}
        self._made: list[Entry] = []

    def entries(self, rule: Production, name: str) -> list[Entry]:
        """The entries that the rule adds. `name` stands for it in a meaning if it has no term."""
        if _depth(rule.parts) > _GROUP_DEPTH:
            raise LexiconTooLarge(f"brackets nest more than {_GROUP_DEPTH} deep")
        self._made = []
        meanings = _meanings(rule.parts)
        if rule.term is not None:
            self._add(rule.category, rule.parts, apply(rule.term, *meanings))
        elif not meanings:
            self._add(rule.category, rule.parts, Name(_wording(rule.parts) or name))
        elif _is_single(rule.parts):
            self._add(rule.category, rule.parts, meanings[0])
        else:
            self._add(rule.category, rule.parts, _gathered(rule.parts, Name(name)), gathers=True)
        *helpers, own = self._made
        return [*helpers, own._replace(preferred=rule.preferred, probability=rule.probability)]

    def _add(
        self, category: str, parts: Sequence[Part], meaning: Term, *, gathers: bool = False
    ) -> None:
        """Add the entry that makes a category from a row of parts.

        `meaning` knows the leftmost part as Bound(0), the next as Bound(1), and so on.
        """
        exponent = ""
        if len(parts) == 1 and isinstance(parts[0], Word):
            exponent, parts = f" {parts[0].text} " if self._spaced else parts[0].text, ()
        wanted = [Feature(SELECTOR, self._category(part, gathers)) for part in parts]
        for _ in parts:
            meaning = Lambda(meaning)
        term = shallow(meaning) if self._with_terms else None
        self._made.append(Entry(exponent, (*reversed(wanted), Feature(CATEGORY, category)), term))

    def _category(self, part: Part, gathers: bool) -> str:
        if isinstance(part, str) and part not in self._forms:
            return part
        key = (part, gathers and isinstance(part, Group))
        if key not in self._helpers:
            if isinstance(part, str):
                self._helpers[key] = f"<{part}>"
                category = Feature(CATEGORY, self._helpers[key])
                self._made += [Entry("", (wanted, category)) for wanted in self._forms[part]]
            elif isinstance(part, Word):
                self._helpers[key] = f"'{part.text}'"
                self._add(self._helpers[key], (part,), IDENTITY)
            else:
                self._helpers[key] = f"{_sketch(part)}.{len(self._helpers) + 1}"
                self._add_group(self._helpers[key], part, gathers)
        return self._helpers[key]

    def _add_group(self, name: str, group: Group, gathers: bool) -> None:
        """Add the entries of a group's helper category.

        A group means its parts' meanings composed from left to right.
        """
        sequences = list(group.choices)
        if group.repeat == "+":
            sequences += [(*choice, group) for choice in group.choices]
        elif group.repeat == "*":
            sequences = [(group._replace(repeat="+"),), ()]
        elif group.repeat == "?":
            sequences.append(())
        for parts in dict.fromkeys(sequences):
            meanings = _meanings(parts)
            if gathers:
                meaning: Term = Lambda(_gathered(parts, Bound(0), lambdas=1))
            elif len(meanings) == 1:
                meaning = meanings[0]
            else:
                meaning = Bound(0)
                for step in _meanings(parts, lambdas=1):
                    meaning = Apply(step, meaning)
                meaning = Lambda(meaning)
            self._add(name, parts, meaning, gathers=gathers)


def _meanings(parts: Sequence[Part], lambdas: int = 0) -> list[Term]:
    return [Bound(place + lambdas) for place, part in enumerate(parts) if _has_meaning(part)]


def _gathered(parts: Sequence[Part], function: Term, lambdas: int = 0) -> Term:
    """The function applied to the meaning of each category, also of those within groups."""
    for place, part in enumerate(parts):
        if isinstance(part, str):
            function = Apply(function, Bound(place + lambdas))
        elif _has_meaning(part):
            function = Apply(Bound(place + lambdas), function)
    return function


def _has_meaning(part: Part) -> bool:
    return any(isinstance(leaf, str) for leaf in _leaves([part]))


def _is_single(parts: Sequence[Part]) -> bool:
    """Whether the parts always come to exactly one category."""
    match [part for part in parts if _has_meaning(part)]:
        case [Group(choices, repeat)]:
            return not repeat and all(map(_is_single, choices))
        case [_]:
            return True
    return False


def _leaves(parts: Sequence[Part]) -> Iterator[str | Word]:
    pending = list(reversed(parts))
    while pending:
        if isinstance(part := pending.pop(), Group):
            pending += [inner for choice in reversed(part.choices) for inner in reversed(choice)]
        else:
            yield part


def _wording(parts: Sequence[Part]) -> str:
    return " ".join(part.text for part in parts if isinstance(part, Word))


def _sketch(group: Group) -> str:
    names = [leaf if isinstance(leaf, str) else f"'{leaf.text}'" for leaf in _leaves([group])]
    return f"({''.join(names[:1])}{'…' * (len(names) > 1)}){group.repeat.replace('+', '⁺')}"


def _depth(parts: Sequence[Part]) -> int:
    levels = 0
    while groups := [part for part in parts if isinstance(part, Group)]:
        parts = [part for group in groups for choice in group.choices for part in choice]
        levels += 1
    return levels
