"""Duckling's protocol, which Rasa's DucklingEntityExtractor speaks."""

import re
from contextlib import suppress
from datetime import UTC, datetime, timedelta
from functools import partial
from typing import Literal
from urllib.parse import parse_qsl

from babel import localedata
from fastapi import Request, Response
from pydantic import BaseModel, Field, TypeAdapter, ValidationError

from umt.answers import moment_of
from umt.answers.listing import Listed
from umt.errors import BadInput, quoted
from umt.files.streams import mend
from umt.server.dimensions import DIMENSIONS, OF_KINDS, Asked, Dimension, entities
from umt.server.refusals import REFUSALS
from umt.server.registry import is_demo
from umt.server.service import Service

# Duckling's codes for languages that are listed under another.
_OTHER_CODES = {"nb": "no"}
# Duckling's README asks for "numeral".
_OTHER_NAMES = {"numeral": "number"}
_FORM_TYPE = "application/x-www-form-urlencoded"
_MOST_FIELDS = 100
_DEFAULT_ZONE = "America/Los_Angeles"
_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)
_DIMS = TypeAdapter[list[str] | None](list[str] | None)


class DucklingRequest(BaseModel):
    """The form fields of a request to Duckling. Any other field is accepted and ignored."""

    text: str = Field(examples=["twelve tickets for Friday at 7 pm"])
    locale: str = Field("", max_length=255, description="Overrides lang.", examples=["en_US"])
    lang: str = Field("en", max_length=255)
    dims: str = Field("", description="A JSON list. Null or empty means all.", examples=["[]"])
    tz: str = Field(_DEFAULT_ZONE, max_length=255, examples=["Europe/London"])
    reftime: str = Field(
        "", description="Now, in milliseconds since 1970.", examples=["1804653000000"]
    )
    latent: str = Field("false", description='If "true", doubtful times are given too.')


class DucklingSeconds(BaseModel):
    unit: Literal["second"]
    value: int | float


class DucklingEnd(BaseModel):
    value: int | float | str
    unit: str | None = None
    grain: str | None = None


class DucklingValue(BaseModel):
    """A value or an interval. A duration also has its value under the name of its unit."""

    type: Literal["value", "interval"] | None = Field(
        None, description="Not of an address or card."
    )
    value: int | float | str | None = Field(None, description="Not of an interval.")
    unit: str | None = Field(None, description="Only of an amount.")
    normalized: DucklingSeconds | None = Field(None, description="Only of a duration.")
    grain: str | None = Field(None, description="Only of a time.")
    values: "list[DucklingValue] | None" = Field(None, description="The first three of a time.")
    low: DucklingEnd | None = Field(None, alias="from")
    to: DucklingEnd | None = None
    domain: str | None = Field(None, description="Only of a URL.")
    issuer: str | None = Field(None, description="Only of a card.")


class DucklingEntity(BaseModel):
    body: str
    start: int
    end: int
    dim: Dimension
    latent: bool
    value: DucklingValue


def add_routes(service: Service) -> None:
    form = {_FORM_TYPE: {"schema": DucklingRequest.model_json_schema()}}

    @service.app.post(
        "/parse",
        tags=["Duckling"],
        response_model=list[DucklingEntity],
        responses=REFUSALS,
        openapi_extra={"requestBody": {"required": True, "content": form}},
    )
    async def duckling_parse(request: Request) -> Response:
        """Find numbers, amounts, times, phone and card numbers, and addresses."""
        question = _read_form(await request.body())
        now = _reference_time(question.reftime, question.tz or _DEFAULT_ZONE)
        is_latent = question.latent.lower() == "true"
        asked = Asked(question.text, _named_dimensions(question.dims), now, is_latent)
        return await service.respond(
            request,
            _real_locale(question.locale) or question.lang or "en",
            partial(entities, asked),
            is_brief=True,
            needs_units=not asked.wanted.isdisjoint(OF_KINDS),
        )

    @service.app.get("/targets", tags=["Duckling"])
    def duckling_targets() -> dict[str, list[Dimension]]:
        """The dimensions of each language."""
        targets = {
            lexicon["name"]: _dimensions_of(lexicon, service.registry.kinds_of(lexicon["name"]))
            for lexicon in service.registry.listing
            if not is_demo(lexicon["name"])
        }
        return {code: targets[name] for code, name in _OTHER_CODES.items()} | targets


def _dimensions_of(lexicon: Listed, kinds: tuple[str, ...]) -> list[Dimension]:
    has_ordinals = any(form.startswith("ordinal") for form in lexicon["forms"])
    return [
        dimension
        for dimension in DIMENSIONS
        if (has_ordinals or dimension != "ordinal")
        and ("time" in kinds or dimension not in OF_KINDS)
    ]


def _read_form(body: bytes) -> DucklingRequest:
    query = body.decode("utf-8", "surrogateescape")
    try:
        pairs = parse_qsl(query, True, errors="surrogateescape", max_num_fields=_MOST_FIELDS)
    except ValueError:
        raise BadInput(f"the form has more than {_MOST_FIELDS} fields") from None
    fields = {name: mend(value) for name, value in pairs if name in DucklingRequest.model_fields}
    if "text" not in fields:
        raise BadInput(f'the field "text" is missing; send the body as {_FORM_TYPE}')
    return DucklingRequest.model_validate(fields)


def _real_locale(locale: str) -> str:
    """The locale without a region that Rasa has made up: its ar_AR is not Argentina's Arabic."""
    language, _, region = locale.partition("_")
    is_doubled = language.lower() == region.lower()
    is_real = is_doubled and language.isalpha() and localedata.exists(locale)
    return language if is_doubled and not is_real else locale


def _reference_time(reftime: str, zone: str) -> datetime:
    """The moment that times are resolved from, which is the present one unless it is given."""
    now = moment_of("now", zone)
    assert now
    if not reftime:
        return now
    # Rasa multiplies a message's timestamp, which may be a float.
    if milliseconds := re.fullmatch(r"(-?[0-9]{1,15})(?:\.[0-9]*)?", reftime.strip()):
        with suppress(OverflowError):
            return (_EPOCH + timedelta(milliseconds=int(milliseconds[1]))).astimezone(now.tzinfo)
    raise BadInput(f"reftime: {quoted(reftime)} is no moment in milliseconds since 1970")


def _named_dimensions(dims: str) -> set[str]:
    listed = dims.strip()
    if listed.startswith('"[') and listed.endswith(']"'):  # As Duckling's README writes it.
        listed = listed[1:-1].replace('\\"', '"')
    try:
        names = _DIMS.validate_json(listed or "null") or []
    except ValidationError:
        problem = f'"dims" must be a JSON list such as ["number"], not {quoted(dims)}'
        raise BadInput(problem) from None
    return {_OTHER_NAMES.get(name, name) for name in names}
