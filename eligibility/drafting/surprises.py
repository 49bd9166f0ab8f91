"""What changes would do beyond what their author chose. It is read from the answers, never from the form."""

from collections.abc import Iterable, Iterator, Sequence
from datetime import date

from advisories.publishing.changes import Change
from advisories.publishing.drafts.postponements import first_published, with_postponements
from advisories.publishing.hooks import Intent, Surprise
from advisories.publishing.models import Kind, Publication, Recorded
from advisories.publishing.state import State
from eligibility import models
from eligibility.alerts.bulletins.entries import Entry, named, narrowed
from eligibility.engine.diff.changes import RuleChange
from eligibility.engine.market.calendars import Calendar

from .by_product import told_once
from .impact import Impact

MOST_DETAILS = 8
# To choose one of these is to choose no code, although codes depend on it.
BEHIND_THE_CODES = (models.Schedule, models.Marker)


def surprises(impact: Impact, intent: Intent) -> Iterator[Surprise]:
    state, calendar = impact.snapshot.state, impact.snapshot.book.calendar
    if (chosen := _chosen_roots(state, intent.rows)) is not None and (
        others := list(narrowed(impact.entries, lambda subject: subject.code not in chosen))
    ):
        names = named(subject.code for entry in others for subject in entry.subjects)
        yield Surprise(f"It also changes {names}, which you did not choose", _told(others), "Change those codes too")
    first = calendar.on_or_after(intent.first or impact.snapshot.today())
    if earlier := [each for each in impact.entries if each.alters_checks and (each.effective or date.min) < first]:
        yield Surprise(f"It changes answers for days before {first}", _told(earlier), "Change those earlier days too")
    if impact.entries and (lost := list(_overridden(impact))):
        yield Surprise("It overrides a change that is already published", _cut_short(lost), "Override that change")


def _chosen_roots(state: State, rows: Sequence[Recorded] | None) -> set[str] | None:
    """None when the choice is of every code, as with a holiday."""
    keys = [_chosen_codes(state, row) for row in rows or ()]
    if rows is None or None in keys:
        return None
    codes = (state.get(models.Code, key) for each in keys for key in each or ())
    return {code.root for code in codes if code} | {row.root for row in rows if isinstance(row, models.Code)}


def _chosen_codes(state: State, row: Recorded) -> list[str] | None:
    if isinstance(row, (models.Code, *BEHIND_THE_CODES)):
        return []
    if isinstance(row, models.Rule | models.VendorRoot):
        return [row.code_id]
    if product := row.key if isinstance(row, models.Product) else getattr(row, "product_id", None):
        return [code.key for code in state.where(models.Code, "product_id", product)]
    codes = row.values().get("codes")
    return codes if codes and isinstance(codes, list) else None


def _told(entries: Iterable[Entry]) -> list[str]:
    return _cut_short([f"{entry.when}, {entry.names}: {entry.words}" for entry in told_once(entries)])


def _cut_short(details: list[str]) -> list[str]:
    more = len(details) - MOST_DETAILS
    return [*details[:MOST_DETAILS], f"There are {more} more."] if more > 1 else details


def _overridden(impact: Impact) -> Iterator[str]:
    """An undo or a postponement is meant to override the publication that it follows."""
    steps, follows = impact.comparison.overridden(), impact.amendment.follows
    meant = with_postponements(first_published(follows)) if follows else []
    for publication in Publication.objects.exclude(kind=Kind.BUNDLED).iterator() if steps else ():
        changes = [Change(**each) for each in publication.changes]
        own = [step for step in steps if any(_makes(each, step, impact.snapshot.book.calendar) for each in changes)]
        steps = [step for step in steps if step not in own]
        for step in own if publication not in meant else ():
            yield f"{publication}, by {publication.author}. From trade date {step.seen}, {step.code.root}: {step.gist}"


def _makes(change: Change, step: RuleChange, calendar: Calendar) -> bool:
    """Whether a change starts or ends one of the code's rows on the day of the step."""
    values, edited = change.after or {}, change.edited
    if step.code.key not in (values.get("code"), *(values.get("codes") or ())):
        return False
    first, last = edited.get("effective_from") or edited.get("day"), change.before and edited.get("effective_to")
    starts = first and calendar.on_or_after(date.fromisoformat(first))
    return step.seen in (starts, last and calendar.shift(date.fromisoformat(last), 1))
