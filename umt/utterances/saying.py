"""The utterances of a number or a term, as they are written."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, reduce
from itertools import chain
from typing import TypeVar

from umt import limits
from umt.engine.generating.domains import BEYOND, NOTHING, Domain, Interval
from umt.engine.generating.generator import Generator, Phrase
from umt.engine.generating.speaker import Speakers, Undecided
from umt.engine.grammar import Grammar
from umt.errors import OutOfRange, printable, quoted
from umt.meaning.printing import show
from umt.meaning.terms import CONSTANTS, Digits, Term, names
from umt.utterances.folding import Folding
from umt.utterances.forms import form_for
from umt.utterances.writing import Writer
from umt.values import Number, Value, digits, to_digits, to_meanings, to_term, to_value

_FRACTION_FORM = "fraction"
_SHOWN_DIGITS = 40
_SHOWN_NAMES = 5
_Item = TypeVar("_Item", bound=Hashable)


class Sayer:
    """Says meanings in the words of one grammar."""

    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        self._writer = Writer(grammar.lexicon)
        self._folding = Folding(grammar.lexicon)
        self._preferred = Generator(grammar.preferred_part)
        self._speakers = Speakers(self._preferred.bounds, self._writer.piece)

    @cached_property
    def _accepted(self) -> Generator:
        return Generator(self._grammar)

    @cached_property
    def _has_symbols(self) -> bool:
        """Whether an utterance may mean something else than a number."""
        meanings = (m for rule in self._grammar.rules if not rule.linear for m in rule.meanings)
        return bool(self._grammar.lexicon.all_of("functions")) or any(map(names, meanings))

    def fast_speaker(self, form: str) -> Callable[[int | float | Decimal], str | None]:
        """A function that says a number at once, or gives None if that takes the generator."""
        speaker = self._speakers.of(*self._grammar.starts[form].phrases)
        finish = self._writer.finish

        def speak(number: int | float | Decimal) -> str | None:
            try:
                text = speaker[number] if type(number) is int else speaker.say_decimal(number)
            except (Undecided, RecursionError):
                return None
            return text and finish(text)

        return speak if self._grammar.has_terms else lambda number: None

    def say(self, number: Number, form: str | None, morphemes: bool) -> str:
        for text in self.utterances(number, form, morphemes):
            return text
        raise self._out_of_range(number, form)

    def utterances(self, number: Number, form: str | None, morphemes: bool) -> Iterator[str]:
        """Lazily, each utterance of a number or a term. A bad argument is refused at once."""
        form, meanings = self._request(number, form)
        return self._utterances(meanings if self._grammar.has_terms else [], form, morphemes)

    def table(self, form: str, morphemes: bool) -> Iterator[tuple[Value, str]]:
        has_terms = self._grammar.has_terms
        return _distinct(
            (to_value(phrase.meanings[0]) if has_terms else None, self._write(phrase, morphemes))
            for phrase in self._accepted.generate(self._grammar.starts[form].phrases, None)
        )

    def range(self, form: str) -> tuple[int | None, int | None] | None:
        phrases = self._grammar.starts[form].phrases
        wide, narrow = (_whole(g, phrases) for g in (self._accepted, self._preferred))
        if not (wide and self._grammar.has_terms):
            return None
        inner = narrow or wide
        return self._end(phrases, wide.low, inner.low), self._end(phrases, wide.high, inner.high)

    def _end(self, phrases: tuple[int, ...], wide: int, narrow: int) -> int | None:
        """One end of a form's range, or None if it has no end.

        The bound `wide` goes through decimals and fractions and is loose. It counts only if it or
        its neighbour can be said; otherwise the end is `narrow`.
        """
        end = wide
        if abs(wide) < BEYOND - 1:
            near = (wide, wide - 1 if wide > 0 else wide + 1)
            end = next((n for n in near if any(self._accepted.generate(phrases, n))), narrow)
        return None if abs(end) >= BEYOND - 1 else end

    def _request(self, number: Number, name: str | None) -> tuple[str, Sequence[Term]]:
        forms = tuple(self._grammar.starts)
        form = form_for(forms, name, None, None)
        is_number = isinstance(number, int | float | Decimal | Fraction)
        may_be_term = not is_number and (self._has_symbols or not self._grammar.has_terms)
        if may_be_term and (term := to_term(number)) is not None:
            return form, [term]
        phrases, bounds = self._grammar.starts[form].phrases, self._preferred.bounds
        bounds.cover(phrases)
        domains = [bounds.domains[phrase][0] for phrase in phrases]
        says_strings = any(domain.lengths and not domain.numbers for domain in domains)
        if says_strings and (string := to_digits(number)):
            return form, [string]
        meanings = to_meanings(number)
        if name is None and isinstance(meanings[0], Fraction) and _FRACTION_FORM in forms:
            return _FRACTION_FORM, meanings
        return form, meanings

    def _utterances(self, meanings: Sequence[Term], form: str, morphemes: bool) -> Iterator[str]:
        phrases = self._grammar.starts[form].phrases
        for meaning in meanings:
            texts = _distinct(self._write(p, morphemes) for p in self._phrases(phrases, meaning))
            if (first := next(texts, None)) is not None:
                yield first
                yield from texts
                return

    def _phrases(self, phrases: tuple[int, ...], meaning: Term) -> Iterator[Phrase]:
        if not isinstance(meaning, CONSTANTS):
            yield from self._accepted.generate(phrases, meaning)
            return
        # The preferred part is far smaller, and its best is the best of all.
        best = next(self._preferred.generate(phrases, meaning), None)
        if not best and isinstance(meaning, Fraction):
            best = next(self._accepted.generate(phrases, meaning), None)
        if best:
            yield best
        yield from self._accepted.generate(phrases, meaning, limits.FRACTION_MULTIPLES)

    def _write(self, phrase: Phrase, morphemes: bool) -> str:
        if not morphemes:
            return self._writer.write(phrase.words[0])
        parts = chain.from_iterable(map(self._folding.morphemes, phrase.words[0]))
        return " ".join(written for _, written in parts)

    def _out_of_range(self, number: Number, name: str | None) -> OutOfRange:
        form, (meaning, *_) = self._request(number, name)
        shown = (
            digits(to_value(meaning))
            if isinstance(meaning, CONSTANTS)
            else printable(show(meaning))
        )
        if len(shown) > _SHOWN_DIGITS:
            shown = f"{shown[:_SHOWN_DIGITS]}… ({len(shown):,} characters)"
        place = f" in the form {form}" if len(self._grammar.starts) > 1 else ""
        message = f"{self._grammar.lexicon.short_name} has no words for {shown}{place}"
        if not self._grammar.has_terms:
            return OutOfRange(f"{message}: its entries have no terms")
        if not isinstance(meaning, CONSTANTS):
            return OutOfRange(message + self._unknown_names(meaning))
        if isinstance(meaning, Digits) or not (ends := self.range(form)):
            return OutOfRange(message)
        low, high = ends
        words = (
            f"{word} {end:,}"
            for word, end in zip(("from", "to"), ends, strict=True)
            if end is not None
        )
        reach = " ".join(words)
        if not isinstance(meaning, int):
            return OutOfRange(f"{message}; its whole numbers go {reach}" if reach else message)
        if (low is None or low <= meaning) and (high is None or meaning <= high):
            return OutOfRange(f"{message}, a gap in its range {reach}".rstrip())
        return OutOfRange(f"{message}; its range is {reach}")

    def _unknown_names(self, meaning: Term) -> str:
        known = {name for rule in self._grammar.rules for m in rule.meanings for name in names(m)}
        unknown = sorted({quoted(name.text) for name in names(meaning) if name not in known})
        return f"; no utterance has {' or '.join(unknown[:_SHOWN_NAMES])}" if unknown else ""


def _distinct(items: Iterable[_Item]) -> Iterator[_Item]:
    """The items without repeats, refused if too many in a row are repeats.

    Endlessly many phrases can be written alike, if an exponent is only a space.
    """
    seen = set()
    budget = limits.Budget(limits.REPEATED_UTTERANCES, "finding an utterance that is new")
    for item in items:
        budget.spend()
        if item not in seen:
            seen.add(item)
            budget.renew()
            yield item


def _whole(generator: Generator, phrases: tuple[int, ...]) -> Interval | None:
    generator.bounds.cover(phrases)
    domains = (generator.bounds.domains[phrase][0] for phrase in phrases)
    return reduce(Domain.union, domains, NOTHING).whole
