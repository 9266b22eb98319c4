"""Programs of any size, for timing the compiler."""

_BITC_HEADER = "import bitc.main as main\nprovide bitc.main main\n"
_BITC_MAIN = """
def main.main(argv: string[]) in
  def size: int32 = convert(argv.length)
"""
_BITC_FUNCTION = """
def f{n}(a: int32, b: int32) in
  def sum: mutable int32 = {n}
  loop i: int32 = 0 then i + 1 until i >= a in
    if (i + b) % 3 == {m} then
      sum := sum + i * b
    else
      sum := sum - i
  def next = {call}
  sum + next
"""
_C_FUNCTION = """
int f{n}(int a, int b) {{
  int sum = {n};
  for (int i = 0; i < a; i = i + 1) {{
    if ((i + b) % 3 == {m}) sum = sum + i * b;
    else sum = sum - i;
  }}
  int next = {call};
  return sum + next;
}}
"""
_FOUR_STATEMENTS = """\
  def v{n} = sum * {factor} + {previous}
  if v{n} % 3 == {m} then sum := sum + v{n} else sum := sum - {n}
  loop i: int32 = 0 then i + 1 until i >= size in
    sum := sum + i * v{n}
  sum := sum - v{earlier}
"""


def bitc_functions(count: int) -> str:
    """Ten-line functions, each with a loop, a branch and a call of the one before."""
    main = f"{_BITC_MAIN}  f{count - 1}(size, size) % 2\n"
    return _BITC_HEADER + _functions(_BITC_FUNCTION, count) + main


def c_functions(count: int) -> str:
    """The same functions in C."""
    return _functions(_C_FUNCTION, count)


def _functions(template: str, count: int) -> str:
    calls = ["a", *(f"f{n}(a, sum)" for n in range(count - 1))]
    return "".join(template.format(n=n, m=n % 3, call=call) for n, call in enumerate(calls))


def bitc_long_function(statements: int) -> str:
    """Definitions, branches, loops and assignments. Up to half the variables are live at once."""
    body = [
        _FOUR_STATEMENTS.format(
            n=n, m=n % 3, factor=n % 7 + 2, previous=f"v{n - 1}" if n else "size", earlier=n // 2
        )
        for n in range(statements // 4)
    ]
    start = "  def sum: mutable int32 = size\n"
    return "".join([_BITC_HEADER, _BITC_MAIN, start, *body, "  sum % 2\n"])
