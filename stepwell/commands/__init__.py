"""The commands. Each is a module, imported only when used, with two functions:

def add_arguments(parser: Parser) -> None
def main(arguments: Namespace) -> int         returns the exit status

If a command has an argument `output`, `cli.py` sees that it can be written and is no input.
"""

from typing import NamedTuple


class Command(NamedTuple):
    module: str
    summary: str


COMMANDS = {
    "compile": Command(
        "stepwell.commands.compile", "print the target's text, or a stage (the default command)"
    ),
    "check": Command("stepwell.commands.check", "run the front end's checks only"),
    "run": Command("stepwell.commands.run", "run a program, or interpret one of its stages"),
    "build": Command("stepwell.commands.build", "write a .wasm module or an executable"),
    "passes": Command("stepwell.commands.passes", "list the passes"),
    "languages": Command("stepwell.commands.languages", "list the languages, or describe one"),
    "verify": Command("stepwell.commands.verify", "name the first pass that changes behaviour"),
    "reduce": Command("stepwell.commands.reduce", "shrink a program on which a pass fails"),
    "explore": Command("stepwell.commands.explore", "write a web page that shows every stage"),
    "review": Command("stepwell.commands.review", "review the snapshots that have changed"),
    "exercise": Command("stepwell.commands.exercise", "list, start, grade or export an exercise"),
}
DEFAULT_COMMAND = "compile"
