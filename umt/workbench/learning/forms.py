"""The forms beside the whole numbers: negatives, digit strings, decimals and writing in digits.

Each is a frame with a few open words. The learner finds those words in the answers, and the lexicon
puts them into the slots of a shared pattern. A frame must fit all the answers of its form.
"""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field
from itertools import product
from typing import NamedTuple, TypeAlias

from umt.errors import quoted
from umt.workbench.learning.answers import Answers
from umt.workbench.learning.cardinals import Cardinals
from umt.workbench.learning.number_sets import span
from umt.workbench.learning.ordinals import Ordinals
from umt.workbench.learning.questions import (
    DECIMAL,
    DIGITS,
    FIGURES,
    FIGURES_ORDINAL,
    NEGATIVE,
    ORDINAL,
    Sample,
)
from umt.workbench.learning.writing import Additions, exponent

# From a question and the learner's guess to the words, or to None for no answer.
AskSample: TypeAlias = Callable[[Sample, str | None], str | None]
# The figures of one form's questions, with the words that are said for them.
_Heard: TypeAlias = Mapping[str, str]

_ALL_DIGITS = "0123456789"
_GAPS = (" ", "", "-", ", ")
_WRITTEN = re.compile(r"12([ .,'’]?)345([.,٫])6")
_QUESTIONS = {
    NEGATIVE: ("7", "21", "2"),
    DIGITS: (_ALL_DIGITS,),
    DECIMAL: ("7.5", "3.25", "2.0048"),
    FIGURES: ("12345.6",),
    FIGURES_ORDINAL: ("7", "2", "3", "1", "21", "40"),
}
_START = "number.signed"


class _Affixes(NamedTuple):
    """The text before and after a number."""

    before: str
    after: str

    def around(self, text: str | None) -> str | None:
        return text and self.before + text + self.after


class _Digits(NamedTuple):
    """A word for each digit, and what stands between two."""

    words: Mapping[str, str]
    gap: str

    def say(self, figure: str) -> str | None:
        is_known = self.words.keys() >= set(figure)
        return self.gap.join(self.words[digit] for digit in figure) if is_known else None


class _Decimals(NamedTuple):
    """The word for the point, and how the places are said: one by one, or as one number."""

    point: str
    digits: _Digits
    is_one_number: bool


class Forms:
    """What the answers teach about the forms, given the whole numbers."""

    def __init__(self, cardinals: Cardinals, answers: Answers) -> None:
        self._cardinals, self._answers = cardinals, answers

    def interview(self, ask: AskSample) -> None:
        """Ask for each form, but for none whose first question is skipped."""
        for form, figures in _QUESTIONS.items():
            if form == FIGURES_ORDINAL:
                Ordinals(self._cardinals, lambda n, guess: ask(_ordinal(n), guess)).run()
                if not self._heard(ORDINAL):
                    return
            for figure in figures:
                is_known = form not in (NEGATIVE, DECIMAL) or self._whole(figure)
                if is_known and not ask(Sample(form, figure), self._guess(form, figure)):
                    break

    def additions(self) -> "Added":
        """What the lexicon gains from the answers."""
        added = Added(Additions())
        if self._heard(NEGATIVE) or self._heard(DECIMAL):
            added.lexicon.start = _START
            added.lexicon.slots["number.whole"] = self._cardinals.category
            added.lexicon.directives.append("@include signs-and-places")
        adders = {
            NEGATIVE: self._add_sign,
            DECIMAL: self._add_decimals,
            DIGITS: self._add_digits,
            ORDINAL: self._add_ordinals,
            FIGURES: self._add_figures,
            FIGURES_ORDINAL: self._add_ordinal_figures,
        }
        for form, add in adders.items():
            if heard := self._heard(form):
                add(added, heard)
        return added

    def _heard(self, form: str) -> _Heard:
        samples = (q for q in self._answers if isinstance(q, Sample) and q.form == form)
        return {sample.figure: self._answers.wordings(sample)[0] for sample in samples}

    def _whole(self, figure: str) -> str | None:
        return self._cardinals.say(int(figure.partition(".")[0]))

    def _guess(self, form: str, figure: str) -> str | None:
        heard = self._heard(form)
        if form == NEGATIVE and (sign := self._sign(heard)):
            return sign.around(self._whole(figure))
        if form == DIGITS:
            return next(self._digit_words()).say(figure)
        if form == DECIMAL and (decimals := self._decimals(heard)):
            places = self._places(figure, decimals.digits, decimals.is_one_number)
            return places and f"{self._whole(figure)}{decimals.point}{places}"
        if form == FIGURES_ORDINAL and heard:
            first = next(iter(heard))
            return heard[first].replace(first, figure)
        return None

    def _sign(self, heard: _Heard) -> _Affixes | None:
        sign = _shared_affixes([(self._whole(figure), text) for figure, text in heard.items()])
        return sign if sign and not all(sign) else None

    def _digit_words(self) -> Iterator[_Digits]:
        """The ways in which digits may be said: as the cardinals, or as an answer lists them."""
        cardinals = {digit: text for digit in _ALL_DIGITS if (text := self._whole(digit))}
        yield from (_Digits(cardinals, gap) for gap in _GAPS)
        listed = self._heard(DIGITS).get(_ALL_DIGITS, "")
        for separator in _GAPS[::-1]:
            if (
                len(words := listed.split(separator) if separator else listed)
                == len(set(words))
                == 10
            ):
                own = dict(zip(_ALL_DIGITS, words, strict=True))
                yield from (_Digits(own, gap) for gap in (separator, *_GAPS))

    def _places(self, figure: str, digits: _Digits, is_one_number: bool) -> str | None:
        places = figure.partition(".")[2]
        if not is_one_number:
            return digits.say(places)
        zeros = digits.say(places[: -len(places.lstrip("0"))])
        number = self._cardinals.say(int(places))
        return (
            None if zeros is None or not number else digits.gap.join(filter(None, (zeros, number)))
        )

    def _decimals(self, heard: _Heard) -> _Decimals | None:
        """The first way to say places with which all the answers have one word for the point."""
        for is_one_number, digits in product((False, True), list(self._digit_words())):
            points = {
                _between(self._whole(figure), text, self._places(figure, digits, is_one_number))
                for figure, text in heard.items()
            }
            if len(points) == 1 and (point := points.pop()).strip():
                return _Decimals(point, digits, is_one_number)
        return None

    def _add_sign(self, added: "Added", heard: _Heard) -> None:
        sign = self._sign(heard) if len(heard) > 1 else None
        if sign:
            slot = "number.minus" if sign.before else "number.minus-after"
            added.words("The sign", [(sign.before + sign.after, slot, 0)])
            added.learned.append("negatives")
        self._add_wordings(added, NEGATIVE, _START, is_learned=bool(sign))

    def _add_decimals(self, added: "Added", heard: _Heard) -> None:
        is_shown = len(heard) > 1 and any(len(figure.partition(".")[2]) > 1 for figure in heard)
        if decimals := self._decimals(heard) if is_shown else None:
            point, (words, gap), is_one_number = decimals
            rows = added.words(
                "Decimals", [(point, "number.point", 0), (gap, "number.place-gap", 0)]
            )
            added.words("Decimals", [(word, "number.place", d) for d, word in words.items()])
            rows.append(("~ε" if is_one_number else "ε", ":: =number.one-by-one number.places"))
            if is_one_number:
                places = self._cardinals.phrases(span(1, 999, self._cardinals.model.radix))
                added.lexicon.slots["number.places-as-one"] = places.category
                added.words("Decimals", [(words[d], "number.zero", 0) for d in words if d == "0"])
                rows.append(("ε", ":: =number.as-one number.places"))
            added.learned.append("decimals")
        self._add_wordings(added, DECIMAL, _START, is_learned=bool(decimals))

    def _add_digits(self, added: "Added", heard: _Heard) -> None:
        fitting = (d for d in self._digit_words() if all(d.say(f) == heard[f] for f in heard))
        if digits := next(fitting, None):
            added.lexicon.directives.append("@include digit-strings")
            words = [(word, "digits.digit", digit) for digit, word in digits.words.items()]
            added.words("Strings of digits", [*words, (digits.gap, "digits.gap", 0)])
            added.learned.append("strings of digits")
        added.lexicon.directives.append("@form digits digits.code asked")
        self._add_wordings(added, DIGITS, "digits.code", is_learned=bool(digits))

    def _add_ordinals(self, added: "Added", heard: _Heard) -> None:
        given = {int(figure): text for figure, text in heard.items()}
        ordinals = Ordinals(self._cardinals, lambda number, _: given.get(number))
        ordinals.run()
        category, numbers = ordinals.phrases(given)
        added.lexicon.slots[ORDINAL] = added.lexicon.ordinals = category
        added.lexicon.directives.append("@form ordinal ordinal 3")
        count, greatest = numbers.size, max(numbers)
        some = "the ordinals" if count == greatest else f"{count:,} of the ordinals"
        added.learned.append(f"{some} up to {greatest:,}")
        self._add_wordings(added, ORDINAL, ORDINAL, is_learned=True)

    def _add_figures(self, added: "Added", heard: _Heard) -> None:
        (text,) = heard.values()
        if not (marks := _WRITTEN.fullmatch(text)) or marks[1] == marks[2]:
            added.doubts.append(f"{quoted(text)} is not 12345.6 in digits, and is left out")
            return
        group, point = {" ": "\u202f", "’": "'"}.get(marks[1], marks[1]), marks[2]
        added.lexicon.directives += ["@include figures", "@form figures figures.number"]
        rows = added.words("In digits", [])
        rows.append((exponent(point), ":: =figures.string figures.places"))
        rows += [(f"~{exponent(group)}", ":: =figures.three figures.group")] if group else []

    def _add_ordinal_figures(self, added: "Added", heard: _Heard) -> None:
        """One affix for all but the first, as in French. A bare point needs no entry."""
        regular = {figure: text for figure, text in heard.items() if figure != "1"}
        affixes = _shared_affixes(list(regular.items())) if len(regular) > 1 else None
        if affixes == ("", ".") or (not affixes and set(heard.values()) == set(heard)):
            return
        added.lexicon.directives += ["@include figures", "@form figures-ordinal figures.ordinal 3"]
        if affixes:
            rows = added.words("In digits", [(affixes.after, "figures.ordinal-ending", 0)])
            features = ":: =figures.natural figures.ordinal-stem"
            rows.append((exponent(affixes.before), features))
            features = ":: =figures.ordinal-ending =figures.ordinal-stem figures.ordinal"
            rows.append(("ε", features, "; λw. λx. x"))
            if heard.get("1", affixes.around("1")) != affixes.around("1"):
                added.words("In digits", [(heard["1"], "figures.ordinal", 1)])
        self._add_wordings(added, FIGURES_ORDINAL, "figures.ordinal", is_learned=bool(affixes))

    def _add_wordings(self, added: "Added", form: str, category: str, *, is_learned: bool) -> None:
        """List the wordings that the form's rule does not give, which is all if it has none."""
        rows = added.words("Answers that no rule gives", [])
        samples = [Sample(form, figure) for figure in self._heard(form)]
        for sample in samples:
            value = f'"{sample.figure}"' if form == DIGITS else str(sample.arguments[0])
            first, *others = map(exponent, self._answers.wordings(sample))
            exponents = [*([] if is_learned else [first]), *(f"~{other}" for other in others)]
            rows += [(text, f":: {category}", f"; {value}") for text in exponents]
        if not is_learned:
            like = f"the answers like {quoted(str(samples[0]))}"
            added.doubts.append(f"no rule was found for {like}; only they are said")


@dataclass
class Added:
    """The forms' part of the lexicon, what it says in words, and the answers that it doubts."""

    lexicon: Additions
    learned: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)

    def words(self, heading: str, words: list[tuple[str, str, int | str]]) -> list[tuple[str, ...]]:
        """Add words with their categories and values to a section, and return its rows."""
        rows = self.lexicon.sections.setdefault(heading, [])
        rows += [(exponent(text), f":: {name}", f"; {value}") for text, name, value in words]
        return rows


def _ordinal(number: int) -> Sample:
    return Sample(ORDINAL, str(number))


def _between(start: str | None, text: str, end: str | None) -> str:
    has_both = start and end and text.startswith(start) and text[len(start) :].endswith(end)
    return text[len(start or "") : -len(end or "")] if has_both else ""


def _shared_affixes(pairs: list[tuple[str | None, str]]) -> _Affixes | None:
    """The text that every answer has around its number, if they all have the same."""
    found = {
        _Affixes(*text.partition(number)[::2]) if number and number in text else None
        for number, text in pairs
    }
    affixes = found.pop() if len(found) == 1 else None
    return affixes if affixes and any(affixes) else None
