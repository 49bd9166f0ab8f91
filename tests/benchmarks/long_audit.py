"""The audit's peak memory at ten million rows."""

import sys

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.audit import MILLION, usage
from tests.benchmarks.blotters import write_audit_trail, write_blotter
from tests.support import ROOT


def main(folder):
    blotter = folder / "blotter.csv"
    for write in write_blotter, write_audit_trail:
        write(blotter, Snapshot.newest(), 10 * MILLION)
        peak = usage(sys.executable, ROOT / "manage.py", "audit", blotter, "-o", folder / "audited.csv", exits=1)[1]
        print(f"  Peak memory, {write.__name__}: {peak:.0f} MB, goal under 300", flush=True)
