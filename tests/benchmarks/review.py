"""The whole `tasportal review` command, against the audit of the same million fills."""

import sys

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.audit import MILLION, usage
from tests.benchmarks.blotters import write_fills
from tests.benchmarks.rounds import alternate, report
from tests.support import ROOT


def main(folder):
    fills, output = folder / "fills.csv", folder / "out.csv"
    write_fills(fills, Snapshot.newest(), MILLION)

    def run(command):
        return usage(sys.executable, ROOT / "manage.py", command, fills, "-o", output, exits=1)

    used = alternate({"review": lambda: run("review"), "audit": lambda: run("audit")}, rounds=3)
    (seconds, peaks), (audit_seconds, _) = (zip(*used[name], strict=True) for name in ("review", "audit"))
    report("A million fills, to their audit", seconds, audit_seconds, "s", "at most 1")
    print(f"  Peak memory: {max(peaks):.0f} MB, goal under 300", flush=True)
