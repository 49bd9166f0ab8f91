"""The requests that the API browser offers, by operation. One that names a contract has a date, so it never expires."""

from typing import Any

ORDER = {"symbol": "CLTG27", "date": "2026-12-22"}
LIMITS = {"product": "CL", "prior_settlement": "60.00"}

PARAMETERS: dict[str, dict[str, Any]] = {
    "advisory": {"number": "RA1512-5"},
    "changes": {"from": "2015-06-19", "to": "2015-07-06"},
    "check": ORDER | {"price": "-0.02"},
    "contracts": {"symbol": "CL"},
    "instruments": {"code": "CLT", "date": "2026-12-22"},
    "limit_levels": LIMITS | {"date": "2015-06-10", "month": "2015-07", "levels": "10,20,30,40"},
    "limit_replay": {"date": "2015-06-10"},
    "limits": {"code": "LN3", "date": "2015-06-10"},
    "outlook": {"date": "2027-01-20", "product": "CL"},
    "price": ORDER | {"price": "-0.02", "settlement": "61.25"},
    "product": {"symbol": "CL"},
    "rule_history": {"id": "CLT-2015"},
}

BODIES: dict[str, dict[str, Any]] = {
    "check_batch": {
        "orders": [
            ORDER | {"id": "A-1", "ticks": 3},
            ORDER | {"symbol": "MCTG27", "venue": "block", "quantity": 1},
            {"symbol": "ZCTH27", "time": "2026-12-22T14:00:00-06:00"},
        ]
    },
    "limit_replay": {
        **LIMITS,
        "lead_month": "2015-07",
        "levels": ["10", "20", "30", "40"],
        "quotes": [
            {"time": "10:00:00", "bid": "70.00", "offer": "70.00"},
            {"time": "10:05:00", "bid": "74.00", "offer": "74.05"},
        ],
    },
}
