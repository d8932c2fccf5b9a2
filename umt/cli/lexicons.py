"""`umt lexicons`: what there is to choose from."""

import re
import shutil
import sys
import textwrap
from collections.abc import Sequence
from pathlib import Path

import click

from umt.answers.listing import Listed, Range, built_in_lexicons, describe_built_in, describe_loaded
from umt.cli.console import print_json
from umt.cli.options import json_option, load, start_option
from umt.cli.subcommand import subcommand
from umt.errors import printable
from umt.lexicon import user_folder
from umt.lexicon.sources import locate

EXAMPLES = """
    umt lexicons
    umt lexicons ru pt-BR
    umt lexicons my.mg --json
"""


@subcommand("lexicons", EXAMPLES)
@click.argument("sources", nargs=-1, metavar="[NAME|FILE]...")
@start_option
@json_option
def command(sources: tuple[str, ...], start: str | None, as_json: bool) -> None:
    """List the lexicons with their forms and ranges.

    The list of all has the range of each default form, which is the first. A lexicon that is named
    gets a line for each form.
    """
    listed = [_describe(source, start) for source in sources] or _all()
    if as_json:
        print_json({"lexicons": listed})
    elif sources:
        print(*_in_columns([row for lexicon in listed for row in _forms(lexicon)]), sep="\n")
    else:
        for lexicon, line in zip(listed, _in_columns(list(map(_overview, listed))), strict=True):
            print(_with_forms(line, " ".join(lexicon["forms"])))


def _all() -> list[Listed]:
    own = {tag: _describe(tag, None) for tag in user_folder.lexicons()}
    return list((built_in_lexicons() | own).values())


def _describe(source: str, start: str | None) -> Listed:
    place = locate(source)
    if isinstance(place, Path) or start:
        return describe_loaded(source, load(source, start))
    return describe_built_in(place)


def _forms(lexicon: Listed) -> list[tuple[str, ...]]:
    return [(lexicon["name"], form, _span(bounds)) for form, bounds in lexicon["ranges"].items()]


def _overview(lexicon: Listed) -> tuple[str, ...]:
    default_range = next(iter(lexicon["ranges"].values()), None)
    return lexicon["name"], lexicon["title"], _span(default_range)


def _span(bounds: Range | None) -> str:
    if bounds is None:
        return "no integers"
    return f"{_short(bounds['lowest'] or '-∞')} to {_short(bounds['highest'] or '∞')}"


def _short(integer: str) -> str:
    if nines := re.fullmatch(r"(-?)(9{7,})", integer):
        return f"-10^{len(nines[2])}+1" if nines[1] else f"10^{len(nines[2])}-1"
    return integer


def _in_columns(rows: Sequence[tuple[str, ...]]) -> list[str]:
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    return [printable("  ".join(map(str.ljust, row, widths)).rstrip()) for row in rows]


def _with_forms(line: str, forms: str) -> str:
    if not sys.stdout.isatty():
        return f"{line}  {forms}"
    # Some languages have dozens of forms, which would bury the list.
    width = max(shutil.get_terminal_size().columns - 4, 40)
    return f"{line}\n    {textwrap.shorten(forms, width, placeholder=' …', break_on_hyphens=False)}"
