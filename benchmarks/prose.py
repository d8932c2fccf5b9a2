"""`replace` on prose, beside text2num's `alpha2digit` and ovos-number-parser."""

import random
import re
import time
from collections.abc import Callable, Iterator, Sequence
from decimal import Decimal
from functools import partial
from typing import NamedTuple

import icu
from ovos_number_parser import numbers_to_digits
from text_to_num import alpha2digit

import umt

_HARD_LENGTH = 20_000
ROUNDS = 5
PARAGRAPHS = 40
# The slowest peer gets only the first paragraphs of a round.
OVOS_PARAGRAPHS = 3

# Each {} takes a random number. Nothing else in these texts is one.
TEMPLATES = {
    "de": (
        "Als der Regen nachließ, ging die Verwalterin noch durch das alte Lagerhaus am Hafen und "
        "zählte {} Kisten, die niemand bestellt hatte. Ein Fahrer erklärte ihr, die Lieferung sei "
        "schon am Morgen gekommen, und er habe keine Papiere gesehen. Sie rief in der Zentrale an, "
        "wartete eine Weile und erfuhr, dass dort {} Rechnungen offen waren. Niemand zweifelte an "
        "ihrer Sorgfalt, doch die Achtung vor der Buchhaltung war seit dem Winter gesunken. Am "
        "Abend schrieb sie einen kurzen Bericht, in dem sie {} Euro für neue Regale verlangte."
    ),
    "en": (
        "When the rain had stopped, the manager walked through the old warehouse by the harbour "
        "and counted {} crates that nobody had ordered. A driver told her that the load had come "
        "in the morning, and that he had often asked for the papers. She rang the office, waited "
        "for a while and learned that {} invoices were still open. Someone had been careless, but "
        "no one wanted to say so before the end of the winter. In the evening she wrote a short "
        "report, in which she asked for {} pounds to buy new shelves."
    ),
    "fr": (
        "Quand la pluie a cessé, la gérante a traversé le vieil entrepôt du port et a compté {} "
        "caisses que personne n'avait commandées. Un chauffeur lui a expliqué que la livraison "
        "était arrivée le matin, et qu'il n'avait vu aucun papier. Elle a appelé le siège, a "
        "attendu un moment et a appris que {} factures restaient ouvertes. Personne ne doutait de "
        "son sérieux, mais la confiance avait baissé depuis l'hiver. Le soir, elle a écrit une "
        "courte note dans laquelle elle demandait {} euros pour des étagères."
    ),
    "es": (
        "Cuando dejó de llover, la encargada recorrió el viejo almacén del puerto y contó {} "
        "paquetes que nadie había pedido. Un conductor le explicó que la carga había llegado por "
        "la mañana y que no había visto los papeles. Ella llamó a la oficina, esperó un rato y "
        "supo que quedaban {} recibos pendientes. Nadie dudaba de su cuidado, pero la confianza "
        "había bajado desde el invierno. Por la noche escribió una breve nota en la que pedía {} "
        "euros para comprar estantes nuevos."
    ),
    "ru": (
        "Когда дождь закончился, заведующая прошла по старому складу у гавани и насчитала ящиков "
        "ровно {}, хотя их никто не заказывал. Водитель объяснил ей, что груз пришёл ещё утром и "
        "что бумаг он не видел. Она позвонила в контору, немного подождала и узнала, что "
        "неоплаченных счетов там {}. Никто не сомневался в её аккуратности, но доверие к "
        "бухгалтерии с зимы упало. Вечером она написала короткую записку и указала в ней сумму "
        "на новые полки: {}."
    ),
}
_NOT_IN_TEXT2NUM = {"ru"}


class Paragraph(NamedTuple):
    text: str
    numbers: list[int]


class Result(NamedTuple):
    """CPU time in the fastest round, and the share of numbers that came out right."""

    microseconds_a_word: float
    accuracy: float


def paragraphs(language: str, count: int, rng: random.Random) -> list[Paragraph]:
    """ICU spells the numbers of each, which have up to two, four and six digits."""
    speller = icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale(language))
    template, made = TEMPLATES[language], []
    for _ in range(count):
        numbers = [rng.randrange(10, 10**digits) for digits in (2, 4, 6)]
        words = [speller.format(number).replace("\u00ad", "") for number in numbers]
        made.append(Paragraph(template.format(*words), numbers))
    return made


def measure(language: str) -> dict[str, Result]:
    """For umt and each peer that has the language. Every round has new numbers."""
    rng = random.Random(0)
    replace = umt.load(language).replace
    for text, _ in paragraphs(language, 25 * PARAGRAPHS, rng):
        replace(text)  # The automata are built as they are used.
    rounds = [paragraphs(language, PARAGRAPHS, rng) for _ in range(ROUNDS)]
    results = {"umt": _run(replace, rounds)}
    if language not in _NOT_IN_TEXT2NUM:
        results["text2num"] = _run(partial(alpha2digit, lang=language), rounds)
    few = [batch[:OVOS_PARAGRAPHS] for batch in rounds]
    results["ovos-number-parser"] = _run(partial(numbers_to_digits, lang=language), few)
    return results


def growth() -> dict[str, float]:
    """For each kind of text, how many times as long `replace` takes for ten times as much."""
    prose = paragraphs("de", 1, random.Random(0))[0].text + " "
    kinds = {
        "prose": ("de", prose),
        "one word": ("de", "eins"),
        "digit words": ("de", "eins zwei drei "),
        "digits": ("de", "1 2 3 "),
        "no spaces": ("zh", "他们买了二十五本书和三百支笔"),
    }
    return {kind: _growth(umt.load(tag).replace, unit) for kind, (tag, unit) in kinds.items()}


def dearest() -> dict[str, tuple[float, str]]:
    """For each language, the kind of text that takes `find` longest, as a multiple of prose."""
    return {language: max(_hard_texts(language)) for language in TEMPLATES}


def _hard_texts(language: str) -> Iterator[tuple[float, str]]:
    rng, transducer = random.Random(0), umt.load(language)
    say, morphemes = transducer.say, list(transducer.reader.vocabulary.written.values())
    makers: dict[str, Callable[[], str]] = {
        "prose": lambda: paragraphs(language, 1, rng)[0].text,
        "decimals": lambda: say(Decimal(rng.randrange(10**5)) / 100) + ",",
        "whole numbers": lambda: say(rng.randrange(10**6)),
        "digit words": lambda: say(rng.randrange(10)),
        "digits": lambda: str(rng.randrange(1000)),
        "digits and words": lambda: f"{rng.randrange(1000)} {say(10**6).split()[-1]}",
        "random morphemes": lambda: rng.choice(morphemes),
    }

    def seconds(make: Callable[[], str]) -> float:
        words, length = [], 0
        while length < _HARD_LENGTH:
            words.append(make())
            length += len(words[-1]) + 1
        return _timed(lambda text: str(len(transducer.find(text))), [" ".join(words)])[0]

    times = {kind: min(seconds(make) for _ in range(2)) for kind, make in makers.items()}
    return ((time / times["prose"], kind) for kind, time in times.items())


def _growth(replace: Callable[[str], str], unit: str) -> float:
    short = unit * (10_000 // len(unit))
    # Ten short texts take turns with one long one, so that other load hits both alike.
    rounds = [
        [_timed(replace, texts)[0] for texts in ([short] * 10, [short * 10])] for _ in range(2)
    ]
    return 10 * min(long for _, long in rounds) / min(ten for ten, _ in rounds)


def _timed(replace: Callable[[str], str], texts: Sequence[str]) -> tuple[float, list[str]]:
    start = time.process_time()
    replaced = [replace(text) for text in texts]
    return time.process_time() - start, replaced


def _run(replace: Callable[[str], str], rounds: list[list[Paragraph]]) -> Result:
    speeds, right = [], []
    for batch in rounds:
        texts, expected = zip(*batch, strict=True)
        seconds, replaced = _timed(replace, texts)
        speeds.append(seconds * 1e6 / sum(len(text.split()) for text in texts))
        for text, numbers in zip(replaced, expected, strict=True):
            right += [str(number) in re.findall("[0-9]+", text) for number in numbers]
    return Result(min(speeds), sum(right) / len(right))
