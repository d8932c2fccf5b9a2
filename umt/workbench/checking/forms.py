"""The facts and warnings of each form."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import NamedTuple

from umt import limits
from umt.errors import LimitExceeded, quoted
from umt.lexicon.entries import Entry, Lexicon
from umt.transducer import Transducer
from umt.values import Value, digits
from umt.workbench.checking import sampling
from umt.workbench.checking.counting import Counting
from umt.workbench.checking.cycles import Cycles
from umt.workbench.checking.report import WARNING, Facts, Finding, Report, counted, figure, listed
from umt.workbench.checking.usage import Usage
from umt.workbench.checking.values import Values, exhaustive, sampled


class _Effort(NamedTuple):
    """How much of a form is examined: all of up to `listed` utterances, or else a sample."""

    listed: int
    numbers: int
    utterances: int


_DEFAULT_FORM = _Effort(100_000, 1200, 1000)
# A language may have a hundred other forms, which share most of their entries with the default.
_OTHER_FORM = _Effort(2000, 120, 100)
_ALL_OTHER_UTTERANCES = 1500
# Where recursion leaves the range open, each number and utterance may take a long search.
_SEARCHED_NUMBERS, _SEARCHED_UTTERANCES = 60, 30
_LISTED_GAPS = 20
_LISTED_AMBIGUITIES = 10
_LISTED_VALUES = 5
_COMPARED_DERIVATIONS = 200


class FormChecker:
    def __init__(self, written: Lexicon, usage: Usage, cycles: Cycles) -> None:
        self._written = written
        self._usage = usage
        self._cycles = cycles
        self._transducer = Transducer(usage.grammar)
        self._counting = Counting(usage)
        self._utterances = sampling.Utterances(usage)
        self._known: dict[tuple[int, ...], Facts] = {}

    def check(self, form: str, report: Report) -> None:
        """Add a form's facts and warnings to the report.

        Forms with the same start categories have the same facts, and are warned of once.
        """
        phrases = self._usage.grammar.starts[form].phrases
        if phrases not in self._known:
            endless = not self._cycles.endless.isdisjoint(self._usage.roots(form))
            count = None if endless else self._counting.utterances(form)
            count, values = self._examine(form, count)
            uncounted = count is None and not endless
            facts = Facts(form, count, values.range, values.gaps, values.sample, uncounted)
            report.findings += self._warnings(facts, values.ambiguous)
            self._known[phrases] = facts
        report.forms.append(self._known[phrases]._replace(form=form))

    def _examine(self, form: str, count: int | None) -> tuple[int | None, Values]:
        if count == 0 or not self._usage.grammar.has_terms:
            return count, exhaustive(())
        is_default = form == self._transducer.forms[0]
        effort = _DEFAULT_FORM if is_default else _OTHER_FORM
        if count is not None and count <= effort.listed:
            with suppress(LimitExceeded):
                # Silent cycles can give an utterance values without end.
                most = 2 * count + 1000
                table = list(islice(self._transducer.table(form), most))
                if len(table) < most:
                    return len({text for _, text in table}), exhaustive(table)
        return count, self._sample(form, effort, is_default)

    def _sample(self, form: str, effort: _Effort, is_default: bool) -> Values:
        share = max(_ALL_OTHER_UTTERANCES // len(self._transducer.forms), 20)
        size = effort.utterances if is_default else min(effort.utterances, share)
        sample = list(self._utterances.sample(form, size))
        texts = sorted({text for _, text in sample}, key=lambda text: (len(text), text))
        # A form for fractions says whole numbers by chance, and is not meant to say them all.
        counts = is_default or any(isinstance(meaning, int) for meaning, _ in sample)
        bounds = self._transducer.range(form)
        numbers = sampling.numbers(*bounds, effort.numbers) if bounds and counts else []
        if not bounds or None in bounds:
            numbers, texts = numbers[:_SEARCHED_NUMBERS], texts[:_SEARCHED_UTTERANCES]
        return sampled(self._transducer, form, numbers, texts)

    def _warnings(self, facts: Facts, ambiguous: dict[str, list[Value]]) -> Iterator[Finding]:
        file, where = self._written.name, f"form {facts.form}"
        among = " of those sampled" if facts.sample else ""
        if facts.utterances == 0:
            yield Finding(WARNING, "empty", f"{where} has no utterance", file)
        missing = sum(high - low + 1 for low, high in facts.gaps)
        # A form such as "dozens" is meant to have more gaps than numbers.
        tried = facts.sample[0] if facts.sample else missing + (facts.utterances or 0)
        if missing and (facts.form == self._transducer.forms[0] or 2 * missing < tried):
            size = counted(missing, "number")
            yield Finding(WARNING, "gap", f"{where} cannot say {size}{among}: {_runs(facts)}", file)
        for text, values in islice(ambiguous.items(), _LISTED_AMBIGUITIES):
            yield self._ambiguity(facts.form, text, values)
        if (more := len(ambiguous) - _LISTED_AMBIGUITIES) > 0:
            message = f"{where} has {counted(more, 'more utterance')}{among} with several values"
            yield Finding(WARNING, "ambiguous", message, file)

    def _ambiguity(self, form: str, text: str, values: list[Value]) -> Finding:
        *shown, last = map(digits, values[:_LISTED_VALUES])
        named = f"{', '.join(shown)} and {last}" + ", …" * (len(values) > _LISTED_VALUES)
        message = f"{quoted(text, 200)} has {len(values)} values in form {form}: {named}"
        entries = self._deciding_entries(form, text)
        if not entries:
            return Finding(WARNING, "ambiguous", message, self._written.name)
        first = entries[0]
        message += f"; see {listed(entries)}"
        return Finding(WARNING, "ambiguous", message, first.file, first.line, first.word)

    def _deciding_entries(self, form: str, text: str) -> tuple[Entry, ...]:
        """The entries in which two derivations with different values differ, or else all theirs."""
        by_meaning: dict[object, set[int]] = {}
        with suppress(LimitExceeded):
            budget = limits.Budget(limits.MEANING_STEPS, "comparing derivations")
            reader = self._transducer.reader
            trees = reader.derivations(reader.attempt(text, [form]), [form])
            for tree in islice(trees, _COMPARED_DERIVATIONS):
                by_meaning.setdefault(tree.meanings(budget), set(tree.origins(self._usage.grammar)))
                if len(by_meaning) == 2:
                    break
        if len(by_meaning) < 2:
            return ()
        one, other = by_meaning.values()
        entries = [self._written.entries[index] for index in sorted(one ^ other or one)]
        return tuple([entry for entry in entries if entry.exponent] or entries)


def _runs(facts: Facts) -> str:
    runs = [
        figure(low) if low == high else f"{figure(low)} to {figure(high)}"
        for low, high in facts.gaps[:_LISTED_GAPS]
    ]
    more = len(facts.gaps) - _LISTED_GAPS
    return "; ".join(runs) + (f"; and {counted(more, 'more gap')}" if more > 0 else "")
