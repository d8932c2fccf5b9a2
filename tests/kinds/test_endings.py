"""Numerals and units that carry the ending of a case, or stand before their noun."""

import pytest

import umt


@pytest.mark.parametrize(
    ("text", "written"),
    [
        ("saat beşte gel", "saat 5'te gel"),
        ("saat yedi otuzda", "saat 7:30'da"),
        ("yarın yedi buçukta", "yarın yedi buçukta"),
        ("iki gün sonra saat üçte", "2 gün sonra saat 3'te"),
    ],
)
def test_replace_keeps_the_ending_of_a_time(text, written):
    assert umt.load("tr").replace(text, kinds={"time"}) == written


@pytest.mark.parametrize(
    ("tag", "text", "value", "unit"),
    [
        ("fi", "ajastin viideksi minuutiksi", 5, "minute"),
        ("fi", "tunnin ja viiden minuutin ajastin", 65, "minute"),
        ("fi", "kolmeenkymmeneen sekuntiin", 30, "second"),
        ("tr", "beş dakikalık zamanlayıcı", 5, "minute"),
    ],
)
def test_a_unit_is_read_in_any_case(tag, text, value, unit):
    found = umt.load(tag).find(text, amounts=True)
    assert [span.value for span in found] == [umt.Amount(value, unit)]


def test_an_arabic_dual_is_shortened_only_before_a_noun():
    arabic = umt.load("ar")
    assert arabic.say(umt.Amount(2000, "EGP")) == "ألفا جنيه"
    assert arabic.say(umt.Amount(200, "percent")) == "مائتان بالمئة"
