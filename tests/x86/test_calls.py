"""Tail calls, the stack and its guard, input, and names that an assembler might misread."""

import json
import subprocess

import pytest

from stepwell.toolchain.native import assemble
from tests.low.running import main, show
from tests.x86.compiling import CAN_RUN, assembly, everywhere, native, natively, read


def ping_pong(rounds):
    """Tail calls between functions of 1, 13 and 30 parameters, directly and through a pointer."""

    def params(count):
        return " ".join(f"(p{n} {'f64' if n % 3 == 2 else 'i64'})" for n in range(count))

    def arguments(count, known):
        values = [
            f"p{n + 3}" if n + 3 < known else f"(float f64 {n}.0)" if n % 3 == 2 else f"(i64 {n})"
            for n in range(1, count)
        ]
        return " ".join(values)

    types = " ".join("f64" if n % 3 == 2 else "i64" for n in range(30))
    return read(f"""
        (function few [(p0 i64)] i64 (tail-call some p0 {arguments(13, 1)}))
        (function some [{params(13)}] i64
          (tail-call (indirect (code many) [{types}] i64) p0 {arguments(30, 13)}))
        (function many [{params(30)}] i64
          (if (eq i64 p0 (i64 0)) [(return (add i64 p7 (add i64 p28 (truncate i64 p29))))] [])
          (if (wrap i32 (and i64 p0 (i64 1))) [(tail-call few (sub i64 p0 (i64 1)))] [])
          (tail-call some (sub i64 p0 (i64 1)) {arguments(13, 30)}))
        {main(f"(call r few (i64 {rounds})) {show('(wrap i32 r)')}", "(r i64)")}""")


@pytest.mark.parametrize("optimise", [True, False])
def test_tail_calls_move_stack_arguments(optimise):
    assert everywhere(ping_pong(5), optimise).stdout == b"67 "


@native
def test_tail_calls_take_no_stack():
    assert natively(ping_pong(20_000_001)).stdout == b"67 "


def recursion(depth, slot_bytes=8):
    down = f"""(function down [(n i32)] i32 :locals [(r i32)] :slots [(s {slot_bytes})]
        (if (eq i32 n (i32 0)) [(return n)] [])
        (store i32 (slot s) 0 (i32 1))
        (call r down (sub i32 n (i32 1)))
        (return (add i32 r (load i32 (slot s) 0))))"""
    return read(
        down + main(f"{show('(i32 7)')} (call r down (i32 {depth})) {show('r')}", "(r i32)")
    )


@native
def test_millions_of_frames_fit():
    assert natively(recursion(5_000_000)).stdout == b"7 5000000 "


@pytest.mark.parametrize("slot_bytes", [100_000_000, (1 << 31) - 8])
def test_a_frame_larger_than_the_guard_does_not_jump_it(slot_bytes):
    program = recursion(-1, slot_bytes)
    outcome = natively(program) if slot_bytes < 1 << 30 and CAN_RUN else everywhere(program)
    assert (outcome.stdout, outcome.trap) == (b"7 ", "stack overflow")


@native
def test_endless_recursion_traps_and_keeps_its_output():
    outcome = natively(recursion(-1, slot_bytes=1 << 16))
    assert (outcome.status, outcome.stdout, outcome.trap) == (101, b"7 ", "stack overflow")


@native
def test_the_stack_shrinks_to_fit_a_limit_on_memory(tmp_path):
    executable = tmp_path / "program"
    executable.write_bytes(assemble(assembly(recursion(-1))))
    executable.chmod(0o700)
    ended = subprocess.run(["sh", "-c", 'ulimit -v 65536; "$0"', executable], capture_output=True)
    assert (ended.returncode, ended.stdout, ended.stderr) == (101, b"7 ", b"trap: stack overflow\n")


def test_input_is_read():
    echo = """(loop more (call c %read-byte) (if (lt i32 c (i32 0)) [(break more)] [])
        (call _ %write-byte (i32 1) c))"""
    assert everywhere(read(main(echo, "(c i32)")), stdin=b"a\0\xff\n").stdout == b"a\0\xff\n"


def test_any_name_and_any_string_come_through():
    names = ["rax", "%rax", "_start", "λ", "u03bb", "a-b", "a_b", ".L1", "1", "", 'q"\\\n', "_map"]
    functions = data = calls = ""
    for number, name in enumerate(json.dumps(each, ensure_ascii=False) for each in names):
        data += f'(data {name} 8 "\\"\\\\\\n\\{{0}}#{number:02}\\{{ff}}")'
        write = f"(call _ %write-bytes (i32 1) (static {name}) (var {name}))"
        functions += f"(function {name} [({name} i64)] _ {write} (return _))"
        calls += f"(call _ (direct {name}) (i64 8))"
    expected = b"".join(b'"\\\n\0#%02d\xff' % number for number in range(len(names)))
    assert everywhere(read(functions + main(calls), data)).stdout == expected
