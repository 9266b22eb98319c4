"""Each rule of Ephapax, by a program that it rejects and a neighbour that it accepts."""

import pytest

import stepwell

SIZE = "fn size(s: String@r): I32 = let n = String.len(&s) in drop(s); n\n"
HELPERS = f"""{SIZE}
fn view_then_own(a: &String@r, b: String@r): I32 = size(b)
fn own_then_view(a: String@r, b: &String@r): I32 = size(a)
fn count_then_own(a: I32, b: String@r): I32 = size(b)
"""


def given_s(body):
    """A function that owns the string `s`, and gives an integer."""
    return f"{HELPERS} fn f(s: String@r, c: Bool): I32 = {body}"


REJECTED = {
    "parse": [
        ("2147483648", "above the largest I32"),
        ("-2147483648", "above the largest I32"),
        ("9223372036854775808i64", "above the largest I64"),
        ("9" * 5000, "above the largest I32"),
        ("5i32", "a number is written like"),
        ("5f32", "a number is written like"),
        ("let match = 1 in 2", "reserved"),
        ("fn f(x: 'a): I32 = 1", "no type variables"),
        ('"text"', "has no region"),
        ('region r { String.new@r("x) }', "never closed"),
        ("1 /* 2", "never closed"),
        ("region Big { 1 }", "cannot name a region"),
        ("(1, 2).2", ".0 and .1"),
        ("(1, 2, 3)", "unexpected ','"),
        ("1 + if true then 1 else 2", "unexpected 'if'"),
        ("1;", "unexpected end"),
        ("let p = (1, 2) in f(&p.0)", "only a variable can be borrowed"),
        ("String.lenght(1)", "there is no built-in"),
    ],
    "check-declarations": [
        ("fn f(): I32 = 1 fn f(): I32 = 2", "function 'f' is declared twice"),
        ("type A = I32 type A = I32", "type 'A' is declared twice"),
        ("type i32 = Bool", "base type"),
    ],
    "check-borrow-types": [
        ("type A = (&I32, I32)", "part of a pair"),
        ("type V = region r { &I32 } type W = V type A = () + W", "part of a sum"),
        ("type A = I32 -> &I32", "returned"),
        ("type A = & &I32", "borrowed"),
        ("inl[&I32](1)", "part of a sum"),
    ],
    "expand-aliases": [
        ("type A = B type B = A fn f(): A = 1", "in terms of itself"),
        ("fn f(): bol = true", "did you mean 'bool'"),
        ("type A0 = I32 " + "".join(f"type A{i + 1} = (A{i}, A{i}) " for i in range(60)), "limit"),
    ],
    "resolve-names": [
        ("let total = 1 in totl", "did you mean 'total'"),
        ("(let x = 1 in x) + x", "not in scope"),
        ("let p = print_i32 in 1", "is no value"),
        ("fn f(): I32 = let b = &f in 1", "is a function"),
    ],
    "annotate-types": [
        ("1 + 1i64", "type I32"),
        ("1.0 % 2.0", "takes integers"),
        ("true < false", "takes numbers"),
        ("() == ()", "numbers or Bools"),
        ("-true", "takes a number"),
        ("!1", "type Bool"),
        ("true && 1", "type Bool"),
        ("if 1 then 2 else 3", "test"),
        ("if true then 1 else ()", "first branch"),
        ("case 1 of inl(x) -> 1 inr(y) -> 2 end", "takes a sum"),
        ("case inl[Bool](1) of inl(x) -> x inr(y) -> y end", "first branch"),
        ("let (a, b) = 1 in a", "only a pair"),
        ("true.0", "only a pair"),
        ("let x: I64 = 1 in x", "type I64"),
        ("1(2)", "only a function"),
        ("fn f(x: I32): I32 = f(1, 2)", "too many arguments"),
        ("print_i32(1, 2)", "takes 1 argument"),
        ("main()", "cannot call itself"),
        ('region r { String.new@r("") }', "outlive its region 'r'"),
        ("fn f(b: &I32): I32 = b + 1", "takes numbers"),
        ("fn f(b: &I32): I32 = f(&b)", "already a borrow"),
        (given_s("String.len(s)"), "type &String@r"),
        ("fn f(a: &String@p, b: &String@q): Bool = String.eq(a, b)", "type &String@p"),
        ("fn f(a: String@p, b: String@p, c: String@q): () = f(a, c, b)", "type String@p"),
        ("let x = inl[String@r](1) in 1", "'r' is not active"),
        ("fn(x: String@r) -> x", "'r' is not active"),
        ("fn f(s: String@r): () = region r { drop(s) }", "already active"),
        (SIZE + "fn f(): I32 = let g = size in 1", "active region named 'r'"),
        (given_s("let g = own_then_view(s) in 1"), "all its 2 arguments"),
        (given_s("let g = view_then_own in size(s)"), "all its 2 arguments"),
        (given_s("(fn(g: () -> I32) -> g())(fn(u: ()) -> size(s))"), "one-shot"),
        (given_s("(if c then fn(u: ()) -> size(s) else fn(u: ()) -> 1)()"), "one-shot"),
        ("copy(" * 60 + "1" + ")" * 60, "limit"),
    ],
    "check-borrows": [
        ("let x = 1 in &x", "value of a block"),
        ("let x = 1 in let! b = &x in 1", "let!"),
        ("let x = 1 in let b = (if true then &x else &x) in 1", "branch"),
        ("let x = 1 in let b = region r { &x } in 1", "region"),
        ("let x = 1 in inl[I32](&x)", "part of a sum"),
        ("let x = 1 in copy(&x)", "copied"),
        ("fn(b: &I32) -> b", "returned"),
        ("fn(b: &I32) -> fn(u: ()) -> let c = b in 1", "cannot capture"),
    ],
    "check-escapes": [
        ('drop(region r { inl[I32](String.new@r("")) })', "outlive its region 'r'"),
        ("region r { fn(s: String@r) -> drop(s) }; 1", "outlive its region 'r'"),
        ("region r { fn(u: ()) -> let! x = 1 in fn(v: ()) -> x }", "one-shot closure cannot leave"),
    ],
    "check-closure-regions": [
        (given_s('let g = fn(u: ()) -> size(String.new@r("")) in size(s)'), "region 'r'"),
        (given_s("let g = size in let h = fn(u: ()) -> (g; 1) in size(s)"), "region 'r'"),
    ],
    "check-main": [
        ("fn main(x: I32): I32 = x", "must take nothing"),
        ("fn main(): String@r -> () = fn(s: String@r) -> drop(s)", "region 'r'"),
        ("let! x = 1 in fn(u: ()) -> x", "linear type"),
    ],
    "check-linearity": [
        (given_s("s; 1"), "discards a linear value: 's' has the type String@r"),
        (given_s("size(s) + size(s)"), "'s' is consumed twice"),
        (given_s("1"), "'s' is never consumed"),
        (given_s('let s = String.new@r("") in size(s)'), "'s' is never consumed"),
        (given_s("let _ = s in 1"), "'_' is never consumed"),
        (given_s("s; 1"), "';' discards"),
        (given_s("if c then 0 else size(s)"), "this branch does not consume 's'"),
        (given_s("case inl[()](1) of inl(a) -> size(s) inr(b) -> 0 end"), "this branch"),
        (given_s("case inl[()](s) of inl(a) -> 1 inr(b) -> 0 end"), "'a' is never consumed"),
        (given_s("if c || size(s) > 0 then 1 else 0"), "may not run"),
        (given_s("(s, 1).1"), "other component"),
        (given_s("drop(copy(s)); 1"), "cannot be copied"),
        (given_s("drop(c); size(s)"), "takes a linear value, but 'c' has the type Bool"),
        (given_s("let g = fn(u: ()) -> String.len(&s) in g() + size(s)"), "never consumes"),
        (given_s("let g = fn(u: ()) -> size(s) in g() + size(s)"), "'s' is consumed twice"),
        (given_s("let g = fn(u: ()) -> size(s) in 1"), "'g' is never consumed"),
        ("fn(t: ()) -> let! (a, b) = (1, 2) in a", "'b' is never consumed"),
        ("let! (x, x) = (1, 2) in x", "'x' is never consumed"),
        ("let! x = 1 in drop(x + 1)", "takes a linear value"),
    ],
    "check-loans": [
        (given_s("size(s) + String.len(&s)"), "borrowed after"),
        (given_s("own_then_view(s, &s)"), "borrowed after"),
        (given_s("view_then_own(&s, s)"), "while it is borrowed"),
        (given_s("view_then_own(&s)(s)"), "while it is borrowed"),
        (given_s("size(String.slice(&s, 0, size(s)))"), "while it is borrowed"),
        (given_s("let b = &s in (fn(u: ()) -> size(s))()"), "while it is borrowed"),
        (given_s("&s; size(s)"), "while it is borrowed"),
        (given_s("(if c then size(s) else size(s)) + String.len(&s)"), "borrowed after"),
        ("let! x = 1 in let b = &x in x", "while it is borrowed"),
    ],
    "print-result": [("fn f(): I32 = 1", "no function 'main'")],
}

ACCEPTED = [
    "fn f(): I32 = 1",
    "type f = I32 fn f(f: f): f = f",
    "fn f(g: &I32 -> I32, h: &(&I32 -> I32)): I32 = let x = 1 in let b: &I32 = &x in g(b)",
    "fn g(b: &I32, n: I32): I32 = n fn f(n: I32): I32 = g(&n, n)",
    "let x = 1 in fn(u: ()) -> let b = &x in 1",
    'fn(u: ()) -> region r { println(String.new@r("")) }',
    "region r { 1 } + region r { 2 }",
    given_s("count_then_own(String.len(&s), s)"),
    given_s("let g = count_then_own(1) in g(s)"),
    given_s("if c then size(s) else String.len(&s) + size(s)"),
    given_s("(let b = &s in let again = b in String.len(again)) + size(s)"),
    given_s("let g = fn(u: ()) -> String.len(&s) + size(s) in drop(g); 1"),
    given_s("let g = fn(u: ()) -> fn(v: ()) -> size(s) in g((), ())"),
    given_s("let g = fn(t: String@r) -> fn(v: ()) -> size(t) in g(s)()"),
    given_s("(if c then fn(u: ()) -> size(s) else fn(u: ()) -> 1 + size(s))()"),
    given_s("size((s, 1).0)"),
]

PRINTED = [
    ("((1, 2), 3).0.1", "2"),
    ("let! x = 2 in let y = x in y * y", "4"),
    ("let (_, _) = (1, 2) in let (_, _) = (_, _ + 1) in _", "3"),
    ("let! x = 2 in copy(x)", "(2, 2)"),
    ("let f = fn(x: I32) -> x; f(1)", "1"),
    ("if true then print_i32(1) else print_i32(2); 3", "13"),
    ("if true then 1 else let x = 2 in x; 3", "1"),
    ("let x = 5 -1 in x", "4"),
    ("let x = true !x", "false"),
    ("1 < 2 == 2 < 3", "true"),
    ("007 --1", "7"),
    ("module a/b 0.1f32", "0x1.99999ap-4"),
    ("fn print_i32(x: I32): I32 = x + 1 fn main(u: ()): I32 = print_i32(1)", "2"),
    ("fn f(x: I32): I32 = x fn main(): I32 = (let f = 1 in f) + f(2)", "3"),
    ("fn f(x: I32, x: I32): I32 = x fn main(): I32 = f(1, 2)", "2"),
    ("(fn(a: ()) -> (print_i32(1); fn(b: ()) -> 3))((), print_i32(2))", "123"),
    ("fn f(a: (), b: ()): I32 = 2 fn main(): I32 = let g = f(print_i32(1)) in g() + g()", "14"),
    ("fn f(n: I32): I32 = if n == 0 then 0 else 1 + f(n - 1) fn main(): I32 = f(10000)", "10000"),
]


def load(text):
    return stepwell.loads(text, lang="eph", target="interp")


def short(value):
    return value[-40:]


@pytest.mark.parametrize(
    ("step", "text", "complaint"),
    [(step, *case) for step, cases in REJECTED.items() for case in cases],
    ids=short,
)
def test_the_pass_rejects(step, text, complaint):
    program = load(text)
    names = [each.name for each in program.pipeline.steps]
    if step != "parse":
        program.after(names[names.index(step) - 1])
    with pytest.raises(stepwell.Rejection) as raised:
        program.after(step)
    assert complaint in raised.value.message
    assert raised.value.span is not None


@pytest.mark.parametrize("text", ACCEPTED, ids=short)
def test_every_check_accepts(text):
    assert load(text).after("check-loans").language.name == "ephapax-checked"


@pytest.mark.parametrize(("text", "result"), PRINTED, ids=short)
def test_the_program_prints(text, result):
    for step in ["parse", "check-loans", "saturate-calls", "translate-to-core"]:
        assert load(text).after(step).interpret().stdout.decode() == result + "\n", step


def lines_of_error(text):
    with pytest.raises(stepwell.Rejection) as raised:
        load(text).check()
    return [each.span.line for each in [raised.value, *raised.value.notes]]


def test_a_second_use_shows_the_first_and_the_binding():
    assert lines_of_error("let! x = 1 in\n x\n + x") == [3, 2, 1]


def test_a_forgetful_branch_shows_the_other():
    assert lines_of_error("let! x = 1 in if true\n then 0\n else x") == [2, 3]
    assert lines_of_error("let! x = 1 in if true\n then x\n else 0") == [3, 2]


def test_endless_recursion_is_a_trap(monkeypatch):
    monkeypatch.setattr("languages.ephapax.interpreter.evaluator.MAX_WAITING", 100)
    assert load("fn main(): I32 = 1 + main()").run().trap == "stack overflow"
    loop = "fn f(n: I32): Bool = n == 0 || (let m = n - 1 in f(m)) fn main(): Bool = f(1000)"
    assert load(loop).run().stdout == b"true\n"
