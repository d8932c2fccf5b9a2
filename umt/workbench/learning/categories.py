"""From a model's ordered rules to categories that say the same, with no order among them.

Each edit gets the set of the numbers that it makes. A category is then made for a set of numbers
and a change to their ends, and the change is handed down to the outermost word. So "the multipliers
that end in один, with одна for it" is a category with the productions of the plain ones, but for
that word.
"""

from collections.abc import Iterator
from functools import cache
from typing import NamedTuple

from umt.workbench.learning.conditions import Construction
from umt.workbench.learning.edits import Cut, Edit, Phrase
from umt.workbench.learning.model import Model
from umt.workbench.learning.number_sets import EMPTY, NumberSet, scaled, set_of, span, split, sums
from umt.workbench.learning.productions import Category, Production, Word, joined
from umt.workbench.learning.small_numbers import SmallNumbers

UNCHANGED = Edit((Cut(),), ("", ""))


class Phrases(NamedTuple):
    """A category, and the numbers that it says."""

    category: Category
    numbers: NumberSet


class Categories:
    """The categories of one model. A change is an edit with one part."""

    def __init__(self, model: Model) -> None:
        self._radix = model.radix
        small = {n: text for n in range(model.radix**2) if (text := model.say(n))}
        self._small = SmallNumbers(small, model.radix)
        self._listed = small | model.words
        self._listed_numbers = set_of(self._listed, model.radix)
        self._edits: list[tuple[Construction, Edit, NumberSet]] = []
        self._multipliers = {base: Categories(other) for base, other in model.multipliers.items()}
        self._remainders = {base: Categories(other) for base, other in model.remainders.items()}
        self._phrases = cache(self._make_phrases)
        for construction in model.rules:
            if construction.base > model.radix:
                self._edits += list(self._numbers_by_edit(model, construction))

    def of(self, numbers: NumberSet, change: Edit = UNCHANGED) -> Phrases:
        """The numerals of those of the numbers that the model says and that the change fits."""
        return self._phrases(numbers, change)

    def _of_sum(self, base: int) -> list["Categories"]:
        """The categories for the head of a sum, and those for its remainder."""
        return [self, self._remainders.get(base, self)]

    def _numbers_by_edit(
        self, model: Model, construction: Construction
    ) -> Iterator[tuple[Construction, Edit, NumberSet]]:
        radix, base, is_sum = construction
        limit = base * radix ** model.bases.count(base)
        multipliers, remainders = span(1, limit // base - 1, radix), span(1, base - 1, radix)
        heads = scaled(multipliers, base)
        left = (sums(heads, remainders) if is_sum else heads) - self._listed_numbers
        left &= model.scopes.get(construction, left)
        speakers = self._of_sum(base) if is_sum else [self._multipliers.get(base, self)]
        made: dict[Edit, NumberSet] = {}
        for edit, conditions in model.rules[construction]:
            cuts = edit.cuts[::-1] if edit.is_inverted else edit.cuts
            fitting = [
                speaker._phrases(part, Edit((cut,), ("", ""))).numbers
                for speaker, part, cut in zip(
                    speakers, [heads, remainders] if is_sum else [multipliers], cuts, strict=True
                )
            ]
            numbers = left & (sums(*fitting) if is_sum else scaled(fitting[0], base))
            for condition in conditions:
                numbers = condition.among(numbers, radix)
            made[edit] = made.get(edit, EMPTY) | numbers
            left -= numbers
        return ((construction, edit, numbers) for edit, numbers in made.items())

    def _make_phrases(self, numbers: NumberSet, change: Edit) -> Phrases:
        """The phrases of those of the numbers that the change fits."""
        words = [
            Word(number, phrase.text)
            for number in numbers & self._listed_numbers
            if (phrase := change.apply((Phrase.word(self._listed[number]),)))
        ]
        productions: set[Production] = set(self._small.category(frozenset(words)))
        said = set_of((word.value for word in words), self._radix)
        for construction, edit, made in self._edits:
            if (wanted := numbers & made) and (changed := _changed(edit, change)):
                build = self._sums if construction.is_sum else self._products
                for category, values in build(wanted, construction.base, changed):
                    productions |= category if values else set()
                    said |= values
        return Phrases(frozenset(productions), said)

    def _products(self, numbers: NumberSet, base: int, edit: Edit) -> Iterator[Phrases]:
        (cut,), (before, after) = edit.cuts, edit.fillers
        is_inverted = len(before) > len(after)
        if is_inverted:
            name, before = _last_word(before) if cut.front else (before, "")
        else:
            after, name = _first_word(after) if cut.back else ("", after)
        speaker = self._multipliers.get(base, self)
        multipliers = speaker._phrases(scaled(numbers, 1, base), Edit((cut,), (before, after)))
        stem = name.rstrip(" ") if is_inverted else name.lstrip(" ")
        gap = " " if stem != name else ""
        unit: Category = frozenset([Word(base, stem)])
        product = joined(multipliers.category, "*", unit, gap, is_inverted)
        yield Phrases(frozenset([product]), scaled(multipliers.numbers, base))

    def _sums(self, numbers: NumberSet, base: int, edit: Edit) -> Iterator[Phrases]:
        (left, right), (before, connector, after) = edit.cuts, edit.fillers
        ending = beginning = ""
        if left.back or connector[:1].isalpha():
            ending, connector = _first_word(connector)
        if right.front:
            connector, beginning = _last_word(connector)
        changes = [Edit((left,), (before, ending)), Edit((right,), (beginning, after))]
        if edit.is_inverted:
            changes.reverse()
        for parts in split(numbers, base):
            heads, remainders = (
                speaker._phrases(part, change)
                for speaker, part, change in zip(self._of_sum(base), parts, changes, strict=True)
            )
            total = joined(heads.category, "+", remainders.category, connector, edit.is_inverted)
            yield Phrases(frozenset([total]), sums(heads.numbers, remainders.numbers))


def _changed(edit: Edit, change: Edit) -> Edit | None:
    """The edit that does one and then the other, or None if the fillers lack the letters."""
    cuts, fillers = list(edit.cuts), list(edit.fillers)
    front, back = change.cuts[0]
    if not (fillers[0].startswith(front) or front.startswith(fillers[0])):
        return None
    if not (fillers[-1].endswith(back) or back.endswith(fillers[-1])):
        return None
    cuts[0] = cuts[0]._replace(front=cuts[0].front + front[len(fillers[0]) :])
    cuts[-1] = cuts[-1]._replace(back=_shortened(back, len(fillers[-1])) + cuts[-1].back)
    fillers[0] = change.fillers[0] + fillers[0][len(front) :]
    fillers[-1] = _shortened(fillers[-1], len(back)) + change.fillers[1]
    return Edit(tuple(cuts), tuple(fillers), edit.is_inverted)


def _shortened(text: str, letters: int) -> str:
    return text[: max(0, len(text) - letters)]


def _first_word(filler: str) -> tuple[str, str]:
    """The letters before the first space, which end the word to their left, and the rest."""
    end = max(0, filler.find(" "))
    return filler[:end], filler[end:]


def _last_word(filler: str) -> tuple[str, str]:
    start = filler.rfind(" ") + 1 or len(filler)
    return filler[:start], filler[start:]
