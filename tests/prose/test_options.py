"""`sequences` and `formatted`. Each line has a text and what it becomes, or stays as it is."""

from random import Random

import pytest

import umt

SEQUENCES = """
    en the code is double four one nine → the code is 4419
    en dial oh two oh seven now → dial 0207 now
    en five five five, one two one two → 5551212
    en one, two, three → 1, 2, 3
    en my code is 4 one 9 2 → my code is 4192
    en two twenty dollar bills → 2 20 dollar bills
    en one two three a day → 123 a day
    en five five five sevn one two three
    en call 020 7946 0018
    fr le zéro six douze trente-quatre cinquante-six → le 06123456
    de null eins sieben sechs zwo → 01762
    zh 电话是幺三八零零 → 电话是13800
    zh 一九八四年 → 1984年
"""
FORMATTED = """
    en four million and twelve → 4,000,012
    en four million people → 4 million people
    en two and a half billion → 2.5 billion
    en half a million → 500,000
    en minus twelve thousand five hundred point five zero → -12,500.50
    en three quarters or two and two thirds → 3/4 or 2 2/3
    en in two thousand five or two thousand five dogs → in 2005 or 2,005 dogs
    en the twelve thousandth → the 12000th
    de zwölftausendfünfhundert und zwei Millionen Euro → 12.500 und 2 Millionen Euro
    en-IN one lakh twenty thousand or four lakh → 1,20,000 or 4 lakh
    zh 四百万人 → 400万人
"""


def lines(table):
    return [line.strip().split(" ", 1) for line in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("option", "tag", "line"),
    [("sequences", *line) for line in lines(SEQUENCES)]
    + [("formatted", *line) for line in lines(FORMATTED)],
)
def test_replace(option, tag, line):
    text, _, expected = line.partition(" → ")
    assert umt.load(tag).replace(text, **{option: True}) == (expected or text)


def test_a_sequence_has_its_digits_as_a_string():
    english = umt.load("en")
    spans = english.find("oh oh seven or 020 7946 0018, 1990-1995", sequences=True, digits=True)
    assert [span.value for span in spans] == ["007", "02079460018", 1990, 1995]
    [span] = english.find("five five five sevn one", sequences=True, repair=True)
    assert (span.value, span.form, span.repair.read) == ("55571", "digits", "seven")


def test_an_amount_is_broken_and_repaired_with_its_numeral():
    english, text = umt.load("en"), "two hundred fourty five dollars"
    assert english.find(text, amounts=True) == []
    assert english.replace(text, amounts=True, repair=True, formatted=True) == "$245"


def test_a_lexicon_of_no_language_gets_no_groups(lexicon):
    assert lexicon("@start n\nmil :: n ; 10000").replace("mil", formatted=True) == "10000"


def test_a_member_of_a_long_sequence_is_read_once():
    korean, text = umt.load("ko"), "".join(Random(0).choices("영일이삼사오육칠팔구", k=150))
    readings = korean.finder.sequences.spelled._remembered.cache_info
    before = readings().misses
    assert [len(span.value) for span in korean.find(text, sequences=True)] == [150]
    assert readings().misses - before < 150


def test_parse_reads_the_sequences_that_find_does():
    english = umt.load("en")
    assert english.parse("Alpha bravo one twelve sixty-four.", "sequence") == "AB11264"
    assert english.parse("oh five", "sequence") == "05"
    for text, form in [("call four one five twelve", "sequence"), ("alpha one two six", "digits")]:
        with pytest.raises(umt.NoParse):
            english.parse(text, form)
