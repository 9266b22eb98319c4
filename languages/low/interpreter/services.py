"""What a program may call without defining it: the host's services, and the runtime's interface.

A program that is not linked yet gets this simple runtime, which really frees what a region held,
so that any later use of it is caught.
"""

from collections.abc import Callable

from languages.low.forms import Service, Type
from languages.low.interpreter.memory import Memory
from languages.low.streams import Streams
from nanopass import Stuck, Trap

Builtin = Callable[..., int | None]

_PAGE = 128  # room for a few objects, so that both the inline bump and its slow path run


class Services:
    def __init__(self, memory: Memory, streams: Streams, word: Type) -> None:
        self.memory = memory
        self.streams = streams
        self.word = word.size
        self.pages: dict[int, list[int]] = {}  # of each region, by the address of the first
        self.host: dict[Service, Builtin] = {
            Service.WRITE: self.write,
            Service.READ: self.read,
            Service.GROW: self.grow,
            Service.EXIT: streams.exit,
        }
        self.runtime: dict[str, Builtin] = {
            "%write-byte": lambda stream, byte: streams.write(stream, bytes([byte & 0xFF])),
            "%write-bytes": self.write,
            "%write-int": lambda stream, number: streams.write(stream, b"%d" % number),
            "%read-byte": lambda: next(iter(streams.read(1)), -1),
            "%exit": streams.exit,
            "%allocate": self.allocate,
            "%release": self.release,
        }

    def write(self, stream: int, address: int, count: int) -> int:
        return self.streams.write(stream, self.memory.read(address, count))

    def read(self, address: int, count: int) -> int:
        self.memory.check(address, count)
        data = self.streams.read(count)
        self.memory.write(address, data)
        return len(data)

    def grow(self, size: int) -> int:
        if size % (1 << 16):
            raise Stuck(f"a request for {size} bytes, which is no multiple of 64 KiB")
        return self.memory.allocate(size, zeroed=True) if size >= 0 else 0

    def allocate(self, region: int, size: int) -> int:
        room = max(size, _PAGE)
        page = self.memory.allocate(room) if size >= 0 else 0
        if not page:
            raise Trap("out of memory")
        if size % 8:
            raise Stuck(f"an allocation of {size} bytes, which is no multiple of 8")
        if self.field(region, 1) == 0:
            self.set_field(region, 2, page)
            self.pages[page] = []
        self.pages_of(region).append(page)
        self.set_field(region, 0, page + size)
        self.set_field(region, 1, page + room)
        return page

    def release(self, region: int) -> None:
        if self.field(region, 1) != 0:
            for page in self.pages_of(region):
                self.memory.free(page)
            del self.pages[self.field(region, 2)]
            self.set_field(region, 0, 0)
            self.set_field(region, 1, 0)

    def pages_of(self, region: int) -> list[int]:
        pages = self.pages.get(self.field(region, 2))
        if pages is None:
            raise Stuck(f"there is no open region at the address {region:#x}")
        return pages

    def field(self, region: int, index: int) -> int:
        return int.from_bytes(self.memory.read(region + index * self.word, self.word), "little")

    def set_field(self, region: int, index: int, value: int) -> None:
        self.memory.write(region + index * self.word, value.to_bytes(self.word, "little"))
