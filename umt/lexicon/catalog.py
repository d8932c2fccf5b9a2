"""The built-in lexicons, and which of them a name or a language tag means."""

from functools import cache
from pathlib import Path

from umt import grammars, semantics
from umt.errors import UnknownLexicon, quoted

GRAMMARS = Path(grammars.__file__).parent
SEMANTICS = Path(semantics.__file__).parent


@cache
def shipped_files() -> dict[str, Path]:
    """The lexicons that are files of the package, by name."""
    demos = {f"demo-{path.stem}": path for path in sorted(GRAMMARS.glob("demo/*.*"))}
    return {path.stem: path for path in sorted(GRAMMARS.glob("*.mg"))} | demos


def names() -> list[str]:
    return sorted(shipped_files())


def resolve(name: str) -> str:
    """The built-in lexicon that a name or a language tag means. It never opens a user's path."""
    if name in shipped_files():
        return name
    raise UnknownLexicon(f"there is no language or built-in lexicon {quoted(name)}")
