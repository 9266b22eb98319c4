"""Flow graphs as instruction selection takes them."""

from languages.x86.flow import forms as f
from languages.x86.flow.flow import FLOW

MACHINE_FLOW = FLOW.extend(
    "machine-flow",
    "No switches, but what the machine offers: jump tables, conditional moves and high products.",
    add=[f.Table, f.Choose, f.HighProduct],
    remove=[f.Switch, f.Case],
)
