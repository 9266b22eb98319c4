"""The speed and memory of the code that Stepwell makes."""

import tomllib
from collections.abc import Mapping
from pathlib import Path
from statistics import geometric_mean

from bench.compilers import CHEZ, GCC, HERE, OCAML, WASM, X86, Compiler, usable, x86
from bench.figures import Figure, heading, row
from bench.measuring import Bench, Command, Cost

_MOST_MEBIBYTES = 32

Results = Mapping[str, list[Cost]]  # for each compiler, its cost on each kernel


def expected_outputs(folder: str) -> dict[str, str]:
    tables = tomllib.loads((HERE / folder / "expected.toml").read_text("utf-8"))
    return {name: table["stdout"] for name, table in tables.items()}


def kernels(bench: Bench) -> list[Figure]:
    """The same programs in BitC, C, OCaml and Scheme."""
    compilers = usable(GCC, X86, WASM, OCAML, CHEZ)
    overheads = {each.name: each.overhead(bench) for each in compilers}
    results: Results = {each.name: [] for each in compilers}
    print(heading("Kernel", *results))
    for kernel, expected in expected_outputs("kernels").items():
        if bench.kernels and kernel not in bench.kernels:
            continue
        stem = HERE / "kernels" / kernel / kernel
        commands = {c.name: _built(bench, c, stem.with_suffix(c.suffix)) for c in compilers}
        for name, cost in bench.race(commands, 3, expected).items():
            results[name].append(cost.less(overheads[name]))
        print(row(kernel, *[_cell(costs[-1]) for costs in results.values()]), flush=True)
    return _kernel_figures(results)


def _kernel_figures(results: Results) -> list[Figure]:
    figures = []
    for ours, peer, bound in (
        (X86.name, GCC.name, 1.25),
        (X86.name, OCAML.name, 1),
        (X86.name, CHEZ.name, 1),
        (WASM.name, GCC.name, 2),
    ):
        if ours in results and peer in results:
            pairs = zip(results[ours], results[peer], strict=True)
            ratios = [mine.seconds / theirs.seconds for mine, theirs in pairs]
            title = f"Kernels on {ours}: time to {peer}'s"
            figures.append(Figure(f"{title}, mean", geometric_mean(ratios), bound))
            if (ours, peer) == (X86.name, GCC.name):
                figures.append(Figure(f"{title}, worst", max(ratios), 3))
    for ours in (X86.name, WASM.name):
        if ours in results:
            peak = max(cost.mebibytes for cost in results[ours])
            figures.append(Figure(f"Kernels on {ours}: peak MiB, worst", peak, _MOST_MEBIBYTES))
    return figures


def appel(bench: Bench) -> list[Figure]:
    """A program that takes 8 GB unless each round's list is freed."""
    figures = []
    for compiler in usable(X86, WASM):
        command = _built(bench, compiler, HERE / "appel.f2c")
        cost = bench.race({"appel": command}, 1, "500000000\n")["appel"]
        cost = cost.less(compiler.overhead(bench))
        print(f"- {compiler.name}: {_cell(cost)}", flush=True)
        title = f"Appel's example on {compiler.name}: peak MiB"
        figures.append(Figure(title, cost.mebibytes, _MOST_MEBIBYTES))
    return figures


def sil(bench: Bench) -> list[Figure]:
    """What the optimisations gain on SIL, whose every call would otherwise build pairs."""
    if not X86.is_usable():
        return []
    figures = []
    for name, expected in expected_outputs("sil").items():
        source = HERE / "sil" / name
        commands = {"-O0": _built(bench, x86("-O0"), source), "": _built(bench, X86, source)}
        plain, optimised = bench.race(commands, 5, expected).values()
        print(f"- {name}: {_cell(optimised)}; with -O0, {_cell(plain)}", flush=True)
        gain = plain.seconds / optimised.seconds
        figures.append(Figure(f"{name} on x86-64: speed to `-O0`'s", gain, 2, is_floor=True))
    return figures


def _built(bench: Bench, compiler: Compiler, source: Path) -> Command:
    return compiler.build(bench, source.name, source.read_text("utf-8"))


def _cell(cost: Cost) -> str:
    return f"{cost.seconds:.3f} s, {cost.mebibytes:.1f} MiB"
