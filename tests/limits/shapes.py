"""Programs that are long or deep in one way each. Given a size n, each prints n.

Where an optimiser could work the result out, it starts from a value that a recursion hides.
"""

from collections.abc import Callable
from typing import NamedTuple

FULL_LENGTH = 20_000
FULL_DEPTH = 1_000


class Shape(NamedTuple):
    lang: str
    name: str
    full_size: int
    text: Callable[[int], str]


SHAPES = []


def _shape(full_size):
    def declare(function):
        lang = function.__name__.partition("_")[0]
        SHAPES.append(Shape(lang, function.__name__, full_size, function))
        return function

    return declare


long, deep = _shape(FULL_LENGTH), _shape(FULL_DEPTH)


def each(n, template):
    """The template for i from 1 to n, where h is the number before i."""
    return "".join(template.replace("#i", str(i + 1)).replace("#h", str(i)) for i in range(n))


# SIL


@long
def sil_definitions(n):
    return "x0 = 0\n" + each(n, "x#i = {x#h, 0}\n") + f"main = x{n}\n"


@long
def sil_lets(n):
    return "main = (\\x0 ->\n" + each(n, "let x#i = {x#h, 0} in\n") + f"x{n}) 0\n"


@long
def sil_applications(n):
    chain = each(n, "x#i = next x#h\n")
    return f"next = \\n -> {{n, 0}}\nx0 = trace 0\n{chain}main = x{n}\n"


@long
def sil_elements(n):
    return f"main = left trace [{n}" + ", 2" * n + "]"


@deep
def sil_calls(n):
    return "next = \\n -> {n, 0}\nmain = " + "next (" * n + "0" + ")" * n


@deep
def sil_lambdas(n):
    return "main = " + "(\\x -> " * n + "x" + ") {x, 0}" * (n - 1) + ") 1"


@deep
def sil_ifs(n):
    return "main = (\\x -> " + "if x then {" * n + "0" + ", 0} else 0" * n + ") (trace 1)"


# Ephapax


def _ephapax(body):
    zero = "fn zero(n: I32): I32 = if n == 0 then 0 else zero(n - 1) * 3\n"
    return f"{zero}fn main(): I32 = let x = zero(9) in\n{body}\n"


@long
def eph_lets(n):
    return _ephapax("let y = x + 1 in\n" + "let x = x + y in\n" * n + "x")


@long
def eph_statements(n):
    return _ephapax("region r {\n" + 'print(String.new@r(""));\n' * n + f"{n} }}")


@long
def eph_live_variables(n):
    return _ephapax(
        "let x0 = x + 1 in\n" + each(n, "let x#i = x#h * x0 in\n") + each(n, "x#i + ") + "0"
    )


@_shape(FULL_LENGTH // 2)  # each string takes three statements
def eph_live_strings(n):
    made = each(n, 'let s#i = String.new@r("a") in\n')
    used = each(n, "let x = x + String.len(&s#i) in drop(s#i);\n")
    return _ephapax(f"region r {{\n{made}{used}x }}")


@long
def eph_scratch_regions(n):
    body = 'let s = String.new@r("a") in let k = String.len(&s) in drop(s); k'
    return _ephapax(f"let x = x + region r {{ {body} }} in\n" * n + "x")


@deep
def eph_curried(n):
    return _ephapax("(" + each(n, "fn(a#i: I32) -> ") + "a1 + x)" + f"({n})" * n)


@deep
def eph_operands(n):
    return _ephapax("(x + 1 + " * n + "0" + ")" * n)


@deep
def eph_ifs(n):
    return _ephapax(each(n, "if x < #i then (") + str(n) + each(n, ") else #h"))


@deep
def eph_lambdas(n):
    return _ephapax("(fn(y: I32) -> y + " * n + "x" + ")(1)" * n)


@deep
def eph_regions(n):
    opening = 'region r#i { let s#i = String.new@r#i("a") in let x = x + String.len(&s#i) in ('
    closing = "".join(f") + (drop(s{i}); 0) }}" for i in range(n, 0, -1))
    return _ephapax(each(n, opening + "\n") + "x" + closing)


@deep
def eph_pairs(n):
    return _ephapax("let p = " + "(x, " * n + str(n) + ")" * n + " in p" + ".1" * n)


# F2C


def _f2c(body):
    zero = "if (n == 0) return 0; else { var r = zero(n - 1); return r * 3; }"
    return f"proc zero(n: int): int {{ {zero} }}\nvar x = zero(9);\n{body}\n"


@long
def f2c_variables(n):
    return _f2c("var y = x + 1;\n" + "var x = x + y;\n" * n + "return x;")


@long
def f2c_calls(n):
    body = "var x = next(x);\n" * n + "return x;"
    next_ = "proc next(n: int): int { return n + 1; }\n"
    return _f2c(f"{next_}proc all(x: int): int {{\n{body} }}\nreturn all(x);")


@long
def f2c_lets(n):
    return _f2c("return " + "let x = x + 1 in\n" * n + "x;")


@long
def f2c_procs(n):
    chain = each(n, "proc f#i(n: int): int { var r = f#h(n); return r + 1; }\n")
    return _f2c(f"proc f0(n: int): int {{ return n; }}\n{chain}return f{n}(x);")


@deep
def f2c_operands(n):
    return _f2c("return length(" + "cons(x, " * n + "nil" + ")" * n + ");")


@deep
def f2c_ifs(n):
    return _f2c(each(n, "if (x < #i) { ") + f"return {n};" + each(n, " } else return #h;"))


@deep
def f2c_functions(n):
    opening, closing = "proc f(x: int): int {\n", "} var r = f(x); return r + 1;\n"
    return _f2c(opening * n + "return x;" + closing * n)


@deep
def f2c_curried(n):
    function = "fun() { return " * n + str(n) + "; }" * n
    return _f2c(f"var f = {function};\n" + "var f = f();\n" * n + "return f;")


@deep
def f2c_effect_parameters(n):
    function = each(n, "<p#i> ") + "fun() [" + each(n, "p#i, ") + f"x] {{ return x + {n}; }}"
    return _f2c(f"var f = {function};\nf" + "<x>" * n + "();")


# BitC


def _bitc(statements, result):
    return f"""import bitc.main as main
import bitc.stdio as io
provide bitc.main main
exception Never
def zero(n : int32) = if n == 0 then 0 : int32 else zero(n - 1) * 3
def main.main(argv) in
  def x : mutable int32 = zero(9)
{statements}
  def result : int32 = {result}
  io.write_int(io.stdout, result, 10)
  io.write_string(io.stdout, "\\n")
  0
"""


@long
def bitc_statements(n):
    return _bitc("  def y = x + 1\n" + "  x := x + y\n" * n, "x")


@long
def bitc_definitions(n):
    return _bitc("  def y = x + 1\n" + "  def x = x + y\n" * n, "x")


@long
def bitc_branches(n):
    return _bitc(each(n, "  when x < #i do x := x + 1\n"), "x")


@long
def bitc_live_cells(n):
    made = each(n, "  def c#i = if zero(x) == 0 then dup(x + 1) else throw Never\n")
    return _bitc(made, each(n, "deref(c#i) + ") + "0")


@deep
def bitc_operands(n):
    return _bitc("", "(x + 1 + " * n + "0" + ")" * n)


@deep
def bitc_pairs(n):
    return _bitc("  def p = " + "(x, " * n + str(n) + ")" * n, "p" + ".snd" * n)


@deep
def bitc_ifs(n):
    return _bitc("", each(n, "if x < #i then ") + str(n) + each(n, " else #h"))


@deep
def bitc_lambdas(n):
    return _bitc("", "(lambda(y) y + " * n + "x" + ")(1)" * n)


@deep
def bitc_loops(n):
    return _bitc(
        "  " + each(n, "loop i = 0 then i + 1 until x >= #i in { x := x + 1; ") + "()" + " }" * n,
        "x",
    )


@deep
def bitc_handlers(n):
    body = "try { (if zero(x) > 0 then throw Never else 1) + { " * n
    return _bitc("", body + "x" + " } } catch e otherwise 0" * n)


# Mu


def _mu(body):
    return f"fn main [\nvar x/EAX : int\nx <- copy 0\n{body}print x\n]\n"


@long
def mu_statements(n):
    return _mu("x <- add 1\n" * n)


@long
def mu_variables(n):
    return _mu(each(n // 3, "var v#i : int\nv#i <- add 3\nx <- add v#i\n") + f"x <- add {n % 3}\n")


@long
def mu_branches(n):
    return _mu(each(n, "var v#i : int\n{\ncompare x, v#i\nbreak-if <\nx <- add 1\n}\n"))


@long
def mu_fields(n):
    uses = "".join(f"p/ECX <- get g, {4 * i}\n*p <- add 1\nx <- add *p\n" for i in range(n))
    return "type t [\n" + each(n, "f#i : int\n") + "]\nvar g : t\n" + _mu(uses)


@deep
def mu_blocks(n):
    return _mu(each(n, "{\ncompare x, #i\nbreak-if >\nx <- add 1\n") + "}\n" * n)


@deep
def mu_loops(n):
    return _mu("{\nx <- add 1\n" * n + each(n, "compare x, #i\nloop-if <\n}\n"))
