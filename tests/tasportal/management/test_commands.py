import csv
import json


def test_table_prints_only_results(new_portal):
    portal = new_portal()
    table = json.loads(portal.run("table", "--date", "2015-07-06", "--format", "json").stdout)
    assert table["results"][0]["months"] == ["2015-08", "2015-09", "2015-10", "2015-11"]
    rows = list(csv.DictReader(portal.run("table", "--date", "2015-07-06", "--format", "csv").stdout.splitlines()))
    assert rows[0]["months"] == "CLTQ15 CLTU15 CLTV15 CLTX15"
    assert "Aug15, Sep15, Oct15, Nov15" in portal.run("table", "--date", "2015-07-06").stdout
    refused = portal.run("table", "--date", "soon")
    assert (refused.returncode, refused.stdout, "not a date" in refused.stderr) == (2, "", True)


def test_unknowns_counts_the_ordinary_orders_of_each_type_and_venue(running):
    lines = [line.split() for line in running.run("unknowns", "--date", "2027-01-05").stdout.splitlines()]
    # Dutch TTF's two codes have no calendar. 7FT has no minimum, and MCT's is only last known. TMAC has none.
    assert ["TAS", "Globex", "46", "2", "4%"] in lines
    assert ["TAS", "Block", "46", "4", "9%"] in lines
    assert ["TMAC", "Block", "4", "4", "100%"] in lines
    refused = running.run("unknowns", "--date", "soon")
    assert (refused.returncode, refused.stdout, "not a date" in refused.stderr) == (2, "", True)


def test_serve_refuses_a_port_in_use(running):
    result = running.run("serve", "--port", running.port, timeout=60)
    assert (result.returncode, "Cannot listen" in result.stderr) == (1, True)
