"""From Low to the linked Low that both back ends take."""

from nanopass import Step

LOW_STEPS = [
    Step("passes.low.link_runtime"),
]
