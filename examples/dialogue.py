"""Asks for an amount and reads it back. Each line of input stands for speech up to a pause.

    python examples/dialogue.py

Try "send two hundred and", then "forty two euros please", then "yes".
"""

import sys
from collections.abc import Iterator

import umt

MOST = 10_000
english = umt.load("en")


def is_unfinished(words: str) -> bool:
    try:
        return english.complete(words, form="cardinal").value is None
    except umt.NoParse:  # Other words have followed the number.
        return False


def listen(turns: Iterator[str]) -> object:
    """The amount, or None if the speaker has gone."""
    heard = ""
    for turn in turns:
        heard = f"{heard} {turn}".strip()
        spans = [span for span in english.find(heard, digits=True) if not span.ordinal]
        if spans and is_unfinished(so_far := heard[spans[-1].start :]):
            print(f'"{so_far}", and then?')
        elif len(spans) == 1 and 0 < spans[0].value <= MOST:
            return spans[0].value
        else:
            print(f"Please name one amount of up to {english.say(MOST)} euros.")
            heard = ""
    return None


def main() -> None:
    turns = (line.strip() for line in sys.stdin)
    print("How many euros shall I send?")
    while (amount := listen(turns)) is not None:
        print(f"That is {english.say(amount)} euros. Is that right?")
        if next(turns, "").lower().startswith("y"):
            print(f"Sending {amount} euros.")
            return
        print("How many, then?")
    print("Nothing was sent.")


if __name__ == "__main__":
    main()
