"""Refuse to compile a program that has no `main`.

    def answer = 42    =>    error: the program has no main

`check` stops before this pass, and so accepts a library on its own.
"""

from languages.bitc.late_forms import Image
from languages.bitc.monomorphic.instantiated import main_of
from languages.bitc.monomorphic.tagged import TAGGED
from nanopass import Check


class RequireMain(Check, source=TAGGED):
    def check(self, image: Image) -> None:
        main_of(image)
