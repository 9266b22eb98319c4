"""A program at some point on its way down a pipeline, and all that can be done with it."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

from languages.source import SOURCE
from nanopass import Language, Node, Step, UsageError
from nanopass.limits import deeply
from nanopass.pipeline import Stage, run_steps
from passes.ends import BackEnd
from passes.pipelines import Pipeline, resolve, targets_of
from stepwell.outcome import Outcome


@dataclass(frozen=True, repr=False)
class Program:
    """Made by `load` or `loads`, and never changed: going on gives a new one."""

    tree: Node
    pipeline: Pipeline
    position: int = 0  # how many of the pipeline's declared steps are behind it
    last_step: Step | None = None
    warnings: tuple[str, ...] = ()
    validating: bool = True
    interpreted: bool = False  # whether `run` interprets it, whatever its pipeline's target
    on_stage: Callable[[Stage], None] | None = None

    @property
    def language(self) -> Language:
        return self.last_step.target if self.last_step else SOURCE

    @property
    def last_pass(self) -> str | None:
        return self.last_step.name if self.last_step else None

    @property
    def target(self) -> str:
        return self.pipeline.options.target

    def __repr__(self) -> str:
        return f"<program in the language {self.language.name}, on its way to {self.target}>"

    def stages(self, stop_after: str | None = None) -> Iterator["Program"]:
        """The program after each pass still to come, up to the named one or the last."""
        return self._stages_to(self._position_after(stop_after))

    def after(self, name: str | None = None) -> "Program":
        """The program after the named pass, or after the last."""
        return self._at(self._position_after(name))

    def check(self) -> "Program":
        """The program after its front end's checks, and those that a flag adds."""
        asked = [step.name for step in self.pipeline.steps if step.flag and step.only_checks]
        ends = [len(self.pipeline.front_end.checking), *map(self.pipeline.position_after, asked)]
        return self._at(max(ends))

    def dump(self, format: str = "text") -> str:
        """The program as "text" or "json", under a header that lets `load` go on from here."""
        from stepwell.dumps import write_dump

        if self.last_step is None:
            raise UsageError("a dump shows the program after a pass; name one, such as 'parse'")
        return write_dump(self.tree, self.pipeline, self.last_step, format)

    def compile(self) -> str:
        """The target's text."""
        emit = deeply(resolve(self._back_end().emitter))
        text: str = emit(self.after().tree, self.pipeline.options)
        return text

    def build(self) -> bytes:
        """A WebAssembly module or an executable."""
        from stepwell.toolchain import assemble

        if writer := self._back_end().executable:
            executable: bytes = deeply(resolve(writer))(self.after().tree)
            return executable
        return assemble(self.compile(), self.target)

    def run(self, stdin: bytes | None = b"", *, timeout: float | None = None) -> Outcome:
        """Run it on its target. With `stdin=None` it uses this process's three streams.

        `timeout` limits the seconds that compiled code may take.
        """
        from stepwell.toolchain import execute

        if self.interpreted:
            return self._first_to_interpret().interpret(stdin)
        return execute(self.build(), self.target, stdin, timeout, self.pipeline.options.has("g"))

    def interpret(self, stdin: bytes | None = b"", *, step_limit: int | None = None) -> Outcome:
        """Run this very stage in its language's interpreter. `stdin` is as for `run`."""
        from stepwell.interpreting import interpret

        self.check()  # an interpreter may count on what the checks rule out
        if self.language.interpreter is None:
            later = next((p.last_pass for p in self.stages() if p.language.interpreter), None)
            mend = f"; the next stage that has one is after '{later}'" if later else ""
            raise UsageError(f"the language '{self.language.name}' has no interpreter{mend}")
        return interpret(self.tree, self.language, self.pipeline.options, stdin, step_limit)

    def _first_to_interpret(self) -> "Program":
        """The source's stage, unless a flag asks for a later pass to change the program."""
        asked = [step.name for step in self.pipeline.steps if step.flag and not step.only_checks]
        names = [self.pipeline.front_end.interpreted_after, *asked]
        start = self._at(max(map(self.pipeline.position_after, names)))
        if start.language.interpreter:
            return start
        return next((later for later in start.stages() if later.language.interpreter), start)

    def _back_end(self) -> BackEnd:
        if self.pipeline.back_end is None:
            targets = " or ".join(targets_of(self.pipeline.front_end))
            raise UsageError(f"the target '{self.target}' makes no code; use --target {targets}")
        return self.pipeline.back_end

    def _position_after(self, name: str | None) -> int:
        if name is None:
            return len(self.pipeline.declared)
        if name == self.last_pass:
            return self.position
        position = self.pipeline.position_after(self.pipeline.step_named(name).name)
        if position < self.position:
            raise UsageError(f"the program is past '{name}': it is after '{self.last_pass}'")
        return position

    @deeply  # once, or each step would start a thread of its own
    def _at(self, position: int) -> "Program":
        program = self
        for later in self._stages_to(position):
            program = later
        return program

    def _stages_to(self, position: int) -> Iterator["Program"]:
        pipeline, warnings = self.pipeline, self.warnings
        steps = pipeline.between(self.position, position)
        for stage in run_steps(steps, self.tree, pipeline.options, validating=self.validating):
            if self.on_stage:
                self.on_stage(stage)
            warnings += tuple(stage.warnings)
            yield replace(
                self,
                tree=stage.program,
                position=pipeline.position_after(stage.step.name),
                last_step=stage.step,
                warnings=warnings,
            )
