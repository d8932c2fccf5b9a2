"""Compiled grammars and their automata on disk. Whatever goes wrong here costs only time.

A file is sealed by the content of all that it was made from, and by no time or place, so a cache
that is packed into an image or a zip stays valid.
"""

import json
import marshal
import os
from collections.abc import Sequence
from contextlib import suppress
from functools import cache
from pathlib import Path

from umt.engine.compiling import storage
from umt.engine.compiling.collector import collector_paused
from umt.engine.grammar import Grammar
from umt.errors import printable
from umt.files import write_atomically
from umt.lexicon.catalog import GRAMMARS
from umt.lexicon.sources import digest, unchanged

_PACKAGE = Path(__file__).parents[2]
_COMPILER = ("meaning", "lexicon", "engine/compiling")
_READER = (*_COMPILER, "engine/parsing", "utterances", "prose")
# Installations of different versions may share a folder.
_VERSIONS_KEPT = 3

_unwritable: set[Path] = set()


def folder() -> Path:
    """The cache's folder: the one that UMT_CACHE names, or else the platform's for the user."""
    if not (named := os.environ.get("UMT_CACHE")):
        from platformdirs import user_cache_dir

        named = user_cache_dir("umt", appauthor=False)
    return Path(named)


def fetch(key: str) -> Grammar | None:
    """The grammar that was kept under this key, unless one of its sources has changed."""
    root, _, stored = _read(key, _COMPILER, _language_files(key)).partition(b"\n")
    if not stored:
        return None
    try:
        with collector_paused():
            grammar = storage.load(stored.replace(root, _root()) if _is_built_in(key) else stored)
    except (ValueError, LookupError, TypeError, RuntimeError):
        return None
    return grammar if unchanged(grammar.lexicon.sources) else None


def keep(key: str, grammar: Grammar) -> bool:
    """Store a grammar under this key, and tell whether it could be written."""
    return _write(key, _COMPILER, _language_files(key), _root() + b"\n" + storage.dump(grammar))


def fetch_states(key: str, grammar: Grammar) -> bytes:
    """The states of this grammar's automaton, or nothing."""
    return _read(f"states {key}", _READER, list(grammar.lexicon.sources.values()))


def keep_states(key: str, grammar: Grammar, states: bytes) -> bool:
    return _write(f"states {key}", _READER, list(grammar.lexicon.sources.values()), states)


def _read(key: str, code: tuple[str, ...], inputs: Sequence[str]) -> bytes:
    try:
        path = _path(key, code)
        seal, _, stored = (path.read_bytes() if path.is_file() else b"").partition(b"\n")
    except (OSError, ValueError, RuntimeError):
        return b""
    return stored if stored and seal == _seal(key, code, inputs, stored) else b""


def _write(key: str, code: tuple[str, ...], inputs: Sequence[str], stored: bytes) -> bool:
    path = Path("~", "cache")
    try:
        path = _path(key, code)
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.exists() and not path.is_file():
            raise OSError(0, f"{path.name} is no file")
        write_atomically(path, _seal(key, code, inputs, stored) + b"\n" + stored)
    except (OSError, ValueError, RuntimeError) as error:
        _warn_once(path.parent, getattr(error, "strerror", None) or str(error))
        return False
    with suppress(OSError):
        versions = path.parent.glob(f"{path.name.partition('-')[0]}-*")
        for older in sorted(versions, key=os.path.getmtime)[:-_VERSIONS_KEPT]:
            older.unlink()
    return True


def _warn_once(place: Path, cause: str) -> None:
    if place not in _unwritable:
        import logging

        _unwritable.add(place)
        logging.getLogger("umt").warning(
            "umt: cannot write the cache in %s (%s), so every process compiles anew; "
            "set UMT_CACHE to another folder",
            printable(str(place)),
            printable(cause),
        )


def _path(key: str, code: tuple[str, ...]) -> Path:
    return folder() / f"{digest(key.encode(errors='replace'))[:24]}-{_version(code)[:8]}"


def _seal(key: str, code: tuple[str, ...], inputs: Sequence[str], stored: bytes) -> bytes:
    return digest(ascii((key, _version(code), inputs)).encode() + stored).encode()


@cache
def _version(code: tuple[str, ...]) -> str:
    """A digest of the code in these folders."""
    if len(code) > 1:
        return digest(ascii([marshal.version, *(_version((name,)) for name in code)]).encode())
    paths = sorted(
        os.path.join(place, name)
        for place, _, names in os.walk(_PACKAGE / code[0])
        for name in names
        if name.endswith((".py", ".lark"))
    )
    return digest(b"\0".join(Path(path).read_bytes() for path in paths))


def _root() -> bytes:
    """How the paths of installed files begin in a stored grammar."""
    return json.dumps(os.path.join(_PACKAGE.parent, ""))[:-1].encode()


def _language(key: str) -> str:
    return key.strip("('").partition("'")[0].partition("-")[0]


def _is_built_in(key: str) -> bool:
    return _language(key).isalpha()


def _language_files(key: str) -> list[str]:
    """The names of the files in a built-in language's folders.

    They are sealed too, since a new overlay changes a language without changing any source.
    """
    language = _language(key)
    patterns = (f"{language}/*", f"{language}-*/*") if _is_built_in(key) else ()
    found = (path for pattern in patterns for path in GRAMMARS.glob(pattern))
    return sorted(path.relative_to(GRAMMARS).as_posix() for path in found)
