"""What comes and goes on a trade date."""

from django.http import HttpResponse

from eligibility.display.filters import TableFilter
from eligibility.display.outlook import move_lines
from eligibility.engine.market.trade_types import TradeType
from eligibility.engine.market.vocabulary import Venue
from eligibility.engine.table.outlook import outlook_on
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show


@page
def outlook(request: PublicRequest, asked: Viewpoint) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    wanted = TableFilter.read(request.GET, viewpoint.book)
    found = outlook_on(viewpoint.snapshot.lister, viewpoint.day, wanted.codes_in(viewpoint.book), wanted.chosen_venues)
    parts = {"Loses eligibility": found.lost, "Gains eligibility": found.gained, "Stays, on other terms": found.changed}
    return show(
        request,
        viewpoint,
        "outlook.html",
        asked=asked.day,
        outlook=found,
        parts=[(heading, move_lines(moves)) for heading, moves in parts.items() if moves],
        steps=[step for step in viewpoint.snapshot.steps if step.effective == found.day and wanted.admits(step.code)],
        following=viewpoint.book.calendar.shift(viewpoint.day, 1),
        wanted=wanted,
        given=wanted,
        types=list(TradeType),
        venues=list(Venue),
    )
