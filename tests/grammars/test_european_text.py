"""What European languages say where CLDR is wrong, and what they leave alone in running text."""

from fractions import Fraction

import pytest

import umt

SAID = """
es  cardinal-feminine  200000  doscientas mil
no  ordinal            20      tjuende
nn  ordinal            20      tjuande
sv  fraction           3/2     en och en halv
sv  fraction           21/100  tjugoen hundradelar
ru  ordinal-plural     1980    тысяча девятьсот восьмидесятые
ru  ordinal-neuter     80      восьмидесятое
"""
REPLACED = """
en  a couple of days, several dozen, nil by mouth → a couple of days, several dozen, nil by mouth
en  two third graders ate two third of it → 2 3rd graders ate 2/3 of it
de  die Hälfte, ein paar Dutzend → die Hälfte, ein paar Dutzend
es  un par de días y dos pares → un par de días y 2 pares
fr  les trois cinquième étages, le deux centième jour → les 3 5e étages, le 200e jour
it  la meta è a metà strada → la meta è a metà strada
sv  tre av fem, tre miljoner och två barn → 3 av 5, 3000000 och 2 barn
ro  o casă, între o sută și două sute → o casă, între 100 și 200
ru  2к квартира, счёт 5 к 2 → 2к квартира, счёт 5 к 2
de  zwei Million Euro → zwei Million Euro
en  fifteen hundred thousand → fifteen hundred thousand
es  dos trillones, dos trenes → dos trillones, 2 trenes
it  sei un genio, ho sei anni → sei un genio, ho 6 anni
tr  yirmi beşi geçti → yirmi beşi geçti
en  First, if one is late, one train is left → First, if one is late, 1 train is left
en  first, second, third → 1st, 2nd, 3rd
en  a zero tolerance rule for a third party → a zero tolerance rule for a third party
en  it is minus one over eight. → it is -0.125.
en  a debt of 2tn, a load of 2 tn → a debt of 2000000000000, a load of 2 tn
de  Eltern müssen darauf achten, am achten Mai → Eltern müssen darauf achten, am 8. Mai
de  Eins ist klar: es steht eins zu null → Eins ist klar: es steht 1 zu 0
es  no se cede a terceros, es su cuarto gol → no se cede a terceros, es su 4.º gol
fr  un logement neuf coûte neuf euros → un logement neuf coûte 9 euros
fr  il est neuf heures et le lit est neuf → il est 9 heures et le lit est neuf
pt  nas oitavas de final venceu por dois a um → nas oitavas de final venceu por 2 a 1
it  Sei veloce. Sei persone il sei marzo → Sei veloce. 6 persone il 6 marzo
it  venti forti per venti ore → venti forti per 20 ore
ru  в одной школе за одну минуту, и она ушла одна → в одной школе за 1 минуту, и она ушла одна
ru  в восьмидесятых и в начале двухтысячных → в 80-х и в начале 2000-х
ru  до восьми десятых, около двух тысячных → до 0,8, около 0,002
pl  po drugiej stronie został tylko jeden dzień → po drugiej stronie został tylko 1 dzień
tr  elmayı yedi ama yedi gün uyudu → elmayı yedi ama 7 gün uyudu
tr  masanın altı tozlu, altı ay oldu → masanın altı tozlu, 6 ay oldu
nl  de rechter acht hem schuldig aan acht feiten → de rechter acht hem schuldig aan 8 feiten
"""
AMOUNTS = """
de  zwei Euro null fünf → 2.05 EUR
en  two dollars oh five → 2.05 USD
es  tres euros con cero cinco → 3.05 EUR
fr  trois euros zéro cinq → 3.05 EUR
no  40,- kr → 40 NOK
"""


@pytest.mark.parametrize("line", SAID.strip().splitlines())
def test_a_number_is_said_in_the_standard_words(line):
    tag, form, number, words = line.split(maxsplit=3)
    value = Fraction(number) if "/" in number else int(number)
    assert umt.load(tag).say(value, form) == words


@pytest.mark.parametrize("line", REPLACED.strip().splitlines())
def test_everyday_words_are_told_from_numerals(line):
    text, replaced = line[4:].split(" → ")
    assert umt.load(line[:2]).replace(text) == replaced


@pytest.mark.parametrize("line", AMOUNTS.strip().splitlines())
def test_a_price_with_a_nought_or_a_dash_is_one_amount(line):
    text, amount = line[4:].split(" → ")
    [span] = umt.load(line[:2]).find(text, amounts=True)
    assert str(span.value) == amount
