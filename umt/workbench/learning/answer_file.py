"""NAME.answers.tsv, where a session saves its answers beside what a person has written there."""

import csv
import io
from collections.abc import Sequence
from pathlib import Path

from umt.files import write_atomically
from umt.workbench.learning.questions import Question
from umt.workbench.learning.tables import Table, load_table

_NEW = "number\twords\n"


def save(path: Path, changes: dict[Question, Sequence[str]]) -> None:
    """Give these questions these wordings in the file, and leave its other lines as they are.

    The file is read anew, since it may have been edited meanwhile. A question's rows are filled in,
    with their other cells kept, and one that has no row gets a new one at the end.
    """
    table = load_table(path) if path.exists() else Table("")
    if not table.has_columns:
        table = Table(_ended(table.text) + _NEW)
    lines = io.StringIO(_ended(table.text)).readlines()
    left = {question: list(wordings) for question, wordings in changes.items()}
    for row in table.rows:
        if row.question in left:
            words = left[row.question].pop(0) if left[row.question] else ""
            if words != row.words:
                blanks = [""] * (row.last_line - row.first_line)
                lines[row.first_line - 1 : row.last_line] = [
                    _line(table, row.cells, words),
                    *blanks,
                ]
    for question, wordings in left.items():
        cells = [*[""] * table.number_column, str(question)]
        lines += [_line(table, cells, words) for words in wordings]
    write_atomically(path, _encoded("".join(lines), path.read_bytes() if path.exists() else b""))


def _line(table: Table, cells: list[str], words: str) -> str:
    cells = cells + [""] * (table.words_column + 1 - len(cells))
    cells[table.words_column] = words
    if table.delimiter == " ":
        return " ".join(cells).strip() + "\n"
    line = io.StringIO()
    csv.writer(line, delimiter=table.delimiter, lineterminator="\n").writerow(cells)
    return line.getvalue()


def _ended(text: str) -> str:
    return text if text.endswith("\n") or not text else f"{text}\n"


def _encoded(text: str, old: bytes) -> bytes:
    """UTF-8 with the old line ends, and with a byte-order mark if a spreadsheet may need one."""
    is_plain = old == old.decode("utf-8-sig", "ignore").encode()
    text = text.replace("\n", "\r\n") if b"\r" in old else text
    return text.encode("utf-8" if is_plain else "utf-8-sig")
