"""Trees as plain text: an outline, or brackets on one line."""

import json

from umt.errors import printable
from umt.explaining.trees.nodes import Node, walk

_DEEPEST_INDENT = 100
_PENN_PARENTHESES = str.maketrans({"(": "-LRB-", ")": "-RRB-"})


def outline(root: Node) -> str:
    lines: list[str] = []
    rails: list[str] = []
    for node, depth, is_last, leaving in walk(root):
        if leaving:
            rails.pop()
            continue
        indent = "".join(rails[1:]) if depth <= _DEEPEST_INDENT else f"[{depth}] "
        branch = "" if not depth else "└─ " if is_last else "├─ "
        gap = "  " if node.role == "operation" else " "
        line = node.title + gap + ",  ".join(map(str, node.details))
        lines.append(indent + branch + printable(line).rstrip())
        rails.append("   " if is_last else "│  ")
    return "\n".join(lines)


def brackets(root: Node) -> str:
    """The tree on one line, as in the Penn Treebank.

    Each chain's features and meaning are one quoted string.
    """
    pieces = []
    for node, _, _, leaving in walk(root):
        chains = [str(detail._replace(words="")) for detail in node.details if detail.features]
        is_bare = node.role in ("word", "trace") and not chains
        if leaving:
            pieces.append("" if is_bare else ")")
            continue
        label = node.label.translate(_PENN_PARENTHESES)
        if node.role != "word":
            label = label.replace(", ", ",").replace(" ", "-")
        pieces += [" " if is_bare else " (", label, f"-{node.index}" if node.index else ""]
        pieces += [" " + json.dumps(chain, ensure_ascii=False) for chain in chains]
    return printable("".join(pieces).lstrip())
