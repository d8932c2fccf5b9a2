"""Each language's times, and its digits as words, on the model-labelled rows of the fixtures."""

from datetime import datetime
from pathlib import Path

import pytest

import umt

FIXTURES = Path(__file__).parents[1] / "fixtures"
NOW = datetime(2027, 3, 10, 4, 30)


def files(folder):
    return pytest.mark.parametrize(
        "path", sorted((FIXTURES / folder).glob("*.tsv")), ids=lambda path: path.stem
    )


def rows(path):
    lines = path.read_text(encoding="utf-8").splitlines()
    return dict(line.split("\t") for line in lines if line and not line.startswith("# "))


def time_in(transducer, text, expected):
    """The start of each time in a text, with its end if an interval is expected."""
    spans = [span for span in transducer.find(text, kinds={"time"}) if span.kind == "time"]
    periods = (span.value.resolve(NOW)[: 1 + ("/" in expected)] for span in spans)
    ends = ([end.isoformat(timespec="minutes") if end else ".." for end in own] for own in periods)
    return " ".join(map("/".join, ends)) or "-"


@files("times")
def test_the_time_of_each_sentence(path):
    transducer, expected = umt.load(path.stem), rows(path)
    assert {text: time_in(transducer, text, own) for text, own in expected.items()} == expected


@files("verbalized")
def test_the_words_for_each_sentence(path):
    transducer, expected = umt.load(path.stem), rows(path)
    assert {text: transducer.verbalize(text) for text in expected} == expected
