"""Make each call a statement, and reject one that stands inside an expression.

    (var y ? (apply f x))    =>    (var y ? (call f x))
    (return (apply f x))     =>    (tail (call f x))

Expressions then cannot change the stack, and every tail call is plain to see.
"""

from languages.f2c import forms as f
from languages.f2c.stages.call_statements import CALL_STATEMENTS
from languages.f2c.stages.resolved import RESOLVED
from languages.f2c.sugar import Apply, Do, Parenthesised
from nanopass import Note, Pass, Rejection, located, replace, rule, top_down


class SeparateCalls(Pass, source=RESOLVED, target=CALL_STATEMENTS):
    @top_down
    def declaration(self, s: f.Declare) -> f.Declare:
        if isinstance(s.value, Apply):
            return replace(s, value=self.call(s.value))
        return self.descend(s)

    @top_down
    def return_(self, s: f.Return) -> f.Ending:
        return f.TailCall(self.call(s.value)) if isinstance(s.value, Apply) else self.descend(s)

    @top_down
    def statement(self, s: Do) -> Do:
        if not isinstance(s.value, Apply):
            note = Note("name its value with 'var x = ...;', or give it with 'return ...;'")
            raise Rejection("this is not a call, so it cannot stand as a statement", notes=[note])
        return Do(self.call(s.value))

    @top_down
    def nested_call(self, e: Apply) -> f.Expr:
        note = Note("name its result first, as in 'var t = f(x);', and use 't' here")
        raise Rejection("a call cannot stand inside an expression", notes=[note])

    @rule
    def parentheses(self, e: Parenthesised) -> f.Expr:
        return e.inner

    @located
    def call(self, e: Apply) -> f.Call:
        return f.Call(self.rewrite(e.callee), self.rewrite_all(e.arguments))
