"""An argument of the wrong kind gets one of umt's errors, whichever function it is given to."""

from collections.abc import Iterator
from contextlib import suppress
from decimal import Decimal
from pathlib import Path

import pytest
import sympy

import umt

ODD = [None, [], ["a"], {}, b"x", 3, 1.5, True, object(), "", "\0", "\ud800", "a" * 5_000]
ODD += [Decimal("NaN"), Decimal("sNaN"), 1j, Path("\0"), sympy.oo, sympy.Matrix([1])]
DEMO = "demo-ambiguous"
FUNCTIONS = {
    "load": {"source": DEMO, "start": None, "progress": None},
    "parse": {"text": "one", "lexicon": "en", "form": None},
    "say": {"number": 2, "lexicon": "en", "form": None},
    "check": {"source": DEMO, "start": None},
    "convert": {"source": DEMO, "to": "mg", "start": None},
    "simplify": {"source": DEMO, "start": None},
    "proofread": {"text": "De poes zingt.", "lexicon": "demo-dutch"},
}
READERS = ["parse", "reading", "readings", "derivations", "tree", "trace", "repair"]
METHODS = {name: {"text": "one", "form": None} for name in READERS} | {
    "complete": {"prefix": "one", "form": None},
    "say": {"number": 2, "form": None},
    "utterances": {"number": 2, "form": None},
    "table": {"form": None},
    "range": {"form": None},
    "form_for": {"form": None, "gender": None, "case": None},
}


def answers_or_refuses(function, usual):
    for name in usual:
        for odd in ODD:
            with suppress(umt.UmtError):
                if isinstance(result := function(**usual | {name: odd}), Iterator):
                    next(result, None)


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_function_raises_only_umts_errors(name):
    answers_or_refuses(getattr(umt, name), FUNCTIONS[name])


@pytest.mark.parametrize("name", METHODS)
def test_a_method_raises_only_umts_errors(name):
    answers_or_refuses(getattr(umt.load("en"), name), METHODS[name])


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: umt.check(None), "a lexicon is a name or a path, not NoneType"),
        (lambda: umt.convert(None, "mg"), "a lexicon is a name or a path, not NoneType"),
        (lambda: umt.load("en").say(2, []), "a form is a name, not list"),
        (lambda: umt.load("en", 3), "`start` is a name, not int"),
    ],
)
def test_the_error_names_the_cause(call, message):
    with pytest.raises(umt.BadInput, match=message):
        call()
