"""Pricing one trade."""

from django.http import HttpResponse
from drf_spectacular.utils import extend_schema
from rest_framework.request import Request

from eligibility.engine.checking.replies import Priced, priced
from eligibility.engine.checking.trades import PRICE_FIELDS, price_trade

from .base import PublicView, reply, responses
from .inputs import InputSerializer
from .orders import OrderSerializer
from .parameters import AsOfSerializer


class PricesSerializer(InputSerializer):
    """What a trade is priced from: the settlement, marker, index close or opening quotation."""

    described = PRICE_FIELDS


class PriceView(PublicView):
    @extend_schema(
        operation_id="price",
        summary="Work out a trade's clearing prices",
        parameters=[OrderSerializer, PricesSerializer, AsOfSerializer],
        responses=responses(Priced),
    )
    def get(self, request: Request) -> HttpResponse:
        """The verdict, and each leg's clearing price. A trade is priced whatever its verdict."""
        query = self.filled_in
        viewpoint = self.viewpoint(query)
        checker = viewpoint.snapshot.checker
        order = OrderSerializer.order(query, viewpoint)
        answer = checker.check(order)
        legs, notes = price_trade(checker, order, query)
        return reply(priced(answer, viewpoint.revision.number, legs, notes))
