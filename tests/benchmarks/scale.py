"""The bundled record, against one with ten times the products and 10,000 publications."""

import itertools
import time
from functools import partial
from statistics import median

from django.db import models, transaction
from django.utils import timezone

from advisories.publishing import revisions
from advisories.publishing.changes import Change
from advisories.publishing.models import Kind, Publication
from advisories.publishing.publish import publish
from advisories.publishing.state import State
from eligibility.alerts.models import Bulletin
from eligibility.models import Code, Product, Rule
from eligibility.record.snapshot import Snapshot
from tests.benchmarks.load import portal_in, requests_a_second, serving
from tests.benchmarks.rounds import alternate, report

PUBLICATIONS = 10_000
# The same rows from both portals, so that the reply's size does not count.
READ = "/api/v1/table/?product=CL,NG,GC,ZC"


def copies(state, prefix):
    for model, reference, name in (Product, "", "symbol"), (Code, "product", "code"), (Rule, "code", ""):
        for number, row in enumerate(state.all(model)):
            values = row.values()
            if reference:
                values[reference] = prefix + values[reference]
            if values.get(name):
                values[name] = f"{prefix}{number:03}{values[name][0]}Y"
            yield Change(model._meta.label_lower, prefix + row.key, None, values)


def grow():
    state = revisions.newest().state
    publish([change for prefix in "234567890" for change in copies(state, prefix)], by=None, reason="More products")
    # Written as `publish` writes them, without validating the whole record ten thousand times.
    head = revisions.newest()
    rules, digest = itertools.cycle(head.state.all(Rule)), head.digest
    with transaction.atomic():
        for number, rule in zip(range(head.number + 1, PUBLICATIONS + 1), rules, strict=False):
            changes, rule.note = [Change.editing(rule, note=f"Edit {number}").as_json()], f"Edit {number}"
            publication = Publication(number, timezone.now(), kind=Kind.CHANGE, reason="An edit", changes=changes)
            digest = publication.digest = publication.digest_after(digest)
            models.Model.save(publication, force_insert=True)
            rule.write(publication, exists=True)
        # A portal that had run all along would have these, and would not be working them out.
        digests = Publication.objects.values_list("digest", flat=True)
        Bulletin.objects.bulk_create([Bulletin(digest, [], []) for digest in digests], ignore_conflicts=True)


def milliseconds(work):
    def once():
        start = time.perf_counter()
        work()
        return (time.perf_counter() - start) * 1000

    return median(once() for _ in range(3))


def rebuild():
    snapshot = Snapshot(State.at(revisions.newest().number))
    snapshot.listing(snapshot.today())


def publish_one():
    rule = revisions.newest().state.get(Rule, "CLT-2026")
    publish([Change.editing(rule, note=str(time.time()))], by=None, reason="An edit")


def rows():
    return sum(map(len, revisions.newest().state.tables.values()))


def main(folder):
    def inside(portal, expression):
        return float(portal.python(f"from tests.benchmarks.scale import *; print({expression})"))

    small, large = portal_in(folder / "small"), portal_in(folder / "large")
    for portal in small, large:
        portal.run("table", check=True)
    large.python("from tests.benchmarks.scale import grow; grow()")
    with serving(small.home) as one, serving(large.home) as other:
        rates = alternate({each: partial(requests_a_second, each.url, [READ]) for each in (one, other)})
    report("Cached reads, large to small", rates[other], rates[one], "a second", "about 1")
    growth = inside(large, "rows()") / inside(small, "rows()")
    for label, work in ("Rebuilding a snapshot", "rebuild"), ("Publishing", "publish_one"):
        times = alternate({each: partial(inside, each, f"milliseconds({work})") for each in (small, large)})
        report(f"{label}, large to small", times[large], times[small], "ms", f"at most {growth:.1f}, as the rows grow")
