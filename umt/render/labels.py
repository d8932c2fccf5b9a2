"""A node's label as the few short lines that a picture has room for."""

from textwrap import wrap
from typing import NamedTuple

from umt.errors import printable
from umt.render.nodes import Node

_LINE = 38


class Run(NamedTuple):
    """`style` is a node's role, "words", "features" or "meaning"."""

    style: str
    text: str


def label_lines(node: Node, title: str) -> list[list[Run]]:
    lines = [[Run(node.role, title)]]
    for number, (words, features, meaning) in enumerate(node.details):
        if number:
            lines.append([])
        lines[-1] += [Run("words", words)] if words else []
        runs = [Run("features", features)] if features else []
        runs += [Run("meaning", f"; {meaning}" if features else meaning)] if meaning else []
        if len(words) * bool(number) + len(features) + len(meaning) >= _LINE:
            lines += [[Run(style, line)] for style, text in runs for line in _wrapped(text)]
        elif number:
            lines[-1] += runs
        else:
            lines.append(runs)
    return [[Run(style, printable(text)) for style, text in line] for line in lines]


def _wrapped(text: str) -> list[str]:
    """A long choice of values is broken after a bar."""
    return [line.replace("| ", "|") for line in wrap(text.replace("|", "| "), _LINE)]
