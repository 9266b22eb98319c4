"""Run a program: initialise its globals in order, and then call `main`."""

from languages.bitc.interpreter.control import Assembler
from languages.bitc.interpreter.stack_machine import Closure, call
from languages.bitc.interpreter.values import Thrown
from languages.bitc.interpreter.world import World
from languages.bitc.late_forms import Image, is_function
from languages.bitc.monomorphic.instantiated import main_of
from languages.bitc.primitives import PROGRAM_NAME
from languages.bitc.typed.checker import types_in
from languages.core.forms import UNCAUGHT_EXCEPTION
from nanopass import Machine, Trap
from nanopass.limits import deeply


@deeply
def run(image: Image, machine: Machine) -> int:
    main, world = main_of(image), World(image, machine)
    try:
        for definition in sorted(image.definitions, key=lambda each: not is_function(each)):
            assembler = Assembler(world, types_in(definition.value, world.directory), set())
            initialiser = Closure(assembler.code_of([], definition.value), {})
            world.globals[definition.name][0] = call(initialiser, [], machine)
        status = call(world.globals[main][0], [[world.string(PROGRAM_NAME)]], machine)
    except Thrown:
        raise Trap(UNCAUGHT_EXCEPTION) from None
    assert isinstance(status, int)
    return status & 255
