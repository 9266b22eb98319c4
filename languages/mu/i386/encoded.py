"""i386 code as the named fields of its bytes, with holes where addresses will go."""

from functools import lru_cache

from languages.mu.i386.decoding import decode
from languages.mu.i386.encoding import BITS, Fields, bytes_of
from languages.mu.i386.forms import Encoded, Field, Hole, Instruction, Operand, Program
from languages.mu.i386.linked import LINKED
from languages.mu.i386.symbolic import in_the_table
from nanopass import Violation, find, invariant


@invariant
def whole_instructions(program: Program) -> None:
    """Each value fits its field, and each group of fields is exactly one instruction."""
    for item in find(program, Encoded):
        if not _is_instruction(tuple(item.fields)):
            raise Violation("these fields are not one instruction of the table", item)


@lru_cache(maxsize=1 << 16)
def _is_instruction(fields: Fields) -> bool:
    for field in fields:
        bits = BITS[field.role]
        if not (bits == 32 if isinstance(field, Hole) else -(2**bits) <= field.value < 2**bits):
            return False
    decoded = decode(bytes_of(fields), 0)
    return decoded is not None and 8 * decoded.length == sum(BITS[each.role] for each in fields)


ENCODED = LINKED.extend(
    "i386-encoded",
    "Instructions are the named fields of their bytes, with holes for addresses.",
    add=[Encoded, Field, Hole],
    remove=[Instruction, Operand],
    waive=[in_the_table],
    require=[whole_instructions],
)
