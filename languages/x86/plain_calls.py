"""x86-64 in which every call follows the calling convention."""

from languages.x86.assigned import X86_ASSIGNED
from languages.x86.forms import RareCall

X86_PLAIN_CALLS = X86_ASSIGNED.extend(
    "x86-plain-calls", "Every call destroys the caller-saved registers.", remove=[RareCall]
)
