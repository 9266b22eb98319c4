"""How names, strings and numbers are written in WebAssembly text."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from languages.low.forms import Access, Type

_NOT_IN_A_NAME = re.compile(r"[^0-9A-Za-z!#$%&'*+\-./:<=>?@^_`|~]")
_NOT_IN_A_STRING = re.compile(r'[^ -~]|["\\]')


@lru_cache(maxsize=4096)
def identifier(name: str) -> str:
    """What the format does not allow is written as `\\` and hex, so distinct names stay so."""
    return "$" + (_NOT_IN_A_NAME.sub(lambda found: f"\\{ord(found[0]):x}\\", name) or "\\")


def string(data: bytes) -> str:
    text = _NOT_IN_A_STRING.sub(lambda found: f"\\{ord(found[0]):02x}", data.decode("latin-1"))
    return f'"{text}"'


def real(value: float) -> str:
    """Python's shortest form reads back exactly, as f32 too; but it hides the sign of a NaN."""
    return "-nan" if math.isnan(value) and math.copysign(1, value) < 0 else repr(value)


def load(access: Access) -> str:
    if access.size >= 4:
        return f"{access.value}.load"
    return f"i32.load{8 * access.size}_{'u' if access in (Access.U8, Access.U16) else 's'}"


def store(access: Access) -> str:
    return f"{access.value}.store" if access.size >= 4 else f"i32.store{8 * access.size}"


def signature(params: Sequence[Type], result: Type | None) -> str:
    parameters = f" (param {' '.join(each.value for each in params)})" if params else ""
    return parameters + (f" (result {result.value})" if result else "")
