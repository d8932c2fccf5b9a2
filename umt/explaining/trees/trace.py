"""The steps by which a top-down parser finds a derivation.

The queue and its indices are those of Stabler, "Top-down recognizers for MCFGs and MGs" (2011).
"""

from bisect import insort
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from umt.engine.derivation import Derivation
from umt.engine.grammar import Grammar
from umt.errors import NoParse, columns, printable, quoted
from umt.explaining.trees.own_phrases import own_categories, own_phrases, own_term
from umt.explaining.trees.phrases import Phrase, meanings, replay, shorten, unreduced, written_term
from umt.lexicon.entries import Entry
from umt.meaning.printing import show

_LISTED = 32
_LONGEST_INDEX = 64
_WIDEST_TABLE = 120


class Step(NamedTuple):
    """An action, and the state after it. The queue and the stack have their next item first.

    `action` is "start", "predict", "match" or "fail". `phrase` is the `data-phrase` of the node
    in the tree's SVG.
    """

    action: str
    detail: str
    input: str
    queue: tuple[str, ...]
    stack: tuple[str, ...]
    phrase: int | None


@dataclass(frozen=True, repr=False)
class Trace:
    """The steps of the top-down parser on one text, and the term that they build.

    `term` and `reduced` are empty if the lexicon has no terms or the words did not fit.
    """

    steps: list[Step]
    term: str
    reduced: str
    refusal: NoParse | None

    def __str__(self) -> str:
        rows = [["", "step", "input", "queue", "semantic stack"]]
        for number, step in enumerate(self.steps):
            state = [step.input, " ".join(step.queue), " ".join(step.stack)]
            cells = [f"{step.action} {step.detail}".strip(), *(part or "ε" for part in state)]
            rows.append([str(number), *map(printable, cells)])
        if not (self.term or any(step.stack for step in self.steps)):
            rows = [row[:-1] for row in rows]
        widths = [max(map(columns, column)) for column in zip(*rows, strict=True)]
        lines = list(_table(rows, widths) if sum(widths[:4]) <= _WIDEST_TABLE else _blocks(rows))
        if self.term:
            lines += ["", f"term     {printable(self.term)}", f"reduced  {printable(self.reduced)}"]
        return "\n".join(lines)

    def __repr__(self) -> str:
        return f"<Trace of {len(self.steps)} steps, {'refused' if self.refusal else 'accepted'}>"

    def _repr_pretty_(self, printer: Any, cycle: bool) -> None:
        printer.text(str(self))


def _table(rows: list[list[str]], widths: list[int]) -> Iterator[str]:
    for number, *cells in rows:
        padded = [c + " " * (w - columns(c)) for c, w in zip(cells, widths[1:], strict=True)]
        yield "  ".join([number.rjust(widths[0]), *padded]).rstrip()


def _blocks(rows: list[list[str]]) -> Iterator[str]:
    for number, step, *state in rows[1:]:
        yield f"{number:>3}  {step}"
        for name, cell in zip(("input", "queue", "stack"), state, strict=False):
            yield f"       {name}  {cell}"


class _Prediction(NamedTuple):
    """A phrase with an index for each chain. The least index of all is next in the utterance."""

    phrase: Phrase
    indices: tuple[str, ...]
    shown: str


def trace(
    grammar: Grammar,
    derivation: Derivation,
    inputs: Sequence[str],
    refusal: NoParse | None,
    compact: bool,
) -> Trace:
    """The steps that find a derivation, up to its first gap or missing word.

    `inputs` has what is left of the text at first, and after each exponent that matches.
    """
    phrases = replay(grammar, derivation, compact)
    own = own_categories(grammar)
    shown = own_phrases(grammar, derivation, own) if own else phrases
    steps = list(_Run(shown, inputs).steps())
    if steps[-1].action == "fail" or not grammar.has_terms:
        return Trace(steps, "", "", refusal)
    meaning = meanings(phrases)[phrases[-1]][0]
    reduced = "ill-typed" if meaning is None else show(meaning)
    term = own_term(grammar, derivation, own) if own else None
    return Trace(steps, term or unreduced(phrases), reduced, refusal)


class _Run:
    """The queue and the semantic stack, as the parser goes through one derivation."""

    def __init__(self, phrases: Sequence[Phrase], inputs: Sequence[str]) -> None:
        self.numbers: dict[Phrase | None, int] = {p: number for number, p in enumerate(phrases)}
        self.inputs = list(reversed(inputs))
        self.queue = [_predicted(phrases[-1], ("",))]
        self.stack: list[str] = []
        # In a phrase grammar, a phrase's meaning replaces those of its parts once they are read.
        # Each waits here with the queue's length at that time, and the stack's height before.
        self.unfinished: list[tuple[int, int, str]] = []

    def steps(self) -> Iterator[Step]:
        yield self._step("start", "", None)
        while self.queue:
            phrase, indices, _ = self.queue[0]
            if phrase.operation:
                self._predict(phrase, indices)
                yield self._step("predict", phrase.operation, phrase)
            elif phrase.entry and (len(self.inputs) > 1 or not phrase.entry.exponent):
                self._match(phrase.entry, indices[0])
                yield self._step("match", phrase.entry.word, phrase)
            else:
                missed = quoted(phrase.entry.word) if phrase.entry else phrase.kind
                yield self._step("fail", f"to find {missed}", phrase)
                return
        if self.inputs[-1]:
            yield self._step("fail", "with input left", None)

    def _predict(self, phrase: Phrase, indices: Sequence[str]) -> None:
        del self.queue[0]
        if phrase.meaning:
            meaning = _stacked(phrase.meaning, indices[0])
            self.unfinished.append((len(self.queue), len(self.stack), meaning))
        for part in _parts(phrase, indices):
            insort(self.queue, part, key=lambda item: min(item.indices))

    def _match(self, entry: Entry, index: str) -> None:
        del self.queue[0]
        if entry.exponent:
            self.inputs.pop()
        if entry.term is not None:
            self.stack.append(_stacked(written_term(entry), index))

    def _step(self, action: str, detail: str, phrase: Phrase | None) -> Step:
        while self.unfinished and self.unfinished[-1][0] == len(self.queue):
            _, height, meaning = self.unfinished.pop()
            self.stack[height:] = [meaning]
        queue = _listed([item.shown for item in self.queue[:_LISTED]], len(self.queue))
        stack = _listed(self.stack[: -_LISTED - 1 : -1], len(self.stack))
        return Step(action, detail, self.inputs[-1], queue, stack, self.numbers.get(phrase))


def _parts(phrase: Phrase, indices: Sequence[str]) -> Iterator[_Prediction]:
    """The predictions that replace a phrase in the queue, with their indices.

    Chains that are joined extend their index by 0, 1 and so on. Any other chain keeps it.
    """
    figures = len(str(len(phrase.parts) - 1))
    found = {
        piece: index + (str(place).zfill(figures) if len(pieces) > 1 else "")
        for pieces, index in zip(phrase.layout, indices, strict=True)
        for place, piece in enumerate(pieces)
    }
    for place, part in enumerate(phrase.parts):
        yield _predicted(part, tuple(found[place, chain] for chain in range(len(part.features))))


def _predicted(phrase: Phrase, indices: tuple[str, ...]) -> _Prediction:
    return _Prediction(phrase, indices, f"{phrase.kind}({', '.join(map(_index, indices))})")


def _stacked(term: str, index: str) -> str:
    return f"({term})[{_index(index)}]"


def _index(index: str) -> str:
    return shorten(index, _LONGEST_INDEX) or "ε"


def _listed(first: list[str], total: int) -> tuple[str, ...]:
    return (*first, f"… {total - len(first)} more") if total > len(first) else tuple(first)
