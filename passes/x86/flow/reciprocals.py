"""Multipliers that stand in for division, after Granlund and Montgomery (1994)."""


def reciprocal(divisor: int, bits: int) -> tuple[int, int]:
    """The multiplier and the least shift with `n // divisor == n * multiplier >> shift`, for every
    `0 <= n <= 2**bits`. The divisor is not a power of two."""
    shift = bits
    while True:
        multiplier = (1 << shift) // divisor + 1
        if multiplier * divisor - (1 << shift) < 1 << shift - bits:
            return multiplier, shift
        shift += 1


def with_shift_of_at_least(least: int, divisor: int, bits: int) -> tuple[int, int]:
    multiplier, shift = reciprocal(divisor, bits)
    extra = max(least - shift, 0)
    return multiplier << extra, shift + extra
