"""`umt add`: a new word for a lexicon file."""

import sys
from typing import TYPE_CHECKING

import click

from umt.cli.subcommand import subcommand
from umt.errors import printable
from umt.files.streams import mend

if TYPE_CHECKING:
    from umt.lexicon.entries import Entry, Lexicon
    from umt.workbench.adding import LexiconFile
    from umt.workbench.adding.patterns import Pattern

EXAMPLES = """
    umt add Kakao --lexicon my.mg --like Kaffee
    umt add Kakao --lexicon my.mg
    umt add fünf --lexicon my.mg --features "d -k" --term 5
"""
_EXAMPLE_WORDS = 4


@subcommand("add", EXAMPLES)
@click.argument("word")
@click.option("--lexicon", "-l", required=True, metavar="FILE", help="An .mg, .cfg or .rtn file.")
@click.option("--like", metavar="OTHER", help="Give it the forms and entries of this word.")
@click.option("--one-form", is_flag=True, help="With --like, add no other forms of the word.")
@click.option("--features", metavar="FEATURES", help="Give it these features, or this category.")
@click.option("--term", metavar="TERM", help="What it means.")
@click.option("--accepted", is_flag=True, help="Read it, but say it only where nothing else fits.")
@click.option("--dry-run", is_flag=True, help="Check and show the new lines, and write nothing.")
def command(
    word: str,
    lexicon: str,
    like: str | None,
    one_form: bool,
    features: str | None,
    term: str | None,
    accepted: bool,
    dry_run: bool,
) -> None:
    """Add a word to a lexicon file.

    Without --like or --features it asks for them. The file is written only if it is still sound
    with the new lines, and keeps its comments, order and encoding.
    """
    from umt.workbench.adding import LexiconFile, entries_like, entry_from, forms_like

    if like is not None and features is not None:
        raise click.UsageError("Give either --like or --features.")
    if one_form and like is None:
        raise click.UsageError("--one-form goes with --like.")
    word = mend(word)
    like, features, term = (text and mend(text) for text in (like, features, term))
    file = LexiconFile(lexicon)
    forms, missed = list["Entry"](), list[str]()
    if like is not None:
        entries = entries_like(file.lexicon, word, like, term)
        if not one_form:
            forms, missed = forms_like(file.lexicon, word, like, term)
    elif features is not None:
        entries = [entry_from(word, features, term)]
    else:
        entries = [_ask(file, word, term)]
    new = [entry._replace(preferred=entry.preferred and not accepted) for entry in entries + forms]
    added = file.add(new, dry_run=dry_run)
    for number, line in enumerate(added.lines, added.line):
        print(printable(f"{lexicon}:{number}: {line}"))
    sys.stdout.flush()
    if like and term is None and any(isinstance(entry.term, int) for entry in entries):
        _note(f"{word} means the same number as {like}; --term gives it another")
    if forms:
        _note(f"the other forms follow the spelling of {like}; check them, or use --one-form")
    if missed:
        _note(f"{word} got no form like {', '.join(missed)}; add each with --like and --one-form")
    if not added.is_usable:
        _note(f"no utterance can have {word} yet")


def _note(text: str) -> None:
    click.echo(printable(f"umt: note: {text}"), err=True)


def _ask(file: "LexiconFile", word: str, term: str | None) -> "Entry":
    """The entry that the user describes, from a menu of the lexicon's classes of words."""
    from umt.workbench.adding.entries import checked_word, entry_from
    from umt.workbench.adding.patterns import patterns

    known = patterns(file.lexicon)
    click.echo(f"What kind of word is {checked_word(word)}?", err=True)
    for number, pattern in enumerate(known, 1):
        examples = ", ".join(list(pattern.words)[:_EXAMPLE_WORDS])
        click.echo(printable(f"{number:3}  {pattern.name or pattern}  ({examples})"), err=True)
    click.echo(f"{0:3}  another", err=True)
    if number := click.prompt("Number", type=click.IntRange(0, len(known)), err=True):
        features = _ask_attributes(known[number - 1], file.lexicon)
    else:
        features = click.prompt("Features", err=True)
    if term is None and file.lexicon.has_terms:
        term = click.prompt("Term", default="", show_default=False, err=True)
    return entry_from(word, features, term)


def _ask_attributes(pattern: "Pattern", lexicon: "Lexicon") -> str:
    from umt.lexicon.attributes import attribute_values

    if pattern.open:
        click.echo('Give one value, several with "|" between them, or * for any.', err=True)
    ranges, answers = attribute_values(lexicon), {}
    for name, places in pattern.open.items():
        answer = None
        for place in sorted(places):
            feature = pattern.features[place]
            owner = f" of {feature.signed(feature.name)}" if len(pattern.features) > 1 else ""
            answer = _ask_values(f"{name}{owner}", ranges[name], answer)
            answers[place, name] = answer.strip("*")
    return pattern.filled(answers)


def _ask_values(question: str, choices: list[str], default: str | None) -> str:
    def checked(answer: str) -> str:
        values = answer.replace("|", " ").split()
        if values != ["*"] and not (values and set(values) <= set(choices)):
            raise click.BadParameter(f"choose from {', '.join(choices)}, or *")
        return "|".join(values)

    text = printable(f"{question} ({', '.join(choices)})")
    return str(click.prompt(text, default=default, value_proc=checked, err=True))
