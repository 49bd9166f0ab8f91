"""The schema, as the API browser and a client generator read it."""

from datetime import UTC, datetime

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from eligibility.api.schema import operations_of

BLOTTER = b"symbol,time,side,quantity\nCLTG27,2026-12-22T15:00:00Z,Buy,1\n"


def resolved(schema, part):
    reference = part.get("allOf", [part])[0].get("$ref")
    return schema["components"]["schemas"][reference.rpartition("/")[2]] if reference else part


def send_example(client, schema, path, operation):
    """What the browser sends when nothing is typed, but for the choice of a file."""
    values = {"path": {}, "query": {}}
    for parameter in operation["parameters"]:
        if example := parameter.get("example", parameter["schema"].get("example")):
            values[parameter["in"]][parameter["name"]] = example
    url, query = path.format(**values["path"]), values["query"]
    if "requestBody" not in operation:
        return client.get(url, query)
    [(media_type, body)] = operation["requestBody"]["content"].items()
    if media_type == "application/json":
        return client.post(url, body["example"], media_type, query_params=query)
    fields = {name: resolved(schema, each) for name, each in resolved(schema, body["schema"])["properties"].items()}
    form = {name: field.get("example") or field.get("enum", ["string"])[0] for name, field in fields.items()}
    return client.post(url, form | {"file": SimpleUploadedFile("blotter.csv", BLOTTER)}, query_params=query)


@pytest.mark.parametrize("year", [2026, 2027])
def test_every_routes_example_works_as_it_stands(api, client, clock, year):
    clock(datetime(year, 12, 25, 15, tzinfo=UTC))
    schema, replies = api("schema"), {}
    for path, operations in schema["paths"].items():
        for operation in operations.values():
            reply = replies[operation["operationId"]] = send_example(client, schema, path, operation)
            assert reply.status_code == 200, (path, reply.text)
    replies["audit"].getvalue()
    assert b'"rule_524_fills":1' in replies["review"].getvalue()
    assert replies["check"].json()["verdict"] == "eligible"
    assert replies["price"].json()["legs"][0]["price"] == "61.23"
    assert [each["verdict"] for each in replies["check_batch"].json()["results"]] == [
        "eligible",
        "unknown",
        "ineligible",
    ]
    assert [each["kind"] for each in replies["limit_replay"].json()["events"]] == ["trigger", "halt", "expand"]


def test_an_enum_lists_null_when_it_may_be_null(api):
    check = next(each for each in operations_of(api("schema")) if each["operationId"] == "check")
    fields = check["responses"]["200"]["content"]["application/json"]["schema"]["properties"]
    with_null = {name for name, field in fields.items() if None in field.get("enum", ())}
    assert with_null == {"certainty", "last_known", "last_known_reason", "likely"}
