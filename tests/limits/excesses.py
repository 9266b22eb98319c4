"""Programs past each stated limit. Most are short, and would grow without bound."""

from typing import NamedTuple

from tests.limits.shapes import each

DEEP = 100_001
DIGITS = "9" * 1_000_000
BITC = "import bitc.main as main\nprovide bitc.main main\n"
DUMP = (
    "; stepwell dump 1\n; lang: sil\n; pass: parse\n; target: wasm\n"
    '; options: {"optimise": true, "flags": {}}\n'
)


class Excess(NamedTuple):
    file: str
    mentions: str
    text: str
    words: tuple = ()


def _bitc(result, definitions=""):
    return f"{BITC}{definitions}def main.main(argv) in\n  {result}\n"


NESTING = [
    Excess("brackets.sil", "100,000", "main = " + "(" * DEEP + "0" + ")" * DEEP),
    Excess("brackets.isil", "100,000", "(" * DEEP + "0" + ")" * DEEP),
    Excess("brackets.eph", "100,000", "(" * DEEP + "0" + ")" * DEEP),
    Excess("brackets.f2c", "100,000", "return " + "(" * DEEP + "0" + ")" * DEEP + ";"),
    Excess("brackets.bitc", "100,000", _bitc("(" * DEEP + "0" + ")" * DEEP)),
    Excess("blocks.mu", "100,000", "fn main [\n" + "{\n" * DEEP + "}\n" * DEEP + "]\n"),
    Excess("brackets.dump", "100,000", DUMP + "(left " * DEEP + "0" + ")" * DEEP),
]

LITERALS = [
    Excess("digits.sil", "1,000 digits", f"main = {DIGITS}"),
    Excess("digits.eph", "largest I32", DIGITS),
    Excess("digits.f2c", "largest int", f"return {DIGITS};"),
    Excess("digits.bitc", "does not fit", _bitc(DIGITS)),
    Excess("digits.mu", "32 bits", f"fn main [\nprint {DIGITS}\n]\n"),
    Excess("digits.dump", "valid int", f"{DUMP}(program [] {DIGITS})"),
    Excess("exponent.bitc", "exponent", _bitc("convert(1.0e999999999999)")),
    Excess("number.sil", "2,000,000", "main = 2000001"),
    Excess("repeats.sil", "2,000,000", "main = $2000001"),
    Excess("string.sil", "100,000", f'main = "{"a" * DEEP}"'),
]

GROWTH = [
    Excess(
        "open_names.sil",
        "200,000",
        "d0 = [a, b, c, d]\n"
        + each(60, "d#i = [\\a -> d#h, \\b -> d#h, \\c -> d#h, \\d -> d#h]\n")
        + "main = \\a b c d -> d60",
    ),
    Excess(
        "types.sil",
        "1,000,000",
        "d0 = \\x f -> f x x\n" + each(40, "d#i = \\x -> d#h (d#h x)\n") + "main = d40",
        ("--typecheck",),
    ),
    Excess(
        "aliases.eph",
        "10,000",
        "type T0 = I32\n" + each(60, "type T#i = (T#h, T#h)\n") + "fn f(x: T60): I32 = 0",
    ),
    Excess("pairs.eph", "10,000", "let p = 0 in " + "let p = (p, p) in " * 60 + "0"),
    Excess("copies.eph", "10,000", "copy(" * 60 + "0" + ")" * 60),
    Excess(
        "results.f2c",
        "2,500",
        "var f = 0;\n" + "var f = fun(; f) { return f; };\n" * 2_600 + "return 0;",
    ),
    Excess("pairs.bitc", "10,000", _bitc("def p = true\n" + "  def p = (p, p)\n" * 60 + "  0")),
    Excess(
        "doubling.bitc",
        "10,000",
        _bitc("f40(true); 0", "def f0(x) = (x, x)\n" + each(40, "def f#i(x) = f#h(f#h(x))\n")),
    ),
    Excess(
        "instantiations.bitc",
        "too many types",
        _bitc(
            "f40(true)",
            "def f0(x) = 0 : int32\n" + each(40, "def f#i(x) = f#h(dup(x)) + f#h(some(x))\n"),
        ),
    ),
    Excess(
        "instances.bitc",
        "ever larger types",
        _bitc(
            "size(true)",
            "trait Size('a) { size : fn('a) -> int32 }\n"
            "instance Size('a) { size = lambda(x) size(dup(x)) }\n",
        ),
    ),
    Excess(
        "nested_data.bitc",
        "10,000",
        _bitc(
            "def n : Nest(bool) = End\n  0",
            "boxed union Nest('a) { End; More { item : 'a; rest : Nest(('a, 'a)) } }\n",
        ),
    ),
    Excess(
        "structs.bitc",
        "1 GiB",
        _bitc(
            "convert(sizeof(S60))",
            "unboxed struct S0 { a : int32 }\n"
            + each(60, "unboxed struct S#i { a : S#h; b : S#h }\n"),
        ),
    ),
    Excess(
        "array.bitc",
        "1 GiB",
        _bitc("f(none)", "def f(a : optional(int64[4000000000])) = 0 : int32\n"),
    ),
    Excess(
        "products.mu",
        "2^28",
        "type t0 [\na : int\n]\n"
        + each(60, "type t#i [\na : t#h\nb : t#h\n]\n")
        + "fn main [\n]\n",
    ),
    Excess("array.mu", "2^28", "var a : (array int 2000000000)\nfn main [\n]\n"),
]
