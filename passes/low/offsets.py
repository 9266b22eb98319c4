"""Move a constant that is added to an address into the offset of the load or store.

Both targets add an offset for free. But on WebAssembly that addition does not wrap round, so what
is left of the address must not be below 0. It cannot be if the offset is small, since nothing lies
in the first 1,024 bytes, nor if it is the address of a slot or of static data.
"""

from typing import TypeVar

from languages.low import forms as f
from languages.low.declarations import SIZE_LIMIT
from nanopass import replace
from passes.low.identities import split_constant

LoadOrStore = TypeVar("LoadOrStore", f.Load, f.Store)

_UNUSED_ADDRESSES = 1024


def with_folded_offset(access: LoadOrStore) -> LoadOrStore:
    base, constant = split_constant(access.address)
    offset = access.offset + constant
    if constant == 0 or not 0 <= offset < SIZE_LIMIT:
        return access
    is_small = offset <= _UNUSED_ADDRESSES and constant >= -_UNUSED_ADDRESSES
    if is_small or isinstance(base, f.SlotAddress | f.StaticAddress):
        return replace(access, address=base, offset=offset)
    return access
