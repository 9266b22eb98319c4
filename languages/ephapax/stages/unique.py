"""Ephapax without shadowing."""

from languages.ephapax.forms import Function
from languages.ephapax.stages.chains import CHAINS
from nanopass import unique_names

UNIQUE = CHAINS.extend(
    "ephapax-unique", "A function binds each name once.", require=[unique_names(Function)]
)
