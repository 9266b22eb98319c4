"""Each stage from Core to Low must print the same, and that must be right."""

import pytest

from tests.core.running import LIST, RANGE_AND_SUM, output, show

# Values pass through a global, so that they reach the machine code and are not folded away.
HIDE = "(seq [(assign (global {0}) ({0} {1})) (assign (global {0}) ({0} {1}))] (global {0}))"
TYPES = ["i8", "u8", "i16", "u16", "i32", "u32", "i64", "u64", "f32", "f64"]
GLOBALS = " ".join(f"(global {type_} {type_})" for type_ in TYPES)


def hidden(type_, value):
    return HIDE.format(type_, value)


@pytest.mark.parametrize("make", [hidden, "({} {})".format], ids=["at run time", "folded"])
def test_arithmetic_at_its_edges(make):
    cases = [
        (f"(add {make('i8', 127)} {make('i8', 1)})", -128),
        (f"(mul {make('u16', 300)} {make('u16', 300)})", 24464),
        (f"(div {make('i8', -128)} {make('i8', -1)})", -128),
        (f"(div {make('i32', -(2**31))} {make('i32', -1)})", -(2**31)),
        (f"(rem {make('i64', -(2**63))} {make('i64', -1)})", 0),
        (f"(rem {make('i32', -7)} {make('i32', 2)})", -1),
        (f"(div {make('u32', 2**32 - 1)} {make('u32', 2)})", 2**31 - 1),
        (f"(shl {make('u8', 3)} {make('u64', 7)})", 128),
        (f"(shl {make('i64', 1)} {make('u8', 64)})", 0),
        (f"(shr {make('i16', -2)} {make('u32', 40)})", -1),
        (f"(not {make('u8', 1)})", 254),
        (f"(lt {make('u64', 2**63)} {make('u64', 1)})", 0),
        (f"(convert u8 {make('i64', -1)})", 255),
        (f"(convert u32 {make('f64', 4e9)})", 4 * 10**9),
        (f"(shr (convert u64 {make('f64', 1e19)}) (u8 1))", 5 * 10**18),
        (f"(div (convert f64 {make('u64', 2**64 - 1)}) (f64 4.0))", 2**62),
        (f"(convert f32 {make('u32', 2**32 - 1)})", 2**32),
    ]
    printed = output(" ".join(show(e) for e, _ in cases), globals_=GLOBALS)
    assert printed.split() == [str(value) for _, value in cases]


@pytest.mark.parametrize(
    ("value", "reason"),
    [
        (f"(div (i32 1) {hidden('i32', 0)})", "division by zero"),
        ("(rem (u8 1) (u8 0))", "division by zero"),
        (f"(convert i32 {hidden('f64', 2147483648.0)})", "out of the integer's range"),
        ("(convert u64 (f64 +nan))", "NaN"),
    ],
)
def test_an_unused_value_still_traps(value, reason):
    assert reason in output(f"(do {value})", globals_=GLOBALS)


def test_operands_are_evaluated_left_to_right():
    body = "(declare x i64) (assign x (i64 1))"
    assert output(body + show("(add x (seq [(assign x (i64 10))] x))")) == "11"


def test_closures_share_a_variable_and_outlive_its_function():
    counter = """(function counter [] (fn [] i64) (declare n i64) (assign n (i64 0))
      (return (lambda [] i64 (assign n (add n (i64 1))) (return n))))"""
    body = "(let a (fn [] i64) (call counter)) (let b (fn [] i64) (call counter))"
    assert output(body + "".join(show(f"(apply {c})") for c in "aab"), counter) == "1 2 1"


def test_recursive_closures_that_escape():
    half = "(let {0} (fn [i64] bool) (lambda [(n i64)] bool (if (eq n end) [(return {1})] [])"
    half += " (return (apply {2} (sub n (i64 1))))))"
    both = half.format("even", "true", "odd") + half.format("odd", "false", "even")
    body = f"(let end i64 (convert i64 (read-byte))) (let-rec {both}) (assign (global g) odd)"
    assert (
        output(body + show("(apply (global g) (i64 6))"), globals_="(global g (fn [i64] bool))")
        == "1"
    )


def test_bitfields_in_registers_and_in_memory():
    data = """(data Small (Small (a i8 :bits 3) (b u8 :bits 5) (c bool) (d i16)))
      (data Large (Large (x f32) (small Small) (e i64 :bits 40) (f u64 :bits 24)))"""
    body = """(declare s Small) (assign s (construct Small Small (i8 7) (u8 33) true (i16 -2)))
      (let p (ref Large) (new (construct Large Large (f32 2.5) s (i64 -5) (u64 9))))
      (assign (field (field (deref p) Large small) Small b) (u8 31))
      (assign (field s Small a) (i8 2))"""
    inner = [f"(field (field (deref p) Large small) Small {m})" for m in "abcd"]
    outer = [f"(field (deref p) Large {m})" for m in "xef"]
    shown = "".join(map(show, [*inner, *outer, "(field s Small a)", "(field s Small b)"]))
    assert output(body + shown, data=data) == "-1 31 1 -2 2 -5 9 2 1"


def test_variants_told_apart_by_several_members():
    data = """(data Op (A (hi u8 :bits 4 :fixed 1) (x u8 :bits 4))
      (B (hi u8 :bits 4 :fixed 2) (lo u8 :bits 4 :fixed 0))
      (C (hi u8 :bits 4 :fixed 2) (lo u8 :bits 4 :fixed 1)))"""
    name = """(function name [(op Op)] i32 (switch op (case [C] [(return (i32 3))])
      (case [A] [(return (i32 1))]) (case [] [(return (i32 2))])))"""
    values = ["(construct Op A (u8 1))", "(construct Op B)", "(construct Op C)"]
    assert output("".join(show(f"(call name {v})") for v in values), name, data) == "1 2 3"


def test_large_values_are_copied_through_tail_calls():
    swap = """(function swap [(a (array i64 9)) (b (array i64 9)) (n i32)] (array i64 9)
      (if (eq n (i32 0)) [(return a)] []) (return (call swap b a (sub n (i32 1)))))"""
    ones, twos = (f"(array-of i64 {f'(i64 {n}) ' * 9})" for n in (1, 2))
    assert output(show(f"(element (call swap {ones} {twos} (i32 3)) (i32 8))"), swap) == "2"


def test_an_address_aliases_its_place():
    bump = """(function bump [(a (address i64)) (b (address i64))] i64
      (let old i64 (deref b)) (assign (deref a) (i64 5)) (return (add old (deref b))))"""
    body = "(let v (vector i64) (new-vector i64 (word 2))) (let i word (convert word (read-byte)))"
    body += "(assign (element v (word 1)) (i64 1))"
    call = "(call bump (address-of (element v i)) (address-of (element v (word 1))))"
    assert output(body + show(call) + show("(element v i)"), bump, stdin=b"\1") == "6 5"


def test_a_slice_of_a_local_array():
    last = """(function last [(s (slice u8))] u8
      (return (element s (sub (length s) (word 1)))))"""
    body = "(declare a (array u8 3)) (assign a (array-of u8 (u8 1) (u8 2) (u8 3)))"
    assert output(body + show("(call last (slice-of a))"), last) == "3"


def test_an_exception_leaves_regions_and_the_handler_sees_assignments():
    fail = """(function fail [(n i64)] i64 (let l List (call range n))
      (if (gt (call sum l) (i64 9)) [(throw n)] []) (return (call sum l)))"""
    body = f"""(declare n i64) (assign n (i64 0))
      (try [(loop up (assign n (add n (i64 1))) {show("(call fail n)")})]
        (e i64) {show("(add e n)")})
      (do (call fail (i64 7)))"""
    printed = output(body, fail + RANGE_AND_SUM, LIST, exception="i64")
    assert printed == "1 3 6 8 uncaught exception"


def test_constant_cells_that_are_written_or_compared_stay_apart():
    cell = "(function cell [] (ref i64) (return (new (i64 1))))"
    body = "(let a (ref i64) (call cell)) (let b (ref i64) (call cell))"
    assert output(body + show("(eq a b)"), cell) == "0"
    assert output(body + "(assign (deref a) (i64 2))" + show("(deref b)"), cell) == "1"


def test_a_vector_too_long_for_memory_traps():
    assert output("(do (new-vector i64 (sub (word 0) (word 1))))") == "out of memory"
