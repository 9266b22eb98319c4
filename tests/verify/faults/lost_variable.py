"""`convert-closures`, which forgets the last of several free variables."""

from languages.core.forms import Lambda
from nanopass import replace
from passes.core.convert_closures import ConvertClosures


class LostVariable(ConvertClosures, consumes=[Lambda]):
    def close(self, e, code):
        closure = super().close(e, code)
        function = self.new_functions[-1]
        if len(function.captures) < 2:
            return closure
        self.new_functions[-1] = replace(function, captures=function.captures[:-1])
        return replace(closure, captures=closure.captures[:-1])
