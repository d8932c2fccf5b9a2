"""Telling a file from a built-in name, and noticing that a file has changed."""

import hashlib
import os
import re
from pathlib import Path

from umt import limits
from umt.errors import BadInput, LexiconError, LexiconTooLarge, UnknownLexicon, printable
from umt.lexicon import catalog

# A POSIX locale such as en_US.UTF-8, whose encoding is no file's suffix.
_WITH_ENCODING = re.compile(
    r"[\w-]+\.(utf|iso|cp|koi|euc|gb|big5|sjis)[\w-]*(@\w+)?", re.IGNORECASE
)


def locate(source: str | os.PathLike[str]) -> str | Path:
    """A built-in lexicon's name, or a path. A file called `de` does not hide German."""
    if not isinstance(source, str):
        if not (isinstance(source, os.PathLike) and isinstance(os.fspath(source), str)):
            raise BadInput(f"a lexicon is a name or a path, not {type(source).__name__}")
        return Path(source)
    is_locale = _WITH_ENCODING.fullmatch(source) and not os.path.isfile(source)
    if not is_locale and any(mark in source for mark in (".", "/", os.sep)):
        return Path(source)
    try:
        return catalog.resolve(source)
    except UnknownLexicon:
        if os.path.isfile(source):
            return Path(source)
        raise


def read_bytes(path: Path) -> bytes:
    name = printable(str(path))
    try:
        with path.open("rb") as file:
            data = file.read(limits.LEXICON_BYTES + 1)
    except FileNotFoundError:
        raise UnknownLexicon(f"there is no file {name}") from None
    except (OSError, ValueError) as error:
        raise LexiconError(f"cannot read {name}: {getattr(error, 'strerror', error)}") from None
    if len(data) > limits.LEXICON_BYTES:
        raise LexiconTooLarge(f"{name} is larger than {limits.LEXICON_BYTES // 2**20} MiB")
    return data


def digest(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()


def unchanged(sources: dict[str, str]) -> bool:
    try:
        return all(
            os.path.isfile(path) and digest(read_bytes(Path(path))) == known
            for path, known in sources.items()
        )
    except LexiconError:
        return False
