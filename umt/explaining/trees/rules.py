"""The MCFG of a lexicon, as text."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count

from umt.engine.grammar import WORD, Grammar, Nonterminal, Piece, Rule
from umt.errors import printable, quoted
from umt.explaining.trees.phrases import Phrase, entry_with_term, project, spell, written_term
from umt.meaning.printing import show
from umt.meaning.terms import Name, Slot, Term, replace_leaves


def rule_lines(grammar: Grammar, forms: Iterable[str], binary: bool) -> Iterator[str]:
    """The grammar as text: a comment for each form's start, then its rules from the top down."""
    starts = {form: grammar.starts[form].phrases for form in forms}
    for form, phrases in starts.items():
        kinds = " ".join(_kind(grammar.nonterminals[phrase]) for phrase in phrases)
        yield printable(f"# {form} starts at {kinds or 'nothing: it has no utterance'}")
    below = grammar.below(phrase for phrases in starts.values() for phrase in phrases)
    write = _binary if binary else _whole
    rules = (rule for phrase in below for rule in grammar.rules_of[phrase])
    yield from map(printable, dict.fromkeys(line for r in rules for line in write(grammar, r)))


def _kind(nonterminal: Nonterminal) -> str:
    return f"⟨{', '.join(map(spell, nonterminal))}⟩"


def _whole(grammar: Grammar, rule: Rule) -> Iterator[str]:
    entry = grammar.entry_of(rule)
    word = quoted(entry.word, len(entry.word)) if entry and entry.exponent else ""
    parts = [grammar.nonterminals[argument] for argument in rule.arguments]
    yield _line(
        ("" if grammar.is_preferred(rule) else "~") + _kind(grammar.nonterminals[rule.phrase]),
        [(_kind(part), len(part)) for part in parts],
        rule.layout,
        rule.meanings if grammar.has_terms else (),
        word,
    )


def _binary(grammar: Grammar, rule: Rule) -> Iterator[str]:
    arguments = [Phrase(grammar.nonterminals[argument]) for argument in rule.arguments]
    entry = entry_with_term(grammar, rule)
    if not entry:
        whole = Phrase(grammar.nonterminals[rule.phrase])
        yield _line(whole.kind, _signatures(arguments), rule.layout, ())
        return
    lexical, *derived = project(grammar, rule, entry, arguments)
    for phrase in reversed(derived):
        template = phrase.template if grammar.has_terms else ()
        line = _line(phrase.kind, _signatures(phrase.parts), phrase.layout, template)
        yield f"{line}  # {phrase.operation}"
    word = quoted(entry.word, len(entry.word)) if entry.exponent else "ε"
    if not derived and len(rule.layout) > 1:
        lexical.features = grammar.nonterminals[rule.phrase]
        word = ", ".join(word if pieces else "ε" for pieces in rule.layout)
    line = f"{'' if entry.preferred else '~'}{lexical.kind}({word})"
    yield line if entry.term is None else f"{line} ; {written_term(entry)}"


def _signatures(phrases: Sequence[Phrase]) -> list[tuple[str, int]]:
    return [(phrase.kind, len(phrase.features)) for phrase in phrases]


def _line(
    kind: str,
    parts: Sequence[tuple[str, int]],
    layout: Sequence[Sequence[Piece]],
    meanings: Sequence[Term],
    word: str = "",
) -> str:
    """One rule as text.

    Each chain of each part gets a variable, which stands for its words and for its meaning.
    """
    numbers = count()
    variables = [[f"x{next(numbers)}" for _ in range(chains)] for _, chains in parts]

    def named(leaf: Term, _: int) -> Term:
        return Name(variables[leaf.argument][leaf.chain]) if isinstance(leaf, Slot) else leaf

    rows = ([word if p == WORD else variables[p[0]][p[1]] for p in pieces] for pieces in layout)
    line = f"{kind}({', '.join(' '.join(filter(None, row)) or 'ε' for row in rows)})"
    if parts:
        pairs = zip(parts, variables, strict=True)
        line += " ← " + " ".join(f"{part}({', '.join(names)})" for (part, _), names in pairs)
    if meanings:
        line += " ; " + ", ".join(show(replace_leaves(meaning, named)) for meaning in meanings)
    return line
