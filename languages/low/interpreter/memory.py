"""Memory that knows which of its bytes belong to something, and so notices wild addresses."""

from collections import defaultdict, deque

from languages.arithmetic import align
from nanopass import Stuck

LIMIT = 1 << 30
_GAP = 16  # unowned bytes after each block, which catch small overruns
_JUNK = b"\xa5"  # in memory that is undefined, so that relying on zeros shows
_QUARANTINE = 64  # freed blocks of one size that wait, so that a dangling address stays wild


class Memory:
    def __init__(self) -> None:
        self.bytes = bytearray(4096)
        self.owned = bytearray(4096)  # 1 for each byte of a live block
        self._sizes: dict[int, int] = {}
        self._freed: defaultdict[int, deque[int]] = defaultdict(deque)

    def allocate(self, size: int, zeroed: bool = False) -> int:
        """The address of a new block, or 0 if there is no room."""
        waiting = self._freed[size]
        if waiting and (len(waiting) + 1) * size > _QUARANTINE * min(size, 4096):
            address = waiting.popleft()
        else:
            address = len(self.bytes)
            if address + size > LIMIT:
                return 0
            room = bytes(align(size, 8) + _GAP)
            self.bytes += room
            self.owned += room
        self.bytes[address : address + size] = bytes(size) if zeroed else _JUNK * size
        self.owned[address : address + size] = b"\1" * size
        self._sizes[address] = size
        return address

    def free(self, address: int) -> None:
        size = self._sizes.pop(address)
        self.owned[address : address + size] = bytes(size)
        self._freed[size].append(address)

    def read(self, address: int, size: int) -> bytes:
        self.check(address, size)
        return bytes(self.bytes[address : address + size])

    def write(self, address: int, data: bytes) -> None:
        self.check(address, len(data))
        self.bytes[address : address + len(data)] = data

    def copy(self, destination: int, source: int, size: int) -> None:
        if 0 < abs(destination - source) < size:
            raise Stuck("a copy between blocks that overlap")
        self.write(destination, self.read(source, size))

    def check(self, address: int, size: int) -> None:
        if size and (address < 0 or self.owned.count(1, address, address + size) != size):
            raise Stuck(f"{size} bytes at the address {address:#x} are wild, or already freed")
