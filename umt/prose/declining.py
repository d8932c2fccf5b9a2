"""The words for a number or an amount in digits, in the form, gender and case that are asked for.

A context gives a reading, such as `ordinal`, and attributes, such as `gender=feminine`. They name
forms of the lexicon by the parts of their names: `ordinal-feminine-genitive`. What the context
leaves open may be any gender, and then the number is said only if all of them sound alike.
"""

import re
from bisect import bisect
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import lru_cache
from typing import NamedTuple
from unicodedata import east_asian_width

from umt import limits
from umt.errors import OutOfRange, UmtError
from umt.kinds.amount import Amount
from umt.kinds.compiled import Kinds
from umt.kinds.meanings import AMOUNT
from umt.kinds.numerals import CARDINAL, FIGURES, ORDINAL, bounds_of
from umt.kinds.saying import Manner, SayNumber
from umt.lexicon.marks import DIGITS_FORM, READING, YEAR, YEAR_FORM, words_of
from umt.utterances.boundaries import has_no_word_edges, is_spaced
from umt.values import Value

# Why digits stay.
NO_GENDER, NO_CASE, NO_WORDS = "unknown gender", "unknown case", "no words for it"
# What stands for a number in words that are said without it.
BLANK = "\0"
_UNKNOWN, _FRACTION = "unknown", "fraction"
# The attributes of a context that are parts of the names of forms.
_AGREEMENT = ("gender", "case", "number")
_LONGEST_ABBREVIATION = 4


class Unsaid(Exception):
    """Digits cannot be said with certainty. The argument is the reason."""


class Asked(NamedTuple):
    """What is asked of a number: the `results` of its contexts, and the `forms` of its noun.

    It `counts` if a word follows. With `guess`, the first of several forms is taken.
    """

    results: Mapping[str, str]
    forms: tuple[str, ...] = ()
    counts: bool = False
    guess: bool = False

    @property
    def reading(self) -> str:
        return self.results.get(READING, "")

    def attribute(self, name: str) -> str:
        """The words that the contexts give for an attribute, or nothing."""
        return self.results[name].replace("_", " ").strip() if name in self.results else ""


class _Frame(NamedTuple):
    """The `words` of an amount with a blank for its number, and the `forms` that this may have."""

    words: str
    forms: tuple[str, ...]


class Decliner:
    """Says the numbers of one lexicon, which has these `forms`. It is thread-safe."""

    def __init__(self, forms: Sequence[str], say: SayNumber, kinds: Kinds) -> None:
        lexicon = kinds.grammar.lexicon
        self._forms, self._say, self._kinds = forms, say, kinds
        self._genders = {part for word in words_of(lexicon, "gender") for part in word.split("-")}
        self._counting = next(iter(lexicon.all_of("counting")), tuple(forms[:1]))
        self._declined: dict[str, dict[str, str]] = {}
        for case, *changes in lexicon.all_of("declined"):
            self._declined.setdefault(case, {}).update(c.partition("=")[::2] for c in changes)
        self._bounds = bounds_of(kinds.reader.shapes.selectors.values())
        self._frames: dict[tuple[str, str, int, str], _Frame | None] = {}
        self._with_parts = lru_cache(limits.REMEMBERED_NUMERALS)(self._list_forms)
        self._of_noun = lru_cache(limits.REMEMBERED_NUMERALS)(
            lambda forms, case: [own for form in forms for own in self._with_parts(form, case)]
        )

    def number(self, number: Value, asked: Asked) -> str:
        """The words for a number. Only whole numbers have a gender, and a fraction has no case."""
        forms = self._forms_for(asked)
        if type(number) is int:
            return self._agreed(number, forms, asked.guess)
        if isinstance(number, Fraction) and _FRACTION not in self._forms:
            raise Unsaid(NO_WORDS)
        plain = self.said(number, None)
        if forms == self._forms_for(asked._replace(results={})) or not self._declines(asked):
            return plain
        with suppress(Unsaid):
            if isinstance(number, Decimal) and (declined := self.said(number, forms[0])) != plain:
                return declined
        if asked.guess:
            return plain
        raise Unsaid(NO_CASE)

    def ordinal(self, written: str, number: int, asked: Asked) -> str:
        """The words for an ordinal in digits, whose ending may tell its gender and case."""
        if not asked.reading.startswith(ORDINAL):
            asked = asked._replace(results={**asked.results, READING: ORDINAL})
        fitting = self._ordinal_forms(written, number)
        # The ending goes before the context, which only decides among the forms that have it.
        forms = [form for form in self._forms_for(asked) if form in fitting or not fitting]
        return self._agreed(number, forms or fitting, asked.guess)

    def scaled(self, count: Value, scale: int, word: str, asked: Asked) -> str:
        """The words for digits with a scale `word`, which is not multiplied out: 2.5 million."""
        said = self.number(2 * scale, asked._replace(guess=True))
        typed = word.strip().casefold()
        is_spelled = typed[:4] in said.casefold() and not (typed.isascii() and len(typed) < 3)
        # A long word is no abbreviation, though the language may say that scale otherwise.
        is_spelled = is_spelled or len(typed.rstrip(".")) > _LONGEST_ABBREVIATION
        if type(count) is int and abs(count) < (1000 if is_spaced(said[-1]) else 10):
            whole = self.number(count * scale, asked)
            if not is_spelled or whole.casefold().endswith(" " * word[0].isspace() + typed):
                return whole
        if not is_spelled:
            # An abbreviation is said as the word that follows "two": 2.5M.
            cardinals = (f for f in self._forms if f.startswith((CARDINAL, self._forms[0])))
            word = min((said.removeprefix(self.said(2, form)) for form in cardinals), key=len)
            if word == said:
                raise Unsaid(NO_WORDS)
            if type(count) is not int:
                changes, noun = self._declined.get(asked.results.get("case", ""), {}), word.strip()
                word = word.replace(noun, changes.get(f"decimal:{noun}", noun))
        return self.number(count, asked._replace(forms=self._counting[:1], guess=True)) + word

    def amount(
        self, amount: Amount, asked: Asked, own: Callable[[Asked], str] | None = None
    ) -> str:
        """The words for a number with its unit. `own` says the number, if another is written."""
        case, value, reasons = asked.results.get("case", ""), amount.value, [NO_WORDS]
        if case and case not in self._declined and self._declines(asked) and not asked.guess:
            raise Unsaid(NO_CASE)
        results = {"case": case} if case else {}
        if not own and (frame := self._frame(amount, case)):
            words = self.number(value, Asked(results, frame.forms, True, asked.guess))
            return frame.words.replace(BLANK, words)

        def say(number: Value, form: str | None) -> str:
            agreeing = Asked(results, (form,) if form else (), True, asked.guess)
            try:
                return own(agreeing) if own and number == value else self.number(number, agreeing)
            except Unsaid as error:
                reasons.append(str(error))
                raise OutOfRange(str(error)) from None

        if words := self._with_unit(amount, case, say, asked.guess):
            return words
        raise Unsaid(NO_GENDER if len(self._kinds.sayer.forms_of(amount.unit)) > 1 else reasons[-1])

    def digits(self, written: str) -> str:
        """Digits one by one, with a comma for a pause between their groups."""
        groups = re.findall(r"\d+", written)
        figures = ("".join(str(int(digit)) for digit in group) for group in groups)
        if DIGITS_FORM in self._forms:
            said = [self.said(group, DIGITS_FORM) for group in figures]
        else:
            said = [" ".join(self.said(int(digit), None) for digit in group) for group in figures]
        is_wide = has_no_word_edges(last := said[0][-1]) and east_asian_width(last) == "W"
        return ("，" if is_wide else ", ").join(said)

    def said(self, number: Value, form: str | None) -> str:
        try:
            return self._say(number, form)
        except UmtError:
            raise Unsaid(NO_WORDS) from None

    def _agreed(self, number: int, forms: Sequence[str], guess: bool) -> str:
        """The words that a number has in all of these forms, or as a guess in the first."""
        words = self.said(number, forms[0])
        for form in forms[1:]:
            if self.said(number, form) != words and not guess:
                raise Unsaid(NO_GENDER)
        return words

    def _ordinal_forms(self, written: str, number: int) -> list[str]:
        """The forms of ordinals that are written so in digits, or else end as they do: 2-ая."""
        plain = written.replace(".", "")
        in_digits = (form for form in self._forms if form.startswith(f"{FIGURES}-{ORDINAL}-"))
        fitting = [form for form in in_digits if self._without_point(number, form) == plain]
        if fitting or not (ending := re.search(r"(?<=\d-)[^\W\d]{2,}$", written)):
            return [form.removeprefix(f"{FIGURES}-") for form in fitting]
        in_words = (form for form in self._forms if form.startswith(f"{ORDINAL}-"))
        return [form for form in in_words if self._without_point(number, form).endswith(ending[0])]

    def _with_unit(self, amount: Amount, case: str, say: SayNumber, guess: bool) -> str:
        """An amount with its noun in a case and with what `say` gives, or else nothing."""
        sayer, changes = self._kinds.sayer, self._declined.get(case, {})
        said = sayer.utterances(amount, AMOUNT, Manner((), say, changes, True, guess))
        plural = sayer.plural(amount.value) if changes and type(amount.value) is int else "other"
        return " ".join(changes.get(f"{plural}:{word}", word) for word in next(said, "").split(" "))

    def _frame(self, amount: Amount, case: str) -> _Frame | None:
        """The frame of a whole amount. Numbers with the same selectors and plural share one."""
        value = amount.value
        if type(value) is not int or value < 1:
            return None
        key = (amount.unit, case, bisect(self._bounds, value), self._kinds.sayer.plural(value))
        if key not in self._frames:
            forms: dict[str | None, Value] = {}

            def note(number: Value, form: str | None) -> str:
                forms[form] = number
                return BLANK

            words = self._with_unit(amount, case, note, False)
            is_plain = words.count(BLANK) == 1 and set(forms.values()) == {value}
            self._frames[key] = _Frame(words, tuple(filter(None, forms))) if is_plain else None
        return self._frames[key]

    def _forms_for(self, asked: Asked) -> Sequence[str]:
        """The forms in which the number may be meant."""
        if not (results := asked.results) and not asked.forms:
            return self._counting if asked.counts else self._forms[:1]
        if results.get("case") == _UNKNOWN and not asked.guess:
            raise Unsaid(NO_CASE)
        reading = results.get(READING, "")
        reading = YEAR_FORM if reading == YEAR else reading
        if reading and not reading.startswith((CARDINAL, ORDINAL)) and reading not in self._forms:
            reading = ""
        if reading in ("", CARDINAL) and asked.forms:
            case = (results["case"],) if "case" in results else ()
            return self._of_noun(asked.forms, case)
        values = tuple([results[name] for name in _AGREEMENT if name in results])
        if reading in ("", CARDINAL) and not values:
            return self._counting if asked.counts or reading else self._forms[:1]
        if not reading and not asked.counts and "gender" not in results:
            return self._with_parts(CARDINAL, values)[:1]
        return self._with_parts(reading or CARDINAL, values)

    def _list_forms(self, base: str, values: tuple[str, ...]) -> list[str]:
        """The forms whose names begin with `base` and have the values. Any gender may be added."""
        family = base.partition("-")[0]
        if family not in (CARDINAL, ORDINAL):
            return [base if base in self._forms else self._forms[0]]
        parts = {f: set(f.split("-")) for f in self._forms if f.partition("-")[0] == family}
        if not parts:
            return [self._forms[0] if family == CARDINAL else base]
        known = set().union(*parts.values())
        own, added = set(base.split("-")), {part for v in values for part in v.split("-")}
        wanted = (own | (added - self._genders if own & self._genders else added)) & known
        for needed in (wanted, wanted - self._genders):
            if fitting := [form for form in parts if needed <= parts[form]]:
                is_open = base == family and self._genders.isdisjoint(needed)
                gendered = [f for f in fitting if needed < parts[f] <= needed | self._genders]
                return (is_open and gendered) or [min(fitting, key=lambda f: len(parts[f]))]
        raise Unsaid(NO_CASE)

    def _declines(self, asked: Asked) -> bool:
        """Whether the case that is asked for changes the words of a number such as five."""
        if (case := asked.results.get("case", "")) in ("", _UNKNOWN):
            return case == _UNKNOWN
        plain = Asked({}, self._counting[:1], counts=True, guess=True)
        return self.number(5, plain) != self.number(5, plain._replace(results={"case": case}))

    def _without_point(self, number: int, form: str) -> str:
        try:
            return self._say(number, form).replace(".", "")
        except UmtError:
            return ""
