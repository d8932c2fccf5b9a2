"""The readings of an utterance, and which is best."""

import marshal
import re
import unicodedata
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import islice
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar
from umt.engine.parsing.parser import Parser
from umt.engine.parsing.runs import Edges, Result, Run
from umt.errors import BadInput, LimitExceeded
from umt.meaning.printing import show
from umt.meaning.terms import Term
from umt.utterances.capitals import best_spelt
from umt.utterances.compounds import cutting_words
from umt.utterances.folding import BARRIER, GAPS, Folded
from umt.utterances.vocabulary import Vocabulary, skip_gaps
from umt.utterances.writing import Writer
from umt.values import Value, digits, to_value

if TYPE_CHECKING:
    from umt.engine.parsing.predictions import Predictions

DERIVATIONS_COMPARED = 200
_GAP = " "
_ASKED_RANK = 100
# Unicode counts these as punctuation, but they change what a number means.
_DASHES = "-–‒"
_MEANINGFUL = "%‰‱٪"

# The samples, the words that cut compounds, the vocabulary and the automaton.
_Stored: TypeAlias = tuple[bytes, list[str] | None, bytes, bytes]


class _ReadingFields(NamedTuple):
    value: Value
    form: str
    meaning: Term | None
    standing: tuple[int, ...]


class Reading(_ReadingFields):
    """One meaning of a text. The lower its `standing`, the better it is."""

    # Who read which text. It is no field, so it is not unpacked, compared or pickled.
    _origin: "tuple[Reader, str] | None" = None

    def read_by(self, reader: "Reader", text: str) -> "Reading":
        """This reading, which now knows where to find the derivation for its `expression`."""
        self._origin = reader, text
        return self

    @property
    def expression(self) -> Any:
        """The meaning as a sympy expression that is not yet evaluated. None if there is no meaning.

        >>> import umt
        >>> expression = umt.load("en").reading("forty-two").expression
        >>> expression, expression.doit()
        (4*10 + 2, 42)
        """
        if (term := self.meaning) is None:
            return None
        from umt.meaning.algebra import to_sympy

        if self._origin:
            reader, text = self._origin
            term = reader.calculation(text, self.form, term)
        return to_sympy(term, evaluate=False)

    @property
    def digits(self) -> str:
        return digits(self.value)

    @property
    def term(self) -> str:
        return "" if self.meaning is None else show(self.meaning)

    def __repr__(self) -> str:
        return f"Reading(value={self.value!r}, form={self.form!r})"

    def __getstate__(self) -> None:
        return None


def best_of(readings: list[Reading]) -> list[Reading]:
    """The readings that tie with the first, in a list that is sorted best first."""
    return [reading for reading in readings if reading.standing == readings[0].standing]


def checked_text(text: str) -> str:
    if not isinstance(text, str):
        raise BadInput(f"text is needed, not {type(text).__name__}")
    return text


class Attempt(NamedTuple):
    """One parse of a text, with its `results` from `start` to `end`; a refusal has none.

    `run` tells how far the text gets in any of the forms, and what could follow.
    """

    folded: Folded
    edges: Edges
    start: int
    end: int
    results: list[Result]
    run: Run
    text: str = ""

    def expected(self, position: int) -> set[str]:
        return self.run.expected(position) if position in self.run.reached else set()


class Reader:
    """Finds all readings of any text in one grammar. `stored` is what `dump` gave."""

    def __init__(self, grammar: Grammar, stored: bytes = b"") -> None:
        self.grammar = grammar
        parts: _Stored = marshal.loads(stored) if stored else (b"", None, b"", b"")
        self.samples, self._cuts, vocabulary, automaton = parts
        self.vocabulary = Vocabulary(grammar, vocabulary)
        self.parser = Parser(grammar, self.vocabulary, automaton)
        self.unasked = tuple(name for name, s in grammar.starts.items() if s.rank is not None)

    @cached_property
    def cuts(self) -> list[tuple[str, str]]:
        """The replacements (old, new) that cut a compound into parts that recur."""
        if (words := self._cuts) is None:
            words = cutting_words(self.grammar, self.vocabulary)
        hyphen = [] if self.vocabulary.folding.hyphen_is_word else [("-", " ")]
        return [(word, " " + word) for word in words] + hyphen

    def dump(self, samples: bytes = b"") -> bytes:
        """What has been worked out so far, for another process to start from."""
        cuts = [word for word, _ in self.cuts if word != "-"]
        return marshal.dumps((samples, cuts, self.vocabulary.dump(), self.parser.automaton.dump()))

    def phrases(self, forms: Sequence[str]) -> tuple[int, ...]:
        starts = self.grammar.starts
        return tuple(dict.fromkeys([phrase for form in forms for phrase in starts[form].phrases]))

    def fold(self, text: str) -> Folded:
        if len(checked_text(text)) > limits.UTTERANCE_LENGTH:
            raise LimitExceeded(f"the text is longer than {limits.UTTERANCE_LENGTH:,} characters")
        return self.vocabulary.folding.fold(text)

    def attempt(self, text: str, forms: Sequence[str]) -> Attempt:
        """The first attempt that reads the text, or else the most lenient one."""
        folded, phrases, parser = self.fold(text), self.phrases(forms), self.parser
        first, last = self.core(folded.text)
        for spellings in self.vocabulary.passes():
            edges = spellings.lattice(folded.text)
            leading = [p for p in range(first) if folded.text[p] not in GAPS and edges(p)]
            for start in (*leading[-3:], first):
                run = parser.run(phrases, edges, start)
                for end in reversed(run.reached):
                    if end >= last and (results := run.results(end)):
                        return Attempt(folded, edges, start, end, results, run, text)
        return Attempt(folded, edges, first, last, [], run, text)

    def core(self, text: str) -> tuple[int, int]:
        """Where the part of a folded text that must be read begins and ends."""
        figures, words = self.vocabulary.folding.figures, self.vocabulary.written

        def is_needed(position: int) -> bool:
            mark = text[position]
            if figures and mark in _DASHES and _touches_digit(text, position):
                return True
            if mark in GAPS:
                return False
            if not unicodedata.category(mark).startswith("P") or mark in _MEANINGFUL:
                return True
            if figures:
                return mark in ".,٫" and text[position + 1 : position + 2].isdigit()
            return mark in words

        first = next(filter(is_needed, range(len(text))), 0)
        return first, next(filter(is_needed, reversed(range(len(text)))), -1) + 1

    def rank(self, form: str) -> int:
        rank = self.grammar.starts[form].rank
        return _ASKED_RANK if rank is None else rank

    def ranked(self, results: list[Result], forms: Sequence[str]) -> list[Reading]:
        """A reading for each distinct value, the best first."""
        readings = []
        for order, form in enumerate(forms):
            rank, phrases = self.rank(form), self.grammar.starts[form].phrases
            for phrase, meaning, preferred in results:
                if phrase in phrases:
                    term = meaning if self.grammar.has_terms else None
                    value = None if term is None else to_value(term)
                    standing = (rank, int(not preferred))
                    readings.append((order, Reading(value, form, term, standing)))
        if len(readings) > 1:
            readings.sort(key=lambda pair: (pair[1].standing, pair[0], _natural(pair[1])))
        distinct: dict[Value, Reading] = {}
        for _, reading in readings:
            distinct.setdefault(reading.value, reading)
        return list(distinct.values())

    def readings(self, attempt: Attempt, forms: Sequence[str]) -> list[Reading]:
        """The readings of an attempt, the best first."""
        readings = self._with_ties_broken(self.ranked(attempt.results, forms), attempt)
        return [reading.read_by(self, attempt.text) for reading in readings]

    def calculation(self, text: str, form: str, meaning: Term) -> Term:
        """How a text comes to this meaning: the term of a derivation, with its arithmetic undone.

        If none of the first derivations has the meaning, that is given as it is.
        """
        derivations = self.derivations(self.attempt(text, [form]), [form])
        for derivation in islice(derivations, limits.SKIPPED_TREES):
            budget = limits.Budget(limits.MEANING_STEPS, "finding an expression")
            if derivation.meanings(budget) == (meaning,):
                return derivation.calculation(budget)
        return meaning

    def _with_ties_broken(self, readings: list[Reading], attempt: Attempt) -> list[Reading]:
        """The readings, where a tie for the best goes to the spaces and capitals as typed."""
        tied = best_of(readings)
        if len(tied) < 2:
            return readings
        spaced, spelt = self._meanings_as_typed(attempt, [reading.form for reading in tied])
        marked = [
            r._replace(standing=(*r.standing, r.meaning not in spaced, r.meaning not in spelt))
            for r in tied
        ]
        return sorted(marked, key=lambda reading: reading.standing) + readings[len(tied) :]

    def listed(self, tokens: set[str], usual: set[str]) -> list[str]:
        """The tokens as they are written, the usual ones first."""
        written = self.vocabulary.written
        in_order = [token for token in written if token in tokens]
        in_order.sort(key=lambda token: token not in usual)
        return list(dict.fromkeys(written[token] for token in in_order))

    def derivations(self, attempt: Attempt, forms: Sequence[str]) -> Iterator[Derivation]:
        chart = self.parser.chart(self.phrases(forms), attempt.edges, attempt.start)
        return chart.derivations(attempt.end)

    def _meanings_as_typed(
        self, attempt: Attempt, forms: Sequence[str]
    ) -> tuple[set[Term], set[Term]]:
        """The meanings of the derivations with the typed spaces and hyphens, and capitals."""
        grammar, folding, text = self.grammar, self.vocabulary.folding, attempt.folded.text
        typed = _spacing(text[skip_gaps(text, attempt.start) : attempt.end])
        writer = Writer(grammar.lexicon)
        derivations = list(islice(self.derivations(attempt, forms), DERIVATIONS_COMPARED))
        if are_many := len(derivations) == DERIVATIONS_COMPARED:
            derivations = list(islice(self._with_typed_gaps(attempt, forms), DERIVATIONS_COMPARED))
            if len(derivations) == DERIVATIONS_COMPARED:
                return set(), set()  # What was not compared might fit as well.
        said = {d: folding.fold(writer.write(d.exponents(grammar))).text for d in derivations}
        spaced = [d for d in derivations if _spacing(said[d]) == typed]
        if are_many and not spaced:
            return set(), set()
        spelt = best_spelt(derivations, grammar, folding, attempt.folded, attempt.text)
        return _meanings(spaced), _meanings(spelt)

    def _with_typed_gaps(self, attempt: Attempt, forms: Sequence[str]) -> Iterator[Derivation]:
        """The derivations in which an exponent that is only a gap stands where one was typed.

        Where the word for 6 is "five" and "one" written solid, each 6 of a code could be 5 1. This
        leaves those derivations out without listing them.
        """
        from umt.engine.parsing.chart import Chart

        text = attempt.folded.text

        def edges(position: int) -> list[tuple[str, int]]:
            end = skip_gaps(text, position)
            return [*attempt.edges(position), *[(_GAP, end)] * (end > position)]

        chart = Chart(self._predictions_with_gaps, self.phrases(forms), edges, attempt.start)
        return chart.derivations(attempt.end)

    @cached_property
    def _predictions_with_gaps(self) -> "Predictions":
        from umt.engine.parsing.predictions import Predictions

        def tokenize(exponent: str) -> tuple[str, ...]:
            return self.vocabulary.tokenize(exponent) or (_GAP,) * (exponent in (" ", "-"))

        return Predictions(self.grammar, tokenize)


def _meanings(derivations: list[Derivation]) -> set[Term]:
    found = (
        d.meanings(limits.Budget(limits.MEANING_STEPS, "finding a meaning")) for d in derivations
    )
    return {meanings[0] for meanings in found if meanings}


def _touches_digit(text: str, position: int) -> bool:
    """Whether a digit stands just before this position.

    A dash there may be a sign, as in 1.500-. After a comma it is the zero cents of 5,-.
    """
    return text[position - 1 : position].isdigit()


def _spacing(text: str) -> str:
    return re.sub(f"[ {BARRIER}]+", " ", text)


def _natural(reading: Reading) -> tuple[int, str]:
    """A key that sorts readings by their digits, whichever parser found them."""
    return len(reading.digits), reading.digits
