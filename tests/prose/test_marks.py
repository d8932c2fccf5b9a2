"""Running text with a lexicon of one's own, and the directives that mark its words."""

import pytest

import umt
from umt.lexicon.formats.mg_writer import write_mg
from umt.lexicon.reading import read_lexicon

TOY = """
@start n
@form ordinal nth
un  :: n ; 1
du  :: n ; 2
dek :: n ; 10
dek :: =n n ; λx. 10 + x
unua :: nth ; 1
duono :: n ; 1/2
"""


def test_a_lexicon_without_figures_gets_plain_digits(lexicon):
    assert lexicon(TOY).replace("dek du, unua, duono, 7") == "12, 1., 0.5, 7"


@pytest.mark.parametrize(
    ("marks", "text", "expected"),
    [
        ("@lone [un]", "un, dek un", "un, 11"),
        ("@lone [un]\n@numeral [un] kg|metro", "un Metro, un metrolog", "1 Metro, un metrolog"),
        ("@numeral [un] kg\n@lone [un]", "un kg", "un kg"),
        ("@words a la tiu\n@lone <a> [du]", "tiu du, ola du", "tiu du, ola 2"),
        ("@lone ne-la [du]", "ne  la du, la du", "ne  la du, la 2"),
        ("@lone <ordinal> [un]", "unua un, du un", "1. un, 2 1"),
        ("@lone [un] <number>", "un 7, un du, un unua", "un 7, un 2, 1 1."),
        ("@lone [du] <end>", "du. du x du", "du. 2 x du"),
        ("@lone [du] <hyphen>", "du-x du - x", "du-x 2 - x"),
        ("@lone la <word> [du]", "la x du, la du", "la x du, la 2"),
        ("@lone la [du]", "la\ndu", "la\n2"),
        ("@lone [du] *oj", "du katoj, du kato", "du katoj, 2 kato"),
        ("@lone [d*n]", "dek un, dek du", "dek un, 12"),
        ("@lone [*-du] foje", "dek du foje", "dek du foje"),
        ("@never [*-du] foje", "dek du foje", "10 2 foje"),
    ],
)
def test_marks(lexicon, marks, text, expected):
    assert lexicon(TOY + marks).replace(text) == expected


def test_the_option_converts_lone_words_and_articles_but_not_what_is_never_a_number(lexicon):
    toy = lexicon(TOY + "@lone [un]\n@never [du]\n@article ia un")
    assert toy.replace("un du ia") == "un du ia"
    assert toy.replace("un du ia iam", lone=True) == "1 du 1 iam"


@pytest.mark.parametrize("mark", ["@lone un", "@lone", "@never [un] [du]", "@numeral [un|]"])
def test_a_mark_of_the_wrong_shape_is_refused_with_its_line(lexicon, mark):
    with pytest.raises(umt.LexiconError, match=r"\[NUMERAL\]") as refusal:
        lexicon(TOY + mark)
    assert refusal.value.line == 10


def test_an_unknown_class_is_named(lexicon):
    with pytest.raises(umt.LexiconError, match="<month>"):
        lexicon(TOY + "@lone [un] <month>").find("un")


def test_marks_survive_writing_the_lexicon(lexicon):
    text = "no one saw one second of the second one"
    assert lexicon(write_mg(read_lexicon("en"))).replace(text) == umt.load("en").replace(text)


def test_an_ambiguous_numeral_stays_as_it_is(lexicon):
    toy = lexicon(TOY + "dek :: =n n ; λx. 10*x")
    assert toy.replace("dek du kaj du") == "dek du kaj 2"


def test_a_left_recursive_lexicon_is_searched_too(lexicon):
    toy = lexicon("@start n\nun :: d ; 1\nε :: =d n\nplus :: =d =n n ; λy. λx. x + y")
    assert toy.replace("plus un plus un plus un un plus") == "plus 3 1 plus"


def test_what_has_no_number_as_its_value_is_found_and_left(lexicon):
    toy = lexicon("@start s\nsleeps :: =d s ; λx. sleeps(x)\nmary :: d ; mary")
    assert [span.text for span in toy.find("so sleeps mary now")] == ["sleeps mary"]
    assert toy.replace("so sleeps mary now") == "so sleeps mary now"


def test_a_numeral_may_follow_a_proclitic(lexicon):
    words = "one :: d ; 1\nseven :: d ; 7\ntwenty :: =d d ; λx. 20 + x"
    joined = lexicon(f"@start d\n@words proclitic we\n@lone <proclitic> [one]\n{words}")
    text = "bread wetwenty seven, weone, toweseven"
    assert joined.replace(text) == "bread we27, weone, toweseven"
