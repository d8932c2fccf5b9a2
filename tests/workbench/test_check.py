"""What `umt check` finds, and that our own lexicons pass."""

from itertools import product

import pytest
from fixtures.command_line import run_umt
from fixtures.naive import TooMany, closure, random_lexicons
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import umt
from umt.engine.compiling.compiler import compile_lexicon
from umt.lexicon import catalog
from umt.lexicon.reading import read_lexicon
from umt.limits import Budget
from umt.workbench.checking.counting import Counting
from umt.workbench.checking.cycles import Cycles
from umt.workbench.checking.entries import ill_typed
from umt.workbench.checking.usage import Usage
from umt.workbench.checking.word_sets import BLANK, EMPTY, WordSets

TOY = """\
@start c
one   :: d           ; 1
two   :: d           ; 2
three :: =d c        ; λx. x + 2
ε     :: =d c
"""


@pytest.fixture
def check(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def check(text):
        (tmp_path / "test.mg").write_text(text, encoding="utf-8")
        return umt.check("test.mg")

    return check


def found(findings):
    return [(finding.kind, finding.line, finding.exponent) for finding in findings]


def test_a_sound_lexicon_has_only_facts(check):
    assert str(check(TOY)).splitlines() == [
        "form default: range 1 to 4; 4 utterances",
        "no silent cycles",
        "test.mg: 0 errors, 0 warnings",
    ]


def test_all_malformed_and_ill_typed_entries_are_reported_at_once(check):
    report = check(TOY + "a :: d c\nb :: -k d\nc :: +k d\ne ::\nf :: d ; λx. x")
    assert found(report.errors) == [
        *(("malformed", line, word) for line, word in enumerate("abce", 6)),
        ("ill_typed", 10, "f"),
    ]


@pytest.mark.parametrize(
    ("entry", "cause"),
    [
        ("bad :: d ; λx. 10*x", "wants 1 more argument"),
        ("bad :: =d c ; λx. λy. λz. x + y", "wants 2 more arguments"),
        ("bad :: d", "wants 1 more argument"),
        ("bad :: =d c ; 10", "a number is applied"),
        ("bad :: =d c ; λf. f(1)", "a number is applied"),
        ("bad :: d ; 1/0", "a division by zero"),
    ],
)
def test_a_term_that_does_not_fit_is_an_error(check, entry, cause):
    report = check(TOY + entry)
    assert found(report.findings) == [("ill_typed", 6, "bad")]
    assert cause in report.errors[0].message


def test_an_entry_is_not_blamed_for_the_function_that_it_is_given(check):
    report = check(TOY + "bad :: e ; λx. x\ngood :: =e c ; λx. x + 1")
    assert found(report.findings) == [("ill_typed", 6, "bad"), ("unused", 7, "good")]


def test_a_function_is_a_fine_meaning_where_something_takes_it(check):
    assert check(TOY + "more :: f ; λx. x + 3\nof :: =f =d c ; λf. λx. f(x)").findings == []


@pytest.mark.parametrize(
    ("entry", "feature"),
    [("x :: d -k ; 5", "-k"), ("x :: e ; 5", "e"), ("x :: =e c", "=e"), ("x :: =d +k c", "+k")],
)
def test_features_that_nothing_checks(check, entry, feature):
    report = check(TOY + entry)
    assert found(report.findings) == [("unchecked_feature", 6, "x")]
    assert f"nothing checks {feature}," in report.warnings[0].message


def test_attributes_that_never_agree(check):
    report = check("@start c\nun :: d[g=m]\nune :: d[g=f]\nle :: =d[g=m] c")
    assert found(report.findings) == [("unchecked_feature", 3, "une")]


def test_gaps(check):
    report = check(TOY + "nine :: c ; 9\nseven :: c ; 7")
    assert report.forms[0].gaps == ((5, 6), (8, 8))
    assert "cannot say 3 numbers: 5 to 6; 8" in report.warnings[0].message


def test_one_utterance_with_two_values(check):
    report = check(TOY + "two :: c ; 5")
    assert report.errors == []
    assert '"two" has 2 values' in report.warnings[0].message
    assert "two (line 3), two (line 6)" in report.warnings[0].message


def test_a_silent_cycle_adds_no_utterance(check):
    report = check(TOY + "ε :: =d e\nε :: =e d")
    assert [[entry.line for entry in cycle] for cycle in report.silent_cycles] == [[6, 7]]
    assert report.forms[0].utterances == 4


def test_recursion_has_no_end(check):
    report = check("@start c\na :: c\nε :: =c =c c")
    assert (report.forms[0].utterances, report.silent_cycles) == (None, [])
    assert "no end" in str(report)


def test_a_large_lexicon_is_counted_exactly_and_says_that_it_is_sampled(check):
    digits = [f"d{n} :: n0 ; {n}" for n in range(10) if n != 7]
    places = [f"p{n} :: =n{n - 1} =n0 n{n} ; λy. λx. {10**n}*x + y" for n in range(1, 12)]
    report = check("\n".join(["@start n11", "d1 :: n0 ; 2", *digits, *places]))
    assert report.forms[0].utterances == 9**12
    assert report.forms[0].gaps[:2] == ((7, 7), (17, 17))
    assert {"gap", "ambiguous"} == {finding.kind for finding in report.warnings}
    assert "of those sampled" in report.warnings[0].message
    assert "; sampled " in str(report)


def test_unused_entries_of_a_built_in_lexicon_are_only_counted(check):
    report = check("@include de\n@start tens\nzwo :: nowhere ; 2")
    assert [f.exponent for f in report.warnings if f.line] == ["zwo"]
    assert "included entries" in report.notes[0]


def test_exit_codes(check):
    def run(text, *options):
        check(text)
        result = run_umt("check", "test.mg", *options)
        assert result.stderr == ""
        return result.exit_code, result.stdout.partition(" ")[0]

    assert run(TOY + "x :: e ; 5") == (0, "test.mg:6:")
    assert run(TOY + "x :: e ; 5", "--strict") == (1, "test.mg:6:")
    assert run(TOY + "x :: e e") == (1, "test.mg:6:")
    assert run(TOY + "x : e") == (1, "test.mg:6:")
    assert run("x :: e") == (1, "test.mg:")
    assert run_umt("check", "missing.mg").exit_code == 2


@pytest.mark.parametrize("name", ["de", "en"])
def test_german_and_english_have_no_errors_and_no_warnings(name):
    assert umt.check(name).findings == []


@pytest.mark.parametrize("name", catalog.shipped_files())
def test_no_shipped_lexicon_has_errors(name):
    lexicon = read_lexicon(name)
    assert ill_typed(lexicon, Usage(compile_lexicon(lexicon))) == {}


@settings(max_examples=60)
@given(random_lexicons())
def test_counts_agree_with_the_naive_closure(drawn):
    usage = Usage(drawn.transducer().grammar)
    assume(Cycles(usage).endless.isdisjoint(usage.roots("default")))
    try:
        expected = {text for _, text in closure(drawn, longest=64, most=400)}
    except TooMany:
        assume(False)
    assert Counting(usage).utterances("default") == len(expected)


@given(*[st.sets(st.text("ab ", max_size=4), min_size=1, max_size=5)] * 2)
def test_word_sets_count_what_is_said(left, right):
    sets = WordSets(Budget(10**5, "testing"))

    def of(texts):
        words = EMPTY
        for text in texts:
            words = sets.union(words, sets.prefix(text, BLANK))
        return words

    said = {" ".join((one + other).split()) for one, other in product(left, right)}
    trimmed = sets.trimmed(sets.concatenation(of(left), of(right)))
    assert (trimmed, sets.size(trimmed)) == (of(said), len(said))


def test_the_check_goes_on_after_a_line_that_it_cannot_read(check):
    report = check(TOY + "a d\nb :: d c\nc :: d ; λx.\ne :: d ; λx. x\n@include nowhere.mg")
    assert [(finding.kind, finding.line) for finding in report.errors] == [
        ("unreadable", 6),
        ("malformed", 7),
        ("unreadable", 8),
        ("ill_typed", 9),
        ("unreadable", 10),
    ]


def test_a_phrase_grammar_is_told_of_its_rules(tmp_path):
    (tmp_path / "g.cfg").write_text("S -> 'a' | 'b' VP\nQ -> 'c'")
    assert [finding.message for finding in umt.check(tmp_path / "g.cfg").findings] == [
        "S -> 'b' VP: no utterance uses this rule; VP has no rule and no words",
        "Q -> 'c': no utterance uses this rule; Q is in no other rule, and is not the axiom",
    ]


def test_an_open_range_has_a_sample_of_a_fixed_size(check):
    report = check("@start n\none :: n ; 1\nnext :: =n n ; λx. x + 1")
    assert report.forms[0].sample[0] == 60


def test_a_sample_that_takes_a_search_for_each_number_ends_early(tmp_path, monkeypatch):
    monkeypatch.setattr(umt.limits, "WORKBENCH_STEPS", 20_000)
    words = "".join(f"w{number}x :: d ; {number}\n" for number in range(400))
    (tmp_path / "sums.mg").write_text(f"@start c\n{words}plus :: =d =d c ; λy x. x + y", "utf-8")
    (facts,) = umt.check(tmp_path / "sums.mg").forms
    assert (facts.range, facts.utterances, facts.gaps) == ((0, 798), 160_000, ())
    assert 0 < facts.sample[0] < 400
