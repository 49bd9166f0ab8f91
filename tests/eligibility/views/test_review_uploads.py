"""The review's page and its API route."""

import json

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from eligibility.api.review import Reviewed, ReviewedLead
from eligibility.review.summary import NOT_A_VERDICT
from tests.eligibility.review.fills import FILLS

pytestmark = pytest.mark.django_db


def files(**contents):
    return {name: SimpleUploadedFile(f"{name}.csv", content.encode()) for name, content in contents.items()}


def test_the_api_takes_owners_settlements_and_thresholds_and_answers_as_its_schema_says(client):
    uploads = files(
        file=FILLS, owners="account,owner\nA1,A\n", settlements="symbol,date,settlement\nCLG27,2026-12-22,61.3\n"
    )
    reply = client.post("/api/v1/review/?min_lots=400", uploads | {"min_share": "100"})
    body = json.loads(reply.getvalue())
    offset = body["results"][0]
    assert (offset["owner"], offset["settlement"], reply["Cache-Control"]) == ("A", "61.3", "no-store")
    assert body["thresholds"] == {"min_lots": 400, "min_share": 100, "minutes_before": 5}
    assert (list(body), list(offset)) == (list(Reviewed.__annotations__), list(ReviewedLead.__annotations__))


@pytest.mark.parametrize(
    ("contents", "fields", "at_fault"),
    [
        ({}, {}, "file"),
        ({"file": FILLS.replace("side", "x")}, {}, "file"),
        ({"file": FILLS, "owners": "a,b\n1,2\n"}, {}, "owners"),
        ({"file": FILLS, "settlements": "a,b\n1,2\n"}, {}, "settlements"),
        ({"file": FILLS}, {"min_share": "101"}, "min_share"),
        ({"file": FILLS}, {"timezone": "Nowhere"}, "timezone"),
    ],
)
def test_a_refusal_names_its_field(client, contents, fields, at_fault):
    reply = client.post("/api/v1/review/", files(**contents) | fields | {"format": "csv"})
    assert (reply.status_code, list(reply.json())) == (400, [at_fault])
    page = client.post("/review/", files(**contents) | fields | {"format": "csv"})
    assert (page.status_code, list(page.context["form"].errors)) == (400, [at_fault])


def test_the_page_bounds_its_leads_and_says_what_they_mean_and_what_was_not_reviewed(client):
    assert NOT_A_VERDICT in client.get("/review/").text
    matches = "".join(f"{n},<i>{n},2026-12-22T15:00Z,ESTH7,{side},5,0\n" for n in range(30) for side in ("B", "S"))
    page = client.post("/review/", files(file=FILLS + matches)).text
    assert page.count("<article") == 25
    assert "These are the first 25 of 32 leads." in page
    assert "<strong>Not reviewed.</strong> BTIC and TACO settle on an index" in page
    assert "<i>" not in page
