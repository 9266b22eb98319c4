"""Rename a function's regions, several perhaps to the same name."""

from collections.abc import Callable

from languages.core import forms as f
from languages.core.forms import GLOBAL_REGION
from languages.core.late_forms import Keep, Placed
from nanopass import Node, contains, replace
from nanopass.nodes import N


def rename_regions(tree: N, new_name: Callable[[str], str]) -> N:
    """Renames uses, not declarations. The global region is left out wherever that is allowed."""

    def rename(node: Node) -> Node:
        if not contains(node, Placed, Keep, f.Call, f.New, f.NewVector, f.Lambda):
            return node
        if isinstance(node, Placed):
            regions = [new_name(region) for region in node.regions]
            return node.type if set(regions) == {GLOBAL_REGION} else Placed(node.type, regions)
        if isinstance(node, Keep):
            return replace(node, name=new_name(node.name))
        if isinstance(node, f.Call):
            return replace(node, regions=[new_name(region) for region in node.regions])
        if isinstance(node, f.New | f.NewVector | f.Lambda) and node.region:
            region = new_name(node.region)
            node = replace(node, region=None if region == GLOBAL_REGION else region)
        return node.map_children(rename)

    return tree.map_children(rename)
