"""The whole numbers as they were learned, on which the other forms build."""

from umt.workbench.learning.categories import UNCHANGED, Categories, Phrases
from umt.workbench.learning.edits import Edit, Phrase
from umt.workbench.learning.model import Model
from umt.workbench.learning.number_sets import EMPTY, NumberSet, span


class Cardinals:
    """The numerals that a model gives for the `trusted` numbers.

    `counting` is the model of 1 to 99, if these have other words alone than within larger numbers.
    """

    def __init__(self, model: Model, trusted: NumberSet, counting: Model | None = None) -> None:
        self.model = model
        small = span(1, 99, model.radix) if counting else EMPTY
        shares = [(model, trusted - small), *([(counting, trusted & small)] if counting else [])]
        self._shares = [(own, Categories(own), numbers) for own, numbers in shares]
        self.category, self.numbers = self.phrases(trusted)

    def phrases(self, numbers: NumberSet, change: Edit = UNCHANGED) -> Phrases:
        """The numerals of these numbers, with a change to their ends."""
        found = [categories.of(numbers & own, change) for _, categories, own in self._shares]
        return Phrases(found[0].category | found[-1].category, found[0].numbers | found[-1].numbers)

    def phrase(self, number: int) -> Phrase | None:
        analyses = (model.analyse(number) for model, _, own in self._shares if number in own)
        return next((analysis.phrase for analysis in analyses if analysis), None)

    def say(self, number: int) -> str | None:
        return phrase.text if (phrase := self.phrase(number)) else None
