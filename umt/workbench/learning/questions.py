"""What the learner can ask for: a whole number, or an example of another form.

A table and the dialogue name the others as `-7`, `7.5`, `ordinal 3`, `digits 407`,
`figures 12345.6` and `figures-ordinal 3`.
"""

import re
from decimal import Decimal
from numbers import Integral
from typing import NamedTuple, TypeAlias

from umt.errors import BadInput, quoted

NEGATIVE, DECIMAL, ORDINAL, DIGITS = "negative", "decimal", "ordinal", "digits"
FIGURES, FIGURES_ORDINAL = "figures", "figures-ordinal"

_PLAIN = re.compile(r"(\d{1,30})(?:[.,]0{1,2})?")
_GROUPED = re.compile(r"(?!0)(\d{1,3}([.,'’\s])(?:\d{2,3}\2){0,9}\d{3})(?:(?!\2)[.,]0{1,2})?")
_SCIENTIFIC = re.compile(r"\d(?:[.,](\d{1,30}))?[eE]\+?\d\d?")
# A spreadsheet rounds to this many digits when it falls back on an exponent.
_SHOWN_DIGITS = 6
_LABELS = {
    NEGATIVE: re.compile(r"[-−]([1-9][0-9]{0,17})"),
    DECIMAL: re.compile(r"((?:0|[1-9][0-9]{0,17})[.,][0-9]{1,30})"),
    ORDINAL: re.compile(r"ordinal ([1-9][0-9]{0,17})"),
    DIGITS: re.compile(r"digits ([0-9]{1,30})"),
    FIGURES: re.compile(r"figures (12345\.6)"),
    FIGURES_ORDINAL: re.compile(r"figures-ordinal ([1-9][0-9]{0,17})"),
}


class Sample(NamedTuple):
    """A number in one of the other forms. `figure` has its digits, with a point and no sign."""

    form: str
    figure: str

    def __str__(self) -> str:
        return {NEGATIVE: "-", DECIMAL: ""}.get(self.form, f"{self.form} ") + self.figure

    @property
    def arguments(self) -> tuple[int | Decimal | str] | tuple[int | Decimal | str, str]:
        """The arguments with which `Transducer.say` would give its words."""
        if self.form == DIGITS:
            return self.figure, self.form
        value = Decimal(self.figure) if "." in self.figure else int(self.figure)
        if self.form in (NEGATIVE, DECIMAL):
            return (-value if self.form == NEGATIVE else value,)
        return value, self.form


Question: TypeAlias = int | Sample


def read_question(cell: str) -> Question | None:
    """The question that a cell of a table names, if it is one."""
    if (number := whole_number(cell)) is not None:
        return number
    label = " ".join(cell.removeprefix("'").lower().split())
    found = ((form, pattern.fullmatch(label)) for form, pattern in _LABELS.items())
    return next((Sample(form, m[1].replace(",", ".")) for form, m in found if m), None)


def question_of(key: object) -> Question:
    """The question that a key of a mapping names. Raises BadInput if it is none."""
    if isinstance(key, Sample):
        return key
    if isinstance(key, Integral) and not isinstance(key, bool):
        if abs(int(key)) >= 10**30:
            raise BadInput("a number of an example has at most 30 digits")
        if int(key) >= 0:
            return int(key)
    elif isinstance(key, Decimal | float) and _LABELS[DECIMAL].fullmatch(str(key)):
        return Sample(DECIMAL, str(key))
    if isinstance(question := read_question(str(key)), Sample):
        return question
    raise BadInput(f'{quoted(str(key))} is no whole number, and no example such as "ordinal 3"')


def whole_number(cell: str) -> int | None:
    """The number in `1000`, `1,000`, `1.000`, `1 000`, `1000.0` or `1E+03`."""
    cell = cell.removeprefix("'").removeprefix("=").strip('"')
    if match := _PLAIN.fullmatch(cell) or _GROUPED.fullmatch(cell):
        return int(re.sub(r"\D", "", match[1]))
    if not (match := _SCIENTIFIC.fullmatch(cell)):
        return None
    number, places = Decimal(cell.replace(",", ".")), match[1] or ""
    is_exact = number.adjusted() < max(_SHOWN_DIGITS, len(places) + 1) or not places.strip("0")
    return int(number) if is_exact and number == int(number) else None
