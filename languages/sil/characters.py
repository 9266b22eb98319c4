"""A character is a number: its Unicode code point."""

LARGEST_CHARACTER = 0x10FFFF
_SURROGATES = range(0xD800, 0xE000)


def is_character(code: int) -> bool:
    """Whether UTF-8 can hold it."""
    return code <= LARGEST_CHARACTER and code not in _SURROGATES
