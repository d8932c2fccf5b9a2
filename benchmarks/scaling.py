"""How the time of `parse` grows with the numeral and with the lexicon."""

import random
import tempfile
from itertools import islice, product
from pathlib import Path

import umt
from benchmarks.numerals import BATCHES, timed

PAPER_NUMERAL = "vier und fünf zig tausend drei hundert sieben"


def fastest(transducer: umt.Transducer, batches: list[list[str]]) -> float:
    runs = [timed(transducer.parse, batch) for batch in batches]
    if any(None in answers for _, answers in runs):
        raise RuntimeError(f"{transducer.name} refused a text")
    return min(microseconds for microseconds, _ in runs)


def by_length() -> dict[str, float]:
    """How many times as long a German numeral takes if it has ten times the digits."""
    german, rng = umt.load("de"), random.Random(0)

    def microseconds(prefix: str, digits: int, count: int) -> float:
        numbers = (
            prefix + str(rng.randrange(10 ** (digits - 1), 10**digits))
            for _ in range(count * BATCHES)
        )
        texts = [german.say(number if prefix else int(number)) for number in numbers]
        return fastest(german, [texts[i::BATCHES] for i in range(BATCHES)])

    return {
        "2 to 20 digits": microseconds("", 20, 400) / microseconds("", 2, 400),
        "5 to 50 decimal places": microseconds("0.", 50, 50) / microseconds("0.", 5, 50),
        "50 to 500 decimal places": microseconds("0.", 500, 5) / microseconds("0.", 50, 50),
    }


def by_lexicon(entries: int) -> tuple[float, float]:
    """Microseconds for two words of a lexicon: words that it has parsed before, and new ones."""
    syllables = [consonant + vowel for consonant in "bdfgklmnprstvz" for vowel in "aeiou"]
    words = ["".join(parts) for parts in islice(product(syllables, repeat=3), entries - 1)]
    lines = ["@start c", "und :: =n =n c ; λy. λx. x + y"]
    lines += [f"{word} :: n ; {value}" for value, word in enumerate(words)]
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "many.mg")
        path.write_text("\n".join(lines), encoding="utf-8")
        transducer = umt.load(path)
    rng = random.Random(0)
    chosen = rng.sample(words, 198)
    transducer.parse(f"{chosen[0]} und {chosen[1]}")
    fresh = [f"{left} und {right}" for left, right in zip(chosen[2::2], chosen[3::2], strict=True)]
    first = fastest(transducer, [fresh[i::BATCHES] for i in range(BATCHES)])
    pairs = [
        f"{left} und {right}" for left, right in rng.sample(list(product(chosen, chosen)), 10_000)
    ]
    return fastest(transducer, [pairs[i::BATCHES] for i in range(BATCHES)]), first


def paper_numeral() -> float:
    """Microseconds for the numeral that Kuhn timed, by the chart parser, which keeps nothing."""
    reader = umt.load("de").reader
    text, phrases = reader.fold(PAPER_NUMERAL).text, reader.phrases(reader.unasked)

    def by_chart(_: object) -> object:
        return reader.parser.chart(phrases, reader.vocabulary.exact.lattice(text)).results(
            len(text)
        )

    return min(timed(by_chart, range(10))[0] for _ in range(BATCHES))
