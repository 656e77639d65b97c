"""Structural-mechanics coursework, solved by hand methods with every step shown.

The names in `__all__` are the whole public API; see docs/python-api.md. Every submodule is private.
"""

from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from strucmech._api import Result, analyze, draw, scheme, solve, truss
    from strucmech.base.errors import CheckError, InputError, StrucmechError

__all__ = [
    "CheckError",
    "InputError",
    "Result",
    "StrucmechError",
    "analyze",
    "draw",
    "scheme",
    "solve",
    "truss",
]


def __getattr__(name: str) -> Any:
    """Loads the package on first use, so that `strucmech --help` need not."""
    if name not in __all__:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    from importlib import import_module

    return getattr(
        import_module("strucmech.base.errors" if name.endswith("Error") else "strucmech._api"), name
    )


def __dir__() -> list[str]:
    return [*globals(), *__all__]
