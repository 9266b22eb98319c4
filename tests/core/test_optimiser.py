"""Each optimisation does its job, and holds back where it must."""

from tests.core.running import LIST, dump, output, read, show

INPUT = "(let n word (convert word (read-byte)))"
VECTOR = f"{INPUT} (let v (vector i64) (new-vector i64 n))"


def optimised(*parts, **more):
    return dump(read(*parts, **more), "remove-dead-code")


def counting(test, body):
    return f"""(declare i word) (assign i (word 0))
      (loop up (if {test} [(break up)] []) {body} (assign i (add i (word 1))))"""


CHECKED_STORE = '(if (lt i (length v)) [] [(trap "bounds")]) (assign (element v i) (i64 1))'


def test_a_bounds_check_that_the_loop_settles_goes():
    assert "bounds" not in optimised(VECTOR + counting("(ge i n)", CHECKED_STORE))


def test_a_bounds_check_that_is_one_off_stays():
    assert output(VECTOR + counting("(gt i n)", CHECKED_STORE), stdin=b"\3") == "bounds"


def test_a_sum_that_may_wrap_proves_nothing():
    body = "(let a u8 (convert u8 (read-byte)))" + show("(gt (add a (u8 1)) a)")
    assert output(body, stdin=b"\xff") == "0"


def test_an_invariant_leaves_its_loop_but_a_division_does_not():
    body = INPUT + counting("(ge i n)", show("(mul n n)") + show("(div (word 8) n)"))
    text = optimised(body)
    assert text.index("(mul") < text.index("(loop") < text.index("(div")
    assert output(body, stdin=b"\0") == ""


def test_a_load_is_shared_until_something_may_write_there():
    data = "(data P (P (x i64) (y i64)))"
    x, y = "(field (deref (global g)) P x)", "(field (deref (global g)) P y)"
    start = "(assign (global g) (new (construct P P (i64 1) (i64 2))))"
    for place, loads, printed in ((y, 1, "1 1"), (x, 2, "1 7")):
        parts = (
            start + show(x) + f"(assign {place} (i64 7))" + show(x),
            "",
            data,
            "(global g (ref P))",
        )
        assert optimised(*parts).count("i64 (field") == loads
        assert output(*parts) == printed


def test_a_recursive_higher_order_function_needs_no_closure():
    repeat = """(function repeat [(step (fn [i64] i64)) (n i64)] i64
      (if (eq n (i64 0)) [(return n)] [])
      (return (apply step (call repeat step (sub n (i64 1))))))"""
    body = "(let by i64 (convert i64 (read-byte)))"
    body += show("(call repeat (lambda [(x i64)] i64 (return (add x by))) (i64 4))")
    assert "lambda" not in optimised(body, repeat)
    assert output(body, repeat, stdin=b"\3") == "12"


def test_tail_calls_that_permute_their_arguments_become_a_loop():
    gcd = """(function gcd [(a i64) (b i64)] i64
      (if (eq b (i64 0)) [(return a)] []) (return (call gcd b (rem a b))))"""
    body = show("(call gcd (i64 84) (i64 36))")
    assert "call" not in optimised(body, gcd)
    assert output(body, gcd) == "12"


def test_a_struct_that_is_lent_ends_up_in_variables():
    data = "(data P (P (x i64) (y i64)))"
    grow = """(function grow [(p (address P))] unit
      (assign (field (deref p) P x) (add (field (deref p) P x) (i64 1))) (return unit))"""
    body = "(declare p P) (assign p (construct P P (i64 0) (i64 0)))" + INPUT
    body += counting("(ge i n)", "(do (call grow (address-of p)))") + show("(field p P x)")
    text = optimised(body, grow, data)
    assert "(new" not in text and "(field" not in text
    assert output(body, grow, data, stdin=b"\5") == "5"


def test_an_inlined_predicate_is_not_tested_twice():
    digit = """(function digit [(c i32)] bool
      (return (cond bool (ge c (i32 48)) (le c (i32 57)) false)))"""
    body = f"(if (call digit (read-byte)) [{show('true')}] [{show('false')}])"
    assert "(declare" not in optimised(body, digit)
    assert [output(body, digit, stdin=c) for c in (b"+", b"5", b"x")] == ["0", "1", "0"]


def test_a_constant_list_is_static():
    body = "(assign (global g) (new (construct Cell Cell (i64 1) (construct List nil))))"
    body += "(assign (global h) (new (i64 5))) (assign (global h) (new (i64 6)))"
    globals_ = "(global g (ref Cell)) (global h (ref i64))"
    assert "(static (i64 6))" in optimised(body + show("(deref (global h))"), "", LIST, globals_)


def test_an_unused_call_goes_only_if_it_is_sure_to_return():
    endless = "(function spin [(n i32)] i32 (return (add n (call spin n))))"
    assert "(call spin" in optimised("(do (call spin (i32 1)))", endless).split("(function spin")[0]
    long = "(function long [(n i32)] i32 (return " + "(mul n " * 60 + "n" + ")" * 62
    assert "long" not in optimised("(do (call long (read-byte)))", long)


def test_memory_that_is_only_written_goes_but_not_once_another_name_reads_it():
    made = "(let v (vector i64) (new-vector i64 (word 2))) (assign (element v (word 0)) (i64 7))"
    assert "new-vector" not in optimised(made)
    shared = f"{made} (assign (global g) v) (do (call peek))"
    peek = f"(function peek [] unit {show('(element (global g) (word 0))')} (return unit))"
    assert output(shared, peek, "", "(global g (vector i64))") == "7"
    assert "new-vector" in optimised("(let v (vector i64) (new-vector i64 (word 4000000000)))")


def test_a_closure_keeps_what_it_writes_to_a_cell_that_is_read_outside():
    body = f"""{INPUT} (let cell (ref word) (new (word 0)))
      (assign (global g) (lambda [] unit (assign (deref cell) (mul n n)) (return unit)))
      (assign (global kept) cell) (do (apply (global g))) {show("(deref (global kept))")}"""
    globals_ = "(global g (fn [] unit)) (global kept (ref word))"
    assert output(body, "", "", globals_, stdin=b"\7") == "49"
