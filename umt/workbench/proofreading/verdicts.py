"""What a lexicon says to each sentence of a text."""

from collections.abc import Iterator
from contextlib import suppress
from typing import NamedTuple

from umt.errors import Ambiguous, BadInput, LimitExceeded, NoParse, printable
from umt.explaining.diagnosis import Diagnosis
from umt.transducer import Transducer
from umt.workbench.proofreading.sentences import Sentence, sentences


class Verdict(NamedTuple):
    """What the lexicon says to one sentence. One that is correct has no `error`."""

    sentence: Sentence
    error: NoParse | LimitExceeded | None = None

    @property
    def text(self) -> str:
        """The sentence on one line."""
        return " ".join(printable(self.sentence.text).split())

    @property
    def diagnosis(self) -> Diagnosis:
        return getattr(self.error, "diagnosis", Diagnosis())

    @property
    def position(self) -> int:
        return self.error.position if isinstance(self.error, NoParse) else 0

    @property
    def messages(self) -> list[str]:
        """What is wrong, with a line for each fault."""
        if not self.error:
            return []
        found = [fault.message for fault in self.diagnosis.faults] or str(self.error).split("\n")[
            :1
        ]
        if isinstance(self.error, NoParse) and self.error.suggestion and not self.diagnosis.faults:
            found.append(f'did you mean "{" ".join(printable(self.error.suggestion).split())}"?')
        return found

    def stretches(self) -> Iterator[tuple[str, bool]]:
        """The sentence in parts, each with whether it is involved in a fault."""
        text, done = printable(self.sentence.text), 0
        spans = sorted(span for fault in self.diagnosis.faults for span in fault.spans)
        if not spans and isinstance(self.error, NoParse):
            spans = [word.span for word in self.diagnosis.words if not word.entries]
            spans = spans or [(self.position, f"{text} ".index(" ", self.position))]
        for begin, end in spans:
            if end > done:
                yield text[done:begin], False
                yield text[max(begin, done) : end], True
                done = end
        yield text[done:], False


def check_text(transducer: Transducer, text: str, *, by_line: bool = False) -> Iterator[Verdict]:
    """Lazily, the verdict on each sentence. With `by_line`, each line is one sentence."""
    if not isinstance(text, str):
        raise BadInput(f"text is needed, not {type(text).__name__}")
    vocabulary = transducer.reader.vocabulary

    def is_word(written: str) -> bool:
        return vocabulary.folding.letters(written).text in vocabulary.written

    for sentence in sentences(text, is_word, by_line=by_line):
        try:
            with suppress(Ambiguous):
                transducer.parse(sentence.text)
        except (NoParse, LimitExceeded) as error:
            yield Verdict(sentence, error.with_traceback(None))
        else:
            yield Verdict(sentence)


def summary(sentences: int, refused: int) -> str:
    return f"{sentences} sentence{'s' * (sentences != 1)}, {refused} refused"
