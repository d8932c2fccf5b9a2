"""Odd text never gives another error than one of umt's, in any lexicon, kind or option."""

from contextlib import suppress
from datetime import datetime
from itertools import islice

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import umt

QUICK = ["en", "de", "zh"]
ODD = [
    *"\u00ad\u200b\u200c\u200d\u200e\u202e\ufeff\u0301\u093c\u0000\ud800\U0001f642",
    *" \u00a0\u2009\u202f\u3000\t\n\r\u2028",
    *"-−–.,:/'’+#%$€°<>&()[]~ßİǆ½²Ⅻ٣५五一ー",
    *["0", "1", "07", "12", "31", "1984", "9" * 40, "3.5", "19:30", "2027-02-30", "XIV", "<b>"],
]
SAID = [2, 21, 300, "5 minute", "12.50 USD", "19:30", "2027-05-03", "2..5"]
FLAGS = ["lone", "repair", "sequences", "amounts", "formatted"]


def words_of(transducer):
    said = []
    for value in SAID:
        with suppress(umt.UmtError):
            said += transducer.say(value).split()
    return said


def try_everything(transducer, text, options):
    def found():
        searched = {name: value for name, value in options.items() if name != "formatted"}
        for span in transducer.find(text, digits=True, **searched):
            assert text[span.start : span.end] == span.text
            if span.kind == "time":
                span.value.resolve(datetime(2027, 3, 10))

    def streamed():
        assert "".join(transducer.replace_stream(text, **options)) == transducer.replace(
            text, **options
        )

    calls = [
        found,
        streamed,
        lambda: transducer.replace_words([(word, 0, 1) for word in text.split(" ")], **options),
        lambda: transducer.changes(text),
        lambda: "".join(transducer.verbalize_stream(text, guess=True)),
    ]
    for form in (None, "digits", *transducer.kinds):
        calls += [
            lambda form=form: transducer.parse(text, form, repair="repair" in options),
            lambda form=form: transducer.complete(text, form),
            lambda form=form: transducer.listen(form).hear(text),
            lambda form=form: str(transducer.trace(text, form)),
            lambda form=form: list(islice(transducer.utterances(text, form), 2)),
        ]
    for call in calls:
        try:
            call()
        except umt.UmtError as error:
            assert str(error)


def check(name, examples):
    transducer = umt.load(name)
    pieces = st.sampled_from(ODD) | st.sampled_from([*words_of(transducer), " ", " "])
    kinds = st.sampled_from([(), "all", *([kind] for kind in transducer.kinds)])

    @settings(max_examples=examples)
    @given(st.lists(pieces, max_size=9).map("".join), st.sets(st.sampled_from(FLAGS)), kinds)
    def holds(text, flags, kinds):
        try_everything(transducer, text, dict.fromkeys(flags, True) | {"kinds": kinds})

    holds()


@pytest.mark.parametrize("name", QUICK)
def test_odd_text_in_a_few_lexicons(name):
    check(name, 40)


@pytest.mark.slow
@pytest.mark.parametrize("name", [name for name in umt.lexicons() if name not in QUICK])
def test_odd_text_in_every_lexicon(name):
    check(name, 8)
