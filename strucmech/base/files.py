"""Output files that appear whole or not at all."""

import os
from pathlib import Path

from strucmech.base.errors import InputError, Place


def write_whole(path: Path, data: bytes) -> None:
    try:
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            path.write_bytes(data)
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(f".strucmech-{os.urandom(6).hex()}.part")
        try:
            draft.write_bytes(data)
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise InputError(
            "output.unwritable", Place(str(path)), cause=getattr(error, "strerror", error)
        ) from None
