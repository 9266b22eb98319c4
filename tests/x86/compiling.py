"""Take Low text down to x86-64, and run every stage and the executable."""

import shutil

import pytest

from languages.x86.forms import Live
from nanopass import Options, from_text, validate
from nanopass.pipeline import run_steps
from passes.low.pipeline import LOW_STEPS
from passes.x86.assembly.listing import emit
from passes.x86.pipeline import BACK_END
from stepwell.toolchain.native import assemble, execute, is_x86_linux
from tests.low import running
from tests.low.running import interpreted

CAN_RUN = is_x86_linux() and bool(shutil.which("as") and shutil.which("ld"))
native = pytest.mark.skipif(not CAN_RUN, reason="needs x86-64 Linux and binutils")


def read(functions, data=""):
    return running.read(functions, data, word="i64")


def stages(program, optimise=True, flags=None):
    options = Options("x86-64", optimise=optimise, flags=flags or {})
    steps = [step for step in [*LOW_STEPS, *BACK_END.steps] if step.applies(options)]
    return list(run_steps(steps, program, options))


def after(name, program, optimise=True):
    return next(stage for stage in stages(program, optimise) if stage.step.name == name)


def assembly(program, optimise=True, flags=None):
    return emit(stages(program, optimise, flags)[-1].program, Options(flags=flags or {}))


def natively(program, optimise=True, stdin=b""):
    return execute(assemble(assembly(program, optimise)), "x86-64", stdin, 60)


def everywhere(program, optimise=True, stdin=b""):
    """The outcome, once each stage that changed something, and the executable, agree on it."""
    expected = interpreted(program, stdin=stdin)
    all_stages = stages(program, optimise)
    for stage in all_stages:
        if stage.program is not stage.before and stage.step in BACK_END.steps:
            assert interpreted(stage.program, stage.language, stdin) == expected, stage.step
    if CAN_RUN:
        binary = assemble(emit(all_stages[-1].program, Options()))
        assert execute(binary, "x86-64", stdin, 60) == expected
    return expected


def x86_program(functions, language):
    """Read and validate the functions, among which is `main`."""
    liveness = ":live-out ()" if Live in language.forms else ""
    overflow = f"(function %stack-overflow [] [(block entry [] unreachable {liveness})])"
    program = from_text(f"(program main [] [{functions} {overflow}])", language)
    validate(program, language)
    return program


def code_of(name, program):
    """The lines of one function's assembly, without directives."""
    text = assembly(program).split(f"\n{name}:\n")[1].split("\t.size")[0]
    return [line.strip() for line in text.splitlines() if not line.startswith("\t.")]
