"""A user's own lexicons, by tag and as a folder."""

import pytest
from fastapi.testclient import TestClient
from fixtures.command_line import run_umt

import umt
from umt.server.app import create_app

MAORI = "@start n\ntahi :: n ; 1\nrua :: n ; 2\n"
IDO = "%spellout-cardinal: zero; un; du; 3: =#,##0=;\n"


@pytest.fixture
def folder(tmp_path, monkeypatch):
    (folder := tmp_path / "own").mkdir()
    (folder / "mi.mg").write_text(MAORI)
    monkeypatch.setenv("UMT_LEXICONS", str(folder))
    return folder


def test_a_new_language_is_found_by_its_tag(folder):
    assert [umt.say(2, tag) for tag in ("mi", "MI", "mi-NZ", "mi_NZ.UTF-8")] == ["rua"] * 4
    assert "mi" in umt.lexicons()
    assert "\nmi " in run_umt("lexicons").stdout


def test_a_correction_hides_the_built_in_lexicon_that_it_includes(folder):
    (folder / "demo-de.mg").write_text("@include eo\n@variant kvar kwar\n")
    assert umt.parse("kwar mil", "demo-de") == 4000


def test_a_folder_is_a_lexicon_and_notices_a_new_overlay(tmp_path):
    (folder := tmp_path / "io").mkdir()
    (folder / "rules.rbnf").write_text(IDO)
    assert run_umt("say", 2, "--lexicon", folder).stdout == "du\n"
    (folder / "overlay.mg").write_text("@include cldr\n@variant du duo\n")
    assert umt.parse("duo", folder) == 2


def test_a_folder_with_no_lexicon_is_refused(tmp_path):
    with pytest.raises(umt.UnknownLexicon, match=r"has no lexicon\.mg"):
        umt.load(tmp_path)


def test_the_service_has_the_tags_and_opens_no_path(folder, tmp_path):
    (tmp_path / "other.mg").write_text(MAORI)
    with TestClient(create_app()) as client:

        def say(lexicon):
            return client.post("/v1/say", json={"number": "2", "lexicon": lexicon})

        assert "rua" in say("mi-NZ").text
        for name in ("../other", "../other.mg", str(folder / "mi.mg"), str(folder)):
            assert "there is no language" in say(name).text
