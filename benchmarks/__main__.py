"""Runs the benchmarks and prints their tables as Markdown.

scripts/benchmark [workload|numerals|prose|scaling|processes|memory|serving]... [--chart FILE]
"""

import argparse
import os
import platform
from collections.abc import Iterable, Sequence
from importlib.metadata import version
from pathlib import Path
from statistics import geometric_mean

import umt
from benchmarks import chart, numerals, processes, prose, scaling, serving, workload
from benchmarks.numerals import ICU_MARKED, LANGUAGES, Result

PEERS = ("pyicu-wheels", "text2num", "num2words", "num2words2", "ovos-number-parser", "dateparser")
FLOOD = 30_000


def print_table(head: Sequence[str], rows: Iterable[Sequence[str]]) -> None:
    for row in (head, ["---"] * len(head), *rows):
        print("| " + " | ".join(row) + " |")
    print(flush=True)


def print_tools(title: str, results: dict[str, dict[str, Sequence[float]]]) -> None:
    """Each result begins with its time and ends with its accuracy."""

    def cell(result: Sequence[float] | None) -> str:
        if result is None:
            return "–"
        time, *_, accuracy = result
        places = 2 if time < 1 else 1 if time < 100 else 0
        return f"{time:,.{places}f} ({accuracy:.0%})"

    tools = dict.fromkeys(tool for found in results.values() for tool in found)
    rows = ([tool, *(cell(found.get(tool)) for found in results.values())] for tool in tools)
    print_table([title, *results], rows)


def print_lead(results: dict[str, dict[str, Result]], peer: str) -> None:
    ratios = [found[peer].microseconds / found["umt"].microseconds for found in results.values()]
    each = ", ".join(f"{ratio:.1f}" for ratio in ratios)
    print(f"umt has {geometric_mean(ratios):.1f} times the speed of {peer} ({each}).\n")


def run_workload(_: argparse.Namespace) -> None:
    rows = []
    for kind, peer in workload.KINDS.items():
        found = [workload.measure(kind, language) for language in workload.LANGUAGES]
        first, later, other = map(geometric_mean, zip(*found, strict=True))
        times = (f"{time:.1f}" for time in (first, later, other))
        rows.append([kind, *times, peer, f"{first / other:.2f}"])
    print_table(["µs a call", "first 2,000", "next 2,000", "peer", "", "first ÷ peer"], rows)


def run_numerals(options: argparse.Namespace) -> None:
    read = {language: numerals.reading(language) for language in LANGUAGES}
    print_tools("reading, µs (right)", read)
    print_lead(read, ICU_MARKED)
    said = {language: numerals.saying(language) for language in LANGUAGES}
    print_tools("saying, µs (right)", said)
    print_lead(said, "num2words")
    if options.chart:
        chart.draw({"Reading": read, "Saying": said}, options.chart)


def run_prose(_: argparse.Namespace) -> None:
    print_tools("replace, µs a word (right)", {tag: prose.measure(tag) for tag in LANGUAGES})
    rows = ([kind, f"{factor:.1f}"] for kind, factor in prose.growth().items())
    print_table(["replace on ten times the text", "times the time"], rows)
    rows = ([tag, kind, f"{factor:.0f}"] for tag, (factor, kind) in prose.dearest().items())
    print_table(["find on 20,000 characters", "dearest text", "times prose"], rows)


def run_scaling(_: argparse.Namespace) -> None:
    rows = [[kind, f"{factor:.1f}"] for kind, factor in scaling.by_length().items()]
    print_table(["parse on ten times the numeral", "times the time"], rows)
    rows = [[f"{n:,}", *(f"{t:.1f}" for t in scaling.by_lexicon(n))] for n in (200, 200_000)]
    print_table(["entries", "µs with known words", "µs with new words"], rows)
    text, german = scaling.PAPER_NUMERAL, umt.load("de")
    warm = scaling.fastest(german, [[text] * 1_000] * 2)
    print(f'"{text}": {warm:.1f} µs, or {scaling.paper_numeral() / 1000:.1f} ms by the chart.\n')


def run_processes(_: argparse.Namespace) -> None:
    ours, sympy = processes.command("zwei und vier zig")
    print(f"umt parse takes {ours * 1000:.0f} ms, {ours / sympy:.2f} of importing sympy.\n")
    tags = ("de", "en", "ru", "zh")
    rows = [[tag, *(f"{time:.1f}" for time in processes.first_use(tag))] for tag in tags]
    print_table(["seconds", "first load", "first use of its kinds"], rows)


def run_memory(_: argparse.Namespace) -> None:
    measured = zip(("resident MB", "all caps reached"), processes.memory("en", FLOOD), strict=True)
    counts = [f"{FLOOD * tenths // 10:,}" for tenths in range(1, 11)]
    rows = [[name, *(f"{figure:.0f}" for figure in figures)] for name, figures in measured]
    print_table(["sentences", *counts], rows)


def run_serving(_: argparse.Namespace) -> None:
    if found := serving.measure():
        print(f"/v1/parse answers {found.parse:,.0f} requests a second,", end=" ")
        print(f"{found.share:.0%} of the {found.healthz:,.0f} of /healthz.\n")
    else:
        print("The service was not measured: that needs wrk.\n")


def main() -> None:
    runs = [run_workload, run_numerals, run_prose, run_scaling]
    runs += [run_processes, run_memory, run_serving]
    parts = {run.__name__.removeprefix("run_"): run for run in runs}
    parser = argparse.ArgumentParser(prog="scripts/benchmark")
    parser.add_argument("parts", nargs="*", metavar="PART", help=", ".join(parts))
    parser.add_argument("--chart", type=Path, help="draw the times of numerals into this file")
    options = parser.parse_args()
    if unknown := set(options.parts) - set(parts):
        parser.error(f"there is no part {', '.join(unknown)}; there are {', '.join(parts)}")
    peers = ", ".join(f"{name} {version(name)}" for name in PEERS)
    print(f"Python {platform.python_version()}, {os.cpu_count()} cores, {peers}\n")
    for name in options.parts or parts:
        parts[name](options)


if __name__ == "__main__":
    main()
