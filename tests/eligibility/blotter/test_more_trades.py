"""Files of the kinds that the market sends, each with the result that a person would give it."""

import csv
import shlex
from decimal import Decimal

import polars as pl

from eligibility.tabular.archives import Allowance, Unpacker
from eligibility.tabular.source import MEGABYTE, Source, Unreadable
from tests.eligibility.blotter.in_memory import results
from tests.support import shared

FOLDER = "data/more-trades"


def audited(record, case):
    words = shlex.split(case["options"])
    options = {flag[2:].replace("-", "_"): value for flag, value in zip(words[::2], words[1::2], strict=True)}
    if "settlements" in options:
        options["settlements"] = shared(f"{FOLDER}/{options['settlements']}").read_bytes()
    packed = Source.from_path(shared(f"{FOLDER}/{case['file']}"))
    with Unpacker(Allowance(size=MEGABYTE, members=1)) as unpacker, unpacker.unpacked(packed).open() as file:
        rows = results(record, file.read(), **options)
    return rows.filter(pl.col("reason") != "not_applicable")


def is_as_expected(case, rows):
    expected, found = case["reasons"].split(), rows["reason"].to_list()
    reasons_fit = len(found) == len(expected) and all(
        reason != "ok" if wanted == "exception" else reason == wanted
        for reason, wanted in zip(found, expected, strict=True)
    )
    prices = [None if price == "-" else Decimal(price) for price in case["leg_prices"].split()]
    return reasons_fit and prices in ([], [Decimal(price) if price else None for price in rows["leg_price"]])


def test_each_file_gives_its_result_or_a_refusal_where_one_is_allowed(record):
    cases, wrong = list(csv.DictReader(shared(f"{FOLDER}/expected.csv").read_text().splitlines())), {}
    for case in cases:
        try:
            if not is_as_expected(case, rows := audited(record, case)):
                wrong[case["file"]] = rows.select("reason", "leg_price").rows()
        except Unreadable as refusal:
            if not case["may_refuse"]:
                wrong[case["file"]] = str(refusal)
    assert (wrong, len(cases)) == ({}, 30)
