"""Rules about the tree that import-linter cannot state, and the reference that is made from it."""

import grimp
import pytest

import stepwell
from nanopass.pipeline import check_connections
from passes.pipelines import BACK_ENDS, FRONT_ENDS, INTERP, front_end_for, pipeline_for, targets_of
from stepwell.catalogue import declared_steps, with_ancestors
from stepwell.reference import reference_pages
from tests.harness import ROOT


@pytest.mark.parametrize("optimise", [True, False])
@pytest.mark.parametrize("lang", FRONT_ENDS)
def test_each_pass_takes_what_the_one_before_makes(lang, optimise):
    front_end = front_end_for(lang)
    for target in [INTERP, *targets_of(front_end)]:
        for flags in [{}, {flag.name: [] for flag in front_end.flags}]:
            pipeline = pipeline_for(lang, target, optimise=optimise, flags=flags)
            assert pipeline.steps[0].source.name == "source"
            assert len(pipeline.sections) == len(pipeline.declared), "two steps share a name"
            check_connections(pipeline.steps)


def test_no_pass_imports_a_pass():
    graph = grimp.build_graph("passes", cache_dir=None)
    passes = {step.module for _, step in declared_steps()}
    imported = {module: graph.find_upstream_modules(module) & passes for module in passes}
    assert {module: others for module, others in imported.items() if others} == {}


def test_only_its_own_passes_import_the_languages_of_an_end():
    graph = grimp.build_graph("passes", "languages", cache_dir=None)
    for reference in [*FRONT_ENDS.values(), *BACK_ENDS.values()]:
        end = reference.split(".")[1]
        importers = graph.find_downstream_modules(f"languages.{end}", as_package=True)
        assert [module for module in importers if module.split(".")[1] != end] == []


def test_every_pass_says_what_it_does():
    assert [info.name for info in stepwell.list_passes() if not info.summary] == []


def test_languages_have_distinct_names():
    names = [language.name for language in with_ancestors(stepwell.list_languages())]
    assert [name for name in names if names.count(name) > 1] == []


def test_no_two_languages_admit_the_same_programs():
    languages = stepwell.list_languages()
    twins = [
        (one, other)
        for index, one in enumerate(languages)
        for other in languages[:index]
        if one.includes(other) and other.includes(one)
    ]
    assert twins == []


def test_the_reference_is_current():
    for name, page in reference_pages().items():
        is_current = (ROOT / "docs" / "reference" / name).read_text("utf-8") == page
        assert is_current, f"docs/reference/{name} is out of date; run `make docs`"
