from pathlib import Path

import pytest


@pytest.fixture
def altered(cli):
    """Write a pass that runs a built-in one, then statements on `program`; give its flag."""

    def write(name, module, *statements):
        lines = "".join(f"        {statement}\n" for statement in statements)
        Path("mine.py").write_text(
            "import importlib\n"
            "from nanopass import *\n"
            "from nanopass.pipeline import pass_in\n"
            f"Own = pass_in(importlib.import_module({module!r}))\n"
            "def edited(tree, old, new):\n"
            "    return from_text(to_text(tree, Own.target).replace(old, new), Own.target)\n"
            "class Mine(Pass, source=Own.source, target=Own.target):\n"
            "    def run(self, given):\n"
            "        program = Own.apply(given, self.options)\n"
            f"{lines}"
            "        return program\n"
        )
        return "--replace-pass", f"{name}=mine.py"

    return write
