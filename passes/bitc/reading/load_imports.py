"""Read the interfaces that the program imports, and put each before its importers.

    main.bitc:  import lib.units as u    =>    (unit lib.units "lib/units.bitc" ... :interface)
                                               (unit module "main.bitc" (import lib.units ...))

From here on the program needs no files, and its units stand in the order in which their globals
are initialised. The built-in interfaces are left to `link-library`.
"""

from os.path import dirname, isfile, join

from languages.bitc.declarations import Program, Unit
from languages.bitc.sugar import Import, Provide
from languages.bitc.surface.imported import IMPORTED, is_built_in
from languages.bitc.surface.parsed import PARSED
from nanopass import Note, Pass, Rejection, did_you_mean, replace
from nanopass.files import read_source
from passes.bitc.library.index import INTERFACES
from passes.bitc.reading.indentation.algorithm import lay_out
from passes.bitc.reading.units import units_of


class LoadImports(Pass, source=PARSED, target=IMPORTED):
    def run(self, program: Program) -> Program:
        self.home = dirname(program.units[0].file) if program.units else ""
        self.given: dict[str, Unit] = {}
        for unit in program.units:
            if unit.interface and self.given.setdefault(unit.name, unit) is not unit:
                raise Rejection(f"the interface '{unit.name}' is given twice", unit.span)
        self.ordered: dict[Unit, None] = {}
        self.importers: list[str] = []  # the interfaces that are waiting for their own imports
        for unit in program.units:
            self.add(unit)
        return replace(program, units=list(self.ordered))

    def add(self, unit: Unit) -> None:
        if unit in self.ordered:
            return
        if unit.interface and is_built_in(unit.name):
            raise Rejection("names under 'bitc' are kept for the built-in interfaces", unit.span)
        self.importers.append(unit.name if unit.interface else "")
        for item in unit.items:
            if isinstance(item, Import | Provide) and item.interface not in INTERFACES:
                self.add(self.interface_for(item))
        self.importers.pop()
        self.ordered[unit] = None

    def interface_for(self, item: Import | Provide) -> Unit:
        name = item.interface
        if is_built_in(name):
            hint = did_you_mean(name, INTERFACES)
            raise Rejection(f"there is no built-in interface '{name}'{hint}", item.span)
        if name in self.importers:
            cycle = " imports ".join([*self.importers[self.importers.index(name) :], name])
            raise Rejection(f"these imports form a cycle: {cycle}", item.span)
        if name not in self.given:
            path = self.path_of(item)
            units = units_of(lay_out(read_source(path)))
            if not (units[0].interface and units[0].name == name):
                raise Rejection(f"'{path}' does not hold 'interface {name}'", item.span)
            self.given[name] = units[0]
        return self.given[name]

    def path_of(self, item: Import | Provide) -> str:
        folders = [self.home]
        for folder in self.options.values("I"):
            folders += [folder, join(self.home, folder)]
        relative = item.interface.replace(".", "/") + ".bitc"
        paths = list(dict.fromkeys(join(folder, relative) for folder in folders))
        in_capitals = [path.removesuffix(".bitc") + ".BITC" for path in paths]
        for path in [*paths, *in_capitals]:
            if isfile(path):
                return path
        tried = Note(f"looked for {', '.join(paths)}; -I DIR adds a folder to look in")
        raise Rejection(f"cannot find the interface '{item.interface}'", item.span, [tried])
