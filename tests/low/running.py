"""Read Low text, take it through the passes, and run it."""

from languages.low.low import LOW
from nanopass import Options, from_text, validate
from nanopass.pipeline import run_steps
from passes.low.pipeline import LOW_STEPS
from passes.wasm.pipeline import BACK_END
from passes.wasm.wat import emit
from stepwell.interpreting import interpret
from stepwell.toolchain.wasm import assemble
from stepwell.toolchain.wasm_host import run_module


def read(functions, data="", word="i32"):
    """`word` in the text stands for the word type."""
    program = from_text(f"(program main word [{data}] [{functions}])".replace("word", word), LOW)
    validate(program, LOW)
    return program


def main(body, locals_="", slots=""):
    return f"(function main [] i32 :locals [{locals_}] :slots [{slots}] {body} (return (i32 0)))"


def show(value):
    """A statement that prints an i32 and a space."""
    digits = f"(call _ %write-int (i32 1) (extend i64 {value}))"
    return f"{digits} (call _ %write-byte (i32 1) (i32 32))"


def stages(program, optimise=True):
    """Down to WebAssembly if the word size allows."""
    options = Options(word_size=program.word.size, optimise=optimise)
    steps = [*LOW_STEPS, *(BACK_END.steps if options.word_size == 4 else [])]
    return list(run_steps([step for step in steps if step.applies(options)], program, options))


def interpreted(program, language=LOW, stdin=b"", step_limit=None):
    return interpret(program, language, Options(), stdin, step_limit)


def wat(program, optimise=True):
    return emit(stages(program, optimise)[-1].program, Options())


def on_wasmtime(program, optimise=True, stdin=b""):
    return run_module(assemble(wat(program, optimise)), stdin, 60)


def everywhere(program, optimise=True, stdin=b""):
    """The outcome, once every stage that changed something, and wasmtime, has agreed on it."""
    expected = interpreted(program, stdin=stdin)
    all_stages = stages(program, optimise)
    for stage in all_stages:
        if stage.program is not stage.before:
            assert interpreted(stage.program, stage.language, stdin) == expected, stage.step
    if program.word.size == 4:
        binary = assemble(emit(all_stages[-1].program, Options()))
        assert run_module(binary, stdin, 60) == expected
    return expected
