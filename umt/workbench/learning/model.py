"""What the learner believes about a language: its bases, their rules, and its irregular words.

A number is split at the base that serves its magnitude. With the bases 10, 100 and 1000, 42,007 is
the sum of 42,000 and 7, and 42,000 is the product of 42.
"""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from statistics import fmean
from typing import NamedTuple

from umt.workbench.learning.conditions import Construction
from umt.workbench.learning.edits import Cut, Edit, Phrase
from umt.workbench.learning.number_sets import NumberSet, magnitude
from umt.workbench.learning.rules import Example, Rule, first_fitting, learn_rules
from umt.workbench.learning.support import supported

_LEAST_FOR_INNER_SUMS = 4


class Analysis(NamedTuple):
    """A number's phrase and, unless it is an irregular word, the edit that made it."""

    phrase: Phrase
    edit: Edit | None = None


class Model:
    """The rules that some examples teach. It says each example exactly as it was given.

    `bases[k]` is the base of the numbers of magnitude k, and `bases[0]` is 1. A cautious model
    applies a rule only to numbers like its examples, since nobody will test its guesses.
    Where words within a multiplier agree with the base, `multipliers[base]` says the multipliers.
    Where a remainder's own parts are joined otherwise than when it stands alone, `remainders[base]`
    says the remainders.
    """

    def __init__(
        self,
        examples: Mapping[int, str],
        radix: int,
        bases: Sequence[int],
        *,
        is_cautious: bool = False,
    ) -> None:
        self.radix = radix
        self.bases = tuple(bases)
        self.limit: int = radix ** len(bases)
        self.words = {n: text for n, text in examples.items() if not self.construction(n)}
        self.rules: dict[Construction, tuple[Rule, ...]] = {}
        self.scopes: dict[Construction, NumberSet] = {}
        self.multipliers: dict[int, Model] = {}
        self.remainders: dict[int, Model] = {}
        self._analyses: dict[int, Analysis | None] = {}
        grouped: dict[Construction | None, dict[int, str]] = {}
        for number in sorted(examples):
            grouped.setdefault(self.construction(number), {})[number] = examples[number]
        for construction in sorted(filter(None, grouped)):
            self._learn(construction, grouped[construction], is_cautious)

    def construction(self, number: int) -> Construction | None:
        if not self.radix <= number < self.limit:
            return None
        base = self.bases[magnitude(number, self.radix)]
        return Construction(self.radix, base, number % base > 0)

    def parts(self, number: int) -> tuple[int, ...]:
        construction = self.construction(number)
        return construction.parts(number) if construction else ()

    def constituents(self, number: int) -> Iterator[int]:
        """The number, its parts, their parts and so on, down to the irregular words."""
        yield number
        if number not in self.words:
            for part in self.parts(number):
                yield from self.constituents(part)

    def heads(self, number: int) -> Iterator[int]:
        """The round numbers that a sum starts with: 300 and 40 for 345."""
        while len(parts := self.parts(number)) == 2:
            head, number = parts
            yield head

    def say(self, number: int) -> str | None:
        analysis = self.analyse(number)
        return analysis.phrase.text if analysis else None

    def analyse(self, number: int) -> Analysis | None:
        if number in self.words:
            return Analysis(Phrase.word(self.words[number]))
        if number not in self._analyses:
            self._analyses[number] = self.by_rule(number)
        return self._analyses[number]

    def cost(self) -> float:
        """The size of the model in letters. A line costs as much as a digit's word."""
        digits = [len(text) for number, text in self.words.items() if number < self.radix]
        line = fmean(digits or [1])
        rules = [rule for rules in self.rules.values() for rule in rules]
        words = set(self.words.items()).union(*(m.words.items() for m in self.multipliers.values()))
        return sum(len(text) + line for _, text in words) + sum(
            rule.edit.size + line * (1 + len(rule.conditions)) for rule in rules
        )

    def _phrases(self, number: int, construction: Construction) -> tuple[Phrase, ...] | None:
        *head, last = construction.parts(number)
        others = self.remainders if construction.is_sum else self.multipliers
        analyses = [*map(self.analyse, head), others.get(construction.base, self).analyse(last)]
        return tuple(a.phrase for a in analyses if a) if all(analyses) else None

    def by_rule(self, number: int) -> Analysis | None:
        """What the rules make of a number, even of one that is an irregular word."""
        construction = self.construction(number)
        if construction is None or not (parts := self._phrases(number, construction)):
            return None
        if construction in self.scopes and number not in self.scopes[construction]:
            return None
        if not (made := first_fitting(self.rules.get(construction, ()), number, parts)):
            return None
        phrase, edit = made
        # The lexicon lists the numbers of two digits, so a cut may take all of one.
        return Analysis(Phrase.word(phrase.text) if number < self.radix**2 else phrase, edit)

    def _learn(self, construction: Construction, texts: dict[int, str], is_cautious: bool) -> None:
        examples = self._examples(construction, texts)
        rules = learn_rules(construction, examples)
        base, is_sum = construction.base, construction.is_sum
        if is_sum and (inner := self._with_inner_sums(examples, rules)):
            self.remainders[base] = inner
        elif not is_sum and (stems := self._stems(base, texts, rules)):
            self.multipliers[base] = self._with_stems(stems)
        if base in (self.remainders if is_sum else self.multipliers):
            examples = self._examples(construction, texts)
            rules = learn_rules(construction, examples)
        self.rules[construction] = rules
        if is_cautious:
            regular = [e.number for e in examples if self._explains(e.number, e.text)]
            irregular = sorted({e.number for e in examples}.difference(regular))
            self.scopes[construction] = supported(construction, rules, regular, irregular)
        self.words |= {n: text for n, text in texts.items() if not self._explains(n, text)}

    def _examples(self, construction: Construction, texts: dict[int, str]) -> tuple[Example, ...]:
        parts = {number: self._phrases(number, construction) for number in texts}
        return tuple(Example(n, texts[n], phrases) for n, phrases in parts.items() if phrases)

    def _stems(self, base: int, texts: dict[int, str], rules: Sequence[Rule]) -> dict[int, str]:
        """The other forms that words have within multipliers, each seen in two examples."""
        frames = {rule.edit.fillers for rule in rules if rule.edit.cuts == (Cut(),)}
        multipliers = {number // base: text for number, text in texts.items()}
        seen: Counter[tuple[int, str]] = Counter()
        for multiplier, text in multipliers.items():
            plain = self.say(multiplier) or ""
            for part in self._terms(multiplier):
                left, _, right = plain.partition(self.say(part) or "\n")
                # A change at the very end is the business of the rules.
                for before, after in sorted(frames) if right else ():
                    inside = _between(before + left, text, right + after)
                    alone = _between(before, multipliers.get(part, ""), after)
                    new = {alone} if alone in text and alone not in plain else set()
                    new |= {inside} - {"", self.say(part)}
                    is_own = before + "".join(new) + after == multipliers.get(part)
                    seen.update({(part, stem): 1 + is_own for stem in sorted(new)})
        return {part: stem for (part, stem), count in seen.most_common()[::-1] if count > 1}

    def _terms(self, number: int) -> list[int]:
        """The numbers that a sum adds up: 300, 40 and 5 for 345."""
        heads = list(self.heads(number))
        return [*heads, number - sum(heads)] if heads else []

    def _with_stems(self, stems: dict[int, str]) -> "Model":
        """A copy of the model whose sums use these stems. Teens and products stay as they are."""
        teens = {n: text for n in range(self.radix, 2 * self.radix) if (text := self.say(n))}
        plain, other = self._so_far(), self._so_far()
        other.words = self.words | teens | stems
        other.multipliers = {c.base: self.multipliers.get(c.base, plain) for c in self.rules}
        return other

    def _with_inner_sums(self, sums: Sequence[Example], rules: Sequence[Rule]) -> "Model | None":
        """The model of remainders as these sums have them, if that explains several more."""
        connectors = sorted({rule.edit.fillers[1] for rule in rules}, key=len, reverse=True)
        heard: dict[Construction, dict[int, str]] = {}
        for number, text, (head, _) in sums:
            rest = self.parts(number)[1]
            starts = (head.text + c for c in connectors if text.startswith(head.text + c))
            inner = self.construction(rest)
            if inner and inner.is_sum and inner.base > self.radix**2:
                heard.setdefault(inner, {})[rest] = text.removeprefix(next(starts, ""))
        texts = {rest: text for found in heard.values() for rest, text in found.items()}
        wrong = sum(self.say(rest) != text for rest, text in texts.items())
        if wrong < _LEAST_FOR_INNER_SUMS:
            return None
        other = self._so_far()
        for inner, found in sorted(heard.items()):
            other.rules[inner] = learn_rules(inner, self._examples(inner, found))
        left = sum(other.say(rest) != text for rest, text in texts.items())
        return other if 3 * left < wrong else None

    def _so_far(self) -> "Model":
        """A copy of the model as it is now, which later learning does not change."""
        other = copy(self)
        other.rules, other.words, other._analyses = dict(self.rules), dict(self.words), {}
        other.multipliers, other.remainders = dict(self.multipliers), dict(self.remainders)
        return other

    def _explains(self, number: int, text: str) -> bool:
        analysis = self.by_rule(number)
        return analysis is not None and analysis.phrase.text == text


def _between(start: str, text: str, end: str) -> str:
    has_both = text.startswith(start) and text[len(start) :].endswith(end)
    return text[len(start) : len(text) - len(end)] if has_both else ""
