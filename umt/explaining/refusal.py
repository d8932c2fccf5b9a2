"""Saying why a text is no utterance, where, and what was probably meant."""

import re
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher

from umt import limits
from umt.errors import LimitExceeded, NoParse, columns, printable, quoted
from umt.explaining.diagnosis import Diagnosed, Fault, diagnose
from umt.explaining.unknown_words import with_unknown_words
from umt.utterances.folding import DIGIT_SPACE, GAPS
from umt.utterances.reader import Attempt, Reader
from umt.utterances.vocabulary import skip_gaps

_LAST_DASH = re.compile(r"[0-9]-\W*$")
_LISTED = 12
_CONTEXT = 60
_PLACES_REPAIRED = 4
_REPAIRS_TRIED = 16
_LONGEST_REPAIRED = 500
_MOST_COMPARED = 2_000


def refusal(reader: Reader, text: str, forms: Sequence[str]) -> NoParse:
    """Why the text is no utterance; or only that it is none, if more would pass a limit."""
    try:
        return refuse(reader, text, reader.attempt(text, forms), forms)
    except LimitExceeded as limit:
        message = f"{quoted(text)} is no utterance, and to say why passes a limit: {limit}"
        return NoParse(message, "wrong_continuation", 0)


def refuse(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> NoParse:
    plain = reader.attempt(text, forms[:1]) if len(forms) > 1 else attempt
    if _is_two_numbers(reader, text, attempt, plain, forms):
        attempt, forms = plain, forms[:1]
    is_ill_typed = _is_ill_typed(attempt)
    diagnosis = None if is_ill_typed else diagnose(reader, text, attempt, forms)
    if diagnosis and diagnosis.faults and diagnosis.words:
        return Diagnosed(_at_fault(text, diagnosis.faults), diagnosis)
    folded, origins = attempt.folded
    furthest = _blamed(reader, attempt, diagnosis.faults if diagnosis else ())
    stop = skip_gaps(folded, furthest) if furthest < attempt.end else furthest
    position = origins[stop] if stop < len(folded) else len(text.rstrip())
    tokens = attempt.run.expected(furthest)
    expected = reader.listed(tokens, plain.expected(furthest))
    if is_ill_typed:
        lines = ["the words fit together, but their meaning is ill-typed"]
        lines += [*pointing_at(text, position), *_about_functions(reader, forms)]
        return NoParse("\n".join(lines), "no_meaning", position)
    kind, cause = _cause(reader, text, attempt, stop, tokens)
    # In a sentence of known words the fault is not one of spelling, and each guess is dear.
    is_spelt_well = diagnosis and diagnosis.words and all(word.entries for word in diagnosis.words)
    suggestion = None if is_spelt_well else next(_repairs(reader, text, attempt, forms), None)
    lines = [with_unknown_words(cause, reader, text, attempt), *pointing_at(text, position)]
    if suggestion:
        lines.append(f"did you mean {quoted(suggestion, _LONGEST_REPAIRED)}?")
    else:
        could_end = furthest < attempt.end and bool(attempt.run.results(furthest))
        lines += _alternatives(expected, could_end)
    lines += [fault.message for fault in diagnosis.faults] if diagnosis else []
    error = NoParse("\n".join(lines), kind, position, expected, suggestion)
    return Diagnosed(error, diagnosis) if diagnosis else error


def _blamed(reader: Reader, attempt: Attempt, faults: Sequence[Fault]) -> int:
    """The position up to which the text is right.

    A word that is one morpheme is right or wrong as a whole.
    """
    (text, origins), reached = attempt.folded, attempt.run.reached
    if faults and reached[-1] >= attempt.end:
        # One clash is a likelier cause than some longer numeral that was broken off.
        clash = faults[0].spans[-1][0]
        return next((p for p in reached if origins[skip_gaps(text, p)] == clash), reached[-1])
    begin, end = _word_around(text, reached[-1] - 1)
    word = text[begin : min(end, attempt.end)]
    if begin < reached[-1] < begin + len(word) and word in reader.vocabulary.written:
        return next((p for p in reached if skip_gaps(text, p) == begin), reached[-1])
    return reached[-1]


def _is_ill_typed(attempt: Attempt) -> bool:
    """Whether the words of a refused text make an utterance, so that only its meaning fails."""
    run = attempt.run
    return any(run.accepts(position) for position in run.reached if position >= attempt.end)


def _about_functions(reader: Reader, forms: Sequence[str]) -> list[str]:
    grammar = reader.grammar
    rules = (
        rule for phrase in grammar.below(reader.phrases(forms)) for rule in grammar.rules_of[phrase]
    )
    if all(grammar.is_reading(rule.meanings[0]) for rule in rules):
        return []
    return ["if it is meant to be a function, add @functions to the lexicon"]


def _is_two_numbers(
    reader: Reader, text: str, attempt: Attempt, plain: Attempt, forms: Sequence[str]
) -> bool:
    """Whether the text is a numeral followed by another.

    "twenty ten" is that, and hardly meant to go on as "twenty ten-thousandths".
    """
    if attempt.run.reached[-1] < attempt.end or plain.run.reached[-1] >= plain.end:
        return False
    last_word = "".join(text.split()[-1:])
    return bool(
        plain.run.results(plain.run.reached[-1]) and reader.attempt(last_word, forms[:1]).results
    )


def _at_fault(text: str, faults: Sequence[Fault]) -> NoParse:
    """A refusal that points at the first fault, as the parser may be stuck far from it."""
    position = faults[0].spans[-1][0]
    lines = [*(fault.message for fault in faults), *pointing_at(text, position)]
    return NoParse("\n".join(lines), faults[0].kind, position)


def pointing_at(text: str, position: int) -> list[str]:
    """The text, shortened if need be, and a line with a caret under the position."""
    before, after = printable(text[:position]), printable(text[position : position + _CONTEXT + 1])
    before = "…" + before[-_CONTEXT:] if len(before) > _CONTEXT else before
    after = after[:_CONTEXT] + "…" if len(after) > _CONTEXT else after
    return [f"  {before}{after}".rstrip(), "  " + " " * columns(before) + "^"]


def _cause(
    reader: Reader, text: str, attempt: Attempt, stop: int, tokens: set[str]
) -> tuple[str, str]:
    folded, origins = attempt.folded
    if not attempt.end:
        return "unfinished", "the text has no words"
    rest = folded[stop : attempt.end]
    if not rest and reader.vocabulary.folding.figures and _LAST_DASH.search(folded):
        return "wrong_continuation", "a dash after digits may be a sign; write a sign before them"
    begin, end = _word_around(folded, stop)
    end = min(end, max(attempt.end, stop + 1))
    known = _is_made_of_tokens(reader, folded, stop, end)
    is_begun = not reader.vocabulary.whole and any(token.startswith(rest) for token in tokens)
    if not rest or (is_begun and not known):
        return "unfinished", "the utterance is unfinished"
    if not known and _is_made_of_tokens(reader, folded, begin, end):
        known, stop = True, begin
    if not known:
        typed = text[origins[begin] : origins[end]]
        if all(entry.exponent != typed for entry in reader.grammar.written):
            return "unknown_word", f"unknown word {quoted(typed)}"
        if typed not in reader.vocabulary.written.values():
            return "unknown_word", f"no utterance can contain {quoted(typed)}; umt check says why"
    first = origins[stop]
    # The hyphen of an affix such as "-s" belongs to it.
    first -= text[first - 1 : first] == "-" and text[first - 2 : first - 1].isspace()
    word = quoted(text[first : max(origins[end], origins[stop] + 1)])
    if stop <= skip_gaps(folded, attempt.start):
        return "wrong_continuation", f"an utterance cannot begin with {word}"
    heard = text[origins[attempt.start] : first].strip()
    heard = heard if len(heard) < _CONTEXT else "…" + heard[-_CONTEXT + 2 :]
    return "wrong_continuation", f"{word} cannot follow {quoted(heard)}"


def _word_around(text: str, position: int) -> tuple[int, int]:
    begin = max(text.rfind(gap, 0, position) for gap in GAPS) + 1
    following = re.compile(f"[{GAPS}]|$").search(text, position + 1)
    return begin, following.start() if following else len(text)


def _is_made_of_tokens(reader: Reader, text: str, begin: int, end: int) -> bool:
    vocabulary = reader.vocabulary
    edges = vocabulary.spellings.lattice(text[begin:end])
    reached = {0}
    for position in range(end - begin):
        if position in reached:
            reached.update(after for _, after in edges(position))
    return end - begin in reached


def _alternatives(expected: list[str], could_end: bool) -> list[str]:
    shown = [quoted(word) for word in expected if word != DIGIT_SPACE]
    if len(shown) > _LISTED:
        shown[_LISTED:] = [f"{len(shown) - _LISTED} more"]
    if could_end:
        shown.append("the end")
    if len(shown) > 1:
        shown[-2:] = [f"{shown[-2]} or {shown[-1]}"]
    return [f"expected {', '.join(shown)}"] if shown else []


def _repairs(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Iterator[str]:
    """The utterances that mending one morpheme gives, those of the first form first."""
    folded, origins = attempt.folded
    if len(text) > _LONGEST_REPAIRED or len(text.split()) > limits.DIAGNOSED_WORDS:
        return
    guesses = []
    for position in attempt.run.reached[-_PLACES_REPAIRED:]:
        begin = skip_gaps(folded, position)
        for token in sorted(attempt.run.expected(position))[:_MOST_COMPARED]:
            for end in range(begin + len(token) - 2, min(begin + len(token) + 2, attempt.end) + 1):
                if end > begin and (likeness := _likeness(folded[begin:end], token)):
                    guesses.append((-likeness, begin, end, token))
    mended = [
        text[: origins[begin]] + reader.vocabulary.written[token] + text[origins[end] :]
        for _, begin, end, token in sorted(guesses)[:_REPAIRS_TRIED]
    ]
    for wanted in dict.fromkeys([tuple(forms[:1]), tuple(forms)]):
        yield from (guess.strip() for guess in mended if reader.attempt(guess, wanted).results)


def _likeness(typed: str, token: str) -> float:
    if typed == token or len(token) < 3 or len(set(typed) ^ set(token)) > 4 or " " in typed:
        return 0
    ratio = SequenceMatcher(None, typed, token, autojunk=False).ratio()
    return ratio if ratio > 0.65 else 0
