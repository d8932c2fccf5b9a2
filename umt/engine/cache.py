"""Compiled grammars on disk. Whatever goes wrong with the cache costs only time."""

import os
from contextlib import suppress
from functools import cache
from pathlib import Path

from umt.engine import storage
from umt.engine.grammar import Grammar
from umt.files import write_atomically
from umt.lexicon.catalog import GRAMMARS
from umt.lexicon.sources import digest, unchanged

_PACKAGE = Path(__file__).parent.parent
_COMPILER_FOLDERS = ("meaning", "lexicon", "lexicon/cldr", "engine")


def fetch(key: str) -> Grammar | None:
    try:
        path = _path(key)
        seal, _, stored = (path.read_bytes() if path.is_file() else b"").partition(b"\n")
        grammar = storage.load(stored) if seal == _seal(key, stored) else None
    except (OSError, ValueError, LookupError, TypeError, RuntimeError):
        return None
    return grammar if grammar and unchanged(grammar.lexicon.sources) else None


def keep(key: str, grammar: Grammar) -> None:
    stored = storage.dump(grammar)
    with suppress(OSError, RuntimeError):
        path = _path(key)
        path.parent.mkdir(parents=True, exist_ok=True)
        if path.is_file() or not path.exists():
            write_atomically(path, _seal(key, stored) + b"\n" + stored)


def _path(key: str) -> Path:
    folder = os.environ.get("UMT_CACHE")
    if not folder:
        from platformdirs import user_cache_dir

        folder = user_cache_dir("umt", appauthor=False)
    return Path(folder, digest(ascii((_PACKAGE, key)).encode())[:32] + ".json")


def _seal(key: str, stored: bytes) -> bytes:
    """A checksum that also fails if another version of the compiler wrote the file."""
    return digest(ascii((_compiler_version(), key)).encode() + stored).encode()


@cache
def _compiler_version() -> list[tuple[str, int, int]]:
    folders = [_PACKAGE / name for name in _COMPILER_FOLDERS]
    code = [file for folder in folders for file in os.scandir(folder) if file.is_file()]
    # A new overlay changes a language although none of its sources has changed.
    overlays = [(path.name, 0, 0) for path in GRAMMARS.glob("overlays/*")]
    return sorted([(f.name, f.stat().st_size, f.stat().st_mtime_ns) for f in code] + overlays)
