"""The JSON form: a flat table of tagged nodes, so that no depth of tree troubles a JSON parser.

    {"sources": [{"name": "a.sil", "text": "main = left 1"}],
     "nodes": [{"form": "Natural", "span": [0, 12, 13], "fields": {"value": 1}},
               {"form": "Left", "span": [0, 7, 13], "fields": {"pair": 0}}, ...]}

A child is the index of an earlier node, and the last node is the root. A span is the index of a
source and two offsets. Floats are strings, which keeps infinities; bytes are Latin-1 strings.
Where two forms of a language share a name, their sorts tell them apart: "Expr.Address".
"""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from dataclasses_json import DataClassJsonMixin, config

from nanopass.fields import FieldSpec
from nanopass.language import Language
from nanopass.limits import MAX_NESTING, MAX_SHARED_NODES, deeply
from nanopass.nodes import Node
from nanopass.source import Source, Span, at
from nanopass.text.grammar import sort_name
from nanopass.text.notation import word_for


@dataclass
class SourceRecord(DataClassJsonMixin):
    name: str
    text: str


@dataclass
class Tree(DataClassJsonMixin):
    sources: list[SourceRecord]
    # Decoded here by their tags: dataclasses-json would pick the first form whose fields fit.
    nodes: list[dict[str, Any]] = field(metadata=config(encoder=list, decoder=list))


def _tags(forms: Sequence[type[Node]]) -> dict[type[Node], str]:
    counts = Counter(cls.__name__ for cls in forms)
    return {
        cls: cls.__name__ if counts[cls.__name__] == 1 else f"{sort_name(cls)}.{cls.__name__}"
        for cls in forms
    }


@deeply
def to_tree(program: Node, language: Language | None = None) -> Tree:
    """The language is needed only if two of its forms share a name."""
    tags = _tags(language.forms) if language else {}
    records: list[dict[str, Any]] = []
    sources: dict[Source, int] = {}
    interned: dict[Node, int] = {}

    def encode(value: Any) -> Any:
        match value:
            case Node():
                return interned[value] if value in interned else add(value)
            case tuple():
                return [encode(item) for item in value]
            case Enum():
                return word_for(value)
            case float():
                return repr(value)
            case bytes():
                return value.decode("latin-1")
        return value

    def add(node: Node) -> int:
        record: dict[str, Any] = {"form": tags.get(type(node), type(node).__name__)}
        if span := node.span:
            record["span"] = [sources.setdefault(span.source, len(sources)), span.start, span.end]
        record["fields"] = {
            spec.name: encode(getattr(node, spec.name)) for spec in node.form.fields
        }
        records.append(record)
        if node.is_interned:
            interned[node] = len(records) - 1
        return len(records) - 1

    add(program)
    return Tree([SourceRecord(source.name, source.text) for source in sources], records)


def from_tree(tree: Tree, language: Language) -> Node:
    """Rebuild a program. Raises `ValueError`, naming the node, if the table is damaged."""
    decoder = _Decoder(tree, language)
    for index, record in enumerate(tree.nodes):
        try:
            decoder.add(record)
        except (AttributeError, LookupError, TypeError, ValueError) as error:
            raise ValueError(f"node {index} is not one of '{language.name}': {error}") from None
    if not decoder.nodes:
        raise ValueError("there are no nodes")
    return decoder.nodes[-1]


class _Decoder:
    def __init__(self, tree: Tree, language: Language) -> None:
        self.sources = [Source(str(source.name), str(source.text)) for source in tree.sources]
        self.forms = {tag: cls for cls, tag in _tags(language.forms).items()}
        self.nodes: list[Node] = []
        self.depths: list[int] = []
        self.sizes: list[int] = []  # with shared nodes counted at each use
        self.used: set[int] = set()

    def add(self, record: dict[str, Any]) -> None:
        cls = self.forms[record["form"]]
        specs = {spec.name: spec for spec in cls.form.fields}
        self.depths.append(1)
        self.sizes.append(1)
        values = {
            name: [self.value(item, specs[name]) for item in value]
            if specs[name].many
            else self.value(value, specs[name])
            for name, value in record["fields"].items()
        }
        if self.depths[-1] > MAX_NESTING:
            raise ValueError(f"it nests deeper than the limit of {MAX_NESTING:,}")
        if cls.is_interned and self.sizes[-1] > MAX_SHARED_NODES:
            raise ValueError(f"written out, it passes the limit of {MAX_SHARED_NODES:,} parts")
        with at(self.span(*record["span"]) if "span" in record else None):
            self.nodes.append(cls(**values))

    def span(self, source: int, start: int, end: int) -> Span:
        if not 0 <= start <= end <= len(self.sources[source].text):
            raise ValueError("its span lies outside the source")
        return Span(self.sources[source], int(start), int(end))

    def value(self, value: Any, spec: FieldSpec) -> Any:
        kind = spec.types[0]
        if value is None and spec.optional:
            return None
        if spec.holds_nodes:
            return self.child(value)
        if issubclass(kind, Enum):
            return {word_for(member): member for member in kind}[value]
        if kind is float:
            return float(value)
        if kind is bytes:
            return value.encode("latin-1")
        if type(value) is not kind:
            raise ValueError(f"'{spec.name}' must be a {kind.__name__}")
        return value

    def child(self, index: int) -> Node:
        # Sharing would let a few lines stand for a tree too large to walk.
        if index < 0 or (index in self.used and not self.nodes[index].is_interned):
            raise ValueError(f"node {index} cannot be its child")
        self.used.add(index)
        self.depths[-1] = max(self.depths[-1], self.depths[index] + 1)
        self.sizes[-1] += self.sizes[index]
        return self.nodes[index]
