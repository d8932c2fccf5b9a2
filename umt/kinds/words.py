"""The words of a grammar of kinds: where they begin and end in a text, and how they name units."""

import json
import unicodedata
from collections.abc import Callable
from functools import lru_cache
from itertools import combinations, product
from typing import Any, NamedTuple, TypeAlias

from umt import limits
from umt.kinds.numerals import (
    SYMBOLS,
    is_numeral_token,
    noun_of,
)
from umt.meaning.terms import names
from umt.utterances.boundaries import (
    can_end,
    is_spaced,
    is_unspaced,
)
from umt.utterances.reader import Reader

# For each step of a path, the tokens that it can be.
Shape: TypeAlias = tuple[tuple[str, ...], ...]

_UNWRITTEN = "\u00ad"
# Few tokens are so long. The tokens of a longer word are remembered by its beginning.
_HEAD = 10


class Noun(NamedTuple):
    """How an amount names its unit: by a symbol, or by a word that is counted in one of `forms`."""

    is_symbol: bool
    forms: tuple[str, ...]


class KindWords:
    """The words of the grammar that a reader has. `is_unit` tells the names of its units.

    `prefixes` and `suffixes` are the tokens that join a neighbour, and `endings` those suffixes
    that a numeral in words may have.
    """

    def __init__(self, reader: Reader, is_unit: Callable[[str], bool]) -> None:
        self._grammar, self._vocabulary, self._is_unit = reader.grammar, reader.vocabulary, is_unit
        self._spellings = reader.vocabulary.spellings
        self._tokens = lru_cache(limits.REMEMBERED_WORDS)(self._list_tokens)
        self._is_begun = lru_cache(limits.REMEMBERED_WORDS)(self._begins_token)
        # For a token and a unit, the only spellings by which the one means the other; and for the
        # tokens of a noun, whether it is a symbol and the forms that it asks for.
        self._tables = json.loads(reader.samples) if reader.samples else self._list_tables()
        self._cased, self._nouns, prefixes, suffixes = self._tables
        self.prefixes, self.suffixes = set(prefixes), set(suffixes)
        self.endings = tuple(
            unicodedata.normalize("NFC", token) for token in suffixes if is_spaced(token[0])
        )

    def dump(self) -> bytes:
        """The tables, for the `samples` of another process's reader."""
        return json.dumps(self._tables).encode()

    def can_stop(self, token: str, text: str, stop: int, word_end: int) -> bool:
        """Whether a token ends its word here, or the rest may be digits or a suffix."""
        if token in self.prefixes or ends_word(text, stop) or text[stop].isdecimal():
            return True
        if not (self.endings and (rest := text[stop:word_end])[0].isalpha()):
            return bool(self.endings)
        is_half_typed = any(ending.startswith(rest.lower()) for ending in self.endings)
        return is_half_typed or any(own in self.suffixes for own, _ in self.tokens_at(rest))

    def tokens_at(self, word: str) -> list[tuple[str, int]]:
        """Each token that a word begins with, and its length there."""
        is_cut = len(word) > _HEAD and not self._is_begun(word[:_HEAD])
        return self._tokens(word[:_HEAD] if is_cut else word)

    def _begins_token(self, head: str) -> bool:
        """Whether a token may reach the last of these letters."""
        return self._spellings.begins_token(self._vocabulary.folding.letters(head).text[:-1])

    def _list_tokens(self, word: str) -> list[tuple[str, int]]:
        folded, origins = self._vocabulary.folding.letters(word)
        found = []
        for token, end in self._spellings.lattice(folded)(0) if folded[:1] != "-" else ():
            if origins[end] != origins[end - 1] and not is_numeral_token(token):
                found.append((token, origins[end]))
        return found

    def is_miscased(self, shape: Shape, unit: str, typed: str) -> bool:
        """Whether the unit's code or letter is typed in another case: "all" for ALL, G for g."""
        for tokens in shape:
            if allowed := self._cased.get(f"{tokens[0]} {unit}"):
                plain = unicodedata.normalize("NFKC", typed)
                if not any(written in plain for written in allowed):
                    return True
        return False

    def suffix_of(self, shape: Shape) -> str:
        """The last word of a shape if it is an ending of the word before it, as in buçuk|ta."""
        return shape[-1][0] if shape[-1][0] in self.endings else ""

    def apostrophe_before(self, rest: str) -> str:
        """An apostrophe, if the lexicon has one before the ending with which `rest` begins."""
        return "'" if rest.lower().startswith(self.endings) and self.tokens_at(f"'{rest}") else ""

    def noun_in(self, shape: Shape) -> Noun:
        """How the longest noun of a shape names its unit."""
        tokens = [own[0] for own in shape]
        parts = (" ".join(tokens[i:j]) for i, j in combinations(range(len(tokens) + 1), 2))
        longest = max(filter(self._nouns.__contains__, parts), key=len, default="")
        is_symbol, *forms = self._nouns.get(longest, [False])
        return Noun(is_symbol, tuple(forms))

    def _list_tables(self) -> list[Any]:
        """The tables of spellings and of nouns, and the tokens that are prefixes and suffixes."""
        grammar, free = self._grammar, set()
        cased: dict[str, list[str]] = {}
        nouns: dict[str, list[Any]] = {}
        entries = ((grammar.entry_of(rule), rule.meanings[0]) for rule in grammar.rules)
        named = [(entry, term) for entry, term in entries if entry and entry.exponent]
        # Words that are both a symbol and a noun that is said count as the noun.
        for entry, term in sorted(named, key=lambda e: (e[0].preferred, noun_of(e[0]) in SYMBOLS)):
            noun, written = noun_of(entry), unicodedata.normalize("NFKC", entry.exponent)
            tokens = self._vocabulary.tokenize(entry.exponent)
            if noun:
                forms = dict(entry.category.attributes).get("form", ())
                nouns[" ".join(tokens)] = [noun in SYMBOLS, *forms]
            is_capitals = noun in SYMBOLS and written.isupper() and written.isalpha()
            units = {name.text for name in names(term) if self._is_unit(name.text)}
            for key in map(" ".join, product(tokens, units)):
                if noun == "letter" or is_capitals:
                    cased.setdefault(key, []).append(written)
                else:
                    free.add(key)
        cased = {key: written for key, written in cased.items() if key not in free}
        glued = {e.exponent: self._vocabulary.tokenize(e.exponent) for e, _ in named}
        prefixes = {own[-1] for word, own in glued.items() if own and word[-1] == _UNWRITTEN}
        suffixes = {own[0] for word, own in glued.items() if own and word[0] == _UNWRITTEN}
        return [cased, nouns, sorted(prefixes), sorted(suffixes)]


def ends_word(text: str, position: int) -> bool:
    """Whether a word of a kind can end here, as it always can in a script with no spaces."""
    if text[position : position + 1] in " " or can_end(text, position):
        return True
    last, following = text[position - 1], text[position : position + 1]
    if unicodedata.category(following or " ")[0] == "M" or last.isdecimal():
        return False
    if is_unspaced(last) or is_unspaced(following or " "):
        return True
    return not last.isalnum() and unicodedata.category(last)[0] != "M"
