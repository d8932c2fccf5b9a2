"""A lexicon's tokens, and where they stand in a text."""

import marshal
import re
import unicodedata
from bisect import bisect_right
from collections.abc import Collection, Iterable
from functools import cached_property
from typing import Any

from umt import limits
from umt.engine.grammar import Grammar
from umt.engine.parsing.retracing import RESPELLED
from umt.engine.parsing.runs import Edges
from umt.engine.parsing.states import Arc, Split
from umt.memory import WordMemory
from umt.utterances.folding import GAPS, Folding
from umt.utterances.whole_words import WHOLE, is_word_edge, whole_morphemes

_MOST_RESPELLINGS, _MOST_SPLITS = 256, 8
_DIGIT = re.compile("[0-9]")
# In a folded text: a digit, a mark between digits or a sign before them; or else a word.
_FIGURE_OR_WORD = re.compile(r"([0-9]|(?<=[0-9])[^\w -](?=[0-9])|−(?=[0-9]))|([^0-9 -]+)")
# This is put before a figure whose neighbours have been taken into account. No word has it.
_SETTLED = " "


class Spellings:
    """Finds tokens by the ways in which they may be typed. Those in `whole` must be whole words."""

    def __init__(self, pairs: Iterable[tuple[str, str]], whole: Collection[str] = ()) -> None:
        self._whole = whole
        self.tokens: dict[str, tuple[str, ...]] = {}
        lengths: dict[str, set[int]] = {}
        for typed, token in pairs:
            self.tokens[typed] = (*self.tokens.get(typed, ()), token)
            lengths.setdefault(typed[0], set()).add(len(typed))
        self._lengths = {letter: sorted(found) for letter, found in lengths.items()}

    def begins_token(self, letters: str) -> bool:
        """Whether some token is typed with these letters and more."""
        place = bisect_right(in_order := self._in_order, letters)
        return place < len(in_order) and in_order[place].startswith(letters)

    @cached_property
    def _in_order(self) -> list[str]:
        return sorted(self.tokens)

    def lattice(self, text: str) -> Edges:
        """The edges of a folded text. A position is the end of a token; gaps may follow it."""

        def edges(position: int) -> list[tuple[str, int]]:
            start = skip_gaps(text, position)
            return [
                (token, start + length)
                for length in self._lengths.get(text[start : start + 1], ())
                if start + length <= len(text)
                for token in self.tokens.get(text[start : start + length], ())
            ]

        def whole_edges(position: int) -> list[tuple[str, int]]:
            begins = is_word_edge(text, skip_gaps(text, position))
            return [
                (token, end)
                for token, end in edges(position)
                if token not in self._whole or (begins and is_word_edge(text, end))
            ]

        return whole_edges if self._whole else edges


def skip_gaps(text: str, position: int) -> int:
    while position < len(text) and text[position] in GAPS:
        position += 1
    return position


class Vocabulary:
    """The tokens of a grammar, which are its morphemes after folding.

    `stored` is what `dump` gave. `arcs` gives the tokens on all ways through a word, or None if it
    has digits or punctuation at an end: what those mean depends on their neighbours. `splits` lists
    those ways, unless they are many.
    """

    def __init__(self, grammar: Grammar, stored: bytes = b"") -> None:
        self._grammar, self._lexicon, self._stored = grammar, grammar.lexicon, stored
        self.folding = Folding(grammar.lexicon)
        self._tokens: dict[str, tuple[str, ...]] = {}
        self._words = WordMemory(self._splits, limits.REMEMBERED_NUMERALS)
        self.splits = self._words.__getitem__
        self.arcs = WordMemory(self._arcs, limits.REMEMBERED_NUMERALS).__getitem__

    def tokenize(self, exponent: str) -> tuple[str, ...]:
        if (tokens := self._tokens.get(exponent)) is None:
            tokens = self._tokens[exponent] = tuple([t for t, _ in self._morphemes(exponent)])
        return tokens

    @cached_property
    def tokens_of(self) -> dict[str, tuple[str, ...]]:
        """The tokens of each exponent."""
        return {"": ()} | {e.exponent: self.tokenize(e.exponent) for e in self._lexicon.entries}

    def with_figures_apart(self, text: str) -> list[str]:
        """The words of a text with digits, and each of its figures as a word that has `arcs`.

        Empty if there are none, or if the text must be read as a whole.
        """
        if not (self.folding.figures and text[-1:].isalnum() and any(map(str.isdecimal, text))):
            return []
        folded = self.folding.fold(text).text
        if folded != folded.lower() or any(token in folded for token in self._runs_with_digits):
            return []
        return [word or _SETTLED + figure for figure, word in _FIGURE_OR_WORD.findall(folded)]

    def dump(self) -> bytes:
        words = {word: marshal.dumps(splits) for word, splits in self._words.items()}
        return marshal.dumps([self.written, self._respellings, words])

    @cached_property
    def written(self) -> dict[str, str]:
        """The spelling of each token, taken from a preferred entry of the first form if any."""
        if self._stored:
            return self._tables[0]  # type: ignore[no-any-return]
        grammar = self._grammar
        first_form = grammar.below(next(iter(grammar.starts.values())).phrases)
        usual = {rule.entry for phrase in first_form for rule in grammar.rules_of[phrase]}
        ranked = sorted(
            enumerate(self._lexicon.entries), key=lambda e: (e[0] not in usual, not e[1].preferred)
        )
        written: dict[str, str] = {}
        for exponent in dict.fromkeys(entry.exponent for _, entry in ranked):
            for token, spelling in self._morphemes(exponent):
                written.setdefault(token, spelling)
        return written

    @cached_property
    def whole(self) -> set[str]:
        """The tokens that match only whole words. A lexicon of numerals has none."""
        return {token for morphemes in self._whole_words.values() for token, _ in morphemes}

    @cached_property
    def exact(self) -> Spellings:
        return Spellings(((t.removesuffix(WHOLE), t) for t in self.written), self.whole)

    @cached_property
    def respelled(self) -> Spellings | None:
        """The tokens with their `@spelling` and `@unaccented` variants, if they have any."""
        others = self._respellings
        pairs = (
            (typed, t)
            for t in self.written
            for typed in (t.removesuffix(WHOLE), *others.get(t, ()))
        )
        return Spellings(pairs, self.whole) if others else None

    @property
    def spellings(self) -> Spellings:
        """All ways in which the tokens may be typed."""
        return self.respelled or self.exact

    def passes(self) -> Iterable[Spellings]:
        """The spellings to try in turn: a text is respelled only if it has no reading as typed."""
        yield self.exact
        if self.respelled:
            yield self.respelled

    def _morphemes(self, exponent: str) -> list[tuple[str, str]]:
        return self._whole_words.get(exponent) or self.folding.morphemes(exponent)

    @cached_property
    def _whole_words(self) -> dict[str, list[tuple[str, str]]]:
        return whole_morphemes(self._lexicon, self.folding)

    @cached_property
    def _runs_with_digits(self) -> list[str]:
        """The ways to type a token that have a digit and more."""
        typed = self.spellings.tokens
        return [token for token in typed if len(token) > 1 and _DIGIT.search(token)]

    @cached_property
    def _tables(self) -> Any:
        return marshal.loads(self._stored)

    @cached_property
    def _respellings(self) -> dict[str, list[str]]:
        if self._stored:
            return self._tables[1]  # type: ignore[no-any-return]
        letters = self.folding.letters
        changes = [
            (letters(own).text, letters(other).text)
            for own, *others in self._lexicon.all_of("spelling")
            for other in others
        ]
        if self._lexicon.all_of("unaccented"):
            marks = {c for token in self.written for c in token if unicodedata.combining(c)}
            changes += [(mark, "") for mark in sorted(marks)]
        changes = [(own, other) for own, other in changes if own and own != other]
        variants = (
            (t, _respell(t.removesuffix(WHOLE), changes)) for t in (self.written if changes else ())
        )
        return {t: others for t, typed in variants if (others := list(filter(None, typed[1:])))}

    def _splits(self, word: str) -> tuple[Split, ...] | None:
        if self._stored and (packed := self._tables[2].get(word)):
            return marshal.loads(packed)  # type: ignore[no-any-return]
        if not (arcs := self.arcs(word)):
            return None if arcs is None else ()
        up_to: dict[int, list[Split]] = {0: [((), False)]}
        for begin, token, end, marks in arcs:
            found = up_to.setdefault(end, [])
            found += [((*tokens, token), own or bool(marks)) for tokens, own in up_to[begin]]
            if len(found) > _MOST_SPLITS:
                return None
        return tuple(up_to[max(up_to)])

    def _arcs(self, word: str) -> tuple[Arc, ...] | None:
        if (text := word.removeprefix(_SETTLED)) == word:
            text = self.folding.letters(word).text
            if not text or any(unicodedata.category(text[end])[0] not in "LMN" for end in (0, -1)):
                return None
            if self.folding.figures and _DIGIT.search(text):
                return None
        edges = self.spellings.lattice(text)
        arcs, reached = [], {0}
        for begin in range(len(text)):
            for token, end in edges(begin) if begin in reached else ():
                reached.add(end)
                is_as_typed = text[skip_gaps(text, begin) : end] == token.removesuffix(WHOLE)
                arcs.append((begin, token, end, 0 if is_as_typed else RESPELLED))
        useful, ends = [], {len(text)}
        for arc in reversed(arcs):
            if arc[2] in ends:
                ends.add(arc[0])
                useful.append(arc)
        return tuple(useful[::-1])


def _respell(token: str, changes: list[tuple[str, str]]) -> list[str]:
    changes = [change for change in changes if change[0] in token]
    endings = {len(token): [""]}
    for start in reversed(range(len(token))):
        options = [(token[start], token[start])]
        options += [change for change in changes if token.startswith(change[0], start)]
        found = [new + rest for old, new in options for rest in endings[start + len(old)]]
        # The last has every change made, which is how people type; it must survive the cut.
        endings[start] = list(dict.fromkeys([*found[:_MOST_RESPELLINGS], found[-1]]))
    return endings[0]
