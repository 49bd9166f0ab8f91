"""The terms of late 2026, model-labelled from ../shared/record*.md. Nothing here asks the engine."""

from datetime import datetime
from zoneinfo import ZoneInfo

CHICAGO, NEW_YORK, LONDON = "America/Chicago", "America/New_York", "Europe/London"
GRAINS, LIVESTOCK = "ZCT SBT ZWT KET ZLT ZMT", "LET GFT HET"
TREASURIES, CRYPTO = "ZTT ZFT ZNS TNT ZBT UBT", "TBT TBM TET TEM TSL TMS TXP TMX"
ENERGY = "CLT HOT RBT NGT NNT HHT BZT BBT MCT"
METALS = "GCT MGT QOT 1OT SIT MST HGT HG0 MHT PLT PAT"


def by_code(table):
    return {code: value for codes, value in table.items() for code in codes.split()}


def at(text, zone=CHICAGO):
    return datetime.fromisoformat(text).replace(tzinfo=ZoneInfo(zone))


# An outright's tick, and the range.
TICKS = by_code(
    {
        "CLT MCT BBT CLL CLS CLC BZL BZS": ("0.01", 10),
        "BZT": ("0.0025", 40),
        "HOT RBT HOL RBL": ("0.0001", 10),
        "NGT NNT HHT SIT MST": ("0.001", 10),
        "7FT": ("0.25", 10),
        "GCT MGT GCD PLT PAT": ("0.10", 10),
        "QOT 1OT ZCT SBT ZWT KET": ("0.25", 4),
        "HGT MHT HGF": ("0.0005", 10),
        "HG0": ("0.0005", 0),
        "ZLT": ("0.01", 4),
        "ZMT": ("0.10", 4),
        LIVESTOCK: ("0.025", 4),
        "ZTT": ("0.00390625", 4),
        "ZFT": ("0.0078125", 4),
        "ZNS TNT": ("0.015625", 4),
        "ZBT UBT": ("0.03125", 4),
        "TBT TBM": ("1", 20),
        "TET": ("0.05", 40),
        "TEM": ("0.10", 20),
        "TSL TMS": ("0.01", 20),
        "TXP TMX": ("0.0001", 20),
    }
)
SPREAD_TICKS = by_code({"ZNS ZBT UBT": "0.0078125", "ZFT TNT": None})

# HGT's is that of its first two months.
CURRENT_MINIMUMS = by_code(
    {
        "GCT MGT QOT 1OT SIT MST GCD": 25,
        "HGT MHT HGF": 20,
        "PLT PAT TBM TMS TMX": 10,
        "HG0 TBT TET TSL TXP": 5,
        "TEM": 100,
    }
)
INFERRED_MINIMUMS = by_code({f"CLT NGT CLL CLS CLC {LIVESTOCK}": 50, "HOT RBT HOL RBL": 25})
LAST_KNOWN_MINIMUMS = by_code({"HHT": 50, "BZT NNT BZL BZS": 25, "BBT": 10, "MCT": 500})
GRAIN_MINIMUMS = by_code({"ZCT": 140, "SBT ZWT": 100, "ZLT ZMT KET": 50})
TREASURY_MINIMUMS = by_code({"ZTT ZFT ZNS": 5000, "TNT": 3000, "ZBT": 2000, "UBT": 1500})
EARLIER_GRAIN_MINIMUMS = by_code({"ZCT": 300, "SBT ZWT": 200, "ZLT ZMT KET": 100})
EARLIER_TREASURY_MINIMUMS = by_code({"ZTT ZFT ZNS": 5000, "TNT": 3500, "ZBT": 3000, "UBT": 2000})

# The close and its clock, for the codes with an evening pre-open.
TAS_CLOSES = by_code(
    {
        ENERGY: ("13:30", CHICAGO),
        "7FT": ("11:30", NEW_YORK),
        "GCT MGT QOT 1OT": ("12:30", CHICAGO),
        "SIT MST": ("12:25", CHICAGO),
        "HGT HG0 MHT PAT": ("12:00", CHICAGO),
        "PLT": ("12:05", CHICAGO),
        TREASURIES: ("14:00", CHICAGO),
        GRAINS: ("13:15", CHICAGO),
    }
)
TAM_CLOSES = by_code(
    {
        "CLL BZL HOL RBL": ("16:30", LONDON),
        "CLS BZS": ("16:30", "Asia/Singapore"),
        "CLC": ("15:00", "Asia/Shanghai"),
        "GCD": ("15:02", LONDON),
        "HGF": ("12:35", LONDON),
    }
)
