"""The pages and the downloads give the check's certainty, and one another's minimum."""

import csv
import io
import re

import openpyxl
import pytest

from eligibility.engine.market.vocabulary import weakest
from tests.support import day, pdf_text


@pytest.mark.parametrize("date", ["2010-11-01", "2015-06-22", "2015-08-14", "2020-04-20", "2026-11-20"])
def test_a_row_is_as_sure_as_the_checks_of_its_instruments(record, check, date):
    for row in record.listing(day(date)).rows:
        found = []
        for each in row.instruments():
            found.append(weakest(check(each.symbol, date, venue=v, type=row.code.type).certainty for v in each.venues))
            assert row.certainty_of(each) == found[-1], each.symbol
        assert not found or row.certainty == weakest(found), row.code.key


def test_every_page_and_download_says_that_spot_copper_is_disputed(client, check):
    query = "?date=2015-06-22&code=HGT"
    assert check("HGTM15", "2015-06-22").certainty == "disputed"
    for page in "/", "/products/HG/":
        assert (
            re.search(
                r'data-code="HGT".*?data-term="source">.*?<small>(\w+)', client.get(page + query).text, re.DOTALL
            )[1]
            == "Disputed"
        )
    [row] = csv.DictReader(client.get(f"/table.csv{query}").text.splitlines())
    assert row["certainty"] == "disputed"
    assert "Disputed" in pdf_text(client.get(f"/table.pdf{query}").content)
    assert instruments(client, query)["HGTM15"]["certainty"] == "disputed"


def test_every_download_gives_a_last_known_minimum_as_such(client):
    query, words = "?date=2026-12-22&code=HHT", "50 lots (last known, 2012)"
    [row] = csv.DictReader(client.get(f"/table.csv{query}").text.splitlines())
    assert (row["block_minimum"], row["unit"]) == (words, "dollars")
    paper = pdf_text(client.get(f"/table.pdf{query}").content)
    assert all(line in paper for line in ("50 lots", "(last known, 2012)"))
    outright = instruments(client, query)["HHTG27"]
    assert (outright["block_minimum"], outright["block_minimum_rule"]) == (50, words)


def instruments(client, query):
    header, *rows = openpyxl.load_workbook(io.BytesIO(client.get(f"/table.xlsx{query}").content))["Instruments"].values
    return {row[0]: dict(zip(header, row, strict=True)) for row in rows}
