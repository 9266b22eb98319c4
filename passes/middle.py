"""The way from Core to Low, which four of the front ends share."""

from nanopass import Step


def _optimise(module: str, name: str | None = None) -> Step:
    return Step(f"passes.optimise.{module}", name=name, optimisation=True)


MIDDLE_STEPS = [
    # To flat statements, private variables and known calls.
    Step("passes.core.uniquify"),
    Step("passes.core.sink_returns"),
    Step("passes.core.split_tests", optimisation=True),
    Step("passes.core.anf"),
    Step("passes.core.tidy_jumps"),
    Step("passes.core.mark_tail_calls"),
    Step("passes.core.box_variables"),
    Step("passes.core.remove_aliases"),
    Step("passes.core.lift_functions"),
    # Inlining shows values, and values show more calls to inline, so that much is done twice.
    _optimise("calls.trap_uncaught"),
    _optimise("calls.specialise_functions"),
    _optimise("calls.loop_tail_calls"),
    _optimise("calls.inline_functions"),
    _optimise("values.fold_constants"),
    _optimise("values.remove_unused_variables"),
    _optimise("values.propagate_globals"),
    Step("passes.core.lift_functions", name="lift-functions-again", optimisation=True),
    _optimise("calls.inline_functions", "inline-functions-again"),
    _optimise("calls.loop_tail_calls", "loop-tail-calls-again"),
    _optimise("calls.unroll_recursion"),
    _optimise("values.forward_assignments"),
    _optimise("values.unbox_cells"),
    _optimise("values.split_structs"),
    _optimise("values.fold_constants", "fold-constants-again"),
    _optimise("values.thread_jumps"),
    _optimise("values.make_static"),
    Step("passes.core.annotate_effects"),
    _optimise("effects.hoist_invariants"),
    _optimise("effects.share_computations"),
    _optimise("effects.remove_known_tests"),
    _optimise("effects.remove_dead_code"),
    # Memory, managed at compile time.
    Step("passes.regions.spread_regions"),
    Step("passes.regions.infer_regions"),
    Step("passes.regions.place_regions"),
    Step("passes.regions.stack_regions"),
    Step("passes.regions.drop_regions"),
    Step("passes.regions.reset_regions", optimisation=True),
    Step("passes.regions.warn_leaks", flag="warn-leaks"),
    Step("passes.regions.lower_regions"),
    # To what a machine has.
    Step("passes.core.convert_closures"),
    Step("passes.core.lower_exceptions"),
    Step("passes.regions.count_memory", flag="memory-report"),
    Step("passes.core.guard_arithmetic"),
    Step("passes.layout.pass_aggregates"),
    Step("passes.layout.lay_out_data"),
]
