"""One lexicon, both ways."""

from collections.abc import AsyncIterable, AsyncIterator, Iterable, Iterator
from contextlib import suppress
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, overload

from umt import limits
from umt.engine.compiling import storage
from umt.engine.grammar import Grammar
from umt.errors import NoParse, UnknownForm, quoted
from umt.form_utterances import FormUtterances, SequenceUtterances
from umt.lexicon.marks import SEQUENCE
from umt.prose.options import PLAIN, Options
from umt.utterances.forms import checked_form, form_for
from umt.utterances.reader import Reader, Reading, checked_text
from umt.values import Value

if TYPE_CHECKING:
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.kinds.compiled import Kinds
    from umt.kinds.utterances import KindUtterances
    from umt.prose.finder import Finder
    from umt.prose.listening import Listener
    from umt.prose.spans import Repair, Span
    from umt.prose.timestamps import TimedWord
    from umt.prose.verbalizer import Change, Verbalizer
    from umt.utterances.completing import Completion
    from umt.utterances.saying import Sayer

# The kinds that every built-in language has.
_KINDS = ("amount", "range", "time")
_NUMBERS = (int, Decimal, float, Fraction)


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
        self._utterances: dict[str | None, FormUtterances | KindUtterances] = {}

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
        if repair:
            with suppress(NoParse):
                return self._of(form).value(text)
            change = self.repair(text, form)
            text = change.apply(text) if change else text
        return self._of(form).value(text)

    def reading(self, text: str, form: str | None = None) -> Reading:
        """The best reading: its value, and the form that it is in. All else is as for `parse`.

        >>> import umt
        >>> umt.load("en").reading("twenty-first")
        Reading(value=21, form='ordinal')
        """
        return self._of(form).reading(text)

    def readings(self, text: str, form: str | None = None) -> list[Reading]:
        """A reading for each distinct value, the best first. Empty if the text is no utterance.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> [reading.digits for reading in umt.load("en").readings("one hundredth")]
        ['100', '1/100']
        """
        return self._of(form).readings(text)

    def derivations(self, text: str, form: str | None = None) -> Iterator["Tree"]:
        """Lazily, each tree of a text that runs through no silent cycle, the best reading's first.

        There is none if the text is no utterance. `form` is as for `parse`.

        >>> import umt
        >>> len(list(umt.load("en").derivations("forty-two", "numbering")))
        1
        """
        return self._of(form).trees(text)

    def tree(self, text: str, form: str | None = None) -> "Tree":
        """The first of `derivations`. It prints as text, and draws itself in a notebook.

        Raises:
            NoParse: The text is no utterance.

        >>> import umt
        >>> "vier" in str(umt.load("de").tree("vierzig"))
        True
        """
        return self._of(form).tree(text)

    def trace(self, text: str, form: str | None = None, *, compact: bool = False) -> "Trace":
        """The top-down parser's steps for the first tree, or for the furthest attempt at one.

        Args:
            text, form: As for `parse`. A refused text is no error.
            compact: Leave out the silent entries that only pass a phrase on.

        >>> import umt
        >>> "match" in str(umt.load("de").trace("vierzig"))
        True
        """
        return self._of(form).trace(text, compact)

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
        form = form if type(number) is int else self._form_to_say(number, form)
        return self._of(form).say(number, morphemes)

    def utterances(
        self, number: object, form: str | None = None, *, morphemes: bool = False
    ) -> Iterator[str]:
        """Lazily, every accepted utterance of a meaning, the preferred first.

        The arguments are those of `say`. Where that raises OutOfRange, there is none.

        >>> import umt
        >>> "zwo" in umt.load("de").utterances(2)
        True
        """
        return self._of(self._form_to_say(number, form)).utterances(number, morphemes)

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
        return self._of(form).table(morphemes)

    def range(self, form: str | None = None) -> tuple[int | None, int | None] | None:
        """The least and greatest whole number of a form, with None for no bound.

        None if the form has no whole numbers. A kind has those that its entries select.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> umt.load("fr").range("roman")
        (1, 3999)
        """
        return self._of(form).range()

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
                "sequence", "year", a kind that the lexicon declares, or "all".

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
        return self._of(form).complete(prefix)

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
        from umt.prose.listening import Listener

        own, most = self._of(form), 10 if hypotheses is True else hypotheses
        name = form and own.forms[0] if isinstance(own, FormUtterances) else form
        explain = partial(own.hypotheses, most=most) if most else None
        return Listener(self.finder, name, bool(self._kind(form)), own.complete, length, explain)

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
        from umt.kinds.compiled import Kinds
        from umt.prose.kinds import numerals_at

        at, is_inert = numerals_at(self.finder), self.finder.begins_nothing
        return Kinds(self.grammar, self.region, at, is_inert, self.say)

    @cached_property
    def verbalizer(self) -> "Verbalizer":
        from umt.prose.verbalizer import Verbalizer

        return Verbalizer(self.reader, self.say, self.finder.kind_chooser)

    def _of(self, form: str | None) -> "FormUtterances | KindUtterances":
        """The utterances of a form, or of the kind that stands in its place."""
        if known := self._utterances.get(form if form is None else checked_form(form)):
            return known
        return self._utterances.setdefault(form, self._new_utterances(form))

    def _new_utterances(self, form: str | None) -> "FormUtterances | KindUtterances":
        if kind := self._kind(form):
            from umt.kinds.utterances import KindUtterances

            return KindUtterances(self.of_kinds, kind, self.complete, self.range)
        if form == SEQUENCE and form not in self.forms:
            find = partial(self.find, digits=True, sequences=True)
            return SequenceUtterances(self.reader, lambda: self.sayer, find)
        return FormUtterances(self.reader, lambda: self.sayer, form)

    def _kind(self, form: str | None) -> str | None:
        """The kind that stands in the place of a form, if one does."""
        if checked_form(form) is None or form in self.forms:
            return None
        if form in _KINDS and form not in self.kinds:
            cause = "only a built-in language has them, or a lexicon that includes one"
            raise UnknownForm(f"{self.grammar.lexicon.short_name} has no {form}s: {cause}")
        return form if form in self.kinds else None

    def _form_to_say(self, given: object, form: str | None) -> str | None:
        """The kind of what is to be said, or the form if it is a number or a term."""
        if isinstance(given, _NUMBERS) or self._kind(form) or form in _KINDS:
            return form
        from umt.kinds.notation import kind_to_say
        from umt.lexicon.records import units_of

        own = kind_to_say(given, units_of(self.grammar.lexicon) if isinstance(given, str) else ())
        if own and form:
            raise UnknownForm(f"the {own} cannot be said in the form {quoted(form)}")
        if own and not self._kind(own):
            raise UnknownForm(f"{self.grammar.lexicon.short_name} has no kind {quoted(own)}")
        return own or form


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
