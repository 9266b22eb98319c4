"""The order of F2C's passes."""

from nanopass import Step
from passes.ends import FrontEnd

FRONT_END = FrontEnd(
    "f2c",
    checking=[
        Step("passes.f2c.parse"),
        Step("passes.f2c.expand_procs"),
        Step("passes.f2c.expand_copy_lists"),
        Step("passes.f2c.check_scopes"),
        Step("passes.f2c.rename_variables"),
        Step("passes.f2c.resolve_operators"),
        Step("passes.f2c.separate_calls"),
        Step("passes.f2c.name_results"),
        Step("passes.f2c.check_returns"),
        Step("passes.f2c.check_sorts"),
        Step("passes.f2c.copy_procs"),
        Step("passes.f2c.infer_types"),
        Step("passes.f2c.check_upward_funargs"),
        Step("passes.f2c.check_types"),
        Step("passes.f2c.check_effects"),
        Step("passes.f2c.check_tail_calls"),
    ],
    lowering=[
        Step("passes.f2c.translate_to_regions"),
        Step("passes.f2c.erase_effects"),
        Step("passes.f2c.erase_regions"),
        Step("passes.f2c.remove_copies"),
        Step("passes.f2c.name_functions"),
        Step("passes.f2c.promote_globals"),
        Step("passes.f2c.hoist_functions"),
        Step("passes.f2c.lower_to_core"),
    ],
    interpreted_after="check-tail-calls",
)
