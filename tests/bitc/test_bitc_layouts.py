"""Sizes and offsets, against the C compiler's for the same declarations."""

import random
import shutil
import subprocess

import pytest

import stepwell
from languages.bitc.monomorphic.representation import Representation
from tests.harness import has_native_tools

INTEGERS = {f"{u}int{bits}": f"{u}int{bits}_t" for u in ("", "u") for bits in (8, 16, 32, 64)}
OTHERS = {
    "bool": "_Bool", "char": "uint32_t", "word": "uintptr_t", "float": "float", "double": "double",
    "quad": "__float128", "string": "pointer", "fn() -> ()": "pointer",
}  # fmt: skip
C_HEADER = """
#include <stdint.h>
#include <stdio.h>
#include <string.h>
typedef void *pointer;
static int lowest_bit(void *value) {
  int bit = 0;
  while (!(((unsigned char *)value)[bit / 8] >> bit % 8 & 1)) bit++;
  return bit;
}
"""


def random_fields(chance, types):
    """Each field's name, its BitC and C declarations, and whether it is a bitfield."""
    for number in range(chance.randint(1, 6)):
        name, type_ = f"f{number}", chance.choice([*types, *INTEGERS])
        if type_ in INTEGERS and chance.random() < 0.7:
            bits = chance.randint(1, int(type_.lstrip("uint")))
            is_fill = chance.random() < 0.2
            in_bitc = f"{'fill' if is_fill else name} : {type_}({bits})"
            yield None if is_fill else name, in_bitc, f"{types[type_]} {name} : {bits};", True
        else:
            length = chance.choice(["", "", "[3]"])
            yield name, f"{name} : ({type_}){length}", f"{types[type_]} {name}{length};", False


def random_declarations(chance, count):
    """Structs and tagged unions, in BitC and in C, and the fields to look at."""
    types, bitc, c, fields = INTEGERS | OTHERS, [], [], []
    for name in (f"T{number}" for number in range(count)):
        is_union = chance.random() < 0.3
        tag, c_tag = chance.choice([("word", "uintptr_t t;"), ("uint8(4)", "uint8_t t : 4;")])
        legs = [f"{name}L{n}" for n in range(2)] if is_union else [name]
        bodies, c_bodies = [], []
        for leg in legs:
            own = list(random_fields(chance, types))
            bodies.append("{ " + "; ".join(field[1] for field in own) + " }")
            c_bodies.append(f"struct {{ {c_tag * is_union} {' '.join(f[2] for f in own)} }} {leg};")
            fields += [(name, leg, field[0], field[3]) for field in own if field[0]]
        constructors = " ".join(f"{leg} {body}" for leg, body in zip(legs, bodies, strict=True))
        union = f"union {name} declare tag as {tag} {{ {constructors} }}"
        bitc.append(f"unboxed {union if is_union else f'struct {constructors}'}")
        c.append(f"typedef union {{ {' '.join(c_bodies)} }} {name};")
        types = types | ({name: name} if len(types) < 24 else {})
    return bitc, c, fields


@pytest.mark.skipif(not (has_native_tools and shutil.which("cc")), reason="needs cc on x86 Linux")
def test_layouts_are_those_of_c(tmp_path):
    count = 60
    bitc, c, fields = random_declarations(random.Random(4), count)
    probes = [f'printf("%zu ", sizeof(T{number}));' for number in range(count)]
    for name, leg, field, is_bitfield in fields:
        place = f"v.{leg}.{field}"
        fill = f"{place} = -1" if is_bitfield else f"memset(&{place}, 1, 1)"
        probes.append(
            f'{{ {name} v; memset(&v, 0, sizeof v); {fill}; printf("%d ", lowest_bit(&v)); }}'
        )
    (tmp_path / "probe.c").write_text("\n".join([C_HEADER, *c, "int main(void) {", *probes, "}"]))
    subprocess.run(["cc", "-w", "probe.c", "-o", "probe"], cwd=tmp_path, check=True)
    from_c = [int(word) for word in subprocess.check_output([tmp_path / "probe"]).split()]

    sizes = [f"  show(sizeof(T{number}))" for number in range(count)]
    header = "import bitc.main as main; import bitc.stdio as io; provide bitc.main main"
    show = "def show(n) = { io.write_int(io.stdout, n, 10); io.write_char(io.stdout, ' ') }"
    text = "\n".join([header, *bitc, show, "def main.main(argv) in", *sizes, "  0"])
    checked = stepwell.loads(text, lang="bitc", target="x86-64").check()
    representation, data = Representation(checked.tree, 8), checked.tree.data_named
    offsets = [
        representation.bit_offset(data[name], data[name].constructor[leg], field)
        for name, leg, field, _ in fields
    ]
    assert [*map(int, checked.run().stdout.split()), *offsets] == from_c
