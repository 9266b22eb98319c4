"""Mu's passes, in order: the checks, then either the lowering to Low or the i386 translator."""

from nanopass import Step
from passes.ends import BackEnd, Exit, FrontEnd

I386 = BackEnd(
    target="i386",
    word_size=4,
    steps=[
        Step("passes.mu.i386.lay_out_frames"),
        Step("passes.mu.i386.select_instructions"),
        Step("passes.mu.i386.link_runtime"),
        Step("passes.mu.i386.encode_instructions"),
        Step("passes.mu.i386.resolve_symbols"),
    ],
    emitter="passes.mu.i386.listing:listing",
    suffix=".lst",
    executable="passes.mu.i386.elf:executable",
)

FRONT_END = FrontEnd(
    name="mu",
    checking=[
        Step("passes.mu.syntax.parse"),
        Step("passes.mu.syntax.size_strings"),
        Step("passes.mu.declarations.check_names"),
        Step("passes.mu.declarations.check_types"),
        Step("passes.mu.declarations.measure_sizes"),
        Step("passes.mu.declarations.check_initialisers"),
        Step("passes.mu.declarations.check_headers"),
        Step("passes.mu.statements.recognise_operations"),
        Step("passes.mu.statements.add_returns"),
        Step("passes.mu.statements.resolve_labels"),
        Step("passes.mu.statements.resolve_variables"),
        Step("passes.mu.statements.locate_operands"),
        Step("passes.mu.statements.check_placement"),
        Step("passes.mu.statements.check_statements"),
        Step("passes.mu.statements.check_registers"),
        Step("passes.mu.statements.check_addresses"),
        Step("passes.mu.statements.check_flags"),
    ],
    lowering=[
        Step("passes.mu.lowering.drop_quotes"),
        Step("passes.mu.lowering.fuse_compares"),
        Step("passes.mu.lowering.lower_statements"),
    ],
    interpreted_after="check-flags",
    exit=Exit.LOW,
    own_back_ends={I386.target: I386},
)
