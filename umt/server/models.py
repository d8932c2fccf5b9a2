"""The bodies of requests and answers, as the OpenAPI document shows them."""

import re
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainValidator
from pydantic_core import PydanticCustomError

from umt.limits import LISTED_UTTERANCES


def _exact_number(given: object) -> int | Decimal | str:
    if isinstance(given, bool) or not isinstance(given, int | Decimal | str):
        raise PydanticCustomError("number_type", "Input should be a number or a string")
    return given


def _example(**fields: object) -> ConfigDict:
    examples: list[Any] = [fields]
    return ConfigDict(json_schema_extra={"examples": examples})


Name = Annotated[str, Field(max_length=255)]
Number = Annotated[
    int | Decimal | str, PlainValidator(_exact_number, json_schema_input_type=float | str)
]
Value = Annotated[
    int | float | str | None,
    Field(description="A number with all its digits; a string for digit strings and symbols."),
]
Digits = Annotated[str | None, Field(description='The exact value: "42", "3.50", "1/3".')]
Unit = Annotated[str, Field(description='Only of an amount: "EUR", "minute", "percent".')]
Repairing = Annotated[bool, Field(description="Read a numeral with one slip as the nearest one.")]


class Question(BaseModel):
    """The fields that every request to a lexicon has."""

    # A misspelt "lexicon" must not get an answer in German.
    model_config = ConfigDict(extra="forbid", strict=True)

    lexicon: Name = Field("de", description="A language tag, or a name from /v1/lexicons.")

    def is_brief(self) -> bool:
        """Whether a short request of this sort takes little work in a built-in language."""
        return True

    def needs_units(self) -> bool:
        """Whether the language's units, which are compiled apart, should be loaded first."""
        return False


class QuestionInForm(Question):
    """A question about one utterance."""

    form: Name | None = Field(None, description="Such as ordinal, year, amount or time.")
    gender: Name | None = None
    case: Name | None = None

    def needs_units(self) -> bool:
        return self.form in ("amount", "range", "time")

    def is_brief(self) -> bool:
        return self.form not in ("range", "time")


class FromMoment(BaseModel):
    """A question whose times can be resolved."""

    now: Name | None = Field(None, description='Resolve times from here: ISO 8601, or "now".')
    tz: Name | None = Field(None, description='Resolve times in this zone: "Europe/Berlin".')


class Period(BaseModel):
    """The time from `start` up to `end`, in ISO 8601. An open end is null."""

    start: str | None
    end: str | None
    grain: str
    is_interval: bool = Field(description="Whether it was named by its ends, or is part of a day.")


class Valued(BaseModel):
    """A value. Of a range, a time or a record, `digits` is the text that `say` takes."""

    value: Value
    digits: Digits
    unit: Unit | None = None
    low: "Valued | None" = Field(None, description="Only of a range; null for an open end.")
    high: "Valued | None" = None
    fields: "dict[str, int | Valued] | None" = Field(None, description="What a time or record has.")
    periods: list[Period] | None = Field(None, description="Of a time, with `now` or `tz`.")


class Repair(BaseModel):
    """A word with a slip in it, and the word that was read in its place."""

    start: int = Field(description="Of the typed word, in code points of the whole text.")
    end: int
    typed: str
    read: str


class ParseRequest(QuestionInForm, FromMoment):
    model_config = _example(text="zwei und vier zig", lexicon="de")

    text: str
    repair: Repairing = False
    expression: bool = Field(False, description="Also give the arithmetic, not yet evaluated.")
    entries: bool = Field(False, description="A refused sentence also lists its words' entries.")

    def is_brief(self) -> bool:
        return super().is_brief() and not self.expression


class ParseAnswer(Valued):
    form: str
    term: str | None = Field(description="The meaning as a term.")
    expression: str | None = Field(None, description='Only if asked for: "4*10 + 2".')
    repair: Repair | None = Field(None, description="Only if asked for; null if nothing changed.")


class SayRequest(QuestionInForm):
    model_config = _example(number=42, lexicon="en")

    number: Number = Field(
        description='Read exactly: 42, 3.50, "3/4", "007", "12.50 EUR", "2..5", "19:30", or a term.'
    )
    all: bool = Field(False, description="List every accepted utterance.")
    limit: int = Field(
        LISTED_UTTERANCES, ge=1, le=LISTED_UTTERANCES, description="At most so many."
    )
    morphemes: bool = Field(False, description="Put a space at every morpheme boundary.")

    def is_brief(self) -> bool:
        return super().is_brief() and not self.all

    def needs_units(self) -> bool:
        is_kind = isinstance(self.number, str) and re.search(r"[A-Za-z:]|\.\.|\d-", self.number)
        return bool(is_kind) or super().needs_units()


class SayAnswer(BaseModel):
    text: str = Field(description="The preferred utterance.")
    utterances: list[str]
    truncated: bool = Field(description="Whether there may be more utterances than are listed.")


class FindRequest(Question, FromMoment):
    model_config = _example(
        text="two tickets for Friday at half past six",
        lexicon="en",
        kinds="all",
        tz="Europe/London",
    )

    text: str
    lone: bool = Field(False, description="Also take words that are usually no number alone.")
    threshold: int = Field(0, ge=0, description="Leave numbers below this as words.")
    digits: bool = Field(False, description="Also take numbers that are written in digits alone.")
    repair: Repairing = False
    sequences: bool = Field(False, description="Take a phone number or code as one span.")
    amounts: bool = Field(False, description="Take a number with its unit as one span.")
    formatted: bool = Field(False, description='Replace as an editor would: "4 million", "$12.50".')

    kinds: Annotated[list[Name], Field(max_length=100)] | Literal["all"] = Field(
        [], description='The kinds of value to take: amount, range, time, year, sequence; or "all".'
    )

    def is_brief(self) -> bool:
        return not self.kinds

    def needs_units(self) -> bool:
        return self.amounts or bool(self.kinds)


class Span(Valued):
    start: int = Field(description="In code points of the text, from 0.")
    end: int
    text: str
    kind: str | None = Field(None, description="Only with `kinds`: number, amount, time and so on.")
    replacement: str | None = Field(None, description="Only with `kinds`: the span in digits.")
    form: str
    ordinal: bool
    repair: Repair | None = Field(None, description="Only if asked for; null if nothing changed.")


class FindAnswer(BaseModel):
    spans: list[Span]
    replaced: str = Field(description="The text with digits for its numerals.")


class VerbalizeRequest(Question):
    model_config = _example(text="In 1984 it cost $12.50.", lexicon="en", changes=True)

    text: str
    guess: bool = Field(False, description="Leave no digit: say the likeliest words.")
    changes: bool = Field(False, description="List each place that is said or left.")

    def needs_units(self) -> bool:
        return True


class Change(BaseModel):
    """A place with digits or a Roman numeral."""

    start: int
    end: int
    text: str
    words: str | None = Field(description="What is said for it; null if it stays.")
    kind: str
    guessed: bool
    reason: str | None = Field(description="Why it stays, or why it is a guess.")


class VerbalizeAnswer(BaseModel):
    text: str = Field(description="The text with words for its digits.")
    changes: list[Change] | None = Field(None, description="Only if asked for.")


class CompleteRequest(QuestionInForm, FromMoment):
    model_config = _example(text="zwei und", lexicon="de")

    text: str = Field(description="The words heard so far.")
    sentence: bool = Field(False, description="Pass over fillers and the words around the value.")
    length: int | None = Field(None, ge=1, description="A code is whole with so many digits.")
    hypotheses: int = Field(0, ge=0, le=100, description="Show so many of the top-down parser's.")

    def is_listened(self) -> bool:
        """Whether a listener answers: if `sentence`, `length` or `hypotheses` is given."""
        return bool(self.sentence or self.length or self.hypotheses)

    def is_brief(self) -> bool:
        return not (self.is_listened() or self.needs_units())


class CompleteAnswer(Valued):
    next: list[str] = Field(description="The morphemes that can follow.")
    is_utterance: bool = Field(description="Also true if the words have no value, or several.")
    partial: str = Field(description="A half-typed last morpheme, which those of next replace.")
    text: str | None = Field(None, description="Of a sentence: the words of the value.")
    can_continue: bool | None = Field(None, description="Of a sentence: more can belong to it.")
    must_continue: bool | None = Field(None, description="Of a sentence: it is not whole yet.")
    hypotheses: list[dict[str, Any]] | None = None


class Range(BaseModel):
    """The least and the greatest integer, in digits. Null means that there is no end."""

    lowest: str | None
    highest: str | None


class Lexicon(BaseModel):
    name: str
    title: str
    forms: list[str] = Field(description="The default comes first.")
    ranges: dict[str, Range | None] = Field(description="By form; null if it has no integers.")


class LexiconsAnswer(BaseModel):
    lexicons: list[Lexicon]


class Health(BaseModel):
    status: Literal["ok"] = "ok"


class Fault(BaseModel):
    kind: str
    message: str
    spans: list[tuple[int, int]] = Field(description="The start and end of the words at fault.")


class Error(BaseModel):
    kind: str
    message: str
    position: int | None = Field(description="Where the text goes wrong, in code points from 0.")
    expected: list[str] = Field(description="What could stand at that position.")
    suggestion: str | None = Field(None, description="What was probably meant.")
    values: list[str] = Field([], description="The values of an ambiguous text.")
    faults: list[Fault] = Field([], description="Each fault of a refused sentence.")


class Refusal(BaseModel):
    error: Error
