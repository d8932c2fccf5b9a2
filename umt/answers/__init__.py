"""The fields that both `--json` and HTTP answer with."""

import time
from collections.abc import Iterator
from contextlib import contextmanager
from decimal import Context, Decimal
from fractions import Fraction
from itertools import islice
from typing import TYPE_CHECKING, Any

from umt import limits
from umt.errors import Ambiguous, BadInput, LimitExceeded, NoParse, UmtError, quoted
from umt.prose.options import Options
from umt.transducer import Transducer
from umt.values import Value, digits

if TYPE_CHECKING:
    from datetime import datetime

    from umt.prose.listening import Heard

Fields = dict[str, object]

# Enough places to tell any two binary doubles apart, which is what most clients will make of them.
_FRACTION_PLACES = 17
_LISTED_PERIODS = 3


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
    now: str | None = None,
    tz: str | None = None,
) -> Fields:
    """The best reading. `repair` and `expression` each add a field, and so does `now` to a time."""
    moment = moment_of(now, tz)
    change = transducer.repair(text, form) if repair else None
    reading = transducer.reading(change.apply(text) if change else text, form)
    fields = value_fields(reading.value, moment) | {"form": reading.form, "term": reading.term}
    if expression:
        fields["expression"] = None if reading.meaning is None else str(reading.expression)
    return fields | {"repair": change and change._asdict()} if repair else fields


@contextmanager
def listing_entries(is_wanted: bool) -> Iterator[None]:
    """A context in which a diagnosed refusal also lists each word's entries, if `is_wanted`."""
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
    """The first utterances, as many as the limits allow, and whether there may be more."""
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


def find(
    transducer: Transducer, text: str, now: str | None = None, tz: str | None = None, **options: Any
) -> Fields:
    """The spans and the replaced text. `options` are the keywords of `find` and `replace`.

    If `repair` is among them, each span has a field of that name: null, or what was changed. With
    `kinds` each has its `kind` and `replacement`, and with `now` a time has its `periods`.
    """
    from umt.prose.finder import replaced  # A warm `parse` has no time for it.

    moment, found = moment_of(now, tz), transducer.finder.find(text, Options(**options))
    spans = [
        {"start": span.start, "end": span.end, "text": span.text}
        | value_fields(span.value, moment)
        | ({"kind": span.kind, "replacement": span.replacement} if options.get("kinds") else {})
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


def verbalize(
    transducer: Transducer, text: str, *, guess: bool = False, changes: bool = False
) -> Fields:
    """The text in words, and with `changes` each place that was said or left."""
    from umt.prose.verbalizer import rewritten

    found = transducer.changes(text, guess=guess)
    listed = {"changes": [change._asdict() for change in found]} if changes else {}
    return {"text": rewritten(text, found), **listed}


def heard(state: "Heard", moment: "datetime | None" = None) -> Fields:
    """A listener's state, with the fields of a completion and those that only it has."""
    return {
        "next": state.next,
        **value_fields(state.value, moment),
        "is_utterance": state.value is not None,
        "partial": "",
        "text": state.text,
        "can_continue": state.can_continue,
        "must_continue": state.must_continue,
        "hypotheses": [hypothesis.as_json() for hypothesis in state.hypotheses],
    }


def moment_of(now: str | None, tz: str | None) -> "datetime | None":
    """The moment that ISO 8601 or "now" names, in the zone `tz`. None if neither is given."""
    if now is None and tz is None:
        return None
    from datetime import datetime
    from zoneinfo import ZoneInfo, ZoneInfoNotFoundError

    try:
        zone = None if tz is None else ZoneInfo(tz)
    except (ZoneInfoNotFoundError, ValueError, OSError):
        raise BadInput(f"tz: {quoted(str(tz))} is no time zone such as Europe/Berlin") from None
    try:
        moment = datetime.now(zone) if now in (None, "now") else datetime.fromisoformat(str(now))
        return (
            moment.astimezone(zone)
            if moment.tzinfo and zone
            else moment.replace(tzinfo=zone or moment.tzinfo)
        )
    except (ValueError, OverflowError):
        raise BadInput(f"now: {quoted(str(now))} is no moment such as 2027-03-10T09:30") from None


def refusal(error: UmtError) -> Fields:
    """An error, with the details that its kind has."""
    fields = failure(error.kind, str(error))
    details = fields["error"]
    if isinstance(error, NoParse):
        details.update(position=error.position, expected=error.expected)
        details.update(suggestion=error.suggestion)
        if diagnosis := getattr(error, "diagnosis", None):
            details["faults"] = [
                {"kind": fault.kind, "message": fault.message, "spans": fault.spans}
                for fault in diagnosis.faults
            ]
    elif isinstance(error, Ambiguous):
        details.update(values=[digits(value) for value in error.values])
    return dict(fields)


def failure(kind: str, message: str) -> dict[str, Fields]:
    """An error with no details."""
    return {"error": {"kind": kind, "message": message, "position": None, "expected": []}}


def value_fields(value: Value, moment: "datetime | None" = None) -> Fields:
    """The value for JSON, and exactly as text.

    An amount adds its `unit`, a range its `low` and `high`, and a time or a record its `fields`.
    Seen from a `moment`, a time has its first `periods` too.
    """
    if type(value).__module__ != "umt":
        return {"value": json_value(value), "digits": None if value is None else digits(value)}
    from umt.kinds.amount import Amount, Range
    from umt.kinds.time import Time

    if isinstance(value, Amount):
        return value_fields(value.value) | {"unit": value.unit}
    fields: Fields = {"value": str(value), "digits": str(value)}
    if isinstance(value, Range):
        ends = {"low": value.low, "high": value.high}
        return fields | {
            name: None if end is None else value_fields(end) for name, end in ends.items()
        }
    fields["fields"] = {
        name: own if type(own) is int else value_fields(own) for name, own in value.said.items()
    }
    if moment and isinstance(value, Time):
        fields["periods"] = [
            {"start": start and start.isoformat(), "end": end and end.isoformat(), "grain": grain}
            | {"is_interval": is_interval}
            for start, end, grain, is_interval in islice(value.periods(moment), _LISTED_PERIODS)
        ]
    return fields


def resolved(value: Value, moment: "datetime | None") -> str:
    """The value as text. Seen from a moment, a time is its first period, as ISO 8601 writes one."""
    period = next(value.periods(moment), None) if moment and hasattr(value, "periods") else None
    return (
        "/".join(end.isoformat() if end else ".." for end in period[:2])
        if period
        else digits(value)
    )


def json_value(value: object) -> int | Decimal | str | None:
    """The value as JSON can hold it. Only a fraction such as 1/3 loses by that."""
    if value is None or isinstance(value, int | Decimal | str):
        return value
    if isinstance(value, Fraction):
        places = _FRACTION_PLACES + len(str(abs(int(value))).lstrip("0"))
        return Context(prec=places).divide(value.numerator, value.denominator)
    return digits(value)
