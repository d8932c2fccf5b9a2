"""Routes that put a question to a lexicon."""

from collections.abc import Callable, Coroutine, Hashable
from typing import Any, TypeVar, get_type_hints

from fastapi import FastAPI, Request, Response
from fastapi.routing import APIRoute
from pydantic import BaseModel

from umt.answers import exact_json
from umt.errors import BadInput
from umt.server.models import Question
from umt.server.refusals import REFUSALS
from umt.server.registry import Registry
from umt.server.responses import json_response
from umt.server.scheduler import Scheduler
from umt.server.stopping import Watch
from umt.transducer import Transducer

Asked = TypeVar("Asked", bound=Question)


class Service:
    """The application with its lexicons and threads. Each module of routes adds to it."""

    def __init__(self, app: FastAPI, registry: Registry, watch: Watch) -> None:
        self.app, self.registry, self._watch, self._scheduler = app, registry, watch, Scheduler()

    async def respond(
        self,
        request: Request,
        lexicon: str,
        work: Callable[[Transducer], object],
        *,
        is_brief: bool,
        needs_units: bool,
    ) -> Response:
        """Answer with what `work` makes of the lexicon: at once, or from a thread under watch."""
        size = len(await request.body())

        def job(transducer: Transducer) -> tuple[Callable[[], Response], int, Hashable]:
            # In a grammar of sentences or sums, a few words can take seconds.
            is_routine = is_brief and self.registry.is_language(transducer)
            routine = (request.scope["endpoint"], transducer.name, needs_units)
            return lambda: json_response(work(transducer)), size, routine if is_routine else None

        async def from_thread() -> Response:
            return await self._scheduler.run(*job(await self.registry.get(lexicon, needs_units)))

        loaded = self.registry.at_hand(lexicon, needs_units)
        at_once = self._scheduler.attempt(*job(loaded)) if loaded else None
        return at_once or await self._watch.wait(from_thread(), request)

    def add_operation(
        self, path: str, operation: Callable[[Transducer, Asked], object], answer: type[BaseModel]
    ) -> None:
        """Add a POST route, whose body has the model that annotates `operation`'s `question`."""
        model = get_type_hints(operation)["question"]

        async def handle(request: Request) -> Response:
            fields = exact_json.loads(await request.body())
            if not isinstance(fields, dict):
                raise BadInput("the body must be a JSON object")
            question = model.model_validate(fields)
            return await self.respond(
                request,
                question.lexicon,
                lambda transducer: operation(transducer, question),
                is_brief=question.is_brief(),
                needs_units=question.needs_units(),
            )

        class ExactRoute(APIRoute):
            # FastAPI's own handler would read 0.1 as a binary float.
            def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
                return handle

        def signature(question: model) -> None:  # type: ignore[valid-type]
            """A stand-in for `handle`, from whose signature FastAPI writes the OpenAPI document."""

        self.app.router.add_api_route(
            path,
            signature,
            methods=["POST"],
            name=operation.__name__,
            description=operation.__doc__,
            response_model=answer,
            responses=REFUSALS,
            route_class_override=ExactRoute,
        )
