"""Duckling's protocol, with requests as Rasa's DucklingEntityExtractor makes them."""

import json
from unittest.mock import ANY

import pytest
import yaml
from fastapi.testclient import TestClient
from fixtures.command_line import ROOT

from umt.server import create_app

RASA_HEADERS = {"Content-Type": "application/x-www-form-urlencoded; charset=UTF-8"}
# Wednesday 10 March 2027, 04:30 UTC.
NOW = 1804653000000


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app()) as client:
        yield client


def found(client, **fields):
    response = client.post("/parse", data=fields, headers=RASA_HEADERS)
    assert response.status_code == 200, response.text
    return [(entity["body"], entity["dim"], entity["value"]["value"]) for entity in response.json()]


def values(client, text, *dims, **fields):
    asked = {"text": text, "dims": json.dumps(dims), "reftime": NOW, "tz": "UTC"} | fields
    return [entity["value"] for entity in client.post("/parse", data=asked).json()]


def test_the_answer_has_ducklings_shape(client):
    assert client.post("/parse", data={"text": "😀 twelve eggs"}).json() == [
        {
            "body": "twelve",
            "start": 2,
            "end": 8,
            "dim": "number",
            "latent": False,
            "value": {"type": "value", "value": 12},
        }
    ]


def test_the_rasa_example_gets_its_entities(client):
    pipeline = yaml.safe_load((ROOT / "examples/rasa/config.yml").read_text())["pipeline"]
    [extractor] = [step for step in pipeline if step["name"] == "DucklingEntityExtractor"]
    fields = {"locale": extractor["locale"], "dims": json.dumps(extractor["dimensions"])}
    moment = {"tz": extractor["timezone"], "reftime": NOW}
    text = "zwölf Karten für den dritten Mai"
    assert found(client, text=text, **fields, **moment) == [
        ("zwölf", "number", 12),
        (ANY, "time", "2027-05-03T00:00:00.000+02:00"),
    ]


@pytest.mark.parametrize(
    ("fields", "word"),
    [
        ({}, "twelve"),
        ({"lang": "DE"}, "zwölf"),
        ({"lang": "de", "locale": ""}, "zwölf"),
        ({"lang": "de", "locale": "en_EN"}, "twelve"),
        ({"locale": "DE_de"}, "zwölf"),
    ],
)
def test_the_locale_overrides_the_language(client, fields, word):
    assert found(client, text="twelve, zwölf", **fields) == [(word, "number", 12)]


@pytest.mark.parametrize(
    ("dims", "values"),
    [
        ("null", [12, 3]),
        ("[]", [12, 3]),
        ("", [12, 3]),
        ('["number"]', [12]),
        ('["url", "ordinal"]', [3]),
        ('["unheard-of"]', []),
        ('"["number"]"', [12]),
        (r'"[\"ordinal\"]"', [3]),
    ],
)
def test_dims_choose_what_is_found(client, dims, values):
    assert [value for *_, value in found(client, text="twelve in third place", dims=dims)] == values


def test_digits_are_found_too(client):
    assert found(client, text="pay 1,200.5 on the 3rd, or 12", dims='["number", "ordinal"]') == [
        ("1,200.5", "number", 1200.5),
        ("3rd", "ordinal", 3),
        ("12", "number", 12),
    ]
    assert found(client, text="3,5 Äpfel", lang="de") == [("3,5", "number", 3.5)]


def test_an_empty_text_has_no_entities(client):
    assert found(client, text="") == []


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"lang": "en"}, "text"),
        ({"text": "two", "locale": "xx_YY"}, "xx_YY"),
        ({"text": "two", "dims": "number"}, "JSON list"),
        ({"text": "two", "tz": "Mars/Olympus"}, 'tz: "Mars/Olympus"'),
        ({"text": "two", "tz": "Europe"}, 'tz: "Europe"'),
        ({"text": "two", "reftime": "today"}, 'reftime: "today"'),
        ({"text": "two", "reftime": "9" * 15}, "reftime"),
    ],
)
def test_bad_requests_are_a_422(client, fields, cause):
    response = client.post("/parse", data=fields)
    assert response.status_code == 422 and cause in response.json()["error"]["message"]


def test_targets_lists_languages_with_their_dimensions(client):
    targets = client.get("/targets").json()
    assert {"number", "ordinal", "amount-of-money", "phone-number", "time", "url"} <= set(
        targets["de"]
    )
    assert targets["nb"] == targets["no"] and "demo-dutch" not in targets
    assert any("ordinal" not in dimensions for dimensions in targets.values())


@pytest.mark.parametrize(
    ("text", "dim", "value"),
    [
        ("twelve dollars fifty", "amount-of-money", {"value": 12.5, "unit": "USD"}),
        ("ten pesos", "amount-of-money", {"value": 10, "unit": "unknown"}),
        ("5 km", "distance", {"value": 5, "unit": "kilometre"}),
        ("two liters", "volume", {"value": 2, "unit": "litre"}),
        ("33 cl", "volume", {"value": 33, "unit": "centilitre"}),
        ("two kilograms", "quantity", {"value": 2000, "unit": "gram"}),
        ("minus three degrees celsius", "temperature", {"value": -3, "unit": "celsius"}),
        (
            "half an hour",
            "duration",
            {"value": 30, "unit": "minute", "minute": 30}
            | {"normalized": {"unit": "second", "value": 1800}},
        ),
        ("five five five oh one double four", "phone-number", {"value": "5550144"}),
        ("plus four nine three oh one two three", "phone-number", {"value": "(+49) 30123"}),
        ("+49 30 1234567 ext 12", "phone-number", {"value": "(+49) 301234567 ext 12"}),
    ],
)
def test_each_dimension_has_ducklings_shape(client, text, dim, value):
    [entity] = client.post("/parse", data={"text": text, "dims": json.dumps([dim])}).json()
    assert (entity["body"], entity["dim"]) == (text, dim)
    assert entity["value"] == {"type": "value"} | value


def test_an_amount_hides_no_number(client):
    assert found(client, text="twelve euros") == [
        ("twelve", "number", 12),
        ("twelve euros", "amount-of-money", 12),
    ]


@pytest.mark.parametrize("text", ["2024-05-03", "1.234.567", "192.168.10.100", "1984-1990"])
def test_dates_and_other_numbers_are_no_phone_numbers(client, text):
    assert found(client, text=text, dims='["phone-number"]') == []


def test_a_broken_numeral_has_no_entity(client):
    assert found(client, text="zweihundert fünfzig tausent Euro", lang="de") == []


def test_a_time_has_its_grain_and_its_first_values(client):
    [value] = values(client, "at seven thirty", "time", tz="Europe/Berlin")
    moments = ["2027-03-10T07:30", "2027-03-10T19:30", "2027-03-11T07:30"]
    listed = [{"type": "value", "value": f"{at}:00.000+01:00", "grain": "minute"} for at in moments]
    assert value == listed[0] | {"values": listed}


def test_the_default_zone_is_ducklings(client):
    assert found(client, text="today", reftime=f"{NOW}.0") == [
        ("today", "time", "2027-03-09T00:00:00.000-08:00")
    ]


@pytest.mark.parametrize(
    ("text", "grain", "ends"),
    [
        ("from 3 to 5 pm", "hour", {"from": "10T15:00", "to": "10T18:00"}),
        ("from 9:30 am to 11:00 am", "minute", {"from": "10T09:30", "to": "10T11:01"}),
        ("from Friday to Sunday", "day", {"from": "12T00:00", "to": "15T00:00"}),
        ("tonight", "hour", {"from": "10T18:00", "to": "11T00:00"}),
        ("until Friday", "day", {"to": "12T00:00"}),
        ("after 2 pm", "hour", {"from": "10T14:00"}),
    ],
)
def test_an_interval_of_time_has_ducklings_ends(client, text, grain, ends):
    [value] = values(client, text, "time")
    assert value.pop("values")[0] == value
    assert value == {"type": "interval"} | {
        name: {"value": f"2027-03-{end}:00.000+00:00", "grain": grain} for name, end in ends.items()
    }


def test_a_doubtful_time_is_given_only_as_latent(client):
    asked = {"text": "seven", "dims": '["time", "number"]'}
    assert found(client, **asked) == [("seven", "number", 7)]
    entities = client.post("/parse", data=asked | {"latent": "True"}).json()
    assert [(own["dim"], own["latent"]) for own in entities] == [("number", False), ("time", True)]


@pytest.mark.parametrize(
    ("text", "dim", "unit", "ends"),
    [
        ("under ten dollars", "amount-of-money", "USD", {"to": 10}),
        ("between 10 and 20 km", "distance", "kilometre", {"from": 10, "to": 20}),
        ("500 meters to 2 kilometers", "distance", "metre", {"from": 500, "to": 2000}),
    ],
)
def test_a_range_of_amounts_is_one_interval(client, text, dim, unit, ends):
    listed = {name: {"value": value, "unit": unit} for name, value in ends.items()}
    assert values(client, text, dim) == [{"type": "interval"} | listed]


@pytest.mark.parametrize(
    ("dims", "kept"),
    [
        (["number", "duration", "time"], ["time"]),
        (["number", "duration"], ["duration"]),
        (["number"], ["number"]),
        (None, ["time", "number", "duration"]),
    ],
)
def test_a_match_inside_a_longer_requested_one_is_dropped(client, dims, kept):
    assert [dim for _, dim, _ in found(client, text="in two hours", dims=json.dumps(dims))] == kept


@pytest.mark.parametrize(
    ("text", "value"),
    [
        ("write to ann.lee+x@mail.example.org.", {"value": "ann.lee+x@mail.example.org"}),
        (
            "(see www.Example.org/a?b=1).",
            {"value": "www.Example.org/a?b=1", "domain": "example.org"},
        ),
        ("请看example.org/x好吗", {"value": "example.org/x", "domain": "example.org"}),
        ("http://intranet:8080", {"value": "http://intranet:8080", "domain": "intranet"}),
        ("4111 1111 1111 1111", {"value": "4111111111111111", "issuer": "visa"}),
        ("3782-822463-10005", {"value": "378282246310005", "issuer": "amex"}),
        ("four" + " one" * 15, {"value": "4111111111111111", "issuer": "visa"}),
        ("4111 1111 1111 1112", None),
        ("I like it.Then, e.g. 3.5 of them", None),
    ],
)
def test_addresses_and_cards(client, text, value):
    assert values(client, text, "email", "url", "credit-card-number") == [value] * bool(value)


@pytest.mark.parametrize(("locale", "unit"), [("ca_CA", "USD"), ("ca_ca", "USD"), ("en_CA", "CAD")])
@pytest.mark.slow
def test_a_region_that_rasa_makes_up_picks_no_currency(client, locale, unit):
    [value] = values(client, "5 $", "amount-of-money", locale=locale)
    assert value["unit"] == unit
