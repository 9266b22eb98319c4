"""i386 instructions with symbols for addresses, which may use the runtime."""

from collections.abc import Iterable

from languages.mu.i386 import forms
from languages.mu.i386.addresses import ADDRESS_LIMIT, Addresses
from languages.mu.i386.encoding import encode
from languages.mu.i386.forms import ENTRY, Encoded, Field, Hole, Instruction, Label, Program
from languages.mu.i386.runtime import symbols_used, with_runtime
from nanopass import Language, Node, Violation, find, forms_of, invariant


def check_symbols(program: Program) -> None:
    definitions: Iterable[tuple[str, Node]] = [
        *((each.name, each) for each in program.routines),
        *((each.name, each) for each in program.data),
        *((each.symbol, each) for each in find(program, Label)),
    ]
    defined: set[str] = set()
    for symbol, definition in definitions:
        if symbol in defined or not symbol:
            raise Violation(f"the symbol '{symbol}' is empty or defined twice", definition)
        defined.add(symbol)
    for symbol in (ENTRY, *symbols_used(program)):
        if symbol not in defined:
            raise Violation(f"the symbol '{symbol}' is not defined")
    for data in program.data:
        if len(data.contents) > data.size:
            raise Violation(f"the contents of '{data.name}' do not fit its size", data)
    if Addresses(program).end >= ADDRESS_LIMIT:
        raise Violation("the program does not fit in the lower half of memory")


@invariant
def symbols_defined_given_runtime(program: Program) -> None:
    """Every symbol is defined once, here or in the runtime, and everything fits in memory."""
    check_symbols(with_runtime(program))


@invariant
def in_the_table(program: Program) -> None:
    """The table of encodings has a row for every instruction."""
    for instruction in find(program, Instruction):
        if encode(instruction.mnemonic, tuple(instruction.operands)) is None:
            raise Violation("i386 has no such instruction", instruction)


SYMBOLIC = Language(
    "i386",
    "i386 instructions, with symbols for addresses, which may use the runtime.",
    root=Program,
    forms=[form for form in forms_of(forms) if form not in (Encoded, Field, Hole)],
    invariants=[in_the_table, symbols_defined_given_runtime],
    interpreter="languages.mu.i386.emulator.run:run",
)
