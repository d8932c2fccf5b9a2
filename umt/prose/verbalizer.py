"""From digits to words: the pass of `verbalize`, which is that of `replace` the other way round.

At each place with digits it lists what may be written there, the longest first. The first that its
context allows is said, in the form, gender and case that the context tells. Every decision looks a
fixed distance to either side, so time is linear, and a stream can give out what lies further back.
"""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from functools import cached_property, partial
from typing import TYPE_CHECKING, NamedTuple

from umt import limits
from umt.kinds.amount import Amount
from umt.kinds.meanings import AMOUNT
from umt.kinds.numerals import ORDINAL
from umt.kinds.saying import SayNumber
from umt.lexicon.marks import DIGITS_FORM, LONE, NEVER, READING, SEQUENCE, proclitics
from umt.prose import tokens
from umt.prose.contexts import OF_ANYTHING
from umt.prose.declining import Asked, Decliner, Unsaid
from umt.prose.kinds import KindChooser
from umt.prose.tokens import Suffix, Token
from umt.prose.wording import UNCERTAIN, Wording
from umt.prose.written import NUMBER, ROMAN, Written, WrittenReader
from umt.utterances.boundaries import SPACE
from umt.utterances.reader import Reader

if TYPE_CHECKING:
    from umt.prose.say_as import Interpreter

# Why digits stay, beside the reasons of declining.py and wording.py.
IN_A_WORD, ADDRESS = "part of a word", "an address"
_KEEP, _CLOCK = "keep", "time.hour"

_MORE_GROUPS = rf"(?<=\d)(?<!\d{{4}})(?:{SPACE}\d{{3}}){{1,8}}(?:[.,]\d+)?(?!{SPACE}?\d)"
_GROUP_SPACE = rf"(?<=\d){SPACE}(?=\d{{3}}(?!\d))"
_NEXT_NUMBER = rf"{SPACE}(\d{{1,12}})(?![\d.,:/])"


class Change(NamedTuple):
    """A place with digits or a Roman numeral, and what `verbalize` makes of it.

    Attributes:
        start, end, text: Its offsets in the given text, and what stands there.
        words: What is said for it. None if it stays.
        kind: "number", "ordinal", "roman", "sequence", "address", or a kind such as "amount".
        guessed: Whether the words are only the likeliest, so that only `guess=True` says them.
        reason: Why it stays, or why it is a guess.
    """

    start: int
    end: int
    text: str
    words: str | None
    kind: str
    guessed: bool = False
    reason: str | None = None


class Place(NamedTuple):
    """What the pass has looked at. Markup has no change, nor have Roman letters that are a word."""

    start: int
    end: int
    change: Change | None = None
    is_markup: bool = False


class Verbalizer:
    """Says the digits of running text in the words of one lexicon. It is thread-safe."""

    def __init__(self, numerals: Reader, say: SayNumber, chooser: KindChooser) -> None:
        lexicons = (numerals.grammar.lexicon, chooser.kinds.grammar.lexicon)
        joining = {word for lexicon in lexicons for word in proclitics(lexicon)}
        self.contexts, self._language = chooser.contexts, chooser.language
        self.written = WrittenReader(chooser, joining)
        self._decliner = Decliner(tuple(numerals.grammar.starts), say, chooser.kinds)
        self._wording = Wording(self._decliner, chooser.kinds, joining)
        self._as_usual = {READING: next(iter(numerals.grammar.starts))}

    def verbalize(self, text: str, guess: bool) -> str:
        return rewritten(text, self.changes(text, guess))

    def changes(self, text: str, guess: bool) -> list[Change]:
        return [place.change for place in self.places(text, 0, guess) if place.change]

    def places(self, text: str, position: int, guess: bool) -> Iterator[Place]:
        """Each place from `position` on. None reaches back into the one before it."""
        passed = position
        while found := tokens.NOTABLE.search(text, position):
            limits.checkpoint.get()()
            place: Place | None
            if found["digit"]:
                first = found.start()
                change = self._count(text, first, passed) or self._digits(
                    text, first, passed, guess
                )
                place = Place(change.start, change.end, change)
            elif found["roman"]:
                place = self._roman(text, *found.span(), passed)
            else:
                place = Place(*found.span(), self._interpreted(found), True)
            position = max(found.end(), place.end) if place else found.end()
            if place:
                passed = position if place.change or place.is_markup else passed
                yield place

    def _count(self, text: str, first: int, passed: int) -> Change | None:
        """The change for the usual whole number or amount, by the template of its shape.

        That is one between spaces, of which no context asks anything. For any other it is None.
        """
        start = first
        if first and text[first - 1] != " ":
            start = tokens.token_at(text, first, passed).start
        if (start and text[start - 1] != " ") or not (
            alike := self.written.alike(text, start, first, passed)
        ):
            return None
        (offset, end, kind, model, tags, readings, forms, _, _), number = alike[0][0], alike[1]
        end += start
        if (
            offset
            or readings
            or text[end : end + 1] not in " "
            or text[end + 1 : end + 2].isdecimal()
        ):
            return None
        typed, contexts = text[start:end], self.contexts
        results = contexts.results(
            contexts.conditions(typed, (OF_ANYTHING, *tags)), text, start, end
        )
        if (results and results != self._as_usual) or typed[-1] == ".":
            return None
        asked = Asked(results, forms, tokens.word_follows(text, end))
        try:
            if kind == AMOUNT:
                words = self._decliner.amount(Amount(number, model.unit, declared=True), asked)
            else:
                words = self._decliner.number(number, asked)
        except Unsaid:
            return None
        return Change(start, end, typed, words, kind)

    def _digits(self, text: str, first: int, passed: int, guess: bool) -> Change:
        """The change for the token whose first digit stands here."""
        token = tokens.token_at(text, first, passed)
        if tokens.is_address(text, token):
            return _left(text, *tokens.trimmed(text, token), "address", ADDRESS)
        listed = self.written.at(text, token, passed)
        change = self._chosen(text, listed, False) or self._in_a_word(text, token)
        if change.words is not None or not guess:
            return change
        if change.reason == UNCERTAIN and re.search(_GROUP_SPACE, change.text):
            closed_up = re.sub(_GROUP_SPACE, "", change.text)
            return change._replace(words=self.verbalize(closed_up, True), guessed=True)
        guessed = self._chosen(text, listed, True)
        with suppress(Unsaid):
            guessed = guessed or change._replace(words=self._wording.spelled_out(change.text))
            return guessed._replace(guessed=True, reason=change.reason)
        return change

    def _in_a_word(self, text: str, token: Token) -> Change:
        """The change for digits that are no value as they stand. A context may set them apart."""
        if text[token.start : token.first].rstrip("-‐‑").isalpha():
            for number in self.written.numerals(text, token.first):
                is_apart = "apart" in self._results(text, number)
                if is_apart and (change := self._chosen(text, [number], False)):
                    return change
        start, end = tokens.trimmed(text, token)
        has_letters = any(map(str.isalpha, text[start:end]))
        return _left(text, start, end, NUMBER, IN_A_WORD if has_letters else UNCERTAIN)

    def _roman(self, text: str, start: int, end: int, passed: int) -> Place | None:
        """The place of Roman letters, unless no context could make a numeral of them."""
        listed = [
            written
            for written in self.written.roman(text, start, end)
            if self.contexts.conditions(text[start : written.end], written.tags)
        ]
        token = tokens.token_at(text, start, passed) if listed else None
        if not token or tokens.is_address(text, token):
            return None
        change = self.written.can_open(text, token, start) and self._chosen(text, listed, False)
        return Place(change.start, change.end, change) if change else Place(start, end)

    def _interpreted(self, markup: re.Match[str]) -> Change | None:
        """The change for markup, if it is an element `say-as` with a number in it."""
        said = markup["content"] and self._interpreter.said(markup["attributes"], markup["content"])
        return Change(*markup.span(), markup[0], *said) if said else None

    @cached_property
    def _interpreter(self) -> "Interpreter":
        from umt.prose.say_as import Interpreter

        return Interpreter(self.written, self._wording, partial(self.verbalize, guess=True))

    def _chosen(self, text: str, listed: Sequence[Written], guess: bool) -> Change | None:
        """The change for the first that its context allows, and that can end where it does.

        If that cannot be said, only another that a context asks for may take its place.
        """
        left = None
        for written in listed:
            if left and (not written.readings or written.end < left.end):
                continue
            suffix, is_closed = None, tokens.can_close(text, written.end)
            is_closed = is_closed or (
                _CLOCK in written.tags and tokens.is_dashed(text, written.end)
            )
            if not is_closed and not (suffix := tokens.suffix_at(text, written.end)):
                continue
            results = self._results(text, written)
            if results and _has_named_rival(written, results, listed):
                continue
            if _is_allowed(written, results) and (not suffix or _is_taken(suffix, results)):
                asked = Asked(results, written.forms, tokens.word_follows(text, written.end), guess)
                change = self._said(text, written, asked, suffix)
                if change.words is not None:
                    return change
                left = None if guess else left or change
        return left

    def _results(self, text: str, written: Written) -> dict[str, str]:
        """The reading and the attributes that the contexts give for something written."""
        typed, contexts = text[written.start : written.end], self.contexts
        seen = tokens.with_emphasis(text, written.start, written.end)
        if written.kind != ROMAN:
            marks = contexts.conditions(typed, (OF_ANYTHING, *written.tags))
            return contexts.results(marks, text, *seen)
        # Only a context for Roman numerals counts, or else "I" would be one wherever 1 is a number.
        marks = contexts.conditions(typed, written.tags)
        if (reading := contexts.verdict(marks, text, *seen) or NEVER) == NEVER:
            return {READING: NEVER}
        marks |= contexts.conditions(typed, (OF_ANYTHING,))
        return contexts.results(marks, text, *seen) | {READING: reading}

    def _said(self, text: str, written: Written, asked: Asked, suffix: Suffix | None) -> Change:
        """The change for something written that is meant. It may still have to stay."""
        kind, reading = written.kind, asked.reading
        if not asked.guess and (end := self._doubted_end(text, written, reading)):
            return _left(text, written.start, end, kind, UNCERTAIN)
        try:
            start, end, words = self._wording.in_place(text, written, asked, suffix)
        except Unsaid as error:
            if asked.guess and asked.results:  # A guess does without a form that the lexicon lacks.
                return self._said(text, written, asked._replace(results={}), suffix)
            return _left(text, written.start, written.end, kind, str(error))
        kind = SEQUENCE if kind == NUMBER and reading == DIGITS_FORM else kind
        return Change(start, end, text[start:end], words, kind)

    def _doubted_end(self, text: str, written: Written, reading: str) -> int | None:
        """The end of what a context keeps, or of neighbours that may be one number: 25 000."""
        kind, end = written.kind, written.end
        if reading == _KEEP:
            return end
        if reading == DIGITS_FORM or not text[end + 1 : end + 2].isdecimal():
            return None
        if not text[end - 1].isdecimal():  # A scale word has ended it: 1억 370만.
            return None
        if kind in (NUMBER, AMOUNT) and (groups := re.compile(_MORE_GROUPS).match(text, end)):
            return groups.end()
        is_count = kind == NUMBER and type(written.value) is int and not reading.startswith(ORDINAL)
        if is_count and (following := re.compile(_NEXT_NUMBER).match(text, end)):
            with suppress(Unsaid):  # The words for 20 5 would sound like those for 25.
                said = [self._decliner.said(n, None) for n in (written.value, int(following[1]))]
                if self._language.numerals.longest(" ".join(said), 0)[0] > len(said[0]):
                    return following.end()
        return None


def rewritten(text: str, changes: Iterable[Change], begin: int = 0) -> str:
    """The text from `begin` on, with the words of its changes."""
    parts: list[str] = []
    for change in changes:
        if change.words is not None:
            parts += (text[begin : change.start], change.words)
            begin = change.end
    return "".join(parts) + text[begin:]


def _left(text: str, start: int, end: int, kind: str, reason: str) -> Change:
    return Change(start, end, text[start:end], None, kind, reason=reason)


def _is_allowed(written: Written, results: Mapping[str, str]) -> bool:
    """Whether something written can be meant, by the results of its contexts."""
    reading = results.get(READING, "")
    if reading == NEVER or (reading == LONE and written.kind == AMOUNT):
        return False
    if not written.readings or reading == _KEEP or reading.startswith(written.readings):
        return True
    return written.kind == SEQUENCE and "link" in results


def _has_named_rival(
    written: Written, results: Mapping[str, str], listed: Iterable[Written]
) -> bool:
    """Whether the context names another kind with the same digits: a score, and no clock time."""
    if (named := results.get(READING, written.kind)) == written.kind:
        return False
    return (named, written.end, (named,)) in [(own.kind, own.end, own.readings) for own in listed]


def _is_taken(suffix: Suffix, results: Mapping[str, str]) -> bool:
    """Whether a number may be said before the rest of its word: 5-year-old, or by its context."""
    is_compound = suffix.sign in ("-", "‐", "‑") and len(suffix.letters) > 2
    is_linked = "link" in results and bool(suffix.sign)
    return is_compound or is_linked or "joined" in results or "apart" in results
