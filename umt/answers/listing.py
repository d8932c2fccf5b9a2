"""Lexicons with their forms and ranges, as `umt lexicons` and HTTP list them."""

from collections.abc import Sequence
from typing import TypedDict

from umt.lexicon import catalog
from umt.transducer import Transducer

Bounds = tuple[int | None, int | None] | None


class Range(TypedDict):
    """The least and greatest integer of a form, as strings, since a client's floats would round."""

    lowest: str | None
    highest: str | None


class Listed(TypedDict):
    name: str
    title: str
    forms: list[str]
    ranges: dict[str, Range | None]


def built_in_lexicons() -> dict[str, Listed]:
    """The description of each built-in lexicon, by name. Nothing is compiled for it."""
    return {name: describe_built_in(name) for name in catalog.names()}


def describe_built_in(name: str) -> Listed:
    summary = catalog.summary(name)
    ranges = [summary.ranges.get(form) for form in summary.forms]
    return _listed(name, summary.title, summary.forms, ranges)


def describe_loaded(name: str, transducer: Transducer) -> Listed:
    return _listed(name, name, transducer.forms, list(map(transducer.range, transducer.forms)))


def _listed(name: str, title: str, forms: Sequence[str], ranges: Sequence[Bounds]) -> Listed:
    by_form = dict(zip(forms, map(_range, ranges), strict=True))
    return Listed(name=name, title=title, forms=list(forms), ranges=by_form)


def _range(bounds: Bounds) -> Range | None:
    if bounds is None:
        return None
    lowest, highest = (None if end is None else str(end) for end in bounds)
    return Range(lowest=lowest, highest=highest)
