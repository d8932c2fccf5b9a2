"""The programs under examples/. The Rasa configuration is tried in test_duckling.py."""

import subprocess
import sys

import pytest
from fixtures.command_line import ROOT


def run_example(name, *arguments, input=""):
    call = [sys.executable, ROOT / "examples" / name, *arguments]
    return subprocess.run(call, input=input, capture_output=True, encoding="utf-8", timeout=180)


def test_basics():
    done = run_example("basics.py")
    assert done.returncode == 0, done.stderr
    assert done.stdout.startswith("42\nzweiundvierzig\n101\n")
    assert "Wake me in 25 minutes, on the 3rd floor." in done.stdout


@pytest.mark.parametrize(
    ("speech", "replies"),
    [
        (
            "uh four of us/tomorrow at half past/seven/in the evening/"
            "four one five five five five/oh one nine nine/yes",
            [
                *["When?", "Go on.", "morning or in the evening", "phone number?", "Go on."],
                *["A table for four", "Booked: 4, 2027-03-11 19:30, 4155550199"],
            ],
        ),
        (
            "blue/forty/two please/yesterday/Friday/at eight pm",
            ["Sorry?", "one to twelve", "When?", "cannot", "what time", "phone", "Not booked"],
        ),
    ],
)
def test_the_dialogue_books_a_table(speech, replies):
    done = run_example("dialogue.py", "2027-03-10T16:30", input=speech.replace("/", "\n"))
    assert done.returncode == 0, done.stderr
    for line, reply in zip(done.stdout.splitlines()[1:], replies, strict=True):
        assert reply in line


@pytest.mark.slow
def test_the_corpus_job_runs_on_a_local_cluster(tmp_path):
    texts = {"a.txt": "zwölf Äpfel\r\n", "b.txt": "elf oder zweiundvierzig\n", "c.txt": "nichts"}
    for name, text in texts.items():
        (tmp_path / name).write_bytes(text.encode())
    files = [tmp_path / name for name in texts]
    done = run_example("corpus_job.py", "--out", tmp_path / "out", *files)
    assert (done.returncode, done.stdout) == (0, "3 numerals in 3 files\n"), done.stderr
    written = [(tmp_path / "out" / name).read_bytes().decode() for name in texts]
    assert written == ["12 Äpfel\r\n", "11 oder 42\n", "nichts"]
