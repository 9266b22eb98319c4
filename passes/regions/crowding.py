"""Merge local regions until few are open at once. Merging only ever keeps memory for longer."""

from languages.core import forms as f
from languages.core.flow import codes_in
from languages.core.late_forms import LocalRegions
from languages.regions.rules import RegionRules
from nanopass import Node, contains, find, replace
from passes.regions.renaming import rename_regions
from passes.regions.timeline import MAX_OPEN, Timeline


def without_crowds(program: f.Program, function: f.Function) -> f.Function:
    if all(len(s.regions) <= MAX_OPEN for s in find(function, LocalRegions)):
        return function
    rules = RegionRules(program, function)
    joins: dict[str, str] = {}
    for code in codes_in(function):
        joins |= Timeline(rules, code).crowded()
    needs: dict[str, dict[str, None]] = {}
    for name, needed in rules.needs.items():
        merged = needs.setdefault(joins.get(name, name), {})
        merged |= dict.fromkeys(joins.get(each, each) for each in needed)

    def redeclare(node: Node) -> Node:
        if isinstance(node, LocalRegions):
            kept = [region.name for region in node.regions if region.name not in joins]
            others = [[each for each in needs[name] if each != name] for name in kept]
            return replace(node, regions=map(f.RegionParam, kept, others))
        return node.map_children(redeclare) if contains(node, LocalRegions) else node

    return rename_regions(function.map_children(redeclare), lambda name: joins.get(name, name))
