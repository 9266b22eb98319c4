"""Find a fault by running executables alone, for a program too heavy to interpret.

Some passes are dispensable: an optimisation can be left out, and a user's pass can give way to the
built-in one. A build without any of them is the reference. If the full build contradicts it, a
search by halves finds the first whose presence makes the difference.
"""

from collections.abc import Callable
from dataclasses import replace

from stepwell.program import Program
from stepwell.verifying.behaviour import Behaviour, observe_executable
from stepwell.verifying.comparing import difference
from stepwell.verifying.compiling import replaced_steps, restoring, steps_ahead
from stepwell.verifying.faults import Fault, Point

_REMARK = (
    "it was found by building with and without '{}', which may only expose a later pass's fault"
)


class Builds:
    def __init__(
        self, start: Program, stdin: bytes, seconds: float, on_progress: Callable[[str], None]
    ) -> None:
        self.start = replace(start, on_stage=None)
        self.stdin = stdin
        self.seconds = seconds
        self.on_progress = on_progress
        replaced = replaced_steps(start)
        self.dispensable = [s for s in steps_ahead(start) if s.optimisation or s in replaced]
        self.plain: Behaviour | None = None  # of the build without any of them

    def find_difference(self, full: Behaviour) -> Fault | None:
        if not self.dispensable:
            return None
        self.plain = self.run(0)
        found = difference(self.plain, full)
        if found is None or not self.plain.is_complete:
            return None
        good, bad = 0, len(self.dispensable)
        while bad - good > 1:
            middle = (good + bad) // 2
            if earlier := difference(self.plain, self.run(middle)):
                bad, found = middle, earlier
            else:
                good = middle
        name = self.dispensable[good].name
        remark = _REMARK.format(name)
        return Fault([name], self.point(bad), self.point(good), difference=found, remark=remark)

    def run(self, count: int) -> Behaviour:
        self.on_progress(f"running a build with {count} of {len(self.dispensable)} optional passes")
        build = replace(self.start, pipeline=self.point(count).pipeline)
        return observe_executable(build, self.stdin, self.seconds)

    def point(self, count: int) -> Point:
        """The executable made with the first `count` dispensable passes only."""
        absent = self.dispensable[count:]
        kept = [
            step
            for step in self.start.pipeline.declared
            if not (step.optimisation and step in absent)
        ]
        pipeline = restoring(replace(self.start.pipeline, declared=kept), absent)
        return Point(pipeline, len(kept), is_executable=True)
