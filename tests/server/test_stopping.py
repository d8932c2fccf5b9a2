"""Work ends when its client has gone, at the deadline, and on shutdown."""

import asyncio
import json
import os
import signal
import socket
import threading
import time
from pathlib import Path
from urllib.parse import urlsplit

import httpx2
import pytest
from fastapi.testclient import TestClient
from fixtures.live_server import live_server

import umt
from umt import limits
from umt.server import create_app
from umt.server.stopping import Stop, Stopped, with_checkpoint

PATIENCE = 60
# A server in which `find` has no end, as Python runs this file before any other.
ENDLESS_FIND = """
import pathlib, time, umt.answers
def find(*_, **__):
    pathlib.Path({began!r}).touch()
    while True:
        {step}
umt.answers.find = find
umt.limits.SHUTDOWN_SECONDS = 0.2
"""


@pytest.fixture
def endless(monkeypatch):
    """Makes `find` go on until it is stopped. Gives the events of its beginning and its end."""
    began, ended = threading.Event(), threading.Event()

    def find(*_, **__):
        began.set()
        try:
            for _ in range(100 * PATIENCE):
                limits.checkpoint.get()()
                time.sleep(0.01)
        except Stopped:
            ended.set()
            raise

    monkeypatch.setattr("umt.answers.find", find)
    return began, ended


@pytest.mark.parametrize(
    "work",
    [
        lambda german: german.find("drei Komma fünf, " * 2000),
        lambda german: german.replace("12 Euro, " * 2000, amounts=True),
        lambda german: german.verbalize("12 Eier, " * 2000),
        lambda german: list(german.derivations("drei Komma" + " fünf" * 200)),
    ],
    ids=["find", "replace", "verbalize", "chart"],
)
def test_long_work_passes_a_checkpoint(work):
    german, stop = umt.load("de"), Stop()
    stop.is_set = True
    with pytest.raises(Stopped):
        with_checkpoint(stop, lambda: work(german))
    assert german.parse("drei Komma fünf") == 3.5


def test_work_ends_when_its_client_has_gone(endless):
    began, ended = endless
    messages = [{"type": "http.request", "body": b'{"text": "elf"}'}]
    scope = {"type": "http", "method": "POST", "path": "/v1/find", "headers": []}

    async def receive():
        if messages:
            return messages.pop()
        await asyncio.to_thread(began.wait, PATIENCE)
        return {"type": "http.disconnect"}

    async def send(_):
        pass

    asyncio.run(create_app(["de"])(scope | {"query_string": b""}, receive, send))
    assert ended.wait(PATIENCE)


def test_work_ends_at_the_deadline_with_the_documented_error(endless):
    with TestClient(create_app(["de"], deadline=0.5)) as client:
        response = client.post("/v1/find", json={"text": "elf"})
    assert (response.status_code, response.json()["error"]["kind"]) == (503, "deadline")
    assert endless[1].wait(PATIENCE)


def wait_until(condition):
    for _ in range(20 * PATIENCE):
        if condition():
            return True
        time.sleep(0.05)
    return False


@pytest.mark.parametrize(
    "step", ["umt.limits.checkpoint.get()(); time.sleep(0.01)", "time.sleep(1)"], ids=["", "deaf"]
)
def test_sigterm_ends_a_busy_server(step, tmp_path):
    began = tmp_path / "began"
    (tmp_path / "sitecustomize.py").write_text(ENDLESS_FIND.format(began=str(began), step=step))
    body = json.dumps({"text": "elf"})
    with live_server(env=os.environ | {"PYTHONPATH": str(tmp_path)}) as server:
        address = urlsplit(server.url)
        with socket.create_connection((address.hostname, address.port)) as client:
            head = f"POST /v1/find HTTP/1.1\r\nHost: umt\r\nContent-Length: {len(body)}\r\n\r\n"
            client.sendall((head + body).encode())
            assert wait_until(began.exists)
            server.stop()
            answer = client.makefile().read()
    assert server.process.returncode == 0
    assert answer.startswith("HTTP/1.1 503") and '"shutdown"' in answer


def test_workers_end_with_a_supervisor_that_is_killed():
    with live_server("--workers", 2) as server:
        assert httpx2.get(f"{server.url}/healthz", timeout=PATIENCE, trust_env=False).is_success
        server.process.send_signal(signal.SIGKILL)
        # The pipe of their log is closed only when the last of them has ended.
        server.process.communicate(timeout=PATIENCE)
    with pytest.raises(httpx2.ConnectError):
        httpx2.get(f"{server.url}/healthz", trust_env=False)


@pytest.mark.slow
def test_a_worker_that_is_killed_is_replaced():
    def workers():
        pid = server.process.pid
        children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
        return [int(c) for c in children if "spawn_main" in Path(f"/proc/{c}/cmdline").read_text()]

    def is_healthy():
        return httpx2.get(f"{server.url}/healthz", timeout=PATIENCE, trust_env=False).is_success

    with live_server("--workers", 2) as server:
        assert is_healthy()
        if not Path(f"/proc/self/task/{os.getpid()}/children").exists():
            pytest.skip("this system does not list a process's children")
        first, second = workers()
        os.kill(first, signal.SIGKILL)
        os.kill(second, signal.SIGKILL)
        assert is_healthy()
        assert {first, second}.isdisjoint(workers())
