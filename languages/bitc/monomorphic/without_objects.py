"""An object is a union of the structs that it is made from."""

from languages.bitc.late_forms import Invoke, MakeObject
from languages.bitc.monomorphic.without_sizeof import WITHOUT_SIZEOF

WITHOUT_OBJECTS = WITHOUT_SIZEOF.extend(
    "bitc-without-objects",
    "An object is a union of the structs that it is made from.",
    remove=[MakeObject, Invoke],
)
