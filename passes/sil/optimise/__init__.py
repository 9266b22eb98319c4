"""The optimisations that know about environments. They run between the steps of `lowering/`."""
