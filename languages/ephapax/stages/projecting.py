"""Ephapax with one way to take a pair apart."""

from languages.ephapax.forms import Unpack
from languages.ephapax.stages.unowned import UNOWNED

PROJECTING = UNOWNED.extend("ephapax-projecting", "A let binds one variable.", remove=[Unpack])
