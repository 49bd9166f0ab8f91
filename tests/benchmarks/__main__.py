"""`make bench`: each figure is a ratio between two things timed in alternating rounds of one run."""

import importlib
import os
import sys
import tempfile
from pathlib import Path

import django

SUITES = (
    "serving",
    "dates",
    "crowding",
    "mailing",
    "checks",
    "offline",
    "memory",
    "scale",
    "audit",
    "long_audit",
    "review",
    "workbooks",
    "definitions",
)

with tempfile.TemporaryDirectory(prefix="tasportal-bench-") as folder:
    os.environ.update(DJANGO_SETTINGS_MODULE="tasportal.settings", TASPORTAL_HOME=f"{folder}/home")
    os.environ["DATABASE_URL"] = os.environ.get("BENCH_DATABASE_URL", "")
    # An installed portal has its bytecode compiled.
    os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
    django.setup()
    importlib.import_module("tasportal.operations.prepare").prepare()
    importlib.import_module("eligibility.alerts.bulletins.store").compile_missing()
    for suite in sys.argv[1:] or SUITES:
        print(f"\n{suite}", flush=True)
        importlib.import_module(f"tests.benchmarks.{suite}").main(Path(folder))
