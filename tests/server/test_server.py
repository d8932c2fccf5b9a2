"""The routes, called in this process."""

import json
from decimal import Decimal

import pytest
from fastapi.testclient import TestClient
from fixtures.command_line import run_umt

import umt
from umt import limits
from umt.server import create_app


@pytest.fixture(scope="module")
def folder(tmp_path_factory):
    folder = tmp_path_factory.mktemp("lexicons")
    for name in ("mine", "secret"):
        (folder / f"{name}.mg").write_text("@start c\nuno :: c ; 1\nbi :: c ; 2\nbi :: c ; 3\n")
    return folder


@pytest.fixture(scope="module")
def client(folder):
    with TestClient(create_app([str(folder / "mine.mg")])) as client:
        yield client


def answer(client, route, **fields):
    response = client.post(f"/v1/{route}", json=fields)
    assert response.status_code == 200, response.text
    return response.json(parse_float=Decimal)


def refusal(response, status=422):
    assert response.status_code == status, response.text
    error = response.json()["error"]
    assert set(error) >= {"kind", "message", "position", "expected"}
    return error


def test_parse(client):
    got = answer(client, "parse", text="zwei und vier zig")
    assert (got["value"], got["digits"], got["form"]) == (42, "42", "numbering")
    assert answer(client, "parse", text="third", lexicon="en-GB", form="ordinal")["value"] == 3


def test_say(client):
    assert answer(client, "say", number=42)["utterances"] == ["zweiundvierzig"]
    assert answer(client, "say", number="-7", lexicon="en")["text"] == "minus seven"
    every = answer(client, "say", number=101, all=True)
    assert every["utterances"] == list(umt.load("de").utterances(101))


def test_a_list_of_utterances_is_cut_at_the_limit(client):
    got = answer(client, "say", number=101, all=True, limit=2)
    assert (len(got["utterances"]), got["truncated"]) == (2, True)


def test_utterances_found_before_a_limit_of_work_are_kept(client, monkeypatch):
    def utterances(*_, **__):
        yield from ["zwei", "zwo"]
        raise umt.LimitExceeded("too much work")

    monkeypatch.setattr(umt.Transducer, "utterances", utterances)
    got = answer(client, "say", number=2, all=True)
    assert (got["utterances"], got["truncated"]) == (["zwei", "zwo"], True)


def test_health(client):
    assert client.get("/healthz").json() == {"status": "ok"}
    assert client.head("/healthz").status_code == 200


def test_find_counts_code_points(client):
    got = answer(client, "find", text="😀 twelve eggs", lexicon="en")
    assert [(s["start"], s["end"], s["value"]) for s in got["spans"]] == [(2, 8, 12)]
    assert got["replaced"] == "😀 12 eggs"


def test_a_repair_is_asked_for_and_told(client):
    asked = {"text": "two hundred fourty five", "lexicon": "en"}
    change = {"start": 12, "end": 18, "typed": "fourty", "read": "forty"}
    assert answer(client, "find", **asked)["spans"] == []
    [span] = answer(client, "find", **asked, repair=True)["spans"]
    whole = answer(client, "parse", **asked, repair=True)
    assert (span["value"], span["repair"]) == (whole["value"], whole["repair"]) == (245, change)


def test_find_has_the_options_of_the_library(client):
    options = dict.fromkeys(["sequences", "amounts", "formatted"], True)
    text = "dial oh two double four for twelve dollars fifty"
    got = answer(client, "find", text=text, lexicon="en", **options)
    assert got["replaced"] == "dial 0244 for $12.50"
    assert [(s["digits"], s.get("unit")) for s in got["spans"]] == [
        ("0244", None),
        ("12.50", "USD"),
    ]


def test_amounts_go_both_ways(client):
    got = answer(client, "parse", text="zwölf Euro fünfzig", form="amount")
    assert (got["digits"], got["unit"]) == ("12.50", "EUR")
    assert answer(client, "say", number="12.50 EUR")["text"] == "zwölf Euro fünfzig"
    assert answer(client, "verbalize", text="nur 13,80 €") == {"text": "nur dreizehn Euro achtzig"}


def test_the_region_decides_what_a_dollar_is(client):
    asked = {"text": "five dollars", "form": "amount"}
    units = [answer(client, "parse", **asked, lexicon=tag)["unit"] for tag in ("en", "en-AU")]
    assert units == ["USD", "AUD"]


def test_complete(client):
    got = answer(client, "complete", text="zwei und")
    assert got["value"] is None and "vier" in got["next"]


@pytest.mark.parametrize("number", ["9" * 24, "0.10", "-1234567890123456789.000000000000000001"])
def test_numbers_are_exact_both_ways(client, number):
    said = client.post("/v1/say", content=f'{{"number": {number}}}').json()["text"]
    assert said == umt.say(number)
    assert f'"value": {number},' in client.post("/v1/parse", json={"text": said}).text


@pytest.mark.parametrize(
    ("route", "field", "given"),
    [
        ("parse", "text", "zwölf"),
        ("parse", "text", "zwölf zig"),
        ("say", "number", "3.50"),
        ("find", "text", "elf Eier"),
        ("complete", "text", "zwei und"),
    ],
)
def test_the_command_gives_the_same_json(client, route, field, given):
    printed = json.loads(run_umt(route, "--json", given).stdout)
    assert client.post(f"/v1/{route}", json={field: given}).json() == printed


def test_a_refusal_has_its_place(client):
    error = refusal(client.post("/v1/parse", json={"text": "zwei und"}))
    assert error["position"] == 8 and "vier" in error["expected"]


def test_an_ambiguous_text_gets_no_number(client):
    error = refusal(client.post("/v1/parse", json={"text": "bi", "lexicon": "mine"}))
    assert (error["kind"], sorted(error["values"])) == ("ambiguous", ["2", "3"])


@pytest.mark.parametrize(
    ("route", "body", "cause"),
    [
        ("parse", b"", "JSON"),
        ("parse", b"[]", "object"),
        ("parse", b"{}", "text"),
        ("parse", b'{"text": 5}', "text"),
        ("parse", b'{"text": "\xff"}', "UTF-8"),
        ("parse", b'{"text": "eins", "lexikon": "en"}', "lexikon"),
        ("parse", b'{"text": "eins", "lexicon": "klingon"}', "klingon"),
        ("parse", b'{"text": "eins", "form": "plural"}', "plural"),
        ("parse", b'{"text": "%s"}' % (b"eins" * 5000), "10,000"),
        ("parse", b"[" * 100_000, "deep"),
        ("say", b'{"number": true}', "number"),
        ("say", b'{"number": NaN}', "NaN"),
        ("say", b'{"number": 1e999999999}', "digits"),
        ("say", b'{"number": 1e-999999999}', "digits"),
        ("say", b'{"number": %s}' % (b"9" * 5000), "digits"),
        ("find", b'{"text": "", "threshold": -1}', "threshold"),
    ],
    ids=lambda value: value[:40],
)
def test_bad_requests_name_their_cause(client, route, body, cause):
    assert cause in refusal(client.post(f"/v1/{route}", content=body))["message"]


def test_half_a_surrogate_pair_comes_back_as_it_was_sent(client):
    response = client.post("/v1/find", content=rb'{"text": "\ud800 elf"}')
    assert response.json()["replaced"] == "\ud800 11"


def test_wrong_routes_and_methods_have_the_same_shape(client):
    assert refusal(client.get("/v2/parse"), 404)["kind"] == "not_found"
    assert refusal(client.get("/v1/parse"), 405)["kind"] == "wrong_method"


@pytest.mark.parametrize("route", ["/v1/parse", "/v1/find", "/parse"])
def test_a_large_body_is_a_413(client, route):
    body = b" " * (limits.REQUEST_BYTES + 1)
    for _ in range(limits.LARGE_REQUESTS + 1):
        refusal(client.post(route, content=body), 413)
        refusal(client.post(route, content=iter([body])), 413)


def test_only_the_operator_opens_files(client, folder, monkeypatch):
    monkeypatch.chdir(folder)
    (folder / "bare").write_bytes((folder / "secret.mg").read_bytes())
    assert answer(client, "parse", text="uno", lexicon="mine")["value"] == 1
    for name in (str(folder / "secret.mg"), "secret.mg", "./secret.mg", "secret", "bare"):
        response = client.post("/v1/parse", json={"text": "uno", "lexicon": name})
        assert refusal(response)["kind"] == "unknown_lexicon"


def test_messages_do_not_say_where_a_file_is(client, folder):
    for fields in ({"number": 9}, {"number": 1, "form": "ordinal"}):
        response = client.post("/v1/say", json={"lexicon": "mine"} | fields)
        assert str(folder) not in refusal(response)["message"]


def test_two_files_cannot_share_a_name(folder, tmp_path):
    (tmp_path / "mine.mg").write_text("@start c\nun :: c ; 1\n")
    with pytest.raises(umt.UmtError, match="rename"):
        create_app([str(folder / "mine.mg"), str(tmp_path / "mine.mg")])


def test_lexicons_lists_the_operators_too(client):
    listed = {lexicon["name"]: lexicon for lexicon in client.get("/v1/lexicons").json()["lexicons"]}
    assert set(listed) == {*umt.lexicons(), "mine"}
    assert listed["mine"]["ranges"] == {"default": {"lowest": "1", "highest": "3"}}


def test_a_slip_in_an_amount_is_repaired(client):
    text = "two hundred fourty five dollars"
    got = answer(client, "parse", text=text, lexicon="en", form="amount", repair=True)
    assert (got["value"], got["unit"], got["repair"]["read"]) == (245, "USD", "forty")


def test_a_refused_sentence_has_each_fault_and_on_request_its_entries(client):
    asked = {"text": "Peter kochen dem Kaffee.", "lexicon": "demo-clause", "entries": True}
    error = refusal(client.post("/v1/parse", json=asked))
    assert [fault["spans"] for fault in error["faults"]] == [[[0, 5], [6, 12]], [[6, 12], [13, 23]]]
    with pytest.raises(umt.NoParse) as raised:
        umt.parse(asked["text"], "demo-clause")
    assert str(raised.value.with_entries()) == error["message"]
