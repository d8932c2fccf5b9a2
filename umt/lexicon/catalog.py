"""The built-in lexicons, and which of them a name or a language tag means."""

from functools import cache, lru_cache
from pathlib import Path
from typing import Any, NamedTuple, TypeAlias

from umt.files.data import GRAMMARS as GRAMMARS
from umt.files.data import SEMANTICS as SEMANTICS
from umt.lexicon.locales.rule_files import locales

INDEX, PATTERNS = GRAMMARS / "catalog.json", GRAMMARS / "patterns"
RULES, OVERLAY, MARKS = "rules.rbnf", "overlay.mg", "marks.mg"

# The lowest and the highest integer, each None if there is no such bound.
Bounds: TypeAlias = tuple[int | None, int | None]


class Summary(NamedTuple):
    """A built-in lexicon's name, title and forms, as grammars/catalog.json lists them.

    `ranges` has each form, the default first, with None if it has no integers.
    """

    name: str
    title: str
    ranges: dict[str, Bounds | None]

    @property
    def forms(self) -> tuple[str, ...]:
        return tuple(self.ranges)

    @property
    def range(self) -> Bounds | None:
        """The range of the default form."""
        return next(iter(self.ranges.values()), None)


@cache
def shipped_files() -> dict[str, Path]:
    """The built-in lexicons that are whole .mg files, by name. CLDR's rules do not serve them."""
    demos = {f"demo-{path.stem}": path for path in sorted(GRAMMARS.glob("demo/*.*"))}
    return {path.parent.name: path for path in sorted(GRAMMARS.glob("*/lexicon.mg"))} | demos


@cache
def translated() -> list[str]:
    """The lexicons that are made from rules: CLDR's, those of the language's folder, or both."""
    ruled = {*locales(), *(path.parent.name for path in GRAMMARS.glob(f"*/{RULES}"))}
    return sorted(ruled - shipped_files().keys())


def names() -> list[str]:
    return sorted([*shipped_files(), *translated()])


@lru_cache(maxsize=1024)
def resolve(name: str) -> str:
    """The built-in lexicon that a name or a language tag means. It never opens a user's path.

    The result is one of `names()`, or a region of one that writes digits its own way (`es-AR`).
    """
    if name in shipped_files():
        return name
    exact = {known.lower(): known for known in names()}.get(name.lower().replace("_", "-"))
    if exact:
        return exact
    from umt.lexicon.locales.tags import resolve_tag  # Babel is slow to import.

    return resolve_tag(name, names(), translated())


def summary(name: str) -> Summary:
    """The summary of a built-in lexicon, which is read from the index and needs no compiling."""
    name = listed = resolve(name)
    if name not in names():
        from umt.lexicon.locales.locale_data import lineage

        listed = next(parent for parent in lineage(name) if parent in names())
    known = _index().get(listed, {"title": listed, "forms": {}})
    ranges = {form: tuple(ends) if ends else None for form, ends in known["forms"].items()}
    return Summary(name, known["title"], ranges)


@cache
def _index() -> Any:
    import json  # Only listing needs it, and every command imports this module.

    return json.loads(INDEX.read_bytes())
