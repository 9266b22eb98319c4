"""A module's state: its linear memory, its table, and the host that it calls."""

import mmap
import struct
from collections.abc import Callable

from languages.arithmetic import align
from languages.low import forms as f
from languages.low.streams import Streams
from languages.wasm import forms as w
from languages.wasm.limits import FIRST_ADDRESS, PAGE_SIZE, STACK_SIZE
from nanopass import Machine, Stuck, Trap, contains

MEMORY_LIMIT = 1 << 30


class Instance:
    def __init__(self, module: w.Module, machine: Machine) -> None:
        self.machine = machine
        self.streams = Streams(machine)
        self.memory = mmap.mmap(-1, MEMORY_LIMIT)  # costs nothing until it is touched
        self.size = max(module.memory_size, FIRST_ADDRESS)
        self.table = [None, *module.table]
        self.code_address: dict[str, int] = {}
        self.static_address = {
            data.name: self.reserve(data.size)
            for data in module.data
            if isinstance(data, f.StaticData)
        }
        if contains(module, f.Slot):
            self.stack_limit = self.reserve(STACK_SIZE)
        self.stack_pointer = self.size
        self.size = align(self.size, PAGE_SIZE)
        if self.size > MEMORY_LIMIT:
            raise Trap("out of memory")
        for data in module.data:
            if isinstance(data, w.Segment):
                self.write(data.address, data.contents)
            else:
                contents = b"".join(self.bytes_of(item) for item in data.contents)
                self.write(self.static_address[data.name], contents)
        self.host: dict[f.Service | w.Wasi, Callable[..., int]] = {
            f.Service.WRITE: self.write_out,
            f.Service.READ: self.read_in,
            f.Service.GROW: lambda size: max(self.grow(size // PAGE_SIZE), 0) * PAGE_SIZE,
            f.Service.EXIT: self.streams.exit,
            w.Wasi.FD_WRITE: self.fd_write,
            w.Wasi.FD_READ: self.fd_read,
            w.Wasi.PROC_EXIT: self.streams.exit,
        }

    def reserve(self, size: int) -> int:
        """Room for what has no address yet at this stage."""
        address = align(self.size, 8)
        self.size = address + size
        return address

    def index_of(self, function: str) -> int:
        if function not in self.code_address:
            self.code_address[function] = len(self.table)
            self.table.append(function)
        return self.code_address[function]

    def bytes_of(self, item: f.Bytes | f.StaticAddress | f.CodeAddress) -> bytes:
        if isinstance(item, f.Bytes):
            return item.data
        if isinstance(item, f.StaticAddress):
            return struct.pack("<I", self.static_address[item.name])
        return struct.pack("<I", self.index_of(item.function))

    def check(self, address: int, size: int) -> None:
        if size and not FIRST_ADDRESS <= address <= address + size <= self.size:
            raise Stuck(f"{size} bytes at the address {address:#x} are outside memory")

    def read(self, address: int, size: int) -> bytes:
        self.check(address, size)
        return self.memory[address : address + size]

    def write(self, address: int, data: bytes) -> None:
        self.check(address, len(data))
        self.memory[address : address + len(data)] = data

    def grow(self, pages: int) -> int:
        """The old size in pages, or -1."""
        if not 0 <= pages <= (MEMORY_LIMIT - self.size) // PAGE_SIZE:
            return -1
        self.size += pages * PAGE_SIZE
        return self.size // PAGE_SIZE - pages

    def write_out(self, stream: int, address: int, count: int) -> int:
        return self.streams.write(stream, self.read(address, count))

    def read_in(self, address: int, count: int) -> int:
        self.check(address, count)
        data = self.streams.read(count)
        self.write(address, data)
        return len(data)

    def fd_write(self, stream: int, buffers: int, buffer_count: int, result: int) -> int:
        written = sum(self.write_out(stream, *each) for each in self.buffers(buffers, buffer_count))
        self.write(result, struct.pack("<I", written))
        return 0

    def fd_read(self, stream: int, buffers: int, buffer_count: int, result: int) -> int:
        if stream != 0:
            raise Stuck(f"a read from the stream {stream}")
        taken = sum(self.read_in(*each) for each in self.buffers(buffers, buffer_count)[:1])
        self.write(result, struct.pack("<I", taken))
        return 0

    def buffers(self, address: int, count: int) -> list[tuple[int, int]]:
        return list(struct.iter_unpack("<II", self.read(address, 8 * count)))
