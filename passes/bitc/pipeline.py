"""The passes from BitC to Core, in order."""

from nanopass import Step
from passes.ends import Flag, FrontEnd


def _steps(folder: str, *modules: str) -> list[Step]:
    return [Step(f"passes.bitc.{folder}.{module}") for module in modules]


FRONT_END = FrontEnd(
    "bitc",
    checking=[
        *_steps("reading", "layout", "parse", "load_imports"),
        *_steps("checks.surface", "check_reserved_words", "check_duplicate_names"),
        *_steps("checks.surface", "check_jumps", "check_theories"),
        *_steps("reading", "link_library"),
        *_steps("derived", "drop_theories", "expand_cond", "expand_when", "expand_logic"),
        *_steps("derived", "expand_patterns", "expand_tuples", "expand_local_definitions"),
        *_steps("derived", "expand_return", "expand_loops", "expand_catch"),
        *_steps("derived", "fix_repr_fields", "declare_methods"),
        *_steps("names", "rename_locals", "resolve_globals"),
        *_steps("checks.resolved", "check_written_types", "check_data", "check_containment"),
        *_steps("checks.resolved", "check_traits", "check_instances", "check_letrec"),
        *_steps("checks.resolved", "check_switches", "check_initialisers", "check_definitions"),
        *_steps("names", "name_instance_methods", "saturate_constructors", "resolve_leg_fields"),
        *_steps("names", "split_letrec", "classify_bindings"),
        *_steps("inference", "infer_types"),
        *_steps("checks.typed", "check_captures", "check_promises", "check_constraints"),
        *_steps("specialise", "copy_polymorphic_locals", "instantiate"),
        *_steps("specialise", "instantiate_data", "add_tags"),
        *_steps("checks.monomorphic", "check_layouts", "check_initialisation_order"),
    ],
    lowering=[
        *_steps("lowering", "require_main", "fold_sizeof", "dispatch_objects"),
        *_steps("lowering", "classify_selections"),
        Step("passes.bitc.lowering.inline_constants", optimisation=True),
        *_steps("lowering", "call_directly", "guard_indexes", "fill_vectors", "untie_letrec"),
        *_steps("lowering", "declare_mutables", "copy_loop_variables", "translate_to_core"),
    ],
    interpreted_after="check-initialisation-order",
    flags=[
        Flag("-I", "look for imported interfaces in this folder too", value="DIR"),
        Flag("--types", "with `check`, print the type of each top-level definition"),
    ],
    takes_many_files=True,
    reports={"types": "passes.bitc.inference.report:types_of"},
    reported_after="infer-types",
)
