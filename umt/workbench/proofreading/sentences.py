"""Cutting a text into sentences."""

import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

_PARAGRAPH = re.compile(r"\S.*(?:\n[^\S\n]*\S.*)*")
_LINE = re.compile(r"\S.*")
_CLOSERS = r"""["'”“’‘»«›‹)\]」』]*+"""
_END = re.compile(rf"(?<![.!?…؟।])[.!?…؟।]++{_CLOSERS}(?!\S)|[。！？]++{_CLOSERS}")
_LONGEST_ABBREVIATION = 40


class Sentence(NamedTuple):
    """A sentence and where it begins in its file.

    `line` and `column` count from 1. `text` is as in the file, with any line breaks.
    """

    text: str
    line: int
    column: int

    def place(self, offset: int) -> tuple[int, int]:
        """The line and column of a position in the sentence."""
        if breaks := self.text.count("\n", 0, offset):
            return self.line + breaks, offset - self.text.rfind("\n", 0, offset)
        return self.line, self.column + offset


def sentences(text: str, is_word: Callable[[str], bool], *, by_line: bool) -> Iterator[Sentence]:
    """The sentences of a text.

    Each ends with its mark, unless that belongs to a word, or with its paragraph.
    """
    line, line_start, counted = 1, 0, 0
    for begin, end in _stretches(text, is_word, by_line):
        found = text[begin:end].strip()
        if any(map(str.isalnum, found)):
            begin = text.index(found[0], begin)
            if breaks := text.count("\n", counted, begin):
                line, line_start = line + breaks, text.rfind("\n", counted, begin) + 1
            counted = begin
            yield Sentence(found, line, begin - line_start + 1)


def _stretches(
    text: str, is_word: Callable[[str], bool], by_line: bool
) -> Iterator[tuple[int, int]]:
    for paragraph in _PARAGRAPH.finditer(text):
        begin, end = paragraph.span()
        marks = [] if by_line else [mark.end() for mark in _END.finditer(text, begin, end)]
        if not marks:
            yield from (line.span() for line in _LINE.finditer(text, begin, end))
            continue
        for stop in marks:
            word = text[max(begin, stop - _LONGEST_ABBREVIATION) : stop].split()[-1]
            if not (word[0].isalnum() and is_word(word)):
                yield begin, stop
                begin = stop
        yield begin, end
