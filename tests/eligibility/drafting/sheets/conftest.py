import csv
import io

import pytest

from eligibility.drafting.sheets.terms_upload import TermsUpload
from eligibility.record.snapshot import Snapshot
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source
from tests.support import day


@pytest.fixture
def read(record):
    """Reads a sheet against the bundled record, from Monday 2027-01-11."""

    def read(content, reader=TermsUpload, state=None, **columns):
        source = Source.from_bytes(content.encode() if isinstance(content, str) else content, "sheet.csv")
        return reader(source, Options(columns=columns), state or record.state, {}, day("2027-01-11"))

    return read


@pytest.fixture
def after(read):
    """The snapshot that a good sheet leads to."""

    def after(content, **options):
        upload = read(content, **options)
        assert upload.errors == []
        return Snapshot.of(upload.state)

    return after


@pytest.fixture
def rows_in():
    return lambda content: list(csv.DictReader(io.StringIO(content.decode("utf-8-sig"))))
