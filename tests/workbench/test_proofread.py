import json
import shutil
import subprocess
from html.parser import HTMLParser

import pytest
from fixtures.command_line import run_umt

import umt
from umt.workbench.proofreading.sentences import sentences

TEXT = "Peter kocht den\nKaffee. Die Kinder kocht\nin der Küche!\n\n„Wer kratzt sich?“\n"
HOSTILE = r"Peter kocht <script>alert(1)</script> \input{x} & 5% #1 $_^~ " + "\x1b[2J."


@pytest.fixture
def proofread(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*options, data=TEXT):
        (tmp_path / "t.txt").write_bytes(data.encode() if isinstance(data, str) else data)
        return run_umt("proofread", "t.txt", "--lexicon", "demo-clause", *options)

    return run


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A b. C d?! „E.“ F", ["A b.", "C d?!", "„E.“", "F"]),
        ("a b\nc. d .\n\nHeading\n \ne.", ["a b\nc.", "d .", "Heading", "e."]),
        ("a b\nc d\n", ["a b", "c d"]),
        ("Dr. No has 3.5 cats. ... * * *", ["Dr. No has 3.5 cats."]),
        ("一。二！", ["一。", "二！"]),
        (" \n\n", []),
    ],
)
def test_sentences(text, expected):
    assert [s.text for s in sentences(text, "Dr.".__eq__, by_line=False)] == expected


def test_each_sentence_gets_a_verdict_with_its_place(proofread):
    result = proofread()
    lines = result.stdout.splitlines()
    assert lines[:4] == [
        "t.txt:1:1: ok: Peter kocht den Kaffee.",
        "t.txt:2:20: number: Die Kinder is plural, kocht is singular",
        "  Die Kinder kocht in der Küche!",
        "  ^^^^^^^^^^ ^^^^^",
    ]
    assert lines[-2:] == ["t.txt:5:1: ok: „Wer kratzt sich?“", "3 sentences, 1 refused"]
    assert result.exit_code == 1


def test_a_correct_text_exits_0_and_brief_prints_nothing(proofread):
    result = proofread("--brief", data="Peter kocht.")
    assert (result.stdout, result.exit_code) == ("", 0)


def test_lines(proofread):
    result = proofread("--lines", data="Peter kocht\nMaria kocht.")
    assert result.stdout.endswith("2 sentences, 0 refused\n")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "cp1252"])
def test_a_text_as_people_save_it(proofread, encoding):
    assert proofread(data=TEXT.replace("\n", "\r\n").encode(encoding)).stdout == proofread().stdout


def test_standard_input_and_json():
    result = run_umt("proofread", "-", "-l", "demo-clause", "--json", input=TEXT.encode())
    verdicts = [json.loads(line) for line in result.stdout.splitlines()]
    assert [verdict["ok"] for verdict in verdicts] == [True, False, True]
    assert verdicts[1]["faults"][0]["spans"] == [[0, 10], [11, 16]]


def test_an_overlong_sentence_does_not_stop_the_rest(proofread):
    result = proofread(data="Peter " * 3000 + ". Peter kocht.")
    assert "longer than" in result.stdout
    assert result.stdout.endswith("ok: Peter kocht.\n2 sentences, 1 refused\n")


def test_a_binary_file_is_refused(proofread):
    result = proofread(data=bytes(range(256)))
    assert (result.exit_code, result.stdout) == (1, "")
    assert "t.txt: " in result.stderr


def test_the_report_never_overwrites_the_text(proofread, tmp_path):
    assert proofread("--out", "t.txt").exit_code == 2
    assert (tmp_path / "t.txt").read_text(encoding="utf-8") == TEXT


class Page(HTMLParser):
    def __init__(self, text):
        super().__init__()
        self.tags, self.text = [], ""
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.append(tag)

    def handle_data(self, data):
        self.text += data


def test_html_has_trees_and_faults_and_keeps_text_as_text(proofread, tmp_path):
    proofread("--out", "r.html", data=TEXT + HOSTILE)
    page = Page((tmp_path / "r.html").read_text(encoding="utf-8"))
    assert (page.tags.count("section"), page.tags.count("svg")) == (4, 2)
    assert "script" not in page.tags
    assert "\x1b" not in page.text
    for text in ("<script>alert(1)", "Die Kinder is plural", "accusative object"):
        assert text in page.text


def test_latex_has_trees_and_keeps_text_as_text(proofread):
    report = proofread("--format", "latex", data=TEXT + HOSTILE).stdout
    assert report.count(r"\Tree") == 2
    assert r"\input" not in report


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs LaTeX")
def test_latex_compiles(proofread, tmp_path):
    proofread("--out", "r.tex", data=TEXT + HOSTILE)
    subprocess.run(["pdflatex", "-halt-on-error", "-draftmode", "r.tex"], check=True, input=b"")


def test_the_library_takes_any_lexicon():
    verdicts = umt.proofread("zweiundvierzig\nzwei zig", "de")
    assert [verdict.messages[:1] for verdict in verdicts] == [[], ['"zig" cannot follow "zwei"']]


@pytest.mark.parametrize("command", [["proofread", "-"], ["parse"]])
def test_entries_are_listed_on_request(command):
    def printed(*options):
        result = run_umt(*command, "-l", "demo-clause", *options, input=b"Peter kochen.")
        return result.stdout + result.stderr

    assert "name[gender=masculine]" not in printed()
    assert "name[gender=masculine]" in printed("--entries")
