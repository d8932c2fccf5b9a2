"""The forms of a new word, by analogy with those of a word that the lexicon has.

A lexicon does not say which of its words are forms of one another, so they are known by their
spelling. "Hunden" is "Hund" with an ending, in the same category; so "Tisch" gets "Tischen".
"""

import unicodedata
from collections import defaultdict
from collections.abc import Collection, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from umt.lexicon.entries import Entry, Feature
from umt.meaning.terms import names

_SHORTEST_STEM, _LONGEST_PREFIX, _LONGEST_ENDING = 3, 2, 3


class Change(NamedTuple):
    """How a form comes from a word: a prefix, another ending, and other accents in the stem.

    "Mann" to "Männer" replaces the ending "" by "er", and the letter "a" by "ä".
    """

    prefix: str
    ending: tuple[str, str]
    letters: tuple[tuple[str, str], ...]

    def applied(self, word: str) -> str | None:
        """The form that this change makes of a word. None if it lacks the letters to be changed."""
        dropped, ending = self.ending
        if len(word) <= len(dropped) or not word.lower().endswith(dropped):
            return None
        stem = word[0].lower() + word[1 : len(word) - len(dropped)]
        for old, new in self.letters:
            before, found, after = stem.rpartition(old)
            if not found:
                return None
            stem = before + new + after
        form = self.prefix + stem + ending
        return form[0].upper() + form[1:] if word[0].isupper() else form


def change_between(word: str, form: str) -> Change | None:
    """The change that makes the form of the word; None unless accents and short affixes do."""
    word, form = (unicodedata.normalize("NFC", text.lower()) for text in (word, form))
    for dropped in range(_LONGEST_ENDING + 1):
        length = len(word) - dropped
        if length < max(_SHORTEST_STEM, dropped + 1):
            break
        start = _unaccented(form).find(_unaccented(word[:length]), 0, length + _LONGEST_PREFIX)
        if start >= 0 and len(ending := form[start + length :]) <= _LONGEST_ENDING:
            pairs = zip(word[:length], form[start:], strict=False)
            letters = tuple(pair for pair in pairs if pair[0] != pair[1])
            return Change(form[:start], (word[length:], ending), letters)
    return None


def other_forms(
    model: list[Entry], words: Sequence[Entry], fixed: Collection[str]
) -> list[tuple[Entry, Change]]:
    """The entries of the other forms of the word whose entries are `model`, each with its change.

    A form agrees with the word in the `fixed` attributes. A similar word with the very features of
    the model, as "Wald" beside "Wal", is another word, unless the lexicon has that ending elsewhere
    too. It keeps the forms that are closer to it.
    """
    word = model[0].word
    features: dict[str, set[tuple[Feature, ...]]] = defaultdict(set)
    for entry in words:
        features[entry.word].add(entry.features)
    alike = [entry for entry in words if any(_is_alike(entry, own, fixed) for own in model)]
    changes = {
        form: change
        for form in {entry.word for entry in alike}
        if form.lower() != word.lower() and (change := change_between(word, form))
    }

    def is_rival(form: str, change: Change) -> bool:
        if change.prefix:
            return not features[form].isdisjoint(features[word])
        if features[form] != features[word] or model[0].term is not None:
            return False
        return not any(
            other != word and own == features.get(change.applied(other) or "")
            for other, own in features.items()
        )

    rivals = [form for form, change in changes.items() if is_rival(form, change)]
    return [
        (entry, changes[entry.word])
        for entry in alike
        if entry.word in changes
        and all(_likeness(entry.word, rival) < _likeness(entry.word, word) for rival in rivals)
    ]


def _is_alike(entry: Entry, own: Entry, fixed: Collection[str]) -> bool:
    """Whether two entries differ in nothing but attributes that are not fixed, and in inflection.

    Their terms are the same, or share a name that is spelt like the word.
    """
    if [f.signed(f.name) for f in entry.features] != [f.signed(f.name) for f in own.features]:
        return False
    theirs = dict(entry.category.attributes)
    stated = (pair for pair in own.category.attributes if pair[0] in fixed and pair[0] in theirs)
    if any(set(values).isdisjoint(theirs[name]) for name, values in stated):
        return False
    if entry.term is None or own.term is None or entry.term == own.term:
        return entry.term == own.term
    shared = set(names(entry.term)) & set(names(own.term))
    return any(change_between(own.word, name.text) for name in shared)


def _likeness(one: str, other: str) -> float:
    return SequenceMatcher(None, one, other, autojunk=False).ratio()


def _unaccented(word: str) -> str:
    """The word with the base of each letter, and so of the same length."""
    decomposed = ((letter, unicodedata.normalize("NFD", letter)) for letter in word)
    return "".join(
        parts[0] if all(map(unicodedata.combining, parts[1:])) else letter
        for letter, parts in decomposed
    )
