"""The whole `tasportal audit` command, against a bare csv read and write of the same file."""

import subprocess
import sys

from eligibility.record.snapshot import Snapshot
from tests.benchmarks.blotters import write_audit_trail, write_blotter
from tests.benchmarks.rounds import alternate, report
from tests.support import ROOT

MILLION = 1_000_000
BARE = """
import csv, sys
with open(sys.argv[1], newline="") as source, open(sys.argv[2], "w", newline="") as copy:
    csv.writer(copy).writerows(csv.reader(source))
"""
# A child's peak memory includes what its parent held when it forked, so a small process starts it.
USAGE = """
import resource, subprocess, sys
code = subprocess.run(sys.argv[1:], stderr=subprocess.DEVNULL).returncode
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(code, used.ru_utime + used.ru_stime, used.ru_maxrss / 1024)
"""
FILES = {
    "a blotter of every instrument": (write_blotter, None),
    "a blotter of each code's first two months": (write_blotter, 2),
    "an audit trail of every instrument": (write_audit_trail, None),
}


def usage(*command, exits=0):
    """Processor seconds, over all threads, and peak megabytes."""
    command[-1].unlink(missing_ok=True)  # Or each side would be timed deleting the other's output.
    code, seconds, peak = map(float, subprocess.check_output([sys.executable, "-c", USAGE, *command]).split())
    assert code == exits
    return seconds, peak


def main(folder):
    blotter, output = folder / "blotter.csv", folder / "audited.csv"
    audit = (sys.executable, ROOT / "manage.py", "audit", blotter, "-o", output)
    measures = {
        "bare": lambda: usage(sys.executable, "-c", BARE, blotter, output),
        "audit": lambda: usage(*audit, exits=1),
    }
    for label, (write, most_months) in FILES.items():
        write(blotter, Snapshot.newest(), MILLION, most_months)
        used = alternate(measures, rounds=3)
        (seconds, peaks), (bare_seconds, _) = (zip(*used[name], strict=True) for name in ("audit", "bare"))
        report(f"A million rows, {label}", seconds, bare_seconds, "s", "at most 4")
        print(f"  Its peak memory: {max(peaks):.0f} MB, goal under 300", flush=True)
