from datetime import date
from types import SimpleNamespace

import pytest

from eligibility.review.review import reviewing
from eligibility.tabular.given import Given
from tests.eligibility.blotter.in_memory import source


@pytest.fixture(scope="session")
def review_of(record):
    """Opens a review of files that are given as text or bytes. It needs no database."""
    context = SimpleNamespace(book=record.book, day=date(2026, 12, 22), revision=SimpleNamespace(number=1))

    def open_review(fills, owners=None, settlements=None, **fields):
        files = {"file": fills, "owners": owners, "settlements": settlements}
        inputs = {name: Given.plain(source(content, name)) for name, content in files.items() if content}
        return reviewing(context, inputs, fields)

    return open_review


@pytest.fixture(scope="session")
def leads(review_of):
    def leads_in(fills, **more):
        with review_of(fills, **more) as review:
            return review.leads

    return leads_in
