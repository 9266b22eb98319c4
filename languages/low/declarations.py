"""Checks of names, static data and constants, which stay as they are in both back ends."""

import math
from collections.abc import Collection, Iterable
from typing import Protocol

from languages.arithmetic import round_to_single
from languages.low import forms as f
from languages.low.forms import Type
from nanopass import Node, Violation

SIZE_LIMIT = 1 << 31  # sizes and offsets stay below it

_MAGNITUDES = {Type.I32: 1 << 31, Type.I64: 1 << 63}


class Named(Protocol):
    @property
    def name(self) -> str: ...


def check_distinct(named: Iterable[Named]) -> None:
    seen: set[str] = set()
    for each in named:
        if each.name in seen:
            raise Violation(
                f"'{each.name}' is declared twice", each if isinstance(each, Node) else None
            )
        seen.add(each.name)


def check_data(
    data: f.StaticData, word: Type, functions: Collection[str], statics: Collection[str]
) -> None:
    filled = 0
    for item in data.contents:
        if isinstance(item, f.StaticAddress) and item.name not in statics:
            raise Violation(f"there is no data '{item.name}'", data)
        if isinstance(item, f.CodeAddress) and item.function not in functions:
            raise Violation(f"there is no function '{item.function}'", data)
        filled += len(item.data) if isinstance(item, f.Bytes) else word.size
    if not filled <= data.size < SIZE_LIMIT:
        raise Violation(f"the size must be at least the {filled} of the contents, and < 2^31", data)


def check_slots(slots: Collection[f.Slot]) -> None:
    check_distinct(slots)
    for slot in slots:
        check_size(slot.size, slot)


def check_size(size: int, owner: Node) -> None:
    if not 0 <= size < SIZE_LIMIT:
        raise Violation(f"{size} is not between 0 and 2^31", owner)


def check_integer(value: int, type_: Type, owner: Node) -> None:
    if type_.is_float or not -_MAGNITUDES[type_] <= value < _MAGNITUDES[type_]:
        raise Violation(f"{value} is no signed integer of the type {type_.value}", owner)


def check_float(value: float, type_: Type, owner: Node) -> None:
    is_exact = type_ is Type.F64 or not math.isfinite(value) or round_to_single(value) == value
    if not type_.is_float or not is_exact:
        raise Violation(f"{value} is no float of the type {type_.value}", owner)
