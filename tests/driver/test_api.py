import pytest

import stepwell
from tests.driver.samples import SAMPLES, bitc_main


def test_the_api_gives_what_the_command_line_prints(cli, tmp_path):
    (path := tmp_path / "a.sil").write_text(SAMPLES["sil"])
    program = stepwell.load(path, target="x86-64", optimise=False)
    words = [path, "--target", "x86-64", "-O0"]
    assert program.compile() == cli(*words).out
    assert program.after("anf").dump() == cli(*words, "--stop-after", "anf").out


def test_going_on_leaves_a_program_as_it_was():
    seen = []
    start = stepwell.loads(SAMPLES["sil"], lang="sil", on_stage=lambda s: seen.append(s.step.name))
    stages = list(start.stages("anf"))
    assert [stage.last_pass for stage in stages] == seen
    assert (seen[0], seen[-1], stages[-1].language.name) == ("parse", "anf", "anf")
    assert (start.last_pass, start.language.name) == (None, "source")


@pytest.mark.parametrize("target", ["interp", "wasm"])
def test_run_takes_input_and_reports_a_trap(target):
    echo = "io.write_byte(io.stdout, io.read_byte(io.stdin))"
    program = stepwell.loads(bitc_main(echo, echo, "0"), lang="bitc", target=target)
    assert program.run(b"ab") == (0, b"ab", b"")
    short = program.run(b"a")
    assert (short.status, short.stdout) == (101, b"a")
    assert short.trap


def test_a_step_limit_ends_an_endless_loop():
    program = stepwell.loads(r"main = (\x -> x x) (\x -> x x)", lang="sil")
    with pytest.raises(stepwell.OutOfSteps):
        program.after("anf").interpret(step_limit=100)


def test_a_rejection_is_located():
    with pytest.raises(stepwell.Rejection) as raised:
        stepwell.loads("main =\n  x", "mine.sil").check()
    assert str(raised.value.span) == "mine.sil:2:3"


@pytest.mark.parametrize("flags", [{"typechek": []}, {"prelude": "a.sil"}, {"typecheck": True}])
def test_wrong_flags_are_refused(flags):
    with pytest.raises(stepwell.UsageError):
        stepwell.loads("main = 0", lang="sil", flags=flags)
