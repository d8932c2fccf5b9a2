"""`find` and `replace` in the built-in languages. Each line has a text and what it becomes."""

from decimal import Decimal
from fractions import Fraction

import pytest

import umt
from umt.lexicon import catalog

# A line with no arrow stays as it is.
CASES = {
    "de": """
        stell den Timer auf zwei und vier zig Minuten → stell den Timer auf 42 Minuten
        Zwölf  Äpfel,  bitte! → 12  Äpfel,  bitte!
        zwoelf, fuenf, DREISSIG → 12, 5, 30
        am dritten Mai → am 3. Mai
        eins zwei drei → 1 2 3
        zwanzig, zwei. Hundert! Eins → 20, 2. 100! 1
        zwanzig\tzwei hundert\reins → 20\t200\r1
        hundert und dann → 100 und dann
        sieben Komma → 7 Komma
        zwischen drei und vier Uhr → zwischen 3 und 4 Uhr
        zwischen fünf und zwanzig Euro → zwischen 5 und 20 Euro
        zwischen fünf und zwanzig und dreißig → zwischen 25 und 30
        zwei tausend drei tausend → 2000 3000
        es sind minus drei Grad → es sind -3 Grad
        zehn minus drei → 10 minus 3
        10 minus drei → 10 minus 3
        eine Million minus eins → 1000000 minus 1
        warte dreieinhalb Minuten → warte 3,5 Minuten
        drei Komma fünf null → 3,50
        zwei Drittel → 2/3
        2,5 Millionen Euro → 2500000 Euro
        die 3te von 1.000 und 007
        die Achtung der Elfe vor dem Zweifel
        erstens dreimal einkaufen
        Drei-Zimmer-Wohnung → 3-Zimmer-Wohnung
        eine Million Gründe für einen Wecker → 1000000 Gründe für einen Wecker
        stell die Heizung auf hundert ein → stell die Heizung auf 100 ein
        um ein Uhr oder um halb drei → um 1 Uhr oder um halb drei
        ein paar hundert Leute
        gib Acht, ich achte darauf
        am achten Tag → am 8. Tag
        für hundert einen Gutschein → für 100 einen Gutschein
        drei hundert ein Euro → 301 Euro
        3 Mio. Euro von 5 Mio. Das reicht → 3000000 Euro von 5000000. Das reicht
        ein paar hunderttausend Leute
        eine Million eine Villa → 1000000 eine Villa
    """,
    "en": """
        I want one pizza and twenty-two colas → I want 1 pizza and 22 colas
        someone often has a tent
        one's own two_way ten@example.org
        no one knows which one is one of the best
        play the twelfth one → play the 12th one
        my code is 4 one 9 2 → my code is 4 1 9 2
        only one ticket, the only one → only 1 ticket, the only one
        set it to point five → set it to 0.5
        wait a second
        one second, please → 1 second, please
        the second of March → the 2nd of March
        first, second, third → 1st, 2nd, 3rd
        a thirty second timer → a 30 second timer
        the thirty second floor → the 32nd floor
        three thirty seconds → 3 30 seconds
        a third option → a 3rd option
        a third of it → 1/3 of it
        half an hour
        twenty twenty → 20 20
        twenty - two → 20 - 2
        thirty and six → 30 and 6
        between eleven and 15 minutes → between 11 and 15 minutes
        between one hundred and two hundred fifty → between 100 and 250
        one hundred two hundred → 100 200
        one hundred and a dog → 100 and a dog
        one thousand, two thousand → 1000, 2000
        one thousand, two hundred thousand → 1000, 200000
        one thousand, two hundred and five → 1205
        at that point five people left → at that point 5 people left
        a twenty-two-year-old on a one-way street → a 22-year-old on a one-way street
        a hundred, not a few hundred → 100, not a few hundred
        2/1/2 million
        2 and a half million → 2500000
        between five hundred and one thousand → between 500 and 1000
        oh, call four oh seven oh oh → oh, call 4 0 7 0 0
        the cheapest one, please
        play this one two times → play this one 2 times
        one third party → 1 3rd party
        one hundredth of a second
        play second song, I second that → play 2nd song, I second that
        one minute thirty second → 1 minute 30 second
        born in nineteen eighty four → born in 1984
        SINCE NINETEEN O FIVE → SINCE 1905
        June twenty nineteen eighty four → June 20 1984
        in twenty thirty minutes → in 20 30 minutes
        room two o one at two o'clock → room 2 0 1 at 2 o'clock
        you must first learn, in first place → you must first learn, in 1st place
        5M, 5k, 5m, 5 M → 5000000, 5000, 5m, 5 M
    """,
    "fr": """
        un billet pour vingt et un euros → un billet pour 21 euros
        un, deux, trois → 1, 2, 3
        il fait moins trois, au moins trois → il fait -3, au moins 3
        trois heures moins dix → 3 heures moins 10
        dix pour cent, soit pour cent euros → 10 pour cent, soit pour 100 euros
        un froid de moins cinq → un froid de -5
        neuf fois un vélo neuf → 9 fois un vélo neuf
        le premier mai, la première fois → le 1er mai, la 1re fois
        attends une seconde
        cinquante-deux cent trois
        cent deux cent trois → 102 103
        entre cent et deux cents → entre 100 et 200
        zéro virgule cinq → 0,5
    """,
    "es": """
        quiero una mesa para treinta y dos → quiero una mesa para 32
        al menos diez por ciento → al menos 10 por ciento
        las diez menos cinco → las 10 menos 5
        espera un segundo
        el segundo piso → el 2.º piso
        un diez por ciento → un 10 por ciento
        si uno dice que es el número uno → si uno dice que es el número 1
        a las diez y seis → a las 10 y 6
    """,
    "it": """
        tu sei qui con sei mele → tu sei qui con 6 mele
        ma sei sicuro? sei felice?
        secondo me, grazie mille
        venti centesimi → 20 centesimi
        un tavolo per ventidue → un tavolo per 22
    """,
    "pt": """
        uma mesa para vinte e dois na segunda-feira → uma mesa para 22 na segunda-feira
        um meio de transporte
        pelo menos três → pelo menos 3
        mil, duzentos → 1000, 200
    """,
    "nl": """
        een tafel en één kaartje → een tafel en 1 kaartje
        de derde keer om half drie → de 3e keer om half drie
    """,
    "ru": """
        один из них с двумя детьми → один из них с 2 детьми
        пятого мая → 5-го мая
        во-первых, мою семью
        5 тыс. рублей → 5000 рублей
        две третьих → 2/3
    """,
    "zh": """
        我们一起去大陆
        北京有两千一百万人 → 北京有21000000人
        十分重要的十分钟 → 十分重要的10分钟
        二〇二四年三月五日 → 2024年3月5日
        星期三十点 → 星期三10点
        下午三点五十分 → 下午3点50分
        三点五公斤 → 3.5公斤
        他心里七上八下，把二进制计数器清零
        第三名 → 第3名
        三点零五分 → 3点零5分
    """,
    "zh-TW": "計時兩分鐘 → 計時2分鐘",
    "ja": """
        一緒に三人で九州へ → 一緒に3人で九州へ
        一時ファイルを午後一時に消す → 一時ファイルを午後1時に消す
        答えはマイナス五です → 答えは-5です
        1万5000円 → 15000円
    """,
    "ko": """
        이 사람은 삼십분 후에 → 이 사람은 30분 후에
        인사 일본 사원
    """,
    "th": """
        ฉันมีแมวสามตัว → ฉันมีแมว3ตัว
        สามารถ สามี
    """,
    "hi": """
        दो दोस्तों को पानी दो → 2 दोस्तों को पानी दो
        दो सौ तीन सौ → 200 300
    """,
    "tr": "BİR MASA, ALTI KİŞİ → BİR MASA, 6 KİŞİ",
}


@pytest.mark.parametrize(
    ("tag", "line"),
    [(tag, line.strip()) for tag, lines in CASES.items() for line in lines.strip().split("\n")],
)
def test_replace(tag, line):
    text, _, expected = line.partition(" → ")
    assert umt.load(tag).replace(text) == (expected or text)


def found(tag, text, **options):
    return [(span.text, span.value) for span in umt.load(tag).find(text, **options)]


def test_a_span_has_offsets_in_code_points_of_the_text_as_given():
    text = "\ufeff🙂 ﬁx zwo\u0308lf, DREI\u00adSSIG\u200f İ dritten"
    assert umt.load("de").find(text) == [
        umt.Span(6, 12, "zwo\u0308lf", 12, "numbering", False, "12"),
        umt.Span(14, 23, "DREI\u00adSSIG", 30, "numbering", False, "30"),
        umt.Span(27, 34, "dritten", 3, "ordinal-n", True, "3."),
    ]


def test_an_invisible_mark_or_an_accent_is_no_word_boundary():
    assert found("de", "Acht\u00adung, Ge\u00adacht, acht\u0301") == []


def test_values_are_exact():
    assert found("en", "two thirds or one point five") == [
        ("two thirds", Fraction(2, 3)),
        ("one point five", Decimal("1.5")),
    ]


def test_lone_words_are_converted_on_request():
    assert umt.load("de").replace("ein Tisch", lone=True) == "1 Tisch"
    assert umt.load("en").replace("An egg and a ham", lone=True) == "1 egg and 1 ham"
    assert umt.load("en").replace("oh no", lone=True) == "oh no"
    assert umt.load("zh").replace("一起买一个", lone=True) == "一起买1个"


def test_a_threshold_leaves_small_numbers_as_words():
    text = "nine, ten, the third, minus two, two point five"
    assert umt.load("en").replace(text, threshold=10) == "nine, 10, the third, -2, 2.5"


@pytest.mark.parametrize(
    ("tag", "text", "expected"),
    [
        ("en", "1,200.5 on the 3rd", [("1,200.5", Decimal("1200.5")), ("3rd", 3)]),
        ("en", "-5 or 7-8, 10 minus 3", [("-5", -5), ("7", 7), ("8", 8), ("10", 10), ("3", 3)]),
        ("en", "1 2, 300 5kg", [("1", 1), ("2", 2), ("300", 300), ("5", 5)]),
        ("en", "mp3 in version 1.2.3", []),
        ("de", "am 3. Mai sind es 12. Dann 4.", [("3.", 3), ("12", 12), ("4", 4)]),
        ("en", "3/4/2020", [("3", 3), ("4", 4), ("2020", 2020)]),
        ("en", "10%-20%", [("10", 10), ("20", 20)]),
        ("ja", "問1は-5、3個-5個", [("1", 1), ("-5", -5), ("3", 3), ("5", 5)]),
        ("ja", "今日は2000円、答えは-5です", [("2000", 2000), ("-5", -5)]),
        ("fr", "10 000 euros", [("10 000", 10000)]),
    ],
)
def test_digits_alone_are_found_on_request(tag, text, expected):
    assert found(tag, text, digits=True) == expected
    assert found(tag, text) == []


def test_a_numeral_that_is_too_long_is_not_cut_short():
    assert found("de", "drei Komma " + "eins " * 130) == []


@pytest.mark.parametrize(
    "call",
    [
        lambda t: t.find(b"zwei"),
        lambda t: t.replace(None),
        lambda t: t.replace("zwei", threshold="10"),
        lambda t: list(t.replace_stream([b"zwei"])),
    ],
)
def test_bad_arguments_are_refused(call):
    with pytest.raises(umt.BadInput, match=r"text is needed|threshold"):
        call(umt.load("de"))


def test_each_list_of_ordinary_words_is_included_by_its_marks():
    paths = list(catalog.GRAMMARS.glob("*/ordinary.mg"))
    assert paths
    for path in paths:
        assert '@include "ordinary.mg"' in path.with_name("marks.mg").read_text(encoding="utf-8")


def test_an_arabic_hour_of_two_words_is_not_taken_apart():
    arabic, text = umt.load("ar"), "الساعة الحادية عشرة وربع صباحا"
    assert arabic.find(text) == []
    assert [(s.value.hour, s.value.minute) for s in arabic.find(text, kinds="all")] == [(11, 15)]
