"""Options that several subcommands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

import umt
from umt.cli.console import WANTS_JSON
from umt.cli.progress import compiling
from umt.loading import Source
from umt.transducer import Transducer

Function = TypeVar("Function", bound=Callable[..., Any])


def _together(*decorators: Callable[[Any], Any]) -> Callable[[Function], Function]:
    def decorate(function: Function) -> Function:
        for decorator in reversed(decorators):
            function = decorator(function)
        return function

    return decorate


def _note_json(context: click.Context, _: click.Parameter, wanted: bool) -> bool:
    context.meta[WANTS_JSON] = wanted
    return wanted


start_option = click.option(
    "--start", metavar="CATEGORY", help="The start category, in place of the lexicon's own."
)

lexicon_options = _together(
    click.option(
        "--lexicon",
        "-l",
        default="de",
        show_default=True,
        metavar="NAME|FILE",
        help="A language tag, a built-in lexicon or a file.",
    ),
    start_option,
)

form_options = _together(
    click.option(
        "--form",
        "-f",
        metavar="FORM",
        help="Such as cardinal, ordinal or year; `umt lexicons NAME` lists them.",
    ),
    click.option("--gender", metavar="GENDER", help="Such as masculine, feminine or neuter."),
    click.option("--case", metavar="CASE", help="Such as nominative, genitive or dative."),
)

json_option = click.option(
    "--json", "as_json", is_flag=True, callback=_note_json, help="Answer in JSON, as HTTP does."
)

morphemes_option = click.option(
    "--morphemes", is_flag=True, help="Put a space at every morpheme boundary."
)

search_options = _together(
    click.option(
        "--lone",
        is_flag=True,
        help='Also take words that are usually no number when alone, such as "ein" or "a".',
    ),
    click.option(
        "--threshold",
        type=click.IntRange(min=0),
        default=0,
        metavar="N",
        help="Leave numbers below N as words.",
    ),
)


def load(lexicon: Source, start: str | None = None) -> Transducer:
    """`umt.load`, with a progress display if the lexicon must be compiled."""
    return umt.load(lexicon, start, progress=compiling)
