"""F2C without `; y`."""

from languages.f2c.stages.without_procs import WITHOUT_PROCS
from languages.f2c.sugar import Copying

WITHOUT_COPY_LISTS = WITHOUT_PROCS.extend(
    "f2c-without-copy-lists", "Only `let` and `fix` make copies.", remove=[Copying]
)
