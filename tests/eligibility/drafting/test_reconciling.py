import csv
import gzip
import hashlib
import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command

from eligibility.drafting.reconciling import Reconciliation
from eligibility.models import Coverage, Verification
from eligibility.tabular.definitions import Limits
from eligibility.tabular.source import Source, Unreadable
from tests.support import FormValues, day, errors_of, live, page_at, send, shared, shared_rows, submit

REAL = "data/secdef_2015-12-20.dat.gz"
COMPARE = "/admin/eligibility/coverage/globex/verify/"
LIVE_CATTLE = ("LETG6", "LETJ6", "LETG6-LETJ6")


def mdp(*symbols, tick="25.000000000", limit="100.000000000", activated="20150601213000000000", action="A"):
    return "".join(
        f"35=d|980={action}|779=20151220170440116000|55={symbol}|969={tick}|9787=0.001000000|1149={limit}|1148=-{limit}"
        f"|864=2|865=5|1145={activated}|865=7|1145=20160128190000000000|\n".replace("|", "\x01")
        for symbol in symbols
    )


def reconcile(record, content, **options):
    content = content.encode() if isinstance(content, str) else content
    return Reconciliation(record, Source.from_bytes(content, "secdef.dat"), **options)


def test_on_the_real_file_only_the_spreads_range_differs(db, capsys):
    with pytest.raises(SystemExit, match="1"):
        call_command("reconcile", shared(REAL))
    output, summary = capsys.readouterr()
    rows = list(csv.DictReader(io.StringIO(output)))
    assert {(row["kind"], row["table"], row["file"], "-" in row["symbol"]) for row in rows} == {
        ("range", "4", "8", True)
    }
    listed = shared_rows("cbot_tas_instruments_2015-12-20.csv")
    active = {row["symbol_107"].replace("6", "16") for row in listed if row["activation"] < "20151221"}
    assert {row["symbol"] for row in rows if row["symbol"][:3] not in ("ZWT", "KET")} == {s for s in active if "-" in s}
    assert all(text in summary for text in ("Trade date 2015-12-21", "does not cover", "CLT"))
    assert "Unknown" not in summary


@pytest.mark.parametrize(
    ("content", "differences"),
    [
        (mdp(*LIVE_CATTLE), []),
        (mdp(*LIVE_CATTLE) + mdp("LETM6", activated="20151221223000000000"), []),
        (mdp(*LIVE_CATTLE, "LETM6"), [("LETM16", "listed_not_eligible", "ineligible", "listed")]),
        (mdp(*LIVE_CATTLE, "ZOTH6"), [("ZOTH16", "listed_not_eligible", "ineligible", "listed")]),
        (mdp(*LIVE_CATTLE) + mdp("LETJ6", action="D"), [("LETJ16", "eligible_not_listed", "eligible", "not listed")]),
        (mdp(*LIVE_CATTLE) + mdp("LETJ6", tick="50", limit="200"), [("LETJ16", "tick", "0.025", "0.05")]),
        (mdp(*LIVE_CATTLE) + mdp("LETJ6", limit="125"), [("LETJ16", "range", "4", "5")]),
    ],
    ids=["same", "not activated", "extra month", "unknown code", "deleted", "tick", "range"],
)
def test_each_kind_of_difference_is_found_in_mdp_3(record, content, differences):
    assert reconcile(record, content).differences == differences


def test_what_the_record_leaves_unknown_is_not_agreement(record):
    result = reconcile(record, mdp("TNTH7-TNTM7").replace("20160128", "20270226"), day=day("2027-02-22"))
    assert "TNTH27-TNTM27. Its tick is not on record" in result.unknown[0]
    assert result.has_findings


@pytest.mark.parametrize(
    ("content", "options", "message"),
    [
        ("symbol,date\n", {}, "no security definitions"),
        (mdp("LEG6"), {}, "none of the table's codes"),
        (mdp("LETG6", tick="NaN"), {}, "LETG6, “NaN” is not a number"),
        (mdp("LETG6"), {"day": day("2020-01-06")}, "2020-01-06 is not on record"),
        (gzip.compress(mdp("LETG6").encode())[:-9], {}, "damaged or cut short"),
        (gzip.compress(b"\n" * 3_000_000), {"limits": Limits(unpacked=2**20)}, "limit of 1 MB"),
        (mdp("LETG6") * 20, {"limits": Limits(parsed=1000)}, "far more"),
    ],
    ids=range(7),
)
def test_a_file_that_cannot_be_compared_is_refused(record, content, options, message):
    with pytest.raises(Unreadable, match=message):
        reconcile(record, content, **options)


def upload(client, content):
    return client.post(COMPARE, {"file": SimpleUploadedFile("secdef.dat.gz", content)})


def record_result(client, page, **values):
    return send(client, COMPARE, FormValues(page).values | {"reason": "Weekly check"} | values)


def test_a_result_with_differences_is_shown_then_kept_and_verifies_nothing(editor, viewer, client):
    content = shared(REAL).read_bytes()
    page = upload(editor, content)
    finding = "ZCTH16-ZCTK16 has a range of 4 ticks in the table, and 8 on Globex."
    assert (finding in page.text, Verification.objects.count()) == (True, 0)
    assert "cannot be read" in errors_of(record_result(editor, page, result="edited"))["__all__"]
    record_result(editor, page)
    kept = page_at(viewer, "/admin/eligibility/verification/2015-12-21/change/").text
    assert all(text in kept for text in (finding, "secdef.dat.gz", hashlib.sha256(content).hexdigest(), "CLT"))
    assert not Coverage.objects.filter(last_verified="2015-12-21")
    assert "CBOT: the table differed from Globex" in page_at(client, "/?date=2015-12-21").text


def test_a_clean_file_verifies_only_the_exchanges_that_it_covers_in_full(editor, record):
    assert reconcile(record, mdp(*LIVE_CATTLE)).verified_exchanges == []
    livestock = mdp(*LIVE_CATTLE, "HETG6", "HETJ6", "HETG6-HETJ6", "GFTF6", "GFTH6", "GFTF6-GFTH6")
    # CME also had EST and NQT from 2015-11-16. Before that, livestock was all of its table.
    assert reconcile(record, livestock).verified_exchanges == []
    earlier = mdp("LETZ5", "LETG6", "LETZ5-LETG6", "HETZ5", "HETG6", "HETZ5-HETG6", "GFTF6", "GFTH6", "GFTF6-GFTH6")
    record_result(editor, upload(editor, earlier.replace("779=20151220", "779=20151108").encode()))
    assert [row.exchange_id for row in Coverage.objects.filter(last_verified="2015-11-09")] == ["CME"]
    assert not live(Verification, "2015-11-09").is_clean


def test_the_table_warns_until_an_old_verification_is_renewed(editor, client):
    assert "not verified since 2026-07-27, 150 days ago" in page_at(client, "/").text
    submit(editor, "/admin/eligibility/coverage/verify/", day="2026-12-01", reason="Compared with the workbook")
    assert "not verified since" not in page_at(client, "/").text
