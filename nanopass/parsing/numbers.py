"""Read the digits of a literal, however many there are."""


def natural_up_to(limit: int, digits: str, radix: int = 10) -> int | None:
    """None if it is above `limit`. Python's `int` alone refuses a very long row of digits."""
    digits = digits.lstrip("0") or "0"
    if len(digits) > limit.bit_length():
        return None
    value = int(digits, radix)
    return value if value <= limit else None
