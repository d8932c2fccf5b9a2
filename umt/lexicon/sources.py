"""Telling a file from a built-in name, and noticing that a file has changed."""

import hashlib
import os
import re
from pathlib import Path

from umt import limits
from umt.errors import BadInput, LexiconError, LexiconTooLarge, UnknownLexicon, printable
from umt.lexicon import catalog, user_folder

# In place of a digest: an optional file that would change the lexicon if it were there.
ABSENT = ""
_USUAL_BYTES = 2**16
# A POSIX locale such as en_US.UTF-8, whose encoding is no file's suffix.
_WITH_ENCODING = re.compile(
    r"[\w-]+\.(utf|iso|cp|koi|euc|gb|big5|sjis)[\w-]*(@\w+)?", re.IGNORECASE
)


def locate(source: str | os.PathLike[str]) -> str | Path:
    """The built-in lexicon's name, or the file, that a source means.

    A tag is looked up in the user's folder and then among the built-in lexicons, so a file called
    `de` in the working directory does not hide German. A folder means the lexicon in it.
    """
    if not isinstance(source, str):
        if not (isinstance(source, os.PathLike) and isinstance(os.fspath(source), str)):
            raise BadInput(f"a lexicon is a name or a path, not {type(source).__name__}")
        return _file(source)
    is_locale = _WITH_ENCODING.fullmatch(source) and not os.path.isfile(source)
    if not is_locale and any(mark in source for mark in (".", "/", os.sep)):
        return _file(source)
    own = user_folder.lexicons()
    if tag := user_folder.own_tag(source, own):
        return own[tag]
    try:
        return catalog.resolve(source)
    except UnknownLexicon:
        if os.path.isfile(source) or os.path.isdir(source):
            return _file(source)
        raise


def _file(source: str | os.PathLike[str]) -> Path:
    return user_folder.lexicon_in(Path(source)) if os.path.isdir(source) else Path(source)


def read_bytes(path: Path) -> bytes:
    """The content of a lexicon's file. Raises a LexiconError that names it."""
    name = printable(str(path))
    try:
        with path.open("rb") as file:
            # Asking for all that is allowed at once would set so much memory aside.
            data = file.read(_USUAL_BYTES)
            if len(data) == _USUAL_BYTES:
                data += file.read(max(limits.LEXICON_BYTES + 1 - len(data), 0))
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
    """Whether each file still has its digest, and each that was ABSENT still is."""
    try:
        return all(
            known == (digest(read_bytes(Path(path))) if os.path.isfile(path) else ABSENT)
            for path, known in sources.items()
        )
    except LexiconError:
        return False
