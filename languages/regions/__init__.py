"""Core with regions, from the first region variables to run-time handles, and their checker."""
