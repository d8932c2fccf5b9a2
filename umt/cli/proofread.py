"""`umt proofread`: a text checked sentence by sentence."""

from collections.abc import Iterable
from pathlib import Path

import click

from umt import limits
from umt.cli.console import REFUSED, print_json
from umt.cli.options import json_option, load, start_option
from umt.cli.subcommand import subcommand
from umt.errors import BadInput, LimitExceeded, printable
from umt.files import decode, overwritten, write_atomically

EXAMPLES = """
    umt proofread letter.txt --lexicon demo-clause
    umt proofread letter.txt --lexicon demo-clause --out report.html
    umt proofread letter.txt --lexicon my.cfg --format latex > report.tex
"""
_FORMAT_OF_SUFFIX = {".html": "html", ".htm": "html", ".tex": "latex"}


@subcommand("proofread", EXAMPLES)
@click.argument("file", type=click.Path(exists=True, dir_okay=False, allow_dash=True))
@click.option("--lexicon", "-l", required=True, metavar="NAME|FILE", help="Such as demo-clause.")
@start_option
@click.option(
    "--format",
    "style",
    type=click.Choice(["text", "html", "latex"]),
    help="The kind of report. The default is text, or what the name after --out tells.",
)
@click.option(
    "--out",
    "-o",
    type=click.Path(dir_okay=False, path_type=Path),
    help="Write the report to this file and not to standard output.",
)
@click.option("--lines", "by_line", is_flag=True, help="Take each line as one sentence.")
@click.option("--brief", is_flag=True, help="Print one line for each fault, and nothing else.")
@click.option("--entries", is_flag=True, help="List the entries of a refused sentence's words.")
@json_option
def command(
    file: str,
    lexicon: str,
    start: str | None,
    style: str | None,
    out: Path | None,
    by_line: bool,
    brief: bool,
    entries: bool,
    as_json: bool,
) -> None:
    """Check a text sentence by sentence.

    FILE is plain text, or - for standard input. The HTML and LaTeX reports have a tree for each
    correct sentence. The exit code is 1 if any sentence is refused.
    """
    from umt.workbench.proofreading import terminal
    from umt.workbench.proofreading.html_report import html_report
    from umt.workbench.proofreading.latex_report import latex_report
    from umt.workbench.proofreading.verdicts import check_text, summary

    if as_json and (style or out):
        raise click.UsageError("--json goes with neither --format nor --out.")
    name = "stdin" if file == "-" else file
    text, transducer = _read(file, name), load(lexicon, start)
    inputs = ["/dev/stdin" if file == "-" else file, *transducer.grammar.lexicon.sources]
    if out and overwritten(out, inputs):
        raise click.UsageError("--out would overwrite the text or the lexicon.")
    style = style or _FORMAT_OF_SUFFIX.get(out.suffix.lower() if out else "", "text")
    verdicts, report = [], list[str]()
    for verdict in check_text(transducer, text, by_line=by_line):
        verdicts.append(verdict)
        if as_json:
            print_json(terminal.fields(verdict))
        elif style == "text":
            report += terminal.lines(verdict, name, brief=brief, entries=entries)
            report = report if out else _printed(report)
    refused = sum(bool(verdict.error) for verdict in verdicts)
    if style != "text":
        write = html_report if style == "html" else latex_report
        report = write(transducer, verdicts, Path(name).name).splitlines()
    elif not (as_json or brief):
        report.append(summary(len(verdicts), refused))
    if out:
        write_atomically(out, "".join(f"{line}\n" for line in report).encode())
        click.echo(f"{printable(str(out))}: {summary(len(verdicts), refused)}", err=True)
    else:
        _printed(report)
    if refused:
        click.get_current_context().exit(REFUSED)


def _printed(lines: Iterable[str]) -> list[str]:
    """Print the lines at once, so that a long text shows progress, and return an empty list."""
    for line in lines:
        print(line, flush=True)
    return []


def _read(file: str, name: str) -> str:
    with click.open_file(file, "rb") as stream:
        data = stream.read(limits.PROOFREAD_BYTES + 1)
    if len(data) > limits.PROOFREAD_BYTES:
        raise LimitExceeded(f"the text is larger than {limits.PROOFREAD_BYTES // 2**20} MiB")
    try:
        return decode(data)
    except BadInput as error:
        raise BadInput(f"{printable(name)}: {error}") from None
