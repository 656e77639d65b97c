"""Private. One module per method: its result as the blocks of a document."""

from importlib import import_module
from types import ModuleType


def steps_of(working: object) -> ModuleType:
    """A result is written up by the module that is named like the module that produced it."""
    return import_module(f"{__name__}.{type(working).__module__.rpartition('.')[2]}")
