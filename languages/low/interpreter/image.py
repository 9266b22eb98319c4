"""A program loaded into memory: the addresses of its data and functions."""

from languages.low import forms as f
from languages.low.interpreter.memory import Memory
from languages.low.interpreter.services import Services
from languages.low.runtime_interface import GLOBAL_REGION, REGION_WORDS
from languages.low.streams import Streams
from nanopass import Machine, Trap

_FIRST_CODE_ADDRESS = 0x7000_0000  # beyond memory, so that loading from one is caught


class Image:
    def __init__(self, program: f.Program, machine: Machine) -> None:
        self.program = program
        self.machine = machine
        self.memory = Memory()
        self.services = Services(self.memory, Streams(machine), program.word)
        names = [*self.services.runtime, *program.function_named]
        self.function_at = {_FIRST_CODE_ADDRESS + 8 * n: name for n, name in enumerate(names)}
        self.code_address = {name: address for address, name in self.function_at.items()}
        sizes = {GLOBAL_REGION: REGION_WORDS * program.word.size}
        sizes |= {data.name: data.size for data in program.data}
        self.static_address = {
            name: self.memory.allocate(size, zeroed=True) for name, size in sizes.items()
        }
        if not all(self.static_address.values()):
            raise Trap("out of memory")
        for data in program.data:
            contents = b"".join(self.bytes_of(item) for item in data.contents)
            self.memory.write(self.static_address[data.name], contents)

    def address_of(self, e: f.StaticAddress | f.CodeAddress) -> int:
        if isinstance(e, f.StaticAddress):
            return self.static_address[e.name]
        return self.code_address[e.function]

    def bytes_of(self, item: f.Bytes | f.StaticAddress | f.CodeAddress) -> bytes:
        if isinstance(item, f.Bytes):
            return item.data
        return self.address_of(item).to_bytes(self.program.word.size, "little")
