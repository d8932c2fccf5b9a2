"""A node's label as the few short lines that a picture has room for."""

from textwrap import wrap
from typing import NamedTuple

from umt.errors import printable
from umt.explaining.trees.nodes import Node

_LINE = 38


class Fragment(NamedTuple):
    """A piece of a label. `style` is a node's role, "words", "features" or "meaning"."""

    style: str
    text: str


def label_lines(node: Node, title: str) -> list[list[Fragment]]:
    lines = [[Fragment(node.role, title)]]
    for number, (words, features, meaning) in enumerate(node.details):
        if number:
            lines.append([])
        lines[-1] += [Fragment("words", words)] if words else []
        fragments = [Fragment("features", features)] if features else []
        fragments += (
            [Fragment("meaning", f"; {meaning}" if features else meaning)] if meaning else []
        )
        if len(words) * bool(number) + len(features) + len(meaning) >= _LINE:
            lines += [
                [Fragment(style, line)] for style, text in fragments for line in _wrapped(text)
            ]
        elif number:
            lines[-1] += fragments
        else:
            lines.append(fragments)
    return [[Fragment(style, printable(text)) for style, text in line] for line in lines]


def _wrapped(text: str) -> list[str]:
    """The text in lines that fit a label. A long choice of values is broken after a bar."""
    return [line.replace("| ", "|") for line in wrap(text.replace("|", "| "), _LINE)]
