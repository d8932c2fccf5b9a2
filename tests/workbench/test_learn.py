"""Learning from a teacher and from a table."""

import doctest
from decimal import Decimal
from functools import cache
from random import Random

import pytest
from fixtures import invented_languages as languages
from hypothesis import given, settings
from hypothesis import strategies as st

import umt
from umt.workbench import learning
from umt.workbench.learning import learn
from umt.workbench.learning.answers import Answers
from umt.workbench.learning.conditions import Condition
from umt.workbench.learning.lesson import Session
from umt.workbench.learning.number_sets import set_of, span, split, sums, union
from umt.workbench.learning.tables import read_table
from umt.workbench.learning.typos import typos


@pytest.fixture
def load(tmp_path):
    def load(text):
        (tmp_path / "learned.mg").write_text(text, encoding="utf-8")
        return umt.load(tmp_path / "learned.mg")

    return load


@cache
def taught(teacher, below):
    asked = []
    return learn(lambda number: asked.append(number) or teacher(number), below), asked


def said(lexicon, number):
    try:
        return lexicon.say(number)
    except umt.OutOfRange:
        return None


@pytest.mark.parametrize(
    ("teacher", "below", "entries"),
    [
        (languages.plain, 10**7, 50),
        (languages.inflecting, 10**6, 90),
        (languages.myriads, 10**5, 50),
        pytest.param(languages.lakhs, 10**6, 130, marks=pytest.mark.slow),
        (languages.subtracting, 1000, 60),
        (languages.overcounting, 1000, 40),
        (languages.twenties, 8000, 40),
        (languages.counting, 1000, 60),
        (languages.clipping, 10**5, 90),
        pytest.param(languages.punctuating, 10**7, 70, marks=pytest.mark.slow),
        pytest.param(languages.apocopating, 10**6, 60, marks=pytest.mark.slow),
    ],
    ids=lambda value: getattr(value, "__name__", ""),
)
def test_a_language_is_learned_as_a_few_entries(teacher, below, entries, load):
    text, asked = taught(teacher, below)
    lexicon, random = load(text), Random(1)
    assert len(asked) == len(set(asked)) <= 340 and max(asked) < below
    assert text.count("::") <= entries
    for number in [*asked[::4], *(random.randrange(below) for _ in range(25))]:
        assert lexicon.say(number) == teacher(number)
        assert lexicon.parse(teacher(number)) == number
    assert said(lexicon, below) is None


def test_the_lexicon_reports_on_itself_and_passes_the_check(load, tmp_path):
    text, asked = taught(languages.subtracting, 1000)
    assert text.splitlines()[:3] == [
        f"# Learned from {len(asked)} answers.",
        "# It says every number from 0 to 999.",
        "# Self-test: 20 of 20 fresh questions right.",
    ]
    assert "# Numbers below 100\n" in text and "y - x # 18 dosdedosginta" in text
    load(text)
    assert umt.check(tmp_path / "learned.mg").findings == []


@pytest.mark.parametrize("below", [1, 11, 101, 1001])
def test_any_limit_is_kept(below, load):
    lexicon = load(learn(languages.plain, below))
    assert (said(lexicon, below - 1), said(lexicon, below)) == (languages.plain(below - 1), None)


def test_a_session_with_two_sets_of_words_goes_on_from_its_answers():
    text, asked = taught(languages.counting, 1000)
    answers = Answers((number, languages.counting(number)) for number in asked[:80])
    assert Session(lambda n, _: languages.counting(n), 1000, answers).run().lexicon == text


def test_the_lexicon_ends_where_the_teacher_does():
    text = learn(lambda number: languages.plain(number) if 0 < number < 1000 else None)
    assert "every number from 1 to 999." in text


@pytest.mark.parametrize("last", [10, 100, 137])
def test_the_reach_is_found_in_a_few_questions(last):
    text, asked = taught(lambda n: languages.plain(n) if n <= last else None, 10**9)
    assert f"every number from 0 to {last}." in text
    assert sum(number > last for number in asked) <= 20


def test_twenties_are_found_below_400(load):
    text, _ = taught(lambda n: languages.twenties(n) if n < 400 else None, 1000)
    assert text.count("::") < 40 and load(text).say(387) == languages.twenties(387)


def test_an_exception_that_only_larger_numbers_have_is_found(load):
    def teacher(number):
        return languages.plain(number).replace("e kwarginta-kwar", "e kwar-kwarginta")

    text = learn(teacher, 1000)
    assert [load(text).say(n) for n in range(44, 1000, 100)] == [
        teacher(n) for n in range(44, 1000, 100)
    ]
    assert "are said by rule alone; no test can show" in text


def test_rules_that_fail_their_test_say_nothing(load, monkeypatch):
    def teacher(number):
        return languages.plain(number) + "x" * (number > 100 and Random(number).random() < 0.5)

    monkeypatch.setattr(umt.limits, "LEARNER_QUESTIONS", 150)
    text, asked = taught(teacher, 1000)
    assert "The rules fail from 100 up" in text
    lexicon = load(text)
    assert {n: said(lexicon, n) for n in range(90, 1000, 7)} == {
        n: teacher(n) if n in asked else None for n in range(90, 1000, 7)
    }


def test_an_irregular_table_gets_no_rules():
    """A rule for each row once made the time quadratic."""
    table = {n: "".join(Random(n).choices("abcdefghiklmno", k=9)) for n in range(600)}
    assert "λ" not in learn(table)


@pytest.mark.parametrize(
    ("answer", "wordings"),
    [
        ("Dos / do; dua", ["dos", "do", "dua"]),
        ("dos/dua", ["dos", "dua"]),
        (["dos", "Dos"], ["dos"]),
        ("vingt et un/une", ["vingt et un/une"]),
        ("/gam", ["/gam"]),
        ("İki", ["iki"]),
        ("ᏔᎵ", ["ᏔᎵ"]),
    ],
)
def test_the_wordings_of_an_answer(answer, wordings):
    assert Answers([(2, answer)]).wordings(2) == wordings


def test_a_capital_that_belongs_to_its_word_stays(load):
    lexicon = load(learn(lambda n: languages.plain(n).replace("sek", "Sek"), 70))
    assert [lexicon.say(6), lexicon.say(16)] == ["Sek", "dek-Sek"]


@pytest.mark.parametrize(
    ("slip", "found"),
    [
        ({}, []),
        ({4: "kwr"}, ['4 is "kwr", but 14 and 24 have "kwar"']),
        ({4: "kwa"}, ['4 is "kwa", but 14 and 24 have "kwar"']),
        ({24: "dosginta-kwra"}, ['24 has "kwra", but 4 and 14 have "kwar"']),
    ],
)
def test_typos_are_found_by_the_other_answers(slip, found):
    assert list(map(str, typos({n: languages.plain(n) for n in range(100)} | slip))) == found


def marking(number, form=None):
    """Ordinals with a suffix that takes a last vowel, a sign at the end, and places as a number."""
    if form == "ordinal":
        return "prim" if number == 1 else languages.plain(number).rstrip("aio") + "esim"
    if form == "digits":
        return " ".join("oh" if digit == "0" else languages.DIGITS[int(digit)] for digit in number)
    if form:
        return {"figures": "12.345,6", "figures-ordinal": f"{number}m"}[form]
    if isinstance(number, Decimal):
        whole, places = str(number).split(".")
        zeros = "nul " * (len(places) - len(places.lstrip("0")))
        return f"{languages.plain(int(whole))} koma {zeros}{languages.plain(int(places))}"
    return f"{languages.plain(-number)} men" if number < 0 else languages.plain(number)


def test_the_forms_are_learned_and_serve_running_text(load, tmp_path):
    lexicon = load(learn(marking, 1000, forms=True))
    cases = [(-342,), (Decimal("20.075"),), ("007", "digits")]
    for number, *form in [*cases, *((n, "ordinal") for n in range(1, 1000, 37))]:
        assert lexicon.say(number, *form) == marking(number, *form)
        assert lexicon.parse(marking(number, *form), *form) == number
    words, digits = "la dek-tresim: tri koma dek-kwar men", "la 13m: -3,14"
    assert (lexicon.replace(words), lexicon.verbalize(digits)) == (digits, words)
    assert umt.check(tmp_path / "learned.mg").findings == []


def test_ordinals_may_be_built_of_ordinals(load):
    def teacher(number, form=None):
        if form == "ordinal":
            return "-".join(f"{word}o" for word in languages.plain(number).split("-"))
        return languages.plain(number) if isinstance(number, int) and number >= 0 else None

    lexicon = load(learn(teacher, 100, forms=True))
    assert lexicon.say(57, "ordinal") == "pempgintao-hepto"


def test_a_table_says_the_forms_that_it_shows_and_guesses_no_others(load, tmp_path):
    rows = [*enumerate(languages.DIGITS), (-1, "men an"), (-2, "men dos"), ("1,5", "sesqui")]
    rows += [("ordinal 2", "dosa"), ("ordinal 3", "tria")]
    (tmp_path / "table").write_text("".join(f"{key} {words}\n" for key, words in rows))
    lexicon = load(learn(tmp_path / "table"))
    assert [said(lexicon, n) for n in (-9, Decimal("1.5"), Decimal("2.5"))] == [
        "men nevi",
        "sesqui",
        None,
    ]
    assert lexicon.range("ordinal") == (2, 3)


def test_a_teacher_with_no_system_is_repeated_faithfully(load):
    def teacher(number):
        return "".join(Random(number).choices("abcdefgh", k=7))

    text, asked = taught(teacher, 130)
    lexicon = load(text)
    assert [lexicon.say(number) for number in asked] == list(map(teacher, asked))


def test_a_table_of_powers_supports_no_other_large_number(load):
    table = {n: languages.plain(n) for n in [*range(101), *(10**k for k in range(3, 9))]}
    lexicon = load(learn(table))
    assert {n: lexicon.say(n) for n in table} == table
    assert [said(lexicon, n) for n in (101, 200, 2000, 20_000, 1_000_001)] == [None] * 5


def test_a_table_supports_numbers_like_its_examples(load):
    numbers = [*range(21), *range(30, 101, 10), 21, 35, 47, 200, 300, 242, 315]
    lexicon = load(learn((n, languages.plain(n)) for n in numbers))
    assert [said(lexicon, n) for n in (68, 768)] == [languages.plain(68), languages.plain(768)]
    assert said(lexicon, 705) is None


def test_round_numbers_are_inferred_but_not_said_alone(load):
    numbers = [*range(101), 105, 142, 207, 242, 315, 399, 451, 460]
    lexicon = load(learn({n: languages.plain(n) for n in numbers}))
    assert [said(lexicon, n) for n in (377, 300)] == ["tri kant e heptginta-hept", None]


def test_contradictions_are_pointed_out_and_nothing_is_lost(load):
    text = learn([(1, "an"), (2, "dos"), (2, "do"), (3, "an")])
    assert '2 is both "dos" and "do"' in text and '"an" is both 1 and 3' in text
    lexicon = load(text)
    assert (lexicon.say(2), lexicon.parse("do"), lexicon.say(3)) == ("dos", 2, "an")
    with pytest.raises(umt.Ambiguous):
        lexicon.parse("an")


def test_an_answer_against_the_rules_is_pointed_out_and_kept(load):
    text = learn({n: languages.plain(n) for n in range(300)} | {247: "dos kant e oops"})
    assert 'other answers suggest "dos kant e kwarginta-hept"' in text
    assert load(text).say(247) == "dos kant e oops"


def test_words_that_look_like_syntax_stay_words(load):
    words = ["ε", "a :: b", '"q"', "#x", "~y", "@z", "a|b", "c\\d", "e\u0301", "n'a"]
    lexicon = load(learn(dict(enumerate(words))))
    assert [(lexicon.say(n), lexicon.parse(w)) for n, w in enumerate(words)] == [
        (w, n) for n, w in enumerate(words)
    ]


@pytest.mark.parametrize(
    ("teacher", "below", "cause"),
    [
        (7, 10, "a function or a table"),
        (lambda number: number, 10, "must be text"),
        (lambda number: "a\0", 10, "control character"),
        ({1: "a" * 2000}, 10, "more than 1,000 characters"),
        ({1: "--"}, 10, "no letter"),
        ({"x": "a"}, 10, "no whole number"),
        ("missing.csv", 10, "cannot read missing.csv: No such file"),
        (["one"], 10, "a pair"),
        ({}, 10, "no answer"),
        ({1: "a"}, 0, "1 or more"),
        ({1: "a"}, 10**30, "at most"),
    ],
)
def test_bad_input_is_refused_with_its_cause(teacher, below, cause):
    with pytest.raises(umt.UmtError, match=cause):
        learn(teacher, below)


@pytest.mark.parametrize(
    "data",
    [
        '1,én\n1000,"a, b"\n'.encode(),
        "sep=;\r\nMy numbers;\r\n\r\nZahl;Wort\r\n1;én\r\n2;\r\n1.000;a, b\r\n".encode("cp1252"),
        "én\t1.0\na, b\t1E+03\n".encode("utf-16"),
        'id,words,note,number\n7,én,x,1\n8,"a, b",y,"1,000"\n'.encode("utf-8-sig"),
        "# mine\n1 én\n1000  a, b\n".encode(),
    ],
)
def test_tables_are_read_as_they_are_saved(data, tmp_path):
    (tmp_path / "table").write_bytes(data)
    assert read_table(tmp_path / "table") == [(1, "én"), (1000, "a, b")]


def test_decomposed_letters_of_a_table_are_composed(tmp_path):
    (tmp_path / "table").write_text("5,fu\u0308nf\n15,fünfzehn\n", encoding="utf-8")
    assert read_table(tmp_path / "table") == [(5, "fünf"), (15, "fünfzehn")]


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("1,an\n1.23457E+11,x\n", "line 2.*no whole number"),
        ("number,words\nn/a,an\n2,dos\n3,tri\n", "line 2.*no whole number"),
        ("1,an\n2,dos\n3,tri\n1001,mil, an\n", "line 4 has too many cells"),
        ("1,an,one\n2,dos,two\n", "several columns"),
        ("PK\3\4", "save the sheet as CSV"),
    ],
)
def test_a_doubtful_table_is_refused(text, cause, tmp_path):
    (tmp_path / "table").write_text(text)
    with pytest.raises(umt.BadInput, match=cause):
        read_table(tmp_path / "table")


spans = st.lists(st.tuples(st.integers(0, 1200), st.integers(0, 150)), max_size=3)


@settings(derandomize=True, max_examples=25, deadline=None)
@given(spans, spans)
def test_number_sets_agree_with_plain_ones(first, second):
    ours = [union(span(a, a + n, 10) for a, n in side) for side in (first, second)]
    plain = [{a + i for a, n in side for i in range(n + 1)} for side in (first, second)]
    assert list(ours[0] - ours[1]) == sorted(plain[0] - plain[1])
    assert list(ours[0] & ours[1]) == sorted(plain[0] & plain[1])
    assert union(sums(*pair) for pair in split(ours[0], 100)) is ours[0]
    assert set_of(plain[0], 10) is ours[0]
    condition = Condition(10, 100, 2, 4)
    assert set(condition.among(ours[0], 10)) == set(filter(condition.holds, plain[0]))


def test_the_example_in_the_help():
    assert doctest.testmod(learning) == (0, 1)
