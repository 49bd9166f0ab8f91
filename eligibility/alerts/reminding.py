"""Telling publishers of what falls due. Each thing is noted in the transaction that queues its mail."""

from advisories.publishing import revisions
from advisories.publishing.publish import publishing_lock
from eligibility.display.due import Due, falling_due
from eligibility.record.viewpoint import Viewpoint

from . import staff_mail
from .models import ToldDue


def remind_publishers() -> None:
    """While no publisher gets mail, nothing is noted, so the first who does hears of what is still due."""
    present = Viewpoint.present()
    if not (_untold(present) and staff_mail.readers_among(staff_mail.publishers())):
        return
    # The lock keeps out other nodes and a restore, and either may have come first.
    with publishing_lock():
        if revisions.newest().identity == present.revision.identity and (due := _untold(present)):
            staff_mail.tell_of_due(due)
            _note(due)


def take_as_told(present: Viewpoint) -> None:
    _note(_untold(present))


def _untold(present: Viewpoint) -> list[Due]:
    return falling_due(present, but_for=set(ToldDue.objects.values_list("key", flat=True)))


def _note(due: list[Due]) -> None:
    ToldDue.objects.bulk_create(ToldDue(key=key) for each in due for key in each.keys)
