"""A user's own lexicons, which are looked up by tag before the built-in ones."""

import os
import re
from collections.abc import Iterable
from pathlib import Path

from umt.errors import UnknownLexicon, printable
from umt.lexicon import catalog

# The files that can be the lexicon of a folder, the first that it has.
_MAIN_FILES = ("lexicon.mg", catalog.RULES, catalog.OVERLAY)
_SUFFIXES = (".mg", ".rbnf")
_TAG = re.compile(r"[A-Za-z0-9]+([-_][A-Za-z0-9]+)*")


def folder() -> Path:
    """The folder that UMT_LEXICONS names, or else `lexicons` in the platform's folder for data."""
    if named := os.environ.get("UMT_LEXICONS"):
        return Path(named).expanduser()
    from platformdirs import user_data_path

    return user_data_path("umt", appauthor=False) / "lexicons"


def lexicons() -> dict[str, Path]:
    """The file of each lexicon in the folder, by its tag: TAG.mg, TAG.rbnf, or that of TAG/."""
    try:
        paths = sorted(folder().iterdir(), key=lambda path: (path.suffix, path.name))
    except (OSError, RuntimeError):
        return {}
    found: dict[str, tuple[str, Path]] = {}
    for path in paths:
        file = path if path.suffix in _SUFFIXES else None if path.suffix else _main_file(path)
        if file and _TAG.fullmatch(path.stem) and os.path.isfile(file):
            found.setdefault(_folded(path.stem), (path.stem, file))
    return dict(found.values())


def own_tag(name: str, known: Iterable[str]) -> str | None:
    """Which of the user's tags a name means, if any. The name is compared, and never opened.

    `mi-NZ` means their `mi`, and `de-AT` their `de`. The built-in `de-CH` stays what it is.
    """
    if not (tags := {_folded(tag): tag for tag in known}):
        return None
    if _folded(name) in tags:
        return tags[_folded(name)]
    try:
        built_in = catalog.resolve(name)
    except UnknownLexicon:
        subtags = _folded(name.partition(".")[0]).split("-")
        parents = ("-".join(subtags[:length]) for length in (3, 2, 1))
        return next((tags[parent] for parent in parents if parent in tags), None)
    return tags.get(_folded(built_in))


def tag_of(path: Path) -> str:
    """The name that a lexicon's file goes by: its own, or its folder's if it is the main file."""
    return Path(os.path.abspath(path)).parent.name if path.name in _MAIN_FILES else path.stem


def lexicon_in(path: Path) -> Path:
    """The lexicon of a folder: its main file, or else its only .mg or .rbnf file."""
    if main := _main_file(path):
        return main
    files = [file for suffix in _SUFFIXES for file in path.glob(f"*{suffix}")]
    if len(files) != 1:
        raise UnknownLexicon(
            f"the folder {printable(str(path))} has no lexicon.mg or rules.rbnf; name a file, "
            "or set UMT_LEXICONS to a folder of several languages"
        )
    return files[0]


def _main_file(path: Path) -> Path | None:
    return next((path / name for name in _MAIN_FILES if os.path.isfile(path / name)), None)


def _folded(tag: str) -> str:
    return tag.lower().replace("_", "-")
