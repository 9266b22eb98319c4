"""Run the passes, and gather all that the page shows of them."""

import importlib
import os
from dataclasses import replace

from languages.source import Files
from nanopass import Language, Node, Options, Source, UsageError
from nanopass.limits import deeply
from nanopass.pipeline import Stage
from nanopass.text.grammar import difference_between, grammar_of
from passes.ends import BackEnd
from stepwell.catalogue import describe, file_of
from stepwell.explorer.keywords import keywords_of, tags_of
from stepwell.explorer.lines import lines_of_listing, lines_of_stage
from stepwell.explorer.tables import Tables
from stepwell.program import Program

Data = dict[str, object]


@deeply
def record(program: Program, stop_after: str | None = None) -> Data:
    """What `web/scripts/program.js` reads."""
    stages, last = _run(program, stop_after)
    pipeline, tables = program.pipeline, Tables()
    files = program.tree.files if isinstance(program.tree, Files) else []
    for file in files:
        tables.sources.number(file.source)
    first = None if files else tables.add_stage(lines_of_stage(program.tree, program.language))
    steps: list[Data] = []
    shown = first
    for stage in stages:
        if stage.program is not stage.before or shown is None:
            shown = tables.add_stage(lines_of_stage(stage.program, stage.language))
        steps.append(_about_pass(stage, pipeline.sections[stage.step.name]) | {"stage": shown})
    if pipeline.back_end and stop_after is None:
        listing = _listing(pipeline.back_end, last.tree, pipeline.options)
        shown = tables.add_stage(lines_of_listing(last.tree, listing))
        steps.append(_about_output(pipeline.back_end, last.language) | {"stage": shown})
    if not steps:
        raise UsageError(f"no pass is left to show: the dump is after '{program.last_pass}'")
    languages = [program.language, *(stage.language for stage in stages)]
    parsed = next((stage.program for stage in stages if stage.step.name == "parse"), None)
    return tables.as_data() | {
        "sources": [_about_source(source, parsed) for source in tables.sources.entries],
        "lang": pipeline.front_end.name,
        "target": program.target,
        "optimised": pipeline.options.optimise,
        "firstStage": first,
        "steps": steps,
        "tags": tags_of(languages),
        "languages": {each.name: _about_language(each) for each in dict.fromkeys(languages)},
    }


def _run(program: Program, stop_after: str | None) -> tuple[list[Stage], Program]:
    """All passes run before any stage is printed, so that a wrong program is refused at once."""
    stages: list[Stage] = []

    def keep(stage: Stage) -> None:
        stages.append(stage)
        if program.on_stage:
            program.on_stage(stage)

    return stages, replace(program, on_stage=keep).after(stop_after)


def _about_pass(stage: Stage, section: str) -> Data:
    step = stage.step
    info = describe(step, section)
    is_replaced = step.definition.__module__ != step.module
    return {
        "name": step.name,
        "section": section,
        "kind": info.kind,
        "summary": step.summary,
        "explanation": step.header.partition("\n\n")[2],
        "file": "your own pass" if is_replaced else info.file,
        "source": step.source.name,
        "target": step.target.name,
        "grammarChange": difference_between(step.source, step.target),
        "milliseconds": round(stage.seconds * 1000, 2),
        "validationMilliseconds": round(stage.validation_seconds * 1000, 2),
        "warnings": stage.warnings,
    }


def _about_output(back_end: BackEnd, language: Language) -> Data:
    """Writing the text is no pass, but it is the last step that a reader follows."""
    return {
        "name": f"output{back_end.suffix}",
        "section": back_end.target,
        "kind": "output",
        "summary": f"The text that `stepwell FILE --target {back_end.target}` prints.",
        "explanation": "",
        "file": file_of(back_end.emitter),
        "source": language.name,
        "grammarChange": [],
        "warnings": [],
    }


def _about_source(source: Source, parsed: Node | None) -> Data:
    return {
        "name": os.path.basename(source.name),
        "text": source.text,
        "keywords": keywords_of(source, parsed) if parsed else [],
    }


def _about_language(language: Language) -> Data:
    return {
        "summary": language.summary,
        "grammar": grammar_of(language),
        "invariants": {rule.name: rule.description for rule in language.invariants},
    }


def _listing(back_end: BackEnd, tree: Node, options: Options) -> list[tuple[str, Node | None]]:
    """Beside each emitter is a `lines_of`, which gives each line with its node."""
    module = importlib.import_module(back_end.emitter.partition(":")[0])
    lines: list[tuple[str, Node | None]] = module.lines_of(tree, options)
    return lines
