"""What F2C accepts and what it refuses, rule by rule."""

import pytest

import stepwell
from stepwell import Rejection


def load(text):
    return stepwell.loads(text, lang="f2c", target="interp")


def result_of(text):
    outcome = load(text).run()
    return outcome.trap or outcome.stdout.decode().strip()


def refusal_of(text):
    with pytest.raises(Rejection) as raised:
        load(text).check()
    assert raised.value.span is not None
    return "\n".join([raised.value.message, *(note.message for note in raised.value.notes)])


ID = "proc id(n: int): int { return n; }"
FORCE = "proc <p> force(t: func(int, [p])): int [p] { return t(); }"
READS_X = "var x = 7; var get = fun()[x] { return x; };"

ACCEPTED = {
    # Syntax
    "return 009223372036854775807;": "9223372036854775807",
    "return - -3 * -(5, 3) + %(7, 4);": "9",
    "return let a = 1 in let a = a + 1 in a < 3;": "1",
    f"{ID} id(1); id(2);": "2",
    f"{ID} return (id)(3);": "3",
    "return fun(n: int) { return n; }(4);": "4",
    "proc f(a: int, b: int): int { return a * 10 + b; } var a = 1; var b = 2;"
    " return f(a < b, b > a);": "11",
    f"{FORCE} {READS_X} var g = let h = force<x> in h; g(get);": "7",
    f"{ID} <p><q> fun() {{ return 2; }}<id><id>();": "2",
    "var x = 1; var f = <p><q> fun() { return 2; }<x>; return f<x>();": "2",
    # Scope
    "proc inc(n: int): int { return n + 10; } return inc(1);": "11",
    "var f = fun(head: int) { return head; }; return f(head(cons(5, nil)));": "5",
    "var length = length(nil); return length;": "0",
    f"{READS_X} proc g(x: int): int [x, get] {{ return get(); }} g(2);": "7",
    f"{ID} var f = fun() {{ return fun() {{ return id(5); }}; }}; var g = f(); return g();": "5",
    f"{ID} proc f(): int [id] {{ return fun() {{ return id(6); }}(); }} f();": "6",
    f"if (1) {{ {ID} return fun() {{ return id(8); }}(); }} else return 0;": "8",
    "var f = 1; proc f(): func(int) { return fun() { return 2; }; } return f;": "fun",
    "var x = 1; return fun(x: int; x) { return x; }(9);": "9",
    # Typing
    "var x = 1; var y = 2; var f: func(int, [y, x, y]) = fun()[x, y] { return 3; }; f();": "3",
    f"{FORCE} var f: <q> func(func(int, [q]), int, [q]) = force; return f;": "abs",
    f"{FORCE} var x = 1; var f = fun() {{ var g = force<x>; return 2; }}; return f();": "2",
    "var x = 1; var f = <a, b> fun()[a] { return 4; }; var y = 2; var g = f<x>; g<y>();": "4",
    # A run of arguments is substituted all at once, and captures nothing.
    "return fix f: <a, b> func(int, [a]). <p, q> fun()[p] {"
    " var g: <r> func(int, [q]) = f<q>; var h: func(int, [q]) = f<q, p>; return 1; };": "abs",
    "return fix f: <p> func(int). <q> fun() { return f<q>(); };": "abs",
    "var x = 2; return fun(; x) { return x; };": "fun",
    # Values
    "if (-1) return nil; else return cons(1, nil);": "[]",
    "return 1 % 0 + head(nil);": "division by zero",
    "return head(nil) + 1 / 0;": "head of an empty list",
    "return let unused = tail(nil) in 0;": "tail of an empty list",
}

REFUSED = {
    "var l = nil; return inc(l);": "but 'l' has type int list",
    # Syntax
    "return 9223372036854775808;": "larger than the largest int",
    f"return {'9' * 5000};": "larger than the largest int",
    "/* open": "never closed",
    "return 1 < 2 < 3;": "unexpected '<'",
    "return 1 + let a = 1 in a;": "unexpected 'let'",
    "var list = 1; return 0;": "unexpected 'list'",
    "var f = fix g: int. 1; return 0;": "unexpected '1'",
    f"{ID} return id(id(1));": "inside an expression",
    f"{ID} return id(1)(2);": "inside an expression",
    f"{ID} return (id(1));": "inside an expression",
    f"{ID} if (id(1)) return 1; else return 0;": "inside an expression",
    "inc(1);": "not a call",
    "return (inc)(1);": "'inc' is an operator",
    "return fun()[length] { return 1; };": "'length' is an operator",
    "// nothing": "without 'return'",
    f"{ID} var x = id(1);": "without 'return'",
    f"{ID} proc f(): int {{ id(1); }} return 0;": "without 'return'",
    f"{ID} if (1) {{ id(1); }} else return 0;": "without 'return'",
    # Scope
    "var x = x; return 0;": "'x' is not in scope",
    "proc f(): int { return g(); } proc g(): int { return 1; } return 0;": "'g' is not in scope",
    "if (1) { var x = 1; return x; } else return x;": "'x' is not in scope",
    "proc f(x: int): int [x] { return 0; } return 0;": "'x' is not in scope",
    "proc f(x: int, g: func(int, [x])): int { return 0; } return 0;": "'x' is not in scope",
    "var f = fun(x: int): func(int, [x]) { return 0; }; return 0;": "'x' is not in scope",
    "return fun(a: int, a: int) { return a; };": "the parameter 'a' is declared twice",
    "return <p> fun()[p] { return p; };": "'p' is an effect parameter",
    "return <p> fun() { return fun(; p) { return 1; }; };": "'p' is an effect parameter",
    f"{FORCE} return let c = 1 in force<c>;": "'c' is a copy",
    "proc f(): int { var g = fun()[f] { return 1; }; return 1; } return 0;": "'f' is a copy",
    "var f = fun() { return 1; }; proc g(): int { return f(); } return 0;": "reads 'f'",
    "var x = 1; proc f(): func(int) { return fun(; x) { return x; }; } return 0;": "reads 'x'",
    # Typing
    "return inc(1, 2);": "'inc' takes 1 argument, but is given 2",
    "return nil == nil;": "argument 1 of '==' must have type int, but this has type int list",
    "return cons(nil, nil);": "argument 1 of 'cons'",
    "var n = 1; return n(2);": "'n' is no function",
    f"{ID} var x = 1; return id<x>(1);": "takes no effect argument",
    f"{FORCE} return force(1);": "needs an effect argument",
    "var x: int list = 1; return 0;": "the value of 'x' must have type int list",
    "if (nil) return 1; else return 0;": "the test of an 'if'",
    "if (1) return 1; else return nil;": "must have type int, but this has type int list",
    "proc unused(): int { return nil; } return 0;": "int, but this has type int list",
    "return fix f: func(int, int). fun() { return 1; };": "the function 'f' must have type",
    "var x = 1; var f: func(int, [x]) = fun() { return 1; }; return 0;": "match exactly",
    "var f: <a, b> func(int, [a]) = <a, b> fun()[b] { return 1; }; return 0;": "must have type",
    f"{READS_X} var x = 2; var f: func(int, [x]) = get; return 0;": "share a name",
    f"{READS_X} var f = fun()[get] {{ return get(); }}; return 0;": "'get' may read 'x'",
    f"{ID} proc f(): int [id] {{ return 1; }} proc g(): int {{ return f(); }} return 0;": "'id'",
    f"{READS_X} return get();": "pops 'x'",
    f"{READS_X} if (1) return get(); else return 0;": "pops 'x'",
    f"{ID} proc f(): int [id] {{ return 1; }} return f();": "pops 'id'",
    # Limits
    f"var f: {'func(' * 2600}int{')' * 2600} = 1; return 0;": "deeper than the limit",
}


@pytest.mark.parametrize("text", ACCEPTED)
def test_accepted(text):
    assert result_of(text) == ACCEPTED[text]


@pytest.mark.parametrize("text", REFUSED, ids=lambda text: text[-60:])
def test_refused(text):
    assert REFUSED[text] in refusal_of(text)


@pytest.mark.parametrize(
    "text",
    [
        "var f = fun(v: int) { return fun()[v] { return v; }; }; return 0;",
        "proc f(v: int): func(int) { return fun()[v] { return v; }; } return 0;",
        "proc f(v: int): func(int) { return fun() { return v; }; } return 0;",
        "var v = 0; var f = fun() { var v = 1; return fun()[v] { return v; }; }; return 0;",
        "var v = 1; return fun(g: func(int, [v])) { return 0; };",
        "var v = 1; return <p> fun()[p, v] { return 0; };",
        "proc <p> same(g: func(int, [p])): func(int, [p]) { return g; }"
        " var v = 1; return same<v>(fun()[v] { return v; });",
    ],
)
def test_an_upward_funarg_names_the_variable_and_suggests_a_copy(text):
    message = refusal_of(text)
    assert "'v' would dangle" in message
    assert "'; v'" in message
