"""Turning a row of texts and categories into entries of a Minimalist Grammar."""

from collections.abc import Sequence
from typing import NamedTuple, TypeAlias

from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature
from umt.lexicon.formats.mg_writer import as_symbol, unused_name
from umt.meaning.terms import Name, Operation, Term, abstract

X, Y, Z = Name("x"), Name("y"), Name("z")
# A head precedes its first complement, so a word that comes last selects this silent phrase.
END = Feature(CATEGORY, "end")
UNUSED = Name("_")


class Gap(NamedTuple):
    """A place for a phrase, whose meaning `variable` stands for. With no category none fits."""

    category: Feature | None
    variable: Name = X


Item: TypeAlias = str | Gap


class Template(NamedTuple):
    """Texts and gaps as they are spoken, and what they mean together."""

    items: Sequence[Item]
    meaning: Term = X
    preferred: bool = True

    @property
    def possible(self) -> bool:
        return all(isinstance(item, str) or item.category for item in self.items)

    @property
    def linked(self) -> Feature | None:
        """The category of the only gap, if the phrase adds nothing to it."""
        match self:
            case Template([Gap(category, variable)], meaning, True) if meaning == variable:
                return category
        return None


def link(category: Feature | None, preferred: bool = True) -> Template:
    return Template([Gap(category)], X, preferred)


def scaled(divisor: int, quotient: Term, remainder: Term = 0) -> Term:
    """`divisor*quotient + remainder`, without needless parts."""
    if isinstance(quotient, int):
        product: Term = divisor * quotient
    else:
        product = quotient if divisor == 1 else Operation("*", (divisor, quotient))
    if isinstance(product, int) and isinstance(remainder, int):
        return product + remainder
    if product == 0 or remainder == 0:
        return remainder if product == 0 else product
    return Operation("+", (product, remainder))


class EntryWriter:
    """Collects the entries of one lexicon."""

    def __init__(self, file: str) -> None:
        self.file = file
        self.entries = [Entry("", (END,), 0, file=file)]
        self._words: dict[str, Feature] = {}
        self._names: set[str] = set()

    def define(self, name: str, phrases: Sequence[Template]) -> Feature | None:
        """A category for the phrases, or None if none is possible. A mere link needs no new one."""
        possible = [phrase for phrase in phrases if phrase.possible]
        if len(possible) == 1 and possible[0].linked:
            return possible[0].linked
        if not possible:
            return None
        return self.add(Feature(CATEGORY, unused_name(name, self._names)), possible)

    def add(self, category: Feature, phrases: Sequence[Template]) -> Feature:
        self.entries += [self._entry(phrase, category) for phrase in phrases if phrase.possible]
        return category

    def _entry(self, phrase: Template, category: Feature) -> Entry:
        items = _merged(phrase.items)
        if len(items) > 1 and isinstance(items[-1], str):
            items.append(Gap(END, UNUSED))
        # The head is the text before the last gap, and selects the rest from right to left.
        heads = [item for item in items[-2:] if isinstance(item, str)]
        if heads:
            del items[-min(len(items), 2)]
        gaps = [item if isinstance(item, Gap) else self._word(item) for item in reversed(items)]
        term = phrase.meaning
        for gap in reversed(gaps):
            term = abstract(gap.variable, term)
        selectors = [gap.category._replace(kind=SELECTOR) for gap in gaps if gap.category]
        identity = [gap.variable for gap in gaps] == [phrase.meaning]
        features = (*selectors, category)
        return Entry(
            "".join(heads), features, None if identity else term, phrase.preferred, self.file
        )

    def _word(self, text: str) -> Gap:
        """A gap that only this text fills, for a phrase whose head is another text."""
        if text not in self._words:
            name = as_symbol(f"word.{text.replace(chr(0xAD), '').strip()}")
            self._words[text] = Feature(CATEGORY, unused_name(name, self._names))
            self.add(self._words[text], [Template([text], 0)])
        return Gap(self._words[text], UNUSED)


def _merged(items: Sequence[Item]) -> list[Item]:
    merged: list[Item] = []
    for item in filter(None, items):
        if merged and isinstance(merged[-1], str) and isinstance(item, str):
            merged[-1] += item
        else:
            merged.append(item)
    return merged
