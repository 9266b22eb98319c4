"""The heap: payloads by alloc id. It counts bytes as the targets do, to run out when they do."""

from collections import Counter

from languages.mu.limits import BLOCK_HEADER_BYTES, HEAP_BYTES, SMALLEST_PAYLOAD, Fault
from nanopass import Trap


class Heap:
    def __init__(self) -> None:
        self.payloads: dict[int, bytearray] = {}
        self.free_blocks: Counter[int] = Counter()  # by capacity
        self.used = 0
        self.last_id = 0

    def allocate(self, size: int) -> int:
        """The id of a new, zeroed payload."""
        capacity = _capacity(size)
        if self.free_blocks[capacity]:
            self.free_blocks[capacity] -= 1
        else:
            self.used += BLOCK_HEADER_BYTES + capacity
        self.last_id += 1
        if self.used > HEAP_BYTES or self.last_id == 2**31:
            raise Trap(Fault.OUT_OF_HEAP.value)
        self.payloads[self.last_id] = bytearray(size)
        return self.last_id

    def payload(self, alloc_id: int) -> bytearray:
        if alloc_id not in self.payloads:
            raise Trap((Fault.STALE_REF if alloc_id else Fault.NULL_REF).value)
        return self.payloads[alloc_id]

    def free(self, alloc_id: int) -> None:
        self.free_blocks[_capacity(len(self.payload(alloc_id)))] += 1
        del self.payloads[alloc_id]


def _capacity(size: int) -> int:
    return max(SMALLEST_PAYLOAD, 1 << (size - 1).bit_length())
