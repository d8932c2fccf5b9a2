"""The arcs of recursive transition networks, as context-free rules.

A state is a helper category, for what is left of its network from there on.
"""

from collections.abc import Collection

from umt.errors import LexiconError
from umt.lexicon.formats.phrase_lines import Arc, Group, Production

FIRST, LAST = "1", "end"


def network_of(state: str) -> str:
    return state.rpartition("/")[0]


def checked_arc(arc: Arc) -> Arc:
    """The arc with its last state in one spelling."""
    for state in (arc.source, arc.target):
        if not network_of(state) or state.endswith("/"):
            example = "as in NP/1 DT NP/2"
            raise LexiconError(f"{state} is no state; write an arc as FROM LABEL TO, {example}")
    if network_of(arc.source) != network_of(arc.target):
        raise LexiconError(f"the arc from {arc.source} to {arc.target} leaves its network")
    source, target = (state.replace("/↑", f"/{LAST}") for state in (arc.source, arc.target))
    return arc._replace(source=source, target=target)


def entrance(network: str) -> Production:
    return Production(network, (f"{network}/{FIRST}",))


def arc_rules(arc: Arc, sources: Collection[str], targets: Collection[str]) -> list[Production]:
    """The context-free rules of one arc.

    `sources` and `targets` are the states that any arc leaves and reaches.
    """
    network = network_of(arc.source)
    first, last = f"{network}/{FIRST}", f"{network}/{LAST}"
    if first not in sources:
        raise LexiconError(f"the network {network} has no arc from its first state, {first}")
    if last not in targets:
        raise LexiconError(f"the network {network} has no arc to its last state, {last}")
    label = () if isinstance(arc.label, Group) else (arc.label,)
    if arc.target != last:
        return [Production(arc.source, (*label, arc.target), arc.term)]
    if last in sources:
        return [Production(arc.source, (*label, Group(((last,),), "?")), arc.term)]
    return [Production(arc.source, label, arc.term)]
