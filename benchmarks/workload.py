"""What an agent's process does: every kind of numeral, from its first call on.

Each kind and language runs in a new process with a warm cache, on inputs that never come twice.
"""

import json
import re
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from decimal import Decimal
from functools import partial
from random import Random
from typing import Any, NamedTuple

import icu
import num2words
import num2words2
from babel import Locale
from text_to_num import alpha2digit

import umt
from benchmarks.numerals import icu_speller

LANGUAGES = ("de", "en", "fr", "es")
CALLS = 2_000
SENTENCES = {
    "de": "wir brauchen noch {} davon für die neue Halle",
    "en": "we still need {} of them for the new hall",
    "fr": "il nous en faut encore {} pour la nouvelle salle",
    "es": "todavía necesitamos {} para la sala nueva",
}
MONEY = {"de": "{} Euro", "en": "{} dollars", "fr": "{} euros", "es": "{} euros"}
# What people say of times. Each has a day, an hour, minutes or a count, in words or in digits.
TIMES = {
    "de": (
        "wir treffen uns morgen um {hour} Uhr {minute} vor der Halle",
        "die Lieferung kommt am {day}. {month} um {hour}:{minute:02} Uhr",
        "bitte ruf mich in {count} Minuten noch mal an",
        "der Tisch ist am {weekday} um {hour} Uhr frei",
        "die Rechnung kam vor {count} Tagen bei uns an",
    ),
    "en": (
        "we will meet tomorrow at {hour} {minute} outside the hall",
        "the delivery comes on {month} {day} at {hour}:{minute:02} pm",
        "please call me again in {count} minutes",
        "the table is free on {weekday} at {hour} pm",
        "the invoice reached us {count} days ago",
    ),
    "fr": (
        "on se retrouve demain à {hour} heures {minute} devant la salle",
        "la livraison arrive le {day} {month} à {hour}h{minute:02}",
        "merci de me rappeler dans {count} minutes",
        "la table est libre {weekday} à {hour} heures",
        "la facture est arrivée il y a {count} jours",
    ),
    "es": (
        "nos vemos mañana a las {hour} y {minute} delante de la sala",
        "el pedido llega el {day} de {month} a las {hour}:{minute:02}",
        "por favor llámame otra vez dentro de {count} minutos",
        "la mesa está libre el {weekday} a las {hour}",
        "la factura llegó hace {count} días",
    ),
}
# Each kind of work, with its peer.
KINDS = {
    "whole numbers": "ICU",
    "ordinals": "ICU",
    "decimals": "ICU",
    "refusals": "ICU, on the sound text",
    "`complete`": "ICU, on the sound text",
    "saying whole numbers": "num2words2",
    "saying decimals": "num2words2",
    "`replace` on sentences": "text2num",
    "`replace` with amounts": "text2num, without them",
    "`find` with times": "dateparser",
    "`verbalize`": "num2words on each row of digits",
}

_Work = tuple[Callable[[Any], Any], Sequence[Any]]


class Times(NamedTuple):
    """Microseconds of CPU time for a call: among the first 2,000, the next 2,000, and the peer."""

    first: float
    later: float
    peer: float


def measure(kind: str, language: str) -> Times:
    umt.load(language).find("", kinds="all")
    call = [sys.executable, "-m", __name__, kind, language]
    return Times(*json.loads(subprocess.check_output(call)))


def _work(kind: str, language: str) -> tuple[_Work, _Work]:
    """What umt and its peer each do, on twice CALLS inputs."""
    random, ours, speller = Random(0), umt.load(language), icu_speller(language)
    if kind == "`find` with times":
        from dateparser.search import search_dates

        dated = _with_times(language, random)
        search = partial(search_dates, languages=[language])
        return (partial(ours.find, kinds={"time"}), dated), (search, dated)
    if kind == "`verbalize`":
        sizes = random.sample(range(2, 10**4), 2 * CALLS)
        written = [SENTENCES[language].format(f"{n} €" if n % 2 else n) for n in sizes]
        spell = partial(num2words.num2words, lang=language)
        by_pattern = partial(re.compile(r"\d+").sub, lambda digits: spell(int(digits[0])))
        return (ours.verbalize, written), (by_pattern, written)
    ordinal = icu.RuleBasedNumberFormat(icu.URBNFRuleSetTag.SPELLOUT, icu.Locale(language))
    ordinal.setDefaultRuleSet("%spellout-ordinal" + "-masculine" * (language in ("fr", "es")))
    drawn = (random.randrange(10 ** random.randint(2, 7)) for _ in range(6 * CALLS))
    whole = list(dict.fromkeys(drawn))[: 2 * CALLS]
    decimals = [Decimal(n) / 100 for n in random.sample(range(101, 10**5, 2), 2 * CALLS)]
    places = random.sample(range(3, 5_000), 2 * CALLS)
    marked = {
        "whole numbers": [speller.format(number) for number in whole],
        "ordinals": [ordinal.format(number) for number in places],
        "decimals": [speller.format(float(number)) for number in decimals],
    }
    typed = {name: [text.replace("\u00ad", "") for text in own] for name, own in marked.items()}
    sound: _Work = (speller.parse, marked["whole numbers"])
    if kind in marked:
        return (ours.parse, typed[kind]), (speller.parse, marked[kind])
    if kind == "refusals":
        return (ours.parse, [text + " xyz" for text in typed["whole numbers"]]), sound
    if kind == "`complete`":
        return (ours.complete, typed["whole numbers"]), sound
    if kind.startswith("saying"):
        numbers = whole if "whole" in kind else decimals
        return (ours.say, numbers), (partial(num2words2.num2words, lang=language), numbers)
    mixed = [*typed["whole numbers"], *typed["ordinals"][:CALLS], *typed["decimals"][:CALLS]]
    has_amounts = "amounts" in kind
    if has_amounts:
        mixed = list(map(MONEY[language].format, typed["whole numbers"]))
    spoken = list(map(SENTENCES[language].format, random.sample(mixed, 2 * CALLS)))
    replace = partial(ours.replace, amounts=has_amounts)
    return (replace, spoken), (partial(alpha2digit, lang=language), spoken)


def _with_times(language: str, random: Random) -> list[str]:
    """Sentences with a time each. Few can be told apart, so here some come twice."""
    names, speller = Locale(language), icu_speller(language)

    def sentence() -> str:
        template = random.choice(TIMES[language])
        numbers: dict[str, Any] = {"hour": random.randint(2, 11), "minute": random.randint(10, 59)}
        numbers["count"] = random.randint(2, 500)
        if "{day}" not in template and random.randrange(2):
            numbers = {name: speller.format(n).replace("\u00ad", "") for name, n in numbers.items()}
        month = names.months["format"]["wide"][random.randint(1, 12)]
        weekday = names.days["format"]["wide"][random.randrange(7)]
        return template.format(day=random.randint(2, 28), month=month, weekday=weekday, **numbers)

    return [sentence() for _ in range(2 * CALLS)]


def _microseconds(function: Callable[[Any], Any], inputs: Sequence[Any]) -> float:
    start = time.process_time()
    for item in inputs:
        try:  # noqa: SIM105, as `suppress` takes a microsecond.
            function(item)
        except umt.NoParse:
            pass
    return (time.process_time() - start) * 1e6 / len(inputs)


if __name__ == "__main__":
    (function, inputs), (peer, its_inputs) = _work(*sys.argv[1:])
    ours = [_microseconds(function, batch) for batch in (inputs[:CALLS], inputs[CALLS:])]
    print(json.dumps([*ours, _microseconds(peer, its_inputs[:CALLS])]))
