"""`umt parse`: words to a number."""

import click

from umt import answers
from umt.cli.console import note_repair, print_json
from umt.cli.lines import answer_input
from umt.cli.options import (
    decoding,
    encoding_option,
    form_options,
    json_option,
    lexicon_options,
    load,
    moment_options,
    repair_option,
)
from umt.cli.subcommand import subcommand

EXAMPLES = """
    umt parse "zwei und vier zig"
    umt parse --lexicon en forty-two
    umt parse --lexicon en --form year "nineteen eighty-four"
    umt parse --repair zweiundfierzig
    umt parse --expression zweiundvierzig
    umt parse --json < numerals.txt
    umt parse --trace zweiundvierzig
    umt parse --tree svg --compact zweiundvierzig > tree.svg
"""


@subcommand("parse", EXAMPLES)
@click.argument("words", nargs=-1)
@lexicon_options
@form_options
@click.option("--trace", is_flag=True, help="Show each predict and match step.")
@click.option(
    "--tree",
    type=click.Choice(["text", "brackets", "svg", "latex"]),
    help="Show the derivation tree.",
)
@click.option("--derived", is_flag=True, help="Show the derived tree, with its traces.")
@click.option("--compact", is_flag=True, help="Leave out entries that only rename a category.")
@click.option("--all", "every", is_flag=True, help="Show every derivation, not only the best.")
@click.option("--expression", is_flag=True, help="Show the arithmetic, not yet evaluated.")
@click.option("--entries", is_flag=True, help="List the entries of a refused sentence's words.")
@repair_option
@moment_options
@encoding_option
@json_option
def command(
    words: tuple[str, ...],
    lexicon: str,
    start: str | None,
    form: str | None,
    gender: str | None,
    case: str | None,
    trace: bool,
    tree: str | None,
    derived: bool,
    compact: bool,
    every: bool,
    expression: bool,
    entries: bool,
    repair: bool,
    now: str | None,
    tz: str | None,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Read words as a number.

    With no WORDS, each line of standard input is answered. A lexicon with no terms answers
    "accepted". What --repair changes is told on standard error.
    """
    if tree == "svg" and trace and not as_json:
        raise click.UsageError("--trace would spoil the picture of --tree svg; run them apart.")
    if not tree and (derived or ((compact or every) and not trace)):
        tree = "text"
    if expression and (tree or trace):
        raise click.UsageError("--expression does not go with a tree or a trace; run them apart.")
    transducer = load(lexicon, start)
    form = answers.chosen_form(transducer, form, gender, case)
    moment = answers.moment_of(now, tz)

    @answers.listing_entries(entries)
    def answer(text: str) -> None:
        is_plain_json = as_json and not (tree or trace)
        if repair and not is_plain_json and (change := transducer.repair(text, form)):
            note_repair(change)
            text = change.apply(text)
        if tree or trace:
            from umt.cli.trees import Display, show

            show(transducer, text, form, Display(tree, trace, derived, compact, every, as_json))
        elif as_json:
            print_json(
                answers.parse(
                    transducer, text, form, repair=repair, expression=expression, now=now, tz=tz
                )
            )
        else:
            reading = transducer.reading(text, form)
            if reading.value is None:
                print("accepted")
            else:
                print(reading.expression if expression else answers.resolved(reading.value, moment))

    answer_input(words, answer, as_json=as_json, known=decoding(transducer, encoding))
