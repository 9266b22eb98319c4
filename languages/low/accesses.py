"""How each `Access` turns bytes into a number and back, for the interpreters."""

from struct import Struct

from languages.low.forms import Access

_CODES = dict(zip(Access, "bBhHiqfd", strict=True))

LOADED = {access: Struct("<" + code) for access, code in _CODES.items()}
# An integer is stored unsigned, after `& mask`, since a narrow store keeps only its low bits.
STORED = {
    access: Struct("<" + (code if access.type.is_float else code.upper()))
    for access, code in _CODES.items()
}


def store_mask(access: Access) -> int:
    """0 for a float, which is stored as it is."""
    return 0 if access.type.is_float else (1 << 8 * access.size) - 1
