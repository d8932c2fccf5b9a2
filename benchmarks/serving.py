"""Requests a second of `/v1/parse` beside `/healthz`, with one worker, under wrk."""

import random
import re
import shutil
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from statistics import median
from typing import NamedTuple

import umt

# More than a run can send, so that no numeral comes twice in it.
NUMERALS_A_SECOND = 10_000

WRK_SCRIPT = """
local requests, sent = {}, 0
function init(arguments)
  for text in io.lines(arguments[1]) do
    local body = '{"text": "' .. text .. '", "lexicon": "de"}'
    requests[#requests + 1] = wrk.format("POST", nil, {["Content-Type"] = "application/json"}, body)
  end
end
function request()
  sent = sent % #requests + 1
  return requests[sent]
end
"""


class Throughput(NamedTuple):
    """Medians over the rounds, in requests a second. `share` is that of each round's ratio."""

    healthz: float
    parse: float
    share: float


def measure(seconds: int = 2, rounds: int = 5) -> Throughput | None:
    """None if wrk is not installed. The routes take turns, so that other load hits both alike."""
    if not shutil.which("wrk"):
        return None
    german, rates = umt.load("de"), []
    with tempfile.TemporaryDirectory() as folder, server() as url:
        script, texts = Path(folder, "parse.lua"), Path(folder, "texts.txt")
        script.write_text(WRK_SCRIPT)
        for seed in range(rounds + 1):
            numbers = random.Random(seed).sample(range(10**9), seconds * NUMERALS_A_SECOND)
            texts.write_text("\n".join(map(german.say, numbers)), encoding="utf-8")
            healthz = wrk(seconds, f"{url}/healthz")
            parse = wrk(seconds, "--script", str(script), f"{url}/v1/parse", "--", str(texts))
            rates.append((healthz, parse, parse / healthz))
    return Throughput(*map(median, zip(*rates[1:], strict=True)))  # The first round warms up.


@contextmanager
def server() -> Iterator[str]:
    call = [sys.executable, "-m", "umt", "serve", "--port", "0", "--lexicon", "de"]
    with subprocess.Popen(call, stderr=subprocess.PIPE, text=True) as process:
        try:
            yield process.stderr.readline().split()[-1]
        finally:
            process.terminate()


def wrk(seconds: int, *arguments: str) -> float:
    call = ["wrk", "--threads", "1", "--connections", "16", "--duration", f"{seconds}s", *arguments]
    report = subprocess.run(call, check=True, capture_output=True, text=True).stdout
    if "Non-2xx" in report or "Socket errors" in report:
        raise RuntimeError(f"some requests failed:\n{report}")
    return float(re.search(r"Requests/sec:\s*([\d.]+)", report)[1])
