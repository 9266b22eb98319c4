"""Every row of encodings.tsv is emitted byte for byte, or is another form of a row that is."""

import csv
import re
from pathlib import Path

import pytest

import stepwell
from languages.mu.i386.decoding import decode
from languages.mu.i386.encoding import bytes_of
from languages.mu.i386.forms import Encoded, Field, Hole, Role, SourceLine
from tests.mu.disassembly import disassemble, needs_objdump

with Path(__file__).with_name("encodings.tsv").open(encoding="utf-8") as file:
    ROWS = list(csv.DictReader(file, delimiter="\t", quoting=csv.QUOTE_NONE))
ALTERNATIVES = [row for row in ROWS if "other opcode" in row["placement"]]
EMITTED = [row for row in ROWS if row not in ALTERNATIVES]
GLOBAL_ADDRESS = 0x0804A000


def for_each(rows):
    return pytest.mark.parametrize(
        "row", rows, ids=lambda r: f"{r['statement']} [{r['placement']}]"
    )


def number_after(words, row, otherwise):
    found = re.search(rf"{words}(0x[0-9a-f]+|\d+)", row["placement"])
    return int(found[1], 0) if found else otherwise


def program_for(row):
    """A program that holds the row's statement, with its operands where the row says."""
    statement, placement = row["statement"], row["placement"]
    operation = re.sub(r".*<- ", "", statement).split()[0]
    if row["rule"] == "call" and operation != "call":
        return "fn f a : int [\nvar v : (array int 63)\nreturn\n]\nfn main [\n]\n"
    type = {"get": "pair", "advance": "(array int 12)", "deref": "(ref int)"}.get(operation, "int")
    size = {"get": 8, "advance": 52, "deref": 8}.get(operation, 4)
    padding = number_after("at EBP-", row, size) - size
    pointee = "char" if row["rule"] == "char" else "int"
    setup = {
        "x/EBX": "x/EBX <- copy 0",
        "y/ECX": "y/ECX <- copy 0",
        "z/ECX": "z/ECX <- copy 1",
        "i/ECX": "i/ECX <- copy 0",
        "n/ESI": "n/ESI <- copy 0",
        "q/EAX": "q/EAX <- copy 0",
        "c/EBX": "c/EBX : char <- copy 0",
        ", k/EAX": "zero/EAX <- copy 0\nk/EAX <- index zero, %size(int)",
        "*p/ESI": "p/ESI <- deref one",
        "*tmp2/ECX": "tmp2/ECX <- deref one",
        "o/EBX": "o/EBX <- deref pair",
        "a/ESI": "a/ESI <- deref many",
        "break-if": "compare g, 0",
    }
    lines = [
        f"type pair [\nx : (array char {number_after('y at offset ', row, 4) - 4})\ny : int\n]",
        f"type T [\nbytes : (array char {number_after('size ', row, 4) - 4})\n]",
        f"var g : {type}\nvar one : (ref {pointee})",
        "var pair : (ref pair)\nvar many : (ref (array int))",
        "fn f first : int second : int -> both : int [\n]\nfn main [\n{",
        f"var padding : (array char {padding - 4})" if padding else "",
        f"var {'a' if 'a at' in placement else 's'} : {type}",
        *(line for operand, line in setup.items() if operand in statement),
        statement,
        "}\n]",
    ]
    return "\n".join(lines)


def bytes_for(row):
    """The statement's bytes, with the addresses that the table assumes."""
    compiled = stepwell.loads(program_for(row), lang="mu", target="i386")
    items = [
        item for each in compiled.after("encode-instructions").tree.routines for item in each.body
    ]
    distance = -0x100 if "before" in row["placement"] else 0x100

    def fill(field):
        if not isinstance(field, Hole):
            return field
        is_jump = field.role is Role.REL32
        return Field(field.role, distance if is_jump else GLOBAL_ADDRESS + field.offset)

    code, line = b"", None
    for item in items:
        if isinstance(item, SourceLine):
            line = item.text
        elif isinstance(item, Encoded) and line == row["statement"]:
            code += bytes_of(tuple(map(fill, item.fields)))
    return code


@for_each(EMITTED)
def test_row_is_emitted(row):
    wanted, code = bytes.fromhex(row["bytes"]), bytes_for(row)
    if row["rule"] == "G'" or row["placement"].startswith("entry"):
        assert code.startswith(wanted)
    elif "idiv" in row["statement"] or "advance" in row["statement"]:
        assert code.endswith(wanted)  # after its checks
    else:
        assert code == wanted


def twin_of(row):
    (twin,) = [each for each in EMITTED if each["statement"] == row["statement"]]
    return twin


@for_each(ALTERNATIVES)
def test_alternative_decodes_to_the_emitted_instruction(row):
    assert decode(bytes.fromhex(row["bytes"]), 0) == decode(bytes_for(twin_of(row)), 0)


@needs_objdump
def test_objdump_reads_each_alternative_as_its_twin(tmp_path):
    def read(rows):
        path = tmp_path / "code"
        path.write_bytes(b"".join(bytes.fromhex(row["bytes"]) for row in rows))
        return list(disassemble(path, "-D", "-b", "binary", "-m", "i386").values())

    assert len(read(ALTERNATIVES)) == len(ALTERNATIVES) > 0
    assert read(ALTERNATIVES) == read(map(twin_of, ALTERNATIVES))
