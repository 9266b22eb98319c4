"""SIL without lists."""

from languages.sil.forms import List, Zero
from languages.sil.stages.without_strings import WITHOUT_STRINGS

WITHOUT_LISTS = WITHOUT_STRINGS.extend(
    "sil-without-lists", "A list is a chain of pairs that ends in zero.", add=[Zero], remove=[List]
)
