"""Output files that appear whole or not at all."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from strucmech.base.errors import InputError, Place

DRAFTS = ".strucmech-*.part"


@contextmanager
def whole_file(path: Path) -> Iterator[BinaryIO]:
    try:
        if "\0" in str(path):
            raise OSError(0, "a null character")
        if path.exists() and not path.is_file():  # a device or a pipe cannot be replaced
            with path.open("wb") as file:
                yield file
            return
        target = path.resolve()
        target.parent.mkdir(parents=True, exist_ok=True)
        draft = target.with_name(DRAFTS.replace("*", os.urandom(6).hex()))
        try:
            with draft.open("wb") as file:
                yield file
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise InputError("output.unwritable", Place(str(path)), cause=error.strerror or error) from None


def write_whole(path: Path, data: bytes) -> None:
    with whole_file(path) as file:
        file.write(data)
