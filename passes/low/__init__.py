"""Passes on Low that both back ends share: optimisations, and linking the runtime."""
