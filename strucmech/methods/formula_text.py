"""Derived formulas as text in Python's syntax."""

import math
from collections.abc import Iterable, Sequence

from strucmech.methods.induction import Formula
from strucmech.methods.recurrence import ClosedForm
from strucmech.methods.sized_truss import Sizes
from strucmech.model.exact import Exact


def _product(*factors: str) -> str:
    return "*".join(factor for factor in factors if factor not in ("", "1")) or "1"


def _power(base: str, power: int) -> str:
    return "" if not power else base if power == 1 else f"{base}**{power}"


def added(terms: Iterable[tuple[Exact, str]]) -> str:
    text = "".join(
        f" {'-' if factor < 0 else '+'} {_product(str(abs(factor)), rest)}"
        for factor, rest in terms
        if factor
    )
    return ("-" * text.startswith(" -") + text[3:]) or "0"


def quotient(above: str, below: str) -> str:
    return above if below == "1" or above == "0" else f"{bracketed(above)}/{bracketed(below, '+-*')}"


def bracketed(text: str, operators: str = "+-") -> str:
    """In brackets if one of the operators stands outside all of its own."""
    depth = 0
    for char in text.replace("**", "^"):
        depth += (char == "(") - (char == ")")
        if not depth and char in operators:
            return f"({text})"
    return text


def monomial(names: Iterable[str], powers: Sequence[int]) -> str:
    return _product(*(_power(name, int(power)) for name, power in zip(names, powers)))


def polynomial_text(polynomial: Exact, sizes: Sizes) -> str:
    return added((factor, monomial(sizes.values, powers)) for powers, factor in polynomial.terms())


def factored_text(polynomial: Exact, sizes: Sizes) -> str:
    content, factors = polynomial.factor()
    return _product(
        str(content),
        *(_power(bracketed(polynomial_text(base, sizes)), int(count)) for base, count in factors),
    )


def form_text(form: ClosedForm, variable: str = "k") -> str:
    scale = math.lcm(*(int(factor.q) for factor, _, _ in form.terms))
    text = added(
        (factor * scale, _product(f"({root})**{variable}" * (root != 1), _power(variable, power)))
        for factor, power, root in form.terms
    )
    return text if scale == 1 else f"{bracketed(text)}/{scale}"


def numerator_text(
    formula: Formula, sizes: Sizes, coefficients: Sequence[str], lengths: dict[str, str]
) -> str:
    """With these texts for its coefficients, and for its lengths by name."""
    terms = []
    for one, text in zip(formula.coefficients, coefficients):
        parts = (
            _product(monomial(sizes.values, powers), _power(lengths[name], formula.power) if name else "")
            for name, powers in one.terms
        )
        terms.append(_product(bracketed(text), bracketed(" + ".join(parts))))
    return " + ".join(terms) or "0"


def formula_text(formula: Formula, sizes: Sizes) -> str:
    """For P = EF = 1."""
    lengths = {name: f"sqrt({polynomial_text(square, sizes)})" for name, square in sizes.squares.items()}
    above = numerator_text(
        formula, sizes, [form_text(one.fitted.form) for one in formula.coefficients], lengths
    )
    return quotient(above, factored_text(formula.denominator, sizes))
