"""Asks for an amount and reads it back. Each line of input stands for a burst of speech.

    python examples/dialogue.py

Try "two hundred and", then "forty", then "two", then an empty line, which stands for a pause.
"""

import sys
from collections.abc import Iterator

import umt

english = umt.load("en")


def listen(bursts: Iterator[str]) -> object:
    """The amount, or None if the speaker has gone."""
    heard = ""
    for burst in bursts:
        heard = f"{heard} {burst}".strip()
        try:
            completion = english.complete(heard, form="cardinal")
        except umt.NoParse:
            print(f'"{heard}" is no amount. Please start again.')
            heard = ""
            continue
        if completion.value is not None and not (burst and completion.next):
            return completion.value  # The speaker has paused, or nothing can follow.
        if heard and not burst:
            print(f'"{heard}", and then?')
    return None


def main() -> None:
    bursts = (line.strip() for line in sys.stdin)
    print("How many euros shall I send?")
    while (amount := listen(bursts)) is not None:
        print(f"That is {english.say(amount)} euros. Is that right?")
        if next(bursts, "").lower().startswith("y"):
            print(f"Sending {amount} euros.")
            return
        print("How many, then?")
    print("Nothing was sent.")


if __name__ == "__main__":
    main()
