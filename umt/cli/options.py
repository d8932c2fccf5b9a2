"""Options that several subcommands share."""

from collections.abc import Callable
from typing import Any, TypeVar

import click

import umt
from umt.cli.console import WANTS_JSON
from umt.cli.progress import compiling
from umt.errors import BadInput
from umt.files.encodings import Decoding, checked_encoding
from umt.lexicon.language import language_of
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
        help="A language tag, a built-in lexicon, a file or a language's folder.",
    ),
    start_option,
)

form_options = _together(
    click.option(
        "--form",
        "-f",
        metavar="FORM",
        help="Such as ordinal, year, amount or time; `umt lexicons NAME` lists them.",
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

repair_option = click.option(
    "--repair", is_flag=True, help="Read a numeral with one wrong letter as the nearest numeral."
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
    repair_option,
    click.option("--sequences", is_flag=True, help="Take a phone number or code as one number."),
    click.option("--amounts", is_flag=True, help="Take a number together with its unit."),
    click.option(
        "--kinds",
        metavar="KIND,…",
        default="",
        callback=lambda _, __, listed: tuple(listed.replace(",", " ").split()),
        help="Take the values of these kinds: amount, range, time, year, sequence, or all.",
    ),
)

moment_options = _together(
    click.option("--now", metavar="MOMENT", help='Resolve times from here: ISO 8601, or "now".'),
    click.option("--tz", metavar="ZONE", help="Resolve times in this zone: Europe/Berlin."),
)

listening_options = _together(
    click.option(
        "--length", type=click.IntRange(min=1), metavar="N", help="A code is whole with N digits."
    ),
    click.option(
        "--hypotheses",
        type=click.IntRange(min=0),
        default=0,
        metavar="N",
        help="Show N hypotheses of the top-down parser, with queue and semantic stack.",
    ),
)


def _checked_encoding(_: click.Context, __: click.Parameter, name: str | None) -> str | None:
    try:
        return name if name is None else checked_encoding(name)
    except BadInput as error:
        raise click.BadParameter(str(error)) from None


encoding_option = click.option(
    "--encoding",
    metavar="NAME",
    callback=_checked_encoding,
    help="Of the input, if it is not UTF-8, UTF-16 or the language's Windows code page.",
)


def decoding(transducer: Transducer, encoding: str | None = None) -> Decoding:
    """How to read the input that is meant for a lexicon."""
    return Decoding(encoding, language_of(transducer.grammar.lexicon))


def load(lexicon: Source, start: str | None = None) -> Transducer:
    """`umt.load`, with a progress display if the lexicon must be compiled."""
    return umt.load(lexicon, start, progress=compiling)
