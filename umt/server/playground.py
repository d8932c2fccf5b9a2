"""The playground's files, and the routes that give it lexicons, wordings, trees and traces."""

import json
from collections.abc import Callable, Coroutine
from contextlib import suppress
from importlib.resources import files
from itertools import islice
from typing import Any, Literal

from fastapi import Response
from pydantic import BaseModel, ConfigDict, Field

from umt import answers, limits
from umt.answers import derivations
from umt.answers.listing import Listed, built_in_lexicons
from umt.errors import BadInput, LimitExceeded, NoParse, OutOfRange
from umt.explaining.trees.tree import Tree
from umt.server import models
from umt.server.registry import BUILT_IN, Registry, is_demo
from umt.server.routes import chosen_form
from umt.server.service import Service
from umt.transducer import Transducer

_STATIC = files("umt.server") / "static"
_MEDIA_TYPES = {"html": "text/html", "css": "text/css", "js": "text/javascript"}
_HEADERS = {
    "Cache-Control": "no-cache",
    # The page evaluates no strings, but the tools that drive a browser do.
    "Content-Security-Policy": (
        "default-src 'self'; script-src 'self' 'unsafe-eval'; img-src data:; base-uri 'none'"
    ),
    "X-Content-Type-Options": "nosniff",
}


class TraceRequest(models.QuestionInForm):
    model_config = ConfigDict(json_schema_extra={"examples": [{"text": "zwei und vier zig"}]})

    text: str
    index: int = Field(0, ge=0, lt=limits.SERVED_TREES, description="Which derivation; 0 is best.")
    compact: bool = Field(False, description="Leave out what only renames a category.")

    def is_brief(self) -> bool:
        return False


class TreeRequest(TraceRequest):
    format: Literal["svg", "text", "brackets", "latex"] = "svg"
    derived: bool = Field(False, description="The derived tree, with its traces.")


class TreeAnswer(BaseModel):
    value: models.Value
    digits: models.Digits
    unit: models.Unit | None = None
    form: str
    tree: str
    more: bool = Field(description="Whether the next index has a derivation too.")


class Step(BaseModel):
    action: Literal["start", "predict", "match", "fail"]
    detail: str
    input: str
    queue: list[str]
    stack: list[str]
    phrase: int | None = Field(description="The data-phrase of the step's node in the SVG.")


class TraceAnswer(BaseModel):
    steps: list[Step]
    term: str = Field(description="Before reduction; empty if there is none.")
    reduced: str
    accepted: bool


class WordingsRequest(models.Question):
    model_config = ConfigDict(json_schema_extra={"examples": [{"number": 21, "lexicon": "fr"}]})

    number: models.Number

    def is_brief(self) -> bool:
        return False


class Wording(BaseModel):
    text: str
    forms: list[str] = Field(description="The forms in which this is what is said.")


class WordingsAnswer(BaseModel):
    wordings: list[Wording]


def add_routes(service: Service) -> None:
    service.add_operation("/v1/wordings", wordings, WordingsAnswer)
    service.add_operation("/v1/tree", tree, TreeAnswer)
    service.add_operation("/v1/trace", trace, TraceAnswer)

    @service.app.get("/playground.json", include_in_schema=False)
    def setup() -> answers.Fields:
        """The lexicons that the page offers, and the one that it opens on."""
        return {"first": service.registry.first or "de", "lexicons": _offered(service.registry)}

    # Each file is read now and gets a route of its own, so that no request names a path.
    for file in _STATIC.iterdir():
        if media_type := _MEDIA_TYPES.get(file.name.rpartition(".")[2]):
            path = "/" if file.name == "index.html" else f"/static/{file.name}"
            send = _sender(file.read_bytes(), media_type)
            service.app.add_api_route(path, send, methods=["GET", "HEAD"], include_in_schema=False)


def _offered(registry: Registry) -> list[answers.Fields]:
    """Each lexicon for the page's list, and each built-in one whose name a file has taken."""
    names = json.loads((_STATIC / "names.json").read_bytes())

    def offer(listed: Listed, served: str) -> answers.Fields:
        name, is_file = listed["name"], listed["title"] == listed["name"]
        return {
            "name": served,
            "title": listed["title"],
            "names": [] if is_file else names.get(name, []),
            "group": "file" if is_file else "demo" if is_demo(name) else "language",
            "forms": listed["forms"],
            "kinds": registry.kinds_of(served),
            "hasNumbers": any(listed["ranges"].values()),
            "load": registry.recipes.get(served, [name]),
        }

    hidden = [listed for name, listed in built_in_lexicons().items() if name in registry.recipes]
    offered = [offer(listed, listed["name"]) for listed in registry.listing]
    return offered + [offer(listed, BUILT_IN + listed["name"]) for listed in hidden]


def _sender(content: bytes, media_type: str) -> Callable[[], Coroutine[Any, Any, Response]]:
    async def send() -> Response:
        return Response(content, headers=_HEADERS, media_type=media_type)

    return send


def wordings(transducer: Transducer, question: WordingsRequest) -> answers.Fields:
    """Say a number as it is said by default, and in every form that has words for it."""
    forms: dict[str, list[str]] = {}
    with suppress(OutOfRange):
        forms[transducer.say(question.number)] = []
    for form in (form for form in transducer.forms if not form.startswith("figures")):
        with suppress(OutOfRange):
            forms.setdefault(transducer.say(question.number, form), []).append(form)
    return {"wordings": [{"text": text, "forms": own} for text, own in forms.items()]}


def tree(transducer: Transducer, question: TreeRequest) -> answers.Fields:
    """Draw a derivation of the words."""
    chosen, *following = _trees(transducer, question, 2, question.derived)
    more = bool(following) and question.index + 1 < limits.SERVED_TREES
    return derivations.derivation(chosen, question.format, with_trace=False) | {"more": more}


def trace(transducer: Transducer, question: TraceRequest) -> answers.Fields:
    """List the parser's steps. For words that are refused, those of its furthest attempt."""
    try:
        return derivations.trace(_trees(transducer, question, 1)[0].trace())
    except NoParse:
        form = chosen_form(transducer, question)
        return derivations.trace(transducer.trace(question.text, form, compact=question.compact))


def _trees(
    transducer: Transducer, question: TraceRequest, most: int, derived: bool = False
) -> list[Tree]:
    if len(question.text) > limits.SERVED_TREE_TEXT:
        limit = limits.SERVED_TREE_TEXT
        raise LimitExceeded(f"trees and traces are served for at most {limit} characters")
    form = chosen_form(transducer, question)
    every = derivations.trees(transducer, question.text, form, derived, question.compact)
    if found := list(islice(every, question.index, question.index + most)):
        return found
    raise BadInput(f"the text has no derivation with the index {question.index}")
