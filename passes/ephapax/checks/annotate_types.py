"""Check types, and write them into the program.

    (bind (t ?) (apply (function-name shout ?) s))
    =>
    (bind (t (string page) :linear)
      (apply (function-name shout (fn (string page) (string page)) :regions [page])
        (local s (string page))))

Besides types, it marks the linear variables and the one-shot lambdas, and chooses the regions of
each use of a function. The checks that follow read these marks, and need no typing rules of their
own. The rules are in `languages/ephapax/checker/annotator.py`.
"""

from languages.ephapax.checker.annotator import annotate
from languages.ephapax.forms import Program
from languages.ephapax.stages.resolved import RESOLVED
from languages.ephapax.stages.typed import TYPED
from nanopass import Pass, replace


class AnnotateTypes(Pass, source=RESOLVED, target=TYPED):
    def run(self, program: Program) -> Program:
        typed = [annotate(function, program) for function in program.functions]
        return replace(program, declarations=typed)
