"""Plausibly wrong solutions: each is a stored solution with one of its handout's usual mistakes."""

from typing import NamedTuple


class Mistake(NamedTuple):
    right: str
    wrong: str
    failed: list[int]  # the tests that notice
    message: str  # a pattern for what the first of them says


BEHAVES = "the output (writes|exits|traps|is still).*, but the input"

MISTAKES = {
    "expand-lists": [
        Mistake("chain(e.elements)", "chain(e.elements[::-1])", [3, 4, 5], BEHAVES),
        Mistake("items[0], chain(items[1:])", "chain(items[1:]), items[0]", [2, 3, 4, 5], BEHAVES),
        Mistake(
            "return chain(e", "chain(e", [1, 2, 3, 4, 5], "takes Expr nodes, but was given None"
        ),
    ],
    "expand-function-naturals": [
        Mistake("applied(e.count)", "applied(e.count + 1)", [1, 2, 3, 4, 5], BEHAVES),
        Mistake("f.CompleteLambda(", "f.Lambda(", [5], BEHAVES),
    ],
    "curry-lambdas": [
        Mistake("nested(e.params, e", "nested(e.params[::-1], e", [1, 2, 3], BEHAVES),
        Mistake("f.CompleteLambda(e", "f.Lambda(e", [5], BEHAVES),
        Mistake("[params[0]]", "params[0]", [2, 5], "'four' reaches no parameter"),
    ],
    "expand-ifs": [
        Mistake(
            "e.otherwise), thunk(e.then", "e.then), thunk(e.otherwise", [1, 2, 3, 4, 5], BEHAVES
        ),
        Mistake("f.Env()", "f.Zero()", [4, 5], BEHAVES),
    ],
    "uniquify": [
        Mistake(
            "@rule\n    def binder", "@top_down\n    def binder", [1, 2, 5], "'x' is not in scope"
        ),
        Mistake("self.scope(s.then)", "self.rewrite_all(s.then)", [3], "'x.2'"),
        Mistake("self.fresh(s.label)", "s.label", [4], "the label 'out' is declared twice"),
    ],
    "check-upward-funargs": [
        Mistake("[*type_.params, type_.result]", "[]", [4], "accepts a wrong program.*hidden"),
        Mistake("f.Return, f.TailCall,", "f.Return,", [5], "accepts a wrong program.*popped"),
        Mistake("f.TailCall, skip=f.Function", "f.TailCall", [3], "rejects a correct program"),
        Mistake("{variable.name} would", "it would", [1, 2, 3, 4, 5, 6], "must name amount"),
    ],
    "fold-constants": [
        Mistake("self.known.get(e.name, e)", "e", [2, 3, 4], r"left to fold: \(mul a b\)"),
        Mistake("except Trap:", "except KeyError:", [5], "raised Trap: .*division by zero"),
        Mistake("s.cases[-1]", "s.cases[0]", [4], BEHAVES),
    ],
    "anf": [
        Mistake(" and not is_mutable", "", [7], BEHAVES),
        Mistake(" | f.Return(f.Call() | f.Apply())", "", [5], "'sum' has lost a tail call"),
        Mistake("replace(e, body=self.body(e.body))", "e", [5], "Call.arguments is Atom"),
    ],
    "check-linearity": [
        Mistake("left ^ self.walk", "left - self.walk", [3], "accepts a wrong program.*ticket"),
        Mistake("walk(other, unused)", "walk(other, left)", [3, 4], "rejects a correct program"),
        Mistake("if isinstance(e, f.Lambda):", "if False:", [5], "accepts a wrong program.*text"),
    ],
    "annotate-effects": [
        Mistake("range(2 * len(codes))", "range(1)", [2, 4, 6], "may print, but does not say so"),
        Mistake("inner[0].discard(f.Effect.THROW)", "pass", [3], r"should be \[\], not \[throw\]"),
        Mistake("if key in reached[key]", "if False", [4, 6], r"should be \[print diverge\]"),
    ],
    "place-regions": [
        Mistake("if users[r] == 1", "if False", [4], "needs .* cells at its peak; the limit is 3"),
        Mistake("own - later if isinstance(s, f.If) else set()", "set()", [5], "the limit is 25"),
        Mistake("body[index + 1 :]", "body[index + 1 : index + 2]", [3, 4, 5], "is not open"),
    ],
    "convert-closures": [
        Mistake("replace(e, region=None)", "e", [2, 3, 4, 5], "which its body does not use"),
        Mistake("for each in free], e.", "for each in free[::-1]], e.", [2, 3, 4, 5, 6], BEHAVES),
        Mistake("e.region, e.on_stack", "None, False", [2, 3, 4, 5, 6], "must have the `region`"),
    ],
    "select-instructions-wasm": [
        Mistake("[*s.body, low.Continue(s.label)]", "s.body", [3, 7, 8], BEHAVES),
        Mistake("self.ends[jump.label] if", "jump.label if", [3, 7, 8], "is still running"),
        Mistake("low.Int(value=0)", "None", [7], "needs .* instructions; the limit is"),
    ],
    "select-instructions-x86-64": [
        Mistake('"lt-u": "b"', '"lt-u": "l"', [2], BEHAVES),
        Mistake('"shr": "sar"', '"shr": "shr"', [3], BEHAVES),
        Mistake(" and abs(e.value) < 2**31", " and False", [7], "instructions; the limit is 14"),
    ],
    "uncover-liveness": [
        Mistake("while at_end != before", "while before is None", [4, 5, 6], "so it is live"),
        Mistake("[block.exit, *reversed(block.body)]", "block.body[::-1]", [3], "needs %rax"),
        Mistake("live - set(effects(step).writes)", "live", [1, 2, 4, 5, 6], "no successor"),
        Mistake("label: set() for", "label: {f.Variable('width')} for", [4, 6], "should be"),
    ],
    "allocate-registers": [
        Mistake("enumerate(order(graph))", "enumerate(graph)", [5, 6], "variables; the limit is 4"),
        Mistake("places.get(other, other)", "places.get(other)", [2, 7], "conflicts with %rax"),
        Mistake("f.Spill(number)", "f.Spill(0)", [4, 5], r"both use \(spill 0\)"),
    ],
}
