"""The bodies of requests and answers, as the OpenAPI document shows them."""

from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import BaseModel, ConfigDict, Field, PlainValidator
from pydantic_core import PydanticCustomError

from umt.kinds.meanings import AMOUNT as AMOUNT_FORM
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
    """What is put to a lexicon."""

    # A misspelt "lexicon" must not get an answer in German.
    model_config = ConfigDict(extra="forbid", strict=True)

    lexicon: Name = Field("de", description="A language tag, or a name from /v1/lexicons.")

    def is_brief(self) -> bool:
        """Whether, in the numerals of a language, a short request means little work."""
        return True

    def needs_units(self) -> bool:
        """Whether the language's units, which are compiled apart, should be loaded first."""
        return False


class QuestionInForm(Question):
    """A question about one utterance."""

    form: Name | None = Field(None, description="Such as cardinal, ordinal, year or amount.")
    gender: Name | None = None
    case: Name | None = None

    def needs_units(self) -> bool:
        return self.form == AMOUNT_FORM


class Repair(BaseModel):
    """A word with a slip in it, and the word that was read in its place."""

    start: int = Field(description="Of the typed word, in code points of the whole text.")
    end: int
    typed: str
    read: str


class ParseRequest(QuestionInForm):
    model_config = _example(text="zwei und vier zig", lexicon="de")

    text: str
    repair: Repairing = False
    expression: bool = Field(False, description="Also give the arithmetic, not yet evaluated.")
    entries: bool = Field(False, description="A refused sentence also lists its words' entries.")

    def is_brief(self) -> bool:
        return not self.expression


class ParseAnswer(BaseModel):
    value: Value
    digits: Digits
    unit: Unit | None = None
    form: str
    term: str | None = Field(description="The meaning as a term.")
    expression: str | None = Field(None, description='Only if asked for: "4*10 + 2".')
    repair: Repair | None = Field(None, description="Only if asked for; null if nothing changed.")


class SayRequest(QuestionInForm):
    model_config = _example(number=42, lexicon="en")

    number: Number = Field(
        description='Read exactly: 42, 3.50, "3/4", "007", "12.50 EUR", or a term: "like(ann, bo)".'
    )
    all: bool = Field(False, description="List every accepted utterance.")
    limit: int = Field(
        LISTED_UTTERANCES, ge=1, le=LISTED_UTTERANCES, description="At most so many."
    )
    morphemes: bool = Field(False, description="Put a space at every morpheme boundary.")

    def is_brief(self) -> bool:
        return not self.all

    def needs_units(self) -> bool:
        return isinstance(self.number, str) and self.number.rstrip()[-1:].isalpha()


class SayAnswer(BaseModel):
    text: str = Field(description="The preferred utterance.")
    utterances: list[str]
    truncated: bool = Field(description="Whether there may be more utterances than are listed.")


class FindRequest(Question):
    model_config = _example(text="wake me in twenty-five minutes", lexicon="en")

    text: str
    lone: bool = Field(False, description="Also take words that are usually no number alone.")
    threshold: int = Field(0, ge=0, description="Leave numbers below this as words.")
    digits: bool = Field(False, description="Also take numbers that are written in digits alone.")
    repair: Repairing = False
    sequences: bool = Field(False, description="Take a phone number or code as one span.")
    amounts: bool = Field(False, description="Take a number with its unit as one span.")
    formatted: bool = Field(False, description='Replace as an editor would: "4 million", "$12.50".')

    def needs_units(self) -> bool:
        return self.amounts


class Span(BaseModel):
    start: int = Field(description="In code points of the text, from 0.")
    end: int
    text: str
    value: Value
    digits: Digits
    unit: Unit | None = None
    form: str
    ordinal: bool
    repair: Repair | None = Field(None, description="Only if asked for; null if nothing changed.")


class FindAnswer(BaseModel):
    spans: list[Span]
    replaced: str = Field(description="The text with digits for its numerals.")


class VerbalizeRequest(Question):
    model_config = _example(text="In 1984 it cost $12.50.", lexicon="en")

    text: str

    def needs_units(self) -> bool:
        return True


class VerbalizeAnswer(BaseModel):
    text: str = Field(description="The text with words for its digits.")


class CompleteRequest(QuestionInForm):
    model_config = _example(text="zwei und", lexicon="de")

    text: str = Field(description="The words heard so far.")


class CompleteAnswer(BaseModel):
    next: list[str] = Field(description="The morphemes that can follow.")
    value: Value
    digits: Digits
    is_utterance: bool = Field(description="Also true if the words have no value, or several.")
    partial: str = Field(description="A half-typed last morpheme, which those of next replace.")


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


class Error(BaseModel):
    kind: str
    message: str
    position: int | None = Field(description="Where the text goes wrong, in code points from 0.")
    expected: list[str] = Field(description="What could stand at that position.")
    suggestion: str | None = Field(None, description="What was probably meant.")
    values: list[str] = Field([], description="The values of an ambiguous text.")


class Refusal(BaseModel):
    error: Error
