"""Verdicts for a terminal, with places as editors read them, and for programs."""

from collections.abc import Iterator

from umt.errors import columns, printable
from umt.workbench.proofreading.verdicts import Verdict

_LONGEST_MARKED = 300


def lines(verdict: Verdict, file: str, *, brief: bool, entries: bool = False) -> Iterator[str]:
    """A verdict as text: if `brief` only its faults, and with `entries` also those of each word."""
    line, column = verdict.sentence.place(verdict.position)
    place = printable(f"{file}:{line}:{column}")
    yield from (f"{place}: {message}" for message in verdict.messages)
    if brief:
        return
    if not verdict.error:
        yield f"{place}: ok: {verdict.text}"
        return
    stretches = list(verdict.stretches())
    if len(verdict.sentence.text) <= _LONGEST_MARKED:
        yield "  " + "".join(text for text, _ in stretches)
        marks = ("^" * max(1, columns(t)) if hit else " " * columns(t) for t, hit in stretches)
        yield f"  {''.join(marks)}".rstrip()
    yield from (f"  {listed}" for listed in verdict.diagnosis.listing(entries=entries))


def fields(verdict: Verdict) -> dict[str, object]:
    diagnosis = verdict.diagnosis
    return verdict.sentence._asdict() | {
        "ok": not verdict.error,
        "kind": verdict.error and verdict.error.kind,
        "messages": verdict.messages,
        "faults": [fault._asdict() for fault in diagnosis.faults],
        "words": [word._asdict() for word in diagnosis.words],
        "phrases": [phrase._asdict() for phrase in diagnosis.phrases],
    }
