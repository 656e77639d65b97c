"""The course's tables and schemes."""

from functools import cache
from pathlib import Path
from typing import Any

from strucmech.base.resources import bundled, load_bundled_yaml
from strucmech.model import reader
from strucmech.model.items import Item


def table_values(cipher: str, task: str) -> dict[str, float]:
    """Each digit picks a row of its own block of columns."""
    table = _table(task)
    values: dict[str, float] = {}
    for digit, block in zip(cipher, ("first", "second", "third")):
        values.update(zip(table[block]["columns"], table[block][int(digit)], strict=True))
    return values


def _table(task: str) -> Any:
    return load_bundled_yaml("variants", f"tables/{'3' if task.startswith('3') else task}.yaml")


def asked_answer(cipher: str, task: str) -> str | None:
    asked = _table(task).get("asked", {}).get(task, {})
    return next((str(name) for name, digits in asked.items() if int(cipher[-1]) in digits), None)


def scheme_path(cipher: str, task: str) -> Path:
    return bundled("variants") / "schemes" / task / f"{cipher[-1]}.yaml"


@cache
def parsed_scheme(path: Path) -> Item:
    return reader.load(path)
