"""From linked Low to x86-64."""

from nanopass import Step
from passes.ends import BackEnd

STEPS = [
    Step("passes.x86.flow.flatten_control"),
    Step("passes.x86.flow.lower_switches"),
    Step("passes.x86.flow.share_traps", optimisation=True),
    Step("passes.x86.flow.choose_without_branching", optimisation=True),
    Step("passes.x86.flow.divide_by_constants", optimisation=True),
    Step("passes.x86.flow.limit_pressure"),
    Step("passes.x86.selection.select_instructions"),
    Step("passes.x86.selection.estimate_frequencies", optimisation=True),
    Step("passes.x86.selection.mark_rare_calls", optimisation=True),
    Step("passes.x86.allocation.split_live_ranges", optimisation=True),
    Step("passes.x86.allocation.uncover_liveness"),
    Step("passes.x86.allocation.build_interference"),
    Step("passes.x86.allocation.allocate_registers"),
    Step("passes.x86.allocation.assign_homes"),
    Step("passes.x86.allocation.expand_rare_calls"),
    Step("passes.x86.allocation.patch_instructions"),
    Step("passes.x86.frames.shrink_wrap", optimisation=True),
    Step("passes.x86.frames.build_frames"),
    Step("passes.x86.tidying.skip_empty_blocks", optimisation=True),
    Step("passes.x86.tidying.peephole", optimisation=True),
    Step("passes.x86.tidying.order_blocks", optimisation=True),
    Step("passes.x86.tidying.copy_short_blocks", optimisation=True),
    Step("passes.x86.tidying.align_loops", optimisation=True),
]

BACK_END = BackEnd(
    target="x86-64",
    word_size=8,
    steps=STEPS,
    emitter="passes.x86.assembly.listing:emit",
    suffix=".s",
)
