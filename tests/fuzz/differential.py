"""Run one program in its source interpreter and compiled in several ways, and compare."""

from dataclasses import replace
from typing import NamedTuple

import stepwell
from passes.pipelines import front_end_for, pipeline_for, targets_of
from stepwell.verifying.behaviour import Ending, observe, observe_executable
from stepwell.verifying.comparing import difference
from tests.harness import has_native_tools

RUN_SECONDS = 30  # of the clock, on a machine that may be busy


class Configuration(NamedTuple):
    target: str
    optimise: bool

    def __str__(self):
        return self.target + ("" if self.optimise else " -O0")


class Disagreement(Exception):
    pass


def configurations_of(lang):
    """Each way to compile this language that this machine can run."""
    pipelines = [pipeline_for(lang, target) for target in targets_of(front_end_for(lang))]
    return [
        Configuration(pipeline.options.target, optimise)
        for pipeline in pipelines
        if pipeline.options.target == "wasm" or has_native_tools
        for optimise in (True, False)
        if optimise or any(step.optimisation for step in pipeline.steps)
    ]


class Subject:
    """A source text, which is checked and interpreted once for all that can share the work."""

    def __init__(self, lang, text, step_limit=2_000_000, seconds=20):
        self.lang, self.text = lang, text
        self.limits = {"step_limit": step_limit, "seconds": seconds}  # of the interpreter
        self.references = {}

    def reference(self, configuration):
        """The checked program, ready to go on in this configuration, and what it should do."""
        pipeline = pipeline_for(self.lang, configuration.target, optimise=configuration.optimise)
        # Only BitC has a type as wide as the machine's word.
        key = pipeline.options.word_size if self.lang == "bitc" else None
        if key not in self.references:
            self.references[key] = self._interpret(configuration.target)
        checked, behaviour = self.references[key]
        return replace(checked, pipeline=pipeline), behaviour

    def _interpret(self, target):
        program = stepwell.loads(self.text, lang=self.lang, target=target)
        source = program.after(program.pipeline.front_end.interpreted_after)
        checked, options = source.check(), program.pipeline.options
        behaviour = observe(source.tree, source.language, options, **self.limits)
        if behaviour.ending is Ending.STUCK:
            checked.after()  # which refuses a library that has no `main`
            raise Disagreement(f"in the source interpreter it {behaviour.how_it_ends}")
        return checked, behaviour

    def compare(self, configuration, validating=True):
        """Raise unless the executable does what the interpreter did. Return how both ended."""
        program, expected = self.reference(configuration)
        program = replace(program, validating=validating)
        if not expected.is_complete:
            program.build()
            return expected.ending
        actual = observe_executable(program, b"", RUN_SECONDS)
        if found := difference(expected, actual):
            raise Disagreement(f"compiled it {found.actual}; interpreted it {found.expected}")
        if not actual.is_complete:
            raise Disagreement(f"compiled it {actual.how_it_ends}; interpreted it ends")
        return expected.ending
