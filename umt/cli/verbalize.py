"""`umt verbalize`: running text with words for its digits."""

from collections.abc import Iterable, Iterator
from functools import partial

import click

from umt import answers
from umt.answers.exact_json import dumps
from umt.cli.options import decoding, encoding_option, lexicon_options, load
from umt.cli.rewriting import rewrite
from umt.cli.subcommand import subcommand

EXAMPLES = """
    umt verbalize answer.txt > spoken.txt
    umt verbalize --lexicon en --text "It costs $12.50."
    echo "am 3. Mai um 14:05 Uhr" | umt verbalize
"""


@subcommand("verbalize", EXAMPLES)
@click.argument("files", nargs=-1, metavar="[FILE]...")
@click.option("--text", "-t", metavar="TEXT", help="Work on this text, not on files.")
@lexicon_options
@click.option("--guess", is_flag=True, help="Leave no digit: say the likeliest words.")
@click.option("--changes", is_flag=True, help="For each line, list what is said and left, as JSON.")
@encoding_option
def command(
    files: tuple[str, ...],
    text: str | None,
    lexicon: str,
    start: str | None,
    guess: bool,
    changes: bool,
    encoding: str | None,
) -> None:
    """Write the digits of a text in words.

    What cannot be said with certainty stays as it is. The files, or else standard input, go to
    standard output as UTF-8, with every other character and the line ends as they were. They may
    be of any size, in UTF-8, in UTF-16 or in the Windows code page of the lexicon's language.
    """
    transducer = load(lexicon, start)

    def listed(chunks: Iterable[str]) -> Iterator[str]:
        lines = "".join(chunks).splitlines()
        found = (answers.verbalize(transducer, line, guess=guess, changes=True) for line in lines)
        return (dumps(answer) + "\n" * (text is None) for answer in found)

    stream = listed if changes else partial(transducer.verbalize_stream, guess=guess)
    rewrite(files, text, decoding(transducer, encoding), stream)
