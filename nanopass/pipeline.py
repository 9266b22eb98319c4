"""Pipelines: lists of steps, and the one place where a pass is run and its output checked."""

import importlib
import sys
import time
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from types import ModuleType

from nanopass.errors import DefinitionError, PassFault, Rejection, StepwellError
from nanopass.language import Language, Violation
from nanopass.limits import deeply
from nanopass.nodes import Node
from nanopass.options import Options
from nanopass.passes import Check, Pass
from nanopass.source import here
from nanopass.validate import validate


class Step:
    """A pass's place in a pipeline. Its module is imported only when the pass is needed.

    name          defaults to the file's name in kebab-case; give one where a pass runs twice
    optimisation  `-O0` leaves the step out
    flag          the step runs only when this flag is given
    """

    def __init__(
        self,
        module: str,
        *,
        name: str | None = None,
        optimisation: bool = False,
        flag: str | None = None,
    ) -> None:
        self.module = module
        self.name = name or module.rpartition(".")[2].replace("_", "-")
        self.optimisation = optimisation
        self.flag = flag

    @cached_property
    def definition(self) -> type[Pass]:
        return pass_in(importlib.import_module(self.module))

    @property
    def source(self) -> Language:
        return self.definition.source

    @property
    def target(self) -> Language:
        return self.definition.target

    @property
    def only_checks(self) -> bool:
        return issubclass(self.definition, Check)

    @property
    def header(self) -> str:
        """The docstring of the pass's file."""
        return (sys.modules[self.definition.__module__].__doc__ or "").strip()

    @property
    def summary(self) -> str:
        return " ".join(self.header.split("\n\n")[0].split())

    def applies(self, options: Options) -> bool:
        wanted = self.flag is None or options.has(self.flag)
        return wanted and (options.optimise or not self.optimisation)

    def replaced_by(self, replacement: type[Pass]) -> "Step":
        """This step with another pass, which must connect the same two languages."""
        if (replacement.source, replacement.target) != (self.source, self.target):
            raise DefinitionError(
                f"'{self.name}' goes from '{self.source.name}' to '{self.target.name}', but"
                f" {replacement.__name__} goes from '{replacement.source.name}'"
                f" to '{replacement.target.name}'"
            )
        step = Step(self.module, name=self.name, optimisation=self.optimisation, flag=self.flag)
        step.definition = replacement
        return step

    def __repr__(self) -> str:
        return f"<step {self.name}>"


def pass_in(module: ModuleType) -> type[Pass]:
    """The one pass that a module defines."""
    found = [
        value
        for value in vars(module).values()
        if isinstance(value, type) and issubclass(value, Pass)
        if value.__module__ == module.__name__ and hasattr(value, "source")
    ]
    if len(found) != 1:
        raise DefinitionError(
            f"{module.__file__} must define one pass, as in"
            f" `class MyPass(Pass, source=..., target=...)`, but it defines {len(found)}"
        )
    return found[0]


def check_connections(steps: Sequence[Step]) -> None:
    """Raise unless the names are distinct and each pass accepts what the one before makes."""
    names = [step.name for step in steps]
    for before, after in zip(steps, steps[1:], strict=False):
        if names.count(after.name) > 1:
            raise DefinitionError(f"two steps are named '{after.name}'; give one a `name=`")
        if not after.source.includes(before.target):
            raise DefinitionError(
                f"'{before.name}' makes '{before.target.name}',"
                f" but '{after.name}' takes '{after.source.name}'"
            )


@dataclass(frozen=True)
class Stage:
    """A program just after a step."""

    step: Step
    before: Node
    program: Node
    warnings: Sequence[str]
    seconds: float
    validation_seconds: float

    @property
    def language(self) -> Language:
        return self.step.target


def run_steps(
    steps: Sequence[Step], program: Node, options: Options, *, validating: bool = True
) -> Iterator[Stage]:
    """Yield each stage in turn. Dumps, diffs and timings all hang on this loop."""
    for step in steps:
        stage = run_step(step, program, options, validating=validating)
        program = stage.program
        yield stage


@deeply
def run_step(step: Step, program: Node, options: Options, *, validating: bool = True) -> Stage:
    definition = step.definition
    warnings: list[str] = []
    started = time.perf_counter()
    try:
        result = definition.apply(program, options, warnings)
        finished = time.perf_counter()
        if validating and not (result is program and step.source is step.target):
            validate(result, step.target)
    except Violation as broken:
        node, span = (repr(broken.node), broken.node.span) if broken.node else ("", None)
        raise PassFault(step.name, broken.rule, broken.message, node, span) from broken
    except MemoryError:
        raise Rejection(f"pass '{step.name}' ran out of memory on this program") from None
    except StepwellError:
        raise
    except (Exception, SystemExit) as crash:
        detail = f"{type(crash).__name__}: {crash}"
        raise PassFault(step.name, "no-crash", detail, span=here.span) from crash
    finally:
        here.span = None
    return Stage(
        step, program, result, warnings, finished - started, time.perf_counter() - finished
    )
