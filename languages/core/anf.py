"""ANF: Core in which operands are atoms, and statement lists stay flat."""

from languages.core import forms as f
from languages.core.direct_returns import DIRECT_RETURNS, returns_are_direct

Path = f.Atom | f.GlobalVar | f.Deref | f.Field | f.Element

ANF = DIRECT_RETURNS.extend(
    "anf",
    "Operands are atoms, and only `let`, `do` and `return` compute.",
    remove=[f.Seq, f.Cond, f.Compute, f.Yield],
    narrow={
        (f.Deref, "pointer"): f.Atom,
        (f.Field, "subject"): Path,
        (f.Element, "subject"): Path,
        (f.Element, "index"): f.Atom,
        (f.Length, "subject"): f.Atom,
        (f.AddressOf, "place"): Path,
        (f.SliceOf, "place"): Path,
        (f.Primitive, "operands"): f.Atom,
        (f.Convert, "value"): f.Atom,
        (f.New, "value"): f.Atom | f.Construct | f.ArrayOf,  # so that a cell is built in place
        (f.NewVector, "length"): f.Atom,
        (f.Call, "arguments"): f.Atom,
        (f.Apply, "closure"): f.Atom,
        (f.Apply, "arguments"): f.Atom,
        (f.System, "arguments"): f.Atom,
        (f.Construct, "values"): f.Atom,
        (f.ArrayOf, "values"): f.Atom,
        (f.Assign, "place"): Path,
        (f.Assign, "value"): f.Atom,
        (f.If, "test"): f.Atom,
        (f.Switch, "subject"): Path,
        (f.Return, "value"): f.Atom | f.Call | f.Apply,
        (f.Throw, "value"): f.Atom,
    },
    waive=[returns_are_direct],  # the grammar now says as much
)
