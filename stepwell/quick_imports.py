"""Import passes and languages from one cached file for each stage, not one for each module.

A compilation imports some 400 small modules, and finding, opening and checking each one's bytecode
takes longer than compiling a small program. This asks the file system one question a module: when
its source last changed. Only the command line does it; nothing else depends on it.
"""

import os
import sys
from collections.abc import Sequence
from functools import partial
from importlib.machinery import ModuleSpec, SourceFileLoader
from types import CodeType, ModuleType

from nanopass.cache import kept, stage_of

_PACKAGES = ("passes.", "languages.")


def install() -> None:
    sys.meta_path.insert(0, _Finder())


class _Finder:
    def find_spec(
        self, name: str, path: Sequence[str] | None, target: ModuleType | None = None
    ) -> ModuleSpec | None:
        """None leaves the module to Python's own finders."""
        if not path or not name.startswith(_PACKAGES):
            return None
        stem = path[0] + os.sep + name.rpartition(".")[2]
        for file, folders in ((f"{stem}.py", None), (f"{stem}{os.sep}__init__.py", [stem])):
            try:
                status = os.stat(file)
            except OSError:
                continue
            spec = ModuleSpec(name, _Loader(name, file, status), origin=file)
            spec.submodule_search_locations = folders
            spec.has_location, spec.cached = True, ""  # it has a source file, but no `.pyc`
            return spec
        return None


class _Loader(SourceFileLoader):
    def __init__(self, name: str, path: str, status: os.stat_result) -> None:
        super().__init__(name, path)
        self.version = f"{path} {status.st_mtime_ns} {status.st_size}"

    def get_code(self, fullname: str) -> CodeType | None:
        return kept(stage_of(fullname), self.version, partial(super().get_code, fullname))
