"""What comes and goes on a trade date."""

from datetime import date

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.display.outlook import OutlookValues, outlook_values
from eligibility.display.queries import ONE_DAY_QUERY
from eligibility.engine.table.outlook import outlook_on

from .base import PublicView, reply, responses
from .parameters import FilterSerializer, ViewpointSerializer


class OutlookReply(OutlookValues):
    revision: int
    is_trade_date: bool
    next_trade_date: date
    last_verified: date | None


class OutlookView(PublicView):
    near_misses = ONE_DAY_QUERY

    @extend_schema(
        operation_id="outlook",
        summary="See what changes on a trade date",
        parameters=[ViewpointSerializer, FilterSerializer],
        responses=responses(OutlookReply),
    )
    def get(self, request: Request) -> HttpResponse:
        """What gains and loses eligibility since the trade date before, and any special hours.

        `changed` stays eligible on other terms. `unknown` has the codes that are not on record for both days.
        """
        viewpoint = self.viewpoint()
        wanted, calendar, day = self.table_filter(viewpoint), viewpoint.book.calendar, viewpoint.day
        codes = wanted.codes_in(viewpoint.book)
        outlook = outlook_on(viewpoint.snapshot.lister, day, codes, wanted.chosen_venues)
        content: OutlookReply = {
            "revision": viewpoint.revision.number,
            "is_trade_date": calendar.is_business_day(day),
            "next_trade_date": calendar.shift(day, 1),
            "last_verified": viewpoint.book.last_verified(day, {code.product.exchange for code in codes}),
            **outlook_values(outlook),
        }
        return reply(content)
