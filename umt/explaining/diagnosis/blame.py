"""Naming the faults of an analysis, and the words involved."""

from collections.abc import Iterator
from typing import NamedTuple, TypeAlias

from umt.engine.graphs import components
from umt.explaining.diagnosis.cheapest import Analysis
from umt.explaining.diagnosis.findings import Fault, Span
from umt.explaining.diagnosis.naming import Naming, with_article
from umt.explaining.diagnosis.refused_text import LAYERS, RefusedText
from umt.explaining.diagnosis.skeleton import GAP
from umt.lexicon.entries import ADJUNCTS, CATEGORY, LICENSEE, LICENSOR, Feature, is_variable

_LONGEST_NAMED = 48
# A node and one of its entry's features, both by index.
_Site: TypeAlias = tuple[int, int]
# An attribute at a site, or a variable of a node.
_Slot: TypeAlias = tuple[_Site | int, str]


class _Claim(NamedTuple):
    """What some words say of an attribute: that they are, or need, one of these values.

    A silent head may have no words.
    """

    values: frozenset[str]
    name: str
    verb: str
    span: Span | None


class Blame:
    """The faults of one analysis. Its nodes are known by index."""

    def __init__(self, analysis: Analysis, refused: RefusedText, naming: Naming) -> None:
        self._refused, self._naming = refused, naming
        self._nodes = [analysis]
        self._parents = [0]
        self._children: list[range] = []
        for index, node in enumerate(self._nodes):
            self._children.append(range(len(self._nodes), len(self._nodes) + len(node.children)))
            self._nodes += node.children
            self._parents += [index] * len(node.children)
        self._heads: dict[int, Span | None] = {}
        for index in reversed(range(len(self._nodes))):
            self._heads[index] = self._head(index)

    def faults(self) -> list[Fault]:
        found = dict.fromkeys([*self._disagreements(), *self._gaps()])
        return sorted(found, key=lambda fault: fault.spans)

    def _gaps(self) -> Iterator[Fault]:
        for index, node in enumerate(self._nodes):
            if node.entry.exponent == GAP:
                host = self._parents[index]
                selector = _takers(self._nodes[host].entry.features)[
                    self._children[host].index(index)
                ]
                label = self._naming.labels.get(node.entry.category)
                lacking = with_article(label) if label else f"a phrase {_constant(selector)}"
                while host and not self._heads[host]:
                    host = self._parents[host]
                if head := self._heads[host]:
                    entry = self._nodes[host].entry
                    whole = None if entry.exponent else self._naming.label(entry.category)
                    name = f"the {whole}" if whole else self._refused.written(head)
                    message = f"{name} lacks {lacking}"
                    yield Fault("selection", message, (head,))

    def _disagreements(self) -> Iterator[Fault]:
        """A fault for each group of attributes that must agree and have no value in common.

        They must agree if they are checked against each other, or share a variable.
        """
        links: dict[_Slot, list[_Slot]] = {}
        for one, other in self._matches():
            for name in self._naming.ranges:
                if (mine := self._slot(one, name)) and (theirs := self._slot(other, name)):
                    links.setdefault(mine, []).append(theirs)
                    links.setdefault(theirs, []).append(mine)
        for slots, _ in components(links, links.__getitem__):
            stated = [(site, name) for site, name in slots if isinstance(site, tuple)]
            claims = [self._claim(site, name) for site, name in stated]
            if claims and not frozenset.intersection(*(claim.values for claim in claims)):
                yield from self._worded(stated[0][1], claims)

    def _matches(self) -> Iterator[tuple[_Site, _Site]]:
        """Each selector, licensor and adjunct, with each feature that it checks."""
        movers: dict[int, dict[str, _Site]] = {}
        # For each node, the category of its phrase, and then the adjuncts that have narrowed it.
        offers: dict[int, list[_Site]] = {}
        for index in reversed(range(len(self._nodes))):
            moving, children = movers.setdefault(index, {}), iter(self._children[index])
            for place, feature in enumerate(self._nodes[index].entry.features):
                if feature.kind in (CATEGORY, LICENSEE):
                    offers.setdefault(index, [(index, place)])
                    break
                if feature.kind == LICENSOR:
                    checked = [moving.pop(feature.name)]
                else:
                    moving |= movers[child := next(children)]
                    checked = offers[child]
                yield from (((index, place), site) for site in checked)
                node, last = checked[0]
                if feature.kind in ADJUNCTS:
                    offers[index], node, last = [*checked, (index, place)], index, place
                for licensee in self._nodes[node].entry.features[last + 1 :][:1]:
                    moving[licensee.name] = (node, last + 1)

    def _is_adjunct(self, index: int) -> bool:
        return self._nodes[index].entry.category.kind in ADJUNCTS

    def _feature(self, site: _Site) -> Feature:
        return self._nodes[site[0]].entry.features[site[1]]

    def _slot(self, site: _Site, name: str) -> _Slot | None:
        values = dict(self._feature(site).attributes).get(name)
        if not values:
            return None
        return (site[0], values[0]) if is_variable(values[0]) else (site, name)

    def _claim(self, site: _Site, name: str) -> _Claim:
        index, feature = site[0], self._feature(site)
        values, features = (
            frozenset(dict(feature.attributes)[name]),
            self._nodes[index].entry.features,
        )
        if feature.kind in (CATEGORY, LICENSEE):
            span = self._words(index) or self._heads[index]
            if span and span[1] - span[0] > _LONGEST_NAMED:
                span = self._heads[index] or span
            return _Claim(values, self._refused.written(span) if span else "", "is", span)
        selected = len(_takers(features[: site[1]]))
        without = self._children[index][selected] if feature.kind != LICENSOR else None
        if span := self._own_word(index) or self._head_among(index, without):
            return _Claim(values, self._refused.written(span), "needs", span)
        label = self._naming.label(self._nodes[index].entry.category)
        return _Claim(values, with_article(label) if label else "", "needs", None)

    def _worded(self, name: str, claims: list[_Claim]) -> Iterator[Fault]:
        """The fault of claims that conflict, in words.

        It sets the first words that have the commonest value against the first that lack it.
        """
        claims.sort(key=lambda claim: (claim.span is None, claim.span or (0, 0)))
        values = [value for claim in claims for value in sorted(claim.values)]
        commonest = max(values, key=values.count)
        odd = next(claim for claim in claims if commonest not in claim.values)
        others = [claim for claim in claims if commonest in claim.values]
        other = next((claim for claim in others if claim.values.isdisjoint(odd.values)), others[0])
        pair = sorted((odd, other), key=claims.index)
        if spans := tuple(claim.span for claim in pair if claim.span):
            said = ", ".join(self._said(name, claim) for claim in pair)
            yield Fault("agreement", f"{name}: {said}", spans)

    def _said(self, name: str, claim: _Claim) -> str:
        values = " or ".join(self._naming.ordered(name, claim.values))
        return f"{claim.name} {claim.verb} {values}" if claim.name else f"but {values} is needed"

    def _words(self, index: int) -> Span | None:
        begin, end = (place // LAYERS for place in self._nodes[index].span)
        return self._refused.span(begin, end) if begin < end else None

    def _own_word(self, index: int) -> Span | None:
        begin, end = (place // LAYERS for place in self._nodes[index].word)
        return self._refused.span(begin, end) if begin < end else None

    def _head(self, index: int) -> Span | None:
        if self._is_adjunct(index):
            return self._heads[self._children[index][-1]]
        return self._own_word(index) or self._head_among(index)

    def _head_among(self, index: int, without: int | None = None) -> Span | None:
        """The word that stands for a silent head in a message.

        It is the head of the argument that gives it most attributes, or has most words.
        """
        entry = self._nodes[index].entry
        selectors = _takers(entry.features)
        candidates = [
            (
                len(set(selector.attributes) & set(entry.category.attributes)),
                _width(self._nodes[child]),
                head,
            )
            for selector, child in zip(selectors, self._children[index], strict=True)
            if child != without and (head := self._heads[child])
        ]
        return max(candidates)[2] if candidates else None


def _takers(features: tuple[Feature, ...]) -> list[Feature]:
    """The features that each take one argument."""
    return [feature for feature in features if feature.kind not in (CATEGORY, LICENSEE, LICENSOR)]


def _width(node: Analysis) -> int:
    return node.span[1] - node.span[0]


def _constant(selector: Feature) -> Feature:
    stated = tuple(pair for pair in selector.attributes if not is_variable(pair[1][0]))
    return Feature(CATEGORY, selector.name, stated)
