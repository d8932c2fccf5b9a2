"""The values of kinds that begin at a place in a text.

The text is a lattice of words and whole numerals. A path through it has a shape: its words, and
for each numeral the selectors that take it. Few shapes occur, so the engine parses each only once,
and the numbers of a path then fill the terms of its shape.
"""

import json
import unicodedata
from bisect import bisect_right
from collections.abc import Callable, Collection, Iterable, Iterator, Sequence
from fractions import Fraction
from functools import cached_property, lru_cache
from itertools import chain, combinations, product
from operator import attrgetter
from typing import Any, NamedTuple, TypeAlias

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.parsing.runs import Edges
from umt.kinds.amount import ANY_CURRENCY, Amount, is_currency, is_unit
from umt.kinds.meanings import AMOUNT, RANGE, Impossible, Meanings, Numbers, fields_of, variable
from umt.kinds.numerals import (
    CARDINAL,
    FIGURES,
    MOST_NUMERALS,
    NOUNS,
    ORDINAL,
    SYMBOLS,
    Placed,
    Selector,
    bounds_of,
    is_numeral_token,
    place_token,
)
from umt.kinds.time import are_alike
from umt.lexicon.entries import Entry
from umt.lexicon.records import records_of
from umt.meaning.arithmetic import IllTyped
from umt.meaning.terms import Digits, Term, names
from umt.utterances.boundaries import (
    DASHES,
    SPACES,
    can_begin,
    can_end,
    is_spaced,
    is_unspaced,
    lazy_pattern,
)
from umt.utterances.folding import MINUS
from umt.utterances.reader import Reader
from umt.values import Value, is_scale, to_meanings

# The numerals at a place, the longest first: those of the usual forms, or of one that is named.
NumeralsAt: TypeAlias = Callable[[str, int, str | None], Iterable[Placed]]
# For each step of a path, the tokens that it can be.
Shape: TypeAlias = tuple[tuple[str, ...], ...]

LONGEST_TOKEN = 48
# In a lexicon, this stands for the space in "3. 4. 2020", which "at 3. 4 came" does not have.
SPACE_AMONG_DIGITS = "␣"
_FIRST_WORD = lazy_pattern(rf"([^\W\d]{{1,{LONGEST_TOKEN}}}[.,;!?]?)(?= |\Z)")
_PLAIN_WORD = lazy_pattern(" " + _FIRST_WORD.pattern)
_FILLER = lazy_pattern(r",? {1,8}(\w+),?(?= )")
_SPACES = lazy_pattern(f"[{SPACES}\u3000\u200e\u200f]{{0,8}}")
_WORD = lazy_pattern(rf"\S{{1,{LONGEST_TOKEN}}}")
_DIGITS = lazy_pattern(r"\d{1,30}(?!\d)")
_LETTERS = lazy_pattern(r"\w+")
_HYPHENS, _UNWRITTEN = "-‐‑", "\u00ad"
_STANDING = attrgetter("standing")
_VARIABLES = [variable(place + 1) for place in range(MOST_NUMERALS)]
_ANY_DASH = DASHES + "—"
# So many remembered steps over words count as one shape.
_WORDS_FOR_A_SHAPE = 20
# Few tokens are so long. The tokens of a longer word are remembered by its beginning.
_HEAD = 10


class Sense(NamedTuple):
    """A meaning of a shape, in a form such as `time.spoken.marked`."""

    kind: str
    form: str
    rank: int
    term: Term


class Noun(NamedTuple):
    """How an amount names its unit: by a symbol, or by a word that is counted in one of `forms`."""

    is_symbol: bool
    forms: tuple[str, ...]


class Prefix:
    """The beginning of a shape: the `words` and `selectors` that can follow, and its senses."""

    def __init__(self, reader: "KindReader", forms: tuple[str, ...], shape: Shape) -> None:
        self._reader, self._forms, self.shape = reader, forms, shape
        self._run = reader.reader.parser.run(reader.reader.phrases(forms), _edges(shape))
        is_live = len(shape) in self._run.reached
        expected = self._run.expected(len(shape)) if is_live else set()
        self.is_whole = is_live and self._run.accepts(len(shape))
        self.words = frozenset(expected - reader.selectors.keys())
        selectors = (reader.selectors[token] for token in sorted(expected - self.words))
        self.selectors = tuple(selector for selector in selectors if not selector.plural)
        # The forms of numerals that are read only when they are asked for.
        usual = {CARDINAL, ORDINAL, FIGURES}
        self.asked = tuple(sorted({selector.family for selector in self.selectors} - usual))
        self._count = sum(is_numeral_token(tokens[0]) for tokens in shape) // 2
        self._next: dict[str | tuple[str, ...], Prefix] = {}
        self._bounds = bounds_of(self.selectors)
        self._after_class: dict[tuple[object, ...], Prefix | None] = {}
        # For an ordinary word, the length of each token that begins it, and the prefix after that.
        self.over: dict[str, list[tuple[int, Prefix]]] = {}

    def after(self, step: str | tuple[str, ...]) -> "Prefix":
        """The prefix after a word, or after a numeral that has the tokens of these selectors."""
        if (following := self._next.get(step)) is None:
            added = ((step,),) if isinstance(step, str) else (step, (place_token(self._count + 1),))
            following = self._next[step] = Prefix(self._reader, self._forms, self.shape + added)
            self._reader.grow()
        return following

    def after_numeral(self, numeral: Placed) -> "Prefix | None":
        """The prefix after a numeral. All that lie between the same two bounds have the same."""
        value = numeral.value
        size = len(value) if type(value) is str else value if type(value) is int else 0
        key = (type(value), bisect_right(self._bounds, size), *numeral[3:6])
        if key not in self._after_class:
            tokens = tuple(own.token for own in self.selectors if own.takes(numeral))
            is_taken = tokens and self._count < MOST_NUMERALS
            self._after_class[key] = self.after(tokens) if is_taken else None
        return self._after_class[key]

    def derivations(self, form: str) -> Iterator[Derivation]:
        reader = self._reader.reader
        chart = reader.parser.chart(reader.phrases([form]), _edges(self.shape))
        return chart.derivations(len(self.shape))

    @cached_property
    def senses(self) -> tuple[Sense, ...]:
        starts = self._reader.reader.grammar.starts
        found = (
            Sense(form.partition(".")[0], form, starts[form].rank or 0, result.meaning)
            for result in (self._run.results(len(self.shape)) if self.is_whole else ())
            for form in self._forms
            if result.phrase in starts[form].phrases
        )
        return tuple(dict.fromkeys(found))

    @cached_property
    def unit(self) -> str | None:
        """The unit, if all that the shape means is that its one numeral counts it: ⟨n⟩ euros."""
        if len(self.senses) != 1 or self.senses[0].form != f"{AMOUNT}.spoken" or self._count != 1:
            return None
        unit = self._reader.meanings.counted(self.senses[0].term)
        return unit if unit and not self._reader.minds_case(self.shape, unit) else None


class Path(NamedTuple):
    """The text up to `end`, as the beginning of a shape with its numerals."""

    end: int
    prefix: Prefix
    numerals: tuple[Placed, ...] = ()


class Meant(NamedTuple):
    """A value that a path means in one of its senses. The lower its `standing`, the better.

    The value is None if the words name one that there cannot be.
    """

    value: Value
    sense: Sense
    path: Path
    standing: tuple[int, ...]

    def is_tied_with(self, other: "Meant") -> bool:
        """Whether another reading of the same text is as good as this one, and differs."""
        is_same_text = self.path.end == other.path.end
        is_rival = is_same_text and self.standing == other.standing and self.value != other.value
        return is_rival and not are_alike(self.value, other.value)


class KindReader:
    """Reads the kinds of one grammar. `numerals_at` reads the numerals that its entries select.

    The `fillers` are words of hesitation, which may stand between any two words of a value.
    `is_inert` tells of a word that it begins no numeral.
    """

    def __init__(
        self,
        reader: Reader,
        numerals_at: NumeralsAt,
        is_inert: Callable[[str], bool],
        fillers: Collection[str],
    ) -> None:
        lexicon, self._is_inert, self._fillers = reader.grammar.lexicon, is_inert, set(fillers)
        self.reader, self.numerals_at, self.vocabulary = reader, numerals_at, reader.vocabulary
        self.meanings = Meanings(records_of(lexicon), lexicon.last_of("currency", ANY_CURRENCY))
        listed = json.loads(lexicon.last_of("selectors", "[]"))
        self.selectors = {fields[0]: Selector(*fields) for fields in listed}
        # Where two kinds have the same words, the one that was declared later is meant.
        self._order = {kind: -place for place, kind in enumerate(self.meanings.records, 1)}
        self._spellings = self.vocabulary.spellings
        self._tokens = lru_cache(limits.REMEMBERED_WORDS)(self._list_tokens)
        self._may_be_numeral = lru_cache(limits.REMEMBERED_WORDS)(self._begins_numeral)
        self._is_begun = lru_cache(limits.REMEMBERED_WORDS)(self._begins_token)
        self._roots: dict[tuple[str, ...], Prefix] = {}
        self._size = 0
        self._forms = lru_cache(limits.LOADED_LEXICONS)(
            lambda names: tuple(form for form in reader.grammar.starts if form.startswith(names))
        )
        # For a token and a unit, the only spellings by which the one means the other; and for the
        # tokens of a noun, whether it is a symbol and the forms that it asks for.
        self._tables = json.loads(reader.samples) if reader.samples else self._list_tables()
        self._cased, self._nouns, prefixes, suffixes = self._tables
        self._prefixes, self._suffixes = set(prefixes), set(suffixes)
        self._endings = tuple(
            unicodedata.normalize("NFC", token) for token in suffixes if is_spaced(token[0])
        )

    def forms(self, kinds: Iterable[str], manner: str = "") -> tuple[str, ...]:
        """The forms of these kinds: the "spoken" ones, the "written" ones, or both."""
        return self._forms(tuple([f"{kind}.{manner}" for kind in kinds]))

    def root(self, forms: tuple[str, ...]) -> Prefix:
        """The empty prefix of these forms."""
        return self._roots.get(forms) or self._roots.setdefault(forms, Prefix(self, forms, ()))

    def grow(self, size: int = _WORDS_FOR_A_SHAPE) -> None:
        """Count a new prefix or step, and forget them all when they are too many."""
        self._size += size
        if self._size > limits.REMEMBERED_SHAPES * _WORDS_FOR_A_SHAPE:
            self._roots, self._size = {}, 0

    def paths(
        self, text: str, start: int, forms: tuple[str, ...], numerals_at: NumeralsAt | None = None
    ) -> list[Path]:
        """Each beginning of a value that the text has here. The first is empty."""
        found = [Path(start, self.root(forms))]
        for path in found:
            if path.end - start < limits.KIND_LENGTH and len(found) < limits.KIND_PATHS:
                found += self._next_paths(text, path, numerals_at or self.numerals_at)
        return found

    def counted(self, text: str, numeral: Placed, forms: tuple[str, ...]) -> tuple[int, str] | None:
        """The end and the unit of a numeral with its noun, if no other path begins with them."""
        root, (start, middle) = self.root(forms), numeral[:2]
        noun = _PLAIN_WORD.match(text, middle)
        steps = noun and (prefix := root.after_numeral(numeral)) and prefix.over.get(noun[1])
        if not (noun and steps and len(steps) == 1) or root.asked:
            return None
        end, named = middle + steps[0][0], steps[0][1]
        if not (named.unit and end >= noun.end() - 1 and ends_word(text, end)):
            return None
        if self._may_count(root, noun[1]):
            return None
        # The numeral's first word may also begin a value: "three quarters of an hour".
        for path in (Path(end, named, (numeral,)), *self.first_words(text, start, root)):
            if self._next_paths(text, path, self.numerals_at):
                return None
        return end, named.unit

    def first_words(self, text: str, start: int, root: Prefix) -> list[Path]:
        """The paths over a word that begins a value here."""
        found = []
        if word := _WORD.match(text, start):
            for token, length in self.tokens_at(word[0]):
                if token in root.words and self._can_stop(token, text, start + length, word.end()):
                    found.append(Path(start + length, root.after(token)))
        return found

    def readings(self, text: str, paths: Sequence[Path]) -> Iterator[Meant]:
        """What the paths mean that end with a word, the longest and best first."""
        return chain.from_iterable(self.readings_by_end(text, paths))

    def readings_by_end(self, text: str, paths: Sequence[Path]) -> Iterator[list[Meant]]:
        """Lazily, the readings in a list for each end."""
        whole = [path for path in paths[1:] if path.prefix.is_whole]
        for end in sorted({path.end for path in whole}, reverse=True):
            if ends_word(text, end):
                typed = text[paths[0].end : end]
                found = [m for p in whole if p.end == end for m in self.meant(p, typed, text)]
                yield sorted(found, key=_STANDING) if len(found) > 1 else found

    def meant(self, path: Path, typed: str, text: str = "") -> Iterator[Meant]:
        """The values of one path, whose words are `typed`.

        Money goes before a measure: five pounds. With fewer tokens more is left to the numerals:
        五千米 is 5000 m rather than 5 km.
        """
        numbers, words, letters = numbers_of(path.numerals), 0, 0
        for numeral in path.numerals:
            words += not numeral.in_figures and self._is_word(text, numeral)
            letters += numeral.end - numeral.start
        for sense in path.prefix.senses:
            own = self._with_shared_scale(text, path) if sense.kind == RANGE else path
            try:
                given = numbers if own is path else numbers_of(own.numerals)
                value = self.meanings.value(sense.kind, sense.term, given)
            except IllTyped:
                continue
            except Impossible:
                value = None
            if type(value) is Amount:
                units, size = [value.unit], 0
            else:
                units = [end.unit for end in fields_of(value).values() if type(end) is Amount]
                size = _size(value)
            if units and self._is_miscased(path.prefix.shape, units[-1], typed):
                continue
            standing = (
                value is None,
                sense.rank,
                self._order.get(sense.kind, 0),
                not (units and is_currency(units[-1])),
                len(path.prefix.shape) - len(own.numerals),
                sense.kind != AMOUNT and words,
                -letters,
                -size,
            )
            yield Meant(value, sense, own, standing)

    def _next_paths(self, text: str, path: Path, numerals_at: NumeralsAt) -> list[Path]:
        """The paths one step longer. A prefix remembers its steps over ordinary words."""
        end, prefix, numerals = path
        word = (_PLAIN_WORD if prefix.shape else _FIRST_WORD).match(text, end)
        if word and (known := prefix.over.get(word[1])) is not None:
            return [Path(end + length, following, numerals) for length, following in known]
        found = list(self._steps(text, path, numerals_at))
        if word and word[1].lower() not in self._fillers and not self._may_count(prefix, word[1]):
            prefix.over[word[1]] = [(own.end - end, own.prefix) for own in found]
            self.grow(1)
        return found

    def _may_count(self, prefix: Prefix, word: str) -> bool:
        """Whether a numeral that the prefix selects may begin with this word."""
        may_be_asked = len(word) == 1 and prefix.asked
        return bool(prefix.selectors and (may_be_asked or self._may_be_numeral(word)))

    def _begins_numeral(self, word: str) -> bool:
        return not self._is_inert(word) or any(self.inflected(word, 0))

    def _after_gap(self, text: str, position: int) -> int:
        """The first position from here that has no space and no filler."""
        while (word := _FILLER.match(text, position)) and word[1].lower() in self._fillers:
            position = word.end()
        return after_spaces(text, position)

    def _is_word(self, text: str, numeral: Placed) -> bool:
        """Whether a numeral is also a word of a kind: "sau" is "next", or an unaccented six."""
        word = text[numeral.start : numeral.end]
        return word.isalpha() and any(length == len(word) for _, length in self.tokens_at(word))

    def _steps(self, text: str, path: Path, numerals_at: NumeralsAt) -> Iterator[Path]:
        end, prefix, numerals = path
        start = self._after_gap(text, end) if prefix.shape else end
        if start >= len(text) or not (prefix.words or prefix.selectors):
            return
        first, follows_numeral = text[start], bool(numerals) and numerals[-1].end == end
        last = prefix.shape[-1][0] if prefix.shape and not follows_numeral else ""
        if last in (".", ":") and start > end and first.isdecimal() and text[end - 2].isdecimal():
            if SPACE_AMONG_DIGITS in prefix.words:
                yield Path(start, prefix.after(SPACE_AMONG_DIGITS), numerals)
            return
        is_dash = first in _ANY_DASH and MINUS in prefix.words
        if is_dash and follows_numeral and start == end and text[end - 1].isalpha():
            # The hyphen within a numeral is no dash: thirty-five.
            is_dash = all(own.end <= end for own in numerals_at(text, numerals[-1].start, None))
        if is_dash and (prefix.shape or text[start + 1 : start + 2].strip()):
            yield Path(start + 1, prefix.after(MINUS), numerals)
        # A hyphen before digits may be their sign, so it is never passed over.
        is_sign = bool(last) and unicodedata.category(text[end - 1]) == "Sc"
        if prefix.shape and start == end and first in _HYPHENS and not is_sign:
            if not text[start + 1 : start + 2].isalpha():
                return
            # An ordinal's ending is no unit: 3-м.
            is_digits = follows_numeral and text[end - 1].isdecimal()
            if is_digits and any(n.end > end for n in numerals_at(text, numerals[-1].start, None)):
                return
            start += 1
        is_apart = not prefix.shape or start > end or last in self._prefixes
        is_apart = is_apart or ends_word(text, end) or text[start].isdecimal()
        if (
            prefix.selectors
            and is_apart
            and (
                start > end
                or not last
                or text[start].isalnum()
                or is_sign
                or can_begin(text, start)
            )
        ):
            for numeral in self._numerals(text, start, prefix, numerals_at):
                if following := prefix.after_numeral(numeral):
                    yield Path(numeral.end, following, (*numerals, numeral))
        if word := _WORD.match(text, start):
            is_apart = is_apart or unicodedata.category(first)[0] in "PS"
            for token, length in self.tokens_at(word[0]):
                if token in prefix.words and (is_apart or token in self._suffixes):
                    stop = start + length
                    # In "my" the unit "m" leads nowhere, and in "2020 $5" the sign is that of 5.
                    leads_next = follows_numeral and start > end and _is_prefixed(text, stop)
                    if not leads_next and self._can_stop(token, text, stop, word.end()):
                        yield Path(stop, prefix.after(token), numerals)

    def _can_stop(self, token: str, text: str, stop: int, word_end: int) -> bool:
        """Whether a token ends its word here, or the rest may be digits or a suffix."""
        if token in self._prefixes or ends_word(text, stop) or text[stop].isdecimal():
            return True
        if not (self._endings and (rest := text[stop:word_end])[0].isalpha()):
            return bool(self._endings)
        is_half_typed = any(ending.startswith(rest.lower()) for ending in self._endings)
        return is_half_typed or any(own in self._suffixes for own, _ in self.tokens_at(rest))

    def _numerals(
        self, text: str, start: int, prefix: Prefix, numerals_at: NumeralsAt
    ) -> Iterator[Placed]:
        """The numerals here. Digits in a row are one whatever follows, as in 3.4.2020 and 07:05."""
        end = start
        if digits := text[start].isdecimal() and _DIGITS.match(text, start):
            end, width = digits.end(), len(digits[0])
            if width <= 2 or int(digits[0][0]):
                yield Placed(start, end, int(digits[0]), CARDINAL, True, width)
        elif text[start] in ".,٫" and not text[start + 1 : start + 2].isdecimal():
            return
        for numeral in numerals_at(text, start, None):
            # A fraction that comes out whole is a date: 20/2 is no hour ten.
            if numeral.end > end and not (type(numeral.value) is int and text[end] == "/"):
                yield numeral
        for form in prefix.asked:
            yield from numerals_at(text, start, form)
        if not digits:
            yield from self.inflected(text, start)

    def inflected(self, text: str, start: int) -> Iterator[Placed]:
        """The numerals whose last word goes on with one of the lexicon's suffixes: on beş|te."""
        near = text[start : start + LONGEST_TOKEN]
        for word in _LETTERS.finditer(near) if any(map(near.__contains__, self._endings)) else ():
            for cut in range(start + word.start() + 1, start + word.end()):
                if text.startswith(self._endings, cut):
                    found = self.numerals_at(text[start:cut], 0, None)
                    yield from (
                        n._replace(start=start, end=cut) for n in found if start + n.end == cut
                    )
            if not any(self.numerals_at(text, start, None)):
                return

    def _with_shared_scale(self, text: str, path: Path) -> Path:
        """The path of a range, with the last scale word for both ends: two to three thousand."""
        if len(path.numerals) != 2 or not (words := text[slice(*path.numerals[1][:2])]):
            return path
        low, high = path.numerals
        for cut in range(1, len(words)) if any(map(str.isalpha, words)) else ():
            for count in self.numerals_at(words[:cut], 0, None):
                if count.end == cut and count.family == CARDINAL and 0 < low.value < count.value:
                    scale, rest = divmod(Fraction(high.value), Fraction(count.value))
                    if not rest and is_scale(scale):
                        value = low.value * scale
                        low = low._replace(value=value if value % 1 else int(value), width=0)
                        return path._replace(numerals=(low, high))
        return path

    def tokens_at(self, word: str) -> list[tuple[str, int]]:
        """Each token that a word begins with, and its length there."""
        is_cut = len(word) > _HEAD and not self._is_begun(word[:_HEAD])
        return self._tokens(word[:_HEAD] if is_cut else word)

    def _begins_token(self, head: str) -> bool:
        """Whether a token may reach the last of these letters."""
        return self._spellings.begins_token(self.vocabulary.folding.letters(head).text[:-1])

    def _list_tokens(self, word: str) -> list[tuple[str, int]]:
        folded, origins = self.vocabulary.folding.letters(word)
        found = []
        for token, end in self._spellings.lattice(folded)(0) if folded[:1] != "-" else ():
            if origins[end] != origins[end - 1] and not is_numeral_token(token):
                found.append((token, origins[end]))
        return found

    def minds_case(self, shape: Shape, unit: str) -> bool:
        """Whether the shape names the unit by a code or a letter, whose case matters."""
        return self._is_miscased(shape, unit, "")

    def _is_miscased(self, shape: Shape, unit: str, typed: str) -> bool:
        """Whether the unit's code or letter is typed in another case: "all" for ALL, G for g."""
        for tokens in shape:
            if allowed := self._cased.get(f"{tokens[0]} {unit}"):
                plain = unicodedata.normalize("NFKC", typed)
                if not any(written in plain for written in allowed):
                    return True
        return False

    def suffix_of(self, path: Path) -> str:
        """The last word of a path if it is an ending of the word before it, as in buçuk|ta."""
        last = path.prefix.shape[-1][0]
        return last if last in self._endings else ""

    def apostrophe_before(self, rest: str) -> str:
        """An apostrophe, if the lexicon has one before the ending with which `rest` begins."""
        return "'" if rest.lower().startswith(self._endings) and self.tokens_at(f"'{rest}") else ""

    def noun_in(self, shape: Shape) -> Noun:
        """How the longest noun of a shape names its unit."""
        tokens = [own[0] for own in shape]
        parts = (" ".join(tokens[i:j]) for i, j in combinations(range(len(tokens) + 1), 2))
        longest = max(filter(self._nouns.__contains__, parts), key=len, default="")
        is_symbol, *forms = self._nouns.get(longest, [False])
        return Noun(is_symbol, tuple(forms))

    def dump(self) -> bytes:
        """What has been worked out so far, for another process to start from."""
        return self.reader.dump(json.dumps(self._tables).encode())

    def _list_tables(self) -> list[Any]:
        """The tables of spellings and of nouns, and the tokens that are prefixes and suffixes."""
        grammar, free = self.reader.grammar, set()
        cased: dict[str, list[str]] = {}
        nouns: dict[str, list[Any]] = {}
        entries = ((grammar.entry_of(rule), rule.meanings[0]) for rule in grammar.rules)
        named = [(entry, term) for entry, term in entries if entry and entry.exponent]
        # Words that are both a symbol and a noun that is said count as the noun.
        for entry, term in sorted(named, key=lambda e: (e[0].preferred, _noun_of(e[0]) in SYMBOLS)):
            noun, written = _noun_of(entry), unicodedata.normalize("NFKC", entry.exponent)
            tokens = self.vocabulary.tokenize(entry.exponent)
            if noun in NOUNS + SYMBOLS:
                forms = dict(entry.category.attributes).get("form", ())
                nouns[" ".join(tokens)] = [noun in SYMBOLS, *forms]
            is_capitals = noun in SYMBOLS and written.isupper() and written.isalpha()
            units = {name.text for name in names(term) if is_unit(name.text)}
            for key in map(" ".join, product(tokens, units)):
                if noun == "letter" or is_capitals:
                    cased.setdefault(key, []).append(written)
                else:
                    free.add(key)
        cased = {key: written for key, written in cased.items() if key not in free}
        glued = {e.exponent: self.vocabulary.tokenize(e.exponent) for e, _ in named}
        prefixes = {own[-1] for word, own in glued.items() if own and word[-1] == _UNWRITTEN}
        suffixes = {own[0] for word, own in glued.items() if own and word[0] == _UNWRITTEN}
        return [cased, nouns, sorted(prefixes), sorted(suffixes)]


def _noun_of(entry: Entry) -> str:
    """The category of an entry, on whichever side of its number it stands."""
    return entry.category.name.removeprefix("leading_")


def numbers_of(numerals: Sequence[Placed]) -> Numbers:
    return {
        name: value
        if type(value) is int
        else Digits(value)
        if type(value) is str
        else to_meanings(value)[0]
        for name, (_, _, value, _, _, _, _) in zip(_VARIABLES, numerals, strict=False)
    }


def after_spaces(text: str, position: int) -> int:
    return _SPACES.match(text, position).end()  # type: ignore[union-attr]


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


def _edges(shape: Shape) -> Edges:
    return lambda at: [(token, at + 1) for tokens in shape[at : at + 1] for token in tokens]


def _size(value: Value) -> int:
    """How many fields a value has, with those of its parts."""
    parts = fields_of(value).values()
    return len(parts) + sum([_size(own) for own in parts if type(own) is not int])


def _is_prefixed(text: str, position: int) -> bool:
    """Whether digits follow a sign at once, as in "in 2020 $5"."""
    is_sign = unicodedata.category(text[position - 1]) == "Sc"
    return is_sign and text[position : position + 1].isdecimal()
