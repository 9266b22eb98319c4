"""Which pass a change is put down to. The texts stand for programs."""

from stepwell.reviewing.changes import changes_by_cause

OLD = {
    "parse.txt": "a b c\n",
    "anf.txt": "a b c d\n",
    "lay-out-data.txt": "a b c d e\n",
    "wasm/select-instructions.txt": "a b c d e wasm\n",
    "wasm/program.wat": "a b c d e wasm text\n",
    "wasm/program.outcome": "exits with status 0\n",
    "x86-64/lay-out-data.txt": "a b c d e wide\n",
    "x86-64/select-instructions.txt": "a b c d e wide x86\n",
}


def edited(*files):
    return OLD | {file: OLD[file] + "more\n" for file in files}


def groups(before, after, example="f2c/x.f2c"):
    found = changes_by_cause(example, before, after)
    return {
        cause.name: [change.path.removeprefix(f"{example}/") for change in changes]
        for cause, changes in found.items()
    }


def test_an_early_change_takes_every_target_with_it():
    (files,) = groups(OLD, edited(*OLD)).values()
    assert files[0] == "parse.txt" and sorted(files) == sorted(OLD)


def test_each_back_end_has_its_own_group():
    wasm, x86 = "wasm/select-instructions.txt", "x86-64/select-instructions.txt"
    assert groups(OLD, edited(wasm, "wasm/program.wat", x86)) == {
        "wasm/select-instructions": [wasm, "wasm/program.wat"],
        "x86-64/select-instructions": [x86],
    }


def test_a_shared_pass_has_one_group_for_both_word_sizes():
    files = ["lay-out-data.txt", "x86-64/lay-out-data.txt"]
    assert groups(OLD, edited(*files)) == {"lay-out-data": files}


def test_a_back_end_that_branches_off_early_is_not_downstream():
    before = {"parse.txt": "a\n", "lower-statements.txt": "b\n", "i386/program.lst": "c\n"}
    after = before | {"lower-statements.txt": "B\n", "i386/program.lst": "C\n"}
    assert list(groups(before, after, "mu/x.mu")) == ["lower-statements", "i386/program.lst"]


def test_a_change_after_the_programs_agree_again_has_its_own_cause():
    assert list(groups(OLD, edited("parse.txt", "lay-out-data.txt"))) == ["parse", "lay-out-data"]


def test_warnings_and_outcomes_cause_nothing_downstream():
    after = edited("wasm/program.outcome", "anf.txt") | {"parse.warnings.txt": "careful\n"}
    assert list(groups(OLD, after)) == ["parse", "outcomes", "anf"]


def test_a_new_pass_is_shown_against_the_stage_before():
    found = changes_by_cause("f2c/x.f2c", OLD, OLD | {"tidy-jumps.txt": "a b c d\ntidy\n"})
    ((change,),) = found.values()
    assert change.diff.endswith("\n a b c d\n+tidy\n")


def test_a_removed_pass_leads_what_followed_it():
    after = edited("lay-out-data.txt", "x86-64/lay-out-data.txt")
    assert groups(OLD | {"gone.txt": "a b c d gone\n"}, after) == {
        "gone": ["gone.txt", "lay-out-data.txt", "x86-64/lay-out-data.txt"]
    }


def test_a_renamed_pass_is_one_change():
    before = {file.replace("anf", "flatten"): text for file, text in OLD.items()}
    ((cause, (change,)),) = changes_by_cause("f2c/x.f2c", before, OLD).items()
    assert (cause.name, change.old_path, change.diff) == ("anf", "f2c/x.f2c/flatten.txt", "")


def test_a_later_pass_that_takes_over_is_no_renaming():
    before = OLD | {"gone.txt": "a b c gone\n", "anf.txt": "a b c gone d\n"}
    after = OLD | {"anf.txt": "a b c d f g\n", "tidy-jumps.txt": "a b c gone\n"}
    assert list(groups(before, after)) == ["gone"]


def test_an_error_that_moves_belongs_to_the_pass_that_let_it_through():
    found = groups({"parse.error.txt": "early\n"}, {"check-types.error.txt": "late\n"})
    assert found == {"parse": ["parse.error.txt", "check-types.error.txt"]}


def test_files_of_no_pass_are_strays():
    before = OLD | {"anf.txt.orig": "", "arm/program.s": "ret\n"}
    assert groups(before, OLD) == {"stray-files": ["anf.txt.orig", "arm/program.s"]}
