"""From digits to words: the pass of `verbalize`, which is that of `replace` the other way round.

At each place with digits it lists what may be written there, the longest first: a value of a kind,
a numeral, digits in groups. The contexts choose among these and tell the form, gender and case.
Every decision looks a fixed distance to either side, so time is linear.
"""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from typing import NamedTuple

from umt import limits
from umt.kinds.amount import Amount, Range, is_currency
from umt.kinds.meanings import AMOUNT, RANGE
from umt.kinds.numerals import CARDINAL, FIGURES, ORDINAL, Placed
from umt.kinds.reading import Meant
from umt.kinds.saying import Manner, SayNumber
from umt.lexicon.marks import DIGITS_FORM, NEVER, NUMERAL, READING, proclitics
from umt.prose.contexts import OF_ANYTHING
from umt.prose.declining import NO_WORDS, Asked, Decliner, Unsaid
from umt.prose.kinds import KindChooser
from umt.utterances.boundaries import LETTER, SPACE, UNSPACED_LETTERS, is_spaced, is_unspaced
from umt.utterances.reader import Reader
from umt.values import Value

# Why digits stay, beside the reasons of declining.py.
IN_A_WORD, UNCERTAIN = "part of a word", "several readings"
_NUMBER, _ROMAN, _SEQUENCE, _KEEP = "number", "roman", "sequence", "keep"

_VULGAR = "¼-¾⅐-⅞"
# What stands within a token: anything but a space, a long dash, or a script with no spaces.
_INSIDE = rf"[^\s—…<>\ufeff\u3000-\u3004\u3008-\u3020\u30fb！（），：；？{UNSPACED_LETTERS}]"
_SAY_AS = r"<say-as\s(?P<attributes>[^<>]{0,200})>(?P<content>[^<>\n]{1,200})</say-as>"
_MARKUP = r"</?[A-Za-z][^<>\n]{0,300}>|&#?\w{1,10};|`[^`\n]{1,300}`|\]\([^\s()]{1,300}\)"
_FIND = re.compile(
    rf"{_SAY_AS}|(?P<markup>{_MARKUP})|[\d{_VULGAR}]|(?P<roman>(?<![A-Za-zÀ-ɏ\d])[IVXLCDM]+(?![A-Z\d]))"
)
_OPEN_MARKUP = re.compile(
    r"<say-as\s(?:[^<\n]|<(?!/say-as>)){0,400}\Z|<(?:/?[A-Za-z][^<>\n]{0,300}|/)?\Z|`[^`\n]{0,300}\Z"
)
_LEAD, _TAIL = re.compile(rf"{_INSIDE}{{0,200}}"), re.compile(rf"{_INSIDE}{{0,2000}}")
_ADDRESS = re.compile(r"://|www\.|\w@\w|\w\.(?:com|org|net|gov|edu|io)\b")
_OPENING = re.compile(
    r"""(?:.*[(\[{"“„‘‚«»‹¿¡*=,;&~≈|]|['_]|.*[^\W\d]['’]|(?:.*\W)?[^\W\dA-Z]{2,}[-‐]|[A-Z][a-z]+-(?=\d{4}))"""
)
_CLOSING = re.compile(
    rf"""[.,;:!?)\]}}"'”“’»«›*_،؛؟।۔]{{0,6}}(?!{_INSIDE})|[,;)\]]{{1,2}}(?!\d)|[.:]?\[|\.(?=[A-Z][a-z])"""
)
_SUFFIX = re.compile(rf"([-‐‑'’:/]?)(?!\d)({LETTER}+)")
_ROMAN_ENDS = re.compile(r"[a-zèᵉ]{0,3}(?![^\W\d])")
_GROUP = re.compile(
    rf"\(?\d{{1,30}}\)?|(?:{SPACE}?[-–/]{SPACE}?|{SPACE}|[.:]|(?<=\)))\(?\d{{1,30}}\)?"
)
_MORE_GROUPS = re.compile(rf"(?<=\d)(?<!\d{{4}})(?:{SPACE}\d{{3}}){{1,8}}(?:[.,]\d+)?(?! ?\d)")
_NATURAL = re.compile(r"\d{1,30}(?!\d)")
_WORD_FOLLOWS = re.compile(rf"{SPACE}*[^\W\d]")
_SCALED = re.compile(rf"(.*[\d{_VULGAR}])(\D+)", re.DOTALL)
_FRACTION = re.compile(r"(\d+)[/⁄](\d+)$")
# Other denominators are more often a date or a score.
_DENOMINATORS = (2, 3, 4, 5, 6, 7, 8, 10, 16, 32, 64, 100, 1000)
_SENTENCE = re.compile(r" *(?:\Z|[\r\n])| +[A-ZÀ-ÞА-Я]")
_ENDED_WORD = re.compile(rf"[{UNSPACED_LETTERS}]{{4}}\s*|\s+|(?<=[。！？，])")
# A sign or code may stand so far before its number: US$ 5.
_LONGEST_SIGN, _MOST_GROUPS = 8, 12
# What SSML's `interpret-as` asks for.
_INTERPRETED = {
    **dict.fromkeys(["digits", "characters", "spell-out", "verbatim", "telephone"], DIGITS_FORM),
    **{
        "cardinal": CARDINAL,
        "number": CARDINAL,
        "ordinal": ORDINAL,
        "date": "time",
        "time": "time",
    },
}


class Change(NamedTuple):
    """A place with digits or a Roman numeral, and what `verbalize` makes of it.

    Attributes:
        start, end, text: Its offsets in the given text, and what stands there.
        words: What is said for it. None if it stays.
        kind: "number", "ordinal", "roman", "sequence", or a kind such as "amount" or "time".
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


class _Written(NamedTuple):
    """What may be written from `start` to `end`. `say` gives its words, or raises Unsaid.

    It is taken only with one of the `readings`, if it has any. `tags` name it in contexts.
    """

    start: int
    end: int
    kind: str
    say: Callable[[Asked], str]
    tags: tuple[str, ...] = ()
    readings: tuple[str, ...] = ()
    forms: tuple[str, ...] = ()


class Verbalizer:
    """Says the digits of running text in the words of one lexicon. It is thread-safe."""

    def __init__(self, numerals: Reader, say: SayNumber, chooser: KindChooser) -> None:
        self._chooser, self._reader, self._kinds = chooser, chooser.reader, chooser.kinds
        self._forms = tuple(numerals.grammar.starts)
        self._decliner = Decliner(self._forms, say, chooser.kinds)
        self._proclitics = proclitics(numerals.grammar.lexicon)
        self._joints = chooser.kinds.grammar.lexicon.all_of("joint")[::-1]
        written = self._reader.forms(self._reader.meanings.records, "written")
        self._written = (*chooser.amounts, *written)
        self.reach = chooser.contexts.reach

    def changes(self, text: str, position: int, stop: int, guess: bool) -> Iterator[Change]:
        """Each place that begins from `position` and before `stop`."""
        passed = position
        while (found := _FIND.search(text, position)) and found.start() < stop + _LONGEST_SIGN:
            limits.checkpoint.get()()
            if found["content"]:
                change = self._interpreted(found)
            else:
                change = None if found["markup"] else self._at(text, found, passed, guess)
            if (change.start if change else found.start()) >= stop:
                return
            position = max(found.end(), change.end if change else 0)
            passed = position if change or found["markup"] else passed
            if change:
                yield change

    def places(self, text: str, position: int, guess: bool) -> Iterator[tuple[int, int]]:
        """Where each change begins and ends, and each Roman numeral that may yet become one."""
        changes = [change[:2] for change in self.changes(text, position, len(text), guess)]
        found = (own.span() for own in _FIND.finditer(text, position) if own["roman"])
        return iter(sorted([*changes, *(own for own in found if _ROMAN_ENDS.match(text, own[1]))]))

    def may_be_sign(self, word: str) -> bool:
        """Whether a word may belong to digits that follow it: US$ 5."""
        return len(word) <= _LONGEST_SIGN and bool(self._chooser.openings(word, self._written))

    def _at(self, text: str, found: re.Match[str], passed: int, guess: bool) -> Change | None:
        """The change for the token in which digits or Roman letters have been found."""
        first = found.start()
        lead = _LEAD.match(text[max(first - 200, passed) : first][::-1])[0][::-1]  # type: ignore[index]
        begin, end = first - len(lead), _TAIL.match(text, first).end()  # type: ignore[union-attr]
        if (lead or end > found.end()) and _ADDRESS.search(text, begin, end):
            return Change(begin, end, text[begin:end], None, "address", False, "an address")
        if found["roman"]:
            is_free = not lead or self._opens(text, begin, first)
            return (
                self._chosen(text, self._roman(text, first, found.end()), False)
                if is_free
                else None
            )
        listed = sorted(
            self._candidates(text, begin, first, passed), key=lambda own: own.start - own.end
        )
        change = self._chosen(text, listed, False)
        if change is None:
            while not (text[end - 1].isalnum() or text[end - 1] in "%°"):
                end -= 1
            reason = IN_A_WORD if any(map(str.isalpha, text[begin:end])) else UNCERTAIN
            begin += len(lead) - len(lead.lstrip('([{"“„‘«*'))
            change = Change(begin, end, text[begin:end], None, _NUMBER, False, reason)
        if change.words is not None or not guess:
            return change
        guessed = self._chosen(text, listed, True)
        if not (guessed and guessed.words):
            guessed = change._replace(words=self._spelled_out(change.text))
        return guessed._replace(guessed=True, reason=change.reason) if guessed.words else change

    def _candidates(self, text: str, begin: int, first: int, passed: int) -> Iterator[_Written]:
        """What may be written with the digits at `first`, in a token that begins at `begin`."""
        signs = self._chooser.starts(text, max(first - _LONGEST_SIGN, passed), first, self._written)
        starts = [at for at in signs if at <= begin or self._opens(text, begin, at)]
        # A sign that is not said by a context, such as "+" or "#", stays before the words.
        is_signed = first == begin + 1 and text[begin] in "+±#№§"
        if first == begin or is_signed or self._opens(text, begin, first):
            starts.append(first)
        for start in starts:
            paths = self._reader.paths(text, start, self._written)
            for meant in self._reader.readings(text, paths):
                if meant.path.numerals and meant.path.numerals[0].start <= first:
                    yield from self._of_kind(text, start, meant)
            if start == first or not any(map(str.isalpha, text[start:first])):
                yield from self._numerals(text, start)
        if first in starts:
            yield from self._groups(text, first - (text[first - 1 : first] == "("), first)

    def _opens(self, text: str, begin: int, position: int) -> bool:
        """Whether a number can begin after this part of its token: (5, l'11, mid-1970s."""
        lead = text[begin:position]
        if lead.rstrip("-ـ־") in self._proclitics:
            return True
        return any(
            found.end() == position
            for found in [_OPENING.match(text, begin, position + 4)]
            if found
        ) or bool(_OPENING.fullmatch(lead))

    def _chosen(self, text: str, listed: Sequence[_Written], guess: bool) -> Change | None:
        """The change for the first candidate that its context allows, and that ends its token."""
        contexts = self._chooser.contexts
        for own in listed:
            start, end = own.start, own.end
            conditions = contexts.conditions(text[start:end], (OF_ANYTHING, own.kind, *own.tags))
            results = contexts.results(conditions, text, start, end)
            reading = results.get(READING, "")
            is_asked = reading.startswith(own.readings) or (
                own.kind == _SEQUENCE and "link" in results
            )
            if reading == NEVER or (own.readings and not (is_asked or reading == _KEEP)):
                continue
            suffix = None if self._ends_token(text, end) else _SUFFIX.match(text, end)
            if not (self._ends_token(text, end) or _takes_suffix(suffix, results)):
                continue
            try:
                if reading == _KEEP and not guess:
                    raise Unsaid(UNCERTAIN)
                if (merged := self._merged_end(text, own)) and reading != DIGITS_FORM and not guess:
                    end = merged
                    raise Unsaid(UNCERTAIN)
                words = own.say(
                    Asked(results, own.forms, bool(_WORD_FOLLOWS.match(text, end)), guess)
                )
            except Unsaid as error:
                return Change(start, end, text[start:end], None, own.kind, False, str(error))
            start, end, words = self._fitted(text, start, end, words, results, suffix)
            kind = _SEQUENCE if reading == DIGITS_FORM and own.kind == _NUMBER else own.kind
            return Change(start, end, text[start:end], words, kind)
        return None

    def _ends_token(self, text: str, end: int) -> bool:
        return bool(_CLOSING.match(text, end)) or is_unspaced(text[end - 1])

    def _fitted(
        self,
        text: str,
        start: int,
        end: int,
        words: str,
        results: Mapping[str, str],
        suffix: re.Match[str] | None,
    ) -> tuple[int, int, str]:
        """The words with what their context adds or joins to them, and what they replace."""
        before, after, sign, link = (
            results.get(name, "").replace("_", " ") for name in ("before", "after", "sign", "link")
        )
        if "capital" in results:
            words = words[0].upper() + words[1:]
        if sign and start and unicodedata.category(text[start - 1])[0] in "PS":
            start, words = start - 1, _joined(sign.strip(), words)
        words = _joined(before.strip(), words)
        words = self._jointed(words, after) if after == "'" else _joined(words, after.strip())
        if after.endswith("'") and text[end : end + 1].isspace():
            return start, end + 1, words
        if suffix and link and suffix[1]:
            return start, suffix.end(), _joined(_joined(words, link), suffix[2])
        if suffix and "joined" in results:
            ending = suffix[2].lower()
            words = words.replace(" ", "") if results["joined"] == "word" else words
            words = words[0].upper() + words[1:] if suffix[2][0].isupper() else words
            return start, suffix.end(), self._jointed(words, ending)
        if text[end - 1] == "." and not words.endswith(".") and not text[end - 2].isdecimal():
            words += "." * bool(_SENTENCE.match(text, end))
        is_glued = text[end : end + 1].isalpha() and is_spaced(text[end]) and is_spaced(words[-1])
        return start, end, words + " " * is_glued

    def _jointed(self, words: str, ending: str) -> str:
        """The words with an ending, as the lexicon's `@joint`s join them."""
        for last, opening, joint in self._joints:
            if words.endswith(last) and ending.startswith(opening):
                return words.removesuffix(last) + joint + ending.removeprefix(opening)
        return words + ending

    def _numerals(self, text: str, start: int) -> Iterator[_Written]:
        """The numerals in digits that begin here. No ordinary word is a part of one."""
        found = list(self._reader.numerals_at(text, start, None))
        run = _NATURAL.match(text, start)
        if run and (run[0] == "0" or int(run[0][0])) and all(n.end != run.end() for n in found):
            found.append(Placed(start, run.end(), int(run[0]), CARDINAL, True, len(run[0])))
        if run and text.startswith("°", run.end()):
            # The degree sign is also typed for an ordinal's ending, where a context says so.
            say = partial(self._decliner.number, int(run[0]))
            yield _Written(start, run.end() + 1, ORDINAL, say, (), (ORDINAL,))
        for numeral in found:
            written = text[start : numeral.end]
            if numeral.family == ORDINAL:
                # After a space, one letter is a word: "de 3 a 5".
                if re.fullmatch(r"\W*\d[\d.,]*(?:\S*|\s[^\W\d\u0000-\u08ff]+)", written):
                    say = partial(self._decliner.ordinal, written, numeral.value)
                    is_sure = (
                        written[-1] != "." or text[numeral.end : numeral.end + 2].strip().islower()
                    )
                    yield _Written(
                        start, numeral.end, ORDINAL, say, (), () if is_sure else (ORDINAL,)
                    )
            elif say := self._cardinal(text, numeral):
                tags = (_SEQUENCE,) if numeral.width else _tags_of(numeral.value)
                yield _Written(start, numeral.end, _NUMBER, say, tags)

    def _cardinal(self, text: str, numeral: Placed) -> Callable[[Asked], str] | None:
        """What says a cardinal. None if it has other words in it than a scale word."""
        written, value, decliner = text[numeral.start : numeral.end], numeral.value, self._decliner
        if not any(map(str.isalpha, written)):
            return partial(self._number, written, value)
        parts = _SCALED.fullmatch(written)
        if not parts or any(map(str.isalpha, parts[1])) or len(parts[2].split()) > 1:
            return None
        counts = [
            n.value for n in self._reader.numerals_at(parts[1], 0, None) if n.end == len(parts[1])
        ]
        count = int(parts[1]) if parts[1].isdecimal() else next(iter(counts), 0)
        scale = Fraction(value) / Fraction(count) if count else Fraction()
        is_unit = re.fullmatch(r"[a-jl-z]|\s[a-jl-zA-Z]", parts[2])
        if scale < 100 or str(scale).rstrip("0") != "1" or is_unit:
            return None
        return partial(decliner.scaled, count, int(scale), parts[2])

    def _number(self, written: str, value: Value, asked: Asked) -> str:
        """The words for digits, unless they may as well be a date, a time or a version."""
        reading = asked.results.get(READING)
        if reading == DIGITS_FORM and type(value) is int and value >= 0:
            return self._decliner.digits(written)
        is_certain = True
        if parts := _FRACTION.search(written):
            above, below = int(parts[1]), int(parts[2])
            if not below or Fraction(above, below).denominator != below:
                raise Unsaid(UNCERTAIN)
            is_certain = above < below and below in _DENOMINATORS
        elif isinstance(value, Decimal):
            is_certain = bool({self._point, "٫", "．"} & set(written))
        if not (is_certain or reading == NUMERAL or asked.guess):
            raise Unsaid(UNCERTAIN)
        return self._decliner.number(value, asked)

    def _groups(self, text: str, start: int, first: int) -> Iterator[_Written]:
        """Digits in groups, which are a code or a score if a context says so."""
        for begin in dict.fromkeys([start, first]):
            end = begin
            for _ in range(_MOST_GROUPS):
                if not (group := _GROUP.match(text, end)):
                    break
                end = group.end()
                own = end - (
                    text[end - 1] == ")"
                    and text.count("(", begin, end) < text.count(")", begin, end)
                )
                if text.count("(", begin, own) == text.count(")", begin, own) and not (
                    text[begin] == "(" and text[own - 1] == ")"
                ):
                    yield _Written(
                        begin,
                        own,
                        _SEQUENCE,
                        partial(self._in_groups, text[begin:own]),
                        (),
                        (DIGITS_FORM,),
                    )

    def _in_groups(self, written: str, asked: Asked) -> str:
        if asked.results.get(READING) == DIGITS_FORM or "link" not in asked.results:
            return self._decliner.digits(written)
        said = [self._decliner.number(int(group), asked) for group in re.findall(r"\d+", written)]
        return self._linked(said, asked.results["link"].replace("_", " ").strip())

    def _roman(self, text: str, start: int, end: int) -> list[_Written]:
        """A Roman numeral, with its point or its ending if a context takes those."""
        numerals = self._reader.numerals_at(text[start:end], 0, _ROMAN)
        if not (value := next((n.value for n in numerals if start + n.end == end), None)):
            return []
        say, ending = (
            partial(self._decliner.number, value),
            re.match(r"\.|[a-zèᵉ]{1,3}\b", text[end : end + 4]),
        )
        ends = [end + ending.end(), end] if ending else [end]
        # Only a context for Roman numerals counts, or else "I" would be one wherever 1 is a number.
        tags = ((_ROMAN,), (f"{_ROMAN}.ending",))
        contexts, found = self._chooser.contexts, []
        for own in ends:
            marks = contexts.conditions(text[start:own], tags[own > end])
            if (reading := contexts.verdict(marks, text, start, own)) not in (None, NEVER):
                found.append(
                    _Written(start, own, tags[own > end][0], partial(_with_reading, say, reading))
                )
        return found

    def _of_kind(self, text: str, start: int, meant: Meant) -> Iterator[_Written]:
        value, (kind, form, _, _), (end, prefix, numerals), _ = meant
        if kind not in (AMOUNT, RANGE):
            readings = (kind,) if form.endswith(".marked") else ()
            yield _Written(start, end, kind, partial(self._value, value, kind), (form,), readings)
            return
        sayers = [self._cardinal(text, numeral) for numeral in numerals]
        if (
            len(numerals) != 1 + (kind == RANGE)
            or form.endswith(".closing")
            or not (sayers[0] and sayers[-1])
        ):
            return
        amount, last = value.high if kind == RANGE else value, numerals[-1]
        is_symbol, forms = self._reader.noun_in(prefix.shape)
        if is_symbol and kind == AMOUNT and self._chooser.verdict(text, start, meant) != NUMERAL:
            return
        say, tags = sayers[-1], (amount.unit,) if isinstance(amount, Amount) else ()
        is_price = tags and is_currency(amount.unit) and isinstance(last.value, Decimal)
        if isinstance(amount, Amount) and (
            is_symbol or (is_price and last.start == start and last.value == amount.value)
        ):
            say = partial(
                self._amount,
                text[last.start : last.end],
                amount,
                say,
                is_symbol and text[start:end],
            )
            forms = forms or self._kinds.sayer.forms_of(amount.unit) * (kind == RANGE)
        elif numerals[0].start == start:
            # A noun that is written out stays as it is.
            end, kind = last.end, RANGE if kind == RANGE else _NUMBER
            tags += _tags_of(last.value)
        else:
            return
        if kind == RANGE:
            say = partial(self._range, sayers[0], say, value)
        yield _Written(start, end, kind, say, tags, (), forms)

    def _amount(
        self,
        written: str,
        amount: Amount,
        number: Callable[[Asked], str],
        symbol: str | bool,
        asked: Asked,
    ) -> str:
        """The words for a number with a symbol, or for a price with its noun."""
        is_scaled = any(map(str.isalpha, written))
        with suppress(*([] if symbol else [Unsaid])):
            if isinstance(amount.value, Fraction):
                number(asked._replace(guess=asked.guess, results={}))
            return self._decliner.amount(amount, asked, number if is_scaled else None)
        raise Unsaid(NO_WORDS)

    def _range(
        self, low: Callable[[Asked], str], high: Callable[[Asked], str], value: Range, asked: Asked
    ) -> str:
        """The words for two numbers with a dash between them. Both agree with the noun."""
        if (
            isinstance(value.low, Amount)
            and isinstance(value.high, Amount)
            and value.low.unit != value.high.unit
        ):
            low = partial(self._decliner.amount, value.low)
        link = asked.results.get("link", "").replace("_", " ").strip()
        return self._linked(
            [low(asked._replace(counts=asked.counts or bool(asked.forms))), high(asked)],
            link or self._link,
        )

    def _value(self, value: object, kind: str, asked: Asked) -> str:
        """The spoken form of a value, in the phrase that has the attributes of its context."""
        manner = Manner(
            tuple(sorted(item for item in asked.results.items() if item[0] != READING)),
            loosely=True,
        )
        if value is None:
            raise Unsaid(f"no such {kind}")
        if words := next(self._kinds.sayer.utterances(value, kind, manner), None):
            return words
        raise Unsaid(NO_WORDS)

    def _merged_end(self, text: str, own: _Written) -> int:
        """The end of the next number, if the two may be one: 20 5, or 25 000. Otherwise 0."""
        if own.kind != _NUMBER or not text[own.end + 1 : own.end + 2].isdecimal():
            return 0
        if groups := _MORE_GROUPS.match(text, own.end):
            return groups.end()
        pair = re.match(r"(\d{1,12}) (\d{1,12})(?![\d.,:/])", text[own.start : own.end + 15])
        with suppress(Unsaid):
            said = (
                [self._decliner.said(int(number), None) for number in pair.groups()] if pair else []
            )
            if pair and self._chooser.language.numerals.longest(" ".join(said), 0)[0] > len(
                said[0]
            ):
                return own.start + pair.end()
        return 0

    def _interpreted(self, element: re.Match[str]) -> Change | None:
        """The words for an element `say-as` of SSML, by which a caller tells what a number is."""
        named = re.search(r"""interpret-as\s*=\s*["']([\w-]+)""", element["attributes"])
        reading, content = (
            _INTERPRETED.get(named[1] if named else "", ""),
            element["content"].strip(),
        )
        if not (digit := re.search(r"\d", content)):
            return None
        words = None
        if reading == DIGITS_FORM:
            with suppress(Unsaid):
                words = re.sub(
                    r"[\d(][-\d(). ]*\d|\d",
                    lambda run: f" {self._decliner.digits(run[0])} ",
                    content,
                )
        for own in self._candidates(content, 0, digit.start(), 0) if reading and not words else ():
            if (own.start, own.end) == (0, len(content)) and own.kind in (reading, _NUMBER):
                with suppress(Unsaid):
                    words = words or own.say(Asked({READING: reading}, guess=True))
        words = words or rewritten(
            content, self.changes(content, 0, len(content), True), 0, len(content)
        )
        return Change(
            *element.span(),
            element[0],
            " ".join(words.split()),
            _SEQUENCE if reading == DIGITS_FORM else _NUMBER,
        )

    def _spelled_out(self, token: str) -> str | None:
        """A token with each run of its digits said by itself, as the last resort: B twelve."""

        def said(run: re.Match[str]) -> str:
            figures = run[0]
            if not figures.isdecimal():
                words = self._decliner.said(
                    Fraction(unicodedata.numeric(figures)).limit_denominator(10), None
                )
            elif len(figures) > 4 or (len(figures) > 1 and not int(figures[0])):
                words = self._decliner.digits(figures)
            else:
                words = self._decliner.said(int(figures), None)
            before, after = token[run.start() - 1 : run.start()], token[run.end() : run.end() + 1]
            gaps = (" " * (own.isalnum() and is_spaced(words[0])) for own in (before, after))
            return words.join(gaps)

        with suppress(Unsaid):
            return re.sub(rf"\d{{1,100}}|[{_VULGAR}]", said, token)
        return None

    def _linked(self, said: Sequence[str], link: str) -> str:
        words = said[0]
        for following in said[1:]:
            words = (
                _joined(_joined(words, link), following) if link != "–" else f"{words}–{following}"
            )
        return words

    @cached_property
    def _link(self) -> str:
        """The word between the ends of a range, or a dash if the lexicon has none."""
        marked = Manner(say=lambda number, form: "\0", loosely=True)
        has_ranges = self._reader.forms([RANGE], "spoken")
        said = (
            next(self._kinds.sayer.utterances(Range(1, 2), RANGE, marked), "") if has_ranges else ""
        )
        return said.split("\0")[1].strip() if said else "–"

    @cached_property
    def _point(self) -> str:
        """The lexicon's decimal sign."""
        with suppress(Unsaid):
            return self._decliner.said(Decimal("1.5"), FIGURES)[1]
        return "."


class Verbalizing:
    """The pass of `verbalize` over a text that comes in chunks."""

    def __init__(self, verbalizer: Verbalizer, guess: bool) -> None:
        self._verbalizer, self._guess, self.position = verbalizer, guess, 0

    def settled(self, text: str) -> int:
        """The end of the last word that is whole, and after which no change can begin any more.

        A change is certain once the words that a context can look at have followed it.
        """
        ends = [self.position, *(word.end() for word in _ENDED_WORD.finditer(text, self.position))]
        stop = ends[-1]
        if stop and is_unspaced(text[stop - 1]):
            stop = max(own for own in ends if own == self.position or own <= stop - _LONGEST_SIGN)
        if markup := _OPEN_MARKUP.search(_FIND.sub(_blanked, text), self.position):
            stop = min(stop, markup.start())
        # The last word may be a sign whose digits are still to come: US$ 5.
        last = text[ends[-2] : ends[-1]].strip() if ends[1:] else ""
        stop = min(stop, ends[-2]) if last and self._verbalizer.may_be_sign(last) else stop
        for start, end in self._verbalizer.places(text, self.position, self._guess):
            if sum(own > end for own in ends) <= self._verbalizer.reach:
                return min(stop, max(own for own in ends if own <= start))
        return stop

    def rewritten(self, text: str, stop: int) -> str:
        begin = self.position
        changes = list(self._verbalizer.changes(text, begin, stop, self._guess))
        self.position = max([stop, begin, *(change.end for change in changes[-1:])])
        return rewritten(text, changes, begin, self.position)

    def shift(self, dropped: int) -> None:
        self.position -= dropped


def rewritten(text: str, changes: Iterable[Change], begin: int, stop: int) -> str:
    """A part of the text with the words of its changes."""
    parts: list[str] = []
    for start, end, _, words, *_ in changes:
        if words is not None:
            parts += (text[begin:start], words)
            begin = end
    return "".join(parts) + text[begin:stop]


def _blanked(found: re.Match[str]) -> str:
    is_opened = found[0].startswith("<say-as") and found["markup"]
    return found[0] if is_opened else " " * len(found[0])


def _with_reading(say: Callable[[Asked], str], reading: str, asked: Asked) -> str:
    return say(asked._replace(results={**asked.results, READING: reading}))


def _takes_suffix(suffix: re.Match[str] | None, results: Mapping[str, str]) -> bool:
    """Whether a number may be said before the rest of its word: 5-year-old, or by its context."""
    if not suffix or any(map(str.isdecimal, suffix[2])):
        return False
    is_compound = suffix[1] in ("-", "‐", "‑") and len(suffix[2]) > 2
    return (
        is_compound
        or "joined" in results
        or "apart" in results
        or ("link" in results and bool(suffix[1]))
    )


def _tags_of(value: object) -> tuple[str, ...]:
    """The tag by which a context can name a number that is not whole."""
    return (
        ("fraction",) if isinstance(value, Fraction) else ("decimal",) * isinstance(value, Decimal)
    )


def _joined(first: str, second: str) -> str:
    """Two phrases, with a space between them unless their script has none."""
    if not (first and second) or (
        is_unspaced(first[-1]) and is_unspaced(second[0]) and " " not in first + second
    ):
        return first + second
    return f"{first.rstrip()} {second.lstrip()}"
