"""The grammar of Mu's types, variables and operands. Statements and declarations add to it."""

from collections.abc import Sequence
from typing import NamedTuple

from languages.mu import forms as mu
from languages.mu.operands import FieldName, Literal, Register, SizeOf, String, Use
from languages.mu.types import BASIC_TYPES, POINTER_TYPES, Array, Named, Type
from nanopass import Rejection
from nanopass.parsing import Grammar

grammar = Grammar("mu", start="program")


class Name(NamedTuple):
    text: str
    register: Register | None


# Types


@grammar.rule("type : NAME")
def named_type(name: str) -> Type:
    return BASIC_TYPES.get(name) or Named(name)


@grammar.rule("type : '(' NAME type NUMBER? ')'")
def compound_type(word: str, inner: Type, count: int | None) -> Type:
    if word == "array":
        return Array(inner, count)
    if word not in POINTER_TYPES:
        raise Rejection(f"a type in brackets is a ref, address, offset or array, not '{word}'")
    if count is not None:
        raise Rejection("only an array has a length")
    return POINTER_TYPES[word](inner)


# Variables


@grammar.rule("variable : name ':' type")
def variable(name: Name, type: Type) -> mu.Variable:
    return mu.Variable(name.text, type, name.register)


@grammar.rule("name : NAME", "name : NAME TAG+")
def name(text: str, tags: Sequence[str] = ()) -> Name:
    register = Register.__members__.get(tags[0] if tags else text)
    if tags and not register:
        raise Rejection(
            f"'{tags[0]}' is no register that a variable can have;"
            f" those are {', '.join(Register.__members__)}"
        )
    return Name(text, register)


# Operands


@grammar.rule("operand : name", "operand : name ':' type")
def use(name: Name, annotation: Type | None = None) -> Use:
    return Use(name.text, name.register, annotation)


@grammar.rule("operand : '*' name", "operand : '*' name ':' type")
def starred_use(name: Name, annotation: Type | None = None) -> Use:
    return Use(name.text, name.register, annotation, starred=True)


@grammar.rule("constant : NUMBER TAG*")
def literal(value: int, comments: list[str]) -> Literal:
    return Literal(value)


grammar.forward("operand : constant")
grammar.rule("operand : FIELD")(FieldName)
grammar.rule("constant : STRING")(String)
grammar.rule("constant : '%size(' type ')'")(SizeOf)
