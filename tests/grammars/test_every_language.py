"""Every built-in language and form, both ways. From a cold cache this compiles each once."""

import json
import random
import re
import runpy
import unicodedata
from decimal import Decimal
from pathlib import Path

import pytest
from fixtures.icu_rules import speakers
from fixtures.uncached import from_lexicon

import umt
from umt.lexicon import catalog
from umt.lexicon.locales.locale_data import lineage
from umt.lexicon.locales.rule_files import locales, rule_files
from umt.lexicon.reading import read_lexicon

SCRIPT = runpy.run_path(str(Path(__file__).parents[2] / "scripts" / "list_languages.py"))
LANGUAGES = [name for name in catalog.names() if not name.startswith("demo-")]
DECIMALS = [Decimal(text) for text in ("0.5", "1.25", "21.01", "102.005")]
# Their letters look alike, so a wrong one goes unnoticed.
ALPHABETS = {"LATIN", "CYRILLIC", "GREEK"}


def integers(seed):
    """Small numbers, dense ones, and ones full of zeros, where the exceptions are."""
    chance = random.Random(seed)
    numbers = [0, 1, 2, 11, 21, 100, 101, 1000, *chance.sample(range(3, 100), 3)]
    for length in (3, 4, *chance.sample(range(5, 16), 4)):
        numbers.append(chance.randrange(10 ** (length - 1), 10**length))
        numbers.append(int(chance.choice("1235") + "".join(chance.choices("00012", k=length - 1))))
    return numbers


def said(transducer, number, form):
    try:
        return transducer.say(number, form)
    except umt.OutOfRange:
        return None


def some_forms(transducer, tag):
    """The default, and at most five more, since some languages have fifty."""
    default, *others = (form for form in transducer.forms if form not in ("digits", "amount"))
    return [default, *random.Random(tag).sample(others, min(5, len(others)))]


def alphabets(text):
    names = {unicodedata.name(letter).split()[0] for letter in text if letter.isalpha()}
    return names & ALPHABETS


@pytest.fixture(scope="module", params=LANGUAGES)
def tag(request):
    """The tests of one language run together, while it is in memory."""
    return request.param


def test_forms_read_back_what_they_say(tag):
    transducer = umt.load(tag)
    for form in some_forms(transducer, tag):
        ends = [end for end in catalog.summary(tag).ranges.get(form) or () if end is not None]
        assert all(said(transducer, end, form) for end in ends), form
        for number in (*ends, *integers(tag + form)[::3], -21):
            if text := said(transducer, number, form):
                assert number in [r.value for r in transducer.readings(text, form)], (form, text)


def test_the_default_form_reads_back_without_doubt(tag):
    transducer = umt.load(tag)
    for number in (*integers(tag), -7, Decimal("3.50"), Decimal("-0.05")):
        if text := said(transducer, number, None):
            assert str(transducer.parse(text)) == str(number), text


def test_the_automaton_serves_all_forms(tag):
    assert umt.load(tag)._of(None).words.start.is_live


def test_a_string_of_digits_keeps_its_zeros(tag):
    transducer = umt.load(tag)
    assert transducer.parse(transducer.say("00519", "digits"), "digits") == "00519"


def test_nothing_said_has_a_zero_width_space_or_a_letter_of_another_alphabet(tag):
    transducer = umt.load(tag)
    own = alphabets(transducer.say(2))
    for form in set(transducer.forms) - {"roman", "amount", "digits"}:
        numbers = range(21) if form == transducer.forms[0] else (1, 2, 3, 5)
        text = " ".join(filter(None, (said(transducer, n, form) for n in (*numbers, 345, 2000))))
        assert alphabets(text) <= own, (form, text)
        assert not re.search("[\u200b\u00ad\ufeff]", text), (form, text)


def test_the_index_and_the_table_are_current(tag):
    advice = f"run python scripts/list_languages.py {tag}"
    transducer, summary = umt.load(tag), catalog.summary(tag)
    assert (summary.forms, summary.range) == (transducer.forms, transducer.range()), advice
    described = SCRIPT["description"](tag, transducer)
    assert SCRIPT["recorded_table"]()[tag][: len(described)] == described, advice


def test_the_index_has_every_lexicon():
    assert list(json.loads(catalog.INDEX.read_bytes())) == catalog.names()


def has_own_words(tag):
    folders = (catalog.GRAMMARS / name for name in lineage(tag))
    files = ("rules.rbnf", "overlay.mg", "lexicon.mg")
    return any((folder / file).exists() for folder in folders for file in files)


def assert_says_what_icu_says(transducer, tag):
    for form, icu_says in speakers(tag):
        for number in integers(form + tag)[::2]:
            theirs = icu_says(number)
            expected = None if re.search(r"\d", theirs) else theirs
            assert said(transducer, number, form) == expected, (form, number)
        # With no rule for them ICU rounds decimals and drops signs, so only ours are compared.
        for number in (-21, *DECIMALS):
            assert said(transducer, number, form) in (None, icu_says(float(number))), (form, number)
    for form, icu_says in speakers(tag, "OrdinalRules"):
        for number in (1, 2, 3, 4, 11, 21, 100, 111, 523):
            assert transducer.say(number, form) == icu_says(number), (form, number)


@pytest.mark.parametrize("plain", [tag for tag in locales() if not has_own_words(tag)])
def test_a_language_with_only_cldrs_rules_says_what_icu_says(plain):
    assert_says_what_icu_says(umt.load(plain), plain)


# Between them: plurals, fraction rule sets, a radix of 20, rules that roll back, and `>>>`.
@pytest.mark.parametrize("locale", ["fr", "ga", "he", "ka", "ko", "lt", "pt", "uk", "zh"])
def test_a_file_of_cldr_says_what_icu_says(locale):
    assert_says_what_icu_says(from_lexicon(read_lexicon(rule_files()[locale])), locale)
