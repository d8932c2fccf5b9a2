"""The fields that both `--json` and HTTP answer with."""

import time
from collections.abc import Iterator
from decimal import Context, Decimal
from fractions import Fraction

from umt import limits
from umt.errors import Ambiguous, LimitExceeded, NoParse, UmtError
from umt.transducer import Transducer
from umt.values import digits

Fields = dict[str, object]

# Enough places to tell any two binary doubles apart, which is what most clients will make of them.
_FRACTION_PLACES = 17


def chosen_form(
    transducer: Transducer, form: str | None, gender: str | None, case: str | None
) -> str | None:
    """What to pass as `form`. An unknown form is refused now, before any input is read."""
    if not (form or gender or case):
        return None
    said = transducer.form_for(form, gender, case)
    # A name such as "ordinal" stays as it is, because it reads every gender and case.
    return said if gender or case else form


def parse(transducer: Transducer, text: str, form: str | None) -> Fields:
    reading = transducer.reading(text, form)
    return value_fields(reading.value) | {"form": reading.form, "term": reading.term}


def say(
    transducer: Transducer,
    number: int | Decimal | str,
    form: str | None,
    *,
    every: bool = False,
    limit: int = limits.LISTED_UTTERANCES,
    morphemes: bool = False,
) -> Fields:
    text = transducer.say(number, form, morphemes=morphemes)
    utterances, truncated = [text], False
    if every:
        found = transducer.utterances(number, form, morphemes=morphemes)
        utterances, truncated = listed(found, limit)
    return {"text": text, "utterances": utterances or [text], "truncated": truncated}


def listed(utterances: Iterator[str], limit: int) -> tuple[list[str], bool]:
    """As many as the limits allow, and whether there may be more."""
    found: list[str] = []
    deadline = time.thread_time() + limits.LISTING_SECONDS
    try:
        for text in utterances:
            if len(found) == limit or time.thread_time() > deadline:
                return found, True
            found.append(text)
    except LimitExceeded:
        return found, True
    return found, False


def find(transducer: Transducer, text: str, *, lone: bool = False, threshold: int = 0) -> Fields:
    spans = [
        {"start": span.start, "end": span.end, "text": span.text}
        | value_fields(span.value)
        | {"form": span.form, "ordinal": span.ordinal}
        for span in transducer.find(text, lone=lone, threshold=threshold)
    ]
    return {"spans": spans, "replaced": transducer.replace(text, lone=lone, threshold=threshold)}


def complete(transducer: Transducer, text: str, form: str | None) -> Fields:
    completion = transducer.complete(text, form)
    return {
        "next": completion.next,
        **value_fields(completion.value),
        "is_utterance": completion.is_utterance,
        "partial": completion.partial,
    }


def refusal(error: UmtError) -> Fields:
    fields = failure(error.kind, str(error))
    details = fields["error"]
    if isinstance(error, NoParse):
        details.update(position=error.position, expected=error.expected)
        details.update(suggestion=error.suggestion)
    elif isinstance(error, Ambiguous):
        details.update(values=[digits(value) for value in error.values])
    return dict(fields)


def failure(kind: str, message: str) -> dict[str, Fields]:
    return {"error": {"kind": kind, "message": message, "position": None, "expected": []}}


def value_fields(value: object) -> Fields:
    return {"value": json_value(value), "digits": None if value is None else digits(value)}


def json_value(value: object) -> int | Decimal | str | None:
    """The value as JSON can hold it. Only a fraction such as 1/3 loses by that."""
    if value is None or isinstance(value, int | Decimal | str):
        return value
    if isinstance(value, Fraction):
        places = _FRACTION_PLACES + len(str(abs(int(value))).lstrip("0"))
        return Context(prec=places).divide(value.numerator, value.denominator)
    return digits(value)
