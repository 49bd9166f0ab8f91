"""A day in a gap, as it is shown. Crude oil had months 1 to 4 in 2015, and at least 12 in January 2021."""

import csv
import html

import pytest
from django.utils.html import strip_tags

from eligibility.display.record_chart import chart_of
from eligibility.display.timeline import timeline_of
from tests.support import day, page_at

APRIL_2020 = "date=2020-04-17"


@pytest.fixture
def read(client):
    return lambda url: " ".join(html.unescape(strip_tags(page_at(client, url).text.partition("<main")[2])).split())


@pytest.mark.parametrize("url", [f"/?{APRIL_2020}&code=CLT", f"/products/CL/?{APRIL_2020}"])
def test_the_table_parts_what_both_sides_allow_from_what_only_one_does(read, url):
    page = read(url)
    assert "May20 Jun20 Jul20 Aug20 On" in page
    assert "Only the later rule, of 2021-01-22, would allow Sep20 Oct20" in page
    assert "how things stood" not in page


def test_the_api_and_the_csv_part_them_too(api, client):
    [row] = api("table", date="2020-04-17", code="CLT")["results"]
    assert row["months"] == ["2020-05", "2020-06", "2020-07", "2020-08"]
    assert (row["known_after"]["date"], row["known_after"]["only_months"][0]) == ("2021-01-22", "2020-09")
    [line] = csv.DictReader(client.get(f"/table.csv?{APRIL_2020}&code=CLT").text.splitlines())
    assert line["months"] == "CLTK20 CLTM20 CLTN20 CLTQ20"
    assert "As on 2021-01-22 only: CLTU20" in line["one_sided"]


def test_the_banner_concerns_only_the_rows_shown(read):
    assert "Not on record for NYMEX." in read("/?date=2026-01-05&code=CLT")
    assert "how things stood" in read("/?date=2026-01-05&code=GCT")


def test_a_lean_shows_both_sides_and_no_firm_colour(client):
    page = page_at(client, "/check/?symbol=CLTK20&date=2020-04-20").text
    assert all(part in page for part in ("Likely eligible", 'class="answer unknown likely"', "After the gap"))


def test_a_change_in_a_gap_is_between_two_days(api, read):
    query = {"from": "2017-08-02", "to": "2019-07-17", "code": "PLT"}
    [change] = api("changes", **query)["results"]
    assert (change["between"], change["first_seen_in"]) == (["2017-08-02", "2019-07-17"], "sighting")
    assert "Between 2017-08-02 and 2019-07-17" in read("/changes/?from=2017-08-02&to=2019-07-17&code=PLT")


def test_the_timeline_tells_starts_sightings_spans_and_gaps_apart(record):
    lane = timeline_of(record.book, record.book.by_symbol["PL"], day("2026-12-22")).lanes[0]
    assert [bar.kind for bar in lane.bars][:4] == ["start", "gap", "sighting", "gap"]
    assert lane.bars[-1].kind == "span"


def test_the_chart_draws_each_groups_years_from_the_record(record):
    chart = chart_of(record.book, record.book.codes, last=day("2026-12-22"))
    energy = dict(zip(chart.years, dict(chart.groups)["Energy TAS"], strict=True))
    assert [(each.extent, each.width) for each in energy[2010].stretches] == [("whole", 100)]
    assert [energy[year].words for year in (2021, 2023)] == ["Seen on 2021-01-22", "Not on record"]
