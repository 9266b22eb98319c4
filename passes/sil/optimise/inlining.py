"""Which calls are worth replacing by the body of their function."""

from collections import Counter
from collections.abc import Mapping

from languages.sil import forms as f
from languages.sil.lowered.forms import Call, Function, Run
from languages.sil.lowered.functions import functions_named_in, functions_of
from nanopass import find

# Sizes count the forms that take work, of which one application has six.
_WORK = (f.Pair, f.WithEnv, f.If, f.Trace, f.Abort, Call, Run)
_SMALL = 8
_MOST_MOVED = 400  # into one function
_LONGEST_CHAIN = 32
_COPIES_PER_FORM = 2  # which bounds a function's growth, and ends the unrolling of a recursion


class Inlining:
    """A function is inlined if it is small, or if that moves its body rather than copies it."""

    def __init__(self, program: f.Program) -> None:
        functions = functions_of(program)
        mentions = Counter(functions_named_in(program))
        self._sizes = {name: len(find(each, *_WORK)) for name, each in functions.items()}
        self._owned: Mapping[str, list[str]] = {
            name: [other for other in functions_named_in(function) if mentions[other] == 1]
            for name, function in functions.items()
        }

    def start(self, function: Function) -> None:
        self._moved = 0
        self._room = _COPIES_PER_FORM * self._sizes[function.name]
        self._movable = set(self._owned[function.name])
        self._active = {function.name}

    def enter(self, name: str) -> bool:
        """Whether to inline the function now. If so, `leave` must follow."""
        size = self._sizes[name]
        if name in self._active:
            return False
        if name in self._movable and self._moved + size <= _MOST_MOVED:
            self._moved += size
            self._room += _COPIES_PER_FORM * size
            self._movable.remove(name)
            self._movable.update(self._owned[name])
        elif size > _SMALL or self._prolongs_a_chain(name) or not self.may_copy(size):
            return False
        self._active.add(name)
        return True

    def _prolongs_a_chain(self, name: str) -> bool:
        """Copying a long chain of definitions would leave no room for what each of them calls."""
        return name in self._movable and len(self._active) > _LONGEST_CHAIN

    def leave(self, name: str) -> None:
        self._active.remove(name)

    def may_copy(self, size: int) -> bool:
        """Use up room for so many more forms, if there is enough."""
        if size > self._room:
            return False
        self._room -= size
        return True
