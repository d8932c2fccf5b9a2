"""The live hypotheses of the top-down parser after some words, as in Puchala's incremental parser.

A trace replays the one derivation that succeeded. Before the end of the words there are many, and
each has its own queue and semantic stack.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import chain, islice
from typing import Any

from umt import limits
from umt.engine.derivation import Derivation
from umt.engine.evaluation import Meanings, evaluate
from umt.errors import BadInput, LimitExceeded, printable
from umt.explaining.derivations import form_of, inputs_left
from umt.explaining.partial_trees import PartialTrees
from umt.explaining.trees.trace import trace
from umt.meaning.printing import show
from umt.meaning.terms import Name
from umt.utterances.reader import Attempt, Reader

_TO_COME = Name("_")


@dataclass(frozen=True)
class Hypothesis:
    """One way in which the words so far begin an utterance, and the parser's state on that way.

    Attributes:
        queue: The phrases that are still predicted, the next first, written as in a trace.
        stack: The terms of the entries that were matched, the latest first.
        meaning: What the utterance will mean, with `_` for each phrase that is not begun.
            It is empty if the lexicon has no terms.
        form: The form that the utterance is in.
        input: The words so far of an entry of several words. It is the first of the queue.
    """

    queue: tuple[str, ...]
    stack: tuple[str, ...]
    meaning: str
    form: str
    input: str = ""

    @property
    def is_complete(self) -> bool:
        """Whether the words so far are the whole utterance."""
        return not self.queue

    def as_json(self) -> dict[str, Any]:
        """The attributes and `is_complete`, as `json.dumps` takes them."""
        lists = {"queue": list(self.queue), "stack": list(self.stack)}
        return vars(self) | lists | {"is_complete": self.is_complete}

    def __str__(self) -> str:
        rows = {
            "input": self.input,
            "queue": " ".join(self.queue) or "ε",
            "stack": self.meaning and (" ".join(self.stack) or "ε"),
            "meaning": self.meaning,
        }
        return "\n".join(f"{name:7}  {printable(cell)}" for name, cell in rows.items() if cell)


def hypotheses(
    reader: Reader, prefix: str, forms: Sequence[str], most: int = 10
) -> list[Hypothesis]:
    """The first `most` hypotheses after a prefix: those with the least still to come.

    There is none if no utterance begins with these morphemes. A silent cycle is never entered,
    and a left-recursive phrase is predicted within itself only once.

    Raises:
        LimitExceeded: `most` is above the limit, or the search takes too many steps.
    """
    if type(most) is not int or most < 1:
        raise BadInput("most must be a whole number above 0")
    if most > limits.LISTED_HYPOTHESES:
        raise LimitExceeded(f"at most {limits.LISTED_HYPOTHESES:,} hypotheses are listed")
    return list(islice(_distinct(reader, reader.attempt(prefix, forms), forms), most))


def _distinct(reader: Reader, attempt: Attempt, forms: Sequence[str]) -> Iterator[Hypothesis]:
    phrases = reader.phrases(forms)
    chart = reader.parser.chart(phrases, attempt.edges, attempt.start)
    if chart.reached[-1] < attempt.end:
        return
    partial = PartialTrees(chart, reader.parser.predictions, phrases)
    budget = limits.Budget(limits.HYPOTHESIS_STEPS, "finding the next hypothesis")

    def goes_on(tree: Derivation) -> bool:
        """Whether a word can follow. If not, the tree is among the complete ones, or ill-typed."""
        matched = len(inputs_left(reader, attempt.text, attempt, tree)) - 1
        gaps = (node.rule.phrase for node in tree.preorder() if node.is_gap)
        return matched < len(tree.exponents(reader.grammar)) or any(map(partial.can_speak, gaps))

    seen = set()
    unfinished = filter(goes_on, partial.smallest_first(budget))
    for tree in chain(chart.derivations(attempt.end), unfinished):
        found = _hypothesis(reader, attempt, forms, tree, budget)
        if found and found not in seen:
            seen.add(found)
            yield found
            budget.renew()


def _hypothesis(
    reader: Reader, attempt: Attempt, forms: Sequence[str], tree: Derivation, budget: limits.Budget
) -> Hypothesis | None:
    """The state in which the tree's trace stops. None if the tree is ill-typed already."""
    meanings = _meanings_so_far(tree, budget) if reader.grammar.has_terms else ()
    if meanings is None:
        return None
    inputs = inputs_left(reader, attempt.text, attempt, tree)
    steps = trace(reader.grammar, tree, inputs, None, compact=False).steps
    budget.spend(len(steps))
    last, meaning = steps[-1], show(meanings[0]) if meanings else ""
    return Hypothesis(last.queue, last.stack, meaning, form_of(reader, tree, forms), last.input)


def _meanings_so_far(tree: Derivation, budget: limits.Budget) -> Meanings | None:
    """The meanings of a tree in which a free name stands for each gap."""
    stack: list[Meanings] = []
    for node in reversed(list(tree.preorder())):
        if node.is_gap:
            stack.append((_TO_COME,) * len(node.rule.layout))
        elif found := evaluate(node.rule, [stack.pop() for _ in node.children], budget):
            stack.append(found)
        else:
            return None
    return stack[0]
