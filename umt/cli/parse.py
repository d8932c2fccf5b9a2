"""`umt parse`: words to a number."""

import click

from umt import answers
from umt.cli.console import print_json
from umt.cli.lines import answer_input
from umt.cli.options import form_options, json_option, lexicon_options, load
from umt.cli.subcommand import subcommand

EXAMPLES = """
    umt parse "zwei und vier zig"
    umt parse --lexicon en forty-two
    umt parse --lexicon en --form year "nineteen eighty-four"
    umt parse --json < numerals.txt
"""


@subcommand("parse", EXAMPLES)
@click.argument("words", nargs=-1)
@lexicon_options
@form_options
@json_option
def command(
    words: tuple[str, ...],
    lexicon: str,
    start: str | None,
    form: str | None,
    gender: str | None,
    case: str | None,
    as_json: bool,
) -> None:
    """Read words as a number.

    With no WORDS, each line of standard input is answered. A lexicon with no terms answers
    "accepted".
    """
    transducer = load(lexicon, start)
    form = answers.chosen_form(transducer, form, gender, case)

    def answer(text: str) -> None:
        if as_json:
            print_json(answers.parse(transducer, text, form))
        else:
            reading = transducer.reading(text, form)
            print("accepted" if reading.value is None else reading.digits)

    answer_input(words, answer, as_json=as_json)
