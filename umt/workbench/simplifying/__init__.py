"""Eliminating silent entries and dropping useless ones, with every utterance and meaning kept.

Kuhn, Wolff and Borislavov ("Epsilon-Verarbeitung bei Minimalistischen Grammatiken für Zahlen")
combine entries pairwise. This works on the compiled grammar, so it needs no preconditions.
"""

import os
from dataclasses import dataclass, replace
from typing import NamedTuple

from umt.engine.compiling.compiler import compile_lexicon
from umt.errors import LimitExceeded
from umt.lexicon.attributes import attribute_values
from umt.lexicon.entries import CATEGORY, SELECTOR, Entry, Feature, Lexicon, Setting
from umt.lexicon.formats.mg_writer import write_mg
from umt.lexicon.reading import read_lexicon
from umt.meaning.terms import IDENTITY
from umt.workbench.checking.usage import Usage
from umt.workbench.simplifying.rewriting import without_silent_entries
from umt.workbench.simplifying.silence import Obstacle


class Size(NamedTuple):
    entries: int
    features: int
    silent: int


class Kept(NamedTuple):
    """A silent entry that stays, as it was written."""

    entry: Entry
    reason: str


@dataclass(frozen=True)
class Simplification:
    lexicon: Lexicon
    before: Size
    after: Size
    kept: tuple[Kept, ...]

    @property
    def text(self) -> str:
        """The simplified lexicon as an `.mg` file."""
        return write_mg(self.lexicon)


def simplify(source: str | os.PathLike[str], start: str | None = None) -> Simplification:
    """Remove a lexicon's silent and useless entries, and keep its utterances and meanings.

    Args:
        source: A built-in name or a path.
        start: A start category in place of the lexicon's own.

    Returns:
        The new lexicon and its `text`, the sizes `before` and `after`, and the entries `kept`.

    Raises:
        LexiconError: The lexicon cannot be read or compiled.

    >>> result = simplify("demo-ambiguous")
    >>> result.before.silent, result.after.silent
    (4, 0)
    """
    return simplify_lexicon(read_lexicon(source, start))


def simplify_lexicon(written: Lexicon) -> Simplification:
    usage = Usage(compile_lexicon(written))
    result = _useful_part(written, usage)
    silent = [index for index in sorted(usage.origins) if not written.entries[index].exponent]
    reasons: dict[int, str] = {}
    if silent:
        try:
            rewritten = _loadable(without_silent_entries(written, usage, reasons), written)
            rewritten = _useful_part(rewritten, Usage(compile_lexicon(rewritten)))
            if reasons and _size(rewritten).silent >= len(silent):
                raise Obstacle("removing it would only copy the silent entries that must stay")
            result = rewritten
        except (Obstacle, LimitExceeded) as error:
            reasons = dict.fromkeys(silent, getattr(error, "cause", str(error))) | reasons
    kept = tuple(Kept(written.entries[index], reasons[index]) for index in sorted(reasons))
    return Simplification(result, _size(written), _size(result), kept)


def _size(lexicon: Lexicon) -> Size:
    return Size(
        len(lexicon.entries),
        sum(len(entry.features) for entry in lexicon.entries),
        sum(not entry.exponent for entry in lexicon.entries),
    )


def _useful_part(lexicon: Lexicon, usage: Usage) -> Lexicon:
    distinct: dict[Entry, Entry] = {}
    for index in sorted(usage.origins):
        entry = lexicon.entries[index]
        distinct.setdefault(entry._replace(file="", line=0), entry)
    useful = replace(lexicon, entries=tuple(distinct.values()))
    # A variable ranges over the values that the lexicon mentions, and must not lose any.
    left = attribute_values(useful)
    declared = (
        Setting("attribute", (name, *values))
        for name, values in attribute_values(lexicon).items()
        if set(values) != set(left.get(name, ()))
    )
    return _loadable(replace(useful, settings=(*lexicon.settings, *declared)), lexicon)


def _loadable(lexicon: Lexicon, model: Lexicon) -> Lexicon:
    """The lexicon with an entry for each start category, and with terms if the model has any."""
    categories = {entry.category.name for entry in lexicon.entries}
    missing = dict.fromkeys(
        f.category.name for f in lexicon.forms if f.category.name not in categories
    )
    barren = (Entry("(nothing)", (Feature(SELECTOR, n), Feature(CATEGORY, n))) for n in missing)
    entries = [*lexicon.entries, *barren]
    if model.has_terms and not lexicon.has_terms:
        entries[0] = entries[0]._replace(term=IDENTITY)
    return replace(lexicon, entries=tuple(entries))
