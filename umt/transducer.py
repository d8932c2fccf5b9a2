"""One lexicon, both ways."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from functools import cached_property, partial
from typing import TYPE_CHECKING, Any, cast

from umt import limits
from umt.engine.compiling import storage
from umt.engine.grammar import Grammar
from umt.errors import Ambiguous, NoParse, quoted
from umt.prose.options import Options
from umt.utterances.forms import checked_form, family, form_for
from umt.utterances.reader import Reader, Reading, best_of
from umt.utterances.word_reader import WordReader
from umt.values import Number, Value, to_value

if TYPE_CHECKING:
    from umt.amounts.amount import Amount
    from umt.amounts.language import Amounts
    from umt.explaining.trees.trace import Trace
    from umt.explaining.trees.tree import Tree
    from umt.prose.finder import Finder
    from umt.prose.spans import Repair, Span
    from umt.utterances.completing import Completer, Completion
    from umt.utterances.saying import Sayer
    from umt.verbalizing.verbalizer import Verbalizer

_LISTED_VALUES = 8
_AMOUNT = "amount"
_SPOKEN_FAST = frozenset([int, Decimal, float])


class Transducer:
    """A compiled lexicon, which turns words into their meaning and a meaning into its words.

    `umt.load` makes one. It is thread-safe and picklable. `name` is the lexicon's, and `forms` has
    the names of its kinds of utterance, the default first.

    >>> import umt
    >>> german = umt.load("de")
    >>> german.parse("zwei und vier zig"), german.say(42)
    (42, 'zweiundvierzig')
    """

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
            form: Such as "ordinal", "year" or "amount". With none, the usual forms are tried.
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
            if self._asks_for_amount(form):
                change = self.repair(text, form) if repair else None
                return self.amounts.reading(change.apply(text) if change else text).value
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
        if self._asks_for_amount(form):
            return self.amounts.reading(text)
        return self._word_reader(form).reading(text) or self._best(text, form)

    def readings(self, text: str, form: str | None = None) -> list[Reading]:
        """A reading for each distinct value, the best first. Empty if the text is no utterance.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> [reading.digits for reading in umt.load("en").readings("one hundredth")]
        ['100', '1/100']
        """
        if self._asks_for_amount(form):
            return self.amounts.readings(text)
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

        if self._asks_for_amount(form):
            return self.amounts.trees(text)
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

        if self._asks_for_amount(form):
            return self.amounts.tree(text)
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

        if self._asks_for_amount(form):
            tree = self.amounts.tree(text)
            return (tree.compact if compact else tree).trace()
        return first_trace(self.reader, text, self._forms_read(form), compact)

    def say(
        self, number: "Number | Amount", form: str | None = None, *, morphemes: bool = False
    ) -> str:
        """The preferred utterance of a meaning.

        Args:
            number: A number or an `Amount`, also as text ("3/4", "12.50 EUR"). In a lexicon of
                sentences, a term such as "like(ann, bo)".
            form: Such as "ordinal" or "year". An amount has no other form than "amount".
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
        if amount := self._amount(number, form):
            return self.amounts.sayer.say(amount)
        return self.sayer.say(cast(Number, number), form, morphemes)

    def utterances(
        self, number: "Number | Amount", form: str | None = None, *, morphemes: bool = False
    ) -> Iterator[str]:
        """Lazily, every accepted utterance of a meaning, the preferred first.

        The arguments are those of `say`. Where that raises OutOfRange, there is none.

        >>> import umt
        >>> "zwo" in umt.load("de").utterances(2)
        True
        """
        if amount := self._amount(number, form):
            return self.amounts.sayer.utterances(amount)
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
        return self.sayer.table(self.form_for(form), morphemes)

    def range(self, form: str | None = None) -> tuple[int | None, int | None] | None:
        """The least and greatest whole number of a form, with None for no bound.

        None if the form has no whole numbers.

        Raises:
            UnknownForm: The lexicon has no such form.

        >>> import umt
        >>> umt.load("fr").range("roman")
        (1, 3999)
        """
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

        Raises:
            BadInput: The text is no `str`, or the threshold is no number.

        >>> import umt
        >>> [span.value for span in umt.load("en").find("twenty-one of the 30", digits=True)]
        [21, 30]
        """
        options = Options(lone, threshold, digits, repair, sequences, amounts)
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
    ) -> str:
        """The text with digits for the numbers that `find` gives. All else stays as it is.

        Args:
            text, lone, threshold, repair, sequences, amounts: As for `find`.
            formatted: Write as an editor would: "12,500", "4 million", "3/4", "$12.50".

        Raises:
            BadInput: The text is no `str`, or the threshold is no number.

        >>> import umt
        >>> umt.load("en").replace("wake me in twenty-five minutes")
        'wake me in 25 minutes'
        """
        options = Options(lone, threshold, False, repair, sequences, amounts, formatted)
        return self.finder.replace(text, options)

    def replace_stream(
        self,
        chunks: Iterable[str],
        *,
        lone: bool = False,
        threshold: float = 0,
        repair: bool = False,
        sequences: bool = False,
        amounts: bool = False,
        formatted: bool = False,
    ) -> Iterator[str]:
        """`replace` in constant memory, for a text that is cut into chunks anywhere.

        The keywords and errors are those of `replace`. A line is yielded once it has ended.

        >>> import umt
        >>> "".join(umt.load("en").replace_stream(["twen", "ty-one and for", "ty"]))
        '21 and 40'
        """
        options = Options(lone, threshold, False, repair, sequences, amounts, formatted)
        return self.finder.replace_stream(chunks, options)

    def verbalize(self, text: str) -> str:
        """The text with words for its digits, for a speech synthesiser.

        It says numbers, ordinals, amounts, ranges, years, times, codes and Roman numerals as their
        context asks. What it cannot say with certainty stays as it is, like all else.

        Raises:
            BadInput: The text is no `str`.

        >>> import umt
        >>> umt.load("en").verbalize("In 1984 the mp3 cost $12.50.")
        'In nineteen eighty-four the mp3 cost twelve dollars and fifty cents.'
        """
        return self.verbalizer.verbalize(text)

    def verbalize_stream(self, chunks: Iterable[str]) -> Iterator[str]:
        """`verbalize` in constant memory, for a text that is cut into chunks anywhere.

        A line is yielded once it has ended. Raises BadInput if a chunk is no `str`.

        >>> import umt
        >>> "".join(umt.load("en").verbalize_stream(["2", "5", "% of 4 kg"]))
        'twenty-five percent of four kilograms'
        """
        return self.verbalizer.stream(chunks)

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
            from umt.utterances.completing import Completer

            completer = self._completers[form] = Completer(self.reader, self._word_reader(form))
        if completion := completer.complete(prefix):
            return completion
        raise NoParse.deferred(partial(self._refusal, prefix, form))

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
        if self._asks_for_amount(form) and not (gender or case):
            return _AMOUNT
        return form_for(self.forms, form, gender, case)

    @cached_property
    def sayer(self) -> "Sayer":
        from umt.utterances.saying import Sayer

        return Sayer(self.grammar)

    @cached_property
    def finder(self) -> "Finder":
        from umt.prose.finder import Finder

        samples = self.reader.samples
        return Finder(self.reader, self.say, amounts=lambda: self.amounts.finder, samples=samples)

    @cached_property
    def amounts(self) -> "Amounts":
        from umt.amounts.language import Amounts

        return Amounts(self.grammar, self.region, lambda: self.finder.numerals, self.say)

    @cached_property
    def verbalizer(self) -> "Verbalizer":
        from umt.lexicon.language import language_of
        from umt.verbalizing.verbalizer import Verbalizer

        language = language_of(self.grammar.lexicon)
        return Verbalizer(self, language, self.finder.numerals, self.amounts if language else None)

    def _asks_for_amount(self, form: str | None) -> bool:
        return form == _AMOUNT and form not in self.forms

    def _amount(self, given: object, form: str | None) -> "Amount | None":
        """The amount that is to be said, if it is one."""
        if form == _AMOUNT and form in self.forms:
            return None
        if form != _AMOUNT and isinstance(given, int | float | Decimal | Fraction):
            return None
        from umt.amounts.amount import amount_to_say

        return amount_to_say(given, form)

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
        if self._asks_for_amount(form):
            return lambda number: None
        if form not in self._speakers:
            self._speakers[form] = self.sayer.fast_speaker(self.form_for(form))
        return self._speakers[form]


def primed(grammar: Grammar) -> bytes:
    """The states of a grammar's automaton that everyday numerals need, for the cache."""
    from umt.prose.language import samples_to_store
    from umt.utterances.priming import prime

    transducer = Transducer(grammar)
    prime(transducer.reader, lambda number, form: transducer._speaker(form)(number))
    samples = samples_to_store(transducer.reader, transducer.say) if limits.PRIMING_STEPS else b""
    return transducer.reader.dump(samples)


def _restore(stored: bytes) -> Transducer:
    return Transducer(storage.load(stored))
