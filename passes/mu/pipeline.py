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
        Step("passes.mu.checking.parse"),
        Step("passes.mu.checking.size_strings"),
        Step("passes.mu.checking.check_names"),
        Step("passes.mu.checking.check_types"),
        Step("passes.mu.checking.measure_sizes"),
        Step("passes.mu.checking.check_initialisers"),
        Step("passes.mu.checking.check_headers"),
        Step("passes.mu.checking.recognise_operations"),
        Step("passes.mu.checking.add_returns"),
        Step("passes.mu.checking.resolve_labels"),
        Step("passes.mu.checking.resolve_variables"),
        Step("passes.mu.checking.locate_operands"),
        Step("passes.mu.checking.check_placement"),
        Step("passes.mu.checking.check_statements"),
        Step("passes.mu.checking.check_registers"),
        Step("passes.mu.checking.check_addresses"),
        Step("passes.mu.checking.check_flags"),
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
