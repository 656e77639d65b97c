"""The bundled `variants/` and `templates/` folders."""

from functools import cache
from pathlib import Path

import yaml

_PACKAGE = Path(__file__).resolve().parent.parent


def bundled(folder: str) -> Path:
    """A wheel carries the folders inside the package; a checkout has them beside it."""
    installed = _PACKAGE / "_data" / folder
    return installed if installed.is_dir() else _PACKAGE.parent / folder


@cache
def load_catalogue(name: str) -> dict[str, str]:
    """A flat mapping of texts. The parser's events give it in a third of the time of a full load."""
    loader = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
    events = yaml.parse((bundled("templates") / name).read_text(encoding="utf-8"), Loader=loader)
    texts = [event.value for event in events if isinstance(event, yaml.ScalarEvent)]
    return dict(zip(texts[::2], texts[1::2], strict=True))
