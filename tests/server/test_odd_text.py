"""Every route gets odd text with every kind and option, and never answers with a 500."""

import json
from urllib.parse import urlencode

import pytest
from fastapi.testclient import TestClient
from hypothesis import given, settings
from hypothesis import strategies as st

from umt.server import create_app
from umt.server.dimensions import DIMENSIONS

INVISIBLE = "\xad\u200b\u200c\u200d\u200e\u200f\u202e\u2060\u2066\ufe0f\ufeff\u0301\0\x7f\ud800"
SPACES = " \t\n\r\v\f\x1c\x85\xa0\u1680\u2002\u2009\u2028\u2029\u202f\u3000"
SIGNS = "-−–.,:/'+%$€@()&λ…。，²½ⅫİßǅΣ😀"
DIGITS = "0 1 3 07 12 24 31 99 1984 9999 3rd 3. 1,5 19:30 2027-02-30 12/31/9999 XIV ٣ ५ ５ 1e9"
WORDS = {
    "en": "a one two twenty hundred thousand point minus third half quarter past to from until at "
    "pm May Friday tomorrow next last in ago years hours dollars km between and under double uh",
    "de": "ein eins zwei und vier zig hundert Komma dritte halb Viertel vor nach um Uhr Mai morgen "
    "Euro Jahren von bis mal",
    "ar": "واحد ثلاثة عشر و مائة الساعة غدا دولار كتب من إلى",
    "zh": "一 二 两 十 百 万 点 半 第 元 年 月 日 明天 下午 到",
    "demo-arithmetic": "eins zwei plus mal minus durch",
    "demo-clause": "Peter kocht kochen dem den Kaffee und",
    "demo-ambiguous": "1 2 3 4 5",
}
OTHER_WORDS = "три 三 एक ארבעים www.example.org ann@example.org hour(7) day(31) 2..5 EUR 4111"
KINDS = ["amount", "range", "time", "sequence"]
SWITCHES = {
    "parse": ["repair", "expression", "entries"],
    "say": ["all", "morphemes"],
    "find": ["lone", "digits", "repair", "sequences", "amounts", "formatted"],
    "verbalize": ["guess", "changes"],
    "complete": ["sentence"],
    "tree": ["compact", "derived"],
    "trace": ["compact"],
    "wordings": [],
}
ZONES = st.sampled_from(["UTC", "Europe/Berlin", "Pacific/Apia", "Europe", "\0", ""])
MOMENT = {
    "now": st.sampled_from(["2027-03-28T02:30", "0001-01-01", "9999-12-31T23:59+14:00", "\xad"]),
    "tz": ZONES,
}
FORM = {"form": st.sampled_from([*KINDS, "ordinal", "year", "digits", "\u200b"])}
OPTIONS = {
    "parse": FORM | MOMENT | {"gender": st.sampled_from(["feminine", ""])},
    "say": FORM,
    "find": MOMENT | {"kinds": st.just("all") | st.lists(st.sampled_from(KINDS), max_size=3)},
    "complete": FORM | MOMENT | {"length": st.integers(1, 4), "hypotheses": st.integers(0, 2)},
    "tree": FORM | {"format": st.sampled_from(["svg", "text", "brackets", "latex"])},
    "trace": FORM,
}


def texts(lexicon):
    """The lexicon's own words among digits, signs and other scripts, with odd gaps between them."""
    own = st.sampled_from(WORDS[lexicon].split())
    others = [DIGITS.split(), OTHER_WORDS.split(), SIGNS]
    piece = st.one_of(own, own.map(str.upper), own.map(str.lower), *map(st.sampled_from, others))
    gap = st.sampled_from([" "] * 30 + [""] * 10 + [*INVISIBLE, *SPACES, "\xad\n", "\r\n"])
    return st.lists(st.tuples(piece, gap).map("".join), max_size=5).map("".join)


def bodies(route, lexicon):
    text = {"number" if route in ("say", "wordings") else "text": texts(lexicon)}
    fixed = text | {"lexicon": st.just(lexicon)} | ({"limit": st.just(3)} if route == "say" else {})
    switches = dict.fromkeys(SWITCHES[route], st.booleans())
    return st.fixed_dictionaries(fixed | switches, optional=OPTIONS.get(route, {}))


def duckling_forms(lexicon):
    options = {
        "dims": st.lists(st.sampled_from(DIMENSIONS), max_size=4).map(json.dumps),
        "tz": ZONES,
        "reftime": st.sampled_from(["0", "-62135500000000", "253402200000000", "٣"]),
        "latent": st.just("true"),
    }
    fixed = {"text": texts(lexicon), "locale": st.just(lexicon)}
    return st.fixed_dictionaries(fixed, optional=options)


@pytest.fixture(scope="module")
def client():
    with TestClient(create_app(deadline=300)) as client:
        yield client


def test_every_route_that_takes_text_is_tried(client):
    paths = client.get("/openapi.json").json()["paths"]
    posted = {path for path, methods in paths.items() if "post" in methods}
    assert posted == {"/parse", *(f"/v1/{route}" for route in SWITCHES)}


@pytest.mark.parametrize(
    ("lexicon", "examples"),
    [
        ("en", 15),
        ("demo-ambiguous", 5),
        # Among endless sums, a value that has no words takes a second to refuse.
        pytest.param("demo-arithmetic", 12, marks=pytest.mark.slow),
        *(
            pytest.param(lexicon, 60, marks=pytest.mark.slow)
            for lexicon in WORDS
            if lexicon != "demo-arithmetic"
        ),
    ],
)
def test_odd_text_is_answered_or_refused(client, lexicon, examples):
    each = {route: bodies(route, lexicon) for route in SWITCHES}

    @settings(max_examples=examples)
    @given(st.fixed_dictionaries(each), duckling_forms(lexicon))
    def ask(requests, form):
        sent = {f"/v1/{route}": json.dumps(body) for route, body in requests.items()}
        for path, body in (sent | {"/parse": urlencode(form, errors="surrogatepass")}).items():
            response = client.post(path, content=body)
            assert response.status_code in (200, 422), (path, body, response.text)
            assert ("error" in response.json()) == (response.status_code == 422)

    ask()
