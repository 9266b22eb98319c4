"""The quick share of `make fuzz`, and proof that the harness notices what it is there to notice."""

import pytest

import stepwell
from tests.fuzz import differential
from tests.fuzz.__main__ import main
from tests.fuzz.trials import EXTENSIONS, FAILED, dump_trials, program_trials, source_trials

for_each_language = pytest.mark.parametrize("language", EXTENSIONS)


def answers(trials):
    trials = list(trials)
    assert [f"{t.command}\n{t.problem}\n{t.text}" for t in trials if t.answer == FAILED] == []
    return {trial.answer for trial in trials}


@for_each_language
def test_random_programs_agree_with_their_interpreter(language):
    seeds = range(len(differential.configurations_of(EXTENSIONS[language])))
    trials = (trial for seed in seeds for trial in program_trials(language, seed, rotate=True))
    assert "agreed" in answers(trials)


@for_each_language
@pytest.mark.parametrize("trials", [source_trials, dump_trials])
def test_mutants_are_accepted_or_refused_with_a_position(trials, language):
    assert "refused" in answers(trial for seed in range(12) for trial in trials(language, seed))


def campaign(folder):
    return main(
        ["--languages=f2c", "--kinds=programs", "--count=1", "--rotate", f"--folder={folder}"]
    )


def test_a_campaign_goes_on_from_its_log(tmp_path, capsys):
    assert [campaign(tmp_path), campaign(tmp_path)] == [0, 0]
    assert (
        "f2c: 2 programs\n  wasm        1 agreed\n  wasm -O0    1 agreed" in capsys.readouterr().out
    )


def test_a_miscompiled_program_is_saved_with_its_command(tmp_path, monkeypatch):
    def another_program(program, *rest):
        return run(stepwell.loads("return 12345;", lang="f2c"), *rest)

    run = differential.observe_executable
    monkeypatch.setattr(differential, "observe_executable", another_program)
    assert campaign(tmp_path) == 1
    saved = tmp_path / "f2c-programs-0.f2c"
    assert stepwell.load(saved).run().status == 0
    report = saved.with_suffix(".txt").read_text()
    assert report.startswith(f"$ stepwell verify {saved} --target wasm")
    assert "compiled it writes '12345\\n'" in report


@pytest.mark.parametrize("trials", [program_trials, source_trials, dump_trials])
def test_a_traceback_is_a_failure(trials, monkeypatch):
    next(trials("f2c", 0))  # so that the dump to mutate is at hand
    monkeypatch.setattr(stepwell, "loads", lambda *_, **__: 1 // 0)
    trial = next(trials("f2c", 0))
    assert trial.answer == FAILED
    assert "ZeroDivisionError" in trial.problem
