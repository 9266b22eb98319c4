"""Decide which region parameters a function may reset: those that every caller hands over."""

from collections.abc import Iterable
from typing import NamedTuple

from languages.core import forms as f
from languages.core.flow import Code, codes_in, expressions_of, statements_in
from languages.core.late_forms import OpenRegion
from languages.regions.holders import Holders
from languages.regions.rules import RegionRules
from nanopass import find

Parameter = tuple[str, int]  # a function, and the position of one of its regions


class Site(NamedTuple):
    function: f.Function
    code: Code
    statement: f.Stmt
    call: f.Call


class Ownership:
    def __init__(self, program: f.Program) -> None:
        self.program = program
        self._rules: dict[str, RegionRules] = {}
        self._holders: dict[Code, Holders] = {}
        self._opened: dict[Code, set[str]] = {}

    def holders(self, function: f.Function, code: Code) -> Holders:
        if function.name not in self._rules:
            self._rules[function.name] = RegionRules(self.program, function)
        if code not in self._holders:
            self._holders[code] = Holders(self._rules[function.name], code)
        return self._holders[code]

    def opened_by(self, code: Code) -> set[str]:
        if code not in self._opened:
            self._opened[code] = {s.name for s in find(code.body, OpenRegion, skip=f.Lambda)}
        return self._opened[code]

    def granted(self, wanted: Iterable[Parameter]) -> set[Parameter]:
        """Those of `wanted` that can be owned, with the callers' parameters that they rely on."""
        pending, sites = list(wanted), self.sites()
        roots = set(pending)
        relies_on: dict[Parameter, list[Parameter]] = {}
        relied_on_by: dict[Parameter, list[Parameter]] = {}
        refused: list[Parameter] = []
        while pending:
            if (parameter := pending.pop()) not in relies_on:
                found = self.conditions(sites.get(parameter[0], []), parameter[1])
                relies_on[parameter] = found or []
                pending += relies_on[parameter]
                refused += [parameter] if found is None else []
                for other in relies_on[parameter]:
                    relied_on_by.setdefault(other, []).append(parameter)
        return _reachable(roots - _reachable(refused, relied_on_by), relies_on)

    def conditions(self, sites: list[Site], position: int) -> list[Parameter] | None:
        """What the callers must own in their turn, or None if one cannot hand the region over."""
        found = []
        for function, code, statement, call in sites:
            region = call.regions[position]
            params = [each.name for each in function.regions] if code is function else []
            if region in params:
                found.append((function.name, params.index(region)))
            elif region not in self.opened_by(code):
                return None
            if not self.holders(function, code).may_hand_over(statement, call, position):
                return None
        return found

    def sites(self) -> dict[str, list[Site]]:
        sites: dict[str, list[Site]] = {}
        for function in self.program.functions:
            for code in codes_in(function):
                for s in statements_in(code.body):
                    for e in expressions_of(s):
                        if isinstance(e, f.Call):
                            sites.setdefault(e.function, []).append(Site(function, code, s, e))
        return sites


def _reachable(
    roots: Iterable[Parameter], edges: dict[Parameter, list[Parameter]]
) -> set[Parameter]:
    found, pending = set(), list(roots)
    while pending:
        if (parameter := pending.pop()) not in found:
            found.add(parameter)
            pending += edges.get(parameter, [])
    return found
