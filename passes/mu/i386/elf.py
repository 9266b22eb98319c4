"""Write a static 32-bit ELF executable for Linux.

The file is an image of memory: headers and code, then from a new page the data that is not all
zeros. Linux needs no more; the sections after that let objdump and gdb name each routine.
"""

from struct import Struct

from languages.mu.i386.addresses import BASE, CODE_START, PAGE, Addresses
from languages.mu.i386.encoding import bytes_of
from languages.mu.i386.forms import ENTRY, Encoded, Program
from nanopass import find

# Each comment lists a record's fields.
# identity, file type, machine, version, entry, where the segment and section tables are, flags,
# own size, size and number of segments, size and number of sections, the section of names
_HEADER = Struct("<16sHHIIIIIHHHHHH")
# type, offset in the file, address (twice), size in the file and in memory, access, alignment
_SEGMENT = Struct("<8I")
# name, type, flags, address, offset, size, linked section, info, alignment, size of an entry
_SECTION = Struct("<10I")
# name, address, size, binding and type, visibility, section
_SYMBOL = Struct("<IIIBBH")

_IDENTITY = b"\x7fELF\x01\x01\x01"  # 32 bits, little-endian, version 1
_EXECUTABLE, _I386, _VERSION = 2, 3, 1
_LOAD, _STACK_ACCESS = 1, 0x6474E551
_READ_EXECUTE, _READ_WRITE = 5, 6
_PROGRAM_BYTES, _SYMBOL_TABLE, _STRING_TABLE = 1, 2, 3
_LOADED_CODE, _GLOBAL_FUNCTION = 6, 0x12
_TEXT_SECTION, _NAMES_SECTION = 1, 3


def executable(program: Program) -> bytes:
    addresses = Addresses(program)
    image = bytearray(CODE_START - BASE)
    image += b"".join(bytes_of(tuple(each.fields)) for each in find(program, Encoded))
    code_end, data_start = len(image), addresses.data_start - BASE
    image += bytes(data_start - len(image))
    for data in program.data:
        if data.contents:
            image += bytes(addresses.of[data.name] - BASE - len(image)) + data.contents
    start = addresses.data_start
    stored, size = len(image) - data_start, addresses.end - start
    segments = [
        _SEGMENT.pack(_LOAD, 0, BASE, BASE, code_end, code_end, _READ_EXECUTE, PAGE),
        _SEGMENT.pack(_LOAD, data_start, start, start, stored, size, _READ_WRITE, PAGE),
        _SEGMENT.pack(_STACK_ACCESS, 0, 0, 0, 0, 0, _READ_WRITE, 0),
    ]
    sections = _add_symbols(image, program, addresses)
    header = _HEADER.pack(
        *(_IDENTITY, _EXECUTABLE, _I386, _VERSION, addresses.of[ENTRY]),
        *(_HEADER.size, len(image), 0, _HEADER.size),
        *(_SEGMENT.size, len(segments), _SECTION.size, len(sections), _NAMES_SECTION),
    )
    headers = header + b"".join(segments)
    image[: len(headers)] = headers
    return bytes(image) + b"".join(sections)


def _add_symbols(image: bytearray, program: Program, addresses: Addresses) -> list[bytes]:
    """Append the symbols and all names to `image`, and give the table of sections."""
    names = bytearray(1)

    def name(text: str) -> int:
        start = len(names)
        names.extend(text.encode(errors="replace") + b"\0")
        return start

    symbols = bytearray(_SYMBOL.size)
    for each in program.routines:
        address = addresses.of[each.name]
        symbols += _SYMBOL.pack(name(each.name), address, 0, _GLOBAL_FUNCTION, 0, _TEXT_SECTION)
    text, symtab, strtab = name(".text"), name(".symtab"), name(".strtab")
    image += bytes(-len(image) % 4)
    code = CODE_START, CODE_START - BASE, addresses.code_end - CODE_START
    table = 0, len(image), len(symbols)
    strings = 0, len(image) + len(symbols), len(names)
    image += symbols + names + bytes(-len(names) % 4)
    return [
        bytes(_SECTION.size),
        _SECTION.pack(text, _PROGRAM_BYTES, _LOADED_CODE, *code, 0, 0, 1, 0),
        _SECTION.pack(symtab, _SYMBOL_TABLE, 0, *table, _NAMES_SECTION, 1, 4, _SYMBOL.size),
        _SECTION.pack(strtab, _STRING_TABLE, 0, *strings, 0, 0, 1, 0),
    ]
