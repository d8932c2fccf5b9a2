"""A compiled grammar as JSON. What many rules share is stored once, in a table."""

import json
from collections.abc import Hashable
from typing import Any

from umt.engine.grammar import Fault, Grammar, Rule, Start
from umt.lexicon.entries import Entry, Feature, Form, Lexicon, Setting
from umt.meaning.storage import from_data, to_data
from umt.meaning.terms import Linear

# This makes a named tuple in half the time that its class takes.
_new = tuple.__new__


class _Table(dict[Any, int]):
    def __missing__(self, item: Hashable) -> int:
        self[item] = len(self)
        return self[item]


def dump(grammar: Grammar) -> bytes:
    features, lists, files, layouts, meanings = (_Table() for _ in range(5))
    lexicon = grammar.lexicon
    terms = _Table()
    written = [
        (
            e.exponent,
            lists[e.features],
            terms[e.term],
            e.preferred,
            files[e.file],
            e.line,
            *_weight(e),
        )
        for e in grammar.written
    ]
    seldom_needed = (written, [None if term is None else to_data(term) for term in terms])
    data = {
        "name": lexicon.name,
        "entries": [
            (e.exponent, lists[e.features], e.preferred, files[e.file], e.line, *_weight(e))
            for e in lexicon.entries
        ],
        "forms": [(form.name, features[form.category], form.rank) for form in lexicon.forms],
        "settings": lexicon.settings,
        "sources": lexicon.sources,
        "origins": grammar.origins,
        "nonterminals": [[lists[chain] for chain in chains] for chains in grammar.nonterminals],
        "rules": [
            (r.phrase, r.entry, layouts[r.layout], meanings[r.meanings, r.linear], *r.arguments)
            for r in grammar.rules
        ],
        "starts": grammar.starts,
        "has_terms": grammar.has_terms,
        "faults": grammar.faults,
        "lists": [[features[feature] for feature in listed] for listed in lists],
        "features": list(features),
        "files": list(files),
        "layouts": list(layouts),
        "meanings": [(list(map(to_data, terms)), linear) for terms, linear in meanings],
    }
    return "\n".join(json.dumps(p, separators=(",", ":")) for p in (data, seldom_needed)).encode()


def load(stored: bytes) -> Grammar:
    needed, seldom_needed = stored.split(b"\n")
    data = json.loads(needed)
    features = [Feature(kind, name, _frozen(rest)) for kind, name, rest in data["features"]]
    lists = [tuple([features[index] for index in listed]) for listed in data["lists"]]
    files, layouts = data["files"], _frozen(data["layouts"])
    meanings = [
        (
            tuple(map(from_data, terms)),
            linear and tuple([Linear(total, tuple(map(tuple, rest))) for total, rest in linear]),
        )
        for terms, linear in data["meanings"]
    ]
    entries = [
        _new(Entry, (e[0], lists[e[1]], None, e[2], files[e[3]], e[4], e[5] if e[5:] else 1.0))
        for e in data["entries"]
    ]
    lexicon = Lexicon(
        data["name"],
        tuple(entries),
        tuple(Form(name, features[category], rank) for name, category, rank in data["forms"]),
        tuple(Setting(name, tuple(values)) for name, values in data["settings"]),
        data["sources"],
    )

    def read_written() -> list[Entry]:
        written, stored_terms = json.loads(seldom_needed)
        terms = [None if term is None else from_data(term) for term in stored_terms]
        return [
            Entry(exponent, lists[listed], terms[term], preferred, files[file], line, *weight)
            for exponent, listed, term, preferred, file, line, *weight in written
        ]

    return Grammar(
        lexicon,
        data["origins"],
        [tuple([lists[chain] for chain in chains]) for chains in data["nonterminals"]],
        [
            _new(Rule, (r[0], r[1], tuple(r[4:]), layouts[r[2]], *meanings[r[3]]))
            for r in data["rules"]
        ],
        {name: Start(rank, tuple(phrases)) for name, (rank, phrases) in data["starts"].items()},
        data["has_terms"],
        [Fault(*fault) for fault in data["faults"]],
        read_written,
    )


def _weight(entry: Entry) -> tuple[float, ...]:
    return () if entry.probability == 1 else (entry.probability,)


def _frozen(data: Any) -> Any:
    return tuple([_frozen(part) for part in data]) if isinstance(data, list) else data
