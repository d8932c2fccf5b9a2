"""From a name or a path to its transducer: from memory, from the cache, or by compiling."""

import os
import time
from _thread import RLock
from collections.abc import Callable
from contextlib import AbstractContextManager, nullcontext, suppress
from typing import Any, TypeAlias

from umt import limits
from umt.engine.compiling import cache
from umt.engine.compiling.collector import collector_paused
from umt.engine.grammar import Grammar
from umt.errors import BadInput, check_names
from umt.lexicon.sources import locate, unchanged
from umt.transducer import Transducer, primed
from umt.utterances.reader import Reader

Source: TypeAlias = str | os.PathLike[str]
Progress: TypeAlias = Callable[[str], AbstractContextManager[Any]]

_built_in: dict[tuple[Source, str | None], Transducer] = {}
_files: dict[tuple[Source, str | None], Transducer] = {}
# Two threads do not compile one lexicon, and seldom wait for another.
_locks = [RLock() for _ in range(251)]


def load(
    source: Source, start: str | None = None, *, progress: Progress | None = None
) -> Transducer:
    """The transducer of a lexicon. It is compiled once, and then comes from the cache.

    Args:
        source: A language tag such as "de" or "pt-BR", another name of `lexicons()`, or a path.
        start: A category that replaces the lexicon's start category.
        progress: `progress(name)` is entered as a context around a compilation.

    Raises:
        UnknownLexicon: There is no such language or file.
        LexiconError: The file cannot be read or compiled. The error tells where.

    >>> import umt
    >>> umt.load("fr-BE").say(70)
    'septante'
    """
    if start is not None:
        check_names(start=start)
    if isinstance(source, str) and (known := _built_in.get((source, start))):
        return known
    if not (progress is None or callable(progress)):
        raise BadInput(f"`progress` is a function, not {type(progress).__name__}")
    place = locate(source)
    is_built_in = isinstance(place, str)
    memory, identity = (_built_in, str(place)) if is_built_in else (_files, os.path.abspath(place))
    with _locks[hash(identity) % len(_locks)]:
        known = memory.get((identity, start))
        if not known or not (is_built_in or unchanged(known.grammar.lexicon.sources)):
            key = ascii((identity, str(place), start))
            known = _transducer(place, key, start, progress or (lambda name: nullcontext()))
        memory[identity, start] = known
        if is_built_in and source != place:
            known = memory[source, start] = _regional(known, str(source), start)
        for oldest in list(memory)[: -limits.LOADED_LEXICONS]:
            memory.pop(oldest, None)
    return known


def compile_ahead(source: Source) -> bool:
    """Put a lexicon and the usual states of its automaton into the cache. False if that fails."""
    place = locate(source)
    key = ascii((place if isinstance(place, str) else os.path.abspath(place), str(place), None))
    grammar = cache.fetch(key) or _compiled(place, None)
    states = cache.fetch_states(key, grammar) or primed(grammar)
    return cache.keep(key, grammar) and cache.keep_states(key, grammar, states)


def _regional(language: Transducer, tag: str, start: str | None) -> Transducer:
    """The language's transducer, or a twin if the tag's region has another currency."""
    if "-" not in tag.replace("_", "-") or language.name.startswith("demo-"):
        return language
    from umt.kinds.cldr import foreign_region

    if not (region := foreign_region(tag, language.name)):
        return language
    return Transducer(language.grammar, (load, (tag, start)), language.reader, region)


def _transducer(place: Source, key: str, start: str | None, progress: Progress) -> Transducer:
    """The transducer of a built-in lexicon or a file.

    A built-in language is primed at once. A file may change again soon, so that is left.
    """
    is_built_in = isinstance(place, str)
    grammar = cache.fetch(key)
    states = cache.fetch_states(key, grammar) if grammar else b""
    if not grammar or (is_built_in and not states):
        with progress(str(place)), collector_paused():
            is_kept = bool(grammar) or cache.keep(key, grammar := _compiled(place, start))
            assert grammar
            if is_built_in and is_kept:
                cache.keep_states(key, grammar, states := primed(grammar))
    return Transducer(
        grammar, (load, (place, start)) if is_built_in else None, Reader(grammar, states)
    )


def _compiled(place: Source, start: str | None) -> Grammar:
    # A warm run never comes here, and so imports neither Lark nor sympy.
    from umt.engine.compiling.compiler import compile_lexicon
    from umt.lexicon.reading import read_lexicon

    return compile_lexicon(read_lexicon(place, start))


def _wait_for_loads() -> None:
    """Wait for the loads of other threads before a fork.

    The child would inherit a load's half-done imports, with their locks held.
    """
    deadline = time.monotonic() + limits.FORK_SECONDS
    for lock in _locks:
        lock.acquire(timeout=max(deadline - time.monotonic(), 0))


def _resume_loads() -> None:
    """Release the locks of loading in the parent of a fork, but for any that it did not get."""
    for lock in _locks:
        with suppress(RuntimeError):
            lock.release()


def _forget_loads() -> None:
    """Give the child of a fork new locks, as it lacks the threads that were still loading."""
    _locks[:] = [RLock() for _ in _locks]


if hasattr(os, "register_at_fork"):
    os.register_at_fork(
        before=_wait_for_loads, after_in_parent=_resume_loads, after_in_child=_forget_loads
    )
