"""Making the steps of an automaton that everyday numerals need, so that they can be stored.

All steps would be too many: a numeral of a few words may go on in hundreds of ways. So the lexicon
says a fixed sample of numbers and reads them back. Then each state that was met gets its steps over
the sample's other tokens: after "forty-two thousand", also "forty-three" and "fifty-two".
"""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from decimal import Decimal
from itertools import islice, product
from random import Random

from umt import limits
from umt.engine.parsing.automaton import Automaton
from umt.engine.parsing.residuals import Symbol, Symbols
from umt.errors import LimitExceeded, TooManySteps
from umt.utterances.forms import members
from umt.utterances.reader import Reader
from umt.utterances.saying import Sayer
from umt.utterances.word_reader import WordReader

_SMALL = 100
_LARGER = 2_500
# An ordinal shows in its last word, so each of those is tried after each kind of beginning.
_HEADS = (100, 700, 1000, 1100, 1700, 2000, 2100, 2300)
# Speakers differ most on a last 1 and on the hundreds, so these are read in several wordings.
_VARYING = (*(h + n for n in range(1, _SMALL, 10) for h in _HEADS), *range(42, 3000, 100))
_WORDINGS = 4
_BEFORE_ENDINGS = (*range(1, 14), 45, 100, 450, 1000, 1100, 2002, 2100, 7450)
_WORDS_MET = 150
# A large grammar has used up more of a first load's time before priming begins.
_STEPS_FOR_A_RULE = 8


def prime(
    reader: Reader, sayer: Sayer, scan: Callable[[str], object], meet: Callable[[str], object]
) -> None:
    """Make the automaton's usual steps, by reading back a sample of numbers.

    `scan` looks for a numeral at the beginning of running text, and `meet` makes the record of a
    word there.
    """
    words, usual = WordReader(reader, reader.unasked), WordReader(reader, reader.unasked[:1])
    automaton, most = reader.parser.automaton, limits.PRIMING_STEPS
    steps = max(most // 6, most - _STEPS_FOR_A_RULE * len(reader.grammar.rules))
    if not words.start.is_live:
        return

    def texts(numbers: Iterable[int | Decimal], forms: Sequence[str]) -> list[str]:
        speakers = map(sayer.fast_speaker, forms[:1])
        return [text for speak in speakers for text in map(speak, numbers) if text]

    def take(read: Callable[[str], object], texts: list[str]) -> None:
        for text in texts:
            if len(automaton) > steps:
                raise TooManySteps("priming")
            read(text)

    # The cheapest and most usual come first: the default form has an automaton of its own.
    random, forms, ordinal = Random(0), reader.unasked, members(reader.unasked, "ordinal")
    with suppress(LimitExceeded):
        whole = texts(_numbers(8, _LARGER, random), forms)
        cardinals = whole + texts(_decimals(_LARGER // 5, random), forms)
        take(words.best, cardinals)
        take(meet, _usual_words(cardinals))
        # Ordinary words begin with such tokens, and after digits they may be endings.
        short = sorted(filter(_is_short, reader.vocabulary.exact.tokens))
        take(scan, short)
        if reader.vocabulary.folding.figures:
            figures = [*map(str, [*_BEFORE_ENDINGS, *_numbers(6, _SMALL, random)[::3]]), "12 345"]
            figures += texts(_decimals(0, random)[::4], members(forms, "figures"))
            figures += [f"{n} {ending}" for n in _BEFORE_ENDINGS for ending in short]
            # In running text, the space after digits may be one between their groups.
            take(lambda text: (words.best(text), reader.attempt(text + " 0", forms)), figures)
            take(scan, [text + " " for text in figures])
        _recombine(automaton, steps)
        ranks = [
            *_numbers(4, _LARGER // 5, random),
            *(h + n for h in _HEADS for n in range(_SMALL)),
        ]
        take(words.best, ordinals := texts(ranks, ordinal))
        take(meet, _usual_words(ordinals))
        take(lambda text: (words.after(text), usual.after(text)), whole)
        take(words.best, _wordings(sayer, forms[:1], _VARYING[: len(_HEADS)]))
        take(words.best, _wordings(sayer, ordinal[:1], _VARYING))
        _recombine(automaton, steps)


def _wordings(sayer: Sayer, forms: Sequence[str], numbers: Sequence[int]) -> list[str]:
    """The first utterances of some numbers, accepted ones too, as far as they are found quickly."""
    found: list[str] = []
    with suppress(LimitExceeded), limits.in_all(limits.WORDING_STEPS, "listing wordings"):
        for form, number in product(forms, numbers):
            found += islice(sayer.utterances(number, form, False), _WORDINGS)
    return found


def _usual_words(texts: list[str]) -> list[str]:
    """The words that come most often in some texts."""
    counts = Counter(word for text in texts for word in text.split())
    return [word for word, _ in counts.most_common(_WORDS_MET)]


def _is_short(token: str) -> bool:
    return len(token) <= 2 and token.isascii() and token.isalpha()


def _numbers(digits: int, count: int, random: Random) -> list[int]:
    """The numbers below 100, and `count` random ones of up to so many digits.

    The digits 0 and 1 are drawn more often, since they have rules of their own.
    """
    lengths = (random.randint(3, digits) for _ in range(count))
    larger = ("".join(random.choices("001123456789", k=length)) for length in lengths)
    return [*range(_SMALL), *map(int, larger)]


def _decimals(count: int, random: Random) -> list[Decimal]:
    wholes = _numbers(3, count, random)
    return [Decimal(f"{n}.{random.randrange(100):0{random.randint(1, 2)}}") for n in wholes]


def _recombine(automaton: Automaton, steps: int) -> None:
    states = [state for state in automaton.states.values() if state.row.targets]
    stacks: dict[Symbol, set[Symbols]] = defaultdict(set)
    siblings: dict[str, set[str]] = defaultdict(set)
    for state in states:
        by_target = defaultdict(set)
        for token in state.row.targets:
            target, step = state.after(token)
            stacks[target.symbol].update(step.known if token else ())
            by_target[target].add(token)
        for tokens in by_target.values():
            for token in tokens:
                siblings[token] |= tokens
    for state in states:
        for token in sorted(set().union(*map(siblings.__getitem__, state.row.targets)) - {""}):
            if len(automaton) > steps:
                return
            following, step = state.after(token)
            for stack in sorted(stacks[following.symbol]):
                step.ways(stack)
