"""SIL's way to Core, from the surface language (`.sil`) and from the internal one (`.isil`)."""

from nanopass import Step
from passes.ends import Flag, FrontEnd

_FLAGS = [
    Flag("--prelude", "put the definitions in FILE before the program's own", value="FILE"),
    Flag("--typecheck", "also reject a program that has no type"),
    Flag("--interactive", "hold a dialogue with the program, in place of printing its value"),
]

_NAMES = [
    Step("passes.sil.syntax.drop_annotations"),
    Step("passes.sil.names.resolve_names"),
    Step("passes.sil.names.lift_lets"),
    Step("passes.sil.names.check_names"),
    Step("passes.sil.names.drop_unused_definitions"),
]

_LITERALS = [
    Step("passes.sil.literals.check_literals"),
    Step("passes.sil.literals.expand_strings"),
    Step("passes.sil.literals.expand_lists"),
    Step("passes.sil.literals.expand_naturals"),
    Step("passes.sil.literals.factor_function_naturals"),
    Step("passes.sil.literals.expand_function_naturals"),
]

_FUNCTIONS = [
    Step("passes.sil.functions.curry_lambdas"),
    Step("passes.sil.functions.index_variables"),
    Step("passes.sil.functions.expand_ifs"),
    Step("passes.sil.functions.expand_applications"),
    Step("passes.sil.functions.expand_complete_lambdas"),
    Step("passes.sil.functions.expand_lambdas"),
    Step("passes.sil.functions.expand_paths"),
]

_CHECK_TYPES = Step("passes.sil.check_types", flag="typecheck")

_LOWERING = [
    Step("passes.sil.lowering.expand_gates"),
    Step("passes.sil.optimise.fuse_conditionals", optimisation=True),
    Step("passes.sil.optimise.pack_strings", optimisation=True),
    Step("passes.sil.lowering.split_defers"),
    Step("passes.sil.lowering.lift_code"),
    Step("passes.sil.lowering.pass_environments"),
    Step("passes.sil.optimise.reduce_applications", optimisation=True),
    Step("passes.sil.optimise.unpack_environments", optimisation=True),
    Step("passes.sil.optimise.hoist_constants", optimisation=True),
    Step("passes.sil.lowering.lower_to_core"),
]

FRONT_END = FrontEnd(
    "sil",
    checking=[
        Step("passes.sil.syntax.parse"),
        Step("passes.sil.syntax.include_prelude", flag="prelude"),
        *_NAMES,
        *_LITERALS,
        *_FUNCTIONS,
        _CHECK_TYPES,
    ],
    lowering=_LOWERING,
    interpreted_after="resolve-names",
    flags=_FLAGS,
)

INTERNAL_FRONT_END = FrontEnd(
    "isil",
    checking=[Step("passes.sil.syntax.parse_internal", name="parse"), _CHECK_TYPES],
    lowering=_LOWERING,
    interpreted_after="parse",
    flags=_FLAGS,
)
