"""The bundled `variants/` and `templates/` folders."""

from functools import cache
from pathlib import Path
from typing import Any

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled(folder: str) -> Path:
    """A wheel carries the folders inside the package; a checkout has them beside it."""
    installed = _PACKAGE / "_data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


@cache
def load_bundled_yaml(folder: str, name: str) -> Any:
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    return yaml.load((bundled(folder) / name).read_text(encoding="utf-8"), Loader=loader)
