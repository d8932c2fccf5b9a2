"""From a term to the value of a kind, and from a value to the numbers that fill a term.

In a term, #1, #2 and so on stand for the numerals of an utterance in their order. A record is its
fields joined by &, as in `hour(#1) & minute(30)`, or `time(#1, 30)` for the first of them. An
amount is a sum of parts:

    EUR(12), minute(20)     so many of a unit
    either(USD, AUD)(5)     of the locale's currency if it is listed, or else of the first
    hour(1) + minute(20)    parts, each less than one of the unit before it: 80 minute
    hour(2) + same(1/2)     a part of what the numeral before it counts
    EUR(12) + cents(50)     a part in the currency's subunit
    hour(1) + next(30)      a part in the next smaller unit
"""

from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from fractions import Fraction
from itertools import pairwise, product
from typing import Any, TypeAlias, TypeVar

from umt import limits
from umt.errors import BadInput
from umt.kinds.amount import ANY_CURRENCY, UNITS, Amount, Range, is_currency, is_unit, subunits
from umt.kinds.time import Time, time_of
from umt.lexicon.records import Field, Records
from umt.meaning.arithmetic import IllTyped, magnitude, negate, operate, shortest_point
from umt.meaning.terms import (
    AND,
    CONSTANTS,
    Apply,
    Constant,
    Digits,
    Lambda,
    Name,
    Operation,
    Point,
    Term,
    names,
    replace_leaves,
    spine,
)
from umt.values import Value, digits, to_meanings, to_value

AMOUNT, RANGE, TIME = "amount", "range", "time"
EITHER = Name("either")
UNKNOWN = Name("unknown")
# The field of a time that no words tell: whether its hour is surely that of a 24-hour clock.
DIAL = "dial"
_SAME, _CENTS, _NEXT = "same", "cents", "next"
_NEXT_UNITS = {"hour": "minute", "minute": "second", "foot": "inch", "pound": "ounce"}
_COIN_SIZES = (100, 1000, 10)

# The number of each variable of a term, by its name.
Numbers: TypeAlias = Mapping[str, Constant]
_Part: TypeAlias = tuple[Term, tuple[str, ...]]
_Result = TypeVar("_Result")


class Impossible(Exception):
    """The words name a value that there cannot be, or that umt does not know: February 30."""


@dataclass(frozen=True, init=False, repr=False)
class Record:
    """A value of a kind that a lexicon declares with `@kind`. Its fields are its attributes.

    >>> result = Record("score", home=3, away=1)
    >>> result.home, str(result)
    (3, 'home(3) & away(1)')
    """

    __module__ = "umt"

    kind: str
    fields: tuple[tuple[str, Value], ...]

    def __init__(self, kind: str, /, **fields: Value) -> None:
        object.__setattr__(self, "kind", kind)
        object.__setattr__(self, "fields", tuple(fields.items()))

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Record) and (self.kind, self.said) == (other.kind, other.said)

    def __hash__(self) -> int:
        return hash((self.kind, frozenset(self.fields)))

    @property
    def said(self) -> dict[str, Value]:
        """The fields by their names."""
        return dict(self.fields)

    def __getattr__(self, name: str) -> Value:
        if name not in (said := dict(self.__dict__.get("fields", ()))):
            raise AttributeError(name)
        return said[name]

    def __repr__(self) -> str:
        return f"Record({self.kind!r}{''.join(f', {n}={v!r}' for n, v in self.fields)})"

    def __str__(self) -> str:
        return " & ".join(
            f"{name}({value.unit}({value.value}))"
            if type(value) is Amount
            else f"{name}({digits(value)})"
            for name, value in self.fields
        )


def by_identity(function: Callable[..., _Result]) -> Callable[..., _Result]:
    """The function with a memory for each term that it is given first. Hashing one takes longer."""
    known: dict[tuple[object, ...], tuple[Term, _Result]] = {}

    def remembered(term: Term, *others: object) -> _Result:
        if (found := known.get(key := (id(term), *others))) is None:
            if len(known) > limits.REMEMBERED_SHAPES:
                known.clear()
            # The term is kept, so that no other gets its identity.
            found = known[key] = (term, function(term, *others))
        return found[1]

    return remembered


def variable(place: int) -> str:
    return f"#{place}"


def kind_of(value: Value) -> str | None:
    """The kind of a value, or None for a number."""
    if isinstance(value, Record):
        return value.kind
    return {Amount: AMOUNT, Range: RANGE, Time: TIME}.get(type(value))


def fields_of(value: Value) -> dict[str, Value]:
    """The fields of a range, a time or a record. Any other value has none."""
    if type(value) is Range:
        return {name: end for name in ("low", "high") if (end := getattr(value, name)) is not None}
    return value.said if isinstance(value, (Time, Record)) else {}


class Meanings:
    """Evaluates and solves the terms of some `records`, in a locale whose currency is `home`.

    `units` are those that the lexicon declares.
    """

    def __init__(self, records: Records, home: str, units: frozenset[str]) -> None:
        self.records, self._home, self.units = records, home, units
        self.fields = by_identity(self._fields)

    def is_unit(self, name: str) -> bool:
        return is_unit(name) or name in self.units

    def value(self, kind: str, term: Term, numbers: Numbers) -> Value:
        """What the term means as a value of the kind. Raises IllTyped or Impossible."""
        if kind == AMOUNT or (not kind and self._is_amount(term)):
            return self._amount(term, numbers)
        if not (declared := self.records.get(kind)):
            return to_value(_number(term, numbers))
        said: dict[str, Value] = {}
        for name, own in self.fields(term, kind):
            bounds, inner = declared[name]
            value = numbers.get(own.text) if type(own) is Name else own
            if inner or type(value) is not int:
                value = self.value(inner, own, numbers)
            if bounds is not None and not (type(value) is int and value in bounds):
                raise IllTyped(f"the {name} is out of bounds")
            if said.setdefault(name, value) != value:
                raise IllTyped(f"the {name} is given twice")
        if not said:
            raise IllTyped("no field is given")
        return _record(kind, said)

    def counted(self, term: Term) -> str | None:
        """The unit of an amount's term, if the term says no more than "#1 of it"."""
        is_negated, ((number, units), *others) = _sum(term)
        unit = self._home if self._home in units else units[0]
        is_plain = number == Name(variable(1)) and not (is_negated or others)
        return unit if is_plain and self.is_unit(unit) else None

    def solutions(self, kind: str, term: Term, wanted: Value) -> Iterator[dict[str, Constant]]:
        """The numbers with which the term may mean this. They are yet to be tried.

        `wanted` is a value, the fields of one, or the numbers of an amount from `splits`.
        """
        unknown = _variables(term)
        if isinstance(wanted, tuple):
            if len(wanted) == len(unknown):
                yield {name: to_meanings(n)[0] for name, n in zip(unknown, wanted, strict=True)}
        elif isinstance(wanted, Amount):
            for numbers in splits(wanted):
                for signed in dict.fromkeys([numbers, tuple(map(abs, numbers))]):
                    yield from self.solutions(kind, term, signed)
        elif self.records.get(kind):
            said, given = fields_of(wanted) or wanted, dict(self.fields(term, kind))
            if given.keys() - {DIAL} == said.keys() - {DIAL}:
                declared = self.records[kind]
                each = (
                    self.solutions(declared[n].kind, given[n], said[n]) for n in given if n in said
                )
                for parts in product(*each):
                    yield {name: number for part in parts for name, number in part.items()}
        else:
            with suppress(IllTyped, ZeroDivisionError):
                yield _solved(term, unknown, wanted)

    def _fields(self, term: Term, kind: str) -> tuple[tuple[str, Term], ...]:
        """Each field that the term of a record gives, with its own term."""
        head, arguments = spine(term)
        declared: dict[str, Field] = self.records[kind]
        if isinstance(term, Lambda):  # A word with no term.
            found = []
        elif head == AND:
            found = [field for part in arguments for field in self.fields(part, kind)]
        elif head == Name(kind) and len(arguments) <= len(declared):
            found = list(zip(declared, arguments, strict=False))
        elif isinstance(head, Name) and head.text in declared and len(arguments) == 1:
            found = [(head.text, arguments[0])]
        else:
            raise Impossible if head == UNKNOWN else IllTyped(f"the term is no {kind}")
        return tuple(_with_shared_unit(found, self._is_amount) if kind == RANGE else found)

    def _is_amount(self, term: Term) -> bool:
        return not isinstance(term, int | Name) and self.is_unit(_sum(term)[1][0][1][0])

    def _amount(self, term: Term, numbers: Numbers) -> Amount:
        is_negated, parts = _sum(term)
        first, units = _number(parts[0][0], numbers), parts[0][1]
        unit = self._home if self._home in units else units[0]
        if not self.is_unit(unit) or (is_negated and magnitude(first) < 0):
            raise IllTyped("no unit, or two signs")
        if len(parts) == 1:
            return _exactly(negate(first) if is_negated else first, unit)  # type: ignore[arg-type]
        if not isinstance(first, int):
            raise IllTyped("only the last part may be less than whole")
        total, last = Fraction(abs(first)), first
        for (before, _), (own, units) in pairwise(parts):
            number = Fraction(magnitude(last := _number(own, numbers)))  # type: ignore[assignment]
            if units == (_SAME,) and 0 <= number < 1:
                total += number * _factor(before)
            else:
                total, unit = _added(total, unit, number, units)
        total = -total if first < 0 or is_negated else total
        is_decimal = isinstance(last, Point) and total.denominator > 1
        return _exactly((is_decimal and shortest_point(total)) or total, unit)


def splits(amount: Amount) -> Iterator[tuple[int | Decimal, ...]]:
    """The numbers that may be said for an amount, the most natural first. None is rounded."""
    yield ()
    value = amount.value
    if is_currency(amount.unit) and type(value) is not int:
        whole, rest = int(value), Fraction(value) - int(value)
        value = value if rest else whole
        for coins in _coins(abs(rest)):
            yield (whole, *coins) if whole else (coins[0] if rest > 0 else -coins[0], *coins[1:])
        if not whole and rest > 0:
            yield from ((0, *coins) for coins in _coins(rest))
    if not isinstance(value, Fraction):
        yield (value,)
    elif point := shortest_point(value):
        yield (Decimal(point.text),)


def filled(term: Term, numbers: Numbers) -> Term:
    """The term with the numbers in place of its variables."""
    return replace_leaves(
        term, lambda leaf, _: numbers.get(leaf.text, leaf) if isinstance(leaf, Name) else leaf
    )


def _record(kind: str, said: dict[str, Any]) -> Value:
    if kind == RANGE:
        try:
            if said.get("low") == said.get("high"):
                raise IllTyped("the ends are the same")
            return Range(said.get("low"), said.get("high"))
        except BadInput as error:
            raise IllTyped(str(error)) from None
    units = [UNITS.get(own.unit) for own in said.values() if type(own) is Amount]
    if kind == TIME and units and not all(unit and unit.category == "duration" for unit in units):
        raise IllTyped("the amount is no duration")  # "in three kilos" is an amount and no time.
    try:
        return time_of(said) if kind == TIME else Record(kind, **said)
    except BadInput as error:
        raise Impossible(str(error)) from None


def _number(term: Term, numbers: Numbers) -> Constant:
    if isinstance(term, Name) and term.text in numbers:
        return numbers[term.text]
    if isinstance(term, Operation):
        term = operate(term.operator, [_number(operand, numbers) for operand in term.operands])
    if not isinstance(term, CONSTANTS):
        raise IllTyped("the term is no number")
    return term


@by_identity
def _variables(term: Term) -> list[str]:
    found = {name.text for name in names(term) if name.text.startswith("#")}
    return sorted(found, key=lambda name: int(name[1:]))


def _solved(term: Term, unknown: Sequence[str], wanted: Value) -> dict[str, Constant]:
    """The numbers that make a sum of multiples this value, the largest multiple first."""
    if isinstance(term, Name):
        is_digits = isinstance(wanted, str)
        return {term.text: Digits(wanted) if is_digits else to_meanings(wanted)[0]}
    zeros: dict[str, Constant] = dict.fromkeys(unknown, 0)
    constant = magnitude(_number(term, zeros))
    factors: dict[str, int | Fraction] = {
        name: magnitude(_number(term, zeros | {name: 1})) - constant for name in unknown
    }
    rest = Fraction(wanted) - constant
    for name in sorted(unknown, key=lambda name: abs(Fraction(factors[name])), reverse=True):
        zeros[name], rest = divmod(rest, factors[name])
    if rest:
        raise IllTyped("no whole numbers give the value")
    return zeros


def _factor(term: Term) -> int | Fraction:
    """What one of a part's numeral counts for: 500 in the 斤 of `gram(500*#1)`."""
    ends = [magnitude(_number(term, dict.fromkeys(_variables(term), n))) for n in (0, 1)]
    return ends[1] - ends[0] or 1


@by_identity
def _sum(term: Term) -> tuple[bool, list[_Part]]:
    """Whether an amount's term is negated, and its parts, each a number of one of some units."""
    if isinstance(term, Operation) and term.operator == "neg":
        return True, _sum(term.operands[0])[1]
    if isinstance(term, Operation) and term.operator == "+":
        return False, [part for operand in term.operands for part in _sum(operand)[1]]
    head, arguments = spine(term)
    listed = arguments[:-1] if head == EITHER else [head, *arguments[:-1]]
    units = tuple(name.text for name in listed if isinstance(name, Name))
    return False, [(arguments[-1], units) if arguments and units else (term, ("",))]


def _with_shared_unit(
    ends: list[tuple[str, Term]], is_amount: Callable[[Term], bool]
) -> list[tuple[str, Term]]:
    """The ends of a range, where a bare number counts what the first numeral of the other does."""
    amounts = [term for _, term in ends if is_amount(term)]
    if len(amounts) != 1:
        return ends
    model = amounts[0]
    while isinstance(model, Operation) and model.operator in ("+", "neg"):
        model = model.operands[0]

    def counted(number: Term) -> Term:
        if not (own := _variables(model)):
            return Apply(model.function, number) if isinstance(model, Apply) else number
        return filled(model, {own[0]: number})  # type: ignore[dict-item]

    return [(name, term if is_amount(term) else counted(term)) for name, term in ends]


def _added(
    total: Fraction, unit: str, number: Fraction, units: tuple[str, ...]
) -> tuple[Fraction, str]:
    """The sum of two parts, in the smaller unit. Money stays in its currency."""
    name, times = _NEXT_UNITS.get(unit, "") if units == (_NEXT,) else units[0], 1
    if name == _CENTS and is_currency(unit) and subunits(unit) > 1:
        number /= subunits(unit)
    elif name in UNITS and unit in UNITS and UNITS[name].system == UNITS[unit].system:
        times, unit = UNITS[unit].size // UNITS[name].size, name
        if times < 2:
            raise IllTyped("the units do not descend")
    elif not _is_same_currency(unit, units):
        raise IllTyped("the units do not fit")
    if not 0 <= number < times or (total.denominator > 1 and not is_currency(unit)):
        raise IllTyped("a part is too large")
    return total * times + number, unit


def _is_same_currency(unit: str, others: tuple[str, ...]) -> bool:
    """Whether a subunit is the currency's. A cent fits any currency that has no thousandths."""
    fits = unit in (*others, ANY_CURRENCY) or (ANY_CURRENCY in others and subunits(unit) <= 100)
    return fits and is_currency(unit) and is_currency(others[0])


def _exactly(number: Constant, unit: str) -> Amount:
    """The amount, in which a fraction of a currency is a decimal with the places of its coins."""
    if isinstance(number, Digits):
        raise IllTyped("a string of digits counts nothing")
    is_broken_money = isinstance(number, Fraction) and number.denominator > 1 and is_currency(unit)
    if is_broken_money and (point := shortest_point(magnitude(number))):
        whole, places = point.text.split(".")
        return Amount(Decimal(f"{whole}.{places:0<{3 if subunits(unit) > 100 else 2}}"), unit)
    return Amount(
        Decimal(number.text) if isinstance(number, Point) else number, unit, declared=True
    )


def _coins(rest: Fraction) -> Iterator[tuple[int, ...]]:
    """Less than one of a currency, in one kind of subunit or in tenths and hundredths."""
    counts = [rest * size for size in _COIN_SIZES if rest]
    yield from ((int(count),) for count in counts if count.denominator == 1)
    if counts and counts[0].denominator == 1 and all(both := divmod(int(counts[0]), 10)):
        yield both
