"""Adding a word to a lexicon file. Nothing is written unless the result is sound."""

from umt.workbench.adding.entries import entries_like, entry_from, forms_like
from umt.workbench.adding.lexicon_file import Addition, LexiconFile

__all__ = ["Addition", "LexiconFile", "entries_like", "entry_from", "forms_like"]
