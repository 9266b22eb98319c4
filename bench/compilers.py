"""Stepwell and its peers: how each builds a program, and how that program is started."""

import os
import platform
import shutil
import sys
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

from bench.measuring import Bench, Command, Cost

HERE = Path(__file__).resolve().parent
STEPWELL: Command = [sys.executable, HERE.parent / "driver.py"]
_WASM_HOST: Command = [sys.executable, HERE / "wasm_host.py"]

_PACKAGES = {
    "as": "Debian's binutils",
    "gcc": "Debian's gcc",
    "ocamlopt": "Debian's ocaml-nox",
    "chezscheme": "Debian's chezscheme",
    "ppci-cc": "ppci from PyPI",
    "xdsl-opt": "xdsl from PyPI",
}


def installed(program: str) -> str | None:
    """Where a program is, on PATH or beside this Python. Says so if it is missing."""
    folders = [*os.get_exec_path(), os.path.dirname(sys.executable)]
    found = shutil.which(program, path=os.pathsep.join(folders))
    if found is None:
        print(f"Skipped what needs {program}, which is not on PATH: install {_PACKAGES[program]}.")
    return found and os.path.abspath(found)


class Compiler(NamedTuple):
    name: str
    suffix: str  # of the kernels in its language
    steps: Callable[[Path, Path], list[Command]]  # from a source to a program
    needs: str | None = None
    host: Command = ()  # what runs the program, unless it is an executable
    empty: str | None = None  # with a host, a program that does nothing

    def is_usable(self) -> bool:
        if self.name == "x86-64" and platform.machine() != "x86_64":
            print("Skipped x86-64, which this machine cannot run.")
            return False
        return self.needs is None or installed(self.needs) is not None

    def build(self, bench: Bench, name: str, text: str) -> Command:
        """Build a program, and return the command that runs it."""
        source = bench.saved(name, text)
        program = source.with_name("program")
        for step in self.steps(source, program):
            bench.measure(step)
        return [*self.host, program]

    def overhead(self, bench: Bench) -> Cost:
        """What the host takes to run nothing. A Scheme's memory is its run-time system's own."""
        if self.empty is None:
            return Cost(0, 0)
        command = self.build(bench, f"empty{self.suffix}", self.empty)
        cost = bench.race({"empty": command}, runs=5)["empty"]
        return cost if self is WASM else Cost(cost.seconds, 0)


def x86(*flags: str) -> Compiler:
    def steps(source: Path, program: Path) -> list[Command]:
        return [[*STEPWELL, "build", source, "--target", "x86-64", *flags, "-o", program]]

    return Compiler("x86-64", ".bitc", steps, needs="as")


def _wasm(source: Path, program: Path) -> list[Command]:
    module = program.with_suffix(".wasm")
    return [[*STEPWELL, "build", source, "-o", module], [*_WASM_HOST, "compile", module, program]]


def _gcc(source: Path, program: Path) -> list[Command]:
    return [["gcc", "-O2", "-ffp-contract=off", source, "-o", program]]


def _ocaml(source: Path, program: Path) -> list[Command]:
    return [["ocamlopt", "-inline", "200", source, "-o", program]]


def _chez(source: Path, program: Path) -> list[Command]:
    script = source.with_name("build.scm")
    script.write_text(f'(optimize-level 3) (compile-program "{source}" "{program}")', "utf-8")
    return [["chezscheme", "--script", script]]


_EMPTY_BITC = """import bitc.main as main
provide bitc.main main
def main.main(argv: string[]) in 0
"""

X86 = x86()
WASM = Compiler("wasm", ".bitc", _wasm, host=[*_WASM_HOST, "run"], empty=_EMPTY_BITC)
GCC = Compiler("gcc", ".c", _gcc, "gcc")
OCAML = Compiler("OCaml", ".ml", _ocaml, "ocamlopt")
CHEZ = Compiler(
    "Chez", ".ss", _chez, "chezscheme", host=["petite", "--program"], empty="(import (chezscheme))"
)


def usable(*compilers: Compiler) -> Sequence[Compiler]:
    return [compiler for compiler in compilers if compiler.is_usable()]
