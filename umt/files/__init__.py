"""Reading text as people save it, and writing it so that nothing is lost."""

import os
from collections.abc import Iterable
from contextlib import suppress
from pathlib import Path

from umt.errors import BadInput
from umt.files.encodings import UNKNOWN, Decoding
from umt.files.encodings import detect_encoding as detect_encoding


def decode(data: bytes, known: Decoding = UNKNOWN) -> str:
    """The text of a whole file, with plain line ends."""
    encoding = detect_encoding(data, known=known)
    try:
        text = data.decode(encoding)
    except UnicodeDecodeError as error:
        line = data.count(b"\n", 0, error.start) + 1
        raise BadInput(f"line {line} is not {encoding} text; save the file as UTF-8") from None
    if "\0" in text:
        raise BadInput("this is not a text file")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def write_atomically(path: Path, data: bytes) -> None:
    """Replace the file in one step, keeping its permissions and any link to it.

    An OSError names this file, whichever step failed.
    """
    try:
        _replace(Path(os.path.realpath(path)), data)
    except OSError as error:
        raise OSError(error.errno, error.strerror or str(error), str(path)) from None


def overwritten(target: Path, inputs: Iterable[str | Path]) -> str | None:
    """The input that writing to `target` would replace, under any name or link."""
    for name in inputs:
        with suppress(OSError, ValueError):
            if target.is_file() and target.samefile(name):
                return str(name)
    return None


def _replace(path: Path, data: bytes) -> None:
    if path.exists() and not path.is_file():
        path.write_bytes(data)  # A device or a pipe must stay what it is.
        return
    draft = path.with_name(f".{path.name[:100]}.{os.urandom(6).hex()}.tmp")
    try:
        with draft.open("xb") as file:
            if path.exists():
                draft.chmod(path.stat().st_mode)
            file.write(data)
            file.flush()
            os.fsync(file.fileno())
        draft.replace(path)
    finally:
        draft.unlink(missing_ok=True)
