"""Make a file that is one expression the body of `main`.

    1 + 2    =>    fn main(): ? = 1 + 2

Later passes then meet code in functions only. The type checker fills in the result's type.
"""

from languages.ephapax.forms import MAIN, Function, Script
from languages.ephapax.stages.blocks import BLOCKS
from languages.ephapax.stages.module import MODULE
from languages.ephapax.types import INFERRED
from nanopass import Pass, top_down


class WrapScript(Pass, source=BLOCKS, target=MODULE):
    @top_down
    def script(self, script: Script) -> Function:
        return Function(MAIN, [], INFERRED, script.body)
