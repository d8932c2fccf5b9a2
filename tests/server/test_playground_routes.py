import re

import httpx2
import pytest
from babel import Locale
from fixtures.live_server import live_server
from fixtures.small_lexicons import SUMS, TOY, as_options


@pytest.fixture(scope="module")
def client(tmp_path_factory):
    options = as_options(tmp_path_factory.mktemp("lexicons"), {"toy": TOY, "sums": SUMS})
    with (
        live_server(*options) as server,
        httpx2.Client(base_url=server.url, trust_env=False, timeout=60) as client,
    ):
        yield client


def post(client, route, text, lexicon="toy", **fields):
    return client.post(f"/v1/{route}", json={"text": text, "lexicon": lexicon, **fields})


def test_the_page_may_load_nothing_from_elsewhere(client):
    page = client.get("/")
    assert page.headers["content-type"] == "text/html; charset=utf-8"
    assert page.headers["content-security-policy"].startswith("default-src 'self';")
    linked = re.findall(r'(?:src|href)="(?!#|data:)(.*?)"', page.text)
    assert linked and {client.get(f"/{path}").status_code for path in linked} == {200}


def test_each_route_has_an_example_that_it_answers(client):
    document = client.get("/openapi.json").json()
    bodies = {
        path: own["post"]["requestBody"] for path, own in document["paths"].items() if "post" in own
    }
    fields = bodies.pop("/parse")["content"]["application/x-www-form-urlencoded"]["schema"][
        "properties"
    ]
    form = {name: field["examples"][0] for name, field in fields.items() if "examples" in field}
    assert "time" in [entity["dim"] for entity in client.post("/parse", data=form).json()]
    for path, body in bodies.items():
        name = body["content"]["application/json"]["schema"]["$ref"].rpartition("/")[2]
        [example] = document["components"]["schemas"][name]["examples"]
        assert client.post(path, json=example).status_code == 200, path


@pytest.mark.slow
def test_each_language_is_offered_under_its_own_name(client):
    for lexicon in client.get("/playground.json").json()["lexicons"]:
        if lexicon["group"] == "language":
            locales = (
                Locale.parse(tag, "-") for tag in (lexicon["name"], lexicon["name"].split("-")[0])
            )
            assert lexicon["names"][0] in [locale.get_language_name() for locale in locales]


def test_wordings_are_what_each_form_says(client):
    wordings = client.post("/v1/wordings", json={"number": 2, "lexicon": "en"}).json()["wordings"]
    assert wordings[0]["text"] == "two" and "cardinal" in wordings[0]["forms"]
    assert [wording["text"] for wording in wordings].count("second") == 1


@pytest.mark.parametrize("path", ["/static/missing.js", "/static/..%2Fapp.py", "/static/"])
def test_only_the_pages_own_files_are_served(client, path):
    response = client.get(path)
    assert (response.status_code, response.json()["error"]["kind"]) == (404, "not_found")


def test_trees_are_paged_by_index(client):
    text = "one plus two times two"
    found = [post(client, "tree", text, "sums", index=index).json() for index in range(3)]
    assert {found[0]["value"], found[1]["value"]} == {5, 6}
    assert [found[0]["more"], found[1]["more"], found[2]["error"]["kind"]] == [
        True,
        False,
        "bad_input",
    ]


@pytest.mark.parametrize("compact", [False, True])
def test_each_step_names_a_node_of_the_tree(client, compact):
    text = "zwei und zwei und vier zig"
    svg = post(client, "tree", text, compact=compact).json()["tree"]
    steps = post(client, "trace", text, compact=compact).json()["steps"]
    nodes = map(int, re.findall(r'data-phrase="(\d+)"', svg))
    assert sorted(step["phrase"] for step in steps[1:]) == sorted(nodes)


def test_a_refused_text_has_a_trace_but_no_tree(client):
    assert post(client, "tree", "zwei und").json()["error"]["kind"] == "unfinished"
    trace = post(client, "trace", "zwei und").json()
    assert (trace["accepted"], trace["steps"][-1]["action"]) == (False, "fail")


@pytest.mark.parametrize("route", ["tree", "trace"])
@pytest.mark.parametrize(
    ("fields", "kind"),
    [
        ({"text": "zwei und " * 60 + "zwei"}, "limit_exceeded"),
        ({"text": "zwei und zwei", "index": 100}, "bad_input"),
        ({"text": "zwei und zwei", "form": "none"}, "unknown_form"),
        ({"text": "zwei und zwei", "lexicon": __file__}, "unknown_lexicon"),
    ],
)
def test_bad_requests_are_refused(client, route, fields, kind):
    response = post(client, route, **fields)
    assert (response.status_code, response.json()["error"]["kind"]) == (422, kind)
