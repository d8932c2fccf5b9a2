"""Checking a lexicon from its file to its utterances."""

import os
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from umt.engine.compiling.compiler import compile_lexicon
from umt.errors import LexiconError, UnknownLexicon
from umt.files import decode
from umt.lexicon import catalog
from umt.lexicon.entries import Lexicon
from umt.lexicon.features import feature_fault
from umt.lexicon.formats.prolog_reader import is_prolog
from umt.lexicon.language import language_of
from umt.lexicon.reading import read_draft, read_lexicon, with_start
from umt.lexicon.records import records_of
from umt.lexicon.sources import locate, read_bytes
from umt.loading import load
from umt.workbench.checking.cycles import Cycles
from umt.workbench.checking.entries import ill_typed, malformed, unused
from umt.workbench.checking.forms import FormChecker
from umt.workbench.checking.kinds import check_kinds
from umt.workbench.checking.movers import mover_order
from umt.workbench.checking.report import ERROR, Finding, Report, counted
from umt.workbench.checking.slips import slips
from umt.workbench.checking.usage import Usage

_UNREADABLE_LINES = 20


def check(source: str | os.PathLike[str], start: str | None = None) -> Report:
    """Find the faults of a lexicon, and what it can say.

    Args:
        source: A built-in name or a path.
        start: A start category in place of the lexicon's own.

    Returns:
        A report with `errors`, `warnings`, the facts of its `forms`, and `silent_cycles`.

    Raises:
        UnknownLexicon: There is no such lexicon. Every other fault is in the report.

    >>> report = check("demo-ambiguous")
    >>> report.errors, report.forms[0].utterances
    ([], 15)
    """
    try:
        lexicon = read_lexicon(source, start)
        report = check_lexicon(lexicon)
        if not any(malformed(lexicon)) and (
            language_of(lexicon) or records_of(lexicon) or lexicon.all_of("when")
        ):
            check_kinds(load(source, start), report)
        return report
    except LexiconError as error:
        if isinstance(error, UnknownLexicon) and not error.line:
            raise
        findings = [_unreadable(error, str(source)), *_errors_after(error, locate(source), start)]
        return Report(str(source), sorted(findings, key=lambda finding: finding.line))


def _unreadable(error: LexiconError, file: str) -> Finding:
    cause = error.cause + (f" (column {error.column})" if error.column else "")
    return Finding(ERROR, "unreadable", cause, error.file or file, error.line or 0)


def _errors_after(first: LexiconError, place: str | Path, start: str | None) -> Iterator[Finding]:
    """The errors that follow a file's first unreadable line.

    They are found by leaving out each such line in turn, which works where lines stand alone.
    """
    if not isinstance(place, Path) or first.file != str(place) or not first.line:
        return
    text = decode(read_bytes(place))
    lines, line = text.split("\n"), first.line
    for _ in range(0 if is_prolog(text, place.suffix) else _UNREADABLE_LINES - 1):
        if lines[line - 1].rstrip().endswith("\\"):
            return
        lines[line - 1] = ""
        try:
            rest = with_start(read_draft("\n".join(lines), place), start)
        except LexiconError as error:
            if error.file != first.file or not error.line:
                return
            line = error.line
            yield _unreadable(error, first.file)
        else:
            yield from (*malformed(rest), *_ill_typed_among_the_rest(rest))
            return


def check_lexicon(lexicon: Lexicon) -> Report:
    report = Report(lexicon.name, list(malformed(lexicon)))
    if report.findings:
        report.findings += _ill_typed_among_the_rest(lexicon)
        report.notes.append("warnings and facts follow once every feature list is well formed")
        return report
    usage = Usage(compile_lexicon(lexicon))
    faults = ill_typed(lexicon, usage)
    report.findings += faults.values()
    idle = {index: found for index, found in unused(lexicon, usage).items() if index not in faults}
    shared = _shared_files(lexicon)
    own = [found for found in idle.values() if found.line and found.file not in shared]
    own += mover_order(usage.grammar)
    report.findings += sorted([*slips(lexicon, shared), *own], key=lambda f: (f.file, f.line))
    if borrowed := len(idle) - len(own):
        report.notes.append(f"unused: {counted(borrowed, 'included entry', 'included entries')}")
    cycles = Cycles(usage)
    report.silent_cycles = [tuple(lexicon.entries[i] for i in cycle) for cycle in cycles.silent()]
    checker = FormChecker(lexicon, usage, cycles)
    for form in usage.grammar.starts:
        checker.check(form, report)
    return report


def _ill_typed_among_the_rest(lexicon: Lexicon) -> list[Finding]:
    entries = tuple(entry for entry in lexicon.entries if not feature_fault(entry.features))
    rest = replace(lexicon, entries=entries)
    try:
        return list(ill_typed(rest, Usage(compile_lexicon(rest))).values())
    except LexiconError:
        return []


def _shared_files(lexicon: Lexicon) -> set[str]:
    """The files of umt that the lexicon includes, whose unused entries are not its to remove.

    A built-in lexicon's own files are those of its folder.
    """
    own = catalog.shipped_files().get(lexicon.name, Path(lexicon.name).absolute())
    return {
        path.relative_to(folder.parent).as_posix()
        for path in map(Path, lexicon.sources)
        for folder in (catalog.GRAMMARS, catalog.SEMANTICS)
        if path.is_relative_to(folder) and path.parent != own.parent
    }
