"""What a check finds, and how it is printed."""

from dataclasses import dataclass, field
from typing import NamedTuple

from umt.errors import printable
from umt.lexicon.entries import Entry

ERROR, WARNING = "error", "warning"


class Finding(NamedTuple):
    """An error or a warning about a lexicon.

    `line` is 0 and `exponent` is empty where no single entry is concerned.
    """

    severity: str
    kind: str
    message: str
    file: str
    line: int = 0
    exponent: str = ""

    @classmethod
    def about(
        cls, entry: Entry, severity: str, kind: str, message: str, is_rule: bool = False
    ) -> "Finding":
        written = f"{entry.word} :: {' '.join(map(str, entry.features))}".rstrip()
        if is_rule:
            category, *parts = (feature.name for feature in reversed(entry.features))
            body = repr(entry.word) if entry.exponent else " ".join(parts) or entry.word
            written = f"{category} -> {body}"
        return cls(severity, kind, f"{written}: {message}", entry.file, entry.line, entry.word)

    def __str__(self) -> str:
        place = ":".join(str(part) for part in (self.file, self.line) if part)
        return f"{place}{': ' if place else ''}{self.severity}: {self.message}"


class Facts(NamedTuple):
    """What one form can say.

    `utterances` is None if there is no end to them, or if `uncounted` says that they are too many
    to count. `range` has the least and greatest integer, None for an open end. `sample` is None if
    every utterance was examined, and else says how many numbers and utterances were.
    """

    form: str
    utterances: int | None
    range: tuple[int | None, int | None] | None
    gaps: tuple[tuple[int, int], ...] = ()
    sample: tuple[int, int] | None = None
    uncounted: bool = False

    @property
    def summary(self) -> str:
        if self.utterances is not None:
            parts = [counted(self.utterances, "utterance")]
        else:
            parts = [
                "too many utterances to count" if self.uncounted else "no end to its utterances"
            ]
        if self.range:
            low, high = self.range
            ends = ("-∞" if low is None else figure(low), "∞" if high is None else figure(high))
            parts.insert(0, "range {} to {}".format(*ends) + " with gaps" * bool(self.gaps))
        if self.sample:
            numbers, texts = self.sample
            sizes = [counted(numbers, "number")] * bool(numbers) + [counted(texts, "utterance")]
            parts.append(f"sampled {' and '.join(sizes)}")
        return "; ".join(parts)


@dataclass
class Report:
    """All that `check` found in a lexicon. It prints as the command's output.

    `silent_cycles` has the entries of each cycle that adds no word.
    """

    lexicon: str
    findings: list[Finding] = field(default_factory=list)
    forms: list[Facts] = field(default_factory=list)
    silent_cycles: list[tuple[Entry, ...]] = field(default_factory=list)
    notes: list[str] = field(default_factory=list)

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == ERROR]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.severity == WARNING]

    def __str__(self) -> str:
        alike: dict[str, list[str]] = {}
        for facts in self.forms:
            alike.setdefault(facts.summary, []).append(facts.form)
        cycles = [f"silent cycle: {listed(cycle)}" for cycle in self.silent_cycles]
        totals = f"{counted(len(self.errors), 'error')}, {counted(len(self.warnings), 'warning')}"
        lines = [
            *self.errors,
            *self.warnings,
            *(f"form {', '.join(names)}: {summary}" for summary, names in alike.items()),
            *(cycles or ["no silent cycles"] * bool(self.forms)),
            *self.notes,
            f"{self.lexicon}: {totals}",
        ]
        return "\n".join(printable(str(line)) for line in lines)


def counted(number: int, noun: str, plural: str = "") -> str:
    return f"{figure(number)} {noun if number == 1 else plural or noun + 's'}"


def figure(number: int) -> str:
    return f"{number:,}" if abs(number) > 9999 else str(number)


def listed(entries: tuple[Entry, ...]) -> str:
    return ", ".join(f"{e.word} (line {e.line})" if e.line else e.word for e in entries)
