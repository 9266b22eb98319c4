"""Give a variable that is live across a call another name in the parts that make no calls.

    (call f) (loop ... x ...)    =>    (call f) (mov q x x.1) (loop ... x.1 ...)

A variable has one home, and one that crosses a call anywhere must live in one of the six
callee-saved registers, or in the frame. Under its new name it may use any register: in a loop
without calls, and on the way to an early return, which then needs no frame at all.
"""

from collections import defaultdict

from languages.x86 import forms as f
from languages.x86.effects import Holder, block_effects, by_name
from languages.x86.mnemonics import Opcode, Width
from languages.x86.registers import CALLEE_SAVED
from languages.x86.with_variables import X86_WITH_VARIABLES
from nanopass import NameSupply, Pass, contains, located, replace, top_down
from passes.x86.allocation.call_free_regions import call_free_regions
from passes.x86.allocation.dataflow import Liveness
from passes.x86.allocation.substitution import Substitution

Renaming = dict[f.Variable, f.Variable]


class SplitLiveRanges(Pass, source=X86_WITH_VARIABLES):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.regions = call_free_regions(function)
        if not self.regions:
            return function
        self.liveness = Liveness(function)
        crossing: set[Holder] = set()  # what is live across some call
        for block in function.blocks:
            if contains(block, f.Call):
                crossing.update(*self.liveness.across(block, f.Call).values())
        if len(crossing) <= len(CALLEE_SAVED) and not any(each.floating for each in crossing):
            entry = function.blocks[0].label  # all get registers, so loops have nothing to gain
            self.regions = {label: first for label, first in self.regions.items() if first == entry}
        self.choose_names(function, crossing)
        if not self.renamed:
            return function
        self.substitutions = {key: Substitution(names) for key, names in self.renamed.items()}
        self.labels = NameSupply(taken=function.graph)
        self.frequency = {block.label: block.frequency for block in function.blocks}
        return replace(function, blocks=[new for b in function.blocks for new in self.split(b)])

    def choose_names(self, function: f.Function, crossing: set[Holder]) -> None:
        self.renamed: dict[str | None, Renaming] = {}  # by region
        self.written: defaultdict[str | None, set[Holder]] = defaultdict(set)
        named: defaultdict[str | None, set[Holder]] = defaultdict(set)
        for block in function.blocks:
            region, inside = self.regions.get(block.label), block_effects(block)
            named[region] |= inside.names
            self.written[region] |= inside.writes
        names = NameSupply(taken=[each.name for used in named.values() for each in used])
        for region, used in named.items():
            variables = [each for each in by_name(used & crossing) if isinstance(each, f.Variable)]
            if region and variables:
                self.renamed[region] = {
                    v: f.Variable(names.fresh(v.name), v.floating) for v in variables
                }

    @located
    def split(self, block: f.Block) -> list[f.Block]:
        """The block under its region's names, and a block of moves for each edge that needs one."""
        region = self.regions.get(block.label)
        body, exit = list(block.body), block.exit
        if not block_effects(block).names.isdisjoint(self.renamed.get(region, ())):
            substitution = self.substitutions[region]
            body, exit = substitution.body(block), substitution.exit(block)
        bridges: dict[str, f.Block] = {}
        for target in f.successors(exit):
            if self.regions.get(target) == region or not (moves := self.moves(region, target)):
                continue
            if isinstance(exit, f.Jump):
                body += moves
            else:
                frequency = min(block.frequency / 2, self.frequency[target])
                bridges[target] = f.Block(
                    self.labels.fresh("edge"), moves, f.Jump(target), frequency
                )
        if bridges:
            exit = f.retarget(exit, lambda each: bridges[each].label if each in bridges else each)
        return [replace(block, body=body, exit=exit), *bridges.values()]

    def moves(self, region: str | None, target: str) -> list[f.Instruction]:
        """The moves on the way out of a region, and into the one that holds `target`."""
        leaving = self.renamed.get(region, {})
        entering = self.renamed.get(self.regions.get(target), {})
        live = [v for v in by_name(self.liveness.at_start[target]) if isinstance(v, f.Variable)]
        changed = [each for each in live if each in leaving and each in self.written[region]]
        pairs = [(leaving[each], each) for each in changed]
        pairs += [(each, entering[each]) for each in live if each in entering]
        return [_move(source, destination) for source, destination in pairs]


def _move(source: f.Variable, destination: f.Variable) -> f.Instruction:
    return f.Op(Opcode.MOV, Width.SD if source.floating else Width.Q, [source, destination])
