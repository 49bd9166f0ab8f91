PYTHON ?= python3
VENV ?= .venv
BIN = $(VENV)/bin
INSTALL ?= $(BIN)/pip install --no-compile

# The tests start the portal many times, and would compile it anew each time.
unexport PYTHONDONTWRITEBYTECODE

.PHONY: run dev test test-postgresql lint bench bench-postgresql

# ARGS goes to the command: make run ARGS="--port 9000"
run: $(VENV)/.run
	$(BIN)/tasportal serve $(ARGS)

dev: $(VENV)/.dev $(VENV)/.provider

# Three workers keep two cores busy, since many tests wait for a server.
# COVERAGE=true adds a report of the lines and branches that no test reached.
test: dev
	$(BIN)/python $(if $(COVERAGE),-W 'ignore:Unable to activate pytest' -m slipcover --immediate) \
		-m pytest -n 3 $(if $(COVERAGE),-p tests.quick_coverage) $(ARGS)

# Debian's pg_virtualenv starts a throwaway server.
test-postgresql: dev
	LC_ALL=C.UTF-8 DATABASE_URL=postgresql:///postgres pg_virtualenv -t $(BIN)/pytest -m postgresql $(ARGS)

lint: $(VENV)/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	DJANGO_SETTINGS_MODULE=tests.settings $(BIN)/python manage.py makemigrations --check --dry-run

bench: $(VENV)/.bench
	$(BIN)/python -m tests.benchmarks $(ARGS)

bench-postgresql: $(VENV)/.bench
	LC_ALL=C.UTF-8 BENCH_DATABASE_URL=postgresql:///postgres pg_virtualenv -t -o fsync=on $(BIN)/python -m tests.benchmarks $(ARGS)

$(BIN)/pip:
	$(PYTHON) -m venv $(VENV)

$(VENV)/.run: pyproject.toml constraints.txt | $(BIN)/pip
	$(BIN)/pip install --quiet --constraint constraints.txt --editable .
	touch $@

# The tests' sign-on provider needs an older Authlib than the portal does, so it has an environment of its own.
$(VENV)/.provider: tests/provider-requirements.txt | $(VENV)/.dev
	$(BIN)/uv venv --quiet --clear --python $(BIN)/python $(VENV)/provider
	$(BIN)/uv pip install --quiet --python $(VENV)/provider --requirements $<
	touch $@

$(VENV)/.%: pyproject.toml constraints.txt | $(BIN)/pip
	$(INSTALL) --quiet --constraint constraints.txt --editable ".[$*]"
	touch $@
