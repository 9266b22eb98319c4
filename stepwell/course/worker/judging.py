"""Try a pass on one input, and judge what its output means, never how it is spelt."""

from dataclasses import dataclass, replace
from enum import Enum

from nanopass import Node, Options, Pass, Rejection, Violation, nodes, validate
from nanopass.text.printer import to_key
from stepwell.course.cases import Expectation
from stepwell.course.exercise import Exercise
from stepwell.course.worker.limits import Limits
from stepwell.user_passes import user_traceback
from stepwell.verifying.behaviour import Behaviour, observe
from stepwell.verifying.comparing import difference, step_limit_after
from stepwell.verifying.time_limit import OutOfTime

OUT_OF_MEMORY = "your pass ran out of memory"
_MUTATED = "your pass changed its input; nodes are shared, so make a new one with `replace`"
_CHANGED = "a check must return the program as it is"

_SPARE_STEPS = 1_000
_INTERPRETER_SECONDS = 10


class Fault(Enum):
    TIME = "time"
    MEMORY = "memory"
    CRASH = "crash"
    MUTATION = "mutation"
    INVALID = "invalid"
    BEHAVIOUR = "behaviour"
    GOAL = "goal"
    FACTS = "facts"
    COST = "cost"
    ACCEPTED = "accepted"
    REJECTED = "rejected"
    VAGUE = "vague"


@dataclass(frozen=True)
class Verdict:
    fault: Fault | None = None
    problem: str = ""
    output: Node | None = None
    detail: str = ""  # tells faults of one kind apart: a broken rule, or an exception's class
    traceback: str = ""


@dataclass(frozen=True)
class Judge:
    exercise: Exercise
    definition: type[Pass]
    options: Options
    limits: Limits

    def run_input(self, tree: Node, step_limit: int | None = None) -> Behaviour | None:
        """What the output must do too. A check's input need not be able to run."""
        source, _ = self.exercise.languages
        if self.exercise.only_checks or source.interpreter is None:
            return None
        return observe(tree, source, self.options, step_limit=step_limit)

    def verdict(self, tree: Node, expected: Expectation, before: Behaviour | None) -> Verdict:
        key = to_key(tree)
        applied = self._apply(tree, expected)
        if _key_of(tree) != key:
            return Verdict(Fault.MUTATION, _MUTATED)
        if applied.output is None:
            return applied
        if expected.rejected:
            return Verdict(Fault.ACCEPTED, f"your pass accepts a wrong program: {expected.reason}")
        output = applied.output
        if self.exercise.only_checks:
            return Verdict() if output is tree else Verdict(Fault.GOAL, _CHANGED, output)
        verdict = (
            self._against_language(output)
            or self._against_behaviour(output, before)
            or self._against_goal(tree, output, expected)
            or applied
        )
        if verdict.fault and output is tree:
            problem = f"your pass returns its input as it is, so {verdict.problem}"
            return replace(verdict, problem=problem, output=None)
        return verdict

    def _apply(self, tree: Node, expected: Expectation) -> Verdict:
        try:
            output: object = self.limits.call(lambda: self.definition.apply(tree, self.options))
        except Rejection as rejection:
            return _rejected(rejection, expected)
        except OutOfTime as error:
            problem = "your pass ran out of time; does a loop never end?"
            return Verdict(Fault.TIME, problem, traceback=user_traceback(error))
        except MemoryError:
            return Verdict(Fault.MEMORY, OUT_OF_MEMORY)
        except BaseException as error:  # `sys.exit` too
            kind = type(error).__name__
            return Verdict(Fault.CRASH, _crash(error), None, kind, user_traceback(error))
        if not isinstance(output, Node):
            return Verdict(Fault.CRASH, f"your pass returned {output!r:.60}, not a program")
        return Verdict(output=output)

    def _against_language(self, output: Node) -> Verdict | None:
        _, target = self.exercise.languages
        if not isinstance(output, target.root):
            wanted = f"{target.root.__module__}.{target.root.__name__}"
            return Verdict(Fault.INVALID, f"the output is no {wanted}")
        try:
            validate(output, target)
        except Violation as broken:
            problem = f"the output breaks the rule '{broken.rule}': {broken.message}"
            where = f"\n  in {_key_of(broken.node):.160}" if broken.node else ""
            return Verdict(Fault.INVALID, problem + where, output, broken.rule)
        except Exception as error:  # a checker counts on fields that hold what they should
            problem = f"the output is malformed ({type(error).__name__}: {error})"
            return Verdict(Fault.INVALID, problem, output)
        return None

    def _against_behaviour(self, output: Node, before: Behaviour | None) -> Verdict | None:
        _, target = self.exercise.languages
        if before is None or target.interpreter is None:
            return None
        steps = step_limit_after(before, _SPARE_STEPS)
        after = observe(
            output, target, self.options, step_limit=steps, seconds=_INTERPRETER_SECONDS
        )
        found = difference(before, after)
        if found is None and after.is_complete == before.is_complete:
            return None
        old, new = found[1:] if found else (before.how_it_ends, after.how_it_ends)
        problem = f"the output {new}, but the input {old}"
        return Verdict(Fault.BEHAVIOUR, problem, output, after.ending.value)

    def _against_goal(self, tree: Node, output: Node, expected: Expectation) -> Verdict | None:
        goal, field = self.exercise.goal, self.exercise.annotates
        if field and to_key(_without(field, output)) != to_key(_without(field, tree)):
            return Verdict(Fault.GOAL, f"your pass may change nothing but `{field}`", output)
        if goal.objection and (problem := goal.objection(tree, output)):
            return Verdict(Fault.GOAL, problem, output)
        facts = goal.facts(output) if goal.facts else {}
        for subject, wanted in expected.facts.items():
            if facts.get(subject) != wanted:
                problem = f"{subject} should be {wanted}, not {facts.get(subject, 'missing')}"
                return Verdict(Fault.FACTS, problem, output)
        if (
            goal.cost
            and expected.limit is not None
            and (cost := goal.cost(output)) > expected.limit
        ):
            problem = f"the output needs {cost:,} {self.exercise.unit}"
            return Verdict(Fault.COST, f"{problem}; the limit is {expected.limit:,}", output)
        return None


def _rejected(rejection: Rejection, expected: Expectation) -> Verdict:
    if not expected.rejected:
        problem = f"your pass rejects a correct program: {rejection.message}"
        return Verdict(Fault.REJECTED, problem, traceback=user_traceback(rejection))
    if expected.mention not in str(rejection.message):
        problem = f"your pass is right to reject this, but its message must name {expected.mention}"
        return Verdict(Fault.VAGUE, f"{problem}: {rejection.message}")
    return Verdict()


def _crash(error: BaseException) -> str:
    match error:
        case NotImplementedError():
            return f"a part of your pass is not written yet: {error}".removesuffix(": ")
        case SystemExit():
            return "your pass called `sys.exit`"
        case RecursionError():
            return "your pass recurses without end; does it rewrite the node that it was given?"
        case AttributeError(name="form_bits", obj=given):
            return f"{given!r:.60} stands where a node should; does each rule return a node?"
    return f"your pass raised {type(error).__name__}: {error}"


def _key_of(tree: Node) -> str:
    try:
        return to_key(tree)
    except Exception:  # a field holds what the printer has no notation for
        return f"a malformed {type(tree).__name__}"


def _without(field: str, tree: Node) -> Node:
    """The tree with the default in each field of that name."""
    tree = tree.map_children(lambda child: _without(field, child))
    defaults = {each.name: each.default for each in tree.form.fields if each.name == field}
    return nodes.replace(tree, **defaults)
