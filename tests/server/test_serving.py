"""The server as a process, and how it shares its time and memory."""

import asyncio
import os
import socket
import subprocess
import sys
import threading
import time

import httpx2
import pytest
from fastapi.responses import JSONResponse
from fastapi.testclient import TestClient
from fixtures.command_line import run_umt
from fixtures.live_server import live_server

import umt
from umt import limits
from umt.server import create_app
from umt.server.registry import Registry
from umt.server.scheduler import Scheduler


def post(url, **fields):
    return httpx2.post(url, json=fields, timeout=120, trust_env=False)


@pytest.mark.parametrize("workers", [1, 2])
def test_a_server_answers_on_loopback_logs_no_utterance_and_stops_cleanly(workers, tmp_path):
    (tmp_path / "mine.mg").write_text("@start c\nuno :: d ; 1\n")
    options = ["--workers", workers, "--lexicon", tmp_path / "mine.mg", "--start", "d"]
    with live_server(*options) as server:
        assert server.url.startswith("http://127.0.0.1:")
        assert post(f"{server.url}/v1/parse", text="uno", lexicon="mine").json()["value"] == 1
        assert post(f"{server.url}/v1/parse", text="secret", lexicon="mine").status_code == 422
        assert (server.stop(), server.process.returncode) == ("", 0)


def test_the_access_log_leaves_out_the_query():
    with live_server("--access-log") as server:
        post(f"{server.url}/parse?text=secret")
        log = server.stop()
    assert '"POST /parse HTTP/1.1" 422' in log and "secret" not in log


def test_a_port_in_use_is_explained():
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = run_umt("serve", "--port", taken.getsockname()[1])
    assert result.exit_code == 1 and "in use" in result.stderr


def test_a_language_compiles_even_if_the_cache_cannot_be_written(tmp_path):
    (tmp_path / "file").touch()
    with live_server(env=os.environ | {"UMT_CACHE": str(tmp_path / "file" / "cache")}) as server:
        assert post(f"{server.url}/v1/say", number=2, lexicon="ja").json()["text"] == "二"


@pytest.mark.slow
def test_schemathesis_finds_no_server_error_and_no_undocumented_answer(tmp_path):
    checks = "not_a_server_error,status_code_conformance,response_schema_conformance"
    # Random names would refuse most requests early, and now and then compile a language.
    (tmp_path / "hooks.py").write_text(
        "import schemathesis\n"
        "@schemathesis.hook\n"
        "def before_load_schema(context, schema):\n"
        "    for model in schema['components']['schemas'].values():\n"
        "        if 'lexicon' in model.get('properties', {}):\n"
        "            model['properties']['lexicon'] = {'enum': ['de', 'en']}\n"
    )
    with live_server("--lexicon", "de", "--lexicon", "en", "--amounts") as server:
        done = subprocess.run(
            [
                *(sys.executable, "-m", "schemathesis.cli", "run", f"{server.url}/openapi.json"),
                *("--checks", checks, "--max-examples", "25", "--seed", "0"),
                *("--phases", "examples,fuzzing", "--suppress-health-check", "all"),
            ],
            cwd=tmp_path,
            env=os.environ | {"SCHEMATHESIS_HOOKS": "hooks", "no_proxy": "*"},
            capture_output=True,
            text=True,
        )
    assert done.returncode == 0 and "passed" in done.stdout, done.stdout + done.stderr


@pytest.mark.parametrize(("size", "routine", "threads"), [(10**6, "find", 2), (30, None, 4)])
def test_a_short_request_overtakes_slow_ones_and_abandoned_ones_never_start(size, routine, threads):
    release, started = threading.Event(), threading.Semaphore(0)

    def slow():
        started.release()
        release.wait()

    async def scenario():
        scheduler = Scheduler()
        waiting = [asyncio.create_task(scheduler.run(slow, size, routine)) for _ in range(20)]
        try:
            for _ in range(threads):
                assert await asyncio.to_thread(started.acquire, timeout=60)
            assert await asyncio.wait_for(scheduler.run(lambda: "done", 30, "find"), 60)
            for task in waiting:
                task.cancel()
            await asyncio.gather(*waiting, return_exceptions=True)
        finally:
            release.set()

    asyncio.run(scenario())
    assert not started.acquire(blocking=False)


@pytest.mark.parametrize(
    ("route", "fields", "is_routine"),
    [
        ("say", {"number": 1}, True),
        ("say", {"number": 1, "all": True}, False),
        ("say", {"number": 1, "lexicon": "demo-ambiguous"}, False),
        ("tree", {"text": "eins"}, False),
    ],
)
def test_work_that_can_take_seconds_is_never_routine(route, fields, is_routine, monkeypatch):
    async def run(_, work, size, routine):
        return JSONResponse(routine is not None)

    monkeypatch.setattr(Scheduler, "run", run)
    assert TestClient(create_app()).post(f"/v1/{route}", json=fields).json() is is_routine


def test_work_that_has_been_slow_leaves_the_event_loop():
    def slow():
        end = time.thread_time() + 0.02
        while time.thread_time() < end:
            pass

    async def scenario():
        scheduler = Scheduler()
        first = scheduler.attempt(lambda: "at once", 30, "parse")
        for _ in range(50):
            await scheduler.run(int, 30, "parse")
        trusted = scheduler.attempt(lambda: "at once", 30, "parse")
        await scheduler.run(slow, 30, "parse")
        return first, trusted, scheduler.attempt(lambda: "at once", 30, "parse")

    assert asyncio.run(scenario()) == (None, "at once", None)


def test_a_request_is_answered_while_a_language_loads(monkeypatch):
    app, release, load = create_app(["de"]), threading.Event(), umt.load
    monkeypatch.setattr(umt, "load", lambda *given, **_: release.wait(60) and load(*given))

    async def scenario():
        async with httpx2.AsyncClient(
            transport=httpx2.ASGITransport(app), base_url="http://t"
        ) as c:
            waiting = asyncio.create_task(c.post("/v1/say", json={"number": 2, "lexicon": "en"}))
            german = await c.post("/v1/say", json={"number": 2})
            assert not waiting.done()
            release.set()
            return german.json()["text"], (await waiting).json()["text"]

    assert asyncio.run(scenario()) == ("zwei", "two")


def test_the_lexicon_that_was_used_longest_ago_is_dropped(monkeypatch):
    loads = []
    monkeypatch.setattr(limits, "SERVED_LEXICONS", 2)
    monkeypatch.setattr(umt, "load", lambda name, **_: loads.append(name) or name)

    async def scenario():
        registry = Registry([])
        await asyncio.gather(registry.get("de"), registry.get("de"))
        for name in ["en", "de", "fr", "de", "en"]:
            await registry.get(name)

    asyncio.run(scenario())
    assert loads == ["de", "en", "fr", "en"]


def test_a_body_that_stalls_is_given_up(monkeypatch):
    monkeypatch.setattr(limits, "REQUEST_SECONDS", 0.01)

    async def stalling():
        yield b" " * 100_000
        await asyncio.Event().wait()

    async def scenario():
        transport = httpx2.ASGITransport(create_app())
        async with httpx2.AsyncClient(transport=transport, base_url="http://t") as client:
            return await client.post("/v1/find", content=stalling())

    assert asyncio.run(scenario()).status_code == 408
