"""The entries of a new word: like those of another, or from features and a term."""

import unicodedata

from umt.errors import BadInput, LexiconError, quoted
from umt.lexicon.entries import Entry, Lexicon
from umt.lexicon.formats.mg_lines import read_line
from umt.meaning.syntax import read_term
from umt.meaning.terms import Name, Term, replace_leaves
from umt.utterances.folding import Folding
from umt.workbench.adding.paradigms import change_between, other_forms


def checked_word(word: str) -> str:
    """The word in composed letters. Raises BadInput if it is empty or cannot be printed."""
    if not word.strip():
        raise BadInput("the word is empty")
    if not word.isprintable():
        raise BadInput(f"{quoted(word)} has a character that cannot be printed")
    return unicodedata.normalize("NFC", word)


def entries_like(lexicon: Lexicon, word: str, other: str, term: str | None = None) -> list[Entry]:
    """A copy of each entry of the other word. A term that names that word names the new one."""
    word, model = checked_word(word), _entries_of(lexicon, other)
    return [_copied(entry, word, model[0].word, word, _term(term)) for entry in model]


def forms_like(
    lexicon: Lexicon, word: str, other: str, term: str | None = None
) -> tuple[list[Entry], list[str]]:
    """Entries for the word's other forms, and the other word's forms that have no counterpart.

    A given `term` stands for the other word's, so a form that means something else has none.
    """
    word, model = checked_word(word), _entries_of(lexicon, other)
    copies, missed = [], []
    fixed = {name for names in lexicon.all_of("fixed") for name in names}
    for entry, change in other_forms(model, own_words(lexicon), fixed):
        form = change.applied(word)
        if form and (not term or any(entry.term == own.term for own in model)):
            copy = _copied(entry, form, model[0].word, word, _term(term))
            copies.append(copy._replace(preferred=entry.preferred))
        else:
            missed.append(entry.word)
    return copies, list(dict.fromkeys(missed))


def _entries_of(lexicon: Lexicon, word: str) -> list[Entry]:
    letters = Folding(lexicon).letters
    wanted = letters(word.strip()).text
    if found := [entry for entry in own_words(lexicon) if letters(entry.word).text == wanted]:
        return found
    raise BadInput(f"{lexicon.short_name} has no entry for {quoted(word)}")


def _copied(entry: Entry, form: str, model: str, word: str, term: Term | None) -> Entry:
    """The entry for a form of the word. Its term is `term`, or names the word for the model."""

    def renamed(leaf: Term, _: int) -> Term:
        if not isinstance(leaf, Name):
            return leaf
        if leaf.text.casefold() == model.casefold():
            name: str | None = word.strip()
        else:
            name = (change := change_between(model, leaf.text)) and change.applied(word.strip())
        return Name(name.lower() if leaf.text.islower() else name) if name else leaf

    if term is None and entry.term is not None:
        term = replace_leaves(entry.term, renamed)
    before, _, after = entry.exponent.partition(entry.exponent.strip())
    return entry._replace(exponent=before + form + after, term=term, preferred=True)


def entry_from(word: str, features: str, term: str | None = None) -> Entry:
    """The entry of a word with features and a term as a user typed them."""
    try:
        entries = read_line(f"ε :: {features}")
    except LexiconError as error:
        raise BadInput(f"in the features: {error.cause}") from None
    assert isinstance(entries, list)
    if entries[0].term is not None:
        raise BadInput("give the term apart from the features")
    return entries[0]._replace(exponent=checked_word(word), term=_term(term))


def own_words(lexicon: Lexicon) -> list[Entry]:
    """The entries that are not silent. In a phrase grammar, those of its word lists."""
    phrases = {name for names in lexicon.all_of("phrases") for name in names}
    return [
        entry
        for entry in lexicon.entries
        if entry.exponent.strip() and (not phrases or not entry.category.name.startswith("'"))
    ]


def _term(text: str | None) -> Term | None:
    try:
        return read_term(text) if text else None
    except LexiconError as error:
        raise BadInput(f"in the term: {error.cause}") from None
