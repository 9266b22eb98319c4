"""The dump for tools. It keeps the sources, and each node's position in them.

    {"format": "stepwell dump", "version": 1, "lang": "sil", "pass": "anf", "target": "wasm",
     "options": {"optimise": true, "flags": {}}, "program": {"sources": [...], "nodes": [...]}}

`nanopass/text/records.py` describes the program.
"""

import json
import warnings
from collections.abc import Callable

from nanopass import Language, Node, Source
from nanopass.text.records import Tree, from_tree, to_tree
from stepwell.dumps.header import VERSION, Header, check_version, damaged, header_from

_FORMAT = "stepwell dump"


def write(header: Header, tree: Node, language: Language) -> str:
    fields = {
        "format": _FORMAT,
        "version": VERSION,
        "lang": header.lang,
        "pass": header.last_pass,
        "target": header.target,
        "options": header.options,
        "program": to_tree(tree, language).to_dict(),
    }
    return json.dumps(fields) + "\n"


def read(source: Source) -> tuple[Header, Callable[[Language], Node]]:
    """The header, and a reader of the program, whose language the header determines."""
    try:
        fields = json.loads(source.text)
    except json.JSONDecodeError as error:
        raise damaged(f"it is not JSON: {error.msg}", source, error.pos) from None
    except (ValueError, RecursionError):
        raise damaged("it nests too deeply, or a number is too long", source) from None
    if fields.get("format") != _FORMAT:
        raise damaged(f'its "format" must be "{_FORMAT}"', source)
    check_version(fields.get("version"), source)

    def read_tree(language: Language) -> Node:
        try:
            with warnings.catch_warnings(action="ignore"):  # dataclasses-json's, about nulls
                return from_tree(Tree.from_dict(fields["program"]), language)
        except ValueError as error:
            raise damaged(str(error), source) from None
        except (AttributeError, LookupError, TypeError):
            raise damaged('its "program" must hold "sources" and "nodes"', source) from None

    return header_from(fields, source), read_tree
