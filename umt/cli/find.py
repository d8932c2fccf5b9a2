"""`umt find`: the numbers in running text."""

from typing import Any

import click

from umt import answers, limits
from umt.cli.console import print_json
from umt.cli.lines import answer_lines
from umt.cli.options import (
    decoding,
    encoding_option,
    json_option,
    lexicon_options,
    load,
    moment_options,
    search_options,
)
from umt.cli.subcommand import subcommand
from umt.errors import printable
from umt.files.streams import mend

EXAMPLES = """
    umt find "stell den Timer auf zwei und vier zig Minuten"
    umt find --lexicon en --json "the third of twenty-one"
    umt find --lexicon en --repair "two hundred fourty five"
    umt find --lexicon en --kinds all --now now "a table for two tomorrow at eight pm"
    umt find < transcript.txt
"""


@subcommand("find", EXAMPLES)
@click.argument("words", nargs=-1, metavar="[TEXT]...")
@lexicon_options
@search_options
@click.option("--digits", is_flag=True, help="Also list numbers that are written in digits alone.")
@moment_options
@encoding_option
@json_option
def command(
    words: tuple[str, ...],
    lexicon: str,
    start: str | None,
    encoding: str | None,
    as_json: bool,
    now: str | None,
    tz: str | None,
    **options: Any,
) -> None:
    """List the numbers in a text.

    Each row has start, end, value, form and words, with tabs between them, and then the mended
    words if --repair has changed them. Offsets count code points from 0. With no TEXT, standard
    input is searched, and a row starts with its line number.
    """
    transducer = load(lexicon, start)
    known, moment = decoding(transducer, encoding), answers.moment_of(now, tz)

    def answer(text: str, *place: int) -> None:
        if as_json:
            print_json(answers.find(transducer, text, now, tz, **options))
            return
        for span in transducer.find(text, **options):
            row = [
                span.start,
                span.end,
                answers.resolved(span.value, moment),
                span.form,
                printable(span.text),
            ]
            if change := span.repair:
                mended = text[span.start : change.start] + change.read + text[change.end : span.end]
                row.append(printable(mended))
            print(*place, *row, sep="\t")

    if words:
        answer(mend(" ".join(words), known))
    else:
        longest = limits.SEARCHED_LINE
        answer_lines(answer, as_json=as_json, longest=longest, known=known, keep_places=as_json)
