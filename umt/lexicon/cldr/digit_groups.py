"""Strings of digits said in groups below 100, as in "zéro six douze trente-quatre".

Two groups may follow each other only if they could not be one: "trente" takes no "quatre" after
it, and "quatre" no "vingt". So a text has one reading. The rule set's own words tell which pairs
those are, and groups with the same neighbours share a category.
"""

from collections.abc import Callable
from functools import cache

from umt.lexicon.cldr.integers import Integers
from umt.lexicon.cldr.numbers import Numbers
from umt.lexicon.cldr.phrases import Gap, Template, X, Y
from umt.lexicon.cldr.rules import Role, Rulebook, Substitution
from umt.lexicon.entries import CATEGORY, Feature
from umt.meaning.terms import Operation

_GROUPS = Numbers(0, 99)


def digit_groups(integers: Integers, name: str) -> Feature:
    """Make the category `NAME.groups`, of digits that are said in groups below 100.

    Its attribute `first` tells which groups it may follow.
    """
    fuses = _fusion(integers.book, name)

    @cache
    def preceding(group: int) -> tuple[int, ...]:
        return tuple(other for other in _GROUPS if fuses(other, group))

    def neighbours(group: int) -> tuple[tuple[int, ...], tuple[str, ...]]:
        firsts = (label for before, label in labels.items() if group not in before)
        return preceding(group), tuple(firsts)

    labels = {before: str(groups.low) for before, groups in _GROUPS.split(preceding).items()}
    strings, digits = Feature(CATEGORY, f"{name}.groups"), Operation("$digits", (X,))
    for (before, firsts), groups in _GROUPS.split(neighbours).items():
        group = Gap(integers.category(name, groups))
        rest = Gap(strings._replace(attributes=(("first", firsts),)) if firsts else None, Y)
        longer = Template([group, " ", rest], Operation("$join", (digits, Y)))
        own = strings._replace(attributes=(("first", (labels[before],)),))
        integers.writer.add(own, [Template([group], digits), longer])
    return strings


def _fusion(book: Rulebook, name: str) -> Callable[[int, int], bool]:
    """A test of whether two groups in a row are, or begin, the words of one group."""
    said = (book.text(Substitution(Role.SAME, name), 1, group) or "" for group in _GROUPS)
    words = ["".join(text.replace("-", " ").replace("\u00ad", " ").split()) for text in said]
    beginnings = {word[: end + 1] for word in words for end in range(len(word))}

    def fuses(left: int, right: int) -> bool:
        is_tens_and_unit = left > 0 and left % 10 == 0 and 0 < right < 10
        return is_tens_and_unit or words[left] + words[right] in beginnings

    return fuses
