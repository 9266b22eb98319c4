"""Limits on instantiation, which a small program can otherwise make endless."""

from languages.bitc.types import MAX_TYPE_SIZE, Type
from nanopass import Rejection

MAX_COPIES = 20_000  # of polymorphic definitions, of local ones, and of generic types


def check_size(type_: Type) -> Type:
    if type_.size > MAX_TYPE_SIZE:
        raise Rejection(f"a type here has grown past the limit of {MAX_TYPE_SIZE:,} names")
    return type_
