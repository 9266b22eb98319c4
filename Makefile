# Each target sets up what it needs in .venv.

is_recent = $(1) -c 'import sys; sys.exit(sys.version_info < (3, 11))' 2>/dev/null
PYTHON ?= $(shell for python in python3 python3.11 python3.12 python3.13; do \
	$(call is_recent,$$python) && echo $$python && break; done)
BIN := .venv/bin
STEPWELL := $(BIN)/python driver.py
PYTEST := $(BIN)/python -m pytest
DEMO := examples/sil/demo.sil

.PHONY: demo setup test test-slow test-exhaustive fuzz snapshots docs lint bench

demo: .venv/installed  ## compile an example, show a stage, and run it on WebAssembly
	cat $(DEMO)
	$(STEPWELL) $(DEMO) --stop-after parse
	$(STEPWELL) build $(DEMO) -o .venv/demo.wasm
	$(STEPWELL) run $(DEMO)

setup: .venv/installed-dev  ## install the project and its development tools

test: setup  ## run the tests
	$(PYTEST) -q -n auto

test-slow: setup  ## the tests that CI adds, installation among them; needs the package index
	$(PYTEST) -q -n auto -m 'slow and not exhaustive'

test-exhaustive: setup  ## every case of what the other tests sample; run it before a release
	$(PYTEST) -q -n auto -m exhaustive

fuzz: setup  ## try random programs and mutants for hours; FUZZ="--seconds 600" stops sooner
	$(BIN)/python -m tests.fuzz $(FUZZ)

snapshots: setup  ## rewrite snapshots/; read the diff before you commit it
	$(PYTEST) -q tests/test_snapshots.py tests/test_rare_stages.py --snapshot-update

docs: setup  ## rewrite the reference of passes and languages
	$(BIN)/python -m stepwell.reference docs/reference

lint: setup  ## check style, types and the direction of imports
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: .venv/installed  ## measure speed beside the peers; PARTS="kernels sil" picks some
	$(BIN)/python -m bench $(PARTS)

$(BIN)/python:
	@test -n "$(PYTHON)" || { echo "Stepwell needs Python 3.11 or later: make PYTHON=PATH"; exit 2; }
	$(PYTHON) -m venv .venv

.venv/installed: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/installed-dev: pyproject.toml | $(BIN)/python
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@ .venv/installed
