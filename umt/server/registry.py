"""The lexicons that a server answers with. Only the operator's are read from a path."""

import asyncio
import sys
from collections import OrderedDict
from collections.abc import Iterable
from contextlib import suppress
from functools import cached_property
from pathlib import Path
from subprocess import DEVNULL
from typing import NoReturn
from weakref import WeakSet

from babel.core import parse_locale

import umt
from umt import limits
from umt.answers.listing import Listed, built_in_lexicons, describe_loaded
from umt.errors import BadInput, UnknownForm, UnknownLexicon
from umt.kinds.cldr import foreign_region
from umt.lexicon import catalog, user_folder
from umt.lexicon.sources import locate
from umt.transducer import Transducer

_COMPILERS = 2
_COMPILE = "import sys, umt; umt.load(sys.argv[1])"
_REMEMBERED_TAGS = 1_000
# This prefix names a built-in lexicon even where a file is served under its name.
BUILT_IN = "built-in:"


class Registry:
    """The lexicons of one worker: the preloaded `sources`, and those that were last asked for.

    Loading goes on when a request is given up, so a client that asks again finds it done.
    """

    def __init__(
        self, sources: Iterable[str], start: str | None = None, with_units: bool = False
    ) -> None:
        self._files: dict[str, Transducer] = {}
        self._preloaded: dict[str, Transducer] = {}
        # The arguments of `umt.load` for each file, by the name that it is served under.
        self.recipes: dict[str, list[str]] = {}
        for place in dict.fromkeys(map(_place, sources)):
            if not isinstance(place, Path):
                self._preloaded[place] = umt.load(place)
            elif (name := user_folder.tag_of(place)) in self._files:
                raise BadInput(f"two files would be served as {name}; rename one")
            else:
                self._files[name] = self._preloaded[name] = umt.load(place, start)
                self.recipes[name] = [str(place), start] if start else [str(place)]
        self.first = next(iter(self._preloaded), None)
        self._own = user_folder.lexicons()
        self._files |= {t: umt.load(path) for t, path in self._own.items() if t not in self._files}
        self._preloaded |= self._files
        self._names: dict[str, str] = {}
        self._recent: OrderedDict[str, Transducer] = OrderedDict()
        self._loading: dict[str, asyncio.Task[Transducer]] = {}
        self._compilers = asyncio.Semaphore(_COMPILERS)
        self._with_units: WeakSet[Transducer] = WeakSet()
        self._loading_units: dict[Transducer, asyncio.Task[None]] = {}
        for transducer in self._preloaded.values() if with_units else ():
            _prepare_units(transducer)
            self._with_units.add(transducer)

    @cached_property
    def listing(self) -> list[Listed]:
        files = {name: describe_loaded(name, loaded) for name, loaded in self._files.items()}
        return list((built_in_lexicons() | files).values())

    def kinds_of(self, name: str) -> tuple[str, ...]:
        """The kinds of value that a lexicon of the listing has. Nothing is loaded for this."""
        if file := self._files.get(name):
            return file.kinds
        return () if is_demo(name) else ("amount", "range", "time")

    def is_language(self, transducer: Transducer) -> bool:
        return not (transducer in self._files.values() or is_demo(transducer.name))

    def at_hand(self, tag: str, with_units: bool = False) -> Transducer | None:
        """The lexicon that a request names, or None if it or its units are not loaded yet."""
        name = tag if tag in self._preloaded else self._names.get(tag, "")
        if (transducer := self._preloaded.get(name)) is None and name in self._recent:
            self._recent.move_to_end(name)
            transducer = self._recent[name]
        return None if with_units and transducer not in self._with_units else transducer

    async def get(self, tag: str, with_units: bool = False) -> Transducer:
        """The lexicon that a request names. Raises UnknownLexicon."""
        transducer = self.at_hand(tag) or await self._fetch(tag)
        if with_units and transducer not in self._with_units:
            if transducer not in self._loading_units:
                self._loading_units[transducer] = asyncio.create_task(self._load_units(transducer))
            await asyncio.shield(self._loading_units[transducer])
        return transducer

    async def close(self) -> None:
        tasks = [*self._loading.values(), *self._loading_units.values()]
        for task in tasks:
            task.cancel()
        await asyncio.gather(*tasks, return_exceptions=True)

    async def _fetch(self, tag: str) -> Transducer:
        name = self._names.get(tag) or await self._resolve(tag)
        if transducer := self.at_hand(tag):
            return transducer
        if name not in self._loading:
            self._loading[name] = asyncio.create_task(self._load(name))
        return await asyncio.shield(self._loading[name])

    async def _resolve(self, tag: str) -> str:
        try:
            own = (
                await asyncio.to_thread(user_folder.own_tag, tag, self._own) if self._own else None
            )
            name = own or await asyncio.to_thread(_served_name, tag.removeprefix(BUILT_IN))
            name = BUILT_IN + name if tag.startswith(BUILT_IN) and name in self.recipes else name
        except UnknownLexicon as error:
            if not self._files:
                raise
            raise UnknownLexicon(f"{error}; this server adds {', '.join(self._files)}") from None
        if len(self._names) >= _REMEMBERED_TAGS:
            self._names.clear()
        self._names[tag] = name
        return name

    async def _load(self, name: str) -> Transducer:
        tag = name.removeprefix(BUILT_IN)
        try:
            transducer = await asyncio.to_thread(umt.load, tag, progress=_decline_to_compile)
        except _NotCached:
            async with self._compilers:
                await _compile_into_cache(tag)
                # If that has failed, as with a cache that cannot be written, this compiles.
                transducer = await asyncio.to_thread(umt.load, tag)
        finally:
            del self._loading[name]
        self._recent[name] = transducer
        if len(self._recent) > limits.SERVED_LEXICONS:
            self._recent.popitem(last=False)
        return transducer

    async def _load_units(self, transducer: Transducer) -> None:
        try:
            async with self._compilers:
                await asyncio.to_thread(_prepare_units, transducer)
            self._with_units.add(transducer)
        finally:
            del self._loading_units[transducer]


def is_demo(name: str) -> bool:
    return name.removeprefix(BUILT_IN).startswith("demo-")


def _place(source: str) -> str | Path:
    return place if isinstance(place := locate(source), Path) else _served_name(source)


def _served_name(tag: str) -> str:
    """The built-in lexicon of a tag, with the tag's region if that has another currency: en-AU."""
    name = catalog.resolve(tag)
    if name == tag or is_demo(name) or not (region := foreign_region(tag, name)):
        return name
    language, _, script = parse_locale(name, "-")[:3]
    regional = "-".join(filter(None, (language, script, region)))
    return regional if catalog.resolve(regional) == name else tag


def _prepare_units(transducer: Transducer) -> None:
    with suppress(UnknownForm):
        transducer.find("1", amounts=True)


class _NotCached(Exception):
    """Raised when a lexicon is not in the cache, so that loading it would compile it."""


def _decline_to_compile(_: str) -> NoReturn:
    raise _NotCached


async def _compile_into_cache(name: str) -> None:
    """Compile a lexicon in a child process, which holds up no request and frees its memory."""
    with suppress(OSError, NotImplementedError):
        process = await asyncio.create_subprocess_exec(
            sys.executable, "-P", "-c", _COMPILE, name, stdin=DEVNULL, stderr=DEVNULL
        )
        try:
            await process.wait()
        except asyncio.CancelledError:
            process.terminate()
            await process.wait()
            raise
