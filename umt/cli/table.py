"""`umt table`: numbers beside their utterances."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import chain, count, islice
from operator import itemgetter

import click

from umt import answers
from umt.cli.console import print_json
from umt.cli.options import form_options, json_option, lexicon_options, load, morphemes_option
from umt.cli.subcommand import subcommand
from umt.errors import OutOfRange
from umt.transducer import Transducer
from umt.values import Value, digits

_SORTED_ROWS = 20_000
# A wider range is a whole language, whose first row should not wait.
_SORTED_RANGE = 10**10

EXAMPLES = """
    umt table --from 1 --to 20
    umt table --lexicon fr --form ordinal --from 1 --limit 10
    umt table --lexicon my.mg > language.tsv
"""


@subcommand("table", EXAMPLES)
@lexicon_options
@form_options
@click.option("--from", "first", type=int, metavar="N", help="Count up from this integer.")
@click.option("--to", "last", type=int, metavar="N", help="Count up to this integer.")
@click.option("--limit", "-n", type=click.IntRange(0, 2**62), metavar="N", help="At most N rows.")
@morphemes_option
@json_option
def command(
    lexicon: str,
    start: str | None,
    form: str | None,
    gender: str | None,
    case: str | None,
    first: int | None,
    last: int | None,
    limit: int | None,
    morphemes: bool,
    as_json: bool,
) -> None:
    """List numbers with their utterances.

    Each row has a value, a tab and an utterance. With --from or --to, each integer that has words
    gets its preferred utterance. Otherwise the table has every utterance of the lexicon, which for
    a whole language is more than can be printed.
    """
    if last is not None and last < (first or 0):
        raise click.UsageError(f"--to {last} is less than --from {first or 0}.")
    transducer = load(lexicon, start)
    form = answers.chosen_form(transducer, form, gender, case)
    rows: Iterator[tuple[object, str]]
    if first is None and last is None:
        rows = _by_value(transducer.table(form, morphemes=morphemes), transducer.range(form))
    else:
        rows = _count(transducer, form, first or 0, last, morphemes)
    for value, text in islice(rows, limit):
        if as_json:
            print_json(answers.value_fields(value) | {"text": text})
        else:
            print(text if value is None else f"{digits(value)}\t{text}")


def _by_value(
    rows: Iterator[tuple[Value, str]], bounds: tuple[int | None, int | None] | None
) -> Iterator[tuple[Value, str]]:
    """The rows sorted by value if they are a small table of integers, and else as they come."""
    least, greatest = bounds or (None, None)
    if least is None or greatest is None or greatest - least > _SORTED_RANGE:
        return rows
    head = list(islice(rows, _SORTED_ROWS))
    if len(head) < _SORTED_ROWS and all(isinstance(value, int) for value, _ in head):
        head.sort(key=itemgetter(0))
    return chain(head, rows)


def _count(
    transducer: Transducer, form: str | None, first: int, last: int | None, morphemes: bool
) -> Iterator[tuple[int, str]]:
    bounds = transducer.range(form)
    if bounds is None:
        raise OutOfRange("this form has no integers to count; leave out --from and --to")
    least, greatest = bounds
    if greatest is not None and first > greatest:
        raise OutOfRange(f"the greatest integer of this form is {greatest}")
    if least is not None and last is not None and last < least:
        raise OutOfRange(f"the least integer of this form is {least}")
    first = first if least is None else max(first, least)
    ends = [end for end in (last, greatest) if end is not None]
    for number in range(first, min(ends) + 1) if ends else count(first):
        with suppress(OutOfRange):
            yield number, transducer.say(number, form, morphemes=morphemes)
