PYTHON ?= python3
BIN := .venv/bin

.PHONY: demo test lint docs

# The example has a failing bid on purpose, and for that the command's status is 1.
demo: .venv/product
	$(BIN)/compliance check examples/tender/rules.yaml examples/tender/bids.csv || test $$? -eq 1

test: .venv/test
	$(BIN)/python -m pytest -q -n auto

lint: .venv/lint
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

docs: .venv/test
	$(BIN)/python -m tests.vectors
	$(BIN)/python -m tests.glossary_page
	$(BIN)/python -m tests.transcripts

.venv/product: pyproject.toml
	$(PYTHON) -c "import sys; sys.exit(sys.version_info < (3, 11) and 'compliance needs Python 3.11 or later: make PYTHON=python3.11')"
	$(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable .
	touch $@

.venv/test .venv/lint: .venv/product
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable ".[$(@F)]"
	touch $@
