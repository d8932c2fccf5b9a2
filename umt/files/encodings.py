"""Which encoding a text is in: the one that is named or marked, else UTF-8, else a code page."""

import codecs
import re
from typing import NamedTuple

from umt.errors import BadInput, quoted
from umt.files.data import GRAMMARS

WESTERN = "cp1252"

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
# The most letters beyond ASCII in a row: Polish and Turkish have more than the West.
_WESTERN_RUN, _LATIN_RUN = 4, 5


class Decoding(NamedTuple):
    """What is known of a text before it is read.

    Attributes:
        named: The encoding that the user gave. Only a byte order mark overrules it.
        language: The tag of the text's language. Its code page is tried where UTF-8 fails.
    """

    named: str | None = None
    language: str | None = None

    @property
    def code_page(self) -> str | None:
        """The encoding that was named, or else the language's code page; cp1252 for no language."""
        if self.named or self.language is None:
            return self.named or WESTERN
        import json  # Few texts come this far, and every command imports this module.

        pages = json.loads((GRAMMARS / "code-pages.json").read_bytes())
        page_of = {tag: page for page, tags in pages.items() for tag in tags.split()}
        parts = self.language.split("-")
        tags = ("-".join(parts[:length]) for length in range(len(parts), 0, -1))
        return next((page_of[tag] for tag in tags if tag in page_of), None)


UNKNOWN = Decoding()


def checked_encoding(name: str) -> str:
    """Python's name for an encoding of text. Raises BadInput if there is none."""
    try:
        "a\n".encode(name).decode(name)
    except (LookupError, ValueError):
        raise BadInput(f"{quoted(name)} is no encoding; try cp1250, koi8-r or utf-16") from None
    return codecs.lookup(name).name


def detect_encoding(head: bytes, *, whole: bool = True, known: Decoding = UNKNOWN) -> str:
    """The encoding of a file that starts with `head`, or is all of it.

    Where none fits, it is UTF-8, so that decoding refuses the file.
    """
    for mark, encoding in _MARKS:
        if head.startswith(mark):
            return encoding
    if known.named:
        return known.named
    # UTF-16 with no mark shows by the zero half of its spaces, line ends and Latin letters.
    even, odd = head[0::2].count(0), head[1::2].count(0)
    if max(even, odd) > len(head) // 40 and min(even, odd) <= max(even, odd) // 4:
        return "utf-16-be" if even > odd else "utf-16-le"
    try:
        codecs.getincrementaldecoder("utf-8")().decode(head, whole)
    except UnicodeDecodeError:
        page = known.code_page
        return page if page and not _has_utf8_letters(head) and _fits(head, page) else "utf-8"
    return "utf-8"


def _has_utf8_letters(data: bytes) -> bool:
    """Whether this is UTF-8 with some damage, which a code page would garble in silence."""
    beyond_ascii = [c for c in data.decode("utf-8", "replace") if not c.isascii()]
    return beyond_ascii.count("\ufffd") * 2 <= len(beyond_ascii)


def _fits(data: bytes, page: str) -> bool:
    """Whether the words have the shape of the page's script.

    Latin words have few letters beyond ASCII, and those of other scripts have no others.
    """
    text = data.decode(page, "ignore")
    if "é" in b"\xe9".decode(page, "ignore"):
        runs = re.findall(r"[^\0-\x7f]{5,}", text)
        longest = _WESTERN_RUN if page == WESTERN else _LATIN_RUN
        return not any(len(set(filter(str.isalpha, run))) > longest for run in runs)
    # One letter of another script between Latin ones is an accented letter of a Latin page.
    strays = re.findall(r"(?<=[A-Za-z])[^\0-\x7f](?![^\0-\x7f])", text)
    return len(strays) * 2 <= len(re.findall(r"[^\0-\x7f]", text))
