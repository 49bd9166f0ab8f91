"""Delivery by real servers."""

import json

import requests

from tests.portal import eventually
from tests.receivers import MailServer, link_in, receiving
from tests.support import FormValues

DESKS = [f"desk{number}@firm.example" for number in range(12)]


def register(node, session, url):
    page = f"{node.url}/admin/alerts/webhook/add/"
    assert "Registered" in session.post(page, FormValues(session.get(page)).values | {"name": url, "url": url}).text


def test_two_nodes_send_one_copy_through_an_outage_a_death_and_a_restore(two_nodes, tmp_path):
    with MailServer() as smtp, receiving() as receiver:
        one, other = two_nodes(TASPORTAL_SMTP_URL=smtp.url, TASPORTAL_WEBHOOK_NETWORKS="127.0.0.1")
        session = one.signed_in()
        for path in "/slow", "/quick":
            register(one, session, receiver.url + path)
        for desk in DESKS:
            requests.post(f"{one.url}/subscribe/", {"email": desk, "product": "CL"}, timeout=30)
        for desk in DESKS:
            assert requests.post(link_in(smtp.awaited(desk, "Confirm"), "/subscribe/confirm/"), timeout=30).ok

        def copies(ticks):
            return [sum(f"Range: ±{ticks} " in mail.get_content() for mail in smtp.to(desk)) for desk in DESKS]

        def revisions(path):
            return [json.loads(post.body)["data"]["revision"] for post in receiver.at(path)]

        first = one.api("table")["revision"] + 1
        assert one.edit(session, "CLT-2026", max_ticks=4)
        eventually(lambda: all(copies(4)) and revisions("/quick") and revisions("/slow"))
        receiver.released.set()

        smtp.stop()
        assert one.edit(session, "CLT-2026", max_ticks=5)
        eventually(lambda: len(revisions("/quick")) == len(revisions("/slow")) == 2 and "mail" in other.log)
        assert other.run("backup", backup := tmp_path / "portal.backup").returncode == 0
        one.stop()
        smtp.start()
        eventually(lambda: all(copies(5)))

        assert other.run("restore", backup, "--replace").returncode == 0
        assert other.edit(other.signed_in(), "CLT-2026", max_ticks=6)
        eventually(lambda: all(copies(6)) and len(revisions("/quick")) > 2)
        assert copies(4) == copies(5) == copies(6) == [1] * len(DESKS)
        assert revisions("/quick") == [first, first + 1, first + 2]
