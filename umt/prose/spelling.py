"""The words that a lexicon's morphemes spell, and those that are one slip away from a given word.

A state is the set of what is left of each morpheme that the letters so far have begun, with ""
where one has just ended. To mend "zweiundfierzig", its letters are followed as far as they go. At
each place on the way, a letter is dropped, swapped, or changed to or joined by one that can come
there, and the rest must be spelled as it stands. Whether the morphemes make sense in that order is
for the grammar to say.
"""

from collections.abc import Collection
from typing import TypeAlias

_State: TypeAlias = frozenset[str]
_BETWEEN_MORPHEMES: _State = frozenset([""])
# What is left of a morpheme of one letter. Another such cannot follow: they would spell anything.
_AFTER_LETTER = "\0"
_ENDS = frozenset(["", _AFTER_LETTER])

# An inflection may replace so many letters of a word.
_REPLACED_LETTERS = 2
_ENDING, _ENDING_OF_LONG_STEM, _LONG_STEM = 3, 5, 6


class _Steps(dict[_State, dict[str, _State]]):
    """A table of where each letter leads from a state. It is built as it is used."""

    def __init__(self, morphemes: Collection[str]) -> None:
        long = {morpheme for morpheme in morphemes if len(morpheme) > 1}
        letters = {letter + _AFTER_LETTER for letter in morphemes if len(letter) == 1}
        self._into_long, self._into_any = _first_steps(long), _first_steps(long | letters)

    def __missing__(self, state: _State) -> dict[str, _State]:
        steps = _first_steps(state - _ENDS)
        if state & _ENDS:
            anew = self._into_any if "" in state else self._into_long
            steps = anew | {first: own.union(anew.get(first, ())) for first, own in steps.items()}
        self[state] = steps
        return steps


def _first_steps(words: Collection[str]) -> dict[str, _State]:
    rests: dict[str, set[str]] = {}
    for word in words:
        rests.setdefault(word[0], set()).add(word[1:])
    return {letter: frozenset(left) for letter, left in rests.items()}


class Speller:
    """A spelling checker whose words are all the strings of some morphemes."""

    def __init__(self, morphemes: Collection[str]) -> None:
        self._steps = _Steps(morphemes)

    def spells(self, letters: str, state: _State = _BETWEEN_MORPHEMES) -> bool:
        """Whether the letters are whole morphemes, one after the other."""
        steps = self._steps
        for letter in letters:
            if (following := steps[state].get(letter)) is None:
                return False
            state = following
        return not _ENDS.isdisjoint(state)

    def near(self, word: str) -> set[str]:
        """The words that differ from this one by a letter dropped, added, changed or swapped."""
        found = set()
        for index, state in enumerate(self._path(word)):
            head, rest, tail = word[:index], word[index:], word[index + 1 :]
            for changed in (tail, tail[:1] + rest[:1] + tail[1:]):
                if self.spells(changed, state):
                    found.add(head + changed)
            for letter, following in self._steps[state].items():
                steps = self._steps[following]
                for kept in (rest, tail):
                    if (not kept or kept[0] in steps) and self.spells(kept, following):
                        found.add(head + letter + kept)
        return found - {word, ""}

    def stems(self, word: str, shared: int) -> set[str]:
        """The words that this one may be an inflection of. They share so many first letters."""
        found = set()
        for index, state in enumerate(self._path(word)):
            ending = len(word) - index
            longest = _ENDING if index < _LONG_STEM else _ENDING_OF_LONG_STEM
            if index >= shared and 0 < ending <= longest:
                rests = (rest.strip(_AFTER_LETTER) for rest in state)
                found |= {word[:index] + rest for rest in rests if len(rest) <= _REPLACED_LETTERS}
        return found - {word}

    def _path(self, word: str) -> list[_State]:
        """The state before each letter, as far as the word can be followed."""
        path = [_BETWEEN_MORPHEMES]
        for letter in word:
            if (following := self._steps[path[-1]].get(letter)) is None:
                break
            path.append(following)
        return path
