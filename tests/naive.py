"""An oracle that shares nothing with the engine: the bottom-up closure of a small lexicon."""

from itertools import product
from typing import NamedTuple

from hypothesis import strategies as st
from uncached import from_lexicon

from umt.lexicon.mg_reader import read_mg

WORDS = ["a", "b", "c"]


class Item(NamedTuple):
    """An entry. Its term is `body` under a lambda for each of `arity` variables x0, x1, …"""

    word: str
    features: tuple
    arity: int
    body: str


class RandomLexicon(NamedTuple):
    items: list
    applies_at_merge: bool

    @property
    def text(self):
        lines = ["@start s", f"@apply {'merge' if self.applies_at_merge else 'move'}"]
        for word, features, arity, body in self.items:
            lambdas = "".join(f"λx{i}. " for i in range(arity))
            lines.append(f"{word or 'ε'} :: {' '.join(features)} ; {lambdas}{body}")
        return "\n".join(lines) + "\n"

    def transducer(self):
        return from_lexicon(read_mg(self.text, "random.mg", include=None))

    def __repr__(self):
        return self.text


class TooMany(Exception):
    """A silent cycle gives some words ever new meanings, or the closure is just too large."""


def closure(lexicon, longest=4, most=400):
    """Every (value, utterance) with at most `longest` words."""
    # An expression is (lexical, head, movers), a chain (features, words, meaning), and a
    # function (item, the arguments that it has had).
    agenda = [
        (True, (item.features, tuple(item.word.split()), _call((item, ()))), frozenset())
        for item in lexicon.items
    ]
    seen, done = set(agenda), []
    for new in agenda:
        done.append(new)
        pairs = [(new, old) for old in done] + [(old, new) for old in done]
        at_merge = lexicon.applies_at_merge
        for head, movers in [
            *_move(new, at_merge),
            *(r for p in pairs for r in _merge(*p, at_merge)),
        ]:
            shortest_move = len({mover[0][0] for mover in movers}) == len(movers)
            length = sum(len(chain[1]) for chain in (head, *movers))
            found = (False, head, frozenset(movers))
            if shortest_move and length <= longest and head[2] is not None and found not in seen:
                seen.add(found)
                agenda.append(found)
        if len(seen) > most:
            raise TooMany
    return {
        (meaning, " ".join(words))
        for _, (features, words, meaning), movers in seen
        if features == ("s",) and not movers and isinstance(meaning, int)
    }


def _merge(host, phrase, at_merge):
    lexical, (features, words, meaning), movers = host
    _, (offered, taken, argument), others = phrase
    if features[0] == "=" + offered[0]:
        if offered[1:]:
            mover = (offered[1:], taken, 0 if at_merge else argument)
            kept = _apply(meaning, argument) if at_merge else meaning
            yield (features[1:], words, kept), [*movers, *others, mover]
        else:
            joined = words + taken if lexical else taken + words
            yield (features[1:], joined, _apply(meaning, argument)), [*movers, *others]


def _move(host, at_merge):
    _, (features, words, meaning), movers = host
    for mover in movers:
        licensees, moved, argument = mover
        if features[0] == "+" + licensees[0][1:]:
            rest = list(movers - {mover})
            if licensees[1:]:
                yield (features[1:], words, meaning), [*rest, (licensees[1:], moved, argument)]
            else:
                applied = meaning if at_merge else _apply(meaning, argument)
                yield (features[1:], moved + words, applied), rest


def _apply(function, argument):
    return None if isinstance(function, int) else _call((function[0], (*function[1], argument)))


def _call(function):
    item, arguments = function
    variables = {f"x{i}": argument for i, argument in enumerate(arguments)}
    functions = [name for name, value in variables.items() if not isinstance(value, int)]
    if any(name in item.body and name != item.body for name in functions):
        return None
    if len(arguments) < item.arity:
        return function
    if item.body in variables:
        return variables[item.body]
    value = eval(item.body, variables)
    if abs(value) > 10**30:
        raise TooMany
    return value


def strings(longest=4):
    return [" ".join(words) for n in range(longest + 1) for words in product(WORDS, repeat=n)]


@st.composite
def random_lexicons(draw):
    """Small lexicons with movement, recursion, silent cycles and some ill-typed derivations.

    Most entries are drawn to fit a phrase that earlier ones make, or few would say anything.
    """
    random = draw(st.randoms(use_true_random=True))
    items, phrases = [], []
    count = random.randint(3, 7)
    for number in range(count):
        last = number == count - 1
        before, movers = [], []
        for _ in range(random.choice([1, 1, 2] if last else [0, 1, 1, 2]) if phrases else 0):
            category, licensees, inner = random.choice(phrases[-3:])
            before.append("=" + category)
            movers += [*inner, *([licensees] if licensees else [])]
            while movers and random.random() < (0.9 if last else 0.5):
                first, *later = movers.pop(random.randrange(len(movers)))
                before.append("+" + first[1:])
                movers += [tuple(later)] if later else []
        category = "s" if last else random.choice("sst")
        licensees = () if last else random.choice([(), (), (), ("-k",), ("-l",), ("-k", "-l")])
        phrases.append((category, licensees, movers))
        word = random.choice([*WORDS, *WORDS, "", ""])
        arity = max(0, sum(f[0] == "=" for f in before) + random.choice([0] * 10 + [1, -1]))
        body = _random_body(random, arity, silent=not word)
        items.append(Item(word, (*before, category, *licensees), arity, body))
    return RandomLexicon(items, random.random() < 0.4)


def _random_body(random, arity, silent):
    variables = [f"x{i}" for i in range(arity)]
    if not variables:
        return str(random.randint(0, 4))
    if silent and random.random() < 0.8:
        return random.choice(variables)
    summands = [random.choice(["", "", "2*", "10*", "-"]) + name for name in variables]
    return random.choice([" + ", " + ", " + ", "*"]).join([*summands, str(random.randint(1, 2))])
