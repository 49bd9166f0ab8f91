"""What was said stays said: at a release's revisions, every later release gives that release's verdicts.

test_backups.py holds each release's upgraded database to the same verdicts.
"""

import pytest

from advisories.publishing.models import Publication
from tests.production.verdicts import RECORDINGS, by_revision, departures, release_of

# The revision and name of each release's last bundled document. Its backup has staff's work on top.
BUNDLED = {"1.0.0": (16, "2026-07-27-tas-table"), "1.1.0": (43, "40-other-names")}

pytestmark = pytest.mark.parametrize("recording", RECORDINGS, ids=release_of)


@pytest.mark.postgresql
def test_a_fresh_database_gives_a_releases_verdicts_at_its_revisions(client, recording):
    def post(batch):
        return client.post("/api/v1/check/", batch, "application/json")

    last, document = BUNDLED[release_of(recording)]
    assert Publication.objects.get(document=document).number == last, "New documents must sort after released ones"
    revisions = {number: rows for number, rows in by_revision(recording).items() if number <= last}
    assert sum(map(len, revisions.values())) > 1000
    for number, rows in revisions.items():
        assert departures(number, rows, post) == []
