"""`umt simplify`: lexicons without their silent and useless entries."""

import os
from pathlib import Path
from typing import TYPE_CHECKING

import click

from umt.cli.console import REFUSED, report
from umt.cli.options import start_option
from umt.cli.subcommand import subcommand
from umt.errors import UmtError, printable
from umt.files import overwritten, write_atomically

if TYPE_CHECKING:
    from umt.workbench.simplifying import Simplification

EXAMPLES = """
    umt simplify my.mg --out simple
    umt simplify lexicons/*.pl --start c4 --out simple
"""


@subcommand("simplify", EXAMPLES)
@click.argument("files", nargs=-1, required=True, metavar="FILE...")
@click.option(
    "--out",
    "-o",
    required=True,
    type=click.Path(file_okay=False, path_type=Path),
    metavar="DIR",
    help="The folder for the results; it is made if need be.",
)
@start_option
def command(files: tuple[str, ...], out: Path, start: str | None) -> None:
    """Eliminate silent entries and drop useless ones.

    Each FILE, or built-in lexicon, is written to DIR/<stem>.mg with every utterance and meaning
    that it had. A silent entry that cannot be removed stays, and the reason is printed.
    """
    from umt.workbench.simplifying import simplify

    failed = False
    for file, target in _targets(files, out).items():
        try:
            result = simplify(file, start)
            text = result.text
        except UmtError as error:
            if len(files) == 1:
                raise
            report(error)
            failed = True
            continue
        out.mkdir(parents=True, exist_ok=True)
        write_atomically(target, text.encode())
        _describe(target, result)
    if failed:
        click.get_current_context().exit(REFUSED)


def _targets(files: tuple[str, ...], out: Path) -> dict[str, Path]:
    """Where each result goes. None may replace an input, a file that one includes, or another."""
    targets = {file: out / f"{Path(file).stem}.mg" for file in files}
    may_overwrite = any(map(os.path.exists, targets.values()))
    inputs = [source for file in files for source in _sources(file)] if may_overwrite else []
    writers: dict[Path, str] = {}
    for file, target in targets.items():
        if victim := overwritten(target, inputs):
            cause = f"{printable(victim)} would be overwritten"
            raise click.UsageError(f"{cause}; give --out another folder.")
        if writers.setdefault(target, file) != file:
            raise click.UsageError(f"{writers[target]} and {file} would both become {target}.")
    return targets


def _sources(file: str) -> list[str]:
    """The file and all that it includes. If it cannot be read, that is reported in its turn."""
    from umt.lexicon.reading import read_lexicon

    try:
        return [file, *read_lexicon(file).sources]
    except UmtError:
        return [file]


def _describe(target: Path, result: "Simplification") -> None:
    sizes = zip(result.before._fields, result.before, result.after, strict=True)
    changes = ", ".join(f"{name} {before} → {after}" for name, before, after in sizes)
    print(printable(f"{target}: {changes}"))
    for entry, reason in result.kept:
        features = " ".join(map(str, entry.features))
        place = f"{entry.file}:{entry.line}: " if entry.line else ""
        print(printable(f"  {place}ε :: {features} stays: {reason}"))
