"""The fields that both `--json` and HTTP answer with."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Context, Decimal
from fractions import Fraction
from typing import Any

from umt import limits
from umt.errors import Ambiguous, LimitExceeded, NoParse, UmtError
from umt.prose.options import Options
from umt.transducer import Transducer
from umt.values import Value, digits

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


def parse(
    transducer: Transducer,
    text: str,
    form: str | None,
    *,
    repair: bool = False,
    expression: bool = False,
) -> Fields:
    """The best reading. `repair` and `expression` each add a field of that name."""
    change = transducer.repair(text, form) if repair else None
    reading = transducer.reading(change.apply(text) if change else text, form)
    fields = value_fields(reading.value) | {"form": reading.form, "term": reading.term}
    if expression:
        fields["expression"] = None if reading.meaning is None else str(reading.expression)
    return fields | {"repair": change and change._asdict()} if repair else fields


@contextmanager
def listing_entries(is_wanted: bool) -> Iterator[None]:
    """If it is wanted, a diagnosed refusal within this also lists the entries of each word."""
    try:
        yield
    except NoParse as error:
        if is_wanted and hasattr(error, "diagnosis") and hasattr(error, "with_entries"):
            raise error.with_entries() from None
        raise


def say(
    transducer: Transducer,
    number: int | Decimal | str,
    form: str | None,
    *,
    every: bool = False,
    limit: int = limits.LISTED_UTTERANCES,
    morphemes: bool = False,
) -> Fields:
    """The preferred utterance, and with `every` the others up to the limit."""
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


def find(transducer: Transducer, text: str, **options: Any) -> Fields:
    """The spans and the replaced text. `options` are the keywords of `find` and `replace`.

    If `repair` is among them, each span has a field of that name: null, or what was changed.
    """
    from umt.prose.finder import replaced  # A warm `parse` has no time for it.

    found = transducer.finder.find(text, Options(**options))
    spans = [
        {"start": span.start, "end": span.end, "text": span.text}
        | value_fields(span.value)
        | {"form": span.form, "ordinal": span.ordinal}
        | ({"repair": span.repair and span.repair._asdict()} if options.get("repair") else {})
        for span in found
    ]
    return {"spans": spans, "replaced": replaced(text, found)}


def complete(transducer: Transducer, text: str, form: str | None) -> Fields:
    """What can follow the text, and its value so far."""
    completion = transducer.complete(text, form)
    return {
        "next": completion.next,
        **value_fields(completion.value),
        "is_utterance": completion.is_utterance,
        "partial": completion.partial,
    }


def refusal(error: UmtError) -> Fields:
    """An error, with the details that its kind has."""
    fields = failure(error.kind, str(error))
    details = fields["error"]
    if isinstance(error, NoParse):
        details.update(position=error.position, expected=error.expected)
        details.update(suggestion=error.suggestion)
    elif isinstance(error, Ambiguous):
        details.update(values=[digits(value) for value in error.values])
    return dict(fields)


def failure(kind: str, message: str) -> dict[str, Fields]:
    """An error with no details."""
    return {"error": {"kind": kind, "message": message, "position": None, "expected": []}}


def value_fields(value: Value) -> Fields:
    """The value for JSON, and exactly as text. An amount adds its `unit`."""
    if unit := getattr(value, "unit", None):
        return value_fields(value.value) | {"unit": unit}
    return {"value": json_value(value), "digits": None if value is None else digits(value)}


def json_value(value: object) -> int | Decimal | str | None:
    """The value as JSON can hold it. Only a fraction such as 1/3 loses by that."""
    if value is None or isinstance(value, int | Decimal | str):
        return value
    if isinstance(value, Fraction):
        places = _FRACTION_PLACES + len(str(abs(int(value))).lstrip("0"))
        return Context(prec=places).divide(value.numerator, value.denominator)
    return digits(value)
