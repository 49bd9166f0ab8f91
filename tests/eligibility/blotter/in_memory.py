"""Audits against the bundled record in memory. They need no database, so they start at once."""

from datetime import date
from types import SimpleNamespace

import polars as pl

from eligibility.blotter.audit import Audit
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source


def source(content, name="blotter"):
    return Source.from_bytes(content.encode() if isinstance(content, str) else content, name)


def audit_of(record, files, settlements=None, status_log=None, **options):
    """`files` is one file's text or bytes, or several by their names."""
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 22), revision=SimpleNamespace(number=1))
    blotter = [source(content, name) for name, content in files.items()] if isinstance(files, dict) else source(files)
    extra = [content and source(content, name) for content, name in ((settlements, "prices"), (status_log, "log"))]
    return Audit(context, blotter, Options.read(options), *extra)


def results(record, files, **options):
    return pl.concat(batch.results for batch in audit_of(record, files, **options).batches())


def reasons(record, files, **options):
    return results(record, files, **options)["reason"].to_list()
