"""sympy reduces the rules' arithmetic, and evaluates a reading's expression to its value."""

import copy
import json
import pickle
from decimal import Decimal
from fractions import Fraction

import pytest
import sympy
from click.testing import CliRunner
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt.cli.parse import command
from umt.meaning.algebra import linear_form
from umt.meaning.reduction import reduce
from umt.meaning.syntax import read_term
from umt.meaning.terms import Operation, Slot
from umt.server import create_app

NUMBERS = (
    st.integers(-(10**12), 10**12)
    | st.integers(0, 2_000)
    | st.decimals(-1_000, 1_000, places=3)
    | st.fractions(0, 3, max_denominator=12)
)
SUMS = st.recursive(
    st.integers(-9, 9) | st.builds(Slot, st.integers(0, 2), st.just(0)),
    lambda part: (
        st.builds(Operation, st.sampled_from("+-"), st.tuples(part, part))
        | st.builds(Operation, st.just("*"), st.tuples(st.integers(-9, 9), part))
        | st.builds(Operation, st.just("neg"), st.tuples(part))
    ),
    max_leaves=8,
)


@pytest.mark.parametrize(
    ("language", "text", "expression"),
    [
        ("en", "forty-two", "4*10 + 2"),
        ("en", "Forty-second.", "4*10 + 2"),
        ("en", "minus forty-two", "-(4*10 + 2)"),
        ("en", "three point one four", "3 + 14/100"),
        ("en", "three quarters", "3/4"),
        ("de", "zwei und vier zig", "2 + 4*10"),
    ],
)
def test_an_expression_shows_the_arithmetic(language, text, expression):
    assert str(umt.load(language).reading(text).expression) == expression


@pytest.mark.parametrize("language", ["de", "en", "fr"])
@settings(max_examples=40)
@given(number=NUMBERS)
def test_sympy_evaluates_the_expression_to_the_automatons_value(language, number):
    transducer = umt.load(language)
    text = transducer.say(number)
    value = sympy.Rational(Fraction(transducer.parse(text)))
    expression = transducer.reading(text).expression
    assert expression.doit() == sympy.sympify(str(expression)) == value


@settings(max_examples=60)
@given(term=SUMS, values=st.tuples(*[st.integers(-99, 99)] * 3))
def test_a_linear_form_has_the_value_of_its_term(term, values):
    constant, multiples = linear_form(term)
    total = constant + sum(factor * values[argument] for argument, _, factor in multiples)
    assert total == reduce(term, lambda slot: values[slot.argument])


@pytest.mark.parametrize("term", ["x - x", "0*x", "x*x - x*x"])
@pytest.mark.parametrize("argument", ["λy. y", '"07"'])
def test_an_argument_that_cancels_must_still_be_a_number(lexicon, term, argument):
    transducer = lexicon(f"@start c\nf :: =d c ; λx. {term}\na :: d ; 3\nb :: d ; {argument}")
    assert transducer.parse("f a") == 0
    assert transducer.readings("f b") == []


def test_each_reading_has_its_own_expression():
    readings = umt.load("en").readings("one hundredth")
    assert [r.expression.doit() for r in readings] == [100, sympy.Rational(1, 100)]


def test_functions_names_and_digits_in_an_expression(lexicon):
    transducer = lexicon(
        "@start c\ntwice :: =f =d c ; λf. λx. go(f(f(x)))\nup :: f ; λn. n + 1\na :: d ; 3\n"
        "code :: =d c ; λx. $pad(x + 4, 3)"
    )
    expression = transducer.reading("a twice up").expression
    assert str(expression) == "go(3 + 1 + 1)"
    assert expression.doit() == sympy.Function("go")(5)
    assert str(transducer.reading("code a").expression) == '"007"'
    assert lexicon("@start c\na :: c", "plain.mg").reading("a").expression is None


def test_a_reading_with_no_text_falls_back_on_its_term():
    reading = umt.Reading(Decimal("12.50"), "amount", read_term("cents(50) + EUR(12)"), (0,))
    assert str(reading.expression) == "cents(50) + EUR(12)"


def test_a_reading_is_still_its_four_fields():
    reading = umt.load("en").reading("forty-two")
    assert tuple(reading) == (42, "numbering", 42, (0, 0))
    assert pickle.dumps(reading) == pickle.dumps(umt.Reading(*reading))
    assert pickle.loads(pickle.dumps(reading)) == copy.deepcopy(reading) == reading


def test_the_command_and_the_service_give_it_on_request():
    def printed(*flags):
        return CliRunner().invoke(command, ["-l", "en", *flags, "forty-two"]).output

    def answered(**fields):
        return client.post("/v1/parse", json={"text": "forty-two", "lexicon": "en"} | fields).json()

    with TestClient(create_app()) as client:
        assert answered(expression=True) == answered() | {"expression": "4*10 + 2"}
        assert answered(expression=True) == json.loads(printed("--json", "--expression"))
        assert "expression" not in answered()
    assert printed("--expression") == "4*10 + 2\n"
