"""From digits to words: the pass of `verbalize`, which is that of `replace` the other way round.

At each place with digits it lists what may be written there, the longest first. The first that its
context allows is said, in the form, gender and case that the context tells. Every decision looks a
fixed distance to either side, so time is linear, and a stream can give out what lies further back.
"""

import re
import unicodedata
from bisect import bisect
from collections.abc import Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from umt import limits
from umt.errors import BadInput
from umt.kinds.meanings import AMOUNT
from umt.kinds.numerals import CARDINAL, ORDINAL
from umt.kinds.saying import SayNumber
from umt.kinds.time import Time
from umt.lexicon.marks import DIGITS_FORM, LONE, NEVER, NUMERAL, READING, proclitics, words_of
from umt.prose import tokens
from umt.prose.contexts import OF_ANYTHING
from umt.prose.declining import Asked, Decliner, Unsaid
from umt.prose.kinds import KindChooser
from umt.prose.tokens import Suffix, Token
from umt.prose.wording import UNCERTAIN, Wording, joined
from umt.prose.written import LONGEST_SIGN, NUMBER, ROMAN, SEQUENCE, Written, WrittenReader
from umt.utterances.boundaries import SPACE, UNSPACED_LETTERS, is_spaced
from umt.utterances.reader import Reader

# Why digits stay, beside the reasons of declining.py and wording.py.
IN_A_WORD, ADDRESS = "part of a word", "an address"
_KEEP, _TIME = "keep", "time"

_MORE_GROUPS = re.compile(
    rf"(?<=\d)(?<!\d{{4}})(?:{SPACE}\d{{3}}){{1,8}}(?:[.,]\d+)?(?!{SPACE}?\d)"
)
_GROUP_SPACE = re.compile(rf"(?<=\d){SPACE}(?=\d{{3}}(?!\d))")
_JOINED_LEAD = re.compile(r"\b([^\W\dـ]+)[-ـ־]\Z")
# The point of an abbreviation within a sentence: 2 oz. of salt.
_INNER_POINT = re.compile(r"(?<=[a-zа-я])\.(?= [a-zа-я]|,)")
_NEXT_NUMBER = re.compile(rf"{SPACE}(\d{{1,12}})(?![\d.,:/])")
_NEXT_WORD = re.compile(rf"{SPACE}*(?:\Z|[\r\n])|{SPACE}+(\w+)")
# What SSML's `interpret-as` asks for.
_SPELLED = ("characters", "spell-out", "verbatim")
_INTERPRETED = {
    **dict.fromkeys([*_SPELLED, "digits", "telephone"], DIGITS_FORM),
    **dict.fromkeys(["cardinal", "number"], CARDINAL),
    **dict.fromkeys(["date", "time"], _TIME),
    **{"ordinal": ORDINAL, "fraction": NUMERAL},
}
_CODE = re.compile(r"(\+?)(\(?\d[-\d(). ]*\d|\d)")
_DATE_FIELDS = {"y": "year", "m": "month", "d": "day"}

# In a script with no spaces, every few letters count as a word.
_WORD_END = re.compile(rf"[{UNSPACED_LETTERS}]{{4}}\s*|\s+|[，、；：]\s*")
_SENTENCE_END = re.compile("[。！？]")
_MORE_DIGITS = re.compile(r"(?:\S{0,40}(?:\s[-–/])?\s\S?\d){0,12}")
# The words after digits that a unit may have: 5 fluid ounces per hour.
_LEAST_REACH = 3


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


class _Place(NamedTuple):
    """What the pass has looked at. Markup has no change, nor has a Roman numeral that is none."""

    start: int
    end: int
    change: Change | None = None
    is_markup: bool = False


class Verbalizer:
    """Says the digits of running text in the words of one lexicon. It is thread-safe."""

    def __init__(self, numerals: Reader, say: SayNumber, chooser: KindChooser) -> None:
        self._contexts, self._language = chooser.contexts, chooser.language
        self._decliner = Decliner(tuple(numerals.grammar.starts), say, chooser.kinds)
        self._wording = Wording(self._decliner, chooser.kinds)
        self._openers = frozenset(words_of(chooser.kinds.grammar.lexicon, "opener"))
        lexicons = (numerals.grammar.lexicon, chooser.kinds.grammar.lexicon)
        self._proclitics = {word for lexicon in lexicons for word in proclitics(lexicon)}
        self.written = WrittenReader(chooser, self._proclitics)

    @property
    def reach(self) -> int:
        """The most words after a change on which it can depend."""
        return max(self._contexts.reach, _LEAST_REACH)

    def changes(self, text: str, guess: bool) -> list[Change]:
        return [place.change for place in self.places(text, 0, 0, guess) if place.change]

    def places(self, text: str, position: int, passed: int, guess: bool) -> Iterator[_Place]:
        """Each place from `position` on. None reaches back into the text that has been `passed`."""
        while found := tokens.NOTABLE.search(text, position):
            limits.checkpoint.get()()
            place: _Place | None = _Place(*found.span(), is_markup=True)
            if found["digit"]:
                change = self._digits(text, found.start(), passed, guess)
                place = _Place(change.start, change.end, change)
            elif found["roman"]:
                place = self._roman(text, *found.span(), passed)
            elif found["content"]:
                place = _Place(*found.span(), self._interpreted(found), True)
            position = max(found.end(), place.end) if place else found.end()
            if place:
                passed = position if place.change or place.is_markup else passed
                yield place

    def _digits(self, text: str, first: int, passed: int, guess: bool) -> Change:
        """The change for the token whose first digit stands here."""
        token = tokens.token_at(text, first, passed)
        if tokens.is_address(text, token):
            start, end = tokens.trimmed(text, token)
            return Change(start, end, text[start:end], None, "address", reason=ADDRESS)
        listed = self.written.at(text, token, passed)
        change = self._chosen(text, listed, False) or self._in_a_word(text, token)
        if change.words is not None or not guess:
            return change
        if (
            closed := _GROUP_SPACE.sub("", change.text)
        ) != change.text and change.reason == UNCERTAIN:
            return change._replace(words=self._guessed(closed), guessed=True)
        guessed = self._chosen(text, listed, True)
        with suppress(Unsaid):
            guessed = guessed or change._replace(words=self._wording.spelled_out(change.text))
            return guessed._replace(guessed=True, reason=change.reason)
        return change

    def _guessed(self, text: str) -> str:
        return rewritten(text, self.changes(text, True))

    def _in_a_word(self, text: str, token: Token) -> Change:
        """The change for digits that are no value as they stand. A context may set them apart."""
        if token.start < token.first and text[token.start : token.first].rstrip("-‐‑").isalpha():
            for number in self.written.numerals(text, token.first):
                is_apart = "apart" in self._results(text, number)
                if is_apart and (change := self._chosen(text, [number], False)):
                    return change
        start, end = tokens.trimmed(text, token)
        reason = IN_A_WORD if any(map(str.isalpha, text[start:end])) else UNCERTAIN
        return Change(start, end, text[start:end], None, NUMBER, reason=reason)

    def _roman(self, text: str, start: int, end: int, passed: int) -> _Place | None:
        """The place of Roman letters, unless no context could make a numeral of them."""
        listed = [
            written
            for written in self.written.roman(text, start, end)
            if self._contexts.conditions(text[start : written.end], written.tags)
        ]
        token = tokens.token_at(text, start, passed) if listed else None
        if not token or tokens.is_address(text, token):
            return None
        change = self.written.can_open(text, token, start) and self._chosen(text, listed, False)
        return _Place(change.start, change.end, change) if change else _Place(start, end)

    def _results(self, text: str, written: Written) -> dict[str, str]:
        """The reading and the attributes that the contexts give for something written."""
        typed, contexts = text[written.start : written.end], self._contexts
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

    def _chosen(self, text: str, listed: Sequence[Written], guess: bool) -> Change | None:
        """The change for the first that its context allows, and that can end where it does.

        If that cannot be said, only another that a context asks for may take its place.
        """
        left = None
        for written in listed:
            start, end, kind = written[:3]
            if left and (not written.readings or end < left.end):
                continue
            suffix, is_closed = None, tokens.can_close(text, end)
            if not is_closed and not (suffix := tokens.suffix_at(text, end)):
                continue
            results = self._results(text, written)
            if not _is_allowed(written, results) or (suffix and not _is_taken(suffix, results)):
                continue
            counts = tokens.word_follows(text, tokens.with_emphasis(text, start, end)[1])
            asked = Asked(results, written.forms, counts, guess)
            try:
                if not guess and (doubted := self._doubted_end(text, written, asked.reading)):
                    end = doubted
                    raise Unsaid(UNCERTAIN)
                words = self._words(text, written, asked)
            except Unsaid as error:
                if not (guess or left):
                    left = Change(start, end, text[start:end], None, kind, reason=str(error))
                continue
            if kind == AMOUNT and not written.noun and _INNER_POINT.match(text, end):
                end += 1
            start, words = self._with_beginning(text, start, words, asked)
            end, words = self._with_end(text, end, words, asked, suffix)
            kind = SEQUENCE if kind == NUMBER and asked.reading == DIGITS_FORM else kind
            return Change(start, end, text[start:end], words, kind)
        return left

    def _words(self, text: str, written: Written, asked: Asked) -> str:
        """The words as they are asked for. A guess does without a case that the lexicon lacks."""
        try:
            return self._wording.words(text, written, asked)
        except Unsaid:
            if not asked.guess:
                raise
        return self._wording.words(text, written, asked._replace(results={}))

    def _doubted_end(self, text: str, written: Written, reading: str) -> int | None:
        """The end of what a context keeps, or of neighbours that may be one number: 25 000."""
        if reading == _KEEP:
            return written.end
        if reading == DIGITS_FORM or not text[written.end + 1 : written.end + 2].isdecimal():
            return None
        if written.kind in (NUMBER, AMOUNT) and (groups := _MORE_GROUPS.match(text, written.end)):
            return groups.end()
        following = _NEXT_NUMBER.match(text, written.end)
        is_count = written.kind == NUMBER and not reading.startswith(ORDINAL)
        if following and is_count and type(written.value) is int:
            with suppress(Unsaid):
                said = [self._decliner.said(n, None) for n in (written.value, int(following[1]))]
                if self._language.numerals.longest(" ".join(said), 0)[0] > len(said[0]):
                    return following.end()
        return None

    def _with_beginning(self, text: str, start: int, words: str, asked: Asked) -> tuple[int, str]:
        """The words with what their context puts before them, and where they then begin."""
        if "capital" in asked.results:
            words = words[0].upper() + words[1:]
        if start and "sign" in asked.results and unicodedata.category(text[start - 1])[0] in "PS":
            start, words = start - 1, joined(asked.attribute("sign"), words)
            is_apart = True
        else:
            is_apart = "apart" in asked.results
        lead = self._proclitics and _JOINED_LEAD.search(text, max(start - LONGEST_SIGN, 0), start)
        if lead and lead[1] in self._proclitics:
            # The hyphen or tatweel after a proclitic is written only before digits.
            start = lead.end(1)
        words = joined(asked.attribute("before"), words)
        is_glued = start > 0 and is_spaced(text[start - 1]) and is_spaced(words[0])
        return start, " " + words if is_apart and is_glued else words

    def _with_end(
        self, text: str, end: int, words: str, asked: Asked, suffix: Suffix | None
    ) -> tuple[int, str]:
        """The words with what their context adds or joins to them, and where they then end."""
        after = asked.attribute("after")
        words = self._wording.with_ending(words, after) if after == "'" else joined(words, after)
        if after.endswith("'") and text[end : end + 1].isspace():
            return end + 1, words
        if suffix and suffix.sign and (link := asked.attribute("link")):
            noun = self._wording.noun(suffix.letters)
            return suffix.end, joined(joined(words, link), noun)
        if suffix and "joined" in asked.results:
            words = words.replace(" ", "") if asked.results["joined"] == "word" else words
            if suffix.letters.istitle():
                words = words[0].upper() + words[1:]
            return suffix.end, self._wording.with_ending(words, suffix.letters.lower())
        if text[end - 1] == "." and not words.endswith(".") and self._ends_sentence(text, end):
            return end, words + "."
        following = text[end : end + 1]
        is_glued = following.isalpha() and is_spaced(following) and is_spaced(words[-1])
        return end, words + " " * is_glued

    def _ends_sentence(self, text: str, end: int) -> bool:
        """Whether the point of an abbreviation or an ordinal is also a full stop."""
        if not (following := _NEXT_WORD.match(text, end)):
            return False
        if not (word := following[1]):
            return True
        if self._openers:
            return word[0].isupper() and word.lower() in self._openers
        return word[0].isupper() and not text[end - 2].isdecimal()

    def _interpreted(self, element: re.Match[str]) -> Change | None:
        """The words for an element `say-as` of SSML, by which a caller tells what a number is."""
        named = dict(re.findall(r"""([\w-]+)\s*=\s*["']([^"']*)""", element["attributes"]))
        asked, content = named.get("interpret-as", ""), element["content"].strip()
        reading = _INTERPRETED.get(asked, "")
        if asked in _SPELLED:
            content = re.sub(r"[^\W\d]", r" \g<0> ", content)
        if not any(map(str.isnumeric, content)) and reading not in (CARDINAL, ORDINAL):
            return None
        words, kind = self._guessed(content), NUMBER
        with suppress(Unsaid, BadInput):
            words, kind = self._as_asked(content, reading, named.get("format", ""))
        if words == content:
            return None
        return Change(*element.span(), element[0], " ".join(words.split()), kind)

    def _code(self, code: re.Match[str]) -> str:
        """Digits one by one, after the word for their plus sign."""
        digits = Written(*code.span(2), SEQUENCE, None, (SEQUENCE,))
        sign = Asked(self._results(code.string, digits)).attribute("sign") if code[1] else ""
        return f" {sign or code[1]} {self._decliner.digits(code[2])} "

    def _as_asked(self, content: str, reading: str, order: str) -> tuple[str, str]:
        """The words and the kind for a whole text in a reading. `order` is that of a date: dmy."""
        groups = re.findall(r"\d+", content)
        if reading == DIGITS_FORM:
            return _CODE.sub(self._code, content), SEQUENCE
        if reading == _TIME and len(order) == len(groups) and set(order) <= _DATE_FIELDS.keys():
            if len(order) == 1:
                reading = {"y": "year", "d": ORDINAL}.get(order, CARDINAL)
            else:
                date = {_DATE_FIELDS[letter]: int(own) for letter, own in zip(order, groups)}  # noqa: B905
                return self._wording.value(Time(**date), _TIME, {}), _TIME  # type: ignore[arg-type]
        if first := re.search(r"\d", content):
            listed = self.written.at(content, Token(0, first.start(), len(content)), 0)
        else:
            listed = self.written.roman(content, 0, len(content))
        kinds = (_TIME,) if reading == _TIME else (NUMBER, ORDINAL, ROMAN)
        for written in listed:
            if reading and written.kind in kinds and written[:2] == (0, len(content)):
                asked = Asked({READING: reading}, guess=True)
                return self._wording.words(content, written, asked), written.kind
        raise Unsaid(UNCERTAIN)


class Verbalizing:
    """The pass of `verbalize` over a text that comes in chunks."""

    def __init__(self, verbalizer: Verbalizer, guess: bool) -> None:
        self._verbalizer, self._guess = verbalizer, guess
        self.position = self._passed = 0

    def settled(self, text: str) -> int:
        """The end of the last whole word before which no later text can change anything.

        A place is certain once the words that a context can look at have followed its digits.
        """
        ends = [self.position, *(gap.end() for gap in _WORD_END.finditer(text, self.position))]
        begin = max(ends[-1] - LONGEST_SIGN, self.position)
        open_from = min([ends[-1], *self._verbalizer.written.signs(text, begin, ends[-1])])
        scanned = self.position
        for start, end, _, is_markup in self._places(text):
            if unclosed := tokens.UNCLOSED.search(text, scanned):
                open_from = min(open_from, unclosed.start() if unclosed.start() <= start else end)
            if is_markup:
                is_certain = end <= open_from
            else:
                more = _MORE_DIGITS.match(text, end)
                words = len(ends) - bisect(ends, more.end() if more else end)
                is_certain = words > self._verbalizer.reach and end <= open_from
            if not is_certain:
                open_from = min(open_from, start)
                break
            scanned = end
        if unclosed := tokens.UNCLOSED.search(text, scanned):
            open_from = min(open_from, unclosed.start())
        elif full_stops := list(_SENTENCE_END.finditer(text, self.position)):
            open_from = max(open_from, full_stops[-1].end())
            ends = sorted([*ends, full_stops[-1].end()])
        return ends[max(bisect(ends, open_from) - 1, 0)]

    def rewritten(self, text: str, stop: int) -> str:
        begin, changes = self.position, []
        for start, end, change, is_markup in self._places(text):
            if start >= stop:
                break
            stop = max(stop, end)
            self._passed = end if change or is_markup else self._passed
            changes += [change] if change else []
        self.position = max(stop, begin)
        return rewritten(text[: self.position], changes, begin)

    def shift(self, dropped: int) -> None:
        self.position -= dropped
        self._passed = max(self._passed - dropped, 0)

    def _places(self, text: str) -> Iterator[_Place]:
        passed = max(self._passed, self.position)
        return self._verbalizer.places(text, self.position, passed, self._guess)


def rewritten(text: str, changes: Iterable[Change], begin: int = 0) -> str:
    """The text from `begin` on, with the words of its changes."""
    parts: list[str] = []
    for change in changes:
        if change.words is not None:
            parts += (text[begin : change.start], change.words)
            begin = change.end
    return "".join(parts) + text[begin:]


def _is_allowed(written: Written, results: Mapping[str, str]) -> bool:
    """Whether the results of its contexts leave that something written is meant."""
    reading = results.get(READING, "")
    if reading == NEVER or (reading == LONE and written.kind == AMOUNT):
        return False
    if not written.readings or reading == _KEEP or reading.startswith(written.readings):
        return True
    return written.kind == SEQUENCE and "link" in results


def _is_taken(suffix: Suffix, results: Mapping[str, str]) -> bool:
    """Whether a number may be said before the rest of its word: 5-year-old, or by its context."""
    is_compound = suffix.sign in ("-", "‐", "‑") and len(suffix.letters) > 2
    is_linked = "link" in results and bool(suffix.sign)
    return is_compound or is_linked or "joined" in results or "apart" in results
