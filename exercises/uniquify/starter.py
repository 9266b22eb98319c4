"""Rename variables and labels so that no function declares one twice."""

from collections.abc import Sequence

from languages.core import forms as f
from languages.core.core import CORE
from languages.core.unique import UNIQUE_CORE
from nanopass import Pass, replace, rule, top_down


class Uniquify(Pass, source=CORE, target=UNIQUE_CORE):
    @top_down
    def function(self, function: f.Function) -> f.Function:
        self.variables: dict[str, str] = {}  # the new name of each variable in scope
        self.labels: dict[str, str] = {}
        params = [replace(param, name=self.declare(param.name)) for param in function.params]
        return replace(function, params=params, body=self.scope(function.body))

    def declare(self, name: str) -> str:
        """Bring a variable into scope, and return its new name."""
        raise NotImplementedError("give the variable a name from self.fresh")

    def scope(self, body: Sequence[f.Stmt]) -> Sequence[f.Stmt]:
        """Rewrite statements whose declarations end with them."""
        raise NotImplementedError("rewrite a list of statements")

    # Add a rule for each form that declares a name, uses one, or holds statements.
