"""Flow graphs: Low with blocks and jumps in place of structured control."""

from languages.low import forms as low
from languages.x86.flow import forms as f
from languages.x86.flow.checker import closed_and_well_typed
from nanopass import Language, forms_of

_STRUCTURED = (low.If, low.Switch, low.Case, low.Block, low.Loop, low.Break, low.Continue)
_LEFT_BEHIND = (*_STRUCTURED, low.Abort, low.Function, low.Program)

FLOW = Language(
    "flow-graph",
    "Functions are graphs of basic blocks, which hold Low's statements and expression trees.",
    root=f.Program,
    forms=[
        *(form for form in forms_of(f) if form not in (f.Table, f.Choose, f.HighProduct)),
        *(form for form in forms_of(low) if form not in _LEFT_BEHIND),
    ],
    invariants=[closed_and_well_typed],
    interpreter="languages.x86.flow.meaning:run",
)
