from tests.driver.samples import saved

PROGRAM = "proc f(n: int): int { return n * n + 1; }\nreturn f(6);\n"
PASS = '''\
"""A student's attempt."""
from nanopass import Pass
from passes.core.anf import Anf

class Mine(Pass, source=Anf.source, target=Anf.target):
    def run(self, program):
        {}
'''


def run_with(cli, text, *words):
    saved("mine.py", text)
    return cli("run", saved("a.f2c", PROGRAM), "--replace-pass", "anf=mine.py", *words)


def test_a_replacement_runs_in_place_of_the_pass(cli):
    answer = run_with(cli, PASS.format("print('mine'); return Anf.apply(program)"))
    assert (answer.status, sorted(answer.out.split())) == (0, ["37", "mine"])


def test_invalid_output_names_the_pass_the_rule_and_the_node(cli):
    status, _, err = run_with(cli, PASS.format("return program"))
    assert status == 70
    assert "pass 'anf' broke the rule 'grammar'" in err
    assert "in the node (" in err
    assert "Traceback" not in err


def test_no_validate_trusts_the_pass(cli):
    words = ["--no-validate", "--stop-after", "anf"]
    assert run_with(cli, PASS.format("return program"), *words) == (0, "37\n", "")


def test_a_crash_shows_only_the_students_frames(cli):
    status, _, err = run_with(cli, PASS.format("return 1 / 0"))
    assert status == 70
    assert "ZeroDivisionError" in err
    assert [line for line in err.splitlines() if "File" in line] == [
        '  File "mine.py", line 7, in run'
    ]


def test_debug_shows_every_frame(cli):
    assert "pipeline.py" in run_with(cli, PASS.format("return 1 / 0"), "--debug").err


def test_returning_no_program_is_the_fault_of_the_pass(cli):
    status, _, err = run_with(cli, PASS.format("pass"))
    assert status == 70
    assert "pass 'anf'" in err


def test_a_syntax_error_is_located(cli):
    status, _, err = run_with(cli, PASS.format("return ("))
    assert status == 70
    assert 'File "mine.py", line 7' in err


def test_a_replacement_must_connect_the_same_languages(cli):
    status, _, err = run_with(cli, PASS.format("pass").replace("Anf.target", "Anf.source"))
    assert status == 70
    assert "'anf' goes from" in err


def test_a_file_must_define_a_pass(cli):
    assert "must define one pass" in run_with(cli, "x = 1").err


def test_a_traceback_quotes_a_file_in_utf_16(cli):
    assert "    return 1 / 0\n" in run_with(cli, PASS.format("return 1 / 0").encode("utf-16")).err


def test_a_pasted_character_is_named(cli):
    assert "NO-BREAK SPACE, perhaps pasted" in run_with(cli, PASS.format("return\xa00")).err


def test_a_pass_that_exits_is_at_fault(cli):
    assert run_with(cli, PASS.format("raise SystemExit(0)")).status == 70
    assert run_with(cli, "raise SystemExit(0)").status == 70
