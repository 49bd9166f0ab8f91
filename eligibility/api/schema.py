"""Hooks that finish the OpenAPI schema."""

from collections.abc import Iterator
from typing import Any

from eligibility.display.letterhead import Letterhead

from . import examples
from .inputs import Schema


def operations_of(schema: Schema) -> Iterator[Schema]:
    for path in schema["paths"].values():
        yield from path.values()


def list_null_in_enums(result: Schema, **kwargs: Any) -> Schema:
    """In OpenAPI 3.0, `nullable` does not widen an enum. A generated client refuses a null that is not listed."""
    for node in _objects_in(result):
        if node.get("nullable") and "enum" in node and None not in node["enum"]:
            node["enum"] = [*node["enum"], None]
    return result


def add_examples(result: Schema, **kwargs: Any) -> Schema:
    """The API browser sends a route's examples together, so one request's values replace those of single fields."""
    for operation in operations_of(result):
        values = examples.PARAMETERS.get(operation["operationId"], {})
        for parameter in operation.get("parameters", ()):
            parameter["schema"].pop("example", None)
            if parameter["name"] in values:
                parameter["example"] = values[parameter["name"]]
        if body := examples.BODIES.get(operation["operationId"]):
            operation["requestBody"]["content"]["application/json"]["example"] = body
    return result


def add_letterhead(result: Schema, request: Any = None, **kwargs: Any) -> Schema:
    """A command that writes the schema has no request, and may have no database."""
    present = getattr(request, "present", None)
    identity, unofficial = Letterhead.of(present.snapshot if present else None)
    info = result["info"]
    info["title"] = f"{identity.name} API"
    if unofficial:
        info["description"] += f" This is {unofficial}."
    if contact := {key: text for key, text in (("name", identity.contact), ("email", identity.contact_email)) if text}:
        info["contact"] = contact
    return result


def _objects_in(node: Any) -> Iterator[Schema]:
    if isinstance(node, dict):
        yield node
        yield from _objects_in(list(node.values()))
    elif isinstance(node, list):
        for item in node:
            yield from _objects_in(item)
