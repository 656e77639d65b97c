"""Arithmetic on numbers and parameters. A small parser of its own: nothing is ever executed."""

import math
import operator
import re
from collections.abc import Callable

from strucmech.base.errors import InputError, Place
from strucmech.base.plane import unit_vector
from strucmech.model import limits
from strucmech.model.spelling import fold

NAME = r"[^\W\d]\w*"
_NUMBER = r"(?:[0-9]+(?:[.,][0-9]+|\.)?|\.[0-9]+)(?:[eE][-+]?[0-9]+)?"
_TOKEN = re.compile(rf"\s*({_NUMBER}|{NAME}|\*\*|[-+*/^()])")
_PLAIN_NUMBER = re.compile(r"[-+]?[0-9]+(?:\.[0-9]+)?(?:[eE][-+]?[0-9]+)?")
_SPACED_THOUSANDS = re.compile(r"[-+]?[0-9]{1,3}(?: [0-9]{3})+(?:[.,][0-9]+)?")
_COMMA_THOUSANDS = re.compile(r"[1-9][0-9]{0,2},[0-9]00")
_NOT_FINITE = re.compile(r"[-+]?\.?(nan|inf|infinity)", re.IGNORECASE)
_TIMES = str.maketrans("×·∙⋅", "****")
_OPERATORS: dict[str, Callable[[float, float], float]] = {
    "+": operator.add,
    "-": operator.sub,
    "*": operator.mul,
    "/": operator.truediv,
}
_FUNCTIONS: dict[str, Callable[[float], float]] = {
    "sqrt": math.sqrt,
    "abs": abs,
    "cos": lambda degrees: unit_vector(degrees)[0],
    "sin": lambda degrees: unit_vector(degrees)[1],
    "tan": lambda degrees: unit_vector(degrees)[1] / unit_vector(degrees)[0],
}


def evaluate(text: str, lookup: Callable[[str], float], place: Place) -> float:
    if len(text) > limits.EXPRESSION_LENGTH:
        raise InputError("limit.expression", place, limit=limits.EXPRESSION_LENGTH)
    plain = fold(text).strip()
    if _NOT_FINITE.fullmatch(plain):
        raise InputError("number.not_finite", place, text=text)
    if _PLAIN_NUMBER.fullmatch(plain):
        value = float(plain)
    else:
        if _SPACED_THOUSANDS.fullmatch(plain):
            plain = plain.replace(" ", "")
        try:
            value = _Parser(text, plain.translate(_TIMES), lookup, place).whole()
        except ZeroDivisionError:
            raise InputError("number.division", place, text=text) from None
        except ValueError:
            raise InputError("number.root", place, text=text) from None
        except OverflowError:
            value = math.inf
    if not abs(value) <= limits.MAGNITUDE:
        raise InputError("limit.magnitude", place, text=text, limit=limits.MAGNITUDE)
    return value + 0.0  # never −0


class _Parser:
    def __init__(self, text: str, plain: str, lookup: Callable[[str], float], place: Place) -> None:
        self._text, self._lookup, self._place = text, lookup, place
        self._depth = 0
        self._tokens: list[str] = []
        position = 0
        while position < len(plain):
            token = _TOKEN.match(plain, position)
            if token is None:
                raise self._error("number.ratio" if plain[position:].lstrip()[0] == ":" else "number.syntax")
            self._tokens.append(token.group(1))
            position = token.end()
        self._tokens.reverse()

    def whole(self) -> float:
        value = self._sum()
        if self._tokens:
            raise self._error("number.syntax")
        return value

    def _error(self, key: str, /, **values: object) -> InputError:
        return InputError(key, self._place, text=self._text, **values)

    def _take(self, *options: str) -> str:
        return self._tokens.pop() if self._tokens and self._tokens[-1] in options else ""

    def _sum(self) -> float:
        value = self._product()
        while sign := self._take("+", "-"):
            value = _finite(_OPERATORS[sign](value, self._product()))
        return value

    def _product(self) -> float:
        value = self._signed()
        while sign := self._take("*", "/"):
            value = _finite(_OPERATORS[sign](value, self._signed()))
        return value

    def _signed(self) -> float:
        self._depth += 1
        if self._depth > limits.NESTING:
            raise self._error("limit.nesting", limit=limits.NESTING)
        sign = self._take("+", "-")
        value = self._signed() if sign else self._power()
        self._depth -= 1
        return -value if sign == "-" else value

    def _power(self) -> float:
        base = self._atom()
        if not self._take("**", "^"):
            return base
        exponent = self._signed()
        if abs(exponent) > limits.POWER:
            raise self._error("limit.power", limit=limits.POWER)
        return math.pow(base, exponent)

    def _atom(self) -> float:
        if self._take("("):
            value = self._sum()
            if not self._take(")"):
                raise self._error("number.syntax")
            return value
        token = self._tokens.pop() if self._tokens else ""
        if re.fullmatch(_NUMBER, token):
            if _COMMA_THOUSANDS.fullmatch(token):
                raise self._error(
                    "number.thousands", whole=token.replace(",", ""), decimal=token.replace(",", ".")
                )
            return _finite(float(token.replace(",", ".")))
        if not re.fullmatch(NAME, token):
            raise self._error("number.syntax")
        if self._tokens[-1:] != ["("]:
            return self._lookup(token)
        if token not in _FUNCTIONS:
            raise self._error("number.function", name=token, names=list(_FUNCTIONS))
        return _FUNCTIONS[token](self._atom())


def _finite(value: float) -> float:
    if not math.isfinite(value):
        raise OverflowError
    return value
