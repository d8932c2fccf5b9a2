"""Standard output and error, and how the command ends."""

import io
import os
import sys
from collections.abc import Callable, Mapping
from typing import TYPE_CHECKING

import click

from umt import answers
from umt.errors import UmtError, UnknownForm, UnknownLexicon, printable, quoted

if TYPE_CHECKING:
    from umt.prose.spans import Repair

REFUSED = 1
WRONG_USAGE = 2
# As a shell reports the signals SIGINT and SIGPIPE.
INTERRUPTED = 130
PIPE_CLOSED = 141

WANTS_JSON = "umt.json"


def prepare_streams() -> None:
    """Make files and pipes get UTF-8 whatever the locale, and a closed stream count as empty."""
    for name, mode in (("stdin", "r"), ("stdout", "w"), ("stderr", "w")):
        if getattr(sys, name) is None:
            setattr(sys, name, open(os.devnull, mode))  # noqa: SIM115
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            encoding = stream.encoding if stream.isatty() else "utf-8"
            stream.reconfigure(encoding=encoding, errors="backslashreplace")


def print_json(fields: Mapping[str, object] | None) -> None:
    from umt.answers.exact_json import dumps

    print(dumps(fields))


def report(error: Exception, place: str = "") -> None:
    """Write the error to standard error. Later lines stay unindented, so that a caret holds."""
    sys.stdout.flush()
    lines = f"umt: {place}{': ' if place else ''}{describe(error)}".split("\n")
    print(*map(printable, lines), sep="\n", file=sys.stderr)


def note_repair(repair: "Repair") -> None:
    """Tell on standard error which word was read as another."""
    sys.stdout.flush()
    print(f"umt: read {quoted(repair.typed)} as {quoted(repair.read)}", file=sys.stderr)


def describe(error: Exception) -> str:
    if isinstance(error, OSError) and error.strerror:
        return f"{error.filename}: {error.strerror}" if error.filename else error.strerror
    return str(error)


def run(context: click.Context, invoke: Callable[[click.Context], object]) -> None:
    """Run a subcommand, and turn whatever stops it into a message and an exit code."""
    try:
        try:
            invoke(context)
        except UmtError as error:
            _refuse(context, error)
        finally:
            sys.stdout.flush()
    except KeyboardInterrupt:
        context.exit(INTERRUPTED)
    except OSError as error:
        _drop_unwritten_output()
        if isinstance(error, BrokenPipeError):
            context.exit(PIPE_CLOSED)
        report(error)
        context.exit(REFUSED)


def _refuse(context: click.Context, error: UmtError) -> None:
    if context.meta.get(WANTS_JSON):
        print_json(answers.refusal(error))
    report(error)
    context.exit(WRONG_USAGE if isinstance(error, UnknownLexicon | UnknownForm) else REFUSED)


def _drop_unwritten_output() -> None:
    """Discard output that cannot be written. Python would try again at exit, and complain."""
    try:
        sys.stdout.flush()
    except OSError:
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
