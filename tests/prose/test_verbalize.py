import pytest
from fixtures.command_line import run_umt

import umt

SPOKEN = """
en  platform 14 has 2 lifts → platform fourteen has two lifts
en  It costs $12.50. → It costs twelve dollars and fifty cents.
en  $2.5 million or EUR 1 → two point five million dollars or one euro
en  (25%) of "2 kg" → (twenty-five percent) of "two kilograms"
en  3-5 people at -4 °C → three to five people at minus four degrees Celsius
en  it was −12 there and –3 here → it was minus twelve there and minus three here
en  between $5-10 → between five and ten dollars
en  born in 1984 on the 3rd floor → born in nineteen eighty-four on the third floor
en  we counted 1984 birds → we counted one thousand nine hundred eighty-four birds
en  in 2000 years → in two thousand years
en  the 1990s and the '80s → the nineteen nineties and the eighties
en  May 3, 2021 → May third, twenty twenty-one
en  at 7:30, 7:05 pm or 10:00 → at seven thirty, seven oh five pm or ten o'clock
en  agent 007, call 555-1234 → agent zero zero seven, call five five five, one two three four
en  chapter XIV, I think → chapter fourteen, I think
en  Henry VIII → Henry the Eighth
en  until 7.30. → until seven thirty.
de  um 7.05 → um sieben Uhr fünf
en  3/4 of it → three quarters of it
de  am 3. Mai 1987 → am dritten Mai neunzehnhundertsiebenundachtzig
de  um 14:05 Uhr → um vierzehn Uhr fünf
de  der 3. Mai, ein Montag, 1. Juni → der dritte Mai, ein Montag, erster Juni
de  in 1 Stunde, nach 5 km, für 1 € → in einer Stunde, nach fünf Kilometern, für einen Euro
de  Gleis 1 um 1 Uhr → Gleis eins um ein Uhr
de  Es sind 3. → Es sind drei.
de  Es sind 3 Mio. → Es sind drei Millionen.
ru  осталось 2 мин, до 5 км → осталось две минуты, до пяти километров
ru  2 книги в 5 городах → две книги в пяти городах
es  21 libros por 21 € → veintiún libros por veintiún euros
en  a $5 bill for a 5 km run → a five dollar bill for a five kilometer run
en  from 1914 to 1918 → from nineteen fourteen to nineteen eighteen
de  seit 1990 → seit neunzehnhundertneunzig
de  Er starb 1715. Es kostet 1 € → Er starb siebzehnhundertfünfzehn. Es kostet einen Euro
de  mit 1 Million Euro → mit einer Million Euro
es  de 3 a 5, es la 1 → de tres a cinco, es la una
es  300.000 personas en la 2.ª planta → trescientas mil personas en la segunda planta
fr  1 000 000 habitants → un million d'habitants
it  1 ora fa → un'ora fa
pt  em 2024 havia → em dois mil e vinte e quatro havia
ru  нет 5 рублей, ждал 1 минуту → нет пяти рублей, ждал одну минуту
ru  в 5 минутах → в пяти минутах
pl  2 studentów, 1 minutę → dwóch studentów, jedną minutę
zh  第2名有2本书 → 第二名有两本书
ko  3개와 3층 → 세 개와 삼 층
en  on May 12 we left, or May 31 → on May twelfth we left, or May thirty-first
ru  12 мая → двенадцатого мая
"""
KEPT = """
en  see https://example.org/2024/7?a=(5) or a@1.com
en  mp3 v2.1.3 version 2.1 F-16 3x4 192.168.0.1
en  25/7, 3-1, 5m
en  20 5
en  25 000 or $1 234 567.89
de  1 Xyz
de  3.5 und 2:1
de  Bayerns 3. Tor
ru  с 21 xyz
pl  Mam 601 234 567.
"""


@pytest.mark.parametrize("line", SPOKEN.strip().splitlines())
def test_digits_are_said_as_their_context_asks(line):
    text, spoken = line[4:].split(" → ")
    assert umt.load(line[:2]).verbalize(text) == spoken


@pytest.mark.parametrize("line", KEPT.strip().splitlines())
def test_what_is_uncertain_stays(line):
    assert umt.load(line[:2]).verbalize(line[4:]) == line[4:]


def test_a_lexicon_without_a_language_says_its_numbers(lexicon):
    own = lexicon("@start n\none :: n ; 1\ntwo :: n ; 2\n")
    assert own.verbalize("1 or 2, not 3") == "one or two, not 3"


def test_the_command_rewrites_files_and_keeps_their_line_ends(tmp_path):
    (tmp_path / "answer.txt").write_bytes("für 2 €\r\nmp3\r\n".encode("cp1252"))
    result = run_umt("verbalize", tmp_path / "answer.txt", "-", input=b"3 km")
    assert result.stdout_bytes.decode() == "für zwei Euro\r\nmp3\r\ndrei Kilometer"


def test_a_symbol_of_two_currencies_is_not_said_as_either():
    assert umt.load("nb").verbalize("23 rp") == "tjuetre rp"


def test_only_text_is_verbalized():
    with pytest.raises(umt.BadInput):
        umt.load("en").verbalize(b"5")


@pytest.mark.parametrize(
    ("attributes", "content", "words"),
    [
        ('interpret-as="cardinal"', "1984", "one thousand nine hundred eighty-four"),
        ('interpret-as="ordinal"', "XIV", "fourteenth"),
        ('interpret-as="fraction"', "2/9", "two ninths"),
        ('interpret-as="characters"', "AB12", "A B one two"),
        ("interpret-as='telephone'", "+1 (555) 12", "plus one, five five five, one two"),
        ('format="dmy" interpret-as="date"', "3/4/2020", "April third, twenty twenty"),
        ('interpret-as="date" format="y"', "1066", "ten sixty-six"),
        ('interpret-as="date" format="md"', "2/30", "two/thirty"),
        ('interpret-as="time"', "7.30", "seven thirty"),
        ('interpret-as="date"', "7.30", "July thirtieth"),
        ('interpret-as="unit"', "5 kg", "five kilograms"),
    ],
)
def test_say_as_is_obeyed(attributes, content, words):
    assert umt.load("en").verbalize(f"<say-as {attributes}>{content}</say-as>") == words


def test_markup_passes_through_and_hides_no_context():
    markup = "`x 5` [a](/5) [^1] &#160; <!-- 5 --> <say-as interpret-as='characters'>AB</say-as>"
    said = umt.load("en").verbalize(f"{markup} card ending in **4821**", guess=True)
    assert said == f"{markup} card ending in **four eight two one**"


@pytest.mark.parametrize("space", ["\u00a0", "\u2009", "\u202f"])
def test_every_kind_of_space_counts_as_one(space):
    text = "ending in 4821 on May 3 at 7:30 pm for 5 kg or 2.5 million"
    english = umt.load("en")
    assert english.verbalize(text.replace(" ", space)).split() == english.verbalize(text).split()


@pytest.mark.parametrize(
    ("tag", "text", "words"),
    [
        ("en", "25 000", "twenty-five thousand"),
        ("en", "25/7", "twenty-five/seven"),
        ("en", "v2.1", "v two point one"),
        ("de", "1 Xyz", "ein"),
    ],
)
def test_a_guess_is_marked_and_keeps_the_reason(tag, text, words):
    (left,), (guessed,) = (umt.load(tag).changes(text, guess=guess) for guess in (False, True))
    assert left.words is None and left.reason
    assert guessed == left._replace(words=words, guessed=True)


@pytest.mark.parametrize(
    ("tag", "text", "words"),
    [("fr", "2 1/3", "deux et un tiers"), ("ka", "მე-3", "მესამე"), ("es", "2.ª", "segunda")],
)
def test_a_numeral_is_said_as_a_whole(tag, text, words):
    assert umt.load(tag).verbalize(text) == words
