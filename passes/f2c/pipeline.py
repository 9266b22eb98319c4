"""The order of F2C's passes."""

from nanopass import Step
from passes.ends import FrontEnd

FRONT_END = FrontEnd(
    "f2c",
    checking=[
        Step("passes.f2c.syntax.parse"),
        Step("passes.f2c.syntax.expand_procs"),
        Step("passes.f2c.syntax.expand_copy_lists"),
        Step("passes.f2c.syntax.check_scopes"),
        Step("passes.f2c.syntax.rename_variables"),
        Step("passes.f2c.syntax.resolve_operators"),
        Step("passes.f2c.syntax.separate_calls"),
        Step("passes.f2c.syntax.name_results"),
        Step("passes.f2c.syntax.check_returns"),
        Step("passes.f2c.checks.check_sorts"),
        Step("passes.f2c.checks.copy_procs"),
        Step("passes.f2c.checks.infer_types"),
        Step("passes.f2c.checks.check_upward_funargs"),
        Step("passes.f2c.checks.check_types"),
        Step("passes.f2c.checks.check_effects"),
        Step("passes.f2c.checks.check_tail_calls"),
    ],
    lowering=[
        Step("passes.f2c.lowering.translate_to_regions"),
        Step("passes.f2c.lowering.erase_effects"),
        Step("passes.f2c.lowering.erase_regions"),
        Step("passes.f2c.lowering.remove_copies"),
        Step("passes.f2c.lowering.name_functions"),
        Step("passes.f2c.lowering.promote_globals"),
        Step("passes.f2c.lowering.hoist_functions"),
        Step("passes.f2c.lowering.lower_to_core"),
    ],
    interpreted_after="check-tail-calls",
)
