"""Books a table: how many, when, and a phone number. Each line of input is speech up to a pause.

    python examples/dialogue.py [NOW]

Try "four of us", "tomorrow at half past", "seven", "in the evening", a number of ten digits in two
lines, and "yes". NOW is the moment from which times are resolved, such as 2027-03-10T16:30.
"""

import sys
from collections.abc import Iterator
from datetime import datetime
from itertools import islice

import umt

MOST_GUESTS, PHONE_DIGITS = 12, 10
english = umt.load("en")


def speak(text: str) -> None:
    """A speech synthesiser would get these words."""
    print(english.verbalize(text, guess=True))


def ask(question: str, listener: umt.Listener, turns: Iterator[str]):
    """The value that the next turns give. While it is unfinished, the agent only waits."""
    speak(question)
    while True:
        heard = listener.hear(next(turns))
        if heard.must_continue:
            speak("Go on.")
        elif heard.value is not None:
            return heard.value
        else:
            speak(f"Sorry? {question}")
            listener.reset()


def ask_guests(turns: Iterator[str]) -> int:
    question = "For how many?"
    while (guests := ask(question, english.listen("cardinal"), turns)) not in range(
        1, MOST_GUESTS + 1
    ):
        question = f"We seat 1 to {MOST_GUESTS} people. For how many?"
    return guests


def ask_moment(turns: Iterator[str], now: datetime) -> datetime:
    """The start of the booking. One listener hears all turns, so each adds to the time so far."""
    listener, question = english.listen("time"), "When?"
    while True:
        when = ask(question, listener, turns)
        starts = [period.start for period in islice(when.periods(now), 2)]
        if not starts or starts[0] is None or starts[0].date() < now.date():
            question = "We cannot do that. When else?"
            listener.reset()
        elif when.hour is None:
            question = "At what time?"
        elif starts[1:] and starts[0].hour != starts[1].hour:
            question = "In the morning or in the evening?"
        else:
            return starts[0]


def main(now: datetime) -> None:
    turns = (line.strip() for line in sys.stdin)
    guests, moment = ask_guests(turns), ask_moment(turns, now)
    phone = ask("And your phone number?", english.listen("digits", length=PHONE_DIGITS), turns)
    speak(f"A table for {guests}, on {english.say(moment)}. Your phone number is {phone}. Right?")
    is_booked = next(turns).lower().startswith("y")
    print(f"Booked: {guests}, {moment:%Y-%m-%d %H:%M}, {phone}" if is_booked else "Not booked.")


if __name__ == "__main__":
    try:
        main(datetime.fromisoformat(sys.argv[1]) if sys.argv[1:] else datetime.now())
    except StopIteration:
        print("Not booked.")
