"""`umt learn`: a lexicon from a speaker's answers, or from a table of examples."""

from pathlib import Path

import click

from umt.cli.console import INTERRUPTED
from umt.cli.subcommand import subcommand
from umt.errors import BadInput, printable
from umt.files import write_atomically
from umt.files.locking import locked

EXAMPLES = """
    umt learn --out welsh.mg
    umt learn --out welsh.mg --below 1000
    umt learn --out welsh.mg --examples numbers.csv
"""
_FILE = click.Path(dir_okay=False, path_type=Path)


@subcommand("learn", EXAMPLES)
@click.option("--out", "-o", required=True, type=_FILE, help="The .mg file to write.")
@click.option("--examples", type=_FILE, help="Learn from this table of numbers and their words.")
@click.option("--ask", is_flag=True, help="With --examples: ask for what the table lacks.")
@click.option(
    "--below", default=10**9, metavar="N", show_default=True, help="The first number not to learn."
)
@click.option(
    "--forms/--no-forms",
    default=True,
    help="After the whole numbers, ask for negatives, decimals, ordinals and digits, or do not.",
)
@click.option("--force", is_flag=True, help="Replace a lexicon that has been edited.")
def command(
    out: Path, examples: Path | None, ask: bool, below: int, forms: bool, force: bool
) -> None:
    """Learn a language's numerals, and write its lexicon.

    The answers are saved as they come, beside the lexicon in NAME.answers.tsv. Run the same command
    again to go on. With --examples it asks nothing, and covers what the table supports.
    """

    from umt.workbench.learning.answers import checked_below

    checked_below(below)
    if not out.parent.is_dir():
        raise BadInput(f"{out.parent} is no folder")
    if examples and out.exists() and examples.exists() and out.samefile(examples):
        raise click.UsageError("--out would replace the examples.")
    saved = out.with_name(f"{out.stem}.answers.tsv")
    with locked(saved, f"another umt learn is writing {out}; stop it, or choose another --out"):
        _learn(out, saved if ask or not examples else None, examples, below, forms, force)


def _learn(
    out: Path, saved: Path | None, examples: Path | None, below: int, forms: bool, force: bool
) -> None:
    """Write the lexicon. With a file for the answers it holds a dialogue, and otherwise none."""
    from umt.cli.dialogue import Dialogue, tell
    from umt.workbench.learning.answers import Answers
    from umt.workbench.learning.lesson import from_table
    from umt.workbench.learning.sealing import refuse_if_edited, sealed
    from umt.workbench.learning.tables import read_table

    if not force:
        refuse_if_edited(out)
    table = read_table(examples) if examples else []
    dialogue = None
    if saved:
        answers = Answers(read_table(saved) if saved.exists() else [])
        dialogue = Dialogue(answers, saved, below)
        dialogue.take(table)
        lesson = dialogue.run(forms)
    else:
        lesson = from_table(answers := Answers(table), below)
    for doubt in lesson.doubts:
        tell(f"umt: note: {doubt}")
    if beyond := sum(isinstance(number, int) and number >= below for number in answers):
        tell(f"umt: note: numbers left out: {beyond}, from {below:,} up; --below takes them in")
    if not force:
        refuse_if_edited(out)
    write_atomically(out, sealed(lesson.lexicon))
    print(*lesson.report, printable(f"Wrote {out}."), sep="\n")
    if dialogue and dialogue.was_interrupted:
        click.get_current_context().exit(INTERRUPTED)
