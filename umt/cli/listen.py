"""`umt listen`: the incremental parser, a line of words at a time."""

import click

from umt import answers
from umt.cli.console import print_json
from umt.cli.lines import answer_input
from umt.cli.options import (
    decoding,
    encoding_option,
    form_options,
    json_option,
    lexicon_options,
    listening_options,
    load,
)
from umt.cli.subcommand import subcommand
from umt.prose.listening import Heard
from umt.values import digits

EXAMPLES = """
    umt listen --lexicon en --form amount
    umt listen --hypotheses 3 zwei und vier zig
    umt listen --lexicon en --form digits --length 4
"""


@subcommand("listen", EXAMPLES)
@click.argument("words", nargs=-1)
@lexicon_options
@form_options
@listening_options
@encoding_option
@json_option
def command(
    words: tuple[str, ...],
    lexicon: str,
    start: str | None,
    form: str | None,
    gender: str | None,
    case: str | None,
    length: int | None,
    hypotheses: int,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Parse words as they come.

    Type a word or more on each line, or give the WORDS. After each you see the value so far, or
    "?", then "must", "may" or "done" for whether more follows, and then what can.
    """
    transducer = load(lexicon, start)
    form = answers.chosen_form(transducer, form, gender, case)
    listener = transducer.listen(form, length=length, hypotheses=hypotheses)

    def answer(text: str) -> None:
        print_state(listener.hear(text), as_json)

    turns: list[tuple[str, ...]] = [(word,) for word in words]
    for turn in turns or [()]:
        answer_input(turn, answer, as_json=as_json, known=decoding(transducer, encoding))


def print_state(state: Heard, as_json: bool) -> None:
    """Print a listener's state as JSON, or as one row with each hypothesis below it."""
    if as_json:
        print_json(answers.heard(state))
        return
    more = "must" if state.must_continue else "may" if state.can_continue else "done"
    print(digits(state.value) or "?", more, " ".join(state.next), sep="\t")
    for hypothesis in state.hypotheses:
        print(hypothesis)
