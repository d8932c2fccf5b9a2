"""The command. A subcommand is the `command` of its own module, imported only when it is used."""

import gc
import sys
from importlib import import_module

import click

from umt import __version__
from umt.cli.console import prepare_streams, run
from umt.cli.subcommand import list_examples

SUBCOMMANDS = {
    "parse": "umt.cli.parse",
    "say": "umt.cli.say",
    "find": "umt.cli.find",
    "replace": "umt.cli.replace",
    "verbalize": "umt.cli.verbalize",
    "complete": "umt.cli.complete",
    "listen": "umt.cli.listen",
    "table": "umt.cli.table",
    "lexicons": "umt.cli.lexicons",
    "serve": "umt.cli.serve",
    "compile": "umt.cli.compile",
    "check": "umt.cli.check",
    "rules": "umt.cli.rules",
    "convert": "umt.cli.convert",
    "simplify": "umt.cli.simplify",
    "proofread": "umt.cli.proofread",
    "add": "umt.cli.add",
    "learn": "umt.cli.learn",
}

EXAMPLES = """
    umt parse "zwei und vier zig"
    umt say 42 --lexicon en
    umt say --help
"""


class _LazyGroup(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(SUBCOMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in SUBCOMMANDS:
            if ctx.resilient_parsing:
                return None
            ctx.fail(_no_such_command(cmd_name))
        command: click.Command = import_module(SUBCOMMANDS[cmd_name]).command
        return command

    def invoke(self, ctx: click.Context) -> None:
        run(ctx, super().invoke)


def _no_such_command(name: str) -> str:
    from difflib import get_close_matches

    hints = [f" Did you mean {near!r}?" for near in get_close_matches(name, SUBCOMMANDS, 1)]
    return "".join([f"No such command {name!r}.", *hints])


@click.group(
    "umt",
    cls=_LazyGroup,
    epilog=list_examples(EXAMPLES),
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.version_option(__version__, message="umt %(version)s")
def group() -> None:
    """Numerals from words to numbers and back, driven by Minimalist Grammar lexicons.

    The exit code is 0 on success, 1 when the input is refused, and 2 on wrong usage.
    """


def main() -> None:
    prepare_streams()
    # Searching the imported modules for garbage, here and on exit, is a sixth of a short run.
    gc.freeze()
    try:
        group.main(sys.argv[1:], "umt")
    finally:
        gc.freeze()
