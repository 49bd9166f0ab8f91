"""The subscription form does only what was ticked."""

import pytest

from eligibility.alerts.models import Subscription

pytestmark = pytest.mark.django_db

SENT = {"email": "desk@firm.example", "everything": "false", "topic": "publications"}


@pytest.mark.parametrize(
    ("ticks", "complaint"),
    [
        ({}, "at least one product"),
        ({"product": "CL", "topic": []}, "at least one kind of mail"),
        ({"product": "CL", "everything": ["false", "on"]}, "Untick either"),
    ],
)
def test_an_empty_or_contradictory_choice_subscribes_to_nothing(client, smtp, ticks, complaint):
    reply = client.post("/subscribe/", SENT | ticks)
    assert (reply.status_code, complaint in reply.text, Subscription.objects.exists()) == (400, True, False)


def test_enter_beside_an_address_keeps_what_was_typed_and_only_the_button_subscribes(client, smtp):
    sent = SENT | {"everything": ["false", "on"], "name": "Desk"}
    asked = client.post("/subscribe/", sent | {"enter": ""}).text
    assert all(words in asked for words in ("Press “Subscribe”", 'value="desk@firm.example"', 'value="Desk"'))
    assert not Subscription.objects.exists()
    assert (client.post("/subscribe/", sent).status_code, Subscription.objects.count()) == (200, 1)


def test_enter_without_an_address_makes_the_links(client, smtp):
    sent = SENT | {"email": "", "enter": "", "product": "CL", "name": "Desk"}
    calendar = client.post("/subscribe/", sent, follow=True).context["calendar"]
    assert calendar.endswith("/calendar.ics?product=CL&name=Desk")


def test_the_page_opens_on_every_product_and_gives_no_links_for_none(client):
    first, unticked = (client.get("/subscribe/", query) for query in ({}, {"everything": "false"}))
    assert (first.context["form"]["everything"].value(), "calendar.ics" in first.text) == (True, True)
    assert (unticked.context["form"]["everything"].value(), "calendar.ics" in unticked.text) == (False, False)
