"""The incremental parser: words as they come, and after each the value so far and what can follow.

The listener keeps the last few words. Their `open` part is the longest end that begins an
utterance: "two hundred and" in "please send two hundred and". Its beginning only ever moves to the
right, and older words are dropped, so the time for a word does not grow with what came before.
"""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

from umt import limits
from umt.errors import BadInput, LimitExceeded, NoParse
from umt.kinds.meanings import fields_of
from umt.lexicon.marks import DIGITS_FORM, SEQUENCE
from umt.prose.finder import Finder
from umt.prose.options import Options
from umt.prose.search import Search
from umt.utterances.boundaries import can_begin, is_unspaced
from umt.utterances.completing import Completion
from umt.utterances.reader import checked_text
from umt.values import Value

if TYPE_CHECKING:
    from umt.explaining.hypotheses import Hypothesis

# A recogniser ends each turn with a stop, although the speaker may go on with the same value.
_LAST_STOP = re.compile(r"(?<=\D)[.,!?…。，、]+\s*\Z")
_PAUSES = re.compile(r"[.,…。，、]+(?=\s|\Z)")
_WORDS_KEPT = 8


class Heard(NamedTuple):
    """The state of a listener after some words.

    Attributes:
        value: The last value. None until there is one, and while the words are amid a later one.
        text: The words of that value, or of the one that has begun.
        can_continue: Whether more words can belong to it.
        must_continue: Whether a value has begun, and is not whole without more.
        next: The words or morphemes that can follow.
        hypotheses: On request, those of the top-down parser for the words that are still open.
    """

    value: Value = None
    text: str = ""
    can_continue: bool = False
    must_continue: bool = False
    next: tuple[str, ...] = ()
    hypotheses: "tuple[Hypothesis, ...]" = ()


class _Found(NamedTuple):
    """A value from `start` to `end` of the words that are kept."""

    start: int
    end: int
    value: Value
    text: str


class Listener:
    """Hears one speaker, for a form or a kind. `Transducer.listen` makes one.

    `complete` and `hypotheses` are those of that form or kind. A code is whole at its `length`.
    """

    def __init__(
        self,
        finder: Finder,
        form: str | None,
        is_kind: bool,
        complete: Callable[[str], Completion],
        length: int | None = None,
        hypotheses: "Callable[[str], Sequence[Hypothesis]] | None" = None,
    ) -> None:
        if length is not None and (type(length) is not int or length < 1 or form != DIGITS_FORM):
            raise BadInput("a length is a whole number above 0, and goes with the form digits")
        self._finder, self._complete, self._hypotheses = finder, complete, hypotheses
        self._kind, self._length = form if is_kind else None, length
        self._is_code = form == DIGITS_FORM
        self.reset()

    def reset(self) -> None:
        """Forget all that was heard, as for the next question."""
        self.state, self._text, self._open = Heard(), "", 0
        self._completion: Completion | None = None
        self._found: _Found | None = None

    def hear(self, words: str) -> Heard:
        """The state after these words too. They are one word or more, never a part of one."""
        if len(checked_text(words)) > limits.UTTERANCE_LENGTH:
            raise LimitExceeded(f"the text is longer than {limits.UTTERANCE_LENGTH:,} characters")

        for word in (_PAUSES if self._is_code else _LAST_STOP).sub("", words).split():
            limits.checkpoint.get()()
            if word.strip(",.…，、").lower() not in self._finder.fillers:
                self._add(word)
            elif self._text.endswith(","):
                self._text = self._text[:-1]
        self.state = self._state()
        return self.state

    def _add(self, word: str) -> None:
        self._drop_old_words()
        is_joined = not self._text or (is_unspaced(self._text[-1]) and is_unspaced(word[0]))
        self._text += word if is_joined else f" {word}"
        self._advance()
        found, earlier = self._searched(), self._found
        if found is None and self._completion and self._completion.value is not None:
            found = self._found_at(self._open, len(self._text), self._completion.value)
            if earlier and earlier.end < found.start and not self._has_number(found.start):
                found = None
        # A doubtful value, such as a bare hour, counts only while no other word follows it.
        is_doubtful = (
            self._kind and earlier and earlier.start >= 0 and len(fields_of(earlier.value)) < 2
        )
        self._found = found or (None if is_doubtful else earlier)
        if self._found and not self._is_sound(self._found):
            self._found = None

    def _advance(self) -> None:
        """Move the beginning of the open part to the first place from which the words can go on."""
        text, self._completion = self._text, None
        for start in range(max(self._open, len(text) - limits.NUMERAL_LENGTH), len(text)):
            is_first = text[start - 1 : start] in ("", " ")
            if text[start] != " " and (is_first or can_begin(text, start)):
                with suppress(NoParse, LimitExceeded):
                    if not (completion := self._complete(text[start:])).partial:
                        self._open, self._completion = start, completion
                        return
        self._open = len(text)

    def _searched(self) -> _Found | None:
        """The last value of a kind or the last code, as `find` gives it among other words."""
        if not (self._kind or self._is_code):
            return None
        kind = self._kind or SEQUENCE
        spans = self._finder.find(self._text, Options(lone=True, digits=True, kinds=(kind,)))
        wanted = [span for span in spans if span.form == (self._kind or DIGITS_FORM)]
        is_open = self._completion is not None and self._completion.value is not None
        if not wanted or (is_open and self._is_code and wanted[-1].end < len(self._text)):
            return None
        if is_open and self._open < wanted[-1].start:
            return None
        return self._found_at(wanted[-1].start, wanted[-1].end, wanted[-1].value)

    def _found_at(self, start: int, end: int, value: Value) -> _Found:
        return _Found(start, end, value, self._text[start:end])

    def _has_number(self, start: int) -> bool:
        """Whether the words from `start` on have a number. In "that one" the marks see none."""
        return any(span.end > start for span in self._finder.find(self._text, Options(digits=True)))

    def _is_sound(self, found: _Found) -> bool:
        """Whether a value is no piece of a longer numeral, or of a broken one."""
        if found.start < 0 or self._is_code:
            return True
        search = Search(self._finder, Options(digits=True))
        spans = [span[:2] for span in search.spans(self._text, len(self._text))]
        is_open = self._completion is not None and self._open <= found.start
        for start, end in search.passed if self._kind else spans + search.passed:
            if start < found.start < end or (start < found.end < end and not is_open):
                return bool(self._kind) and self._searched() == found
        return True

    def _drop_old_words(self) -> None:
        """Keep the open part, a value that can still change, and a few words of their context."""
        text, found = self._text, self._found
        needed = self._open
        if found and found.start >= 0 and len(text[found.end :].split()) < _WORDS_KEPT:
            needed = min(needed, found.start)
        head = text[:needed].rsplit(" ", _WORDS_KEPT)
        dropped = len(head[0]) + 1 if len(head) > _WORDS_KEPT else 0
        dropped = max(dropped, len(text) - 2 * limits.NUMERAL_LENGTH)
        self._text, self._open = text[dropped:], max(self._open - dropped, 0)
        if found:
            self._found = found._replace(start=found.start - dropped, end=found.end - dropped)

    def _state(self) -> Heard:
        completion, found, begun = self._completion, self._found, self._text[self._open :]
        is_last = found is not None and found.end == len(self._text)
        # Small words such as "a" and "at" begin values, but they take none back.
        has_begun = completion is not None and (
            not found or self._open < found.end or self._has_number(self._open)
        )
        if completion and has_begun and not is_last:
            state = Heard(None, begun, bool(completion.next), not completion.is_utterance)
        elif found:
            can_continue = is_last and (self._is_code or bool(completion and completion.next))
            state = Heard(found.value, found.text, can_continue)
        else:
            state = Heard()
        if self._length and isinstance(state.value, str):
            missing = self._length - len(state.value.lstrip("+"))
            value = state.value if missing >= 0 else None
            state = Heard(value, state.text, missing > 0, missing > 0)
        if state.can_continue:
            state = state._replace(next=(completion or self._complete("")).next)
        if self._hypotheses and completion:
            state = state._replace(hypotheses=tuple(self._hypotheses(begun)))
        return state
