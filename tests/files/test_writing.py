"""No command writes over its inputs, and a save that fails names its file and loses nothing."""

import errno
import os

import pytest
from fixtures.command_line import run_umt

WORDS = "@start c\nfive :: c ; 5\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts/s.mg").write_text(WORDS)
    (tmp_path / "s.mg").write_text('@include "parts/s.mg"\n@start c\n')
    (tmp_path / "link.mg").symlink_to("s.mg")
    (tmp_path / "text.txt").write_text("five\n")
    return tmp_path


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


@pytest.mark.parametrize(
    "command",
    [
        "convert s.mg --to prolog -o s.mg",
        "convert s.mg --to mg -o link.mg",
        "convert s.mg --to mg -o parts/../parts/s.mg",
        "simplify s.mg -o .",
        "simplify s.mg -o parts",
        "proofread text.txt -l s.mg -o text.txt",
        "proofread text.txt -l s.mg -o parts/s.mg",
    ],
)
def test_a_command_does_not_write_over_what_it_reads(folder, command):
    before, result = contents(folder), run_umt(*command.split())
    assert (result.exit_code, contents(folder)) == (2, before)
    assert "overwrit" in result.stderr


def test_an_earlier_result_is_replaced(folder):
    (folder / "s.pl").write_text("old")
    assert run_umt("convert", "s.mg", "--to", "prolog", "-o", "s.pl").exit_code == 0
    assert "[five]" in (folder / "s.pl").read_text()


def test_a_failed_save_names_its_file_and_keeps_the_old_one(folder, monkeypatch):
    def fail(descriptor):
        raise OSError(errno.EFBIG, "File too large")

    monkeypatch.setattr(os, "fsync", fail)
    before, result = contents(folder), run_umt("convert", "s.mg", "--to", "mg", "-o", "text.txt")
    assert (result.exit_code, result.stderr) == (1, "umt: text.txt: File too large\n")
    assert contents(folder) == before


def test_a_missing_folder_is_reported_with_the_files_own_name():
    result = run_umt("convert", "s.mg", "--to", "mg", "-o", "none/s.mg")
    assert result.stderr == "umt: none/s.mg: No such file or directory\n"
