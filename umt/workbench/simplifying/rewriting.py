"""The steps that eliminate silent entries, from the compiled grammar to a new lexicon."""

from collections.abc import Iterator
from dataclasses import replace

from umt.engine.grammar import CHOICE
from umt.lexicon.entries import (
    ADJOIN_LEFT,
    ADJUNCTS,
    CATEGORY,
    LICENSEE,
    SELECTOR,
    SELECTORS,
    Entry,
    Feature,
    Lexicon,
)
from umt.lexicon.formats.mg_writer import unused_name
from umt.workbench.checking.usage import Usage
from umt.workbench.simplifying.categories import Categories, Member
from umt.workbench.simplifying.inlining import Inlining
from umt.workbench.simplifying.sharing import merge_equal, share
from umt.workbench.simplifying.silence import Obstacle, Shape, Silence

# These settings name categories and attributes that the new lexicon no longer has.
_ABOUT_FEATURES = ("attribute", "fixed", "label", "phrases", "projection")


def without_silent_entries(written: Lexicon, usage: Usage, kept: dict[int, str]) -> Lexicon:
    """The new lexicon. `kept` gets the index of each silent entry that stays, and the reason.

    An entry that stands in the way counts as a word from then on, and the work starts again.
    """
    _require_plain_operations([written.entries[index] for index in usage.origins])
    if usage.grammar.has_probabilities:
        raise Obstacle("the lexicon has probabilities, which would be lost")
    while True:
        obstacles: dict[int, str] = {}
        silence = Silence(usage, kept, obstacles)
        if not obstacles:
            roots = {form: list(_utterances(silence, form)) for form in usage.grammar.starts}
            shapes = [shape for shapes in roots.values() for shape in shapes]
            inlining = Inlining(silence, (s for s in shapes if not s.is_silent), obstacles)
        if not obstacles:
            break
        kept |= obstacles
    for shape in shapes:
        if shape.is_silent:
            kept[_maker(silence, shape)] = "it makes an utterance with no words"
    return _lexicon(written, Categories(usage.grammar, inlining, written), roots)


def _require_plain_operations(entries: list[Entry]) -> None:
    """Raise Obstacle if an entry does what the new ones, which only merge and move, cannot.

    An adjunct must thus be able to head its phrase.
    """
    for entry in entries:
        kinds = [feature.kind for feature in entry.features]
        if kinds[0] in SELECTORS - {SELECTOR}:
            raise Obstacle("the lexicon has head movement or affix hopping")
        if entry.category.kind in ADJUNCTS and LICENSEE in kinds:
            raise Obstacle("the lexicon has an adjunct that moves")
        if entry.category.kind == ADJOIN_LEFT and SELECTOR in kinds:
            raise Obstacle("the lexicon has a left adjunct with a complement")


def _utterances(silence: Silence, form: str) -> Iterator[Shape]:
    is_reading = silence.grammar.is_reading
    for phrase in silence.grammar.starts[form].phrases:
        yield from (s for s in silence.shapes[phrase] if is_reading(s.meanings[0] or 0))


def _maker(silence: Silence, shape: Shape) -> int:
    """The entry at the top of a silent utterance, whose nonterminal is never a choice."""
    return next(p.origin for p in silence.productions[shape] if p.origin != CHOICE)


def _lexicon(written: Lexicon, categories: Categories, roots: dict[str, list[Shape]]) -> Lexicon:
    numbers = {form: categories.add(shapes) for form, shapes in roots.items()}
    table, same = merge_equal(categories.members)
    starts = {form: same[number] for form, number in numbers.items()}
    share(table, set(starts.values()), categories.stems)
    names: dict[int, str] = {}
    taken: set[str] = set()
    stems = [(starts[form.name], form.category.name) for form in written.forms]
    for number, stem in (*stems, *((number, categories.stems[number]) for number in table)):
        if number not in names:
            names[number] = unused_name(stem, taken)
    rows = [(member, number) for number, members in table.items() for member in members]
    rows.sort(key=lambda row: categories.origins[row[0][0]])
    forms = (f._replace(category=Feature(CATEGORY, names[starts[f.name]])) for f in written.forms)
    return replace(
        written,
        entries=tuple(_entry(member, names[number], names) for member, number in rows),
        forms=tuple(dict.fromkeys(forms)),
        settings=tuple(
            setting for setting in written.settings if setting.name not in _ABOUT_FEATURES
        ),
    )


def _entry(member: Member, category: str, names: dict[int, str]) -> Entry:
    sketch, slots = member
    wanted = iter(slots)
    features = [
        *(f._replace(name=names[next(wanted)]) if f.kind == SELECTOR else f for f in sketch.before),
        Feature(CATEGORY, category),
        *([Feature(LICENSEE, sketch.licensee)] if sketch.licensee else []),
    ]
    return Entry(sketch.exponent, tuple(features), sketch.term, sketch.preferred)
