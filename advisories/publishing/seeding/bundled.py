"""Loading the documents that ship with the portal, each once, without touching what staff have edited."""

import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date
from pathlib import Path
from typing import Any, cast

import yaml

from .. import revisions
from ..changes import Change
from ..models import Amendment, Dated, Kind, Publication, Recorded, Values, recorded_models
from ..publish import publish, publishing_lock
from ..state import State
from ..validation import RefusedError
from .clashes import RowId, dated_by_staff, left_over, without_clashes
from .existing_rows import MustAgree, onto_existing_row, staffs_keys, under_keys

logger = logging.getLogger(__name__)

# The base loader keeps every value as text: other loaders read the code ON as true, and 14:30 as 870.
Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)


@dataclass
class Document:
    name: str
    content: dict[str, Any]

    @classmethod
    def read(cls, path: Path) -> "Document":
        return cls(path.stem, yaml.load(path.read_text(encoding="utf-8"), Loader))  # noqa: S506

    @property
    def is_draft(self) -> bool:
        return "draft" in self.content

    @property
    def loads_in_parts(self) -> bool:
        """Whether its rows stand apart, so that one which clashes with staff's need not hold back the rest."""
        return self.content.get("in_parts") == "yes"

    @property
    def must_agree(self) -> MustAgree:
        listed = self.content.get("must_agree", {})
        return {_model(name)._meta.label_lower: fields.split() for name, fields in listed.items()}

    def rows_in_the_way(self, shipped: State, live: State) -> Iterator[Dated]:
        """Staff's rows that may rest on what the document changes, though no validation would show it."""
        for name, periods in self.content.get("held_by_staff_dates", {}).items():
            for period in periods:
                first, last = map(date.fromisoformat, period.split())
                yield from dated_by_staff(cast("type[Dated]", _model(name)), first, last, shipped, live)

    def placeholders(self, held: Sequence[Change]) -> Iterator[Change]:
        """The rows that stand for held ones until staff settle the clash. Each takes the fields that it shares."""
        for held_name, placeholders in self.content.get("while_held", {}).items():
            additions = [each for each in held if each.action == "added" and each.model_class is _model(held_name)]
            for name, values in placeholders.items():
                yield from (
                    Change.adding(_model(name).from_values(each.key, each.edited | values)) for each in additions
                )

    def changes(self, shipped: State) -> Iterator[Change]:
        """The changes to the record as the earlier documents left it."""
        for model, key, values in self._rows("add"):
            yield Change.adding(model.from_values(key, values))
        for model, key, values in self._rows("edit"):
            yield Change.editing(self._shipped(shipped, model, key), **values)
        for name, keys in self.content.get("remove", {}).items():
            yield from (Change.removing(self._shipped(shipped, _model(name), key)) for key in keys.split())

    def _rows(self, section: str) -> Iterator[tuple[type[Recorded], str, Values]]:
        """A section lists blocks for each model. A block's own fields go to all of its `rows`."""
        for name, blocks in self.content.get(section, {}).items():
            model, defaults = _model(name), Values()
            for block in blocks:
                if "from_here_on" in block:
                    defaults = block["from_here_on"]
                    continue
                shared = defaults | {field: value for field, value in block.items() if field != "rows"}
                rows = block["rows"] if isinstance(block["rows"], dict) else {key: {} for key in block["rows"].split()}
                for key, own in rows.items():
                    yield model, key, {field: from_text(model, field, v) for field, v in (shared | own).items()}

    def _shipped(self, shipped: State, model: type[Recorded], key: str) -> Recorded:
        if not (values := shipped.values(model._meta.label_lower, key)):
            raise LookupError(
                f"{self.name} names the {model._meta.verbose_name} {key}, which no earlier document adds."
            )
        return model.from_values(key, values)


def from_text(model: type[Recorded], name: str, text: str) -> Any:
    field = model.value_fields()[name]
    if field.get_internal_type() == "BooleanField":
        return {"yes": True, "no": False}[text]
    return None if text == "" and field.null else text


def _model(name: str) -> type[Recorded]:
    return {model._meta.model_name: model for model in recorded_models().values()}[name.replace(" ", "")]


def pending(paths: Iterable[Path]) -> set[str]:
    loaded = {*Publication.objects.exclude(document="").values_list("document", flat=True)}
    loaded |= {*Amendment.objects.values_list("document", flat=True)}
    return {path.stem for path in paths} - loaded


def load(paths: Sequence[Path]) -> list[Publication | Amendment]:
    """Publish each new document in order. One that clashes with staff's edits is held as a draft."""
    if not pending(paths):
        return []
    results: list[Publication | Amendment] = []
    with publishing_lock():
        wanted, shipped = pending(paths), State()
        keys: dict[RowId, str] = {}
        for document in map(Document.read, paths):
            changes, live = list(document.changes(shipped)), revisions.newest().state
            if document.loads_in_parts:
                keys.update(staffs_keys(changes, live, document.must_agree))
            if document.name in wanted:
                own = [_narrowed(under_keys(change, keys), live) for change in changes]
                results += _load(document, own, shipped, live)
            if not document.is_draft:
                shipped = shipped.apply(changes)
        _refresh_drafts()
    return results


def _narrowed(change: Change, live: State) -> Change:
    """Keep staff's edits to other fields of the row, so that only an edit to the same field conflicts."""
    current = live.values(*change.row_id)
    if not (current and change.before and change.after):
        return change
    expected = {name: change.before[name] for name, value in change.edited.items() if current[name] != value}
    return Change(change.model, change.key, current | expected, current | change.edited)


def _refresh_drafts() -> None:
    """A later document may edit other fields of the rows in a bundled draft. That is no conflict."""
    live = revisions.newest().state
    for draft in Amendment.objects.open().exclude(document=""):
        draft.proposed = [_narrowed(change, live).as_json() for change in draft.changes]
        draft.save(update_fields=["proposed"])


def _load(document: Document, changes: list[Change], shipped: State, live: State) -> Iterator[Publication | Amendment]:
    if row := next(document.rows_in_the_way(shipped, live), None):
        logger.warning("“%s” is held as a draft amendment, because it may affect “%s”.", document.content["title"], row)
    if row or document.is_draft:
        yield _draft(document, changes)
        return
    publication, published = _publish(document, changes, live, name=document.name)
    if publication:
        yield publication
    if held := left_over(changes, published):
        publication, placeholders = _publish(document, list(document.placeholders(held)), revisions.newest().state)
        if publication:
            yield publication
        yield _draft(document, [*held, *(change.reversed() for change in placeholders)])


def _publish(
    document: Document, changes: list[Change], live: State, name: str = ""
) -> tuple[Publication | None, list[Change]]:
    """Publish as much as the document allows of some changes, and say which those were."""
    title, reason = document.content["title"], document.content["reason"]
    added = {change.row_id for change in changes if change.action == "added"}
    if document.loads_in_parts:
        changes = [onto_existing_row(change, live, document.must_agree) for change in changes]
    while changes:
        try:
            return publish(changes, by=None, reason=reason, kind=Kind.BUNDLED, title=title, document=name), changes
        except RefusedError as refusal:
            logger.warning("“%s” is held as a draft amendment, in whole or in part. %s", title, refusal)
            changes = without_clashes(changes, refusal.problems, live, added) if document.loads_in_parts else []
    return None, []


def _draft(document: Document, changes: list[Change]) -> Amendment:
    details = document.content.get("draft", {})
    return Amendment.objects.create(
        title=document.content["title"],
        reason=document.content["reason"],
        effective=date.fromisoformat(details["effective"]) if details else None,
        notice=details.get("notice", ""),
        kind=Kind.CORRECTION if document.is_draft else Kind.BUNDLED,
        proposed=[change.as_json() for change in changes],
        document=document.name,
    )
