"""How `translate-to-core` translates the expressions of one definition."""
