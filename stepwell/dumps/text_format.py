"""The dump for people. It leaves out source positions; read back, its nodes point into the dump.

; stepwell dump 1
; lang: sil
; pass: anf
; target: wasm
; options: {"optimise": true, "flags": {}}
(program ...)
"""

import json
import re
from collections.abc import Callable

from nanopass import Language, Node, Source, from_text, to_text
from stepwell.dumps.header import VERSION, Header, check_version, damaged, header_from

_SPACE = r"[^\S\n]*"  # a pasted dump may be indented, and with no-break spaces
_HEADER = re.compile(rf"\s*;\sstepwell\sdump(?P<version>.*)(?P<fields>(\n{_SPACE};.*)*)")
_FIELD = re.compile(rf"^{_SPACE};{_SPACE}(\w+):{_SPACE}(.*?)\s*$", re.MULTILINE)


def write(header: Header, tree: Node, language: Language) -> str:
    return (
        f"; stepwell dump {VERSION}\n"
        f"; lang: {header.lang}\n"
        f"; pass: {header.last_pass}\n"
        f"; target: {header.target}\n"
        f"; options: {json.dumps(header.options)}\n"
        f"{to_text(tree, language)}"
    )


def read(source: Source) -> tuple[Header, Callable[[Language], Node]]:
    """The header, and a reader of the program, whose language the header determines."""
    found = _HEADER.match(source.text)
    assert found is not None
    check_version(found["version"].strip(), source)
    fields = dict(_FIELD.findall(found["fields"]))
    try:
        fields["options"] = json.loads(fields.get("options", "null"))
    except (ValueError, RecursionError):
        raise damaged("its options are not JSON", source, source.text.find("options:")) from None
    return header_from(fields, source), lambda language: from_text(source, language)
