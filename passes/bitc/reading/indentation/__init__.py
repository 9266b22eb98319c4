"""The layout algorithm, which turns indentation into braces and semicolons."""
