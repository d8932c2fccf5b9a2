from fractions import Fraction

import pytest

import umt
from umt.meaning.algebra import linear_form
from umt.meaning.arithmetic import IllTyped
from umt.meaning.printing import show
from umt.meaning.reduction import reduce
from umt.meaning.storage import from_data, to_data
from umt.meaning.syntax import read_term
from umt.meaning.terms import Linear, Slot, apply

REDUCTIONS = [
    ("(λx. 10*x)(4)", "40"),
    (r"(\y. \x. x - y)(2, 7)", "5"),
    ("1/3 + 1/6", "1/2"),
    ("2^3^2", "512"),
    ("-2^2", "-4"),
    ("2^-2", "1/4"),
    ("(λy. λx. +(y)(x))((λx. *(10^1)(x))(4))(2)", "42"),
    ("+(* (10^1) (4)) (2)", "42"),
    ("(λx. λy. - x y)(5)(3)", "2"),
    ("-(5)(3) * /(1, 2) + ^ 2 3", "9"),
    ("-(5, 3)", "2"),
    ("-(1 + 2) - (3)", "-6"),
    ("-f(x)", "-f(x)"),
    ("-(λx. x + 1)(2)", "-3"),
    ("-(λx y. x + y)(1)(2)^2", "-9"),
    ("(λx. λy. x)(y)", "λy1. y"),
    ("(λf. λx. f(f(x)))(λn. n + 1, 0)", "2"),
    ("(λy. λx. likes(x, y))(john, mary)", "likes(mary, john)"),
    ('$point(3, $join("1", $pad(4, 2)))', "3.104"),
    ('-$point(0, "50")', "-0.50"),
    ("2.5*1000000", "2500000"),
    ('$number("007")', "7"),
    ("'any name'(1)", "'any name'(1)"),
]


@pytest.mark.parametrize(("term", "normal_form"), REDUCTIONS)
def test_reduction(term, normal_form):
    assert show(reduce(read_term(term))) == normal_form


@pytest.mark.parametrize("text", [term for term, _ in REDUCTIONS])
def test_a_term_survives_printing_and_storing(text):
    term = read_term(text)
    assert read_term(show(term)) == term
    assert from_data(to_data(term)) == term


@pytest.mark.parametrize("term", ["1 + (λx. x)", "3(4)", "1/0", "0^-1", '"1" + 1', "$digits(-1)"])
def test_ill_typed(term):
    with pytest.raises(IllTyped):
        reduce(read_term(term))


@pytest.mark.parametrize("term", ["9^9^9^9", "(λx. x(x))(λx. x(x))", "(λx. x(x, x))(λx. x(x, x))"])
def test_endless_and_exploding_terms_are_refused(term):
    with pytest.raises(umt.LimitExceeded):
        reduce(read_term(term))


def test_linear_forms_are_collected():
    def form(text):
        return linear_form(reduce(apply(read_term(text), Slot(0, 0), Slot(1, 0))))

    assert form("λx y. 10*(x + 2) - y + x") == Linear(20, ((0, 0, 11), (1, 0, -1)))
    assert form("λx y. x*y") is None
    assert form("λx y. x/2 + y") is None


def test_symbolic_meanings_are_sympy_expressions(lexicon):
    def meaning(term):
        return lexicon(f"@start c\na :: c ; {term}").parse("a")

    assert str(meaning("likes(mary, john)")) == "likes(mary, john)"
    assert str(meaning("2*x + x")) == "3*x"
    assert meaning("x - x + 1/2") == Fraction(1, 2)
    assert str(meaning("'__import__'(os)")) == "__import__(os)"
    with pytest.raises(umt.LexiconError, match="divides by zero"):
        meaning("1/(x - x)")
