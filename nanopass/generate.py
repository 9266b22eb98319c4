"""Write each form's constructor and traversal as Python source, the way `dataclasses` does.

These methods are the compiler's inner loop, and straight-line code runs several times faster than
a loop over field descriptions. Each is generated on first use and compiled once, for a quick start.
"""

from collections.abc import Callable, Sequence
from typing import Any

from nanopass.cache import kept, stage_of
from nanopass.fields import FieldSpec
from nanopass.source import here


def install_methods(cls: Any) -> None:
    """Give `cls` stand-ins that replace themselves with the generated methods."""
    constructor = ("__new__", _interning_new) if cls.is_interned else ("__init__", _init)
    for name, write in (constructor, ("children", _children), ("map_children", _map_children)):
        setattr(cls, name, _stand_in(cls, name, write))


def _stand_in(cls: Any, name: str, write: Callable[[Sequence[FieldSpec]], list[str]]) -> Any:
    def first_call(*args: Any, **kwargs: Any) -> Any:
        fields = cls.form.fields
        known = {f"_default_{field.name}": field.default for field in fields}
        known |= {"_cls": cls, "_bit": cls.form.bit, "_interned": {}}
        method = _define(name, cls, write(fields), known)
        setattr(cls, name, staticmethod(method) if name == "__new__" else method)
        return method(*args, **kwargs)

    return staticmethod(first_call) if name == "__new__" else first_call


def _define(name: str, owner: Any, lines: list[str], known: dict[str, Any]) -> Any:
    known |= {"_here": here, "_tuple": tuple, "_new": object.__new__, "_map_all": map_all}
    known |= {"_not_a_node": _not_a_node}
    title, text = f"{owner.__name__}.{name}", "\n ".join(lines)
    shelf = stage_of(owner.__module__)
    exec(kept(shelf, title + text, lambda: compile(text, f"<{title}>", "exec")), known)
    known[name].__qualname__ = title
    return known[name]


def _parameters(fields: Sequence[FieldSpec]) -> str:
    return ", ".join(f"{f.name}=_default_{f.name}" if f.has_default else f.name for f in fields)


def _to_tuples(fields: Sequence[FieldSpec]) -> list[str]:
    return [f"{f.name} = _tuple({f.name})" for f in fields if f.many]


def _store(fields: Sequence[FieldSpec]) -> list[str]:
    lines = [f"_self.{field.name} = {field.name}" for field in fields]
    lines += ["_bits = _bit", "try:", " pass"]
    for field in (field for field in fields if field.holds_nodes):
        if field.many:
            lines.append(f" for _item in {field.name}: _bits |= _item.form_bits")
        else:
            guard = f"if {field.name} is not None: " if field.optional else ""
            lines.append(f" {guard}_bits |= {field.name}.form_bits")
    return [*lines, "except AttributeError: _not_a_node(_self)", "_self.form_bits = _bits"]


def _init(fields: Sequence[FieldSpec]) -> list[str]:
    header = f"def __init__(_self, {_parameters(fields)}):"
    return [header, *_to_tuples(fields), *_store(fields), "_self.span = _here.span"]


def _interning_new(fields: Sequence[FieldSpec]) -> list[str]:
    return [
        f"def __new__(_class, {_parameters(fields)}):",
        *_to_tuples(fields),
        f"_key = ({''.join(field.name + ', ' for field in fields)})",
        "_self = _interned.get(_key)",
        "if _self is not None: return _self",
        "_self = _new(_class)",
        *_store(fields),
        "_self.span = None",
        "_interned[_key] = _self",
        "return _self",
    ]


def _children(fields: Sequence[FieldSpec]) -> list[str]:
    parts = []
    for field in (field for field in fields if field.holds_nodes):
        value = f"self.{field.name}"
        maybe = f"*(() if {value} is None else ({value},))"
        parts.append(f"*{value}" if field.many else maybe if field.optional else value)
    return ["def children(self):", f"return ({''.join(part + ', ' for part in parts)})"]


def _map_children(fields: Sequence[FieldSpec]) -> list[str]:
    lines, unchanged = ["def map_children(_self, _change):"], ["True"]
    for field in (field for field in fields if field.holds_nodes):
        old = f"_self.{field.name}"
        new = f"_map_all({old}, _change)" if field.many else f"_change({old})"
        lines.append(f"{field.name} = {new}" + (f" if {old} else None" if field.optional else ""))
        unchanged.append(f"{field.name} is {old}")
    values = ", ".join(f.name if f.holds_nodes else f"_self.{f.name}" for f in fields)
    return [
        *lines,
        f"if {' and '.join(unchanged)}: return _self",
        f"_copy = _cls({values})",
        "_copy.span = _self.span",
        "return _copy",
    ]


def map_all(nodes: Sequence[Any], change: Callable[[Any], Any]) -> tuple[Any, ...]:
    """Change each node, splicing in lists. Returns the same tuple if nothing changed."""
    results: list[Any] = []
    changed = False
    for old in nodes:
        new = change(old)
        if new is old:
            results.append(old)
        elif isinstance(new, (list, tuple)):
            results += new
            changed = changed or len(new) != 1 or new[0] is not old
        else:
            results.append(new)
            changed = True
    return tuple(results if changed else nodes)


def _not_a_node(node: Any) -> None:
    for field in node.form.fields:
        value = getattr(node, field.name)
        for item in field.items(node) if field.many or field.optional else [value]:
            if field.holds_nodes and not hasattr(item, "form_bits"):
                wanted = " or ".join(each.__name__ for each in field.types)
                raise TypeError(
                    f"{type(node).__name__}.{field.name} takes {wanted} nodes,"
                    f" but was given {item!r:.80}"
                ) from None


def span_setter(function: Any, node_base: type) -> Any:
    """Wrap `function` for `located`.

    The wrapper spells out its parameters, because a call with `*args` recurses on the C stack.
    """
    code = function.__code__
    names = code.co_varnames[: code.co_argcount]
    keywords = code.co_varnames[code.co_argcount : code.co_argcount + code.co_kwonlyargcount]
    parameters = ", ".join([*names, "*", *keywords] if keywords else names)
    arguments = ", ".join([*names, *(f"{name}={name}" for name in keywords)])
    span = "".join(f"{name}.span if isinstance({name}, _Node) else " for name in names)
    lines = [
        f"def with_span({parameters}):",
        "_outer = _here.span",
        f"_here.span = ({span}None) or _outer",
        f"try: return _function({arguments})",
        "finally: _here.span = _outer",
    ]
    known = {"_function": function, "_Node": node_base}
    wrapper = _define("with_span", function, lines, known)
    wrapper.__defaults__, wrapper.__kwdefaults__ = function.__defaults__, function.__kwdefaults__
    return wrapper
