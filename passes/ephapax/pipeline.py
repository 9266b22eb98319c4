"""The order of the Ephapax passes."""

from nanopass import Step
from passes.ends import FrontEnd

FRONT_END = FrontEnd(
    "eph",
    checking=[
        Step("passes.ephapax.syntax.parse"),
        Step("passes.ephapax.syntax.flatten_lets"),
        Step("passes.ephapax.syntax.wrap_script"),
        Step("passes.ephapax.checks.check_declarations"),
        Step("passes.ephapax.checks.check_borrow_types"),
        Step("passes.ephapax.syntax.expand_aliases"),
        Step("passes.ephapax.syntax.supply_units"),
        Step("passes.ephapax.syntax.join_calls"),
        Step("passes.ephapax.syntax.rename_variables"),
        Step("passes.ephapax.syntax.resolve_names"),
        Step("passes.ephapax.checks.annotate_types"),
        Step("passes.ephapax.checks.check_borrows"),
        Step("passes.ephapax.checks.check_escapes"),
        Step("passes.ephapax.checks.check_closure_regions"),
        Step("passes.ephapax.checks.check_main"),
        Step("passes.ephapax.checks.check_linearity"),
        Step("passes.ephapax.checks.check_loans"),
    ],
    lowering=[
        Step("passes.ephapax.lowering.print_result"),
        Step("passes.ephapax.lowering.erase_ownership"),
        Step("passes.ephapax.lowering.expand_patterns"),
        Step("passes.ephapax.lowering.lower_logic"),
        Step("passes.ephapax.lowering.saturate_calls"),
        Step("passes.ephapax.lowering.translate_to_core"),
    ],
    interpreted_after="check-loans",
)
