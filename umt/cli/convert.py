"""`umt convert`: a lexicon in another file format."""

import sys
from pathlib import Path

import click

from umt.cli.options import start_option
from umt.cli.subcommand import subcommand
from umt.errors import printable
from umt.files import overwritten, write_atomically

EXAMPLES = """
    umt convert Zahlen.pl --to mg --start c4
    umt convert my.mg --to prolog --out my.pl
    umt convert fr --to mg > french.mg
"""


@subcommand("convert", EXAMPLES)
@click.argument("lexicon")
@click.option("--to", type=click.Choice(["mg", "prolog"]), required=True, help="The new format.")
@start_option
@click.option(
    "--out",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write to this file and not to standard output.",
)
def command(lexicon: str, to: str, start: str | None, out: Path | None) -> None:
    """Write a lexicon in another format.

    LEXICON is a language tag, a built-in lexicon or a file. The result is one file that reads back
    with the same language and meanings.
    """
    from umt.lexicon.reading import read_lexicon
    from umt.workbench.converting import convert_lexicon

    written = read_lexicon(lexicon, start)
    if out and (victim := overwritten(out, written.sources)):
        raise click.UsageError(f"{printable(victim)} would be overwritten; give another --out.")
    text = convert_lexicon(written, to)
    if out:
        write_atomically(out, text.encode())
    else:
        sys.stdout.write(text)
