"""Join each chain of calls into one application.

    f(x)(y, z)    =>    f(x, y, z)

Three rules speak of a whole chain: its arguments fix the function's regions, some functions must
get all their arguments at once, and a borrowed argument stays borrowed to the chain's end.
"""

from languages.ephapax.forms import Apply, Expr
from languages.ephapax.stages.chains import CHAINS
from languages.ephapax.stages.curried import CURRIED
from nanopass import Pass, replace, top_down


class JoinCalls(Pass, source=CURRIED, target=CHAINS):
    @top_down
    def application(self, last: Apply) -> Expr:
        backwards: list[Expr] = []
        callee: Expr = last
        while isinstance(callee, Apply):
            backwards += reversed(callee.arguments)
            callee = callee.function
        return self.descend(replace(last, function=callee, arguments=backwards[::-1]))
