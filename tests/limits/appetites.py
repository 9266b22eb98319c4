"""Programs that write a 7 and then want more stack, or more heap, than there is."""

_BITC = """import bitc.main as main
import bitc.stdio as io
provide bitc.main main
{}
def main.main(argv) in
  io.write_string(io.stdout, "7")
  grow({})
"""

ENDLESS_RECURSIONS = {
    "sil": r"main = (\seven -> (\f -> {f f, 0}) (\f -> {f f, 0})) (trace 7)",
    "eph": "fn grow(n: I32): I32 = grow(n + 1) * 3 + n\nfn main(): I32 = (print_i32(7); grow(0))",
    "f2c": "proc grow(n: int): int { var r = grow(n + 1); return r * 3 + n; } return grow(0);",
    "bitc": _BITC.format("def grow(n : int32) = grow(n + 1) * 3 + n", "0"),
    "mu": "fn grow [\ngrow\nprint 0\n]\nfn main [\nprint 7\ngrow\n]\n",
}

ENDLESS_HOARDS = {
    "sil": r"main = (\seven -> (\f -> f f 0) (\f list -> f f {list, list})) (trace 7)",
    "eph": """
        fn grow(s: String@r): I32 =
          let n = String.len(&s) in
          let more = String.slice(&s, 1, n) in
          if n < 1000000 then grow(String.concat(s, more))
          else (let later = grow(s) in drop(more); later)
        fn main(): I32 = region r { print_i32(7); grow(String.new@r("ab")) }
    """,
    "f2c": """
        proc grow(items: int list, n: int): int {
          if (n < 0) return length(items); else return grow(cons(n, items), n + 1);
        }
        return grow(nil, 0);
    """,
    "bitc": _BITC.format(
        "def grow(kept : list(int64[])) ="
        " if length(kept) > 1000000 then 0 : int32"
        " else grow(cons(MakeVector(100000, lambda(i) 1), kept))",
        "nil",
    ),
    "mu": "fn main [\nvar r : (ref (array char))\nprint 7\n{\nr <- alloc 1000000\nloop\n}\n]\n",
}
