import csv
import io

import pytest

from eligibility.blotter.audit import Audit
from eligibility.blotter.reports import write_csv
from eligibility.record.viewpoint import Viewpoint
from eligibility.tabular.options import Options
from eligibility.tabular.source import Source


@pytest.fixture
def audit(db):
    """Audits files that are given as text or bytes, and returns the report's rows."""

    def source(content, name):
        return Source.from_bytes(content.encode() if isinstance(content, str) else content, name)

    def run(blotter, settlements=None, log=None, **options):
        extra = [content and source(content, name) for content, name in ((settlements, "prices"), (log, "log"))]
        found = Audit(Viewpoint.present(), source(blotter, "blotter"), Options.read(options), *extra)
        write_csv(found, found.batches(), output := io.BytesIO())
        return list(csv.DictReader(io.StringIO(output.getvalue().decode(), newline="")))

    return run
