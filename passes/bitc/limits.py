"""Limits on types and on instantiation, which a small program can otherwise make endless."""

from languages.bitc.types import MAX_TYPE_SIZE, Type
from nanopass import Rejection

MAX_CONSTRAINTS = 2_000  # of one definition, which may have twice those of the one before
MAX_COPIES = 20_000  # of polymorphic definitions, of local ones, and of generic types
MAX_GROWTH = 200  # times that one chain of instances or copies may move to a larger type


def check_size(type_: Type) -> Type:
    if type_.size > MAX_TYPE_SIZE:
        raise too_large()
    return type_


def too_large() -> Rejection:
    return Rejection(f"a type here has grown past the limit of {MAX_TYPE_SIZE:,} names")
