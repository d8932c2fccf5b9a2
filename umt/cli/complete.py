"""`umt complete`: what can follow the words heard so far."""

import click

from umt import answers
from umt.cli.console import print_json
from umt.cli.lines import answer_input
from umt.cli.listen import print_state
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
from umt.values import digits

EXAMPLES = """
    umt complete "zwei und"
    umt complete --lexicon en --json "two hundred"
"""


@subcommand("complete", EXAMPLES)
@click.argument("words", nargs=-1)
@lexicon_options
@form_options
@click.option("--sentence", is_flag=True, help="Pass over the other words, as `umt listen` does.")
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
    sentence: bool,
    length: int | None,
    hypotheses: int,
    encoding: str | None,
    as_json: bool,
) -> None:
    """Say what can follow the words so far.

    The answer is one line: the value so far, or "?" if the words are no number yet, then a tab and
    the morphemes that can follow. With no WORDS, each line of standard input is answered.
    """
    transducer = load(lexicon, start)
    form = answers.chosen_form(transducer, form, gender, case)

    def answer(text: str) -> None:
        if sentence or length or hypotheses:
            state = transducer.listen(form, length=length, hypotheses=hypotheses).hear(text)
            print_state(state, as_json)
            return
        if as_json:
            print_json(answers.complete(transducer, text, form))
            return
        completion = transducer.complete(text, form)
        no_value = "accepted" if completion.is_utterance else "?"
        value = no_value if completion.value is None else digits(completion.value)
        print(value, " ".join(completion.next), sep="\t")

    answer_input(words, answer, as_json=as_json, known=decoding(transducer, encoding))
