"""The nanopass framework: nodes, languages and passes. It knows no particular language.

What this module offers is what a language or a pass may import; docs/framework.md is its manual.
"""

from nanopass.binders import (
    declared_names,
    free_names,
    rename_bound,
    rename_free,
    unique_names,
    well_scoped,
)
from nanopass.errors import DefinitionError, Note, PassFault, Rejection, UsageError, did_you_mean
from nanopass.fields import IN_ORDER, Binder, Declares, Name, Refers, Text
from nanopass.language import Invariant, Language, Violation, forms_of, invariant
from nanopass.machine import Machine, OutOfSteps, Stuck, Trap
from nanopass.names import NameSupply
from nanopass.nodes import Node, contains, find, located, node, replace, walk
from nanopass.options import Options
from nanopass.passes import Check, Pass, rule, top_down
from nanopass.pipeline import Step
from nanopass.source import Source, Span, at
from nanopass.text.printer import to_text
from nanopass.text.reader import from_text
from nanopass.validate import Verdicts, validate

__all__ = [
    "IN_ORDER", "Binder", "Check", "Declares", "DefinitionError", "Invariant", "Language",
    "Machine", "Name", "NameSupply", "Node", "Note", "Options", "OutOfSteps", "Pass", "PassFault",
    "Refers", "Rejection", "Source", "Span", "Step", "Stuck", "Text", "Trap", "UsageError",
    "Verdicts", "Violation", "at", "contains", "declared_names", "did_you_mean", "find",
    "forms_of", "free_names", "from_text", "invariant", "located", "node", "rename_bound",
    "rename_free", "replace", "rule", "to_text", "top_down", "unique_names", "validate", "walk",
    "well_scoped",
]  # fmt: skip
