"""Listening on a port, in one process or several."""

import gc
import logging
import signal
import socket
import sys
from collections.abc import Callable, Sequence
from functools import partial

import uvicorn
from fastapi import FastAPI
from uvicorn.supervisors import Multiprocess

from umt import limits
from umt.errors import BadInput, printable
from umt.server.app import create_app

_STOP_SECONDS = 10
# The event loop waits this long for a busy thread after each of its system calls.
_THREAD_SWITCH_SECONDS = 0.0005


def listen(host: str, port: int) -> socket.socket:
    try:
        family, *_, address = socket.getaddrinfo(host, port, type=socket.SOCK_STREAM)[0]
        listener = socket.create_server(address, family=family)
    except (OSError, UnicodeError) as error:
        cause = getattr(error, "strerror", "this is no host name").partition(" (while")[0]
        raise BadInput(f"cannot listen on {printable(host)} port {port}: {cause}") from None
    # Connections inherit this. Without it, an answer's body waits 40 ms behind its head.
    listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
    if hasattr(socket, "TCP_USER_TIMEOUT"):  # An answer that is never read must not stay in memory.
        patience = 1000 * limits.REQUEST_SECONDS
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_USER_TIMEOUT, patience)
    return listener


def url_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def serve(
    listener: socket.socket,
    lexicons: Sequence[str],
    start: str | None,
    *,
    workers: int,
    access_log: bool,
    announce: Callable[[], None],
) -> None:
    """Answer until SIGINT or SIGTERM, then finish the requests that are under way."""
    create_app(lexicons, start)  # A fault is reported once, and not by every worker.
    config = uvicorn.Config(
        partial(_worker_app, lexicons, start),
        factory=True,
        workers=workers,
        http="h11",  # httptools would keep a header of any length in memory.
        ws="none",
        log_level="info" if access_log else "warning",
        access_log=access_log,
        proxy_headers=access_log,
        limit_concurrency=limits.CONNECTIONS,
        timeout_graceful_shutdown=_STOP_SECONDS,
    )
    if workers > 1:
        supervisor = Multiprocess(config, [listener])
        announce()
        supervisor.run()
        return
    server = uvicorn.Server(config)
    # Uvicorn raises the signal again when it has stopped, which would end the process as killed.
    for number in (signal.SIGINT, signal.SIGTERM):
        signal.signal(number, server.handle_exit)
    announce()
    server.run([listener])


def _worker_app(lexicons: Sequence[str], start: str | None) -> FastAPI:
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    logging.getLogger("uvicorn.access").addFilter(_drop_query)
    app = create_app(lexicons, start)
    gc.freeze()  # Every request waits while the collector searches the lexicons.
    return app


def _drop_query(record: logging.LogRecord) -> bool:
    """A client may put an utterance into the URL."""
    parts = record.args or ()
    record.args = tuple(part.partition("?")[0] if isinstance(part, str) else part for part in parts)
    return True
