"""Google Calendar takes an address of 255 characters at most."""

import icalendar
import pytest

from eligibility.models import AssetClass, Product
from tests.support import add, page_at


def links(client, **chosen):
    context = client.get("/subscribe/", chosen).context
    assert max(len(context["calendar"]), len(context["webcal"])) < 256
    return context["calendar"]


def events_at(client, address):
    return {
        str(event["uid"]) for event in icalendar.Calendar.from_ical(page_at(client, address).content).walk("vevent")
    }


def test_single_stocks_and_crude_fit_and_keep_their_meaning_when_a_product_is_added(client):
    address = links(client, asset_class="Single stocks", product="CL")
    stocks, crude = (
        events_at(client, f"/calendar.ics?{query}") for query in ("asset_class=Single+stocks", "product=CL")
    )
    assert stocks
    assert crude
    add(AssetClass, "A", name="A first class")
    add(Product, "AA", symbol="AA", name="First of all", exchange="CME", asset_class="A")
    assert events_at(client, address) == stocks | crude


def test_every_box_and_the_longest_name_fit(client):
    everything = {"product": [*Product.objects.values_list("symbol", flat=True)], "venue": "globex,pit,block,efp,efr"}
    assert "name=%E6%9D%B1" in links(client, **everything, name="東" * 80)
    assert links(client, product="CL", name="Crude").endswith("/calendar.ics?product=CL&name=Crude")


@pytest.mark.parametrize("choice", ["5", "5.x!", "z" * 200 + ".0"])
def test_a_damaged_address_is_refused(client, choice):
    reply = client.get("/calendar.ics", {"choice": choice})
    assert (reply.status_code, "Make a new one" in reply.text) == (400, True)
