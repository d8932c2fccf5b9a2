"""What every subcommand is: help with examples, and `-7` as an argument and not an option."""

from collections.abc import Callable
from typing import Any

import click

# No argument of a process can hold this character, so it hides a minus sign from Click safely.
_COVER = "\0"


def subcommand(name: str, examples: str) -> Callable[[Callable[..., Any]], click.Command]:
    """A decorator like `click.command`, whose help ends in `examples`, one on each line."""
    return click.command(name, cls=_Subcommand, epilog=list_examples(examples))


def list_examples(examples: str) -> str:
    lines = [f"  {line.strip()}" for line in examples.strip().splitlines()]
    return "\n".join(["\b", "Examples:", *lines])


class _Subcommand(click.Command):
    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        options = [p for p in self.params if isinstance(p, click.Option) and not p.is_flag]
        takes_value = {name for option in options for name in option.opts}
        covered = [
            _COVER + arg if _is_negative(arg) and before not in takes_value else arg
            for before, arg in zip(["", *args], args, strict=False)
        ]
        rest = super().parse_args(ctx, covered)
        ctx.params = {name: _uncover(value) for name, value in ctx.params.items()}
        return rest


def _is_negative(arg: str) -> bool:
    return arg.startswith("-") and arg[1:].lstrip(" .,")[:1].isdigit()


def _uncover(value: object) -> object:
    if isinstance(value, tuple):
        return tuple(map(_uncover, value))
    return value.removeprefix(_COVER) if isinstance(value, str) else value
