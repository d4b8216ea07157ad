# Every target does its own set-up. Needed beforehand: Python 3.11+, Node 20+ and make.

PYTHON ?= python3
PORT ?= 8000
OUT ?= dist
PY := .venv/bin/python
PYTEST := $(PY) -m pytest --numprocesses auto --maxprocesses 4

.PHONY: serve build check test test-browsers bench lint format tools chromium pdftotext

serve: $(PY)
	$(PY) -m tbeam serve --port $(PORT)

build: $(PY)
	$(PY) -m tbeam build --out "$(OUT)"

# The quick loop: all that needs no browser.
check: lint
	$(PYTEST) --dist worksteal -m "not built"

test: lint chromium pdftotext
	$(PYTEST) --dist loadfile

test-browsers: tools
	$(PY) -m tests.site.other_browsers
	$(PY) -m pytest -m other_browsers tests/app/test_smoke.py

# `make bench ONLY="start edit"` runs some of them.
bench: chromium
	$(PY) -m pip install --quiet --group bench
	$(PY) -m benchmarks $(ONLY)

lint: tools
	$(PY) -m ruff check .
	$(PY) -m ruff format --check .
	$(PY) -m mypy
	.venv/bin/lint-imports

format: tools
	$(PY) -m ruff check --fix-only .
	$(PY) -m ruff format .

tools: .venv/tools-installed

chromium: tools
	$(PY) tests/site/chromium.py

# The tests read the printed report with it.
pdftotext: tools
	@command -v pdftotext >/dev/null || $(PY) -c 'from tests.site.chromium import *; install_with_apt("poppler-utils")'
	@command -v pdftotext >/dev/null || { echo "The tests need pdftotext: install Poppler."; exit 1; }

$(PY):
	@$(PYTHON) -c 'import sys; sys.exit(sys.version_info < (3, 11) and "tbeam needs Python 3.11 or later: make PYTHON=python3.11")'
	$(PYTHON) -m venv .venv || { rm -rf .venv; exit 1; }

.venv/tools-installed: pyproject.toml | $(PY)
	$(PY) -m pip install --quiet "pip>=25.1"
	$(PY) -m pip install --quiet --group dev
	touch $@
