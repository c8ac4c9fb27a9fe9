PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.installed

.PHONY: demo test check lint bench

demo: $(READY)
	$(BIN)/summa prove "sum(binomial(n,k)^2, k, 0, n) = binomial(2*n,n)"

test: $(READY)
	$(BIN)/pytest -q -n auto

check: lint test

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/python -m benchmarks

$(READY): pyproject.toml
	test -x $(BIN)/python || $(PYTHON) -m venv .venv
	$(BIN)/python -m pip install --quiet --disable-pip-version-check --editable '.[dev]'
	touch $@
