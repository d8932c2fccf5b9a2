"""The round numbers that a table shows only within longer ones.

A table of random numbers has "three hundred five" but seldom 300. Taking away the remainder and its
connector leaves the head. It is believed if two examples agree on it, or a rule explains it. Since
a head may sound different with nothing after it ("ciento", "cien"), it is not said at the end.
"""

from collections import Counter
from collections.abc import Mapping

from umt.workbench.learning.bases import find_radix, next_bases
from umt.workbench.learning.conditions import Condition
from umt.workbench.learning.model import Model
from umt.workbench.learning.number_sets import EMPTY, NumberSet, magnitude, set_of, span

_GAPS = ("", " ", "-", ", ")


def model_of_table(examples: Mapping[int, str]) -> tuple[Model, NumberSet]:
    """A cautious model, and the numbers that it must not say though it can."""
    radix = find_radix(examples)
    bases: tuple[int, ...] = (1,)
    inferred: dict[int, str] = {}
    for digits in range(2, magnitude(max(examples, default=0), radix) + 2):
        seen = inferred | {n: text for n, text in examples.items() if n < radix**digits}
        options = {b: _believed_heads(seen, radix, b) for b in next_bases(bases, radix)}
        costs = {b: Model(heads | seen, radix, b).cost() for b, heads in options.items()}
        bases = min(costs, key=costs.__getitem__)
        inferred |= options[bases]
    model = Model({**inferred, **examples}, radix, bases, is_cautious=True)
    given = set_of(examples, radix)
    return model, _ending_in_heads(model, inferred, examples) - given


def _believed_heads(examples: dict[int, str], radix: int, bases: tuple[int, ...]) -> dict[int, str]:
    votes = _heads(Model(examples, radix, bases), examples)
    heads = {head: found.most_common(1)[0][0] for head, found in votes.items()}
    irregular = Model(heads | examples, radix, bases).words
    return {n: text for n, text in heads.items() if n not in irregular or votes[n][text] > 1}


def _heads(model: Model, examples: dict[int, str]) -> dict[int, Counter[str]]:
    """The likely words of each missing head: the longest examples, less their remainders."""
    starts: dict[int, list[str]] = {}
    for number, text in examples.items():
        parts = model.parts(number)
        if len(parts) == 2 and number * model.radix >= model.limit > model.radix**2:
            ending = model.say(parts[1])
            if parts[0] not in examples and ending and text.endswith(ending):
                starts.setdefault(parts[0], []).append(text.removesuffix(ending))
    connectors = {*_GAPS}
    for construction, rules in model.rules.items():
        is_large_sum = construction.is_sum and construction.base > model.radix
        connectors.update(rule.edit.fillers[1] for rule in rules if is_large_sum)
    for texts in starts.values():
        shortest = min(texts, key=len).rstrip(" -,")
        connectors.update(
            text.removeprefix(shortest) for text in texts if text.startswith(shortest)
        )

    def bare(text: str) -> str:
        return min((text.removesuffix(connector) for connector in connectors), key=len) or text

    return {head: Counter(map(bare, texts)) for head, texts in starts.items()}


def _ending_in_heads(model: Model, inferred: dict[int, str], given: Mapping[int, str]) -> NumberSet:
    """The numbers that end in a product of a kind which was never heard alone."""
    everything, found = span(0, model.limit - 1, model.radix), EMPTY
    for product in set(filter(None, map(model.construction, inferred))):
        radix, base, _ = product
        top = base * radix ** model.bases.count(base)
        heard = [n for n in given if model.construction(n) == product and n not in model.words]
        is_heard = sum(number != radix ** magnitude(number, radix) for number in heard) > 1
        ends = Condition(1, base, 0, 0).among(everything, radix)
        if not is_heard:
            found |= Condition(base, top, 0, 0, is_negated=True).among(ends, radix)
        for head in inferred.keys() & model.words.keys():
            found |= Condition(1, top, head, head).among(ends, radix)
    return found
