"""`umt learn` at the terminal."""

import pytest
from fixtures.command_line import run_umt
from fixtures.invented_languages import DIGITS, plain

import umt
from umt.files.locking import locked

TO_TWELVE = [plain(number) for number in range(13)]


@pytest.fixture
def out(tmp_path):
    return tmp_path / "my.mg"


def session(out, lines, *options):
    return run_umt("learn", "--out", out, *options, input="".join(f"{x}\n" for x in lines).encode())


def saved(out):
    return out.with_name("my.answers.tsv").read_text(encoding="utf-8").splitlines()[1:]


def test_enter_accepts_a_guess_and_a_later_run_goes_on(out):
    first = session(out, [*TO_TWELVE, "", "q"])
    assert first.exit_code == 0 and "13 [dek-tri]: " in first.stderr
    assert saved(out)[-1] == "13\tdek-tri"
    assert umt.load(out).say(17) == "dek-hept"
    second = session(out, [""])
    assert "Going on from 14 answers.\n14 [dek-kwar]: " in second.stderr
    assert len(saved(out)) == 15


def test_an_answer_is_corrected_or_asked_again(out):
    result = session(out, ["nul", "na", "dso", "1 = an", "2 =", "dos"])
    assert '1 was "na"' in result.stderr
    assert saved(out) == ["0\tnul", "1\tan", "2\tdos"]


def test_the_same_words_for_two_numbers_are_questioned(out):
    result = session(out, ["nul", "an", "an", "dos", "dos", "", "--", "?", "pemp"])
    assert '"an" is also your answer for 1' in result.stderr and "no letter" in result.stderr
    assert saved(out) == ["0\tnul", "1\tan", "2\tdos", "3\tdos", "5\tpemp"]
    assert 'note: "dos" is both 2 and 3' in result.stderr


def test_a_whole_session_ends_with_a_test_and_a_rerun_loses_no_reach(out, tmp_path):
    table = tmp_path / "table.csv"
    numbers = [*range(201), 300, 373, 350, 500, 530]
    table.write_text("".join(f"{n};{plain(n)}\n" for n in numbers))
    result = session(out, [""] * 100, "--below", 1000, "--examples", table, "--ask")
    assert "from 0 to 999.\nSelf-test: 20 of 20 fresh questions right." in result.stdout
    assert "from 0 to 999." in session(out, ["q"], "--below", 1000).stdout


def test_a_table_needs_no_answers_and_edits_are_never_lost(out, tmp_path):
    table = tmp_path / "table.csv"
    table.write_text("".join(f"{n},{word}\n" for n, word in enumerate(DIGITS)))
    assert "from 0 to 9." in session(out, [], "--examples", table).stdout
    out.write_text(edited := out.read_text(encoding="utf-8").replace("nul", "zero"), "utf-8")
    refused = session(out, [], "--examples", table)
    assert refused.exit_code == 1 and "--force" in refused.stderr
    assert out.read_text(encoding="utf-8") == edited
    assert session(out, [], "--examples", table, "--force").exit_code == 0
    assert umt.load(out).say(0) == "nul"


def test_a_typo_is_asked_about_and_mended_where_it_was_copied(out):
    lines = [*TO_TWELVE, *map(plain, range(13, 28))]
    result = session(out, [*lines[:7], "hpet", *lines[8:], "hept", "q"], "--below", 1000)
    assert '7 is "hpet", but 17 and 27 have "hept". Which is right?' in result.stderr
    assert saved(out) == [f"{n}\t{plain(n)}" for n in range(28)]


def test_enter_keeps_both_spellings_and_they_are_not_asked_about_again(out):
    lines = [*TO_TWELVE[:7], "hpet", *map(plain, range(8, 28)), "", plain(28)]
    assert session(out, lines, "--below", 1000).stderr.count("Which is right?") == 1
    again = session(out, ["q"]).stderr
    assert "Which is right?" not in again and 'note: 7 is "hpet"' in again


def test_an_answer_may_have_a_capital_and_several_wordings(out):
    session(out, ["Nul", "An / ein", "Dos"])
    lexicon = umt.load(out)
    assert [lexicon.say(1), lexicon.say(2), lexicon.parse("ein")] == ["an", "dos", 1]


def test_the_session_goes_on_to_the_other_forms(out):
    forms = ["men hept", "", "", "hept koma pemp", "", "", "12 345,6", "?"]
    result = session(out, [*map(plain, range(10)), *forms], "--below", 10)
    assert "-2 [men dos]: " in result.stderr and "3.25 [tri koma dos pemp]: " in result.stderr
    assert "It also says negatives, decimals, strings of digits." in result.stdout
    assert umt.load(out).verbalize("-4,75") == "men kwar koma hept pemp"
    assert "-7\tmen hept" in saved(out)
    assert "-7 [" not in session(out, ["q"], "--below", 10).stderr


def test_the_file_of_answers_keeps_what_a_person_wrote(out):
    before = '# From my aunt\nnumber;words;source\n0;nul;"a; b"\n1;;ask\n\n2;dso;typo?\n50;;\n'
    path = out.with_name("my.answers.tsv")
    path.write_text(before)
    session(out, ["an", "2 = dos / do", "tri"])
    after = before.replace("1;;", "1;an;").replace("dso", "dos")
    assert path.read_text() == f"{after}2;do\n3;tri\n"


@pytest.mark.parametrize("before", ["# Mine\n", "number\twords\n0\t\n1\t\n"])
def test_a_file_with_no_answer_yet_is_filled(out, before):
    out.with_name("my.answers.tsv").write_text(before)
    session(out, ["nul", "an"])
    assert saved(out)[-2:] == ["0\tnul", "1\tan"]


def test_a_second_session_on_the_same_files_is_refused(out, tmp_path):
    with locked(out.with_name("my.answers.tsv"), ""):
        refused = session(out, ["nul"])
    assert refused.exit_code == 1 and "another umt learn" in refused.stderr
    assert list(tmp_path.iterdir()) == []
    assert session(out, ["nul"]).exit_code == 0
