"""More live values than registers, and functions of thousands of statements."""

import pytest

from languages.x86 import forms as x86
from nanopass import Rejection, find
from passes.x86.flow.limit_pressure import MOST_AT_ONCE
from tests.low.running import interpreted, main, show
from tests.x86.compiling import after, assembly, everywhere, native, natively, read


def all_live(count):
    """Defines `count` variables, with a branch after each, and only then uses them."""
    body = "".join(
        f"""(set v{n} (add i32 (load i32 (static cell) 0) (i32 {n})))
        (if (lt i32 v{n} (i32 0)) [(trap "negative")] [])
        (store i32 (static cell) 0 (and i32 v{n} (i32 255)))"""
        for n in range(count)
    )
    body += "(set sum (i32 0))" + "".join(f"(set sum (add i32 sum v{n}))" for n in range(count))
    variables = "(sum i32)" + "".join(f"(v{n} i32)" for n in range(count))
    return read(main(body + show("sum"), variables), "(data cell 4)")


def test_the_interference_graph_grows_in_step_with_the_function():
    def edges(count):
        function = after("build-interference", all_live(count)).program.functions[0]
        return sum(len(entry.neighbours) for entry in function.conflicts)

    assert edges(600) <= 12 * edges(60)


def test_the_interference_graph_grows_in_step_with_the_parameters():
    def edges(count):
        params = "".join(f"(p{n} i32)" for n in range(count))
        body = "".join(f"(store i32 (static cell) 0 p{n})" for n in range(count))
        function = f"(function f [{params}] _ (call _ %write-byte p0 p1) {body} (return _))"
        program = after("build-interference", read(function + main(""), "(data cell 4)")).program
        return sum(len(entry.neighbours) for entry in program.functions[0].conflicts)

    assert edges(600) <= 600 * 2 * MOST_AT_ONCE


def test_a_variable_that_a_loop_reads_counts_to_the_end_of_that_loop():
    """Each loop's bound is mentioned only at its top, but stays live through all the inner ones."""
    depth = 2 * MOST_AT_ONCE
    opening = "".join(
        f"(call n{k} %read-byte) (loop l{k} (if (lt i32 n{k} (i32 0)) [(break l{k})] [])"
        for k in range(depth)
    )
    program = read(main(opening + ")" * depth, "".join(f"(n{k} i32)" for k in range(depth))))
    blocks = after("uncover-liveness", program).program.functions[0].blocks
    assert max(len(block.live_out.locations) for block in blocks) <= MOST_AT_ONCE


def test_a_crowded_function_keeps_its_meaning():
    program = all_live(60)
    assert after("limit-pressure", program).program.functions[0].slots
    everywhere(program)


@native
@pytest.mark.slow
def test_twenty_thousand_statements():
    program = all_live(5000)
    assert natively(program) == interpreted(program)


def test_an_instruction_whose_base_index_and_value_are_all_spilled():
    hot = [f"h{n}" for n in range(16)]
    start = "".join(f"(set {h} (add i64 i (i64 {n})))" for n, h in enumerate(hot))
    churn = "".join(f"(set {h} (xor i64 {h} {hot[n - 1]}))" for n, h in enumerate(hot))
    place = "i64 (add i64 p (shl i64 i (i64 3))) 0"
    function = f"""(function f [(p i64) (i i64) (v i64) (n i64)] _
        :locals [{"".join(f"({h} i64)" for h in hot)}] {start}
        (loop l {churn} (set n (sub i64 n (i64 1))) (if (eq i64 n (i64 0)) [(break l)] []))
        (store {place} v)
        (set v (mul i64 v (load {place})))
        {"".join(f"(store i64 p 0 (add i64 {h} (load i64 p 0)))" for h in hot)}
        {show(f"(wrap i32 (add i64 v (add i64 (load i64 p 0) (load {place}))))")} (return _))"""
    program = read(
        function + main("(call _ f (static cells) (i64 2) (i64 9) (i64 3))"), "(data cells 32)"
    )
    patched = after("patch-instructions", program).program.functions[0]
    assert "push" in [op.opcode for op in find(patched, x86.Op)], "no register had to be borrowed"
    everywhere(program)


def with_data(mebibytes):
    body = "(store i32 (static last) 0 (i32 7))" + show("(load i32 (static last) 0)")
    return read(main(body), f"(data most {(mebibytes << 20) - (1 << 16)}) (data last 4)")


@native
def test_the_most_static_data_links():
    assert natively(with_data(2043)).stdout == b"7 "


def test_more_static_data_is_refused():
    with pytest.raises(Rejection, match="over 2,043 MiB"):
        assembly(with_data(2044))


@pytest.mark.parametrize("offset", [-(2**29) - 1, 1024 - 2**29, 2**29 - 1024, 2**29])
def test_a_copy_at_the_largest_offsets(offset):
    copy = f"(copy (add i64 (static d) (i64 {offset})) (static d) (i64 128))"
    assert str(offset) in assembly(read(main(copy), "(data d 128)"))
