"""Listening on a port, in one process or several."""

import asyncio
import gc
import logging
import multiprocessing
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Callable
from functools import partial
from types import FrameType

import uvicorn
from fastapi import FastAPI

from umt import limits
from umt.errors import BadInput, UmtError, printable

# After a signal, open requests have `limits.SHUTDOWN_SECONDS`. Then connections that still send or
# receive are cut, and at last the process ends, whatever its threads are doing.
_CUT_SECONDS, _EXIT_SECONDS = limits.SHUTDOWN_SECONDS + 2, limits.SHUTDOWN_SECONDS + 3
_SUPERVISOR_SECONDS = 0.2
_SIGNALS = (signal.SIGINT, signal.SIGTERM)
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
    create_app: Callable[[], FastAPI],
    *,
    workers: int,
    access_log: bool,
    announce: Callable[[], None],
) -> None:
    """Answer until SIGINT or SIGTERM, then end within ten seconds. Workers pickle `create_app`."""
    create_app()  # A fault is reported once, and not by every worker.
    if workers > 1:
        _supervise(partial(_work, listener, create_app, access_log), workers, announce)
    else:
        _work(listener, create_app, access_log, announce)


def _supervise(work: Callable[[], None], count: int, announce: Callable[[], None]) -> None:
    """Keep so many processes at work until a signal comes. One that is killed is replaced."""
    stopping, context = threading.Event(), multiprocessing.get_context("spawn")
    for number in _SIGNALS:
        signal.signal(number, lambda *_: stopping.set())
    announce()
    workers: list[multiprocessing.process.BaseProcess] = []
    try:
        while not stopping.is_set():
            ended = [worker for worker in workers if not worker.is_alive()]
            if any((worker.exitcode or 0) > 0 for worker in ended):
                raise UmtError("a worker has failed, so the server stops")
            workers = [worker for worker in workers if worker not in ended]
            while len(workers) < count:
                worker = context.Process(target=work)
                worker.start()
                workers.append(worker)
            time.sleep(_SUPERVISOR_SECONDS)
    finally:
        for running in workers:
            running.terminate()
        deadline = time.monotonic() + _EXIT_SECONDS + 1
        for running in workers:
            running.join(max(deadline - time.monotonic(), 0))
            running.kill()


def _work(
    listener: socket.socket,
    create_app: Callable[[], FastAPI],
    access_log: bool,
    announce: Callable[[], None] = lambda: None,
) -> None:
    """Answer requests in this process."""
    config = uvicorn.Config(
        partial(_worker_app, create_app),
        factory=True,
        workers=1,
        http="h11",  # httptools would keep a header of any length in memory.
        ws="none",
        log_level="info" if access_log else "warning",
        access_log=access_log,
        proxy_headers=access_log,
        limit_concurrency=limits.CONNECTIONS,
        timeout_graceful_shutdown=_CUT_SECONDS,
    )
    server = uvicorn.Server(config)
    # Uvicorn raises the signal again when it has stopped, which would end the process as killed.
    for number in _SIGNALS:
        signal.signal(number, server.handle_exit)
    announce()
    server.run([listener])


def _worker_app(create_app: Callable[[], FastAPI]) -> FastAPI:
    sys.setswitchinterval(_THREAD_SWITCH_SECONDS)
    logging.getLogger("uvicorn.access").addFilter(_drop_query)
    _end_on_signals(lambda: app.state.watch.close())
    threading.Thread(target=_follow_supervisor, daemon=True).start()
    app = create_app()
    gc.freeze()  # Every request waits while the collector searches the lexicons.
    return app


def _end_on_signals(give_up_requests: Callable[[], None]) -> None:
    """Put time limits on shutdown. Uvicorn's own handlers would wait for work of any length."""
    loop, handlers = asyncio.get_running_loop(), {n: signal.getsignal(n) for n in _SIGNALS}

    def handle(number: int, frame: FrameType | None) -> None:
        if callable(uvicorns := handlers[signal.Signals(number)]):
            uvicorns(number, frame)
        loop.call_soon_threadsafe(loop.call_later, limits.SHUTDOWN_SECONDS, give_up_requests)
        last_resort = threading.Timer(_EXIT_SECONDS, os._exit, [0])
        last_resort.daemon = True
        last_resort.start()

    for number in _SIGNALS:
        signal.signal(number, handle)


def _follow_supervisor() -> None:
    """End this worker when its supervisor ends, which sends no signal if it is killed."""
    if supervisor := multiprocessing.parent_process():
        supervisor.join()
        signal.raise_signal(signal.SIGTERM)


def _drop_query(record: logging.LogRecord) -> bool:
    """Remove the query from a logged URL, since a client may have put an utterance there."""
    parts = record.args or ()
    record.args = tuple(part.partition("?")[0] if isinstance(part, str) else part for part in parts)
    return True
