"""What good code looks like. Each case is also run, at every stage."""

from tests.low.running import main, show
from tests.x86.compiling import code_of, everywhere, read


def compiled(function, arguments, data=""):
    """The lines of `f`, and what it returns."""
    program = read(
        function + main(f"(call r f {arguments}) {show('(wrap i32 r)')}", "(r i64)"), data
    )
    return code_of("f", program), int(everywhere(program).stdout)


def mnemonics(lines):
    return [line.split()[0] for line in lines if not line.endswith(":")]


def innermost_loop(lines):
    """From a label to the first jump back to it."""
    for end, line in enumerate(lines):
        if line.startswith("j") and f"{line.split()[1]}:" in lines[:end]:
            return lines[lines.index(f"{line.split()[1]}:") : end + 1]
    raise AssertionError(f"there is no loop in {lines}")


def test_a_loop_over_an_array_is_four_instructions():
    lines, result = compiled(
        """(function f [(p i64) (n i64)] i64 :locals [(i i64) (sum i64)]
        (set i (i64 0)) (set sum (i64 0))
        (loop l (if (ge i64 i n) [(return sum)] [])
          (set sum (add i64 sum (load i64 (add i64 p (mul i64 i (i64 8))) 0)))
          (set i (add i64 i (i64 1)))))""",
        "(static cells) (i64 2)",
        '(data cells 16 "\\{5}\\{0}\\{0}\\{0}\\{0}\\{0}\\{0}\\{0}\\{6}")',
    )
    assert (mnemonics(innermost_loop(lines)), result) == (["addq", "addq", "cmpq", "jl"], 11)


def test_the_base_case_of_a_recursion_builds_no_frame():
    lines, result = compiled(
        """(function f [(n i64)] i64 :locals [(a i64) (b i64)]
        (if (lt i64 n (i64 2)) [(return n)] [])
        (call a f (sub i64 n (i64 1))) (call b f (sub i64 n (i64 2)))
        (return (add i64 a b)))""",
        "(i64 10)",
    )
    assert (mnemonics(lines)[:4], result) == (["cmpq", "jge", "movq", "ret"], 55)


def test_a_slow_path_costs_the_fast_path_nothing():
    lines, result = compiled(
        """(function f [(region i64) (x i64)] i64 :locals [(cell i64) (end i64) (y f64)]
        (set y (to-float f64 x))
        (set cell (load i64 region 0)) (set end (add i64 cell (i64 8)))
        (if (gt-u i64 end (load i64 region 8))
          [(call cell %allocate region (i64 8))] [(store i64 region 0 end)])
        (store i64 cell 0 x)
        (return (add i64 (load i64 cell 0) (truncate i64 (mul f64 y y)))))""",
        "(static %global-region) (i64 6)",
    )
    fast = lines[: lines.index("ret")]
    assert result == 42
    assert not [line for line in fast if "%rsp" in line or line.startswith(("push", "call", "jmp"))]


def test_floats_that_cross_a_call_stay_in_registers_inside_a_loop():
    lines, result = compiled(
        """(function f [(x f64) (n i64)] i64
        (call _ %write-byte (i32 1) (i32 32))
        (loop l (set x (add f64 x x)) (set n (sub i64 n (i64 1)))
          (if (eq i64 n (i64 0)) [(break l)] []))
        (return (truncate i64 x)))""",
        "(float f64 1.5) (i64 3)",
    )
    assert result == 12
    assert not [line for line in innermost_loop(lines) if "%rsp" in line]


def test_what_a_loop_does_not_use_is_spilled_first():
    others = [f"v{n}" for n in range(20)]
    start = "".join(f"(set {v} (load i64 (static cell) 0))" for v in others)
    finish = "".join(f"(set sum (add i64 sum {v}))" for v in others)
    lines, result = compiled(
        f"""(function f [(n i64)] i64 :locals [(sum i64) {"".join(f"({v} i64)" for v in others)}]
        {start} (set sum (i64 0))
        (loop l (set sum (add i64 sum n)) (store i64 (static cell) 0 sum)
          (set n (sub i64 n (i64 1))) (if (eq i64 n (i64 0)) [(break l)] []))
        {finish} (return sum))""",
        "(i64 4)",
        "(data cell 8)",
    )
    assert result == 10
    assert [line for line in lines if "(%rsp)" in line]
    assert not [line for line in innermost_loop(lines) if "%rsp" in line]


def test_a_choice_between_cheap_values_does_not_branch():
    lines, result = compiled(
        """(function f [(a i64) (b i64)] i64
        (if (lt i64 a b) [(return (sub i64 b a))] [(return (sub i64 a b))]))""",
        "(i64 3) (i64 10)",
    )
    assert result == 7
    assert not [each for each in mnemonics(lines) if each.startswith("j")]


def test_a_dense_switch_is_one_indirect_jump():
    cases = " ".join(f"(case [{n}] [(return (i64 {n * n}))])" for n in range(10, 20))
    lines, result = compiled(f"(function f [(x i64)] i64 (switch i64 x {cases}))", "(i64 12)")
    assert result == 144
    assert [each for each in mnemonics(lines) if each.startswith("j")] in (
        ["ja", "jmp"],
        ["jbe", "jmp"],
    )
