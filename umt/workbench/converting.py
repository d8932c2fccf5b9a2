"""Any lexicon as the text of a file in another format."""

import os

from umt.errors import BadInput, LexiconError, check_names, quoted
from umt.lexicon.entries import Lexicon
from umt.lexicon.formats.mg_writer import write_mg
from umt.lexicon.formats.prolog_writer import write_prolog
from umt.lexicon.reading import read_lexicon

WRITERS = {"mg": write_mg, "prolog": write_prolog}


def convert(source: str | os.PathLike[str], to: str = "mg", start: str | None = None) -> str:
    """The text of one file that has the lexicon's language and meanings.

    Args:
        source: A built-in name or a path.
        to: The format, "mg" or "prolog".
        start: A start category in place of the lexicon's own.

    Raises:
        BadInput: There is no such format.
        LexiconError: The lexicon cannot be read.

    >>> "[poes] :: (['NO'])." in convert("demo-dutch", "prolog")
    True
    """
    check_names(to=to)
    if to not in WRITERS:
        raise BadInput(f"there is no format {quoted(str(to))}; there are {', '.join(WRITERS)}")
    return convert_lexicon(read_lexicon(source, start), to)


def convert_lexicon(lexicon: Lexicon, to: str) -> str:
    if not lexicon.entries:
        raise LexiconError("the lexicon has no entries", lexicon.name)
    return WRITERS[to](lexicon)
