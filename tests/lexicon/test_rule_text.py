"""ICU's rule text and CLDR's XML, as a user's lexicon and as a language's rules.rbnf."""

from decimal import Decimal

import pytest
from fixtures.uncached import from_lexicon

import umt
from umt.lexicon import catalog
from umt.lexicon.reading import read_lexicon

RULES = """
# A comment; with a semicolon.
%spellout-cardinal:
    -x: {minus|negative} >>;
    x.x: << point >>;
    zero; one; two; three; four; five; six; seven; eight; nine;  # Bases are counted on.
    10: <<ty[-{|and }>>];
    ~12: dozen;
    100: << $(cardinal,one{hundred}other{hundreds|hundred})$[ >>| flat];
    1,000: =#,##0=;
%%end-(plain,plural): 0: ({th|eth},ths);
%spellout-ordinal-(plain,plural):
    1: first(,s); 2: two=%%end-()=; 3: =%spellout-cardinal==%%end-()=;
%digits-ordinal: 0: =#,##0=th;
"""


@pytest.fixture(scope="module")
def ruled(tmp_path_factory):
    path = tmp_path_factory.mktemp("rules") / "en.rbnf"
    path.write_text(RULES, encoding="utf-8")
    return umt.load(path)


@pytest.mark.parametrize(
    ("number", "form", "text"),
    [
        (42, None, "fourty-two"),
        (100, None, "one hundred flat"),
        (203, None, "two hundreds three"),
        (Decimal("-1.5"), None, "minus one point five"),
        (1, "ordinal-plural", "firsts"),
        (2, "ordinal-plain", "twoth"),
        (7, "figures-ordinal", "7th"),
        ("07", "digits", "zero seven"),
        (1984, "roman", "MCMLXXXIV"),
    ],
)
def test_rule_text_goes_both_ways(ruled, number, form, text):
    assert ruled.say(number, form) == text
    assert ruled.parse(text, form) == number


def test_alternatives_are_read_and_not_said(ruled):
    texts = ("negative dozen", "fourty and two", "two hundred three", "twoeth")
    assert list(map(ruled.parse, texts)) == [-12, 42, 203, 2]
    assert ruled.say(12) == "onety-two"
    assert [reading.value for reading in ruled.readings("dozen")] == [12]


def test_an_ending_is_part_of_its_word(ruled):
    assert not ruled.readings("two th")


def test_a_rule_with_digits_ends_the_range(ruled):
    assert ruled.range() == (-999, 999)


@pytest.mark.parametrize(
    "group",
    [
        "<rbnfRules><![CDATA[%spellout-numbering:\n0: nul;\n1: un;\n2: =0=;]]></rbnfRules>",
        '<ruleset type="spellout-numbering"><rbnfrule value="0">nul;</rbnfrule>'
        '<rbnfrule value="1">un;</rbnfrule><rbnfrule value="2">=0=;</rbnfrule></ruleset>',
    ],
)
def test_both_layouts_of_cldr_are_read_with_the_signs_of_their_locale(lexicon, group):
    xml = '<ldml><identity><language type="fr"/></identity><rbnf>'
    xml += f'<rulesetGrouping type="SpelloutRules">{group}</rulesetGrouping></rbnf></ldml>'
    french = lexicon(xml, "rules.xml")
    assert (french.say(1), french.say(Decimal("1.5"), "figures")) == ("un", "1,5")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("", "no public rule set"),
        ("%a:\n0: zero;\n1: one", "rbnf:3: .*semicolon"),
        ("%a:\n0: zero\n1: one;", "rbnf:2: .*semicolon"),
        ("%a:\n0: zero;\n1: =%b=;", 'rbnf:3: there is no rule set "%b"'),
        ("%a:\n0: zero;\n10: ten >=>;", 'rbnf:3: there is no rule set "="'),
        ("%a:\n0: zero;\n10: ten =<%a=;", "rbnf:3: there is no rule set"),
        ("%a:\n5: five;\n2: two;", "rbnf:3: .*larger number"),
        ("%a:\n20: twenty[ >>;", 'rbnf:2: "\\[" lacks'),
        ("%a:\n20/1: twenty;", "no base value"),
        ("%a:\n-x: minus;", "one substitution"),
        ("%a:\n0: $(cardinal,one{a})$;", "write a plural"),
        ("%a-(m,f):\n0: z(a,b,c);", "needs 2 items"),
        ("%a: ...; 0: zero;", "no rule set %a to amend"),
        ("%a: 0: " + "{a|b}" * 30 + ";", "more than 500 spellings"),
        ("%a: 0: =%a=;", "no words|without end"),
        ("%a: 0: z; 1: x=%a==%a=;", "without end"),
        ("<ldml><rbnf>", "well-formed"),
        ("<ldml></ldml>", "no public rule set"),
    ],
)
def test_faulty_rules_are_refused_with_their_place(lexicon, text, message):
    with pytest.raises(umt.LexiconError, match=message):
        lexicon(text, "faulty.rbnf")


@pytest.fixture
def corrected(tmp_path, monkeypatch):
    """Load a language with these rules in place of the shipped folders."""
    catalog.names()
    monkeypatch.setattr(catalog, "GRAMMARS", tmp_path)

    def load(tag, rules, folder=None):
        (tmp_path / (folder or tag)).mkdir()
        (tmp_path / (folder or tag) / "rules.rbnf").write_text(rules, encoding="utf-8")
        return from_lexicon(read_lexicon(tag))

    return load


def test_what_an_amended_rule_said_stays_readable_unless_it_was_wrong(corrected):
    esperanto = corrected("eo", "%spellout-cardinal: ...; 7: sepo; !8: oko;")
    assert [esperanto.say(n) for n in (107, 8, 9)] == ["cent sepo", "oko", "naŭ"]
    assert esperanto.parse("cent sep") == 107
    assert not esperanto.readings("ok")


@pytest.mark.parametrize(("mark", "values"), [("", [2]), ("!", [])])
def test_so_does_a_replaced_rule_set(corrected, mark, values):
    esperanto = corrected("eo", f"{mark}%spellout-ordinal: 0: =%spellout-cardinal=ma;")
    assert esperanto.say(2, "ordinal") == "duma"
    assert [reading.value for reading in esperanto.readings("dua")] == values


def test_an_amendment_reaches_a_child_with_rules_of_its_own(corrected):
    belgian = corrected("fr-BE", "%spellout-cardinal-masculine: ...; 5: sinq;", folder="fr")
    assert belgian.say(75) == "septante-sinq"
