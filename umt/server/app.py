"""The ASGI application: its routes, limits and error handlers."""

from collections.abc import AsyncIterator, Iterable
from contextlib import asynccontextmanager

from fastapi import FastAPI
from fastapi_offline import FastAPIOffline

from umt import __version__, limits
from umt.server import duckling, playground, routes
from umt.server.bodies import BodyLimits
from umt.server.refusals import HANDLERS
from umt.server.registry import Registry
from umt.server.service import Service
from umt.server.stopping import Watch


def create_app(
    lexicons: Iterable[str] = (),
    start: str | None = None,
    *,
    amounts: bool = False,
    deadline: float = limits.DEADLINE_SECONDS,
) -> FastAPI:
    """The ASGI application, which serves every built-in lexicon.

    Args:
        lexicons: Names and paths that are loaded now. A file is served under its stem.
        start: A category that replaces the start category of those files.
        amounts: Load their kinds of value (amounts, ranges and times) now too.
        deadline: After so many seconds a request's work is stopped, and the answer is a 503.

    Raises:
        LexiconError: One of the lexicons cannot be loaded.
    """
    registry, watch = Registry(lexicons, start, amounts), Watch(deadline)

    @asynccontextmanager
    async def lifespan(_: FastAPI) -> AsyncIterator[None]:
        yield
        await registry.close()

    app = FastAPIOffline(  # FastAPI's own /docs would load Swagger UI from another host.
        title="umt",
        summary="Numbers, amounts and times, from words to values and back.",
        version=__version__,
        exception_handlers=HANDLERS,
        generate_unique_id_function=lambda route: route.name,
        lifespan=lifespan,
        redoc_url=None,
        swagger_ui_parameters={"tryItOutEnabled": True, "validatorUrl": None},
    )
    app.add_middleware(BodyLimits)
    app.state.watch = watch
    service = Service(app, registry, watch)
    routes.add_routes(service)
    duckling.add_routes(service)
    playground.add_routes(service)
    return app
