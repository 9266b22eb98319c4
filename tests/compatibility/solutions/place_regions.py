"""Ask at each statement what the rest of its list relies on."""

from languages.core import forms as f
from languages.core import late_forms as late
from languages.core.flow import bodies_of, reaches_end, with_bodies
from languages.regions.inferred import INFERRED
from languages.regions.placed import PLACED
from languages.regions.rules import RegionRules
from nanopass import Pass, find, replace, rule, top_down


class PlaceRegions(Pass, source=INFERRED, target=PLACED, consumes=[late.LocalRegions, late.Keep]):
    @top_down
    def program(self, program: f.Program):
        self.whole = program
        return self.descend(program)

    @top_down
    def function(self, function: f.Function):
        self.rules = RegionRules(self.whole, function)
        return replace(function, body=self.code(self.rewrite_all(function.body)))

    @rule
    def closure(self, e: f.Lambda):
        return replace(e, body=self.code(e.body))

    def code(self, body):
        declarations = find(body, late.LocalRegions, skip=f.Lambda)
        self.needs = {each.name: each.needs for s in declarations for each in s.regions}
        self.open_at = {}
        statements = [s for s in body if not isinstance(s, late.LocalRegions)]
        return self.place(statements, set(self.needs), set(), set())

    def place(self, body, unopened, own, outer):
        """This list opens the `unopened` that it uses, and closes those and its `own`."""
        output = closes(own - self.relied_on(body))
        own = own & self.relied_on(body)
        for index, s in enumerate(body):
            later, bodies = self.relied_on(body[index + 1 :]), bodies_of(s)
            new = unopened & self.relied_on([s])
            itself = self.relied_on([with_bodies(s, [[] for _ in bodies])])
            users = {r: sum(r in self.relied_on(each) for each in bodies) for r in new}
            inside = {r for r in new - later - itself if users[r] == 1}
            output += [late.OpenRegion(r, self.needs[r]) for r in sorted(new - inside)]
            unopened, own = unopened - new, own | new - inside
            handed = own - later if isinstance(s, f.If) else set()
            own -= handed
            if isinstance(s, f.Block | f.Loop):
                self.open_at[s.label] = own | outer
            elif isinstance(s, f.Break | f.Continue):
                output += closes((own | outer) - self.open_at[s.label])
            elif isinstance(s, f.Return | late.TailCall):
                output += closes(own | outer)
            placed = [self.place(each, inside, handed, own | outer) for each in bodies]
            output.append(with_bodies(s, placed))
            output += closes(own - later) if reaches_end([s]) else []
            own &= later
        return output

    def relied_on(self, statements):
        found = set()
        for s in statements:
            found.update(*[self.rules.reach(region) for region in self.rules.mentions(s)])
            found.update(*[self.relied_on(body) for body in bodies_of(s)])
        return found


def closes(regions):
    return [late.CloseRegion(region) for region in sorted(regions)]
