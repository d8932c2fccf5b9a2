"""JSON whose numbers never pass through a binary float."""

import json
from collections.abc import Iterator, Mapping
from decimal import Decimal
from json.encoder import encode_basestring
from typing import NoReturn

from umt import limits
from umt.errors import BadInput, LimitExceeded
from umt.meaning.arithmetic import too_many_digits


def dumps(item: object) -> str:
    if isinstance(item, str):
        return encode_basestring(item)
    if type(item) is int:
        return str(item)
    if isinstance(item, dict | Mapping):
        fields = [f"{encode_basestring(name)}: {dumps(value)}" for name, value in item.items()]
        return f"{{{', '.join(fields)}}}"
    if isinstance(item, list | tuple | Iterator):
        return f"[{', '.join(map(dumps, item))}]"
    if isinstance(item, Decimal):
        return f"{item:f}"
    return json.dumps(item)


def loads(data: bytes) -> object:
    """The value of a JSON text, with integers as `int` and other numbers as `Decimal`."""
    try:
        return _DECODER.decode(data.decode(json.detect_encoding(data)))
    except json.JSONDecodeError as error:
        raise BadInput(f"this is no JSON: {error}") from None
    except UnicodeDecodeError:
        raise BadInput("this is no JSON: it is not UTF-8") from None
    except RecursionError:
        raise LimitExceeded("the JSON nests too deep") from None
    except ArithmeticError:
        raise too_many_digits() from None


def _integer(text: str) -> int:
    if len(text.lstrip("-")) > limits.NUMBER_DIGITS:
        raise too_many_digits()
    return int(text)


def _refuse_constant(name: str) -> NoReturn:
    raise BadInput(f"{name} is no number")


_DECODER = json.JSONDecoder(
    parse_float=Decimal, parse_int=_integer, parse_constant=_refuse_constant
)
