PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: setup demo test check lint bench

demo: setup
	$(BIN)/summa prove "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"

test: setup
	$(BIN)/pytest -q -n auto

check: lint test

lint: setup
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: setup
	$(BIN)/python -m benchmarks

# Compiled here because, where Python may not write bytecode, every start would compile the package anew.
setup: $(READY)
	@$(BIN)/python -m compileall -q summa

$(READY): pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]' --config-settings editable_mode=compat
	touch $@
