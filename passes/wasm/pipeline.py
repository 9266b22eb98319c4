"""From linked Low to WebAssembly text."""

from nanopass import Step
from passes.ends import BackEnd

BACK_END = BackEnd(
    target="wasm",
    word_size=4,
    steps=[
        Step("passes.wasm.spill_parameters"),
        Step("passes.wasm.select_instructions"),
        Step("passes.wasm.build_jump_tables"),
        Step("passes.wasm.call_wasi"),
        Step("passes.wasm.number_functions"),
        Step("passes.wasm.place_data"),
        Step("passes.wasm.nest_calls", optimisation=True),
        Step("passes.wasm.share_locals"),
        Step("passes.wasm.spill_locals"),
        Step("passes.wasm.merge_slots"),
        Step("passes.wasm.stackify"),
        Step("passes.wasm.use_shadow_stack"),
        Step("passes.wasm.tee_locals", optimisation=True),
    ],
    emitter="passes.wasm.wat:emit",
    suffix=".wat",
)
