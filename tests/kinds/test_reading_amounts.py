import pickle
from decimal import Decimal

import pytest

import umt
from umt import Amount

READ = """
en     nineteen dollars and five cents            19.05 USD
en     twenty dollars 43                          20.43 USD
en     minus twelve dollars and five cents        -12.05 USD
en     -$1,200.50                                 -1200.50 USD
en     US$ 4.7 billion                            4700000000 USD
en     $5m                                        5000000 USD
en     CHF 3.04                                   3.04 CHF
en     two Kuwaiti dinars and 500 fils            2.50 KWD
en     ten pesos                                  10 XXX
en     half a dollar                              1/2 USD
en     One hour, twenty minutes and five seconds. 4805 second
en     an hour and a half                         3/2 hour
en     two years three months                     27 month
en     six foot two                               74 inch
en     five degrees below zero                    -5 degree
en     25%                                        25 percent
en-AU  five dollars                               5 AUD
en-AU  five US dollars                            5 USD
en-CA  $20                                        20 CAD
de     zwölf Euro fünfzig                         12.50 EUR
de     5,- €                                      5 EUR
de     einer halben Stunde                        1/2 hour
de     ein Meter achtzig                          1.8 meter
es     dos millones de rupias                     2000000 INR
ru     двадцать один рубль пять копеек            21.05 RUB
zh     五块五                                     5.5 CNY
zh     三元零五分                                 3.05 CNY
zh     百分之三十                                 30 percent
zh     八五折                                     85 percent
ja     三割五分                                   35 percent
tr     yüzde elli                                 50 percent
ar     دقيقتان                                    2 minute
en     20 aud                                     20 AUD
es     dos dólares de Nueva Zelanda               2 NZD
es     tres con cincuenta euros                   3.50 EUR
fr     3 M€                                       3000000 EUR
de     neun schwedischen Kronen                   9 SEK
it     10 000 euro                                10000 EUR
pt     R$ 3 bi                                    3000000000 BRL
nl     3 pond en 1 penny                          3.01 GBP
sv     en komma sextionio miljarder kronor        1690000000 SEK
pl     2 mln zł                                   2000000 PLN
ro     un leu                                     1 RON
ro     o liră libaneză                            1 LBP
hu     húsz svájci frankot                        20 CHF
el     δύο ευρώ και πενήντα λεπτά                 2.50 EUR
ga     2 euro agus 50 cent                        2.50 EUR
cs     dvě minuty                                 2 minute
"""


@pytest.mark.parametrize("line", READ.strip().splitlines())
def test_an_amount_is_read(line):
    tag, *words, value, unit = line.split()
    assert umt.load(tag).parse(" ".join(words), "amount") == Amount(value, unit)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("five", "no unit"),
        ("", "no number"),
        ("five dollars please", '"please" does not fit'),
        ("five dollars twenty pence", "do not add up"),
        ("twenty minutes one hour", "do not add up"),
        ("one hour ninety minutes", "do not add up"),
        ("five hundred yen twenty", "do not add up"),
        ("the <n1:digit:words> dollars", "does not fit"),
    ],
)
def test_what_is_no_amount_is_refused_with_its_cause(text, cause):
    with pytest.raises(umt.NoParse, match=cause):
        umt.load("en").parse(text, "amount")


@pytest.mark.parametrize(
    ("tag", "text", "found"),
    [
        ("en", "pay $1,200.50 for two chairs", "1200.50 USD; 2"),
        ("en", "five dollars twenty minutes ago", "5 USD; 20 minute"),
        ("en", "twelve dollars and three apples", "12 USD; 3"),
        ("en", "in 2020 $5 was enough", "2020; 5 USD"),
        ("en", "try 5 of the top 10, all 3", "5; 10; 3"),
        ("en", "it weighs five pounds and costs five pounds", "5 pound; 5 GBP"),
        ("en", "5 in the morning on 5 G", "5; 5"),
        ("en", "a second chance in a day care", "2"),
        ("en", "1 cup for 2 CUP and 3 gold medals", "1 cup; 2 CUP; 3"),
        ("en", "$-5", "-5 USD"),
        ("en", "two out of three days", "2; 3 day"),
        ("en", "ten minus three dollars", "10; 3 USD"),
        ("en", "5%-10%", "5 percent; 10 percent"),
        ("fr", "au moins cinq euros", "5 EUR"),
        ("es", "al menos cinco euros", "5 EUR"),
        ("ru", "в 3-м туре", "3"),
        ("zh", "2024年过了三年", "2024; 3 year"),
        ("ja", "三ドルです", "3 USD"),
        ("de", "Brot - 3 Euro, Rabatt -2 Euro", "3 EUR; -2 EUR"),
        ("en", "- 5 dollars for tea\n- 2 kg of rice", "5 USD; 2 kilogram"),
        ("fr", "- 12 degrés", "-12 degree"),
        ("en", "Leeds - 12 degrees, with 3 showers", "3"),
        ("cs", "bylo jich 5, týden nato stál 20,- Kč", "5; 20 CZK"),
        ("en", "at 8 km/s or $9/h for 4 km", "8; 9 USD; 4 kilometer"),
        ("zh", "1644年4月，他住了3年", "1644; 4; 3 year"),
        ("ja", "昭和45年に3年6か月", "45; 42 month"),
        ("ko", "1446년 10월", "1446; 10"),
        ("zh", "1368年，明朝建立", "1368"),
        ("he", "קניתי ב-80 שקל ו־2 ק״ג", "80 ILS; 2 kilogram"),
        ("en", "he is six foot one and slim", "73 inch"),
        ("de", "eine Stunde zwanzig bitte", "80 minute"),
        ("vi", "thứ sáu tuần sau, trong ba tuần", "3 week"),
    ],
)
def test_amounts_are_found_in_their_context(tag, text, found):
    spans = umt.load(tag).find(text, amounts=True, digits=True)
    assert "; ".join(str(span.value) for span in spans) == found


@pytest.mark.parametrize(
    ("tag", "text", "plain", "formatted"),
    [
        ("en", "twelve dollars and fifty cents", "12.50 USD", "$12.50"),
        ("en", "minus five euros", "-5 euros", "-€5"),
        ("en", "two point five million dollars", "2500000 dollars", "$2.5 million"),
        ("en", "one point two three four dollars", "1.234 dollars", "$1.234"),
        ("en", "ten Swiss francs", "10 Swiss francs", "CHF 10"),
        ("en", "ten pesos", "10 pesos", "10 pesos"),
        ("en", "one hour twenty minutes", "80 minutes", "80 minutes"),
        ("en", "five kilometers", "5 kilometers", "5 km"),
        ("en", "- two cups", "- 2 cups", "- 2 c"),
        ("en", "a thirty second timer", "a 30 second timer", "a 30 second timer"),
        ("fr", "une heure trente de route", "90 minutes de route", "90 minutes de route"),
        ("de", "dreizehn Euro achtzig", "13,80 EUR", "13,80 €"),
        ("tr", "yüzde elli", "yüzde 50", "%50"),
        ("zh", "打九折", "打9折", "打9折"),
    ],
)
def test_amounts_are_written_in_digits(tag, text, plain, formatted):
    replace = umt.load(tag).replace
    assert replace(text, amounts=True) == plain
    assert replace(text, amounts=True, formatted=True) == formatted


def test_money_goes_before_the_measure_of_the_same_name():
    readings = umt.load("en").readings("five pounds", "amount")
    assert [reading.digits for reading in readings] == ["5 GBP", "5 pound"]


def test_a_tree_has_the_numerals_as_words():
    tree = umt.load("de").tree("zwölf Euro fünfzig", "amount")
    assert tree.value == Amount(Decimal("12.50"), "EUR")
    assert "EUR(12) + cents(50)" in tree.text()


def test_a_pickle_keeps_the_region():
    australian = pickle.loads(pickle.dumps(umt.load("en-AU")))
    assert australian.parse("$5", "amount") == Amount(5, "AUD")


def test_only_a_lexicon_with_a_language_has_amounts(lexicon):
    assert lexicon("@include en\n", "own.mg").parse("two euros", "amount") == Amount(2, "EUR")
    with pytest.raises(umt.UnknownForm, match="has no amounts"):
        lexicon("@start n\none :: n ; 1\n").parse("one euro", "amount")


@pytest.mark.parametrize(
    ("value", "unit"), [(5, "parsec"), (5, None), ("five", "EUR"), (True, "EUR")]
)
def test_an_amount_needs_a_number_and_a_unit(value, unit):
    with pytest.raises(umt.BadInput):
        Amount(value, unit)
