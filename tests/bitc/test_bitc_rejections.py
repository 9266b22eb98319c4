"""Every error that BitC has. The cases are in rejections/*.txt:

== part of the message
the program, with the line at fault marked // here
-- other.bitc
a file beside it
"""

import re
from pathlib import Path

import pytest

import stepwell
from nanopass import Rejection


def cases():
    for path in sorted(Path(__file__).with_name("rejections").glob("*.txt")):
        for case in re.split(r"^== ", path.read_text("utf-8"), flags=re.MULTILINE)[1:]:
            message, _, text = case.partition("\n")
            yield pytest.param(message, text, id=f"{path.stem}: {message}")


@pytest.mark.parametrize(("message", "text"), list(cases()))
def test_is_rejected(message, text, tmp_path):
    parts = ["main.bitc", *re.split(r"^-- (.*)\n", text, flags=re.MULTILINE)]
    for name, content in zip(parts[::2], parts[1::2], strict=True):
        (tmp_path / name).write_text(content, "utf-8")
    with pytest.raises(Rejection) as caught:
        stepwell.load(tmp_path / "main.bitc").check()
    error = caught.value
    assert message in "\n".join([error.message, *(note.message for note in error.notes)])
    assert error.span.source.line_text(error.span.line).endswith("// here")
