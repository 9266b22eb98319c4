"""Work out an example's snapshots: one plain file for each pass that changed it.

    snapshots/sil/demo.sil/anf.txt                       a pass that the targets share
    snapshots/sil/demo.sil/wasm/select-instructions.txt  a back end's pass
    snapshots/sil/demo.sil/wasm/program.wat              the target's text
    snapshots/sil/demo.sil/wasm/program.outcome          what the source means on that target
    snapshots/sil/errors/unbound.sil/parse.error.txt     what the rejecting pass said

Shared passes are shown for the default target. Another target's folder repeats only the stages in
Low, where its word size shows. No name holds a position, so a new pass renames nothing.
"""

from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from languages.low import forms as low
from nanopass import Node, Rejection, Step, to_text
from nanopass.limits import deeply
from nanopass.text.printer import to_key
from passes.pipelines import DEFAULT_TARGET
from stepwell.examples import Example, loaded
from stepwell.program import Program
from stepwell.support_code import without_support
from stepwell.verifying.behaviour import Behaviour, observe_stage

OUTCOME = "program.outcome"
_STEP_LIMIT = 1_000_000


class Snapshot(NamedTuple):
    file: str  # below the example's folder
    text: str
    target: str
    step: Step | None  # None for the target's text and the outcome


@dataclass
class Record:
    """What compiling one example for each of its targets showed."""

    snapshots: list[Snapshot] = field(default_factory=list)  # in the order of the passes
    changed_by: list[Step] = field(default_factory=list)  # if only in support code, too
    warned_by: list[Step] = field(default_factory=list)
    rejected_by: Step | None = None
    reached: dict[str, Program] = field(default_factory=dict)  # the last stage, by target


def record_of(example: Example) -> Record:
    record = Record()
    fill_record(record, example)
    return record


def fill_record(record: Record, example: Example) -> None:
    """If a pass fails, the record keeps what came before."""
    for target in example.targets:
        if record.rejected_by is None:
            with loaded(example.path, [*example.words, "--target", target]) as program:
                _Recorder(record, program, example).record_all()


def outcome_text(run: Behaviour) -> str:
    """A run, as lines that each complete a sentence that starts with "it"."""
    streams = [(run.stdout, ""), (run.stderr, " to standard error")] if run.is_complete else []
    writes = [
        f"writes {repr(line).removeprefix('b')}{where}\n"
        for output, where in streams
        for line in output.splitlines(keepends=True)
    ]
    return "".join([*writes, f"{run.how_it_ends}\n"])


def is_whole(outcome: str) -> bool:
    """Whether the run was not cut short."""
    return not outcome.startswith("is still running")


def stored_files(folder: Path) -> list[str]:
    """The files in an example's folder, named as in `Snapshot.file`."""
    return sorted(p.relative_to(folder).as_posix() for p in folder.rglob("*") if p.is_file())


class _Recorder:
    """Follows one target's pipeline."""

    def __init__(self, record: Record, program: Program, example: Example) -> None:
        self.record = record
        self.program = program
        self.only_error = example.is_error
        self.stdin = example.stdin
        self.target = program.target
        self.text = ""  # of the current stage

    def record_all(self) -> None:
        pipeline = self.program.pipeline
        source = self.record.reached[self.target] = self.program
        for step in pipeline.steps:
            try:
                later = self.program.after(step.name)
            except Rejection as rejection:
                self.record.rejected_by = step
                self.add(f"{step.name}.error.txt", f"{rejection}\n", step)
                return
            if not self.only_error:
                self.record_stage(step, later)
            self.program = self.record.reached[self.target] = later
            if step.name == pipeline.front_end.interpreted_after:
                source = later
        if pipeline.back_end and not self.only_error:
            text = replace(self.program, tree=without_support(self.program.tree)).compile()
            self.add(f"{self.target}/program.{pipeline.back_end.suffix.lstrip('.')}", text, None)
            self.record_outcome(source)

    def record_outcome(self, source: Program) -> None:
        """The source's interpreter gives it, so that it is the same on every machine."""
        run = observe_stage(source, self.stdin, step_limit=_STEP_LIMIT)
        self.add(f"{self.target}/{OUTCOME}", outcome_text(run), None)

    def record_stage(self, step: Step, later: Program) -> None:
        is_own = later.pipeline.sections[step.name] == self.target
        is_first = self.target == DEFAULT_TARGET
        stem = step.name if is_first and not is_own else f"{self.target}/{step.name}"
        is_shown = is_own or is_first or later.language.root is low.Program
        warnings = later.warnings[len(self.program.warnings) :]
        if warnings and is_shown:
            self.record.warned_by.append(step)
            self.add(f"{stem}.warnings.txt", "".join(f"{each}\n" for each in warnings), step)
        if later.tree is self.program.tree:
            return
        before, self.text = self.text, to_text(without_support(later.tree), later.language)
        if self.text != before and is_shown:
            self.add(f"{stem}.txt", self.text, step)
        if self.text != before or _differ(self.program.tree, later.tree):
            self.record.changed_by.append(step)

    def add(self, file: str, text: str, step: Step | None) -> None:
        self.record.snapshots.append(Snapshot(file, text, self.target, step))


@deeply
def _differ(one: Node, other: Node) -> bool:
    return to_key(one) != to_key(other)
