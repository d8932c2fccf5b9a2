"""The kinds of a lexicon: whether they compile, and whether what they say is read back."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice

from umt.errors import Ambiguous, LexiconError, LimitExceeded, NoParse, quoted
from umt.kinds.compiled import Kinds
from umt.kinds.numerals import noun_of
from umt.meaning.terms import Name
from umt.transducer import Transducer
from umt.workbench.checking.report import ERROR, WARNING, Finding, Report, counted

_SAMPLE = 30


def check_kinds(transducer: Transducer, report: Report) -> None:
    """Add what is found, and take back the warnings on entries that only a kind uses."""
    lexicon = transducer.grammar.lexicon
    try:
        grammar = transducer.of_kinds.grammar
    except LexiconError as error:
        place = (error.file or report.lexicon, error.line or 0)
        report.findings.append(Finding(ERROR, "unreadable", error.cause, *place))
        return
    used = {(entry.file, entry.line) for entry in grammar.lexicon.entries}
    used -= {(entry.file, entry.line) for entry in lexicon.entries}
    report.findings = [found for found in report.findings if (found.file, found.line) not in used]
    report.findings += _unknown_units(transducer.of_kinds)
    for kind in transducer.kinds:
        sample: list[tuple[object, str]] = []
        with suppress(LimitExceeded):
            sample.extend(islice(transducer.table(kind), _SAMPLE))
        faults = (
            fault for value, text in sample if (fault := _misread(transducer, kind, value, text))
        )
        if fault := next(faults, None):
            report.findings.append(Finding(WARNING, "ambiguous", fault, report.lexicon))
        facts = f"sampled {counted(len(sample), 'utterance')}" if sample else "it says nothing"
        report.notes.append(f"kind {kind}: {facts}")


def _unknown_units(kinds: Kinds) -> Iterator[Finding]:
    """A finding for each noun or symbol that names a unit which there is not."""
    for entry in dict.fromkeys(kinds.grammar.written):
        name = entry.term.text if noun_of(entry) and isinstance(entry.term, Name) else ""
        if name and not kinds.reader.meanings.is_unit(name):
            cause = f"{name} is no unit, so {quoted(entry.word)} is never read; add @unit {name}"
            yield Finding(WARNING, "unused", cause, entry.file, entry.line)


def _misread(transducer: Transducer, kind: str, value: object, text: str) -> str | None:
    """How an utterance of a kind fails to be read as its value, if it does."""
    try:
        read = transducer.parse(text, kind)
    except (Ambiguous, NoParse) as error:
        return f"the {kind} {value} is said, but {error}"
    return (
        None if read == value else f"the {kind} {value} is {quoted(text)}, which is read as {read}"
    )
