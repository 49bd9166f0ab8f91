from concurrent.futures import ThreadPoolExecutor
from threading import Barrier

import pytest

from tests.support import FormValues, confirmation, ticks_on


@pytest.mark.postgresql
def test_of_two_conflicting_publications_sent_at_once_exactly_one_lands(new_portal):
    portal = new_portal().start("--workers", 2)
    clients = [portal.signed_in(), portal.signed_in()]
    for attempt in range(3):
        before, ready = portal.api("table")["revision"], Barrier(2)

        def draft_and_publish(index, attempt=attempt, ready=ready):
            client, url = clients[index], f"{portal.url}/admin/eligibility/rule/CLT-2026/change/?amendment=none"
            values = {"max_ticks": 20 + 2 * attempt + index, "destination": "new", "reason": "A race"}
            review = client.post(url, confirmation(client.post(url, FormValues(client.get(url)).values | values)))
            ready.wait(30)
            return client.post(
                review.url.replace("review", "act"),
                FormValues(review).values | {"verb": "publish", "accept": ticks_on(review)},
            ).text

        with ThreadPoolExecutor() as pool:
            pages = list(pool.map(draft_and_publish, (0, 1)))
        assert sorted("so nothing was done" in page for page in pages) == [False, True]
        assert portal.api("table")["revision"] == before + 1
