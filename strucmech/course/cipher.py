"""A student's cipher: the last three digits of the record-book number."""

import re

from strucmech.base.errors import InputError


def parse_cipher(number: str | int) -> str:
    text = f"{number:03d}" if type(number) is int and number >= 0 else str(number).strip()
    if re.fullmatch(r"[0-9]{1,2}", text):
        raise InputError("cipher.short", value=text, padded=text.zfill(3))
    if not re.fullmatch(r"[0-9]{3,30}", text):
        raise InputError("cipher.bad", value=text)
    return text[-3:]
