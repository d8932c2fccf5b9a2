"""No piece of a numeral is given as the number, and `repair` mends one slip."""

import pickle
from decimal import Decimal

import pytest
from hypothesis import assume, given, settings
from hypothesis import strategies as st

import umt
from umt.prose.spelling import Speller


def values(tag, text, **options):
    return [span.value for span in umt.load(tag).find(text, digits=True, **options)]


@pytest.mark.parametrize(
    ("tag", "text", "repaired"),
    [
        ("en", "transfer two hundred fourty five dollars", [245]),
        ("en", "three hundered and fifty", [350]),
        ("en", "twnety-one", [21]),
        ("en", "a milion three", [1_000_003]),
        ("en", "3 milion", [3_000_000]),
        ("en", "minsu five", [-5]),
        ("en", "three piont five", [Decimal("3.5")]),
        ("en", "in nineteen eihgty four", [1984]),
        ("en", "fourty", [40]),
        ("en", "twenty nive", []),
        ("en", "two hundrd fourty five", []),
        ("en", "two hundrd milion three", []),
        ("de", "zweihundert fünfzig tausent Euro", [250_000]),
        ("de", "es waren zweiundfierzig Gäste", [42]),
        ("de", "zwei Millionen dreihundertdreiigtausend", [2_330_000]),
        ("es", "ciento trenta y dos", [132]),
        ("tr", "bin dokuz yüz seksen dört'te", [1984]),
    ],
)
def test_a_broken_numeral_gives_nothing_unless_it_is_repaired(tag, text, repaired):
    assert values(tag, text) == []
    assert values(tag, text, repair=True) == repaired


@pytest.mark.parametrize(
    ("tag", "text", "expected"),
    [
        ("en", "forty fine people, thirty seconds, twenty tree houses", [40, 30, 20]),
        ("en", "twenty ten five", [20, 10, 5]),
        ("en", "Steven and the fve", []),
        ("de", "zwei zwanzig, hundert Einwohner", [2, 20, 100]),
        ("it", "venti settimane", [20]),
        ("fr", "les vingt premiers jours", [20, 1]),
    ],
)
@pytest.mark.parametrize("repair", [False, True])
def test_ordinary_words_and_lists_hide_nothing(tag, text, expected, repair):
    assert values(tag, text, repair=repair) == expected


@pytest.mark.parametrize(
    ("tag", "text"),
    [
        ("en", "two point one point three"),
        ("en", "two thirds million dozen"),
        ("ru", "пятьсот шестидесяти пять"),
        ("zh", "这辆车要十五六万"),
        ("zh", "二十几万"),
        ("en", "it is ,75"),
    ],
)
def test_pieces_of_a_longer_stretch_give_nothing(tag, text):
    assert values(tag, text) == values(tag, text, repair=True) == []


def test_a_span_tells_its_repair_and_still_has_seven_fields():
    [sound, span] = umt.load("de").find("elf und Zweiundfierzig", repair=True)
    assert (sound.repair, span.repair) == (None, (8, 22, "Zweiundfierzig", "Zweiundvierzig"))
    assert tuple(span) == (8, 22, "Zweiundfierzig", 42, "numbering", False, "42")
    assert pickle.loads(pickle.dumps(span)).repair == span._replace(end=0).repair == span.repair


def test_parse_repairs_only_on_request_and_only_one_nearest_value():
    english = umt.load("en")
    assert english.parse("twenty tree", repair=True) == 23
    assert english.parse("nineteen eihgty four", "year", repair=True) == 1984
    assert english.repair("twenty three") is None
    for text, repair in [("twenty tree", False), ("forty fine", True), ("twnty fve", True)]:
        with pytest.raises(umt.NoParse):
            english.parse(text, repair=repair)


def slips(word):
    """Each word that one dropped, added, changed or swapped letter inside this one makes."""
    for at in range(1, len(word) - 1):
        head, tail = word[:at], word[at + 1 :]
        yield from (head + tail, head + tail[0] + word[at] + tail[1:])
        yield from (head + letter + rest for letter in word for rest in (tail, word[at:]))


@given(st.lists(st.sampled_from(["ab", "abc", "cab", "bca"]), min_size=1, max_size=4), st.data())
def test_the_speller_finds_the_word_behind_any_slip(morphemes, data):
    word = "".join(morphemes) + "ab"
    typed = data.draw(st.sampled_from(list(slips(word))))
    assert typed == word or word in Speller(["ab", "abc", "cab", "bca"]).near(typed)


@pytest.mark.parametrize("tag", ["en", "de", "es", "fr", "ru"])
def test_random_slips_give_no_other_number_and_most_are_repaired(tag):
    transducer, outcomes = umt.load(tag), []
    ordinary = transducer.finder.neighbours.ordinary

    @settings(max_examples=60)
    @given(st.integers(21, 999), st.sampled_from([1, 1000, 1001, 10**6 + 100]), st.randoms())
    def try_slip(count, factor, random):
        words = transducer.say(number := count * factor).split()
        places = [i for i, word in enumerate(words) if len(word) >= 5 and word.isalpha()]
        assume(places)
        words[place] = random.choice(list(slips(words[place := random.choice(places)])))
        text = " ".join(words)
        assume(words[place].lower() not in ordinary and not transducer.readings(text))
        assert values(tag, text) == []
        repaired = values(tag, text, repair=True)
        assert repaired in ([], [number])
        outcomes.append(bool(repaired))

    try_slip()
    assert sum(outcomes) >= 0.9 * len(outcomes)


@pytest.mark.parametrize(
    ("tag", "text", "found", "repaired"),
    [
        ("de", "drei Koma fünf", [], [3.5]),
        ("en", "twenty fine thousand", [], []),
        ("en", "two hundred for five people", [200, 5], [200, 5]),
    ],
)
def test_an_ordinary_word_is_a_slip_only_inside_a_numeral(tag, text, found, repaired):
    assert (values(tag, text), values(tag, text, repair=True)) == (found, repaired)


def test_no_part_of_a_long_run_of_touching_numerals_is_a_number():
    assert values("zh", "三五七" * 30 + "，十五个") == [15]


def test_the_century_of_a_decade_is_no_number():
    assert values("en", "in the nineteen eighties") == []
