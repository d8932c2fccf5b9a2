"""Telling what is wrong with a refused text, for any lexicon with attributes.

The chart parser reads the text again with the attributes erased, and perhaps with one phrase
left out. The derivation in which the fewest attributes clash shows the fault.
"""

from collections.abc import Sequence
from typing import cast
from weakref import WeakKeyDictionary, proxy

from umt import limits
from umt.text.diagnosis.diagnoser import Diagnoser
from umt.text.diagnosis.findings import Diagnosed, Diagnosis, Fault
from umt.text.diagnosis.passage import Passage
from umt.text.reader import Attempt, Reader

__all__ = ["Diagnosed", "Diagnosis", "Fault", "diagnose"]

_diagnosers: WeakKeyDictionary[Reader, Diagnoser] = WeakKeyDictionary()


def diagnose(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Diagnosis | None:
    """None if there is nothing to tell, or the text is too long."""
    if reader not in _diagnosers:
        _diagnosers[reader] = Diagnoser(cast(Reader, proxy(reader)))
    diagnoser = _diagnosers[reader]
    if not (diagnoser.naming.ranges or diagnoser.naming.own_categories):
        return None
    passage = Passage(reader, text, attempt)
    if len(passage.words) > limits.DIAGNOSED_WORDS:
        return None
    diagnosis = diagnoser.diagnose(passage, forms)
    return diagnosis if any(diagnosis) else None
