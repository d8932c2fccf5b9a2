"""Which language a lexicon is for."""

from pathlib import Path

from umt.files.data import GRAMMARS
from umt.lexicon.entries import Lexicon

_NO_LANGUAGES = ("demo", "patterns")


def language_of(lexicon: Lexicon) -> str | None:
    """The tag of a built-in language, or of the one that a file includes. None if there is none."""
    tags = []
    for source in map(Path, lexicon.sources):
        if source.parent.parent == GRAMMARS and source.parent.name not in _NO_LANGUAGES:
            tags.append(source.parent.name)
        elif source.parent.name == "rbnf" and source.stem != "root":
            tags.append(source.stem.replace("_", "-"))
    # A region such as es-AR may have no file of its own.
    is_tag = (
        lexicon.name.replace("-", "").isalnum()
        and not lexicon.name.startswith("demo-")
        and lexicon.name not in lexicon.sources
    )
    if tags and is_tag and not Path(lexicon.name).is_file():
        return lexicon.name
    return max(tags, key=len, default=None)
