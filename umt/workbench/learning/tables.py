"""Tables of numbers and their words, as spreadsheets and people save them."""

import csv
import re
import unicodedata
from pathlib import Path
from typing import NamedTuple

from umt import limits
from umt.errors import BadInput, LimitExceeded, UmtError, printable, quoted
from umt.files import decode
from umt.workbench.learning.answers import tidied
from umt.workbench.learning.questions import Question, read_question

_DELIMITERS = "\t;,|"
_NUMERIC = re.compile(r"[-+−]?[\d.,'’\s]*\d[\d.,'’\s]*(?:[eE][-+]?\d+)?")
_WORDS_HEADING = re.compile(r"words?|names?|numerals?|text|spelling", re.IGNORECASE)
_NUMBER_HEADING = re.compile(r"numbers?|values?|n", re.IGNORECASE)


class _Cells(NamedTuple):
    """The cells of a row, and the lines that it takes up."""

    first_line: int
    last_line: int
    cells: list[str]


class Row(NamedTuple):
    """A row that names a question. Its words are empty if it is unanswered."""

    first_line: int
    last_line: int
    cells: list[str]
    question: Question
    words: str


class Table:
    """The rows of a text that name a question. Titles, headings and comments are passed over.

    Raises BadInput, with the line, for a row that cannot be read with certainty.
    """

    def __init__(self, text: str) -> None:
        self.text = text
        rows, self.delimiter = _cut(text)
        first = next((i for i, row in enumerate(rows) if _is_example(row.cells)), len(rows))
        named = next((i + 1 for i in range(first) if _is_heading(rows[i].cells)), None)
        if rows and first == len(rows) and named is None:
            raise BadInput("no row has a number and its words")
        first = named or first
        self._headings = rows[first - 1].cells if first else []
        body = [row for row in rows[first:] if not self._is_remark(row.cells)]
        self.has_columns = bool(rows)
        cells = [row.cells for row in body]
        self.number_column, self.words_column = _columns(self._headings, cells) if rows else (0, 1)
        self.rows = [self._row(*row) for row in body]

    def _is_remark(self, cells: list[str]) -> bool:
        return cells == self._headings or (cells[0].startswith("#") and not any(cells[1:]))

    def _row(self, first_line: int, line: int, cells: list[str]) -> Row:
        columns = self.number_column, self.words_column
        figure, text = (cells[i] if i < len(cells) else "" for i in columns)
        if (question := read_question(figure)) is None:
            raise BadInput(
                f"line {line}: {quoted(figure)} is no whole number; write all its digits"
            )
        if self.delimiter == "," and any(cells[max(len(self._headings), max(columns) + 1) :]):
            raise BadInput(f"line {line} has too many cells; put quotes around one with a comma")
        try:
            words = tidied(question, unicodedata.normalize("NFC", text))
        except UmtError as error:
            raise BadInput(f"line {line}: {error}") from None
        return Row(first_line, line, cells, question, words)


def load_table(path: Path) -> Table:
    """The table in a file. Raises BadInput or LimitExceeded, with the file's name."""
    name = printable(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limits.TABLE_BYTES + 1)
    except (OSError, ValueError) as error:
        raise BadInput(f"cannot read {name}: {getattr(error, 'strerror', error)}") from None
    if len(data) > limits.TABLE_BYTES:
        raise LimitExceeded(f"{name}: a table has at most {limits.TABLE_BYTES:,} bytes")
    try:
        if data.startswith((b"PK\3\4", b"\xd0\xcf\x11\xe0")):
            raise BadInput("this is a workbook; save the sheet as CSV")
        return Table(decode(data))
    except (UmtError, csv.Error) as error:
        raise BadInput(f"{name}: {error}") from None


def read_table(path: Path) -> list[tuple[Question, str]]:
    """The questions that a file answers, each with its words."""
    return [(row.question, row.words) for row in load_table(path).rows if row.words]


def _cut(text: str) -> tuple[list[_Cells], str]:
    """The rows that are not empty, and the delimiter that finds a number in most of them."""
    lines = ["" if line.lstrip().startswith(("# ", "```")) else line for line in text.split("\n")]

    def cut(delimiter: str) -> list[_Cells]:
        if delimiter == " ":
            return [_Cells(n, n, _at_space(line)) for n, line in enumerate(lines, 1)]
        reader = csv.reader(
            (f"{line}\n" for line in lines), delimiter=delimiter, skipinitialspace=True
        )
        rows: list[_Cells] = []
        for cells in reader:
            first_line = rows[-1].last_line + 1 if rows else 1
            rows.append(_Cells(first_line, reader.line_num, [cell.strip() for cell in cells]))
        return rows

    def fit(delimiter: str) -> int:
        return sum(_is_example(row.cells) or _is_heading(row.cells) for row in cut(delimiter))

    delimiter = max(_DELIMITERS + " ", key=fit)
    return [row for row in cut(delimiter) if any(row.cells)], delimiter


def _at_space(line: str) -> list[str]:
    """The line as two cells. The name of a question may have a space of its own: "ordinal 3"."""
    pieces = line.split(None, 2)
    is_named = line[:1].isalpha() and read_question(label := " ".join(pieces[:2]))
    return [label, *pieces[2:]] if is_named else line.split(None, 1)


def _is_number(cell: str) -> bool:
    return bool(_NUMERIC.fullmatch(cell)) or (
        cell[-1:] in '0123456789"' and read_question(cell) is not None
    )


def _is_heading(cells: list[str]) -> bool:
    return all(any(map(heading.fullmatch, cells)) for heading in (_NUMBER_HEADING, _WORDS_HEADING))


def _is_example(cells: list[str]) -> bool:
    return len(cells) > 1 and any(map(_is_number, cells))


def _columns(headings: list[str], rows: list[list[str]]) -> tuple[int, int]:
    """The column of the numbers and that of the words."""
    named = [
        [index for index, cell in enumerate(headings) if heading.fullmatch(cell)]
        for heading in (_NUMBER_HEADING, _WORDS_HEADING)
    ]
    if len(named[0]) == len(named[1]) == 1:
        # The words may all be missing yet, but a column headed "number" must have numbers.
        (numbers,), (words,) = named
        if not rows or any(_is_number(row[numbers]) for row in rows if numbers < len(row)):
            return numbers, words
    numeric: list[int] = []
    verbal: list[int] = []
    for index in range(max(map(len, rows), default=0)):
        cells = [row[index] for row in rows if index < len(row) and row[index]]
        if 2 * len(cells) > len(rows) or (cells and not verbal):
            if 2 * sum(map(_is_number, cells)) >= len(cells):
                numeric.append(index)
            elif len(set(cells)) > 1 or len(cells) == 1:
                verbal.append(index)
    return (
        _column(numeric, headings, _NUMBER_HEADING, "number"),
        _column(verbal, headings, _WORDS_HEADING, "words"),
    )


def _column(candidates: list[int], headings: list[str], heading: re.Pattern[str], name: str) -> int:
    named = [i for i in candidates if i < len(headings) and heading.fullmatch(headings[i])]
    if len(named or candidates) == 1:
        return (named or candidates)[0]
    if not candidates:
        raise BadInput(f"no column holds the {name}")
    raise BadInput(f'several columns may hold the {name}; give the right one the heading "{name}"')
