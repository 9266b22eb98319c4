"""From Low to the linked Low that both back ends take."""

from nanopass import Step

LOW_STEPS = [
    Step("passes.low.build_trees", optimisation=True),
    Step("passes.low.apply_identities", optimisation=True),
    Step("passes.low.remove_dead_sets", optimisation=True),
    Step("passes.low.link_runtime"),
]
