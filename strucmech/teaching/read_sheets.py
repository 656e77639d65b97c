"""Spreadsheets as people save them: CSV in any common encoding and with any separator, or XLSX."""

import csv
import io
import re
import warnings
import zipfile
from collections.abc import Callable, Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from strucmech.base.errors import InputError, Place
from strucmech.model import limits
from strucmech.model.spelling import decoded, read_bytes, tidy

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_MOST_UNPACKED = 10 * limits.SHEET_BYTES
# What text in another encoding turns into when it is read as cp1251.
_NOT_RUSSIAN = re.compile("[ЂЃѓ†‡‰ЉЊЌЋЏђљњќћџЈ¤¦¬µ¶јЅѕ]")
_SEPARATOR_LINE = re.compile(r'"?sep=(.)"?\n', re.IGNORECASE)
_KEPT_AS_TEXT = re.compile(r"""="([^"]*)"|'(.*)""")  # two ways of keeping Excel from changing a value


class Row(NamedTuple):
    place: Place
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""


class Sheet(NamedTuple):
    title: str
    rows: list[Row]  # the empty ones left out


def read_sheets(path: Path, headings: Callable[[Sequence[str]], int]) -> list[Sheet]:
    """`headings` counts the cells of a row that are known column names, which gives the separator away."""
    data, place = read_bytes(path, limits.SHEET_BYTES), Place(str(path))
    if data.startswith(_OLD_EXCEL):
        raise InputError("sheet.old_format", place)
    if data.startswith(b"PK\x03\x04"):
        return _workbook(data, place)
    text = tidy(decoded(data, place))
    if len(_NOT_RUSSIAN.findall(text)) > 1:
        raise InputError("sheet.encoding", place)
    if named := _SEPARATOR_LINE.match(text):
        separator, text = named[1], text[named.end() - 1 :]
    else:
        start = [line for line in text[:100_000].split("\n") if line.strip(" ,;\t")][:50]

        def merit(option: str) -> tuple[int, int]:
            known = max((headings(line.split(option)) for line in start), default=0)
            return known, sum(option in line for line in start)

        separator = max("\t;,|", key=merit)
    return [Sheet("", list(_rows(_records(text, separator, place), place)))]


def _records(text: str, separator: str, place: Place) -> Iterator[tuple[int, Sequence[object]]]:
    records, line = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True), 1
    try:
        for cells in records:
            # A quote left open swallows the rows after it.
            if any("\n" in cell and separator in cell and re.search("[0-9]{3}", cell) for cell in cells):
                raise InputError("sheet.quote", Place(place.file, line))
            yield line, cells
            line = records.line_num + 1
    except csv.Error:
        raise InputError("sheet.quote", Place(place.file, line)) from None


def _rows(records: Iterable[tuple[int, Sequence[object]]], place: Place) -> Iterator[Row]:
    for number, values in records:
        cells = ["" if value is None else _text(value) for value in values]
        while cells and not cells[-1]:
            cells.pop()
        if cells and (number > limits.SHEET_ROWS or len(cells) > limits.SHEET_COLUMNS):
            raise InputError("limit.sheet", place, rows=limits.SHEET_ROWS, columns=limits.SHEET_COLUMNS)
        if cells:
            yield Row(Place(place.file, number), cells)


def _text(value: object) -> str:
    text = " ".join(tidy(str(value)).split())
    kept = _KEPT_AS_TEXT.fullmatch(text)
    return kept[1] or kept[2] or "" if kept else text


def _workbook(data: bytes, place: Place) -> list[Sheet]:
    import openpyxl

    try:
        if sum(part.file_size for part in zipfile.ZipFile(io.BytesIO(data)).infolist()) > _MOST_UNPACKED:
            raise InputError("limit.file", place, limit=_MOST_UNPACKED // 2**20)
        with warnings.catch_warnings(action="ignore"):  # about styles and other things that are not read
            values, formulas = (
                openpyxl.load_workbook(io.BytesIO(data), read_only=True, data_only=only).worksheets
                for only in (True, False)
            )
            sheets = []
            for own, written in zip(values, formulas):
                where = Place(f"{place.file} [{own.title}]") if len(values) > 1 else place
                sheets.append(Sheet(own.title, list(_rows(_cells(own, written), where))))
            return sheets
    except InputError:
        raise
    except Exception as error:  # a damaged workbook fails in a dozen ways
        raise InputError("sheet.damaged", place, cause=error) from None


def _cells(values: Any, formulas: Any) -> Iterator[tuple[int, Sequence[object]]]:
    """A formula that was never calculated is read as its text."""
    for sheet in (values, formulas):
        sheet.reset_dimensions()  # some programs state them wrongly
    for number, (own, written) in enumerate(zip(values.iter_rows(), formulas.values), 1):
        yield (
            number,
            [text if c.value is None and c.data_type != "str" else c.value for c, text in zip(own, written)],
        )
