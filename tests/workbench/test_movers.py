import pytest
from fixtures.small_lexicons import QUESTIONS, TOY

import umt

WH = "ε :: =v +wh c\nJohn :: d ; john\nwho :: d -wh ; who\n"
LIKES = WH + "likes :: =d =d v ; λy x. like(x, y)\n"


def warned(tmp_path, text):
    (tmp_path / "test.mg").write_text("@start c\n" + text.removeprefix("@start c"), "utf-8")
    found = umt.check(tmp_path / "test.mg").warnings
    return [(w.exponent, w.message) for w in found if w.kind == "mover_order"]


@pytest.mark.parametrize(
    ("text", "word", "at_merge"),
    [
        (LIKES, "likes", "like(john, who)"),
        (WH + "sleeps :: =d w ; λx. sleep(x)\nwill :: =w v ; will", "sleeps", "will(sleep(who))"),
        ("a :: d -k ; 1\nb :: d ; 5\nless :: =d =d +k c ; λy x. x - y", "less", "4"),
        (
            "Bo :: d -k ; bo\nAnn :: d -wh ; ann\nsees :: =d =d +k +wh c ; λy x. see(x, y)",
            "sees",
            "see(bo, ann)",
        ),
    ],
)
def test_another_order_is_warned_of_with_an_example(tmp_path, text, word, at_merge):
    ((exponent, message),) = warned(tmp_path, text)
    assert exponent == word
    assert f"with @apply merge it means {at_merge}," in message


@pytest.mark.parametrize(
    "text",
    [
        TOY,
        QUESTIONS,
        LIKES + "@apply merge",
        LIKES + "@apply move",
        WH + "sleeps :: =d v ; λx. sleep(x)",
        "a :: d -k ; 1\nb :: d ; 5\nplus :: =d =d +k c ; λy x. x + y",
    ],
)
def test_no_warning_where_the_order_is_chosen_or_makes_no_difference(tmp_path, text):
    assert warned(tmp_path, text) == []
