"""The way from Core to Low, which four of the front ends share."""

from nanopass import Step

MIDDLE_STEPS = [
    Step("passes.core.uniquify"),
    Step("passes.core.sink_returns"),
    Step("passes.core.split_tests", optimisation=True),
    Step("passes.core.anf"),
    Step("passes.core.tidy_jumps"),
    Step("passes.core.mark_tail_calls"),
    Step("passes.core.box_variables"),
    Step("passes.core.remove_aliases"),
    Step("passes.core.lift_functions"),
    Step("passes.core.annotate_effects"),
    Step("passes.regions.spread_regions"),
    Step("passes.regions.infer_regions"),
    Step("passes.regions.place_regions"),
    Step("passes.regions.stack_regions"),
    Step("passes.regions.drop_regions"),
    Step("passes.regions.reset_regions", optimisation=True),
    Step("passes.regions.lower_regions"),
    Step("passes.core.convert_closures"),
    Step("passes.core.lower_exceptions"),
    Step("passes.core.guard_arithmetic"),
    Step("passes.layout.pass_aggregates"),
    Step("passes.layout.lay_out_data"),
]
