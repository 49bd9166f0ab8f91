"""A database of 1.0.0, with staff's work in it, gains the later bundled documents."""

import json
import sqlite3
from contextlib import closing

import pytest

from tests.eligibility.engine.terms import by_code
from tests.support import ROOT, shared_rows

STAFFS_WORK = """
from eligibility.models import AssetClass, Code, EntryHours, Product, Rule
from advisories.models import Notice
from tests.support import add, edit

add(EntryHours, "corn", codes="ZCT", closes="13:10", opens="16:45", effective_from="2026-07-27")
add(Notice, "12-292R", number="12-292R", subject="Staff's own entry", exchanges="NYMEX", cited_only=True)
edit(Product, "ZN", unit="points of par")

def product(key, symbol, **values):
    add(Product, key, symbol=symbol, name="Staff's", exchange="CME", asset_class="Equity-index", **values)

add(AssetClass, "Equity-index", name="Equity index")
# Without a calendar, under the bundled key and under another.
product("ES", "ES", tick="0.25")
product("Nasdaq", "NQ", listed_months="H M U Z")
# With a calendar of their own, and with a rule that the bundled calendar would break.
product("RTY", "RTY", expiry="crude")
product("Russell", "RS1", expiry="crude")
product("EMD", "EMD")
add(Code, "MID", code="MID", product="EMD")
add(Rule, "MID", code="MID", venues="globex", positions="1", cycle="F G", effective_from="2026-07-27")
# The same code for another product: under the bundled key, under another, and with a rule.
add(Code, "XBT", code="XBT", product="CL")
add(Code, "Energy", code="XET", product="CL")
add(Code, "XIT", code="XIT", product="CL")
add(Rule, "XIT", code="XIT", venues="efp", positions="1", effective_from="2026-07-27")
"""
UPGRADE = """
import json
from django.contrib.auth.models import User
from advisories.publishing import amendments
from advisories.publishing.models import Amendment
from eligibility.engine.checking.orders import read_order
from eligibility.record.bundled import load_record
from eligibility.record.snapshot import Snapshot

before = Snapshot.newest().state.tables["eligibility.product"]
load_record()
after = Snapshot.newest().state.tables["eligibility.product"]
for key, values in before.items():
    if values["name"] == "Staff's":
        assert all(value in ("", None, after[key][name]) for name, value in values.items()), key
drafts = Amendment.objects.open().exclude(document="")
held = [change.key for draft in drafts.filter(kind="bundled", document__lt="10") for change in draft.changes]
for draft in drafts.exclude(kind="bundled"):
    amendments.approve(draft, by=User.objects.get(username="admin"), seen=draft.fingerprint)
published = Amendment.objects.filter(status="published").exclude(document="").count()
record = Snapshot.newest()
reasons = [record.checker.check(read_order(order, record.book, None)).reason for order in {orders}]
codes = [code.code for code in record.book.codes if code.type in ("btic", "taco", "tmac")]
print(json.dumps([sorted(held), published, reasons, codes]))
"""
AS_RESTORED = """
import shutil
from pathlib import Path
from tasportal.backups.actions import opened_backup

with opened_backup(Path({backup!r})) as file:
    shutil.copy(file, "migrated")
"""
ORDERS = [
    {"symbol": "CLTG27", "time": "2026-12-24T13:00-06:00"},
    {"symbol": "CLTG27", "date": "2026-12-22", "venue": "block", "quantity": 50},
    {"symbol": "ZNSZ26", "date": "2026-11-30"},
    {"symbol": "ZCTH27", "time": "2026-12-22T13:12-06:00"},
    {"symbol": "SBTH27", "time": "2026-12-22T14:00-06:00"},
    {"symbol": "HGTH11", "date": "2011-01-24"},
    {"symbol": "GCTZ25", "date": "2025-10-01"},
]


@pytest.fixture(scope="module")
def migrated(make_portal):
    """The database of 1.0.0 as a restore migrates it, with this release's tables and none of its documents."""
    with make_portal("") as portal:
        backup = ROOT / "tests/production/releases/1.0.0.backup"
        portal.python(AS_RESTORED.format(backup=str(backup)))
        return (portal.home / "migrated").read_bytes()


@pytest.fixture
def portal(new_portal, migrated):
    portal = new_portal("")
    portal.database_name.write_bytes(migrated)
    return portal


def upgraded(portal, staffs_work, index_reasons):
    """The keys of the held terms, how many bundled drafts could be published, the reason for each order, and the
    workbook's index codes that are missing. Each index symbol must get its reason."""
    orders = [*ORDERS, *({"symbol": symbol, "date": "2026-12-22"} for symbol in index_reasons)]
    script = "\n".join([staffs_work, UPGRADE.format(orders=orders)])
    held, published, reasons, codes = json.loads(portal.python(script))
    assert dict(zip(index_reasons, reasons[len(ORDERS) :], strict=True)) == index_reasons
    workbook = {row["code"] for row in shared_rows("index_codes_2026-07-27.csv") if row["family"] != "omitted"}
    return [held, published, reasons[: len(ORDERS)], workbook - {*codes}]


def test_an_upgrade_gains_the_terms_and_codes_and_its_drafts_can_still_be_published(portal):
    reasons = ["outside_entry_hours", "ok", "no_record", "ok", "outside_entry_hours", "ok", "ok"]
    assert upgraded(portal, "", {"ESTH7": "ok"}) == [[], 3, reasons, set()]


def test_what_clashes_with_staffs_work_is_held_and_leaves_no_wrong_firm_answer(portal):
    # Corn keeps staff's hours. Soybeans share the held row, so their hours are not on record.
    reasons = ["outside_entry_hours", "ok", "no_record", "outside_entry_hours", "no_record", "ok", "ok"]
    index_reasons = {
        "ESTH7 ESQH7 ESXH7 NQTH7 XPTH7 TXOM0": "ok",
        "ESTF7 NQTU8": "month_not_eligible",
        "RLTH7 RLTG7 RTX R1TH7 EMTH7 XBTH7 XETH7": "no_record",
        # Staff's own code, for EFPs only, does not take the bundled rule.
        "XITG7": "venue_not_allowed",
    }
    held, missing = ["12-292R", "2026-grains", "ZN"], {"RLT", "RTQ", "RTX", "R1T", "EMT", "XBT", "XET", "XIT"}
    assert upgraded(portal, STAFFS_WORK, by_code(index_reasons)) == [held, 3, reasons, missing]


STAFFS_LATER_WORK = """
from advisories.publishing.seeding import bundled
from eligibility.models import BlockMinimum, Product, Rule, SpecialHours
from eligibility.record.bundled import documents
from tests.support import add, edit

bundled.load([path for path in documents() if path.parent.name != "1.2"])
edit(BlockMinimum, "2020-corn", lots=250)
edit(Rule, "ZTT-2026", effective_to="2026-11-30")
edit(Rule, "EMT-2026", tick="0.1")
edit(Product, "NKD", listed_months="H M U Z", note="Staff's")
edit(Rule, "NKT-2026", block_minimum="75")
add(SpecialHours, "crude", codes="CLT", day="2026-12-24", closes="13:15")
"""


def test_what_staff_entered_in_1_1_stands_beside_the_terms_of_1_2(portal):
    block = {"venue": "block", "time": "2026-12-22T09:00-06:00"}
    expected = [
        ({"symbol": "ZCTH27", "quantity": 249, **block}, "no_record"),
        ({"symbol": "SBTH27", "quantity": 100, **block}, "ok"),
        ({"symbol": "ZTTH27", "quantity": 5000, **block}, "code_not_listed"),
        ({"symbol": "NKT", "quantity": 74, **block}, "below_block_minimum"),
        ({"symbol": "EMTH27", "date": "2026-12-22", "price": "0.05"}, "off_tick"),
        ({"symbol": "RGTH27", "date": "2026-12-22", "price": "0.05"}, "ok"),
        # Its rule needs the Nikkei's calendar, which is held.
        ({"symbol": "NKQH27", "date": "2026-12-22"}, "no_record"),
        ({"symbol": "CLTG27", "time": "2026-12-24T13:00-06:00"}, "ok"),
        ({"symbol": "GCTG27", "time": "2026-12-24T11:30-06:00"}, "outside_entry_hours"),
    ]
    script = STAFFS_LATER_WORK + UPGRADE.format(orders=[order for order, _ in expected])
    assert json.loads(portal.python(script))[2] == [reason for _, reason in expected]


def schema_of(database):
    columns = """SELECT m.name, c.name, c.type, c."notnull", c.pk FROM sqlite_master m, pragma_table_info(m.name) c"""
    indexes = "SELECT m.tbl_name, c.name FROM sqlite_master m, pragma_index_info(m.name) c"
    with closing(sqlite3.connect(database)) as opened:
        return [{*opened.execute(each)} for each in (columns, indexes, "SELECT app, name FROM django_migrations")]


def test_a_new_database_has_the_tables_that_the_migrations_give(portal, new_portal):
    columns, *_ = schema = schema_of(new_portal().database_name)
    assert len(columns) > 500
    assert schema == schema_of(portal.database_name)
