"""Move a constant that is added to an address into the offset of the load or store.

    (load i64 (add i32 p (i32 8)) 4)    =>    (load i64 p 12)

Both targets add an offset for free. But on WebAssembly that addition does not wrap round, so what
is left of the address must not be below 0. It cannot be if the offset is small, since nothing lies
in the first 1,024 bytes, nor if it is the address of a slot or of static data.
"""

from languages.low import forms as f
from languages.low.checker import SIZE_LIMIT
from languages.low.low import LOW
from nanopass import Pass, replace, rule
from passes.low.identities import split_constant

_UNUSED_ADDRESSES = 1024


class FoldOffsets(Pass, source=LOW):
    @rule
    def access(self, access: f.Load | f.Store) -> f.Load | f.Store:
        base, constant = split_constant(access.address)
        offset = access.offset + constant
        if constant == 0 or not 0 <= offset < SIZE_LIMIT:
            return access
        is_small = offset <= _UNUSED_ADDRESSES and constant >= -_UNUSED_ADDRESSES
        if is_small or isinstance(base, f.SlotAddress | f.StaticAddress):
            return replace(access, address=base, offset=offset)
        return access
