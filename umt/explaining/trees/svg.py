"""Trees as SVG. Each part has a class, by which a page's style sheet can recolour it."""

from collections.abc import Iterator, Sequence
from html import escape
from itertools import accumulate
from typing import NamedTuple

from umt.errors import columns, printable
from umt.explaining.trees.labels import Fragment, label_lines
from umt.explaining.trees.layout import centres
from umt.explaining.trees.nodes import Node, walk

_LINE, _BRANCH, _GAP, _MARGIN = 17, 22, 26, 16
_SPACE = "\u2002"
_SANS = "system-ui, 'Segoe UI', 'Noto Sans', Helvetica, Arial, sans-serif"
_MONO = 'font-family="Menlo, Consolas, \'DejaVu Sans Mono\', monospace" font-size="12"'


class _Style(NamedTuple):
    """How a kind of text is drawn, and the width of one of its letters.

    No font is at hand to measure with, so `advance` errs on the wide side.
    """

    advance: float
    attributes: str


_STYLES = {
    "operation": _Style(7.5, 'fill="#1f5fbf" font-size="12" font-weight="600"'),
    "category": _Style(9, 'fill="#1f5fbf" font-size="14"'),
    "word": _Style(10, 'fill="#1c2024" font-size="15" font-weight="700"'),
    "trace": _Style(9, 'fill="#a3480b" font-size="14" font-style="italic"'),
    "words": _Style(7.5, 'fill="#1c2024" font-size="13"'),
    "features": _Style(7.3, f'fill="#59626d" {_MONO}'),
    "meaning": _Style(7.3, f'fill="#0b7150" {_MONO}'),
}


def svg(roots: Sequence[Node], title: str) -> str:
    """One picture, with the trees below each other."""
    pictures = [_Picture(root) for root in roots]
    tops = list(accumulate((picture.height + _MARGIN for picture in pictures), initial=_MARGIN))
    width, height = max(picture.width for picture in pictures) + 2 * _MARGIN, tops[-1]
    lines = [
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" role="img"'
        f' viewBox="0 0 {width} {height}" font-family="{_SANS}" text-anchor="middle"'
        ' direction="ltr">',
        f"<title>{escape(printable(title))}</title>",
        '<rect class="paper" width="100%" height="100%" fill="#fff"/>',
    ]
    for picture, top in zip(pictures, tops, strict=False):
        move = f"translate({_MARGIN - picture.left:.0f} {top})"
        lines += [f'<g transform="{move}">', *picture.elements(), "</g>"]
    return "\n".join([*lines, "</svg>"])


class _Picture:
    """One tree, laid out in rows."""

    def __init__(self, root: Node) -> None:
        self.depths = {visit.node: visit.depth for visit in walk(root)}
        self.labels = {node: label_lines(node, node.title) for node in self.depths}
        self.widths = {node: max(map(_width, lines)) for node, lines in self.labels.items()}
        self.centres = centres(root, self.widths.__getitem__, _GAP)
        self.left = min(x - self.widths[node] / 2 for node, x in self.centres.items())
        right = max(x + self.widths[node] / 2 for node, x in self.centres.items())
        self.width = round(right - self.left)
        rows = [0] * (max(self.depths.values()) + 1)
        for node, depth in self.depths.items():
            rows[depth] = max(rows[depth], len(self.labels[node]) * _LINE + _BRANCH)
        self.tops = list(accumulate(rows, initial=0))
        self.height = self.tops[-1] - _BRANCH

    def elements(self) -> Iterator[str]:
        branches = "".join(self._branches(node) for node in self.depths if node.children)
        yield f'<path class="branches" fill="none" stroke="#8b949e" d="{branches}"/>'
        yield from map(self._node, self.depths)

    def _branches(self, node: Node) -> str:
        """The path of the lines from a node to its children.

        They fork below the tallest label of the row, so that they cross none.
        """
        x, depth = self.centres[node], self.depths[node]
        foot, end = self.tops[depth] + len(self.labels[node]) * _LINE + 3, self.tops[depth + 1]
        fork = end - _BRANCH + 3
        stem = f"M{x:.0f} {foot}V{fork}" if foot < fork else ""
        ends = (self.centres[child] for child in node.children)
        return stem + "".join(f"M{x:.0f} {fork}L{other:.0f} {end - 2}" for other in ends)

    def _node(self, node: Node) -> str:
        x, top, lines = self.centres[node], self.tops[self.depths[node]], self.labels[node]
        width, height = self.widths[node] + 8, len(lines) * _LINE + 4
        box = (
            f'<rect x="{x - width / 2:.0f}" y="{top - 2}" width="{width:.0f}" height="{height}"'
            ' rx="5" fill="none"/>'
        )
        texts = [
            f'<text x="{x:.0f}" y="{top + row * _LINE + 13}">{_SPACE.join(map(_span, line))}</text>'
            for row, line in enumerate(lines)
        ]
        link = "" if node.phrase is None else f' data-phrase="{node.phrase}"'
        return f'<g class="node"{link}>{box}{"".join(texts)}</g>'


def _width(line: list[Fragment]) -> float:
    return sum(columns(text) * _STYLES[style].advance + 6 for style, text in line)


def _span(fragment: Fragment) -> str:
    attributes = (
        f'class="{fragment.style}" {_STYLES[fragment.style].attributes} unicode-bidi="plaintext"'
    )
    return f"<tspan {attributes}>{escape(fragment.text, quote=False)}</tspan>"
