"""A status log says which codes it could not cover."""

import gzip
from datetime import UTC, date, datetime
from types import SimpleNamespace

import polars as pl

from eligibility.blotter.traced import TracedAudit
from eligibility.tabular.options import Options
from tests.eligibility.blotter.in_memory import audit_of, source


def log_of(*groups):
    sent = [("4", "19:30:00"), ("21", "22:45:50")]
    return "".join(f"35=f|1151={group}|326={status}|60=20261221-{time}|\n" for group in groups for status, time in sent)


def orders(*symbols):
    return "symbol,time,venue\n" + "".join(f"{symbol},2026-12-21T22:45:30Z,\n" for symbol in symbols)


def finished(audit):
    return audit, pl.concat(batch.results for batch in audit.batches())["reason"].to_list()


def test_the_groups_and_codes_that_did_not_meet_are_named(record):
    blotter = orders("CLTG7", "GCTG7", "NGTG7", "ESH7") + "HGTH7,2026-12-22T15:00Z,block\n"
    audit, _ = finished(audit_of(record, blotter, status_log=log_of("CT", "Q9")))
    unmatched, ungrouped, unlogged = audit.warnings
    assert unmatched.endswith("trade file: Q9.")
    assert "not on record: NGT." in ungrouped
    assert unlogged.endswith("for them: GCT (group TG).")
    assert audit.notes[-3:] == audit.warnings


def test_a_log_that_covers_every_code_gives_no_warning(record):
    assert finished(audit_of(record, orders("CLTG7"), status_log=log_of("CT", "TG")))[0].warnings == []


def test_security_definitions_give_a_code_its_group(record):
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 22), revision=SimpleNamespace(number=1))
    definitions = gzip.compress(b"35=d\x0155=NGTG7\x011151=Q9\x016937=NGT\x01\n")
    inputs = {"file": orders("NGTG7"), "status_log": log_of("Q9"), "definitions": definitions}
    audit, reasons = finished(TracedAudit(context, {name: source(each) for name, each in inputs.items()}, Options()))
    assert (reasons, audit.warnings) == (["before_pre_open"], [])


def test_the_next_pre_open_is_found_at_or_after_a_moment(record):
    log, code = audit_of(record, orders("CLTG7"), status_log=log_of("CT")).log, record.book.by_root["CLT"][-1]
    pre_open = datetime(2026, 12, 21, 22, 45, 50, tzinfo=UTC)
    assert log.pre_open_after(code, pre_open.replace(hour=19, minute=0)).received == pre_open
    assert log.pre_open_after(code, pre_open).received == pre_open
    assert log.pre_open_after(code, pre_open, nanoseconds=1) is None
