"""A product's page."""

from datetime import timedelta
from itertools import islice

from django.http import HttpResponse
from django.shortcuts import redirect
from django.urls import reverse

from eligibility import models
from eligibility.display.coverage import gap_words
from eligibility.display.gaps import gap_of
from eligibility.display.last_days import is_roll_disputed, last_day_words
from eligibility.display.lines import clearing_words, entries_of, footnotes
from eligibility.display.settlement_periods import periods_on, periods_over_time
from eligibility.display.terms import (
    hours_facts,
    last_days_by_codes,
    minimums_on,
    minimums_over_time,
    said_once,
    ticks_by_venue,
)
from eligibility.display.timeline import timeline_of
from eligibility.engine.book.rules import tick_words
from eligibility.engine.market.months import month_names
from eligibility.engine.table.rolls import rolls
from eligibility.limits.groups import groups_on
from eligibility.record.lookups import find_product
from eligibility.record.viewpoint import Viewpoint
from eligibility.web.caching import PublicRequest

from .base import page, show

SHOWN = 8
TWO_YEARS = timedelta(days=730)


@page
def product(request: PublicRequest, asked: Viewpoint, symbol: str) -> HttpResponse:
    viewpoint = asked.on_trade_date()
    book, day = viewpoint.book, viewpoint.day
    if symbol.upper() not in book.by_symbol and (code := book.code_of(symbol, day)):
        return redirect(reverse("product", args=[code.product.symbol], query=request.GET))
    product = find_product(viewpoint, symbol)
    codes = book.codes_of(product)
    rows = [row for row in viewpoint.listing.rows if row.code in codes]
    months = [*islice(product.spot_month(day).onward(product.listed_months), SHOWN)] if product.has_calendar else []
    last_days = last_days_by_codes(book, rows, day, months)
    coming = [
        (roll.day, code, roll.words)
        for code in codes
        for roll in islice(rolls(book, code, day, day + TWO_YEARS), SHOWN)
    ]
    return show(
        request,
        viewpoint,
        "product.html",
        asked=asked.day,
        product=product,
        name=product.name_on(day),
        tick=tick_words(product.tick) if product.tick else "",
        ticks=said_once((row.code, ticks_by_venue(row)) for row in rows),
        clearing=said_once((code, clearing_words(code)) for code in codes),
        endings=said_once((row.code, last_day_words(row)) for row in rows if row.windows),
        is_roll_disputed=is_roll_disputed(product, day),
        gap=gap_of(book, day, codes, rows),
        type_gap=gap_words(book, [code.type for code in codes], day),
        listed_months=month_names(product.listed_months, 3),
        entries=entries_of(rows),
        caveats=footnotes(rows),
        hours=hours_facts(book, [row.code for row in rows], day),
        periods_now=periods_on(book, [row.code for row in rows], day),
        periods=periods_over_time(book, codes),
        minimums_now=minimums_on(rows),
        minimums=minimums_over_time(book, codes, rows),
        last_day_codes=list(last_days),
        codes=codes,
        contracts=[
            (month, product.last_trading_day(month), [days[number] for days in last_days.values()])
            for number, month in enumerate(months)
        ],
        rolls=sorted(coming, key=lambda each: each[0])[:SHOWN],
        limit_groups=[group for group in groups_on(viewpoint.snapshot, day) if product.symbol in group.codes],
        timeline=timeline_of(book, product, day),
        steps=[step for step in reversed(viewpoint.snapshot.steps) if step.code in codes],
        notes=[rule for code in codes for rule in viewpoint.state.where(models.Rule, "code_id", code.key) if rule.note],
    )
