"""Check the fields, bitfields and tags of each declared type.

    unboxed struct Flags { mode : uint8(9) }    =>    error: uint8 has only 8 bits

For a repr, also that its fixed fields tell every two of its constructors apart: it has no tag.
"""

from itertools import combinations

from languages.bitc.declarations import Constructor, Data, Field, Kind
from languages.bitc.display import show_name, show_type
from languages.bitc.resolved.resolved import RESOLVED
from languages.bitc.types import (
    BOOL,
    INTEGERS,
    UNSIGNED,
    erased,
    range_of,
    variables_in,
    width_of,
)
from nanopass import Check, Note, Rejection, at, top_down


class CheckData(Check, source=RESOLVED):
    @top_down
    def data(self, data: Data) -> Data:
        fields = [field for constructor in data.constructors for field in constructor.fields]
        for field in [*fields, *(data.methods if data.kind is Kind.OBJECT else ())]:
            with at(field.span):
                _check_variables(variables_in(field), data)
                self.check_field(field)
        _check_variables(variables_in(data.constraints), data)
        if data.kind is Kind.OBJECT and not data.methods:
            raise Rejection("an object needs at least one method")
        if data.tag:
            with at(data.tag.span):
                self.check_tag(data.tag, data)
        if data.kind is Kind.REPR:
            for first, second in combinations(data.constructors, 2):
                _check_apart(first, second)
        return data

    def check_field(self, field: Field) -> None:
        if field.bits is None and field.fixed is None:
            return
        type_ = erased(field.type)
        if type_.name not in INTEGERS and not (type_ is BOOL and field.bits == 1):
            what = "a fixed field" if field.bits is None else "a bitfield"
            raise Rejection(f"{what} is of an integer type, or bool(1); not {show_type(type_)}")
        widest = 1 if type_ is BOOL else width_of(type_.name, self.options.word_size)
        bits = widest if field.bits is None else field.bits
        least = 0 if field.name is None and field.fixed is None else 1  # `fill` may only align
        if not least <= bits <= widest:
            raise Rejection(f"a bitfield of {type_.name} has from 1 to {widest} bits, not {bits}")
        if field.fixed is not None and field.fixed not in range_of(type_.name, bits):
            raise Rejection(f"{field.fixed} does not fit this field")

    def check_tag(self, tag: Field, data: Data) -> None:
        if data.kind is not Kind.UNION:
            raise Rejection("only a union has a tag to declare")
        if tag.type.name not in UNSIGNED:
            raise Rejection(f"a tag must be an unsigned integer, not {show_type(tag.type)}")
        self.check_field(tag)
        bits = width_of(tag.type.name, self.options.word_size) if tag.bits is None else tag.bits
        if bits == 0 or len(data.constructors) > 1 << bits:
            raise Rejection(f"the tag is too narrow for {len(data.constructors)} constructors")


def _check_variables(names: list[str], data: Data) -> None:
    for name in names:
        if name not in data.parameters:
            raise Rejection(f"{name} is not a type parameter of '{show_name(data.name)}'")


def _check_apart(first: Constructor, second: Constructor) -> None:
    common = [
        (field, second.field[name]) for name, field in first.field.items() if name in second.field
    ]
    for one, other in common:
        if (one.type, one.bits) != (other.type, other.bits):
            problem = f"'{one.name}' must have the same type in every constructor"
            raise Rejection(problem, other.span, [Note("it is first declared here", one.span)])
    if not any(None not in (a.fixed, b.fixed) and a.fixed != b.fixed for a, b in common):
        raise Rejection(
            f"nothing tells '{show_name(second.name)}' from '{show_name(first.name)}':"
            " their 'where's must fix some common field to different values",
            second.span,
        )
