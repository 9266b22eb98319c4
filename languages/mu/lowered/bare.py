"""Checked Mu without the quotes of its source lines."""

from languages.mu.forms import Quote
from languages.mu.statements.checked import CHECKED

BARE = CHECKED.extend("mu-bare", "Checked Mu without its source lines.", remove=[Quote])
