"""Duckling's protocol, with requests as Rasa's DucklingEntityExtractor makes them."""

import json

import pytest
import yaml
from fastapi.testclient import TestClient
from fixtures.command_line import ROOT

from umt.server import create_app

RASA_HEADERS = {"Content-Type": "application/x-www-form-urlencoded; charset=UTF-8"}


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app()) as client:
        yield client


def found(client, **fields):
    response = client.post("/parse", data=fields, headers=RASA_HEADERS)
    assert response.status_code == 200, response.text
    return [(entity["body"], entity["dim"], entity["value"]["value"]) for entity in response.json()]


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
    ignored = {"tz": "Europe/Berlin", "reftime": 1700000000000, "latent": "true"}
    assert found(client, text="zwölf Karten für den dritten Mai", **fields, **ignored) == [
        ("zwölf", "number", 12),
        ("dritten", "ordinal", 3),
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
        ('["time", "ordinal"]', [3]),
        ('["time"]', []),
        ('"["number"]"', [12]),
        (r'"[\"ordinal\"]"', [3]),
    ],
)
def test_dims_choose_what_is_found(client, dims, values):
    assert [value for *_, value in found(client, text="twelve on the third", dims=dims)] == values


def test_digits_are_found_too(client):
    assert found(client, text="pay 1,200.5 on the 3rd, or 12") == [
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
        ({"text": "two", "locale": "xx_XX"}, "xx_XX"),
        ({"text": "two", "dims": "number"}, "JSON list"),
    ],
)
def test_bad_requests_are_a_422(client, fields, cause):
    response = client.post("/parse", data=fields)
    assert response.status_code == 422 and cause in response.json()["error"]["message"]


def test_targets_lists_languages_with_their_dimensions(client):
    targets = client.get("/targets").json()
    assert {"number", "ordinal", "amount-of-money", "phone-number"} <= set(targets["de"])
    assert targets["nb"] == targets["no"] and "demo-dutch" not in targets
    assert any("ordinal" not in dimensions for dimensions in targets.values())


@pytest.mark.parametrize(
    ("text", "dim", "value"),
    [
        ("twelve dollars fifty", "amount-of-money", {"value": 12.5, "unit": "USD"}),
        ("ten pesos", "amount-of-money", {"value": 10, "unit": "unknown"}),
        ("5 km", "distance", {"value": 5, "unit": "kilometre"}),
        ("two liters", "volume", {"value": 2, "unit": "litre"}),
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
