from pathlib import Path

import pytest
from fixtures.command_line import run_umt

import umt
from umt.lexicon.reading import read_lexicon
from umt.workbench.adding import LexiconFile, entries_like, forms_like

LEXICON = """\
# Größen.
@start s
@attribute gender masculine feminine

Kaffee :: n[gender=masculine]   # a drink
Küche  :: n[gender=feminine]

# Articles.
der :: =n[gender=masculine] s
die :: =n[gender=feminine] s"""
NUMERALS = "@start c\nvier :: d ; 4\nzig :: =d c ; λx. 10*x\n"


@pytest.fixture
def add(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, text=LEXICON, name="my.mg", encoding="utf-8", answers=""):
        Path(name).write_bytes(text.encode(encoding))
        result = run_umt("add", *arguments, "--lexicon", name, input=answers.encode())
        return result, Path(name).read_bytes().decode(encoding)

    return run


def below(text, line, new):
    return text.replace(line, line + new)


def test_like_copies_the_entries_below_the_other_word(add):
    result, text = add("Kakao", "--like", "kaffee")
    assert text == below(LEXICON, "# a drink\n", "Kakao :: n[gender=masculine]\n")
    assert result.stdout == "my.mg:6: Kakao :: n[gender=masculine]\n"
    assert umt.load("my.mg").readings("der Kakao")


def test_a_last_line_without_its_end_gets_one(add):
    assert add("eine", "--like", "die")[1] == LEXICON + "\neine :: =n[gender=feminine] s\n"


@pytest.mark.parametrize("ending", ["\r\n", "\r"])
@pytest.mark.parametrize(
    ("mark", "encoding"),
    [("\ufeff", "utf-8"), ("\ufeff", "utf-16-le"), ("\ufeff", "utf-16-be"), ("", "cp1252")],
)
def test_encoding_and_line_ends_stay(add, mark, encoding, ending):
    before = mark + LEXICON.replace("\n", ending)
    _, text = add("Müsli", "--like", "Kaffee", text=before, encoding=encoding)
    assert text == below(before, f"# a drink{ending}", f"Müsli :: n[gender=masculine]{ending}")


def test_prompts_ask_again_until_the_answer_fits(add):
    result, text = add("Milch", answers="9\n1\nneuter\nfeminine\n")
    assert text == below(LEXICON, "n[gender=feminine]\n", "Milch :: n[gender=feminine]\n")
    assert "n  (Kaffee, Küche)" in result.stderr


def test_prompts_take_other_features_and_a_term(add):
    add("null", text=NUMERALS, answers="0\nc\n0\n")
    assert umt.load("my.mg").parse("null") == 0


def test_a_copied_number_is_pointed_out(add):
    result, _ = add("fünf", "--like", "vier", text=NUMERALS)
    assert "the same number as vier" in result.stderr
    result, _ = add("fünf", "--like", "vier", "--term", "5", text=NUMERALS)
    assert (result.stderr, umt.load("my.mg").parse("zig fünf")) == ("", 50)


def test_a_term_that_names_its_word_names_the_new_one(add):
    _, text = add("John", "--like", "Mary", text="@start d\nMary :: d ; mary\n")
    assert text.endswith("John :: d ; john\n")


def test_a_word_of_an_included_lexicon_can_be_copied(add):
    _, text = add("zwoo", "--like", "zwo", "--accepted", text="@include de\n")
    assert text.startswith("@include de\n~zwoo ")
    assert umt.load("my.mg").parse("zwoo") == 2


def test_a_word_typed_in_an_ascii_locale(add):
    assert "Tür :: " in add("T\udcc3\udcbcr", "--like", "K\udcc3\udcbcche")[1]


def test_marks_of_the_format_are_quoted(add):
    add("#a::b|c", "--like", "Kaffee")
    assert umt.load("my.mg").readings("der #a::b|c")


@pytest.mark.parametrize("name", ["my.cfg", "my.rtn"])
def test_phrase_grammars_take_words(add, name):
    before = "S -> 'de' N\nN -> 'poes'\n  | 'muis'\n"
    assert (
        add("'t huis", "--like", "poes", text=before, name=name)[1] == before + 'N -> "\'t huis"\n'
    )


def test_a_lexicon_can_be_begun_from_an_empty_file(add):
    result, text = add("vier", "--features", "d", "--term", "4", text="")
    assert text == "vier :: d ; 4\n"
    assert "no utterance can have vier yet" in result.stderr


@pytest.mark.parametrize(
    ("arguments", "options", "cause"),
    [
        (["Tee", "--like", "Saft"], {}, 'no entry for "Saft"'),
        (["Kaffee", "--like", "Kaffee"], {}, "already"),
        (["", "--like", "Kaffee"], {}, "empty"),
        (["a\nb :: s", "--like", "Kaffee"], {}, "cannot be printed"),
        (["Tee", "--features", "=n"], {}, "exactly one category"),
        (["Tee", "--features", "n["], {}, "in the features"),
        (["Tee", "--features", "n[gender=neuter]"], {}, "neuter is no value of gender"),
        (["Tee", "--features", "n", "--term", "1 +"], {}, "in the term"),
        (["ßig", "--features", "=d c", "--term", "10"], {"text": NUMERALS}, "does not fit"),
        (["чай", "--like", "Kaffee"], {"encoding": "cp1252"}, "save it as UTF-8"),
        (["Tee", "--like", "Kaffee"], {"text": LEXICON + "\noops"}, "my.mg:11"),
        (["b", "--features", "=N N"], {"text": "N = a", "name": "g.cfg"}, "one plain category"),
        (["b", "--like", "a"], {"text": "[a]::([c]).", "name": "g.pl"}, "umt convert"),
        (["Tee"], {"answers": "1\n"}, "Aborted"),
    ],
)
def test_a_refusal_leaves_the_file_alone(add, arguments, options, cause):
    result, text = add(*arguments, **options)
    assert (result.exit_code, text) == (1, options.get("text", LEXICON))
    assert cause in result.stderr


def test_dry_run_writes_nothing(add):
    result, text = add("Tee", "--like", "Kaffee", "--dry-run")
    assert (result.stdout, text) == ("my.mg:6: Tee :: n[gender=masculine]\n", LEXICON)


def test_a_built_in_lexicon_is_not_edited():
    result = run_umt("add", "Kakao", "--lexicon", "demo-clause", "--like", "Kaffee")
    assert result.exit_code == 1
    assert "@include demo-clause" in result.stderr


def test_an_edit_made_meanwhile_is_not_lost(tmp_path):
    path = tmp_path / "my.mg"
    path.write_text(LEXICON, encoding="utf-8")
    file = LexiconFile(path)
    path.write_text(LEXICON + "\n# new", encoding="utf-8")
    with pytest.raises(umt.BadInput, match="changed meanwhile"):
        file.add(entries_like(file.lexicon, "Tee", "Kaffee"))
    assert path.read_text(encoding="utf-8").endswith("# new")


@pytest.mark.parametrize(
    ("word", "other", "forms", "missed"),
    [
        ("Tisch", "Hund", "Tisches Tische Tischen", ""),
        ("Wald", "Mann", "Waldes Wälder Wäldern", ""),
        ("Bild", "Buch", "Bildes", "Bücher Büchern"),
        ("lachen", "kochen", "lacht lachte lachten gelacht", ""),
        ("arbeiten", "enden", "arbeitet arbeitete arbeiteten gearbeitet", ""),
        ("rote", "schöne", "roten roter rotes rotem", ""),
        ("mein", "kein", "meine meinen meinem meiner meines", ""),
    ],
)
def test_the_other_forms_follow_those_of_the_model(word, other, forms, missed):
    entries, left = forms_like(read_lexicon("demo-clause"), word, other)
    assert (list(dict.fromkeys(e.word for e in entries)), left) == (forms.split(), missed.split())


WHALES = """@start n
Wal | Wald     :: n[case=nom]
Wals | Waldes  :: n[case=gen]
"""


def test_a_similar_word_is_no_form(add):
    result, text = add("Aal", "--like", "Wal", text=WHALES)
    assert text == WHALES + "Aal  :: n[case=nom]\nAals :: n[case=gen]\n"
    assert "--one-form" in result.stderr
    assert "Aals" not in add("Aal", "--like", "Wal", "--one-form", text=WHALES)[1]


def test_each_form_gets_the_new_meaning(add):
    verbs = "@start s\nwalks :: s[t=now] ; walk\nwalked :: s[t=past] ; past(walk)\n"
    add("jumps", "--like", "walks", text=verbs)
    assert str(umt.load("my.mg").parse("jumped")) == "past(jump)"


def test_the_menu_has_the_classes_that_the_lexicon_names(add):
    named = '@wordclass "article" =n s\n@wordclass "noun" n\n' + LEXICON
    result, text = add("Milch", text=named, answers="2\nfeminine\n")
    assert "  1  article  (der, die)\n  2  noun  (Kaffee, Küche)\n" in result.stderr
    assert "Milch :: n[gender=feminine]" in text
