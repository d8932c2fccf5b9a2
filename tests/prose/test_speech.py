"""What people really say: hesitations, codes, clipped hundreds, names, and no pieces of it."""

from decimal import Decimal
from random import Random

import pytest

import umt
from umt.lexicon import catalog
from umt.prose.options import Options
from umt.prose.search import Search

# A line with no arrow stays as it is.
PLAIN = """
    en send two hundred uh fifty dollars → send 250 dollars
    en twenty, um, two people → 22 people
    en two hundred... uh, um fifty → 250
    en uh, two or um three → uh, 2 or um 3
    en two hundred uh fourty five
    de zweihundert äh fünfzig Stück → 250 Stück
    zh 两百呃五十个 → 250个
    en my room is two forty seven → my room is 247
    en flight four oh six → flight 406
    en tune to one oh three point five → tune to 103.5
    en at five thirty → at 5 30
    en my flight is five thirty, the flight six ten pm → my flight is 5 30, the flight 6 10 pm
    en two three hundred people
    en eight hundred five five five one two
    en two thousand three million
    en ninety nine one hundred → 99 100
    en two hundred five three hundred six → 205 306
    de zwanzig zwei
    hi मार्च तीस उन्नीस सौ नब्बे → मार्च 30 1990
    ur دو سو ساٹھ آٹھ
    lt du šimtai tūkstančiams
    te యాభై ఎనిమిది వేయిల యాభై ఎనిమిది
    es la guerra de los Treinta Años duró treinta años → la guerra de los Treinta Años duró 30 años
    de ich kaufe Zwölf Äpfel → ich kaufe 12 Äpfel
    en I need one for my sister, and one ticket → I need one for my sister, and 1 ticket
    en one feels that the purple one is nice
    zh 王五买了十二瓶水，小王五岁 → 王五买了12瓶水，小王5岁
    zh 房租两千一个月，电脑两千一 → 房租2000一个月，电脑2100
    he קניתי ושלושה ספרים בראשון → קניתי ו3 ספרים בראשון
"""
SEQUENCES = """
    en call eight hundred five five five one two one two → call 8005551212
    en eight hundred, five five five, one two one two → 8005551212
    en Four, one, five, five, five, five, one, two, one, two. → 4155551212.
    en four one five um five five five → 415555
    en four one five, two times → 415, 2 times
    en number four, nineteen eighty four → number 4, 19 84
    en at three three two one sixteenth street → at 3321 16th street
    en plus four nine one seven six one two three → +49176123
    en ten plus one two three → 10 plus 123
    en it is A B one two three → it is AB123
    en four seven x nine two → 47X92
    en bravo kilo four seven nine → BK479
    en one two three I think → 123 I think
    en seven oh five p m → 705 p m
    en hotel one two three → hotel 123
    vi tháng ba năm hai nghìn mười → tháng 3 năm 2010
"""


def lines(table):
    return [line.strip().split(" ", 1) for line in table.strip().splitlines()]


@pytest.mark.parametrize(
    ("sequences", "tag", "line"),
    [(False, *line) for line in lines(PLAIN)] + [(True, *line) for line in lines(SEQUENCES)],
)
def test_replace(sequences, tag, line):
    text, _, expected = line.partition(" → ")
    assert umt.load(tag).replace(text, sequences=sequences) == (expected or text)


def test_a_span_covers_its_fillers():
    [span] = umt.load("en").find("take two hundred, uh, fifty now")
    assert span[:4] == (5, 27, "two hundred, uh, fifty", 250)


def test_a_search_tells_where_no_amount_may_begin():
    english = umt.load("en").finder
    text = "two hundred fourty five, or one fifty, or one"
    search = Search(english, Options())
    assert [span.value for span in search.spans(text, len(text))] == [1, 50, 1]
    assert [text[start:end] for start, end in search.passed] == [text[:23], "one fifty"]


def test_only_a_word_that_is_no_part_of_any_value_is_inert():
    is_inert = umt.load("en").finder.is_inert
    assert all(map(is_inert, ["the", "hello,", "please"]))
    assert not any(map(is_inert, ["and", "fourty", "5", "double", "oh", "uh", "plus", "b"]))


@pytest.mark.parametrize(
    ("tag", "text", "value"),
    [
        ("hr", "šesto dvadeset osam", 628),
        ("lt", "vienas šimtas tūkstančių", 100_000),
        ("ro", "douăzeci și unu de mii", 21_000),
        ("de", "einhunderteinstausend", 101_000),
        ("da", "nittentusinde og tohundrede", 19_200),
        ("cy", "tri chant ac un ar ddeg ar hugain", 331),
        ("fil", "dalawang milyon apat na raang libo", 2_400_000),
        ("rw", "miliyoni mirongo itandatu n'enye", 64_000_000),
        ("es", "tres millones y medio millón", 3_500_000),
        ("hi", "दो हज़ार और तीन दर्जन", 2036),
    ],
)
def test_a_common_variant_is_found_whole(tag, text, value):
    assert [span.value for span in umt.load(tag).find(text)] == [value]


def test_a_year_that_is_said_in_hundreds_gets_no_groups():
    text = "neunzehnhundertachtzig waren es tausendneunhundertachtzig Leute"
    assert umt.load("de").replace(text, formatted=True) == "1980 waren es 1.980 Leute"


@pytest.mark.parametrize(("tag", "text"), [("tr", "20'de öldü"), ("es", "con 20 años")])
def test_an_ending_or_a_common_word_hides_no_digits(tag, text):
    assert [span.value for span in umt.load(tag).find(text, digits=True)] == [20]


def test_a_soft_hyphen_beside_a_number_is_no_word():
    german = umt.load("de")
    assert [span.value for span in german.find("zwei\xad\nmal")] == [2]
    assert german.replace("5\xad") == german.replace("fünf\xad") == "5\xad"


@pytest.mark.parametrize("count", [175, 1_000])
def test_no_tail_of_an_overlong_numeral_is_replaced(count):
    english, text = umt.load("en"), "zero point" + " one" * count
    assert english.replace(text + ", or two") == text + ", or 2"
    assert "".join(english.replace_stream(word + " " for word in text.split())) == text + " "


def test_a_threshold_that_is_no_number_is_refused():
    with pytest.raises(umt.BadInput, match="threshold"):
        umt.load("en").find("two", threshold=Decimal("NaN"))


def test_a_file_with_figures_has_the_usual_scale_letters_or_its_own(lexicon):
    entries = "@start n\n@figures\n5 :: d ; 5\nε :: =s =d n ; λy x. x*y\n"
    entries += "M :: s ; 1000000\nK :: s ; 1000\n"
    usual, own = lexicon(entries), lexicon(entries + "@words scale-letter K")
    assert [bool(usual.readings(text)) for text in ("5M", "5m", "5k")] == [True, False, True]
    assert [bool(own.readings(text)) for text in ("5K", "5k", "5m")] == [True, False, True]


@pytest.mark.slow
@pytest.mark.parametrize("tag", [tag for tag in catalog.names() if not tag.startswith("demo")])
def test_every_language_finds_what_it_says(tag):
    transducer, random = umt.load(tag), Random(0)
    factors = (1, 100, 1000, 1001, 10**6 + 100)
    numbers = [*range(2, 130), *(random.randrange(21, 1000) * f for f in factors * 20)]
    for number in numbers:
        try:
            words = transducer.say(number)
        except umt.OutOfRange:
            continue
        assert [span.value for span in transducer.find(words, lone=True)] == [number], words
