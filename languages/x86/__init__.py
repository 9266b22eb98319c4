"""The languages between Low and x86-64 assembly, and the facts of the machine."""
