"""The speed of the compiler itself, from BitC to x86-64 text with every validator on."""

from collections.abc import Mapping

from bench.compilers import STEPWELL, installed
from bench.figures import Figure
from bench.inputs import bitc_functions, bitc_long_function, c_functions
from bench.measuring import Bench, Command, Cost

_FUNCTIONS = 200  # of ten lines each


def start_up(bench: Bench) -> list[Figure]:
    """A whole compilation of a tiny program, against xDSL's reading of an empty module."""
    commands = {"one function": _compiling(bench, bitc_functions(1))}
    if xdsl := installed("xdsl-opt"):
        commands["xDSL"] = [xdsl, bench.saved("empty.mlir", "builtin.module {}\n")]
    costs = _race(bench, commands, runs=15)
    if not xdsl:
        return []
    ratio = costs["one function"].seconds / costs["xDSL"].seconds
    return [Figure("Compiling a tiny program: time to xDSL's start-up", ratio, 1)]


def throughput(bench: Bench) -> list[Figure]:
    commands = {"2,000 lines": _compiling(bench, bitc_functions(_FUNCTIONS))}
    if ppci := installed("ppci-cc"):
        twin = bench.saved("twin.c", c_functions(_FUNCTIONS))
        commands["ppci"] = [ppci, "-m", "x86_64", "-O2", "-c", twin, "-o", twin.with_suffix(".o")]
    commands["20,000 lines"] = _compiling(bench, bitc_functions(10 * _FUNCTIONS))
    seconds = {name: cost.seconds for name, cost in _race(bench, commands, runs=1).items()}
    figures = []
    if ppci:
        ratio = seconds["2,000 lines"] / seconds["ppci"]
        figures.append(Figure("Compiling 2,000 lines: time to ppci's", ratio, 0.5))
    growth = seconds["20,000 lines"] / seconds["2,000 lines"]
    return [*figures, Figure("Compiling 20,000 lines: time to that of 2,000", growth, 12)]


def long_function(bench: Bench) -> list[Figure]:
    commands = {f"{n:,} statements": _compiling(bench, bitc_long_function(n)) for n in (500, 5000)}
    short, long = _race(bench, commands, runs=1).values()
    title = "Compiling a function of 5,000 statements"
    return [
        Figure(f"{title}: time to that of 500", long.seconds / short.seconds, 15),
        Figure(f"{title}: memory to that of 500", long.mebibytes / short.mebibytes, 15),
    ]


def _compiling(bench: Bench, text: str) -> Command:
    return [*STEPWELL, bench.saved("program.bitc", text), "--target", "x86-64"]


def _race(bench: Bench, commands: Mapping[str, Command], runs: int) -> dict[str, Cost]:
    bench.measure(_compiling(bench, bitc_functions(1)))  # fills the caches of a first start
    costs = bench.race(commands, runs)
    for name, cost in costs.items():
        print(f"- {name}: {cost.seconds:.2f} s, {cost.mebibytes:.0f} MiB", flush=True)
    return costs
