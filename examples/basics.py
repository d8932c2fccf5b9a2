"""Words to numbers and back. Run it with `python examples/basics.py`."""

from decimal import Decimal
from itertools import islice

import umt

print(umt.parse("zwei und vier zig"))
print(umt.say(42))

english = umt.load("en")
print(english.parse("a hundred and one"))
print(english.say(Decimal("-3.50")))
print(english.say(42, form="ordinal"))
print(list(islice(english.utterances(101), 3)))

sentence = "Wake me in twenty-five minutes, on the third floor."
print([(span.text, span.value) for span in english.find(sentence)])
print(english.replace(sentence))

try:
    english.parse("twenty twelvty")
except umt.NoParse as refusal:
    print(refusal)
