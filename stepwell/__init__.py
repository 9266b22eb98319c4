"""Stepwell's Python API; docs/api.md is its manual.

program = stepwell.load("examples/sil/pairs.sil", target="x86-64")
print(program.after("anf").dump())
print(program.run().stdout)
"""

from nanopass.errors import DefinitionError, PassFault, Rejection, StepwellError, UsageError
from nanopass.machine import OutOfSteps, Stuck
from nanopass.pipeline import Stage
from stepwell.catalogue import PassInfo, list_languages, list_passes
from stepwell.loading import load, loads
from stepwell.outcome import Outcome, TimedOut
from stepwell.program import Program

__version__ = "0.1.1"

__all__ = [
    "DefinitionError", "OutOfSteps", "Outcome", "PassFault", "PassInfo", "Program", "Rejection",
    "Stage", "StepwellError", "Stuck", "TimedOut", "UsageError", "list_languages", "list_passes",
    "load", "loads",
]  # fmt: skip
