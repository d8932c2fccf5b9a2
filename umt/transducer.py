"""One lexicon, both ways."""

from collections.abc import AsyncIterable, AsyncIterator, Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, cast, overload

from umt import limits
from umt.engine.compiling import storage
from umt.engine.grammar import Grammar
from umt.errors import Ambiguous, NoParse, UnknownForm, quoted
from umt.prose.options import PLAIN, Options
from umt.utterances.forms import checked_form, family, form_for
from umt.utterances.reader import Reader, Reading, best_of, checked_text
from umt.utterances.word_reader import WordReader
from umt.values import Number, Value, to_value

if TYPE_CHECKING:
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.kinds.utterances import Kinds
    from umt.prose.finder import Finder
    from umt.prose.listening import Listener
    from umt.prose.spans import Repair, Span
    from umt.prose.timestamps import TimedWord
    from umt.prose.verbalizer import Change, Verbalizer
    from umt.utterances.completing import Completer, Completion
    from umt.utterances.saying import Sayer

_LISTED_VALUES = 8
# The kinds that every built-in language has.
_KINDS = ("amount", "range", "time")
_SPOKEN_FAST = frozenset([int, Decimal, float])


class Transducer:
    """A compiled lexicon, which turns words into their meaning and a meaning into its words.

    `umt.load` makes one. It is thread-safe and picklable. `name` is the lexicon's, and `forms` has
    the forms of its numerals, the default first. Wherever a form is named, one of its `kinds` may
    be named instead.

    >>> import umt
    >>> german = umt.load("de")
    >>> german.parse("zwei und vier zig"), german.say(42)
    (42, 'zweiundvierzig')
    """

    __module__ = "umt"

    def __init__(
        self,
        grammar: Grammar,
        recipe: tuple[Any, ...] | None = None,
        reader: Reader | None = None,
        region: str | None = None,
    ) -> None:
        self.grammar, self.region = grammar, region
        self.name = grammar.lexicon.name
        self.forms = tuple(grammar.starts)
        self.reader = reader or Reader(grammar)
        self._recipe = recipe
        self._word_readers: dict[str | None, WordReader] = {}
        self._completers: dict[str | None, Completer] = {}
        self._speakers: dict[str | None, Callable[[Any], str | None]] = {}

    def __repr__(self) -> str:
        return f"<Transducer {self.name}>"

    def __reduce__(self) -> tuple[Any, ...]:
        return self._recipe or (_restore, (storage.dump(self.grammar),))

    def parse(self, text: str, form: str | None = None, *, repair: bool = False) -> Value:
        """The value of the best reading.

        Args:
            text: One whole utterance, in any case and spacing.
            form: Such as "ordinal", "year" or "time". With none, the usual forms are tried.
            repair: Read a text with one slip (a letter dropped, added, changed or swapped) as the
                one nearest utterance. The method `repair` tells what that changes.

        Raises:
            NoParse: The text is no utterance. The error tells where and why.
            Ambiguous: The best readings differ in value.
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> umt.load("de").parse("zwei und vier zig")
        42
        """
        if (words := self._word_readers.get(form if form is None else checked_form(form))) is None:
            if kind := self._kind(form):
                change = self.repair(text, form) if repair else None
                return self.of_kinds.reading(change.apply(text) if change else text, kind).value
            words = self._word_reader(form)
        if found := words.best(text):
            return meaning if type(meaning := found[0]) is int else to_value(meaning)
        if repair and (change := self.repair(text, form)):
            return self.parse(change.apply(text), form)
        if found is None:
            return self._best(text, form).value
        raise NoParse.deferred(partial(self._refusal, text, form))

    def reading(self, text: str, form: str | None = None) -> Reading:
        """The best reading: its value, and the form that it is in. All else is as for `parse`.

        >>> import umt
        >>> umt.load("en").reading("twenty-first")
        Reading(value=21, form='ordinal')
        """
        if kind := self._kind(form):
            return self.of_kinds.reading(text, kind)
        return self._word_reader(form).reading(text) or self._best(text, form)

    def readings(self, text: str, form: str | None = None) -> list[Reading]:
        """A reading for each distinct value, the best first. Empty if the text is no utterance.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> [reading.digits for reading in umt.load("en").readings("one hundredth")]
        ['100', '1/100']
        """
        if kind := self._kind(form):
            return self.of_kinds.readings(text, kind)
        forms = self._forms_read(form)
        return self.reader.readings(self.reader.attempt(text, forms), forms)

    def derivations(self, text: str, form: str | None = None) -> Iterator["Tree"]:
        """Lazily, each tree of a text that runs through no silent cycle, the best reading's first.

        There is none if the text is no utterance. `form` is as for `parse`.

        >>> import umt
        >>> len(list(umt.load("en").derivations("forty-two", "numbering")))
        1
        """
        from umt.explaining.derivations import trees

        if kind := self._kind(form):
            return self.of_kinds.trees(text, kind)
        return trees(self.reader, text, self._forms_read(form))

    def tree(self, text: str, form: str | None = None) -> "Tree":
        """The first of `derivations`. It prints as text, and draws itself in a notebook.

        Raises:
            NoParse: The text is no utterance.

        >>> import umt
        >>> "vier" in str(umt.load("de").tree("vierzig"))
        True
        """
        from umt.explaining.derivations import first_tree

        if kind := self._kind(form):
            if tree := next(self.of_kinds.trees(text, kind), None):
                return tree
            raise self.of_kinds.refusal(text, kind)
        return first_tree(self.reader, text, self._forms_read(form))

    def trace(self, text: str, form: str | None = None, *, compact: bool = False) -> "Trace":
        """The top-down parser's steps for the first tree, or for the furthest attempt at one.

        Args:
            text, form: As for `parse`. A refused text is no error.
            compact: Leave out the silent entries that only pass a phrase on.

        >>> import umt
        >>> "match" in str(umt.load("de").trace("vierzig"))
        True
        """
        from umt.explaining.derivations import first_trace

        if self._kind(form):
            tree = self.tree(text, form)
            return (tree.compact if compact else tree).trace()
        return first_trace(self.reader, text, self._forms_read(form), compact)

    def say(self, number: object, form: str | None = None, *, morphemes: bool = False) -> str:
        """The preferred utterance of a meaning.

        Args:
            number: A number, an `Amount`, a `Range`, a `Time`, or a time, date or datetime; also
                as text ("3/4", "12.50 EUR", "2..5", "19:30"). In a lexicon of sentences, a term
                such as "like(ann, bo)".
            form: Such as "ordinal" or "year". A value of a kind has no other form than its kind.
            morphemes: Write a space between the morphemes.

        Raises:
            OutOfRange: The lexicon has no words for it, or none that are known to agree.
            BadInput: It is no number, amount or term, or the lexicon has no such form.

        >>> import umt
        >>> umt.load("de").say(42), umt.load("de").say("12.50 EUR")
        ('zweiundvierzig', 'zwölf Euro fünfzig')
        """
        if type(number) in _SPOKEN_FAST and not morphemes:
            speak = self._speakers.get(
                form if form is None else checked_form(form)
            ) or self._speaker(form)
            if (text := speak(number)) is not None:
                return text
        if kind := self._kind_to_say(number, form):
            return self.of_kinds.say(number, kind)
        return self.sayer.say(cast(Number, number), form, morphemes)

    def utterances(
        self, number: object, form: str | None = None, *, morphemes: bool = False
    ) -> Iterator[str]:
        """Lazily, every accepted utterance of a meaning, the preferred first.

        The arguments are those of `say`. Where that raises OutOfRange, there is none.

        >>> import umt
        >>> "zwo" in umt.load("de").utterances(2)
        True
        """
        if kind := self._kind_to_say(number, form):
            return self.of_kinds.utterances(number, kind)
        return self.sayer.utterances(cast(Number, number), form, morphemes)

    def table(
        self, form: str | None = None, *, morphemes: bool = False
    ) -> Iterator[tuple[Value, str]]:
        """Lazily, every (value, utterance) pair of a form, preferred and short ones first.

        The arguments are those of `say`. The table may have no end.

        >>> import umt
        >>> value, words = next(umt.load("en").table())
        >>> umt.parse(words, "en") == value
        True
        """
        if kind := self._kind(form):
            return self.of_kinds.sayer.table(kind)
        return self.sayer.table(self.form_for(form), morphemes)

    def range(self, form: str | None = None) -> tuple[int | None, int | None] | None:
        """The least and greatest whole number of a form, with None for no bound.

        None if the form has no whole numbers. An amount and a range have those of the numerals.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> umt.load("fr").range("roman")
        (1, 3999)
        """
        if kind := self._kind(form):
            return self.range() if kind in ("amount", "range") else None
        return self.sayer.range(self.form_for(form))

    def find(
        self,
        text: str,
        *,
        lone: bool = False,
        threshold: float = 0,
        digits: bool = False,
        repair: bool = False,
        sequences: bool = False,
        amounts: bool = False,
        kinds: Iterable[str] = (),
    ) -> "list[Span]":
        """The numbers in running text, from left to right.

        Nothing is found in a broken numeral, such as "two hundred fourty five".

        Args:
            text: Any text. A line break ends a numeral.
            lone: Also take words that are usually no number alone, such as "a" or "ein".
            threshold: Leave out the whole numbers, ordinals and fractions from 0 to below this.
            digits: Also take numbers that are written in digits alone.
            repair: Read a numeral with one slip as the one nearest numeral. The span's `repair`
                tells what was changed. Two equally near values give nothing.
            sequences: Take a phone number or code as one span. Its value is a string of digits.
            amounts: Take a number with its unit as one span. Its value is an `Amount`.
            kinds: Take the values of these kinds as one span each: "amount", "range", "time",
                "sequence", a kind that the lexicon declares, or "all".

        Raises:
            BadInput: The text is no `str`, or the threshold is no number.

        >>> import umt
        >>> [span.value for span in umt.load("en").find("twenty-one of the 30", digits=True)]
        [21, 30]
        """
        options = Options(lone, threshold, repair, sequences, amounts, kinds, digits=digits)
        return self.finder.find(text, options)

    def replace(
        self,
        text: str,
        *,
        lone: bool = False,
        threshold: float = 0,
        repair: bool = False,
        sequences: bool = False,
        amounts: bool = False,
        formatted: bool = False,
        kinds: Iterable[str] = (),
    ) -> str:
        """The text with digits for the numbers that `find` gives. All else stays as it is.

        Args:
            text, lone, threshold, repair, sequences, amounts, kinds: As for `find`.
            formatted: Write as an editor would: "12,500", "4 million", "3/4", "$12.50".

        Raises:
            BadInput: The text is no `str`, or the threshold is no number.

        >>> import umt
        >>> umt.load("en").replace("wake me in twenty-five minutes")
        'wake me in 25 minutes'
        """
        options = PLAIN
        if lone or threshold != 0 or repair or sequences or amounts or formatted or kinds:
            options = Options(lone, threshold, repair, sequences, amounts, kinds, formatted)
        return self.finder.replace(text, options)

    def replace_words(self, words: Iterable[object], **options: Any) -> "list[TimedWord]":
        """`replace` for a recogniser's words with their times. Merged words span all their parts.

        A word is `(text, start, end)`, or a mapping or object with `word` or `text`, `start` and
        `end`. The keywords are those of `replace`.

        >>> import umt
        >>> umt.load("en").replace_words([("forty", 0.0, 0.4), ("two", 0.4, 0.7)])
        [TimedWord(text='42', start=0.0, end=0.7)]
        """
        from umt.prose.timestamps import replaced_words

        return replaced_words(words, partial(self.finder.find, options=Options(**options)))

    @overload
    def replace_stream(self, chunks: Iterable[str], **options: Any) -> Iterator[str]: ...

    @overload
    def replace_stream(self, chunks: AsyncIterable[str], **options: Any) -> AsyncIterator[str]: ...

    def replace_stream(  # type: ignore[misc]
        self,
        chunks: Iterable[str] | AsyncIterable[str],
        *,
        lone: bool = False,
        threshold: float = 0,
        repair: bool = False,
        sequences: bool = False,
        amounts: bool = False,
        formatted: bool = False,
        kinds: Iterable[str] = (),
    ) -> Iterator[str] | AsyncIterator[str]:
        """`replace` in constant memory, for a text that is cut into chunks anywhere.

        The keywords and errors are those of `replace`. A word is yielded once no later text can
        change it. Chunks from an async iterable give an async iterator.

        >>> import umt
        >>> "".join(umt.load("en").replace_stream(["twen", "ty-one and for", "ty"]))
        '21 and 40'
        """
        from umt.prose.finder import Replacing
        from umt.prose.rewriting import stream

        options = Options(lone, threshold, repair, sequences, amounts, kinds, formatted)
        return stream(Replacing(self.finder, options), chunks)

    def verbalize(self, text: str, *, guess: bool = False) -> str:
        """The text with words for its digits, for a speech synthesiser.

        It says numbers, ordinals, amounts, ranges, years, times, codes and Roman numerals as their
        context asks. What it cannot say with certainty stays as it is, like all else. With
        `guess` no digit stays outside markup and addresses: the likeliest words are said.

        Raises:
            BadInput: The text is no `str`.

        >>> import umt
        >>> umt.load("en").verbalize("In 1984 the mp3 cost $12.50.")
        'In nineteen eighty-four the mp3 cost twelve dollars and fifty cents.'
        """
        return self.verbalizer.verbalize(checked_text(text), guess)

    def changes(self, text: str, *, guess: bool = False) -> "list[Change]":
        """Each place that `verbalize` says in words, and each that it leaves, with the reason.

        >>> import umt
        >>> [(c.text, c.words or c.reason) for c in umt.load("en").changes("2 kg at B12")]
        [('2 kg', 'two kilograms'), ('B12', 'part of a word')]
        """
        return self.verbalizer.changes(checked_text(text), guess)

    @overload
    def verbalize_stream(self, chunks: Iterable[str], *, guess: bool = False) -> Iterator[str]: ...

    @overload
    def verbalize_stream(
        self, chunks: AsyncIterable[str], *, guess: bool = False
    ) -> AsyncIterator[str]: ...

    def verbalize_stream(
        self, chunks: Iterable[str] | AsyncIterable[str], *, guess: bool = False
    ) -> Iterator[str] | AsyncIterator[str]:
        """`verbalize` in constant memory, for a text that is cut into chunks anywhere.

        A word is yielded once no later text can change it. Chunks from an async iterable give an
        async iterator. Raises BadInput if a chunk is no `str`.

        >>> import umt
        >>> "".join(umt.load("en").verbalize_stream(["2", "5", "% of 4 kg"]))
        'twenty-five percent of four kilograms'
        """
        from umt.prose.rewriting import stream
        from umt.prose.settling import Verbalizing

        return stream(Verbalizing(self.verbalizer, guess), chunks)

    def repair(self, text: str, form: str | None = None) -> "Repair | None":
        """What `parse(text, form, repair=True)` changes, so that an agent can ask back.

        Returns:
            The word with the slip, and the word that is read for it. None if the text is an
            utterance already, if no one slip explains it, or if two values are equally near.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> umt.load("en").repair("two hundrd").apply("two hundrd")
        'two hundred'
        """
        if (kind := self._kind(form)) and not self.readings(text, kind):
            # The search mends a numeral among other words, such as its unit.
            for span in self.find(text, repair=True, kinds={kind}):
                if span.repair and self.readings(span.repair.apply(text), kind):
                    return span.repair
        return self.finder.repair(text, lambda mended: self.readings(mended, form))

    def complete(self, prefix: str, form: str | None = None) -> "Completion":
        """The value so far and the morphemes that can follow, for words that are still coming.

        Args:
            prefix: The beginning of an utterance. Its last morpheme may be half typed.
            form: As for `parse`.

        Raises:
            NoParse: No utterance begins so.

        >>> import umt
        >>> completion = umt.load("de").complete("zwei und")
        >>> completion.value, "zwan" in completion.next or "zwanzig" in completion.next
        (None, True)
        """
        if (completer := self._completers.get(checked_form(form))) is None:
            if kind := self._kind(form):
                return self.of_kinds.complete(prefix, kind)
            from umt.utterances.completing import Completer

            completer = self._completers[form] = Completer(self.reader, self._word_reader(form))
        if completion := completer.complete(prefix):
            return completion
        raise NoParse.deferred(partial(self._refusal, prefix, form))

    def listen(
        self, form: str | None = None, *, length: int | None = None, hypotheses: int = 0
    ) -> "Listener":
        """A listener, which takes words as they come and passes over those around the value.

        Args:
            form: A form or a kind, as for `parse`.
            length: For the form "digits", how many digits and letters the code has.
            hypotheses: Each state shows so many hypotheses of the top-down parser; True is ten.

        >>> import umt
        >>> listener = umt.load("en").listen("amount")
        >>> listener.hear("please send two hundred and").must_continue
        True
        >>> print(listener.hear("uh fifty dollars to her").value)
        250 USD
        """
        from umt.explaining.hypotheses import hypotheses as listed
        from umt.prose.listening import Listener

        kind, most = self._kind(form), 10 if hypotheses is True else hypotheses
        forms = () if kind else self._forms_read(form)
        explain: Callable[[str], list[Any]] = partial(listed, self.reader, forms=forms, most=most)
        if kind:
            explain = partial(self.of_kinds.hypotheses, kind=kind, most=most)
        name, complete = kind or (form and forms[0]), partial(self.complete, form=form)
        return Listener(self.finder, name, bool(kind), complete, length, explain if most else None)

    def form_for(
        self, form: str | None = None, gender: str | None = None, case: str | None = None
    ) -> str:
        """The name of the form that is said for an alias, a gender or a case.

        Raises:
            UnknownForm: The lexicon has no such form. The error lists those that it has.

        >>> import umt
        >>> umt.load("es").form_for("ordinal", gender="feminine")
        'ordinal-feminine'
        """
        if not (gender or case) and (kind := self._kind(form)):
            return kind
        return form_for(self.forms, form, gender, case)

    @cached_property
    def sayer(self) -> "Sayer":
        from umt.utterances.saying import Sayer

        return Sayer(self.grammar)

    @cached_property
    def finder(self) -> "Finder":
        from umt.prose.finder import Finder

        return Finder(self.reader, self.say, lambda: self.kinds, lambda: self.of_kinds)

    @cached_property
    def kinds(self) -> tuple[str, ...]:
        """The names of the kinds of value that the lexicon has beside numbers."""
        from umt.lexicon.language import language_of
        from umt.lexicon.records import records_of

        lexicon = self.grammar.lexicon
        return tuple(
            dict.fromkeys([*(_KINDS if language_of(lexicon) else ()), *records_of(lexicon)])
        )

    @cached_property
    def of_kinds(self) -> "Kinds":
        from umt.kinds.utterances import Kinds
        from umt.prose.kinds import numerals_at

        at, is_inert = numerals_at(self.finder), self.finder.begins_nothing
        return Kinds(self.grammar, self.region, at, is_inert, self.say, self.complete)

    @cached_property
    def verbalizer(self) -> "Verbalizer":
        from umt.prose.verbalizer import Verbalizer

        return Verbalizer(self.reader, self.say, self.finder.kind_chooser)

    def _kind(self, form: str | None) -> str | None:
        """The kind that stands in the place of a form, if one does."""
        if checked_form(form) is None or form in self.forms:
            return None
        if form in _KINDS and form not in self.kinds:
            cause = "only a built-in language has them, or a lexicon that includes one"
            raise UnknownForm(f"{self.grammar.lexicon.short_name} has no {form}s: {cause}")
        return form if form in self.kinds else None

    def _kind_to_say(self, given: object, form: str | None) -> str | None:
        """The kind of what is to be said, unless it is a number or a term."""
        kind = self._kind(form)
        if kind or isinstance(given, int | float | Decimal | Fraction):
            return kind
        from umt.kinds.utterances import kind_to_say

        own = None if form in _KINDS else kind_to_say(given)
        if own and form:
            raise UnknownForm(f"the {own} cannot be said in the form {quoted(form)}")
        if own and not self._kind(own):
            raise UnknownForm(f"{self.grammar.lexicon.short_name} has no kind {quoted(own)}")
        return own

    def _word_reader(self, form: str | None) -> WordReader:
        if checked_form(form) not in self._word_readers:
            self._word_readers[form] = WordReader(self.reader, self._forms_read(form))
        return self._word_readers[form]

    def _forms_read(self, form: str | None) -> Sequence[str]:
        return self.reader.unasked if form is None else family(self.forms, form)

    def _best(self, text: str, form: str | None) -> Reading:
        forms = self._forms_read(form)
        readings = self.reader.readings(self.reader.attempt(text, forms), forms)
        if not readings:
            raise NoParse.deferred(partial(self._refusal, text, form))
        best = best_of(readings)
        if len(best) > 1:
            listed = " or ".join(reading.digits for reading in best[:_LISTED_VALUES])
            more = f", of {len(best)} readings" if len(best) > _LISTED_VALUES else ""
            message = f"{quoted(text)} is ambiguous: {listed}{more}"
            raise Ambiguous(message, [reading.value for reading in best])
        return best[0]

    def _refusal(self, text: str, form: str | None) -> NoParse:
        from umt.explaining.refusal import refusal

        return refusal(self.reader, text, self._forms_read(form))

    def _speaker(self, form: str | None) -> Callable[[Any], str | None]:
        if self._kind(form):
            return lambda number: None
        if form not in self._speakers:
            self._speakers[form] = self.sayer.fast_speaker(self.form_for(form))
        return self._speakers[form]


def primed(grammar: Grammar) -> bytes:
    """The states of a grammar's automaton that everyday numerals need, for the cache."""
    from umt.utterances.priming import prime

    transducer = Transducer(grammar)
    if not limits.PRIMING_STEPS:
        return transducer.reader.dump()
    language = transducer.finder
    scan = partial(language.numerals.scanner.ends, start=0)
    prime(transducer.reader, transducer.sayer, scan, language.kind)
    return transducer.reader.dump(language.dump())


def _restore(stored: bytes) -> Transducer:
    return Transducer(storage.load(stored))
