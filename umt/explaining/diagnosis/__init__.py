"""Telling what is wrong with a refused text, for any lexicon with attributes.

The chart parser reads the text again with the attributes erased, and perhaps with one phrase
left out. The derivation in which the fewest attributes clash shows the fault.
"""

from collections.abc import Sequence
from typing import cast
from weakref import WeakKeyDictionary, proxy

from umt.explaining.diagnosis.diagnoser import Diagnoser
from umt.explaining.diagnosis.findings import Diagnosed, Diagnosis, Fault
from umt.lexicon.entries import Lexicon
from umt.utterances.reader import Attempt, Reader

__all__ = ["Diagnosed", "Diagnosis", "Fault", "diagnose"]

_diagnosers: WeakKeyDictionary[Reader, Diagnoser | None] = WeakKeyDictionary()


def diagnose(reader: Reader, text: str, attempt: Attempt, forms: Sequence[str]) -> Diagnosis | None:
    """The diagnosis of a refused text; None if there is nothing to tell, or it is too long."""
    if reader not in _diagnosers:
        # The diagnoser must not keep its own key alive.
        weak = cast(Reader, proxy(reader))
        _diagnosers[reader] = Diagnoser(weak) if _has_terminology(reader.grammar.lexicon) else None
    diagnoser = _diagnosers[reader]
    diagnosis = diagnoser.diagnose(text, attempt, forms) if diagnoser else None
    return diagnosis if diagnosis and any(diagnosis) else None


def _has_terminology(lexicon: Lexicon) -> bool:
    """Whether a lexicon has attributes to blame, or names for its phrases."""
    fixed = {name for names in lexicon.all_of("fixed") for name in names}
    features = {feature for entry in lexicon.entries for feature in entry.features}
    named = lexicon.all_of("label") or lexicon.all_of("phrases")
    return bool(named) or any(name not in fixed for f in features for name, _ in f.attributes)
